"""A house as the user has left it: moved pieces are pinned, and deleted ones do not come back."""

import math
from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

from .geometry import bounds, contains, footprint, signed_area
from .model import FIXED_SUPPORTS, House, Item, Point, Room, Vector
from .polygons import distance

GUEST = "yours/"  # Starts the id of an object that the user made, while it stands in as an item.
SUNK = 0.5  # How far below its floor a piece may be pushed and still be on that storey.
RESTING = 0.05  # Between a thing and the top that it stands on.
BY_PARENT = 0.6  # Farther away, a chair no longer belongs to its table.
SHELL_SHARE = 0.7  # An object over more of a room's floor than this is part of the building.
IN_WALL = 0.3


class Pose(NamedTuple):
    position: Vector  # In the plan, with Z from the ground and not from a storey.
    angle: float = 0.0
    tilt: Point = (0.0, 0.0)
    scale: Vector = (1.0, 1.0, 1.0)


def pose_of(house: House, item: Item) -> Pose:
    x, y, z = item.position
    return Pose((x, y, z + house.storeys[house.room(item.room).storey].elevation), item.angle, item.tilt, item.scale)


def edited(house: House, moved: Mapping[str, Pose], deleted: Collection[str]) -> House:
    """Both are by item id."""
    if not moved and not deleted:
        return house
    items = {item.id: _posed(house, item, moved[item.id]) if item.id in moved else item
             for item in house.items if item.id not in deleted}
    for item in list(items.values()):
        if {item.id, item.support, item.parent} & {*moved, *deleted}:
            items[item.id] = _relinked(item, items)
    gone = Counter((item.room, item.kind) for item in house.items if item.id in deleted)
    before, after = (Counter((item.room, item.kind) for item in each) for each in (house.items, items.values()))
    # A piece that was carried to another room is no more to be replaced than one that was deleted.
    changed = [*gone, *(before - after)]
    rooms = []
    for room in house.rooms:
        most = {kind: max(count, after[room.id, kind]) for kind, count in room.most}
        most |= {kind: after[room.id, kind] for room_id, kind in changed if room_id == room.id}
        rooms.append(replace(room, most=tuple(most.items())))
    return replace(house, rooms=tuple(rooms), items=tuple(items.values()))


def pinned(house: House, item_ids: Collection[str], is_pinned: bool = True) -> House:
    return replace(house, items=tuple(replace(item, pinned=is_pinned) if item.id in item_ids else item
                                      for item in house.items))


def families(house: House, item_ids: Collection[str]) -> set[str]:
    """With all that stands on or by them."""
    found = set(item_ids)
    while more := {item.id for item in house.items if found & {item.support, item.parent}} - found:
        found |= more
    return found


def released(house: House, room_ids: Collection[str]) -> House:
    """Refurnishing may move what is pinned in those rooms, and bring back what was deleted."""
    rooms = tuple(replace(room, most=()) if room.id in room_ids else room for room in house.rooms)
    return pinned(replace(house, rooms=rooms), {item.id for item in house.items if item.room in room_ids}, False)


def guest(house: House, name: str, kind: str, pose: Pose, size: Vector, support: str = "floor") -> Item | None:
    """An object of the user's as an item. None if it is in no room, or is rather a wall or a floor."""
    if (room := room_at(house, pose.position)) is None:
        return None
    item = _posed(house, Item(GUEST + name, kind, room.id, (0, 0, 0), size, 0.0, support), pose)
    room = house.room(item.room)
    inner, outer = bounds(footprint(item)), bounds(room.polygon)
    is_inside = all(outer[axis] - IN_WALL < inner[axis] and inner[axis + 2] < outer[axis + 2] + IN_WALL
                    for axis in (0, 1))
    is_small = item.size[0] * item.size[1] < SHELL_SHARE * signed_area(room.polygon)
    return item if is_inside and is_small and item.position[2] < house.storeys[room.storey].height else None


def with_guests(house: House, guests: Iterable[Item]) -> House:
    guests = tuple(guests)
    items = {item.id: item for item in (*house.items, *guests)}
    for item in guests:
        items[item.id] = _relinked(item, items)
    return replace(house, items=tuple(items.values()))


def without_guests(house: House) -> House:
    return replace(house, items=tuple(
        replace(item, support="floor" if item.support.startswith(GUEST) else item.support,
                parent="" if item.parent.startswith(GUEST) else item.parent)
        for item in house.items if not item.id.startswith(GUEST)))


def room_at(house: House, position: Vector) -> Room | None:
    def elevation(room: Room) -> float:
        return house.storeys[room.storey].elevation

    x, y, z = position
    return max((room for room in house.rooms if elevation(room) <= z + SUNK and contains(room.polygon, (x, y))),
               key=elevation, default=None)


def _posed(house: House, item: Item, pose: Pose) -> Item:
    """Out of doors, it still belongs to the room that it came from."""
    x, y, z = pose.position
    width, depth, height = (max(1e-3, round(side * abs(by), 4))
                            for side, by in zip(item.model_size, pose.scale, strict=True))
    # A ceiling lamp is within reach of the floor above.
    room = room_at(house, (x, y, z - SUNK * (item.support == "ceiling"))) or house.room(item.room)
    return replace(item, room=room.id, position=(x, y, round(z - house.storeys[room.storey].elevation, 4)),
                   size=(width, depth, height), angle=pose.angle % 360, tilt=pose.tilt, scale=pose.scale, pinned=True)


def _relinked(item: Item, items: Mapping[str, Item]) -> Item:
    """With what it now stands on and by. What has lost its support stays in the air, as it does in the scene."""
    def leads_here(other: Item | None) -> bool:
        while other and other.id != item.id:
            other = items.get(other.parent if other.support in FIXED_SUPPORTS else other.support)
        return other is not None

    parent = items.get(item.parent)
    if not parent or parent.room != item.room or distance(footprint(item), footprint(parent)) > BY_PARENT:
        item = replace(item, parent="")
    if item.support in ("wall", "ceiling"):
        return item
    hosts = [other for other in items.values() if other.room == item.room and _carries(other, item)
             and not leads_here(other)]
    host = max(hosts, key=lambda other: (other.id == item.support, other.position[2]), default=None)
    return replace(item, support=host.id, parent="") if host else replace(item, support="floor")


def _carries(host: Item, item: Item) -> bool:
    """On its top, or on a board of open shelving."""
    rise = item.position[2] - host.position[2]
    is_level = math.isclose(rise, host.size[2], abs_tol=RESTING) or \
        ((host.form == "open" or host.id == item.support) and rise < host.size[2])
    return rise > RESTING and is_level and contains(footprint(host), item.position[:2])
