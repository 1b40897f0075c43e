"""The scene's unit system, in which the sidebar shows measures."""

import bpy

from ..engine.formats.drawing.units import IMPERIAL, METRIC


def units_per_metre(scene: bpy.types.Scene) -> float:
    units = scene.unit_settings
    return 1.0 if units.system == "NONE" else 1 / units.scale_length


def units_of(scene: bpy.types.Scene) -> str:
    return IMPERIAL if scene.unit_settings.system == "IMPERIAL" else METRIC
