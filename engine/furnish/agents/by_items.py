"""Places on the floor at a side of another piece."""

from collections.abc import Iterator
from random import Random

from ...geometry import BACK, FRONT, LEFT, RIGHT
from ...presets import read_preset
from ..fittings import fittings
from ..pieces import IN_GROUP, Piece
from ..room_state import RoomState
from ..seating import along_side, places_on, seats_around
from .places import Place, parents
from .semantics import Search, agent_of

TUCK = 0.1


def beside(state: RoomState, search: Search, _: Random) -> Iterator[list[Place]]:
    """With their backs in line; or, at the `ends`, turned toward the parent."""
    for group in _centred(search):
        found = []
        for parent in parents(state, search):
            (width, depth), (parent_width, parent_depth) = group[0].size, parent.size
            for sign in (-1, 1):
                if search.side == "ends":
                    moved = [piece.turned(-sign).shifted(sign * ((parent_width + depth) / 2 + search.gap), 0.0)
                             for piece in group]
                else:
                    x, y = sign * ((parent_width + width) / 2 + search.gap), (parent_depth - depth) / 2
                    moved = [piece.shifted(x, y) for piece in group]
                pieces = [parent.carry(piece) for piece in moved]
                # Only what serves a seat or the like stands with it in the open.
                if (agent_of(parent.kind).activity == "stay" and search.gap) or state.wall_behind(pieces[0]):
                    found.append(Place(pieces))
        yield found


def in_front(state: RoomState, search: Search, _: Random) -> Iterator[list[Place]]:
    """It may stand in its parent's clear floor."""
    for group in _centred(search):
        yield [Place([parent.carry(piece.shifted(0.0, -(parent.size[1] + group[0].size[1]) / 2 - search.gap))
                      ._replace(parent=piece.parent or parent.key) for piece in group])
               for parent in parents(state, search)]


def around(state: RoomState, search: Search, _: Random) -> Iterator[list[Place]]:
    """The free seats of a table, the long sides first."""
    (seat, *_others), *_smaller = _centred(search)
    for table in parents(state, search):
        yield from ([Place([piece])] for piece in seats_of(table, seat))


def seats_of(table: Piece, seat: Piece) -> list[Piece]:
    """`seat` is at the origin."""
    tuck = tuck_of(seat, table)
    if table.kind in read_preset("wishes")["seated_all_round"]:
        seats = list(seats_around(table, seat, (FRONT, BACK, LEFT, RIGHT), tuck))
    elif table.kind == "island":
        seats = list(along_side(table, seat, BACK, places_on(table, seat, BACK), tuck))
    else:
        seats = list(along_side(table, seat, FRONT, 1, tuck))
    return [table.carry(piece)._replace(parent=table.key) for piece in seats]


def tuck_of(seat: Piece, table: Piece) -> float:
    """How far it slides under."""
    return TUCK if seat.kind == "chair" and table.kind in ("dining_table", "conference_table") else -0.02


def _centred(search: Search) -> Iterator[list[Piece]]:
    """The body at each of its sizes, with its main piece at the origin."""
    for fitting in fittings(search.body):
        x, y = fitting.pieces[0].centre
        yield [piece.shifted(-x, -y)._replace(parent=IN_GROUP if place else 0)
               for place, piece in enumerate(fitting.pieces)]
