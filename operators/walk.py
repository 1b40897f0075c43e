# mypy: disable-error-code="valid-type"
"""Walkthrough mode and Furnish All, for a large building."""

import bpy
from bpy.props import BoolProperty

from ..engine.progress import Work
from ..scene.settings import settings_of
from .base import HouseOperator, LongOperator, Outcome, scene_of


class BuildingOperator(HouseOperator):
    @classmethod
    def obstacle(cls, context: bpy.types.Context) -> str:
        has_one = settings_of(context.scene).walk.shown()
        return super().obstacle(context) or ("" if has_one else 'There is no large building. Describe "a hotel" first')


class HOUSEWRIGHT_OT_walkthrough(BuildingOperator):
    bl_idname = "housewright.walkthrough"
    bl_label = "Walkthrough"
    bl_description = "Furnish rooms as the view or the camera comes near, and free those behind it"

    on: BoolProperty(name="On", description="Off: stop furnishing", default=True, options={"SKIP_SAVE"})

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene.walk import mode

        settings_of(context.scene).walk.error = ""
        return self.attempt(context, lambda: mode.turn_on(scene_of(context)) if self.on else mode.turn_off())


class HOUSEWRIGHT_OT_walk_in(BuildingOperator):
    bl_idname = "housewright.walk_in"
    bl_label = "Walk In"
    bl_description = "Stand in the lobby and start Walk Navigation. W, A, S and D move, and a click ends it"

    @classmethod
    def obstacle(cls, context: bpy.types.Context) -> str:
        return super().obstacle(context) or ("" if context.area and context.area.type == "VIEW_3D"
                                             else "This works only in a 3D view")

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene.walk import mode
        from ..scene.walk.building import shown_building
        from ..scene.walk.viewer import stand_inside

        def enter() -> None:
            scene, area = scene_of(context), context.area
            assert area
            settings_of(scene).walk.cut, settings_of(scene).walk.follow = 0, "VIEW"
            stand_inside(area.spaces.active, shown_building(scene), scene)
            mode.turn_on(scene)
            with context.temp_override(region=next(region for region in area.regions if region.type == "WINDOW")):
                bpy.ops.view3d.walk("INVOKE_DEFAULT")

        return self.attempt(context, enter)


class HOUSEWRIGHT_OT_furnish_all(BuildingOperator, LongOperator):
    bl_idname = "housewright.furnish_all"
    bl_label = "Furnish All"
    bl_description = "Build the furniture of every room for good, as for an export. Esc cancels"

    def work(self, scene: bpy.types.Scene) -> Work[None]:
        from ..scene.walk import mode
        from ..scene.walk.building import shown_building
        from ..scene.walk.walker import Walker

        yield from Walker(shown_building(scene), scene).furnish_all()
        if mode.is_on(scene):
            mode.turn_off()

    def reveal(self, context: bpy.types.Context, first: bool, frame: bool) -> None:
        """The view stays where it is."""


CLASSES = (HOUSEWRIGHT_OT_walkthrough, HOUSEWRIGHT_OT_walk_in, HOUSEWRIGHT_OT_furnish_all)
