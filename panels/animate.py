"""People and cameras that move."""

import bpy

from ..scene.settings import settings_of
from .base import SHUT, SidebarPanel, draw_hint


class HOUSEWRIGHT_PT_animate(SidebarPanel):
    bl_label = "Animate"
    bl_options = SHUT

    @classmethod
    def poll(cls, context: bpy.types.Context | None) -> bool:
        return bool(context and (settings_of(context.scene).rounds or settings_of(context.scene).walk.shown()))

    def draw(self, context: bpy.types.Context) -> None:
        assert self.layout is not None
        draw_hint(self.layout, context, "Keyframe a figure that uses the furniture, or a camera that visits the rooms.")
        figure = self.layout.column(align=True)
        figure.operator("housewright.animate_activities", icon="ARMATURE_DATA")
        figure.operator("housewright.save_activities", text="Save Activities…", icon="FILE_TICK")
        self.layout.operator("housewright.camera_tour", icon="CAMERA_DATA")


CLASSES = (HOUSEWRIGHT_PT_animate,)
