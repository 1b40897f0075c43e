"""The open step view. It is drawn over the viewport and kept only here, so nothing in the file changes for it.

One draw handler and one timer exist while it is open. The timer plays the steps, and closes the view once an undo, a
new file or another variant has taken its house away.
"""

import time
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import bpy
from mathutils import Matrix, Vector

from ..engine.geometry import bounds, corners
from ..engine.rects import grown
from .settings import settings_of
from .step_follow import Viewpoints, follow, go_back
from .tags import EDITS, UNITS, house_root, tag

if TYPE_CHECKING:
    from ..engine.model import House
    from ..engine.replay.step import Replay, Step
    from .step_overlay import Picture

TICK = 0.05  # Seconds.
IDLE_TICK = 0.25
SURROUND = 1.2  # Metres that are seen around a room that is followed.


@dataclass
class StepView:
    replay: "Replay"
    house: "House"
    index: int  # Of its variant.
    key: tuple[object, ...]
    number: int = 0
    played_at: float | None = None  # When the step came up, while they play.
    picture: "Picture | None" = None  # Of that step, once it has been drawn.
    left: Viewpoints = field(default_factory=dict)

    @property
    def step(self) -> "Step":
        return self.replay.steps[self.number]

    @property
    def last(self) -> int:
        return len(self.replay.steps) - 1


_view: StepView | None = None
_handler: Any = None


def open_view(scene: bpy.types.Scene, replay: "Replay", house: "House", index: int) -> None:
    global _view, _handler
    close_view()
    _view = StepView(replay, house, index, _key(scene, index))
    aim(_view)
    _handler = bpy.types.SpaceView3D.draw_handler_add(_draw, (), "WINDOW", "POST_VIEW")
    bpy.app.timers.register(tick, first_interval=IDLE_TICK, persistent=True)
    redraw()


def close_view() -> None:
    global _view, _handler
    if _view is None:
        return
    bpy.types.SpaceView3D.draw_handler_remove(_handler, "WINDOW")
    if bpy.app.timers.is_registered(tick):
        bpy.app.timers.unregister(tick)
    go_back(_view.left)
    _view = _handler = None
    redraw()


def view_in(scene: bpy.types.Scene | None) -> StepView | None:
    """None unless the view is open, and its variant still stands in that scene."""
    return _view if _view and scene and _key(scene, _view.index) == _view.key else None


def go_to(view: StepView, number: int) -> None:
    number = max(0, min(view.last, number))
    if number != view.number:
        chapter, view.number, view.picture = view.step.chapter, number, None
        if view.step.chapter != chapter:
            aim(view)
    if view.played_at is not None:
        view.played_at = None if number == view.last else time.monotonic()
    redraw()


def play(view: StepView, on: bool) -> None:
    """From the last step it starts again."""
    view.played_at = time.monotonic() if on else None
    go_to(view, 0 if on and view.number == view.last else view.number)


def aim(view: StepView) -> None:
    """While the views follow, at the step's room or its whole sheet; otherwise back to where the user had them."""
    scene = bpy.context.scene
    if controls().follow and view.step.draw and scene and (frame := frame_of(scene, view)):
        floor = grown(bounds(view.house.room(view.step.room).polygon), SURROUND) if view.step.room \
            else view.replay.sheet
        follow(scene, [frame @ Vector((x, y, 0.0)) for x, y in corners(floor)], view.left)
    else:
        go_back(view.left)


def frame_of(scene: bpy.types.Scene, view: StepView) -> Matrix | None:
    """From the plan of the step's storey to the world, as the house stands now."""
    from ..engine.shapes.assembly import plan_centre

    built = settings_of(scene).built_houses().get(view.index)
    if built is None or (root := house_root(built)) is None:
        return None
    x, y = plan_centre(view.house)
    origin = (-x, -y, view.house.storeys[view.step.storey].elevation)
    frame: Matrix = root.matrix_world @ Matrix.Scale(tag(root, UNITS, 1.0), 4) @ Matrix.Translation(origin)
    return frame


def tick() -> float | None:
    scene = next((scene for scene in bpy.data.scenes if view_in(scene)), None)
    if _view is None or scene is None or frame_of(scene, _view) is None:
        close_view()
        return None
    if _view.played_at is None:
        return IDLE_TICK
    if time.monotonic() - _view.played_at >= 1 / controls().speed:
        go_to(_view, _view.number + 1)
    return TICK


def controls() -> Any:
    return bpy.context.window_manager.housewright_steps  # type: ignore[union-attr]


def redraw() -> None:
    for manager in bpy.data.window_managers:
        for area in (area for window in manager.windows for area in window.screen.areas):
            if area.type == "VIEW_3D":
                area.tag_redraw()


def _draw() -> None:
    from .step_overlay import draw_step

    scene = bpy.context.scene
    if scene and (view := view_in(scene)) and (frame := frame_of(scene, view)):
        draw_step(bpy.context, view, frame)


def _key(scene: bpy.types.Scene, index: int) -> tuple[object, ...]:
    """Undo keeps a `session_uid`, and opening a file does not."""
    settings = settings_of(scene)
    built = settings.built_houses().get(index)
    return scene.session_uid, built and (built.session_uid, tag(built, EDITS, 0)), settings.round
