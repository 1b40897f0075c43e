"""Furnishing around the user's edits, and what those block."""

from collections import Counter
from dataclasses import replace

import pytest
from soundness import furniture_faults

import housewright
from housewright import HousewrightError, Session
from housewright.engine.edits import Pose, edited, guest, pinned, pose_of, released, with_guests
from housewright.engine.furnish.blockages import blockages
from housewright.engine.geometry import footprint
from housewright.engine.polygons import convex_overlap
from housewright.engine.progress import finish


def item(house, item_id):
    return next(one for one in house.items if one.id == item_id)


def moved(house, item_id, position, angle=None):
    old = pose_of(house, item(house, item_id))
    return edited(house, {item_id: Pose(position, old.angle if angle is None else angle)}, ())


def session_of(house):
    return Session.from_dict({"format": "housewright-session", "version": 1, "seed": 0, "round": 1, "round_limit": 9,
                              "rounds": [{"houses": [house.to_dict()]}]})


def refurnishings(house, room_id, times=4):
    session = session_of(house)
    for _ in range(times):
        session.refurnish(0, room_id)
        yield session.variants[0]


def kinds(house, room_id):
    return Counter(one.kind for one in house.items_in(room_id))


def test_a_moved_piece_stays_and_gets_no_twin_while_the_rest_changes(small_house):
    house = moved(small_house, "coffee_table", (2.4, 2.0, 0.0), 30)
    layouts = set()
    for after in refurnishings(house, "living_room"):
        assert item(after, "coffee_table") == item(house, "coffee_table")
        assert kinds(after, "living_room")["coffee_table"] == 1 and kinds(after, "living_room")["sofa"]
        assert not list(furniture_faults(after, after.room("living_room")))
        layouts.add(after.items)
    assert len(layouts) == 4


@pytest.mark.parametrize(("room_id", "gone"), [("living_room", "coffee_table"), ("living_room", "sofa"),
                                               ("living_room", "ceiling_lamp"), ("bedroom", "wardrobe"),
                                               ("bedroom", "bed"), ("living_room", "painting")])
def test_a_deleted_kind_does_not_come_back_until_the_room_is_released(small_house, room_id, gone):
    house = edited(small_house, {}, {gone})
    assert not any(kinds(after, room_id)[gone] for after in refurnishings(house, room_id, 3))
    assert any(kinds(after, room_id)[gone] for after in refurnishings(released(house, [room_id]), room_id, 3))


def test_an_edited_kitchen_run_stays_whole(small_house):
    house = edited(small_house, {}, {"counter_2"})
    run = {one for one in house.items if one.kind in ("counter", "sink", "stove", "fridge")}
    for after in refurnishings(house, "kitchen", 2):
        assert {one for one in after.items if one.kind in ("counter", "sink", "stove", "fridge")} == run


def test_a_thing_takes_the_room_and_the_support_that_it_is_moved_to(small_house):
    house = moved(small_house, "vase", (8.6, 3.5, 2.1))
    assert (item(house, "vase").room, item(house, "vase").support) == ("bedroom", "wardrobe")
    assert house.room("living_room").most == (("vase", 0),)
    assert all(item(after, "wardrobe") == item(house, "wardrobe") for after in refurnishings(house, "bedroom", 2))
    assert housewright.load(house.to_dict()) == house


def test_a_table_on_its_own_chair_can_be_stored(small_house):
    house = replace(small_house, items=tuple(replace(one, parent="dining_table") if one.id == "chair" else one
                                             for one in small_house.items))
    house = moved(house, "dining_table", (1.05, 5.25, 0.86))
    assert housewright.load(house.to_dict()) == house


def test_stated_wishes_still_hold_around_a_pinned_piece():
    session = Session("A large bedroom with a bed, two nightstands and a red armchair in the corner.", variants=1)
    first = session.variants[0]
    bed = next(one for one in first.items if one.kind == "bed")
    session.edit(0, pinned(first, {bed.id}))
    session.refurnish(0)
    after = session.variants[0]
    assert item(after, bed.id).position == bed.position and set(after.items) != set(first.items)
    counts = kinds(after, bed.room)
    assert (counts["bed"], counts["nightstand"], counts["armchair"]) == (1, 2, 1)
    assert next(one.colour for one in after.items if one.kind == "armchair") == "red"


def test_furniture_keeps_clear_of_the_users_own_object(small_house):
    statue = guest(small_house, "Statue", "object", Pose((0.6, 2.0, 0.0)), (1.0, 1.0, 2.0))
    for after in refurnishings(with_guests(small_house, [statue]), "living_room"):
        assert not any(convex_overlap(footprint(one), footprint(statue)) for one in after.items_in("living_room")
                       if one.support == "floor" and one.kind not in ("rug", "object"))


def test_a_ground_plane_and_a_tree_are_no_guests(small_house):
    assert guest(small_house, "Ground", "object", Pose((2.0, 2.0, 0.0)), (50.0, 50.0, 0.1)) is None
    assert guest(small_house, "Tree", "object", Pose((-3.0, 2.0, 0.0)), (1.0, 1.0, 5.0)) is None


@pytest.mark.parametrize(("item_id", "position", "said"), [
    ("plant", (4.2, 3.6, 0), "Living room: the plant blocks a door."),
    ("plant", (2.9, 3.9, 0), "Living room: the plant blocks a doorway."),
    ("plant", (0.5, 1.8, 0), "Living room: the plant runs into the sofa."),
    ("plant", (0.1, 3.6, 0), "Living room: the plant is in a wall."),
    ("plant", (-4, 3.6, 0), "Living room: the plant is outside the rooms."),
    ("plant", (1.0, 3.6, 0.5), "Living room: the plant floats."),
    ("plant", (4.27, 6.25, 0), "Kitchen: the plant leaves no room in front of the fridge."),
    ("shelf", (7.6, 0.2, 0), "Bedroom: the shelf blocks a window."),
    ("painting", (2.0, 2.0, 1.3), "Living room: the painting floats."),
    ("wardrobe", (5.35, 2.0, 0), "Hallway: no way leads to one of its doors."),
])
def test_a_blockage_is_named(small_house, item_id, position, said):
    found = {blockage.text: blockage.items for blockage in blockages(moved(small_house, item_id, position))}
    assert item_id in found[said]


def test_what_stood_on_a_deleted_piece_is_said_to_float(small_house):
    assert [found.text for found in blockages(edited(small_house, {}, {"nightstand"}))] == \
        ["Bedroom: the table lamp floats."]


def test_furniture_that_was_only_pinned_blocks_nothing():
    for house in housewright.generate(seed=3, variants=3, furnishing=housewright.Furnishing(0.9, 0.9, 0.6)):
        assert blockages(pinned(house, {one.id for one in house.items})) == []


def test_an_edit_must_be_of_the_same_house(small_house):
    with pytest.raises(HousewrightError, match="own house"):
        session_of(small_house).edit(0, replace(small_house, openings=()))


@pytest.fixture(scope="module")
def brought(small_house):
    return finish(Session.plan_steps(pinned(small_house, {"wardrobe"}), variants=4)).to_dict()


def test_a_brought_plan_opens_as_it_is_and_keeps_its_pins_in_every_variant(small_house, brought):
    first, *others = Session.from_dict(brought).variants
    assert {one.id for one in first.items if one.room != "hallway"} == {one.id for one in small_house.items}
    assert len({house.items for house in others}) == 3
    assert all(item(house, "wardrobe") == item(first, "wardrobe") for house in others)


def test_refining_a_brought_plan_keeps_its_walls_and_locked_rooms(brought):
    session = Session.from_dict(brought)
    liked = session.variants[1]
    session.rate(1, 1)
    session.lock(1, "kitchen")
    session.refine()
    assert all(house.rooms == liked.rooms and house.items != liked.items for house in session.variants)
    kept = [house.items_in("kitchen") == liked.items_in("kitchen") for house in session.variants]
    assert kept == [True, True, True, False]


def test_a_pinned_piece_keeps_its_rug_and_picture(small_house):
    (after,) = refurnishings(pinned(small_house, {"sofa", "coffee_table"}), "living_room", 1)
    assert {item(small_house, "rug"), item(small_house, "painting")} <= set(after.items)
