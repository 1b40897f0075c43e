# mypy: disable-error-code="valid-type"
"""Check Plan, and selecting what it found."""

import bpy
from bpy.props import IntProperty

from ..scene.settings import settings_of
from .base import MOST_REPORTED, HouseOperator, Outcome, scene_of


class HOUSEWRIGHT_OT_check_plan(HouseOperator):
    bl_idname = "housewright.check_plan"
    bl_label = "Check Plan"
    bl_description = "List and select rooms that overlap or cannot be reached, and openings that do not fit their wall"

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene.plan.checking import check

        def report() -> None:
            faults = check(scene_of(context))
            for text in faults[:MOST_REPORTED]:
                self.report({"WARNING"}, text)
            if not faults:
                self.report({"INFO"}, settings_of(context.scene).plan.verdict)

        return self.attempt(context, report)


class HOUSEWRIGHT_OT_select_plan_fault(HouseOperator):
    bl_idname = "housewright.select_plan_fault"
    bl_label = "Select Fault"
    bl_description = "Select the objects that this is about"

    index: IntProperty(name="Index", description="Which line of the list, counted from 0", options={"SKIP_SAVE"})

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene.plan.checking import select_fault

        return self.attempt(context, lambda: select_fault(scene_of(context), self.index))


CLASSES = (HOUSEWRIGHT_OT_check_plan, HOUSEWRIGHT_OT_select_plan_fault)
