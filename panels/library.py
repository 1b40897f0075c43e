"""The user's own templates, example rooms and other presets."""

from itertools import groupby

import bpy

from ..operators.library import own_selected
from ..scene.tags import ITEM_KIND, tag
from .base import SidebarPanel, draw_lines, panel_width, wrap

MOST_LISTED = 30  # Under one heading.


class HOUSEWRIGHT_PT_library(SidebarPanel):
    bl_label = "Own Templates"
    bl_options = {"DEFAULT_CLOSED"}  # noqa: RUF012 - Blender's own attribute.

    def draw_header_preset(self, context: bpy.types.Context) -> None:
        """A broken preset shows while the panel is shut."""
        from ..engine.presets import library

        assert self.layout is not None
        if broken := library().broken:
            row = self.layout.row()
            row.alert = True
            row.label(text=f"{len(broken)} skipped", icon="ERROR")

    def draw(self, context: bpy.types.Context) -> None:
        from ..engine.library.listing import SKIPPED, entries
        from ..engine.shapes.parts import title

        layout = self.layout
        assert layout is not None
        saving = layout.column(align=True)
        saving.operator("housewright.save_template", text="Save as Template…", icon="FILE_TICK")
        saving.operator("housewright.add_example", icon="ADD")
        is_own = context.active_object in own_selected(context)
        kind = str(tag(context.active_object, ITEM_KIND, "")) if is_own else ""
        layout.operator("housewright.set_kind", text=f"Kind: {title(kind)}" if kind else "Set Kind of Own Object…",
                        icon="OBJECT_DATA")
        for heading, group in groupby(entries(), lambda entry: entry.heading):
            found, box = list(group), layout.box().column(align=True)
            head = box.row()
            head.alert, head.active = heading == SKIPPED, heading == SKIPPED
            head.label(text=heading, icon="ERROR" if heading == SKIPPED else "NONE")
            for entry in found[:MOST_LISTED]:
                row = box.row()
                row.label(text=entry.name, translate=False)
                row.operator("housewright.remove_preset", text="", icon="X", emboss=False).file = entry.file
                detail = box.column()
                detail.active = heading == SKIPPED
                draw_lines(detail, wrap(entry.detail, panel_width(context) - 1, 8 if heading == SKIPPED else 2))
            if len(found) > MOST_LISTED:
                box.label(text=f"And {len(found) - MOST_LISTED} more in the folder")
        row = layout.row(align=True)
        row.operator("housewright.open_preset_folder", icon="FILE_FOLDER")
        row.operator("housewright.reload_presets", icon="FILE_REFRESH")


CLASSES = (HOUSEWRIGHT_PT_library,)
