"""What many models share: fronts, handles and taps. A `face` is the Y of a surface that looks forward."""

import math

from ..kit import Kit, Span, about, divide, how_many, inset, middle

HANDLE = 0.026  # How far a handle stands out.
BOARD = 0.018
GAP = 0.005  # Between fronts.
RECESS = 0.008  # Of a panel in its frame.


def pull(kit: Kit, x: float, face: float, z: float, length: float, upright: bool = False, role: str = "handle") -> None:
    dx, dz = (0.0, length / 2) if upright else (length / 2, 0.0)
    inner, outer = face + RECESS + 0.002, face - HANDLE + 0.006
    if kit.low_detail:
        kit.box(role, about(x, 2 * dx + 0.01), (face - HANDLE, inner), about(z, 2 * dz + 0.01))
        return
    path = [(x - dx, inner, z - dz), (x - dx, outer, z - dz), (x + dx, outer, z + dz), (x + dx, inner, z + dz)]
    kit.tube(role, path, 0.006, bend=0.012)


def knob(kit: Kit, x: float, face: float, z: float, role: str = "handle") -> None:
    if kit.low_detail:
        kit.box(role, about(x, 0.024), (face - HANDLE, face + 0.002), about(z, 0.024))
        return
    with kit.at(x, face, z, tilt=90):
        profile = [(0.007, -RECESS - 0.002), (0.007, 0.012), (0.015, 0.017), (0.015, 0.023), (0.011, HANDLE)]
        kit.lathe(role, profile, sides=12)


def front(kit: Kit, role: str, xs: Span, face: float, zs: Span) -> None:
    kit.box(role, xs, (face, face + BOARD), zs, 0.002)


def styled_front(kit: Kit, role: str, xs: Span, face: float, zs: Span) -> None:
    """A door or a drawer's front, of the house's own sort."""
    sort, least = kit.details.fronts, min(xs[1] - xs[0], zs[1] - zs[0])
    if sort == "slab" or kit.low_detail or least < 0.11:
        front(kit, role, xs, face, zs)
    elif sort == "grooved":
        planks(kit, role, xs, (face, face + BOARD), zs, 0.045)
    else:
        stile = min(0.062, 0.22 * least)
        kit.frame(role, xs, (face, face + BOARD), zs, stile, 0.005 if sort == "raised" else 0.002)
        within, ys, up = inset(xs, stile - 0.003), (face + RECESS, face + BOARD - 0.001), inset(zs, stile - 0.003)
        planks(kit, role, within, ys, up, 0.085 if sort == "planked" and least > 0.2 else math.inf)
        if sort == "raised" and least > 0.2:
            raised_field(kit, role, inset(xs, stile + 0.012), (face + 0.001, face + RECESS + 0.001),
                         inset(zs, stile + 0.012))


def planks(kit: Kit, role: str, xs: Span, ys: Span, zs: Span, usual: float, both_sides: bool = False) -> None:
    """Upright boards with a groove between each two."""
    joints = [] if kit.low_detail else [end for _, end in divide(xs, how_many(xs[1] - xs[0], usual))[:-1]]
    grooves = [(joint + aside, deep) for joint in joints for aside, deep in ((-0.004, 0.0), (0.0, 0.005), (0.004, 0.0))]
    near = [(u, ys[0] + deep) for u, deep in [(xs[0], 0.0), *grooves, (xs[1], 0.0)]]
    far = [(u, ys[1] - deep) for u, deep in [(xs[0], 0.0), *(grooves if both_sides else ()), (xs[1], 0.0)]]
    kit.extrude(role, near + far[::-1], 2, zs)


def raised_field(kit: Kit, role: str, xs: Span, ys: Span, zs: Span) -> None:
    """The middle of a panel, which slopes from `ys[1]` up to its face at `ys[0]`."""
    slope = min(0.022, (xs[1] - xs[0]) / 4, (zs[1] - zs[0]) / 4)
    kit.loft(role, [[(inset(xs, margin)[i], y, inset(zs, margin)[k]) for i, k in ((0, 0), (1, 0), (1, 1), (0, 1))]
                    for y, margin in ((ys[0], slope), (ys[1], 0.0))], smooth=False)


def drawer(kit: Kit, role: str, xs: Span, face: float, zs: Span) -> None:
    styled_front(kit, role, xs, face, zs)
    sort, width, x = kit.details.handles, xs[1] - xs[0], middle(xs)
    z = middle(zs) if sort != "bar" else max(middle(zs), zs[1] - 0.08)
    if sort == "edge":
        kit.box("handle", about(x, width * 0.45), (face - HANDLE, face + 0.004), about(zs[1] - 0.008, 0.005), 0)
    elif sort == "cup" and width > 0.2:
        cup = [(face + RECESS + 0.002, z - 0.012), (face - HANDLE, z - 0.012), (face - HANDLE + 0.004, z + 0.004),
               (face - 0.01, z + 0.015), (face + RECESS + 0.002, z + 0.019)]
        kit.extrude("handle", cup, 0, about(x, 0.08), smooth=True)
    elif sort == "bar" and width > 0.3:
        pull(kit, x, face, z, min(0.2, width * 0.3))
    else:
        for share in (-0.27, 0.27) if width > 0.65 else (0.0,):
            knob(kit, x + share * width, face, z)


def drawers(kit: Kit, role: str, xs: Span, face: float, zs: Span, usual: float = 0.2) -> None:
    for row in divide(zs, how_many(zs[1] - zs[0], usual), GAP):
        drawer(kit, role, xs, face, row)


def doors(kit: Kit, role: str, xs: Span, face: float, zs: Span, grip: Span, usual: float = 0.45) -> None:
    """Doors in pairs, whose handles span the heights `grip`."""
    leaves = divide(xs, how_many(xs[1] - xs[0], usual), GAP)
    for index, leaf in enumerate(leaves):
        styled_front(kit, role, leaf, face, zs)
        opens_right = index % 2 == 0 and (index + 1 < len(leaves) or index == 0)
        if kit.details.handles == "edge":
            kit.box("handle", about(inset(leaf, 0.008)[opens_right], 0.005), (face - HANDLE, face + 0.004), grip, 0)
        elif kit.details.handles == "bar":
            pull(kit, inset(leaf, 0.035)[opens_right], face, middle(grip), grip[1] - grip[0], upright=True)
        else:
            knob(kit, inset(leaf, 0.032)[opens_right], face, middle(grip))


def carcass(kit: Kit, role: str, x: float, y: float, zs: Span) -> tuple[Span, float, Span]:
    """A case for inset fronts, with room for their handles. Returns the fronts' span in X, their face and heights."""
    edge = -y + HANDLE - 0.004
    if kit.details.legs in ("turned", "block"):  # The older manner, with a top and a base that stand proud.
        kit.box(role, (-x, x), (-y, y), (zs[1] - 0.026, zs[1]), 0.008)
        kit.box(role, inset((-x, x), 0.004), (edge - 0.01, y - 0.001), (zs[0], zs[0] + 0.03), 0.008)
        x, y, zs = x - 0.014, y - 0.002, (zs[0] + 0.014, zs[1] - 0.02)
    kit.frame(role, (-x, x), (edge, y), zs, 0.022)
    kit.box(role, inset((-x, x), 0.01), (y - 0.015, y - 0.003), inset(zs, 0.01), 0)
    # Dark behind the fronts, so that the gaps between them show under any light.
    kit.box("shadow", inset((-x, x), 0.01), about(edge + 0.024, 0.008), inset(zs, 0.01), 0)
    return inset((-x, x), 0.022 + GAP / 2), edge + 0.004, inset(zs, 0.022 + GAP / 2)


def tap(kit: Kit, x: float, y: float, base: float, top: float, reach: float) -> None:
    """A mixer whose spout reaches forward."""
    rise, crest = top - base, top - 0.011
    kit.disc("tap", 0.022, (base - 0.002, base + 0.4 * min(rise, 0.15)), (x, y), sides=16)
    path = [(x, y, base), (x, y, crest), (x, y - reach, crest), (x, y - reach, crest - 0.3 * rise)]
    kit.tube("tap", path, 0.011, bend=0.3 * rise)
    lever = base + 0.25 * min(rise, 0.15)
    kit.tube("tap", [(x, y, lever), (x + 0.07, y, lever + 0.02)], 0.006)
