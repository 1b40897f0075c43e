# mypy: disable-error-code="valid-type"
"""Add to Room, Replace, and applying the furnishing sliders."""

from typing import TYPE_CHECKING

import bpy
from bpy.props import EnumProperty, StringProperty

from ..engine.errors import SessionError
from ..scene.asset_settings import kind_choices
from ..scene.selection import active_item
from .base import BuiltHouseOperator, Outcome, scene_of
from .rooms import ROOM_HELP, chosen_room

if TYPE_CHECKING:
    from ..scene.furniture import Edit

NO_ITEM = "Select a piece of furniture in the shown house first"


class EditOperator(BuiltHouseOperator):
    """It brings one new item into a room."""

    def add(self, context: bpy.types.Context, room: str, kind: str) -> Outcome:
        from ..scene import furniture

        def add() -> None:
            if not kind:
                raise SessionError('Say what to add, such as kind="armchair".')
            edit = furniture.add(scene_of(context), chosen_room(scene_of(context), room), kind)
            self.announce(edit, "Other furniture made way. " * bool(edit.displaced))

        return self.attempt(context, add)

    def announce(self, edit: "Edit", remark: str = "") -> None:
        from ..engine.shapes.parts import title

        hidden = "The cutaway hides it." * (not edit.is_visible)
        self.report({"INFO"}, f"New: {title(edit.item.kind)}. {remark}{hidden}".strip())


class HOUSEWRIGHT_OT_add_to_room(EditOperator):
    bl_idname = "housewright.add_to_room"
    bl_label = "Add to Room"
    bl_description = "Put this in the active object's room. Other furniture moves if it must"

    kind: StringProperty(name="Kind", description="Such as floor_lamp", options={"SKIP_SAVE"})
    room: StringProperty(name="Room", description=ROOM_HELP, options={"SKIP_SAVE"})

    def execute(self, context: bpy.types.Context) -> Outcome:
        return self.add(context, self.room, self.kind)


class HOUSEWRIGHT_OT_search_items(EditOperator):
    bl_idname = "housewright.search_items"
    bl_label = "Add to Room"
    bl_description = "Find any kind of item by its name, and put it in the active object's room"
    bl_options = {"UNDO", "INTERNAL"}  # noqa: RUF012 - Blender's own attribute.
    bl_property = "kind"

    kind: EnumProperty(name="Kind", description="What to add", items=lambda operator, context: kind_choices())

    def invoke(self, context: bpy.types.Context, event: bpy.types.Event) -> Outcome:
        assert context.window_manager is not None
        context.window_manager.invoke_search_popup(self)
        return {"INTERFACE"}  # The choice calls `execute`, which is the step to undo.

    def execute(self, context: bpy.types.Context) -> Outcome:
        return self.add(context, "", self.kind)


class HOUSEWRIGHT_OT_replace_item(EditOperator):
    bl_idname = "housewright.replace_item"
    bl_label = "Replace"
    bl_description = "Put this in the place of the active piece"

    alternative: StringProperty(name="Alternative", description="Its name in the Replace menu", options={"SKIP_SAVE"})
    item: StringProperty(name="Item", description="The item's id. By default, that of the active object",
                         options={"SKIP_SAVE"})

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene import furniture

        def replace() -> None:
            if not (item_id := self.item or active_item(scene_of(context))):
                raise SessionError(f"{NO_ITEM}.")
            self.announce(furniture.replace(scene_of(context), item_id, self.alternative))

        return self.attempt(context, replace)


class HOUSEWRIGHT_OT_apply_furnishing(BuiltHouseOperator):
    bl_idname = "housewright.apply_furnishing"
    bl_label = "Apply to Shown Variant"
    bl_description = ("Furnish the shown variant afresh with these settings.\n"
                      "Locked rooms stay as they are, and so does furniture that you have moved or added")

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene import furniture

        def apply() -> None:
            if not furniture.apply_sliders(scene_of(context)):
                self.report({"INFO"}, "These settings give the furniture that is already there")

        return self.attempt(context, apply)


CLASSES = (HOUSEWRIGHT_OT_add_to_room, HOUSEWRIGHT_OT_search_items, HOUSEWRIGHT_OT_replace_item,
           HOUSEWRIGHT_OT_apply_furnishing)
