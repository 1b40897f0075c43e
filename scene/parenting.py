"""Keeps chairs where they stand when the user deletes their table."""

from collections.abc import Iterable

import bpy
from mathutils import Matrix

from .remove import world_matrix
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
