# mypy: disable-error-code="valid-type"
"""Refurnish and lock the rooms of the shown variant."""

import bpy
from bpy.props import BoolProperty, StringProperty

from ..engine.errors import SessionError
from ..scene.selection import active_room, selected_variant
from .base import BuiltHouseOperator, Outcome, scene_of

NO_ROOM = "Select the floor or a piece of furniture in a room of the shown house first"
ROOM_HELP = "The room's id. By default, the room of the active object"


class HOUSEWRIGHT_OT_refurnish_room(BuiltHouseOperator):
    bl_idname = "housewright.refurnish_room"
    bl_label = "Refurnish Room"
    bl_description = "Give the active object's room other furniture, and leave the rest of the house as it is"

    room: StringProperty(name="Room", description=ROOM_HELP, options={"SKIP_SAVE"})

    @classmethod
    def description(cls, context: bpy.types.Context | None, properties: bpy.types.OperatorProperties | None) -> str:
        from ..scene import stored

        scene = scene_of(context or bpy.context)
        if (room_id := active_room(scene)) is None:
            return f"{cls.bl_description}.\n{NO_ROOM}"
        is_locked = room_id in stored.read_round(scene).locked(selected_variant(scene))
        return "This room is locked. Unlock it first" if is_locked else cls.bl_description

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene import furniture

        scene = scene_of(context)
        return self.attempt(context, lambda: furniture.refurnish(scene, chosen_room(scene, self.room)))


class HOUSEWRIGHT_OT_refurnish_all(BuiltHouseOperator):
    bl_idname = "housewright.refurnish_all"
    bl_label = "Refurnish All"
    bl_description = "Give other furniture to every room that is not locked"

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene import furniture

        return self.attempt(context, lambda: furniture.refurnish(scene_of(context), None))


class HOUSEWRIGHT_OT_lock_room(BuiltHouseOperator):
    bl_idname = "housewright.lock_room"
    bl_label = "Lock Room"
    bl_description = "A locked room keeps its furniture. If you like this variant, it does so in the next round too"

    room: StringProperty(name="Room", description=ROOM_HELP, options={"SKIP_SAVE"})
    locked: BoolProperty(name="Locked", description="Off: unlock it", default=True, options={"SKIP_SAVE"})

    @classmethod
    def description(cls, context: bpy.types.Context | None, properties: bpy.types.OperatorProperties | None) -> str:
        if active_room(scene_of(context or bpy.context)) is None:
            return f"{cls.bl_description}.\n{NO_ROOM}"
        return cls.bl_description if getattr(properties, "locked", True) else "Unlock this room"

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene import session

        scene = scene_of(context)
        return self.attempt(context, lambda: session.lock(scene, chosen_room(scene, self.room), self.locked))


def chosen_room(scene: bpy.types.Scene, named: str) -> str:
    room_id = named or active_room(scene)
    if room_id is None:
        raise SessionError(f"{NO_ROOM}.")
    return room_id


CLASSES = (HOUSEWRIGHT_OT_refurnish_room, HOUSEWRIGHT_OT_refurnish_all, HOUSEWRIGHT_OT_lock_room)
