"""Pins, and what Check House found."""

import bpy

from ..scene.findings import last_found
from ..scene.selection import active_kind, active_room
from .base import MOST_LISTED, SHUT, SessionPanel, draw_hint, draw_lines, draw_rest, panel_width, wrap


class HOUSEWRIGHT_PT_edits(SessionPanel):
    bl_label = "Your Edits"
    bl_parent_id = "HOUSEWRIGHT_PT_shown"
    bl_options = SHUT

    def draw(self, context: bpy.types.Context) -> None:
        layout, scene = self.layout, context.scene
        assert layout is not None and scene is not None
        draw_hint(layout, context, "Refurnishing leaves what you have moved, added or pinned.")
        pins = layout.row(align=True)
        pins.active = bool(active_kind(scene))
        pins.operator("housewright.pin", icon="PINNED")
        pins.operator("housewright.pin", text="Unpin", icon="UNPINNED").pinned = False
        layout.operator("housewright.release_edits", text="Release Room" if active_room(scene) else "Release All Rooms")
        layout.operator("housewright.check_house", icon="CHECKMARK")
        found = last_found(scene)
        if found == []:
            layout.label(text="Nothing was blocked")
        for index, finding in enumerate((found or [])[:MOST_LISTED]):
            line = layout.box().row()
            line.operator("housewright.select_finding", text="", icon="RESTRICT_SELECT_OFF").index = index
            draw_lines(line, wrap(finding.text, panel_width(context) - 2, 4))
        draw_rest(layout, len(found or []))


CLASSES = (HOUSEWRIGHT_PT_edits,)
