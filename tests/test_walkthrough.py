"""A large building in Blender, furnished as it is walked."""

import bpy
import pytest
from mathutils import Vector

from housewright import addon as registration
from housewright.scene.tags import ITEM_ID, houses, objects_in
from housewright.scene.walk import mode
from housewright.scene.walk.building import frame_of, index_of
from housewright.scene.walk.rooms import furnished_rooms
from housewright.scene.walk.walker import Walker

ops = bpy.ops.housewright
HOTEL = "A hotel with 3 floors of 16 rooms."


def scene():
    return bpy.context.scene


def building():
    return scene().housewright.walk.building


def rooms():
    return furnished_rooms(building())


def middle(room_id):
    index = index_of(building())
    room = index.rooms[room_id]
    x, y = (sum(point[axis] for point in room.polygon) / len(room.polygon) for axis in (0, 1))
    return x, y, index.plan.storeys[room.storey].elevation + 1.6


def in_world(room_id):
    frame = frame_of(building(), scene())
    return frame.from_plan() @ (Vector(middle(room_id)) * frame.scale)


def walk(*room_ids):
    for room_id in room_ids:
        Walker(building(), scene()).settle(middle(room_id))


def contents(room_id):
    bpy.context.view_layer.update()
    return {obj["housewright_part"]: ([round(value, 3) + 0 for row in obj.matrix_world for value in row],
                                      obj.type == "MESH" and (obj.data["housewright_shape"], obj.data.materials.keys()))
            for obj in rooms()[room_id].objects}


def piece(room_id, kind):
    return next((obj for obj in rooms()[room_id].objects if obj.get("housewright_kind") == kind), None)


def hooks():
    lists = [getattr(bpy.app.handlers, name) for name in dir(bpy.app.handlers)]
    return bpy.app.timers.is_registered(mode.tick) + sum(
        handler.__module__ == mode.__name__ for each in lists if isinstance(each, list) for handler in each)


def reopen(path):
    bpy.ops.wm.save_as_mainfile(filepath=str(path / "hotel.blend"))
    bpy.ops.wm.open_mainfile(filepath=str(path / "hotel.blend"))


@pytest.fixture
def hotel(addon):
    scene().housewright.description, scene().housewright.look.detail = HOTEL, "LOW"
    scene().camera = bpy.data.objects.new("Camera", bpy.data.cameras.new("Camera"))
    scene().collection.objects.link(scene().camera)
    ops.generate()


pytestmark = pytest.mark.usefixtures("hotel")


def test_two_routes_and_a_reopened_file_give_the_same_room(tmp_path):
    walk("101_room", "205_room")
    first = contents("205_room")
    walk("116_room")
    assert "205_room" not in rooms() and len(first) > 10
    reopen(tmp_path)
    walk("315_room", "205_room")
    assert contents("205_room") == first
    ops.generate()
    walk("205_room")
    assert contents("205_room") == first and len(houses(scene())) == 1


def test_the_furniture_does_not_grow_with_the_distance():
    counts = []
    for room_id in ("101_room", "116_room", "301_room", "316_room", "101_room"):
        walk(room_id)
        counts.append(sum(ITEM_ID in obj for obj in bpy.data.objects))
        assert room_id in rooms() and len(rooms()) <= 24
    assert counts[-1] == counts[0] and all(light.users for light in bpy.data.lights)


def test_a_tick_with_no_time_does_one_step_and_shows_no_half_room():
    walk("101_room")
    walker, sizes = Walker(building(), scene()), []
    while "316_room" not in rooms():
        assert walker.tick(middle("316_room"), budget=0.0)
        sizes.append(len(rooms()))
    assert len(sizes) > 20 and piece("316_room", "bed") and not {"315_room", "314_room"} & rooms().keys()


@pytest.mark.parametrize("scale", [1.0, 0.01])
def test_moves_and_deletions_are_kept(tmp_path, scale):
    scene().unit_settings.scale_length = scale
    bpy.data.collections.remove(building())
    ops.generate()
    root = building()["housewright_root"]
    root.location.x, root.rotation_euler.z = 30 / scale, 0.7
    walk("101_room")
    piece("101_room", "bed").location.x += 0.2 / scale
    bpy.data.objects.remove(piece("101_room", "curtain") or piece("101_room", "painting"))
    next(obj for obj in rooms()["101_room"].objects if "Door" in obj.name).rotation_euler.z += 0.5
    edited = contents("101_room")
    for _ in range(2 if scale == 1 else 1):
        walk("316_room")
        assert "101_room" not in rooms()
        reopen(tmp_path)
        walk("101_room")
        back = contents("101_room")
        assert back.keys() == edited.keys()
        assert all(back[part][0] == pytest.approx(edited[part][0], abs=0.003 / scale) for part in back)


def test_a_room_with_something_of_the_users_is_not_freed():
    walk("101_room")
    rooms()["101_room"].objects.link(piece("101_room", "bed").copy())
    scene().collection.objects.link(mine := bpy.data.objects.new("Mine", None))
    mine.parent = piece("102_room", "bed")
    walk("316_room")
    assert {"101_room", "102_room"} <= rooms().keys() and "103_room" not in rooms() and mine.parent


def test_the_timer_follows_the_camera_and_new_rooms_obey_the_cut():
    scene().housewright.walk.cut = 2
    scene().camera.location = in_world("108_room")
    bpy.context.view_layer.update()
    while mode.tick() == mode.BUSY:
        pass
    assert not piece("108_room", "ceiling_lamp").visible_get() and piece("108_room", "bed").visible_get()


def test_a_render_follows_an_animated_camera(tmp_path):
    for frame, room_id in ((1, "101_room"), (2, "316_room")):
        scene().camera.location = in_world(room_id)
        scene().camera.keyframe_insert("location", frame=frame)
    seen = []

    class Probe(bpy.types.RenderEngine):
        bl_idname = bl_label = "PROBE"

        def render(self, graph):
            seen.append({obj.get("housewright_room") for obj in graph.objects if ITEM_ID in obj})

    bpy.utils.register_class(Probe)
    render = scene().render
    render.engine, render.resolution_x, render.resolution_y, scene().frame_end = "PROBE", 4, 4, 3
    render.filepath = str(tmp_path / "frame")
    try:
        bpy.ops.render.render(animation=True)
    finally:
        bpy.utils.unregister_class(Probe)
    assert [("101_room" in each, "316_room" in each) for each in seen] == [(True, False), (True, True),
                                                                        (bpy.app.version < (4, 5), True)]


def test_furnish_all_bakes_every_room_and_a_cancel_bakes_none():
    scene().housewright.description = "A hotel with 2 floors of 12 rooms."
    ops.generate()
    before, objects = rooms().keys(), len(bpy.data.objects)
    work = Walker(building(), scene()).furnish_all()
    next(progress for progress in work if progress.share > 0.6)
    work.close()
    assert rooms().keys() == before and len(bpy.data.objects) == objects
    ops.furnish_all()
    walk("101_room")
    assert rooms().keys() == index_of(building()).rooms.keys() and not hooks()
    assert sum(obj.get("housewright_kind") == "bed" for obj in objects_in(building())) >= 24


class TestNothingIsLeftBehind:
    def test_after_turning_it_off(self):
        assert hooks() and scene().render.use_lock_interface
        ops.walkthrough(on=False)
        assert not hooks() and not scene().render.use_lock_interface

    def test_after_undoing_it_but_not_after_undoing_a_move(self):
        ops.walkthrough(on=False)
        bpy.ops.ed.undo_push(message="Off")
        ops.walkthrough()
        bpy.ops.ed.undo_push(message="On")
        scene().camera.location = in_world("316_room")
        bpy.ops.ed.undo_push(message="Moved")
        for _ in range(9):
            mode.tick()
        bpy.ops.ed.undo()
        assert hooks() and mode.tick()
        bpy.ops.ed.undo()
        assert not hooks()

    def test_after_loading_another_file(self):
        bpy.ops.wm.read_homefile(use_empty=True)
        assert not hooks()

    def test_after_disabling_the_addon(self):
        registration.unregister()
        left = hooks()
        registration.register()
        assert not left

    def test_after_deleting_the_building(self):
        bpy.data.objects.remove(building()["housewright_root"])
        assert mode.tick() is None and not hooks() and "was deleted" in scene().housewright.walk.error


def test_a_street_follows_the_selected_curve():
    bpy.ops.curve.primitive_bezier_circle_add(radius=40, location=(200, 0, 0))
    scene().housewright.description = "A street of three one-bedroom houses."
    ops.generate()
    roots = [obj for obj in bpy.data.collections["Street"].all_objects if obj.get("housewright_part") == "root"]
    assert len(roots) == 3 and all(8 < abs((root.location - Vector((200, 0, 0))).length - 40) < 20 for root in roots)
