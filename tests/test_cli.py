import json
import subprocess
import sys
from dataclasses import replace

import pytest

import housewright
from housewright.cli import generate, main, output
from housewright.engine.progress import Progress


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def asked(monkeypatch, small_house):
    """Puts a quick generator in the real one's place, and lists the texts that it is given."""
    texts = []

    def steps(text, seed, variants, style, furnishing):
        texts.append(text)
        yield Progress(0.5, "Working")
        return [replace(small_house, seed=index, notes=("A moat was left out.",)) for index in range(variants)]

    monkeypatch.setattr(generate, "generate_steps", steps)
    return texts


def status(*arguments):
    try:
        return main(arguments)
    except SystemExit as stop:
        return stop.code


def only_line(capsys):
    printed = capsys.readouterr()
    assert printed.out == ""
    (line,) = printed.err.splitlines()
    return line


def test_the_program_writes_the_house_that_the_api_ranks_first(tmp_path):
    command = ["generate", "A one-bedroom flat.", "--seed", "3", "--variants", "2", "-o", "flat.json"]
    subprocess.run([sys.executable, "-m", "housewright", *command], check=True)
    best = housewright.generate("A one-bedroom flat.", seed=3, variants=2)[0]
    assert json.loads((tmp_path / "flat.json").read_text()) == best.to_dict()


@pytest.mark.parametrize(("name", "start"), [("a.json", b"{"), ("a.svg", b"<svg"), ("plän.PNG", b"\x89PNG")])
def test_the_ending_chooses_the_format(asked, tmp_path, name, start):
    assert status("generate", "-o", name) == 0
    assert [path.name for path in tmp_path.iterdir()] == [name]
    assert (tmp_path / name).read_bytes().startswith(start)


@pytest.mark.parametrize("folder", ["houses", "new/deep", "v1.2/"])
def test_a_folder_gets_every_variant_and_a_contact_sheet(asked, tmp_path, folder):
    assert status("generate", "--variants", "2", "-o", folder) == 0
    names = sorted(path.name for path in (tmp_path / folder).iterdir())
    assert names == ["contact-sheet.png", "variant-01.json", "variant-02.json"]
    assert housewright.load(tmp_path / folder / "variant-02.json").seed == 1


def test_a_note_is_printed_once_on_standard_error(asked, capsys):
    status("generate", "-o", "a.json")
    assert capsys.readouterr().err == "housewright: note: A moat was left out.\n"


def test_what_was_understood_and_ignored_is_listed_once_unless_quiet(capsys):
    text = "A one-bedroom flat with a xyzzy."
    understood, ignored = housewright.explain(text)
    assert "bedroom" in " ".join(understood).lower() and "xyzzy" in " ".join(ignored)
    assert status("generate", text, "--variants", "2", "-o", "flats") == 0
    assert capsys.readouterr().err.splitlines() == [*(f"housewright: understood: {line}" for line in understood),
                                                    *(f"housewright: note: {line}" for line in ignored)]
    assert status("generate", text, "--variants", "1", "--quiet", "-o", "flats") == 0
    assert capsys.readouterr().err == ""


@pytest.mark.parametrize("text", [None, "xyzzy plugh"])
def test_explain_refuses_what_generate_would(text):
    with pytest.raises(housewright.HousewrightError):
        housewright.explain(text)


@pytest.fixture
def differing_notes(monkeypatch, small_house):
    def steps(*arguments):
        yield Progress(0.5, "Working")
        return [replace(small_house, notes=("All.", *own)) for own in ((), ("No piano.",), ("No piano.", "No rug."))]

    monkeypatch.setattr(generate, "generate_steps", steps)
    monkeypatch.setattr("housewright.engine.generate.generate_steps", steps)


@pytest.mark.parametrize(("out", "notes"), [
    ("houses", ["All.", "variants 2, 3: No piano.", "variant 3: No rug."]), ("best.json", ["All."])])
def test_a_note_names_the_written_variants_that_it_is_true_of(differing_notes, capsys, out, notes):
    status("generate", "--quiet", "-o", out)
    assert capsys.readouterr().err.splitlines() == [f"housewright: note: {note}" for note in notes]


def test_the_api_warns_once_of_each_distinct_note(differing_notes):
    with pytest.warns(housewright.HousewrightWarning) as caught:
        housewright.generate()
    assert [str(warning.message) for warning in caught] == ["All.", "No piano.", "No rug."]


@pytest.mark.parametrize(("out", "file"), [("a.svg", "a.svg"), ("a.png", "a.png"), ("all", "all/contact-sheet.png")])
def test_units_change_every_drawing(asked, tmp_path, out, file):
    drawn = []
    for units in ([], ["--units", "metric"], ["--units", "imperial"]):
        assert status("generate", "--variants", "1", *units, "-o", out) == 0
        drawn.append((tmp_path / file).read_bytes())
    assert drawn[0] == drawn[1] != drawn[2]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_description_file_is_read_however_it_was_saved(asked, tmp_path, encoding):
    (tmp_path / "wish.txt").write_bytes("A café.\r\nNo study.".encode(encoding))
    assert status("generate", "--file", "wish.txt", "-o", "a.json") == 0
    assert asked == ["A café.\nNo study."]


def test_an_empty_description_file_is_pointed_out(asked, tmp_path, capsys):
    (tmp_path / "wish.txt").touch()
    assert status("generate", "--file", "wish.txt", "-o", "a.json") == 0
    assert "wish.txt is empty" in capsys.readouterr().err


@pytest.mark.parametrize(("arguments", "cause"), [
    (["-o", "nowhere/a.json"], "nowhere does not exist"),
    (["-o", "old.txt/a.json"], "old.txt is not a folder"),
    (["-o", "old.txt/houses"], "old.txt is not a folder"),
    (["-o", "taken.json"], "it is a folder"),
    (["-o", "a.docx"], ".docx is not one of"),
    (["-o", "a" * 300 + ".json"], "too long"),
    (["-o", ""], "empty"),
    (["--file", "missing.txt", "-o", "a.json"], "missing.txt"),
    (["old.txt", "-o", "a.json"], "--file"),
    (["A flat", "--file", "old.txt", "-o", "a.json"], "not allowed with"),
    (["--units", "cubits", "-o", "a.svg"], "imperial"),
    (["--seed", "x", "-o", "a.json"], "--seed"),
    ([], "-o"),
])
def test_bad_arguments_are_refused_before_any_work(asked, tmp_path, capsys, arguments, cause):
    (tmp_path / "old.txt").write_text("old")
    (tmp_path / "taken.json").mkdir()
    assert status("generate", *arguments) == 2
    assert cause in only_line(capsys)
    assert asked == []
    assert sorted(path.name for path in tmp_path.iterdir()) == ["old.txt", "taken.json"]


@pytest.mark.parametrize("arguments", [
    ["xyzzy plugh"],
    ["The kitchen is left of the study. The study is left of the kitchen."],
    ["--variants", "0"],
    ["--style", "baroque"],
])
def test_what_the_engine_refuses_leaves_files_as_they_were(tmp_path, capsys, arguments):
    (tmp_path / "a.json").write_text("old")
    for out in ("a.json", "houses"):
        assert status("generate", *arguments, "-o", out) == 2
        assert only_line(capsys).startswith("housewright: error: ")
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"a.json": "old"}


def test_a_full_disk_leaves_the_old_file_whole(asked, tmp_path, capsys, monkeypatch):
    def write_half(house, path, units):
        path.write_text("{")
        raise OSError(28, "No space left on device")

    monkeypatch.setitem(output.WRITERS, ".json", write_half)
    (tmp_path / "a.json").write_text("old")
    assert status("generate", "-o", "a.json") == 2
    assert "no space left" in only_line(capsys)
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"a.json": "old"}


def test_a_folder_is_written_wholly_or_not_at_all(asked, tmp_path):
    (tmp_path / "variant-01.json").write_text("old")
    (tmp_path / "contact-sheet.png").mkdir()
    assert status("generate", "--variants", "2", "-o", ".") == 2
    assert (tmp_path / "variant-01.json").read_text() == "old"
    assert len(list(tmp_path.iterdir())) == 2


def test_a_blend_without_bpy_says_how_to_get_it(asked, capsys, monkeypatch):
    monkeypatch.setitem(sys.modules, "bpy", None)
    assert status("generate", "-o", "a.blend") == 2
    assert "pip install bpy" in only_line(capsys)
    assert asked == []


def test_a_blend_opens_on_the_whole_cutaway(asked, tmp_path, small_house):
    import bpy
    from bpy_extras.object_utils import world_to_camera_view

    from housewright.scene.cutaway import is_cutaway
    from housewright.scene.tags import houses

    assert status("generate", "--units", "imperial", "-o", "a.blend") == 0
    assert [path.name for path in tmp_path.iterdir()] == ["a.blend"]
    bpy.ops.wm.open_mainfile(filepath=str(tmp_path / "a.blend"))
    scene = bpy.context.scene
    (house,) = houses(scene)
    assert is_cutaway(house) and scene.unit_settings.system == "IMPERIAL"
    assert {obj.get("housewright_id") for obj in scene.objects} >= {item.id for item in small_house.items}
    shown = [obj for obj in house.all_objects if obj.type == "MESH" and not obj.hide_render]
    seen = [world_to_camera_view(scene, scene.camera, obj.matrix_world @ vertex.co)
            for obj in shown for vertex in obj.data.vertices]
    assert all(0 < x < 1 and 0 < y < 1 for x, y, _ in seen)
    assert max(y for _, y, _ in seen) - min(y for _, y, _ in seen) > 0.85
    view = next(area for area in bpy.data.screens["Layout"].areas if area.type == "VIEW_3D").spaces[0].region_3d
    assert view.view_rotation.dot(scene.camera.rotation_euler.to_quaternion()) == pytest.approx(1)


def test_an_empty_sketch_is_not_said_to_stand_for_a_house(tmp_path, capsys):
    (empty := tmp_path / "empty.txt").touch()
    assert main(["sketch", "--file", str(empty), "-o", str(tmp_path / "sketch.json")]) == 2
    assert "any house" not in capsys.readouterr().err
