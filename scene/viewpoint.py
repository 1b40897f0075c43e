"""Where a photographer would stand in a room. It is found with rays, so it follows the user's own moves."""

import math
from collections.abc import Sequence
from itertools import product
from typing import Any, NamedTuple

import bpy
from mathutils import Matrix, Vector
from mathutils.bvhtree import BVHTree

from ..engine.presets import read_preset
from .framing import local_box
from .tags import ITEM_KIND, PART, ROOM_ID, tag

BEARINGS = 60
PITCHES = (-0.68, -0.42, -0.27, -0.13, 0.05, 0.36)  # Slopes, within the picture's height.
MARGIN = 0.22  # From the walls.
SPACING = 0.6
MOST_PLACES = 90
CLOSE = 0.9  # What is nearer fills the picture.


class Viewpoint(NamedTuple):
    eye: Vector  # In the floor's frame, in Blender units.
    bearing: float  # Radians, counter-clockwise from +X.


class _Sight(NamedTuple):
    obj: bpy.types.Object | None
    distance: float  # Metres.


def find_viewpoint(floor: bpy.types.Object, others: Sequence[bpy.types.Object], scale: float,
                   field: float) -> Viewpoint:
    """`others` are the meshes of the storey, and `field` is the picture's width as an angle."""
    preset = read_preset("looks/camera")
    boxes = _Boxes(floor, others)
    half = max(1, round(field / math.tau * BEARINGS / 2) - 1)
    candidates = []
    for eye in _standing_places(floor, boxes, scale, preset["eye"]):
        columns = [[boxes.sight(eye, step * math.tau / BEARINGS, pitch, scale) for pitch in PITCHES]
                   for step in range(BEARINGS)]
        for step in range(BEARINGS):
            view = [columns[(step + aside) % BEARINGS] for aside in range(-half, half + 1)]
            beyond = [columns[(step + aside) % BEARINGS] for aside in (-half - 1, half + 1)]
            worth = _worth(view, beyond, floor[ROOM_ID], preset["interest"])
            candidates.append((worth, Viewpoint(eye, step * math.tau / BEARINGS)))
    return max(candidates, key=lambda candidate: candidate[0])[1]


def _worth(view: list[list[_Sight]], beyond: list[list[_Sight]], room: str, interest: dict[str, float]) -> float:
    """Much of the room's furniture, whole and from its front, with depth and with nothing in the way."""
    sights = [sight for column in view for sight in column]
    cut = {sight.obj for column in beyond for sight in column}
    worth = 0.0
    for obj in dict.fromkeys(sight.obj for sight in sights):
        if obj and tag(obj, ROOM_ID) == room and (kind := tag(obj, ITEM_KIND)):
            worth += interest.get(kind, interest["default"]) * (0.45 if obj in cut else 1.0)
    depth = sum(min(sight.distance, 4.0) for sight in sights) / len(sights)
    # The columns beyond are at the picture's very edge, where a curtain or a coat would loom.
    crowding = sum(sight.distance < CLOSE for column in view + beyond for sight in column) / len(sights)
    return worth + 3 * depth - 40 * crowding


class _Boxes:
    """The walls as they are, and everything else as its box, in the floor's frame."""

    FACES = ((0, 1, 2, 3), (4, 7, 6, 5), (0, 4, 5, 1), (3, 2, 6, 7), (0, 3, 7, 4), (1, 5, 6, 2))  # Of a `bound_box`.

    def __init__(self, floor: bpy.types.Object, others: Sequence[bpy.types.Object]) -> None:
        to_floor = floor.matrix_world.inverted_safe()
        points: list[Vector] = []
        faces: list[list[int]] = []
        self.owners: list[bpy.types.Object] = []
        self.matrices: dict[bpy.types.Object, Matrix] = {}
        for obj in others:
            mesh, category = obj.data, tag(obj, PART).partition("/")[0]
            if category in ("walls", "floor") and isinstance(mesh, bpy.types.Mesh):
                corners, sides = [vertex.co for vertex in mesh.vertices], [face.vertices[:] for face in mesh.polygons]
            elif category in ("item", "leaf", "stair", "window"):
                corners, sides = local_box(obj), list(self.FACES)
            else:
                continue
            faces += [[len(points) + index for index in side] for side in sides]
            self.matrices[obj] = matrix = to_floor @ obj.matrix_world
            points += [matrix @ corner for corner in corners]
            self.owners += [obj] * len(sides)
        self.tree = _tree(points, faces)

    def sight(self, eye: Vector, bearing: float, pitch: float, scale: float) -> _Sight:
        direction = Vector((math.cos(bearing), math.sin(bearing), pitch))
        _, _, index, distance = self.tree.ray_cast(eye, direction)
        if index is None or distance is None:
            return _Sight(None, 4.0)
        obj = self.owners[index]
        from_behind = self.matrices[obj].col[1].xy.dot(direction.xy) < -0.15
        return _Sight(None if from_behind else obj, distance / scale)


def _standing_places(floor: bpy.types.Object, boxes: _Boxes, scale: float, height: float) -> list[Vector]:
    low, high = Vector(floor.bound_box[0]), Vector(floor.bound_box[6])
    lines = []
    for axis in range(2):
        first, length = low[axis] + MARGIN * scale, high[axis] - low[axis] - 2 * MARGIN * scale
        count = min(7, max(2, round(length / scale / SPACING)))
        lines.append([first + length * step / count for step in range(count + 1)])
    places = [Vector((x, y, low.z + height * scale)) for x in lines[0] for y in lines[1]]
    mesh = floor.data
    assert isinstance(mesh, bpy.types.Mesh)
    ground = _tree([vertex.co for vertex in mesh.vertices], [face.vertices[:] for face in mesh.polygons])
    down = Vector((0, 0, -1))

    def is_inside(eye: Vector) -> bool:
        """With floor all round, which a threshold has not."""
        return all(ground.ray_cast(eye + Vector((x, y, 0)) * 0.9 * MARGIN * scale, down)[0] is not None
                   for x in (-1, 0, 1) for y in (-1, 0, 1))

    inside = list(filter(is_inside, places))
    # The grid misses the corners of a room that does not fill its box, and they give the widest views.
    for vertex, (x, y) in product(mesh.vertices, product((-1, 1), repeat=2)):
        eye = Vector((vertex.co.x + x * MARGIN * scale, vertex.co.y + y * MARGIN * scale, low.z + height * scale))
        if len(inside) < MOST_PLACES and all((eye - other).length > SPACING / 2 * scale for other in inside) \
                and is_inside(eye):
            inside.append(eye)
    inside = inside or [eye for eye in places if ground.ray_cast(eye, down)[0] is not None]
    free = [eye for eye in inside if boxes.tree.find_nearest(eye, 0.15 * scale)[0] is None
            and (boxes.tree.ray_cast(eye, -down)[1] or down).z <= 0]
    # From over a table or a bath, the picture would begin in the middle of it.
    standing = [eye for eye in free if (boxes.tree.ray_cast(eye, down)[3] or 0.0) > (height - 0.1) * scale]
    return standing or free or inside or places


def _tree(points: Sequence[Vector], faces: Sequence[Sequence[int]]) -> Any:
    """Blender's type stubs say that this returns nothing."""
    build: Any = BVHTree.FromPolygons
    return build([point[:] for point in points], faces)
