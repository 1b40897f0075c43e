"""3D views that follow the steps, and go back to where the user had them."""

from collections.abc import Iterator, Sequence

import bpy
from mathutils import Vector

from .framing import frame_view, view_space

Viewpoints = dict[tuple[int, int], tuple[Vector, float, float]]  # The middle, distance and clip end of each view.


def follow(scene: bpy.types.Scene, points: Sequence[Vector], left: Viewpoints) -> None:
    """The user's angle is kept, and a view through a camera is left alone."""
    for manager in bpy.data.window_managers:
        for area in (area for window in manager.windows if window.scene == scene for area in _views(window.screen)):
            space = view_space(area)
            if space.region_3d and space.region_3d.view_perspective != "CAMERA" and area.width and area.height:
                left.setdefault(_key(space), (space.region_3d.view_location.copy(),
                                              space.region_3d.view_distance, space.clip_end))
                frame_view(area, points, turn=False)


def go_back(left: Viewpoints) -> None:
    for space in (view_space(area) for screen in bpy.data.screens for area in _views(screen)):
        if space.region_3d and (viewpoint := left.get(_key(space))):
            space.region_3d.view_location, space.region_3d.view_distance, space.clip_end = viewpoint
    left.clear()


def _key(space: bpy.types.SpaceView3D) -> tuple[int, int]:
    """The address alone could be that of a view in the next file."""
    assert space.id_data is not None
    return space.id_data.session_uid, space.as_pointer()


def _views(screen: bpy.types.Screen) -> Iterator[bpy.types.Area]:
    return (area for area in screen.areas if area.type == "VIEW_3D")
