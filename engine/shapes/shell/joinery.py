"""Models of door frames, door leaves and windows, in a reveal's frame with Z from the sill."""

from ..kit import BOTH, Kit, about, divide, how_many

LINING = 0.025  # A door frame narrows the opening by this on each side.
CASING = 0.065
LEAF = 0.04
SUNK = 0.005  # Frames reach this far into the wall, so that no face lies in one of the wall's.


def door_frame(kit: Kit, width: float, height: float, thickness: float) -> None:
    x, top = width / 2 - LINING, height - LINING
    section = [(0.0, -0.012), (0.004, -0.016), (CASING - 0.004, -0.016), (CASING, -0.012), (CASING, SUNK)]
    section += [(out, max(thickness, 3 * SUNK) - y) for out, y in reversed(section)]
    # One section, led up, across and down, gives mitred corners.
    kit.loft("trim", [[(side * (x + out), y, (top + out) * up) for out, y in section]
                      for side, up in ((-1, 0), (-1, 1), (1, 1), (1, 0))], smooth=False)


def door_leaf(kit: Kit, width: float, height: float, reach: int, design: str) -> None:
    """From its hinge at the origin toward the side `reach`. `design` is "room", "front" or "glazed"."""
    role = "front_door" if design == "front" else "door"
    xs, zs = (min(0.0, reach * width) + 0.002, max(0.0, reach * width) - 0.002), (0.01, height - 0.003)
    stile = min(0.11, width / 4, height / 8)
    inner = xs[0] + stile, xs[1] - stile
    kit.frame(role, xs, (0.0, LEAF), zs, stile)
    if design == "glazed":
        kit.box("glass", about(reach * width / 2, width - stile), about(LEAF / 2, 0.006), (stile, height - stile), 0)
    else:
        lights = (0.68 * height, height - stile) if design == "front" else None
        kit.box(role, about(reach * width / 2, width - stile), (0.01, LEAF - 0.01),
                (stile, lights[0] if lights else height - stile), 0)
        kit.box(role, (inner[0] - 0.01, inner[1] + 0.01), (0.001, LEAF - 0.001),
                about(lights[0] if lights else 0.42 * height, stile))
        if lights:
            kit.box("glass", about(reach * width / 2, width - stile), about(LEAF / 2, 0.006), lights, 0)
    x, z = reach * (width - stile / 2), min(1.02, height / 2)
    for side in BOTH:
        face = LEAF / 2 + side * LEAF / 2
        with kit.at(x, face, z, tilt=-90 * side):
            kit.disc("handle", 0.025, (-0.002, 0.008), sides=12)
        out = face + side * 0.042
        kit.tube("handle", [(x, face, z), (x, out, z), (x - reach * 0.11, out, z)], 0.008, bend=0.015)


def window(kit: Kit, width: float, height: float, thickness: float, has_board: bool) -> None:
    x, y = width / 2, max(thickness * 0.6, 0.035)
    bar = min(0.045, width / 8, height / 8)
    kit.frame("window_frame", (-x - SUNK, x + SUNK), about(y, 0.07), (-SUNK, height + SUNK), bar + SUNK)
    for xs in divide((bar - x - SUNK, x - bar + SUNK), how_many(width, 0.75), 0.002):
        kit.frame("window_frame", xs, about(y - 0.004, 0.045), (bar - SUNK, height - bar + SUNK), bar * 0.8)
    kit.box("glass", (bar - x, x - bar), about(y, 0.006), (bar, height - bar), 0)
    if has_board:
        kit.box("trim", (-x - 0.03, x + 0.03), (-0.02, y - 0.02), (-0.015, 0.012))
        slope = [(y + 0.02, -0.03), (thickness + 0.04, -0.03), (thickness + 0.04, 0.004), (y + 0.02, 0.02)]
        kit.extrude("stone", slope, 0, (-x - 0.03, x + 0.03))
