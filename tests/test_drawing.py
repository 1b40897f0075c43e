import math
import struct
import zlib
from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import pytest
from houses import stair_hall, villa
from hypothesis import given, settings
from hypothesis import strategies as st

from housewright.engine.formats.drawing import contact_sheet_png, plan_png, plan_svg, thumbnail
from housewright.engine.formats.drawing.font import lettering, text_width
from housewright.engine.formats.drawing.furniture import item_marks
from housewright.engine.formats.drawing.labels import label_marks
from housewright.engine.formats.drawing.marks import Drawing, Fill, Line, Text, channels, ink, look
from housewright.engine.formats.drawing.raster import rasterise
from housewright.engine.formats.drawing.sheet import full_sheet
from housewright.engine.formats.drawing.stairs import stair_marks
from housewright.engine.formats.drawing.walls import floor_colour, holes_of, swept_floor
from housewright.engine.geometry import bounds, contains, corners, footprint, signed_area
from housewright.engine.items import item_kinds
from housewright.engine.model import House, Item, Opening, Room, Stair, Storey
from housewright.engine.presets import read_preset
from housewright.engine.rooms import room_labels, room_types
from housewright.engine.shapes.shell.reveals import find_reveals

SVG = "{http://www.w3.org/2000/svg}"
BLACK, WHITE = "#000000", "#ffffff"


def decode_png(data):
    assert data[:8] == b"\x89PNG\r\n\x1a\n"
    chunks, at = {}, 8
    while at < len(data):
        end = at + 8 + int.from_bytes(data[at:at + 4])
        assert zlib.crc32(data[at + 4:end]) == int.from_bytes(data[end:end + 4])
        chunks[data[at + 4:at + 8]], at = data[at + 8:end], end + 4
    width, height = struct.unpack(">II", chunks[b"IHDR"][:8])
    rows = np.frombuffer(zlib.decompress(chunks[b"IDAT"]), np.uint8).reshape(height, -1)
    return rows[:, 1:].reshape(height, width, 3)


def colour_at(drawing, point):
    x, y = point
    spot = replace(drawing, frame=(x - 0.001, y - 0.001, x + 0.001, y + 0.001))
    return "#" + bytes(rasterise(spot, 1, 1, WHITE)[0, 0, :3]).hex()


def svg_texts(house):
    return [text.text for text in ElementTree.fromstring(plan_svg(house).encode()).iter(SVG + "text")]


@st.composite
def star_shapes(draw):
    radii = draw(st.lists(st.floats(1, 4.9), min_size=3, max_size=14))
    turns = [draw(st.floats(0, 1)) / 3 + 2 * math.pi * index / len(radii) for index in range(len(radii))]
    return tuple((5 + r * math.cos(turn), 5 + r * math.sin(turn)) for r, turn in zip(radii, turns, strict=True))


@settings(deadline=None, derandomize=True)
@given(star_shapes())
def test_a_polygon_gets_as_much_ink_as_it_has_area(polygon):
    pixels = rasterise(Drawing((0, 0, 10, 10), (Fill(polygon, WHITE),)), 100, 100, BLACK)
    assert pixels[:, :, 0].sum() / 255 / 100 == pytest.approx(signed_area(polygon), rel=0.01, abs=0.05)
    assert (pixels[:, :, 3] == 255).all()


def test_edges_are_smoothed_and_shapes_that_abut_show_no_seam():
    halves = Fill(corners((0, 0, 1.5, 1)), BLACK), Fill(corners((1.5, 0, 2.5, 1)), BLACK)
    assert rasterise(Drawing((0, 0, 4, 1), halves), 4, 1, WHITE)[0, :, 0].tolist() == [0, 0, 127, 255]


def test_a_later_mark_covers_an_earlier_one_and_the_back_is_at_the_top():
    marks = Line(((-9, 1), (9, 1)), "#ff0000", 2), Fill(corners((-5, 1, 5, 7)), "#0000ff")
    assert rasterise(Drawing((0, 0, 1, 2), marks), 1, 2, WHITE)[:, 0, :3].tolist() == [[0, 0, 255], [255, 0, 0]]


def test_walls_are_solid_and_openings_go_right_through(small_house):
    drawing = full_sheet(small_house, 0.01)
    for point in ((4.65, 1.0), (-0.2, 2.0), (-0.24, -0.24), (4.65, 4.25)):
        assert colour_at(drawing, point) == ink("wall")
    assert colour_at(drawing, (-0.3, 2.0)) == WHITE
    for y in (4.21, 4.29):
        assert colour_at(drawing, (3.0, y)) == floor_colour(small_house.room("living_room"))
    for y in (-0.03, -0.22):
        assert colour_at(drawing, (2.0, y)) == ink("glass")


def test_a_door_turns_about_its_first_end_into_the_room_that_it_names(small_house):
    for door in (opening for opening in small_house.openings if opening.kind == "door"):
        hinge, *arc = swept_floor(door, holes_of(find_reveals(small_house))[door])
        assert math.dist(hinge, door.segment[0]) < 0.13
        assert all(contains(small_house.room(door.swings_into).polygon, point) for point in arc[1:])


def test_a_thick_wall_is_solid_and_its_wide_door_sweeps_no_floor():
    rooms = Room("a", "bedroom", 0, corners((0, 0, 4, 4))), Room("b", "balcony", 0, corners((4.6, 0, 6, 4)))
    door = Opening("door", "door", ("a", "b"), ((4.3, 1), (4.3, 2.8)), 0, 2.05)
    house = House((Storey(0, 2.6),), rooms, (door,))
    drawing = full_sheet(house, 0.01)
    assert [colour_at(drawing, (4.4, y)) == ink("wall") for y in (0.5, 1.5, 3.5)] == [True, False, True]
    assert not swept_floor(door, holes_of(find_reveals(house))[door])


def test_labels_lie_in_their_rooms_and_off_the_furniture(small_house):
    texts = {mark.text: mark for mark in full_sheet(small_house, 0.01).marks if isinstance(mark, Text)}
    for room_id, name in room_labels(small_house).items():
        standing = [footprint(item) for item in small_house.items_in(room_id)
                    if item.support == "floor" and item.kind != "rug"]
        for point in (point for line in lettering(texts[name]) for point in line.points):
            assert contains(small_house.room(room_id).polygon, point)
            assert not any(contains(polygon, point) for polygon in standing)


def test_the_svg_gives_names_areas_and_outer_dimensions(small_house):
    assert {"Living room", "19.3 m²", "65.1 m²", "9.90 m", "7.70 m"} <= set(svg_texts(small_house))


def test_text_from_the_user_stays_text_in_svg():
    room = Room("a", "<script>&x", 0, corners((0, 0, 6, 4)))
    house = House((Storey(0, 2.6),), (room,), (), description='</title><a href="x">\x01\ud800')
    root = ElementTree.fromstring(plan_svg(house).encode())
    assert root.find(SVG + "title").text.startswith('</title><a href="x">')
    assert "<script>&x" in svg_texts(house)


def test_every_storey_is_drawn_apart(small_house):
    house = replace(small_house, storeys=(Storey(0, 2.6), Storey(2.9, 2.6)),
                    rooms=(*small_house.rooms, Room("up", "study", 1, corners((0, 0, 9.4, 7.2)))))
    texts = {mark.text: mark for mark in full_sheet(house, 0.01).marks if isinstance(mark, Text)}
    assert texts["Study"].centre[0] > 10 > texts["Storage"].centre[0]
    assert sum(text.startswith(("Ground floor", "First floor")) for text in texts) == 2


@pytest.mark.parametrize(("polygon", "top"), [
    (corners((0, 0, 1, 4)), ((0, 4), (1, 4))),
    (((0, 0), (1, 0), (1, 2), (3, 2), (3, 3), (0, 3)), ((3, 2), (3, 3))),
    (corners((0, 0, 2.1, 3)), ((1.1, 0), (2.1, 0))),
], ids=["straight", "L", "U"])
def test_stairs_have_treads_and_a_way_up_inside_the_well(polygon, top):
    *marks, arrow = stair_marks(Stair("a", "b", polygon, ((0, 0), (1, 0)), top), 2.85, 0.01)
    treads = [mark.points for mark in marks if len(mark.points) == 2 and mark.colour == ink("line")]
    assert 14 <= len(treads) <= 17
    assert all(contains(polygon, np.mean(tread, axis=0) - 1e-6) for tread in treads)
    assert arrow.points[0] == tuple(np.mean(top, axis=0))


def test_each_storey_shows_the_stair_that_leads_on_from_it():
    assert [text for text in svg_texts(stair_hall("U", 3)) if text in ("UP", "DOWN")] == ["UP", "UP", "DOWN"]


def test_the_floor_area_leaves_out_garages_and_outdoor_rooms():
    assert {"44.2 m²", "55.0 m²", "12.50 m"} <= set(svg_texts(villa(count=1)))


def test_only_the_front_door_has_an_arrow_and_it_stands_on_the_porch():
    (arrow,) = (mark for mark in full_sheet(villa(), 0.01).marks if mark.colour == ink("entry"))
    assert all(contains(villa().room("porch").polygon, point) for point in arrow.points)


def test_a_large_house_gets_a_larger_picture(small_house):
    large = House((Storey(0, 2.6),), (Room("hall", "hallway", 0, corners((0, 0, 45, 20))),), ())
    assert decode_png(contact_sheet_png([large])).shape[1] > 2 * decode_png(contact_sheet_png([small_house])).shape[1]


@pytest.mark.parametrize("kind", item_kinds().values(), ids=lambda kind: kind.name)
def test_a_symbol_stays_inside_its_item_at_every_size(kind):
    for form in ("", *kind.forms):
        for size in zip(kind.width, kind.depth, kind.height, strict=True):
            item = Item("i", kind.name, "r", (3, 2, 0), size, 90, "floor", form)
            left, front, right, back = bounds(footprint(item))
            for x, y in (point for mark in item_marks(item, WHITE, 0.01) for point in mark.points):
                assert left - 1e-9 <= x <= right + 1e-9 and front - 1e-9 <= y <= back + 1e-9


def test_every_room_type_has_a_colour_and_the_letters_of_its_name():
    for room_type in room_types().values():
        assert room_type.purpose in look()["floors"]
        assert set(room_type.label) - {" "} <= set(read_preset("drawing/font")["glyphs"])


def test_an_accented_letter_is_written_plain():
    assert text_width("Café", 1) == text_width("Cafe", 1) != text_width("Caf?", 1)


@settings(deadline=None, derandomize=True, max_examples=25)
@given(star_shapes(), st.sampled_from([0.02, 1, 1000]))
def test_any_simple_polygon_of_any_size_is_drawn(polygon, scale):
    room = Room("a", "bedroom", 0, tuple((x * scale, y * scale) for x, y in polygon))
    house = House((Storey(0, 2.6),), (room,), ())
    assert "Bedroom" in svg_texts(house)
    assert decode_png(plan_png(house, 200)).min() < 200


def test_a_png_has_the_width_asked_for_and_a_tint_for_each_room(small_house):
    pixels = decode_png(plan_png(small_house, 500))
    assert pixels.shape[1] == 500
    for room in small_house.rooms:
        assert (pixels == list(channels(floor_colour(room)))).all(axis=2).sum() > 1000


def test_a_contact_sheet_holds_every_house(small_house):
    one, five = ((decode_png(contact_sheet_png([small_house] * count)) == list(channels(ink("wall")))).all(axis=2).sum()
                 for count in (1, 5))
    assert five == pytest.approx(5 * one, rel=0.01)


def test_a_thumbnail_is_filled_by_the_plan_with_the_front_at_the_bottom(small_house):
    pixels = thumbnail(small_house, 128)
    assert (pixels.shape, pixels.dtype) == ((128, 128, 4), np.uint8)
    assert (pixels[64, :, :3] != list(channels(ink("card")))).any(axis=1).mean() > 0.9
    rows, _ = (pixels[:, :, :3] == list(channels(ink("entry")))).all(axis=2).nonzero()
    assert rows.min() > 100


def test_a_line_parts_houses_of_several_storeys_on_a_contact_sheet(small_house):
    def ruled(house):
        pixels = decode_png(contact_sheet_png([house] * 4))
        faint = (pixels == list(channels(ink("faint")))).all(axis=2)
        return faint[len(faint) // 2].all(), faint[:, faint.shape[1] // 2].all()

    assert (ruled(stair_hall("U", 3)), ruled(small_house)) == ((True, True), (False, False))


@pytest.mark.parametrize("length", [12, 17, 23, 31])
def test_a_label_keeps_off_the_walls_of_a_long_hallway(length):
    hallway = (0, 0), (length, 0), (length, 1.1), (1.1, 1.1), (1.1, length), (0, length)
    for row in label_marks("Hallway 2", "41.7 m²", hallway, [], 0.33, WHITE):
        assert all(contains(hallway, point) for stroke in lettering(row) for point in stroke.points)


def test_a_rooms_number_stays_beside_its_name():
    rows = label_marks("Bathroom 3", "5.5 m²", corners((0, 0, 1.8, 3)), [], 0.27, WHITE)
    assert [row.text for row in rows] == ["Bathroom 3", "5.5 m²"]
