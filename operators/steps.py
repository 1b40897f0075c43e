# mypy: disable-error-code="valid-type"
"""The step view. None of this changes the scene, so none of it is an undo step."""

from collections.abc import Callable

import bpy
from bpy.props import EnumProperty, IntProperty

from ..engine.errors import SessionError
from ..engine.progress import Work
from ..scene import step_view
from ..scene.asset_sizes import asset_sizes
from ..scene.selection import selected_variant
from ..scene.settings import settings_of
from ..scene.tags import house_root
from .base import BuiltHouseOperator, LongOperator, Operator, Outcome, scene_of

MOVES = [("FIRST", "First Step", "Go to the first step"),
         ("EARLIER", "Previous Stage", "Go to the start of this stage or room, or of the one before"),
         ("PREVIOUS", "Previous Step", "Go one step back"),
         ("NEXT", "Next Step", "Go one step on"),
         ("LATER", "Next Stage", "Go to the next stage or room"),
         ("LAST", "Last Step", "Go to the finished house"),
         ("NUMBER", "Step", "Go to this stage or room")]


class HOUSEWRIGHT_OT_show_steps(LongOperator, BuiltHouseOperator):
    bl_idname = "housewright.show_steps"
    bl_label = "Show Steps"
    bl_description = "Replay how this variant was made, stage by stage, in the viewport. The scene is not changed"
    bl_options = set()  # noqa: RUF012 - Blender's own attribute.

    def work(self, scene: bpy.types.Scene) -> Work[None]:
        from ..engine.replay.story import replay_steps
        from ..scene import stored
        from ..scene.units import units_of

        index = selected_variant(scene)
        if house_root(settings_of(scene).built_houses()[index]) is None:
            raise SessionError("The empty that carries this house was deleted. Click its variant to build it again.")
        session = stored.load(scene)
        replay = yield from replay_steps(session, index, units_of(scene))
        step_view.open_view(scene, replay, session.variants[index], index)
        for note in replay.notes:
            self.report({"WARNING"}, note)

    def perform(self, context: bpy.types.Context, action: Callable[[], object]) -> None:
        """Unlike the operators that build, it stays in Edit Mode."""
        with asset_sizes(scene_of(context)):
            action()

    def reveal(self, context: bpy.types.Context, first: bool, frame: bool) -> None:
        """The step view aims the 3D views itself, and puts them back."""


class StepOperator(Operator):
    @classmethod
    def obstacle(cls, context: bpy.types.Context) -> str:
        return "" if step_view.view_in(context.scene) else "The step view is not open. Click Show Steps first"

    def execute(self, context: bpy.types.Context) -> Outcome:
        view = step_view.view_in(scene_of(context))
        assert view is not None
        self.act(view)
        return {"FINISHED"}

    def act(self, view: step_view.StepView) -> None:
        raise NotImplementedError


class HOUSEWRIGHT_OT_go_to_step(StepOperator):
    bl_idname = "housewright.go_to_step"
    bl_label = "Go to Step"
    bl_description = "Show another step of the replay"

    to: EnumProperty(name="To", description="Where to go", items=MOVES, default="NUMBER", options={"SKIP_SAVE"})
    number: IntProperty(name="Number", description="Which step, counted from 1", default=1, options={"SKIP_SAVE"})

    @classmethod
    def description(cls, context: bpy.types.Context | None, properties: bpy.types.OperatorProperties | None) -> str:
        return next(text for name, _, text in MOVES if name == getattr(properties, "to", "NUMBER"))

    def act(self, view: step_view.StepView) -> None:
        now, chapters = view.number, view.replay.chapters()
        step_view.go_to(view, {
            "FIRST": 0, "PREVIOUS": now - 1, "NEXT": now + 1, "LAST": view.last, "NUMBER": self.number - 1,
            "EARLIER": max((start for start in chapters if start < now), default=0),
            "LATER": min((start for start in chapters if start > now), default=view.last)}[self.to])


class HOUSEWRIGHT_OT_play_steps(StepOperator):
    bl_idname = "housewright.play_steps"
    bl_label = "Play Steps"
    bl_description = "Play the steps one after another, or pause"

    def act(self, view: step_view.StepView) -> None:
        step_view.play(view, view.played_at is None)


class HOUSEWRIGHT_OT_close_steps(StepOperator):
    bl_idname = "housewright.close_steps"
    bl_label = "Close Steps"
    bl_description = "Leave the step view"

    def act(self, view: step_view.StepView) -> None:
        step_view.close_view()


CLASSES = (HOUSEWRIGHT_OT_show_steps, HOUSEWRIGHT_OT_go_to_step, HOUSEWRIGHT_OT_play_steps, HOUSEWRIGHT_OT_close_steps)
