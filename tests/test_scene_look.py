"""Textures, lights, styles, daylight and cameras in a real Blender."""

import json
import struct
import subprocess
import sys
from dataclasses import replace

import bpy
import pytest
from bpy_extras.object_utils import world_to_camera_view
from mathutils import Vector

from housewright.cli import main
from housewright.engine.geometry import contains
from housewright.scene import stored
from housewright.scene.build import build_house
from housewright.scene.tags import house_root

ops = bpy.ops.housewright


@pytest.fixture
def settings(addon, quick_generator):
    ops.generate()
    return bpy.context.scene.housewright


def part(name, house=None):
    objects = (house or bpy.context.scene.housewright.house).all_objects
    return next((obj for obj in objects if obj.get("housewright_part") == name), None)


def poses(house):
    bpy.context.view_layer.update()
    return {obj: obj.matrix_world.copy() for obj in house.all_objects if obj.get("housewright_id")}


def census():
    return {name: len(getattr(bpy.data, name)) for name in ("objects", "meshes", "materials", "images", "lights")}


def in_picture(point):
    x, y, z = world_to_camera_view(bpy.context.scene, bpy.context.scene.camera, point)
    return 0 < x < 1 and 0 < y < 1 and z > 0


def test_textures_are_packed_and_come_back_with_the_file(blank_scene, small_house, tmp_path):
    build_house(replace(small_house, style="rustic"))
    bpy.ops.wm.save_as_mainfile(filepath=str(tmp_path / "house.blend"))
    bpy.ops.wm.open_mainfile(filepath=str(tmp_path / "house.blend"))
    assert len(bpy.data.images) > 10
    assert all(image.packed_file and min(image.size) >= 32 for image in bpy.data.images)
    assert bpy.data.images["Rubble Normal"].colorspace_settings.is_data


def test_gltf_keeps_textures_at_their_scale_and_the_lights(blank_scene, small_house, tmp_path):
    build_house(replace(small_house, style="rustic"))
    bpy.ops.wm.save_as_mainfile(filepath=str(tmp_path / "house.blend"))
    # In a process of its own, which skips Python's teardown: bpy 4.2 crashes there after any glTF export.
    script = ("import bpy, os; bpy.ops.wm.open_mainfile(filepath=os.path.abspath('house.blend')); "
              "bpy.ops.export_scene.gltf(filepath=os.path.abspath('house.glb'), export_lights=True); os._exit(0)")
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, check=True, capture_output=True)
    data = (tmp_path / "house.glb").read_bytes()
    document = json.loads(data[20:20 + struct.unpack_from("<I", data, 12)[0]])
    stone = next(material for material in document["materials"] if material["name"] == "Fieldstone")
    for use in (stone["pbrMetallicRoughness"]["baseColorTexture"], stone["normalTexture"]):
        assert use["extensions"]["KHR_texture_transform"]["scale"] == pytest.approx([1 / 3, 1 / 3])
    assert len(document["extensions"]["KHR_lights_punctual"]["lights"]) == 1 + len(small_house.rooms)


def test_a_picture_shows_the_whole_of_its_image(blank_scene, small_house):
    mesh = part("item/painting", build_house(small_house)).data
    face = max((face for face in mesh.polygons if face.normal.y < -0.99), key=lambda face: face.area)
    corners = {(mesh.vertices[mesh.loops[index].vertex_index].co.x > 0,
                mesh.vertices[mesh.loops[index].vertex_index].co.z > 0.3): mesh.uv_layers[0].data[index].uv[:]
               for index in face.loop_indices}
    assert all(uv == pytest.approx(tuple(map(float, corner))) for corner, uv in corners.items())


def test_a_lamp_carries_its_light_and_a_dark_room_gets_a_stronger_one(blank_scene, small_house):
    pale, dark = (build_house(replace(small_house, style=style)) for style in ("scandinavian", "industrial"))
    light = part("light/table_lamp", pale)
    assert light.parent == part("item/table_lamp", pale)
    assert 0.2 < light.location.z < 0.42
    assert not part("light/ceiling_lamp", pale).hide_render
    assert part("light/ceiling_lamp", dark).data.energy > 1.3 * part("light/ceiling_lamp", pale).data.energy


def test_a_room_without_a_lamp_still_has_a_light_inside_it(blank_scene, small_house):
    house = build_house(small_house)
    for room in small_house.rooms[1:]:
        x, y, z = part(f"light/{room.id}", house).location
        assert contains(room.polygon, (x + 4.7, y + 3.6))
        assert 1.5 < z < 2.6
    assert part("light/living_room", house) is None


def test_a_mesh_lists_its_surfaces_in_the_scenes_units(blank_scene, small_house):
    blank_scene.unit_settings.scale_length = 0.01
    top = part("item/nightstand", build_house(small_house)).data["housewright_surfaces"][-1]
    assert list(top) == pytest.approx([-22.5, -18, 22.5, 19, 52], abs=1.5)


def test_another_style_moves_nothing_and_keeps_the_users_changes(settings):
    part("item/sofa").location.x += 0.5
    part("item/bed").name = "Mine"
    part("item/chair").data = own = bpy.data.meshes.new("Own")
    bpy.data.objects.remove(part("item/plant"))
    before, count, triangles = poses(settings.house), census(), len(part("item/bed").data.polygons)
    settings.look.style = "rustic"
    assert poses(settings.house) == before
    assert len(bpy.data.objects["Mine"].data.polygons) != triangles
    assert (part("item/chair").data, part("item/plant")) == (own, None)
    assert part("beams/living_room").hide_render
    assert part("beams/living_room").parent == house_root(settings.house)
    settings.look.style = "modern"
    assert part("beams/living_room") is None
    assert all(census()[name] <= count[name] for name in count)
    assert all(block.users for block in (*bpy.data.meshes, *bpy.data.lights, *bpy.data.images))


def test_style_and_detail_hold_for_other_variants_and_new_houses(settings):
    normal = len(part("item/sofa").data.polygons)
    settings.look.style, settings.look.detail = "industrial", "LOW"
    for step in (lambda: ops.show(index=1), ops.generate):
        step()
        assert "Brick Red" in part("walls/0").data.materials
        assert len(part("item/sofa").data.polygons) < normal / 3


def test_the_stored_houses_say_the_style_that_they_are_built_in(settings):
    ops.rate(index=1, rating="LIKE")
    for step in (lambda: setattr(settings.look, "style", "rustic"), ops.generate):
        ratings = stored.load(bpy.context.scene).ratings
        step()
        stored.forget()
        session = stored.load(bpy.context.scene)
        assert {house.style for house in session.variants} == {session.to_dict()["style"]} == {"rustic"}
    assert ratings[1] == 1


def test_daylight_comes_and_goes_and_the_users_world_returns(settings):
    scene = bpy.context.scene
    scene.world = bpy.data.worlds.new("Mine")
    before = census()
    settings.look.daylight = settings.look.daylight = True
    assert scene.world.name == "Daylight"
    assert [light.type for light in bpy.data.lights].count("SUN") == 1
    settings.look.daylight = False
    assert ([world.name for world in bpy.data.worlds], scene.world.name, census()) == (["Mine"], "Mine", before)


def test_the_cutaway_camera_sees_the_whole_house_wherever_it_stands(settings):
    root = house_root(settings.house)
    root.location, root.rotation_euler.z = (40, -7, 3), 2.0
    ops.add_camera()
    bpy.context.view_layer.update()
    shown = [obj for obj in settings.house.all_objects if obj.type == "MESH" and not obj.hide_render]
    assert all(in_picture(obj.matrix_world @ vertex.co) for obj in shown
               for vertex in obj.data.vertices[:][::40])
    assert settings.cutaway
    assert settings.look.daylight


@pytest.mark.parametrize(("room", "subject"), [("living_room", "sofa"), ("bedroom", "bed"), ("kitchen", "stove"),
                                               ("storage", "shelf")])
def test_a_room_camera_stands_in_the_room_and_sees_its_main_piece(settings, small_house, room, subject):
    root = house_root(settings.house)
    root.location, root.rotation_euler.z = (40, -7, 3), 2.0
    ops.add_camera(room=room)
    bpy.context.view_layer.update()
    assert in_picture(part(f"item/{subject}").matrix_world @ Vector((0, 0, 0.9)))
    eye = root.matrix_world.inverted() @ bpy.context.scene.camera.location + Vector((4.7, 3.6, 0))
    assert contains(small_house.room(room).polygon, eye[:2])
    assert not part(f"ceiling/{room}").hide_render


def test_a_camera_is_used_again_and_follows_the_house_until_the_user_moves_it(settings):
    ops.add_camera(room="bedroom")
    ops.add_camera(room="bedroom")
    (camera,) = (obj for obj in bpy.data.objects if obj.type == "CAMERA")
    first = camera.location.copy()
    house_root(settings.house).location.x += 10
    ops.show(index=1)
    assert camera.location.x - first.x == pytest.approx(10, abs=3.5)
    camera.location = first
    ops.show(index=2)
    ops.add_camera(room="bedroom")
    assert camera.location == first
    assert bpy.context.scene.camera != camera


def test_a_camera_leaves_the_users_light_and_colour_management_alone(settings):
    scene = bpy.context.scene
    scene.collection.objects.link(bpy.data.objects.new("Mine", bpy.data.lights.new("Mine", "SUN")))
    ops.add_camera()
    assert (settings.look.daylight, scene.view_settings.view_transform) == (False, "AgX")


def test_an_unknown_room_is_refused_with_the_known_ones(settings):
    with pytest.raises(RuntimeError, match=r"attic.*bathroom, bedroom"):
        ops.add_camera(room="attic")
    assert not bpy.data.cameras


@pytest.fixture
def document(small_house, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "house.json").write_text(json.dumps(small_house.to_dict()))
    return ["render", "--house", "house.json", "--size", "16x12", "--samples", "4"]


@pytest.mark.parametrize("view", [[], ["--full-walls", "--storey", "0"],
                                  ["--room", "living_room", "--style", "industrial", "--night"]])
def test_the_command_renders_a_picture_that_is_neither_black_nor_white(document, tmp_path, view):
    assert main([*document, *view, "-o", "shot#1.png"]) == 0
    image = bpy.data.images.load(str(tmp_path / "shot#1.png"))
    assert image.size[:] == (16, 12)
    assert 0.25 < sum(image.pixels[:][1::4]) / (16 * 12) < 0.85


@pytest.mark.parametrize(("extra", "cause"), [
    (["-o", "shot.gif"], ".png or .jpg"), (["-o", "nowhere/shot.png"], "does not exist"),
    (["--storey", "4", "-o", "shot.png"], "no storey 4"),
    (["--room", "attic", "-o", "shot.png"], "living_room"), (["--style", "baroque", "-o", "shot.png"], "rustic")])
def test_the_command_refuses_bad_input_and_writes_nothing(document, tmp_path, capsys, extra, cause):
    assert main([*document, *extra]) == 2
    assert cause in capsys.readouterr().err
    assert [path.name for path in tmp_path.iterdir()] == ["house.json"]


def test_the_camera_follows_a_house_onto_its_outline(settings):
    bpy.ops.housewright.add_camera()
    bpy.ops.mesh.primitive_plane_add(size=11, location=(90, 0, 0))
    bpy.ops.housewright.use_outline()
    bpy.ops.housewright.generate()
    assert in_picture(house_root(settings.house).matrix_world.translation)
