"""Stairs in a drawn plan: the rooms that one joins, and a place for a new one."""

from collections.abc import Iterator, Sequence
from itertools import product

from ..geometry import BACK, bounds, contains, edges, midpoint, signed_area
from ..model import INNER_WALL, House, Point, Polygon, Room, Segment, Stair
from ..plan.stairs import CELLS, LANDING, Stairwell
from ..polygons import clipped, direction, distance_to_edge, rotated
from ..rects import overlap
from ..rooms import room_type
from .drawing import DrawnStair, Fault
from .pose import Pose, as_segment, is_same_outline, rounded
from .storeys import LEAST_RISE, storeys_at
from .walls import SLOPPY, is_outdoor, sides_of

DOORWAY = 0.9  # The floor before an opening that a stair leaves free.
STEP = 0.5  # Between the places that are tried along a wall.


def join(drawn: DrawnStair, house: House) -> Stair | Fault:
    storeys = storeys_at(house, drawn.elevation)
    lower = next((room for room in house.rooms if room.storey in storeys and holds(room, drawn.polygon, SLOPPY)), None)
    upper = lower and next((room for room in rooms_above(lower, house) if holds(room, drawn.polygon, SLOPPY)), None)
    if lower is None or upper is None or signed_area(drawn.polygon) < SLOPPY:
        where = "on the storey above" if lower else "at their foot"
        return Fault(f'The stairs "{drawn.key}" do not lie within one room {where}.', (drawn.key,))

    def fitted(points: Polygon) -> Polygon:
        """Stairs that are snapped to a room's edge reach into the wall that is built there."""
        for side in (*sides_of(lower), *sides_of(upper)):
            points = tuple(side.at(along) if 0 < out <= SLOPPY and -SLOPPY <= along <= side.length + SLOPPY else point
                           for point in points for along, out in (side.own(point),))
        return rounded(points)

    return Stair(lower.id, upper.id, fitted(drawn.polygon), as_segment(fitted(drawn.bottom)),
                 as_segment(fitted(drawn.top)))


def is_as_it_was(drawn: DrawnStair, old: Stair, house: House) -> bool:
    return house.room(old.lower).storey in storeys_at(house, drawn.elevation) and all(
        map(is_same_outline, (drawn.polygon, drawn.bottom, drawn.top), (old.polygon, old.bottom, old.top)))


def rooms_above(room: Room, house: House) -> list[Room]:
    floor = house.storeys[room.storey].elevation
    higher = [(rise, other) for other in house.rooms
              if (rise := house.storeys[other.storey].elevation - floor) >= LEAST_RISE]
    least = min((rise for rise, _ in higher), default=0.0)
    return [other for rise, other in higher if rise - least < LEAST_RISE]


def holds(room: Room, shape: Polygon, slack: float = 0.005) -> bool:
    def is_in(polygon: Polygon, point: Point, least: float) -> bool:
        return distance_to_edge(point, polygon) * (1 if contains(polygon, point) else -1) > least

    return all(is_in(room.polygon, point, -slack) for point in (*shape, *map(midpoint, edges(shape)))) \
        and not any(is_in(shape, corner, 1.5 * slack) for corner in room.polygon)


def apron(segment: Segment, left: float, right: float) -> Polygon:
    """The floor to the two sides of a segment, counter-clockwise."""
    ((x, y),), ((ax, ay), (bx, by)) = rotated(((0.0, 1.0),), direction(segment)), segment
    return ((ax - x * right, ay - y * right), (bx - x * right, by - y * right), (bx + x * left, by + y * left),
            (ax + x * left, ay + y * left))


def landings(stair: Stair) -> list[Polygon]:
    """At its foot and at its head."""
    def has_on_left(edge: Segment) -> bool:
        return contains(stair.polygon, midpoint(as_segment(apron(edge, SLOPPY, 0.0)[2:])))

    return [apron(edge, 0.0, LANDING) if has_on_left(edge) else apron(edge, LANDING, 0.0)
            for edge in (stair.bottom, stair.top)]


def meets(shape: Polygon, convex: Polygon) -> bool:
    part = clipped(shape, convex)
    return len(part) > 2 and signed_area(part) > 0.005


def flight(kind: str, flipped: bool = False) -> Stair:
    """In its cell, whose closed side lies along X from the origin."""
    length, depth = CELLS[kind]
    half = INNER_WALL / 2
    return Stairwell(kind, (-half, -half, length - half, depth - half), BACK, flipped).stair("", "")


def find_stair(house: House, pairs: Sequence[tuple[Room, Room]], kinds: Sequence[str] = ("straight", "u", "l")
               ) -> Stair | None:
    """Against a wall, between the lower and upper room that suit it best, with both landings and all doors free."""
    def cost(pair: tuple[Room, Room]) -> float:
        types = [room_type(room.type) for room in pair]
        return sum(3 * kind.is_dead_end + 2 * kind.private + kind.wet + (not kind.is_passage) for kind in types)

    for lower, upper in sorted(pairs, key=cost):
        if is_outdoor(lower) or is_outdoor(upper) or not overlap(bounds(lower.polygon), bounds(upper.polygon)):
            continue
        own = {lower.id, upper.id}
        taken = [apron(each.segment, DOORWAY, DOORWAY) for each in house.openings
                 if own & set(each.rooms) and each.kind != "window"]
        others = [stair for stair in house.stairs if own & {stair.lower, stair.upper}]
        wells = [apron(((left, front), (right, front)), back - front, 0.0)
                 for left, front, right, back in (bounds(stair.polygon) for stair in others)]
        taken += wells + [landing for stair in others for landing in landings(stair)]
        for stair in _along_walls(lower, upper, kinds):
            foot, head = landings(stair)
            if holds(lower, stair.polygon) and holds(upper, stair.polygon) and holds(lower, foot) \
                    and holds(upper, head) and not any(meets(stair.polygon, zone) for zone in taken) \
                    and not any(meets(landing, well) for landing in (foot, head) for well in wells):
                return stair
    return None


def _along_walls(lower: Room, upper: Room, kinds: Sequence[str]) -> Iterator[Stair]:
    for kind, side, flipped in product(kinds, (*sides_of(lower), *sides_of(upper)), (False, True)):
        model, spare = flight(kind, flipped), side.length - CELLS[kind][0] + INNER_WALL
        for along in (0.0, spare, *(STEP * step for step in range(1, int(spare / STEP)))) if spare >= 0 else ():
            pose = Pose(side.heading, *side.at(along))
            polygon, bottom, top = (rounded(pose.apply(points)) for points in (model.polygon, model.bottom, model.top))
            yield Stair(lower.id, upper.id, polygon, as_segment(bottom), as_segment(top))
