"""Copies of a house's objects as plain meshes, lights and empties, in metres, under an empty for each room."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

import bpy
from mathutils import Matrix

from ...engine.errors import SessionError
from .. import tags
from ..cutaway import is_cut_away
from ..low_walls import STUMP
from ..parenting import world_matrix
from ..tags import house_root, objects_in, tag
from ..units import units_per_metre
from .stage import Stage

CATEGORY = "housewright_category"
TRAVELLING = (tags.ITEM_ID, tags.ITEM_KIND, tags.ROOM_ID, tags.STOREY)
ROOM, OTHER = "room", "object"  # The categories that no part has.


class Shown(NamedTuple):
    name: str
    data: bpy.types.ID
    world: Matrix
    is_instance: bool


def copy_house(house: bpy.types.Collection, scene: bpy.types.Scene, stage: Stage, at_origin: bool) -> None:
    old_root, originals = house_root(house), _members(house, scene)
    to_metres = Matrix.Scale(1 / units_per_metre(scene), 4)
    shown, worlds = _evaluate(originals, stage, to_metres)
    if not shown:
        raise SessionError(f'"{house.name}" has no objects left to export.')
    origin = world_matrix(old_root) if old_root else Matrix.Identity(4)
    move = Matrix.Identity(4)
    if at_origin:
        move = Matrix.LocRotScale(origin.to_translation(), origin.to_quaternion(), None).inverted()

    def in_metres(world: Matrix) -> Matrix:
        return to_metres @ move @ world @ to_metres.inverted()

    root = stage.add((old_root or house).name, None, None, in_metres(origin))
    root[CATEGORY] = tags.WHOLE
    rooms = {tag(each, tags.ROOM_ID): each for each in house.children_recursive if tag(each, tags.ROOM_TYPE)}
    homes = {key: stage.add(each.name, None, root, in_metres(origin)) for key, each in rooms.items()}
    for key, home in homes.items():
        home[CATEGORY], home[tags.ROOM_ID], home[tags.ROOM_TYPE] = ROOM, key, rooms[key][tags.ROOM_TYPE]
    room_of = {obj: key for key, each in rooms.items() for obj in objects_in(each)}
    copies: dict[bpy.types.Object | None, bpy.types.Object] = {}
    for obj in sorted((obj for obj in originals if obj != old_root), key=lambda obj: (_depth(obj), obj.name)):
        room = room_of.get(obj)
        parent = copies.get(obj.parent) or homes.get(room, root)
        own = next((each.data for each in shown.get(obj, ()) if not each.is_instance), None)
        copies[obj] = copy = stage.add(obj.name, own, parent, in_metres(worlds[obj]))
        _copy_properties(obj, copy)
        if room:
            copy[tags.ROOM_ID], copy[tags.ROOM_TYPE] = room, rooms[room][tags.ROOM_TYPE]
            if tag(obj, tags.STOREY) is not None:
                homes[room][tags.STOREY] = obj[tags.STOREY]
        for each in shown.get(obj, ()):
            if each.is_instance:
                stage.add(each.name, each.data, copy, in_metres(each.world))


def _members(house: bpy.types.Collection, scene: bpy.types.Scene) -> list[bpy.types.Object]:
    """What is in its collections or parented to it, less what the user has hidden from renders."""
    inside = set(objects_in(house))
    return [obj for obj in sorted({*inside, *scene.objects}, key=lambda obj: obj.name_full)
            if inside.intersection(_line(obj)) and obj.type != "CAMERA" and not tag(obj, tags.PLAN)
            and not tag(obj, tags.PART, "").startswith(STUMP) and (not obj.hide_render or is_cut_away(obj, house))]


def _line(obj: bpy.types.Object | None) -> Iterator[bpy.types.Object]:
    while obj:
        yield obj
        obj = obj.parent


def _depth(obj: bpy.types.Object) -> int:
    return len(list(_line(obj)))


def _evaluate(originals: list[bpy.types.Object], stage: Stage, to_metres: Matrix
              ) -> tuple[dict[bpy.types.Object, list[Shown]], dict[bpy.types.Object, Matrix]]:
    """With modifiers and instances. They visit the stage for that, where the cutaway hides nothing."""
    visitors = bpy.data.collections.new("Visitors")
    stage.scene.collection.children.link(visitors)
    for obj in originals:
        visitors.objects.link(obj)
    shown: dict[bpy.types.Object, list[Shown]] = defaultdict(list)
    copies: dict[object, bpy.types.ID] = {}
    with stage.context():
        graph: Any = bpy.context.evaluated_depsgraph_get()
        for each in graph.object_instances:
            obj = each.object
            if obj.type == "LIGHT" or (obj.type == "MESH" and len(obj.data.polygons)):
                if each.is_instance and obj.original.hide_render and obj.original != each.parent.original:
                    continue
                materials = [slot.material and slot.material.original for slot in obj.material_slots]
                key = (obj.data.as_pointer(), *materials)
                if key not in copies:
                    copies[key] = stage.named(_copy_data(obj, materials, to_metres), obj.data.name)
                owner = (each.parent if each.is_instance else obj).original
                shown[owner].append(Shown(obj.name, copies[key], each.matrix_world.copy(), each.is_instance))
        worlds = {obj: world_matrix(obj) if obj.hide_viewport else obj.evaluated_get(graph).matrix_world.copy()
                  for obj in originals}
    bpy.data.collections.remove(visitors)
    return shown, worlds


def _copy_data(evaluated: Any, materials: list[bpy.types.Material | None], to_metres: Matrix) -> bpy.types.ID:
    scale = to_metres[0][0]
    if evaluated.type == "LIGHT":
        data = evaluated.original.data.copy()
        data.energy *= 1.0 if data.type == "SUN" else scale ** 2
        data.shadow_soft_size *= scale
    else:
        data = bpy.data.meshes.new_from_object(evaluated)
        data.transform(to_metres)
        for slot, material in zip(range(len(data.materials)), materials, strict=False):
            data.materials[slot] = material
    drop_own_properties(data)
    block: bpy.types.ID = data
    return block


def drop_own_properties(block: Any) -> None:
    for name in [name for name in block.keys() if name.startswith("housewright_")]:  # noqa: SIM118 - no dict.
        del block[name]


def _copy_properties(obj: Any, copy: bpy.types.Object) -> None:
    for name, value in obj.items():
        if isinstance(value, str | int | float) and (name in TRAVELLING or not name.startswith("housewright_")):
            copy[name] = value
    copy[CATEGORY] = "item" if tag(obj, tags.ITEM_KIND) else tag(obj, tags.PART, "").partition("/")[0] or OTHER
