"""What the operators have in common."""

import time
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

import bpy

from ..engine.errors import HousewrightError
from ..engine.progress import Progress, Work, finish
from ..scene.asset_sizes import asset_sizes
from ..scene.reveal import hide_startup_cube, reveal_houses
from ..scene.selection import selected_variant
from ..scene.settings import settings_of
from ..scene.status import STATUS, redraw_sidebars

if TYPE_CHECKING:
    from bpy.stub_internal.rna_enums import OperatorReturnItems

Outcome = set["OperatorReturnItems"]

NOT_SHOWN = "No variant is shown. Generate a house, or click a card"
MOST_REPORTED = 20
SLICE = 0.08  # Seconds of work between two redraws.
# All other events wait: an undo or a change of mode must not come between the start of the work and its end.
NAVIGATION = ("MIDDLEMOUSE", "WHEEL", "TRACKPAD", "NDOF", "MOUSEMOVE", "MOUSEROTATE")


def scene_of(context: bpy.types.Context) -> bpy.types.Scene:
    assert context.scene is not None
    return context.scene


def leave_edit_mode(context: bpy.types.Context) -> None:
    """A mesh holds what was edited only afterwards, and cannot be replaced before."""
    if context.mode != "OBJECT":
        bpy.ops.object.mode_set(mode="OBJECT")


class Operator(bpy.types.Operator):
    """It says why it is greyed out, and turns bad input into one message. By itself it is no undo step."""

    @classmethod
    def poll(cls, context: bpy.types.Context | None) -> bool:
        assert context is not None
        if reason := cls.obstacle(context):
            cls.poll_message_set(reason)
        return not reason

    @classmethod
    def obstacle(cls, context: bpy.types.Context) -> str:
        """Why the button is greyed out, or nothing."""
        return ""

    def attempt(self, context: bpy.types.Context, action: Callable[[], object]) -> Outcome:
        try:
            self.perform(context, action)
        except HousewrightError as error:
            self.refuse(context, str(error))
            return {"CANCELLED"}
        finally:
            redraw_sidebars(context)
        return {"FINISHED"}

    def perform(self, context: bpy.types.Context, action: Callable[[], object]) -> None:
        action()

    def refuse(self, context: bpy.types.Context, message: str) -> None:
        self.report({"ERROR"}, message)


class HouseOperator(Operator):
    """It changes the scene."""

    bl_options = {"UNDO"}  # noqa: RUF012 - Blender's own attribute.

    @classmethod
    def obstacle(cls, context: bpy.types.Context) -> str:
        return "This scene is linked from another file" if scene_of(context).library else ""

    def perform(self, context: bpy.types.Context, action: Callable[[], object]) -> None:
        leave_edit_mode(context)
        with asset_sizes(scene_of(context)):
            action()
        STATUS.errors.pop(scene_of(context).session_uid, None)

    def reveal(self, context: bpy.types.Context, first: bool, frame: bool) -> None:
        houses = list(settings_of(context.scene).built_houses().values())
        reveal_houses(context, houses, first, frame)
        if first and any(hide_startup_cube(scene_of(context), house) for house in houses):
            self.report({"INFO"}, "The default cube stood inside the house, and is now hidden")


class ShowingOperator(HouseOperator):
    """After a click, it makes sure that what it built can be seen."""

    frames = False  # The view stays still from one variant to the next, so that they can be compared.

    def invoke(self, context: bpy.types.Context, event: bpy.types.Event) -> Outcome:
        first = not settings_of(context.scene).built_houses()
        outcome = self.execute(context)
        if "FINISHED" in outcome:
            self.reveal(context, first, self.frames)
        return outcome


class BuiltHouseOperator(HouseOperator):
    """It works on the house of the selected variant."""

    @classmethod
    def obstacle(cls, context: bpy.types.Context) -> str:
        scene = scene_of(context)
        is_built = selected_variant(scene) in settings_of(scene).built_houses()
        return super().obstacle(context) or ("" if is_built else NOT_SHOWN)


class LongOperator(HouseOperator):
    """From a script it works at once. From a click it works in slices, shows its progress and stops on Esc."""

    def work(self, scene: bpy.types.Scene) -> Work[None]:
        """Must change the scene only after its last yield."""
        raise NotImplementedError

    def execute(self, context: bpy.types.Context) -> Outcome:
        return self.attempt(context, lambda: finish(self.work(scene_of(context))))

    def invoke(self, context: bpy.types.Context, event: bpy.types.Event) -> Outcome:
        # Not in `poll`: a button that is greyed while under the mouse stays so until the mouse leaves it.
        if STATUS.progress:
            self.report({"WARNING"}, f"Wait until {STATUS.task} has finished")
            return {"CANCELLED"}
        assert context.window_manager is not None
        self._work = self.work(scene_of(context))
        self._first = not settings_of(context.scene).built_houses()
        self._timer = context.window_manager.event_timer_add(0.01, window=context.window)
        context.window_manager.modal_handler_add(self)
        STATUS.task = self.bl_label
        _publish(context, Progress(0.0, "Starting"))
        return {"RUNNING_MODAL"}

    def modal(self, context: bpy.types.Context, event: bpy.types.Event) -> Outcome:
        if event.type == "ESC":
            self.cancel(context)
            self.report({"INFO"}, "Cancelled")
            return {"CANCELLED"}
        if event.type != "TIMER":
            return {"PASS_THROUGH"} if event.type.startswith(NAVIGATION) else {"RUNNING_MODAL"}
        self._reached: Progress | None = None
        try:
            outcome = self.attempt(context, self._advance)
        finally:
            if self._reached is None:  # Done or failed, in whatever way.
                self.cancel(context)
        if self._reached:
            _publish(context, self._reached)
            return {"RUNNING_MODAL"}
        if "FINISHED" in outcome:
            self.reveal(context, self._first, frame=True)
        return outcome

    def warn(self, notes: Sequence[str]) -> None:
        from ..engine.formats.drawing.plain import one_line

        for note in notes[:MOST_REPORTED]:
            self.report({"WARNING"}, one_line(note))

    def cancel(self, context: bpy.types.Context) -> None:
        """Blender calls this too, when a file is opened or the window is closed."""
        assert context.window_manager is not None
        context.window_manager.event_timer_remove(self._timer)
        self._work.close()
        _publish(context, None)

    def _advance(self) -> None:
        deadline = time.perf_counter() + SLICE
        self._reached = next((progress for progress in self._work if time.perf_counter() > deadline), None)


def _publish(context: bpy.types.Context, progress: Progress | None) -> None:
    STATUS.progress = progress
    if context.workspace:
        text = f"Housewright: {progress.stage}, {progress.share:.0%}. Esc cancels." if progress else None
        context.workspace.status_text_set(text)
    redraw_sidebars(context)
