"""What the user has done to the built variants. It is read when needed: a handler would fall out of step on undo."""

from collections.abc import Iterator
from contextlib import contextmanager

import bpy
from mathutils import Matrix, Vector

from ..engine.edits import Pose, edited, pose_of, with_guests
from ..engine.errors import SessionError
from ..engine.model import House
from ..engine.shapes.assembly import plan_centre
from ..engine.shapes.shell.layout import storeys_upward
from . import copies, stored
from .datum import move_origin, true_matrix
from .guests import NO_KIND, guests_in
from .parenting import world_matrix
from .poses import Frame, is_same
from .selection import selected_variant
from .settings import settings_of
from .tags import (
    ITEM_ID,
    PART,
    ROOM_ID,
    STOREY,
    UNITS,
    house_root,
    own_objects,
    room_collections,
    tag,
)
from .units import units_per_metre


@contextmanager
def lasting(scene: bpy.types.Scene) -> Iterator[None]:
    """Around all that builds other variants."""
    store(scene)
    copies.note(scene)
    try:
        yield
    finally:
        copies.follow(scene)


def store(scene: bpy.types.Scene) -> None:
    """Writes the edits of every built variant into the stored session."""
    settings = settings_of(scene)
    built = settings.built_houses() if settings.rounds else {}
    houses = stored.read_round(scene).variants if built else []
    changed = {}
    for index, collection in built.items():
        house, frame = read(collection, houses[index])
        if frame and (root := house_root(collection)) and not is_same(world_matrix(root), frame.matrix, frame.scale):
            move_origin(root, world_matrix(root).inverted_safe() @ frame.matrix)
        if house != houses[index]:
            changed[index] = house
            _follow_rooms(collection, house)
    if changed:
        session = stored.load(scene)
        for index, house in changed.items():
            session.edit(index, house)
        stored.save_houses(scene, session)


def shown_as_edited(scene: bpy.types.Scene, copies_only: bool = True) -> tuple[House, Matrix]:
    """The selected variant as it stands, and the matrix from its plan, in Blender units, to the world.

    The user's own furniture in its rooms is among its items; unless `copies_only`, so is any other object there.
    """
    index = selected_variant(scene)
    house = stored.read_round(scene).variants[index]
    if (collection := settings_of(scene).built_houses().get(index)) is None:
        raise SessionError("No variant is shown. Click one first.")
    house, frame = read(collection, house)
    if frame is None:
        return house, Matrix.Identity(4)
    guests = [item for item in guests_in(scene, collection, house, frame) if item.kind != NO_KIND or not copies_only]
    return with_guests(house, guests), frame.from_plan()


def read(collection: bpy.types.Collection, house: House) -> tuple[House, Frame | None]:
    """With no frame and no edits where the user has deleted the house itself."""
    objects = own_objects(collection)
    matrices = {obj[ITEM_ID]: true_matrix(obj) for obj in objects if tag(obj, ITEM_ID)}

    def moved_in(frame: Frame) -> dict[str, Pose]:
        return {item.id: pose for item in house.items if item.id in matrices
                and (pose := frame.other_pose(matrices[item.id], pose_of(house, item)))}

    tried: list[tuple[dict[str, Pose], Frame]] = []
    for frame in _frames(objects, house):
        if not tried or tried[0][0]:
            tried.append((moved_in(frame), frame))
    is_cleared = house.shell and not any(obj[PART].startswith("walls/") for obj in objects) \
        and not any(item.support == "floor" for item in house.items if item.id in matrices)
    if not tried or is_cleared:
        return house, None
    moved, frame = min(tried, key=lambda entry: len(entry[0]))
    return edited(house, moved, {item.id for item in house.items} - matrices.keys()), frame


def _frames(objects: list[bpy.types.Object], house: House) -> list[Frame]:
    """The root's, and that of the walls: a user may move all that can be seen, and leave or delete the root."""
    parts, centre = {obj[PART]: obj for obj in objects}, plan_centre(house)
    storey = min(room.storey for room in house.rooms)
    root, walls = parts.get("root"), parts.get(f"walls/{storey}")
    holder = root or walls
    if holder is None:
        return []
    scale = tag(root, UNITS, root.empty_display_size) if root else units_per_metre(holder.users_scene[0])
    frames = [Frame(world_matrix(root), centre, scale)] if root else []
    if walls:
        offset = Vector((*centre, -house.storeys[storey].elevation)) * scale
        frames.append(Frame(true_matrix(walls) @ Matrix.Translation(offset), centre, scale))
    return [frame for frame in frames if frame.matrix.determinant()]


def _follow_rooms(collection: bpy.types.Collection, house: House) -> None:
    """An object that was carried to another room joins it, with its light."""
    rooms = {item.id: house.room(item.room) for item in house.items}
    homes = room_collections(collection)
    levels = storeys_upward(house)
    for obj in own_objects(collection):
        room = rooms.get(tag(obj.parent if obj.type == "LIGHT" and obj.parent else obj, ITEM_ID))
        if room and room.id != obj[ROOM_ID]:
            old, new = homes.get(obj[ROOM_ID]), homes.get(room.id)
            if old and new and old in obj.users_collection and new not in obj.users_collection:
                new.objects.link(obj)
                old.objects.unlink(obj)
            obj[ROOM_ID], obj[STOREY] = room.id, levels.index(room.storey)
