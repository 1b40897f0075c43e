"""A house as a .blend of its own, which opens on the cutaway and is ready to render."""

import io
from contextlib import redirect_stdout
from pathlib import Path

import bpy

from ..engine.formats.drawing.units import METRIC, is_imperial
from ..engine.model import House
from .framing import box_corners, clarify_view, frame_view, view_space
from .rendering import stage

LIKELY_VIEW = (1400, 900)  # Pixels. The window in which the file will be opened is not known.


def save_blend(house: House, path: Path, units: str = METRIC) -> None:
    """Replaces the file that Blender has open, so this is for the command line only. Raises OSError."""
    save_staged(stage(house), path, units)


def save_staged(collection: bpy.types.Collection, path: Path, units: str = METRIC) -> None:
    points = box_corners(collection)
    scene = bpy.context.scene
    assert scene and scene.camera
    if is_imperial(units):
        scene.unit_settings.system = "IMPERIAL"
    for screen in bpy.data.screens:
        for area in screen.areas:
            if area.type == "VIEW_3D":
                view = view_space(area).region_3d
                assert view
                view.view_perspective, view.view_rotation = "PERSP", scene.camera.rotation_euler.to_quaternion()
                frame_view(area, points, turn=False, size=LIKELY_VIEW)
                clarify_view(area)
    try:
        with redirect_stdout(io.StringIO()):  # Blender would announce the scratch file's name.
            bpy.ops.wm.save_as_mainfile(filepath=str(path.absolute()), copy=True, compress=True)
    except RuntimeError as error:
        raise OSError(str(error).removeprefix("Error: ").strip()) from error
