"""The Add to Room and Replace menus. The engine is asked when one opens, and never when the sidebar is redrawn."""

import bpy

from ..engine.errors import HousewrightError
from ..operators.base import scene_of
from ..operators.furniture import NO_ITEM
from ..operators.rooms import NO_ROOM
from ..scene.asset_sizes import known_sizes
from ..scene.selection import active_item, active_kind, active_room
from .base import wrap

MESSAGE_WIDTH = 13
A_COPY = "This is your own copy, which stays as it is. Select the original."
NOTHING_FITS = "Nothing else fits here and leaves the room usable. Refurnish the room for another layout."
NOTHING_LIKE_IT = "No other kind of item does the job of this one. Refurnish the room for another layout."


class HOUSEWRIGHT_MT_add_to_room(bpy.types.Menu):
    bl_label = "Add to Room"
    bl_description = "Add furniture to the active object's room, from what suits it or by name"

    def draw(self, context: bpy.types.Context) -> None:
        from ..engine.shapes.parts import title
        from ..scene import furniture

        layout, scene = self.layout, scene_of(context)
        assert layout is not None
        if (room_id := active_room(scene)) is None:
            _explain(layout, f"{NO_ROOM}.")
            return
        try:
            with known_sizes(scene):
                kinds = furniture.suggestions(scene, room_id)
        except HousewrightError as error:
            _explain(layout, str(error))
            return
        layout.label(text="Suggested, best first")
        for kind in kinds:
            layout.operator("housewright.add_to_room", text=title(kind)).kind = kind
        layout.separator()
        layout.operator_context = "INVOKE_DEFAULT"
        layout.operator("housewright.search_items", text="Search All Items…", icon="VIEWZOOM")


class HOUSEWRIGHT_MT_replace(bpy.types.Menu):
    bl_label = "Replace"
    bl_description = "Swap the active piece of furniture for something else that fits in its place"

    def draw(self, context: bpy.types.Context) -> None:
        from ..engine.shapes.parts import title
        from ..scene import furniture

        layout, scene = self.layout, scene_of(context)
        assert layout is not None
        if (item_id := active_item(scene)) is None:
            _explain(layout, A_COPY if active_kind(scene) else f"{NO_ITEM}.")
            return
        try:
            with known_sizes(scene):
                names = furniture.alternatives(scene, item_id)
        except HousewrightError as error:
            _explain(layout, str(error))
            return
        if names:
            layout.label(text=f"In place of: {title(active_kind(scene))}")
        for name in names:
            layout.operator("housewright.replace_item", text=name).alternative = name
        if not names:
            _explain(layout, NOTHING_FITS if furniture.has_stand_ins(active_kind(scene)) else NOTHING_LIKE_IT)


def _explain(layout: bpy.types.UILayout, text: str) -> None:
    for number, line in enumerate(wrap(text, MESSAGE_WIDTH, 8)):
        layout.label(text=line, icon="BLANK1" if number else "INFO", translate=False)


CLASSES = (HOUSEWRIGHT_MT_add_to_room, HOUSEWRIGHT_MT_replace)
