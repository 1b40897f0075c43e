"""Arrays as Blender meshes, and back."""

import math
from collections.abc import Mapping
from typing import Any

import bpy
import numpy as np
from numpy.typing import NDArray

from ..engine.shapes.materials import Material
from ..engine.shapes.mesh import CREASE, Mesh

SOLID = ("MESH", "CURVE", "SURFACE", "FONT", "META")  # The types of object that can have faces.


def fill_mesh(target: bpy.types.Mesh, mesh: Mesh, materials: Mapping[str, bpy.types.Material],
              recipes: Mapping[str, Material], scale: float) -> list[bpy.types.Material]:
    """`materials` and their `recipes` are by role, and `scale` is Blender units to the metre.

    Returns the materials to append to it. That makes Blender work out all relations again, so it is done last.
    """
    slots = list(dict.fromkeys(materials[role] for role in mesh.roles))
    slot_of_role = np.array([slots.index(materials[role]) for role in mesh.roles], dtype=np.int32)

    target.vertices.add(len(mesh.vertices))
    target.loops.add(len(mesh.corners))
    target.polygons.add(len(mesh.sides))
    _write(target.attributes["position"], "vector", (mesh.vertices * scale).astype(np.float32, order="C"))
    _write(target.attributes[".corner_vert"], "value", mesh.corners)
    starts: Any = mesh.starts
    target.polygons.foreach_set("loop_start", starts)
    target.update(calc_edges=True)
    if mesh.smooth.any():
        target.set_sharp_from_angle(angle=math.radians(CREASE))
    _write(_face_attribute(target, "sharp_face", "BOOLEAN"), "value", ~mesh.smooth)
    if len(slots) > 1:
        _write(_face_attribute(target, "material_index", "INT"), "value", slot_of_role[mesh.face_roles])
    textures = {role: texture for role in mesh.roles if (texture := recipes[role].texture)}
    uvs = mesh.uvs([role for role in textures if textures[role].grained],
                   [role for role in textures if textures[role].fitted])
    _write(target.attributes[target.uv_layers.new(name="UVMap", do_init=False).name], "vector",
           uvs.astype(np.float32, order="C"))
    target.update()
    return slots


def positions(mesh: Any) -> NDArray[np.float32]:
    """A row for each vertex."""
    points, stored = np.empty((len(mesh.vertices), 3), dtype=np.float32), mesh.attributes.get("position")
    if stored and len(stored.data) == len(points):  # Many times as quick as `vertices`.
        stored.data.foreach_get("vector", points.ravel())
    else:  # It is in Edit Mode.
        mesh.vertices.foreach_get("co", points.ravel())
    return points


def _face_attribute(mesh: bpy.types.Mesh, name: str, data_type: Any) -> Any:
    return mesh.attributes.get(name) or mesh.attributes.new(name, data_type, "FACE")


def _write(attribute: Any, field: str, values: Any) -> None:
    """Attributes take an array in one copy, where `vertices` and `polygons` go element by element."""
    attribute.data.foreach_set(field, values.ravel())
