"""The user's preset folder: what loads, what is skipped and why, and how files are written."""

import os
import re
import tomllib
import warnings
from dataclasses import replace
from pathlib import Path
from random import Random

import pytest
from own_presets import NOOK, mutated, toml
from plans import one_room

import housewright
from housewright.engine.errors import FileError, HousewrightWarning, PresetError
from housewright.engine.formats.drawing import plan_svg
from housewright.engine.furnish.choosing.scenes import shipped_scenes
from housewright.engine.furnish.templates import all_groups, templates_for
from housewright.engine.library import saving
from housewright.engine.library.file_rules import RULES
from housewright.engine.library.loading import fault_in
from housewright.engine.presets import library, read_preset, reload_presets, shipped_names, shipped_preset
from housewright.engine.rooms import room_type
from housewright.engine.shapes.assembly import assemble
from housewright.engine.shapes.styles import find_style, style_names

SEWING = '# In m².\n[sewing_room]\nlike = "study"\nlabel = "Nähstube"\narea = [7, 9.5, 14]\n'
COASTAL = ('summary = "Sea air"\n[roles]\nwood = "driftwood"\n'
           '[materials]\ndriftwood = { color = "#b3a896", texture = "grain" }\n')
PIANO_STUDY = {"types": ["study"], "worth": 50, "children": [{"use": "piano", "wall": "back", "vital": True}]}
EXAMPLE = {"type": "master_bedroom", "size": [4.0, 4.0],
           "items": [["bed", 2.0, 2.9, 1.6, 2.1, 0.0], ["piano", 2.0, 0.3, 1.5, 0.6, 180.0]]}


def child(fields):
    return f'[room.a]\ntypes = ["study"]\nchildren = [{{ {fields} }}]'


def nook(**changes):
    return toml({"arrangement": {**NOOK, "pieces": [{**NOOK["pieces"][0], **changes}, *NOOK["pieces"][1:]]}})


def test_every_shipped_file_meets_the_rule_for_the_users():
    names = [name + stem for name in RULES for stem in (shipped_names(name) if name.endswith("/") else [""])]
    assert {name: fault for name in names if (fault := fault_in(name, shipped_preset(name)))} == {}


def test_without_the_variable_there_is_no_folder_to_write_to():
    with pytest.raises(PresetError, match="HOUSEWRIGHT_PRESETS"):
        saving.save_template("Nook", ["study"], NOOK)


def test_an_own_room_type_and_style_can_be_asked_for_by_name(write_preset):
    write_preset("rooms.toml", SEWING)
    write_preset("styles/Coastal.TOML", COASTAL)
    (house,) = housewright.generate("A sewing room in coastal style.", variants=1)
    assert (house.style, house.notes) == ("coastal", ())
    assert "desk" in {item.kind for item in house.items_in("sewing_room")}
    assert "driftwood" in {material.name for material in assemble(replace(house, shell=False), True).materials.values()}
    assert housewright.explain("A house with a Nähstube.").understood != housewright.explain("A house.").understood


def test_an_own_file_changes_only_what_it_states(write_preset):
    write_preset("rooms.toml", "[kitchen]\nwindow = { sill = 1.2 }")
    write_preset("words.toml", '[room]\nkitchen = ["küche"]')
    write_preset("styles/modern.toml", '[details]\nlegs = "turned"')
    assert (room_type("kitchen").window.sill, room_type("kitchen").window.height) == (1.2, 1.1)
    assert {"küche", "kitchenette"} <= set(read_preset("words")["room"]["kitchen"])
    assert (find_style("").details.legs, find_style("").details.handles) == ("turned", "edge")


def test_an_own_kind_is_placed_and_built(write_preset):
    write_preset("items.toml", "[loom]\nwidth = [1, 1.2, 1.4]\ndepth = [0.6, 0.7, 0.8]\nheight = [1, 1.1, 1.2]")
    (house,) = housewright.generate("A study with a loom.", variants=1)
    assert [item.size for item in house.items if item.kind == "loom"] == [(1.2, 0.7, 1.1)]
    assert "loom" in {part.kind for part in assemble(house, True).parts}


def test_a_written_template_joins_the_shipped_ones_and_may_use_a_later_files_group(write_preset):
    before = len(templates_for("study"))
    room = {**PIANO_STUDY, "children": [{"use": "upright", "wall": "back", "vital": True}]}
    write_preset("templates/z.toml", '[group.upright]\nitem = "piano"\n[group.books]\nitem = "plant"')
    assert write_preset("templates/work.toml", toml({"room": {"music": room}})) == []
    assert len(templates_for("study")) == before + 1
    assert all_groups()["books"]["item"] == "bookshelf"
    assert "piano" in {item.kind for item in housewright.furnish(one_room("study", 4, 3.5)).items}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("end", ["\r\n", "\r"])
def test_a_preset_loads_however_it_was_saved(write_preset, encoding, end):
    assert write_preset("rooms.toml", SEWING.replace("\n", end).encode(encoding)) == []
    assert room_type("sewing_room").label == "Nähstube"


BROKEN = [
    ("rooms.toml", "[den]\narea = [1, 2", "end of document"),
    ("rooms.toml", "[den]\nlabel = “Den”", "line 2.*label.*curly quotes"),
    ("rooms.toml", bytes(64), "not text"),
    ("rooms.toml", '[den]\nlike = "study"\narea = "big"', "den.area must be a list"),
    ("rooms.toml", '[den]\nlike = "study"\narea = [9, 5, 12]', "den.area must run from the least"),
    ("rooms.toml", '[den]\nlike = "study"\nwidth = nan', "den.width must be a number from .* not nan"),
    ("rooms.toml", '[den]\nlike = "study"\nwidht = 3', 'den.widht is an unknown field .did you mean "width"'),
    ("rooms.toml", '[den]\nlabel = "Den"', "den.area is missing"),
    ("rooms.toml", '[a]\nlike = "b"\n[b]\nlike = "a"', "b.like leads in a circle: a, b, a"),
    ("rooms.toml", '[bedroom]\nexamples = "master_bedroom"', "examples leads in a circle"),
    ("rooms.toml", '[study]\nneeds = ["desk|throne"]', r'study.needs\[1\] names the unknown item kind "throne"'),
    ("items.toml", "[bed]\nwidth = [1, 2, 1e9]", r"bed.width\[3\] must be a number"),
    ("templates/a.toml", child('use = "sofaa", wall = "back"'), r'room.a.children\[1\].use .*did you mean "sofa"'),
    ("templates/a.toml", child('use = "sofa"'), r"room.a.children\[1\].wall is missing"),
    ("templates/a.toml", child('use = "sofa", wall = "back", vital = "yes"'), "vital must be true or false"),
    ("templates/a.toml", '[group.a]\nuse = "b"\n[group.b]\nuse = "a"', "group.a.use leads in a circle"),
    ("templates/a.toml", '[group.a]\nrow = [{ use = "a" }]', r"group.a.row\[1\].use leads in a circle"),
    ("templates/a.toml", '[group.a]\nitem = "bed"\nwidth = inf', "group.a.width must be a number"),
    ("templates/a.toml", '[group.a]\nfill = true\nrow = [{ use = "sofa_row" }]', r"row\[1\] must be one item"),
    ("templates/a.toml", toml({"group": {f"g{n}": {"row": [{"use": f"g{n + 1}" if n < 9 else "bed"}] * 9}
                                         for n in range(10)}}), "group.g0 has more than 120 parts"),
    ("templates/a.toml", nook(item="throne"), r"arrangement.pieces\[1\].item names the unknown"),
    ("templates/a.toml", nook(at=[40, 1, 0]), r"pieces\[1\].at lies outside the room"),
    ("templates/a.toml", nook(on=1), r"pieces\[1\].on must be the number of an earlier piece"),
    ("templates/a.toml", nook(size=[3, 3, 1]), r"pieces\[2\].at overlaps piece 1"),
    ("examples/a.toml", toml({"room": [{**EXAMPLE, "size": [0, 3]}]}), r"room\[1\].size\[1\] must be a number"),
    ("styles/a.toml", '[roles]\nwood = "cheese"', 'roles.wood names the unknown material or role "cheese"'),
    ("styles/a.toml", '[roles]\nwood = "aa"\naa = "bb"\nbb = "aa"', "roles.bb leads in a circle"),
    ("styles/modern.toml", '[designs]\nbed = "hammock"', "designs.bed names the unknown design"),
    ("styles/a.toml", '[materials]\nx = { color = "red" }', "materials.x.color must be a colour"),
    ("agents.toml", '[desk]\nseeks = [{ side = "top", use = "sofa_row" }]', r"desk.seeks\[1\].use must be one item"),
    ("house.toml", "storey_height = 260", "storey_height must be a number from 2.3 to 6"),
    ("house.toml", 'default_rooms = ["dungeon"]', r"default_rooms\[1\] names the unknown room type"),
    ("clutter.toml", "litter = -inf", "litter must be a number"),
    ("words.toml", '[room]\ndungeon = ["dungeon"]', "room.dungeon names the unknown room type"),
    ("room.toml", SEWING, 'did you mean "rooms"'),
    ("rooms.toml.txt", SEWING, 'must end in ".toml"'),
]


@pytest.mark.parametrize(("file", "content", "reason"), BROKEN, ids=[f"{n}-{case[0]}" for n, case in enumerate(BROKEN)])
def test_a_broken_preset_is_named_with_its_field_and_skipped(write_preset, preset_folder, file, content, reason):
    write_preset("styles/coastal.toml", COASTAL)
    (broken,) = write_preset(file, content)
    assert broken.path == preset_folder / file
    assert re.search(reason, broken.reason), broken.reason
    assert list(library().paths) == ["styles/coastal"]
    assert read_preset("rooms") is shipped_preset("rooms")
    assert style_names() == sorted([*shipped_names("styles"), "coastal"])


def test_python_warns_of_a_broken_preset_and_gives_the_same_house(tmp_path, monkeypatch):
    (usual,) = housewright.generate("A study.", variants=1)
    (tmp_path / "rooms.toml").write_text("[study]\nwidth = -1")
    monkeypatch.setenv("HOUSEWRIGHT_PRESETS", str(tmp_path))
    with pytest.warns(HousewrightWarning, match=r"rooms\.toml is skipped: study\.width"):
        assert housewright.generate("A study.", variants=1) == [usual]


def test_a_folder_that_is_a_file_is_reported(preset_folder):
    preset_folder.write_text("")
    assert "cannot be read" in reload_presets()[0].reason
    with pytest.raises(FileError, match="Cannot make the folder"):
        saving.save_template("Nook", ["study"], NOOK)


SAMPLES = {
    "rooms.toml": {"study": shipped_preset("rooms")["study"], **tomllib.loads(SEWING)},
    "items.toml": {kind: shipped_preset("items")[kind] for kind in ("desk", "chair")},
    "agents.toml": {kind: shipped_preset("agents")[kind] for kind in ("desk", "chair", "plant")},
    "templates/saved.toml": {"arrangement": NOOK},
    "templates/written.toml": {"room": {"music": PIANO_STUDY},
                               "group": {"piano": shipped_preset("templates/living")["group"]["conversation"]}},
    "examples/a.toml": {"room": [{**EXAMPLE, "type": "study"}]},
    "styles/modern.toml": tomllib.loads(COASTAL),
    "clutter.toml": shipped_preset("clutter"),
    "furnishing.toml": shipped_preset("furnishing"),
}


@pytest.mark.parametrize("file", SAMPLES)
def test_a_mutated_preset_is_skipped_or_works(write_preset, file):
    rng, table, skipped = Random(file), SAMPLES[file], 0
    for _ in range(15):
        broken = write_preset(file, toml(changed := mutated(table, rng)))
        table, skipped = table if broken else changed, skipped + len(broken)
    assert 0 < skipped < 15
    assert write_preset(file, toml(table)) == []
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", HousewrightWarning)  # Something may find no room.
        house = housewright.furnish(one_room("study", 4, 3.5))
    assert house.items
    assert plan_svg(house)
    assert assemble(replace(house, items=house.items[:3]), True).parts


@pytest.mark.parametrize(("name", "file"), [
    ("../../Up", "up.toml"), ('A "b" \\ c: d?', "a_b_c_d.toml"), ("CON", "con_.toml"), ("…", "unnamed.toml"),
    ("Угол 🛋", "угол.toml"), ("é" * 80, "é" * 50 + ".toml"), ("Bedrooms", "bedrooms.toml"),
])
def test_any_name_gives_a_safe_file_and_is_kept(preset_folder, name, file):
    path = saving.save_template(name, ["study"], {key: NOOK[key] for key in ("room", "pieces")})
    assert list(filter(Path.is_file, preset_folder.parent.rglob("*"))) == [preset_folder / "templates" / file]
    assert tomllib.loads(path.read_text("utf-8"))["arrangement"]["name"] == name


def test_no_file_is_overwritten_unasked(write_preset):
    table = {key: NOOK[key] for key in ("room", "pieces")}
    write_preset("templates/Nook.toml", "broken")
    first = saving.save_template("Nook", ["study"], table)
    with pytest.raises(PresetError, match="already"):
        saving.save_template(" nook", ["library"], table)
    assert (first.name, saving.save_template("Nook!", ["study"], table).name) == ("nook_2.toml", "nook_3.toml")
    assert saving.save_template("Nook", ["library"], table, overwrite=True) == first
    assert "library" in first.read_text()
    assert first.with_name("Nook.toml").read_text() == "broken"


def test_a_failed_write_leaves_the_old_template_whole(preset_folder, monkeypatch):
    def fail(*_):
        raise OSError(28, "No space left on device")

    path = saving.save_template("Nook", ["study"], NOOK)
    before = path.read_bytes()
    monkeypatch.setattr(os, "replace", fail)
    with pytest.raises(FileError, match="no space"):
        saving.save_template("Nook", ["library"], {**NOOK, "types": ["library"]}, overwrite=True)
    assert {found: found.read_bytes() for found in path.parent.iterdir()} == {path: before}


def test_removing_sets_a_listed_file_aside_and_no_other(preset_folder):
    (other := preset_folder.parent / "other.toml").write_text("")
    for _ in range(2):
        saving.save_template("Nook", ["study"], NOOK)
        saving.remove("templates/nook.toml")
    for file in ("../other.toml", str(other), "templates", ""):
        with pytest.raises(PresetError, match="no preset"):
            saving.remove(file)
    assert sorted(path.name for path in preset_folder.rglob("*.*")) == ["nook.toml.removed", "nook.toml.removed2"]
    assert not library().paths


def test_an_example_joins_those_that_its_type_borrows_and_enters_the_graph(preset_folder):
    before = shipped_scenes().of("master_bedroom")
    saving.save_example("Mine", EXAMPLE)
    after = shipped_scenes().of("master_bedroom")
    assert len(after.examples) == len(before.examples) + 1
    assert "piano" not in before.graph
    assert after.graph["piano"]["bed"] == pytest.approx(1 / 3, abs=0.03)
    assert "piano" not in shipped_scenes().of("bedroom").graph
    with pytest.raises(PresetError, match=r"already, as mine\.toml"):
        saving.save_example("Again", EXAMPLE)
