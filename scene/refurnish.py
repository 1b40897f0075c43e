"""Changes the furniture of some rooms of a built house, and leaves every other object as it is."""

from collections.abc import Collection
from dataclasses import replace
from typing import NamedTuple

import bpy
from mathutils import Matrix

from ..engine.furnish.again import kept_items
from ..engine.model import House, Item
from .cutaway import renew_cutaway
from .parenting import anchor, world_matrix
from .remove import remove_house, remove_unused
from .replace import drop_numbers
from .tags import (
    EDITS,
    FINDINGS,
    HOUSE,
    ITEM_ID,
    PART,
    ROOM_ID,
    ROOT,
    hand_over,
    objects_in,
    own_objects,
    room_collections,
    tag,
)

Parts = dict[str, bpy.types.Object]  # By their PART.


class Change(NamedTuple):
    donor: House  # The new house, with only the items that must be built.
    rooms: frozenset[str]
    staying: frozenset[str]  # The ids of items in those rooms whose objects are left as the user has them.
    moves_chimney: bool


def change_between(before: House, after: House, whole_rooms: bool) -> Change:
    differing = set(before.items).symmetric_difference(after.items)
    rooms = frozenset(item.room for item in differing)
    kept = {item for room in before.rooms if room.id in rooms for item in kept_items(before, room)}
    staying = {item for item in after.items if item.room in rooms and (item in kept or not whole_rooms)} - differing
    leaving = {item.id for item in differing}
    # What stands on or by a piece is its child, and goes with it.
    while following := {item for item in staying if leaving & {item.support, item.parent}}:
        staying -= following
        leaving |= {item.id for item in following}
    # A picture or a plant looks as it does by its place among the house's others, and a chimney follows a fireplace.
    kinds = {"fireplace", *(item.kind for item in after.items if item.room in rooms and item not in staying)}
    donor = replace(after, items=tuple(item for item in after.items if item.room in rooms or item.kind in kinds))
    return Change(donor, rooms, frozenset(item.id for item in staying), _hearths(before) != _hearths(after))


def swap_furniture(house: bpy.types.Collection, donor: bpy.types.Collection, change: Change) -> None:
    """`donor` is `change.donor`, newly built. It is removed, and takes the old furniture along."""
    parts, given = ({obj[PART]: obj for obj in own_objects(each)} for each in (house, donor))
    old, new = _furniture(parts, change), _furniture(given, change)
    _disown_copies(house, old)
    _match_doors(parts, donor, change.rooms)
    homes = room_collections(house)
    for obj in new:
        hand_over(obj, homes.get(tag(obj, ROOM_ID), house))
        if obj.parent not in new:
            _adopt(obj, parts, given[ROOT])
        if obj.data:
            obj.data[HOUSE] = house[HOUSE]
    for obj in parts.values():
        if obj.parent in old and obj not in old:  # The user has taken it away from the piece that it followed.
            _put_under(obj, parts[ROOT], world_matrix(parts[ROOT]))
    for obj in old:
        hand_over(obj, donor)
    data = {obj.data for obj in old if obj.data and tag(obj.data, HOUSE) == house[HOUSE]}
    staying = {obj.data for obj in bpy.data.objects if obj not in old}
    for block in data - staying:
        block[HOUSE] = donor[HOUSE]
    remove_house(donor)
    remove_unused(house[HOUSE])
    anchor(new)
    drop_numbers(new)
    renew_cutaway(house)
    house[FINDINGS] = ""
    # Undo reloads only what has changed, and would leave the house's `all_objects` listing freed objects.
    house[EDITS] = tag(house, EDITS, 0) + 1


def _hearths(house: House) -> list[Item]:
    return [item for item in house.items if item.kind == "fireplace"]


def _furniture(parts: Parts, change: Change) -> list[bpy.types.Object]:
    """With the lights, which go where the lamps are, and the beams, which keep clear of them."""
    def is_swapped(part: str, obj: bpy.types.Object) -> bool:
        if tag(obj, ROOM_ID) not in change.rooms:
            return change.moves_chimney and part.startswith("roof/")
        return obj[ITEM_ID] not in change.staying if tag(obj, ITEM_ID) else part.startswith(("light/", "beams/"))

    return [obj for part, obj in parts.items() if is_swapped(part, obj)]


def _adopt(obj: bpy.types.Object, parts: Parts, donor_root: bpy.types.Object) -> None:
    """Under the house's own twin of its parent, wherever the user has moved that."""
    assert obj.parent is not None
    if twin := parts.get(obj.parent[PART]):
        inverse = obj.matrix_parent_inverse.copy()
        obj.parent = twin
        obj.matrix_parent_inverse = inverse
    else:  # The user has deleted it.
        _put_under(obj, parts[ROOT], world_matrix(donor_root))


def _put_under(obj: bpy.types.Object, root: bpy.types.Object, frame: Matrix) -> None:
    """It gets the pose under the root that it now has in that frame."""
    pose = frame.inverted_safe() @ world_matrix(obj)
    obj.parent = root
    obj.matrix_parent_inverse.identity()
    obj.matrix_basis = pose


def _disown_copies(house: bpy.types.Collection, leaving: list[bpy.types.Object]) -> None:
    """Once its original is gone, a copy that the user made would pass for ours."""
    parts = {obj[PART] for obj in leaving}
    for obj in objects_in(house):
        if obj not in leaving and tag(obj, HOUSE) == house[HOUSE] and tag(obj, PART) in parts:
            del obj[PART]


def _match_doors(parts: Parts, donor: bpy.types.Collection, rooms: Collection[str]) -> None:
    """A door stands open only where the furniture lets it."""
    for leaf in own_objects(donor):
        if leaf[PART].startswith("leaf/") and tag(leaf, ROOM_ID) in rooms and leaf[PART] in parts:
            parts[leaf[PART]].rotation_euler = leaf.rotation_euler
