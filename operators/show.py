# mypy: disable-error-code="valid-type"
"""Builds one of the variants."""

from collections import Counter

import bpy
from bpy.props import IntProperty

from .base import Outcome, ShowingOperator, scene_of


class HOUSEWRIGHT_OT_show(ShowingOperator):
    bl_idname = "housewright.show"
    bl_label = "Show Variant"
    bl_description = "Show this variant in the scene"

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


CLASSES = (HOUSEWRIGHT_OT_show,)
