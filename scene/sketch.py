"""A sketch as objects. Solving again gives the same objects their new shapes."""

from dataclasses import replace
from typing import Any

import bpy
import numpy as np
from mathutils import Euler

from ..engine.model import House, Storey
from ..engine.shapes.sketch import BLOCK, SCENE, assemble_sketch
from ..engine.sketch.deforming import deformation_of
from ..engine.sketch.solving import Sketch
from .build import Builder
from .curves import points_along
from .parenting import release_children
from .remove import remove_unused
from .tags import HOUSE, MATERIAL, PART, house_root, own_objects, tag
from .units import units_per_metre

BARE = House((Storey(0.0, 1.0),), (), ())


def build_sketch(sketch: Sketch, scene: bpy.types.Scene, into: bpy.types.Collection | None = None,
                 curve: bpy.types.Object | None = None, is_rigid: bool = False, models: bool = False, style: str = ""
                 ) -> bpy.types.Collection:
    """At the 3D cursor, or along the curve. `into` is what an earlier call made."""
    scale, root = units_per_metre(scene), into and house_root(into)
    location = root.location.copy() if root else scene.cursor.location.copy()
    path = None
    if curve:
        points = points_along(curve, scene)
        to_root = np.array(root.matrix_world.inverted_safe()) if root else None
        path = (points - np.array(location) if to_root is None else points @ to_root[:3, :3].T + to_root[:3, 3]) / scale
    assembly = assemble_sketch(sketch, deformation_of(sketch, path, is_rigid), models, style)
    if not (into and root):
        builder = Builder(BARE, assembly, scene, levels=[0])
        made = builder.build("Sketch", location)
        scene.collection.children.link(made)
        return _with_wire_scene(made)

    present = {obj[PART]: obj for obj in own_objects(into) if obj[PART].startswith(f"{BLOCK}/")}
    new = tuple(part for part in assembly.parts if part.key not in present)
    builder = Builder(BARE, replace(assembly, parts=new), scene, into[HOUSE], [0])
    meshes = {part.key: builder.mesh(part) for part in assembly.parts}
    builder.place(root, {"": into})
    for part in assembly.parts:
        if obj := present.pop(part.key, None):
            _exchange(obj, meshes[part.key])
            obj.location, obj.rotation_euler = builder.position(part), Euler((0, 0, np.radians(part.angle)))
            obj.scale = 1, 1, 1
    release_children(set(present.values()))
    bpy.data.batch_remove(list(present.values()))
    remove_unused(into[HOUSE])
    return _with_wire_scene(into)


def _with_wire_scene(built: bpy.types.Collection) -> bpy.types.Collection:
    for obj in own_objects(built):
        if obj[PART] == f"{BLOCK}/{SCENE}":
            obj.display_type, obj.hide_render = "WIRE", True
    return built


def _exchange(obj: Any, mesh: bpy.types.Mesh) -> None:
    """A block keeps a material that the user gave it."""
    own = obj.active_material if len(obj.material_slots) == 1 and obj.active_material else None
    obj.data = mesh
    if own and not tag(own, MATERIAL) and len(mesh.materials) == 1:
        obj.material_slots[0].link, obj.material_slots[0].material = "OBJECT", own
