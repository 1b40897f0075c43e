"""Places for a new room, door, window or opening."""

import math
from collections.abc import Sequence

from ..furnish.outline import main_angle
from ..geometry import bounds, corners, signed_area
from ..model import AUTO, House, Opening, Polygon, Room, Segment
from ..plan.doors import JAMB
from ..plan.faults import floors_overlap
from ..polygons import rotated
from ..presets import read_preset
from ..rects import around, sides
from ..rooms import room_type
from .access import entrances, links
from .stairs import DOORWAY
from .walls import Span, Stretch, is_outdoor, walls_for, without

NEW_ROOM = (4.0, 3.0)
ARCHWAY = (1.4, 2.15)
OUTER_DOOR = 0.95
PIER = 0.25  # The least wall between a window and a corner or another opening.
SLIMMEST = {"door": 0.65, "window": 0.5, "open": 0.7}


def room_size(type_name: str) -> tuple[float, float]:
    """Width and depth, in half metres so that Blender's grid serves, and with the walls that it will give up."""
    if type_name == AUTO:
        return NEW_ROOM
    kind = room_type(type_name)
    depth = math.ceil(2 * max(kind.width + 0.1, kind.drive, 4.0 * (kind.area[2] > 8 * kind.area[1]))) / 2
    return max(math.ceil(2 * (kind.width + 0.1)), round(2 * kind.area[1] / depth + 0.4)) / 2, depth


def beside(floors: Sequence[Polygon], width: float, depth: float) -> Polygon:
    """Edge to edge with the first of the floors that has a free side, where the plan stays most compact."""
    for floor in floors:
        angle = main_angle(floor)
        left, front, right, back = bounds(rotated(floor, -angle))
        whole = bounds(point for other in floors for point in rotated(other, -angle))
        places = ((right, front), (left, back), (left - width, front), (left, front - depth), (right, back - depth),
                  (right - width, back), (left - width, back - depth), (right - width, front - depth))
        boxes = [(x, y, x + width, y + depth) for x, y in places]
        for box in sorted(boxes, key=lambda box: round(sum(sides(around([whole, box]))), 2) * (len(floors) > 1)):
            outline = rotated(corners(box), angle)
            if not any(floors_overlap(outline, other) for other in floors):
                return outline
    _, front, right, _ = bounds(point for floor in floors for point in floor)
    return corners((right, front, right + width, front + depth))


def free_spans(stretch: Stretch, house: House, margin: float) -> list[Span]:
    """The parts that no opening or stair takes, the longest first."""
    side, own = stretch.side, set(stretch.rooms)
    shapes: list[tuple[Polygon, float]] = [(each.segment, stretch.thickness + 0.15) for each in house.openings
                                           if own & set(each.rooms)]
    shapes += [(stair.polygon, stretch.thickness + DOORWAY) for stair in house.stairs
               if own & {stair.lower, stair.upper}]
    taken = []
    for shape, reach in shapes:
        low, front, high, back = bounds(map(side.own, shape))
        if front < reach and back > -reach:
            taken.append((low - margin, high + margin))
    return sorted(without([(stretch.low + margin, stretch.high - margin)], taken), key=lambda span: span[0] - span[1])


def opening_on(stretch: Stretch, kind: str, house: House) -> Opening | None:
    """A door near a corner, where it leaves the most wall for furniture, and any other in the middle."""
    width, sill, height = _measures(stretch, kind)
    spans = free_spans(stretch, house, PIER if kind == "window" else JAMB)
    if not spans or spans[0][1] - spans[0][0] < SLIMMEST[kind]:
        return None
    low, high = spans[0]
    width, rooms = min(width, high - low), stretch.rooms
    ends = (low + high - width) / 2, (low + high + width) / 2
    if kind == "door":
        ends = (low, low + width) if low <= stretch.side.length - high else (high, high - width)
    is_glazed = kind == "door" and stretch.beyond is not None and is_outdoor(stretch.beyond)
    ceiling = house.storeys[stretch.side.room.storey].height
    height = min(height, ceiling)
    return Opening("", kind, rooms, stretch.segment(*ends), round(min(sill, ceiling - height), 3), height,
                   form="glazed" * is_glazed)


def suggest(kind: str, rooms: Sequence[Room], house: House) -> Opening | None:
    """On the wall of these rooms that lacks one most."""
    joined, has_entrance = [set(each) for each in links(house)], bool(entrances(house))

    def rank(stretch: Stretch) -> tuple[int, int, float]:
        there = sum(each.kind == kind for each in house.openings_of(stretch.side.room.id))
        free = max((high - low for low, high in free_spans(stretch, house, 0.0)), default=0.0)
        if kind == "window":
            return stretch.beyond is not None, there, -free
        if stretch.beyond:
            return 3 * (set(stretch.rooms) in joined), there, -free
        return 2 + 2 * (has_entrance or kind == "open"), there, -free - 3 * stretch.side.along[0]

    stretches = sorted((stretch for room in rooms for stretch in walls_for(kind, room, house)), key=rank)
    return next((found for stretch in stretches if (found := opening_on(stretch, kind, house))), None)


def loose(kind: str) -> tuple[Segment, float, float]:
    """The segment, sill and height of an opening that has no wall yet."""
    width, sill, height = _usual(kind)
    return ((-width / 2, 0.0), (width / 2, 0.0)), sill, height


def _usual(kind: str) -> tuple[float, float, float]:
    plain = room_type("bedroom")
    if kind == "window" and plain.window:
        return 1.2, plain.window.sill, plain.window.height
    return (ARCHWAY[0], 0.0, ARCHWAY[1]) if kind == "open" else (plain.door, 0.0, read_preset("house")["door_height"])


def _measures(stretch: Stretch, kind: str) -> tuple[float, float, float]:
    room, (width, sill, height) = stretch.side.room, _usual(kind)
    if kind == "door":
        width = min(room_type(each.type).door for each in (room, stretch.beyond)) if stretch.beyond else OUTER_DOOR
    elif kind == "window" and (window := room_type(room.type).window):
        least, most = window.width
        return round(max(least, min(most, window.per_floor * signed_area(room.polygon))), 1), window.sill, window.height
    return width, sill, height
