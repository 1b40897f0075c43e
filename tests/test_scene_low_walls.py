"""The cutaway with its walls cut down."""

from dataclasses import replace

import bpy
import pytest
from houses import stair_hall
from mathutils import Vector
from test_scene_build import CENTRE, census, hidden, items

from housewright.scene.build import build_house
from housewright.scene.cutaway import set_cutaway
from housewright.scene.remove import remove_house
from housewright.scene.tags import PART, STOREY, house_root

pytestmark = pytest.mark.usefixtures("blank_scene")


def shown(house, *categories):
    return [obj for obj in house.all_objects if obj.visible_get()
            and obj.get(PART, "").removeprefix("stump/").startswith(categories)]


def top(objects):
    bpy.context.view_layer.update()
    return max((obj.matrix_world @ vertex.co).z for obj in objects for vertex in obj.data.vertices)


@pytest.mark.parametrize("unit", [1.0, 0.01])
def test_walls_and_joinery_end_at_one_height_and_nothing_hangs_in_the_air(blank_scene, small_house, unit):
    blank_scene.unit_settings.scale_length = unit
    house = build_house(small_house, low_walls=True)
    for category in ("walls/", "window/", "frame/", "leaf/"):
        assert top(shown(house, category)) * unit == pytest.approx(1.1, abs=0.05)
    assert items(house)["painting"].name in hidden(house)
    assert items(house)["sofa"].visible_get()


@pytest.mark.parametrize("low_detail", [False, True])
def test_the_cut_walls_are_capped_and_the_rooms_stay_open(small_house, low_detail):
    house = build_house(small_house, low_walls=True, low_detail=low_detail)
    (walls,) = shown(house, "walls/")
    cap = walls.parent.ray_cast(Vector((-0.1, 2, 5)), Vector((0, 0, -1)))[3]
    for x, y in ((-0.1, 2), (4.65, 1), (6.05, 2), (9.5, 7.3)):
        _, point, normal, face = walls.ray_cast(Vector((x, y, 5)), Vector((0, 0, -1)))
        assert (point.z, normal.z) == pytest.approx((top([walls]), 1))
        assert walls.data.polygons[face].material_index == walls.parent.data.polygons[cap].material_index
    assert not any(walls.ray_cast(Vector((x, y, 5)), Vector((0, 0, -1)))[0] for x, y in ((2, 2), (8, 2), (5.3, 3)))


def test_the_full_house_comes_back_as_it_was(small_house):
    house = build_house(small_house, cutaway=False)
    before = census()
    set_cutaway(house, True, low_walls=True)
    set_cutaway(house, False)
    assert (census(), hidden(house)) == (before, set())
    set_cutaway(house, True)
    assert "Walls" in hidden(house)


def test_only_the_opened_storey_is_lowered_wherever_the_house_stands():
    house = build_house(stair_hall("U", 3))
    house_root(house).location = CENTRE + Vector((0, 0, 10))
    set_cutaway(house, True, 1, low_walls=True)
    tops = {obj[STOREY]: top([obj]) - 10 for obj in shown(house, "walls/")}
    assert tops == pytest.approx({0: 2.6, 1: 2.85 + 1.1}, abs=0.05)
    assert top(shown(house, "stair/")) - 10 == pytest.approx(tops[1], abs=0.05)


def test_removing_the_house_leaves_only_the_users_copy_of_a_low_wall(blank_scene, small_house):
    house = build_house(replace(small_house, style="rustic"), low_walls=True)
    house.objects.link(copy := shown(house, "walls/")[0].copy())
    set_cutaway(house, False)
    set_cutaway(house, True)
    remove_house(house)
    assert (list(blank_scene.objects), list(bpy.data.meshes)) == ([copy], [copy.data])


def test_low_walls_hold_through_the_sidebars_other_buttons(addon, quick_generator):
    settings, ops = bpy.context.scene.housewright, bpy.ops.housewright
    ops.generate()
    settings.low_walls = True
    for step in (lambda: ops.show(index=1), lambda: setattr(settings.look, "style", "rustic"), ops.generate):
        step()
        (walls,) = shown(settings.house, "walls/")
        assert top([walls]) < 1.5
        assert walls.data.materials[:] == walls.parent.data.materials[:]
        assert all(block.users for block in (*bpy.data.meshes, *bpy.data.materials))


def test_a_refurnished_house_is_cut_like_a_new_one(addon):
    settings = bpy.context.scene.housewright
    settings.description, settings.low_walls = "A one-bedroom flat", True
    bpy.ops.housewright.generate()
    bpy.ops.housewright.refurnish_all()
    refurnished = sorted(obj[PART] for obj in bpy.data.objects if obj.visible_get() and PART in obj)
    bpy.ops.housewright.show(index=0)
    assert refurnished == sorted(obj[PART] for obj in bpy.data.objects if obj.visible_get() and PART in obj)
