"""New rooms, openings and stairs, each where it is most likely wanted, and the types of rooms."""

import bpy
from mathutils import Matrix

from ...engine.drawn.drawing import NOUNS, DrawnOpening, DrawnRoom, DrawnStair
from ...engine.drawn.purposes import with_types
from ...engine.drawn.spots import beside, loose, suggest
from ...engine.drawn.stairs import find_stair, flight, rooms_above
from ...engine.errors import DocumentError
from ...engine.geometry import bounds, corners
from ...engine.model import Room
from ...engine.plan.faults import floors_overlap
from ...engine.presets import read_preset
from ..framing import box_corners
from ..outliner import layer_of
from ..placing import GAP
from ..settings import settings_of
from ..tags import houses
from ..units import units_per_metre
from . import origin
from .building import draw_opening, draw_stairs, edit_shown, in_metres
from .checking import clear_faults, take_up
from .faces import label_faces, selected_meshes, use_selected
from .making import make_opening, make_room, make_stairs, name_of, set_type
from .parts import LABEL, ROOM, plan_meshes, plan_objects, select, show_plan, storey_collection
from .reading import Reading, read_plan


def add_room(scene: bpy.types.Scene, type_name: str, width: float, depth: float, above: bool) -> None:
    """Beside or above the active room. The first lies at the 3D cursor. Sizes are metres."""
    reading, rooms = _begin(scene, adopts=False)
    house, frame = reading.survey.house, reading.frame
    drawn = {room.key: room for room in reading.survey.drawing.rooms}
    if not rooms:
        frame, storey, elevation = _clear_ground(scene, width, depth), 0, 0.0
        outline = corners((-width / 2, -depth / 2, width / 2, depth / 2))
    else:
        storey, floor = rooms[0].storey, drawn[rooms[0].id].polygon
        elevation = drawn[rooms[0].id].elevation
        if above:
            higher = rooms_above(rooms[0], house)
            rise = house.storeys[storey].height + read_preset("house")["slab"]
            elevation = house.storeys[higher[0].storey].elevation if higher else elevation + rise
            storey = higher[0].storey if higher else len(house.storeys)
        taken = [drawn[room.id].polygon for room in rooms if room.storey == storey]
        is_free = not any(floors_overlap(floor, other) for other in taken)
        outline = floor if is_free else beside(taken, width, depth)
    room = DrawnRoom(name_of(type_name), outline, elevation, type_name)
    select(scene, [make_room(room, in_metres(scene, frame), storey_collection(scene, storey))])


def add_opening(scene: bpy.types.Scene, kind: str) -> None:
    """On a wall of the active room, or of another if that has none to spare; with no rooms, at the 3D cursor."""
    reading, rooms = _begin(scene)
    house = with_types(reading.survey.house)
    typed = [house.room(room.id) for room in rooms]
    active = [room for room in typed if room.id in _active_rooms(scene, reading)]
    if opening := suggest(kind, active, house) or suggest(kind, typed, house):
        select(scene, [draw_opening(scene, opening, house, reading.frame)])
        return
    segment, sill, height = loose(kind)
    drawn = DrawnOpening(NOUNS[kind].title(), kind, segment, sill, sill + height, (0, 1) if kind == "door" else None)
    select(scene, [make_opening(drawn, 0.0, in_metres(scene, _cursor(scene)), storey_collection(scene, 0))])


def add_stairs(scene: bpy.types.Scene, kind: str) -> bool:
    """To or from the active room. Tells whether a place was found; if not, they stand at the 3D cursor."""
    reading, rooms = _begin(scene)
    house, active = with_types(reading.survey.house), _active_rooms(scene, reading)
    pairs = [(room, upper) for room in house.rooms for upper in rooms_above(room, house)]
    near = [pair for pair in pairs if {pair[0].id, pair[1].id} & set(active)]
    kinds = (kind,) if kind else ("straight", "u", "l")
    if stair := find_stair(house, near, kinds) or find_stair(house, pairs, kinds):
        select(scene, [draw_stairs(scene, stair, house, reading.frame)])
        return True
    model, rise = flight(kinds[0]), settings_of(scene).plan.metres_high + read_preset("house")["slab"]
    drawn = DrawnStair("Stairs", model.polygon, model.bottom, model.top)
    home = storey_collection(scene, rooms[0].storey if rooms else 0)
    select(scene, [make_stairs(drawn, rise, in_metres(scene, _cursor(scene)), home)])
    return False


def give_type(scene: bpy.types.Scene, type_name: str, was_editing: bool) -> None:
    """To the selected rooms and labels, or to the faces of the selected flat meshes: in Edit Mode, the selected."""
    parts = [obj for obj in plan_objects(scene, ROOM, LABEL) if obj in layer_of(scene).objects.selected.values()]
    if not parts and not selected_meshes(scene):
        raise DocumentError("Select a room first, or faces of a flat mesh.")
    meshes = [] if parts else use_selected(scene)
    if meshes and not sum(label_faces(scene, obj, type_name, was_editing) for obj in meshes):
        raise DocumentError("No face is selected. Select those that are to get the type.")
    for obj in parts:
        set_type(obj, type_name)
    show_plan(scene, True)
    clear_faults(scene)


def _begin(scene: bpy.types.Scene, adopts: bool = True) -> tuple[Reading, list[Room]]:
    """With all rooms, the active ones first. The house of a furnished plan makes way, since it would hide it."""
    if origin.shown_of_plan(scene, plan_meshes(scene)):
        edit_shown(scene)
    if not adopts:  # A selected plane is then rather the ground to draw on.
        select(scene, ())
    reading = read_plan(scene)
    take_up(scene, reading)
    active = _active_rooms(scene, reading)
    return reading, sorted(reading.survey.house.rooms, key=lambda room: (room.id not in active, room.storey))


def _active_rooms(scene: bpy.types.Scene, reading: Reading) -> list[str]:
    """Those of the active object, or the first that an active opening serves."""
    house = reading.survey.house
    keys = {key for key, obj in reading.objects.items() if obj == layer_of(scene).objects.active}
    return [room.id for room in house.rooms if room.id in keys] \
        or [each.swings_into for each in house.openings if each.id in keys]


def _cursor(scene: bpy.types.Scene) -> Matrix:
    return Matrix.Translation(scene.cursor.location)


def _clear_ground(scene: bpy.types.Scene, width: float, depth: float) -> Matrix:
    """At the 3D cursor, or to the right of the houses that stand there."""
    place, scale = scene.cursor.location.copy(), units_per_metre(scene)
    boxes = [bounds((point.x, point.y) for point in points)
             for house in houses(scene) if (points := box_corners(house))]
    for left, front, right, back in sorted(boxes):
        if left - width * scale / 2 < place.x < right + width * scale / 2 \
                and front - depth * scale / 2 < place.y < back + depth * scale / 2:
            place.x = round(right / scale + GAP + width / 2) * scale
    return Matrix.Translation(place)
