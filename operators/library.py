"""The user's own templates and example rooms."""

import bpy

CLASSES: tuple[type[bpy.types.Operator], ...] = ()
