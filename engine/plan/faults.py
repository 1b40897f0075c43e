"""What makes a plan that the user brings unfit to be furnished. The roughness of a real drawing does not."""

import math
from collections.abc import Collection, Iterable, Iterator
from difflib import get_close_matches
from itertools import combinations, pairwise

from ..errors import DocumentError
from ..geometry import bounds, contains, edges, midpoint
from ..items import item_kinds
from ..model import AUTO, House, Opening, Polygon, Room
from ..polygons import crosses_itself, direction, distance_to_edge, rotated, turn_between
from ..rects import common, overlap
from ..rooms import room_types

DEEPEST_WALL = 0.8  # From an opening to a room that it serves.
JUST_OUTSIDE = 0.35
MOST_SKEW = 20.0  # Degrees between an opening and its wall.
MOST_OVERLAP = 0.03  # Two rooms may share a sliver this wide.
SCAN_LINES = 40
LONGEST, MOST_CORNERS, MOST_ROOMS = 200.0, 500, 2000
HEIGHTS = (1.5, 30.0)
MOST_SAID = 5


def check_plan(house: House) -> None:
    if faults := list(plan_faults(house)):
        more = f" There are {len(faults) - MOST_SAID} more faults." if len(faults) > MOST_SAID else ""
        raise DocumentError(" ".join(faults[:MOST_SAID]) + more)


def plan_faults(house: House) -> Iterator[str]:
    if len(house.rooms) > MOST_ROOMS:
        yield f"The plan has {len(house.rooms)} rooms, and the most is {MOST_ROOMS}."
        return
    if faults := [f'The room "{room.id}" {fault}' for room in house.rooms for fault in room_faults(house, room)]:
        yield from faults
        return
    yield from (f'The rooms "{a.id}" and "{b.id}" overlap.' for a, b in overlapping(house.rooms))
    rooms = {room.id: room for room in house.rooms}
    for opening in house.openings:
        name = "opening" if opening.kind == "open" else opening.kind
        yield from (f'The {name} "{opening.id}" is on no wall of the room "{room_id}".'
                    for room_id in opening.rooms if not _is_on_wall(opening, rooms[room_id]))


def overlapping(rooms: Iterable[Room]) -> Iterator[tuple[Room, Room]]:
    for (a, a_box), (b, b_box) in combinations([(room, bounds(room.polygon)) for room in rooms], 2):
        if a.storey == b.storey and overlap(a_box, b_box) and floors_overlap(a.polygon, b.polygon):
            yield a, b


def room_faults(house: House, room: Room) -> Iterator[str]:
    if room.type != AUTO and room.type not in room_types():
        yield f'has the unknown type "{room.type}".{_advice(room.type, room_types())}'
    for wish in room.wanted:
        if wish.kind not in item_kinds():
            yield f'wants the unknown item kind "{wish.kind}".{_advice(wish.kind, item_kinds())}'
    left, front, right, back = bounds(room.polygon)
    height = house.storeys[room.storey].height
    if (length := max(right - left, back - front)) > LONGEST:
        yield f"is {length:g} m long, and the most is {LONGEST:g} m. Is the plan in metres?"
    elif not HEIGHTS[0] <= height <= HEIGHTS[1]:
        yield f"is {height:g} m high, which is not from {HEIGHTS[0]:g} to {HEIGHTS[1]:g} m."
    if len(room.polygon) > MOST_CORNERS:
        yield f"has {len(room.polygon)} corners, and the most is {MOST_CORNERS}."
    elif crosses_itself(room.polygon):
        yield "has a polygon that crosses itself."


def _advice(word: str, known: Collection[str]) -> str:
    near = get_close_matches(word.lower().replace(" ", "_"), list(known), 1)
    return f' Did you mean "{near[0]}"?' if near else ""


def _is_on_wall(opening: Opening, room: Room) -> bool:
    """Some wall runs beside it for a part of its length, or it is just outside the room, as around a column."""
    reach = DEEPEST_WALL if opening.kind == "open" else JUST_OUTSIDE
    if distance_to_edge(midpoint(opening.segment), room.polygon) < reach \
            and (opening.kind == "open" or not any(contains(room.polygon, end) for end in opening.segment)):
        return True
    turn = direction(opening.segment)
    (start, line), (end, _) = rotated(opening.segment, -turn)
    return any(
        turn_between(2 * direction(edge), 0.0) < 2 * MOST_SKEW
        and min(end, max(a, b)) - max(start, min(a, b)) > 0.02
        and min(abs(y0 - line), abs(y1 - line), abs((y0 + y1) / 2 - line)) < DEEPEST_WALL
        for edge in edges(rotated(room.polygon, -turn))
        for (a, y0), (b, y1) in (edge,)
    )


def floors_overlap(a: Polygon, b: Polygon) -> bool:
    """By more than a sliver, as lines across both of them find it."""
    if not overlap(bounds(a), bounds(b)):
        return False
    _, front, _, back = common(bounds(a), bounds(b))
    levels = sorted({front, back, *(y for _, y in a + b if front < y < back),
                     *(front + (back - front) * line / SCAN_LINES for line in range(SCAN_LINES))})
    shared = math.fsum((high - low) * max(0.0, min(a1, b1) - max(a0, b0)) for low, high in pairwise(levels)
                       for a0, a1 in _spans(a, (low + high) / 2) for b0, b1 in _spans(b, (low + high) / 2))
    left, _, right, _ = common(bounds(a), bounds(b))
    return shared > MOST_OVERLAP * math.hypot(right - left, back - front)


def _spans(polygon: Polygon, y: float) -> list[tuple[float, float]]:
    xs = sorted(ax + (y - ay) * (bx - ax) / (by - ay) for (ax, ay), (bx, by) in edges(polygon) if (ay > y) != (by > y))
    return list(zip(xs[::2], xs[1::2], strict=True))
