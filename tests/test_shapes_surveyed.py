"""The shell of plans as a survey draws them: thick and uneven walls, shafts, and openings over each other."""

from dataclasses import replace

import bpy
import numpy as np
import pytest
from test_shapes_shell import DOWN, PALETTE, STRUCTURE, UP, Shell, door, leaves, pair, tip, turn, turned

from housewright.engine.geometry import contains, corners
from housewright.engine.model import House, Item, Opening, Room, Storey
from housewright.engine.polygons import rotated
from housewright.engine.shapes.shell import shell_parts
from housewright.engine.shapes.shell.overlay import overlay
from housewright.engine.shapes.styles import Palette, find_style
from housewright.scene.rendering import stage

ELL = ((0, 0), (7, 0), (7, 2.5), (3, 2.5), (3, 6), (0, 6))


def flat(*polygons, openings=(), items=()):
    rooms = tuple(Room(name, "living_room", 0, polygon) for name, polygon in zip("abcd", polygons, strict=False))
    return House((Storey(0, 2.6),), rooms, openings, items=items)


def window(segment, name="window"):
    return Opening(name, "window", ("a",), segment, 0.9, 1.3)


@pytest.mark.parametrize("degrees", [0, 23])
@pytest.mark.parametrize(("second", "gap"), [("kitchen", 0.7), ("balcony", 0.45), ("balcony", 0.7)])
def test_a_thick_wall_is_solid_from_room_to_room_and_its_door_goes_through(second, gap, degrees):
    house = turned(pair(door(((4 + gap, 1.0), (4 + gap, 1.8))), gap=gap, second=second), degrees)
    shell = Shell(house, (*STRUCTURE, "railing"))
    for y in (0.1, 1.4, 2.9):
        assert Shell(house, ("walls",)).distance((*turn((4.35, y), degrees), 3), DOWN) == pytest.approx(0.4, abs=1e-4)
        assert shell.seen((*turn((4.35, y), degrees), 9), DOWN)[1] == "flat_roof"
    for z in (0.06, 1.03):  # The heights of a railing's rails.
        assert shell.distance((*turn((3, 1.4), degrees), z), (*turn((1, 0), degrees), 0)) > 3.9
    assert not Shell(house).doubled_faces()


def test_a_terrace_that_stands_off_a_wing_does_not_thicken_its_wall():
    house = flat(ELL, openings=(door(((3.1, 4), (3.1, 4.9))), window(((4, 2.6), (5, 2.6)))))
    house = replace(house, rooms=(*house.rooms, Room("b", "terrace", 0, corners((3.25, 3.1, 6, 6)))))
    shell = Shell(house, ("walls", "window"))
    assert [shell.distance((x, 2.85, 3), DOWN) for x in (3.6, 4.5)] == [None, None]


def test_a_shaft_between_rooms_is_filled():
    ring = (0, 0, 3, 2), (3.1, 0, 6, 3.1), (2, 3.2, 6, 6), (0, 2.1, 1.9, 6)
    assert Shell(flat(*map(corners, ring)), ("walls",)).distance((2.5, 2.6, 3), DOWN) == pytest.approx(0.4)


def test_a_slot_that_a_window_looks_into_stays_open():
    shell = Shell(pair(window(((4.1, 1), (4.1, 2))), gap=0.85), ("walls",))
    assert shell.distance((4.42, 1.5, 3), DOWN) is None


def test_a_window_gives_way_to_a_door_that_is_drawn_over_it():
    house = pair(window(((1, -0.1), (2.1, -0.1))), door(((2, 0), (2.9, 0)), ("a",)),
                 window(((1.05, 0), (2, 0)), "again"))
    (frame,) = (part for part in shell_parts(house, PALETTE) if part.category == "window")
    assert frame.position[0] == pytest.approx(1.5)
    assert np.ptp(frame.mesh.vertices[:, 0]) == pytest.approx(1.06)


def test_a_door_keeps_its_wall_where_an_open_side_is_drawn_too():
    shell = Shell(pair(Opening("open", "open", ("a", "b"), ((4, 0.9), (4, 1.9)), 0, 2.6), door()))
    assert shell.distance((4.05, 1.4, 1), UP) == pytest.approx(1.05)


def test_open_sides_leave_no_pole_at_their_corner_and_no_fin_at_the_wall():
    sides = ((3, 2.5), (6.9, 2.5)), ((3, 2.511), (3, 6))
    house = flat(ELL, corners((3.011, 2.511, 7, 6)), openings=tuple(
        Opening(f"open-{number}", "open", ("a", "b"), side, 0, 2.6) for number, side in enumerate(sides)))
    shell = Shell(house, ("walls",))
    assert shell.distance((1, 2.505, 1), (1, 0, 0)) == pytest.approx(6, abs=0.011)
    assert shell.distance((3.005, 1, 1), (0, 1, 0)) == pytest.approx(5, abs=0.011)


def test_lines_that_cross_a_hair_from_a_corner_leave_no_border_twice():
    hole = corners((0, 1, 1, 2))
    wedge = ((2, 1.000001), (2, 3), (0.5, 3), (0.5, 1.000001))
    pieces = sorted((border.start[1], border.end[1]) for border in overlay([corners((0, 0, 1, 1.5)), hole, wedge])
                    if border.start[0] == border.end[0] == 1)
    assert pieces == [(0, 1), (1, 1.5), (1.5, 2)]


def test_a_door_stays_shut_where_only_its_handle_would_meet_furniture():
    (free,) = leaves(pair(door()))
    x, y = tip(free)
    (leaf,) = leaves(pair(door(), items=(Item("box", "cabinet", "a", (x + 0.05, y - 0.24, 0), (0.4, 0.4, 1.2), 0,
                                              "floor"),)))
    assert tip(leaf)[0] == pytest.approx(4.0, abs=0.01) != x


def test_a_window_board_does_not_reach_into_a_worktop():
    counter = Item("counter", "counter", "a", (1.5, 0.3, 0), (0.6, 0.6, 0.9), 180, "floor")
    reaches = [np.max(Shell(pair(window(((1, 0), (2, 0))), items=items), ("window",)).points, axis=0)[1]
               for items in ((), (counter,))]
    assert reaches == pytest.approx([0.02, 0], abs=0.001)


def test_boards_and_beams_follow_the_walls_of_a_turned_concave_room():
    parts = {part.category: part for part in shell_parts(turned(flat(ELL), 30), Palette(find_style("rustic"), 0))}
    assert parts["floor"].angle == pytest.approx(30, abs=0.02)
    beams = parts["beams"].mesh
    ends = rotated(tuple(map(tuple, beams.vertices[:, :2])), -30)
    assert {round(y, 1) for _, y in ends} == {0.0, 2.5, 6.0}
    assert all(x < 3.05 or y < 2.55 for x, y in ends)


@pytest.mark.parametrize("degrees", [0, 40])
def test_the_camera_stands_inside_a_narrow_concave_room(degrees):
    cross = ((4, 0), (4.8, 0), (4.8, 4), (12, 4), (12, 4.8), (4.8, 4.8), (4.8, 12), (4, 12), (4, 4.8), (0, 4.8), (0, 4),
             (4, 4))
    house = replace(turned(flat(cross), degrees), roof="none")
    floor = next(obj for obj in stage(house, "a", (64, 40)).all_objects if obj.name == "A Floor")
    eye = floor.matrix_world.inverted() @ bpy.context.scene.camera.location
    assert all(contains(cross, (eye.x + x, eye.y + y)) for x in (-0.15, 0.15) for y in (-0.15, 0.15))
