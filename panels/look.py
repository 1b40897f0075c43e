"""Style, detail, daylight and cameras."""

import bpy

from ..engine.errors import HousewrightError
from ..scene.selection import selected_variant
from ..scene.settings import settings_of
from .base import SidebarPanel


class HOUSEWRIGHT_MT_room_cameras(bpy.types.Menu):
    bl_label = "Room"
    bl_description = "Add a camera in a room, ready for F12"

    def draw(self, context: bpy.types.Context) -> None:
        from ..engine.rooms import room_labels
        from ..scene import session

        layout, scene = self.layout, context.scene
        assert layout is not None and scene is not None
        layout.operator_context = "INVOKE_DEFAULT"
        try:
            houses = session.variants(scene)
        except HousewrightError:  # The Variants panel says why.
            return
        for room, label in room_labels(houses[selected_variant(scene)]).items() if houses else ():
            layout.operator("housewright.add_camera", text=label).room = room


class HOUSEWRIGHT_PT_look(SidebarPanel):
    bl_label = "Look"
    bl_options = {"DEFAULT_CLOSED"}  # noqa: RUF012 - Blender's own attribute.

    def draw_header_preset(self, context: bpy.types.Context) -> None:
        """The style is in reach while the panel is shut, which leaves room for the variants."""
        assert self.layout is not None
        row = self.layout.row()
        row.ui_units_x = 6
        row.prop(settings_of(context.scene).look, "style", text="")
        self.layout.separator()

    def draw(self, context: bpy.types.Context) -> None:
        layout, settings = self.layout, settings_of(context.scene)
        assert layout is not None
        detail = layout.split(factor=0.3)
        detail.label(text="Detail")
        detail.row().prop(settings.look, "detail", expand=True)
        camera = layout.split(factor=0.3)
        camera.enabled = bool(settings.built_houses())
        camera.label(text="Camera")
        views = camera.row(align=True)
        views.operator("housewright.add_camera", text="Cutaway")
        views.menu("HOUSEWRIGHT_MT_room_cameras")
        daylight = layout.split(factor=0.3)
        daylight.label()
        daylight.prop(settings.look, "daylight")


CLASSES = (HOUSEWRIGHT_MT_room_cameras, HOUSEWRIGHT_PT_look)
