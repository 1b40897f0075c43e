"""Files however they were saved, and text from the user wherever it ends up."""

import codecs
import json
import shutil
from dataclasses import replace
from xml.etree import ElementTree

import pytest

import housewright
from housewright.cli import main
from housewright.engine import presets
from housewright.engine.formats.document import to_json
from housewright.engine.formats.drawing import plan_png, plan_svg
from housewright.engine.formats.files import MOST_BYTES, read_description_file, write_bytes

WISH = "A “café” flat of 60\xa0m².\n\nNo study."
ENCODINGS = [("utf-8", b""), ("utf-8", codecs.BOM_UTF8), ("utf-8", 2 * codecs.BOM_UTF8), ("cp1252", b""),
             ("utf-16-le", b""), ("utf-16-le", codecs.BOM_UTF16_LE), ("utf-16-be", b""),
             ("utf-16-be", codecs.BOM_UTF16_BE)]
ODD = {"markup": '</text><script>alert("x")</script>]]>&amp;<!--', "controls": "a\0b\x1b[2J\n\x07\u202ec",
       "slashes": "../../etc\\passwd", "long": "é" * 3000}


@pytest.fixture(params=ENCODINGS, ids=lambda pair: f"{pair[0]}+{len(pair[1])}")
def save(request):
    """Saves a text with each kind of line end in turn."""
    encoding, mark = request.param

    def each(path, text):
        for end in ("\n", "\r\n", "\r", "\r\r\n"):
            path.write_bytes(mark + text.replace("\n", end).encode(encoding))
            yield path

    return each


@pytest.fixture
def read_own_preset(tmp_path, monkeypatch):
    monkeypatch.setattr(presets, "FOLDER", tmp_path)
    return lambda: presets.shipped_preset.__wrapped__("own")


@pytest.fixture(params=ODD.values(), ids=ODD)
def odd_house(request, small_house):
    """The same odd text as a room's id and type, an item's id and kind, a door's id, the description and a note."""
    text = to_json(replace(small_house, description="bedroom", notes=("bedroom",)))
    for name in ("bedroom", "nightstand", "bedroom_door"):
        text = text.replace(f'"{name}"', json.dumps(request.param + name))
    return housewright.load(json.loads(text))


def test_a_description_is_the_same_however_it_was_saved(save, tmp_path):
    assert {read_description_file(path) for path in save(tmp_path / "wish.txt", WISH + "\n")} == {WISH}


def test_a_plan_is_the_same_however_it_was_saved(save, tmp_path, small_house):
    house = replace(small_house, description=WISH)
    text = json.dumps(house.to_dict(), ensure_ascii=False, indent=1)
    assert {housewright.load(path) for path in save(tmp_path / "plan.json", text)} == {house}


def test_a_preset_is_the_same_however_it_was_saved(save, tmp_path, read_own_preset):
    for _ in save(tmp_path / "own.toml", '# In m².\nname = "Café"\n'):
        assert read_own_preset() == {"name": "Café"}


def test_a_text_block_that_was_opened_from_a_file_is_read_as_it_was_saved(save, tmp_path, blank_scene):
    import bpy

    from housewright.scene.text_block import read_block

    for path in save(tmp_path / "wish.txt", WISH):
        block = bpy.data.texts.load(str(path))
        assert read_block(block) == WISH
    block.from_string("A flat.")
    assert read_block(block) == "A flat."


@pytest.mark.parametrize(("data", "text"), [
    ("Мой новый дом\nA flat.".encode("utf-16-le"), "Мой новый дом\nA flat."),
    ("60 m², ".encode() + "a café".encode("cp1252"), "60 m², a café"),
    ("4\xd7\xa03 m²".encode("cp1252"), "4\xd7\xa03 m²"),
    (b"\x1b[1;32mA flat.\x1b[0m", "A flat."),
    ("A cafe\u0301.\u2028No study.\x85No garage.\x1a".encode(), "A café.\nNo study.\nNo garage."),
])
def test_rarer_ways_to_save_a_description(tmp_path, data, text):
    (tmp_path / "wish.txt").write_bytes(data)
    assert read_description_file(tmp_path / "wish.txt") == text


@pytest.mark.parametrize(("data", "cause"), [
    (rb"{\rtf1\ansi A flat.}", "rich text"), (b"%PDF-1.7 A flat", "PDF"), (b"PK\x03\x04\0\0", "word processor"),
    (bytes(range(256)), "not text"), (bytes(64), "not text"),
    (b"A flat. " * 2**18, "larger than 1 MB"),
], ids=["rtf", "pdf", "docx", "binary", "zeros", "huge"])
def test_a_file_that_is_no_description_is_refused_with_the_cause(tmp_path, data, cause):
    (tmp_path / "wish.txt").write_bytes(data)
    with pytest.raises(housewright.HousewrightError, match=cause):
        read_description_file(tmp_path / "wish.txt")


def test_a_huge_plan_is_refused_unread(tmp_path):
    with open(tmp_path / "plan.json", "wb") as file:
        file.truncate(MOST_BYTES + 1)
    with pytest.raises(housewright.HousewrightError, match="larger than 64 MB"):
        housewright.load(tmp_path / "plan.json")


@pytest.mark.parametrize(("line", "cause"), [("b = “x”", "curly quotes"), ("b\xa0= 2", "no-break space")])
def test_a_preset_that_a_word_processor_spoilt_says_how(tmp_path, read_own_preset, line, cause):
    (tmp_path / "own.toml").write_text(f"a = 1\n{line}\n", "utf-8")
    with pytest.raises(housewright.HousewrightError, match=f"own.toml.*line 2.*{cause}"):
        read_own_preset()


def test_hidden_files_are_no_presets(tmp_path, read_own_preset):
    (tmp_path / "own.toml").touch()
    shutil.copy(tmp_path / "own.toml", tmp_path / "._own.toml")
    assert presets.preset_names("") == ["own"]


def test_a_file_may_have_the_longest_name(tmp_path):
    write_bytes(path := tmp_path / ("a" * 250 + ".json"), b"{}")
    assert list(tmp_path.iterdir()) == [path]


def test_odd_text_stays_text_in_a_drawing(odd_house):
    root = ElementTree.fromstring(plan_svg(odd_house).encode())
    assert {node.tag.partition("}")[2] for node in root.iter()} == {"svg", "title", "rect", "path", "text"}
    assert root[0].text.endswith("bedroom") and root[0].text.isprintable()
    assert plan_png(odd_house, 200).startswith(b"\x89PNG")


def test_odd_text_makes_plain_names_and_every_item_keeps_its_own_id(odd_house, blank_scene):
    import bpy

    from housewright.scene.cameras import add_camera

    add_camera(blank_scene, housewright.build(odd_house), odd_house.rooms[3].id)
    for block in (*bpy.data.objects, *bpy.data.collections, *bpy.data.meshes, *bpy.data.lights):
        assert block.name.isprintable() and not set(block.name) & set("/\\") and len(block.name.encode()) <= 63
    ids = {obj["housewright_id"] for obj in bpy.data.objects if "housewright_id" in obj}
    assert ids == {item.id for item in odd_house.items}


def test_half_a_surrogate_pair_is_refused_in_an_id_and_replaced_in_a_title(small_house, blank_scene):
    broken = replace(small_house, items=(replace(small_house.items[0], kind="rug\ud800"),))
    for use in (lambda: housewright.load(broken.to_dict()), lambda: housewright.build(broken)):
        with pytest.raises(housewright.HousewrightError, match=r"rug\\ud800.*not text"):
            use()
    assert "<title>A\ufffd</title>" in plan_svg(replace(small_house, description="A\ud800"))


def test_odd_text_reaches_neither_file_names_nor_the_terminal(odd_house, tmp_path, capsys):
    rooms = tuple(replace(room, type="storage") for room in odd_house.rooms)
    (tmp_path / "plan.json").write_text(to_json(replace(odd_house, rooms=rooms, items=())))
    assert main(["furnish", str(tmp_path / "plan.json"), "-o", str(tmp_path / "out")]) == 0
    note = capsys.readouterr().err.split("\n")[0]
    assert note.isprintable() and note.endswith("bedroom")
    assert {path.name for path in tmp_path.rglob("*")} == {"plan.json", "out", "contact-sheet.png", "variant-01.json"}
