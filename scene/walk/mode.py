"""Walkthrough mode. Its timer and handlers exist only while it is on."""

import time
from dataclasses import dataclass
from typing import Any

import bpy

from ...engine.errors import HousewrightError
from ...engine.model import Vector
from ..settings import settings_of
from .building import shown_building
from .viewer import in_plan, viewer_in
from .walker import BUDGET, Walker

BUSY, IDLE = 0.005, 0.1  # Seconds between ticks.
SHARE, LONGEST = 0.3, 0.15  # Of the time since the last tick, and in seconds.
# Any other operator that is running may hold on to objects, as a move does.
NAVIGATING = ("VIEW3D_OT_walk", "VIEW3D_OT_fly", "VIEW3D_OT_rotate", "VIEW3D_OT_move", "VIEW3D_OT_zoom",
              "VIEW3D_OT_dolly", "ANIM_OT_change_frame")


@dataclass
class _Running:
    scene: int  # Its `session_uid`, which survives an undo.
    was_locked: bool
    walker: Walker | None = None
    is_rendering: bool = False
    filmed: Vector | None = None  # Where the camera was in the last frame that could not wait for the timer.
    busy_since: float = 0.0  # When the last tick ended, if it left work.


_running: _Running | None = None


def is_on(scene: bpy.types.Scene) -> bool:
    return _running is not None and _running.scene == scene.session_uid


def turn_on(scene: bpy.types.Scene, at_once: bool = True) -> None:
    """`at_once`: the viewer's surroundings are furnished before it returns."""
    global _running
    building = shown_building(scene)
    if at_once and (eye := viewer_in(building, scene)) is not None:
        Walker(building, scene).settle(eye)
    turn_off()
    _running = _Running(scene.session_uid, scene.render.use_lock_interface)
    # A render changes the scene from its own thread, so the interface must keep off.
    settings_of(scene).walk.is_on = scene.render.use_lock_interface = True
    bpy.app.timers.register(tick, first_interval=IDLE)
    for handlers, handler in _handlers():
        handlers.append(handler)


def turn_off() -> None:
    global _running
    if _running is None:
        return
    if scene := _scene():
        settings_of(scene).walk.is_on, scene.render.use_lock_interface = False, _running.was_locked
    _running = None
    if bpy.app.timers.is_registered(tick):
        bpy.app.timers.unregister(tick)
    for handlers, handler in _handlers():
        if handler in handlers:
            handlers.remove(handler)


def tick() -> float | None:
    scene = _scene()
    if _running is None or scene is None or settings_of(scene).walk.shown() is None:
        turn_off()
        return None
    if _running.is_rendering:
        return IDLE
    if _must_wait():
        _running.walker = None
        return IDLE
    try:
        walker = _walker(scene)
        eye = viewer_in(walker.building, scene)
        # Timers run once for each redraw. Where that is slow, a short tick would never catch up.
        start = time.perf_counter()
        deadline = start + min(LONGEST, SHARE * (start - (_running.busy_since or start)))
        while (is_busy := eye is not None and walker.tick(eye)) and time.perf_counter() + BUDGET < deadline:
            pass
        _running.busy_since = time.perf_counter() * is_busy
        return BUSY if is_busy else IDLE
    except ReferenceError:  # An operator has removed a mesh or a material since the last tick.
        _running.walker = None
        return BUSY
    except BaseException as error:
        turn_off()
        if not isinstance(error, HousewrightError):
            raise
        settings_of(scene).walk.error = str(error)
        return None


def _walker(scene: bpy.types.Scene) -> Walker:
    assert _running
    if _running.walker is None or _running.walker.building != shown_building(scene):
        _running.walker = Walker(shown_building(scene), scene)
    return _running.walker


def _must_wait() -> bool:
    manager: Any = bpy.context.window_manager
    return bpy.context.mode != "OBJECT" or any(
        operator is None or operator.bl_idname not in NAVIGATING
        for window in manager.windows for operator in window.modal_operators)


def _scene() -> bpy.types.Scene | None:
    return next((scene for scene in bpy.data.scenes if _running and scene.session_uid == _running.scene), None)


def _before_undo(*_: object) -> None:
    if _running:
        _running.walker = None


def _after_undo(*_: object) -> None:
    """The mode goes on, unless it is what was undone."""
    if (scene := _scene()) is None or not settings_of(scene).walk.is_on:
        turn_off()


def _before_load(*_: object) -> None:
    turn_off()


def _render_begins(*_: object) -> None:
    if _running:
        _running.is_rendering, _running.walker = True, None


def _render_ends(*_: object) -> None:
    if _running:
        _running.is_rendering, _running.walker = False, None


def _frame_changed(scene: bpy.types.Scene, graph: bpy.types.Depsgraph) -> None:
    """A frame that is rendered cannot wait for the timer, and nor can a script's."""
    if _running and is_on(scene) and (_running.is_rendering or bpy.app.background) and scene.camera \
            and (building := settings_of(scene).walk.shown()):
        camera = scene.camera.evaluated_get(graph)
        _running.filmed = in_plan(building, scene, camera.matrix_world.translation)
        Walker(building, scene).furnish_around(_running.filmed)


def _frame_changes(scene: bpy.types.Scene, *_: object) -> None:
    """Rooms are freed a frame late, when nothing has been evaluated from them."""
    if _running and _running.is_rendering and bpy.app.version < (4, 5):  # It crashes if a render loses an object.
        return
    if _running and _running.filmed and is_on(scene) and (building := settings_of(scene).walk.shown()):
        Walker(building, scene).free_behind(_running.filmed)
        _running.filmed = None


def _handlers() -> list[tuple[Any, Any]]:
    on = bpy.app.handlers
    return [(on.undo_pre, _before_undo), (on.redo_pre, _before_undo), (on.undo_post, _after_undo),
            (on.redo_post, _after_undo), (on.load_pre, _before_load), (on.render_init, _render_begins),
            (on.render_complete, _render_ends), (on.render_cancel, _render_ends),
            (on.frame_change_pre, _frame_changes),
            (on.frame_change_post, _frame_changed)]
