# mypy: disable-error-code="valid-type"
"""`scene.housewright.assets`."""

import sys

import bpy


class AssetSettings(bpy.types.PropertyGroup):
    _module = sys.modules[__name__]  # See `Settings`.


CLASSES = (AssetSettings,)
