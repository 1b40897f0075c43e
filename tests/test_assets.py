"""Layout at the sizes of the user's own assets."""

from random import Random

import numpy as np
import pytest
from plans import one_room
from shapely import union_all
from soundness import base, furniture_faults

import housewright
from housewright.engine.asset_advice import kind_named, outcome_notes
from housewright.engine.assets import Asset, Assets, Surface, using
from housewright.engine.furnish.adding import add_to_room
from housewright.engine.furnish.replacing import replace_item
from housewright.engine.items import item_kinds

pytestmark = pytest.mark.filterwarnings("ignore::housewright.HousewrightWarning")


def asset(kind, *size, top=None, form=""):
    rect = -size[0] / 2, -size[1] / 2, size[0] / 2, size[1] / 2
    return Asset(f"{kind} {size}", kind, size, form, Surface(top or size[2], rect, np.full((2, 2), np.inf)))


def faults(house):
    """An asset may have any size."""
    return [fault for room in house.rooms for fault in furniture_faults(house, room) if "not allow" not in fault]


def furnished(assets, *room, seed=0, **wanted):
    with using(Assets(assets)):
        house = housewright.furnish(one_room(*room, **wanted), seed)
    assert not faults(house)
    return house


def described(assets, text):
    with using(Assets(assets)):
        (house,) = housewright.generate(text, variants=1)
    assert not house.notes
    return house


def sizes(house, kind):
    return {item.size for item in house.items if item.kind == kind}


def test_a_whole_house_of_assets_is_sound_and_stretches_none():
    rng = Random(1)
    assets = Assets(asset(name, *(round(each.usual * rng.uniform(0.85, 1.15), 3)
                                  for each in (kind.width, kind.depth, kind.height)))
                    for name, kind in item_kinds().items() if name != "rug" for _ in range(2))
    with using(assets):
        houses = housewright.generate(seed=2, variants=2)
    for house in houses:
        assert not faults(house)
        assert len(assets.passed_over(house)) < 0.2 * len(house.items)
        assert not [item for item in assets.passed_over(house) if item.kind in ("bed", "sofa", "toilet", "sink")]


def test_assets_of_other_kinds_change_nothing():
    plain = furnished([], "bedroom", 4, 4)
    assert furnished([asset("treadmill", 0.8, 1.9, 1.4), asset("treadmill", 0.7, 1.9, 1.4)], "bedroom", 4, 4) == plain


def test_several_assets_of_a_kind_give_variety():
    sofas = [asset("sofa", width, 0.95, 0.8) for width in (1.93, 2.13, 2.33)]
    found = [sizes(furnished(sofas, "living_room", 5, 4.5, seed=seed), "sofa") for seed in range(10)]
    assert set.union(*found) == {each.size for each in sofas}


def test_the_chairs_of_a_table_match_and_wide_ones_do_not_meet():
    chairs = [asset("chair", 0.57, 0.6, 0.9), asset("chair", 0.59, 0.6, 0.9)]
    house = furnished([*chairs, asset("dining_table", 0.74, 0.74, 0.76)], "dining_room", 4.6, 4.2)
    assert sizes(house, "dining_table") == {(0.74, 0.74, 0.76)}
    assert sizes(house, "chair") in [{each.size} for each in chairs]


def test_a_master_bedroom_gets_the_double_bed():
    beds = [asset("bed", 0.95, 2.05, 0.8), asset("bed", 1.75, 2.2, 1.1)]
    for seed in range(3):
        assert sizes(furnished(beds, "master_bedroom", 4.4, 4.2, seed=seed), "bed") == {beds[1].size}


def test_a_bed_that_cannot_fit_gives_way_to_the_built_in_one_and_says_so():
    assets = [asset("bed", 3.5, 3.5, 1.0)]
    house = furnished(assets, "bedroom", 3.2, 3.4)
    assert max(size[0] for size in sizes(house, "bed")) <= 2
    built_in, absent = outcome_notes(Assets(assets), house, lambda _: "Huge")
    assert built_in.endswith(": bed.") and absent.endswith(": Huge.")


@pytest.mark.parametrize("width", [3.3, 3.75, 4.6])
def test_a_kitchen_run_of_assets_has_no_gaps(width):
    own = [asset("counter", 0.55, 0.66, 0.93), asset("stove", 0.77, 0.68, 1.1), asset("fridge", 0.83, 0.7, 1.8),
           asset("wall_cabinet", 0.45, 0.35, 0.7)]
    house = furnished(own, "kitchen", width, 3.6)
    assert all(each.size in sizes(house, each.kind) for each in own)
    assert sizes(house, "wall_cabinet") == {own[3].size}
    assert {size[2] for size in sizes(house, "counter")} == {0.93}
    units = [item for item in house.items if item.kind in ("counter", "stove", "fridge", "sink", "dishwasher")]
    for angle in {item.angle for item in units}:
        assert union_all([base(item).buffer(0.002) for item in units if item.angle == angle]).geom_type == "Polygon"


def test_things_rest_on_the_real_top_and_not_on_an_asset_without_one():
    for desk in (asset("desk", 1.3, 0.6, 1.4, top=0.74), Asset("", "desk", (1.3, 0.6, 1.4))):
        with using(Assets([desk])):
            house = housewright.furnish(one_room("study", 3.4, 3.4))
        desks = {item.id: item for item in house.items if item.kind == "desk"}
        heights = {round(item.position[2] - desks[item.support].position[2], 4)
                   for item in house.items if item.support in desks}
        assert heights == ({0.74} if desk.top else set())


def test_a_plant_for_the_floor_is_not_put_on_furniture():
    assets = Assets([asset("plant", 0.6, 0.6, 1.5)])
    assert assets.instead_of("plant", "", (0.5, 0.5, 1.2))
    assert not assets.instead_of("plant", "", (0.22, 0.22, 0.32))


def test_stated_furniture_is_the_users_own():
    own = [asset("bed", 1.55, 2.15, 1.05), asset("nightstand", 0.5, 0.41, 0.55), asset("rug", 2.3, 1.7, 0.008),
           asset("painting", 0.95, 0.02, 0.5), asset("table_lamp", 0.2, 0.21, 0.5),
           asset("ceiling_lamp", 0.5, 0.5, 0.2)]
    house = described(own, "A large bedroom with two nightstands, a rug, a painting above the bed, a ceiling lamp and "
                           "a lamp on each nightstand.")
    assert [sizes(house, each.kind) for each in own] == [{each.size} for each in own]


def test_a_stated_size_form_or_colour_comes_before_an_asset():
    own = [asset("bed", 1.55, 2.15, 1.05), asset("desk", 1.1, 0.6, 0.75), asset("armchair", 0.7, 0.7, 0.9)]
    house = described(own, "A large bedroom with a bunk bed, a 1.8 m wide desk and a red armchair.")
    assert {item.kind for item in Assets(own).passed_over(house)} == {"bed", "desk", "armchair"}
    assert {size[0] for size in sizes(house, "desk")} == {1.8}


def test_add_to_room_and_replace_use_assets():
    house = furnished([], "bedroom", 5, 5, wardrobe=1, piano=0)
    own = [asset("piano", 1.37, 0.52, 1.15), asset("dresser", 0.77, 0.44, 0.9), asset("clock", 0.41, 0.05, 0.6)]
    wardrobe = next(item for item in house.items if item.kind == "wardrobe")
    with using(Assets(own)):
        house = add_to_room(add_to_room(replace_item(house, wardrobe.id, "Dresser"), wardrobe.room, "piano"),
                            wardrobe.room, "clock")
    assert all(each.size in sizes(house, each.kind) for each in own)
    assert not faults(house)


@pytest.mark.parametrize(("name", "size", "expected"), [
    ("SM_CoffeeTable_02", (1, 0.6, 0.4), ("coffee_table", "")), ("Couch.001", (2, 1, 1), ("sofa", "")),
    ("Table", (1.6, 0.9, 0.75), ("dining_table", "")), ("table", (0.45, 0.45, 0.5), ("side_table", "")),
    ("Lamp", (0.4, 0.4, 1.6), ("floor_lamp", "")), ("Desk Lamp", (0.2, 0.2, 0.4), ("table_lamp", "")),
    ("office-chair", (0.6, 0.6, 1), ("chair", "office")), ("Cube", (2, 2, 2), ("", ""))])
def test_a_name_and_a_size_tell_the_kind(name, size, expected):
    assert kind_named(name, size) == expected
