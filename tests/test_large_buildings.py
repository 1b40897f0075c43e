"""Hotels, offices, flats and streets, as the engine makes them."""

import math
from itertools import combinations

import numpy as np
import pytest
import shapely
from soundness import faults

import housewright
from housewright.engine.describe.large import read_large, read_street
from housewright.engine.geometry import midpoint
from housewright.engine.large.furnishing import furniture_of
from housewright.engine.large.index import Index
from housewright.engine.large.plan import plan_building
from housewright.engine.large.street import lay_out_street, usual_path
from housewright.engine.polygons import rotated
from housewright.engine.progress import finish
from housewright.engine.shapes.assembly import assemble, plan_centre
from housewright.engine.shapes.tall import assemble_shell


def plan(text, seed=0):
    return plan_building(read_large(text), text, seed, None, housewright.Furnishing())


def count(house, *types):
    return sum(room.type in types for room in house.rooms)


@pytest.mark.parametrize(("text", "storeys", "types", "number"), [
    ("A hotel with 10 floors of 30 rooms, with a lobby and a restaurant", 11, ["hotel_room"], 300),
    ("A ten-storey hotel with two hundred and fifty rooms.", 10, ["hotel_room"], 250),
    ("A ten-storey hotel with 300 rooms, 30 rooms per floor", 11, ["hotel_room"], 300),
    ("A 45-room hotel", 5, ["hotel_room"], 45),
    ("HOTEL\n\nFloors: many. 3 floors, 7 rooms on each floor. A gym.", 4, ["hotel_room"], 21),
    ("A motel with 1 floor of 9 rooms and a restaurant", 1, ["hotel_room", "dining_hall"], 10),
    ("A hotel with two conference rooms and no gym", 4, ["conference_room", "gym"], 2),
    ("A five-storey office with 12 offices per floor", 5, ["office", "shared_office"], 60),
    ("An apartment building with twenty one-bedroom flats", 5, ["master_bedroom", "bedroom"], 20),
    ("A block of flats with 6 floors of 4 two-bedroom flats", 6, ["master_bedroom", "bedroom"], 48),
    ("A building with 24 flats on 6 floors", 6, ["kitchen"], 24)])
def test_a_building_has_what_is_stated(text, storeys, types, number):
    made = plan(text)
    assert (len(made.storeys), count(made, *types)) == (storeys, number)


@pytest.mark.parametrize("text", ["A hotel room.", "An office.", "A flat in a block of flats.",
                                  "A hotel-style bedroom.",
                                  "A house on a street with two bedrooms.", "A two-storey house with an office."])
def test_a_house_or_a_room_stays_one(text):
    assert read_large(text) is None and read_street(text) is None


@pytest.mark.parametrize(("text", "said"), [
    ("A hotel with 500 floors", "1 to 200 floors"), ("A hotel with 150 floors of 100 rooms", "15,000 rooms"),
    ("A hotel with 3 floors of 10 rooms. It has 40 rooms.", "not 40"),
    ("A hotel with 9 floors and 4 rooms", "cannot fill"),
    ("A block of flats with five-bedroom flats", "up to 3 bedrooms"), ("A street of 900 houses", "1 to 60")])
def test_what_cannot_be_is_refused_with_its_cause(text, said):
    with pytest.raises(housewright.HousewrightError, match=said):
        housewright.generate(text, variants=1)


def test_a_style_or_a_roof_that_is_denied_is_not_chosen():
    brief = read_large("A hotel, not rustic, with no flat roof")
    assert not brief.style and not brief.roof and "rustic" in brief.notes[0]


@pytest.mark.parametrize("street", ["A street", "A quiet cul-de-sac"])
def test_the_houses_of_a_street_are_read_line_by_line(street):
    lines = "\nUpstairs:\n- study\n- gym\nThe kitchen is at the back"
    assert housewright.explain(f"{street} of six houses{lines}").understood == (
        "A street of 6 houses", *housewright.explain(f"House{lines}").understood)
    assert housewright.explain(f"{street} of six zork houses\nA garage").understood[1].startswith("House")


def test_a_street_that_is_too_long_is_refused_and_not_cut_short():
    with pytest.raises(housewright.HousewrightError, match="20,000"):
        housewright.explain("A street of six houses. " + "Nice. " * 4000 + "A garage.")


@pytest.mark.parametrize("count", [1, 4, 9])
def test_a_streets_lawn_is_even_holds_every_house_and_stays_off_the_road(small_house, count):
    houses = [small_house] * count
    lots, ground = lay_out_street(houses, usual_path(houses), is_trimmed=True)
    road, grass = (shapely.union_all([shapely.Polygon(quad[:, :2]) for quad in ground[name]])
                   for name in ("road", "grass"))
    plots = [shapely.Point(lot.centre[:2]) for lot in lots]
    assert road.intersection(grass).area == 0 and all(grass.contains(plot.buffer(4.7)) for plot in plots)
    assert len(ground["grass"]) == 2 * len(ground["road"])
    assert max(min(shapely.Point(quad[0, :2]).distance(plot) for plot in plots) for quad in ground["road"]) < 20


def test_a_house_at_the_end_of_a_tight_curve_has_grass_all_round(small_house):
    turns = np.linspace(0, 3, 40)
    lots, ground = lay_out_street([small_house] * 2, 20 * np.column_stack([np.cos(turns), np.sin(turns), 0 * turns]))
    grass = shapely.union_all([shapely.Polygon(quad[:, :2]).buffer(0) for quad in ground["grass"]])
    assert all(grass.contains(shapely.Point(lot.centre[:2]).buffer(4.7)) for lot in lots)


def test_what_is_not_understood_is_reported():
    understood, ignored = housewright.explain("A rustic hotel with 20 rooms and a swimming pool")
    assert "20 rooms" in understood[0] and "Style: rustic" in understood and "swimming pool" in ignored[0]


@pytest.mark.parametrize("text", [
    "A hotel with 2 floors of 15 rooms, a lobby, a restaurant and a gym",
    "An office building with 3 floors of 9 offices",
    "A block of flats with 2 floors of 6 flats", "A block of flats with 3 studio flats on 2 floors and a gym",
    "A hotel with 1 floor of 2 rooms", "A two-storey hotel with one room, a restaurant and a library"])
def test_a_furnished_building_is_sound(text):
    (house,) = housewright.generate(text, seed=5, variants=1)
    assert not list(faults(house)) and housewright.load(house.to_dict()) == house


def test_each_room_is_furnished_from_its_own_seed():
    index = Index(plan("A hotel with 4 floors of 6 rooms"))
    stacked = [finish(furniture_of(index, f"{floor}01_room")) for floor in (1, 2, 3, 4)]
    assert len({tuple((item.kind, item.position) for item in items) for items in stacked}) == 4
    assert finish(furniture_of(Index(plan("A hotel with 4 floors of 6 rooms")), "301_room")) == stacked[2]


def test_nearness_goes_by_doors_and_not_through_walls():
    index = Index(plan("A hotel with 2 floors of 6 rooms"))
    x, y = np.mean(index.rooms["101_room"].polygon, axis=0)
    order = [room_id for _, room_id in index.by_doors((x, y - 2, 4.4), 99)]
    assert order[0] == "101_room" and len(order) == len(index.rooms)
    assert order.index("101_bathroom") < order.index("102_room") < order.index("201_room")


def test_a_shared_shell_is_the_whole_shell_in_few_meshes():
    made = plan("A hotel with 6 floors of 4 rooms")

    def walls(assembly):
        return [(part.storey, np.linalg.norm(part.mesh.area_vectors(), axis=1).sum().round(1),
                 part.mesh.bounds()[1].round(3).tolist())
                for part in assembly.parts if part.category in ("walls", "stair")]

    shared = assemble_shell(made, True)
    assert sorted(walls(shared)) == sorted(walls(assemble(made, True)))
    assert len({part.mesh for part in shared.parts if part.category == "walls"}) == 3
    assert len({part.key for part in shared.parts}) == len(shared.parts)


def test_a_session_refines_a_buildings_furniture():
    session = housewright.Session("A hotel with 1 floor of 2 rooms", variants=2)
    first = session.variants[0]
    session.rate(0, 1)
    session.refine()
    assert session.variants[0].rooms == first.rooms and session.variants[0].items != first.items


@pytest.fixture(scope="module")
def houses():
    return housewright.generate("A street of five different one-bedroom cottages.")


class TestStreet:
    def test_its_houses_differ(self, houses):
        assert len({house.rooms for house in houses}) == len({house.style for house in houses}) == 5
        assert all(count(house, "master_bedroom", "bedroom") == 1 for house in houses)

    @pytest.mark.parametrize("radius", [None, 24])
    def test_they_face_the_road_and_keep_clear(self, houses, radius):
        turns = np.linspace(0, 2 * math.pi, 60)
        path = np.column_stack([np.cos(turns), np.sin(turns), 0 * turns]) * radius if radius else usual_path(houses)
        road, plots = shapely.LineString(path[:, :2]), []
        for house, lot in zip(houses, lay_out_street(houses, path)[0], strict=True):
            def placed(points, house=house, lot=lot):
                return np.array(rotated(np.subtract(points, plan_centre(house)),
                                        math.degrees(lot.turn))) + lot.centre[:2]

            plots.append(shapely.union_all([shapely.Polygon(placed(room.polygon)) for room in house.rooms]))
            door = next(each for each in house.openings if each.id == "front_door")
            x, y = midpoint(door.segment)
            at, out = shapely.points(placed([(x, y), (x, y - 1)]))
            assert road.distance(out) < road.distance(at) and road.distance(plots[-1]) > 6
        assert min(a.distance(b) for a, b in combinations(plots, 2)) > 2

    def test_a_short_curve_says_how_many_fit(self, houses):
        with pytest.raises(housewright.HousewrightError, match="room for 2 of the 5"):
            lay_out_street(houses, np.array([(0, 0, 0), (17, 0, 0)]))
