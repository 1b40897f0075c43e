"""From tidy to abandoned: loose furniture is pushed about and knocked over, and things are dropped."""

from collections.abc import Collection
from random import Random

from ..geometry import FRONT, bounds
from ..presets import read_preset
from .agents.semantics import agent_of
from .clutter import small_thing
from .decoration import recipe_for
from .pieces import Piece, box
from .room_state import RoomState
from .sight import keep_screens_in_sight
from .trail import Littering

TRIES = 6
TOPPLING = 0.55  # From this untidiness on.
MOST_SHIFT, MOST_TURN = 0.5, 60.0  # Of the loosest piece, in an abandoned room.


def disturb(state: RoomState, untidiness: float, rng: Random) -> RoomState:
    """Each move passes the same test as a new piece, and takes along all that follows the piece."""
    for key in [piece.key for piece in state.pieces if piece.is_furniture and not piece.id and not piece.wish]:
        piece = next(piece for piece in state.pieces if piece.key == key)
        loose = agent_of(piece.kind).loose * untidiness
        if loose and rng.random() < 1.3 * untidiness:
            family = state.family(piece)
            rest = state.without({member.key for member in family})
            topples = piece.kind == "chair" and not piece.form and rng.random() < 1.2 * (untidiness - TOPPLING)
            for attempt in range(TRIES):  # Each less bold than the last.
                moved = _pushed([_toppled(piece)] if topples and attempt < 3 else family, loose * 0.75**attempt, rng)
                # Tested as a stranger, so that a chair cannot end up in its table.
                if rest.has_room_for(moved[0]._replace(parent=0)) and rest.add(moved):
                    state = rest
                    keep_screens_in_sight(state)
                    break
    return state


def drop_litter(state: RoomState, type_name: str, untidiness: float, banned: Collection[str], rng: Random) -> None:
    state.note(Littering())
    preset = read_preset("clutter")
    kinds = [kind for kind in recipe_for(type_name, preset["rooms"])["litter"] if kind not in banned]
    count = min(preset["most_litter"], int(preset["litter"] * untidiness**2 * state.area + rng.random()))
    left, front, right, back = bounds(state.bay.polygon)
    for _ in range(count if kinds else 0):
        thing = small_thing(rng.choice(kinds), 4.5, rng)._replace(support="floor")
        any(state.add([thing.shifted(rng.uniform(left, right), rng.uniform(front, back))]) for _ in range(TRIES))


def _pushed(family: list[Piece], loose: float, rng: Random) -> list[Piece]:
    """A seat is pushed back from its table, and other furniture out from its wall."""
    head = family[0]
    turn, reach = round(rng.uniform(-1, 1) * MOST_TURN * loose), MOST_SHIFT * loose
    out = rng.uniform(0.3, 1.0) * reach + abs(turn) * head.size[0] / 110
    step = head.carry(head._replace(rect=box(0.0, 0.0, rng.uniform(-reach, reach) / 2,
                                             out + 0.1 if head.kind in ("chair", "stool") else -out))).centre
    x, y = step[0] - head.centre[0], step[1] - head.centre[1]
    moved = [piece.swung(turn, head.centre).shifted(x, y) for piece in family]
    return [piece._replace(clear=()) if piece.kind in ("chair", "stool") else piece for piece in moved]


def _toppled(chair: Piece) -> Piece:
    (width, depth), height = chair.size, chair.top - chair.bottom
    return chair.carry(Piece(chair.kind, box(width, height, 0.0, (height - depth) / 2), 0.0, depth, FRONT, "toppled",
                             key=chair.key, colour=chair.colour))
