"""What a household keeps its coats, rubbish, ironing and stores on or in."""

from ..kit import BOTH, Kit, about, divide, inset, middle
from .designs import design
from .hangings import coat


@design("coat_stand")
def hall_tree(kit: Kit, x: float, y: float, h: float) -> None:
    role, reach = "metal" if kit.details.legs == "steel" else "wood", min(x, y)
    kit.lathe(role, [(0.022, 0.16), (0.018, h - 0.06), (0.028, h - 0.03), (0.012, h)], sides=12)
    for turn, foot in ((0, x), (90, y), (180, x), (270, y)):
        with kit.at(turn=turn):
            kit.extrude(role, [(0.0, 0.18), (foot - 0.05, 0.0), (foot, 0.0), (foot - 0.01, 0.03), (0.0, 0.27)], 1,
                        about(0.0, 0.022))
            hook = [(0.0, 0.0, h - 0.24), (0.5 * reach, 0.0, h - 0.22), (0.72 * reach, 0.0, h - 0.08)]
            kit.tube(role, hook, 0.009, bend=0.06)
    for turn, cloth, length in ((0, "second", 0.95), (180, "accent", 0.75)):
        with kit.at(turn=turn), kit.at(y=-0.075):
            coat(kit, cloth, 0.0, 0.075, (h - 0.18 - length, h - 0.18))


@design("ironing_board")
def board_and_iron(kit: Kit, x: float, y: float, h: float) -> None:
    top = h - 0.13
    half = [(-x, y - 0.04), (-x + 0.04, y - 0.01), (x - 0.55, y - 0.01), (x - 0.3, 0.8 * y), (x - 0.1, 0.48 * y),
            (x - 0.02, 0.24 * y), (x, 0.08 * y)]
    kit.extrude("ticking", [*half, *((u, -v) for u, v in reversed(half))], 2, (top - 0.028, top), smooth=True)
    for side in BOTH:
        foot = side * 0.62 * x - 0.08
        kit.tube("steel", [(foot, -y, 0.012), (foot, y, 0.012)], 0.012)
        for v in BOTH:
            across = v * (0.062 + side * 0.012)
            kit.tube("steel", [(foot, across, 0.014), (-side * 0.45 * x - 0.08, across, top - 0.022)], 0.011)
    with kit.at(-x + 0.24, 0.0, top, turn=15):
        sole = [(-0.11, 0.055), (0.0, 0.056), (0.07, 0.036), (0.125, 0.003)]
        outline = [*sole, *((u, -v) for u, v in reversed(sole))]
        kit.extrude("steel", outline, 2, (-0.001, 0.01))
        kit.loft("glaze", [[(u * size, v * size, z) for u, v in outline]
                           for size, z in ((0.97, 0.009), (0.94, 0.04), (0.72, 0.06))])
        kit.tube("appliance", [(-0.085, 0.0, 0.04), (-0.085, 0.0, 0.116), (0.03, 0.0, 0.116), (0.07, 0.0, 0.04)], 0.014,
                 bend=0.035)


@design("bin")
def waste_bin(kit: Kit, x: float, y: float, h: float) -> None:
    """Open where it is low enough to go by a desk, and otherwise with a lid and a pedal."""
    if h < 0.42:
        kit.lathe("enamel", [(0.78 * x, 0.0), (0.97 * x, h - 0.012), (x, h - 0.01), (x, h), (0.93 * x, h),
                             (0.74 * x, 0.02)], oval=y / x, sides=20)
        return
    oval = (y - 0.012) / x
    kit.lathe("plastic", [(x, 0.0), (x, 0.04)], (0.0, 0.012), oval=oval, sides=20)
    kit.lathe("steel", [(x - 0.004, 0.03), (x - 0.004, h - 0.05)], (0.0, 0.012), oval=oval, sides=20)
    kit.lathe("plastic", [(x, h - 0.06), (x, h - 0.04)], (0.0, 0.012), oval=oval, sides=20)
    kit.lathe("steel", [(x - 0.004, h - 0.045), (0.88 * x, h - 0.018), (0.45 * x, h)], (0.0, 0.012), oval=oval,
              sides=20)
    kit.box("chrome", about(0.0, 0.08), (-y, -y + 0.05), (0.012, 0.024))


@design("suitcase")
def hard_shell(kit: Kit, x: float, y: float, h: float) -> None:
    top, face = h - 0.04, y - 0.005
    kit.cushion("glaze", inset((-x, x), 0.002), (-face, face), (0.045, top), 0.04)
    with kit.trimmings():
        with kit.at(z=(0.045 + top) / 2, tilt=90):
            kit.slab("plastic", (-x, x), about(0.0, top - 0.041), about(0.0, 0.014), 0.042)
        for xs in divide(inset((-x, x), 0.06), 4):
            kit.box("glaze", about(middle(xs), 0.03), (-y, y), (0.11, top - 0.065), 0.005)
    kit.tube("plastic", [(-0.07, 0.0, top - 0.004), (-0.06, 0.0, h - 0.007), (0.06, 0.0, h - 0.007),
                         (0.07, 0.0, top - 0.004)], 0.007, bend=0.015)
    for side in BOTH:
        for v in BOTH:
            with kit.at(side * (x - 0.055), v * (y - 0.05), 0.026, roll=90):
                kit.lathe("plastic", [(0.026, -0.014), (0.026, 0.014)], sides=12)


@design("box")
def carton(kit: Kit, x: float, y: float, h: float) -> None:
    kit.box("cardboard", inset((-x, x), 0.001), inset((-y, y), 0.001), (0.0, h - 0.001))
    with kit.trimmings():
        kit.box("parcel_tape", about(0.0, 0.05), (-y, y), (0.68 * h, h), 0.004)
        kit.box("paper", (0.35 * x, 0.82 * x), (-y, 0.0), (0.18 * h, 0.45 * h), 0)
