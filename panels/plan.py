"""Drawing, checking, importing and furnishing a plan of the user's."""

import bpy

from ..engine.model import AUTO
from ..scene.plan.parts import INFERRED, LABEL, ROOM, plan_meshes
from ..scene.plan_settings import PlanSettings
from ..scene.settings import settings_of
from ..scene.tags import HOUSE, PLAN, ROOM_TYPE, tag
from .base import (
    LINE_HEIGHT,
    MOST_LISTED,
    SHUT,
    SidebarPanel,
    draw_hint,
    draw_progress,
    draw_rest,
    in_scene_units,
    labelled,
    panel_width,
    tall,
    wrap,
)


class HOUSEWRIGHT_PT_plan(SidebarPanel):
    bl_label = "Your Own Plan"
    bl_options = SHUT

    def draw(self, context: bpy.types.Context) -> None:
        layout, scene = self.layout, context.scene
        assert layout is not None and scene is not None
        plan = settings_of(scene).plan
        draw_hint(layout, context, "Import a plan, edit the shown one, or draw rooms. Then furnish it.")
        row = layout.row(align=True)
        row.operator("housewright.import_plan", text="Import Plan…")
        row.operator("housewright.edit_plan")
        grid = layout.grid_flow(row_major=True, columns=2, even_columns=True, align=True)
        for name in ("room", "door", "window", "opening"):
            grid.operator(f"housewright.add_{name}")
        grid.operator("housewright.add_room", text="Room Above").above = True
        grid.operator("housewright.add_stairs")
        _draw_type(layout, scene)
        _draw_meshes(layout, scene)
        layout.separator()
        _draw_options(layout, plan)
        layout.operator("housewright.check_plan", icon="CHECKMARK")
        tall(layout).operator("housewright.furnish_plan", icon="HOME")
        for task in ("Furnish Plan", "Import Plan"):
            draw_progress(layout, task)
        _draw_faults(layout, context, plan)


def _draw_type(layout: bpy.types.UILayout, scene: bpy.types.Scene) -> None:
    from ..engine.rooms import room_type

    obj, text, is_usable = bpy.context.active_object, "Room Type (select a room)", False
    if obj and obj.select_get() and tag(obj, PLAN) in (ROOM, LABEL):
        stated, inferred, is_usable = str(tag(obj, ROOM_TYPE, AUTO)), tag(obj, INFERRED), True
        text = room_type(stated).label if stated != AUTO else \
            f"Automatic: {room_type(inferred).label}" if inferred else "Type: Automatic"
    elif obj and obj.type == "MESH" and tag(obj, PLAN) is None and tag(obj, HOUSE) is None and obj.mode == "EDIT":
        text, is_usable = "Type of Selected Faces", True
    elif obj in plan_meshes(scene):
        text, is_usable = "Type of All Faces", True
    row = layout.row()
    row.active = is_usable
    row.operator_menu_enum("housewright.set_room_type", "type", text=text)


def _draw_meshes(layout: bpy.types.UILayout, scene: bpy.types.Scene) -> None:
    column = layout.column(align=True)
    column.operator("housewright.use_faces", icon="FACESEL")
    for obj in plan_meshes(scene)[:MOST_LISTED]:
        row = column.box().row()
        row.label(text=obj.name, icon="MESH_DATA", translate=False)
        row.operator("housewright.use_faces", text="", icon="X", emboss=False).drop = obj.name


def _draw_options(layout: bpy.types.UILayout, plan: PlanSettings) -> None:
    column = layout.column()
    column.prop(plan, "height")
    column.prop(plan, "shell")
    with_walls = column.column()
    with_walls.active = plan.shell
    with_walls.prop(plan, "complete")
    labelled(with_walls, "Roof").prop(plan, "roof", text="")


def _draw_faults(layout: bpy.types.UILayout, context: bpy.types.Context, plan: PlanSettings) -> None:
    """Each line of a fault's text is a button, since a button has only one."""
    if plan.verdict:
        layout.label(text=plan.verdict, icon="CHECKMARK")
    for index, fault in enumerate(plan.faults[:MOST_LISTED]):
        row = layout.box().row(align=True)
        sign, lines = row.column(), row.column(align=True)
        sign.alert, sign.scale_y, lines.scale_y = fault.stops, LINE_HEIGHT, LINE_HEIGHT
        sign.label(icon="ERROR" if fault.stops else "INFO")
        for line in wrap(in_scene_units(fault.text, context), panel_width(context) - 2.5, 5):
            left = lines.row()
            left.alignment = "LEFT"
            left.operator("housewright.select_plan_fault", text=line, emboss=False, translate=False).index = index
    draw_rest(layout, len(plan.faults))


CLASSES = (HOUSEWRIGHT_PT_plan,)
