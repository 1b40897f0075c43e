"""A style's materials as Blender materials, which all houses in a file share."""

from collections.abc import Callable
from typing import Any

import bpy

from ..engine.shapes.materials import Material
from ..engine.shapes.parts import title
from ..engine.shapes.textures import Texture, colour_png, mapping, normal_png
from .tags import IMAGE, MATERIAL, tag

PRINCIPLED = "ShaderNodeBsdfPrincipled"


class MaterialStore:
    """Finds what was made earlier, with whatever the user has changed in it since, and makes the rest."""

    def __init__(self, made: list[bpy.types.ID]) -> None:
        self.made = made
        self.materials = _by_tag(bpy.data.materials, MATERIAL)
        self.images = _by_tag(bpy.data.images, IMAGE)

    def material(self, recipe: Material) -> bpy.types.Material:
        key = f"{recipe.style}/{recipe.name}"
        if key not in self.materials:
            self.materials[key] = made = bpy.data.materials.new(title(recipe.name))
            self.made.append(made)
            made[MATERIAL] = key
            shader = _paint(made, recipe)
            if recipe.texture:
                self._add_texture(made.node_tree, shader, recipe, recipe.texture)
        found: bpy.types.Material = self.materials[key]
        return found

    def _add_texture(self, tree: Any, shader: Any, recipe: Material, texture: Texture) -> None:
        """Only nodes that the glTF and FBX exporters understand."""
        colour = self._image(f"{recipe.style}/{recipe.name}", recipe.name, lambda: colour_png(texture, recipe.ramp))
        samplers = [_node(tree, "ShaderNodeTexImage", (-600, 300), image=colour)]
        tree.links.new(samplers[0].outputs["Color"], shader.inputs["Base Color"])
        if texture.relief:
            name = f"{texture.name}_normal"
            relief = self._image(name, name, lambda: normal_png(texture), is_data=True)
            samplers.append(_node(tree, "ShaderNodeTexImage", (-600, 0), image=relief))
            normals = _node(tree, "ShaderNodeNormalMap", (-300, 0))
            tree.links.new(samplers[1].outputs["Color"], normals.inputs["Color"])
            tree.links.new(normals.outputs["Normal"], shader.inputs["Normal"])
        if texture.fitted:
            samplers[0].extension = "EXTEND"
            return
        placing = _node(tree, "ShaderNodeMapping", (-820, 300))
        placing.inputs["Scale"].default_value, placing.inputs["Rotation"].default_value = mapping(texture)
        tree.links.new(_node(tree, "ShaderNodeTexCoord", (-1020, 300)).outputs["UV"], placing.inputs["Vector"])
        for sampler in samplers:
            tree.links.new(placing.outputs["Vector"], sampler.inputs["Vector"])

    def _image(self, key: str, name: str, png: Callable[[], bytes], is_data: bool = False) -> Any:
        if key not in self.images:
            data = png()
            image: Any = bpy.data.images.new(title(name), 1, 1)
            self.made.append(image)
            self.images[key], image[IMAGE] = image, key
            image.pack(data=data, data_len=len(data))
            image.source = "FILE"
            image.filepath_raw = f"//textures/{name}.png"  # Where it goes if it is unpacked or exported.
            if is_data:
                image.colorspace_settings.is_data = True
        return self.images[key]


def principled(material: bpy.types.Material) -> Any:
    if material.node_tree is None:
        material.use_nodes = True
    assert material.node_tree is not None
    # By type, since a node's name follows the user's language.
    return next(node for node in material.node_tree.nodes if node.bl_idname == PRINCIPLED)


def _paint(target: bpy.types.Material, material: Material) -> Any:
    # Solid mode shows these, and draws a full metal almost black.
    target.diffuse_color = (*material.color, material.alpha)
    target.roughness, target.metallic = max(material.roughness, 0.3), min(material.metallic, 0.3)
    shader = principled(target)
    inputs = shader.inputs
    inputs["Base Color"].default_value = (*material.color, 1.0)
    inputs["Roughness"].default_value = material.roughness
    if material.metallic:
        inputs["Metallic"].default_value = material.metallic
    if material.alpha < 1:
        target.surface_render_method = "BLENDED"
        inputs["Alpha"].default_value = material.alpha
    if material.glow:
        inputs["Emission Color"].default_value = (*material.color, 1.0)
        inputs["Emission Strength"].default_value = material.glow
        # The lamp's light does the lighting. Sampling the shade as well would only add noise.
        if cycles := getattr(target, "cycles", None):
            cycles.emission_sampling = "NONE"
    return shader


def _node(tree: Any, kind: str, location: tuple[int, int], image: Any = None) -> Any:
    node = tree.nodes.new(kind)
    node.location = location
    if image:
        node.image = image
    return node


def _by_tag(blocks: Any, name: str) -> dict[str, Any]:
    """The oldest with each value: a younger one is the user's copy."""
    return {tag(block, name): block for block in sorted(blocks, key=lambda block: -block.session_uid)
            if tag(block, name) and not block.library}
