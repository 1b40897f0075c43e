# mypy: disable-error-code="valid-type"
"""Builds one of the variants."""

from collections import Counter

import bpy
from bpy.props import IntProperty

from ..scene.settings import settings_of
from .base import HouseOperator, Outcome, scene_of


class HOUSEWRIGHT_OT_show(HouseOperator):
    bl_idname = "housewright.show"
    bl_label = "Show Variant"
    bl_description = "Build this variant in place of the one that is shown"

    index: IntProperty(name="Index", description="Which variant, counted from 0", options={"SKIP_SAVE"})

    @classmethod
    def description(cls, context: bpy.types.Context | None, properties: bpy.types.OperatorProperties | None) -> str:
        from ..engine.rooms import room_type
        from ..scene import session

        houses, index = session.variants(scene_of(context or bpy.context)), getattr(properties, "index", -1)
        if not 0 <= index < len(houses):
            return cls.bl_description
        counts = Counter(room_type(room.type).label for room in houses[index].rooms)
        rooms = ", ".join(label if count == 1 else f"{label} ({count})" for label, count in counts.items())
        return f"{cls.bl_description}.\n{rooms}"

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene import session

        return self.attempt(context, lambda: session.show(scene_of(context), self.index))

    def invoke(self, context: bpy.types.Context, event: bpy.types.Event) -> Outcome:
        first = settings_of(context.scene).shown_house() is None
        outcome = self.execute(context)
        if "FINISHED" in outcome:
            # The view stays still from one variant to the next, so that they can be compared.
            self.reveal(context, first, frame=False)
        return outcome


CLASSES = (HOUSEWRIGHT_OT_show,)
