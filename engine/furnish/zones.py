"""The space that pieces claim, and the zones that walls, gaps and other pieces keep them out of."""

from collections.abc import Iterator
from typing import NamedTuple

from ..geometry import BACK, Rect, bounds
from ..items import item_kinds
from ..model import Polygon
from ..polygons import ORIGIN, Shape, slanted
from ..rects import grown, strip, turn
from .bays import Bay, Gap, Wall
from .pieces import FLAT, Piece

HEADROOM = 1.3  # What hangs above this is in nobody's way.
SHINS = 0.3  # A clearance is this high, so that it may pass over a nightstand and spare its lamp.
DOOR_APRON, LEAST_APRON, LANDING = 0.65, 0.61, 0.88
OPEN_PLAN = 1.8  # Along a wider opening, the larger room keeps a band free and the smaller may use it.
BAND = 0.55
DOORWAY = 2.25  # Even where no wall stands over it, a lamp may hang above this.
CAR = 4.9
FRAME = 0.08  # Around a door or a window.
CASING = 0.02, 0.042  # How far a door's casing stands out from the wall, and its width.
SKIN = 0.01  # The thickness of a wall's zone.

# What takes space, and what a zone keeps out: a sum of these.
STANDING, TALL, HUNG, CLEARANCE, CURTAIN, RUG = 1, 2, 4, 8, 16, 32
ANYTHING = 63


class Zone(NamedTuple):
    rect: Rect
    bottom: float
    top: float
    keeps_out: int
    outline: Polygon = ()  # Where it does not fill its rectangle.
    owner: int = 0  # The key of a piece.


class Claim(NamedTuple):
    rect: Rect
    bottom: float
    top: float
    nature: int
    outline: Polygon = ()


def zone(shape: Shape, bottom: float, top: float, keeps_out: int, owner: int = 0) -> Zone:
    return tuple.__new__(Zone, (shape[0], bottom, top, keeps_out, shape[1], owner))


def claims(piece: Piece) -> list[Claim]:
    if piece.top <= FLAT:
        nature = RUG if piece.kind == "rug" else RUG | STANDING
    elif piece.support == "wall":
        nature = CURTAIN if piece.kind == "curtain" else HUNG
    else:
        kind = item_kinds().get(piece.kind)
        nature = STANDING | (TALL if piece.top > HEADROOM or (kind and kind.tall) else 0)
    if not piece.slant:
        found = [tuple.__new__(Claim, (piece.rect, piece.bottom, piece.top, nature, ()))]
        for rect in piece.clear:
            found.append(tuple.__new__(Claim, (rect, 0.0, SHINS, CLEARANCE, ())))
        return found
    (rect, outline), *clear = map(piece.shape, (piece.rect, *piece.clear))
    return [Claim(rect, piece.bottom, piece.top, nature, outline),
            *[Claim(rect, 0.0, SHINS, CLEARANCE, outline) for rect, outline in clear]]


def zones_of(piece: Piece) -> Iterator[Zone]:
    key = piece.key
    if piece.top <= FLAT:
        yield zone(piece.shape(grown(piece.rect, 0.1)), 0.0, FLAT, RUG, key)
        if piece.kind != "rug":
            yield zone(piece.shape(piece.rect), 0.0, FLAT, STANDING, key)
        return
    keeps_out = STANDING | HUNG | CURTAIN | CLEARANCE * (piece.kind != "curtain")
    yield zone(piece.shape(piece.rect), piece.bottom, piece.top, keeps_out, key)
    for rect in piece.clear:
        yield zone(piece.shape(rect), 0.0, SHINS, STANDING, key)
    if piece.support == "wall" and piece.kind != "curtain":
        yield zone(piece.shape(strip(piece.rect, piece.facing, 0.3)), piece.bottom, piece.top, TALL, key)


def borrows(gap: Gap, is_tight: bool) -> bool:
    return gap.may_borrow and (is_tight or gap.width > OPEN_PLAN)


def room_zones(bay: Bay, is_tight: bool) -> Iterator[Zone]:
    """In a tight room, doors get no more floor than a person needs."""
    for gap in bay.gaps:
        yield from _zones_at(gap, is_tight)
    for flight in bay.stairs:
        yield Zone(grown(bounds(flight), 0.15), 0.0, bay.height, STANDING | HUNG | CURTAIN | RUG)
    if bay.outline or any(borrows(gap, is_tight) for gap in bay.gaps):
        for shape, is_solid in wall_shapes(bay, is_tight):
            yield zone(shape, 0.0, bay.height, ANYTHING if is_solid else ANYTHING - CLEARANCE)


def wall_shapes(bay: Bay, is_tight: bool) -> Iterator[tuple[Shape, bool]]:
    """The skin around the room, and where it is solid and not an open side that the room may reach across."""
    open_sides = [gap for gap in bay.gaps if borrows(gap, is_tight)]
    for wall in bay.walls:
        start, _, right, back = wall.floor
        ends = [sorted(wall.own(gap.segment)) for gap in open_sides if gap.side == wall.side]
        for (low, y), (high, _) in sorted(ends):
            if abs(y - back) < 0.02 and low < right and high > start:
                low, high = low if low > start + 0.03 else start, high if high < right - 0.03 else right
                if low > start:
                    yield _skin(wall, start, low), True
                yield _skin(wall, low, high), False
                start = high
        if start < right:
            yield _skin(wall, start, right), True


def _skin(wall: Wall, start: float, end: float) -> Shape:
    return slanted(turn((start, wall.floor[3], end, wall.floor[3] + SKIN), wall.side - BACK), wall.slant, ORIGIN)


def _zones_at(gap: Gap, is_tight: bool) -> Iterator[Zone]:
    if gap.kind == "window":
        yield zone(gap.apron(0.33 if is_tight else 0.6, FRAME / 2, 0.1), 0.0, gap.top, TALL)
        yield zone(gap.apron(0.3, 0.0, 0.1), min(HEADROOM, gap.sill + 0.35), gap.top, STANDING)
        yield zone(gap.apron(0.5, FRAME, 0.1), gap.sill - FRAME, gap.top + FRAME, HUNG)
        return
    depth, frame = (LEAST_APRON, 0.01) if is_tight else (DOOR_APRON, FRAME)
    if borrows(gap, is_tight):
        depth, frame = 0.03, -0.035
    elif gap.takes_car or gap.kind == "stair":
        depth = CAR if gap.takes_car else LANDING
    elif gap.kind == "open" and gap.width > OPEN_PLAN:
        depth = BAND
    elif gap.swings_in:
        depth = max(depth, gap.width + (0.01 if is_tight else 0.03))
    top = min(gap.top + FRAME, DOORWAY)
    yield zone(gap.apron(depth, frame, 0.1), 0.0, top, STANDING | HUNG | CURTAIN)
    if is_tight and gap.kind == "door":
        yield zone(gap.apron(*CASING), 0.0, top, STANDING | HUNG | CURTAIN)
    if depth < 0.1:
        yield zone(gap.apron(0.1, FRAME), 0.0, top, HUNG | CURTAIN)
