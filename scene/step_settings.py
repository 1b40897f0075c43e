# mypy: disable-error-code="valid-type"
"""`scene.housewright.steps`."""

import sys

import bpy


class StepSettings(bpy.types.PropertyGroup):
    _module = sys.modules[__name__]  # See `Settings`.


CLASSES = (StepSettings,)
