"""The user's own templates, example rooms and other presets."""

from itertools import groupby
from typing import TYPE_CHECKING

import bpy

from ..operators.kinds import own_selected
from ..scene.tags import ITEM_KIND, tag
from .base import SHUT, SidebarPanel, draw_header_note, draw_hint, draw_lines, draw_rest, panel_width, wrap

if TYPE_CHECKING:
    from ..engine.library.listing import Entry

MOST_UNDER_HEADING = 30
INTRODUCTION = "Arrange some furniture, select it and save it. Later rooms get it as you arranged it."


class HOUSEWRIGHT_PT_library(SidebarPanel):
    bl_label = "Your Own Templates"
    bl_options = SHUT

    def draw_header_preset(self, context: bpy.types.Context) -> None:
        from ..engine.presets import library

        assert self.layout is not None
        if broken := library().broken:
            row = self.layout.row()
            row.alert = True
            draw_header_note(row, f"{len(broken)} skipped")

    def draw(self, context: bpy.types.Context) -> None:
        from ..engine.library.listing import entries
        from ..engine.shapes.parts import title

        layout = self.layout
        assert layout is not None
        if not (listed := entries()):
            draw_hint(layout, context, INTRODUCTION)
        saving = layout.column(align=True)
        saving.operator("housewright.save_template", text="Save as Template…", icon="FILE_TICK")
        saving.operator("housewright.add_example", icon="ADD")
        is_own = context.active_object in own_selected(context)
        kind = str(tag(context.active_object, ITEM_KIND, "")) if is_own else ""
        layout.operator("housewright.set_kind", text=f"Kind: {title(kind)}" if kind else "Set Kind of Own Object…",
                        icon="OBJECT_DATA")
        for heading, group in groupby(listed, lambda entry: entry.heading):
            _draw_entries(layout.box().column(align=True), heading, list(group), panel_width(context) - 1)
        row = layout.row(align=True)
        row.operator("housewright.open_preset_folder", icon="FILE_FOLDER")
        row.operator("housewright.reload_presets", icon="FILE_REFRESH")


def _draw_entries(box: bpy.types.UILayout, heading: str, entries: "list[Entry]", width: float) -> None:
    from ..engine.library.listing import SKIPPED

    head, is_broken = box.row(), heading == SKIPPED
    head.alert = head.active = is_broken
    head.label(text=heading, icon="ERROR" if is_broken else "NONE")
    for entry in entries[:MOST_UNDER_HEADING]:
        row = box.row()
        row.label(text=entry.name, translate=False)
        row.operator("housewright.remove_preset", text="", icon="X", emboss=False).file = entry.file
        detail = box.column()
        detail.active = is_broken
        draw_lines(detail, wrap(entry.detail, width, 8 if is_broken else 2))
    draw_rest(box, len(entries), MOST_UNDER_HEADING)


CLASSES = (HOUSEWRIGHT_PT_library,)
