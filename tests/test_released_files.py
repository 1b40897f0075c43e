"""What users have stored must open in every later release. The files in `released/` are never changed or made again."""

import json
from pathlib import Path

import bpy
import pytest

import housewright
from housewright.scene import session, stored
from housewright.scene.walk.building import index_of
from housewright.scene.walk.walker import Walker

RELEASED = Path(__file__).parent / "released"


def read(name):
    return json.loads((RELEASED / name).read_text())


def holds(new, old):
    """A later release may add fields, but keeps each that there was."""
    if isinstance(old, dict):
        return all(key == "version" or holds(new[key], value) for key, value in old.items())
    return len(new) == len(old) and all(map(holds, new, old)) if isinstance(old, list) else new == old


def test_a_version_1_house_opens_whole_and_builds(blank_scene):
    house = housewright.load(RELEASED / "house-1.json")
    assert holds(house.to_dict(), read("house-1.json"))
    built = {obj.get("housewright_id") for obj in housewright.build(house).all_objects}
    assert built - {None} == {item["id"] for item in read("house-1.json")["items"]}


def test_a_version_1_session_opens_whole_and_goes_on():
    opened = housewright.Session.from_dict(read("session-1.json"))
    assert holds(json.loads(json.dumps(opened.to_dict())), read("session-1.json"))
    opened.refine()
    opened.go_to(1)
    assert (opened.ratings, opened.locked(0), opened.rounds_made) == ([1, 0], {"study"}, 3)


@pytest.mark.parametrize(("name", "opener"), [("house-1.json", housewright.load),
                                              ("session-1.json", housewright.Session.from_dict)])
def test_a_newer_version_says_to_update(name, opener):
    with pytest.raises(housewright.HousewrightError, match="Update"):
        opener({**read(name), "version": 999})


def test_a_scene_keeps_its_variants_its_building_and_its_sketch(addon):
    """It was saved by Blender 4.2. Its meshes were emptied to keep it small."""
    bpy.ops.wm.open_mainfile(filepath=str(RELEASED / "scene-1.blend"))
    scene, settings = bpy.context.scene, bpy.context.scene.housewright
    assert stored.read_round(scene).ratings[2] == 1
    assert "desk" in [item.kind for item in session.variants(scene)[0].items if item.pinned]
    Walker(settings.walk.building, scene).settle((1, 1, 1.6))
    beds = [obj.location.z for obj in scene.objects if obj.get("housewright_kind") == "bed"]
    assert max(beds) > 0.45 and "001_room" in index_of(settings.walk.building).rooms
    bpy.ops.housewright.sketch()
    assert bpy.data.objects["Box"].data.polygons and bpy.ops.housewright.show(index=3) == {"FINISHED"}
