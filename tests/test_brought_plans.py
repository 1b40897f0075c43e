import json
import math
import re
import warnings
from collections import Counter
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from random import Random
from statistics import mean

import pytest
from plans import TYPES, one_room, shapes
from shapely import LineString, Point, Polygon
from soundness import base, faults, furniture_faults, in_plan

import housewright
from housewright import Furnishing, HousewrightError, HousewrightWarning
from housewright.cli import main
from housewright.engine.furnish.agents.semantics import agent_of
from housewright.engine.items import item_kinds
from housewright.engine.rooms import room_type

SHAPES = list(shapes(1, 1))


def roomy(name, shape="box", angle=0, **wanted):
    area = 1.5 * room_type(name).area.usual + 2
    return one_room(name, math.sqrt(1.3 * area), math.sqrt(area / 1.3), shape, angle, **wanted)


def of_kind(house, kind):
    return [item for item in house.items if item.kind == kind]


def faults_of(house):
    return [fault for room in house.rooms for fault in furniture_faults(house, room)]


def standing(house):
    return [item for item in house.items if item.support == "floor" and item.size[2] > 0.2]


def bearing(item, other):
    way = math.degrees(math.atan2(other.position[1] - item.position[1], other.position[0] - item.position[0]))
    return abs((way - item.angle + 90 + 180) % 360 - 180)


@pytest.mark.parametrize("name", TYPES)
def test_every_type_is_furnished_soundly_in_any_polygon_at_any_angle(name):
    rng = Random(name)
    for shape in SHAPES:
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            house = housewright.furnish(roomy(name, shape, rng.uniform(0, 360)), rng.randrange(99))
        assert faults_of(house) == [] and house.items
        assert all(any(of_kind(house, kind) for kind in need.split("|")) for need in room_type(name).needs)


def test_each_type_is_furnished_in_its_own_way():
    contents = {name: frozenset(item.kind for seed in range(3) for item in housewright.furnish(roomy(name), seed).items)
                for name in TYPES}
    assert len(set(contents.values())) == len(TYPES)
    marks = {"garage": "workbench", "gym": "treadmill", "kids_room": "toy_box", "hotel_room": "tv", "pantry": "jar",
             "closet": "wardrobe", "entrance": "coat_rack", "porch": "bench", "playroom": "bean_bag"}
    assert [name for name, kind in marks.items() if kind not in contents[name]] == []


@pytest.mark.parametrize("kind", item_kinds())
def test_any_kind_can_be_wanted(kind):
    house = housewright.furnish(one_room("playroom", 7, 6, **{kind: 1}))
    assert len(of_kind(house, kind)) == 1 and faults_of(house) == []
    assert agent_of(kind).searches


def test_a_count_is_exact_and_none_means_none():
    house = housewright.furnish(one_room("bedroom", 5, 4.5, nightstand=1, plant=3, wardrobe=0, rug=0, painting=4))
    counts = Counter(item.kind for item in house.items)
    assert [counts[kind] for kind in ("nightstand", "plant", "wardrobe", "rug", "painting")] == [1, 3, 0, 0, 4]


def test_backs_are_to_slanted_walls_and_a_kitchen_run_turns_a_corner():
    bedroom = housewright.furnish(roomy("bedroom", "hexagon", 20))
    walls = Polygon(bedroom.rooms[0].polygon).exterior
    for item in of_kind(bedroom, "bed") + of_kind(bedroom, "wardrobe"):
        assert all(walls.distance(in_plan(item, Point(x * item.size[0], item.size[1] / 2))) < 0.03 for x in (-0.5, 0.5))
    kitchens = [housewright.furnish(roomy("kitchen", "l", 33), seed) for seed in range(5)]
    assert any(item.form == "corner" for house in kitchens for item in house.items)
    assert all(len(of_kind(house, "microwave")) <= 1 for house in kitchens)


def test_chairs_face_a_round_table_at_even_steps_and_follow_it():
    houses = (housewright.furnish(one_room("dining_room", 3.6, 3.5, angle=25), seed) for seed in range(40))
    house = next(house for house in houses if of_kind(house, "dining_table")[0].form == "round")
    (table,), chairs = of_kind(house, "dining_table"), of_kind(house, "chair")
    assert len(chairs) >= 3 and all(bearing(chair, table) < 1 and chair.parent == table.id for chair in chairs)
    assert len({round(math.dist(a.position[:2], b.position[:2]), 2) for a, b in pairwise(chairs)}) == 1


@pytest.mark.parametrize(
    ("name", "kind"), [("dining_hall", "dining_table"), ("office", "desk"), ("hallway", "ceiling_lamp")]
)
def test_a_hall_has_a_regular_grid(name, kind):
    points = [item.position for item in of_kind(housewright.furnish(one_room(name, 15, 11)), kind)]
    columns, rows = ({round(point[axis], 2) for point in points} for axis in (0, 1))
    assert len(points) >= max(12, 0.85 * len(columns) * len(rows))


def test_a_large_library_has_aisles_of_shelves():
    house = housewright.furnish(one_room("library", 10, 8))
    walls = Polygon(house.rooms[0].polygon).exterior
    assert sum(walls.distance(base(item)) > 0.5 for item in of_kind(house, "bookshelf")) >= 8


@pytest.mark.parametrize("shape", SHAPES)
def test_the_failures_of_free_agents_do_not_occur(shape):
    for seed in range(4):
        living, bathroom = (
            housewright.furnish(roomy(name, shape, 40 * seed), seed) for name in ("living_room", "bathroom")
        )
        window = LineString(living.openings[1].segment)
        for tv in of_kind(living, "tv"):
            assert any(bearing(tv, sofa) < 20 and bearing(sofa, tv) < 20 for sofa in of_kind(living, "sofa"))
            assert not in_plan(tv, LineString([(0, 0), (0, -6)])).intersects(window)
        for house in (living, bathroom):
            for item in house.items:
                if item.kind in ("toilet", "sideboard", "bookshelf", "cabinet"):
                    x, y = item.size[0] / 2 - 0.01, item.size[1] / 2 + 0.01
                    front = in_plan(item, Polygon([(-x, -y), (x, -y), (x, -y - 0.48), (-x, -y - 0.48)]))
                    assert [other.id for other in standing(house) if base(other).intersects(front)] == []
        floor = Polygon(living.rooms[0].polygon)
        middle = Point([mean(item.position[axis] for item in standing(living)) for axis in (0, 1)])
        assert middle.distance(floor.centroid) < 0.25 * math.sqrt(floor.area)


def test_small_things_stand_on_and_in_furniture():
    houses = [housewright.furnish(roomy("living_room", bookshelf=2), seed) for seed in range(4)]
    inside = [item for house in houses for item in house.items for host in of_kind(house, "bookshelf")
              if item.support == host.id and item.position[2] < host.size[2] - 0.2]
    assert len(inside) >= 8


@pytest.mark.parametrize("name", ["living_room", "bedroom", "kitchen", "dining_hall", "bathroom"])
def test_every_setting_of_the_sliders_is_sound(name):
    for number in range(27):
        setting = Furnishing(number % 3 / 2, number // 3 % 3 / 2, number // 9 / 2)
        house = housewright.furnish(roomy(name, SHAPES[number % 7], 17 * (number % 2)), number, furnishing=setting)
        assert faults_of(house) == [] and house.notes == ()


def test_each_slider_does_its_own_job():
    def houses(**setting):
        return [housewright.furnish(one_room("living_room", 6, 4.5), seed, furnishing=Furnishing(**setting))
                for seed in range(5)]

    def covered(setting):
        return sum(base(item).area for house in houses(fullness=setting) for item in standing(house))

    assert 1.3 * covered(0) < covered(0.5) < covered(1) / 1.1
    bare, usual, cluttered, abandoned = houses(clutter=0), houses(), houses(clutter=1), houses(untidiness=1)
    assert [standing(house) for house in bare] == [standing(house) for house in cluttered]
    assert all(len(a.items) < len(b.items) < len(c.items) for a, b, c in zip(bare, usual, cluttered, strict=True))
    assert all(item.angle % 45 == 0 for house in usual for item in standing(house))
    assert sum(item.angle % 45 != 0 for house in abandoned for item in standing(house)) > 10
    hall = housewright.furnish(roomy("dining_hall"), furnishing=Furnishing(untidiness=1))
    assert any(item.form == "toppled" for item in hall.items)


def test_generated_houses_are_sound_at_the_ends_of_the_sliders():
    for setting in (Furnishing(0, 0, 0), Furnishing(1, 1, 1)):
        assert [faults(house) for house in housewright.generate(variants=2, furnishing=setting)] == [[], []]


def test_a_room_that_is_too_small_stays_valid_and_says_what_did_not_fit():
    with pytest.warns(HousewrightWarning, match='no room in "room" for: bed'):
        house = housewright.furnish(one_room("bedroom", 1.9, 1.7))
    assert faults_of(house) == [] and "bed" in house.notes[0]


def test_a_plan_keeps_its_rooms_its_openings_and_its_own_items():
    plan = one_room("bedroom", 5, 4, "l")
    plan["items"] = [{"id": "mine", "kind": "harp", "room": "room", "position": [2.5, 1.2, 0], "size": [0.5, 0.8, 1.6],
                      "angle": 30, "support": "floor"}]
    before, house = housewright.load(plan), housewright.furnish(plan)
    assert (house.rooms, house.openings, house.items[0]) == (before.rooms, before.openings, before.items[0])
    assert of_kind(house, "bed") and not [
        item for item in standing(house)[1:] if base(item).intersects(base(house.items[0]))
    ]
    assert housewright.load(json.loads(json.dumps(house.to_dict()))) == house


def test_a_seed_gives_one_result_and_another_seed_another():
    plan = roomy("living_room", "niche", 12)
    assert housewright.furnish(plan, 3) == housewright.furnish(plan, 3)
    assert housewright.furnish(plan, 3).items != housewright.furnish(plan, 4).items


def test_a_generated_house_can_be_emptied_and_furnished_again():
    (house,) = housewright.generate("A two-storey house with a garage and a terrace", variants=1)
    again = housewright.furnish(replace(house, items=()).to_dict(), 5)
    assert faults(again) == [] and again.notes == ()


def broken(room=None, second=None, door=None):
    plan = one_room("bedroom", 4, 4)
    plan["rooms"][0] |= {"id": "attic", **(room or {})}
    for opening in plan["openings"]:
        opening["rooms"] = ["attic"]
    plan["openings"][0] |= door or {}
    plan["rooms"] += [{"id": "annex", "type": "study", "storey": 0, "polygon": second}] if second else []
    return plan


@pytest.mark.parametrize(("plan", "cause"), [
    (broken({"polygon": [[0, 0], [4, 0], [0, 4], [5, 5]]}), "crosses itself"),
    (broken({"type": "bedrom"}), 'unknown type "bedrom". Did you mean "bedroom"'),
    (broken({"wanted": {"sopha": 1}}), 'Did you mean "sofa"'),
    (broken({"wanted": {"sofa": -1}}), "counts from 0"),
    (broken({"polygon": [[0, 0], [4000, 0], [4000, 4000], [0, 4000]]}), "in metres"),
    (broken(second=[[3, 3], [6, 3], [6, 6], [3, 6]]), '"annex" overlap'),
    (broken(second=[[1, 1], [2, 1], [2, 2], [1, 2]]), '"annex" overlap'),
    (broken(second=[[0, 0], [4, 0], [4, 4], [0, 4]]), '"annex" overlap'),
    (broken(door={"segment": [[1.5, 2], [2.3, 2]]}), 'door "door" is on no wall'),
    (broken(door={"segment": [[2, -0.4], [2, 0.4]]}), 'door "door" is on no wall'),
    (broken(door={"segment": [[4.2, 0], [5, 0]]}), 'door "door" is on no wall'),
])
def test_a_broken_plan_is_refused_with_the_room_and_the_cause(plan, cause):
    with pytest.raises(HousewrightError, match=cause) as raised:
        housewright.furnish(plan)
    assert "attic" in str(raised.value)


def test_the_roughness_of_a_real_drawing_is_accepted():
    outline = [[0, 0], [2, 0.001], [2, 0.001], [4.002, 0], [4.004, 4], [1, 4], [1, 3.99], [0, 3.99], [0, 0]]
    plan = broken({"polygon": outline}, [[3.995, 0], [7, 0], [7, 4], [3.995, 4]], {"segment": [[3, -0.5], [3.8, -0.5]]})
    house = housewright.furnish(plan)
    assert of_kind(house, "bed") and of_kind(house, "desk")


def test_the_command_furnishes_a_file_and_refuses_a_broken_one(tmp_path, capsys):
    plan, out = tmp_path / "plan.json", tmp_path / "out.json"
    plan.write_text(json.dumps(roomy("study")))
    assert main(["furnish", str(plan), "--seed", "2", "--style", "rustic", "--clutter", "1", "-o", str(out)]) == 0
    assert housewright.load(out) == housewright.furnish(plan, 2, "rustic", Furnishing(clutter=1))
    assert main(["furnish", str(plan), "--fullness", "3", "-o", str(out)]) == 2
    plan.write_text(json.dumps(broken({"type": "ballroom"})))
    assert main(["furnish", str(plan), "-o", str(out)]) == 2
    assert "attic" in capsys.readouterr().err and housewright.load(out).style == "rustic"


def test_the_examples_in_the_manual_run():
    names = {"housewright": housewright}
    for code in re.findall(
        r"```python\n(.*?)```", (Path(__file__).parent.parent / "docs/furnishing.md").read_text(), re.S
    ):
        exec(code, names)
    assert {"bed", "sofa"} <= {item.kind for item in names["house"].items} and not of_kind(names["house"], "tv")
