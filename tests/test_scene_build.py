"""Building a house in a real Blender, opening it, and taking it away again."""

import math
from dataclasses import replace

import bpy
import numpy as np
import pytest
from mathutils import Vector

from housewright.engine.errors import PresetError
from housewright.engine.geometry import corners
from housewright.engine.items import item_kinds
from housewright.engine.model import House, Item, Room, Storey
from housewright.scene import build
from housewright.scene.build import build_house
from housewright.scene.cutaway import is_cutaway, set_cutaway
from housewright.scene.remove import remove_house
from housewright.scene.tags import house_root

pytestmark = pytest.mark.usefixtures("blank_scene")

CENTRE = Vector((4.7, 3.6, 0))  # Of `small_house`.


def census():
    return {name: sorted(block.name for block in getattr(bpy.data, name))
            for name in ("objects", "meshes", "materials", "collections", "images", "lights")}


def items(collection):
    return {obj["housewright_id"]: obj for obj in collection.all_objects if "housewright_id" in obj}


def hidden(collection):
    assert all(obj.hide_render != obj.visible_get() for obj in collection.all_objects)
    return {obj.name for obj in collection.all_objects if obj.hide_render}


def world(obj):
    bpy.context.view_layer.update()
    return np.array(obj.matrix_world)


def users_cube(collection):
    obj = bpy.data.objects.new("Mine", bpy.data.meshes.new("Mine"))
    collection.objects.link(obj)
    return obj


def test_items_stand_where_the_document_says_around_the_cursor(blank_scene, small_house):
    blank_scene.cursor.location = 10, -5, 2
    built = items(build_house(small_house))
    assert set(built) == {item.id for item in small_house.items}
    for item in small_house.items:
        matrix = world(built[item.id])
        assert matrix[:3, 3] == pytest.approx(Vector(item.position) - CENTRE + Vector((10, -5, 2)), abs=1e-4)
        assert matrix[:2, 0] == pytest.approx([f(math.radians(item.angle)) for f in (math.cos, math.sin)], abs=1e-5)
        assert tuple(built[item.id].dimensions) == pytest.approx(item.size, abs=1e-4)


def test_a_house_is_one_collection_of_rooms_under_one_root(blank_scene, small_house):
    collection = build_house(small_house, name="Cottage")
    root, built = house_root(collection), items(collection)
    assert list(blank_scene.collection.children) == [collection]
    assert [child["housewright_room"] for child in collection.children] == [room.id for room in small_house.rooms]
    assert {root, *root.children_recursive} == set(collection.all_objects)
    assert built["tv"].parent == built["tv_stand"]
    assert (root.name, built["tv_stand"].name, built["tv"].users_collection[0].name) == ("Cottage", "TV Stand",
                                                                                         "Living Room")


def test_every_kind_becomes_a_valid_mesh_with_uvs_and_materials(small_house):
    every = tuple(Item(f"{name}{form}", name, "kitchen", (0, 0, 0), (kind.width.usual, kind.depth.usual,
                                                                     kind.height.usual), 0, "floor", form)
                  for name, kind in item_kinds().items() for form in ("", *kind.forms))
    build_house(replace(small_house, items=every))
    for mesh in bpy.data.meshes:
        assert not mesh.validate(), mesh.name
        assert {face.material_index for face in mesh.polygons} == set(range(len(mesh.materials))), mesh.name
        assert any(corner.uv.length for corner in mesh.uv_layers.active.data), mesh.name
    for material in bpy.data.materials:
        colour = material.node_tree.nodes["Principled BSDF"].inputs["Base Color"].default_value
        assert material.diffuse_color[:3] == pytest.approx(colour[:3])


def test_cushions_are_smooth_and_walls_are_flat(small_house):
    build_house(small_house)
    sofa = bpy.data.meshes["Sofa"]
    assert all(face.use_smooth for face in sofa.polygons if "Wool" in sofa.materials[face.material_index].name)
    assert any("Wool" in material.name for material in sofa.materials)
    assert not any(face.use_smooth for face in bpy.data.meshes["Walls"].polygons)


def test_equal_items_share_a_mesh_and_houses_share_materials(small_house):
    chair = next(item for item in small_house.items if item.kind == "chair")
    house = replace(small_house, items=(chair, replace(chair, id="twin", room="bedroom", angle=45)))
    first = items(build_house(house))
    assert first["chair"].data == first["twin"].data
    first["chair"].data.materials[0].name = "Renamed"
    materials = census()["materials"]
    build_house(house)
    assert census()["materials"] == materials


def test_a_scene_in_centimetres_gets_a_house_of_the_true_size(blank_scene, small_house):
    blank_scene.unit_settings.scale_length = 0.01
    tv = items(build_house(small_house))["tv"]
    assert world(tv)[:3, 3] == pytest.approx((-28, -180, 48), abs=1e-2)
    assert (tv.dimensions.x, tv.matrix_world.to_scale().x) == pytest.approx((120, 1))


def test_a_house_can_be_built_in_a_scene_that_is_not_shown(blank_scene, small_house):
    other = bpy.data.scenes.new("Other")
    build_house(small_house, other)
    assert not blank_scene.objects
    assert other.objects["Roof"].hide_get(view_layer=other.view_layers[0])


def test_building_and_removing_leave_the_user_in_edit_mode(small_house):
    bpy.ops.mesh.primitive_cube_add()
    bpy.ops.object.mode_set(mode="EDIT")
    before = census()
    remove_house(build_house(small_house))
    assert (bpy.context.mode, census()) == ("EDIT_MESH", before)


def test_a_house_can_be_removed_while_one_of_its_meshes_is_being_edited(small_house):
    before, collection = census(), build_house(small_house)
    bpy.context.view_layer.objects.active = items(collection)["sofa"]
    bpy.ops.object.mode_set(mode="EDIT")
    remove_house(collection)
    bpy.context.view_layer.update()
    assert census() == before


def test_a_failure_midway_leaves_the_file_as_it_was(small_house, monkeypatch):
    build_house(replace(small_house, seed=1))
    before, fill = census(), build.fill_mesh

    def run_out(target, *rest):
        if target.name.startswith("Bed"):
            raise MemoryError
        fill(target, *rest)

    monkeypatch.setattr(build, "fill_mesh", run_out)
    with pytest.raises(MemoryError):
        build_house(small_house)
    with pytest.raises(PresetError):
        build_house(replace(small_house, style="baroque"))
    assert census() == before


def test_the_cutaway_hides_only_what_is_overhead_and_can_be_switched_off(small_house):
    collection = build_house(small_house)
    assert is_cutaway(collection)
    assert hidden(collection) == {"Roof", "Parapet", "Ceiling Lamp",
                                  *(f"{room.name} Ceiling" for room in collection.children)}
    sofa = items(collection)["sofa"]
    sofa.hide_render = True
    sofa.hide_set(True)
    set_cutaway(collection, False)
    assert not is_cutaway(collection)
    assert hidden(collection) == {"Sofa"}


def test_the_cutaway_opens_the_top_storey_or_the_one_asked_for():
    rooms = Room("up", "study", 0, corners((0, 0, 4, 4))), Room("down", "study", 1, corners((0, 0, 4, 4)))
    collection = build_house(House((Storey(2.9, 2.6), Storey(0, 2.6)), rooms, ()))
    assert hidden(collection) == {"Roof", "Parapet", "Up Ceiling"}
    set_cutaway(collection, True, storey=0)
    assert {"Up Floor", "Down Ceiling"} <= hidden(collection)
    assert "Down Floor" not in hidden(collection)


def test_removing_one_house_leaves_the_other_and_no_orphans(small_house):
    build_house(small_house)
    before = census()
    second = build_house(replace(small_house, seed=1))
    bpy.data.objects.remove(items(second)["bed"])
    second.name = house_root(second).name = items(second)["sofa"].name = "Renamed"
    remove_house(second)
    assert census() == before


def test_the_users_objects_outlive_the_house_and_stay_in_place(blank_scene, small_house):
    collection = build_house(small_house, location=(3, 4, 5))
    house_root(collection).rotation_euler.z = 1.0
    own = bpy.data.collections.new("Props")
    collection.children[0].children.link(own)
    cubes = [users_cube(holder) for holder in (collection, collection.children[1], own, blank_scene.collection)]
    for cube in cubes[1:]:
        cube.parent, cube.location = items(collection)["tv"], (1, 2, 3)
    places = [world(cube) for cube in cubes]
    remove_house(collection)
    assert set(blank_scene.objects) == set(cubes)
    assert list(blank_scene.collection.children) == [own]
    assert np.array([world(cube) for cube in cubes]) == pytest.approx(np.array(places), abs=1e-4)


def test_a_copy_of_our_furniture_is_the_users(blank_scene, small_house):
    collection = build_house(small_house)
    copy = items(collection)["chair"].copy()
    collection.children[0].objects.link(copy)
    remove_house(collection)
    assert list(blank_scene.objects) == [copy]
    assert list(bpy.data.meshes) == [copy.data]
    assert set(bpy.data.materials) == set(copy.data.materials)


def test_a_collection_that_is_no_house_is_left_alone(blank_scene):
    own = bpy.data.collections.new("House")
    blank_scene.collection.children.link(own)
    users_cube(own)
    remove_house(own)
    assert house_root(own) is None
    assert len(own.objects) == 1


def test_a_house_is_still_known_after_saving_and_reopening(small_house, tmp_path):
    before = census()
    build_house(small_house)
    bpy.ops.wm.save_as_mainfile(filepath=str(tmp_path / "house.blend"))
    bpy.ops.wm.open_mainfile(filepath=str(tmp_path / "house.blend"))
    (collection,) = bpy.context.scene.collection.children
    set_cutaway(collection, False)
    assert not hidden(collection)
    remove_house(collection)
    assert census() == before


def test_low_detail_has_far_fewer_triangles(small_house):
    houses = [build_house(small_house, low_detail=each) for each in (False, True)]
    normal, low = (sum(len(obj.data.loop_triangles) for obj in items(house).values()) for house in houses)
    assert low < normal / 2
