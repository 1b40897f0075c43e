"""What a room's state notes while it is recorded. A fork takes the notes along, so they are of the kept layout."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from ..model import Item, Room
from .pieces import Piece
from .templates import Slot

if TYPE_CHECKING:
    from .resolve import Orientation
    from .room_state import RoomState


class Laying(NamedTuple):
    template: str
    orientation: "Orientation"


class Compared(NamedTuple):
    finished: int
    failed: int


class Seeking(NamedTuple):
    """All up to the next `Added` or `Dropped` is about this child of the template."""

    slot: Slot
    orientation: "Orientation"
    banned: frozenset[str]


class Refused(NamedTuple):
    pieces: Sequence[Piece]
    reason: str  # "space", "path", "thoroughfare", "sight", "neck" or "barred".


class Added(NamedTuple):
    pieces: Sequence[Piece]


class Dropped(NamedTuple):
    slot: Slot


class Littering(NamedTuple):
    """All that follows is dropped at random."""


Event = Laying | Compared | Seeking | Refused | Added | Dropped | Littering


class Moment(NamedTuple):
    event: Event
    state: "RoomState"  # Just after it.


class Finished(NamedTuple):
    """For the listener."""

    room: Room
    state: "RoomState"
    items: tuple[Item, ...]
