"""The parts of a drawing as plain mesh objects. A `frame` takes the drawing's metres to the world."""

import math
import re
from collections.abc import Sequence
from typing import Any

import bpy
from mathutils import Matrix

from ...engine.drawn.drawing import DrawnOpening, DrawnRoom, DrawnStair
from ...engine.furnish.outline import main_angle
from ...engine.geometry import bounds, contains, midpoint, signed_area
from ...engine.model import AUTO, Point, Polygon, Stair, Vector
from ...engine.polygons import centroid, direction, rotated
from ...engine.presets import read_preset
from ...engine.rooms import room_type, room_types
from ...engine.shapes.materials import linear
from ...engine.treads import find_treads
from ..names import block_name
from ..tags import PLAN, ROOM_TYPE, tag
from .parts import FIRST, FORM, ID, INFERRED, LABEL, OPENINGS, REST, ROLE, ROOM, SECOND, STAIRS

PLAIN_NAME = "Room"
HALF_DEPTH = 0.08  # Of an opening's box.
LIFT = 0.01  # What lies on a floor would flicker without it.
SWING_STEPS = 8
SHEER = 0.7  # The rooms show through an opening.
BOX = ((0, 1, 2, 3), (7, 6, 5, 4), (0, 4, 5, 1), (1, 5, 6, 2), (2, 6, 7, 3), (3, 7, 4, 0))


def make_room(room: DrawnRoom, frame: Matrix, home: bpy.types.Collection) -> bpy.types.Object:
    """Its origin, where Blender shows its name, is inside it."""
    angle, middle = main_angle(room.polygon), inner_point(room.polygon)
    points = [(x, y, 0.0) for x, y in _local(room.polygon, middle, angle)]
    obj = _make(room.key, ROOM, points, [range(len(points))], frame, (*middle, room.elevation), angle, home)
    obj[ID], obj[ROOM_TYPE] = room.id, room.type
    obj.show_name = obj.show_wire = True
    paint_room(obj)
    return obj


def make_opening(opening: DrawnOpening, floor: float, frame: Matrix, home: bpy.types.Collection) -> bpy.types.Object:
    """Its origin is on the floor, so that it snaps to a room's edge at its right height."""
    middle, angle, half = midpoint(opening.segment), direction(opening.segment), math.dist(*opening.segment) / 2
    low, high = opening.bottom - floor, opening.top - floor
    points = [(x, y * HALF_DEPTH, z) for x in (-half, half) for y, z in ((-1, low), (-1, high), (1, high), (1, low))]
    faces: list[Sequence[int]] = list(BOX)
    if opening.swing and opening.form != "garage":
        side = math.copysign(1, _local((opening.swing,), middle, angle)[0][1])
        turns = [math.pi / 2 * step / SWING_STEPS for step in range(SWING_STEPS + 1)]
        reach = min(2 * half, read_preset("shell")["widest_leaf"])
        points += [(reach * math.cos(turn) - half, side * (HALF_DEPTH + reach * math.sin(turn)), low + LIFT)
                   for turn in turns]
        faces.append([3 if side > 0 else 0, *range(8, len(points))][::int(side)])
    obj = _make(opening.key, opening.kind, points, faces, frame, (*middle, floor), angle, home)
    _give_roles(obj, [FIRST] * 4 + [SECOND] * 4 + [REST] * (len(points) - 8))
    obj[ID] = opening.id
    if opening.kind == "door":
        obj[FORM] = opening.form
    _paint(obj, opening.kind)
    return obj


def make_stairs(stair: DrawnStair, rise: float, frame: Matrix, home: bpy.types.Collection) -> bpy.types.Object:
    middle, angle = centroid(stair.polygon), main_angle(stair.polygon)
    treads = find_treads(Stair("", "", stair.polygon, stair.bottom, stair.top), rise)
    shapes = [(stair.polygon, LIFT, REST), (stair.bottom, 0.0, FIRST), (stair.top, rise, SECOND),
              *((tread.outline, rise * step / (len(treads) + 1), 0) for step, tread in enumerate(treads, 1))]
    points: list[Vector] = []
    faces, roles = [], []
    for shape, z, role in shapes:
        faces += [range(len(points), len(points) + len(shape))] * (len(shape) > 2)
        points += [(x, y, z) for x, y in _local(shape, middle, angle)]
        roles += [role] * len(shape)
    obj = _make(stair.key, STAIRS, points, faces, frame, (*middle, stair.elevation), angle, home)
    _give_roles(obj, roles)
    obj.show_wire = True
    _paint(obj, STAIRS)
    return obj


def make_label(floor: bpy.types.Object, place: Matrix, size: float, home: bpy.types.Collection) -> bpy.types.Object:
    """It gives its type to the face that it lies on, and follows that mesh."""
    obj = bpy.data.objects.new(PLAIN_NAME, None)
    obj[PLAN], obj.show_name, obj.empty_display_size = LABEL, True, size
    obj.parent, obj.matrix_parent_inverse, obj.matrix_basis = floor, floor.matrix_world.inverted_safe(), place
    home.objects.link(obj)
    return obj


def name_of(type_name: str) -> str:
    return PLAIN_NAME if type_name == AUTO else room_type(type_name).label


def set_type(obj: bpy.types.Object, type_name: str) -> None:
    """A name that the user gave stays."""
    if re.sub(r"( \d+)?(\.\d{3,})?$", "", obj.name) in map(name_of, (AUTO, *room_types())):
        obj.name = block_name(name_of(type_name))
    obj[ROOM_TYPE], obj[INFERRED] = type_name, ""
    paint_room(obj)


def paint_room(obj: bpy.types.Object) -> None:
    type_name = tag(obj, INFERRED) or str(tag(obj, ROOM_TYPE, AUTO))
    if obj.type == "MESH":
        _paint(obj, AUTO if type_name == AUTO else room_type(type_name).purpose)


def inner_point(polygon: Polygon) -> Point:
    left, front, right, back = bounds(polygon)
    middle = centroid(polygon) if signed_area(polygon) else polygon[0]
    grid = [(left + (right - left) * i / 16, front + (back - front) * j / 16)
            for i in range(1, 16) for j in range(1, 16)]
    for margin in (0.3, 0.0):
        for x, y in (middle, *sorted(grid, key=lambda point: math.dist(point, middle))):
            if all(contains(polygon, (x + dx * margin, y + dy * margin)) for dx in (-1, 1) for dy in (-1, 1)):
                return x, y
    return middle


def _local(points: Polygon, origin: Point, angle: float) -> Polygon:
    return rotated(tuple((x - origin[0], y - origin[1]) for x, y in points), -angle)


def _make(name: str, kind: str, points: Sequence[Vector], faces: Sequence[Sequence[int]], frame: Matrix, origin: Vector,
          angle: float, home: bpy.types.Collection) -> bpy.types.Object:
    """The scale is left in the mesh, so that the object has none."""
    matrix = frame @ Matrix.Translation(origin) @ Matrix.Rotation(math.radians(angle), 4, "Z")
    location, rotation, _ = matrix.decompose()
    mesh = bpy.data.meshes.new(block_name(name))
    mesh.from_pydata(points, [], [list(face) for face in faces])
    mesh.transform(Matrix.LocRotScale(location, rotation, None).inverted() @ matrix)
    mesh.update()
    obj = bpy.data.objects.new(block_name(name), mesh)
    obj.location, obj.rotation_euler = location, rotation.to_euler()
    obj[PLAN], obj.hide_render = kind, True
    home.objects.link(obj)
    return obj


def _give_roles(obj: bpy.types.Object, roles: Sequence[int]) -> None:
    mesh: Any = obj.data
    mesh.attributes.new(ROLE, "INT", "POINT").data.foreach_set("value", roles)


def _paint(obj: bpy.types.Object, colour: str) -> None:
    """On the object, so that a linked duplicate can have another type."""
    colours = read_preset("drawn")["colours"]
    material = next((each for each in bpy.data.materials if tag(each, PLAN) == colour and not each.library), None)
    if material is None:
        material = bpy.data.materials.new(f"Plan {colour.title()}")
        material[PLAN], material.roughness = colour, 1.0
        material.diffuse_color = (*linear(colours.get(colour, colours[AUTO])), SHEER if colour in OPENINGS else 1.0)
        if material.node_tree:  # From Blender 5 on, which shows these nodes in Material Preview.
            for node in material.node_tree.nodes:
                if socket := node.inputs.get("Base Color"):
                    socket.default_value = material.diffuse_color
    assert isinstance(obj.data, bpy.types.Mesh)
    if not obj.material_slots:
        obj.data.materials.append(None)
    obj.material_slots[0].link = "OBJECT"
    obj.material_slots[0].material, obj.color = material, material.diffuse_color
