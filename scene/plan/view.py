"""After a click, makes sure that the user can see what was added to the plan."""

import bpy
from bpy_extras.view3d_utils import location_3d_to_region_2d
from mathutils import Vector

from ..framing import frame_view, view_space
from ..reveal import hide_startup_cube
from .parts import ROOM, plan_meshes, plan_objects

MARGIN = 1.3  # Space around the plan, for the next room.


def reveal_plan(context: bpy.types.Context) -> bool:
    """The view moves only if the new object is out of it. Tells whether the cube of a new file was hidden."""
    scene, area, new = context.scene, context.area, context.active_object
    if scene is None or new is None:
        return False
    if area and area.type == "VIEW_3D":
        if view_space(area).local_view:
            new.local_view_set(view_space(area), True)
        if not all(_is_seen(area, point) for point in _corners(new)):
            floors = (new, *plan_objects(scene, ROOM), *plan_meshes(scene))
            points = [point for obj in floors for point in _corners(obj)]
            middle = sum(points[1:], points[0]) / len(points)
            frame_view(area, [middle + (point - middle) * MARGIN for point in points], turn=False)
    return hide_startup_cube(scene, new.users_collection[0])


def _corners(obj: bpy.types.Object) -> list[Vector]:
    return [obj.matrix_world @ Vector(corner) for corner in obj.bound_box]


def _is_seen(area: bpy.types.Area, point: Vector) -> bool:
    regions, view = {region.type: region for region in area.regions}, view_space(area).region_3d
    assert view is not None
    window, place = regions["WINDOW"], location_3d_to_region_2d(regions["WINDOW"], view, point)
    return place is not None and 0 < place.x < window.width - regions["UI"].width and 0 < place.y < window.height
