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
        is_next = getattr(properties, "next_seed", False)
        text = "Make ten other variants, with the next seed" if is_next else cls.bl_description
        if context and settings_of(context.scene).rounds:
            return f"{text}.\nThis starts again at round 1, without your ratings"
        return text

    def work(self, scene: bpy.types.Scene) -> Work[None]:
        from ..engine.describe.reader import read_brief
        from ..engine.formats.drawing.plain import one_line
        from ..engine.learn.session import Session
        from ..scene import session

        seed = (settings_of(scene).seed + self.next_seed) % (MOST_SEED + 1)
        site = session.site_of(scene)
        text, furnishing = session.description_of(scene, site), settings_of(scene).furnishing.chosen()
        started = yield from within(Session.start_steps(text, seed, furnishing=furnishing), 0.0, 0.9)
        yield Progress(0.9, "Building")
        session.start(scene, started, read_brief(text), site)
        settings_of(scene).seed = seed
        for note in started.variants[0].notes:
            self.report({"WARNING"}, one_line(note))


CLASSES = (HOUSEWRIGHT_OT_generate,)
