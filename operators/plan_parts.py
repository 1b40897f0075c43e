# mypy: disable-error-code="valid-type"
"""Add Room, Door, Window, Opening and Stairs, and the choice of what the rooms are."""

from functools import cache

import bpy
from bpy.props import BoolProperty, EnumProperty, FloatProperty, StringProperty

from ..engine.model import AUTO
from .base import HouseOperator, Outcome, scene_of

STAIR_SHAPES = [("ANY", "Any", "The first shape that fits"), ("straight", "Straight", "One flight"),
                ("l", "Quarter Turn", "Two flights at a right angle"), ("u", "Half Turn", "Two flights side by side")]


def room_type_items(owner: object = None, context: bpy.types.Context | None = None) -> list[tuple[str, str, str]]:
    from ..engine.rooms import room_types

    types = sorted((kind for kind in room_types().values() if not kind.shown_as), key=lambda kind: kind.label)
    return [(AUTO, "Automatic", "Whatever suits the room, and the home lacks"),
            *(_room_type_item(kind.name, kind.label, kind.needs) for kind in types)]


@cache  # Blender does not copy the strings, so they must stay alive.
def _room_type_item(name: str, label: str, needs: tuple[str, ...]) -> tuple[str, str, str]:
    musts = f", with at least: {', '.join(needs).replace('_', ' ').replace('|', ' or ')}" if needs else ""
    return name, label, f"The furniture of this type of room{musts}"


class AddingOperator(HouseOperator):
    def invoke(self, context: bpy.types.Context, event: bpy.types.Event) -> Outcome:
        from ..scene.plan.view import reveal_plan

        outcome = self.execute(context)
        if "FINISHED" in outcome and reveal_plan(context):
            self.report({"INFO"}, "The default cube stood on the plan, and is now hidden")
        return outcome


class HOUSEWRIGHT_OT_add_room(AddingOperator):
    bl_idname = "housewright.add_room"
    bl_label = "Add Room"
    bl_description = "Add a room beside the active one. Move, scale and edit it like any mesh"
    bl_options = {"REGISTER", "UNDO"}  # noqa: RUF012 - Blender's own attribute.

    type: EnumProperty(name="Type", items=room_type_items, options={"SKIP_SAVE"}, description="What the room is for")
    width: FloatProperty(name="Width", subtype="DISTANCE", min=0, options={"SKIP_SAVE"},
                         description="Along X. At 0, what is usual for the type")
    depth: FloatProperty(name="Depth", subtype="DISTANCE", min=0, options={"SKIP_SAVE"},
                         description="Along Y. At 0, what is usual for the type")
    above: BoolProperty(name="On the Storey Above", options={"SKIP_SAVE"},
                        description="Lay it over the active room, with that room's outline")

    @classmethod
    def description(cls, context: bpy.types.Context | None, properties: bpy.types.OperatorProperties | None) -> str:
        is_above = getattr(properties, "above", False)
        return "Add a room over the active one, on the storey above" if is_above else cls.bl_description

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..engine.drawn.spots import room_size
        from ..scene.plan.adding import add_room
        from ..scene.units import units_per_metre

        def add() -> None:
            scale, (width, depth) = units_per_metre(scene_of(context)), room_size(self.type)
            self.width, self.depth = self.width or width * scale, self.depth or depth * scale
            add_room(scene_of(context), self.type, self.width / scale, self.depth / scale, self.above)

        return self.attempt(context, add)


class OpeningOperator(AddingOperator):
    kind = ""

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene.plan.adding import add_opening

        return self.attempt(context, lambda: add_opening(scene_of(context), self.kind))


class HOUSEWRIGHT_OT_add_door(OpeningOperator):
    bl_idname = "housewright.add_door"
    bl_label = "Add Door"
    bl_description = "Add a door to the active room. Wherever you move it, it goes into the nearest wall"
    kind = "door"


class HOUSEWRIGHT_OT_add_window(OpeningOperator):
    bl_idname = "housewright.add_window"
    bl_label = "Add Window"
    bl_description = "Add a window to the active room. Wherever you move it, it goes into the nearest wall"
    kind = "window"


class HOUSEWRIGHT_OT_add_opening(OpeningOperator):
    bl_idname = "housewright.add_opening"
    bl_label = "Add Opening"
    bl_description = "Add an archway to the active room. Scaled to a whole wall, it takes that wall away"
    kind = "open"


class HOUSEWRIGHT_OT_add_stairs(AddingOperator):
    bl_idname = "housewright.add_stairs"
    bl_label = "Add Stairs"
    bl_description = "Add stairs between the active room and the room above or below it"
    bl_options = {"REGISTER", "UNDO"}  # noqa: RUF012 - Blender's own attribute.

    shape: EnumProperty(name="Shape", items=STAIR_SHAPES, options={"SKIP_SAVE"}, description="How the stairs run")

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene.plan.adding import add_stairs

        def add() -> None:
            if not add_stairs(scene_of(context), "" if self.shape == "ANY" else self.shape):
                self.report({"WARNING"}, "They are at the cursor: no two rooms, one over the other, have the space")

        return self.attempt(context, add)


class HOUSEWRIGHT_OT_set_room_type(HouseOperator):
    bl_idname = "housewright.set_room_type"
    bl_label = "Set Room Type"
    bl_description = "Say what the selected rooms are for. A face of your own mesh gets a label, and is not changed"
    bl_property = "type"

    type: EnumProperty(name="Type", items=room_type_items, description="What the room is for")

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene.plan.adding import give_type

        was_editing = context.mode == "EDIT_MESH"
        outcome = self.attempt(context, lambda: give_type(scene_of(context), self.type, was_editing))
        if was_editing:  # The next face is waiting.
            bpy.ops.object.mode_set(mode="EDIT")
        return outcome


class HOUSEWRIGHT_OT_use_faces(HouseOperator):
    bl_idname = "housewright.use_faces"
    bl_label = "Use Faces as Rooms"
    bl_description = "Count each face of the selected flat meshes as a room. The meshes are never changed"

    drop: StringProperty(name="Drop", description="The name of a mesh that is to count no more", options={"SKIP_SAVE"})

    @classmethod
    def description(cls, context: bpy.types.Context | None, properties: bpy.types.OperatorProperties | None) -> str:
        return "Stop counting its faces as rooms" if getattr(properties, "drop", "") else cls.bl_description

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene.plan.faces import drop_mesh, use_selected

        scene = scene_of(context)
        return self.attempt(context, lambda: drop_mesh(scene, self.drop) if self.drop else use_selected(scene))


CLASSES = (HOUSEWRIGHT_OT_add_room, HOUSEWRIGHT_OT_add_door, HOUSEWRIGHT_OT_add_window, HOUSEWRIGHT_OT_add_opening,
           HOUSEWRIGHT_OT_add_stairs, HOUSEWRIGHT_OT_set_room_type, HOUSEWRIGHT_OT_use_faces)
