"""Blocking out any scene from sentences."""

import bpy

from ..engine.presets import read_preset
from ..scene.settings import settings_of
from .base import SHUT, SidebarPanel, draw_hint, draw_lines, draw_message, labelled, panel_width, tall, wrap

MOST_LINES = 8


class HOUSEWRIGHT_MT_sketches(bpy.types.Menu):
    bl_label = "Examples"
    bl_description = "Solve a ready sketch"

    def draw(self, context: bpy.types.Context) -> None:
        assert self.layout is not None
        self.layout.operator_context = "INVOKE_REGION_WIN"
        for name in read_preset("sketch")["examples"]:
            self.layout.operator("housewright.sketch_example", text=name).example = name


class HOUSEWRIGHT_PT_sketch(SidebarPanel):
    bl_label = "Sketch"
    bl_options = SHUT

    def draw(self, context: bpy.types.Context) -> None:
        layout, sketch = self.layout, settings_of(context.scene).sketch
        assert layout is not None
        if not sketch.text:
            draw_hint(layout, context, "Block out any scene with boxes, by saying where each one is.")
        row = layout.row()
        row.menu(HOUSEWRIGHT_MT_sketches.__name__)
        row.prop(sketch, "text", text="")
        lines = [line.body for line in sketch.text.lines if line.body.strip()] if sketch.text else []
        column = layout.column(align=True)
        if len(lines) > MOST_LINES:
            column.label(text=f"{len(lines) - MOST_LINES} earlier lines: see the Text Editor")
        for index, line in list(enumerate(lines))[-MOST_LINES:]:
            row = column.box().row()
            draw_lines(row, wrap(line, panel_width(context) - 2, 4))
            row.operator("housewright.drop_sketch_line", text="", icon="X", emboss=False).index = index
        layout.prop(sketch, "sentence", text="", placeholder="A box is on a table.")
        tall(layout).operator("housewright.sketch", icon="MESH_CUBE")
        if sketch.message:
            draw_message(layout, context, sketch.message, error=sketch.failed)
        layout.prop(sketch, "models")
        labelled(layout, "Along Curve").prop(sketch, "curve", text="")
        layout.prop(sketch, "rigid")


CLASSES = (HOUSEWRIGHT_MT_sketches, HOUSEWRIGHT_PT_sketch)
