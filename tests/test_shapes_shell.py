"""The shell, probed with rays: what a person in the house would see, and what they would not."""

import math
from dataclasses import replace

import bpy  # noqa: F401 (it brings mathutils)
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from mathutils import Matrix, Vector
from mathutils.bvhtree import BVHTree

from housewright.engine.geometry import corners, midpoint, signed_area
from housewright.engine.model import OUTER_WALL, House, Item, Opening, Room, Stair, Storey
from housewright.engine.shapes.shell import shell_parts
from housewright.engine.shapes.shell.overlay import areas, grown, overlay
from housewright.engine.shapes.styles import Palette, find_style

PALETTE = Palette(find_style(""), 0)
STRUCTURE = ("walls", "floor", "ceiling", "slab")
UP, DOWN = (0, 0, 1), (0, 0, -1)


class Shell:
    def __init__(self, house, categories=STRUCTURE):
        self.parts = [part for part in shell_parts(house, PALETTE) if part.category in categories]
        self.points, self.faces, self.owners = [], [], []
        for part in self.parts:
            mesh = part.mesh
            placed = mesh.vertices @ np.array(Matrix.Rotation(math.radians(part.angle), 3, "Z")).T + part.position
            self.faces += [(face + len(self.points)).tolist() for face in np.split(mesh.corners, mesh.starts[1:])]
            self.points += (placed + np.array([0, 0, house.storeys[part.storey].elevation])).tolist()
            self.owners += [(part, mesh.roles[role]) for role in mesh.face_roles]
        self.tree = BVHTree.FromPolygons(self.points, self.faces)

    def distance(self, origin, direction):
        return self.tree.ray_cast(origin, direction)[3]

    def seen(self, origin, direction):
        """The part and the role of the first face along a ray."""
        return self.owners[self.tree.ray_cast(origin, direction)[2]]

    def sees_only_fronts(self, origin, sealed):
        for direction in np.random.default_rng(0).normal(size=(300, 3)):
            normal = self.tree.ray_cast(origin, direction)[1]
            if (sealed if normal is None else normal.dot(Vector(direction)) > 0):
                return False
        return True

    def doubled_faces(self):
        doubled = []
        for index, face in enumerate(self.faces):
            points = np.array([self.points[vertex] for vertex in face])
            normal = np.cross(points[1] - points[0], points[2] - points[1])
            if np.linalg.norm(points - np.roll(points, 1, axis=0), axis=1).min() > 0.002:
                doubled += [self.owners[index][0].key for _, facing, other, _ in
                            self.tree.find_nearest_range(points.mean(axis=0), 2e-5)
                            if other != index and abs(normal @ facing) > 0.999 * np.linalg.norm(normal)]
        return doubled


def turn(point, degrees):
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return round(point[0] * cos - point[1] * sin, 3), round(point[0] * sin + point[1] * cos, 3)


def turned(house, degrees):
    """Rounded to millimetres, as a survey is, so that no two lines are quite parallel."""
    return replace(
        house, items=(),
        rooms=tuple(replace(r, polygon=tuple(turn(p, degrees) for p in r.polygon)) for r in house.rooms),
        openings=tuple(replace(o, segment=tuple(turn(p, degrees) for p in o.segment)) for o in house.openings))


def pair(*openings, gap=0.1, second="kitchen", items=()):
    rooms = Room("a", "living_room", 0, corners((0, 0, 4, 3))), Room("b", second, 0, corners((4 + gap, 0, 7, 3)))
    return House((Storey(0, 2.6),), rooms, openings, items=items)


def door(segment=((4.05, 1.0), (4.05, 1.8)), rooms=("a", "b"), name="door"):
    return Opening(name, "door", rooms, segment, 0, 2.05)


def leaves(house):
    return [part for part in shell_parts(house, PALETTE) if part.category == "leaf"]


def tip(leaf):
    reach = max(leaf.mesh.vertices[:, 0], key=abs)
    return tuple(np.add(leaf.position[:2], turn((reach, 0), leaf.angle)))


def two_storeys(well=None, bottom=((1, 0), (1, 1)), top=((4.5, 0), (4.5, 1))):
    rooms = Room("down", "hallway", 0, corners((0, 0, 6, 4))), Room("up", "hallway", 1, corners((0, 0, 6, 3)))
    stair = Stair("down", "up", well or corners((1, 0, 4.5, 1)), bottom, top)
    return House((Storey(0, 2.6), Storey(2.9, 2.5)), rooms, (), (stair,))


@settings(max_examples=25, deadline=None, derandomize=True)
@given(degrees=st.floats(0, 360))
def test_at_any_angle_the_shell_is_sealed_and_has_no_face_twice(small_house, degrees):
    house = turned(small_house, degrees)
    assert not Shell(house, (*STRUCTURE, "skirting")).doubled_faces()
    closed = Shell(replace(house, openings=tuple(o for o in house.openings if len(o.rooms) == 2)))
    for point in ((2, 2), (2, 6), (5.3, 4.4), (8, 2), (6, 6), (8.5, 6)):
        assert closed.sees_only_fronts((*turn(point, degrees), 1.3), sealed=True)
    shell = Shell(house)
    for point in ((-1, -1), (2.3, -0.6), (10.5, 4), (6.2, 7.8)):
        assert shell.sees_only_fronts((*turn(point, degrees), 1.5), sealed=False)


@pytest.mark.parametrize("degrees", [0, 90, 27])
def test_each_opening_goes_right_through_its_wall_and_no_further(small_house, degrees):
    house = turned(small_house, degrees)
    shell = Shell(house)
    for opening in house.openings:
        along = Vector((*np.subtract(*opening.segment), 0))
        across, centre = along.cross(UP).normalized(), Vector((*midpoint(opening.segment), opening.sill + 0.5))
        assert (shell.distance(centre - across * 0.3, across) or math.inf) > 0.6
        assert shell.distance(centre, DOWN) == pytest.approx(0.5, abs=1e-4)
        assert shell.distance(centre, UP) == pytest.approx(opening.height - 0.5, abs=1e-4)
        assert shell.distance(centre, along) == pytest.approx(along.length / 2, abs=1e-3)


@pytest.mark.parametrize("x", [4.0, 4.1, 4.3])
def test_an_opening_may_be_drawn_anywhere_in_a_thick_wall(x):
    house = pair(door(((x, 1.0), (x, 1.8))), gap=0.3)
    assert Shell(house).distance((1, 1.4, 1), (1, 0, 0)) == pytest.approx(6)
    assert leaves(house)[0].position[0] == pytest.approx(4.0)


def test_outer_walls_have_their_thickness_and_square_corners():
    shell = Shell(pair(), ("walls",))
    assert np.min(shell.points, axis=0) == pytest.approx((-OUTER_WALL, -OUTER_WALL, 0))
    assert shell.distance((-OUTER_WALL + 0.01, -OUTER_WALL + 0.01, 3), DOWN) == pytest.approx(0.4)


def test_an_opening_as_high_as_the_storey_leaves_no_wall_and_no_gap():
    shell = Shell(pair(Opening("gap", "open", ("a", "b"), ((4.05, 0), (4.05, 3)), 0, 2.6)))
    assert shell.distance((1, 0.01, 2.59), (1, 0, 0)) == pytest.approx(6)
    assert [shell.seen((4.05, 1.5, 1), way)[0].category for way in (UP, DOWN)] == ["ceiling", "floor"]


def test_rooms_that_touch_have_no_wall_between_them():
    shell = Shell(pair(gap=0))
    assert shell.distance((1, 1.5, 1), (1, 0, 0)) == pytest.approx(6)
    assert shell.sees_only_fronts((4, 1.5, 1), sealed=True)


def test_each_side_of_a_wall_has_its_own_rooms_finish():
    house = pair(door(), second="bathroom")
    shell = Shell(house)
    for room, x, toward in zip(house.rooms, (2, 6), (1, -1), strict=True):
        assert shell.seen((x, 2.5, 2.4), (toward, 0, 0))[1] == PALETTE.wall(room)
        assert shell.seen((x, 2.5, 1), DOWN)[1] == PALETTE.floor(room)
    assert [shell.seen((x, 2.5, 1), (way, 0, 0))[1] for x, way in ((2, 1), (6, -1))] == [PALETTE.wall(house.rooms[0]),
                                                                                        "bath_tiles"]
    assert shell.seen((4.05, 1.4, 1), DOWN)[1] == "threshold"


def test_skirting_faces_the_room_and_stops_at_a_doorway():
    shell = Shell(pair(door()), ("skirting",))
    assert shell.sees_only_fronts((2, 2.9, 0.05), sealed=False)
    assert shell.distance((2, 2.5, 0.05), (1, 0, 0)) == pytest.approx(1.988, abs=1e-4)
    assert shell.distance((2, 1.4, 0.05), (1, 0, 0)) == pytest.approx(4.988, abs=1e-4)


@pytest.mark.parametrize("ends", [(1.0, 1.8), (1.8, 1.0)])
@pytest.mark.parametrize(("into", "side"), [("a", -1), ("b", 1)])
def test_a_leaf_hangs_at_the_first_end_and_opens_into_its_room(ends, into, side):
    (leaf,) = leaves(pair(replace(door(((4.05, ends[0]), (4.05, ends[1]))), swing=into)))
    assert math.dist(leaf.position[:2], (4.05, ends[0])) < 0.06
    assert (tip(leaf)[0] - 4.05) * side > 0.7
    assert 1.0 < tip(leaf)[1] < 1.8


@pytest.mark.parametrize("house", [
    pair(door(rooms=("b", "a")), second="hallway"),
    pair(door(((0, 1.0), (0, 1.8)), ("a",))),
    pair(door(), items=(Item("box", "cabinet", "a", (3.5, 1.1, 0), (0.5, 0.5, 1), 0, "floor"),)),
], ids=["into a hallway", "front door", "furniture in the way"])
def test_some_doors_are_shown_shut(house):
    (leaf,) = leaves(house)
    assert math.dist(tip(leaf), house.openings[0].segment[1]) < 0.07


@pytest.mark.parametrize(("width", "count"), [(1.3, 2), (2.8, 2), (3.6, 3)])
def test_a_wide_outer_door_has_sliding_leaves_that_close_it_within_the_wall(width, count):
    house = pair(door(((0.2, 0), (0.2 + width, 0)), ("a",)))
    shell = Shell(house, ("leaf",))
    assert len(shell.parts) == count
    assert all(-OUTER_WALL < y < 0 for _, y, _ in shell.points)
    assert all(shell.distance((x, 1, 1.5), (0, -1, 0)) for x in np.linspace(0.23, 0.17 + width, 60))
    assert not shell.doubled_faces()


def test_a_wide_inner_door_is_slid_half_open_and_takes_no_floor():
    shell = Shell(pair(door(((4.05, 0.5), (4.05, 2.5)))), ("leaf",))
    assert all(4.0 <= x <= 4.1 for x, _, _ in shell.points)
    assert sorted(shell.distance((3, y, 1), (1, 0, 0)) is None for y in (1, 2)) == [False, True]


def test_doors_and_windows_close_their_openings(small_house):
    shell = Shell(small_house, ("walls", "frame", "leaf", "window"))
    for opening in (small_house.openings[0], small_house.openings[6]):
        for x in np.linspace(opening.segment[0][0], opening.segment[1][0], 11):
            for z in np.linspace(opening.sill + 0.02, opening.sill + opening.height, 11):
                assert shell.distance((x, -1, z), (0, 1, 0)) < 1.05


def test_a_balcony_has_a_railing_and_no_ceiling():
    shell = Shell(pair(door(((4.1, 1.0), (4.1, 1.8))), gap=0.25, second="balcony"), (*STRUCTURE, "railing"))
    assert shell.distance((6, 1.5, 1.03), (1, 0, 0)) == pytest.approx(1, abs=0.04)
    assert shell.distance((6, 1.5, 1.5), (1, 0, 0)) is None
    assert shell.distance((6, 1.5, 0.5), UP) is None


def test_storeys_are_joined_by_a_slab_with_a_stairwell():
    shell = Shell(two_storeys())
    assert shell.distance((3, 0.5, 0.1), UP) == pytest.approx(5.3)
    assert shell.distance((3, 2, 0.1), UP) == pytest.approx(2.5)
    assert shell.seen((3, 3.8, 9), DOWN)[1] == "flat_roof"
    assert shell.sees_only_fronts((3, 0.5, 2.75), sealed=True)
    assert shell.sees_only_fronts((7, 5, 3.5), sealed=False)
    assert not shell.doubled_faces()


@pytest.mark.parametrize(("house", "walk"), [
    (two_storeys(), [(1.1, 0.5), (2, 0.5), (3, 0.5), (4.45, 0.5)]),
    (two_storeys(((1, 0), (4, 0), (4, 2), (3, 2), (3, 1), (1, 1)), top=((3, 2), (4, 2))),
     [(1.1, 0.5), (2.5, 0.5), (3.9, 0.1), (3.5, 1.95)]),
], ids=["straight", "turning"])
def test_a_stair_climbs_from_its_bottom_edge_to_the_upper_floor(house, walk):
    shell = Shell(house, ("stair",))
    heights = [9 - shell.distance((*point, 9), DOWN) for point in walk]
    assert heights == sorted(set(heights))
    assert heights[0] < 0.2
    assert heights[-1] == pytest.approx(2.9 - heights[0])  # The last riser leads to the floor.


def test_a_room_with_slanted_walls_and_a_sharp_corner_gets_exactly_its_floor():
    polygon = ((0, 0), (9, 0.5), (4, 2), (3.5, 5), (2, 2.5), (-1, 4))
    shell = Shell(House((Storey(0, 2.6),), (Room("odd", "study", 0, polygon),), ()))
    (floor,) = (part for part in shell.parts if part.category == "floor")
    assert floor.mesh.area_vectors()[:, 2].sum() == pytest.approx(signed_area(polygon), abs=1e-3)
    assert shell.sees_only_fronts((2, 1, 1), sealed=True)
    assert np.max(shell.points, axis=0)[0] < 9 + 2 * OUTER_WALL


def test_growing_a_polygon_fills_a_narrow_notch():
    notched = ((0, 0), (3, 0), (3, 2), (1.6, 2), (1.6, 1), (1.5, 1), (1.5, 2), (0, 2))
    shapes = areas(overlay([grown(notched, 0.25)]), lambda cover: cover or None)
    assert sum(signed_area(shape) for _, shape in shapes) == pytest.approx(3.5 * 2.5)


@pytest.mark.parametrize("opening", [
    door(((20, 20), (21, 20))),
    door(((4.05, 1), (4.05, 1.05))),
    Opening("high", "window", ("a",), ((1, 0), (2, 0)), 2.0, 5.0),
    Opening("above", "window", ("a",), ((1, 0), (2, 0)), 4.0, 1.0),
], ids=["in no wall", "a slit", "too high", "above the ceiling"])
def test_a_misplaced_opening_does_not_spoil_the_rest(opening):
    shell = Shell(pair(opening))
    assert shell.distance((2, 2.5, 1), (1, 0, 0)) == pytest.approx(2)
    assert shell.sees_only_fronts((2, 1.5, 1), sealed=False)
