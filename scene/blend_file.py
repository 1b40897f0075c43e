"""A house as a .blend of its own, which opens on the cutaway and is ready to render."""

import io
import math
from contextlib import redirect_stdout
from pathlib import Path
from typing import Any

import bpy
from mathutils import Vector

from ..engine.model import House
from .build import build_house
from .framing import OVERVIEW, box_corners, clarify_view, fit, frame_view

LIKELY_VIEW = (1400, 900)  # Pixels. The window in which the file will be opened is not known.
SKY = (0.85, 0.9, 1.0, 1.0)


def save_blend(house: House, path: Path) -> None:
    """Replaces the file that Blender has open, so this is for the command line only. Raises OSError."""
    bpy.ops.wm.read_homefile(use_empty=True, use_factory_startup=True)
    scene = bpy.context.scene
    assert scene is not None
    collection = build_house(house, scene, location=(0, 0, 0))
    scene.view_layers[0].update()
    points = box_corners(collection)
    _add_camera(scene, points)
    _add_daylight(scene)
    for screen in bpy.data.screens:
        for area in screen.areas:
            if area.type == "VIEW_3D":
                frame_view(area, points, size=LIKELY_VIEW)
                clarify_view(area)
    try:
        with redirect_stdout(io.StringIO()):  # Blender would announce the scratch file's name.
            bpy.ops.wm.save_as_mainfile(filepath=str(path.absolute()), copy=True, compress=True)
    except RuntimeError as error:
        raise OSError(str(error).removeprefix("Error: ").strip()) from error


def _add_camera(scene: bpy.types.Scene, points: list[Vector]) -> None:
    lens = bpy.data.cameras.new("Camera")
    half_width = lens.sensor_width / 2 / lens.lens
    centre, distance = fit(points, OVERVIEW, half_width,
                           half_width * scene.render.resolution_y / scene.render.resolution_x)
    lens.clip_end = max(lens.clip_end, 4 * distance)
    scene.camera = camera = bpy.data.objects.new("Camera", lens)
    camera.location, camera.rotation_euler = centre + OVERVIEW @ Vector((0, 0, distance)), OVERVIEW.to_euler()
    scene.collection.objects.link(camera)


def _add_daylight(scene: bpy.types.Scene) -> None:
    light: Any = bpy.data.lights.new("Sun", "SUN")
    light.energy, light.angle = 3.0, math.radians(12)
    sun = bpy.data.objects.new("Sun", light)
    sun.location, sun.rotation_euler = (0, 0, 30), (math.radians(25), 0, math.radians(-25))
    scene.collection.objects.link(sun)
    scene.world = world = bpy.data.worlds.new("Sky")
    if world.node_tree is None:
        world.use_nodes = True
    assert world.node_tree is not None
    inputs: Any = next(node for node in world.node_tree.nodes if node.bl_idname == "ShaderNodeBackground").inputs
    inputs["Color"].default_value = SKY
