"""Tables and desks. Each has a flat top, and room for knees below it."""

from ..kit import BOTH, Kit, about, divide, how_many
from .designs import design
from .fittings import HANDLE, drawer, round_legs, square_legs


@design("dining_table")
def tapered_legs(kit: Kit, x: float, y: float, h: float) -> None:
    kit.slab("wood", (-x, x), (-y, y), (h - 0.035, h), 0.035)
    kit.box("wood", (-x + 0.085, x - 0.085), (-y + 0.085, y - 0.085), (h - 0.09, h - 0.03))
    round_legs(kit, "wood", x - 0.06, y - 0.06, h - 0.035, 0.036, 0.035)


@design("dining_table", form="round")
def pedestal(kit: Kit, x: float, y: float, h: float) -> None:
    kit.lathe("wood", [(x - 0.03, h - 0.035), (x, h - 0.012), (x, h - 0.004), (x - 0.004, h)], oval=y / x, sides=48)
    foot = 0.55 * min(x, y)
    stem = [(foot, 0.0), (foot, 0.012), (foot * 0.55, 0.035), (0.075, 0.08), (0.048, 0.18), (0.04, 0.4),
            (0.052, h - 0.16), (0.085, h - 0.07), (0.16, h - 0.03)]
    for centre in (0.0,) if x < 1.6 * y else (y - x, x - y):
        kit.lathe("metal", stem, (centre, 0.0), sides=32)


@design("coffee_table")
def with_shelf(kit: Kit, x: float, y: float, h: float) -> None:
    kit.slab("wood", (-x, x), (-y, y), (h - 0.03, h), 0.06)
    round_legs(kit, "wood", x - 0.06, y - 0.05, h - 0.03, 0.023, 0.035)
    kit.slab("wood", (-x + 0.075, x - 0.075), (-y + 0.065, y - 0.065), about(h * 0.4, 0.016), 0.01)


@design("side_table")
def steel_frame(kit: Kit, x: float, y: float, h: float) -> None:
    kit.slab("wood", (-x, x), (-y, y), (h - 0.025, h), 0.02)
    square_legs(kit, "metal", x - 0.015, y - 0.015, h - 0.02, 0.018)
    kit.box("metal", (-x + 0.02, x - 0.02), (-y + 0.02, y - 0.02), (0.12, 0.135))


@design("bar_table")
def with_footrail(kit: Kit, x: float, y: float, h: float) -> None:
    kit.slab("wood", (-x, x), (-y, y), (h - 0.04, h), 0.02)
    _sled_legs(kit, x - 0.05, y - 0.03, h - 0.036)
    kit.box("metal", (-x + 0.05, x - 0.05), about(0.0, 0.03), (0.255, 0.285))
    for side in BOTH:
        kit.box("metal", about(side * (x - 0.05), 0.03), (-y + 0.04, y - 0.04), (0.25, 0.29))


@design("conference_table")
def boardroom(kit: Kit, x: float, y: float, h: float) -> None:
    kit.slab("wood", (-x, x), (-y, y), (h - 0.04, h - 0.001), 0.12)
    kit.box("metal", (-x + 0.3, x - 0.3), about(0.0, 0.14), (h - 0.1, h - 0.035))
    bays = how_many(2 * x - 0.9, 1.8)
    for index in range(bays + 1):
        centre = (x - 0.45) * (2 * index / bays - 1)
        kit.box("metal", about(centre, 0.07), about(0.0, y * 0.55), (0.02, h - 0.036), 0.01)
        kit.box("metal", about(centre, 0.1), about(0.0, y * 1.15), (0.0, 0.025), 0.008)
    for xs in divide((-x, x), bays):
        kit.box("metal", about(sum(xs) / 2, 0.3), about(0.0, 0.1), (h - 0.01, h), 0)


@design("desk")
def sled_legs(kit: Kit, x: float, y: float, h: float) -> None:
    kit.slab("wood", (-x, x), (-y, y), (h - 0.03, h), 0.012)
    _sled_legs(kit, x - 0.04, y - 0.025, h - 0.026)
    kit.box("metal", (-x + 0.04, x - 0.04), (y - 0.056, y - 0.032), (h - 0.12, h - 0.027))
    # Drawers only where they leave the middle free for a chair.
    if x > 0.62:
        xs, face = (max(0.33, x - 0.46), x - 0.065), -y + HANDLE + 0.01
        kit.box("panel", xs, (face + 0.02, y - 0.07), (h - 0.28, h - 0.028))
        for zs in divide((h - 0.28, h - 0.034), 2, 0.005):
            drawer(kit, "panel", xs, face, zs)


@design("dressing_table")
def with_drawers(kit: Kit, x: float, y: float, h: float) -> None:
    face = -y + HANDLE
    kit.slab("wood", (-x, x), (-y, y), (h - 0.022, h), 0.015)
    kit.box("wood", (-x + 0.015, x - 0.015), (face + 0.012, y - 0.01), (h - 0.125, h - 0.02))
    for xs in divide((-x + 0.035, x - 0.035), how_many(2 * x, 0.38), 0.012):
        drawer(kit, "panel", xs, face, (h - 0.113, h - 0.03))
    round_legs(kit, "wood", x - 0.04, y - 0.04, h - 0.125, 0.022, 0.035)


def _sled_legs(kit: Kit, x: float, y: float, top: float) -> None:
    for side in BOTH:
        with kit.at(side * x, turn=90):
            kit.frame("metal", (-y, y), about(0.0, 0.04), (0.0, top), 0.025)
