"""The scene's large building."""

import bpy

from ..operators.base import scene_of
from ..scene.settings import settings_of
from .base import SidebarPanel, draw_hint, draw_message, draw_progress, labelled, tall


class HOUSEWRIGHT_PT_building(SidebarPanel):
    bl_label = "Large Building"

    @classmethod
    def poll(cls, context: bpy.types.Context | None) -> bool:
        return bool(context and settings_of(context.scene).walk.shown())

    def draw(self, context: bpy.types.Context) -> None:
        from ..scene.walk.mode import is_on

        layout, walk, on = self.layout, settings_of(context.scene).walk, is_on(scene_of(context))
        assert layout is not None
        draw_hint(layout, context, "Rooms are furnished as you come near. Furnish All before an export.")
        tall(layout).operator("housewright.walk_in", icon="VIEW_PERSPECTIVE")
        layout.prop(walk, "cut", text="Show Floors" if walk.cut else "Show Floors (0 is all)")
        layout.operator("housewright.walkthrough", icon="CHECKBOX_HLT" if on else "CHECKBOX_DEHLT",
                        depress=on).on = not on
        labelled(layout, "Follow").prop(walk, "follow", expand=True)
        row = layout.row(align=True)
        row.operator("housewright.furnish_all")
        row.operator("housewright.export_house", text="Export…")
        draw_progress(layout, "Furnish All")
        if walk.error:
            draw_message(layout, context, walk.error, error=True)


CLASSES = (HOUSEWRIGHT_PT_building,)
