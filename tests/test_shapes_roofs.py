"""Roofs, probed with rays from above, from the sides and from within the attic."""

from dataclasses import replace
from random import Random

import numpy as np
import pytest
import shapely
from houses import hall, villa
from test_shapes_shell import DOWN, STRUCTURE, UP, Shell, turned

import housewright
from housewright.engine.model import OUTER_WALL
from housewright.engine.rooms import room_type

OUTLINES = {
    "rectangle": [(0, 0, 12, 8)],
    "square": [(0, 0, 8, 8)],
    "L": [(0, 0, 14, 7), (0, 0, 5, 12)],
    "L of equal wings": [(0, 0, 12, 6), (0, 0, 6, 12)],
    "shallow notch": [(0, 0, 12, 7.8), (0, 0, 10, 9)],
    "T": [(0, 0, 16, 6), (5, 0, 10.5, 13)],
    "U": [(0, 0, 18, 6), (0, 0, 7, 12), (12, 0, 18, 10)],
    "slot": [(0, 0, 10.6, 4), (0, 0, 5, 9), (5.6, 0, 10.6, 9)],
    "Z": [(0, 0, 9, 7), (5, 3.5, 15, 10)],
    "cross": [(0, 4, 14, 10), (4, 0, 10, 14)],
}
COVERING = {"roof", "roof_edge", "flat_roof", "gutter", "coping", "chimney_pot"}


def random_outline(seed):
    rng, rects = Random(seed), [(0, 0, 8, 6)]
    for _ in range(rng.randint(1, 5)):
        left, front, right, back = rng.choice(rects)
        x, y = rng.uniform(left + 1, right - 1), rng.uniform(front + 1, back - 1)
        rects.append(tuple(round(at + way * rng.uniform(1.6, 6), 1) for at, way in ((x, -1), (y, -1), (x, 1), (y, 1))))
    return rects


def assert_weathertight(house):
    shell = Shell(house, ("roof", "slab"))
    top = len(house.storeys) - 1
    ceiling = house.storeys[top].elevation + house.storeys[top].height
    floors = [room.polygon for room in house.rooms if room.storey == top and not room_type(room.type).is_outdoor]
    footprint = shapely.union_all([shapely.Polygon(floor).buffer(OUTER_WALL, join_style="mitre") for floor in floors])
    rng = np.random.default_rng(0)
    points = rng.uniform(footprint.bounds[:2], footprint.bounds[2:], (900, 2))
    points = points[shapely.contains_xy(footprint.buffer(-0.01), *points.T)]
    assert len(points) > 200
    for x, y in points:
        place, normal, face, _ = shell.tree.ray_cast((x, y, 40), DOWN)
        assert place and place.z > ceiling and normal.z > 0 and shell.owners[face][1] in COVERING, (x, y)
    if house.roof in ("gable", "hip"):
        # From the attic, level or upward, there is no way out: a gable or an eave would be open.
        for (x, y), way in zip(points, rng.normal(size=(len(points), 3)), strict=True):
            assert shell.distance((x, y, ceiling + 0.05), (way[0], way[1], abs(way[2]) * 0.4)), (x, y, way)
    return shell


@pytest.mark.parametrize("roof", ["gable", "hip", "flat"])
@pytest.mark.parametrize("outline", OUTLINES)
def test_a_roof_has_no_gap_and_no_face_twice(outline, roof):
    assert not assert_weathertight(hall(OUTLINES[outline], roof)).doubled_faces()


@pytest.mark.parametrize("roof", ["gable", "hip"])
def test_any_right_angled_outline_gets_a_closed_pitched_roof(roof):
    for seed in range(30):
        shell = assert_weathertight(hall(random_outline(seed), roof))
        (mesh,) = (part.mesh for part in shell.parts if part.category == "roof")
        # The slopes cover the outline with its eaves exactly once.
        eaves = shapely.union_all([shapely.box(*rect) for rect in random_outline(seed)])
        eaves = shapely.Polygon(eaves.exterior).buffer(0.45, join_style="mitre")
        assert mesh.area_vectors()[mesh.having(["roof"]), 2].sum() == pytest.approx(eaves.area, abs=0.01), seed


@pytest.mark.parametrize(("outline", "gables"), [("rectangle", 2), ("L", 3), ("T", 3), ("cross", 4), ("U", 4)])
def test_each_wing_of_a_gable_roof_ends_in_a_gable_and_a_hip_roof_has_none(outline, gables):
    for roof, expected in (("gable", gables), ("hip", 0)):
        (mesh,) = (part.mesh for part in Shell(hall(OUTLINES[outline], roof), ("roof",)).parts)
        peaks = np.maximum.reduceat(mesh.vertices[mesh.corners, 2], mesh.starts)[mesh.having(["facade"])]
        assert (peaks > 4).sum() == expected


def test_a_wider_span_has_a_lower_pitch():
    def steepness(span):
        shell = Shell(hall([(0, 0, 20, span)], "gable"), ("roof",))
        return shell.distance((10, 0.5, 20), DOWN) - shell.distance((10, 1.5, 20), DOWN)

    assert 1 > steepness(5) > steepness(8) > steepness(12) > 0.5


def test_tiles_run_with_each_slope_at_their_true_size():
    (mesh,) = (part.mesh for part in Shell(hall(OUTLINES["L"], "hip"), ("roof",)).parts)
    faces = np.split(np.hstack([mesh.vertices[mesh.corners], mesh.uvs()]), mesh.starts[1:])
    for face, is_roof in zip(faces, mesh.having(["roof"]), strict=True):
        if is_roof:
            points, uvs = np.hsplit(face - face[0], [3])
            assert np.linalg.norm(uvs, axis=1) == pytest.approx(np.linalg.norm(points, axis=1), abs=1e-3)
            assert np.corrcoef(uvs[:, 1], points[:, 2])[0, 1] > 0.9999


@pytest.mark.parametrize("count", [1, 2])
@pytest.mark.parametrize("roof", ["gable", "hip", "flat"])
def test_a_porch_is_covered_and_a_terrace_is_not(roof, count):
    shell = assert_weathertight(villa(roof, count))
    assert shell.distance((2, -1.8, 1), UP) == pytest.approx(1.6, abs=0.05)
    assert shell.seen((2, -1.8, 20), DOWN)[1] in COVERING
    assert shell.distance((-2, 5, 1), UP) is None


def test_slanted_walls_get_a_flat_roof(small_house):
    shell = assert_weathertight(replace(turned(small_house, 27), roof=""))
    assert len(Shell(replace(turned(small_house, 27), roof="gable"), ("roof", "slab")).faces) == len(shell.faces)


def test_a_flat_has_ceilings_and_nothing_over_them():
    shell = Shell(hall(OUTLINES["L"], "none"), (*STRUCTURE, "roof"))
    assert shell.seen((2, 2, 20), DOWN)[0].category == "ceiling"


@pytest.mark.parametrize(("seed", "text"), list(enumerate([
    "An L-shaped bungalow with a garage and a porch. A gable roof.",
    "A T-shaped house with three bedrooms and a terrace. A hip roof.",
    "A U-shaped house with four bedrooms. A gable roof.",
    "A two-storey house with three bedrooms and a balcony. A flat roof.",
])))
def test_no_rain_gets_into_a_generated_house(seed, text):
    assert_weathertight(housewright.generate(text, seed=seed, variants=1)[0])
