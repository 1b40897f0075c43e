"""The objects that make up an asset. They are only read: instances show copies, which share their data."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from hashlib import blake2b
from typing import Any, NamedTuple
from zlib import crc32

import bpy
import numpy as np
from mathutils import Matrix

from .asset_settings import AssetSlot
from .meshes import SOLID, positions
from .parenting import world_matrix
from .tags import objects_in

Children = Mapping[bpy.types.Object | None, Sequence[bpy.types.Object]]


class Source(NamedTuple):
    members: list[bpy.types.Object]
    to_own: Matrix  # From the world to a frame that moves and turns with it, and has Z up.

    def shown(self) -> list[bpy.types.Object]:
        """Without cutters and the like. One that is hidden altogether is only out of the way."""
        wanted = [obj for obj in self.members if obj.display_type != "WIRE" or obj.visible_camera]
        rendered = [obj for obj in wanted if not obj.hide_render]
        return rendered if any(obj.type in SOLID or obj.instance_collection for obj in rendered) else wanted


def children_in_file() -> Children:
    """Blender searches the whole file for each object's `children`."""
    children = defaultdict(list)
    for obj in bpy.data.objects:
        children[obj.parent].append(obj)
    return children


def family(head: bpy.types.Object, children: Children) -> list[bpy.types.Object]:
    found = [head]
    for obj in found:
        found += children.get(obj, ())
    return found


def is_there(slot: AssetSlot) -> bool:
    """A deleted object lingers while the slot points to it, but in no collection."""
    block, scene = slot.source(), slot.id_data
    if block is None or block.is_missing:
        return False
    assert isinstance(scene, bpy.types.Scene)
    return bool(isinstance(block, bpy.types.Collection) or slot.keeper or scene.objects.get(block.name) == block
                or block.use_fake_user or block.users_collection)


def source_of(slot: AssetSlot, children: Children) -> Source | None:
    if (block := slot.source()) is None or not is_there(slot):
        return None
    if isinstance(block, bpy.types.Collection):
        members = objects_in(block)
        heads = [obj for obj in members if obj.parent not in members]
        # It keeps the world's axes, but is set square if all of it stands askew.
        askew = {round((_heading(world_matrix(obj)) + math.pi / 4) % (math.pi / 2) - math.pi / 4, 4) for obj in heads
                 if obj.type not in ("LIGHT", "CAMERA")}
        heading = askew.pop() if len(askew) == 1 else 0.0
    else:
        heads, members, heading = [block], family(block, children), _heading(world_matrix(block))
    if not heads:
        return None
    to_own = Matrix.Rotation(-heading, 4, "Z") @ Matrix.Translation(-world_matrix(heads[0]).translation)
    return Source([obj for obj in members if obj.type != "CAMERA"], to_own)


def stamp_of(source: Source) -> str:
    """It changes with the model, but not when the original is moved, turned about Z or renamed."""
    shown = set(source.shown())
    marks = [(obj in shown, *_marks(obj, source.to_own)) for obj in source.members]
    return blake2b(repr(marks).encode(), digest_size=10).hexdigest()


def copy_into(source: Source, collection: bpy.types.Collection) -> list[bpy.types.Object]:
    """Where the originals stand now, so that modifiers still meet the objects that they refer to."""
    copies = {obj: obj.copy() for obj in source.members}
    shown = set(source.shown())
    for obj, copy in copies.items():
        copy.name, copy.use_fake_user = f"{obj.name[:40]} Instance", False
        copy.hide_viewport = copy.hide_render = obj not in shown
        copy.animation_data_clear()
        copy.asset_clear()
        for name in [name for name, _ in custom_properties(copy) if name.startswith("housewright_")]:
            del copy[name]
        if obj.parent in copies:
            copy.parent, copy.parent_type = copies[obj.parent], obj.parent_type
            copy.matrix_parent_inverse = obj.matrix_parent_inverse
        elif obj.parent:
            copy.parent, copy.matrix_basis = None, world_matrix(obj)
        for part in (*copy.modifiers, *copy.constraints):
            for name, value in _settings(part):
                if isinstance(value, bpy.types.Object) and value in copies:
                    setattr(part, name, copies[value])
            for name, value in custom_properties(part):
                if isinstance(value, bpy.types.Object) and value in copies:
                    part[name] = copies[value]
        collection.objects.link(copy)
    return list(copies.values())


def _heading(matrix: Matrix) -> float:
    """The turn about Z. A model that was imported with Y up lies on its back, and has its X level instead."""
    x, y = (matrix.col[axis].xyz.normalized() for axis in (0, 1))
    return math.atan2(-y.x, y.y) if abs(y.z) < 0.7 else math.atan2(x.y, x.x)


def _marks(obj: bpy.types.Object, to_own: Matrix, depth: int = 0) -> Iterator[object]:
    matrix = to_own @ world_matrix(obj)
    yield (np.array(matrix).round(3) + 0.0).tolist(), obj.type
    yield obj.data and (obj.data.name_full, obj.data.is_missing)
    yield [slot.material and slot.material.name_full for slot in obj.material_slots if slot.link == "OBJECT"]
    if isinstance(obj.data, bpy.types.Mesh):
        points = positions(obj.data)
        yield points.size, len(obj.data.polygons), crc32(points.tobytes())
        yield obj.data.shape_keys and [key.value for key in obj.data.shape_keys.key_blocks]
    elif obj.type in SOLID:
        yield [round(value, 4) for corner in obj.bound_box for value in corner]
    for modifier in obj.modifiers:
        yield [(name, _plain(value)) for name, value in (*_settings(modifier), *custom_properties(modifier))]
    if obj.instance_collection and depth < 4:
        yield [list(_marks(inner, Matrix.Identity(4), depth + 1)) for inner in objects_in(obj.instance_collection)]


def _settings(part: Any) -> list[tuple[str, Any]]:
    return [(each.identifier, getattr(part, each.identifier)) for each in part.bl_rna.properties
            if not each.is_readonly and each.identifier not in ("is_active", "show_expanded")]


def custom_properties(part: Any) -> list[tuple[str, Any]]:
    """A modifier's are the inputs of its node group."""
    try:
        return list(part.items())
    except TypeError:  # No other modifier has any.
        return []


def _plain(value: Any) -> object:
    if isinstance(value, bpy.types.ID):
        return value.name_full
    if isinstance(value, set):
        return sorted(value)
    if isinstance(value, str | float | int) or value is None:
        return value
    return [_plain(each) for each in value] if hasattr(value, "__len__") else None
