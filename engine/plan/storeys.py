"""Which rooms lie on which storey, and how large a storey is. A size that cannot hold the rooms is refused here."""

import math
from collections import Counter
from dataclasses import replace
from typing import NamedTuple

from ..brief import Brief, Building, WantedRoom
from ..errors import DescriptionError
from ..geometry import signed_area
from ..presets import read_preset
from ..remembered import remembered
from ..rooms import RoomType, room_labels_of, room_type
from .areas import WALLS, circulation
from .footprint import NOTCHED, inner_outline, inner_size
from .sizes import type_in_house

# Rooms' areas over their usual ones: below this, spare rooms are dropped (with one storey, and with more),
CRAMPED = (0.76, 0.86)
AMPLE = 1.3  # and above this, rooms are added.
ROOMIEST = 3.0
SMALL_STOREY = 55.0  # The rooms that one storey may have before some are sent to another.


class Allotment(NamedTuple):
    brief: Brief  # With a storey for each room, and the rooms that were dropped or added.
    storeys: int
    floor: float | None  # One storey's area, to the middles of its outer walls. None: what the rooms make it.


@remembered(16)
def allot(brief: Brief) -> Allotment:
    indoors = [room for room in brief.rooms if not room_type(room.type).is_outdoor]
    count = _storey_count(brief, len(indoors))
    given = _given_floor(brief.building, count, indoors)
    floors = _share(indoors, brief, count, given)
    while given and (spare := _spare_room(floors, indoors, brief, given)):
        indoors.remove(spare)
        floors = _share(indoors, brief, count, given)
    least = read_preset("house")["size"]["least_floor"][brief.building.shape or "rectangle"][count > 1]
    needed = max(_load(rooms, indoors, count, 0.0) for rooms in floors)
    if given and max(needed, 0.8 * least) > given:
        raise DescriptionError(_too_small(brief.building, max(needed, 0.8 * least), given, count))
    building = brief.building
    usual = max(_load(rooms, indoors, count, building.roominess) for rooms in floors)
    is_set = count > 1 or building.width or building.depth or usual < least or building.roominess != 1
    floor = given or (max(usual, least) if is_set else None)
    if floor and len(brief.rooms) > 1:
        _fill(floors, brief, floor)
    placed = [replace(room, storey=storey) for storey, rooms in enumerate(floors) for room in rooms]
    outdoors = [room for room in brief.rooms if room_type(room.type).is_outdoor]
    return Allotment(replace(brief, rooms=(*placed, *outdoors)), count, floor)


def _storey_count(brief: Brief, rooms: int) -> int:
    named = [(room, 2 if room.upstairs or room.storey == -1 else (room.storey or 0) + 1) for room in brief.rooms]
    room, least = max(named, key=lambda entry: entry[1])
    stated = brief.building.storeys
    if stated and stated < least:
        raise DescriptionError(f"The {room_type(room.type).label.lower()} cannot lie on storey {least} of a house "
                               f"with {stated} storey{'s' * (stated > 1)}.")
    usual: int = 1 + sum(rooms > limit for limit in read_preset("house")["size"]["storeys_above"])
    count = stated or max(least, usual)
    if count > 1 and brief.hallway is False:
        raise DescriptionError(f"A house with {count} storeys needs a hallway for its stairs.")
    return count


def _given_floor(building: Building, storeys: int, rooms: list[WantedRoom]) -> float | None:
    if building.outline:
        return signed_area(inner_outline(building.outline))
    width, depth = inner_size(building)
    garages = math.fsum(type_in_house(room, rooms).area.usual for room in rooms if room_type(room.type).drive)
    by_area = building.area and (building.area + garages) * WALLS / storeys
    if not (width and depth):
        return by_area
    by_size = width * depth * (1.0 if building.shape in ("", "rectangle") else NOTCHED)
    if by_area and not 0.91 < by_size / by_area < 1.09:
        raise DescriptionError(f"A house of {building.width:g} by {building.depth:g} m has about "
                               f"{by_size * storeys / WALLS:.0f} m² of floor, not {building.area:.0f} m².")
    return by_size


def _too_small(building: Building, needed: float, given: float, storeys: int) -> str:
    has = building.area or given * storeys / WALLS
    return (f"This house needs at least {math.ceil(has * needed / given)} m² of floor, and the description gives it "
            f"{has:.0f} m². Make it larger, or ask for fewer rooms.")


def _area(room: WantedRoom, house: list[WantedRoom], scale: float = 1.0) -> float:
    kind = type_in_house(room, house)
    return (kind.area.usual if room.size.is_closed else max(kind.tight[0], scale * kind.area.usual)) * WALLS


def _load(rooms: list[WantedRoom], house: list[WantedRoom], storeys: int, scale: float = 1.0) -> float:
    """The floor that a storey needs with its rooms at that share of their usual areas, but no less than tight."""
    area = math.fsum(_area(room, house, scale) for room in rooms)
    return area + circulation(area, len(rooms), storeys)


def _spare_room(
    floors: list[list[WantedRoom]], house: list[WantedRoom], brief: Brief, floor: float
) -> WantedRoom | None:
    """The room that a cramped storey can best do without. The last bedroom and bathroom stay."""
    named = {room for demand in brief.demands for room in demand.relation[1:3]}
    named |= {room.id for room in house if room.wanted or room.size.sentence}
    purposes = Counter(kind.purpose for room in house if (kind := room_type(room.type)).private)
    for name in read_preset("house")["size"]["spare"]:
        kind = room_type(name)
        scale = 0.55 if kind.is_passage and len(floors) > 1 else CRAMPED[len(floors) > 1]
        for rooms in floors:
            spare = [room for room in rooms if room.type == name and room.optional and room.id not in named]
            if (
                spare
                and _load(rooms, house, len(floors), scale) > floor
                and (purposes[kind.purpose] > 1 or not kind.private)
            ):
                return spare[-1]
    return None


def _share(rooms: list[WantedRoom], brief: Brief, count: int, floor: float | None) -> list[list[WantedRoom]]:
    """Living goes down and sleeping up, as far as that leaves the storeys about equally full."""
    if count == 1:
        return [list(rooms)]
    floors: list[list[WantedRoom]] = [[] for _ in range(count)]
    areas = {room.id: _area(room, rooms) for room in rooms}
    even = max(math.fsum(areas.values()) / count, 0.7 * floor if floor else SMALL_STOREY)
    loads = [0.0] * count
    corners = {
        demand.relation.room: [demand.relation.sides]
        for demand in brief.demands
        if demand.wanted and len(demand.relation.sides) > 1
    }

    def cost(group: list[WantedRoom], storey: int) -> float:
        load = loads[storey] + math.fsum(areas[room.id] for room in group)
        kinds = [room_type(room.type) for room in group]
        if all(kind.name == "bathroom" for kind in kinds):
            here = Counter(room_type(room.type).is_bedroom or room.type for room in floors[storey])
            return -here[True] / (0.5 + here["bathroom"]) + 0.1 * load / even
        wanted = {kind.storey for kind in kinds} - {"any"}
        misplaced = ("ground" in wanted and storey > 0) * (1.5 + 0.1 * storey) + (
            "upper" in wanted and storey == 0
        ) * 0.45
        taken = {corner for room in floors[storey] for corner in corners.get(room.id, ())}
        return (
            load / even + misplaced + 9 * any(corner in taken for room in group for corner in corners.get(room.id, ()))
        )

    groups = _groups(rooms, brief, count)
    for group, storeys in sorted(
        groups, key=lambda entry: (len(entry[1]) > 1, _turn(entry[0]), -areas[entry[0][0].id])
    ):
        storey = min(storeys, key=lambda storey: cost(group, storey))
        floors[storey] += group
        loads[storey] += math.fsum(areas[room.id] for room in group)
    return [[room for room in rooms if room in floor] for floor in floors]


def _turn(group: list[WantedRoom]) -> int:
    """Rooms with a preference choose first, and bathrooms follow the bedrooms."""
    kind = room_type(group[0].type)
    return {"ground": 0, "upper": 2 if kind.wet else 1, "any": 3}[kind.storey]


def _groups(rooms: list[WantedRoom], brief: Brief, count: int) -> list[tuple[list[WantedRoom], list[int]]]:
    """Rooms that must share a storey, and the storeys that they may share."""
    group_of = {room.id: [room] for room in rooms}
    pairs = [demand.relation[1:3] for demand in brief.demands if demand.wanted and demand.relation.kind != "larger"]
    for room in rooms:
        ways = room_type(room.type).reached_from
        home = next((other for other in rooms if ways.get(other.type, 1) == 0), None)
        if home and ways.get("passage", 9) > 2 and room.storey is None and not room.upstairs \
                and not any(room.id in pair for pair in pairs):
            pairs.append((room.id, home.id))  # A pantry goes with its kitchen.
    for a, b in pairs:
        if a in group_of and b in group_of and group_of[a] is not group_of[b]:
            merged = group_of[b] + group_of[a]
            group_of.update(dict.fromkeys((room.id for room in merged), merged))
    found = []
    for group in {id(group): group for group in group_of.values()}.values():
        storeys = [storey for storey in range(count) if all(_may_lie(room, storey, count) for room in group)]
        if not storeys:
            names = " and the ".join(room_labels_of(brief.rooms)[room.id].lower() for room in group)
            raise DescriptionError(f"No storey suits the {names}: rooms that touch share a storey, and the entrance "
                                   f"and a garage are on the ground.")
        found.append((group, storeys))
    return found


def _may_lie(room: WantedRoom, storey: int, count: int) -> bool:
    kind: RoomType = room_type(room.type)
    if storey and (kind.is_passage or kind.drive):
        return False
    return (room.storey is None or room.storey % count == storey) and (storey > 0 or not room.upstairs)


def _fill(floors: list[list[WantedRoom]], brief: Brief, floor: float) -> None:
    """Add what nobody asked for, but such a home would have, to the storeys that are short of rooms."""
    size, most = read_preset("house")["size"], read_preset("house")["limits"]["rooms"]
    house = [room for rooms in floors for room in rooms]

    def add(rooms: list[WantedRoom], name: str, scale: float) -> bool:
        taken = {room.id for room in house}
        room_id = next(found for number in range(1, most + 3) if (found := name if number == 1 else f"{name}_{number}")
                       not in taken and f"{found}_1" not in taken)
        room = WantedRoom(room_id, name, optional=True)
        if (
            name in brief.counted
            or len(house) > most
            or _load([*rooms, room], house, len(floors), scale if rooms else 0.0) > floor
        ):
            return False
        rooms.append(room)
        house.append(room)
        return True

    for storey, rooms in enumerate(floors):
        here = {room.type for room in rooms}
        if "bathroom" not in here and any(room_type(name).is_bedroom for name in here):
            add(rooms, "bathroom", 0.8)
        elif len(floors) > 1 and not storey and not here & {"bathroom", "wc"}:
            add(rooms, "wc", 0.8)
    full: set[int] = set()
    while short := [storey for storey, rooms in enumerate(floors)
                    if storey not in full and _load(rooms, house, len(floors), AMPLE) < floor]:
        storey = min(short, key=lambda storey: _load(floors[storey], house, len(floors)))
        counts = Counter(room.type for room in house)
        names = [name for name in size["fill_upper" if storey else "fill_ground"] if not counts[name]]
        if _load(floors[storey], house, len(floors), 1.8) < floor:
            names += sorted(size["again"], key=counts.__getitem__)
        if not any(add(floors[storey], name, 1.05) for name in names):
            full.add(storey)
    for storey, rooms in enumerate(floors):
        if not rooms or _load(rooms, house, len(floors), ROOMIEST) < floor:
            raise DescriptionError(f"Storey {storey + 1} has {floor / WALLS:.0f} m² of floor and only {len(rooms)} "
                                   f"rooms to fill it. Ask for more rooms, fewer storeys or a smaller house.")
