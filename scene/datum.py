"""Finds an object's pose after the user has applied its transform or set its origin, which move its vertices."""

from collections.abc import Iterable

import bpy
import numpy as np
from mathutils import Matrix

from .meshes import positions
from .parenting import world_matrix
from .tags import ITEM_ID, PART, tag

DATUM = "housewright_datum"  # On a mesh: its count of vertices, and then the index and the place of a few.
SAMPLES = 6


def stamp(objects: Iterable[bpy.types.Object]) -> None:
    meshes = {obj.data for obj in objects if tag(obj, ITEM_ID) or obj[PART].startswith("walls/")}
    for mesh in meshes:
        if isinstance(mesh, bpy.types.Mesh) and mesh.vertices:
            points = positions(mesh)
            spread = [step * (len(points) - 1) // (SAMPLES - 1) for step in range(SAMPLES)]
            indices = [*points.argmin(0).tolist(), *points.argmax(0).tolist(), *spread]
            mesh[DATUM] = [float(len(points)), *np.column_stack([indices, points[indices]]).ravel().tolist()]


def drift(obj: bpy.types.Object) -> Matrix:
    """From the mesh as it was built to the mesh as it is. There is none where the user has reshaped it."""
    mesh = obj.data
    if not isinstance(mesh, bpy.types.Mesh) or not (datum := tag(mesh, DATUM)) or datum[0] != len(mesh.vertices):
        return Matrix.Identity(4)
    table = np.array(datum.to_list()[1:]).reshape(-1, 4)
    now = positions(mesh)[table[:, 0].astype(int)]
    if (now == table[:, 1:]).all():
        return Matrix.Identity(4)
    built = np.column_stack([table[:, 1:], np.ones(len(table))])
    affine, _, rank, _ = np.linalg.lstsq(built, now, rcond=None)
    is_moved_whole = rank == 4 and np.abs(built @ affine - now).max() < 1e-4 * np.ptp(now, axis=0).max()
    return Matrix([*affine.T.tolist(), (0, 0, 0, 1)]) if is_moved_whole else Matrix.Identity(4)


def true_matrix(obj: bpy.types.Object) -> Matrix:
    return world_matrix(obj) @ drift(obj)


def move_origin(obj: bpy.types.Object, by: Matrix) -> None:
    """In its own frame. Its children stay where they are."""
    obj.matrix_basis = obj.matrix_basis @ by
    for child in obj.children:
        child.matrix_parent_inverse = by.inverted_safe() @ child.matrix_parent_inverse


def settle(objects: Iterable[bpy.types.Object]) -> None:
    """Before they get new meshes, which have their origins where they were built."""
    for obj in objects:
        if (found := drift(obj)) != Matrix.Identity(4):
            move_origin(obj, found)
