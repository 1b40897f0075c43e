"""Reads the objects of a plan as a drawing, and surveys it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import bpy
from mathutils import Matrix, Vector

from ...engine.drawn.drawing import NOUNS, Drawing, DrawnOpening, DrawnRoom, DrawnStair, Fault
from ...engine.drawn.pose import as_segment, rounded
from ...engine.drawn.survey import Survey, survey
from ...engine.geometry import signed_area
from ...engine.model import House, Point, Polygon
from ...engine.shapes.shell.outlines import united
from ..settings import settings_of
from ..tags import PLAN, tag
from ..units import units_per_metre
from . import origin
from .faces import face_rooms, meshes_in_use, not_flat, type_of
from .parts import FIRST, FORM, ID, OPENINGS, REST, ROOM, SECOND, STAIRS, plan_objects
from .shapes import LEVEL, Shape, shape_of

Part = DrawnRoom | DrawnOpening | DrawnStair | Fault


class Reading(NamedTuple):
    survey: Survey
    frame: Matrix  # From the surveyed house, in Blender units, to the world.
    objects: dict[str, bpy.types.Object]  # By the key of each part.
    meshes: list[bpy.types.Object]


def read_plan(scene: bpy.types.Scene, house: House | None = None) -> Reading:
    """It changes nothing. `house` is what the plan last was, where that is newer than the stored one."""
    meshes, scale, drawn = meshes_in_use(scene), units_per_metre(scene), plan_objects(scene, ROOM, STAIRS, *OPENINGS)
    stored, frame = origin.load(scene, meshes)
    to_plan = (frame @ Matrix.Scale(scale, 4)).inverted()
    found = [(obj, part) for obj in drawn for part in _parts(obj, shape_of(scene, obj, to_plan))]
    for obj in meshes:
        faces = shape_of(scene, obj, to_plan).faces
        is_flat = faces and all(face.is_level for face in faces)
        found += [(obj, room) for room in face_rooms(scene, obj, to_plan)] if is_flat \
            else [(obj, Fault(not_flat(obj), (obj.name,)))]
    objects = {obj.name: obj for obj in (*drawn, *meshes)}
    parts: list[Part] = []
    taken: set[str] = set()
    for obj, part in found:
        if not isinstance(part, Fault):
            key, number = part.key, 1
            while key in taken:
                key = f"{part.key}, part {(number := number + 1)}"
            taken.add(key)
            objects[key], part = obj, replace(part, key=key)
        parts.append(part)
    result = survey(Drawing(
        tuple(part for part in parts if isinstance(part, DrawnRoom)),
        tuple(part for part in parts if isinstance(part, DrawnOpening)),
        tuple(part for part in parts if isinstance(part, DrawnStair)),
        round(settings_of(scene).plan.metres_high, 4), stored and (house or stored)))
    result = replace(result, faults=(*(part for part in parts if isinstance(part, Fault)), *result.faults))
    return Reading(result, frame @ origin.matrix_of_pose(result.pose, scale), objects, meshes)


def _parts(obj: bpy.types.Object, shape: Shape) -> Iterator[Part]:
    if obj[PLAN] == ROOM:
        yield from _rooms(obj, shape)
        return
    parts = [_stairs(obj, shape)] if obj[PLAN] == STAIRS else [_opening(obj, each) for each in shape.islands()]
    yield from filter(None, parts)
    if not any(parts):
        noun = NOUNS.get(obj[PLAN], "staircase")
        yield Fault(f'The {noun} "{obj.name}" has lost its shape. Delete it and add another.', (obj.name,))


def _rooms(obj: bpy.types.Object, shape: Shape) -> Iterator[Part]:
    """Its faces make one room. Where it was extruded to a block, the underside counts."""
    floor = min((point.z for point in shape.points), default=0.0)
    faces = [face.polygon for face in shape.faces
             if face.is_level and face.z < floor + LEVEL and signed_area(face.polygon) > 1e-6]
    is_plain = len(shape.faces) == 1 and shape.faces[0].is_level
    outlines = [shape.faces[0].polygon] if is_plain else united([rounded(face, 3) for face in faces])
    if not outlines:
        yield Fault(f'The room "{obj.name}" has no level floor.', (obj.name,))
    elif any(signed_area(outline) < 0 for outline in outlines):
        yield Fault(f'The room "{obj.name}" has a hole. Make two rooms of it.', (obj.name,))
    else:
        yield from (DrawnRoom(obj.name, outline, floor, type_of(obj), str(tag(obj, ID, ""))) for outline in outlines)


def _opening(obj: bpy.types.Object, shape: Shape) -> DrawnOpening | None:
    first, second, leaf = map(shape.with_role, (FIRST, SECOND, REST))
    if not first or not second:
        return None
    start, box = _mean(first), first + second
    along = (_mean(second) - start).xy.normalized()
    reaches = [(point - start).xy.dot(along) for point in box]
    ends = [start.xy + along * end(reaches) for end in (min, max)]
    swing: Point | None = _flat([_mean(leaf)])[0] if leaf else None
    return DrawnOpening(obj.name, obj[PLAN], as_segment(_flat(ends)), min(point.z for point in box),
                        max(point.z for point in box), swing, str(tag(obj, FORM, "")), str(tag(obj, ID, "")))


def _stairs(obj: bpy.types.Object, shape: Shape) -> DrawnStair | None:
    bottom, top, outline = map(shape.with_role, (FIRST, SECOND, REST))
    if len(bottom) != 2 or len(top) != 2 or len(outline) < 3:
        return None
    return DrawnStair(obj.name, _flat(outline), as_segment(_flat(bottom)), as_segment(_flat(top)), bottom[0].z)


def _mean(points: Sequence[Vector]) -> Vector:
    return sum(points[1:], points[0]) / len(points)


def _flat(points: Sequence[Vector]) -> Polygon:
    return tuple((point.x, point.y) for point in points)
