"""Kitchen units. Their worktops, plinths and fronts run to the very edge of the box, so that a row reads as one."""

from ..kit import BOTH, Kit, Span, about, divide, how_many, inset
from .designs import design
from .fittings import BOARD, GAP, HANDLE, doors, drawer, front, knob, pull, tap

WORKTOP = 0.9
SLAB = 0.035
PLINTH = 0.1


@design("counter")
def base_unit(kit: Kit, x: float, y: float, h: float) -> None:
    _worktop(kit, x, y, h)
    _fronts(kit, *_unit(kit, x, y, h))


@design("counter", form="corner")
def blind_corner(kit: Kit, x: float, y: float, h: float) -> None:
    kit.box("worktop", (-x, x), (-y, y), (h - SLAB, h), 0)
    kit.box("fronts", (-x, x), (-y, y), (PLINTH, h - SLAB), 0.002)
    kit.box("shadow", (-x, x), (-y, y), (0.0, PLINTH), 0)


@design("island")
def free_standing(kit: Kit, x: float, y: float, h: float) -> None:
    kit.box("worktop", (-x, x), (-y, y), (h - SLAB, h))
    overhang = max(0.02, 2 * y - 0.7)  # Knee room for stools at the back.
    with kit.at(y=-overhang / 2):
        _fronts(kit, *_unit(kit, x - 0.02, y - overhang / 2, h))


@design("sink")
def inset_bowl(kit: Kit, x: float, y: float, h: float) -> None:
    xs, face, zs = _unit(kit, x, y, WORKTOP)
    doors(kit, "fronts", xs, face, zs, about(zs[1] - 0.13, 0.14))
    half = min(0.27, x - 0.08)
    centre = 0.0 if x < 0.48 else half + 0.09 - x
    bowl, ys = about(centre, 2 * half), (-y + 0.09, y - 0.14)
    under = WORKTOP - SLAB
    kit.loft("worktop", [kit.ring((-x, x), (-y, y), under, 0), kit.ring((-x, x), (-y, y), WORKTOP, 0),
                         kit.ring(bowl, ys, WORKTOP, 0.06), kit.ring(bowl, ys, under, 0.06)], smooth=False, loop=True)
    section = [(-0.18, 0.02), (-0.004, 0.003), (-0.003, -0.015), (0.003, -0.014), (0.003, 0.008), (-0.14, 0.018),
               (-0.162, 0.028), (-0.17, 0.055)]
    kit.loft("steel", [kit.ring(bowl, ys, WORKTOP + z, 0.06, margin) for z, margin in section])
    kit.disc("shadow", 0.035, about(WORKTOP - 0.17, 0.004), (centre, 0.0), sides=16)
    tap(kit, centre, y - 0.075, WORKTOP, h, 0.19)
    if centre:
        board = (bowl[1] + 0.03, x - 0.06)
        kit.slab("steel", board, ys, about(WORKTOP, 0.006), 0.03)
        for rib in divide(inset(ys, 0.04), 6, 0.04):
            kit.box("steel", inset(board, 0.03), rib, about(WORKTOP + 0.003, 0.006), 0.002)


@design("stove")
def oven_and_hob(kit: Kit, x: float, y: float, h: float) -> None:
    top = min(WORKTOP, h - 0.012)
    _worktop(kit, x, y, top)
    xs, face, (low, high) = _unit(kit, x, y, top)
    drawer(kit, "fronts", xs, face, (low, low + 0.15))
    door, panel = (low + 0.15 + GAP, high - 0.11), (high - 0.11 + GAP, high)
    front(kit, "steel", xs, face, door)
    front(kit, "screen", inset(xs, 0.05), face - 0.002, (door[0] + 0.05, door[1] - 0.09))
    pull(kit, 0.0, face, door[1] - 0.045, 2 * x - 0.14, role="chrome")
    front(kit, "steel", xs, face, panel)
    front(kit, "screen", about(0.0, 0.1), face - 0.002, inset(panel, 0.033))
    for share in (-0.75, -0.45, 0.45, 0.75):
        knob(kit, share * x, face, high - 0.052, "plastic")
    glass = top + (h - top) * 0.4
    kit.slab("screen", (-x + 0.02, x - 0.02), (-y + 0.06, y - 0.06), (top - 0.003, glass), 0.015)
    for column, span in enumerate(divide((-x + 0.03, x - 0.03), how_many(2 * x, 0.3))):
        for row in BOTH:
            radius, centre = (0.092 if (column + (row > 0)) % 2 else 0.07), (sum(span) / 2, row * (y - 0.06) / 2)
            if not kit.low_detail:
                kit.disc("steel", radius, (top, (glass + h) / 2), centre)
            kit.disc("plastic", radius - 0.014, (top + 0.001, h), centre)


@design("dishwasher")
def under_worktop(kit: Kit, x: float, y: float, h: float) -> None:
    _worktop(kit, x, y, h)
    xs, face, (low, high) = _unit(kit, x, y, h)
    front(kit, "steel", xs, face, (low, high - 0.085 - GAP))
    front(kit, "steel", xs, face, (high - 0.085, high))
    front(kit, "screen", about(x * 0.4, x * 0.7), face - 0.002, about(high - 0.042, 0.03))
    pull(kit, 0.0, face, high - 0.14, 2 * x - 0.14, role="chrome")


@design("wall_cabinet")
def wall_unit(kit: Kit, x: float, y: float, h: float) -> None:
    face = -y + HANDLE
    kit.box("fronts", (-x, x), (face + BOARD + 0.002, y), (0.0, h), 0.001)
    kit.box("shadow", inset((-x, x), 0.002), (face + 0.015, face + 0.03), inset((0.0, h), 0.004), 0)
    doors(kit, "fronts", inset((-x, x), GAP / 2), face, (0.0, h), (0.05, 0.19))


@design("hood")
def chimney(kit: Kit, x: float, y: float, h: float) -> None:
    flue = about(0.0, 0.26), (y - 0.24, y)
    whole = (-x, x), (-y, y)
    levels = [(whole, 0.004), (whole, 0.055), (flue, 0.24), (flue, h)]
    kit.loft("steel", [kit.ring(xs, ys, z, 0.006) for (xs, ys), z in levels], smooth=False)
    kit.box("shadow", (-x + 0.05, x - 0.05), (-y + 0.05, y - 0.05), (0.0, 0.01), 0)
    kit.box("screen", about(0.0, 0.14), (-y - 0.001, -y + 0.005), (0.02, 0.04), 0)


@design("hood")
def canopy(kit: Kit, x: float, y: float, h: float) -> None:
    kit.box("wood", (-x, x), (-y, y), (0.004, 0.1), 0.01)
    levels = [(0.09, 0.015, 0.015), (0.42, x * 0.36, y * 0.9), (h, x * 0.36, y * 0.9)]
    kit.loft("fronts", [kit.ring((side - x, x - side), (back - y, y - 0.001), z, 0.006) for z, side, back in levels],
             smooth=False)
    kit.box("shadow", (-x + 0.05, x - 0.05), (-y + 0.05, y - 0.05), (0.0, 0.01), 0)


def _unit(kit: Kit, x: float, y: float, top: float) -> tuple[Span, float, Span]:
    """A hollow case on a plinth. Returns the span in X, the face and the heights of its fronts."""
    face, under = -y + HANDLE + 0.002, top - SLAB
    kit.box("shadow", (-x, x), (face + 0.05, y), (0.0, PLINTH), 0)
    near, wall = face + BOARD + 0.001, min(BOARD, x / 2)
    plan = [(-x, near), (wall - x, near), (wall - x, y - wall), (x - wall, y - wall), (x - wall, near), (x, near),
            (x, y), (-x, y)]
    kit.extrude("fronts", plan, 2, (PLINTH, under))
    kit.box("shadow", inset((-x, x), 0.001), (face + 0.015, near + 0.01), (PLINTH + 0.002, under - 0.001), 0)
    return inset((-x, x), GAP / 2), face, (PLINTH, under - GAP)


def _worktop(kit: Kit, x: float, y: float, top: float) -> None:
    kit.box("worktop", (-x, x), (-y, y), (top - SLAB, top), 0)


def _fronts(kit: Kit, xs: Span, face: float, zs: Span) -> None:
    for bay in divide(xs, how_many(xs[1] - xs[0], 0.58), GAP):
        below = zs[0], zs[1] - 0.16 - GAP
        drawer(kit, "fronts", bay, face, (zs[1] - 0.16, zs[1]))
        if bay[1] - bay[0] > 0.42 and kit.rng.random() < 0.5:
            for row in divide(below, 2, GAP):
                drawer(kit, "fronts", bay, face, row)
        else:
            doors(kit, "fronts", bay, face, below, about(below[1] - 0.12, 0.14))
