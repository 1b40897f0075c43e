from itertools import pairwise
from random import Random
from statistics import mean

import pytest
from shapely import LineString, MultiPoint, Polygon, box
from shapely.affinity import translate
from soundness import faults, floor, indoors, outline, widened

import housewright
from housewright.engine.describe.reader import read_brief
from housewright.engine.plan.programme import complete
from housewright.engine.plan.storeys import allot
from housewright.engine.rooms import room_type

SHAPES = {"rectangular": (0, 4), "L-shaped": (1, 6), "T-shaped": (2, 8), "U-shaped": (1, 8)}  # Notches and corners.


def sound(text, variants=2, seed=0):
    houses = housewright.generate(text, seed=seed, variants=variants)
    assert [faults(house) for house in houses] == [[]] * variants
    return houses


def storeys_of(text):
    return {room.id: room.storey for room in allot(read_brief(text)).brief.rooms}


def joining(house, a, b):
    return [opening for opening in house.openings if set(opening.rooms) == {a, b}]


def programmes():
    """Every shape with every number of storeys, and every number of bedrooms."""
    bedrooms = [*range(1, 13), 2, 3, 4, 5]
    Random(5).shuffle(bedrooms)
    return [(shape, storeys, bedrooms.pop()) for shape in SHAPES for storeys in range(1, 5)]


@pytest.mark.parametrize(("shape", "storeys", "bedrooms"), programmes())
def test_any_programme_gives_a_sound_house_of_its_shape(shape, storeys, bedrooms):
    (house,) = sound(f"A {shape} house with {storeys} storeys and {bedrooms} bedrooms", variants=1, seed=bedrooms)
    ground = outline(house).simplify(0.01)
    cut = ground.envelope.difference(ground)
    notches = [part for part in getattr(cut, "geoms", [cut]) if part.area > 0.06 * ground.area]
    assert (len(notches), len(ground.exterior.coords) - 1) == SHAPES[shape]
    assert len(house.storeys) == storeys
    assert sum(room.type in ("bedroom", "master_bedroom") for room in house.rooms) == bedrooms


def test_with_nothing_stated_variants_differ_in_outline_and_some_rooms_are_l_shaped():
    houses = housewright.generate(seed=21)
    assert len({len(outline(house).simplify(0.01).exterior.coords) for house in houses}) > 1
    assert len({house.roof for house in houses}) > 1
    assert any(len(room.polygon) == 6 and room.type != "hallway" for house in houses for room in house.rooms)


@pytest.mark.parametrize(("words", "corners", "turns"), [("straight", 4, 0), ("L-shaped", 6, 1), ("U-shaped", 4, 2)])
def test_each_kind_of_stair_can_be_asked_for(words, corners, turns):
    (stair,) = sound(f"A two-storey house with a {words} staircase", variants=1)[0].stairs
    bottom, top = LineString(stair.bottom), LineString(stair.top)
    is_parallel = (stair.bottom[0][0] == stair.bottom[1][0]) == (stair.top[0][0] == stair.top[1][0])
    assert len(stair.polygon) == corners
    assert turns == (1 if not is_parallel else 2 if bottom.distance(top) < 0.5 else 0)


def test_living_goes_down_and_sleeping_up_unless_stated():
    usual = storeys_of("Two storeys and three bedrooms")
    assert usual["living_room"] == usual["kitchen"] == usual["wc"] == 0
    assert usual["master_bedroom"] == usual["bedroom_2"] == usual["bathroom"] == 1
    stated = storeys_of("Three storeys. The living room is on the top floor and the master bedroom is downstairs.")
    assert (stated["living_room"], stated["master_bedroom"]) == (2, 0)
    assert storeys_of("The study is upstairs, next to the kitchen")["kitchen"] == 1


def test_wet_rooms_tend_to_stack_and_windows_to_line_up():
    near, in_line = [], []
    for house in sound("A two-storey house with three bedrooms", variants=8):
        wet = [
            Polygon(room.polygon)
            for room in house.rooms
            if not room.storey and room.type in ("wc", "kitchen", "laundry")
        ]
        near.append(min(floor(house, "bathroom").distance(shape) for shape in wet) < 0.5)
        outer = [
            (house.room(o.rooms[0]).storey, LineString(o.segment).centroid) for o in house.openings if len(o.rooms) == 1
        ]
        in_line += [
            any(not lower and middle.distance(other) < 0.01 for lower, other in outer)
            for storey, middle in outer
            if storey
        ]
    assert mean(near) >= 0.75 and mean(in_line) >= 0.6


def test_stated_sides_are_those_of_the_outer_walls():
    for house in sound("A house 40 ft wide and 9 m deep"):
        left, front, right, back = widened(outline(house), 0.25).bounds
        assert (right - left, back - front) == pytest.approx((12.19, 9), abs=0.05)


@pytest.mark.parametrize(("text", "area"), [("A cabin of 36 m²", 36), ("A 1,400 sq ft house on two floors", 130)])
def test_a_stated_area_holds(text, area):
    for house in sound(text):
        assert sum(Polygon(room.polygon).area for room in indoors(house)) == pytest.approx(area, rel=0.1)


def test_a_given_outline_is_that_of_the_outer_walls():
    wanted = box(0, 0, 14, 8).union(box(0, 8, 5, 12))
    for house in sound("The outline is (10, 0) (10, 12) (15, 12) (15, 8) (24, 8) (24, 0)."):
        assert translate(widened(outline(house), 0.25), 0.2, 0.2).symmetric_difference(wanted).area < 0.01


def test_an_open_plan_has_no_wall_between_its_rooms():
    for house in sound("Open-plan kitchen, dining and living"):
        for pair in (("kitchen", "dining_room"), ("dining_room", "living_room")):
            (opening,) = joining(house, *pair)
            assert (opening.kind, opening.height) == ("open", 2.6) and LineString(opening.segment).length >= 1.89


def test_annexes_open_only_off_their_own_rooms():
    for house in sound(
        "Three bedrooms. The master bedroom has an en-suite and a walk-in closet. The kitchen has a pantry."
    ):
        for annex, host in (("bathroom_2", "master_bedroom"), ("closet", "master_bedroom"), ("pantry", "kitchen")):
            assert [set(o.rooms) for o in house.openings_of(annex) if o.kind == "door"] == [{annex, host}]


@pytest.mark.parametrize(("words", "width"), [("garage", 2.5), ("double garage", 4.8)])
def test_a_garage_has_its_door_and_room_for_a_car_behind_it(words, width):
    for house in sound(f"A house with a {words}"):
        (door,) = [LineString(opening.segment) for opening in house.openings if opening.form == "garage"]
        assert door.length == pytest.approx(width)
        assert widened(door, 5.35).intersection(floor(house, words.replace(" ", "_"))).area == pytest.approx(
            5.3 * width
        )


def test_a_garage_does_not_grow_with_a_roomy_house():
    (programme,) = complete(read_brief("A bungalow of 260 m2 with two bedrooms and a double garage")).storeys
    assert next(kind.area for kind in programme.types if kind.drive) == room_type("double_garage").area


def test_outdoor_rooms_lie_against_the_rooms_that_lead_onto_them():
    for house in sound("A two-storey house with a porch, a balcony, and a terrace behind the dining room"):
        assert joining(house, "entrance", "porch")[0].id == "front_door"
        assert joining(house, "dining_room", "terrace")[0].form == "glazed"
        assert floor(house, "terrace").bounds[1] > floor(house, "dining_room").bounds[3]
        assert house.room("balcony").storey == 1
        assert all(
            floor(house, room).distance(outline(house)) == pytest.approx(0.25)
            for room in ("porch", "balcony", "terrace")
        )
        assert not [item for item in house.items_in("terrace") if item.support in ("ceiling", "wall")]


@pytest.mark.parametrize(("text", "seed", "room"), [("A porch, and a terrace off the dining room", 878, "terrace"),
                                                    ("A flat with a balcony", 874, "balcony")])
def test_an_outdoor_room_is_not_squeezed_into_a_nook(text, seed, room):
    assert min(floor(house, room).area for house in sound(text, 10, seed)) >= room_type(room).area.least


@pytest.mark.parametrize(
    ("text", "roof"), [("A flat", "none"), ("A flat roof", "flat"), ("A cottage with a hipped roof", "hip")]
)
def test_the_roof_is_as_stated(text, roof):
    assert read_brief(text).building.roof == roof


@pytest.mark.parametrize(("text", "words"), [
    ("A house of 45 m2 with five bedrooms", ["needs at least", "45 m²"]),
    ("A house, 5 by 5 m, with three bedrooms", ["needs at least", "gives it 2"]),
    ("A house with nine storeys", ["nine storeys", "1 to 4"]),
    ("Two storeys. Three storeys.", ["Two storeys", "Three storeys"]),
    ("A bungalow with the study upstairs", ["study", "1 storey"]),
    ("The garage is upstairs", ["garage", "ground"]),
    ("The study is upstairs. The kitchen is downstairs, next to the study.", ["study", "kitchen"]),
    ("A house of 100 m2, 20 by 20 m", ["20 by 20", "100"]),
    ("The outline is (0,0) (9,0) (8,7) (0,7)", ["slanted"]),
    ("The outline is (0,0) (9,0) (9,4) (-4,4) (-4,9) (0,9)", ["crosses itself"]),
    ("A house of 3000 m2 with two rooms", ["only 3 rooms"]),
])
def test_an_impossible_building_is_refused_before_any_search(text, words):
    with pytest.raises(housewright.HousewrightError) as refusal:
        allot(read_brief(text))
    assert all(word in str(refusal.value) for word in words)


def test_the_size_of_a_room_is_not_taken_for_that_of_the_house():
    brief = read_brief("A house. The study is 3 by 4 m and has a desk 2 m wide. The kitchen is 12 m2.")
    assert (brief.building.width, brief.building.area) == (None, None)
    assert {room.id for room in brief.rooms if room.size.is_closed} == {"study", "kitchen"}


def test_a_liked_house_with_storeys_has_sound_relatives_with_its_stairs():
    session = housewright.Session("Two storeys", variants=4)
    liked = session.variants[0]
    session.rate(0, 1)
    session.refine()
    assert [faults(house) for house in session.variants] == [[]] * 4
    assert any(house.stairs[0].polygon == liked.stairs[0].polygon for house in session.variants)


def test_a_type_inherits_through_a_chain_so_a_playroom_has_a_window():
    (house,) = sound("A house with a playroom at the back", variants=1)
    assert any(opening.kind == "window" for opening in house.openings_of("playroom"))


def test_no_long_side_is_blank_and_the_front_door_keeps_off_the_corners():
    for house in sound("A two-storey house with four bedrooms", variants=5, seed=3):
        for storey in (0, 1):
            openings = [LineString(o.segment) for o in house.openings if house.room(o.rooms[0]).storey == storey]
            corners = outline(house, storey).simplify(0.02).exterior.coords
            for side in map(LineString, pairwise(corners)):
                assert side.length < 5 or min(side.distance(o.centroid) for o in openings) < 0.2
        door = LineString(next(opening.segment for opening in house.openings if opening.id == "front_door"))
        assert door.distance(MultiPoint(corners)) > 0.3


def test_a_mansion_has_larger_rooms_than_a_house_with_the_same():
    mansion, house = (allot(read_brief(f"A {word} on two floors with six bedrooms")) for word in ("mansion", "house"))
    assert mansion.floor > 1.2 * house.floor


def test_a_stated_corner_has_a_say_in_the_frame():
    sound("A T-shaped three-storey house with five bedrooms. The living room is in the front left corner.", variants=1)


def test_a_laundry_off_the_garage_has_a_way_in_from_the_house_too():
    for house in housewright.generate("The garage opens into the laundry", variants=3):
        beyond = {room for door in house.openings_of("laundry") for room in door.rooms} - {"laundry"}
        assert "garage" in beyond and len(beyond) > 1


def test_a_barbecue_comes_to_a_front_porch_only_when_asked():
    assert "barbecue" not in {item.kind for house in sound("A house with a porch", 10) for item in house.items}
    (house,) = sound("A house with a barbecue on the porch", 1)
    assert "barbecue" in {item.kind for item in house.items_in("porch")}
