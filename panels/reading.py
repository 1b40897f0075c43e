"""What was understood of the description, and what was ignored."""

import bpy

from ..scene.settings import settings_of
from ..scene.status import STATUS
from .base import (
    LINE_HEIGHT,
    SidebarPanel,
    draw_header_note,
    draw_lines,
    draw_message,
    in_scene_units,
    panel_width,
    wrap,
)

FEW = 4  # Lines, so that the cards below stay in reach.


class HOUSEWRIGHT_PT_reading(SidebarPanel):
    bl_label = "Understood"
    bl_parent_id = "HOUSEWRIGHT_PT_house"

    @classmethod
    def poll(cls, context: bpy.types.Context | None) -> bool:
        """Under an error, it would be read as being about the description that failed."""
        if not context or not context.scene or context.scene.session_uid in STATUS.errors:
            return False
        return bool(settings_of(context.scene).understood or settings_of(context.scene).ignored)

    def draw_header_preset(self, context: bpy.types.Context) -> None:
        if settings_of(context.scene).ignored:
            draw_header_note(self.layout, "Not All", "ERROR")

    def draw(self, context: bpy.types.Context) -> None:
        layout, settings = self.layout, settings_of(context.scene)
        assert layout is not None
        understood, ignored = settings.understood.splitlines(), settings.ignored.splitlines()
        most = None if settings.show_all_understood else FEW
        for note in ignored[:most]:
            draw_message(layout, context, note)
        if settings.look.described not in ("", settings.look.style):
            draw_message(layout, context, "The style that you picked in Look takes the place of the described one.")
        if understood:
            column = layout.column(align=True)
            for line in understood[:most]:
                _draw_point(column, wrap(in_scene_units(line, context), panel_width(context) - 1, 4))
        if more := len(understood[FEW:]) + len(ignored[FEW:]):
            layout.prop(settings, "show_all_understood", text=f"{more} More" if most else "Fewer", emboss=False,
                        icon="TRIA_DOWN" if most else "TRIA_UP")


def _draw_point(layout: bpy.types.UILayout, lines: list[str]) -> None:
    row = layout.row(align=True)
    sign = row.column()
    sign.scale_y = LINE_HEIGHT
    sign.label(icon="CHECKMARK")
    draw_lines(row, lines)


CLASSES = (HOUSEWRIGHT_PT_reading,)
