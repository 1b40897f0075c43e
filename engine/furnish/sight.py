"""A screen stands where a seat looks, and nothing comes between them."""

from ..geometry import bounds, edges
from ..polygons import cross, turn_between
from ..rects import strip
from .pieces import Piece, box
from .room_state import RoomState
from .stance import crosses
from .zones import HEADROOM, STANDING, Zone

SEATS = ("sofa", "bed", "armchair")
VIEWING_DISTANCE = (1.6, 4.1)  # From a seat's middle to what it faces.
VIEWING_SLANT = 0.25  # Sideways over ahead.
MOST_TURN = 25.0  # Degrees by which the two may fail to face each other.
KNEES = 0.2  # The view is kept free from here on, so that the seat itself may be moved or changed.
EYE_LINE = 0.7  # What is lower than this does not hide a TV.


def in_sight(state: RoomState, seat: Piece, screen: Piece) -> bool:
    aside, behind = seat.own(screen.centre)
    line = seat.centre, screen.centre
    return (turn_between(screen.angle, seat.angle + 180) <= MOST_TURN
            and VIEWING_DISTANCE[0] <= -behind <= VIEWING_DISTANCE[1] and abs(aside) <= VIEWING_SLANT * -behind
            and not any(cross(line, edge) for edge in edges(state.bay.outline))
            and not any(piece.key not in (seat.key, screen.key) and piece.bottom < EYE_LINE < piece.top
                        and crosses(*line, piece.shape(piece.rect)[0]) for piece in state.pieces))


def keep_in_sight(state: RoomState, seat: Piece, screen: Piece) -> None:
    """`screen` stands in the room already."""
    face, _ = screen.shape(strip(screen.rect, screen.facing, 0.01))
    knees = seat.carry(seat._replace(rect=box(0.0, 0.0, 0.0, -seat.size[1] / 2 - KNEES))).centre
    state.zones.append(Zone(bounds((face[:2], face[2:], knees)), EYE_LINE, HEADROOM, STANDING, (), screen.key))


def keep_screens_in_sight(state: RoomState) -> None:
    """Those that a seat faces now."""
    for screen in [piece for piece in state.pieces if piece.kind == "tv"]:
        seats = (piece for piece in state.pieces if piece.kind in SEATS and in_sight(state, piece, screen))
        if seat := next(seats, None):
            keep_in_sight(state, seat, screen)
