"""What Check House found. It is kept on the house's collection, and so goes with that house and with an undo."""

import json
from typing import NamedTuple

import bpy

from ..engine.errors import SessionError
from .selection import select_objects, selected_variant
from .settings import settings_of
from .tags import FINDINGS, ITEM_ID, own_objects, tag


class Finding(NamedTuple):
    text: str
    items: list[str]


def check(scene: bpy.types.Scene) -> list[str]:
    from ..engine.furnish.blockages import blockages
    from . import edits

    edits.store(scene)
    found = blockages(edits.shown_as_edited(scene, copies_only=False)[0])
    house = settings_of(scene).built_houses()[selected_variant(scene)]
    house[FINDINGS] = json.dumps([(blockage.text, blockage.items) for blockage in found])
    if found:
        _select(scene, [item_id for blockage in found for item_id in blockage.items])
    return [blockage.text for blockage in found]


def last_found(scene: bpy.types.Scene) -> list[Finding] | None:
    """None where the shown house has not been checked."""
    house = settings_of(scene).built_houses().get(selected_variant(scene))
    text = house and tag(house, FINDINGS)
    return [Finding(*entry) for entry in json.loads(text)] if text else None


def select(scene: bpy.types.Scene, index: int) -> None:
    found = last_found(scene) or []
    if not 0 <= index < len(found):
        raise SessionError("Check the house again first.")
    _select(scene, found[index].items)


def _select(scene: bpy.types.Scene, item_ids: list[str]) -> None:
    from ..engine.edits import GUEST

    house = settings_of(scene).built_houses()[selected_variant(scene)]
    objects = {GUEST + obj.name: obj for obj in scene.objects} | {tag(obj, ITEM_ID): obj for obj in own_objects(house)}
    select_objects(scene, [objects[item_id] for item_id in item_ids if item_id in objects])
