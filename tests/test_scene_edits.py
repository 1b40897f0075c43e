"""What the user does to furniture in the scene lasts."""

import math

import bpy
import pytest
from mathutils import Matrix
from test_sidebar import words
from test_sidebar_furniture import activate, house, items, pose, settings

from housewright.panels.edits import HOUSEWRIGHT_PT_edits
from housewright.scene import stored
from housewright.scene.tags import house_root, own_objects

pytestmark = pytest.mark.usefixtures("addon", "quick_generator")
ops = bpy.ops.housewright


def generate():
    settings().look.detail = "LOW"
    bpy.ops.ed.undo_push()
    ops.generate("EXEC_DEFAULT", True)


def select(*objects):
    bpy.context.view_layer.update()
    for obj in bpy.context.view_layer.objects:
        obj.select_set(obj in objects)
    bpy.context.view_layer.objects.active = objects[0]


def poses():
    return {item_id: pytest.approx(pose(obj), abs=2e-4 / bpy.context.scene.unit_settings.scale_length)
            for item_id, obj in items().items()}


def now():
    return {item_id: pose(obj) for item_id, obj in items().items()}


def edit():
    unit = 1 / bpy.context.scene.unit_settings.scale_length
    items()["coffee_table"].location.x += 0.4 * unit
    items()["coffee_table"].rotation_euler.z += 0.5
    items()["plant"].scale = (-1.2, 1.2, 0.8)
    items()["chair"].rotation_euler.x = 0.3
    bpy.data.objects.remove(items()["painting"])


def there_and_back():
    ops.show(index=1)
    ops.show(index=0)


def centimetres():
    bpy.context.scene.unit_settings.scale_length = 0.01
    generate()


def imperial():
    bpy.context.scene.unit_settings.system, bpy.context.scene.unit_settings.scale_length = "IMPERIAL", 0.3048
    generate()


def moved_turned_and_renamed():
    generate()
    root = house_root(settings().house)
    root.location, root.rotation_euler.z, root.scale = (40, -7, 2), 0.7, (2, 2, 2)
    settings().house.name = root.name = items()["coffee_table"].name = "Mine"


def moved_without_its_root():
    generate()
    for obj in house_root(settings().house).children:
        obj.matrix_basis = Matrix.Rotation(1.0, 4, "Z") @ Matrix.Translation((9, 0, 0)) @ obj.matrix_basis


def duplicated():
    generate()
    select(*[obj for obj in own_objects(settings().house) if obj.visible_get()])
    bpy.ops.object.duplicate()


def in_edit_mode():
    generate()
    select(items()["sofa"])
    bpy.ops.object.mode_set(mode="EDIT")


@pytest.mark.parametrize("start", [generate, centimetres, imperial, moved_turned_and_renamed, moved_without_its_root,
                                   duplicated, in_edit_mode])
def test_edits_last_through_another_variant_and_refurnishing(start):
    start()
    edit()
    expected = poses()
    there_and_back()
    assert now() == expected
    pins = {item.id for item in house().items if item.pinned}
    assert pins == {"coffee_table", "vase", "plant", "chair"}
    ops.refurnish_all()
    assert {item_id: now()[item_id] for item_id in pins} == {item_id: expected[item_id] for item_id in pins}
    assert "sofa" not in items() and any(item.kind == "sofa" for item in house().items)
    assert all(item.kind != "painting" for item in house().items_in("living_room"))
    refurnished = poses()
    there_and_back()
    assert now() == refurnished


def test_edits_last_through_restyling_saving_and_reopening(tmp_path):
    generate()
    edit()
    expected = poses()
    settings().look.style = "rustic"
    assert now() == expected
    ops.show(index=2)
    bpy.ops.wm.save_as_mainfile(filepath=str(tmp_path / "edited.blend"))
    stored.forget()
    bpy.ops.wm.open_mainfile(filepath=str(tmp_path / "edited.blend"))
    ops.show(index=0)
    assert now() == expected


def test_undoing_a_move_takes_its_pin_back():
    generate()
    expected = poses()
    edit()
    bpy.ops.ed.undo_push()
    ops.show("EXEC_DEFAULT", True, index=1)
    bpy.ops.ed.undo()
    bpy.ops.ed.undo()
    there_and_back()
    assert now() == expected and not any(item.pinned for item in house().items)


def test_a_house_that_was_only_looked_at_is_not_edited(small_house):
    moved_turned_and_renamed()
    house_root(settings().house).location = (9000, 9000, 0)
    there_and_back()
    assert house().items == small_house.items


def test_a_house_that_was_deleted_comes_back_furnished(small_house):
    generate()
    bpy.data.batch_remove([obj for obj in own_objects(settings().house) if obj.type == "MESH" and obj.visible_get()])
    ops.show(index=0)
    assert house().items == small_house.items


def test_edits_of_every_house_side_by_side_last():
    generate()
    ops.lay_out()
    items(settings().grid[2].house)["plant"].location.x += 0.5
    ops.lay_out(side_by_side=False)
    assert next(item.position for item in house(2).items if item.id == "plant") == (0.85, 3.8, 0)


@pytest.mark.parametrize("change", [lambda: bpy.ops.object.transform_apply(),
                                    lambda: bpy.ops.object.origin_set(type="ORIGIN_CURSOR")])
def test_applying_a_transform_or_setting_an_origin_is_no_move(small_house, change):
    generate()
    expected = poses()
    select(items()["tv_stand"])
    change()
    assert now() != expected
    settings().look.style = "classic"
    assert now() == expected
    select(items()["tv_stand"])
    change()
    there_and_back()
    assert house().items == small_house.items


def test_a_pinned_object_keeps_its_name_and_modifiers_through_refurnishing():
    generate()
    table = items()["coffee_table"]
    table.name, table.location.y = "Heirloom", table.location.y + 0.2
    table.modifiers.new("Bevel", "BEVEL")
    ops.refurnish_room(room="living_room")
    assert items()["coffee_table"].name == "Heirloom" and items()["coffee_table"].modifiers


def test_a_thing_that_was_carried_to_another_room_belongs_there():
    generate()
    bpy.context.view_layer.update()
    items()["vase"].location = items()["wardrobe"].matrix_world.translation
    items()["vase"].location.z += 2.1
    expected = poses()["vase"]
    ops.refurnish_room(room="living_room")
    vase = items()["vase"]
    assert pose(vase) == expected
    assert vase["housewright_room"] == vase.users_collection[0]["housewright_room"] == "bedroom"
    house_root(settings().house).location.x += 1
    assert math.isclose(pose(vase)[3], expected.expected[3] + 1, abs_tol=1e-3)


def test_a_copy_and_an_own_object_stay_and_are_furnished_around():
    generate()
    select(items()["sofa"])
    bpy.ops.object.duplicate()
    copy = bpy.context.object
    bpy.data.objects.remove(items()["sofa"])
    copy.location.y += 0.1
    bpy.ops.mesh.primitive_cube_add(size=1, location=items()["plant"].matrix_world.translation)
    cube = bpy.context.object
    cube.location.z += 0.5
    cube.location.x += 0.2
    cube.location.y -= 0.2
    settings().house.objects.link(cube)
    before = pose(copy) + pose(cube)
    ops.refurnish_room(room="living_room")
    ops.check_house()
    assert "Nothing was blocked" in words(HOUSEWRIGHT_PT_edits)
    ops.show(index=1)
    assert cube.visible_get() and not copy.visible_get() and copy.hide_render
    ops.show(index=0)
    assert copy.visible_get() and not copy.hide_render and copy.parent == house_root(settings().house)
    assert pose(copy) + pose(cube) == pytest.approx(before, abs=1e-5) and {copy, cube} <= set(bpy.context.scene.objects)
    assert all(not item.id.startswith("yours/") for item in house().items)


def test_a_new_generation_leaves_no_copy_hidden():
    generate()
    select(items()["plant"])
    bpy.ops.object.duplicate()
    copy = bpy.context.object
    ops.show(index=1)
    ops.generate()
    there_and_back()
    assert copy.visible_get() and not copy.hide_render


def test_an_added_piece_is_pinned_until_it_is_unpinned():
    generate()
    ops.add_to_room(room="living_room", kind="floor_lamp")
    lamp = next(item for item in house().items if item.pinned)
    ops.refurnish_room(room="living_room")
    assert lamp.position in {item.position for item in house().items if item.id == lamp.id}
    select(items()[lamp.id])
    ops.pin(pinned=False)
    assert not any(item.pinned for item in house().items)


def test_pinning_and_releasing():
    generate()
    bpy.data.objects.remove(items()["wardrobe"])
    select(items()["bed"])
    ops.pin()
    assert [item.id for item in house().items if item.pinned] == ["bed"] and house().room("bedroom").most
    activate("bed")
    ops.release_edits()
    assert not any(item.pinned for item in house().items) and not house().room("bedroom").most


def test_check_house_lists_and_selects_what_is_blocked():
    generate()
    items()["plant"].location.x += 3.85
    ops.check_house("EXEC_DEFAULT", True)
    assert "plant blocks a door" in words(HOUSEWRIGHT_PT_edits)
    assert bpy.context.selected_objects == [items()["plant"]]
    select(items()["bed"])
    ops.select_finding(index=0)
    assert bpy.context.selected_objects == [items()["plant"]]
    items()["plant"].location.x -= 3.85
    ops.check_house()
    assert "Nothing was blocked" in words(HOUSEWRIGHT_PT_edits)
