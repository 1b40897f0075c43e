"""One group of an arrangement finds its place: it slides as a whole, and drops what it must and may."""

import math
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from ...polygons import distance, distance_to_edge
from ...rects import TOUCH, area, around
from ..bays import Wall
from ..pieces import Piece, box
from ..room_state import RoomState
from ..sliding import free_spans, in_room, nearest_first
from ..templates import Span
from ..zones import claims
from .arrangement import SEATS, TABLES
from .grouping import AT_WALL, Group

WALLS_TO_A_SIDE = 3
STEPS = (0.0, -0.15, 0.15, -0.35, 0.35, -0.6, 0.6)  # Across the room, for a group that stands free.
MOST_TRIES = 3  # Places that are tested for their paths,
MOST_DROPS = 6  # and pieces of which each in turn is suspected of blocking one.
STRAYING = 0.05  # Square metres of furniture that a metre of sliding is worth.


class Spot(NamedTuple):
    pieces: list[Piece]
    worth: float
    shift: float  # Of its middle, from the middle of its wall.


def weight(piece: Piece) -> float:
    return 0.4 + area(piece.rect) if piece.is_furniture else 0.03


def place_group(state: RoomState, group: Group, side: int, vital: Collection[int], banned: Collection[str],
                shift: float | None = None) -> tuple[RoomState, Spot] | None:
    """`shift` is where its middle should be, from the middle of the wall, if it has to keep in line with another."""
    pieces = _whole([piece for piece in group.pieces if piece.kind not in banned], group, vital)
    walls = [wall for wall in state.walls if wall.side == side][:WALLS_TO_A_SIDE]
    walls += [state.core_sides[side]] * bool(group.away and (state.bay.outline or not walls))
    spots = [spot for wall in walls for spot in _spots(state, group, pieces, wall, vital, shift)] \
        if pieces else []
    best: tuple[RoomState, Spot] | None = None
    for spot in sorted(spots, key=lambda spot: -spot.worth)[:MOST_TRIES]:
        for kept in _fewer(spot.pieces, group, vital):
            worth = spot.worth - sum(map(weight, spot.pieces)) + sum(map(weight, kept))
            if best and worth <= best[1].worth:
                continue
            if (tried := state.fork()).add(_keyed(kept, state)):
                best = tried, spot._replace(pieces=kept, worth=worth)
    return best


def _spots(state: RoomState, group: Group, pieces: list[Piece], wall: Wall, vital: Collection[int], shift: float | None
           ) -> Iterator[Spot]:
    left, front, right, back = group.extent
    first, last = wall.floor[0] - left, wall.floor[2] - right
    middle = (first + last) / 2
    before, after = group.margins
    if min(before, after) < AT_WALL or group.corner is not None:
        wanted = last - after if (before > after if group.corner is None else group.corner) else first + before
    else:
        wanted = first + (last - first) * before / (before + after) if shift is None else middle + shift
    if group.corner is not None and not wall.ends_in_corner[group.corner]:
        return
    spare = wall.floor[3] - wall.floor[1] - (back - front)
    for step in STEPS if group.away else STEPS[:1]:
        y = wall.floor[3] - (back + max(0.0, group.away * spare + step) if group.away else 0.0)
        spans = [(-math.inf, math.inf) if group.corner is None else (wanted, wanted)]
        chosen: list[Piece] = []
        for piece in pieces:
            # What lies on the floor or hangs on the wall is no reason to move the furniture.
            is_steering = piece.is_furniture or piece.key in vital or not chosen
            if narrower := _room_for(state, wall, piece, y, spans) if is_steering else spans:
                spans = narrower
                chosen.append(piece)
        for x in nearest_first(spans, wanted)[:2] if chosen else ():
            placed = [piece for piece in (_standing(state, one) for one in in_room(chosen, x, y, wall)) if piece]
            if placed := _whole(placed, group, vital):
                # Of several walls, the one that is most like its own.
                strayed = abs(x - wanted) + abs(step) + abs(last - first - before - after) / 20
                yield Spot(placed, sum(map(weight, placed)) - STRAYING * strayed, x - middle)


def _room_for(state: RoomState, wall: Wall, piece: Piece, y: float, spans: list[Span]) -> list[Span]:
    needs = claims(_under_ceiling(state, piece))
    left, front, right, _ = around([claim.rect for claim in needs])
    if y + front < wall.floor[1] - TOUCH:
        return []
    first, last = wall.floor[0] - left - TOUCH / 2, wall.floor[2] - right + TOUCH / 2
    return [part for start, end in spans if max(start, first) <= min(end, last)
            for part in free_spans(state, wall, needs, y, (max(start, first), min(end, last)))]


def _under_ceiling(state: RoomState, piece: Piece) -> Piece:
    height = state.bay.height
    return piece._replace(bottom=height - piece.top + piece.bottom, top=height) if piece.support == "ceiling" else piece


def _standing(state: RoomState, piece: Piece) -> Piece | None:
    piece, (width, depth) = _under_ceiling(state, piece), piece.size
    ends = (piece.carry(piece._replace(rect=box(0.0, 0.0, x, depth / 2))).centre for x in (-width / 2, 0.0, width / 2))
    is_held = piece.support != "wall" or all(distance_to_edge(end, state.bay.polygon) < 0.02 for end in ends)
    return piece if is_held and state.has_room_for(piece._replace(parent=0)) else None


def _whole(pieces: Sequence[Piece], group: Group, vital: Collection[int]) -> list[Piece]:
    """Less what has lost its support or its table. Nothing, without the group's main piece or a vital one."""
    keys = {piece.key for piece in pieces}
    for piece in group.pieces:
        keys -= {piece.key} if piece.parent and piece.parent not in keys else set()
    for piece in group.pieces:
        keys -= {piece.key} if (table := _table_of(piece, group.pieces)) and table.key not in keys else set()
    needed = {piece.key for piece in group.pieces if piece.key in vital} or {group.pieces[0].key}
    return [piece for piece in pieces if piece.key in keys] if needed <= keys else []


def _table_of(seat: Piece, pieces: Sequence[Piece]) -> Piece | None:
    tables = (piece for piece in pieces if piece.kind.rpartition("_")[2] in TABLES) if seat.kind in SEATS else ()
    return next((table for table in tables if distance(table.outline, seat.outline) < AT_WALL), None)


def _fewer(pieces: list[Piece], group: Group, vital: Collection[int]) -> Iterator[list[Piece]]:
    """All of them; then without each small one; then with ever fewer."""
    spare = [piece for piece in reversed(pieces) if piece.is_furniture and piece.key not in vital]
    singly = [[piece] for piece in spare[:MOST_DROPS]]
    for gone in ([], *singly, *(spare[:count] for count in range(2, len(spare) + 1))):
        if kept := _whole([piece for piece in pieces if piece not in gone], group, vital):
            yield kept


def _keyed(pieces: list[Piece], state: RoomState) -> list[Piece]:
    """With keys that the room has not used. A seat follows its table."""
    base = max((piece.key for piece in state.pieces), default=0)
    keys = {piece.key: base + place for place, piece in enumerate(pieces, 1)}
    parents = [table.key if (table := _table_of(piece, pieces)) else piece.parent for piece in pieces]
    return [piece._replace(key=keys[piece.key], parent=keys.get(parent, 0))
            for piece, parent in zip(pieces, parents, strict=True)]
