"""The user's own assets."""

import bpy

CLASSES: tuple[type[bpy.types.Panel], ...] = ()
