"""The example rooms in presets/examples, read as plain TOML, and the script that measures real homes for them."""

import itertools
import math
import subprocess
import sys
import tomllib
import zipfile
from pathlib import Path

import pytest
from shapely import Point, affinity, box

PRESETS = Path(__file__).resolve().parent.parent / "presets"
KINDS = tomllib.loads((PRESETS / "items.toml").read_text("utf-8"))
TYPES = {*tomllib.loads((PRESETS / "rooms.toml").read_text("utf-8")), "conference_room", "dining_hall", "hotel_room"}
FILES = {path.stem: tomllib.loads(path.read_text("utf-8")) for path in sorted(PRESETS.glob("examples/*.toml"))}
ROOMS = [room for file in FILES.values() for room in file["room"]]
WRITTEN = [room for file in FILES.values() if file["credit"].startswith("Model-written") for room in file["room"]]

SCENE_TYPES = ("bedroom", "living_room", "dining_room", "study", "office", "conference_room", "gym", "dining_hall")
LEAST_WRITTEN = (
    dict.fromkeys(SCENE_TYPES, 6)
    | dict.fromkeys(("hotel_room", "kids_room", "library", "playroom", "kitchen"), 4)
    | dict.fromkeys(("bathroom", "laundry", "entrance", "hallway", "garage", "balcony", "terrace"), 3)
)
AREAS = {"study": (7, 16), "office": (11, 70), "conference_room": (16, 60), "dining_hall": (50, 220), "gym": (22, 120)}
SCREENS = ("tv", "monitor")
TABLES = ("desk", "dining_table", "conference_table")
ROUNDING = 0.011


def each(rooms):
    return pytest.mark.parametrize("room", rooms, ids=lambda room: f"{room['type']}: {room['name']}")


def of_type(room_type, rooms=WRITTEN):
    return [room for room in rooms if room["type"] == room_type]


def count(room, *kinds):
    return sum(item[0] in kinds for item in room["items"])


def footprint(item):
    _, x, y, width, depth, angle = item
    return affinity.rotate(box(x - width / 2, y - depth / 2, x + width / 2, y + depth / 2), angle)


def standing(room):
    return [(item[0], footprint(item)) for item in room["items"] if item[0] not in ("rug", *SCREENS)]


def test_every_file_says_where_it_comes_from():
    for name, file in FILES.items():
        assert set(file) == {"credit", "room"}
        if name == "sweet_home_3d":
            assert "Puybaret" in file["credit"] and "Attribution 3.0" in file["credit"]
        else:
            assert file["credit"] == "Model-written for Housewright."
            assert {room["type"] for room in file["room"]} == {name}


@each(ROOMS)
def test_a_room_is_well_formed(room):
    assert set(room) - {"area"} == {"name", "type", "size", "doors", "windows", "items"}
    assert room["type"] in TYPES
    width, depth = room["size"]
    assert 0.8 < width < 20 and 0.8 < depth < 20
    assert 0.3 * width * depth < room.get("area", width * depth) < width * depth + 0.1
    assert room["doors"] and room["items"]
    for x, y in [*room["doors"], *room["windows"], *(item[1:3] for item in room["items"])]:
        assert 0 <= x <= width and 0 <= y <= depth
    for kind, _, _, across, deep, angle in room["items"]:
        assert kind in SCREENS or KINDS[kind].get("support", "floor") == "floor"
        assert 0.1 < across < 5.5 and 0.1 < deep < 5 and 0 <= angle < 360, kind


@each(WRITTEN)
def test_written_pieces_have_their_kinds_sizes_and_lie_in_the_room(room):
    floor = box(0, 0, *room["size"]).buffer(ROUNDING)
    for item in room["items"]:
        kind, _, _, width, depth, _ = item
        assert KINDS[kind]["width"][0] <= width <= KINDS[kind]["width"][2], item
        assert KINDS[kind]["depth"][0] <= depth <= KINDS[kind]["depth"][2], item
        assert floor.contains(footprint(item)), item


@each(WRITTEN)
def test_written_pieces_do_not_overlap_and_screens_stand_on_furniture(room):
    pieces = standing(room)
    for (kind, shape), (other_kind, other) in itertools.combinations(pieces, 2):
        tucked = "chair" in (kind, other_kind) and (kind in TABLES or other_kind in TABLES)
        assert shape.intersection(other).area < (0.07 if tucked else 0.008), (kind, other_kind)
    for item in room["items"]:
        if item[0] in SCREENS:
            assert any(KINDS[kind].get("top") and shape.contains(footprint(item)) for kind, shape in pieces), item


@each(WRITTEN)
def test_one_can_walk_in_at_every_door_and_on_to_the_others(room):
    free = box(0, 0, *room["size"])
    for kind, shape in standing(room):
        free -= shape
        for x, y in room["doors"]:
            half_x, half_y = (0.4, 0.75) if y in (0, room["size"][1]) else (0.75, 0.4)
            assert shape.intersection(box(x - half_x, y - half_y, x + half_x, y + half_y)).area < 0.005, kind
    walkable = free.buffer(-0.25)
    parts = getattr(walkable, "geoms", [walkable])
    assert any(all(part.distance(Point(door)) < 0.3 for door in room["doors"]) for part in parts)


@pytest.mark.parametrize("room_type", LEAST_WRITTEN)
def test_each_type_has_enough_examples(room_type):
    assert len(of_type(room_type)) >= LEAST_WRITTEN[room_type]
    assert room_type not in SCENE_TYPES or len(of_type(room_type, ROOMS)) >= 8


@pytest.mark.parametrize("room_type", SCENE_TYPES)
def test_scenes_are_of_a_usual_size_and_neither_bare_nor_crammed(room_type):
    least, most = AREAS.get(room_type, (8, 50))
    barest = 0.18 if room_type in ("gym", "dining_hall") else 0.275
    for room in of_type(room_type):
        area = math.prod(room["size"])
        assert least <= area <= most, room["name"]
        assert barest <= sum(shape.area for _, shape in standing(room)) / area <= 0.49, room["name"]


def test_one_treadmill_suggests_a_home_and_six_a_gym():
    for room_type in ("living_room", "bedroom", "study"):
        counts = [count(room, "treadmill") for room in of_type(room_type, ROOMS)]
        assert max(counts) == 1 and sum(counts) <= 2
    assert all(count(room, "treadmill", "exercise_bike") >= 2 for room in of_type("gym"))
    assert sum(6 <= count(room, "treadmill") <= 8 for room in of_type("gym")) >= 2


def test_offices_have_one_to_ten_desks():
    counts = [count(room, "desk") for room in of_type("office")]
    assert (min(counts), max(counts)) == (1, 10)


def measure(tmp_path, member, text):
    with zipfile.ZipFile(tmp_path / "homes.jar", "w") as jar:
        jar.writestr(member, text)
    command = [sys.executable, PRESETS / "examples/measure_sweet_home.py", "homes.jar", "-o", "rooms.toml"]
    return subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)


def tiny_home(turn):
    """A 4 by 3 m bedroom in their terms: centimetres, Y down the page, clockwise radians."""

    def at(x, y, end=""):
        cos, sin = math.cos(turn), math.sin(turn)
        return f"x{end}='{500 + x * cos - y * sin}' y{end}='{200 + x * sin + y * cos}'"

    def piece(name, x, y, width, depth, angle=0, more="level='up'", tag="pieceOfFurniture"):
        pose = f"{at(x, y)} angle='{turn + math.radians(angle)}'"
        return f"<{tag} name='{name}' {pose} width='{width}' depth='{depth}' height='75' {more}/>"

    corners = [(-5, -5), (405, -5), (405, 305), (-5, 305), (-5, -5)]
    walls = [f"<wall level='up' {at(*a, 'Start')} {at(*b, 'End')}/>" for a, b in itertools.pairwise(corners)]
    outline = [(0, 0), (400, 0), (400, 300), (100, 300), (100, 310), (20, 310), (20, 300), (0, 300)]
    open_leaf = "level='up' wallDistance='0' wallThickness='0.1'"
    return f"""<home>{"".join(walls)}
        {piece("Lit", 200, 100, 160, 200)}
        {piece("Wardrobe", 200, 250, 100, 60, more="level='down'")}
        {piece("Plant", 30, 30, 20, 20, more="level='up' elevation='80'")}
        {piece("Electric radiator", 5, 150, 60, 10)}
        <furnitureGroup name='Work' level='up'>
            {piece("Table", 370, 220, 120, 60, 90, more="")} {piece("Chair", 320, 220, 40, 42, 270, more="")}
        </furnitureGroup>
        {piece("Open door", 60, 260, 80, 100, 180, more=open_leaf, tag="doorOrWindow")}
        {piece("Small window", 405, 220, 100, 10, 90, tag="doorOrWindow")}
        <room level='up'>{"".join(f"<point {at(*point)}/>" for point in outline)}</room>
    </home>"""


@pytest.mark.parametrize("turn", [0, 0.4, -0.6])
def test_the_script_measures_a_home(tmp_path, turn):
    done = measure(tmp_path, "resources/examples/Tiny.xml", tiny_home(turn))
    assert done.returncode == 0, done.stderr
    assert tomllib.loads((tmp_path / "rooms.toml").read_text("utf-8"))["room"] == [
        {
            "name": "Tiny: unnamed",
            "type": "bedroom",
            "size": [4, 3],
            "area": 12,
            "doors": [[0.6, 0]],
            "windows": [[4, 0.8]],
            "items": [["bed", 2, 2, 1.6, 2, 0], ["chair", 3.2, 0.8, 0.4, 0.42, 90], ["desk", 3.7, 0.8, 1.2, 0.6, 270]],
        }
    ]


@pytest.mark.parametrize(("member", "text"), [("notes.txt", ""), ("examples/Broken.xml", "<home>")])
def test_the_script_refuses_a_jar_without_readable_homes(tmp_path, member, text):
    done = measure(tmp_path, member, text)
    assert done.returncode == 2 and "Traceback" not in done.stderr
    assert not (tmp_path / "rooms.toml").exists()
