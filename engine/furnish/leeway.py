"""What the user's edits leave of a room's wishes: an edit overrules the description and the room's type."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from ..model import LANDMARKS, Item, Room, Wanted
from ..rooms import room_type
from .room_state import RoomState


def within_limits(room: Room, kept: Sequence[Item]) -> Room:
    """It wants no more of a kind than `most` allows. A kind of which no more may come is forbidden."""
    if not room.most:
        return room
    left, standing, wanted = dict(room.most), Counter(item.kind for item in kept), []
    for wish in room.wanted:
        count = min(wish.count, left.get(wish.kind, wish.count))
        if wish.kind in left:
            left[wish.kind] -= count
        if count or not wish.count:
            wanted.append(replace(wish, count=count))
    names, kinds = {*LANDMARKS, *(wish.name for wish in wanted)}, {wish.kind for wish in wanted}
    # An essential that stands there must still count as one, or the room is laid out around a second.
    essentials = {kind for need in room_type(room.type).needs for kind in need.split("|") if standing[kind]}
    bans = [Wanted(kind, 0) for kind, most in room.most if most <= standing[kind] and kind not in kinds | essentials]
    return replace(room, wanted=(*(replace(wish, ties=tuple(tie for tie in wish.ties if tie.other in names))
                                   for wish in wanted), *bans))


def claim_kept(state: RoomState, wanted: Sequence[Wanted]) -> tuple[Wanted, ...]:
    """Lets the pieces that stand already meet the stated wishes. Returns those with the ties that can still be met."""
    met = set(LANDMARKS)
    for wish in wanted:
        places = [place for place, piece in enumerate(state.pieces)
                  if wish.name and piece.kind == wish.kind and not piece.wish][:wish.count]
        for place in places:
            state.pieces[place] = state.pieces[place]._replace(wish=wish.name)
        met |= {wish.name} if places else set()
    return tuple(replace(wish, ties=tuple(tie for tie in wish.ties if tie.other not in met)) if wish.name in met
                 else wish for wish in wanted)
