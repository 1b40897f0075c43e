"""Stairs, railings, steps and outer doors, probed as a person would meet them."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
import shapely
from houses import STAIRS, hall, stair_hall, villa
from test_shapes_shell import DOWN, STRUCTURE, UP, Shell, turn

from housewright.engine.geometry import corners, midpoint
from housewright.engine.model import Opening
from housewright.engine.shapes.shell import shell_parts
from housewright.engine.shapes.shell.surfaces import FOUNDATION
from housewright.engine.shapes.styles import Palette, find_style

WALKS = {
    "straight": [(0.9, 0.5), (5.4, 0.5)],
    "U": [(0.5, 3.15), (0.5, 0.5), (1.6, 0.5), (1.6, 3.15)],
    "L": [(0.5, 2.1), (0.5, 0.5), (4.2, 0.5)],
}
PLACES = {"as it is": lambda point: point, "mirrored": lambda point: (-point[0], point[1]),
          "turned": lambda point: turn(point, 90), "askew": lambda point: turn((point[0], -point[1]), 200)}


@pytest.mark.parametrize("place", PLACES.values(), ids=PLACES)
@pytest.mark.parametrize("shape", STAIRS)
def test_one_can_walk_up_every_flight_by_even_risers_with_headroom(shape, place):
    shell = Shell(stair_hall(shape, 3, place), (*STRUCTURE, "stair", "railing"))
    walk = shapely.LineString(map(place, WALKS[shape]))
    for floor in (0.0, 2.85):
        levels = [floor]
        for distance in np.arange(0.003, walk.length, 0.04):
            x, y = walk.interpolate(distance).coords[0]
            levels.append(levels[-1] + 0.3 - shell.distance((x, y, levels[-1] + 0.3), DOWN))
            assert shell.distance((x, y, levels[-1] + 0.01), UP) > 2.0
        risers = [high - low for low, high in pairwise(levels) if abs(high - low) > 0.01]
        assert risers == pytest.approx([2.85 / 16] * 16, abs=0.004)


@pytest.mark.parametrize("shape", STAIRS)
def test_the_hole_in_the_top_floor_is_railed_but_for_the_way_down(shape):
    house = stair_hall(shape)
    shell, stair = Shell(house, ("walls", "railing")), house.stairs[0]
    hole, way_down = shapely.Polygon(stair.polygon), shapely.LineString(stair.top)
    for distance in np.arange(0.13, hole.length, 0.2):
        edge = hole.exterior.interpolate(distance)
        guarded = shell.tree.find_nearest((edge.x, edge.y, 2.85 + 0.9), 0.06)[0] is not None
        assert guarded or way_down.distance(edge) < 0.1
    assert shell.tree.find_nearest((*midpoint(stair.top), 2.85 + 0.9), 0.35)[0] is None


def test_a_flight_has_balusters_on_its_open_side_only_and_a_closed_soffit():
    shell = Shell(stair_hall("straight"), ("stair",))
    balusters = np.array([shell.points[face[0]] for face, (_, role) in zip(shell.faces, shell.owners, strict=True)
                          if role == "baluster"])
    assert balusters[:, 1].min() > 0.9
    assert np.diff(np.sort(balusters[:, 0])).max() < 0.12
    for eye in ((4, 0.5, 0.5), (3, 3, 1.6), (0.2, 0.5, 1.6), (5.8, 2, 1)):
        assert shell.sees_only_fronts(eye, sealed=False)


@pytest.mark.parametrize("changes", [
    {"top": ((2, 1), (3, 1))}, {"top": ((1.2, 0), (1.2, 1))}, {"bottom": ((9, 9), (9, 9))},
    {"polygon": ((1.2, 0), (5.1, 0), (1.2, 1))}, {"polygon": corners((1.2, 0, 1.5, 1))},
], ids=["off at the side", "on and off at one end", "no way on", "a triangle", "a ladder"])
def test_an_odd_stair_stays_near_its_polygon(changes):
    house = stair_hall("straight")
    points = np.array(Shell(replace(house, stairs=(replace(house.stairs[0], **changes),)), ("stair",)).points)
    assert (points.min(axis=0) > (0.9, -0.3, -0.1)).all() and (points.max(axis=0) < (5.4, 1.3, 4)).all()


@pytest.mark.parametrize("walk", [
    ((2.4, 9), (2.4, 7.3)), ((2, -3), (2, -1)), ((-4, 5), (-2, 5)), ((9, -5.5), (9, -3.3)),
], ids=["back door", "porch", "terrace", "garage"])
def test_every_way_in_can_be_reached_from_the_ground(walk):
    shell = Shell(villa(), (*STRUCTURE, "facade", "railing"))
    levels = [1 - (shell.distance((x, y, 1), DOWN) or 1 + FOUNDATION) for x, y in np.linspace(*walk, 47)]
    assert levels[0] == pytest.approx(-FOUNDATION) and levels[-1] > -0.02
    assert np.diff(levels).max() < 0.17


def test_outer_doors_are_of_their_kind_and_close_their_openings():
    shell = Shell(villa(), ("walls", "frame", "leaf"))
    assert shell.seen((2, -1, 0.6), (0, 1, 0))[1] == "front_door"
    assert {shell.seen((-1, y, 0.35), (1, 0, 0))[1] for y in (5.1, 6.1)} == {"glass"}
    for x in np.linspace(6.86, 11.64, 9):
        for z in np.linspace(0.01, 2.14, 9):
            assert shell.seen((x, -5, z), (0, 1, 0))[0].name == "Garage Door"


def test_a_balcony_is_railed_on_its_three_open_sides_and_a_terrace_on_the_ground_is_not():
    shell = Shell(villa(), ("railing",))
    ways = (1, 0, 0), (-1, 0, 0), (0, -1, 0), (0, 1, 0)
    assert [shell.distance((9, -4, 2.85 + 1.03), way) is not None for way in ways] == [True, True, True, False]
    assert "terrace" not in {part.room for part in shell.parts}


def test_only_a_window_with_bare_wall_beside_it_has_shutters():
    def shutter_xs(*starts):
        windows = tuple(Opening(f"w{x}", "window", ("hall_0",), ((x, 0.1), (x + 1, 0.1)), 0.9, 1.3) for x in starts)
        parts = shell_parts(replace(hall([(0, 0, 12, 8)], "gable"), openings=windows), Palette(find_style("rustic"), 0))
        (mesh,) = (part.mesh for part in parts if part.category == "facade")
        return mesh.vertices[mesh.corners[np.repeat(mesh.having(["shutter"]), mesh.sides)], 0]

    xs = shutter_xs(0.4, 4, 8, 9.3)  # At a corner, alone, and two side by side.
    assert 3.3 < xs.min() < 3.6 and 5.4 < xs.max() < 5.7


def test_a_downpipe_runs_unbroken_from_the_eaves_to_the_ground():
    shell = Shell(hall([(0, 0, 10, 8)], "gable", 3), ("facade", "roof"))
    for z in np.arange(-0.25, 7.8, 0.2):
        assert shell.seen((0.14, -2, z), (0, 1, 0))[1] == "gutter"


@pytest.mark.parametrize("start", [0.15, 8.95])
def test_the_step_and_hood_of_a_door_by_a_corner_stay_within_the_wall(start):
    door = Opening("front_door", "door", ("hall_0",), ((start, 0.1), (start + 0.9, 0.1)), 0, 2.05)
    house = replace(hall([(0, 0, 10, 8)], "flat"), openings=(door,))
    parts = shell_parts(house, Palette(find_style("modern"), 0))
    walls, trim = (next(part.mesh for part in parts if part.category == name) for name in ("walls", "facade"))
    for role in ("step", "roof_edge"):
        xs = trim.vertices[trim.corners[np.repeat(trim.having([role]), trim.sides)], 0]
        assert walls.bounds()[0][0] - 1e-6 <= xs.min() < start
        assert start + 0.9 < xs.max() <= walls.bounds()[1][0] + 1e-6


def test_beams_do_not_show_through_the_ceiling_of_a_flat():
    parts = shell_parts(hall([(0, 0, 10, 8)], "none"), Palette(find_style("rustic"), 0))
    tops = {part.category: part.mesh.bounds()[1][2] for part in parts}
    assert tops["ceiling"] - 0.005 < tops["beams"] < tops["ceiling"]
