from collections import Counter
from dataclasses import replace

import pytest
from plans import one_room
from soundness import faults, furniture_faults

import housewright
from housewright import Furnishing, HousewrightError
from housewright.engine.furnish.adding import add_to_room, suggestions
from housewright.engine.furnish.replacing import alternatives, replace_item
from housewright.engine.model import Item


def furniture(house):
    return Counter(item.kind for item in house.items if item.support == "floor" and item.kind != "rug")


def first(house, kind):
    return next(item for item in house.items if item.kind == kind)


def is_sound(house):
    return list(furniture_faults(house, house.rooms[0])) == [] and housewright.load(house.to_dict()) == house


def test_suggestions_lead_with_what_the_room_lacks_most():
    bare = housewright.furnish(one_room("bedroom", 5, 4, nightstand=0, wardrobe=0), furnishing=Furnishing(0, 0, 0))
    assert set(suggestions(bare, "room")[:2]) == {"nightstand", "wardrobe"}
    assert "wardrobe" not in suggestions(add_to_room(bare, "room", "wardrobe"), "room")[:3]
    assert not {"bed", "basin", "stove"} & set(suggestions(bare, "room"))


def test_an_item_is_added_without_moving_anything_where_there_is_room():
    house = housewright.furnish(one_room("living_room", 7, 5, "slanted", 15), furnishing=Furnishing(0.2))
    added = add_to_room(house, "room", "piano")
    assert added.items[:len(house.items)] == house.items and is_sound(added)
    assert furniture(added)["piano"] == furniture(house)["piano"] + 1


def test_furniture_makes_way_when_it_must():
    def item(kind, x, size):
        return Item(kind, kind, "room", (x, 1.675 - size[1] / 2, 0.0), size, 0.0, "floor")

    # The cabinet stands in the middle of the only wall that is long enough and has no door or window.
    house = replace(housewright.load(one_room("playroom", 3, 1.7)), items=(item("cabinet", 1.5, (0.8, 0.38, 0.95)),))
    added = add_to_room(house, "room", "sofa")
    assert first(added, "cabinet").position != house.items[0].position and is_sound(added)
    assert furniture(added) >= Counter(cabinet=1, sofa=1)


def test_what_is_suggested_can_be_added_and_no_furniture_is_lost():
    (house,) = housewright.generate(variants=1)
    for room in house.rooms:
        for kind in suggestions(house, room.id)[:4]:
            added = add_to_room(house, room.id, kind)
            assert furniture(added) >= furniture(house) and list(furniture_faults(added, room)) == []
    assert "dining_table" not in suggestions(house, "living_room")[:4]


def test_what_cannot_fit_is_refused():
    house = housewright.furnish(one_room("wc", 1.8, 1.3))
    with pytest.raises(HousewrightError, match="wc has no room for the pool table"):
        add_to_room(house, "room", "pool_table")
    with pytest.raises(HousewrightError, match="throne"):
        add_to_room(house, "room", "throne")


@pytest.mark.parametrize("name", ["living_room", "bedroom", "dining_room", "bathroom", "study", "kitchen"])
def test_every_alternative_that_is_offered_fits(name):
    house = housewright.furnish(one_room(name, 5, 4.2, "cut_corner", 30))
    offered = [(item, other) for item in house.items for other in alternatives(house, item.id)]
    assert len(offered) > 5
    for item, other in offered:
        changed = replace_item(house, item.id, other)
        assert item not in changed.items and is_sound(changed), (item.id, other)


def test_a_sofa_that_faces_a_tv_can_be_replaced():
    house = housewright.furnish(one_room("living_room", 5, 4))
    assert first(house, "tv") and "Short sofa" in alternatives(house, first(house, "sofa").id)


def test_a_table_is_replaced_with_its_chairs_and_an_essential_is_never_lost():
    house = housewright.furnish(one_room("dining_room", 5, 4.5))
    changed = replace_item(house, first(house, "dining_table").id, "Round table")
    table = first(changed, "dining_table")
    assert table.form == "round" and {item.parent for item in changed.items if item.kind == "chair"} == {table.id}
    assert "Meeting table" not in alternatives(house, first(house, "dining_table").id)
    with pytest.raises(HousewrightError, match=r"does not fit.*Round table"):
        replace_item(house, first(house, "dining_table").id, "Bath")


def test_a_session_edits_one_variant_and_stores_its_sliders():
    session = housewright.Session(variants=2, furnishing=Furnishing(clutter=0.2))
    other, before = session.variants[1], session.variants[0]
    session.add_to_room(0, "living_room", "plant")
    assert len(session.variants[0].items) == len(before.items) + 1
    session.lock(0, "living_room")
    kept = session.variants[0].items_in("living_room")
    session.furnish_with(0, Furnishing(clutter=1))
    after = session.variants[0]
    assert after.items_in("living_room") == kept and len(after.items) > len(before.items) + 20 and faults(after) == []
    assert first(after, "bed") == first(before, "bed") and session.variants[1] == other
    stored = session.to_dict()
    assert housewright.Session.from_dict(stored).furnishing == Furnishing(clutter=1)
    del stored["furnishing"]
    assert housewright.Session.from_dict(stored).furnishing == Furnishing()
    session.rate(1, 1)
    session.lock(1, "study")
    session.refine()
    assert {house.furnishing for house in session.variants} == {Furnishing(clutter=1)}
