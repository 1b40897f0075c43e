"""What becomes of the levels, rooms, walls, doors and stairs of a Sweet Home 3D home."""

import math
from dataclasses import replace

import pytest
from shapely import Polygon
from sweet_homes import DOORS, LEFT, RIGHT, SHELL, box, door, home, level, piece, ring, room, tag, walls, window

import housewright
from housewright.engine.formats.drawing.marks import Text
from housewright.engine.formats.drawing.sheet import full_sheet
from housewright.engine.formats.sweet_home.words import meaning
from housewright.engine.geometry import bounds, midpoint, signed_area
from housewright.engine.plan.faults import plan_faults
from housewright.engine.shapes.shell import shell_parts
from housewright.engine.shapes.styles import Palette, find_style
from housewright.engine.treads import find_treads

BOTH = room("Living room", LEFT) + room("Bedroom", RIGHT)
CLEAR = [(0.05, -3.95, 3.95, -0.05), (4.05, -3.95, 7.95, -0.05)]


@pytest.fixture
def read(tmp_path):
    def read(*parts):
        (tmp_path / "home.xml").write_text(home(*parts), "utf-8")
        house = housewright.load(tmp_path / "home.xml")
        assert not list(plan_faults(house))
        assert all(Polygon(each.polygon).is_valid and signed_area(each.polygon) > 0 for each in house.rooms)
        assert housewright.load(house.to_dict()) == house
        return house

    return read


def boxes(house):
    assert all(len(each.polygon) == 4 for each in house.rooms)
    return sorted(bounds(each.polygon) for each in house.rooms)


def of_kind(house, kind):
    return [opening for opening in house.openings if opening.kind == kind]


def noted(house, words):
    return any(words in note for note in house.notes)


@pytest.mark.parametrize("rooms", [
    BOTH,
    room("Living room", box(0, 0, 400, 400)) + room("Bedroom", box(400, 0, 800, 400)[::-1]),
    room("Living room", box(-5, -5, 420, 405)) + room("Bedroom", box(390, -5, 805, 405)),
    room("Living room", [(7, 8), (392, 4), (396, 393), (3, 392)]) + room("Bedroom", RIGHT),
    room("Living room", [(5, 5), (395, 5), (395, 60), (400, 60), (400, 140), (395, 140), (395, 395), (5, 395)])
    + room("Bedroom", RIGHT),
    room("Living room", LEFT),
    room("Home", box(0, 0, 800, 400)),
    BOTH + room(None, box(100, 100, 200, 200)) + room(None, box(0, 0, 800, 400), floorVisible="false"),
    "",
], ids=["inside", "centres", "overlapping", "traced", "threshold", "one undrawn", "one for all", "patches", "undrawn"])
def test_however_rooms_are_drawn_they_are_the_floor_between_the_walls(read, rooms):
    house = read(SHELL, rooms, DOORS)
    assert boxes(house) == CLEAR
    assert [(each.kind, len(each.rooms)) for each in house.openings] == [("door", 1), ("door", 2)]


@pytest.mark.parametrize(("name", "expected"), [
    ("Bedroom #2", "bedroom"), ("Bedrom 3", "bedroom"), ("MASTER BEDROOM", "master_bedroom"),
    ("Master bath", "bathroom"), ("Bedroom closet", "closet"), ("Kids' room", "kids_room"), ("Half bath", "wc"),
    ("Living/Kitchen", "kitchen"), ("Roof terrace", "terrace"), ("Roof", "left_out"), ("Winter garden", "living_room"),
    ("Salle de bains", "bathroom"), ("Salle a manger", "dining_room"), ("Chambre d\u2019amis", "guest_room"),
    ("W.C.", "wc"), ("Gäste-WC", "wc"), ("Küche", "kitchen"), ("Hauptschlafzimmer", "bedroom"), ("Baño 2", "bathroom"),
    ("Sala da pranzo", "dining_room"), ("Спальня", "bedroom"), ("主卧室", "master_bedroom"), ("キッチン", "kitchen"),
    ("Badminton", ""), ("Anna", ""), ("", "")])
def test_a_name_tells_the_type(name, expected):
    assert meaning(name, "rooms") == expected


def test_rooms_keep_their_names_and_the_drawing_shows_them(read):
    house = read(SHELL, room("Attic #2", LEFT), room(" Attic\n#2", RIGHT))
    assert [each.id for each in house.rooms] == ["Attic #2", "Attic #2 2"]
    assert "Attic #2" in " ".join(mark.text for mark in full_sheet(house, 0.01).marks if isinstance(mark, Text))


def test_without_a_telling_name_furniture_or_a_text_tells_the_type(read):
    bed = tag("furnitureGroup", piece("Postel", 200, 200, catalogId="eTeks#bed140x190"), name="Corner")
    label = tag("label", tag("text", "Cuisine"), x=600, y=200)
    house = read(SHELL, room("Anna", LEFT), room(None, RIGHT), bed, label, piece("Cooker", 99, 99, visible="false"))
    assert [(each.id, each.type) for each in house.rooms] == [("Anna", "bedroom"), ("Cuisine", "kitchen")]
    assert not house.items and noted(house, "own furniture (1 piece)")


def test_a_hall_is_an_entrance_only_if_it_leads_outside(read):
    house = read(SHELL, room("Hall", LEFT), room("Flur", RIGHT), DOORS)
    assert [each.type for each in house.rooms] == ["entrance", "hallway"]


@pytest.mark.parametrize(("turn", "mirrored", "into", "hinge"), [
    (270, "false", "Bedroom", -1.4), (270, "true", "Bedroom", -0.6), (90, "false", "Living room", -0.6)])
def test_a_door_keeps_its_hinge_and_its_swing_when_furnished(read, turn, mirrored, into, hinge):
    (found,) = housewright.furnish(read(SHELL, BOTH, door(400, 100, turn, modelMirrored=mirrored))).openings
    assert (found.swings_into, found.segment[0], found.sill, found.height) == (into, (4.0, hinge), 0, 2.08)


def test_a_door_that_stands_open_is_where_its_frame_is(read):
    ajar = piece("Open door", 200, 45, 80, 100, 208, element="doorOrWindow", wallThickness=0.1, wallDistance=0)
    assert read(SHELL, BOTH, ajar).openings[0].segment == ((1.6, 0.0), (2.4, 0.0))


@pytest.mark.parametrize(("drawn", "expected"), [
    (window(200, 0), ("window", "", 0.9, 1.3)),
    (window(200, 0, name="Model 7"), ("window", "", 0.9, 1.3)),
    (window(200, 0, height=300), ("window", "", 0.9, 1.6)),
    (window(200, 0, name="Fixed window", elevation=10, height=220), ("window", "", 0.1, 2.2)),
    (window(200, 0, name="Model 7", elevation=0, height=200), ("door", "", 0, 2)),
    (door(200, 0, name="Okno", catalogId="eTeks#frenchWindow85x200", elevation=10), ("door", "glazed", 0, 2.18)),
    (window(400, 200, 90, "Door frame", elevation=0, height=200), ("open", "", 0, 2)),
    (window(400, 200, 90, "Door frame", elevation=0, height=210) + door(400, 200, 90), ("door", "", 0, 2.08)),
    (piece("Garage door", 200, 0, 250, 10, 200), ("door", "garage", 0, 2)),
], ids=range(9))
def test_doors_windows_and_archways_are_told_apart(read, drawn, expected):
    assert [(each.kind, each.form, each.sill, each.height) for each in read(SHELL, BOTH, drawn).openings] == [expected]


def test_a_window_across_a_partition_lights_both_rooms_and_a_stray_one_is_noted(read):
    house = read(SHELL, BOTH, window(400, 0, width=300), window(200, 200, name="Skylight"))
    assert [(each.rooms, round(math.dist(*each.segment), 2)) for each in house.openings] \
        == [(("Living room",), 1.45), (("Bedroom",), 1.45)]
    assert noted(house, 'Left out "Skylight"')


def test_rooms_are_open_to_each_other_where_no_wall_parts_them(read):
    house = read(ring(0, 0, 800, 400), walls((400, 0), (400, 150)), room("Kitchen", box(5, 5, 400, 395)),
                 room("Dining", box(400, 5, 795, 395)))
    (side,) = house.openings
    assert (side.kind, sorted(side.segment), side.sill, side.height) == ("open", [(4, -3.95), (4, -1.5)], 0, 2.5)


def test_a_low_wall_between_rooms_stays_low(read):
    (side,) = read(ring(0, 0, 800, 400), walls((400, 0), (400, 400), height=110), BOTH).openings
    assert (side.kind, side.sill, side.height) == ("open", 1.1, 1.4)


def test_in_a_home_without_walls_the_gaps_are_walls(read):
    house = read(BOTH, DOORS, window(600, 0))
    assert boxes(house) == CLEAR and [each.kind for each in house.openings] == ["door", "door", "window"]


def test_a_gap_in_a_wall_is_a_doorway_and_a_slip_of_the_mouse_is_not(read):
    house = read(walls((0, 0), (800, 0), (800, 400), (0, 400), (0, 8)), walls((400, 0), (400, 150)),
                 walls((400, 240), (400, 400)))
    assert boxes(house) == CLEAR
    assert [(each.kind, midpoint(each.segment)) for each in house.openings] == [("open", (4, pytest.approx(-1.95)))]


def test_a_room_around_another_is_cut_open_and_a_column_is_not(read):
    house = read(ring(0, 0, 900, 900), ring(300, 300, 500, 500), walls((700, 700), (720, 700), thickness=20),
                 room("Living room", box(0, 0, 900, 900)), room("WC", box(300, 300, 500, 500)), door(400, 500))
    assert [each.type for each in house.rooms] == ["living_room", "living_room", "wc"]
    assert sum(signed_area(each.polygon) for each in house.rooms[:2]) == pytest.approx(8.9**2 - 2.1**2)
    assert len(of_kind(house, "open")) == 2 and "WC" in of_kind(house, "door")[0].rooms


@pytest.mark.parametrize("way", [1, -1])
def test_a_round_wall_bulges_to_its_side(read, way):
    house = read(walls((0, 0), (0, 500), (400, 500), (400, 0)), walls((0, 0), (400, 0), arcExtent=way * math.pi / 2),
                 window(200, -way * 83, width=60))
    radius = 2 * math.sqrt(2)
    expected = 20 + way * radius**2 * (math.pi / 2 - 1) / 2 - 0.05 * (14 + radius * math.pi / 2)
    assert signed_area(house.rooms[0].polygon) == pytest.approx(expected, abs=0.08)
    assert midpoint(house.openings[0].segment) == pytest.approx((2, way * 0.83), abs=0.03)


def test_gardens_and_roofs_are_left_out_and_a_terrace_stays_outside(read):
    house = read(level("Ground", 0), level("Top", 262), ring(0, 0, 800, 400, level="Ground"),
                 ring(-900, -900, 1900, 1900, level="Ground"), door(200, 400, level="Ground"),
                 door(200, 0, level="Ground"), room("Lounge", box(5, 5, 795, 395), level="Ground"),
                 room("Terrasse", box(0, 300, 800, 700), level="Ground"),
                 room("Lawn", box(-900, -900, 1900, 1900), level="Ground"), room(None, LEFT, level="Top"))
    assert [(each.type, bounds(each.polygon)) for each in house.rooms] \
        == [("living_room", (0.05, -3.95, 7.95, -0.05)), ("terrace", (0, -7, 8, -4.05))]
    assert len(house.storeys) == 1 and noted(house, '"Lawn"') and noted(house, 'the level "Top"')


def test_levels_are_sorted_merged_and_kept_unless_they_are_hidden_drafts(read):
    heights = {"Upper": 262, "Ground": 0, "Cellar": -240}
    house = read(level("Upper", 262, viewable="false"), level("Ground", 0), level("Cellar", -240, visible="false"),
                 level("Joinery", 0), level("Draft", 0, viewable="false"), window(200, 0, height=370, level="Joinery"),
                 room("Gym", LEFT, level="Draft"),
                 *(ring(0, 0, 400, 400, level=name) + room(name, LEFT, level=name) for name in heights))
    assert [(each.elevation, each.height) for each in house.storeys] == [(-2.4, 2.28), (0, 2.5), (2.62, 2.5)]
    assert [(each.id, each.storey) for each in house.rooms] == [("Cellar", 0), ("Ground", 1), ("Upper", 2)]
    assert [(each.rooms, each.sill, each.height) for each in house.openings] \
        == [(("Ground",), 0.9, 1.6), (("Upper",), 0, 1.98)]
    assert noted(house, '"Draft": it is not viewable')
    titles = [mark.text.split("  ")[0] for mark in full_sheet(house, 0.01).marks
              if isinstance(mark, Text) and "·" in mark.text]
    assert titles == ["Basement", "Ground floor", "First floor"]


def two_storeys(stairs, landing=LEFT):
    return (level("Down", 0), level("Up", 262), ring(0, 0, 400, 400, level="Down"), ring(0, 0, 400, 400, level="Up"),
            room("Hall", LEFT, level="Down"), room("Landing", landing, level="Up"), stairs)


@pytest.mark.parametrize("landing", [LEFT, [(5, 5), (395, 5), (395, 395), (5, 395), (5, 320), (95, 320), (95, 90),
                                            (5, 90)]], ids=["whole", "around the well"])
def test_stairs_join_two_storeys(read, landing):
    house = read(*two_storeys(piece("Escalier", 48, 205, 90, 230, 362, level="Down"), landing))
    (stair,) = house.stairs
    assert (stair.lower, stair.upper) == ("Hall", "Landing") and boxes(house) == [CLEAR[0]] * 2
    assert (midpoint(stair.bottom)[1], midpoint(stair.top)[1]) == (-3.2, -0.9)
    assert Polygon(house.rooms[0].polygon).buffer(1e-3).contains(Polygon(stair.polygon))


def test_a_stairwell_that_is_joined_to_its_room_swallows_no_other(read):
    house = read(level("Down", 0), level("Up", 262), ring(0, 0, 900, 900, level="Down"),
                 ring(0, 0, 900, 900, level="Up"), room("Study", box(300, 300, 600, 600), level="Down"),
                 piece("Stairs", 100, 450, 90, 250, 362, level="Down"))
    assert sum(signed_area(each.polygon) for each in house.rooms if each.storey == 0) == pytest.approx(8.9**2)


def test_a_floor_that_narrows_to_a_point_is_two_rooms(read):
    house = read(room("Kitchen", [(0, 200), (600, 150), (600, 250)]), room("Lounge", box(0, 0, 600, 400)))
    assert [round(signed_area(each.polygon), 2) for each in house.rooms] == [3, 10.5, 10.5]


def test_curved_stairs_start_from_the_side_with_three_winders(read):
    (stair,) = read(*two_storeys(piece("Stairs", 50, 270, 90, 250, 362, level="Down",
                                       catalogId="eTeks#curveStaircase"))).stairs
    assert stair.bottom == ((0.95, -3.95), (0.95, -3.05))
    treads = find_treads(stair, 2.62)
    assert sum(signed_area(tread.outline) for tread in treads[:3]) == pytest.approx(0.81, abs=1e-3)
    assert [signed_area(tread.outline) for tread in treads[3:]] == pytest.approx([0.9 * 1.6 / 11] * 11, abs=1e-3)


def test_spiral_stairs_turn_back_and_steps_that_lead_nowhere_are_noted(read):
    house = read(*two_storeys(piece("Spiral", 100, 100, 160, 160, 350, level="Down", staircaseCutOutShape="M0,0")
                              + piece("Garden stairs", 600, 200, 90, 90, 60, level="Down")))
    (stair,) = house.stairs
    assert midpoint(stair.bottom)[1] == midpoint(stair.top)[1] == -1.8
    assert sum(signed_area(tread.outline) for tread in find_treads(stair, 2.62)) > 2
    assert noted(house, 'Left out "Garden stairs"')


@pytest.mark.parametrize(("corner", "is_pitched"), [([(800, 2)], True), ([(700, 0), (800, 100)], True),
                                                    ([(400, 0), (800, 300)], False)])
def test_a_roof_is_pitched_over_rough_walls_and_a_cut_corner(read, corner, is_pitched):
    house = read(walls((0, 0), *corner, (800, 500), (0, 500)), walls((0, 500), (0, 0), height=250, heightAtEnd=380,
                                                                      thickness=20))
    assert house.roof == "gable"
    parts = shell_parts(replace(house, style="modern"), Palette(find_style("modern"), 0), True)
    assert ("Parapet" not in {part.name for part in parts}) == is_pitched


def test_an_imported_home_is_built_with_its_names(read, blank_scene):
    house = housewright.furnish(read(SHELL, room("Séjour / salon", LEFT), room("寝室", RIGHT), DOORS, window(600, 0)))
    built = {each.get("housewright_id") for each in housewright.build(house).all_objects}
    assert {item.id for item in house.items} <= built and any(item.kind == "bed" for item in house.items_in("寝室"))
