"""Takes a house out of the file, and leaves everything of the user's where it is."""

from collections import Counter

import bpy

from .outliner import holders_of
from .parenting import release_children
from .tags import HOUSE, IMAGE, MATERIAL, PART, WHOLE, originals, own_objects, tag


def remove_house(collection: bpy.types.Collection) -> None:
    """Does nothing to a collection that is not a house."""
    if tag(collection, PART) != WHOLE:
        return
    number = tag(collection, HOUSE)
    objects = set(own_objects(collection))
    collections = {collection, *originals(collection.children_recursive, number)}
    # Blender never frees the working copy of a mesh that is removed while it is being edited.
    if any(obj.mode != "OBJECT" for obj in objects) and bpy.context.mode != "OBJECT":
        bpy.ops.object.mode_set(mode="OBJECT")
    _rehouse_guests(collection, collections, objects)
    release_children(objects)
    # Each removal goes through the whole file, so what only these objects use goes with them.
    uses = Counter(obj.data for obj in objects if obj.data)
    bpy.data.batch_remove([*objects, *collections, *(data for data, count in uses.items()
                                                     if data.users == count and tag(data, HOUSE) == number)])
    remove_unused(number)


def remove_unused(number: int) -> None:
    """The meshes and lights of this house, and our materials and images, that nothing uses any more."""
    bpy.data.batch_remove([each for each in (*bpy.data.meshes, *bpy.data.lights)
                           if tag(each, HOUSE) == number and not each.users])
    bpy.data.batch_remove([each for each in bpy.data.materials if tag(each, MATERIAL) and not each.users])
    bpy.data.batch_remove([each for each in bpy.data.images if tag(each, IMAGE) and not each.users])


def _rehouse_guests(house: bpy.types.Collection, collections: set[bpy.types.Collection],
                    objects: set[bpy.types.Object]) -> None:
    """Moves what the user put in our collections up to wherever the house is."""
    homes = holders_of(house)
    if not homes and bpy.context.scene:
        homes = [bpy.context.scene.collection]
    for home in homes:
        linked = {*home.objects, *home.children, *objects, *collections}
        for collection in (house, *(child for child in house.children_recursive if child in collections)):
            for obj in collection.objects:
                if obj not in linked:
                    home.objects.link(obj)
            for child in collection.children:
                if child not in linked:
                    home.children.link(child)
            linked.update(collection.objects, collection.children)
