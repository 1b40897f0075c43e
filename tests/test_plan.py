from itertools import combinations
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from shapely import box, union_all

from housewright.engine.describe.reader import read_brief
from housewright.engine.plan.hallway import cut_hallways
from housewright.engine.plan.moves import Moves
from housewright.engine.plan.outlines import inset, union
from housewright.engine.plan.placement import delete_strips, place_rooms
from housewright.engine.plan.programme import complete
from housewright.engine.plan.score import TERMS, score
from housewright.engine.plan.search import start_plan
from housewright.engine.plan.slicing import ACROSS, DEEP, Slicing, cell, row
from housewright.engine.plan.tiling import lay_out

DEFAULT = complete(read_brief("")).storeys[0]


def test_a_room_is_placed_in_its_stated_corner_and_on_no_other():
    programme = complete(read_brief("The living room is in the front left corner.")).storeys[0]
    for seed in range(10):
        rects = place_rooms(programme, 1.4, Random(seed))
        assert rects[[room.id for room in programme.rooms].index("living_room")][:2] == (0, 0)
        assert all(box(*a).intersection(box(*b)).area < 1e-6 for a, b in combinations(rects, 2))


def test_only_strips_that_cross_the_whole_site_are_deleted():
    assert delete_strips([(1, 0, 3, 2), (5, 1, 6, 4), (2, 6, 4, 7)]) == [(0, 0, 2, 2), (3, 1, 4, 4), (1, 4, 3, 5)]


def test_a_hallway_is_cut_from_the_entrance_to_the_rooms_that_have_no_way_in():
    cells = {room.id: cell(index, DEFAULT.types[index].area.usual + 1, DEFAULT.types[index].width + 0.1)
             for index, room in enumerate(DEFAULT.rooms)}
    bands = ("entrance study bedroom bathroom", "living_room dining_room kitchen storage master_bedroom")
    floor = Slicing(row(DEEP, [row(ACROSS, [cells[name] for name in band.split()]) for band in bands]), 1.8)
    assert len(lay_out(DEFAULT, floor).ways_in) < 9
    tiling = lay_out(DEFAULT, cut_hallways(DEFAULT, floor, Random(1)))
    assert len(tiling.ways_in) == 9 and set(tiling.hallways) < set(tiling.network)


def test_the_quick_score_is_the_sum_of_its_terms_and_gives_up_only_past_the_bound():
    rng, scheme = Random(3), complete(read_brief("A house with two storeys. The kitchen is next to the dining room."))
    for floor in (floor for _ in range(4) if (start := start_plan(scheme, rng)) for floor in start.floors):
        programme = floor.tiling.programme
        moves = Moves(programme, floor.slicing, rng)
        for tiling in filter(None, (lay_out(programme, moves.draw() or floor.slicing) for _ in range(30))):
            total, faults = map(sum, zip(*(term(tiling) for term in TERMS), strict=True))
            assert score(tiling, total + 1e-6) == pytest.approx((total, faults))
            assert score(tiling, total - 1e-6) is None


@settings(max_examples=25, deadline=None, derandomize=True)
@given(st.integers(0, 10**6), st.sampled_from(["", "An L-shaped house with two storeys and four bedrooms"]))
def test_after_any_moves_the_cells_fill_the_floor_and_the_stairs_stay(seed, text):
    rng, scheme = Random(seed), complete(read_brief(text))
    start = next(filter(None, (start_plan(scheme, rng) for _ in range(20)))).floors[0]
    programme, slicing = scheme.storeys[0], start.slicing
    for _ in range(60):
        moved = Moves(programme, slicing, rng).draw()
        slicing = moved if moved and lay_out(programme, moved) else slicing
    tiling = lay_out(programme, slicing)
    stairs = [start.slicing.stairwell.rect] if text else []
    cells = [box(*rect) for rect in (*tiling.rects, *tiling.notches, *stairs)]
    assert slicing != start.slicing
    assert sum(cell.area for cell in cells) == pytest.approx(box(*tiling.outline).area)
    assert union_all(cells).area == pytest.approx(box(*tiling.outline).area)


def test_a_bent_hallway_is_one_polygon_inside_its_walls():
    assert inset(union([(0, 0, 4, 1), (3, 1, 4, 3)]), 0.05) == (
        (0.05, 0.05), (3.95, 0.05), (3.95, 2.95), (3.05, 2.95), (3.05, 0.95), (0.05, 0.95))
