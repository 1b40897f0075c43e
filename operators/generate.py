# mypy: disable-error-code="valid-type"
"""Generate House."""

import bpy
from bpy.props import BoolProperty

from ..engine.progress import Progress, Work, within
from ..scene.reveal import hide_startup_cube, reveal_houses
from ..scene.settings import MOST_SEED, settings_of
from ..scene.status import STATUS, is_sidebar_open
from .base import LongOperator, scene_of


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
        from ..engine.describe.large import read_large, read_street
        from ..scene import session

        seed = (settings_of(scene).seed + self.next_seed) % (MOST_SEED + 1)
        typed = session.typed_text(scene)
        self._built: bpy.types.Collection | None = None
        if read_street(typed) or read_large(typed):
            from ..scene.large import make_large

            self._built, notes = yield from make_large(scene, typed, seed)
        else:
            notes = yield from _house(scene, seed)
        settings_of(scene).seed = seed
        self.warn(notes)

    def refuse(self, context: bpy.types.Context, message: str) -> None:
        """The message stays under the button while the description is mended, so after a click it need not pop up."""
        STATUS.errors[scene_of(context).session_uid] = message
        is_in_sight = hasattr(self, "_work") and is_sidebar_open(context)
        self.report({"WARNING" if is_in_sight else "ERROR"}, message)

    def reveal(self, context: bpy.types.Context, first: bool, frame: bool) -> None:
        if self._built:
            reveal_houses(context, [self._built], first=True, frame=True)
            hide_startup_cube(scene_of(context), self._built)
        else:
            LongOperator.reveal(self, context, first, frame)


def _house(scene: bpy.types.Scene, seed: int) -> Work[tuple[str, ...]]:
    """Returns the notes of the variant that is shown."""
    from ..engine.describe.reader import read_brief
    from ..engine.learn.session import Session
    from ..scene import session

    site = session.site_of(scene)
    text, furnishing = session.description_of(scene, site), settings_of(scene).furnishing.chosen()
    started = yield from within(Session.start_steps(text, seed, furnishing=furnishing), 0.0, 0.9)
    yield Progress(0.9, "Building")
    session.start(scene, started, read_brief(text), site)
    return started.variants[0].notes


CLASSES = (HOUSEWRIGHT_OT_generate,)
