"""What a search finds."""

from collections.abc import Callable, Iterator
from random import Random
from typing import NamedTuple

from ..pieces import Piece
from ..room_state import RoomState
from .semantics import Search


class Place(NamedTuple):
    pieces: list[Piece]  # The agent first.
    appeal: float = 0.0
    seat: Piece | None = None  # What must keep it in sight.


# Batches of places, of which a later one is asked for only if no place of an earlier one is free.
Finder = Callable[[RoomState, Search, Random], Iterator[list[Place]]]


def parents(state: RoomState, search: Search) -> list[Piece]:
    """In the order in which the search names their kinds."""
    here = state.here()
    return [piece for kind in search.of for piece in here if piece.kind == kind and piece.form != "toppled"]
