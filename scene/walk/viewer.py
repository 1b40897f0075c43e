"""Where the viewer is in a building's plan, and a view from its front door."""

import math
from typing import Any

import bpy
from mathutils import Euler, Vector

from ...engine.geometry import bounds, midpoint
from ...engine.model import Vector as Place
from ..settings import settings_of
from .building import frame_of, index_of

EYE = 1.6
OUTSIDE = 8.0  # Metres from the nearest room, beyond which a view is an overview.
LENS = 36.0  # A 3D view is twice as wide as a camera with the same lens.


def viewer_in(building: bpy.types.Collection, scene: bpy.types.Scene) -> Place | None:
    """Of an overview, that is what it orbits."""
    view = None if settings_of(scene).walk.follow == "CAMERA" else _largest_view(scene)
    if view is None:
        return in_plan(building, scene, scene.camera.matrix_world.translation) if scene.camera else None
    index, cut = index_of(building), settings_of(scene).walk.cut
    eye = in_plan(building, scene, view.view_matrix.inverted_safe().translation)
    room = index.room_near(eye)
    storey, (left, front, right, back) = index.plan.storeys[room.storey], bounds(room.polygon)
    away = max(left - eye[0], eye[0] - right, front - eye[1], eye[1] - back, eye[2] - storey.elevation - storey.height)
    if view.is_perspective and away < OUTSIDE and not (cut and room.storey >= cut):
        return eye
    if not cut:
        return in_plan(building, scene, view.view_location)
    # Where the middle of the view meets the floor that is cut open.
    floor = index.plan.storeys[min(cut, len(index.plan.storeys)) - 1].elevation
    start, end = Vector(eye), Vector(in_plan(building, scene, view.view_location))
    seen = start.lerp(end, (start.z - floor) / (start.z - end.z)) if start.z - end.z > 0.1 else end
    return seen.x, seen.y, floor


def in_plan(building: bpy.types.Collection, scene: bpy.types.Scene, world: Vector) -> Place:
    frame = frame_of(building, scene)
    point = frame.from_plan().inverted_safe() @ world / frame.scale
    return point.x, point.y, point.z


def way_in(building: bpy.types.Collection) -> Place:
    """An eye just inside the front door."""
    x, y = midpoint(next(each.segment for each in index_of(building).plan.openings if each.id == "front_door"))
    return x, y + 1.2, EYE


def stand_inside(view: Any, building: bpy.types.Collection, scene: bpy.types.Scene) -> None:
    """A 3D view in the lobby, looking in."""
    frame, region = frame_of(building, scene), view.region_3d
    region.view_perspective, region.view_distance = "PERSP", 0.3 * frame.scale
    region.view_rotation = frame.matrix.to_quaternion() @ Euler((math.pi / 2, 0, 0)).to_quaternion()
    region.view_location = frame.from_plan() @ (Vector(way_in(building)) * frame.scale)
    view.lens, view.clip_start = LENS, 0.05 * frame.scale
    view.overlay.show_extras = False  # A circle for every lamp.
    if view.shading.light == "STUDIO" and view.shading.studio_light == "paint.sl":  # It leaves ceilings dark red.
        view.shading.light, view.shading.show_object_outline = "FLAT", True
    region.update()


def _largest_view(scene: bpy.types.Scene) -> Any:
    manager = bpy.context.window_manager
    areas: Any = [area for window in (manager.windows if manager and not bpy.app.background else ())
                  if window.scene == scene for area in window.screen.areas if area.type == "VIEW_3D"]
    return max(areas, key=lambda area: area.width * area.height).spaces.active.region_3d if areas else None
