"""Style, detail, daylight and cameras."""

import bpy

from ..engine.errors import HousewrightError
from ..operators.base import NOT_SHOWN
from ..scene.selection import selected_variant
from ..scene.settings import settings_of
from .base import SHUT, SidebarPanel, labelled


class HOUSEWRIGHT_MT_room_cameras(bpy.types.Menu):
    bl_label = "Room Camera"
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
        if not houses or not settings_of(scene).built_houses():
            layout.label(text=NOT_SHOWN, icon="INFO")
            return
        for room, label in room_labels(houses[selected_variant(scene)]).items():
            layout.operator("housewright.add_camera", text=label).room = room


class HOUSEWRIGHT_PT_look(SidebarPanel):
    bl_label = "Look"
    bl_options = SHUT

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
        labelled(layout, "Detail").prop(settings.look, "detail", expand=True)
        labelled(layout, "Light").prop(settings.look, "daylight")
        row = layout.row()
        row.operator("housewright.add_camera", text="Cutaway Camera")
        rooms = row.row()
        rooms.active = bool(settings.built_houses())  # Only dimmed, so that it opens and says why.
        rooms.menu(HOUSEWRIGHT_MT_room_cameras.__name__)


CLASSES = (HOUSEWRIGHT_MT_room_cameras, HOUSEWRIGHT_PT_look)
