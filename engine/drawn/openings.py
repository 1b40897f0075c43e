"""Attaches each drawn opening to the nearest wall."""

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import combinations

from ..geometry import bounds, midpoint
from ..model import INNER_WALL, OUTER_WALL, House, Opening, Point
from ..plan.faults import DEEPEST_WALL
from ..polygons import direction, distance_to_edge, rotated, turn_between
from ..rects import grown, overlap
from .drawing import NOUNS, DrawnOpening, Fault
from .pose import SAME, is_same
from .storeys import storeys_at
from .walls import SLOPPY, Side, Stretch, facing, is_outdoor, neighbours, sides_of, walls_for

REACH = 0.75  # From the middle of an opening to its wall.
ASKEW = 0.3  # A wall at right angles to an opening counts as this much further away.
SMALLEST = 0.1


def attach(drawn: DrawnOpening, house: House) -> Opening | Fault:
    """Its id is its key."""
    def fault(text: str) -> Fault:
        return Fault(f'The {NOUNS[drawn.kind]} "{drawn.key}" {text}.', (drawn.key,))

    width = math.dist(*drawn.segment)
    if min(width, drawn.top - drawn.bottom) < SMALLEST:
        return fault("is too small, or lies on its side")
    side = _nearest_side(drawn, house)
    if side is None:
        return fault("is on no wall")
    # The walls at its two ends may have taken their thickness from the room.
    if width > side.length + INNER_WALL + SAME:
        return fault(f"is {width:.2f} m wide, wider than its wall of {side.length:.2f} m")
    middle = side.own(midpoint(drawn.segment))[0]
    low, high = middle - width / 2, middle + width / 2
    stretch = next((stretch for stretch in walls_for(drawn.kind, side.room, house)
                    if stretch.side == side and stretch.low - SLOPPY <= low and high <= stretch.high + SLOPPY), None)
    if stretch is None:
        others = [each for room in neighbours(side.room, house.rooms) for each in sides_of(room)]
        is_met = any(face.low - OUTER_WALL < high and low < face.high + OUTER_WALL for face in facing(side, others)) \
            or any(distance_to_edge(side.at(end), each.room.polygon) < OUTER_WALL for each in others
                   for end in (max(low, 0.0), min(high, side.length)))
        return fault("is at a T-junction, where another wall meets its own" if is_met
                     else "runs past the corner of its wall")
    width = min(width, stretch.length)
    low = max(stretch.low, min(low, stretch.high - width))
    return _in_wall(drawn, stretch, low, low + width, house)


def as_it_was(drawn: DrawnOpening, house: House, origin: House, unchanged: Collection[str]) -> Opening | None:
    """The opening of the origin, if neither it nor a room near it has changed. Rooms have their ids in both."""
    old = next((opening for opening in origin.openings if opening.id == drawn.id), None)
    if old is None or old.kind != drawn.kind or not all(room in unchanged for room in old.rooms):
        return None
    storey, around = house.room(old.rooms[0]).storey, grown(bounds(old.segment), DEEPEST_WALL)
    bottom = house.storeys[storey].elevation + old.sill
    if not is_same((*old.segment, (bottom, bottom + old.height)), (*drawn.segment, (drawn.bottom, drawn.top))) \
            or any(room.storey == storey and room.id not in unchanged and overlap(around, bounds(room.polygon))
                   for room in house.rooms):
        return None
    swing = drawn.swing
    into = min(old.rooms, key=lambda room: distance_to_edge(swing, house.room(room).polygon)) if swing else ""
    is_turned = swing and _is_left(old, swing) != swings_left(old, origin)
    return replace(old, form=drawn.form, swing=into if is_turned else old.swing)


def swings_left(door: Opening, house: House) -> bool:
    """Whether its leaf turns to the left, as seen from the hinge along the shut door."""
    middle, heading = midpoint(door.segment), direction(door.segment)

    def distance(side: Side) -> float:
        return _distance(side, middle) + abs(_sine(side, heading))

    return turn_between(min(sides_of(house.room(door.swings_into)), key=distance).heading, heading) < 90


def clashes(openings: Sequence[Opening]) -> Iterator[tuple[Opening, Opening]]:
    for a, b in combinations(openings, 2):
        if set(a.rooms) & set(b.rooms) and min(a.sill + a.height, b.sill + b.height) > max(a.sill, b.sill):
            turn = -direction(a.segment)
            (start, line), (end, _) = rotated(a.segment, turn)
            (low, y0), (high, y1) = sorted(rotated(b.segment, turn))
            if min(end, high) - max(start, low) > SLOPPY and max(abs(y0 - line), abs(y1 - line)) < OUTER_WALL:
                yield a, b


def _is_left(door: Opening, point: Point) -> bool:
    (ax, ay), (bx, by) = door.segment
    return (bx - ax) * (point[1] - ay) > (by - ay) * (point[0] - ax)


def _sine(side: Side, heading: float) -> float:
    return math.sin(math.radians(side.heading - heading))


def _distance(side: Side, point: Point) -> float:
    along, out = side.own(point)
    return math.hypot(max(0.0, -along, along - side.length), out)


def _nearest_side(drawn: DrawnOpening, house: House) -> Side | None:
    middle, heading = midpoint(drawn.segment), direction(drawn.segment)
    storeys, around = storeys_at(house, drawn.bottom), grown((*middle, *middle), REACH)
    sides = [side for room in house.rooms if room.storey in storeys and overlap(around, bounds(room.polygon))
             and not (drawn.kind == "window" and is_outdoor(room))
             for side in sides_of(room) if _distance(side, middle) <= REACH]
    return min(sides, key=lambda side: round(_distance(side, middle) + ASKEW * abs(_sine(side, heading)), 3),
               default=None)


def _in_wall(drawn: DrawnOpening, stretch: Stretch, low: float, high: float, house: House) -> Opening:
    side, storey = stretch.side, house.storeys[stretch.side.room.storey]
    (first, hinge_out), (second, latch_out) = map(side.own, drawn.segment)
    segment = stretch.segment(low, high) if first <= second else stretch.segment(high, low)
    height = min(drawn.top - drawn.bottom, storey.height)
    sill = max(0.0, min(drawn.bottom - storey.elevation, storey.height - height))
    if drawn.kind == "door" or (drawn.kind == "open" and sill < OUTER_WALL):
        sill = 0.0
    rooms, swing = stretch.rooms, ""
    if stretch.beyond and is_outdoor(side.room):
        rooms = rooms[::-1]
    if drawn.swing and stretch.beyond:
        swing = stretch.rooms[side.own(drawn.swing)[1] > (hinge_out + latch_out) / 2]
    return Opening(drawn.key, drawn.kind, rooms, segment, round(sill, 3), round(height, 3), swing, drawn.form)
