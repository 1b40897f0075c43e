"""Where objects stand under their parents, and how they stay there when a parent goes."""

from collections.abc import Iterable

import bpy
from mathutils import Matrix

from .tags import ITEM_ID, tag


def anchor(objects: Iterable[bpy.types.Object]) -> None:
    """Gives items that follow another their pose in the world as their own, as Ctrl+P does. Nothing moves.

    An object whose parent is deleted falls back on its own pose.
    """
    for obj in objects:
        if tag(obj, ITEM_ID) and obj.parent and tag(obj.parent, ITEM_ID):
            relative = obj.matrix_parent_inverse @ obj.matrix_basis
            unscaled = world_matrix(obj) @ Matrix.Diagonal(obj.scale).to_4x4().inverted_safe()
            location, rotation, _ = unscaled.decompose()
            obj.location, obj.rotation_euler = location, rotation.to_euler()
            obj.matrix_parent_inverse = relative @ obj.matrix_basis.inverted_safe()


def release_children(objects: set[bpy.types.Object]) -> None:
    """Before the objects are removed. What the user has parented to them stays where it is."""
    children = [obj for obj in bpy.data.objects if obj.parent in objects and obj not in objects]
    for child, matrix in [(child, world_matrix(child)) for child in children]:
        child.parent = None
        child.matrix_basis = matrix


def world_matrix(obj: bpy.types.Object) -> Matrix:
    """Worked out afresh: `matrix_world` is stale until the scene is evaluated."""
    if obj.parent is None:
        return obj.matrix_basis.copy()
    if obj.parent_type != "OBJECT":
        return obj.matrix_world.copy()
    return world_matrix(obj.parent) @ obj.matrix_parent_inverse @ obj.matrix_basis
