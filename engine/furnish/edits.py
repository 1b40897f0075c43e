"""Changes to one furnished room: another item, or one in place of another."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from random import Random

from ..errors import NoRoomError, SessionError
from ..items import item_kinds
from ..model import House, Item, Room, Wanted
from ..presets import read_preset
from ..rooms import room_labels
from ..streams import stream
from .agents.appeal import Appeal
from .agents.on_items import loose_thing, set_down, spots_on
from .agents.semantics import agent_of
from .agents.settling import Settler
from .bays import bay_of
from .choosing.scenes import shipped_scenes
from .companions import add_companions
from .decoration import recipe_for
from .fittings import fittings
from .furnisher import furnish_room
from .inventory import items_of, state_with
from .needs import needs_of_room, unmet
from .pieces import IN_GROUP, Piece
from .room_state import RoomState
from .stance import is_barred
from .templates import Template, all_groups, read_template

MOST_SUGGESTED = 12
SMALL_THINGS = 0.25  # What a small thing that suits the furniture counts for, against a related kind.
MOST_MOVED = 8  # Pieces that are asked in turn to make way.
REFURNISHINGS = 6


def suggestions(house: House, room_id: str) -> list[str]:
    """By how strongly the relation graph ties each kind to what is there, and how far the room is from having enough."""
    room = house.room(room_id)
    counts, scene = Counter(item.kind for item in house.items_in(room_id)), shipped_scenes().of(room.type)
    weights = {kind: SMALL_THINGS * min(1.0, chance) for host in counts for kind, chance in
               recipe_for(room.type, read_preset("clutter")["rooms"]).get(host, {}).items() if not counts[kind]}
    weights |= {kind: SMALL_THINGS / (1 + counts[kind]) for kind in ("painting", "plant", "clock", "mirror", "wall_lamp")}
    for kind, related in scene.graph.items() if scene else ():
        is_fitted = not agent_of(kind).comes_unasked(room.type) and (counts[kind] or scene.frequency(kind) < 0.2)
        if counts[kind] < scene.most(kind) and not is_fitted:
            tie = max((weight for other, weight in related.items() if counts[other]), default=0.0)
            weights[kind] = (tie + scene.frequency(kind)) / (1 + 3 * counts[kind])
    return sorted(weights, key=lambda kind: (-weights[kind], kind))[:MOST_SUGGESTED]


def add_to_room(house: House, room_id: str, kind: str) -> House:
    """Where it is free; else where one piece makes way; else the room is furnished anew with all that it had."""
    if kind not in item_kinds():
        raise SessionError(f'There is no item kind "{kind}".')
    room, items = house.room(room_id), house.items_in(room_id)
    rng, state = stream(house.seed, "add", room_id, kind, len(items)), state_with(items, bay_of(house, room))
    movable = sorted((piece for piece in state.pieces if piece.is_furniture and not piece.parent and _may_move(piece)),
                     key=lambda piece: math.prod(piece.size))
    for mover in (None, *movable[:MOST_MOVED]):
        changed = state.without({piece.key for piece in state.family(mover)}) if mover else state.fork()
        if _settle(changed, room, kind, rng) and (mover is None or _settle(changed, room, mover.kind, rng)):
            add_companions(changed, [piece for piece in changed.pieces if not piece.id], rng, house.furnishing.clutter)
            return _with_items(house, room, changed)
    counts = Counter(piece.kind for piece in state.pieces if piece.is_furniture and piece.kind != "counter")
    counts[kind] = 1 + sum(item.kind == kind for item in items)
    wishing = replace(room, wanted=tuple(Wanted(*entry) for entry in counts.items()))
    for attempt in range(REFURNISHINGS):
        if (found := furnish_room(house, wishing, rng, boldness=1 + attempt)) is not None:
            return _swapped(house, room, found)
    raise NoRoomError(f"The {room_labels(house)[room_id].lower()} has no room for another {kind.replace('_', ' ')}.")


def alternatives(house: House, item_id: str) -> dict[str, RoomState]:
    """By name, the room with each alternative that fits in the item's place."""
    item = _item(house, item_id)
    room = house.room(item.room)
    state = state_with(house.items_in(room.id), bay_of(house, room))
    old = next(piece for piece in state.pieces if piece.id == item_id)
    family, needs = state.family(old), needs_of_room(room.type, {})
    rest = state.without({piece.key for piece in family})
    found = {}
    for name, body in _swaps(item.kind).items():
        for group in _in_place_of(old, body, state):
            changed = rest.fork()
            if not _is_same(group[0], old) and not is_barred(group[0], state.bay) and _fits(changed, group, old):
                _bring_along(changed, changed.pieces[-len(group)], family, stream(house.seed, "replace", item_id))
                if len(unmet(needs, changed.pieces)) <= len(unmet(needs, state.pieces)):
                    found[name] = changed
                break
            if _is_same(group[0], old):
                break
    return found


def replace_item(house: House, item_id: str, alternative: str) -> House:
    found = alternatives(house, item_id)
    if alternative not in found:
        others = f" These do: {', '.join(found)}." if found else ""
        raise SessionError(f'"{alternative}" does not fit in the place of "{item_id}".{others}')
    return _with_items(house, house.room(_item(house, item_id).room), found[alternative])


def _item(house: House, item_id: str) -> Item:
    if found := [item for item in house.items if item.id == item_id]:
        return found[0]
    raise SessionError(f'This house has no item "{item_id}".')


def _may_move(piece: Piece) -> bool:
    """Not what the room is laid out around, or what is plumbed in."""
    return bool(agent_of(piece.kind).searches) and agent_of(piece.kind).unasked is not False \
        and piece.kind not in ("sofa", "tv_stand", "counter", "sink", "fridge", "basin")


def _settle(state: RoomState, room: Room, kind: str, rng: Random) -> bool:
    return bool(Settler(state, room.type, Appeal(state, read_preset("furnishing")["likes"]), rng).settle(kind, 1, True))


def _with_items(house: House, room: Room, state: RoomState) -> House:
    # A new item never takes the id of one that has gone.
    return _swapped(house, room, items_of(state, room.id, house.items_in(room.id),
                                          frozenset(item.id for item in house.items)))


def _swapped(house: House, room: Room, items: Sequence[Item]) -> House:
    return replace(house, items=tuple(item for other in house.rooms
                                      for item in (items if other.id == room.id else house.items_in(other.id))))


@cache
def _swaps(kind: str) -> dict[str, Template]:
    sets = [{name: read_template({"use": use}, all_groups()) for use, name in names.items()}
            for names in read_preset("furnishing")["swaps"]]
    return {name: body for bodies in sets if any(body.item == kind for body in bodies.values())
            for name, body in bodies.items()}


def _in_place_of(old: Piece, body: Template, state: RoomState) -> Iterator[list[Piece]]:
    """At each size: with its back where the old one's was, and in its middle or flush with one of its ends."""
    is_carried = item_kinds()[body.item].support == "item"
    if is_carried != (old.support == "item") or (item_kinds()[body.item].support == "wall") != (old.support == "wall"):
        return
    is_backed = old.support == "wall" or state.wall_behind(old)
    for fitting in fittings(body):
        main = fitting.pieces[0]
        slack, y = (old.size[0] - main.size[0]) / 2, (old.size[1] - main.size[1]) / 2 if is_backed else 0.0
        # A seat that is not the kind to tuck under its table stands back from it.
        y += 0.12 + (main.size[1] - old.size[1]) / 2 if old.parent and old.kind in ("chair", "stool") else 0.0
        bottom = {"wall": (old.bottom + old.top - main.top) / 2, "item": old.bottom}.get(old.support, 0.0)
        for x in (0.0, -slack, slack):
            head, *seats = [old.carry(piece.shifted(x - main.centre[0], y - main.centre[1])) for piece in fitting.pieces]
            yield [head._replace(bottom=bottom, top=bottom + main.top, support=old.support, parent=old.parent,
                                 colour=old.colour), *(seat._replace(parent=IN_GROUP) for seat in seats)]


def _is_same(new: Piece, old: Piece) -> bool:
    return (new.kind, new.form) == (old.kind, old.form) and abs(new.size[0] - old.size[0]) < 0.25 \
        and abs(new.top - old.top) < 0.25


def _fits(state: RoomState, group: list[Piece], old: Piece) -> bool:
    head = group[0]
    if old.support == "item":
        host = next(piece for piece in state.pieces if piece.key == old.parent)
        thing = loose_thing(head.kind, (*head.size, head.top - head.bottom)).swung(head.angle - host.angle)
        if host.form == "open" and head.top > old.top or not set_down(host, thing.shifted(*host.own(head.centre))):
            return False
    elif not state.has_room_for(head._replace(parent=0, clear=())) or (old.support == "wall" and not state.wall_behind(head)):
        return False
    return state.add(group)


def _bring_along(state: RoomState, host: Piece, old_family: list[Piece], rng: Random) -> None:
    """What stood on the old piece stands on the new one if it can, and what stood by it stays."""
    old, *followers = old_family
    for piece in followers:
        if piece.support == "item" and piece.parent == old.key:
            thing = loose_thing(piece.kind, (*piece.size, piece.top - piece.bottom), piece.form)
            if item_kinds()[host.kind].top and piece.kind != "tv":
                any(state.add([spot]) for spot in spots_on(host, thing, rng))
        elif piece.kind not in ("chair", "stool") and piece.parent in {old.key, *(one.key for one in state.pieces)}:
            if piece.parent != old.key:
                state.add([piece])
            elif state.has_room_for(piece._replace(parent=0)):
                state.add([piece._replace(parent=host.key, id="")])
    present = {piece.kind for piece in state.pieces if piece.parent == host.key}
    add_companions(state, [host], rng, 0.0, present | {"rug", "ceiling_lamp", "painting"})
