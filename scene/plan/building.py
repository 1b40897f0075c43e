"""From the plan's objects to a furnished house, and back."""

from dataclasses import replace

import bpy
from mathutils import Matrix

from ...engine.drawn.completion import completed
from ...engine.drawn.finishing import finished, refuse
from ...engine.drawn.pose import is_same_outline
from ...engine.drawn.tracing import traced, traced_opening, traced_stair
from ...engine.learn.session import Session
from ...engine.model import House, Opening, Stair
from ...engine.progress import Progress, Work, within
from ...engine.shapes.styles import find_style
from ...engine.treads import rise_of
from .. import display
from ..poses import is_same
from ..session import start_plan
from ..settings import settings_of
from ..tags import PLAN, tag
from ..units import units_per_metre
from . import origin
from .checking import clear_faults, list_faults, note_types, require_rooms, take_up
from .faces import meshes_in_use
from .making import make_opening, make_room, make_stairs
from .parts import ID, OPENINGS, plan_meshes, plan_objects, select, set_aside, storey_collection
from .reading import read_plan

ABOVE_MESH = 0.004  # Metres. A floor in the very plane of the user's mesh would flicker.


def furnish_steps(scene: bpy.types.Scene) -> Work[House]:
    """Returns the variant that is shown. A plan with faults gets them listed."""
    settings = settings_of(scene)
    reading = read_plan(scene, origin.shown_of_plan(scene, meshes_in_use(scene)))
    require_rooms(scene, reading)
    if any(fault.stops for fault in reading.survey.faults):
        list_faults(scene, reading)
        refuse(reading.survey.faults)
    plan, ids = finished(reading.survey, settings.plan.roof, settings.plan.shell, settings.plan.complete)
    session = yield from _variants(scene, plan)
    lift = ABOVE_MESH * units_per_metre(scene) * bool(reading.meshes and plan.shell)
    start_plan(scene, session, reading.frame @ Matrix.Translation((0, 0, lift)))
    take_up(scene, reading)
    origin.save(scene, session.variants[0], reading.frame)
    for key, part_id in reversed(ids.items()):
        if tag(obj := reading.objects[key], PLAN) and not obj.library:
            obj[ID] = part_id
    note_types(reading, {room.id: plan.room(ids[room.id]).type for room in reading.survey.house.rooms})
    return session.variants[0]


def import_steps(scene: bpy.types.Scene, plan: House) -> Work[House]:
    """A document that names a style is shown in it."""
    style, look = plan.style and find_style(plan.style).name, settings_of(scene).look
    session = yield from _variants(scene, plan)
    look.described = ""
    look.adopt(style)
    start_plan(scene, session)
    return session.variants[0]


def edit_shown(scene: bpy.types.Scene) -> bpy.types.Collection | None:
    """Puts a plan in the place of the shown house. Returns where an earlier plan went, if one was in the way."""
    house, frame = origin.shown(scene)
    meshes, earlier = plan_meshes(scene), None
    stored_frame = origin.load(scene, meshes)[1]
    has_moved = not is_same(frame, stored_frame, 3 * units_per_metre(scene))
    if origin.shown_of_plan(scene, meshes) and not (has_moved and meshes):
        frame = frame if has_moved else stored_frame
        for obj in plan_objects(scene) if has_moved else ():
            if obj.parent is None or tag(obj.parent, PLAN) is None:
                obj.matrix_world = frame @ stored_frame.inverted() @ obj.matrix_world
        origin.save(scene, house, frame)
        _draw_additions(scene, house, frame)
    else:
        earlier = set_aside(scene)
        origin.save(scene, house, frame)
        _draw(scene, house, frame)
    display.withdraw_all(scene)
    clear_faults(scene)
    select(scene, ())
    return earlier


def draw_opening(scene: bpy.types.Scene, opening: Opening, house: House, frame: Matrix) -> bpy.types.Object:
    storey = house.room(opening.rooms[0]).storey
    return make_opening(traced_opening(opening, house), house.storeys[storey].elevation, in_metres(scene, frame),
                        storey_collection(scene, storey))


def draw_stairs(scene: bpy.types.Scene, stair: Stair, house: House, frame: Matrix) -> bpy.types.Object:
    return make_stairs(traced_stair(stair, house), rise_of(house, stair), in_metres(scene, frame),
                       storey_collection(scene, house.room(stair.lower).storey))


def in_metres(scene: bpy.types.Scene, frame: Matrix) -> Matrix:
    return frame @ Matrix.Scale(units_per_metre(scene), 4)


def _variants(scene: bpy.types.Scene, plan: House) -> Work[Session]:
    settings = settings_of(scene)
    work = Session.plan_steps(plan, settings.seed, rounds=settings.round_limit, furnishing=settings.furnishing.chosen())
    session = yield from within(work, 0.0, 0.9)
    yield Progress(0.9, "Building")
    return session


def _draw(scene: bpy.types.Scene, house: House, frame: Matrix) -> None:
    drawing, plan = traced(house), settings_of(scene).plan
    for drawn, room in sorted(zip(drawing.rooms, house.rooms, strict=True), key=lambda pair: pair[1].storey):
        make_room(drawn, in_metres(scene, frame), storey_collection(scene, room.storey))
    for opening in house.openings:
        draw_opening(scene, opening, house, frame)
    for stair in house.stairs:
        draw_stairs(scene, stair, house, frame)
    plan.metres_high, plan.roof, plan.shell = drawing.height, house.roof or "flat", house.shell
    # A house that does without some doors is to come back as it is.
    plan.complete = plan.complete and completed(bare := replace(house, items=())) == bare


def _draw_additions(scene: bpy.types.Scene, house: House, frame: Matrix) -> None:
    """What was added to the plan when it was furnished."""
    ids = {tag(obj, ID) for obj in plan_objects(scene, *OPENINGS)}
    drawn = read_plan(scene).survey.house
    segments = {each.segment for each in drawn.openings}
    for opening in house.openings:
        if opening.id not in ids and opening.segment not in segments:
            draw_opening(scene, opening, house, frame)
    for stair in house.stairs:
        if not any(is_same_outline(stair.polygon, other.polygon) for other in drawn.stairs):
            draw_stairs(scene, stair, house, frame)
