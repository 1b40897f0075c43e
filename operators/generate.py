# mypy: disable-error-code="valid-type"
"""Generate House."""

import bpy
from bpy.props import BoolProperty

from ..engine.progress import Progress, Work, within
from ..scene.settings import MOST_SEED, settings_of
from .base import LongOperator


class HOUSEWRIGHT_OT_generate(LongOperator):
    bl_idname = "housewright.generate"
    bl_label = "Generate House"
    bl_description = "Make ten furnished variants of the described house, and build the best"

    next_seed: BoolProperty(name="Next Seed", description="Raise the seed by one first", options={"SKIP_SAVE"})

    @classmethod
    def description(cls, context: bpy.types.Context | None, properties: bpy.types.OperatorProperties | None) -> str:
        if getattr(properties, "next_seed", False):
            return "Make ten other variants, with the next seed"
        return cls.bl_description

    def work(self, scene: bpy.types.Scene) -> Work[None]:
        from ..engine.generate import generate_steps
        from ..scene import session

        seed = (settings_of(scene).seed + self.next_seed) % (MOST_SEED + 1)
        houses = yield from within(generate_steps(session.description_of(scene), seed), 0.0, 0.9)
        yield Progress(0.9, "Building")
        session.start(scene, houses)
        settings_of(scene).seed = seed
        for note in houses[0].notes:
            self.report({"WARNING"}, note)


CLASSES = (HOUSEWRIGHT_OT_generate,)
