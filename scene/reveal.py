"""After a click, makes sure that the user can see the house."""

from collections.abc import Sequence

import bpy
from mathutils import Matrix

from .framing import box_corners, clarify_view, frame_view, view_space
from .tags import objects_in


def reveal_houses(context: bpy.types.Context, houses: Sequence[bpy.types.Collection], first: bool, frame: bool) -> None:
    """A `first` house is shown from above; for a later one the user's angle is kept."""
    assert context.view_layer is not None and context.screen is not None
    context.view_layer.update()
    views = [area for area in context.screen.areas if area.type == "VIEW_3D"]
    if not views:
        return
    area = context.area if context.area in views else max(views, key=lambda area: area.width * area.height)
    assert area is not None
    space = view_space(area)
    if space.local_view:
        for obj in [obj for house in houses for obj in objects_in(house)]:
            if obj.name in context.view_layer.objects:
                obj.local_view_set(space, True)
    if first:
        clarify_view(area)
    if (first or frame) and (points := [point for house in houses for point in box_corners(house)]):
        frame_view(area, points, turn=first)


def hide_startup_cube(scene: bpy.types.Scene, house: bpy.types.Collection) -> bool:
    """Hides the cube of a new file if it is untouched and stands in the house, and tells whether it did."""
    cube = scene.objects.get("Cube")
    if bpy.data.is_saved or cube is None or not cube.visible_get() or not _is_untouched(cube):
        return False
    points = box_corners(house)
    if not all(min(p[axis] for p in points) < 1 and max(p[axis] for p in points) > -1 for axis in range(3)):
        return False
    cube.hide_set(True)
    cube.hide_render = True
    return True


def _is_untouched(cube: bpy.types.Object) -> bool:
    mesh = cube.data
    return (isinstance(mesh, bpy.types.Mesh) and len(mesh.vertices) == 8 and not cube.modifiers
            and cube.matrix_world == Matrix.Identity(4)
            and all(abs(value) == 1 for vertex in mesh.vertices for value in vertex.co[:]))
