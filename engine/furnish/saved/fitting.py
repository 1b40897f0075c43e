"""A whole arrangement in a room: tried in all eight orientations, in large groups and then in small ones (FurnIt)."""

import math
from collections.abc import Collection, Iterator, Sequence
from itertools import product
from random import Random
from typing import NamedTuple

from ...geometry import Rect
from ...model import Point
from ...polygons import rotated
from ...rects import centre, sides
from ..resolve import Orientation
from ..room_state import RoomState
from ..sight import keep_screens_in_sight
from ..stance import Likes, liking
from ..trail import Laying
from .arrangement import Arrangement
from .grouping import SPLIT, WHOLE, Group, groups_of, vital_keys
from .placing import place_group, weight

# Each against the whole of the furniture, which is worth 1.
MIRRORING, SPLITTING, OTHER_WALL, UNLIKENESS, LIKING, LUCK = 0.03, 0.05, 0.05, 0.02, 0.02, 0.01
SAME_ROOM = 0.02  # No more unlike than this, a room gets the arrangement just as it was.
ENOUGH = 3  # Results with all of the furniture, after which the search ends.


class Fit(NamedTuple):
    state: RoomState
    keys: frozenset[int]  # The numbers of the arrangement's pieces that it has.
    worth: float


def fits(start: RoomState, arrangement: Arrangement, banned: Collection[str], likes: Likes, rng: Random) -> list[Fit]:
    """The best first; none where the vital pieces have no room."""
    unlike = {turn: _unlikeness(start, arrangement, turn) for turn in (
        Orientation(quarters, flipped) for flipped, quarters in product((False, True), range(4)))}
    found: list[Fit] = []
    whole = 0
    for gap, turn in product((WHOLE, SPLIT), sorted(unlike, key=lambda turn: (round(unlike[turn], 2) + turn.flipped))):
        groups = groups_of(arrangement, gap, turn.flipped)
        is_tried = gap == SPLIT and len(groups) == len(groups_of(arrangement, WHOLE, turn.flipped))
        state = start.fork()
        state.note(Laying(arrangement.name, turn))
        if is_tried or not (fit := _fit(state, groups, turn, vital_keys(arrangement), banned)):
            continue
        is_whole = len(fit.keys) == len(arrangement.items)
        liked = sum(liking(piece, start.bay, likes) for piece in fit.state.pieces[len(start.pieces):])
        found.append(fit._replace(worth=fit.worth - MIRRORING * turn.flipped - SPLITTING * (gap == SPLIT)
                                  - UNLIKENESS * unlike[turn] + LIKING * liked + LUCK * rng.random()
                                  + (is_whole and unlike[turn] < SAME_ROOM)))
        whole += all(piece.key in fit.keys for group in groups for piece in group.pieces if piece.is_furniture)
        if whole == ENOUGH or (is_whole and unlike[turn] < SAME_ROOM):
            break
    return sorted(found, key=lambda fit: -fit.worth)


def _fit(start: RoomState, groups: Sequence[Group], turn: Orientation, vital: Collection[int], banned: Collection[str]
         ) -> Fit | None:
    state, keys, worth, moves = start, set[int](), 0.0, 0
    main, followed = groups[0], None
    for group, side in _places(groups, turn, keys):
        is_facing = _faces(group, main)
        shift = _shift(group) - (followed - _shift(main)) if is_facing and followed is not None else None
        if placed := place_group(state, group, side, vital, banned, shift):
            state, spot = placed
            keys |= {piece.key for piece in spot.pieces}
            worth += spot.worth
            moves += side != (group.side + turn.quarters) % 4
            followed = spot.shift if group is main else followed
            keep_screens_in_sight(state)
        elif group is main:
            return None
    total = sum(weight(piece) for group in groups for piece in group.pieces)
    return Fit(state, frozenset(keys), worth / total - OTHER_WALL * moves) if keys.issuperset(vital) else None


def _places(groups: Sequence[Group], turn: Orientation, placed: Collection[int]) -> Iterator[tuple[Group, int]]:
    """Each group at its own wall. Then those that are not yet `placed` at the other walls, but for a screen."""
    for other in (0, 2, 1, 3):
        for group in groups:
            may_move = group.pieces[0].is_furniture and all(piece.kind != "tv" for piece in group.pieces)
            if not other or (may_move and all(piece.key not in placed for piece in group.pieces)):
                yield group, (group.side + turn.quarters + other) % 4


def _shift(group: Group) -> float:
    return (group.margins[0] - group.margins[1]) / 2


def _faces(group: Group, main: Group) -> bool:
    width = main.extent[2] - main.extent[0]
    return group.side == main.side ^ 2 and abs(_shift(group) + _shift(main)) < width / 2


def _unlikeness(state: RoomState, arrangement: Arrangement, turn: Orientation) -> float:
    """In metres: by the room's sides, and by where its doors and windows are."""
    def seen(points: Sequence[Point], rect: Rect, turn: Orientation) -> Sequence[Point]:
        x, y = centre(rect)
        return rotated(tuple(((x - a) if turn.flipped else (a - x), b - y) for a, b in points), 90 * turn.quarters)

    source, here = arrangement.bay.rect, state.region
    if not arrangement.doors and not arrangement.windows:
        return 1.0
    total = math.dist(sides(source)[::-1] if turn.quarters % 2 else sides(source), sides(here)) / 2
    for is_window, points in enumerate((arrangement.doors, arrangement.windows)):
        gaps = seen([centre(gap.rect) for gap in state.bay.gaps if (gap.kind == "window") == is_window], here,
                    Orientation(0, False))
        total += sum(min((math.dist(point, gap) for gap in gaps), default=1.0)
                     for point in seen(points, source, turn)) / max(1, len(points)) / 2
    return total
