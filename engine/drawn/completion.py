"""Adds what a plan lacks to be lived in: stairs, a way into every room, and windows if it has none."""

from collections.abc import Iterator
from dataclasses import replace

from ..geometry import signed_area
from ..model import House, Opening, Room
from ..presets import read_preset
from ..rooms import room_type
from .access import entrances, ground_rooms, reached_from
from .purposes import with_types
from .spots import opening_on, suggest
from .stairs import find_stair, rooms_above
from .walls import Stretch, is_outdoor, walls_for

ODD_WAY = 14.0  # The cost of entering a room from one that the presets do not name,
THROUGH_DEAD_END = 20.0  # and from a bathroom or a store.
FLOOR_PER_WINDOW = 16.0  # Square metres.
MOST_WINDOWS = 4


def completed(house: House) -> House:
    """With a type for each room. A new opening's id is empty."""
    # The stairs go by the likely types, and then change what the rooms that they stand in are fit for.
    house = _with_doors(with_types(replace(house, stairs=_with_stairs(with_types(house)).stairs)))
    if any(each.kind == "window" for each in house.openings):
        return house
    for room in house.rooms:
        for _ in range(min(MOST_WINDOWS, 1 + int(signed_area(room.polygon) / FLOOR_PER_WINDOW))):
            window = suggest("window", [room], house) if room_type(room.type).window else None
            if window and len(window.rooms) == 1:
                house = replace(house, openings=(*house.openings, window))
    return house


def _with_stairs(house: House) -> House:
    for storey in sorted({room.storey for room in house.rooms}):
        if not any(house.room(stair.lower).storey == storey for stair in house.stairs):
            pairs = [(room, upper) for room in house.rooms if room.storey == storey
                     for upper in rooms_above(room, house)]
            if stair := find_stair(house, pairs):
                house = replace(house, stairs=(*house.stairs, stair))
    return house


def _with_doors(house: House) -> House:
    """Grows the part that can be reached, by the most usual door each time."""
    walls = {room.id: walls_for("door", room, house) for room in house.rooms}
    # A storey that no stairs reach still has doors between its rooms.
    stranded: set[str] = set()
    while left := [room for reached in (reached_from(entrances(house) | stranded, house),)
                   for room in house.rooms if room.id not in reached]:
        stretches = [stretch for room in left for stretch in walls[room.id]]
        if door := next(_doors(house, stretches, {room.id for room in left}), None):
            house = replace(house, openings=(*house.openings, door))
        else:
            stranded.add(min(left, key=_entry_cost).id)
    return house


def _doors(house: House, stretches: list[Stretch], left: set[str]) -> Iterator[Opening]:
    """The best first: from a room that is reached, and else from outside."""
    ground = ground_rooms(house)
    inner = [(_way_cost(each.side.room, each.beyond) - min(each.length, 2.0), each) for each in stretches
             if each.beyond and each.beyond.id not in left]
    outer = [(_entry_cost(each.side.room) - each.side.along[0], each) for each in stretches
             if not each.beyond and each.side.room.id in ground]
    for options in (inner, outer):
        for _, stretch in sorted(options, key=lambda option: option[0]):
            if door := opening_on(stretch, "door", house):
                yield door


def _entry_cost(room: Room) -> float:
    kind = room_type(room.type)
    return float(read_preset("drawn")["front_door"].get(kind.purpose, ODD_WAY) - kind.needs_outer_wall)


def _way_cost(room: Room, source: Room) -> float:
    kind, through = room_type(room.type), room_type(source.type)
    if kind.is_passage:
        return _entry_cost(source) - ODD_WAY
    usual = kind.reached_from.get("passage" if through.is_passage else through.name, ODD_WAY + 2 * through.private)
    return usual + THROUGH_DEAD_END * through.is_dead_end + ODD_WAY * is_outdoor(source)
