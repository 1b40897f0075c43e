# mypy: disable-error-code="valid-type"
"""`scene.housewright.furnishing`: the sliders for how rooms are furnished."""

import sys

import bpy
from bpy.props import FloatProperty

from ..engine.model import Furnishing

USUAL = Furnishing()
WHEN = "Generate House and Refine use it, and Apply gives it to the shown variant"


class FurnishingSliders(bpy.types.PropertyGroup):
    _module = sys.modules[__name__]  # See `Settings`.

    fullness: FloatProperty(
        name="Fullness", default=USUAL.fullness, min=0, max=1, subtype="FACTOR", precision=2, options=set(),
        description=f"How much furniture a room gets: 0 is the bare essentials, 0.5 is usual and 1 is crowded.\n{WHEN}")
    clutter: FloatProperty(
        name="Clutter", default=USUAL.clutter, min=0, max=1, subtype="FACTOR", precision=2, options=set(),
        description=f"How many small things, such as books and cups, lie about: 0 is few and 1 is many.\n{WHEN}")
    untidiness: FloatProperty(
        name="Untidiness", default=USUAL.untidiness, min=0, max=1, subtype="FACTOR", precision=2, options=set(),
        description=f"How far things are out of place: 0 is tidy and 1 is abandoned, with chairs knocked over.\n{WHEN}")

    def chosen(self) -> Furnishing:
        # Blender's single precision would turn 0.3 into 0.30000001.
        return Furnishing(*(round(value, 4) for value in (self.fullness, self.clutter, self.untidiness)))
