"""A figure that uses the rooms, and a camera that tours them."""

import json
from dataclasses import replace

import bpy
import numpy as np
import pytest
import shapely

import housewright
from housewright.engine.activity.motion import keys_of
from housewright.engine.activity.tour import tour_of
from housewright.engine.geometry import footprint
from housewright.engine.model import Item
from housewright.engine.shapes.assembly import plan_centre
from housewright.scene.tags import house_root

ops = bpy.ops.housewright
TEXTS = ["", "Two storeys, three bedrooms and a library.", "An open-plan flat with a balcony and a study.",
         "Three storeys with an L-shaped stair.", "A hotel with 1 floor of 4 rooms and a restaurant."]


@pytest.fixture(scope="module", params=TEXTS)
def house(request):
    return housewright.generate(request.param, seed=3, variants=1, furnishing=housewright.Furnishing(0.8, 0.5, 0.2))[0]


def samples(keys):
    """Where the body is, every few centimetres, and when."""
    times = np.unique([*(key.seconds for key in keys), *np.arange(0, keys[-1].seconds, 0.04)])
    return times, np.column_stack([np.interp(times, [key.seconds for key in keys], [key.hips[axis] for key in keys])
                                   for axis in range(3)])


def collisions(house, points, height, radius, is_used=lambda item, places: False):
    """With walls and furniture, of a body whose points are `height` above its feet."""
    storeys = np.searchsorted([storey.elevation for storey in house.storeys], points[:, 2] - height + 0.6) - 1
    for storey in np.unique(storeys):
        places = np.flatnonzero(storeys == storey)
        own, rooms = shapely.points(points[places, :2]), {room.id: room
                                                          for room in house.rooms if room.storey == storey}
        floor = shapely.union_all([*(shapely.Polygon(room.polygon) for room in rooms.values()), *(
            shapely.LineString(each.segment).buffer(0.3, cap_style="flat") for each in house.openings
            if each.kind != "window" and len(each.rooms) == 2 and each.rooms[0] in rooms)])
        if not shapely.contains(floor.buffer(-radius), own).all():
            yield f"a wall on storey {storey}"
        for item in house.items:
            if item.room in rooms and item.support in ("floor", "wall") and item.kind not in ("rug", "curtain") \
                    and item.position[2] < 1.3 and item.position[2] + item.size[2] > 0.04:
                hit = shapely.distance(shapely.Polygon(footprint(item)), own) < radius
                if (hit & ~np.asarray(is_used(item, places))).any():
                    yield item.id


def test_the_figure_meets_no_wall_and_no_furniture_but_what_it_uses(house):
    script = housewright.activities(house)
    times, points = samples(keys_of(script))

    def is_used(item, places):
        spans = [(times[places] >= each.arrival) & (times[places] <= each.end)
                 for each in script.activities if item.id in each.uses]
        return np.any(spans, axis=0) if spans else False

    assert not list(collisions(house, points, 0.9, 0.1, is_used))
    assert len({each.room for each in script.activities}) >= 4
    assert np.linalg.norm(np.diff(points, axis=0), axis=1).max() < 0.09


def test_the_camera_sees_every_room_and_meets_nothing(house):
    _, points = samples(tour_of(house))
    assert not list(collisions(house, points, 1.6, 0.1))
    for room in house.rooms:
        level = np.abs(points[:, 2] - house.storeys[room.storey].elevation - 1.6) < 0.01
        assert shapely.contains_xy(shapely.Polygon(room.polygon), *points[level, :2].T).any(), room.id


def test_a_book_is_fetched_and_read_and_a_meal_is_made_and_eaten(small_house):
    shelf = Item("books", "bookshelf", "living_room", (3.4, 0.16, 0), (1.0, 0.32, 1.9), 180, "floor")
    items = [replace(item, parent="dining_table") if item.kind == "chair" else item for item in small_house.items]
    done = [each.does for each in housewright.activities(replace(small_house, items=(*items, shelf))).activities]
    assert done[:3] == ["fetch a book", "sit and read", "take out food"] and "eat" in done[3:6]
    assert {"prepare food", "rinse food", "cook"} & set(done[3:done.index("eat")])


def test_an_empty_house_is_refused(small_house):
    with pytest.raises(housewright.HousewrightError, match="no furniture"):
        housewright.activities(replace(small_house, items=()))


@pytest.mark.usefixtures("addon", "quick_generator")
class TestInBlender:
    def test_the_keyframes_follow_the_script_in_a_moved_house_and_it_can_be_saved(self, small_house, tmp_path):
        scene = bpy.context.scene
        scene.unit_settings.scale_length = 0.01
        ops.generate()
        root = house_root(scene.housewright.house)
        root.location.x, root.rotation_euler.z = 900, 1.0
        ops.animate_activities()
        ops.save_activities(filepath=str(tmp_path / "script"))
        done = json.loads((tmp_path / "script.json").read_text())["activities"]
        for each in done:
            scene.frame_set(round(1 + 24 * (each["end"] - 1)))
            hips = root.matrix_world.inverted() @ bpy.data.objects["Figure Hips"].matrix_world.translation / 100
            assert np.add(hips.xy, plan_centre(small_house)) == pytest.approx(each["place"][:2], abs=0.01)
        assert scene.frame_end == pytest.approx(1 + 24 * done[-1]["end"], abs=1) and len(done) > 5

    def test_animating_again_replaces_ours_and_keeps_the_users(self):
        ops.generate()
        ops.animate_activities()
        ops.camera_tour()
        bpy.data.collections["Activities"].objects.link(bpy.data.objects["Figure Torso"].copy())
        bpy.data.objects["Figure Torso.001"].animation_data_clear()
        before = len(bpy.data.objects), len(bpy.data.actions), len(bpy.data.cameras)
        ops.animate_activities(seed=1)
        ops.camera_tour()
        assert (len(bpy.data.objects), len(bpy.data.actions), len(bpy.data.cameras)) == before
        assert bpy.context.scene.camera.name == "Tour Camera" and "Figure Torso.001" in bpy.data.objects

    def test_a_shut_door_opens_for_the_camera(self):
        scene = bpy.context.scene
        ops.generate()
        leaf = next(obj for obj in scene.objects if obj.get("housewright_part") == "leaf/storage_door/0")
        leaf.rotation_euler.z, angles = 0, []
        ops.camera_tour()
        for frame in range(1, scene.frame_end, 6):
            scene.frame_set(frame)
            if (scene.camera.matrix_world.translation - leaf.parent.matrix_world.translation).xy.length < 0.4:
                angles.append(abs(leaf.rotation_euler.z))
        scene.frame_set(1)
        assert max(angles) > 1.3 and leaf.rotation_euler.z == 0

    def test_both_work_in_a_large_building(self):
        bpy.context.scene.housewright.description = "A hotel with 2 floors of 6 rooms and a restaurant."
        ops.generate()
        ops.camera_tour()
        ops.animate_activities()
        assert bpy.context.scene.camera.animation_data and bpy.data.objects["Figure Hips"].animation_data
