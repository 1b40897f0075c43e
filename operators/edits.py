# mypy: disable-error-code="valid-type"
"""Pin and unpin furniture, and Check House."""

import bpy
from bpy.props import BoolProperty, IntProperty, StringProperty

from ..engine.errors import SessionError
from ..scene.selection import active_kind, active_room, selected_items
from .base import BuiltHouseOperator, Outcome, scene_of

UNPIN = "Let refurnishing replace the selected furniture, and what stands on or by it"
NO_FURNITURE = "Select some furniture of the shown house first"


class HOUSEWRIGHT_OT_pin(BuiltHouseOperator):
    bl_idname = "housewright.pin"
    bl_label = "Pin"
    bl_description = "Keep the selected furniture when its room is refurnished. What you move is pinned already"

    pinned: BoolProperty(name="Pinned", description="Off: unpin", default=True, options={"SKIP_SAVE"})

    @classmethod
    def description(cls, context: bpy.types.Context | None, properties: bpy.types.OperatorProperties | None) -> str:
        text = cls.bl_description if getattr(properties, "pinned", True) else UNPIN
        return text if active_kind(scene_of(context or bpy.context)) else f"{text}.\n{NO_FURNITURE}"

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene import furniture

        def pin() -> None:
            if not (ids := selected_items(scene_of(context))):
                raise SessionError(f"{NO_FURNITURE}.")
            furniture.pin(scene_of(context), ids, self.pinned)
            self.report({"INFO"}, f"{'Pinned' if self.pinned else 'Unpinned'} {len(ids)} piece{'s' * (len(ids) > 1)}")

        return self.attempt(context, pin)


class HOUSEWRIGHT_OT_release_edits(BuiltHouseOperator):
    bl_idname = "housewright.release_edits"
    bl_label = "Release Room"
    bl_description = ("Unpin all furniture in the active object's room, or else in the whole house, and let what "
                      "you deleted come back when you refurnish. Nothing moves now")

    room: StringProperty(name="Room", description="The room's id. By default that of the active object, or else all",
                         options={"SKIP_SAVE"})

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene import furniture

        scene = scene_of(context)
        return self.attempt(context, lambda: furniture.release(scene, self.room or active_room(scene)))


class HOUSEWRIGHT_OT_check_house(BuiltHouseOperator):
    bl_idname = "housewright.check_house"
    bl_label = "Check House"
    bl_description = "List and select what your edits have blocked: doors, windows, stairs, paths and other furniture"

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene import findings

        def check() -> None:
            lines = findings.check(scene_of(context))
            for line in lines:
                self.report({"WARNING"}, line)
            if not lines:
                self.report({"INFO"}, "Nothing is blocked")

        return self.attempt(context, check)


class HOUSEWRIGHT_OT_select_finding(BuiltHouseOperator):
    bl_idname = "housewright.select_finding"
    bl_label = "Select"
    bl_description = "Select the objects that this line names"
    bl_options = {"UNDO", "INTERNAL"}  # noqa: RUF012 - Blender's own attribute.

    index: IntProperty(name="Index", description="Which line of the list, counted from 0", options={"SKIP_SAVE"})

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene import findings

        return self.attempt(context, lambda: findings.select(scene_of(context), self.index))


CLASSES = (HOUSEWRIGHT_OT_pin, HOUSEWRIGHT_OT_release_edits, HOUSEWRIGHT_OT_check_house, HOUSEWRIGHT_OT_select_finding)
