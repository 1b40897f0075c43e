"""Sketches in Blender and on the command line."""

import json

import bpy
import pytest
from test_cli import status

import housewright

ops = bpy.ops.housewright
pytestmark = pytest.mark.usefixtures("addon")


def settings():
    return bpy.context.scene.housewright.sketch


def add(sentence):
    settings().sentence = sentence
    ops.sketch()
    bpy.context.view_layer.update()


def test_a_sentence_more_updates_the_same_objects_also_after_reopening(tmp_path):
    add("A box is on a table.")
    bpy.data.objects["Table"].name = "Mine"
    bpy.data.objects["Box"].active_material = bpy.data.materials.new("Gold")
    bpy.ops.wm.save_as_mainfile(filepath=str(tmp_path / "sketch.blend"))
    bpy.ops.wm.open_mainfile(filepath=str(tmp_path / "sketch.blend"))
    table, box = bpy.data.objects["Mine"], bpy.data.objects["Box"]
    add("The table is 1.2 m high. A sofa is behind the table.")
    assert table.dimensions.z == pytest.approx(1.2) == box.location.z and box.active_material.name == "Gold"
    assert bpy.data.objects["Scene"].hide_render and len(bpy.data.objects) == 5
    assert not settings().sentence and all(mesh.users for mesh in bpy.data.meshes)
    ops.drop_sketch_line(index=1)
    assert "Sofa" not in bpy.data.objects and box.location.z == pytest.approx(0.75)


def test_a_conflict_changes_nothing_and_keeps_the_sentence():
    add("A is left of B.")
    before = bpy.data.objects["A"].location.copy()
    with pytest.raises(RuntimeError, match="cannot all hold"):
        add("B is left of A.")
    assert bpy.data.objects["A"].location == before and settings().text.as_string() == "A is left of B.\n"
    assert settings().failed and settings().sentence == "B is left of A."


def test_it_follows_a_curve_in_a_scene_of_centimetres():
    bpy.context.scene.unit_settings.scale_length = 0.01
    bpy.ops.curve.primitive_bezier_circle_add(radius=800, location=(2000, 0, 100))
    settings().curve = bpy.context.object
    for sentence in ("8 pillars in a ring.", "The pillars are 2 m high."):
        add(sentence)
        for number in range(1, 9):
            pillar = bpy.data.objects[f"Pillar {number}"]
            assert (pillar.matrix_world.translation - settings().curve.location).length == pytest.approx(800, abs=2)
    assert pillar.dimensions.z == pytest.approx(200)


def test_furniture_can_be_its_model_with_its_back_to_its_wall():
    settings().models = True
    add("A sofa is against the left wall.")
    sofa = bpy.data.objects["Sofa"]
    assert len(sofa.data.polygons) > 100 and sofa.rotation_euler.z == pytest.approx(1.5708, abs=1e-3)
    assert sofa.dimensions[:] == pytest.approx((2.2, 0.92, 0.84), abs=1e-3)


def test_an_example_leaves_the_users_text_and_python_builds_one_too():
    add("A box.")
    mine = settings().text
    ops.sketch_example(example="Stonehenge")
    assert mine.as_string() == "A box.\n" and len(settings().built.objects) == 21
    assert len(housewright.build(housewright.sketch("3 crates")).objects) == 5


@pytest.mark.parametrize("name", ["s.json", "s.svg", "s.png", "s.glb", "s.blend", "folder/sketch.json"])
def test_the_command_writes_each_kind_of_file(tmp_path, name):
    (tmp_path / "text.txt").write_text("4 pillars in a ring, with a beam on each pair.\r\nA table.", encoding="utf-16")
    assert status("sketch", "--file", str(tmp_path / "text.txt"), "-o", str(tmp_path / name.split("/")[0])) == 0
    data = (tmp_path / name).read_bytes()
    assert len(json.loads(data)["boxes"]) == 9 if name.endswith("json") else len(data) > 1000
