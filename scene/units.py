"""The scene's unit system, in which the sidebar shows measures."""

import bpy

from ..engine.formats.drawing.units import IMPERIAL, METRIC


def units_of(scene: bpy.types.Scene) -> str:
    return IMPERIAL if scene.unit_settings.system == "IMPERIAL" else METRIC
