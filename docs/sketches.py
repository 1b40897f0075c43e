"""Renders the examples of `presets/sketch.toml` side by side, as `images/sketches.jpg`."""

import math
import tempfile
from pathlib import Path

import bpy
import numpy as np

import housewright
from housewright.engine.presets import read_preset
from housewright.scene.framing import fit, local_box
from housewright.scene.rendering import add_ground, empty_scene, light_and_frame, render
from housewright.scene.sketch import build_sketch

from mathutils import Euler, Vector  # isort: skip - it exists once bpy is imported.

WIDTH, HEIGHT = 480, 320


def picture(text: str, path: Path) -> np.ndarray:
    scene = empty_scene()
    scene.render.resolution_x, scene.render.resolution_y = WIDTH, HEIGHT
    built = build_sketch(housewright.sketch(text), scene, models=True)
    light_and_frame(scene, built)
    points = [obj.matrix_world @ corner for obj in built.objects if not obj.hide_render for corner in local_box(obj)]
    turn, half = Euler((math.radians(62), 0, math.radians(28))), 18 / scene.camera.data.lens
    centre, distance = fit(points, turn.to_quaternion(), half, half * HEIGHT / WIDTH)
    scene.camera.location, scene.camera.rotation_euler = centre + turn.to_quaternion() @ Vector((0, 0, distance)), turn
    add_ground(built)
    render(path, 16)
    return np.array(bpy.data.images.load(str(path)).pixels).reshape(HEIGHT, WIDTH, 4)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        pictures = [picture(text, Path(folder, "one.png")) for text in read_preset("sketch")["examples"].values()]
    sheet = bpy.data.images.new("Sheet", 3 * WIDTH, 2 * HEIGHT)
    sheet.pixels, sheet.file_format = np.vstack([np.hstack(pictures[3:]), np.hstack(pictures[:3])]).ravel(), "JPEG"
    sheet.save(filepath=str(Path(__file__).parent / "images" / "sketches.jpg"), quality=85)
