"""Tables. Each has a flat top, and room for knees below it."""

from ..kit import BOTH, Kit, about, divide, how_many
from .designs import design
from .legs import legs, square_legs, turned


@design("dining_table")
def on_legs(kit: Kit, x: float, y: float, h: float) -> None:
    kit.slab("wood", (-x, x), (-y, y), (h - 0.035, h), 0.035)
    kit.box("wood", (-x + 0.05, x - 0.05), (-y + 0.05, y - 0.05), (h - 0.09, h - 0.03))
    legs(kit, x - 0.055, y - 0.055, h - 0.09, 0.036, 0.035)


@design("dining_table")
def slab_ends(kit: Kit, x: float, y: float, h: float) -> None:
    kit.slab("worktop", (-x, x), (-y, y), (h - 0.028, h), 0.09)
    for centre in (0.0,) if x < 0.65 else (0.42 - x, x - 0.42):
        kit.slab("wood", about(centre, 0.3 if x < 0.65 else 0.14), (0.2 - y, y - 0.2), (0.0, h - 0.024), 0.07)


@design("dining_table")
def trestle(kit: Kit, x: float, y: float, h: float) -> None:
    for ys in divide((-y, y), how_many(2 * y, 0.2)):
        kit.box("wood", (-x, x), ys, (h - 0.05, h), 0.003)
    u, v = x - min(0.3, x * 0.55), y - 0.16
    end = [(v, 0.0), (v, 0.06), (0.09, 0.11), (0.06, 0.2), (0.11, 0.36), (0.06, h - 0.2), (0.09, h - 0.13),
           (v, h - 0.09), (v, h - 0.045)]
    for side in BOTH:
        kit.extrude("wood", end + [(-across, z) for across, z in reversed(end)], 0, about(side * u, 0.07))
    kit.box("wood", (-u - 0.08, u + 0.08), about(0.0, 0.04), (0.3, 0.4), 0.008)


@design("dining_table")
def steel_corners(kit: Kit, x: float, y: float, h: float) -> None:
    kit.box("wood", (-x, x), (-y, y), (h - 0.05, h))
    square_legs(kit, "metal", x - 0.02, y - 0.02, h - 0.045, 0.055)
    kit.box("metal", (-x + 0.025, x - 0.025), (-y + 0.025, y - 0.025), (h - 0.09, h - 0.046))


@design("dining_table", form="round")
def turned_column(kit: Kit, x: float, y: float, h: float) -> None:
    kit.disc("wood", x, (h - 0.035, h), oval=y / x, sides=48)
    kit.disc("wood", x - 0.06, (h - 0.08, h - 0.03), oval=(y - 0.06) / (x - 0.06), sides=48)
    reach = 0.62 * min(x, y)
    foot = [(0.03, 0.13), (reach * 0.55, 0.08), (reach * 0.82, 0.0), (reach, 0.0), (reach * 0.94, 0.05),
            (reach * 0.6, 0.17), (0.03, 0.25)]
    for centre in (0.0,) if x < 1.6 * y else (y - x, x - y):
        with kit.at(centre):
            turned(kit, "wood", 0.095, (0.12, h - 0.07), sides=24)
            for turn in range(45, 360, 90):
                with kit.at(turn=turn):
                    kit.extrude("wood", foot, 1, about(0.0, 0.05))


@design("dining_table", form="round")
def pedestal(kit: Kit, x: float, y: float, h: float) -> None:
    kit.lathe("wood", [(x - 0.03, h - 0.035), (x, h - 0.012), (x, h - 0.004), (x - 0.004, h)], oval=y / x, sides=48)
    foot = 0.55 * min(x, y)
    stem = [(foot, 0.0), (foot, 0.012), (foot * 0.55, 0.035), (0.075, 0.08), (0.048, 0.18), (0.04, 0.4),
            (0.052, h - 0.16), (0.085, h - 0.07), (0.16, h - 0.03)]
    for centre in (0.0,) if x < 1.6 * y else (y - x, x - y):
        kit.lathe("metal", stem, (centre, 0.0), sides=32)


@design("coffee_table", "side_table")
def with_shelf(kit: Kit, x: float, y: float, h: float) -> None:
    kit.slab("wood", (-x, x), (-y, y), (h - 0.03, h), 0.06)
    legs(kit, x - 0.06, y - 0.05, h - 0.03, 0.023, 0.035)
    kit.slab("wood", (-x + 0.075, x - 0.075), (-y + 0.065, y - 0.065), about(h * 0.4, 0.016), 0.01)


@design("coffee_table", "side_table")
def with_apron(kit: Kit, x: float, y: float, h: float) -> None:
    kit.box("wood", (-x, x), (-y, y), (h - 0.03, h), 0.006)
    kit.box("wood", (-x + 0.025, x - 0.025), (-y + 0.025, y - 0.025), (h - 0.095, h - 0.025))
    legs(kit, x - 0.06, y - 0.06, h - 0.095, 0.028)
    kit.box("wood", (-x + 0.05, x - 0.05), (-y + 0.05, y - 0.05), (0.09, 0.11))


@design("coffee_table")
def floating(kit: Kit, x: float, y: float, h: float) -> None:
    kit.slab("worktop", (-x, x), (-y, y), (h - 0.04, h), 0.05)
    kit.slab("wood", (-x * 0.7, x * 0.7), (-y * 0.62, y * 0.62), (0.0, h - 0.035), 0.08)


@design("coffee_table", "side_table")
def steel_frame(kit: Kit, x: float, y: float, h: float) -> None:
    kit.slab("wood", (-x, x), (-y, y), (h - 0.025, h), 0.02)
    square_legs(kit, "metal", x - 0.015, y - 0.015, h - 0.02, 0.018)
    kit.box("metal", (-x + 0.02, x - 0.02), (-y + 0.02, y - 0.02), (0.12, 0.135))


@design("coffee_table", form="round")
def round_on_legs(kit: Kit, x: float, y: float, h: float) -> None:
    kit.disc("wood", x, (h - 0.03, h), oval=y / x, sides=48)
    kit.disc("wood", x * 0.88, (h - 0.065, h - 0.025), oval=y / x, sides=32)
    legs(kit, x * 0.57, y * 0.57, h - 0.065, 0.026, 0.03)


@design("coffee_table", form="round")
def on_a_drum(kit: Kit, x: float, y: float, h: float) -> None:
    kit.disc("worktop", x, (h - 0.035, h), oval=y / x, sides=48)
    kit.disc("wood", x * 0.55, (0.0, h - 0.03), oval=y / x, sides=32)


@design("bar_table")
def with_footrail(kit: Kit, x: float, y: float, h: float) -> None:
    kit.slab("wood", (-x, x), (-y, y), (h - 0.04, h), 0.02)
    sleds(kit, x - 0.05, y - 0.03, h - 0.036)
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


def sleds(kit: Kit, x: float, y: float, top: float) -> None:
    for side in BOTH:
        with kit.at(side * x, turn=90):
            kit.frame("metal", (-y, y), about(0.0, 0.04), (0.0, top), 0.025)
