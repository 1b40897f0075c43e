"""Materials that every importer reads alike: tiling goes into the UVs, and each image becomes a file."""

import re
from contextlib import suppress
from hashlib import blake2b
from pathlib import Path
from typing import Any

import bpy
import numpy as np
from mathutils import Matrix

from ...engine.export.options import TEXTURES
from .copying import drop_own_properties
from .stage import Stage


def make_portable(stage: Stage) -> None:
    copies: dict[bpy.types.Material, tuple[bpy.types.Material, Matrix | None]] = {}
    images: dict[bpy.types.Image, bpy.types.Image] = {}
    meshes: Any = stage.meshes()
    for mesh in meshes:
        for slot, material in enumerate(mesh.materials):
            if material is None:
                continue
            if material not in copies:
                copy = stage.named(material.copy(), material.name)
                drop_own_properties(copy)
                copies[material] = copy, _take_tiling(copy)
                for node in _samplers(copy):
                    if node.image not in images:
                        images[node.image] = _as_file(node.image, stage)
                    node.image = images[node.image]
            mesh.materials[slot], tiling = copies[material]
            if tiling:
                _tile(mesh, slot, tiling)


def _samplers(material: Any) -> list[Any]:
    nodes = material.node_tree.nodes if material.node_tree else ()
    return [node for node in nodes if node.type == "TEX_IMAGE" and node.image]


def _take_tiling(material: Any) -> Matrix | None:
    """Removes the Mapping node, if one alone lies between the UVs and all the images."""
    sources = {next((link.from_node for link in node.inputs["Vector"].links), None) for node in _samplers(material)}
    node = sources.pop() if len(sources) == 1 else None
    if node is None or node.type != "MAPPING" or node.vector_type != "POINT" or [
            (link.from_node.type, link.from_socket.identifier) for socket in node.inputs for link in socket.links
            ] != [("TEX_COORD", "UV")] or len(node.outputs[0].links) != len(_samplers(material)):
        return None
    tiling = Matrix.LocRotScale(*(node.inputs[name].default_value for name in ("Location", "Rotation", "Scale")))
    material.node_tree.nodes.remove(node)
    return tiling


def _tile(mesh: Any, slot: int, tiling: Matrix) -> None:
    layer = next((layer for layer in mesh.uv_layers if layer.active_render), None)
    if layer is None:
        return
    slots, sides = (np.empty(len(mesh.polygons), dtype=np.int32) for _ in range(2))
    mesh.polygons.foreach_get("material_index", slots)
    mesh.polygons.foreach_get("loop_total", sides)
    uvs, matrix = np.empty((len(mesh.loops), 2), dtype=np.float32), np.array(tiling)
    layer.uv.foreach_get("vector", uvs.ravel())
    chosen = np.repeat(slots == slot, sides)
    uvs[chosen] = uvs[chosen] @ matrix[:2, :2].T + matrix[:2, 3]
    layer.uv.foreach_set("vector", uvs.ravel())


def _as_file(image: Any, stage: Stage) -> bpy.types.Image:
    """Named by its content, so that houses in one folder share their textures and overwrite none."""
    data, suffix = _content(image, stage.folder)
    if not data:  # Missing, or of a kind that only the exporters know.
        same: bpy.types.Image = image
        return same
    stem = re.sub(r"\W+", "_", re.sub(r"\.\w{3,4}$", "", image.name), flags=re.ASCII)[:40].lower()
    path = stage.folder / TEXTURES / f"{stem}_{blake2b(data, digest_size=5).hexdigest()}{suffix}"
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(data)
    copy: Any = bpy.data.images.load(str(path))
    copy.colorspace_settings.name, copy.alpha_mode = image.colorspace_settings.name, image.alpha_mode
    return stage.named(copy, path.stem)  # type: ignore[no-any-return]


def _content(image: Any, folder: Path) -> tuple[bytes, str]:
    path = Path(bpy.path.abspath(image.filepath_raw, library=image.library))
    with suppress(OSError, RuntimeError):
        if image.source == "GENERATED" or (image.source == "FILE" and image.is_dirty):  # Painted, and not yet saved.
            unsaved: Any = bpy.data.images.new("Unsaved", image.size[0], image.size[1], alpha=True)
            pixels = np.empty(len(image.pixels), dtype=np.float32)
            image.pixels.foreach_get(pixels)
            unsaved.pixels.foreach_set(pixels)
            unsaved.save(filepath=str(folder / "unsaved.png"))
            return (folder / "unsaved.png").read_bytes(), ".png"
        if image.source == "FILE":
            return image.packed_file.data if image.packed_file else path.read_bytes(), path.suffix.lower() or ".png"
    return b"", ""
