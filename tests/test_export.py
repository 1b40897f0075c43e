"""Exports, each read back by Blender's own importer."""

import hashlib
import json
import math
import shutil
import struct
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import bpy
import numpy as np
import pytest
import shapely
from mathutils import Vector
from test_cli import status

import housewright
from housewright.engine.shapes.styles import style_names
from housewright.scene.build import build_house
from housewright.scene.tags import ITEM_ID, PART, house_root

FORMATS = ["glb", "fbx", "usdc"]
VALIDATOR = Path(__file__).parents[1] / ".validator" / "node_modules" / "gltf-validator"
ops = bpy.ops.housewright


def reimport(path):
    bpy.ops.wm.read_homefile(use_empty=True, use_factory_startup=True)
    # The older FBX importer fails on any light in Blender 5.0, which has a new one.
    fbx = bpy.ops.wm.fbx_import if bpy.app.version >= (5, 0) else bpy.ops.import_scene.fbx
    importers = {".glb": bpy.ops.import_scene.gltf, ".fbx": fbx, ".usdc": bpy.ops.wm.usd_import}
    importers[path.suffix](filepath=str(path))
    bpy.context.view_layer.update()


def of_type(name):
    return [obj for obj in bpy.context.scene.objects if obj.type == name]


def item(item_id):
    return next(obj for obj in bpy.context.scene.objects if obj.get(ITEM_ID) == item_id)


def points(obj):
    own = np.empty((len(obj.data.vertices), 3), dtype=np.float32)
    obj.data.vertices.foreach_get("co", own.ravel())
    matrix = np.array(obj.matrix_world)
    return own @ matrix[:3, :3].T + matrix[:3, 3]


def bounds(*objects):
    bpy.context.view_layer.update()
    every = np.vstack([points(obj) for obj in objects or of_type("MESH")])
    return np.array([every.min(axis=0), every.max(axis=0)])


def triangles():
    return sum(len(obj.data.loops) - 2 * len(obj.data.polygons) for obj in of_type("MESH"))


def plain(name):
    """USD allows only these letters."""
    return "".join(letter if letter.isalnum() else "_" for letter in name)


def owner(obj):
    """USD cannot nest meshes, so one that carries others comes back as the child of an empty."""
    return obj if "housewright_category" in obj or PART in obj else obj.parent


def base_colour(material):
    """A colour, or a digest of the pixels of its texture."""
    socket = next(node for node in material.node_tree.nodes if node.type == "BSDF_PRINCIPLED").inputs["Base Color"]
    if not socket.links:
        return tuple(round(channel, 4) for channel in socket.default_value[:3])
    image = socket.links[0].from_node.image
    pixels = np.empty(len(image.pixels), dtype=np.float32)
    image.pixels.foreach_get(pixels)
    assert len(pixels), image.name
    return hashlib.sha1(pixels.reshape(-1, 4)[:, :3].tobytes()).hexdigest()


def looks():
    """By the name of each mesh object."""
    used = {plain(owner(obj).name): {obj.material_slots[face.material_index].material for face in obj.data.polygons}
            for obj in of_type("MESH")}
    colours = {material: base_colour(material) for material in set().union(*used.values())}
    return {name: {plain(each.name): colours[each] for each in materials} for name, materials in used.items()}


def document(path):
    data = path.read_bytes()
    return json.loads(data[20:20 + struct.unpack_from("<I", data, 12)[0]])


def everything():
    """All that an export could disturb."""
    shelves = ("objects", "meshes", "materials", "images", "lights", "collections", "scenes")
    layer = bpy.context.view_layer
    layer.update()
    # Blender 4.2 counts one user of an image too many after any copy of its material, until the file is reopened.
    uncounted = "images" if bpy.app.version < (4, 5) else ""
    return ({shelf: [(block.name, block.session_uid, shelf == uncounted or block.users)
                     for block in getattr(bpy.data, shelf)] for shelf in shelves},
            [(obj.parent, obj.matrix_world.copy(), obj.hide_get(), obj.hide_render, obj.select_get(), obj.mode)
             for obj in bpy.context.scene.objects],
            [[layer.name for layer in mesh.uv_layers] for mesh in bpy.data.meshes],
            [len(material.node_tree.nodes) for material in bpy.data.materials],
            bpy.context.scene, layer.objects.active, dict(bpy.context.scene.items()).keys())


@pytest.fixture
def built(blank_scene, small_house):
    return build_house(replace(small_house, roof="gable"), location=(3, 4, 0), low_detail=True)


@pytest.mark.parametrize("ending", FORMATS)
class TestEachFormat:
    def test_it_comes_back_with_its_objects_bounds_and_colours(self, built, tmp_path, ending):
        boxes, colours, count = {plain(obj.name): bounds(obj) for obj in of_type("MESH")}, looks(), triangles()
        lights = sorted(obj.matrix_world.translation.to_tuple(3) for obj in of_type("LIGHT"))
        (first := tmp_path / "first").mkdir()
        housewright.export(built, first / f"house.{ending}")
        reimport(first.rename(tmp_path / "moved") / f"house.{ending}")
        assert {plain(owner(obj).name) for obj in of_type("MESH")} == set(boxes) and "Roof" in boxes
        assert all(np.allclose(bounds(obj), boxes[plain(owner(obj).name)], atol=1e-3) for obj in of_type("MESH"))
        assert looks() == colours
        assert any(isinstance(colour, str) for each in colours.values() for colour in each.values())
        assert triangles() == count
        back = sorted(obj.matrix_world.translation.to_tuple(3) for obj in of_type("LIGHT"))
        assert np.allclose(back, lights, atol=2e-3) and len(lights) > 2

    def test_rooms_items_and_hinges_travel(self, built, tmp_path, ending):
        leaf = next(obj for obj in built.all_objects if obj.get(PART) == "leaf/bedroom_door/0")
        bpy.context.view_layer.update()
        name, hinge = plain(leaf.name), leaf.matrix_world.translation.copy()
        housewright.export(built, tmp_path / f"house.{ending}")
        reimport(tmp_path / f"house.{ending}")
        leaf = next(obj for obj in bpy.data.objects if plain(obj.name) == name)
        assert (leaf.matrix_world.translation - hinge).length < 1e-3 and leaf.parent["housewright_category"] == "frame"
        vase = item("vase")
        assert (vase["housewright_kind"], vase["housewright_room_type"]) == ("vase", "living_room")
        assert vase.parent == item("coffee_table") and vase.parent.parent["housewright_room_type"] == "living_room"
        assert not [obj for obj in bpy.data.objects if PART in obj]

    def test_a_scene_in_centimetres_gives_metres(self, blank_scene, small_house, tmp_path, ending):
        blank_scene.unit_settings.scale_length = 0.01
        built = build_house(small_house, location=(500, 0, 0), low_detail=True)
        before = bounds()
        housewright.export(built, tmp_path / f"house.{ending}")
        reimport(tmp_path / f"house.{ending}")
        assert np.allclose(bounds(), before / 100, atol=1e-3)

    def test_the_scene_is_left_as_it_was(self, addon, small_house, tmp_path, ending):
        build_house(small_house, low_detail=True, low_walls=True)
        item("sofa").select_set(True)
        bpy.context.view_layer.objects.active = item("sofa")
        bpy.ops.object.mode_set(mode="EDIT")
        before = everything()
        ops.export_house(filepath=str(tmp_path / "house"), format=ending.upper(), engine="UNITY", merge=True,
                         lightmap_uv=True)
        assert everything() == before
        assert {path.name for path in tmp_path.iterdir()} - {"textures"} == {f"house.{ending}"}

    def test_the_command_line_writes_it(self, small_house, tmp_path, ending):
        (tmp_path / "plan.json").write_text(json.dumps(small_house.to_dict()))
        assert status("furnish", str(tmp_path / "plan.json"), "--engine", "Unreal", "--low-detail",
                      "-o", str(tmp_path / f"house.{ending}")) == 0
        reimport(tmp_path / f"house.{ending}")
        assert bpy.data.objects["UCX_Sofa_01"].parent == item("sofa")


@pytest.mark.skipif(not (shutil.which("node") and VALIDATOR.exists()), reason="make test installs the validator")
def test_the_khronos_validator_finds_no_error_in_any_style(blank_scene, small_house, tmp_path):
    options = [{}, {"engine": "godot"}, {"merge": True}, {"lightmap_uv": True, "engine": "unity"}, {"engine": "unreal"}]
    for style, chosen in zip(style_names(), options, strict=True):
        housewright.export(replace(small_house, style=style, roof="hip"), tmp_path / f"{style}.glb",
                           low_detail=bool(chosen), **chosen)
    script = """const reports = process.argv.slice(2).map(
        path => require(process.argv[1]).validateBytes(new Uint8Array(require('fs').readFileSync(path))));
        Promise.all(reports).then(all => console.log(JSON.stringify(all.map(report => report.issues.numErrors))))"""
    said = subprocess.run(["node", "-e", script, VALIDATOR, *tmp_path.iterdir()], capture_output=True, check=True)
    assert json.loads(said.stdout) == [0] * 5


def test_a_texture_lies_as_it_did(built, tmp_path):
    def spread(obj):
        uvs = np.array([obj.data.uv_layers[0].uv[corner].vector for face in obj.data.polygons
                        for corner in face.loop_indices if face.material_index == 0])
        mapping = next((node for node in obj.data.materials[0].node_tree.nodes if node.type == "MAPPING"), None)
        if mapping:
            turn, scale = mapping.inputs["Rotation"].default_value, mapping.inputs["Scale"].default_value
            uvs = uvs * scale[:2] @ np.array(turn.to_matrix())[:2, :2].T
        return [*uvs.min(axis=0), *uvs.max(axis=0)]

    before = spread(bpy.data.objects["Bathroom Floor"])
    housewright.export(built, tmp_path / "house.glb")
    assert "KHR_texture_transform" not in document(tmp_path / "house.glb")["extensionsUsed"]
    reimport(tmp_path / "house.glb")
    assert spread(bpy.data.objects["Bathroom Floor"]) == pytest.approx(before, abs=1e-3)


def test_the_users_work_in_the_house_goes_along(built, tmp_path):
    bpy.ops.mesh.primitive_cube_add(size=1, location=(3, 4, 20))
    cube = bpy.context.object
    cube.name, cube["weight"], cube.parent = "Crate", 5, house_root(built)
    cube.modifiers.new("Twice", "ARRAY")
    kit = bpy.data.collections.new("Kit")
    kit.objects.link(bpy.data.objects.new("Part", cube.data))
    built.objects.link(stand := bpy.data.objects.new("Stand", None))
    stand.instance_type, stand.instance_collection, stand.location = "COLLECTION", kit, (0, 0, 30)
    bpy.ops.mesh.primitive_cube_add(location=(0, 0, 50))
    item("plant").hide_render = True
    housewright.export(built, tmp_path / "house.glb")
    reimport(tmp_path / "house.glb")
    assert np.allclose(np.ptp(bounds(bpy.data.objects["Crate"]), axis=0), (2, 1, 1))
    assert bpy.data.objects["Crate"]["weight"] == 5 and bpy.data.objects["Part"].parent.name == "Stand"
    assert bounds()[1, 2] == pytest.approx(30.5) and "Plant" not in bpy.data.objects


def test_low_walls_go_out_whole_and_a_house_can_go_to_the_origin(addon, small_house, tmp_path):
    root = house_root(build_house(small_house, location=(0, 0, 0), low_detail=True, low_walls=True))
    before = bounds(bpy.data.objects["Walls"])
    root.location, root.rotation_euler.z = (40, 2, 3), 1.0
    ops.export_house(filepath=str(tmp_path / "house.glb"), at_origin=True)
    reimport(tmp_path / "house.glb")
    assert np.allclose(bounds(bpy.data.objects["Walls"]), before, atol=1e-3) and "Low Walls" not in bpy.data.objects


def test_merging_leaves_one_mesh_and_the_doors_in_a_room(built, small_house, tmp_path):
    item("sofa").scale.x = -1
    box, count, colours = bounds(), triangles(), {name for each in looks().values() for name in each}
    place = item("vase").matrix_world.translation.copy()
    housewright.export(built, tmp_path / "house.glb", merge=True)
    reimport(tmp_path / "house.glb")
    for room in small_house.rooms:
        categories = [obj["housewright_category"] for obj in of_type("MESH") if obj.get("housewright_room") == room.id]
        assert [category for category in categories if category != "leaf"] == ["merged"]
    assert np.allclose(bounds(), box, atol=1e-3) and triangles() == count
    assert {name for each in looks().values() for name in each} == colours
    assert item("vase").type == "EMPTY" and (item("vase").matrix_world.translation - place).length < 1e-3


@pytest.mark.parametrize("merge", [False, True])
def test_lightmap_faces_lie_apart_within_the_map(built, tmp_path, merge):
    housewright.export(built, tmp_path / "house.glb", lightmap_uv=True, merge=merge)
    reimport(tmp_path / "house.glb")
    for mesh in bpy.data.meshes:
        uvs = np.array([each.vector for each in mesh.uv_layers[1].uv])
        faces = shapely.polygons(uvs.reshape(-1, 3, 2))
        faces = faces[shapely.area(faces) > 1e-10]
        assert uvs.min() >= 0 and uvs.max() <= 1 and shapely.area(faces).sum() > 0.005, mesh.name
        assert shapely.union_all(faces).area == pytest.approx(shapely.area(faces).sum(), rel=0.01), mesh.name


class TestEngines:
    def test_godot_gets_convex_furniture_and_a_concave_shell(self, built, tmp_path):
        housewright.export(built, tmp_path / "house.glb", "godot")
        content = document(tmp_path / "house.glb")
        names = {node["name"] for node in content["nodes"]}
        assert {"Sofa_01-convcolonly", "Walls-colonly", "Bedroom_Door_01-convcolonly"} <= names
        assert not [name for name in names if name.startswith(("Rug_", "Vase_", "Skirting-")) or "." in name]
        lights = content["extensions"]["KHR_lights_punctual"]["lights"]
        assert all(0.01 < light["intensity"] < 10 and light["range"] == 8 for light in lights)

    def test_unity_gets_its_colliders_hidden(self, built, tmp_path):
        housewright.export(built, tmp_path / "house.fbx", "unity")
        reimport(tmp_path / "house.fbx")
        assert {obj.name for obj in bpy.data.objects if obj.hide_viewport} \
            == {obj.name for obj in bpy.data.objects if obj.name.endswith("Collider")} > {"Walls_Collider"}

    @pytest.mark.parametrize("merge", [False, True])
    def test_each_of_unreals_hulls_is_convex_and_names_its_mesh(self, built, tmp_path, merge):
        sofa = bounds(item("sofa"))
        housewright.export(built, tmp_path / "house.fbx", "unreal", merge)
        reimport(tmp_path / "house.fbx")
        hulls = [obj for obj in of_type("MESH") if obj.name.startswith("UCX_")]
        for hull in hulls:
            assert hull.name[4:].rpartition("_")[0] == hull.parent.name and hull.parent.type == "MESH"
            assert all((vertex.co - face.center).dot(face.normal) < 1e-3
                       for face in hull.data.polygons for vertex in hull.data.vertices), hull.name
        assert any(np.allclose(bounds(hull), sofa, atol=1e-3) for hull in hulls) and len(hulls) < 150

    def test_a_turned_and_stretched_item_keeps_its_shape_around_it(self, built, tmp_path):
        table = item("coffee_table")
        table.scale, item("vase").rotation_euler.z = (2, 1, 1), math.radians(30)
        bpy.context.view_layer.update()
        box, place = bounds(table), item("vase").matrix_world @ Vector()
        housewright.export(built, tmp_path / "house.glb", "godot")
        reimport(tmp_path / "house.glb")
        assert np.allclose(bounds(bpy.data.objects["Coffee_Table_01-convcolonly"]), box, atol=1e-3)
        assert (item("vase").matrix_world.translation - place).length < 1e-3


class TestRefusals:
    @pytest.mark.parametrize(("name", "engine", "said"), [
        ("house.obj", None, "must end in"), ("no/house.glb", None, "does not exist"), ("house.glb", "quake", "godot")])
    def test_the_cause_is_named_and_nothing_is_left(self, blank_scene, small_house, tmp_path, name, engine, said):
        before = everything()
        with pytest.raises(housewright.HousewrightError, match=said):
            housewright.export(small_house, tmp_path / name, engine, low_detail=True)
        assert everything() == before and not list(tmp_path.iterdir())

    def test_a_failing_exporter_leaves_the_old_file_and_the_names(self, built, tmp_path, monkeypatch):
        def fail(*_, **__):
            raise RuntimeError("Error: no space left")

        monkeypatch.setattr("housewright.scene.export.exporters._run", fail)
        (tmp_path / "house.glb").write_text("old")
        before = everything()
        with pytest.raises(housewright.HousewrightError, match="no space left"):
            housewright.export(built, tmp_path / "house.glb")
        assert everything() == before and (tmp_path / "house.glb").read_text() == "old"

    def test_with_no_house_the_button_says_so(self, addon, tmp_path):
        with pytest.raises(RuntimeError, match="no house to export"):
            ops.export_house(filepath=str(tmp_path / "house.glb"))

    def test_an_export_option_is_refused_for_a_drawing(self, tmp_path, capsys):
        assert status("generate", "--merge", "-o", str(tmp_path / "plan.svg")) == 2
        assert "--merge is only for .glb" in capsys.readouterr().err


@pytest.mark.parametrize("ending", ["glb", "usdc"])
def test_a_batch_gives_the_same_files_with_one_job_and_two(tmp_path, ending):
    for jobs in "12":
        assert status("batch", "A bathroom.", "--count", "3", "--jobs", jobs, "--format", ending, "--engine", "godot",
                      "--low-detail", "-q", "-o", str(tmp_path / jobs)) == 0
    one, two = ({path.name: path.read_bytes() for path in (tmp_path / jobs).rglob("*.*")} for jobs in "12")
    others = [name for name in one if one[name] != two[name]]
    # Blender writes the objects of a USD file in no fixed order.
    assert one.keys() == two.keys() and not [name for name in others if ending == "glb" or name.endswith(".png")]
    reimport(tmp_path / "2" / f"house-0000002.{ending}")
    assert bpy.data.images and all(image.size[0] for image in bpy.data.images)


def test_the_program_ends_well_after_an_export(tmp_path):
    done = subprocess.run([sys.executable, "-m", "housewright", "sketch", "A box.", "-o", str(tmp_path / "box.glb")],
                          capture_output=True, text=True)
    assert done.returncode == 0 and "Wrote 1 box" in done.stdout
