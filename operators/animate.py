# mypy: disable-error-code="valid-type"
"""Animate Activities, Camera Tour and Save Activities."""

from pathlib import Path

import bpy
from bpy.props import BoolProperty, IntProperty, StringProperty

from ..engine.errors import FileError
from ..scene.selection import selected_variant
from ..scene.settings import settings_of
from ..scene.tags import SCRIPT, tag
from .base import NOT_SHOWN, HouseOperator, Operator, Outcome, scene_of


class AnimatingOperator(HouseOperator):
    @classmethod
    def obstacle(cls, context: bpy.types.Context) -> str:
        settings = settings_of(context.scene)
        has_one = selected_variant(scene_of(context)) in settings.built_houses() or settings.walk.shown()
        return super().obstacle(context) or ("" if has_one else NOT_SHOWN)


class HOUSEWRIGHT_OT_animate_activities(AnimatingOperator):
    bl_idname = "housewright.animate_activities"
    bl_label = "Animate Activities"
    bl_description = "Walk a figure from one thing to the next, as keyframes. This sets the scene's last frame"
    bl_options = {"REGISTER", "UNDO"}  # noqa: RUF012 - Blender's own attribute.

    seed: IntProperty(name="Seed", min=0, description="Another seed chooses other chairs and cupboards")

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene.animate import animate_activities

        def animate() -> None:
            done = animate_activities(scene_of(context), self.seed).activities
            self.report({"INFO"}, f"{len(done)} activities in {done[-1].end:.0f} seconds. Press Space to play")

        return self.attempt(context, animate)


class HOUSEWRIGHT_OT_camera_tour(AnimatingOperator):
    bl_idname = "housewright.camera_tour"
    bl_label = "Camera Tour"
    bl_description = ("Take a camera through every room, or in a large building through those of the floor in view. "
                      "This sets the scene's camera and last frame")

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene.animate import tour_camera

        def tour() -> None:
            tour_camera(scene_of(context))
            self.report({"INFO"}, "Press Numpad 0 to look through the camera, and Space to play")

        return self.attempt(context, tour)


class HOUSEWRIGHT_OT_save_activities(Operator):
    bl_idname = "housewright.save_activities"
    bl_label = "Save Activities"
    bl_description = "Write what the figure does, where and when, as JSON"
    bl_options = {"INTERNAL"}  # noqa: RUF012 - Blender's own attribute.

    filepath: StringProperty(name="File Path", subtype="FILE_PATH", default="activities.json",
                             description="The JSON file to write")
    filter_glob: StringProperty(default="*.json", options={"HIDDEN"})
    check_existing: BoolProperty(default=True, options={"HIDDEN"})

    @classmethod
    def obstacle(cls, context: bpy.types.Context) -> str:
        return "" if _script(scene_of(context)) else "Click Animate Activities first"

    def invoke(self, context: bpy.types.Context, event: bpy.types.Event) -> Outcome:
        assert context.window_manager is not None
        context.window_manager.fileselect_add(self)
        return {"RUNNING_MODAL"}

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..engine.formats.files import write_bytes

        def save() -> None:
            if Path(bpy.path.abspath(self.filepath)).is_dir():
                raise FileError("No file is chosen.")
            write_bytes(bpy.path.ensure_ext(bpy.path.abspath(self.filepath), ".json"),
                        _script(scene_of(context)).encode())

        return self.attempt(context, save)


def _script(scene: bpy.types.Scene) -> str:
    return next((str(tag(each, SCRIPT)) for each in scene.collection.children if tag(each, SCRIPT)), "")


CLASSES = (HOUSEWRIGHT_OT_animate_activities, HOUSEWRIGHT_OT_camera_tour, HOUSEWRIGHT_OT_save_activities)
