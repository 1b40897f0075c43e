"""Collision shapes for the staged objects, and the objects that carry them into an engine."""

from collections.abc import Iterator, Sequence
from typing import Any

import bmesh
import bpy
import numpy as np

from ...engine.export.collision import needs_faces, shapes_for
from ...engine.export.options import Engine
from ...engine.shapes.mesh import Floats
from ..meshes import positions
from ..parenting import world_matrix
from ..tags import ITEM_KIND, tag
from .copying import CATEGORY
from .stage import Stage

Shapes = dict[bpy.types.Object, list[Floats]]  # In the frame of the mesh object that they belong to.

COLLISION = "collision"
MOVING = "leaf"
FLUSH = 0.05  # Metres. A rug is thinner.


def find_shapes(stage: Stage) -> Shapes:
    shapes: Shapes = {}
    for obj in stage.objects:
        category = tag(obj, CATEGORY)
        # An asset's meshes are the children of its item, and have no category.
        bodies = [each for each in (obj, *(child for child in obj.children if not tag(child, CATEGORY)))
                  if each.type == "MESH"] if category else []
        if not bodies or _is_carried(obj):
            continue
        scale = np.abs(world_matrix(obj).to_scale().to_tuple()).clip(1e-6) if not needs_faces(category) else 1.0
        vertices = np.vstack([moved(positions(body.data).astype(float), body, obj) for body in bodies]) * scale
        mesh: Any = bodies[0].data
        faces = [tuple(face.vertices) for face in mesh.polygons] if needs_faces(category) else []
        if found := shapes_for(category, tag(obj, ITEM_KIND, ""), vertices, faces):
            shapes[bodies[0]] = [moved(shape / scale, obj, bodies[0]) for shape in found]
    return shapes


def moved(points: Floats, source: bpy.types.Object, target: bpy.types.Object) -> Floats:
    """From the frame of one object to that of another."""
    if source == target:
        return points
    matrix = np.array(world_matrix(target).inverted_safe() @ world_matrix(source))
    return np.asarray(points @ matrix[:3, :3].T + matrix[:3, 3])


def add_colliders(stage: Stage, shapes: Shapes, engine: Engine) -> None:
    """As children, so that a door takes its own along."""
    for body, own in shapes.items():
        for name, group in _named(stage.names[body], own, engine):
            collider = stage.add(name, stage.named(hulls(group), name), body, world_matrix(body))
            collider[CATEGORY] = COLLISION


def _named(name: str, shapes: list[Floats], engine: Engine) -> Iterator[tuple[str, list[Floats]]]:
    if engine.concave and len(shapes) > 1:
        yield engine.concave.format(name=name), shapes
    else:
        for number, shape in enumerate(shapes, 1):
            yield engine.convex.format(name=name, number=number), [shape]


def _is_carried(obj: bpy.types.Object) -> bool:
    """A vase on a table is in nobody's way. A chair is the table's child too, but stands as low."""
    return bool(tag(obj, ITEM_KIND) and obj.parent and tag(obj.parent, ITEM_KIND) and obj.location.z > FLUSH)


def hulls(shapes: Sequence[Floats]) -> bpy.types.Mesh:
    ops: Any = bmesh.ops  # Blender's type stubs say that these return nothing.
    solid: Any = bmesh.new()
    try:
        for shape in shapes:
            ops.convex_hull(solid, input=[solid.verts.new(point) for point in np.unique(shape.round(4), axis=0)])
        ops.delete(solid, geom=[vertex for vertex in solid.verts if not vertex.link_faces], context="VERTS")
        mesh = bpy.data.meshes.new("Collision")
        solid.to_mesh(mesh)
        return mesh
    finally:
        solid.free()
