"""Changes to the furniture of the shown variant. Each builds before it stores, so a failure loses nothing."""

from collections.abc import Collection
from typing import NamedTuple

import bpy

from ..engine.edits import families, pinned, released, without_guests
from ..engine.errors import SessionError
from ..engine.furnish import adding, replacing
from ..engine.learn.session import Session
from ..engine.model import House, Item
from . import display, edits, stored
from .selection import select_item, selected_variant
from .settings import settings_of


class Edit(NamedTuple):
    item: Item  # The new one.
    displaced: int  # How many pieces on the floor moved or went.
    is_visible: bool


def suggestions(scene: bpy.types.Scene, room_id: str) -> list[str]:
    return adding.suggestions(_as_it_stands(scene), room_id)


def alternatives(scene: bpy.types.Scene, item_id: str) -> list[str]:
    return list(replacing.alternatives(_as_it_stands(scene), item_id))


def has_stand_ins(kind: str) -> bool:
    """Whether anything could take the place of such an item, given the space."""
    return bool(replacing.stand_ins(kind))


def refurnish(scene: bpy.types.Scene, room_id: str | None) -> None:
    """One room, or else all that are not locked."""
    session, index, before = _open(scene)
    session.refurnish(index, room_id)
    if set(session.variants[index].items) == set(before.items):
        pins = " Unpin some of its furniture." * any(item.pinned for item in before.items_in(room_id or ""))
        raise SessionError("No other way to furnish this room was found." + pins if room_id else
                           "Every room is locked, or has only one way to be furnished.")
    _commit(scene, session, index, before)


def apply_sliders(scene: bpy.types.Scene) -> bool:
    """Whether any furniture changed."""
    session, index, before = _open(scene)
    if all(room.id in session.locked(index) for room in before.rooms):
        raise SessionError("Every room is locked. Unlock one first.")
    session.furnish_with(index, settings_of(scene).furnishing.chosen())
    _commit(scene, session, index, before)
    return set(session.variants[index].items) != set(without_guests(before).items)


def add(scene: bpy.types.Scene, room_id: str, kind: str) -> Edit:
    session, index, before = _open(scene)
    session.add_to_room(index, room_id, kind)
    return _commit_edit(scene, session, index, before, kind)


def replace(scene: bpy.types.Scene, item_id: str, alternative: str) -> Edit:
    session, index, before = _open(scene)
    session.replace(index, item_id, alternative)
    return _commit_edit(scene, session, index, before)


def pin(scene: bpy.types.Scene, item_ids: Collection[str], is_pinned: bool) -> None:
    session, index, before = _open(scene)
    _store(scene, session, index, pinned(before, item_ids if is_pinned else families(before, item_ids), is_pinned))


def release(scene: bpy.types.Scene, room_id: str | None) -> None:
    """Forgets the pins and deletions of one room, or else of all."""
    session, index, before = _open(scene)
    if room_id is not None and all(room.id != room_id for room in before.rooms):
        raise SessionError(f'This variant has no room "{room_id}".')
    _store(scene, session, index, released(before, [room_id] if room_id else [room.id for room in before.rooms]))


def _as_it_stands(scene: bpy.types.Scene) -> House:
    return edits.shown_as_edited(scene, copies_only=False)[0]


def _open(scene: bpy.types.Scene) -> tuple[Session, int, House]:
    """Until it is stored again, the variant has the user's own objects among its items."""
    edits.store(scene)
    house, session, index = _as_it_stands(scene), stored.load(scene), selected_variant(scene)
    session.edit(index, house)
    return session, index, house


def _store(scene: bpy.types.Scene, session: Session, index: int, house: House) -> None:
    session.edit(index, without_guests(house))
    stored.save_houses(scene, session)


def _commit(scene: bpy.types.Scene, session: Session, index: int, before: House, whole_rooms: bool = True) -> None:
    after = session.variants[index]
    display.show_furniture(scene, without_guests(before), without_guests(after), index, whole_rooms)
    _store(scene, session, index, after)


def _commit_edit(scene: bpy.types.Scene, session: Session, index: int, before: House, kind: str = "") -> Edit:
    old, new = set(before.items), session.variants[index].items
    ids = {item.id for item in old}
    # A room that was furnished anew uses its ids again, and a piece comes before what it brings along.
    item = min(new, key=lambda item: (bool(kind) and item.kind != kind, item in old, item.id in ids))
    session.edit(index, pinned(session.variants[index], {item.id}))
    _commit(scene, session, index, before, whole_rooms=False)
    is_visible = select_item(scene, settings_of(scene).built_houses()[index], item.id)
    return Edit(item, sum(gone.support == "floor" for gone in old.difference(new)), is_visible)
