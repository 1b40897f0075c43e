# mypy: disable-error-code="valid-type"
"""`scene.housewright.walk`: the scene's large building, and how it is walked."""

import sys

import bpy
from bpy.props import BoolProperty, EnumProperty, IntProperty, PointerProperty, StringProperty

from .cutaway import set_cutaway


def _cut_changed(walk: "WalkSettings", context: bpy.types.Context) -> None:
    if building := walk.shown():
        set_cutaway(building, bool(walk.cut), walk.cut - 1)


class WalkSettings(bpy.types.PropertyGroup):
    _module = sys.modules[__name__]  # As in `Settings`.

    follow: EnumProperty(name="Follow", options=set(), description="Whose surroundings are furnished", items=[
        ("VIEW", "Viewport", "The eye of the largest 3D view or, from afar, what it looks at"),
        ("CAMERA", "Camera", "The scene's camera. A render always follows that")])
    cut: IntProperty(name="Show Floors", min=0, soft_max=30, update=_cut_changed, options=set(),
                     description="Hide all above this many floors, to look in from above. 0 shows the whole building")
    building: PointerProperty(type=bpy.types.Collection, options={"HIDDEN"})
    is_on: BoolProperty(options={"HIDDEN"})  # Only to tell whether an undo has gone back past the start of the mode.
    error: StringProperty(options={"HIDDEN"})  # Why the mode stopped by itself.

    def shown(self) -> bpy.types.Collection | None:
        """None once the user has deleted it."""
        building: bpy.types.Collection | None = self.building
        waiting = [self.id_data.collection] if building else []
        for collection in waiting:  # Not `children_recursive`, which would list every room of a baked building.
            if collection == building:
                return building
            waiting += collection.children
        return None
