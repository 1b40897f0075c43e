"""Blocking out any scene from sentences."""

import bpy

from ..engine.presets import read_preset
from ..scene.settings import settings_of
from .base import SidebarPanel, draw_lines, draw_message, panel_width, wrap

MOST_LISTED = 8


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
    bl_options = {"DEFAULT_CLOSED"}  # noqa: RUF012 - Blender's own attribute.

    def draw(self, context: bpy.types.Context) -> None:
        layout, sketch = self.layout, settings_of(context.scene).sketch
        assert layout is not None
        row = layout.row()
        row.menu(HOUSEWRIGHT_MT_sketches.__name__)
        row.prop(sketch, "text", text="")
        lines = [line.body for line in sketch.text.lines if line.body.strip()] if sketch.text else []
        column = layout.column(align=True)
        if len(lines) > MOST_LISTED:
            column.label(text=f"{len(lines) - MOST_LISTED} earlier lines are in the Text Editor")
        for index, line in list(enumerate(lines))[-MOST_LISTED:]:
            row = column.box().row()
            draw_lines(row, wrap(line, panel_width(context) - 2, 4))
            row.operator("housewright.drop_sketch_line", text="", icon="X", emboss=False).index = index
        layout.prop(sketch, "sentence", text="", placeholder="A box is on a table.")
        button = layout.column()
        button.scale_y = 1.5
        button.operator("housewright.sketch", icon="MESH_CUBE")
        if sketch.message:
            draw_message(layout, context, sketch.message, error=sketch.failed)
        layout.prop(sketch, "models")
        layout.prop(sketch, "curve")
        layout.prop(sketch, "rigid")


CLASSES = (HOUSEWRIGHT_MT_sketches, HOUSEWRIGHT_PT_sketch)
