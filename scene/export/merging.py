"""One mesh for all that does not move in a room. Items stay as empties, which say what stood where."""

from collections import defaultdict
from typing import Any

import bpy
from mathutils import Matrix

from ..parenting import world_matrix
from ..tags import ITEM_KIND, ROOM_ID, ROOM_TYPE, STOREY, tag
from .colliders import MOVING, Shapes, moved
from .copying import CATEGORY, ROOM
from .stage import Stage, place

MERGED = "merged"


def merge_rooms(stage: Stage, shapes: Shapes) -> None:
    """The shapes pass to the merged meshes."""
    rooms = defaultdict(list)
    for obj in stage.objects:
        if obj.type == "MESH" and (room := _room_of(obj)):
            rooms[room].append(obj)
    for room, members in rooms.items():
        name = f"{stage.names[room]} Static"
        mesh: Any = stage.named(bpy.data.meshes.new("Merged"), name)
        merged = stage.add(name, mesh, room, world_matrix(room))
        merged[CATEGORY] = MERGED
        for key in (ROOM_ID, ROOM_TYPE, STOREY):
            if tag(room, key) is not None:
                merged[key] = room[key]
        if own := [moved(shape, obj, merged) for obj in members for shape in shapes.pop(obj, ())]:
            shapes[merged] = own
        for obj in members:
            _leave_marker(stage, obj)
        for obj in members:
            _prepare(obj, merged)
        stage.forget(members)
        with stage.context([merged, *members]):
            bpy.ops.object.join()
        for layer in mesh.uv_layers:  # Joining into an empty mesh leaves none in use.
            mesh.uv_layers.active, layer.active_render = layer, True


def _room_of(obj: bpy.types.Object | None) -> bpy.types.Object | None:
    """None for a door and what hangs on it."""
    while obj and tag(obj, CATEGORY) not in (ROOM, MOVING):
        obj = obj.parent
    return obj if obj and tag(obj, CATEGORY) == ROOM else None


def _leave_marker(stage: Stage, obj: Any) -> None:
    if tag(obj, ITEM_KIND) or obj.children:
        marker = stage.add(stage.names[obj], None, obj.parent, world_matrix(obj))
        for key, value in obj.items():
            marker[key] = value
        for child in obj.children:
            place(child, marker, world_matrix(child))


def _prepare(obj: Any, merged: bpy.types.Object) -> None:
    """Joining goes by the names of UV maps, and turns a mirrored mesh inside out in some releases."""
    matrix = world_matrix(merged).inverted_safe() @ world_matrix(obj)
    obj.data = mesh = obj.data.copy()
    mesh.transform(matrix)
    if matrix.is_negative:
        mesh.flip_normals()
    obj.parent, obj.matrix_basis = merged, Matrix.Identity(4)
    for name in [layer.name for layer in mesh.uv_layers if not layer.active_render]:
        mesh.uv_layers.remove(mesh.uv_layers[name])
    for layer in mesh.uv_layers:
        layer.name = "UVMap"
