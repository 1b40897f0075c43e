"""After a click, makes sure that the user can see what was added to the plan."""

import bpy
from bpy_extras.view3d_utils import location_3d_to_region_2d
from mathutils import Vector

from ..framing import clarify_view, frame_view, view_space
from ..reveal import hide_startup_cube
from ..units import units_per_metre
from .parts import ROOM, plan_meshes, plan_objects

MARGIN = 4.0  # Metres around the plan, for the next room.


def reveal_plan(context: bpy.types.Context) -> bool:
    """The view moves for a first room, and for what lies outside it. Tells whether the default cube was hidden."""
    scene, area, new = context.scene, context.area, context.active_object
    if scene is None or new is None:
        return False
    if area and area.type == "VIEW_3D":
        if view_space(area).local_view:
            new.local_view_set(view_space(area), True)
        floors, margin = {new, *plan_objects(scene, ROOM), *plan_meshes(scene)}, MARGIN * units_per_metre(scene)
        is_first = len(floors) == 1 and (view := view_space(area).region_3d) is not None and view.is_perspective
        if is_first:
            clarify_view(area)
            view_space(area).overlay.show_floor = True  # It helps with drawing.
        if is_first or not all(_is_seen(area, point) for point in _corners(new)):
            frame_view(area, [point + Vector((side, side, 0)) for obj in floors for point in _corners(obj)
                              for side in (-margin, margin)], turn=is_first)
    return hide_startup_cube(scene, new.users_collection[0])


def _corners(obj: bpy.types.Object) -> list[Vector]:
    return [obj.matrix_world @ Vector(corner) for corner in obj.bound_box]


def _is_seen(area: bpy.types.Area, point: Vector) -> bool:
    regions, view = {region.type: region for region in area.regions}, view_space(area).region_3d
    assert view is not None
    window, place = regions["WINDOW"], location_3d_to_region_2d(regions["WINDOW"], view, point)
    return place is not None and 0 < place.x < window.width - regions["UI"].width and 0 < place.y < window.height
