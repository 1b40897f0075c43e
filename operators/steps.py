"""The step view."""

import bpy

CLASSES: tuple[type[bpy.types.Operator], ...] = ()
