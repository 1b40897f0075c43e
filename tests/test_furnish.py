import math
from collections import Counter
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from shapely import LineString, union_all
from soundness import base, furniture_faults, widened

import housewright
from housewright.engine.errors import PresetError
from housewright.engine.furnish import templates
from housewright.engine.furnish.agents.hanging import seen_share
from housewright.engine.furnish.arrange import Order, arrange
from housewright.engine.furnish.bays import Bay, Gap
from housewright.engine.furnish.fittings import fittings
from housewright.engine.furnish.furnisher import furnish_room
from housewright.engine.furnish.pieces import Piece
from housewright.engine.furnish.resolve import Orientation, place_slot
from housewright.engine.furnish.room_state import RoomState
from housewright.engine.geometry import BACK, FRONT, LEFT, corners
from housewright.engine.model import House, Opening, Room, Storey
from housewright.engine.rooms import room_type

ESSENTIALS = {
    "living_room": {"sofa", "coffee_table"}, "dining_room": {"dining_table", "chair"},
    "kitchen": {"sink", "stove", "fridge", "counter"}, "master_bedroom": {"bed"}, "bedroom": {"bed"},
    "bathroom": {"toilet", "basin"}, "study": {"desk", "chair"}, "wc": {"toilet", "basin"}, "entrance": set(),
    "storage": {"shelf"}, "laundry": {"washing_machine"}, "breakfast_room": {"dining_table", "chair"},
    "office": {"desk", "chair"}, "shared_office": {"desk", "chair"},
}
UPRIGHT = Orientation(0, False)


def template(*children, groups=None):
    return templates.read_room_template("test", {"types": ["test"], "children": list(children)}, groups or {})


def door(side, rect):
    return Gap("door", side, rect, 0.0, 2.05, swings_in=True)


def placed(child, width=4.0, depth=3.0, gaps=(), orientation=UPRIGHT, groups=None):
    state = RoomState(Bay((0, 0, width, depth), 2.6, gaps))
    result = place_slot(state, template(child, groups=groups).slots[0], orientation)
    return result and result.pieces


@pytest.mark.parametrize("name", ESSENTIALS)
def test_each_type_has_its_templates(name):
    main = name in ("living_room", "dining_room", "kitchen", "master_bedroom", "bedroom", "bathroom", "study")
    assert sum(name in found.types for found in templates.room_templates()) >= 1 + main


def test_the_eight_orientations_are_eight_different_places():
    child = {"use": "dresser", "wall": "back", "along": 0}
    rects = {placed(child, orientation=Orientation(quarters, flipped))[0].rect
             for quarters in range(4) for flipped in (False, True)}
    assert len(rects) == 8


def test_a_child_slides_along_its_wall_out_of_a_doorway():
    (dresser,) = placed({"use": "dresser", "wall": "back"}, gaps=(door(BACK, (1.4, 3, 2.2, 3)),))
    assert dresser.rect == pytest.approx((2.28, 2.515, 3.38, 2.975))


def test_a_corner_child_goes_to_another_corner():
    (dresser,) = placed({"use": "dresser", "wall": "back", "along": 0}, gaps=(door(BACK, (0.1, 3, 0.9, 3)),))
    assert dresser.rect == pytest.approx((2.875, 2.515, 3.975, 2.975))


def test_a_child_that_cannot_move_is_resized_but_not_below_its_least():
    groups = {"robe": {"item": "wardrobe", "width": [1.0, 2.4]}}
    child = {"use": "robe", "wall": "back", "stays": True}
    assert placed(child, width=1.8, groups=groups)[0].size[0] == pytest.approx(1.7)
    assert placed(child, width=0.95, groups=groups) is None


def test_a_low_thing_may_stand_under_a_window_and_a_tall_one_may_not():
    window = (Gap("window", BACK, (0.5, 3, 3.5, 3), 0.9, 2.2),)
    assert placed({"use": "dresser", "wall": "back", "stays": True}, gaps=window)
    assert not placed({"use": "wardrobe", "wall": "back", "stays": True}, gaps=window)


def test_a_nested_group_drops_optional_children_and_keeps_vital_ones():
    groups = {"side": {"item": "nightstand", "optional": True},
              "set": {"row": [{"use": "side"}, {"column": [{"use": "bed"}, {"use": "bench", "optional": True}]}]}}
    (option,) = template({"use": "set", "wall": "back"}, groups=groups).slots[0].options
    assert [sorted(piece.kind for piece in fitting.pieces) for fitting in fittings(option)] == [
        ["bed", "bench", "nightstand"], ["bed", "nightstand"], ["bed"]]


def test_a_room_fails_only_for_a_vital_child():
    bay = RoomState(Bay((0, 0, 1.5, 1.5), 2.6, ()))
    assert arrange(bay, [template({"use": "bed", "wall": "back", "vital": True})], Order(), Random(0)) is None
    assert arrange(bay, [template({"use": "bed", "wall": "back"})], Order(), Random(0)).state.pieces == []


def test_nothing_may_cut_the_path_between_two_doors():
    state = RoomState(Bay((0, 0, 5, 2), 2.6, (door(LEFT, (0, 0.6, 0, 1.4)), door(FRONT, (4, 0, 4.8, 0)))))
    assert not state.add([Piece("cabinet", (2, 0, 2.5, 1.6), 0, 1, LEFT)])
    assert state.add([Piece("cabinet", (2, 0, 2.5, 1.2), 0, 1, LEFT)])


def test_less_of_the_room_sees_a_picture_behind_a_wardrobe():
    state = RoomState(Bay((0, 0, 4, 4), 2.6, ()))
    picture = Piece("painting", (1.6, 3.96, 2.4, 4), 1.3, 1.9, FRONT, support="wall")
    in_the_open = seen_share(state, picture)
    assert state.add([Piece("cabinet", (0, 2.6, 2, 3.2), 0, 2, FRONT)])
    assert seen_share(state, picture) < 0.7 * in_the_open


def test_a_broken_template_is_reported_by_file_and_name(monkeypatch):
    broken = {"room": {"nook": {"types": ["study"], "children": [{"use": "throne", "wall": "back"}]}}}
    monkeypatch.setattr(templates, "read_preset", lambda _: broken)
    with pytest.raises(PresetError, match=r"bedrooms\.toml.*nook.*throne"):
        templates.room_templates.__wrapped__()


@settings(max_examples=120, deadline=None, derandomize=True)
@given(
    st.sampled_from(sorted(ESSENTIALS)), st.integers(0, 30), st.integers(0, 40), st.integers(0, 100), st.integers(0, 99)
)
def test_any_room_is_furnished_soundly_or_not_at_all(name, wider, deeper, along, seed):
    width, depth = room_type(name).width + wider / 10, room_type(name).width + deeper / 10
    start = round(0.1 + (width - 0.9) * along / 100, 2)
    room = Room(name, name, 0, corners((0, 0, width, depth)))
    openings = (
        Opening("door", "door", (name,), ((start, -0.05), (start + 0.7, -0.05)), 0, 2.05),
        Opening("window", "window", (name,), ((width / 3, depth + 0.05), (width / 1.5, depth + 0.05)), 1.0, 1.2),
    )
    items = furnish_room(House((Storey(0, 2.6),), (room,), openings), room, Random(seed))
    assert items is not None or min(wider, deeper) < 10
    if items is not None:
        assert list(furniture_faults(House((Storey(0, 2.6),), (room,), openings, items=items), room)) == []
        assert ESSENTIALS[name] <= {item.kind for item in items}


def test_a_kitchen_stands_in_unbroken_runs():
    for house in housewright.generate("A kitchen"):
        units = [item for item in house.items if item.kind in ("sink", "stove", "fridge", "counter", "dishwasher")]
        runs = union_all([widened(base(item), 0.006) for item in units])
        assert len(getattr(runs, "geoms", [runs])) <= 2
        assert all(Counter(item.kind for item in units)[kind] == 1 for kind in ("sink", "stove", "fridge"))


def test_nightstands_have_their_lamps():
    for house in housewright.generate("A master bedroom"):
        stands = {item.id for item in house.items if item.kind == "nightstand"}
        assert stands and stands <= {item.support for item in house.items if item.kind == "table_lamp"}


def test_the_sofa_faces_the_tv_with_nothing_between():
    for house in housewright.generate("A living room"):
        sofa, tv = (next(item for item in house.items if item.kind == kind) for kind in ("sofa", "tv"))
        way = math.degrees(math.atan2(tv.position[1] - sofa.position[1], tv.position[0] - sofa.position[0]))
        assert abs((way - sofa.angle + 90 + 180) % 360 - 180) < 15
        assert (sofa.angle - tv.angle) % 360 == 180
        sight = LineString([sofa.position[:2], tv.position[:2]])
        assert not [item.id for item in house.items if item not in (sofa, tv) and base(item).intersects(sight)
                    and item.position[2] < 0.9 < item.position[2] + item.size[2]]
