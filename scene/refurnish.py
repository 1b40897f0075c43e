"""Changes the furniture of some rooms of a built house, and leaves every other object as it is."""

from collections.abc import Collection

import bpy

from .cutaway import renew_cutaway
from .remove import remove_house
from .replace import drop_numbers
from .tags import HOUSE, ITEM_ID, PART, ROOM_ID, ROOT, originals, own_objects, tag


def swap_furniture(house: bpy.types.Collection, donor: bpy.types.Collection, rooms: Collection[str]) -> None:
    """`donor` is the same house, newly built with other furniture. It is removed, and takes the old furniture along."""
    parts = {obj[PART]: obj for obj in own_objects(house)}
    old, new = _furniture(house, rooms), _furniture(donor, rooms)
    _disown_copies(house, old)
    _match_doors(parts, donor, rooms)
    homes = {tag(each, ROOM_ID): each for each in originals(house.children_recursive, tag(house, HOUSE))}
    for obj in new:
        _hand_over(obj, homes.get(tag(obj, ROOM_ID), house))
        if obj.parent not in new:
            obj.parent = parts[ROOT]
        if obj.data:
            obj.data[HOUSE] = house[HOUSE]
    for obj in old:
        _hand_over(obj, donor)
    data = {obj.data for obj in old if obj.data and tag(obj.data, HOUSE) == house[HOUSE]}
    staying = {obj.data for obj in bpy.data.objects if obj not in old}
    for block in data - staying:
        block[HOUSE] = donor[HOUSE]
    remove_house(donor)
    drop_numbers(new)
    renew_cutaway(house)


def _furniture(house: bpy.types.Collection, rooms: Collection[str]) -> list[bpy.types.Object]:
    """With the lights, which go where the lamps are, and the beams, which keep clear of them."""
    return [obj for obj in own_objects(house)
            if tag(obj, ROOM_ID) in rooms and (tag(obj, ITEM_ID) or obj[PART].startswith(("light/", "beams/")))]


def _disown_copies(house: bpy.types.Collection, leaving: list[bpy.types.Object]) -> None:
    """Once its original is gone, a copy that the user made would pass for ours."""
    parts = {obj[PART] for obj in leaving}
    for obj in house.all_objects:
        if obj not in leaving and tag(obj, HOUSE) == house[HOUSE] and tag(obj, PART) in parts:
            del obj[PART]


def _match_doors(parts: dict[str, bpy.types.Object], donor: bpy.types.Collection, rooms: Collection[str]) -> None:
    """A door stands open only where the furniture lets it."""
    for leaf in own_objects(donor):
        if leaf[PART].startswith("leaf/") and tag(leaf, ROOM_ID) in rooms and leaf[PART] in parts:
            parts[leaf[PART]].rotation_euler = leaf.rotation_euler


def _hand_over(obj: bpy.types.Object, home: bpy.types.Collection) -> None:
    for collection in obj.users_collection:
        collection.objects.unlink(obj)
    home.objects.link(obj)
    obj[HOUSE] = home[HOUSE]
