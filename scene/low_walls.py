"""Walls cut down like those of a doll's house. Short copies stand in for them, so the house itself is not edited."""

from collections.abc import Iterator, Sequence
from typing import Any

import bpy

from ..engine.presets import read_preset
from .framing import local_box
from .parenting import world_matrix
from .remove import remove_unused
from .slicing import cut_down
from .tags import HOUSE, LOWERED, ON_WALL, PART, ROOM_ID, STOREY, mark, objects_in, own_objects, tag

STUMP = "stump/"  # And the PART that it stands in for.
CUT_DOWN = ("walls/", "window/", "frame/", "leaf/", "facade/", "stair/", "railing/room/")
PROUD = 1.004  # Joinery is sunk into the walls, and two cuts in one plane would flicker.


def lower_walls(house: bpy.types.Collection, storey: int) -> list[bpy.types.Object]:
    """Makes the copies, and returns what must be hidden for them to show."""
    objects = [obj for obj in own_objects(house) if tag(obj, STOREY) == storey and local_box(obj)]
    walls = next((obj for obj in objects if obj[PART].startswith("walls/")), None)
    if walls is None:
        return []
    preset = read_preset("looks/camera")["low_walls"]
    to_walls = world_matrix(walls).inverted_safe()
    height = preset["height"] * max(corner[2] for corner in walls.bound_box)
    lowered = []
    for obj in objects:
        if obj.hide_render or not (tag(obj, ON_WALL) or obj[PART].startswith(CUT_DOWN)):
            continue
        mesh: Any = obj.data
        frame = to_walls @ world_matrix(obj)
        heights = [(frame @ point).z for point in ((vertex.co for vertex in mesh.vertices) if mesh else local_box(obj))]
        least, most = preset["hung"] if tag(obj, ON_WALL) else (1.0, PROUD)
        if max(heights, default=0.0) <= most * height:
            continue
        if mesh and min(heights) < least * height:  # An asset is never cut.
            _stand_in(obj, cut_down(mesh, frame, height * (1.0 if obj == walls else PROUD), one_cap=obj == walls))
        lowered += [obj, *(_carried(obj, objects) if tag(obj, ON_WALL) else ())]
    for obj in lowered:
        obj[LOWERED] = True
    return lowered


def raise_walls(house: bpy.types.Collection) -> list[bpy.types.Object]:
    """Removes the copies, and returns what was hidden for them."""
    ours = [obj for obj in objects_in(house) if tag(obj, HOUSE) == tag(house, HOUSE)]
    lowered = [obj for obj in ours if tag(obj, LOWERED)]
    for obj in lowered:
        del obj[LOWERED]
    if stumps := [obj for obj in ours if tag(obj, PART, "").startswith(STUMP)]:
        leaving = set(own_objects(house)).intersection(stumps)
        for copy in set(stumps) - leaving:  # The user's, which would pass for ours once its original is gone.
            del copy[PART]
        if any(obj.mode != "OBJECT" for obj in leaving):
            bpy.ops.object.mode_set(mode="OBJECT")
        bpy.data.batch_remove(list(leaving))
        remove_unused(tag(house, HOUSE))
    return lowered


def _carried(shelf: bpy.types.Object, objects: Sequence[bpy.types.Object]) -> Iterator[bpy.types.Object]:
    for obj in objects:
        if obj.parent == shelf and not obj.hide_render:
            yield obj
            yield from _carried(obj, objects)


def _stand_in(obj: bpy.types.Object, mesh: bpy.types.Mesh) -> None:
    stump = bpy.data.objects.new(f"Low {obj.name}", mesh)
    mark(stump, obj[HOUSE], STUMP + obj[PART])
    mesh.name, mesh[HOUSE], stump.parent = stump.name, obj[HOUSE], obj
    for name in (STOREY, ROOM_ID):
        if tag(obj, name) is not None:
            stump[name] = obj[name]
    for collection in obj.users_collection:
        collection.objects.link(stump)
