"""Takes the selected mesh as the outline of the next houses."""

import bpy

from ..scene.settings import settings_of
from .base import HouseOperator, Outcome, scene_of


class HOUSEWRIGHT_OT_use_outline(HouseOperator):
    bl_idname = "housewright.use_outline"
    bl_label = "Use Selected Mesh"
    bl_description = "Plan the next houses within the outline of the selected flat mesh, and stand them on it"

    @classmethod
    def obstacle(cls, context: bpy.types.Context) -> str:
        selected = context.active_object and context.active_object.select_get()
        return super().obstacle(context) or ("" if selected else "Select a flat mesh first, such as a plane")

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene.site import read_site

        def choose() -> None:
            assert context.active_object is not None
            read_site(scene_of(context), context.active_object)  # Refuses now what Generate House would.
            settings_of(context.scene).choices.outline = context.active_object

        return self.attempt(context, choose)


CLASSES = (HOUSEWRIGHT_OT_use_outline,)
