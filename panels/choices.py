"""Menus for those who would rather not type."""

import bpy

from ..scene.settings import settings_of
from .base import SHUT, SidebarPanel, draw_header_note, draw_hint


class HOUSEWRIGHT_PT_choices(SidebarPanel):
    bl_label = "Rooms and Shape"
    bl_parent_id = "HOUSEWRIGHT_PT_house"
    bl_options = SHUT

    def draw_header_preset(self, context: bpy.types.Context) -> None:
        choices = settings_of(context.scene).choices
        if count := len(choices.sentences()) + bool(choices.outline):
            draw_header_note(self.layout, f"{count} set")

    def draw(self, context: bpy.types.Context) -> None:
        layout, choices = self.layout, settings_of(context.scene).choices
        assert layout is not None
        layout.use_property_split, layout.use_property_decorate = True, False
        column = layout.column()
        for name in ("bedrooms", "bathrooms", "storeys", "roof"):
            column.prop(choices, name)
        free = column.column()
        free.enabled = not choices.outline
        free.prop(choices, "shape")
        area = free.row(heading="Area")
        area.prop(choices, "use_area", text="")
        name, unit = ("square_feet", "sq ft") if choices.is_in_feet() else ("area", "m²")
        if choices.use_area:
            area.prop(choices, name, text="")
        area.label(text=unit if choices.use_area else "Any")
        column.prop(choices, "outline")
        column.operator("housewright.use_outline", text="Use Selected Mesh as Outline", icon="MESH_PLANE")
        if choices.outline:
            draw_hint(layout, context, "The outline sets shape and area.")


CLASSES = (HOUSEWRIGHT_PT_choices,)
