from collections import Counter
from random import Random

import numpy as np
import pytest
from plans import one_room

import housewright
from housewright.engine.brought import furnish_steps
from housewright.engine.errors import PresetError
from housewright.engine.furnish.choosing.examples import read_examples, shipped_examples
from housewright.engine.furnish.choosing.exploration import explore
from housewright.engine.furnish.choosing.graphs import relation_graph
from housewright.engine.furnish.choosing.inference import infer_types, zone_types
from housewright.engine.furnish.choosing.masks import aligned, clusters, mask_of
from housewright.engine.furnish.choosing.scenes import Scenes, shipped_scenes
from housewright.engine.progress import finish

SCENE_TYPES = ["bedroom", "living_room", "dining_room", "study", "office", "conference_room", "gym", "dining_hall"]
DESK, CHAIR = ["desk", 2, 3.6, 1.4, 0.65, 0], ["chair", 2, 3, 0.5, 0.5, 180]


def studies(*item_lists):
    return read_examples([{"type": "study", "size": [4, 4], "items": items} for items in item_lists], "test")


def kinds(house):
    return Counter(item.kind for item in house.items)


@pytest.mark.parametrize("name", SCENE_TYPES)
def test_each_scene_type_has_eight_examples(name):
    assert sum(example.type == name for example in shipped_examples()) >= 8


def test_a_relation_is_coexistence_where_an_activity_joins_two_kinds():
    shelf, near_plant, far_plant = ["bookshelf", 0.5, 0.2, 0.9, 0.3, 180], ["plant", 3.2, 3.6, 0.5, 0.5, 0], \
        ["plant", 3.7, 0.3, 0.5, 0.5, 0]
    graph = relation_graph(studies([DESK, CHAIR, shelf, far_plant], [DESK, CHAIR], [DESK, CHAIR], [DESK, CHAIR, shelf]))
    assert graph["desk"] == {"chair": 1.0, "bookshelf": 0.5}
    assert "plant" not in graph
    assert relation_graph(studies([DESK, near_plant], [DESK]))["plant"] == {"desk": 0.5}


def test_masks_of_one_layout_agree_however_it_is_turned():
    wide, deep = (0, 0, 5, 3), (0, 0, 3, 5)
    mask = aligned(mask_of(wide, [(0, 0, 2, 0.6)]), wide)
    assert mask.sum() == pytest.approx(8) and mask[-1, -1] == 1
    assert np.allclose(mask, aligned(mask_of(deep, [(2.4, 0, 3, 2)]), deep))


def test_masks_fall_into_clusters_of_like_layouts():
    room = (0, 0, 10, 10)
    along, middle = ([mask_of(room, [(x0 + n / 5, y0, x1, y1)]) for n in range(3)]
                     for x0, y0, x1, y1 in ((0, 8, 10, 10), (3, 3, 7, 7)))
    assert clusters(along + middle) == [0, 0, 0, 3, 3, 3]


def test_one_treadmill_gives_a_home_room_and_six_give_a_gym():
    one, six = (housewright.furnish(one_room("auto", 8, 6, treadmill=count)) for count in (1, 6))
    assert (one.rooms[0].type, kinds(one)["treadmill"], kinds(one)["sofa"]) == ("living_room", 1, 1)
    assert (six.rooms[0].type, kinds(six)["treadmill"], kinds(six)["sofa"]) == ("gym", 6, 0)
    assert kinds(six)["exercise_bike"] + kinds(six)["weight_bench"]


@pytest.mark.parametrize(
    ("area", "wanted", "types"),
    [
        (13, {"bed": 1}, {"bedroom"}),
        (12, {"desk": 1, "bookshelf": 1}, {"study"}),
        (6, {"toilet": 1, "shower": 1}, {"bathroom"}),
        (90, {"dining_table": 9}, {"dining_hall"}),
        (40, {"desk": 6}, {"office"}),
        (42, {"bed": 1, "sofa": 1}, {"bedroom", "living_room"}),
        (27, {"bed": 1, "desk": 1}, {"bedroom", "study"}),
        (30, {"conference_table": 1}, {"conference_room"}),
        (200, {"treadmill": 30}, {"gym"}),
    ],
)
def test_a_room_s_types_follow_from_its_area_and_what_is_wanted(area, wanted, types):
    assert set(infer_types(shipped_scenes(), area, wanted)) == types


def test_a_large_room_takes_on_only_the_jobs_that_the_house_lacks():
    assert zone_types(shipped_scenes(), "kitchen", 40, {"kitchen"})[:2] == ("kitchen", "living_room")
    assert zone_types(shipped_scenes(), "kitchen", 40, {"living_room", "dining_room"}) == ("kitchen",)
    assert zone_types(shipped_scenes(), "kitchen", 11, {"kitchen"}) == ("kitchen",)


def test_zones_keep_their_furniture_apart():
    house = housewright.furnish(one_room("auto", 10, 4.4, bed=1, sofa=1))
    x = {item.kind: item.position[0] for item in house.items}
    assert abs(x["bed"] - x["nightstand"]) < 1.5 and abs(x["sofa"] - x["coffee_table"]) < 1.5
    assert abs(x["bed"] - x["sofa"]) > 3


def test_the_same_wishes_give_more_in_a_larger_room():
    for seed in range(4):
        small, large = ({item.kind for item in housewright.furnish(one_room("auto", *size, bed=1), seed).items
                         if item.support == "floor"} for size in ((3, 2.7), (5.2, 4.2)))
        assert "bed" in small & large and len(large) >= len(small) + 2


def test_exploration_stops_at_the_occupancy_of_the_examples():
    scene = shipped_scenes().of("living_room")

    def chosen(area):
        nearest = scene.nearest((0, 0, area / 4, 4), area, 0.5)
        return sum(len(explore(scene, nearest, area, {"sofa"}, 0.5, {}, Random(seed)).counts) for seed in range(20))

    assert chosen(35) > 1.25 * chosen(12)


def test_other_examples_give_other_furniture():
    def furnished(*extra):
        plan = housewright.load(one_room("study", 4, 4))
        return kinds(finish(furnish_steps(plan, scenes=Scenes(studies(*[[DESK, CHAIR, *extra]] * 3)))))

    musical = furnished(["piano", 2, 0.3, 1.5, 0.6, 180], ["guitar", 0.3, 0.3, 0.4, 0.35, 180])
    sporty = furnished(["exercise_bike", 0.6, 0.6, 0.55, 1.1, 180], ["dumbbell_rack", 3, 0.3, 1.1, 0.5, 180])
    assert musical["piano"] and not musical["exercise_bike"]
    assert sporty["exercise_bike"] and not sporty["piano"]


def test_examples_say_where_furniture_goes():
    def from_middle(x):
        rooms = [
            {"type": "study", "size": [12, 3], "items": [["desk", x, 2.6, 2, 0.8, 0], ["printer", x, 0.4, 2, 0.7, 0]]}
        ]
        scene = Scenes(read_examples(rooms, "test")).of("study")
        columns = scene.mask(scene.nearest((0, 0, 12, 3), 36, 0.5)).sum(axis=1)
        return abs(np.average(range(10), weights=columns) - 4.5)

    assert from_middle(6) < 0.1 and from_middle(1) > 3.5


def test_a_broken_example_is_reported_by_file_and_place():
    with pytest.raises(PresetError, match=r"mine\.toml: room 1 .*throne"):
        read_examples([{"type": "study", "size": [3, 3], "items": [["throne", 1, 1, 1, 1, 0]]}], "mine.toml")
