"""Furniture that the user has duplicated in a variant. It is the user's, and is hidden while its variant is away."""

import bpy
import numpy as np
from mathutils import Matrix

from .outliner import homes_of
from .parenting import world_matrix
from .settings import settings_of
from .tags import (
    HOUSE,
    ITEM_ID,
    PART,
    ROOM_ID,
    ROOT,
    house_root,
    houses,
    objects_in,
    own_objects,
    room_collections,
    tag,
)

VARIANT = "housewright_variant"  # Its round and its variant's index.
POSE = "housewright_pose"  # From the root.
PARKED = "housewright_parked"


def note(scene: bpy.types.Scene) -> None:
    """Before their houses go."""
    settings = settings_of(scene)
    for index, house in settings.built_houses().items():
        if root := house_root(house):
            for obj in _copies(house, root):
                pose = world_matrix(root).inverted_safe() @ world_matrix(obj)
                obj[VARIANT], obj[POSE] = (settings.round, index), np.array(pose).ravel().tolist()


def follow(scene: bpy.types.Scene) -> None:
    """Brings back those whose variant is built, and hides the others."""
    settings = settings_of(scene)
    built = {(settings.round, index): house for index, house in settings.built_houses().items()}
    let_go([obj for house in houses(scene) for obj in objects_in(house)])  # Their houses have stayed.
    for obj in [obj for obj in scene.objects if tag(obj, VARIANT)]:
        house = built.get(tuple(obj[VARIANT]))
        if house and (root := house_root(house)):
            _bring_back(obj, house, root, scene)
        elif not obj.hide_viewport:
            obj.hide_viewport = obj.hide_render = obj[PARKED] = True


def let_go(objects: list[bpy.types.Object]) -> None:
    """They no longer belong to a variant."""
    for obj in objects:
        if tag(obj, PARKED):
            obj.hide_viewport = obj.hide_render = False
            del obj[PARKED]
        if tag(obj, VARIANT):
            del obj[VARIANT], obj[POSE]


def _copies(house: bpy.types.Collection, root: bpy.types.Object) -> list[bpy.types.Object]:
    """Not those in a copy of the whole house."""
    def is_elsewhere(obj: bpy.types.Object | None) -> bool:
        return bool(obj and obj != root and (tag(obj, PART) == ROOT or is_elsewhere(obj.parent)))

    ours = set(own_objects(house))
    return [obj for obj in objects_in(house) if obj not in ours and tag(obj, ITEM_ID) and not is_elsewhere(obj)]


def _bring_back(obj: bpy.types.Object, house: bpy.types.Collection, root: bpy.types.Object, scene: bpy.types.Scene
                ) -> None:
    rooms = room_collections(house)
    holders = [holder for holder in homes_of(house, scene) if holder in obj.users_collection]
    rooms.get(tag(obj, ROOM_ID), house).objects.link(obj)
    for holder in holders:
        holder.objects.unlink(obj)
    if obj.parent is None:
        obj.parent = root
        obj.matrix_parent_inverse.identity()
        obj.matrix_basis = Matrix([obj[POSE][row:row + 4] for row in range(0, 16, 4)])
    # With no part of its own, it never passes for the house's.
    obj[HOUSE], obj[PART] = house[HOUSE], ""
    let_go([obj])
