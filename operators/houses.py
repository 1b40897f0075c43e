# mypy: disable-error-code="valid-type"
"""Keep House, and Lay Out Side by Side."""

import bpy
from bpy.props import BoolProperty

from ..scene.settings import settings_of
from .base import BuiltHouseOperator, Outcome, ShowingOperator, scene_of


class HOUSEWRIGHT_OT_keep(BuiltHouseOperator):
    bl_idname = "housewright.keep"
    bl_label = "Keep House"
    bl_description = "Make the shown house yours: nothing replaces it, and the next variant is built beside it"

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene import display, edits

        def keep() -> None:
            edits.store(scene_of(context))
            self.report({"INFO"}, f'"{display.keep(scene_of(context)).name}" is yours, and stays as it is')

        return self.attempt(context, keep)


class HOUSEWRIGHT_OT_lay_out(ShowingOperator):
    bl_idname = "housewright.lay_out"
    bl_label = "Lay Out Side by Side"
    bl_description = "Build the whole round in a grid. Selecting a house there selects its variant"
    frames = True

    side_by_side: BoolProperty(name="Side by Side", description="Off: go back to one house", default=True,
                               options={"SKIP_SAVE"})

    @classmethod
    def description(cls, context: bpy.types.Context | None, properties: bpy.types.OperatorProperties | None) -> str:
        is_on = getattr(properties, "side_by_side", True)
        return cls.bl_description if is_on else "Go back to showing only the selected variant"

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene import display, edits, stored

        scene = scene_of(context)
        if not self.side_by_side and not settings_of(scene).grid:
            return {"CANCELLED"}

        def change() -> None:
            with edits.lasting(scene):
                (display.lay_out if self.side_by_side else display.gather)(scene, stored.read_round(scene).variants)

        return self.attempt(context, change)


CLASSES = (HOUSEWRIGHT_OT_keep, HOUSEWRIGHT_OT_lay_out)
