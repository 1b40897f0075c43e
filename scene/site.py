"""A flat mesh as the ground plan of a house."""

import math
from collections import Counter

import bpy
from mathutils import Matrix, Vector

from ..engine.errors import DescriptionError
from ..engine.site import Site, trace_site
from .build import plinth_height
from .parenting import anchor
from .tags import HOUSE, house_root, own_objects, tag
from .units import units_per_metre

MOST_VERTICES = 100_000


def read_site(scene: bpy.types.Scene, obj: bpy.types.Object) -> Site:
    """With its modifiers, and as it stands in the world."""
    if obj.name not in scene.objects:
        raise DescriptionError(f'The outline "{obj.name}" is no longer in this scene. Clear it, or choose another.')
    if obj.type != "MESH" or tag(obj, HOUSE) is not None:
        raise DescriptionError(f'"{obj.name}" cannot be an outline. Select a flat mesh of your own, such as a plane.')
    layer = scene.view_layers[0]
    layer.update()
    shown = obj.evaluated_get(layer.depsgraph) if layer.depsgraph else obj
    mesh, matrix = shown.data, shown.matrix_world
    assert isinstance(mesh, bpy.types.Mesh)
    if len(mesh.vertices) > MOST_VERTICES:
        raise DescriptionError(f'"{obj.name}" has more than {MOST_VERTICES:,} vertices. An outline needs only corners.')
    faces = Counter(loop.edge_index for loop in mesh.loops)
    # A mesh without faces is a line drawn by hand.
    boundary = [(edge.vertices[0], edge.vertices[1]) for edge in mesh.edges if faces[edge.index] == bool(faces)]
    points = [matrix @ vertex.co / units_per_metre(scene) for vertex in mesh.vertices]
    heading = math.degrees(math.atan2(matrix[1][0], matrix[0][0]))
    return trace_site(obj.name, [(point.x, point.y, point.z) for point in points], boundary, heading)


def stand_on(scene: bpy.types.Scene, house: bpy.types.Collection, site: Site) -> None:
    if root := house_root(house):
        place = Vector(site.centre) * units_per_metre(scene) + Vector((0, 0, plinth_height(scene)))
        root.matrix_world = Matrix.Translation(place) @ Matrix.Rotation(math.radians(site.angle), 4, "Z")
        anchor(own_objects(house))
