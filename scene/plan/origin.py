"""The house that the plan last was: the one that it was made from, or that was built from it."""

import json
import math
from collections.abc import Sequence
from dataclasses import replace

import bpy
from mathutils import Matrix

from ...engine.drawn.carrying import pinned_items
from ...engine.drawn.pose import Pose
from ...engine.edits import without_guests
from ...engine.formats.document import from_document
from ...engine.model import House
from ..edits import shown_as_edited
from ..placing import stand_in_frame
from ..selection import selected_variant
from ..settings import settings_of
from ..tags import tag
from .parts import ID, ROOM, plan_meshes, plan_objects, show_plan


def load(scene: bpy.types.Scene, meshes: Sequence[bpy.types.Object]) -> tuple[House | None, Matrix]:
    """With its frame. A plan that has none of its rooms left is a new one."""
    plan = settings_of(scene).plan
    is_continued = set(meshes) & set(plan_meshes(scene)) or any(tag(obj, ID) for obj in plan_objects(scene, ROOM))
    if not plan.origin or not is_continued:
        return None, Matrix.Identity(4)
    return from_document(json.loads(plan.origin)), Matrix([plan.frame[row:row + 4] for row in range(0, 16, 4)])


def save(scene: bpy.types.Scene, house: House, frame: Matrix) -> None:
    plan = settings_of(scene).plan
    items = pinned_items(house.items)
    ids = {item.id for item in items}
    house = replace(house, items=tuple(item if item.parent in ids else replace(item, parent="") for item in items))
    plan.origin, plan.frame = json.dumps(house.to_dict()), [value for row in frame.row for value in row[:]]


def forget_unless_continued(scene: bpy.types.Scene, meshes: Sequence[bpy.types.Object]) -> None:
    if load(scene, meshes)[0] is None:
        settings_of(scene).plan.origin = ""


def shown(scene: bpy.types.Scene) -> tuple[House, Matrix]:
    """As the user has left it, without the objects that are the user's own."""
    house, frame = shown_as_edited(scene)
    return without_guests(house), frame


def shown_of_plan(scene: bpy.types.Scene, meshes: Sequence[bpy.types.Object]) -> House | None:
    """The shown house, if it was built from the plan that the scene has."""
    stored, settings = load(scene, meshes)[0], settings_of(scene)
    if stored is None or not settings.rounds or selected_variant(scene) not in settings.built_houses():
        return None
    house = shown(scene)[0]
    return house if _outline(house) == _outline(stored) else None


def stand_on_plan(scene: bpy.types.Scene, built: bpy.types.Collection, house: House) -> None:
    """A variant of the scene's plan that is built with no house to take over from goes where the plan lies."""
    stored, frame = load(scene, plan_meshes(scene))
    if stored and _outline(house) == _outline(stored):
        stand_in_frame(scene, built, house, frame)
        show_plan(scene, False)


def matrix_of_pose(pose: Pose, scale: float) -> Matrix:
    return Matrix.Translation((pose.x * scale, pose.y * scale, pose.z * scale)) \
        @ Matrix.Rotation(math.radians(pose.angle), 4, "Z")


def _outline(house: House) -> object:
    return [(room.id, room.polygon) for room in house.rooms], [each.segment for each in house.openings]
