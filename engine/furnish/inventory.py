"""Between a house's items and the pieces of one bay."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from ..geometry import FRONT
from ..items import item_kinds
from ..model import FIXED_SUPPORTS, House, Item, Room
from ..polygons import convex_overlap, rotated
from ..rects import overlap
from .bays import Bay
from .fittings import clear_floor
from .pieces import Piece, box
from .room_state import RoomState
from .sight import keep_screens_in_sight


def piece_of(item: Item, bay: Bay) -> Piece:
    kind, rect, (x, y, z) = item_kinds().get(item.kind), box(*item.size[:2]), item.position
    has_clearance = kind and item.support == "floor" and item.form not in ("corner", "toppled")
    piece = Piece(item.kind, rect, z, z + item.size[2], FRONT, item.form,
                  clear_floor(rect, kind.clear) if kind and has_clearance else (),
                  support=item.support if item.support in FIXED_SUPPORTS else "item", colour=item.colour, id=item.id)
    return piece.swung(item.angle - bay.angle).shifted(*rotated(((x, y),), -bay.angle)[0])


def state_with(items: Sequence[Item], bay: Bay, is_tight: bool = False) -> RoomState:
    state = RoomState(bay, is_tight)
    if items:
        keys = {item.id: key for key, item in enumerate(items, 1)}
        rugs = {item.id for item in items if item.kind == "rug"}
        pieces = [
            piece_of(item, bay)._replace(key=keys[item.id], parent=keys.get(item.support, keys.get(item.parent, 0)))
            for item in items
        ]
        # What a document stands on a rug stands on the floor.
        state.keep([piece._replace(support="floor", parent=0) if item.support in rugs else piece
                    for piece, item in zip(pieces, items, strict=True)])
        keep_screens_in_sight(state)
    return state


def items_of(state: RoomState, room_id: str, kept: Sequence[Item] = (), taken: frozenset[str] = frozenset()
             ) -> tuple[Item, ...]:
    """A piece that still has its id is that item of `kept`, unchanged. No new item gets an id of `taken`."""
    originals, pieces = {item.id: item for item in kept}, {piece.key: piece for piece in state.pieces}
    ids = _ids(state.pieces, room_id, taken)
    rugs = [piece for piece in state.pieces if piece.kind == "rug"]

    def lift(piece: Piece) -> float:
        if piece.id or piece.support in ("wall", "ceiling") or piece.kind == "rug":
            return 0.0
        if piece.support == "item":
            return lift(pieces[piece.parent])
        return max((rug.top - piece.bottom for rug in rugs if _lies_under(rug, piece)), default=0.0)

    def item(piece: Piece) -> Item:
        ((x, y),), (width, depth) = rotated((piece.centre,), state.bay.angle), piece.size
        is_carried, parent = piece.support == "item", ids.get(piece.parent, "")
        return Item(
            ids[piece.key],
            piece.kind,
            room_id,
            (round(x, 4), round(y, 4), round(piece.bottom + lift(piece), 4)),
            (round(width, 4), round(depth, 4), round(piece.top - piece.bottom, 4)),
            round(piece.angle + state.bay.angle, 3) % 360,
            parent if is_carried else piece.support,
            piece.form,
            piece.colour,
            "" if is_carried else parent,
        )

    def relinked(original: Item, piece: Piece) -> Item:
        return replace(original, parent=ids.get(piece.parent, "")) if original.parent else original

    return tuple(relinked(originals[piece.id], piece) if piece.id else item(piece)
                 for piece in sorted(state.pieces, key=lambda one: one.key))


def with_pieces(house: House, room: Room, state: RoomState) -> House:
    """A new item never takes the id of one that has gone."""
    return with_items(house, room, items_of(state, room.id, house.items_in(room.id),
                                            frozenset(item.id for item in house.items)))


def with_items(house: House, room: Room, items: Sequence[Item]) -> House:
    return replace(house, items=tuple(item for other in house.rooms
                                      for item in (items if other.id == room.id else house.items_in(other.id))))


def _ids(pieces: Sequence[Piece], room_id: str, taken: frozenset[str]) -> dict[int, str]:
    ids = {piece.key: piece.id for piece in pieces if piece.id}
    used, counts = taken | set(ids.values()), Counter[str]()
    for piece in sorted(pieces, key=lambda one: one.key):
        while piece.key not in ids:
            counts[piece.kind] += 1
            if (name := f"{room_id}.{piece.kind}_{counts[piece.kind]}") not in used:
                ids[piece.key] = name
    return ids


def _lies_under(rug: Piece, piece: Piece) -> bool:
    return convex_overlap(rug.outline, piece.outline) if rug.slant or piece.slant else overlap(rug.rect, piece.rect)
