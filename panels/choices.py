"""Menus for those who would rather not type."""

import bpy

from ..scene.settings import settings_of
from .base import SidebarPanel


class HOUSEWRIGHT_PT_choices(SidebarPanel):
    bl_label = "Rooms and Shape"
    bl_parent_id = "HOUSEWRIGHT_PT_house"
    bl_options = {"DEFAULT_CLOSED"}  # noqa: RUF012 - Blender's own attribute.

    def draw_header_preset(self, context: bpy.types.Context) -> None:
        """A choice still counts while the panel is shut, so it must not be forgotten."""
        assert self.layout is not None
        choices = settings_of(context.scene).choices
        if count := len(choices.sentences()) + bool(choices.outline):
            self.layout.label(text=f"{count} set  ")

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
        column.operator("housewright.use_outline", icon="MESH_PLANE")


CLASSES = (HOUSEWRIGHT_PT_choices,)
