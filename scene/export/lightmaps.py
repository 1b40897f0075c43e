"""A second UV map for each mesh, within 0 to 1 and without overlaps."""

import math
from typing import Any

import bpy

from ...engine.presets import read_preset
from .stage import Stage

LIGHTMAP = "Lightmap"


def add_lightmap_uvs(stage: Stage) -> None:
    """A mesh of the user's that has a second map keeps it."""
    rules = read_preset("export")["lightmap"]
    meshes: Any = stage.meshes()
    for mesh, obj in meshes.items():
        if len(mesh.uv_layers) > 1:
            continue
        if not mesh.uv_layers:
            mesh.uv_layers.new(name="UVMap")
        mesh.uv_layers.active = mesh.uv_layers.new(name=LIGHTMAP, do_init=False)
        with stage.context([obj]):
            _unwrap(math.radians(rules["angle"]), rules["margin"])
        mesh.uv_layers.active_index = 0
        mesh.uv_layers[0].active_render = True


def _unwrap(angle: float, margin: float) -> None:
    bpy.ops.object.mode_set(mode="EDIT")
    try:
        bpy.ops.mesh.reveal()
        bpy.ops.mesh.select_all(action="SELECT")
        bpy.ops.uv.smart_project(angle_limit=angle, margin_method="FRACTION", island_margin=margin,
                                 correct_aspect=False)
    finally:
        bpy.ops.object.mode_set(mode="OBJECT")
