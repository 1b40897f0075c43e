"""Takes the furniture that the user pinned into the edited plan."""

from collections.abc import Mapping
from dataclasses import replace

from ..geometry import footprint, item_to_plan
from ..model import FIXED_SUPPORTS, House, Item, Room
from ..polygons import distance_to_edge
from ..shapes.parts import title
from .pose import Pose, motion, rounded
from .stairs import apron, holds, landings, meets
from .walls import SLOPPY

DOOR_APRON, WINDOW_APRON = 0.7, 0.35  # From the middle of the wall.
HEADROOM = 1.3


def with_pinned(house: House, origin: House, olds: Mapping[str, Room]) -> House:
    """A piece moves with a room that was moved whole. `olds` are the origin's rooms, by their ids in `house`."""
    items: list[Item] = []
    for room in house.rooms:
        if old := olds.get(room.id):
            pose = motion(old.polygon, room.polygon) or Pose()
            lift = house.storeys[room.storey].height - origin.storeys[old.storey].height
            kept = {item.id: moved for item in pinned_items(origin.items_in(old.id))
                    if not _troubles(moved := _moved(item, room, pose, lift), house) - _troubles(item, origin)}
            while fallen := [item for item in kept.values()
                             if item.support not in (*FIXED_SUPPORTS, *kept)]:
                del kept[fallen[0].id]
            items += [item if item.parent in kept else replace(item, parent="") for item in kept.values()]
    ids = {item.id for item in items}
    lost = sorted({title(item.kind).lower() for item in origin.items if item.pinned and item.id not in ids})
    notes = (f"The changed plan no longer holds what you placed: {', '.join(lost)}.",) if lost else ()
    return replace(house, items=tuple(items), notes=house.notes + notes)


def pinned_items(items: tuple[Item, ...]) -> list[Item]:
    """With what they stand on, and what stands on them or moves with them."""
    ids = {item.id for item in items if item.pinned}
    while more := ({item.id for item in items if item.support in ids or item.parent in ids}
                   | {item.support for item in items if item.id in ids} - {*FIXED_SUPPORTS}) - ids:
        ids |= more
    return [item for item in items if item.id in ids]


def _moved(item: Item, room: Room, pose: Pose, lift: float) -> Item:
    if pose != Pose():
        ((x, y),) = rounded(pose.apply((item.position[:2],)))
        item = replace(item, position=(x, y, item.position[2]), angle=round(item.angle + pose.angle, 3) % 360)
    x, y, z = item.position
    return replace(item, room=room.id, position=(x, y, z + lift * (item.support == "ceiling")))


def _troubles(item: Item, house: House) -> set[str]:
    """What the user did on purpose stays; only a trouble that the edit has caused counts."""
    room, base, (width, depth, height) = house.room(item.room), footprint(item), item.size
    bottom, top = item.position[2], item.position[2] + height
    troubles = set()
    if not holds(room, base, 0.01) or top > house.storeys[room.storey].height + 0.01:
        troubles.add("outside")
    if item.support == "wall" and any(distance_to_edge(item_to_plan(item, (x, depth / 2)), room.polygon) > SLOPPY
                                      for x in (-width / 2, width / 2)):
        troubles.add("unheld")
    for each in house.openings_of(room.id):
        is_window = each.kind == "window"
        reach = WINDOW_APRON if is_window or item.support == "wall" else DOOR_APRON
        lowest = each.sill if item.support == "wall" else max(each.sill + 0.4, HEADROOM) if is_window else SLOPPY
        if top > lowest and bottom < each.sill + each.height and meets(base, apron(each.segment, reach, reach)):
            troubles.add(each.id)
    if any(meets(shape, base) for stair in house.stairs if room.id in (stair.lower, stair.upper)
           for shape in (stair.polygon, landings(stair)[room.id == stair.upper])):
        troubles.add("stairs")
    return troubles
