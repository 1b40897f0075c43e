"""Collision shapes, probed as a player would meet them."""

import math
from itertools import pairwise

import bpy
import numpy as np
import pytest
from mathutils import Vector
from mathutils.bvhtree import BVHTree

import housewright
from housewright.engine.export.collision import shapes_for
from housewright.engine.geometry import edges, midpoint
from housewright.engine.shapes.assembly import assemble
from housewright.engine.treads import find_treads, rise_of
from housewright.scene.export.colliders import hulls

DOWN = Vector((0, 0, -1))
TEXTS = ["Three storeys, four bedrooms and a hip roof.", "An L-shaped house with two storeys and a balcony.",
         "Two storeys, three bedrooms, a gable roof and a porch."]


def tree(house, *categories):
    shapes = []
    for part in assemble(house).parts:
        if part.category in categories:
            faces = np.split(part.mesh.corners, part.mesh.starts[1:])
            cos, sin = math.cos(math.radians(part.angle)), math.sin(math.radians(part.angle))
            place = np.add(part.position, (0, 0, house.storeys[part.storey].elevation))
            shapes += [shape @ np.array([(cos, sin, 0), (-sin, cos, 0), (0, 0, 1)]) + place
                       for shape in shapes_for(part.category, part.kind, part.mesh.vertices, faces)]
    mesh = hulls(shapes)
    found = BVHTree.FromPolygons([vertex.co for vertex in mesh.vertices], [face.vertices for face in mesh.polygons])
    bpy.data.meshes.remove(mesh)
    return found


@pytest.fixture(scope="module", params=TEXTS)
def house(request):
    return housewright.generate(request.param, variants=1, furnishing=housewright.Furnishing(0, 0, 0))[0]


def test_walls_stop_a_player_and_doorways_do_not(house):
    walls = tree(house, "walls")

    def is_stopped(point, segment, z):
        across = (Vector(segment[1]) - Vector(segment[0])).normalized().orthogonal().to_3d()
        return walls.ray_cast(Vector((*point, z)) - 0.2 * across, across, 0.4)[0] is not None

    for door in (opening for opening in house.openings if opening.kind != "window"):
        floor = house.storeys[house.room(door.rooms[0]).storey].elevation
        assert not any(is_stopped(midpoint(door.segment), door.segment, floor + z) for z in (0.1, 1.0, 1.9)), door.id
    for room in (room for room in house.rooms if room.type in ("bedroom", "master_bedroom", "bathroom")):
        for side in edges(room.polygon):
            for share in np.linspace(0.03, 0.97, 12):
                point = Vector(side[0]).lerp(side[1], share)
                if all(math.dist(point, midpoint(each.segment)) > math.dist(*each.segment) / 2 + 0.15
                       for each in house.openings_of(room.id)):
                    assert is_stopped(point, side, house.storeys[room.storey].elevation + 1.2), room.id


def test_a_stair_is_a_slope_with_headroom_from_floor_to_floor(house):
    solid = tree(house, "walls", "slab", "floor", "stair", "railing", "roof")
    for stair in house.stairs:
        foot, rise = house.storeys[house.room(stair.lower).storey].elevation, rise_of(house, stair)
        way = [Vector(midpoint((tread.left[0], tread.right[0]))) for tread in find_treads(stair, rise)]
        way += [Vector(midpoint(stair.top))]
        middles = [Vector(np.mean(tread.outline, axis=0)) for tread in find_treads(stair, rise)]
        way = [way[0] + (way[0] - way[1]).normalized() * 0.4,
               *(point for pair in zip(way, middles, strict=False) for point in pair), way[-1],
               way[-1] + (way[-1] - way[-2]).normalized() * 0.2]
        z = foot
        for start, end in pairwise(way):
            for share in np.arange(0, 1, 0.02 / (end - start).length):
                head = Vector((*start.lerp(end, share), z + 1.8))
                ground = solid.ray_cast(head, DOWN, 3)[0]
                assert abs(ground.z - z) < 0.06, (stair, head)
                z = ground.z
        assert z == pytest.approx(foot + rise, abs=0.01)


def test_a_stairwell_is_guarded(house):
    guards = tree(house, "walls", "railing", "stair")
    for stair in (stair for stair in house.stairs if all(other.lower != stair.upper for other in house.stairs)):
        z = house.storeys[house.room(stair.upper).storey].elevation + 0.5
        for side in edges(stair.polygon):
            point = Vector(side[0]).lerp(side[1], 0.3)
            if math.dist(*side) > 0.5 and math.dist(point, midpoint(stair.top)) > 0.8:
                assert guards.find_nearest(Vector((*point, z)))[3] < 0.2
