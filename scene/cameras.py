"""Cameras for the cutaway and for rooms."""

import math
from typing import Any

import bpy
from mathutils import Euler, Matrix, Quaternion, Vector

from ..engine.errors import HousewrightError
from ..engine.presets import read_preset
from ..engine.shapes.parts import title
from .framing import fit, local_box
from .names import block_name
from .tags import AIM, ITEM_ID, LOW_WALLS, OVERHEAD, PART, STOREY, VIEW, house_root, objects_in, own_objects, tag
from .units import units_per_metre
from .viewpoint import find_viewpoint

CUTAWAY = "cutaway"  # The view of the whole house. Any other view is "room/" and a room's id.


def add_camera(scene: bpy.types.Scene, house: bpy.types.Collection, room: str = "") -> bpy.types.Object:
    """Makes it the scene's camera. One that was made for this view and has not been moved is used again."""
    view = f"room/{room}" if room else CUTAWAY
    if room and _floor(house, room) is None:
        rooms = [obj[PART].removeprefix("floor/") for obj in own_objects(house) if obj[PART].startswith("floor/")]
        raise HousewrightError(f'The house has no room "{room}". Its rooms are: {", ".join(sorted(rooms))}.')
    camera = next((each for each in _unmoved_cameras(scene) if each[VIEW] == view), None)
    if camera is None:
        name = block_name(f"{title(room or CUTAWAY)} Camera")
        camera = bpy.data.objects.new(name, bpy.data.cameras.new(name))
        camera[VIEW] = view
        scene.collection.objects.link(camera)
    _aim(camera, scene, house, room)
    scene.camera = camera
    return camera


def follow_house(scene: bpy.types.Scene, house: bpy.types.Collection) -> None:
    """Aims the scene's camera at another house, if it is ours and the user has not moved it."""
    camera = scene.camera
    if camera is not None and camera in _unmoved_cameras(scene):
        room = camera[VIEW].partition("/")[2]
        if not room or _floor(house, room):
            _aim(camera, scene, house, room)


def _unmoved_cameras(scene: bpy.types.Scene) -> list[bpy.types.Object]:
    return [obj for obj in scene.objects if tag(obj, VIEW) and obj.parent is None
            and math.dist(_pose(obj), tag(obj, AIM, _pose(obj))) < 1e-4]


def _pose(camera: bpy.types.Object) -> list[float]:
    return [*camera.location[:], *camera.rotation_euler[:]]


def _floor(house: bpy.types.Collection, room: str) -> bpy.types.Object | None:
    return next((obj for obj in own_objects(house) if obj[PART] == f"floor/{room}"), None)


def _shown_corners(house: bpy.types.Collection) -> list[Vector]:
    """The shell's own vertices, since the box around a front step and its wall is mostly air."""
    return [obj.matrix_world @ point for obj in objects_in(house)
            if not tag(obj, OVERHEAD) and not obj.hide_render
            for point in ((each.co for each in obj.data.vertices)
                          if isinstance(obj.data, bpy.types.Mesh) and not tag(obj, ITEM_ID) else local_box(obj))]


def _aim(camera: bpy.types.Object, scene: bpy.types.Scene, house: bpy.types.Collection, room: str) -> None:
    scene.view_layers[0].update()
    preset, scale = read_preset("looks/camera"), units_per_metre(scene)
    lens: Any = camera.data
    lens.lens = preset["room_lens" if room else "cutaway_lens"]
    lens.clip_start, lens.clip_end, lens.display_size = 0.05 * scale, 1000 * scale, 0.4 * scale
    size = scene.render.resolution_x, scene.render.resolution_y
    half_width, half_height = (lens.sensor_width / 2 / lens.lens * side / max(size) for side in size)
    if floor := _floor(house, room):
        storey = [obj for obj in own_objects(house) if tag(obj, STOREY) == floor[STOREY] and local_box(obj)]
        eye, bearing = find_viewpoint(floor, storey, scale, 2 * math.atan(half_width))
        level = Euler((math.pi / 2, 0.0, bearing - math.pi / 2))
        location, rotation, _ = (floor.matrix_world @ Matrix.LocRotScale(eye, level, None)).decompose()
        lens.shift_y = preset["shift"]
    elif points := _shown_corners(house):
        root = house_root(house)
        pose = root.matrix_world.to_quaternion() if root else Quaternion()
        tilt = preset["low_walls"]["tilt"] if tag(house, LOW_WALLS) else preset["cutaway_tilt"]
        turns = [pose @ Euler((math.radians(tilt), 0, math.radians(preset["cutaway_turn"] + side))).to_quaternion()
                 for side in (0, 90)]
        # From the front, unless the house fills the picture much better from its side.
        views = [(fit(points, turn, half_width, half_height), turn) for turn in turns]
        (centre, distance), rotation = views[views[1][0][1] < 0.85 * views[0][0][1]]
        location = centre + rotation @ Vector((0, 0, distance))
    else:
        return
    camera.location, camera.rotation_euler = location, rotation.to_euler()
    camera[AIM] = _pose(camera)
