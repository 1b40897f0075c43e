"""Changes to the furniture of the shown variant. Each builds before it stores, so a failure loses nothing."""

from typing import NamedTuple

import bpy

from ..engine.errors import SessionError
from ..engine.furnish.replacing import stand_ins
from ..engine.learn.session import Session
from ..engine.model import House, Item
from . import display, stored
from .selection import select_item, selected_variant
from .settings import settings_of


class Edit(NamedTuple):
    item: Item  # The new one.
    displaced: int  # How many pieces on the floor moved or went.
    is_visible: bool


def suggestions(scene: bpy.types.Scene, room_id: str) -> list[str]:
    return stored.read_round(scene).suggestions(selected_variant(scene), room_id)


def alternatives(scene: bpy.types.Scene, item_id: str) -> list[str]:
    return stored.read_round(scene).alternatives(selected_variant(scene), item_id)


def has_stand_ins(kind: str) -> bool:
    """Whether anything could take the place of such an item, given the space."""
    return bool(stand_ins(kind))


def refurnish(scene: bpy.types.Scene, room_id: str | None) -> None:
    """One room, or else all that are not locked."""
    session, index, before = _open(scene)
    session.refurnish(index, room_id)
    if session.variants[index].items == before.items:
        raise SessionError("No other way to furnish this room was found." if room_id else
                           "Every room is locked, or has only one way to be furnished.")
    _commit(scene, session, index, before)


def apply_sliders(scene: bpy.types.Scene) -> bool:
    """Whether any furniture changed."""
    session, index, before = _open(scene)
    if all(room.id in session.locked(index) for room in before.rooms):
        raise SessionError("Every room is locked. Unlock one first.")
    session.furnish_with(index, settings_of(scene).furnishing.chosen())
    _commit(scene, session, index, before)
    return session.variants[index].items != before.items


def add(scene: bpy.types.Scene, room_id: str, kind: str) -> Edit:
    session, index, before = _open(scene)
    session.add_to_room(index, room_id, kind)
    return _commit_edit(scene, session, index, before, kind)


def replace(scene: bpy.types.Scene, item_id: str, alternative: str) -> Edit:
    session, index, before = _open(scene)
    session.replace(index, item_id, alternative)
    return _commit_edit(scene, session, index, before)


def _open(scene: bpy.types.Scene) -> tuple[Session, int, House]:
    session, index = stored.load(scene), selected_variant(scene)
    return session, index, session.variants[index]


def _commit(scene: bpy.types.Scene, session: Session, index: int, before: House, whole_rooms: bool = True) -> None:
    display.show_furniture(scene, before, session.variants[index], index, whole_rooms)
    stored.save_houses(scene, session)


def _commit_edit(scene: bpy.types.Scene, session: Session, index: int, before: House, kind: str = "") -> Edit:
    old, new = set(before.items), session.variants[index].items
    ids = {item.id for item in old}
    # A room that was furnished anew uses its ids again, and a piece comes before what it brings along.
    item = min(new, key=lambda item: (bool(kind) and item.kind != kind, item in old, item.id in ids))
    _commit(scene, session, index, before, whole_rooms=False)
    is_visible = select_item(scene, settings_of(scene).built_houses()[index], item.id)
    return Edit(item, sum(gone.support == "floor" for gone in old.difference(new)), is_visible)
