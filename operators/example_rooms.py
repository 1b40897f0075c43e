# mypy: disable-error-code="valid-type"
"""Add Room to Examples."""

import bpy
from bpy.props import StringProperty

from ..scene.selection import active_room
from ..scene.settings import settings_of
from .base import NOT_SHOWN, Operator, Outcome, leave_edit_mode, scene_of
from .rooms import NO_ROOM, ROOM_HELP


class HOUSEWRIGHT_OT_add_example(Operator):
    bl_idname = "housewright.add_example"
    bl_label = "Add Room to Examples"
    bl_description = ("Learn from the active object's room as it is now.\n"
                      "Later rooms of its type tend to get the same kinds of furniture, and as many")

    room: StringProperty(name="Room", description=ROOM_HELP, options={"SKIP_SAVE"})
    name: StringProperty(name="Name", description="By default, that of the room's type", options={"SKIP_SAVE"})

    @classmethod
    def description(cls, context: bpy.types.Context | None, properties: bpy.types.OperatorProperties | None) -> str:
        is_in_room = active_room(scene_of(context or bpy.context))
        return cls.bl_description if is_in_room else f"{cls.bl_description}.\n{NO_ROOM}"

    @classmethod
    def obstacle(cls, context: bpy.types.Context) -> str:
        return "" if settings_of(context.scene).built_houses() else NOT_SHOWN

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..engine.library.capture import example_of
        from ..engine.library.saving import save_example
        from ..engine.rooms import room_type
        from ..scene.library import furnished_room

        def add() -> None:
            leave_edit_mode(context)
            items, place, _ = furnished_room(scene_of(context), context.active_object, self.room)
            assert place is not None
            label, table = room_type(place[1].type).label, example_of(items, *place)
            save_example(self.name or label, table)
            self.report({"INFO"}, f"{label} with {len(table['items'])} pieces added to your examples")

        return self.attempt(context, add)


CLASSES = (HOUSEWRIGHT_OT_add_example,)
