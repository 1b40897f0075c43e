# mypy: disable-error-code="valid-type"
"""`scene.housewright.plan`."""

import sys

import bpy


class PlanSettings(bpy.types.PropertyGroup):
    _module = sys.modules[__name__]  # See `Settings`.


CLASSES = (PlanSettings,)
