"""Models of door frames, door leaves and windows, in a reveal's frame with Z from the sill."""

from itertools import pairwise

from ..kit import BOTH, Kit, Span, about, divide, how_many, inset, middle
from ..models.fittings import planks, raised_field

LINING = 0.025  # A door frame narrows the opening by this on each side.
CASING = 0.065
LEAF = 0.04
SUNK = 0.005  # Frames reach this far into the wall, so that no face lies in one of the wall's.


def door_frame(kit: Kit, width: float, height: float, thickness: float) -> None:
    x, top = width / 2 - LINING, height - LINING
    section = [(0.0, -0.012), (0.004, -0.016), (CASING - 0.004, -0.016), (CASING, -0.012), (CASING, SUNK)]
    if kit.low_detail:
        section = [(0.0, -0.016), (CASING, -0.016)]
    section += [(out, max(thickness, 3 * SUNK) - y) for out, y in reversed(section)]
    # One section, led up, across and down, gives mitred corners.
    kit.loft("trim", [[(side * (x + out), y, (top + out) * up) for out, y in section]
                      for side, up in ((-1, 0), (-1, 1), (1, 1), (1, 0))], smooth=False)


def door_leaf(kit: Kit, width: float, height: float, reach: int, design: str) -> None:
    """From its hinge at the origin toward the side `reach`. `design` is "front" or one of a style's `doors`."""
    xs, zs = (min(0.0, reach * width) + 0.002, max(0.0, reach * width) - 0.002), (0.01, height - 0.003)
    stile = min(0.11, width / 4, height / 8)
    if design == "front":
        _framed_leaf(kit, "front_door", xs, zs, stile, (0.68,), 1, glazed=(1,))
    elif design == "glazed":
        _framed_leaf(kit, "door", xs, zs, stile * 0.7, (0.27, 0.51, 0.75), 2, glazed=(0, 1, 2, 3), bar=0.022)
    elif design == "flush" or kit.low_detail:
        kit.box("door", xs, (0.0, LEAF), zs, 0.002)
    elif design == "ledged":
        planks(kit, "door", xs, (0.006, LEAF - 0.006), zs, 0.13, both_sides=True)
        for share in (0.14, 0.5, 0.86):
            kit.box("door", inset(xs, 0.012), (0.0, LEAF), about(share * height, stile * 1.3))
            kit.box("metal", (reach * 0.006, reach * width * 0.45), (-0.003, LEAF + 0.003), about(share * height, 0.03))
    else:
        _framed_leaf(kit, "door", xs, zs, stile, *(((0.42,), 1) if design == "two_panel" else ((0.42, 0.8), 2)))
    x, z = reach * (width - stile / 2), min(1.02, height / 2)
    for side in BOTH:
        face = LEAF / 2 + side * LEAF / 2
        if not kit.low_detail:
            with kit.at(x, face, z, tilt=-90 * side):
                kit.disc("handle", 0.025, (-0.002, 0.008), sides=12)
        out = face + side * 0.042
        kit.tube("handle", [(x, face, z), (x, out, z), (x - reach * 0.11, out, z)], 0.008, bend=0.015)


def sliding_leaf(kit: Kit, width: float, height: float, reach: int, glazed: bool) -> None:
    """From its closing edge at the origin toward the side `reach`. Its grip is flat, to pass the next leaf."""
    xs, zs = (min(0.0, reach * width), max(0.0, reach * width)), (0.006, height - 0.003)
    stile = min(0.065, height / 8)
    if glazed:
        kit.frame("window_frame", xs, (0.0, LEAF), zs, stile)
        kit.box("glass", inset(xs, stile / 2), about(LEAF / 2, 0.006), inset(zs, stile / 2), 0)
    else:
        kit.box("door", xs, (0.0, LEAF), zs, 0.002)
    kit.box("handle", about(reach * stile / 2, 0.022), (-0.002, LEAF + 0.002), about(min(1.02, height / 2), 0.18), 0)


def _framed_leaf(kit: Kit, role: str, xs: Span, zs: Span, stile: float, rails: tuple[float, ...], columns: int,
                 glazed: tuple[int, ...] = (), bar: float = 0.0) -> None:
    """`rails` are shares of its height, and `glazed` the rows between them that are glass."""
    bar, within = min(bar or stile, stile), inset(xs, stile / 2)
    kit.frame(role, xs, (0.0, LEAF), zs, stile)
    levels = [zs[0] + stile - bar / 2, *(share * zs[1] for share in rails), zs[1] - stile + bar / 2]
    for z in levels[1:-1]:
        kit.box(role, within, (0.001, LEAF - 0.001), about(z, bar))
    if columns > 1:
        kit.box(role, about(middle(xs), bar * 0.8), (0.002, LEAF - 0.002), inset(zs, stile / 2))
    for row, span in enumerate(pairwise(levels)):
        if row in glazed:
            kit.box("glass", within, about(LEAF / 2, 0.006), span, 0)
            continue
        kit.box(role, within, (0.012, LEAF - 0.012), span, 0)
        if kit.details.fronts == "raised" and not kit.low_detail and min(xs[1] - xs[0], span[1] - span[0]) > 0.2:
            for bay in divide(inset(xs, stile), columns, bar * 0.8):
                for ys in ((0.003, 0.013), (LEAF - 0.003, LEAF - 0.013)):
                    raised_field(kit, role, inset(bay, 0.012), ys, inset(span, bar / 2 + 0.012))


def window(kit: Kit, width: float, height: float, thickness: float, has_board: bool, nose: float) -> None:
    """`nose` is how far its board stands out into the room."""
    x, y = width / 2, max(thickness * 0.6, 0.035)
    bar = min(0.045, width / 8, height / 8)
    kit.frame("window_frame", (-x - SUNK, x + SUNK), about(y, 0.07), (-SUNK, height + SUNK), bar + SUNK)
    for xs in divide((bar - x - SUNK, x - bar + SUNK), how_many(width, 0.75 if kit.details.pane else 1.1), 0.002):
        kit.frame("window_frame", xs, about(y - 0.004, 0.045), (bar - SUNK, height - bar + SUNK), bar * 0.8)
        if kit.details.pane and not kit.low_detail:
            for _, z in divide((bar, height - bar), how_many(height, kit.details.pane))[:-1]:
                kit.box("window_frame", inset(xs, bar / 2), about(y, 0.028), about(z, 0.02), 0)
            for _, u in divide(xs, how_many(xs[1] - xs[0], kit.details.pane))[:-1]:
                kit.box("window_frame", about(u, 0.02), about(y, 0.026), (bar, height - bar), 0)
    kit.box("glass", (bar - x, x - bar), about(y, 0.006), (bar, height - bar), 0)
    if has_board:
        kit.box("trim", (-x - 0.03, x + 0.03), (-nose, y - 0.02), (-0.015, 0.012))
        slope = [(y + 0.02, -0.03), (thickness + 0.04, -0.03), (thickness + 0.04, 0.004), (y + 0.02, 0.02)]
        kit.extrude("stone", slope, 0, (-x - 0.03, x + 0.03))
