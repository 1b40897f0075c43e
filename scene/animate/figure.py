"""An artist's mannequin, 1.75 m tall. Each limb is an object with its origin in its joint."""

from typing import Any

import bpy

from ...engine.shapes.figure import COLOURS, LIMBS, limb_mesh
from ..materials import MaterialStore
from ..meshes import fill_mesh


def make_figure(collection: bpy.types.Collection, root: bpy.types.Object, scale: float
                ) -> tuple[bpy.types.Object, dict[str, bpy.types.Object]]:
    """The hips, which carry the rest, and all limbs by name."""
    materials = {role: MaterialStore([]).material(recipe) for role, recipe in COLOURS.items()}
    made: dict[str, Any] = {"": root}
    for name, limb in LIMBS.items():
        title = f"Figure {name.replace('_', ' ').title()}"
        mesh = bpy.data.meshes.new(title)
        for material in fill_mesh(mesh, limb_mesh(limb), materials, COLOURS, scale):
            mesh.materials.append(material)
        made[name] = obj = bpy.data.objects.new(title, mesh)
        obj.parent, obj.location = made[limb.parent], [measure * scale for measure in limb.joint]
        collection.objects.link(obj)
    return made["hips"], made
