"""Chairs follow their table, whatever has been done to the house."""

import math
from dataclasses import replace

import bpy
import pytest
from mathutils import Vector

from housewright.engine.shapes.assembly import assemble
from housewright.scene import session
from housewright.scene.build import build_house
from housewright.scene.tags import house_root, own_objects

ops = bpy.ops.housewright


def items(collection):
    bpy.context.view_layer.update()
    return {obj["housewright_id"]: obj for obj in own_objects(collection) if "housewright_id" in obj}


def assert_stands_as_planned(collection, house):
    built, centre = items(collection), Vector((*assemble(house).centre, 0))
    assert any(item.parent for item in house.items)
    for item in house.items:
        pose = house_root(collection).matrix_world.inverted() @ built[item.id].matrix_world
        assert (pose.translation + centre)[:] == pytest.approx(item.position, abs=1e-3)
        assert math.cos(pose.to_euler().z - math.radians(item.angle)) == pytest.approx(1)
        assert not item.parent or built[item.id].parent == built[item.parent]


@pytest.fixture
def seated(small_house):
    parents = {"chair": "dining_table", "nightstand": "bed"}
    return replace(small_house, items=tuple(replace(item, parent=parents.get(item.id, ""))
                                            for item in small_house.items))


def test_moving_a_table_takes_its_chair(blank_scene, seated):
    collection = build_house(seated, location=(3, 4, 5))
    assert_stands_as_planned(collection, seated)
    before = items(collection)["chair"].matrix_world.translation.copy()
    items(collection)["dining_table"].location.x += 1
    assert (items(collection)["chair"].matrix_world.translation - before)[:] == pytest.approx((1, 0, 0), abs=1e-5)


def test_deleting_a_bed_leaves_its_nightstand_and_lamp_where_they_are(blank_scene, seated):
    collection = build_house(seated, location=(3, 4, 5))
    before = items(collection)["table_lamp"].matrix_world.translation[:]
    items(collection)["bed"].select_set(True)
    bpy.ops.object.delete()
    assert items(collection)["table_lamp"].matrix_world.translation[:] == pytest.approx(before, abs=1e-5)


def test_furniture_that_follows_another_still_lists_its_surfaces(blank_scene, seated):
    assert "housewright_surfaces" in items(build_house(seated))["nightstand"].data


def test_parents_and_places_outlast_every_change(addon):
    settings = bpy.context.scene.housewright
    settings.description = "A dining room."
    ops.generate()
    root = house_root(settings.house)
    root.location, root.rotation_euler.z, root.scale = (8, 2, 0), 1, (2, 1, 1)
    for step in (lambda: ops.show(index=1), ops.refurnish_all, lambda: setattr(settings.look, "style", "rustic"),
                 lambda: setattr(settings, "low_walls", True), lambda: setattr(settings.furnishing, "untidiness", 1),
                 ops.apply_furnishing, lambda: setattr(settings.look, "detail", "LOW"), ops.lay_out):
        step()
        for index, collection in settings.built_houses().items():
            assert_stands_as_planned(collection, session.variants(bpy.context.scene)[index])


def on_an_outline():
    bpy.ops.mesh.primitive_plane_add(size=11, location=(40, 0, 0))
    ops.use_outline()
    ops.generate()


def beside_a_kept_house():
    ops.generate()
    ops.keep()
    ops.show(index=1)


@pytest.mark.parametrize("place", [on_an_outline, beside_a_kept_house])
def test_what_a_deleted_piece_carried_stays_wherever_the_house_was_put(addon, quick_generator, place):
    place()
    built = items(bpy.context.scene.housewright.house)
    before = built["table_lamp"].matrix_world.translation[:]
    bpy.ops.object.select_all(action="DESELECT")
    built["nightstand"].select_set(True)
    bpy.ops.object.delete()
    assert built["table_lamp"].matrix_world.translation[:] == pytest.approx(before, abs=1e-4)
