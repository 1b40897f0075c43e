"""Seats around a table."""

import math
from collections.abc import Iterable, Iterator, Sequence

from ..geometry import BACK
from ..rects import overlap
from .pieces import Piece

SEAT_PITCH = 0.56
SEAT_MARGIN = 0.14  # Between a seat and the corner of its table, where the leg is.
ROUND_PITCH = 0.72  # Along the edge of a round table.


def seats_around(table: Piece, seat: Piece, sides: Sequence[int], tuck: float, most: int = 99) -> Iterator[Piece]:
    """In the table's own frame, `most` to a side. `seat` is at the origin and faces -Y."""
    if table.form == "round":
        yield from ring(table, seat, min(most * len(sides), places_round(table, seat, ROUND_PITCH)))
        return
    yield from apart(piece for side in sides
                     for piece in along_side(table, seat, side, min(most, places_on(table, seat, side)), tuck))


def apart(seats: Iterable[Piece]) -> list[Piece]:
    """Wide seats would meet at the corner of a small table."""
    kept: list[Piece] = []
    for seat in seats:
        if not any(overlap(seat.rect, other.rect) for other in kept):
            kept.append(seat)
    return kept


def places_round(table: Piece, seat: Piece, pitch: float) -> int:
    across = min(table.size)
    return int(min(math.pi * across / pitch, math.pi / math.atan(seat.size[0] / across)))


def ring(table: Piece, seat: Piece, count: int) -> Iterator[Piece]:
    """Evenly, each facing the middle."""
    behind = seat.shifted(0.0, (max(table.size) + seat.size[1]) / 2 + 0.01)
    for place in range(count):
        yield behind.swung(360 * place / count)


def places_on(table: Piece, seat: Piece, side: int) -> int:
    usable = table.size[1 - side % 2] - 2 * SEAT_MARGIN
    return max(1, 1 + math.floor((usable - seat.size[0]) / max(SEAT_PITCH, seat.size[0] + 0.06) + 1e-6))


def along_side(table: Piece, seat: Piece, side: int, count: int, tuck: float) -> Iterator[Piece]:
    (length, across), (width, depth) = table.size if side % 2 else table.size[::-1], seat.size
    pitch = min(length / max(1, count), (length - 2 * SEAT_MARGIN - width) / max(1, count - 1))
    for place in range(count):
        yield seat.shifted((place - (count - 1) / 2) * pitch, (across + depth) / 2 - tuck).turned(side - BACK)
