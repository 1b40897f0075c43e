"""The scene's units: the scale at which houses are built, and the system in which measures are shown."""

import bpy


def units_per_metre(scene: bpy.types.Scene) -> float:
    units = scene.unit_settings
    return 1.0 if units.system == "NONE" else 1 / units.scale_length


def units_of(scene: bpy.types.Scene) -> str:
    from ..engine.formats.drawing.units import IMPERIAL, METRIC  # Not while the add-on is enabled: it is slow.

    return IMPERIAL if scene.unit_settings.system == "IMPERIAL" else METRIC
