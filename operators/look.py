# mypy: disable-error-code="valid-type"
"""Add a camera for the cutaway or for a room."""

import bpy
from bpy.props import StringProperty

from ..scene.framing import view_space
from ..scene.selection import selected_variant
from ..scene.settings import settings_of
from .base import BuiltHouseOperator, Outcome, scene_of


class HOUSEWRIGHT_OT_add_camera(BuiltHouseOperator):
    bl_idname = "housewright.add_camera"
    bl_label = "Add Camera"
    bl_description = "Add a camera that shows the house from above, or a room from inside, ready for F12"

    room: StringProperty(name="Room", description="The room's id. Empty for the cutaway", options={"SKIP_SAVE"})

    @classmethod
    def description(cls, context: bpy.types.Context | None, properties: bpy.types.OperatorProperties | None) -> str:
        place = "in this room" if getattr(properties, "room", "") else "that looks into the whole house from above"
        return f"Add a camera {place}, ready for F12"

    def execute(self, context: bpy.types.Context) -> Outcome:
        return self.attempt(context, lambda: _add(scene_of(context), self.room))

    def invoke(self, context: bpy.types.Context, event: bpy.types.Event) -> Outcome:
        outcome = self.execute(context)
        is_view = context.area and context.area.type == "VIEW_3D"
        if "FINISHED" in outcome and context.area and is_view and (view := view_space(context.area).region_3d):
            view.view_perspective = "CAMERA"
        return outcome


def _add(scene: bpy.types.Scene, room: str) -> None:
    from ..scene.cameras import add_camera
    from ..scene.daylight import is_unlit
    from ..scene.rendering import tune_render

    settings = settings_of(scene)
    house = settings.built_houses()[selected_variant(scene)]
    if not room:  # First, since the camera frames what is shown.
        settings.cutaway = True
    add_camera(scene, house, room)
    if room:
        settings.cutaway = False
    # A scene that the user has lit, or chosen to leave dark, keeps its light and its render settings.
    if is_unlit(scene) and not settings.look.is_property_set("daylight"):
        settings.look.daylight = True
    if settings.look.daylight or is_unlit(scene):
        tune_render(scene, bool(room))


CLASSES = (HOUSEWRIGHT_OT_add_camera,)
