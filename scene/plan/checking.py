"""Lists a plan's faults in the scene's settings, and selects what they are about."""

from collections.abc import Mapping

import bpy

from ...engine.drawn.purposes import with_types
from ...engine.errors import DocumentError, SessionError
from ...engine.model import AUTO
from ..settings import settings_of
from ..tags import PLAN, ROOM_TYPE, tag
from . import origin
from .faces import not_flat, selected_meshes
from .making import paint_room
from .parts import INFERRED, ROOM, keep_meshes, select
from .reading import Reading, read_plan


def check(scene: bpy.types.Scene) -> list[str]:
    reading = read_plan(scene)
    require_rooms(scene, reading)
    list_faults(scene, reading)
    note_types(reading, {room.id: room.type for room in with_types(reading.survey.house).rooms})
    return [fault.text for fault in reading.survey.faults]


def require_rooms(scene: bpy.types.Scene, reading: Reading) -> None:
    at_fault = [reading.objects[key] for fault in reading.survey.faults for key in fault.keys]
    if reading.survey.drawing.rooms or any(tag(obj, PLAN) in (ROOM, None) for obj in at_fault):
        return
    if reading.meshes:
        raise DocumentError(f'The faces of "{reading.meshes[0].name}" are too small to be rooms. Check its size, and '
                            "the scene's unit scale.")
    selected = selected_meshes(scene)
    raise DocumentError("The plan has no rooms. Click Add Room, or select a flat mesh."
                        + (f" {not_flat(selected[0])}" if selected else ""))


def take_up(scene: bpy.types.Scene, reading: Reading) -> None:
    """The meshes that were read stay in the plan when they are no longer selected."""
    origin.forget_unless_continued(scene, reading.meshes)
    keep_meshes(scene, reading.meshes)
    clear_faults(scene)


def clear_faults(scene: bpy.types.Scene) -> None:
    plan = settings_of(scene).plan
    plan.faults.clear()
    plan.verdict = ""


def list_faults(scene: bpy.types.Scene, reading: Reading) -> None:
    take_up(scene, reading)
    plan, faults, rooms = settings_of(scene).plan, reading.survey.faults, len(reading.survey.house.rooms)
    for fault in faults:
        line = plan.faults.add()
        line.text, line.stops = fault.text, fault.stops
        line.objects = "\n".join(reading.objects[key].name for key in fault.keys)
    plan.verdict = "" if faults else f"No faults in {rooms} room{'s' * (rooms > 1)}"
    select(scene, [reading.objects[key] for fault in faults for key in fault.keys])


def select_fault(scene: bpy.types.Scene, index: int) -> None:
    faults = settings_of(scene).plan.faults
    if not 0 <= index < len(faults):
        raise SessionError(f"There is no fault with the index {index}. Click Check Plan first.")
    names = faults[index].objects.splitlines()
    objects = [scene.objects[name] for name in names if name in scene.objects]
    if names and not objects:
        raise SessionError("Its objects were renamed or deleted. Click Check Plan again.")
    select(scene, objects)


def note_types(reading: Reading, types: Mapping[str, str]) -> None:
    """A room without a type shows the one that it would get. `types` are by key."""
    for key, type_name in types.items():
        if tag(obj := reading.objects[key], PLAN) == ROOM and not obj.library:
            obj[INFERRED] = type_name if tag(obj, ROOM_TYPE, AUTO) == AUTO else ""
            paint_room(obj)
