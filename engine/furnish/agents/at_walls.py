"""Places with a wall behind them."""

import math
from collections.abc import Iterator
from random import Random

from ...rects import grown
from ..bays import Wall
from ..fittings import Fitting, fittings, needs_of
from ..pieces import Piece
from ..room_state import RoomState
from ..sight import SEATS, in_sight
from ..sliding import SKIRTING, free_spans, in_room, nearest_first, standing_floor
from ..templates import Span
from ..zones import Claim
from .places import Place, parents
from .semantics import Search

MOST_WALLS = 12
BREATH = 0.12  # Between two pieces that do not belong together.
IN_CORNER = 0.15


def along_walls(state: RoomState, search: Search, rng: Random) -> Iterator[list[Place]]:
    """In the middle of a free stretch, or at one of its ends. A tight room is packed from the ends."""
    sizes = needs_of(search.body, rng.random() < 0.5)
    for fitting, needs in sizes if state.is_tight or len(sizes) < 3 else (sizes[0], sizes[-1]):
        found = []
        for wall, y, (low, high), spans in _free_walls(state, fitting, needs):
            for first, last in spans:
                breath = 0.0 if state.is_tight else min(BREATH, (last - first) / 2)
                is_corner = (wall.ends_in_corner[0] and first - low < IN_CORNER,
                             wall.ends_in_corner[1] and high - last < IN_CORNER)
                options = [(end, 0.3) for end, is_in in zip((first, last), is_corner, strict=True) if is_in]
                if search.side == "wall":
                    ends = first + breath, last - breath
                    options += [(end, 0.0) for end, is_in in zip(ends, is_corner, strict=True) if not is_in]
                    options.append(((first + last) / 2, -0.3 if state.is_tight else 0.35))
                found += [Place(in_room(fitting.pieces, x, y, wall), appeal) for x, appeal in options]
        yield found


def across_corners(state: RoomState, search: Search, _: Random) -> Iterator[list[Place]]:
    """Turned toward the room."""
    piece = fittings(search.body)[0].pieces[0]
    piece = piece.shifted(-piece.centre[0], -piece.centre[1])
    width, depth = piece.size
    found = []
    for wall in state.walls[:MOST_WALLS]:
        if wall.ends_in_corner[0] and wall.length > 2 * width:
            left, _front, _right, back = grown(wall.floor, -SKIRTING - (width + depth) / 2 / math.sqrt(2))
            found.append(Place(in_room([piece.swung(45)], left, back, wall)))
    yield found


def in_view(state: RoomState, search: Search, rng: Random) -> Iterator[list[Place]]:
    """Where a seat looks. A room with no seat to face it has it at any wall."""
    seats = parents(state, search)
    if not any(piece.kind in SEATS for piece in state.pieces) and not search.raised:
        yield from along_walls(state, search, rng)
    for seat in seats:
        for fitting, needs in needs_of(search.body, False, search.raised):
            found = []
            for wall, y, _, spans in _free_walls(state, fitting, needs, seat):
                ahead = wall.own((seat.centre,))[0][0] - fitting.pieces[0].centre[0]
                for x in nearest_first(spans, ahead)[:2]:
                    pieces = in_room(fitting.pieces, x, y, wall)
                    if in_sight(state, seat, pieces[0]):
                        found.append(Place(pieces, -2 * abs(x - ahead), seat))
            yield found


def _free_walls(state: RoomState, fitting: Fitting, needs: list[Claim], facing: Piece | None = None
                ) -> Iterator[tuple[Wall, float, Span, list[Span]]]:
    left, _, right, _ = fitting.extent
    for wall in state.walls[:MOST_WALLS]:
        if facing is None or wall.side == facing.facing:
            floor = standing_floor(wall, fitting)
            span = floor[0] - left, floor[2] - right
            yield wall, floor[3], span, free_spans(state, wall, needs, floor[3], span)
