"""Every relation that holds in a finished house, stated or not.

A relation of furniture has a stance for its kind, and an item kind for its `other`.
"""

import math
from collections.abc import Iterator
from itertools import combinations

from ..brief import Relation
from ..furnish.bays import bay_of
from ..furnish.inventory import piece_of
from ..furnish.stance import stances
from ..geometry import SIDES, Rect, bounds, signed_area
from ..model import House, Room
from ..plan.areas import usual_area
from ..plan.footprint import shape_of
from ..presets import read_preset
from ..rects import area, around, centre, common_area, gap, grown, rectangles, strip, uncovered
from ..rooms import HALLWAY, room_labels, room_type

ROOM_KINDS = ("at", "corner", "beside", "adjacent", "large", "small", "shaped")
ACROSS_WALL, ACROSS_HALLWAY = 0.2, 1.45


def traits(house: House) -> frozenset[Relation]:
    rooms = _main_rooms(house)
    return furniture_traits(house).union(_places(house, rooms) if len(rooms) > 1 else (), _sizes(rooms))


def furniture_traits(house: House) -> frozenset[Relation]:
    return frozenset(found for room in _main_rooms(house) for found in _furniture(house, room))


def prior_name(trait: Relation) -> str:
    return "furniture" if trait.kind not in ROOM_KINDS else "two_sides" if len(trait.sides) > 1 else trait.kind


def in_words(trait: Relation, house: House) -> str:
    names = {room: label if label.isupper() else label.lower() for room, label in room_labels(house).items()}
    sides = [SIDES[side] for side in sorted(trait.sides, key=lambda side: -(side % 2))]
    pattern = read_preset("learning")["words"]["two_sides" if len(sides) > 1 else trait.kind]
    pattern = pattern if isinstance(pattern, str) else pattern[sides[0] if sides else trait.other]
    other = names.get(trait.other, "") if trait.kind in ROOM_KINDS else trait.other.replace("_", " ")
    return str(pattern.format(room=names.get(trait.room, trait.room), other=other, side=" ".join(sides)))


def _main_rooms(house: House) -> list[Room]:
    return [room for room in house.rooms if room.type != HALLWAY and not room_type(room.type).is_outdoor]


def _places(house: House, rooms: list[Room]) -> Iterator[Relation]:
    floors = {room.id: rectangles(room.polygon) for room in house.rooms}
    boxes = {room.id: bounds(room.polygon) for room in rooms}
    for room in rooms:
        storey = [
            rect
            for other in house.rooms
            if other.storey == room.storey and not room_type(other.type).is_outdoor
            for rect in floors[other.id]
        ]
        sides = [side for side in range(4) if _is_at(floors[room.id], side, storey)]
        yield from (Relation("at", room.id, sides=(side,)) for side in sides)
        for pair in combinations(sides, 2):
            if pair[0] % 2 != pair[1] % 2:
                yield Relation("at", room.id, sides=pair)
                yield from (Relation("corner", room.id, sides=(side,)) for side in pair)
    ground = [
        rect
        for room in house.rooms
        if not room.storey and not room_type(room.type).is_outdoor
        for rect in floors[room.id]
    ]
    notches = [notch for notch in uncovered(around(ground), [grown(rect, 0.06) for rect in ground]) if area(notch) > 1]
    if shape := shape_of(around(ground), notches, bold=False):
        yield Relation("shaped", "", shape)
    for a, b in combinations(rooms, 2):
        for side in range(4) if a.storey == b.storey and gap(boxes[a.id], boxes[b.id]) < ACROSS_HALLWAY else ():
            if _met(floors[b.id], side, ACROSS_HALLWAY, floors[a.id]) > 0.1:
                yield Relation.between(a.id, b.id, (side,))
                if _met(floors[b.id], side, ACROSS_WALL, floors[a.id]) > 0.045:
                    yield Relation.between(a.id, b.id)


def _met(rects: list[Rect], side: int, reach: float, others: list[Rect]) -> float:
    """The area of `others` that lies within `reach` of one side of `rects`."""
    return math.fsum(common_area(strip(rect, side, reach), other) for rect in rects for other in others)


def _is_at(rects: list[Rect], side: int, storey: list[Rect]) -> bool:
    """It has a metre of outer wall on that side, and lies in that half of the storey."""
    axis = side % 2
    wall = math.fsum(rect[3 - axis] - rect[1 - axis] for rect in rects)
    beyond = [strip(rect, side, ACROSS_WALL) for rect in rects]
    indoors = _met(beyond, side, 0.01, [grown(rect, 0.05) for rect in storey]) / 0.01
    offset = (centre(around(rects))[axis] - centre(around(storey))[axis]) * (1 if side >= 2 else -1)
    return wall - indoors >= 0.9 and offset >= -0.05


def _sizes(rooms: list[Room]) -> Iterator[Relation]:
    limits = read_preset("learning")
    types = tuple(room_type(room.type) for room in rooms)
    for room, kind in zip(rooms, types, strict=True):
        share = signed_area(room.polygon) / usual_area(kind, types).usual
        if not limits["small"] <= share <= limits["large"]:
            yield Relation("large" if share > 1 else "small", room.id)


def _furniture(house: House, room: Room) -> Iterator[Relation]:
    watched = read_preset("learning")["furniture"]
    items = [item for item in house.items_in(room.id) if item.kind in watched]
    if not items:
        return
    bay = bay_of(house, room)
    for item in items:
        yield from (Relation(stance, room.id, item.kind) for stance in stances(piece_of(item, bay), bay)
                    if stance in watched[item.kind])
