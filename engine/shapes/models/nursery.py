"""The crib, the toy box and toys."""

from itertools import product

from ..kit import BOTH, Kit, about, divide, how_many, inset, middle
from .designs import design, sculpted
from .legs import square_legs

BRIGHT = ("bright_red", "bright_yellow", "bright_blue", "young_leaf")


@design("crib")
def slatted_cot(kit: Kit, x: float, y: float, h: float) -> None:
    square_legs(kit, "wood", x, y, h, 0.042)
    kit.box("wood", inset((-x, x), 0.008), inset((-y, y), 0.008), (0.24, 0.3))
    for side in BOTH:
        v = side * (y - 0.021)
        kit.box("panel", about(side * (x - 0.021), 0.018), inset((-y, y), 0.03), (0.29, h - 0.02))
        kit.box("wood", inset((-x, x), 0.03), about(v, 0.026), (h - 0.075, h - 0.03), 0.006)
        for xs in divide(inset((-x, x), 0.04), how_many(2 * x, 0.17 if kit.low_detail else 0.09)):
            kit.tube("wood", [(middle(xs), v, 0.29), (middle(xs), v, h - 0.06)], 0.009)
    kit.cushion("linen", inset((-x, x), 0.04), inset((-y, y), 0.042), (0.29, 0.41), 0.03)
    kit.cushion("duvet#0", (-0.3 * x, x - 0.034), inset((-y, y), 0.035), (0.32, 0.435), 0.035)


@design("toy_box")
def painted_chest(kit: Kit, x: float, y: float, h: float) -> None:
    face = -y + 0.014
    square_legs(kit, "wood", x - 0.008, y - 0.008, h - 0.02, 0.04)
    kit.box("glaze", inset((-x, x), 0.014), (face, y - 0.014), (0.04, h - 0.024))
    kit.box("wood", (-x, x), (-y, y), (h - 0.028, h), 0.006)
    size = min(0.065, 0.2 * x)
    with kit.at(0.0, face, 0.5 * h, tilt=90):  # A circle, a triangle and a square.
        kit.disc("bright_red", size * 0.9, (-0.002, 0.006), (-0.5 * x, 0.0), sides=20)
        kit.extrude("bright_yellow", [(-size, -0.85 * size), (size, -0.85 * size), (0.0, size)], 2, (-0.002, 0.006))
        kit.box("paper", about(0.5 * x, 1.65 * size), about(0.0, 1.65 * size), (-0.002, 0.006), 0)


@sculpted("toy", one_off=True)
def teddy_bear(kit: Kit) -> None:
    kit.blob("plush", (0.0, 0.02, 0.062), (0.06, 0.055, 0.066))
    kit.blob("plush", (0.0, 0.012, 0.155), (0.054, 0.048, 0.047))
    for side in BOTH:
        kit.blob("plush", (side * 0.043, 0.016, 0.197), (0.02, 0.011, 0.02))
        with kit.at(side * 0.052, -0.04, 0.024, turn=side * 25, tilt=90):
            kit.blob("plush", (0.0, 0.0, 0.0), (0.027, 0.027, 0.055))
        with kit.at(side * 0.066, 0.0, 0.084, roll=-side * 48, turn=-side * 25):
            kit.blob("plush", (0.0, 0.0, 0.0), (0.02, 0.02, 0.045))
    with kit.trimmings():
        kit.blob("paper", (0.0, -0.031, 0.145), (0.022, 0.018, 0.017))
        for u, v, z in ((-0.02, -0.029, 0.168), (0.02, -0.029, 0.168), (0.0, -0.047, 0.151)):
            kit.box("plastic", about(u, 0.009), about(v, 0.009), about(z, 0.009), 0.003)
        kit.lathe("bright_red", [(0.042, 0.108), (0.038, 0.122)], (0.0, 0.015), sides=12)


@sculpted("toy", one_off=True)
def building_blocks(kit: Kit) -> None:
    places = ((-0.07, 0.04, 0), (0.0, 0.045, 0), (0.07, 0.04, 0), (0.03, -0.06, 0), (-0.035, 0.04, 1), (0.036, 0.04, 1))
    for index, (u, v, level) in enumerate(places):
        with kit.at(u, v, 0.06 * level, turn=32 if v < 0 else kit.rng.uniform(-7, 7)):
            kit.box(BRIGHT[(index + level * 3) % 4], about(0.0, 0.06), about(0.0, 0.06), (0.0, 0.06))
    kit.extrude("bright_red", [(-0.06, 0.12), (0.06, 0.12), (0.0, 0.19)], 1, about(0.04, 0.055))


@design("toy", one_off=True)
def toy_car(kit: Kit, x: float, y: float, h: float) -> None:
    """Chunky, so that it suits a box as high as it is long."""
    wheel, waist, v = min(0.36 * x, 0.24 * h), 0.55 * h, 0.84 * y
    kit.box("bright_red", (-x, x), (-v, v), (0.6 * wheel, waist), 0.02)
    cabin = [(-0.8 * x, waist - 0.02), (0.48 * x, waist - 0.02), (0.2 * x, 0.93 * h), (-0.68 * x, 0.93 * h)]
    kit.extrude("paint_mist", cabin, 1, about(0.0, 1.6 * v))
    kit.box("bright_red", (-0.74 * x, 0.28 * x), about(0.0, 1.76 * v), (0.9 * h, h), 0.008)
    kit.box("bright_red", about(-0.24 * x, 0.12 * x), about(0.0, 1.68 * v), (waist - 0.01, 0.92 * h), 0)
    for end, side in product(BOTH, BOTH):
        with kit.at(end * 0.55 * x, 0.0, wheel, tilt=side * 90):
            kit.lathe("plastic", [(wheel, 0.6 * y), (wheel, 0.97 * y)], sides=12)
            with kit.trimmings():
                kit.lathe("bright_yellow", [(0.5 * wheel, 0.9 * y), (0.45 * wheel, y)], sides=10)
