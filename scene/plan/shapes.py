"""An object's mesh as it stands in the world, with its modifiers, in the metres of a plan."""

from typing import Any, NamedTuple

import bpy
from mathutils import Matrix, Vector

from ...engine.errors import DocumentError
from ...engine.geometry import signed_area
from ...engine.joins import members_of
from ...engine.model import Polygon
from ..outliner import layer_of
from ..parenting import world_matrix
from .parts import ROLE

MOST_VERTICES = 50_000
LEVEL = 0.02  # Metres between the highest and lowest corner of a flat face.


class Face(NamedTuple):
    number: int
    polygon: Polygon  # Counter-clockwise from above.
    z: float
    is_level: bool
    material: str


class Shape(NamedTuple):
    points: list[Vector]
    roles: list[int]
    faces: list[Face]
    edges: list[tuple[int, int]]

    def with_role(self, role: int) -> list[Vector]:
        return [point for point, own in zip(self.points, self.roles, strict=True) if own == role]

    def islands(self) -> list["Shape"]:
        """Its loose parts, without their faces."""
        return [Shape([self.points[index] for index in island], [self.roles[index] for index in island], [], [])
                for island in members_of(len(self.points), self.edges)]


def matrix_of(obj: bpy.types.Object) -> Matrix:
    """Blender does not keep that of a disabled object up to date."""
    return obj.matrix_world if obj.constraints else world_matrix(obj)


def shape_of(scene: bpy.types.Scene, obj: bpy.types.Object, to_plan: Matrix, modified: bool = True) -> Shape:
    """The view layer must be up to date."""
    graph = layer_of(scene).depsgraph
    mesh: Any = (obj.evaluated_get(graph) if graph and obj.modifiers and modified else obj).data
    if obj.type != "MESH":
        return Shape([], [], [], [])
    if len(mesh.vertices) > MOST_VERTICES:
        raise DocumentError(f'"{obj.name}" has more than {MOST_VERTICES:,} vertices. A plan needs only corners.')
    matrix = to_plan @ matrix_of(obj)
    points = [matrix @ vertex.co for vertex in mesh.vertices]
    if not all(abs(measure) < 1e6 for point in points for measure in point[:]):
        raise DocumentError(f'"{obj.name}" lies too far from the origin to be part of a plan.')
    marks = mesh.attributes.get(ROLE)
    roles = [each.value for each in marks.data] if marks and marks.domain == "POINT" else [0] * len(points)
    materials = [slot.material.name if slot.material else "" for slot in obj.material_slots] or [""]
    faces = []
    for face in mesh.polygons:
        polygon = tuple((points[index].x, points[index].y) for index in face.vertices)
        heights = [points[index].z for index in face.vertices]
        faces.append(Face(face.index, polygon if signed_area(polygon) >= 0 else polygon[::-1], min(heights),
                          max(heights) - min(heights) < LEVEL, materials[min(face.material_index, len(materials) - 1)]))
    return Shape(points, roles, faces, [(edge.vertices[0], edge.vertices[1]) for edge in mesh.edges])
