"""The first panel: all that the first minute needs."""

import bpy

from ..scene.settings import Settings, settings_of
from ..scene.status import STATUS
from .base import SidebarPanel, draw_lines, draw_message, draw_progress, panel_width, tall, wrap
from .menus import HOUSEWRIGHT_MT_examples


class HOUSEWRIGHT_PT_house(SidebarPanel):
    bl_label = "House"

    def draw(self, context: bpy.types.Context) -> None:
        layout, scene = self.layout, context.scene
        assert layout is not None and scene is not None
        settings = settings_of(scene)
        _draw_description(layout, context, settings)

        row = layout.row()
        row.menu(HOUSEWRIGHT_MT_examples.__name__)
        seed = row.row(align=True)
        seed.prop(settings, "seed")
        seed.operator("housewright.generate", text="", icon="FILE_REFRESH").next_seed = True

        tall(layout, 1.8).operator("housewright.generate", icon="HOME")
        draw_progress(layout, "Generate House")
        if not STATUS.progress and (error := STATUS.errors.get(scene.session_uid)):
            draw_message(layout, context, error, error=True)


def _draw_description(layout: bpy.types.UILayout, context: bpy.types.Context, settings: Settings) -> None:
    column = layout.column(align=True)
    row = column.row(align=True)
    if settings.use_text:
        row.prop(settings, "text", text="")
    else:
        row.prop(settings, "description", text="", placeholder="Describe a house, or leave empty")
    row.prop(settings, "use_text", text="", icon="TEXT")
    # The field shows only the start of a long description.
    lines = wrap(settings.description, panel_width(context), 4)
    if not settings.use_text and len(lines) > 1:
        echo = column.column()
        echo.active = False
        draw_lines(echo, lines)


CLASSES = (HOUSEWRIGHT_PT_house,)
