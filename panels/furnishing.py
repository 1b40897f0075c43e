"""The sliders for how rooms are furnished."""

import bpy

from ..scene.furnishing import USUAL
from ..scene.settings import settings_of
from .base import SHUT, SidebarPanel, draw_header_note


class HOUSEWRIGHT_PT_furnishing(SidebarPanel):
    bl_label = "Furnishing"
    bl_parent_id = "HOUSEWRIGHT_PT_house"
    bl_options = SHUT

    def draw_header_preset(self, context: bpy.types.Context) -> None:
        if settings_of(context.scene).furnishing.chosen() != USUAL:
            draw_header_note(self.layout, "changed")

    def draw(self, context: bpy.types.Context) -> None:
        layout, settings = self.layout, settings_of(context.scene)
        assert layout is not None
        sliders = layout.column(align=True)
        for name in ("fullness", "clutter", "untidiness"):
            sliders.prop(settings.furnishing, name)
        if settings.rounds:
            layout.operator("housewright.apply_furnishing")


CLASSES = (HOUSEWRIGHT_PT_furnishing,)
