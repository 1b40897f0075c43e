"""Stated sizes, comparisons and the finer relations, in finished plans."""

from dataclasses import replace
from random import Random

import pytest
from shapely import Polygon

from housewright import HousewrightError
from housewright.engine.brief import Brief, Size, Span, WantedRoom
from housewright.engine.describe.reader import read_brief
from housewright.engine.model import Wanted
from housewright.engine.plan.planner import plan_houses
from housewright.engine.plan.programme import complete


def houses(brief):
    work = plan_houses(complete(read_brief(brief) if isinstance(brief, str) else brief), 2, Random(1))
    try:
        while True:
            next(work)
    except StopIteration as end:
        return [plan.empty_house(Random(1)) for plan in end.value]


def floors(brief):
    return [{room.id: Polygon(room.polygon) for room in house.rooms} for house in houses(brief)]


def sides(floor):
    left, front, right, back = floor.bounds
    return sorted((right - left, back - front))


@pytest.mark.parametrize(("text", "room", "size"), [
    ("A bedroom, 14' x 12'", "bedroom", (3.66, 4.27)),
    ("A house with a living room of 8 x 6 m", "living_room", (6, 8)),
    ("A house with a 2 x 5 m kitchen", "kitchen", (2, 5)),
    ("A 12 x 9 m bungalow with two bedrooms. The living room is 6 x 5 m.", "living_room", (5, 6)),
    ("Two storeys. The master bedroom is 5 x 4 m.", "master_bedroom", (4, 5)),
    ("A house with a terrace of 6 x 3 m", "terrace", (3, 6)),
])
def test_stated_sides_hold_within_a_tenth(text, room, size):
    for plan in floors(text):
        assert sides(plan[room]) == pytest.approx(size, rel=0.1)


@pytest.mark.parametrize(("text", "low", "high"), [
    ("A kitchen of 25 m2", 22.5, 27.5), ("A house with a kitchen of 6 m2", 5.4, 6.6),
    ("A house of 110 m2 with a kitchen of at least 18 m2", 18, 99), ("A house. The kitchen is under 8 m2.", 0, 8),
    ("A house with a huge kitchen", 14, 99), ("A tiny kitchen", 0, 10),
])
def test_stated_areas_hold(text, low, high):
    assert all(low <= plan["kitchen"].area <= high for plan in floors(text))


@pytest.mark.parametrize("house", ["A bungalow", "Two storeys, the study upstairs and the living room downstairs"])
def test_a_room_is_larger_than_another_on_any_storey(house):
    for plan in floors(f"{house}. The study is bigger than the living room."):
        assert plan["study"].area > plan["living_room"].area


def test_a_room_between_two_has_them_on_opposite_sides():
    for plan in floors("The study is between the kitchen and the bathroom"):
        middle, ends = plan["study"].bounds, (plan["kitchen"].bounds, plan["bathroom"].bounds)
        assert any(0 < middle[axis] - low[axis + 2] < 0.3 and 0 < high[axis] - middle[axis + 2] < 0.3
                   for axis in (0, 1) for low, high in (ends, ends[::-1]))


def test_rooms_that_are_denied_a_door_share_only_a_wall():
    for house in houses("The kitchen is next to the dining room but does not open into the dining room"):
        assert all(set(opening.rooms) != {"kitchen", "dining_room"} for opening in house.openings)


@pytest.mark.parametrize("text", ["A study", "A house", "A house of 70 m2"])
def test_a_room_gets_its_wanted_furniture_and_the_floor_for_it(text):
    brief, wanted = read_brief(text), (Wanted("desk", 3),)
    study = WantedRoom("study", "study", optional=True, wanted=wanted, least_area=19)
    for house in houses(replace(brief, rooms=(*(room for room in brief.rooms if room.id != "study"), study))):
        room = next(room for room in house.rooms if room.id == "study")
        assert room.wanted == wanted and Polygon(room.polygon).area >= 0.94 * 19


def test_a_stated_size_overrules_the_floor_for_furniture():
    study = WantedRoom("study", "study", least_area=30, size=Size(area=Span(8, 10), sentence="9 m2"))
    assert all(8 <= plan["study"].area <= 10 for plan in floors(Brief((study,))))


def test_a_size_that_no_plan_meets_is_named():
    with pytest.raises(HousewrightError, match='hardest statement was "The study is 8 x 8 m"'):
        houses("The outline is (0,0) (22,0) (22,5) (5,5) (5,14) (0,14). One bedroom. The study is 8 x 8 m.")
