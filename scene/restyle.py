"""Changes the look of a built house in place, so that what the user has moved, renamed or deleted stays so."""

import bpy

from .cutaway import set_cutaway
from .remove import remove_house
from .replace import drop_numbers
from .tags import BIRTH_NAME, CUTAWAY, HOUSE, PART, ROOM_ID, ROOT, originals, own_objects, tag

BY_STYLE = ("cornice/", "beams/")  # Parts that only some styles have.


def take_look(house: bpy.types.Collection, donor: bpy.types.Collection) -> None:
    """`donor` is the same house, newly built in another look. It is removed, and takes the old meshes along."""
    parts, given = ({obj[PART]: obj for obj in own_objects(each)} for each in (house, donor))
    homes = {tag(each, ROOM_ID): each for each in originals(house.children_recursive, house[HOUSE])}
    if any(obj.mode != "OBJECT" for obj in parts.values()):
        bpy.ops.object.mode_set(mode="OBJECT")
    old = {block for block in (*bpy.data.meshes, *bpy.data.lights) if tag(block, HOUSE) == house[HOUSE]}
    for part, obj in given.items():
        # A mesh that the user has put in the place of ours stays.
        if part in parts and parts[part].data in old:
            parts[part].data = obj.data
            if obj.type == "LIGHT":
                parts[part].location = obj.location
        elif part not in parts and part.startswith(BY_STYLE):
            _move(obj, homes.get(tag(obj, ROOM_ID), house))
            obj.parent = parts[ROOT]
    for part in parts.keys() - given.keys():
        if part.startswith(BY_STYLE):
            _move(parts[part], donor)
    kept = own_objects(house)
    used = {obj.data for obj in bpy.data.objects if obj.data and tag(obj, HOUSE) != donor[HOUSE]}
    for block in old | used:
        if tag(block, HOUSE) in (house[HOUSE], donor[HOUSE]):
            block[HOUSE] = (house if block in used else donor)[HOUSE]
    remove_house(donor)
    drop_numbers([obj for obj in kept if obj.name == obj[BIRTH_NAME]])
    set_cutaway(house, house[CUTAWAY] >= 0, house[CUTAWAY])


def _move(obj: bpy.types.Object, home: bpy.types.Collection) -> None:
    obj[HOUSE] = home[HOUSE]
    for collection in obj.users_collection:
        collection.objects.unlink(obj)
    home.objects.link(obj)
