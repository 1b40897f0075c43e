# mypy: disable-error-code="valid-type"
"""Like, Dislike, Refine, and stepping between rounds."""

import bpy
from bpy.props import EnumProperty, IntProperty

from ..engine.progress import Progress, Work, within
from ..scene.settings import settings_of
from .base import HouseOperator, LongOperator, Outcome, ShowingOperator, scene_of

RATINGS = {
    "LIKE": (1, "Like", "Like: the next round has more houses such as this"),
    "DISLIKE": (-1, "Dislike", "Dislike: the next round has fewer houses such as this"),
    "NONE": (0, "No Opinion", "Take this rating back"),
}


class HOUSEWRIGHT_OT_rate(HouseOperator):
    bl_idname = "housewright.rate"
    bl_label = "Rate Variant"
    bl_description = "Like or dislike a variant, to steer the next round"

    index: IntProperty(name="Index", description="Which variant, counted from 0", options={"SKIP_SAVE"})
    rating: EnumProperty(name="Rating", items=[(key, name, text) for key, (_, name, text) in RATINGS.items()],
                         description="What you think of it", options={"SKIP_SAVE"})

    @classmethod
    def description(cls, context: bpy.types.Context | None, properties: bpy.types.OperatorProperties | None) -> str:
        return RATINGS[getattr(properties, "rating", "LIKE")][2]

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene import session

        return self.attempt(context, lambda: session.rate(scene_of(context), self.index, RATINGS[self.rating][0]))


class HOUSEWRIGHT_OT_refine(LongOperator):
    bl_idname = "housewright.refine"
    bl_label = "Refine"
    bl_description = "Make the next round of variants, closer to those that you like"

    @classmethod
    def obstacle(cls, context: bpy.types.Context) -> str:
        settings = settings_of(context.scene)
        if not settings.rounds:
            return "This scene has no variants yet. Generate a house first"
        if len(settings.rounds) >= settings.round_limit:
            return "All rounds are used. Raise the limit, below the cards, to go on"
        return super().obstacle(context)

    def work(self, scene: bpy.types.Scene) -> Work[None]:
        from ..scene import edits, session, stored

        edits.store(scene)
        refined = stored.load(scene)
        refined.furnishing = settings_of(scene).furnishing.chosen()
        yield from within(refined.refine_steps(), 0.0, 0.9)
        yield Progress(0.9, "Building")
        session.add_round(scene, refined)


class HOUSEWRIGHT_OT_go_to_round(ShowingOperator):
    bl_idname = "housewright.go_to_round"
    bl_label = "Go to Round"
    bl_description = "Show the variants of another round"

    round: IntProperty(name="Round", description="Which round, counted from 1", default=1, options={"SKIP_SAVE"})

    @classmethod
    def description(cls, context: bpy.types.Context | None, properties: bpy.types.OperatorProperties | None) -> str:
        number = getattr(properties, "round", 1)
        if number < 1:
            return "This is the first round"
        if context and number > len(settings_of(context.scene).rounds):
            return "This is the last round so far. Refine makes the next"
        return f"Show round {number}. You can change its ratings, and refine from there"

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene import session

        return self.attempt(context, lambda: session.go_to(scene_of(context), self.round))


CLASSES = (HOUSEWRIGHT_OT_rate, HOUSEWRIGHT_OT_refine, HOUSEWRIGHT_OT_go_to_round)
