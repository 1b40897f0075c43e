"""What stands on a terrace."""

import math

from ..kit import BOTH, Kit, about, divide, inset, middle
from .designs import design
from .fittings import front, knob, pull
from .legs import square_legs


@design("lounger")
def sun_bed(kit: Kit, x: float, y: float, h: float) -> None:
    deck, hinge = 0.3, y - 0.66
    square_legs(kit, "wood", x - 0.004, y - 0.18, deck - 0.02, 0.05)
    for side in BOTH:
        kit.box("wood", (side * x, side * (x - 0.035)), (-y, y), (deck - 0.07, deck), 0.006)
    for ys in divide((-y + 0.01, y - 0.01), 1 if kit.low_detail else 14, 0.04):
        kit.box("wood", inset((-x, x), 0.02), ys, (deck - 0.03, deck - 0.006), 0)
    kit.cushion("upholstery", inset((-x, x), 0.025), (-y + 0.03, hinge + 0.03), (deck - 0.01, deck + 0.065), 0.03)
    run, rise = y - 0.04 - hinge, h - deck - 0.05
    length = math.hypot(run, rise)
    with (kit.filling(inset((-x, x), 0.028), (hinge - 0.03, y - 0.02), (deck - 0.02, h)),
          kit.at(tilt=math.degrees(math.atan2(rise, run)))):
        kit.box("wood", inset((-x, x), 0.04), (0.0, length), (-0.025, 0.002))
        kit.cushion("upholstery", inset((-x, x), 0.028), (0.0, length), (0.0, 0.07), 0.03)
        kit.cushion("accent", inset((-x, x), 0.11), (length - 0.24, length - 0.04), (0.055, 0.125), 0.034, puff=0.2)
    for side in BOTH:
        u = side * (x - 0.07)
        kit.tube("wood", [(u, y - 0.06, deck - 0.02), (u, hinge + 0.66 * run, deck + 0.55 * rise)], 0.012)


@design("barbecue")
def gas_grill(kit: Kit, x: float, y: float, h: float) -> None:
    u, face, grate = x - 0.26, -y + 0.03, h - 0.25
    square_legs(kit, "plastic", u - 0.02, y - 0.07, 0.09, 0.05)
    kit.box("black_steel", inset((-u, u), 0.012), (face + 0.03, y - 0.02), (0.08, grate - 0.1), 0.006)
    kit.box("steel", (-u, u), (face - 0.004, y), (grate - 0.13, grate), 0.012)
    for xs in divide(inset((-u, u), 0.05), 4):
        knob(kit, middle(xs), face - 0.004, grate - 0.065, "plastic")
    for side in BOTH:
        front(kit, "steel", (side * 0.004, side * (u - 0.03)), face + 0.016, (0.1, grate - 0.15))
        pull(kit, side * 0.05, face + 0.016, grate - 0.28, 0.14, upright=True, role="plastic")
        kit.box("wood", (side * (u - 0.01), side * x), (face + 0.03, y - 0.05), (grate - 0.045, grate - 0.01), 0.006)
    steps = 4 if kit.low_detail else 12
    arch = [(0.02 - (y - 0.04) * math.cos(turn), grate - 0.002 + 0.252 * max(0.0, math.sin(turn)) ** 0.7)
            for turn in (step * math.pi / steps for step in range(steps + 1))]
    kit.extrude("lacquer", arch, 0, inset((-u, u), 0.015), smooth=True)
    grip = [(side * (u - 0.09), v, grate + 0.07) for side, v in ((-1, face + 0.08), (-1, face - 0.015),
                                                                (1, face - 0.015), (1, face + 0.08))]
    kit.tube("chrome", grip, 0.011, bend=0.03)
    with kit.trimmings(), kit.at(0.0, arch[steps // 4][0], arch[steps // 4][1], tilt=42):
        kit.disc("chrome", 0.028, about(0.0, 0.02), sides=12)
