"""Another item for a furnished room."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import islice
from random import Random

from ..errors import NoRoomError, SessionError
from ..items import item_kinds
from ..model import House, Room, Wanted
from ..presets import read_preset
from ..rooms import room_labels, room_type
from ..streams import stream
from .again import kept_items
from .agents.appeal import Appeal
from .agents.semantics import agent_of
from .agents.settling import Settler
from .bays import bay_of
from .choosing.scenes import shipped_scenes
from .companions import add_companions
from .decoration import recipe_for
from .furnisher import furnish_room
from .inventory import state_with, with_items, with_pieces
from .needs import settle_or_call_parent
from .pieces import Piece
from .room_state import RoomState

MOST_SUGGESTED = 10
SMALL_THINGS = 0.25  # What a small thing that suits the furniture counts for, against a related kind.
ELSEWHERE = 0.15  # And a kind that another room of the house is there for.
MOST_MOVED = 8  # Pieces that are asked in turn to make way; for a suggestion, only the first two.
REFURNISHINGS = 6


def suggestions(house: House, room_id: str) -> list[str]:
    """Kinds that fit, by how strongly the relation graph ties them to what is there."""
    room = house.room(room_id)
    state, weights = state_with(house.items_in(room_id), bay_of(house, room)), _suitability(house, room)
    ranked = sorted(weights, key=lambda kind: (-weights[kind], kind))
    return list(islice((kind for kind in ranked if _with_another(house, room, state, kind, 2)), MOST_SUGGESTED))


def add_to_room(house: House, room_id: str, kind: str) -> House:
    """Where it is free; else where one piece makes way; else the room is furnished anew with all that it had."""
    if kind not in item_kinds():
        raise SessionError(f'There is no item kind "{kind}".')
    room, items = house.room(room_id), house.items_in(room_id)
    room = replace(room, most=tuple((other, most + (other == kind)) for other, most in room.most))
    house = replace(house, rooms=tuple(room if other.id == room_id else other for other in house.rooms))
    state = state_with(items, bay_of(house, room))
    if changed := _with_another(house, room, state, kind, MOST_MOVED):
        return with_pieces(house, room, changed)
    # A kitchen run is cut into as many worktops as its wall needs.
    counts = _furniture(piece for piece in state.pieces if piece.kind != "counter" and piece.kind in item_kinds())
    counts[kind] = 1 + sum(item.kind == kind for item in items)
    wishing, rng = replace(room, wanted=tuple(Wanted(*entry) for entry in counts.items())), _stream(house, room, kind)
    may_all_move = all(item.kind in item_kinds() and not item.pinned for item in items) and not room.most
    for attempt in range(REFURNISHINGS if may_all_move else 0):
        if (found := furnish_room(house, wishing, rng, boldness=1 + attempt)) is not None:
            return with_items(house, room, found)
    name = ("another " if counts[kind] > 1 else "the ") + kind.replace("_", " ")
    raise NoRoomError(f"The {room_labels(house)[room_id].lower()} has no room for {name}.")


def _suitability(house: House, room: Room) -> dict[str, float]:
    counts, scene = Counter(item.kind for item in house.items_in(room.id)), shipped_scenes().of(room.type)
    clutter = recipe_for(room.type, read_preset("clutter")["rooms"])
    weights = {
        kind: SMALL_THINGS * min(1.0, chance)
        for host in counts
        for kind, chance in clutter.get(host, {}).items()
        if not counts[kind]
    }
    weights |= {kind: SMALL_THINGS / (1 + counts[kind]) for kind in read_preset("furnishing")["suit_any_room"]}
    if scene is None:
        return weights
    own = room_type(room.type).needs
    theirs = {need for other in house.rooms for need in room_type(other.type).needs if need not in own}
    for kind, related in scene.graph.items():
        is_out_of_place = not agent_of(kind).comes_unasked(room.type) and (counts[kind] or scene.frequency(kind) < 0.2)
        has_parent = any(not search.asked and (not search.of or any(counts[name] for name in search.of))
                         for search in agent_of(kind).searches)
        if counts[kind] < scene.most(kind) and has_parent and not is_out_of_place:
            tie = max((weight for other, weight in related.items() if counts[other]), default=0.0)
            weights[kind] = (
                (tie + scene.frequency(kind)) / (1 + 3 * counts[kind]) * (ELSEWHERE if kind in theirs else 1)
            )
    return weights


def _with_another(house: House, room: Room, state: RoomState, kind: str, most_moved: int) -> RoomState | None:
    rng, before = _stream(house, room, kind), _furniture(state.pieces)
    kept = {item.id for item in kept_items(house, room)}
    for mover in (None, *[piece for piece in _movable(state.pieces) if piece.id not in kept][:most_moved]):
        changed = state.without({piece.key for piece in state.family(mover)}) if mover else state.fork()
        settler = Settler(changed, room.type, Appeal(changed, read_preset("furnishing")["likes"]), rng)
        if settle_or_call_parent(settler, kind, 1) and (mover is None or settler.settle(mover.kind, is_needed=True)) \
                and _furniture(changed.pieces) >= before:
            add_companions(changed, [piece for piece in changed.pieces if not piece.id], rng, dict(room.most))
            return changed
    return None


def _stream(house: House, room: Room, kind: str) -> Random:
    return stream(house.seed, "add", room.id, kind, len(house.items_in(room.id)))


def _furniture(pieces: Iterable[Piece]) -> Counter[str]:
    return Counter(piece.kind for piece in pieces if piece.is_furniture)


def _movable(pieces: Sequence[Piece]) -> list[Piece]:
    """The smallest first."""
    staying = read_preset("furnishing")["never_make_way"]
    return sorted((piece for piece in pieces if piece.is_furniture and not piece.parent and piece.kind not in staying
                   and agent_of(piece.kind).searches), key=lambda piece: math.prod(piece.size))
