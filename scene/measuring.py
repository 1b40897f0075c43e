"""The upright box around a piece of furniture, which may be several objects."""

import math
from collections.abc import Iterator

import bpy
import numpy as np
from mathutils import Matrix
from numpy.typing import NDArray

from ..engine.errors import SessionError
from ..engine.model import Item
from .datum import true_matrix
from .meshes import SOLID, positions
from .parenting import world_matrix
from .tags import ITEM_KIND, ROOM_ID, objects_in, tag

SMALLEST, LARGEST = 0.01, 10.0  # Metres, of its longest side.


def measured(obj: bpy.types.Object, kind: str, to_plan: Matrix, front: int = 0) -> Item:
    """`front` is in quarter turns from its own -Y."""
    axes = (to_plan @ true_matrix(obj)).to_3x3()
    # An imported model often lies on its back in its own frame, with its front toward its Z.
    back = axes.col[1] if abs(axes.col[1].normalized().z) < 0.8 else axes.col[2] * -math.copysign(1, axes.col[1].z)
    angle = math.atan2(-back.x, back.y) + front * math.pi / 2
    upright = Matrix.Rotation(-angle, 4, "Z") @ to_plan
    clouds = [cloud for part in parts_of(obj) for cloud in _points(part, upright @ world_matrix(part)) if len(cloud)]
    if not clouds:
        raise SessionError(f"{obj.name} has a kind, but no shape.")
    points = np.concatenate(clouds)
    low, high = points.min(axis=0), points.max(axis=0)
    if not SMALLEST <= (longest := float((high - low).max())) <= LARGEST:
        raise SessionError(f"{obj.name} measures {longest:.3g} m, which no furniture does. Check its scale.")
    (x, y, _), (width, depth, height) = ((low + high) / 2).tolist(), (high - low).tolist()
    position = x * math.cos(angle) - y * math.sin(angle), x * math.sin(angle) + y * math.cos(angle), float(low[2])
    return Item(obj.name, kind, "", position, (width, depth, height), math.degrees(angle) % 360, "floor")


def parts_of(obj: bpy.types.Object) -> list[bpy.types.Object]:
    """It and its children, but for those that are furniture themselves."""
    found = [obj]
    for part in found:
        found += [child for child in part.children if not tag(child, ITEM_KIND) and not tag(child, ROOM_ID)]
    return found


def _points(obj: bpy.types.Object, matrix: Matrix) -> Iterator[NDArray[np.float64]]:
    if obj.type in SOLID:
        points = np.array(obj.bound_box)
        if isinstance(obj.data, bpy.types.Mesh) and not obj.modifiers:
            points = positions(obj.data)
        yield points @ np.array(matrix)[:3, :3].T + np.array(matrix)[:3, 3]
    elif obj.instance_type == "COLLECTION" and (source := obj.instance_collection):
        for member in objects_in(source):
            yield from _points(member, matrix @ Matrix.Translation(-source.instance_offset) @ world_matrix(member))
