"""A style's materials as Blender materials, which all houses in a file share."""

from typing import Any

import bpy

from ..engine.shapes.parts import title
from ..engine.shapes.styles import Material
from .tags import MATERIAL, tag

PRINCIPLED = "ShaderNodeBsdfPrincipled"


def find_material(material: Material) -> bpy.types.Material | None:
    """The one made earlier, with whatever the user has changed in it since."""
    found = [each for each in bpy.data.materials if tag(each, MATERIAL) == _key(material) and not each.library]
    return min(found, key=lambda each: each.session_uid, default=None)


def new_material(material: Material) -> bpy.types.Material:
    made = bpy.data.materials.new(title(material.name))
    made[MATERIAL] = _key(material)
    return made


def paint(target: bpy.types.Material, material: Material) -> None:
    # Solid mode shows these, and draws a full metal almost black.
    target.diffuse_color = (*material.color, material.alpha)
    target.roughness, target.metallic = max(material.roughness, 0.3), min(material.metallic, 0.3)
    if material.alpha < 1:
        target.surface_render_method = "BLENDED"
    if target.node_tree is None:
        target.use_nodes = True
    assert target.node_tree is not None
    # By type, since a node's name follows the user's language.
    inputs: Any = next(node for node in target.node_tree.nodes if node.bl_idname == PRINCIPLED).inputs
    inputs["Base Color"].default_value = (*material.color, 1.0)
    inputs["Roughness"].default_value = material.roughness
    inputs["Metallic"].default_value = material.metallic
    inputs["Alpha"].default_value = material.alpha
    if material.glow:
        inputs["Emission Color"].default_value = (*material.color, 1.0)
        inputs["Emission Strength"].default_value = material.glow


def _key(material: Material) -> str:
    return f"{material.style}/{material.name}"
