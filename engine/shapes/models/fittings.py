"""What many models share: legs, fronts, handles and taps. A `face` is the Y of a surface that looks forward."""

from itertools import product

from ..kit import BOTH, Kit, Span, about, divide, how_many, inset, middle

HANDLE = 0.026  # How far a handle stands out.
BOARD = 0.018
GAP = 0.005  # Between fronts.


def round_legs(kit: Kit, role: str, x: float, y: float, top: float, radius: float, splay: float = 0.0) -> None:
    """With their feet at (±x, ±y). They reach a little above `top`, into what they carry."""
    for sx, sy in product(BOTH, BOTH):
        kit.leg(role, (sx * (x - splay), sy * (y - splay), top + 0.004), (sx * x, sy * y), radius)


def square_legs(kit: Kit, role: str, x: float, y: float, top: float, side: float) -> None:
    """With their outer corners at (±x, ±y)."""
    for sx, sy in product(BOTH, BOTH):
        kit.box(role, (sx * x, sx * (x - side)), (sy * y, sy * (y - side)), (0.0, top), 0.003)


def pull(kit: Kit, x: float, face: float, z: float, length: float, upright: bool = False, role: str = "handle") -> None:
    dx, dz = (0.0, length / 2) if upright else (length / 2, 0.0)
    inner, outer = face + 0.002, face - HANDLE + 0.006
    path = [(x - dx, inner, z - dz), (x - dx, outer, z - dz), (x + dx, outer, z + dz), (x + dx, inner, z + dz)]
    kit.tube(role, path, 0.006, bend=0.012)


def knob(kit: Kit, x: float, face: float, z: float, role: str = "handle") -> None:
    with kit.at(x, face, z, tilt=90):
        kit.lathe(role, [(0.007, -0.002), (0.007, 0.012), (0.015, 0.017), (0.015, 0.023), (0.011, HANDLE)], sides=12)


def front(kit: Kit, role: str, xs: Span, face: float, zs: Span) -> None:
    kit.box(role, xs, (face, face + BOARD), zs, 0.002)


def drawer(kit: Kit, role: str, xs: Span, face: float, zs: Span) -> None:
    front(kit, role, xs, face, zs)
    width = xs[1] - xs[0]
    if width < 0.42:
        knob(kit, middle(xs), face, max(middle(zs), zs[1] - 0.08))
    else:
        pull(kit, middle(xs), face, max(middle(zs), zs[1] - 0.08), min(0.2, width * 0.3))


def drawers(kit: Kit, role: str, xs: Span, face: float, zs: Span, usual: float = 0.2) -> None:
    for row in divide(zs, how_many(zs[1] - zs[0], usual), GAP):
        drawer(kit, role, xs, face, row)


def doors(kit: Kit, role: str, xs: Span, face: float, zs: Span, grip: Span, usual: float = 0.45) -> None:
    """Doors in pairs, whose handles span the heights `grip`."""
    leaves = divide(xs, how_many(xs[1] - xs[0], usual), GAP)
    for index, leaf in enumerate(leaves):
        front(kit, role, leaf, face, zs)
        opens_right = index % 2 == 0 and (index + 1 < len(leaves) or index == 0)
        pull(kit, inset(leaf, 0.04)[opens_right], face, middle(grip), grip[1] - grip[0], upright=True)


def carcass(kit: Kit, role: str, x: float, y: float, zs: Span) -> tuple[Span, float, Span]:
    """A case for inset fronts, with room for their handles. Returns the fronts' span in X, their face and heights."""
    edge = -y + HANDLE - 0.004
    kit.frame(role, (-x, x), (edge, y), zs, 0.022)
    kit.box(role, inset((-x, x), 0.01), (y - 0.015, y - 0.003), inset(zs, 0.01), 0)
    # Dark behind the fronts, so that the gaps between them show under any light.
    kit.box("shadow", inset((-x, x), 0.01), about(edge + 0.015, 0.008), inset(zs, 0.01), 0)
    return inset((-x, x), 0.022 + GAP / 2), -y + HANDLE, inset(zs, 0.022 + GAP / 2)


def tap(kit: Kit, x: float, y: float, base: float, top: float, reach: float) -> None:
    """A mixer whose spout reaches forward."""
    rise, crest = top - base, top - 0.011
    kit.disc("chrome", 0.022, (base - 0.002, base + 0.4 * min(rise, 0.15)), (x, y), sides=16)
    path = [(x, y, base), (x, y, crest), (x, y - reach, crest), (x, y - reach, crest - 0.3 * rise)]
    kit.tube("chrome", path, 0.011, bend=0.3 * rise)
    lever = base + 0.25 * min(rise, 0.15)
    kit.tube("chrome", [(x, y, lever), (x + 0.07, y, lever + 0.02)], 0.006)
