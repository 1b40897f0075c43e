"""Keep, Lay Out Side by Side and Refurnish Room, as they change a scene's objects."""

from itertools import combinations

import bpy
import pytest

from housewright.scene import display, session, stored
from housewright.scene.cutaway import is_cutaway
from housewright.scene.framing import box_corners
from housewright.scene.selection import active_room, selected_variant
from housewright.scene.tags import house_root, houses

ops = bpy.ops.housewright


@pytest.fixture(autouse=True)
def generated(addon, quick_generator):
    ops.generate()


def settings():
    return bpy.context.scene.housewright


def item(item_id, house=None):
    return next(obj for obj in (house or settings().house).all_objects if obj.get("housewright_id") == item_id)


def poses(objects):
    bpy.context.view_layer.update()
    return {obj.session_uid: [round(value, 4) for row in obj.matrix_world for value in row] for obj in objects}


def stand_apart(count):
    bpy.context.view_layer.update()
    boxes = [box_corners(house) for house in houses(bpy.context.scene)]
    return len(boxes) == count and all(
        any(max(p[axis] for p in one) < min(p[axis] for p in other) for one, other in (pair, pair[::-1])
            for axis in range(2)) for pair in combinations(boxes, 2))


def test_a_kept_house_is_never_replaced_and_others_stand_beside_it():
    kept = settings().house
    before = poses(kept.all_objects)
    ops.keep()
    with pytest.raises(RuntimeError, match="No variant is shown"):
        ops.keep()
    ops.show(index=1)
    assert stand_apart(2)
    ops.lay_out()
    assert stand_apart(4)
    ops.generate()
    assert stand_apart(2) and not settings().grid
    assert (kept.name, poses(kept.all_objects)) == ("Kept House", before)


def test_side_by_side_leaves_the_shown_house_alone_and_ends_with_the_selected_one_in_its_place():
    ops.show(index=1)
    shown = settings().house
    house_root(shown).location, house_root(shown).rotation_euler.z = (30, 5, 0), 0.7
    before = poses(shown.all_objects)
    ops.lay_out()
    ops.lay_out()
    assert stand_apart(3) and poses(shown.all_objects) == before
    settings().cutaway = False
    assert not any(map(is_cutaway, houses(bpy.context.scene)))
    chosen = settings().grid[2].house
    bpy.context.view_layer.objects.active = item("sofa", chosen)
    ops.lay_out(side_by_side=False)
    assert (houses(bpy.context.scene), settings().shown, chosen.name) == ([chosen], 2, "House")
    assert house_root(chosen).location[:] == pytest.approx((30, 5, 0))
    assert all(mesh.users for mesh in bpy.data.meshes)


def test_selecting_a_house_selects_its_variant_and_the_reverse_after_reopening(tmp_path):
    ops.lay_out()
    bpy.ops.wm.save_as_mainfile(filepath=str(tmp_path / "a.blend"))
    bpy.ops.wm.open_mainfile(filepath=str(tmp_path / "a.blend"))
    scene, layer = bpy.context.scene, bpy.context.view_layer
    layer.objects.active = item("bed", settings().grid[2].house)
    assert (selected_variant(scene), active_room(scene)) == (2, "bedroom")
    ops.lock_room()
    assert [stored.read_round(scene).locked(index) for index in (0, 2)] == [set(), {"bedroom"}]
    ops.show(index=1)
    assert layer.objects.active == house_root(settings().grid[1].house)


@pytest.mark.parametrize("index", [0, 1])
def test_a_house_kept_from_the_grid_outlasts_it_and_its_card_builds_another(index):
    ops.lay_out()
    ops.show(index=index)
    ops.keep()
    ops.show(index=index)
    assert stand_apart(4)
    ops.lay_out(side_by_side=False)
    assert stand_apart(2)


def test_a_grid_that_cannot_be_finished_leaves_nothing(monkeypatch):
    before, builders = set(bpy.data.objects), [None, display.build_house]
    monkeypatch.setattr(display, "build_house", lambda *arguments, **options: builders.pop()(*arguments, **options))
    with pytest.raises(RuntimeError):
        ops.lay_out()
    assert (set(bpy.data.objects), len(settings().grid)) == (before, 0)


def test_refurnishing_changes_only_the_active_objects_room():
    house = settings().house
    house_root(house).location, house_root(house).rotation_euler.z = (8, 2, 0), 1
    item("sofa").location.x += 0.3
    mine = bpy.data.objects.new("Mine", None)
    mine.parent = item("bed")
    item("bed").users_collection[0].objects.link(mine)
    others = [obj for obj in house.all_objects if obj.get("housewright_room") != "bedroom"]
    before, old = poses(others), session.variants(bpy.context.scene)[0]
    bpy.context.view_layer.objects.active = item("bed")
    ops.refurnish_room()
    assert poses(others) == before
    assert session.variants(bpy.context.scene)[0].items_in("bedroom") != old.items_in("bedroom")
    assert active_room(bpy.context.scene) == "bedroom"
    assert all(block.users for block in (*bpy.data.meshes, *bpy.data.lights))

    def bedroom():
        objects = [obj for obj in bpy.data.objects if obj.get("housewright_room") == "bedroom"]
        return {obj["housewright_part"]: (*poses([obj]).values(), obj.visible_get(), obj.users_collection[0].name)
                for obj in objects}

    swapped = bedroom()
    ops.show(index=0)
    assert bedroom() == swapped
    assert all(block.users for block in (*bpy.data.meshes, *bpy.data.lights))


def test_the_users_copies_outlast_refurnishing_and_the_house():
    copies = [obj.copy() for obj in settings().house.all_objects if "housewright_id" in obj]
    for copy in copies:
        settings().house.objects.link(copy)
    names = {copy.name for copy in copies}
    ops.refurnish_all()
    ops.show(index=1)
    assert {copy.name for copy in copies} == names <= set(bpy.context.scene.objects.keys())


def test_refurnishing_all_leaves_a_locked_room():
    ops.lock_room(room="bedroom")
    bed, sofa = item("bed").session_uid, item("sofa").session_uid
    ops.refurnish_all()
    assert {bed, sofa} & {obj.session_uid for obj in bpy.data.objects} == {bed}


def test_the_scene_is_evaluated_once_for_another_variant():
    updates = []
    bpy.app.handlers.depsgraph_update_post.append(note := lambda *_: updates.append(1))
    try:
        ops.show(index=1)
    finally:
        bpy.app.handlers.depsgraph_update_post.remove(note)
    assert len(updates) == 1
