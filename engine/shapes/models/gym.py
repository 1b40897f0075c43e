"""Weights and mats."""

from ..kit import BOTH, Kit, about, divide, how_many, inset, middle
from .designs import design


@design("weight_bench")
def bench_press(kit: Kit, x: float, y: float, h: float) -> None:
    plate, post = 0.2, min(0.52, x - 0.25)
    v, bar = y - plate, h - plate
    kit.cushion("leather_black", about(0.0, 0.29), (-y, y - 0.1), (0.39, 0.46), 0.028)
    kit.box("black_steel", about(0.0, 0.05), (-y + 0.08, v + 0.06), (0.345, 0.395))
    kit.box("black_steel", about(0.0, 0.046), about(-y + 0.16, 0.05), (0.02, 0.35))
    kit.box("black_steel", about(0.0, 0.42), about(-y + 0.16, 0.06), (0.0, 0.045), 0.008)
    kit.box("black_steel", (-post, post), about(v + 0.045, 0.04), (0.31, 0.36))
    kit.tube("chrome", [(-x, v, bar), (x, v, bar)], 0.014)
    for side in BOTH:
        kit.box("black_steel", about(side * post, 0.05), about(v + 0.045, 0.05), (0.02, bar + 0.12))
        kit.box("black_steel", about(side * post, 0.06), (v - 0.3, y), (0.0, 0.045), 0.008)
        hook = [(v + 0.03, bar - 0.014), (v - 0.02, bar - 0.014), (v - 0.035, bar + 0.025), (v - 0.045, bar + 0.02),
                (v - 0.03, bar - 0.03), (v + 0.03, bar - 0.05)]
        kit.extrude("steel", hook, 0, about(side * post, 0.036))
        with kit.at(side * (x - 0.19), v, bar, roll=side * 90):
            kit.disc("plastic", plate, (0.0, 0.04))
            kit.disc("bright_red", plate * 0.72, (0.042, 0.075))
            kit.disc("chrome", 0.03, (-0.025, 0.105), sides=12)


@design("dumbbell_rack")
def two_tiers(kit: Kit, x: float, y: float, h: float) -> None:
    reach = 0.42 * y
    for side in BOTH:
        kit.box("steel", (side * x, side * (x - 0.05)), (-y, y), (0.0, 0.04), 0.008)
    for v, z, largest in ((-y + reach + 0.04, 0.5 * h, 0.072), (y - reach - 0.04, h - 0.056, 0.056)):
        for side in BOTH:
            kit.box("steel", about(side * (x - 0.025), 0.04), about(v, 0.04), (0.02, z - 0.03))
            kit.box("steel", about(side * (x - 0.025), 0.046), about(v, 0.12), (z - 0.055, z - 0.006))
            kit.box("steel", inset((-x, x), 0.02), about(v + side * 0.036, 0.02), (z - 0.045, z - 0.013))
        places = divide(inset((-x, x), 0.06), how_many(2 * x, 0.3 if kit.low_detail else 0.19))
        for index, xs in enumerate(places):
            with kit.at(middle(xs), v, z, tilt=90):
                _dumbbell(kit, largest * (1 - 0.3 * index / len(places)), reach + 0.025)


def _dumbbell(kit: Kit, radius: float, reach: float) -> None:
    kit.tube("chrome", [(0.0, 0.0, -0.07), (0.0, 0.0, 0.07)], 0.014)
    for side in BOTH:
        kit.disc("plastic", radius, (side * 0.055, side * reach), sides=12)


@design("exercise_mat")
def foam_mat(kit: Kit, x: float, y: float, h: float) -> None:
    kit.slab("second", (-x, x), (-y, y), (0.0, h), 0.06)
