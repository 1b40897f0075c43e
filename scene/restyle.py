"""Changes the look of a built house in place, so that what the user has moved, renamed or deleted stays so."""

import bpy

from .asset_models import is_model, remove_unused_models
from .asset_sources import custom_properties
from .cutaway import renew_cutaway
from .framing import ASSET_BOX
from .remove import remove_house
from .replace import drop_numbers
from .tags import (
    BIRTH_NAME,
    HOUSE,
    PART,
    ROOM_ID,
    ROOT,
    hand_over,
    own_objects,
    room_collections,
    tag,
)

BY_STYLE = ("cornice/", "beams/")  # Parts that only some styles have.


def take_look(house: bpy.types.Collection, donor: bpy.types.Collection) -> None:
    """`donor` is the same house, newly built in another look. It is removed, and takes the old meshes along."""
    parts, given = ({obj[PART]: obj for obj in own_objects(each)} for each in (house, donor))
    homes = room_collections(house)
    if any(obj.mode != "OBJECT" for obj in parts.values()):
        bpy.ops.object.mode_set(mode="OBJECT")
    old = {block for block in (*bpy.data.meshes, *bpy.data.lights) if tag(block, HOUSE) == house[HOUSE]}
    for part, obj in given.items():
        # A mesh or a collection that the user has put in the place of ours stays.
        is_ours = part in parts and (parts[part].data in old or is_model(parts[part].instance_collection))
        if is_ours and parts[part].type != obj.type:
            _exchange(parts[part], obj, donor)
            parts[part] = obj
        elif is_ours and obj.instance_collection:
            parts[part].instance_collection, parts[part][ASSET_BOX] = obj.instance_collection, obj[ASSET_BOX]
        elif is_ours:
            parts[part].data = obj.data
            if obj.type == "LIGHT":
                parts[part].location = obj.location
        elif part not in parts and part.startswith(BY_STYLE):
            hand_over(obj, homes.get(tag(obj, ROOM_ID), house))
            obj.parent = parts[ROOT]
    for part in parts.keys() - given.keys():
        if part.startswith(BY_STYLE):
            hand_over(parts[part], donor)
    kept = own_objects(house)
    used = {obj.data for obj in bpy.data.objects if obj.data and tag(obj, HOUSE) != donor[HOUSE]}
    for block in old | used:
        if tag(block, HOUSE) in (house[HOUSE], donor[HOUSE]):
            block[HOUSE] = (house if block in used else donor)[HOUSE]
    remove_house(donor)
    remove_unused_models()
    drop_numbers([obj for obj in kept if obj.name == obj[BIRTH_NAME]])
    renew_cutaway(house)


def _exchange(old: bpy.types.Object, new: bpy.types.Object, donor: bpy.types.Collection) -> None:
    """An asset has come or gone, and an object cannot change its type. The old one leaves with the donor."""
    for name, value in custom_properties(old):
        if name != ASSET_BOX:
            new[name] = value
    layers = [layer for scene in old.users_scene for layer in scene.view_layers if old in layer.objects.values()]
    states = [(old.hide_get(view_layer=layer), old.select_get(view_layer=layer)) for layer in layers]
    new.parent = old.parent
    for name in ("matrix_parent_inverse", "rotation_mode", "location", "rotation_euler", "rotation_quaternion", "scale",
                 "hide_render", "hide_viewport"):
        setattr(new, name, getattr(old, name))
    for child in old.children:
        inverse, child.parent = child.matrix_parent_inverse.copy(), new
        child.matrix_parent_inverse = inverse
    for collection in new.users_collection:
        collection.objects.unlink(new)
    for collection in old.users_collection:
        collection.objects.link(new)
    for layer, (is_hidden, is_selected) in zip(layers, states, strict=True):
        layer.update()
        new.hide_set(is_hidden, view_layer=layer)
        new.select_set(is_selected, view_layer=layer)
        if layer.objects.active == old:
            layer.objects.active = new
    hand_over(old, donor)
    name, old.name = old.name, "Old"
    new.name = name
