"""Render settings that suit a house, and a picture of one from the command line."""

from pathlib import Path
from typing import Any

import bpy

from ..engine.geometry import corners
from ..engine.model import House
from ..engine.presets import read_preset
from ..engine.shapes.materials import linear
from .build import build_house
from .cameras import add_camera
from .console import quiet
from .daylight import set_daylight
from .framing import box_corners
from .materials import principled

FORMATS = {".png": "PNG", ".jpg": "JPEG", ".jpeg": "JPEG"}
NEUTRAL = "Khronos PBR Neutral"  # The default, AgX, greys the colours that a style is made of.
FACTORY_SAMPLES, SAMPLES = 4096, 128


def tune_render(scene: bpy.types.Scene, in_room: bool) -> None:
    """Leaves colour management and sampling alone if the user has changed them."""
    view: Any = scene.view_settings
    exposures = read_preset("looks/light")["exposure"]
    untouched = [("AgX", 0.0), *((NEUTRAL, exposure) for exposure in exposures.values())]
    if view.look == "None" and (view.view_transform, round(view.exposure, 3)) in untouched:
        view.view_transform, view.exposure = NEUTRAL, exposures["room" if in_room else "cutaway"]
    cycles: Any = getattr(scene, "cycles", None)
    if cycles and cycles.samples == FACTORY_SAMPLES:
        cycles.samples = SAMPLES
        cycles.caustics_reflective = cycles.caustics_refractive = False


def stage(house: House, room: str = "", size: tuple[int, int] = (1920, 1080), low_detail: bool = False,
          daylight: bool = True, low_walls: bool = False, storey: int | None = None) -> bpy.types.Collection:
    """A new file with the house, its light and a camera. It replaces the open file: for the command line only."""
    scene = empty_scene()
    scene.render.resolution_x, scene.render.resolution_y = size
    collection = build_house(house, scene, location=(0, 0, 0), cutaway=not room, low_detail=low_detail,
                             cut_storey=storey, low_walls=low_walls)
    light_and_frame(scene, collection, room, daylight)
    return collection


def empty_scene() -> bpy.types.Scene:
    """Of a new file, which replaces the open one."""
    bpy.ops.wm.read_homefile(use_empty=True, use_factory_startup=True)
    assert bpy.context.scene is not None
    return bpy.context.scene


def light_and_frame(scene: bpy.types.Scene, collection: bpy.types.Collection, room: str = "", daylight: bool = True
                    ) -> None:
    add_camera(scene, collection, room)
    set_daylight(scene, daylight)
    tune_render(scene, bool(room))


def add_ground(collection: bpy.types.Collection) -> None:
    """For the house to cast its shadow on."""
    z, reach = min(point.z for point in box_corners(collection)), 500
    mesh = bpy.data.meshes.new("Ground")
    mesh.from_pydata([(x, y, z) for x, y in corners((-reach, -reach, reach, reach))], [], [(0, 1, 2, 3)])
    mesh.materials.append(material := bpy.data.materials.new("Ground"))
    inputs = principled(material).inputs
    inputs["Base Color"].default_value = (*linear(read_preset("looks/light")["sky"]["ground"]), 1.0)
    inputs["Roughness"].default_value = 1.0
    collection.objects.link(bpy.data.objects.new("Ground", mesh))


def render(path: Path, samples: int, threads: int = 0) -> None:
    """With Cycles, which needs no graphics card. `threads` is 0 for all. Raises OSError."""
    scene: Any = bpy.context.scene
    scene.render.engine, scene.cycles.samples, scene.cycles.use_denoising = "CYCLES", samples, True
    scene.cycles.denoising_prefilter, scene.cycles.denoising_quality = "FAST", "BALANCED"
    if threads:
        scene.render.threads_mode, scene.render.threads = "FIXED", threads
    scene.render.image_settings.file_format, scene.render.image_settings.quality = FORMATS[path.suffix.lower()], 85
    scene.render.image_settings.color_mode = "RGB"
    try:
        with quiet():  # Cycles prints a line for every object and sample.
            bpy.ops.render.render()
            # Not `write_still`, which would read a # in the name as a frame number.
            bpy.data.images["Render Result"].save_render(str(path.absolute()))
    except RuntimeError as error:
        raise OSError(str(error).removeprefix("Error: ").strip()) from error
