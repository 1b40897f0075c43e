"""Save as Template, Add Room to Examples and the list of the user's presets, on real bpy."""

import math
import tomllib
from types import SimpleNamespace

import bpy
import pytest
from mathutils import Matrix
from test_sidebar import Layout

from housewright.engine.furnish.choosing.scenes import shipped_scenes
from housewright.engine.furnish.saved.arrangement import arrangements_for
from housewright.engine.presets import library
from housewright.panels.library import HOUSEWRIGHT_PT_library
from housewright.scene.tags import house_root, own_objects

pytestmark = pytest.mark.usefixtures("addon", "preset_folder", "quick_generator")
ops = bpy.ops.housewright


def settings():
    return bpy.context.scene.housewright


def generate():
    settings().look.detail = "LOW"
    bpy.ops.ed.undo_push()
    ops.generate("EXEC_DEFAULT", True)
    return {obj.get("housewright_id", obj["housewright_part"]): obj for obj in own_objects(settings().house)}


def select(*objects):
    bpy.context.view_layer.update()
    for obj in bpy.context.scene.objects:
        obj.select_set(obj in objects)
    bpy.context.view_layer.objects.active = objects[0]


def cube(name, size, location=(0, 0, 0), kind=None, parent=None):
    """With its origin in its middle."""
    bpy.ops.mesh.primitive_cube_add(size=1, location=location)
    obj = bpy.context.object
    obj.name, obj.scale, obj.parent = name, size, parent
    if kind:
        obj["housewright_kind"] = kind
    return obj


def saved(folder, name="templates/mine"):
    return tomllib.loads((folder / f"{name}.toml").read_text("utf-8"))


def poses(folder):
    return {piece["item"]: pytest.approx([*piece["at"], *piece["size"], piece.get("angle", 0)], abs=2e-3)
            for piece in saved(folder)["arrangement"]["pieces"]}


def panel(draw=HOUSEWRIGHT_PT_library.draw):
    region, calls = SimpleNamespace(width=560, view2d=SimpleNamespace(region_to_view=lambda x, y: (x, y))), []
    draw(SimpleNamespace(layout=Layout(calls)), SimpleNamespace(
        region=region, preferences=SimpleNamespace(system=SimpleNamespace(ui_scale=1.0)), scene=bpy.context.scene,
        active_object=bpy.context.active_object, selected_objects=bpy.context.selected_objects))
    return " ".join(filter(None, (getattr(call, "text", "") or getattr(call, "file", "") for call in calls)))


@pytest.mark.parametrize("case", ["plain", "centimetres", "imperial", "edit mode", "moved", "duplicated"])
def test_moved_copied_and_own_pieces_are_saved_where_they_stand(preset_folder, case):
    units, scale = bpy.context.scene.unit_settings, 100 if case == "centimetres" else 1
    units.scale_length, units.system = 1 / scale, "IMPERIAL" if case == "imperial" else "METRIC"
    parts = generate()
    root = house_root(settings().house)
    if case == "duplicated":
        copies = {obj: obj.copy() for obj in parts.values()}
        for obj, copy in copies.items():
            bpy.context.scene.collection.objects.link(copy)
            copy.parent, copy.matrix_parent_inverse = copies.get(obj.parent), obj.matrix_parent_inverse
        parts, root = {key: copies[obj] for key, obj in parts.items()}, copies[root]
    if case in ("moved", "duplicated"):
        root.location, root.rotation_euler.z, root.name, settings().house.name = (30, 5, 2), 0.6, "Mine", "Villa"
    parts["coffee_table"].location.x += 0.2 * scale
    parts["coffee_table"].rotation_euler.z += math.radians(10)
    plant = parts["plant"].copy()
    bpy.context.scene.collection.objects.link(plant)
    plant.location.y -= 0.5 * scale
    pouffe = cube("Pouffe", (0.5 * scale, 0.6 * scale, 0.4 * scale))
    bpy.context.view_layer.update()
    pouffe.matrix_world = root.matrix_world @ Matrix.Translation((-2.7 * scale, -3.1 * scale, 0.2 * scale)) \
        @ pouffe.matrix_world
    select(pouffe)
    ops.set_kind(kind="ottoman")
    select(pouffe, parts["sofa"], parts["coffee_table"], parts["painting"], parts["tv_stand"], plant)
    if case == "edit mode":
        bpy.ops.object.mode_set(mode="EDIT")
    assert ops.save_template(name="Mine", vital="sofa, Pouffe") == {"FINISHED"}
    assert poses(preset_folder) == {
        "sofa": [0.46, 1.8, 0, 2.2, 0.92, 0.84, 90], "coffee_table": [1.9, 1.8, 0, 1.1, 0.58, 0.4, 100],
        "plant": [0.35, 3.3, 0, 0.5, 0.5, 1.2, 0], "ottoman": [2.0, 0.5, 0, 0.5, 0.6, 0.4, 0],
        "painting": [0.0175, 1.8, 1.3, 0.8, 0.035, 0.6, 90], "tv_stand": [4.4, 1.8, 0, 1.6, 0.4, 0.48, 270],
        "tv": [4.42, 1.8, 0.48, 1.2, 0.22, 0.76, 270]}
    (mine,) = arrangements_for("living_room")
    assert {item.kind for item in mine.items if item.id in mine.vital} == {"sofa", "ottoman"}
    ops.add_example(name="Mine")
    (room,) = saved(preset_folder, "examples/mine")["room"]
    assert (room["type"], room["size"]) == ("living_room", [4.6, 4.2])
    assert sorted(item[0] for item in room["items"]) == [
        "coffee_table", "ottoman", "painting", "plant", "plant", "rug", "sofa", "tv", "tv_stand"]


def test_own_objects_alone_make_a_template_with_the_wall_behind_the_bed(preset_folder):
    bed = bpy.data.objects.new("My Bed", None)
    bpy.context.scene.collection.objects.link(bed)
    bed.location, bed.rotation_euler.z, bed["housewright_kind"] = (10, 10, 3), math.pi / 2, "Bed"
    frame = cube("Frame", (1.4, 2.0, 0.5), (0, 0, 0.25), parent=bed)
    cube("Head", (1.4, 0.1, 1.0), (0, 1.05, 0.5), parent=bed)
    stand = cube("Stand", (0.4, 0.4, 0.5), (9.1, 11, 3.25), "nightstand")
    stand.rotation_euler.z = math.pi / 2
    select(bed, frame, stand, cube("Lamp", (0.2, 0.2, 0.4), (9.1, 11, 3.72), "table_lamp"))
    ops.save_template(name="Mine", types="Guest Room, bedroom")
    table = saved(preset_folder)["arrangement"]
    assert table["types"] == ["guest_room", "bedroom"]
    pieces = {piece["item"]: piece for piece in table["pieces"]}
    assert (pieces["bed"]["size"], pieces["bed"]["vital"]) == ([1.4, 2.1, 1.0], True)
    assert table["room"][2][1] - pieces["bed"]["at"][1] == pytest.approx(1.05, abs=0.03)
    assert pieces["nightstand"]["at"][0] - pieces["bed"]["at"][0] == pytest.approx(1.0, abs=1e-3)
    lamp = pieces["table_lamp"]
    assert (lamp["at"][2], table["pieces"][lamp["on"] - 1]["item"]) == (0.5, "nightstand")


def test_what_overlaps_or_floats_is_left_out_and_named(preset_folder, capfd):
    parts = generate()
    parts["plant"].location = parts["sofa"].location
    select(parts["sofa"], parts["plant"], parts["vase"], parts["bed"], cube("Thing", (1, 1, 1)))
    ops.save_template(name="Mine", vital="sofa")
    assert list(poses(preset_folder)) in (["sofa"], ["bed"])
    assert "Thing is left out: it has no kind" in "".join(capfd.readouterr())


@pytest.mark.parametrize(("kind", "size", "options", "cause"), [
    ("sofaa", 1, {}, 'Cube has the unknown kind "sofaa" .did you mean "sofa"'),
    ("sofa", 200, {}, "Cube measures 200 m"),
    ("painting", 1, {}, "stands on the floor"), ("sofa", 1, {"types": ""}, "Choose the room types"),
    ("sofa", 1, {"types": "dungeon"}, 'unknown room type "dungeon"'), ("sofa", 1, {"name": " "}, "Give it a name"),
    ("sofa", 1, {"vital": "bed"}, '"bed" is to be vital'), (None, 1, {}, "Select some furniture"),
])
def test_a_bad_request_names_its_cause_and_writes_nothing(preset_folder, kind, size, options, cause):
    select(cube("Cube", (size,) * 3, kind=kind))
    with pytest.raises(RuntimeError, match=cause):
        ops.save_template(**{"name": "Mine", "types": "study", **options})
    assert not list(preset_folder.rglob("*.toml"))


def test_presets_outlast_undo_and_reopening_and_a_kind_can_be_undone(preset_folder, tmp_path):
    parts = generate()
    bpy.data.objects.remove(parts["wardrobe"])
    select(cube("Piano", (1.4, 0.6, 1.2), (3.5, -0.2, 0.6)))
    bpy.ops.ed.undo_push()
    ops.set_kind("EXEC_DEFAULT", True, kind="piano")
    ops.add_example()
    ops.save_template(name="Mine")
    bpy.ops.wm.save_as_mainfile(filepath=str(tmp_path / "a.blend"))
    bpy.ops.ed.undo()
    assert "housewright_kind" not in bpy.data.objects["Piano"]
    bpy.ops.wm.open_mainfile(filepath=str(tmp_path / "a.blend"))
    (example,) = shipped_scenes().of("bedroom").own
    assert set(example.counts) == {"bed", "nightstand", "table_lamp", "piano"}
    assert all(text in panel() for text in ("Kind: Piano", "Mine", "Bedroom: 1 piece", "Bedroom: 4 pieces"))
    with pytest.raises(RuntimeError, match="among your examples already"):
        ops.add_example()
    with pytest.raises(RuntimeError, match="tick Replace"):
        ops.save_template(name="Mine")
    ops.remove_preset(file="templates/mine.toml")
    assert not arrangements_for("bedroom")
    assert "Mine" not in panel()


def test_reloading_brings_a_style_and_shows_what_is_broken_while_all_still_works(preset_folder):
    assert not panel(HOUSEWRIGHT_PT_library.draw_header_preset)
    (preset_folder / "styles").mkdir(parents=True)
    (preset_folder / "styles" / "plain.toml").write_text('summary = "Mine"')
    (preset_folder / "rooms.toml").write_text("[study]\nwidth = inf")
    ops.reload_presets()
    assert "1 skipped" in panel(HOUSEWRIGHT_PT_library.draw_header_preset)
    assert "Skipped rooms.toml rooms.toml study.width must be a number" in panel()
    settings().look.style = "plain"
    assert generate()
    ops.remove_preset(file="styles/plain.toml")
    ops.remove_preset(file="rooms.toml")
    assert not library().broken
    assert ops.show(index=1) == ops.generate() == {"FINISHED"}
