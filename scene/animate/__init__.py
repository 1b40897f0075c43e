"""A figure's activities and a camera's tour, as ordinary objects with ordinary keyframes."""

import json
import math
from typing import Any, NamedTuple

import bpy
from mathutils import Matrix

from ...engine.activity.motion import Joints, Key, keys_of
from ...engine.activity.script import Script, write_script
from ...engine.activity.tour import tour_of
from ...engine.model import House
from ...engine.presets import read_preset
from ..edits import shown_as_edited
from ..parenting import release_children
from ..selection import house_in_view, selected_variant
from ..settings import settings_of
from ..tags import PLAN, SCRIPT, objects_in, tag
from ..units import units_per_metre
from ..walk.building import frame_of
from ..walk.excerpts import storey_in_view
from .doors import open_doors
from .figure import make_figure
from .keyframes import set_keys

ANIMATION = "housewright_animation"  # On its collection, "activities" or "tour"; on its objects, their names.


class Setting(NamedTuple):
    house: House
    frame: Matrix  # From its plan, in Blender units, to the world.
    built: bpy.types.Collection | None  # Whose doors are to be opened.


def animate_activities(scene: bpy.types.Scene, seed: int) -> Script:
    setting = _setting(scene, whole_storey=False)
    script = write_script(setting.house, seed)
    keys, (collection, root) = keys_of(script), _begin(scene, "activities", "Activities", setting.frame)
    collection[SCRIPT] = json.dumps(script.to_dict(), indent=1)
    hips, limbs = make_figure(collection, root, units_per_metre(scene))
    frames = _move(hips, keys, scene)
    for name in Joints._fields:
        set_keys(limbs[name], "rotation_euler", 0, frames, [-math.radians(getattr(key.joints, name)) for key in keys])
    _finish(scene, root, setting, keys, frames)
    return script


def tour_camera(scene: bpy.types.Scene) -> bpy.types.Object:
    setting = _setting(scene, whole_storey=True)
    keys, (collection, root) = tour_of(setting.house), _begin(scene, "tour", "Tour", setting.frame)
    lens: Any = bpy.data.cameras.new("Tour Camera")
    lens.lens, lens.clip_start = read_preset("activities")["tour"]["lens"], 0.05 * units_per_metre(scene)
    lens.clip_end, lens.display_size, lens.shift_y = 1000 * units_per_metre(scene), 0.3 * units_per_metre(scene), -0.1
    camera = bpy.data.objects.new("Tour Camera", lens)
    collection.objects.link(camera)
    camera.parent, camera.rotation_euler.x, scene.camera = root, math.pi / 2, camera
    _finish(scene, root, setting, keys, _move(camera, keys, scene, math.pi))
    return camera


def _setting(scene: bpy.types.Scene, whole_storey: bool) -> Setting:
    settings = settings_of(scene)
    variant, building = settings.built_houses().get(selected_variant(scene)), settings.walk.shown()
    if building and (variant is None or house_in_view(scene) == building):
        return Setting(storey_in_view(building, scene, whole_storey), frame_of(building, scene).from_plan(), None)
    return Setting(*shown_as_edited(scene, copies_only=False), variant)


def _begin(scene: bpy.types.Scene, role: str, name: str, frame: Matrix) -> tuple[bpy.types.Collection,
                                                                                 bpy.types.Object]:
    """In the place of the last of its kind. What the user has put in its collection stays."""
    collection = next((each for each in scene.collection.children if tag(each, ANIMATION) == role), None)
    if collection is None:
        collection = bpy.data.collections.new(name)
        collection[ANIMATION] = role
        scene.collection.children.link(collection)
    old: Any = [obj for obj in objects_in(collection) if tag(obj, ANIMATION) == obj.name]
    data = {block for obj in old for block in (obj.data, obj.animation_data and obj.animation_data.action) if block}
    release_children(set(old))
    bpy.data.batch_remove(old)
    bpy.data.batch_remove([block for block in data if not block.users])
    root = bpy.data.objects.new(name, None)
    root.matrix_basis, root.empty_display_size = frame, 0.2 * units_per_metre(scene)
    collection.objects.link(root)
    return collection, root


def _move(obj: bpy.types.Object, keys: list[Key], scene: bpy.types.Scene, turned: float = 0.0) -> list[float]:
    """Returns the frames of the keys."""
    frames = [scene.frame_start + key.seconds * scene.render.fps / scene.render.fps_base for key in keys]
    for axis in range(3):
        set_keys(obj, "location", axis, frames, [key.hips[axis] * units_per_metre(scene) for key in keys])
    set_keys(obj, "rotation_euler", 2, frames, [math.radians(key.facing) + turned for key in keys])
    return frames


def _finish(scene: bpy.types.Scene, root: bpy.types.Object, setting: Setting, keys: list[Key],
            frames: list[float]) -> None:
    for obj in (root, *root.children_recursive):
        obj[ANIMATION], obj[PLAN] = obj.name, "animation"  # One with another name is a copy, and the user's.
    if setting.built:
        open_doors(setting.built, setting.house, keys, frames)
    scene.frame_end = math.ceil(frames[-1])
    scene.frame_set(scene.frame_start)
