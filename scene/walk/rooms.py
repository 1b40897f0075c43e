"""One room's objects. A room that is freed keeps the user's moves and deletions, and comes back with them."""

import json
from dataclasses import replace
from hashlib import blake2b
from typing import Any

import bpy

from ...engine.edits import edited, pose_of
from ...engine.formats.document import from_document
from ...engine.large.furnishing import furniture_of
from ...engine.model import House
from ...engine.progress import Progress, Work
from ...engine.shapes.assembly import Assembly
from ...engine.shapes.contents import content_parts, palette_of
from ...engine.shapes.parts import Part
from ..build import Builder
from ..cutaway import hide_if_cut
from ..datum import stamp, true_matrix
from ..poses import NUDGE
from ..tags import HOUSE, ITEM_ID, PART, ROOM_ID, originals, tag
from .building import CENTRE, EDITED, LOW_DETAIL, frame_of, index_of, root_of

ITEMS = "housewright_items"  # On a room's collection: a document with the items that it was built with.
TURNED = "housewright_turned"  # On a door: its angle as it was built.
SHAPE = "housewright_shape"  # On a mesh: a digest of what it was made from.
SPARE_MESHES = 300  # Unused ones that stay for the next rooms.
STEP = Progress(0.0, "Furnishing")

Meshes = dict[str, bpy.types.Mesh]  # By their SHAPE.


def furnished_rooms(building: bpy.types.Collection) -> dict[str, bpy.types.Collection]:
    return {each[ROOM_ID]: each for each in originals(building.children, building[HOUSE]) if tag(each, ITEMS)}


def meshes_of(building: bpy.types.Collection) -> Meshes:
    """Those of a room that was left half built are removed."""
    ours = [mesh for mesh in bpy.data.meshes if tag(mesh, HOUSE) == building[HOUSE] and not mesh.library]
    found = {tag(mesh, SHAPE): mesh for mesh in sorted(ours, key=lambda mesh: -mesh.session_uid) if tag(mesh, SHAPE)}
    if unfinished := [mesh for mesh in ours if not mesh.users and not tag(mesh, SHAPE)]:
        bpy.data.batch_remove(unfinished)
    return found


def build_room(building: bpy.types.Collection, scene: bpy.types.Scene, room_id: str, meshes: Meshes) -> Work[None]:
    """The scene changes only in the last step. Until then, all that it makes is unused meshes and materials."""
    index, stored = index_of(building), json.loads(building[EDITED].get(room_id, "{}"))
    items = from_document(stored).items if stored else (yield from furniture_of(index, room_id))
    house, parts = index.excerpt(room_id, items), list[Part]()
    yield STEP
    for part in content_parts(house, bool(building[LOW_DETAIL])):
        parts.append(part)
        yield STEP
    palette, (x, y) = palette_of(house.style, house.seed), building[CENTRE]
    materials = {role: palette.material(role) for part in parts if not part.asset for role in part.mesh.roles}
    builder = Builder(house, Assembly(tuple(parts), materials, (x, y)), scene, building[HOUSE],
                      list(range(len(house.storeys))))
    builder.scale = frame_of(building, scene).scale
    shapes = {part.mesh: _digest(part) for part in parts if not part.asset}
    new: Meshes = {}
    for part in (part for part in parts if not part.asset):
        if (shape := shapes[part.mesh]) not in meshes and shape not in new:
            for role in part.mesh.roles:
                builder.material(role)  # A new texture is the longest step of all.
                yield STEP
            new[shape] = builder.mesh(part)
        builder.meshes[part.mesh] = meshes.get(shape) or new[shape]
    yield STEP
    for shape, mesh in new.items():
        meshes[shape], mesh[SHAPE] = mesh, shape
    room = builder.room_collection(house.rooms[0])
    objects = builder.place(root_of(building), {room_id: room})
    stamp(obj for obj in objects if obj.data and obj.data.users == 1)
    for obj in objects:
        if obj[PART].startswith("leaf/"):
            obj[TURNED] = obj.rotation_euler.z
            obj.rotation_euler.z = stored.get("doors", {}).get(obj[PART], obj[TURNED])
    room[ITEMS] = _text(house)
    building.children.link(room)
    hide_if_cut(room.objects, building, scene)


def free_room(building: bpy.types.Collection, scene: bpy.types.Scene, room: bpy.types.Collection) -> None:
    before = from_document(json.loads(room[ITEMS]))
    after = as_edited(building, scene, room)
    doors = {obj[PART]: obj.rotation_euler.z for obj in room.objects
             if abs(obj.rotation_euler.z - tag(obj, TURNED, obj.rotation_euler.z)) > NUDGE}
    if after != before or doors or room[ROOM_ID] in building[EDITED]:
        building[EDITED][room[ROOM_ID]] = _text(after, doors=doors)
    lights = {obj.data for obj in room.objects if obj.type == "LIGHT"}
    bpy.data.batch_remove([*room.objects, room, *(light for light in lights if light and light.users <= sum(
        obj.data == light for obj in room.objects))])


def as_edited(building: bpy.types.Collection, scene: bpy.types.Scene, room: bpy.types.Collection) -> House:
    """That room alone. A piece that was carried next door still belongs to it."""
    house, frame = from_document(json.loads(room[ITEMS])), frame_of(building, scene)
    objects = {obj[ITEM_ID]: obj for obj in originals(room.objects, building[HOUSE]) if tag(obj, ITEM_ID)}
    moved = {item.id: pose for item in house.items if item.id in objects
             and (pose := frame.other_pose(true_matrix(objects[item.id]), pose_of(house, item)))}
    return edited(house, moved, {item.id for item in house.items} - objects.keys())


def holds_work_of_users(building: bpy.types.Collection, room: bpy.types.Collection) -> bool:
    """What freeing would lose, and no stored pose could bring back."""
    ours = set(originals(room.objects, building[HOUSE]))
    return bool(room.children) or len(ours) != len(room.objects) or room.users > 1 or any(map(_is_worked_on, ours)) \
        or any(obj.parent in ours and obj not in ours for obj in bpy.data.objects)


def drop_spare_meshes(meshes: Meshes, keeping: int = SPARE_MESHES) -> None:
    unused = [shape for shape, mesh in meshes.items() if not mesh.users]
    if len(unused) > keeping:
        bpy.data.batch_remove([meshes.pop(shape) for shape in unused[:len(unused) - keeping // 2]])


def _is_worked_on(obj: Any) -> bool:
    return bool(obj.animation_data or obj.modifiers or obj.constraints or obj.users > 1
                or (obj.type == "MESH" and not tag(obj.data, SHAPE)))


def _digest(part: Part) -> str:
    digest = blake2b(repr(part.mesh.roles).encode(), digest_size=10)
    for array in (part.mesh.vertices, part.mesh.face_roles):
        digest.update(array.tobytes())
    return digest.hexdigest()


def _text(house: House, **more: object) -> str:
    """Without its neighbours, and with only the storeys that lead up to it."""
    room = house.rooms[0]
    alone = replace(house, rooms=(room,), openings=(), stairs=(), storeys=house.storeys[:room.storey + 1], notes=(),
                    description="")
    return json.dumps({**alone.to_dict(), **more}, separators=(",", ":"))
