"""Sanitary ware. A bowl is one skin: up the outside, over the rim and down the inside."""

from itertools import product

from ..kit import BOTH, Kit, Span, about, inset
from .designs import design
from .fittings import HANDLE, drawers, tap
from .legs import BUN, turned

TAP = 0.15  # From the rim to the top of the box.


@design("toilet")
def close_coupled(kit: Kit, x: float, y: float, h: float) -> None:
    tank, rim = y - 0.18, 0.4
    # Height, share of the width, and how far the front is drawn back.
    pan = [(0.0, 0.66, 0.13), (0.1, 0.64, 0.13), (0.2, 0.72, 0.09), (0.3, 0.9, 0.03), (0.36, 0.96, 0.01),
           (rim, 0.96, 0.01)]
    kit.loft("ceramic", [kit.ring(about(0.0, 2 * x * share), (back - y, y - 0.02), z, x * share)
                         for z, share, back in pan])
    seat = (-x, x), (-y, tank - 0.015)
    kit.slab("ceramic", *seat, (rim + 0.002, rim + 0.02), x * 0.95)
    kit.loft("ceramic", [kit.ring(*seat, rim + z, x * 0.95, margin)
                         for z, margin in ((0.024, 0.002), (0.036, 0.002), (0.045, 0.012), (0.05, 0.05))])
    kit.tube("chrome", [(-x * 0.5, tank - 0.018, rim + 0.025), (x * 0.5, tank - 0.018, rim + 0.025)], 0.011)
    kit.cushion("ceramic", (-x + 0.008, x - 0.008), (tank, y - 0.003), (rim - 0.04, h - 0.02), 0.03)
    kit.slab("ceramic", (-x, x), (tank - 0.008, y), (h - 0.04, h - 0.005), 0.035)
    kit.disc("chrome", 0.024, (h - 0.01, h), (0.0, (tank + y) / 2), sides=16)


@design("basin")
def vanity(kit: Kit, x: float, y: float, h: float) -> None:
    rim, face = h - TAP, -y + HANDLE
    under = rim - 0.12
    kit.box("shadow", (-x + 0.04, x - 0.04), (face + 0.06, y - 0.015), (0.0, 0.102), 0)
    kit.box("wood", (-x + 0.008, x - 0.008), (face + 0.02, y - 0.002), (0.1, under + 0.002))
    drawers(kit, "wood", (-x + 0.008, x - 0.008), face, (0.1, under - 0.006), 0.3)
    for xs in [(-x, x)] if x < 0.56 else [(-x, 0.0), (0.0, x)]:
        centre = sum(xs) / 2
        bowl = about(centre, min(0.52, xs[1] - xs[0] - 0.07)), (-y + 0.035, y - min(0.11, y * 0.55))
        _vessel(kit, (xs, (-y, y)), bowl, (under, rim), 0.095, 0.012)
        kit.disc("tap", 0.02, about(rim - 0.095, 0.005), (centre, sum(bowl[1]) / 2), sides=12)
        tap(kit, centre, y - min(0.05, y * 0.28), rim, h, min(0.13, y * 0.8))


@design("bathtub")
def built_in(kit: Kit, x: float, y: float, h: float) -> None:
    rim = h - TAP
    depth = rim - 0.12
    _vessel(kit, ((-x, x), (-y, y)), ((-x + 0.08, x - 0.08), (-y + 0.065, y - 0.1)), (0.0, rim), depth, 0.025, 0.018)
    kit.disc("tap", 0.028, about(rim - depth, 0.005), (0.0, -0.02), sides=12)
    tap(kit, 0.0, y - 0.048, rim, h, 0.15)


@design("bathtub")
def roll_top(kit: Kit, x: float, y: float, h: float) -> None:
    rim, whole = h - TAP, ((-x, x), (-y, y - 0.05))
    outside = [(0.1, 0.2), (0.13, 0.13), (0.22, 0.08), (rim - 0.045, 0.035)]
    inside = [(rim - 0.05, 0.03), (rim - 0.04, 0.005), (rim - 0.02, 0.0), (rim - 0.004, 0.01), (rim, 0.028),
              (rim - 0.012, 0.05), (0.25, 0.1), (0.17, 0.15), (0.15, 0.22)]
    skin = [*outside, *((z + 0.002, margin + 0.006) for z, margin in reversed(outside))]
    kit.loft("enamel", [kit.ring(*whole, z, y, margin) for z, margin in skin])
    lining = [(0.13, 0.19), (0.15, 0.135), (0.24, 0.087), *inside]
    kit.loft("ceramic", [kit.ring(*whole, z, y, margin) for z, margin in lining])
    for sx, sy in product(BOTH, BOTH):
        turned(kit, "tap", 0.04, (0.0, 0.16), (sx * (x - 0.33), sy * (y - 0.19) - 0.025), BUN)
    kit.tube("tap", [(0.0, y - 0.022, 0.0), (0.0, y - 0.022, rim)], 0.015)
    tap(kit, 0.0, y - 0.022, rim, h, 0.17)


def _vessel(kit: Kit, outside: tuple[Span, Span], bowl: tuple[Span, Span], zs: Span, depth: float, radius: float,
            lip: float = 0.0) -> None:
    low, rim = zs
    narrow = min(span[1] - span[0] for span in bowl)
    apron = [(low, lip), (rim - 0.045, lip), (rim - 0.044, 0.0)] if lip else [(low, 0.0)]
    rings = [kit.ring(*outside, z, radius, margin) for z, margin in
             (*apron, (rim - 0.008, 0.0), (rim - 0.002, 0.002), (rim, 0.008), (rim, 0.012))]
    hollow = [(0.0, -0.012), (0.0, -0.008), (0.003, -0.002), (0.012, 0.002), (0.7 * depth, 0.07 * narrow),
              (0.92 * depth, 0.13 * narrow), (depth, 0.24 * narrow)]
    kit.loft("ceramic", rings + [kit.ring(*bowl, rim - down, 0.36 * narrow, margin) for down, margin in hollow])


@design("shower")
def glass_cubicle(kit: Kit, x: float, y: float, h: float) -> None:
    tray, top = 0.06, h - 0.06
    section = [(0.0, 0.0), (tray - 0.005, 0.0), (tray, 0.005), (tray, 0.05), (0.03, 0.07)]
    kit.loft("ceramic", [kit.ring((-x, x), (-y, y), z, 0.02, margin) for z, margin in section])
    kit.disc("tap", 0.045, (0.028, 0.034), sides=16)
    edge, face = x - 0.018, -y + 0.035
    split = max(-edge * 0.4, edge - 0.7)
    for xs in ((-edge + 0.008, split), (split, edge - 0.008)):
        _pane(kit, xs, face, (tray - 0.002, top))
    for side in BOTH:
        with kit.at(side * edge, turn=90):
            _pane(kit, (face - 0.012, y - 0.004), 0.0, (tray - 0.003, top + 0.002))
    kit.tube("tap", [(split + 0.07, face + out, z) for out, z in
                        ((0.0, 0.95), (-0.028, 0.95), (-0.028, 1.2), (0.0, 1.2))], 0.007, bend=0.015)
    wall, head = y - 0.035, y - 0.34
    kit.tube("tap", [(0.0, wall, 1.05), (0.0, wall, h - 0.011), (0.0, head, h - 0.011), (0.0, head, h - 0.09)],
             0.011, bend=0.06)
    kit.disc("tap", 0.11, (h - 0.1, h - 0.085), (0.0, head))
    kit.tube("tap", [(-0.13, wall, 1.05), (0.13, wall, 1.05)], 0.022)
    for u, z in ((-0.07, 1.05), (0.07, 1.05), (0.0, h - 0.25)):
        kit.tube("tap", [(u, wall, z), (u, y, z)], 0.014)


def _pane(kit: Kit, xs: Span, y: float, zs: Span) -> None:
    kit.frame("metal", xs, about(y, 0.018), zs, 0.016)
    kit.box("glass", inset(xs, 0.008), about(y, 0.006), inset(zs, 0.008), 0)


@design("towel_rail")
def bar_and_towel(kit: Kit, x: float, y: float, h: float) -> None:
    bar, z, u = -y + 0.026, h - 0.026, x - 0.02
    kit.tube("tap", [(-u, y - 0.002, z), (-u, bar, z), (u, bar, z), (u, y - 0.002, z)], 0.008, bend=0.02)
    for side in BOTH:
        with kit.at(side * u, y, z, tilt=90):
            kit.disc("tap", 0.02, (0.0, 0.008), sides=12)
    kit.cushion("second", (-x + 0.06, x - 0.06), (-y + 0.004, bar + 0.02), (0.0, h - 0.004), 0.02)
    kit.cushion("linen", (-x + 0.1, x * 0.25), (-y, bar + 0.024), (h * 0.4, h), 0.023)
