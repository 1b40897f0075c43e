"""Points a 3D view or a camera at a house."""

import math
from collections.abc import Sequence
from typing import Any

import bpy
from mathutils import Euler, Quaternion, Vector

from .tags import objects_in, tag

# From the front right, and steeply enough to see over the walls.
OVERVIEW = Euler((math.radians(30), 0, math.radians(14))).to_quaternion()
MARGIN = 1.08
NEAREST = 0.1  # The most that a view's near plane is moved out to, so that one can still walk up to things.
ASSET_BOX = "housewright_asset_box"  # On an item that shows an asset: its size, in Blender units.
VIEW_SENSOR = 72.0  # Millimetres: a 3D view is twice as wide as a camera with the same lens.


def local_box(obj: bpy.types.Object) -> list[Vector]:
    """As `bound_box`, of a mesh or of an item that shows an asset. Other objects have none."""
    if obj.type == "MESH":
        return [Vector(corner) for corner in obj.bound_box]
    if (size := tag(obj, ASSET_BOX)) is None:
        return []
    return [Vector((x * size[0], y * size[1], z * size[2]))
            for x in (-0.5, 0.5) for y, z in ((-0.5, 0), (-0.5, 1), (0.5, 1), (0.5, 0))]


def box_corners(collection: bpy.types.Collection) -> list[Vector]:
    """Of every mesh and asset in the collection, in world space. The view layer must be up to date."""
    return [obj.matrix_world @ corner for obj in objects_in(collection) for corner in local_box(obj)]


def fit(points: Sequence[Vector], rotation: Quaternion, half_width: float, half_height: float) -> tuple[Vector, float]:
    """What to look at, and from how far, to see all the points. The half sizes are the picture's at distance 1."""
    inverse = rotation.inverted()
    seen = [inverse @ point for point in points]
    centre, distances = Vector(), []
    centre.z = (min(point.z for point in seen) + max(point.z for point in seen)) / 2
    for axis, slope in enumerate((half_width / MARGIN, half_height / MARGIN)):
        # The eye is where the two planes of this slope that touch the points meet.
        low = min(point[axis] - slope * point.z for point in seen)
        high = max(point[axis] + slope * point.z for point in seen)
        centre[axis] = (low + high) / 2
        distances.append((high - low) / (2 * slope) - centre.z)
    return rotation @ centre, max(distances)


def view_space(area: bpy.types.Area) -> bpy.types.SpaceView3D:
    space = area.spaces[0]
    assert isinstance(space, bpy.types.SpaceView3D)
    return space


def clarify_view(area: bpy.types.Area) -> None:
    """Blender's default view leaves walls dark, and draws dashed lines and its grid through the rooms."""
    space = view_space(area)
    space.overlay.show_relationship_lines = False
    space.overlay.show_floor = space.overlay.show_axis_x = space.overlay.show_axis_y = False
    shading: Any = space.shading
    if shading.type == "SOLID" and shading.light == "STUDIO" and shading.studio_light == "Default":
        shading.studio_light = "paint.sl"
        shading.show_cavity, shading.cavity_type = True, "BOTH"


def frame_view(area: bpy.types.Area, points: Sequence[Vector], turn: bool = True,
               size: tuple[int, int] | None = None) -> None:
    """Fits the points into the part of a 3D view that its toolbar and sidebar leave clear."""
    space = view_space(area)
    assert space.region_3d is not None
    view = space.region_3d
    if turn:
        view.view_perspective, view.view_rotation = "PERSP", OVERVIEW
    width, height = size or (area.width, area.height)
    covered = {region.type: 0 if size else region.width for region in area.regions}
    left, right = (min(covered.get(name, 0), width // 3) for name in ("TOOLS", "UI"))
    pixel = VIEW_SENSOR / space.lens / max(width, height)
    centre, distance = fit(points, view.view_rotation, pixel * (width - left - right) / 2, pixel * height * 0.46)
    view.view_location = centre + view.view_rotation @ Vector(((right - left) / 2 * pixel * distance, 0, 0))
    view.view_distance = distance
    # From afar, Blender's own near plane lets a rug flicker through its floor.
    space.clip_start = max(space.clip_start, min(distance / 1000, NEAREST))
    space.clip_end = max(space.clip_end, 4 * distance)
