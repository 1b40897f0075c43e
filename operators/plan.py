"""Drawing, checking, importing and furnishing a plan of the user's."""

import bpy

CLASSES: tuple[type[bpy.types.Operator], ...] = ()
