"""A drawn plan, without Blender."""

from dataclasses import replace

import pytest
from soundness import furniture_faults

import housewright
from housewright.engine.drawn.drawing import Drawing, DrawnOpening, DrawnRoom
from housewright.engine.drawn.finishing import finished
from housewright.engine.drawn.pose import Pose
from housewright.engine.drawn.purposes import with_types
from housewright.engine.drawn.survey import survey
from housewright.engine.drawn.tracing import traced
from housewright.engine.edits import pinned
from housewright.engine.geometry import bounds, corners
from housewright.engine.model import AUTO
from housewright.engine.polygons import rotated


def room(key, *rect, **fields):
    return DrawnRoom(key, corners(rect), **fields)


def opening(kind, ax, ay, bx, by, key="O", **fields):
    return DrawnOpening(key, kind, ((ax, ay), (bx, by)), *((0.9, 2.2) if kind == "window" else (0, 2.05)), **fields)


# A is on the left, and B and C lie one behind the other on its right.
THREE = (room("A", 0, 0, 4, 6), room("B", 4, 0, 8, 3), room("C", 4, 3, 8, 6))


def floors(*rooms):
    return [bounds(each.polygon) for each in survey(Drawing(rooms)).house.rooms]


def stopping(drawing):
    return [(fault.keys, fault.text) for fault in survey(drawing).faults if fault.stops]


def drawn(house):
    drawing = traced(house)
    return replace(drawing, rooms=tuple(replace(each, key=f"key {each.id}") for each in drawing.rooms),
                   openings=tuple(replace(each, key=f"key {each.id}") for each in drawing.openings))


def with_room(drawing, room_id, change):
    return replace(drawing, rooms=tuple(replace(each, polygon=change(each.polygon)) if each.id == room_id else each
                                        for each in drawing.rooms))


class TestWalls:
    @pytest.mark.parametrize("gap", [0, 0.02, -0.04])
    def test_rooms_that_touch_each_give_up_half_a_wall(self, gap):
        assert floors(room("A", 0, 0, 4 - gap / 2, 3), room("B", 4 + gap / 2, 0, 8, 3)) == [
            (0, 0, 3.95, 3), (4.05, 0, 8, 3)]

    @pytest.mark.parametrize("gap", [0.075, 0.1, 0.4])
    def test_rooms_that_are_a_wall_apart_stay_and_share_a_door(self, gap):
        drawing = Drawing((room("A", 0, 0, 4, 3), room("B", 4 + gap, 0, 8, 3)), (opening("door", 4, 1, 4, 1.8),))
        house = survey(drawing).house
        assert [each.polygon for each in house.rooms] == [each.polygon for each in drawing.rooms]
        assert house.openings[0].rooms == ("A", "B")

    def test_a_facade_that_is_drawn_straight_stays_straight(self):
        a, b, _ = floors(room("A", 0, 0, 4, 3), room("B", 4, 0, 8, 3), room("C", 0, 3, 2, 6))
        assert a[3] == b[3] == 2.95

    def test_a_terrace_gives_up_the_whole_outer_wall(self):
        assert floors(room("A", 0, 0, 4, 3), room("T", 4, 0, 7, 3, type="terrace")) == [(0, 0, 4, 3), (4.25, 0, 7, 3)]

    def test_a_turned_plan_is_squared(self):
        found = survey(Drawing(tuple(replace(each, polygon=rotated(each.polygon, 27)) for each in THREE)))
        assert found.pose.angle == pytest.approx(27)
        assert found.house.rooms == survey(Drawing(THREE)).house.rooms

    def test_storeys_go_by_height_and_stop_under_the_next(self):
        house = survey(Drawing((room("A", 0, 0, 4, 3, elevation=5), room("B", 4, 0, 8, 3, elevation=5.02),
                                room("U", 0, 0, 4, 3, elevation=7.5)))).house
        assert [each.storey for each in house.rooms] == [0, 0, 1]
        assert [(each.elevation, each.height) for each in house.storeys] == [(0, 2.25), (2.5, 2.6)]


class TestOpenings:
    def test_one_that_is_near_a_wall_goes_into_it_however_it_is_turned(self):
        (door,) = survey(Drawing(THREE, (opening("door", 3.4, 1.5, 4.2, 1.5),))).house.openings
        assert set(door.rooms) == {"A", "B"}
        assert sorted(door.segment) == [(4, 1.1), (4, 1.9)]

    @pytest.mark.parametrize(("x", "into"), [(3, "A"), (5, "B")])
    def test_a_door_keeps_its_hinge_and_its_swing(self, x, into):
        (door,) = survey(Drawing(THREE, (opening("door", 4, 2, 4, 1.2, swing=(x, 2)),))).house.openings
        assert (door.segment[0], door.swings_into) == ((4, 2), into)

    def test_one_that_is_snapped_to_a_whole_side_takes_the_wall_away(self):
        (arch,) = survey(Drawing(THREE, (opening("open", 4, 3, 8, 3),))).house.openings
        assert (set(arch.rooms), sorted(arch.segment)) == ({"B", "C"}, [(4.05, 3), (8, 3)])

    @pytest.mark.parametrize(("part", "words"), [
        (opening("door", 4, 2.6, 4, 3.4), "T-junction"), (opening("window", 3.5, 0, 4.7, 0), "T-junction"),
        (opening("window", 8, 2.2, 8, 3.4), "T-junction"), (opening("window", 0, -1, 0, 7), "wider than its wall"),
        (opening("window", -0.4, 0, 0.8, 0), "past the corner"), (opening("door", 1.6, 3, 2.4, 3), "on no wall"),
        (replace(opening("door", 1, 0, 1.8, 0), bottom=4, top=6), "on no wall"),
        (opening("door", 1, 0, 1, 0), "too small")])
    def test_one_that_does_not_fit_is_a_fault(self, part, words):
        ((keys, text),) = stopping(Drawing(THREE, (part,)))
        assert keys == ("O",) and words in text

    def test_two_in_one_place_are_a_fault(self):
        parts = opening("door", 1, 0, 1.8, 0), opening("window", 1.4, 0, 2.6, 0, "W")
        assert [keys for keys, _ in stopping(Drawing(THREE, parts))] == [("O", "W")]


class TestRooms:
    @pytest.mark.parametrize(("polygon", "words"), [
        (corners((3, 1, 5, 2)), "overlap"), (((9, 0), (14, 4), (14, 0), (9, 3)), "crosses itself"),
        (corners((9, 0, 9, 3)), "too small"), (corners((9, 0, 409, 300)), "400 m long")])
    def test_a_bad_room_is_named_and_refused(self, polygon, words):
        drawing = Drawing((THREE[0], DrawnRoom("X", polygon)))
        ((keys, text),) = stopping(drawing)
        assert "X" in keys and words in text
        with pytest.raises(housewright.HousewrightError, match=words):
            finished(survey(drawing))

    def test_only_the_room_without_a_door_is_unreachable(self):
        doors = opening("door", 1, 0, 1.8, 0), opening("door", 4, 1, 4, 1.8, "P")
        assert [fault.keys for fault in survey(Drawing(THREE, doors)).faults] == [("C",)]
        assert [fault.keys for fault in survey(Drawing(THREE, doors[1:])).faults] == [(), ("C",)]

    def test_rooms_that_are_all_alike_make_a_whole_home(self):
        rooms = tuple(room(f"R{x} {y}", x, y, x + 4, y + 3.5) for x in (0, 4, 8) for y in (0, 3.5))
        types = [each.type for each in with_types(survey(Drawing(rooms)).house).rooms]
        assert [types.count(name) for name in ("living_room", "kitchen", "bathroom")] == [1, 1, 1]
        assert "bedroom" in types

    def test_a_stated_type_is_not_given_again(self):
        rooms = (replace(THREE[0], type="kitchen"), *THREE[1:])
        assert [each.type for each in with_types(survey(Drawing(rooms)).house).rooms].count("kitchen") == 1

    def test_a_document_without_types_gets_those_of_its_home(self, small_house):
        blank = replace(small_house, items=(), rooms=tuple(replace(each, type=AUTO) for each in small_house.rooms))
        types = {each.id: each.type for each in housewright.furnish(blank).rooms}
        assert all(types[name] == name for name in ("living_room", "kitchen", "hallway", "bedroom", "bathroom"))


class TestCompletion:
    def test_bare_rooms_on_two_storeys_become_a_house_without_faults(self):
        upper = tuple(replace(each, key=each.key * 2, elevation=2.85) for each in THREE)
        plan = finished(survey(Drawing(THREE + upper))).plan
        assert len(plan.stairs) == 1 and "5 doors" in plan.notes[0]
        assert all(any(each.kind == "window" for each in plan.openings_of(one.id)) for one in plan.rooms)
        assert survey(replace(drawn(plan), origin=None)).faults == ()
        house = housewright.furnish(plan)
        assert [fault for each in house.rooms for fault in furniture_faults(house, each)] == []

    def test_no_window_is_added_to_a_plan_that_has_one(self):
        plan = finished(survey(Drawing(THREE, (opening("window", 1, 0, 2.2, 0),)))).plan
        assert [each.kind for each in plan.openings].count("window") == 1

    @pytest.mark.parametrize("options", [{"shell": False}, {"complete": False}])
    def test_nothing_is_added_if_that_is_not_wanted(self, options):
        plan = finished(survey(Drawing(THREE)), **options).plan
        assert plan.openings == () and len(plan.notes) == 1


class TestOrigin:
    def test_a_generated_house_comes_back_as_it_was(self):
        text = "Two storeys, two bedrooms, a garage and a balcony. The kitchen is open to the living room."
        (house,) = housewright.generate(text, variants=1)
        assert finished(survey(drawn(house)), house.roof).plan == replace(house, items=(), seed=0)
        assert survey(replace(drawn(house), origin=None)).faults == ()

    def test_a_door_keeps_a_swing_that_the_furnisher_would_not_choose(self, small_house):
        house = housewright.furnish(finished(survey(drawn(small_house))).plan)
        assert [each.swings_into for each in house.openings] == [each.swings_into for each in small_house.openings]

    def test_a_pinned_piece_stays_with_what_stands_on_it(self, small_house):
        drawing = with_room(drawn(pinned(small_house, {"tv_stand"})), "living_room",
                            lambda _: corners((-1, 0, 4.6, 4.2)))
        assert [each.id for each in finished(survey(drawing)).plan.items] == ["tv_stand", "tv"]

    def test_a_pinned_piece_goes_where_its_room_goes(self, small_house):
        drawing = replace(drawn(pinned(small_house, {"bed"})), openings=())
        (bed,) = finished(survey(with_room(drawing, "bedroom", Pose(90, 20, 0).apply)), complete=False).plan.items
        assert (bed.position, bed.angle) == ((18.4, 8.35, 0), 0)

    def test_a_pinned_piece_gives_way_to_a_wall_or_a_new_door(self, small_house):
        drawing = drawn(pinned(small_house, {"sofa"}))
        for changed in (with_room(drawing, "living_room", lambda _: corners((0.6, 0, 4.6, 4.2))),
                        replace(drawing, openings=(*drawing.openings, opening("door", 0, 1.4, 0, 2.2)))):
            plan = finished(survey(changed)).plan
            assert plan.items == () and "sofa" in plan.notes[-1]
