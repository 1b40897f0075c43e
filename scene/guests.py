"""The user's own objects in the rooms of a house. Furnishing works around them, and never stores or changes them."""

from collections.abc import Iterator

import bpy
from mathutils import Matrix, Vector

from ..engine.edits import guest
from ..engine.model import House, Item
from .copies import PARKED
from .meshes import SOLID
from .outliner import update_layers
from .parenting import world_matrix
from .poses import Frame
from .tags import ITEM_KIND, ON_WALL, OVERHEAD, PART, PLAN, ROOT, houses, objects_in, own_objects, tag

NO_KIND = "object"
THINNEST = 0.005


def guests_in(scene: bpy.types.Scene, collection: bpy.types.Collection, house: House, frame: Frame) -> Iterator[Item]:
    update_layers(scene)
    others = {obj for other in houses(scene) if other != collection for obj in objects_in(other) if tag(obj, PART)}
    ours = set(own_objects(collection))
    for obj in sorted(set(scene.objects) - ours - others, key=lambda obj: obj.name):
        if _may_stand(obj, ours) and any(True for _ in _corners(obj, Matrix.Identity(4))):
            # Its own box is the closest, as long as it stands upright.
            axes = frame.matrix if max(map(abs, frame.pose(world_matrix(obj)).tilt)) > 1 else world_matrix(obj)
            points = list(_corners(obj, axes.inverted_safe() @ world_matrix(obj)))
            low, high = (Vector([end(point[axis] for point in points) for axis in range(3)]) for end in (min, max))
            pose = frame.pose(axes @ Matrix.Translation(((low.x + high.x) / 2, (low.y + high.y) / 2, low.z)))
            width, depth, height = (max(THINNEST, side / frame.scale) for side in (high - low).to_tuple())
            support = "wall" if tag(obj, ON_WALL) else "ceiling" if tag(obj, OVERHEAD) else "floor"
            if item := guest(house, obj.name, str(tag(obj, ITEM_KIND, NO_KIND)), pose, (width, depth, height), support):
                yield item


def _may_stand(obj: bpy.types.Object, ours: set[bpy.types.Object]) -> bool:
    """Not a plan, a copy of a wall or of the whole house, or what is hidden and no furniture."""
    top = obj
    while top.parent:
        top = top.parent
        if tag(top, PART) == ROOT and top not in ours:
            return False
    is_shell = tag(obj, PART) is not None and tag(obj, ITEM_KIND) is None
    is_there = obj.visible_get() or (tag(obj, ITEM_KIND) and not tag(obj, PARKED))
    return bool(is_there) and not is_shell and tag(obj, PLAN) is None


def _corners(obj: bpy.types.Object, matrix: Matrix) -> Iterator[Vector]:
    """Of its box, or of those of the objects that it instances."""
    if obj.type in SOLID:
        yield from (matrix @ Vector(corner) for corner in obj.bound_box)
    elif obj.instance_type == "COLLECTION" and (source := obj.instance_collection):
        for member in objects_in(source):
            yield from _corners(member, matrix @ Matrix.Translation(-source.instance_offset) @ world_matrix(member))
