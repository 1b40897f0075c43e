"""What belongs to the room and not to a piece of furniture: lights, curtains, and things on the walls."""

import math
from random import Random

from ..geometry import BACK, FRONT
from ..items import item_kinds
from ..presets import Table
from ..rects import grown, overlap, turn
from .bays import Gap
from .pieces import Piece
from .room_state import HEADROOM, HUNG, Claim, RoomState, Zone
from .sliding import free_spans, turned_floor
from .stance import crosses

LAMP_SPACING = 3.6
CURTAIN_OVERHANG = 0.2
WALL_MARGIN = 0.2  # Bare wall on each side of a picture.
VIEW_POINTS = 4  # Along each side of the floor.


def decorate(state: RoomState, recipe: Table, rng: Random) -> None:
    """`recipe` is the room's table in `presets/furnishing.toml`."""
    if recipe.get("curtains"):
        for gap in state.bay.gaps:
            if gap.kind == "window":
                _hang_curtain(state, gap)
    state.zones += [Zone(grown(piece.rect, 0.05), 0.0, state.bay.height, HUNG) for piece in state.pieces
                    if item_kinds()[piece.kind].tall]  # Nothing vies with a TV or hangs over a hob.
    for name in recipe.get("hung", ()):
        kind = item_kinds()[name]
        _hang(state, name, (kind.width.usual, kind.depth.usual, kind.height.usual), kind.raised)
    left, front, right, back = state.bay.rect
    wanted = min(recipe.get("most_pictures", 0), math.ceil((right - left + back - front) / 3))
    for _ in range(wanted - sum(piece.kind == "painting" for piece in state.pieces)):
        width, height = rng.choice(recipe["picture_sizes"])
        _hang(state, "painting", (width, item_kinds()["painting"].depth.usual, height), HEADROOM)
    is_lit = any(piece.support == "ceiling" for piece in state.pieces) and (right - left) * (back - front) <= 22
    if not is_lit and recipe.get("has_ceiling", True):
        _light(state)


def _hang_curtain(state: RoomState, window: Gap) -> None:
    kind = item_kinds()["curtain"]
    rect = window.apron(kind.depth.usual, CURTAIN_OVERHANG)
    top = min(state.bay.height - 0.05, window.top + 0.15)
    # To the floor, or to the sill, or else it falls behind the sofa or the bed that stands there.
    behind = max((piece.top + 0.02 for piece in state.pieces if overlap(piece.rect, rect)), default=0.0)
    for bottom in (kind.raised, window.sill - 0.1, min(behind, top - kind.height.least)):
        if state.add([Piece("curtain", rect, bottom, top, window.side ^ 2, support="wall")]):
            return


def _light(state: RoomState) -> None:
    kind = item_kinds()["ceiling_lamp"]
    left, front, right, back = state.bay.rect
    width, depth = right - left, back - front
    radius = (kind.width.usual if min(width, depth) > 2 else kind.width.least) / 2
    columns, rows = (max(1, round(side / LAMP_SPACING)) for side in (width, depth))
    for column in range(columns):
        for row in range(rows):
            x, y = left + width * (column + 0.5) / columns, front + depth * (row + 0.5) / rows
            if all(math.dist((x, y), piece.centre) > 1.5 for piece in state.pieces if piece.support == "ceiling"):
                state.add([Piece("ceiling_lamp", (x - radius, y - radius, x + radius, y + radius),
                                 state.bay.height - kind.height.usual, state.bay.height, FRONT, support="ceiling")])


def _hang(state: RoomState, kind: str, size: tuple[float, float, float], bottom: float) -> None:
    """On the bare wall that most of the room sees: in the middle of it, or over the furniture that stands there."""
    width, depth, height = size
    half = width / 2 + (WALL_MARGIN if bottom >= HEADROOM else 0.05)
    options = []
    for wall in range(4):
        left, _, right, back = turned_floor(state, wall)
        need = Claim((-half, -0.3, half, 0.0), bottom - 0.1, bottom + height, HUNG)
        below = [piece.turned(BACK - wall).centre[0] for piece in state.pieces
                 if piece.facing == wall ^ 2 and piece.support == "floor" and piece.size[0] > width
                 and abs(piece.rect[wall] - state.bay.rect[wall]) < 0.05]
        for first, last in free_spans(state, wall, [need], back, (left + half, right - half)):
            x = next((middle for middle in below if first <= middle <= last), (first + last) / 2)
            rect = turn((x - width / 2, back - depth, x + width / 2, back), wall - BACK)
            options.append(Piece(kind, rect, bottom, bottom + height, wall ^ 2, support="wall"))
    for piece in sorted(options, key=lambda piece: -seen_share(state, piece) / _crowding(state, piece)):
        if state.add([piece]):
            return


def _crowding(state: RoomState, piece: Piece) -> int:
    return 1 + sum(other.kind == piece.kind and other.facing == piece.facing for other in state.pieces)


def seen_share(state: RoomState, picture: Piece) -> float:
    """The share of the floor that lies in the picture's widening cone, and behind nothing tall."""
    left, front, right, back = state.bay.rect
    screens = [piece.rect for piece in state.pieces if piece.bottom < HEADROOM < piece.top and piece.support == "floor"]
    centre, axis, seen = picture.centre, picture.facing % 2, 0
    for column in range(VIEW_POINTS):
        for row in range(VIEW_POINTS):
            point = (
                left + (right - left) * (column + 0.5) / VIEW_POINTS,
                front + (back - front) * (row + 0.5) / VIEW_POINTS,
            )
            in_cone = abs(point[1 - axis] - centre[1 - axis]) <= 1.2 * abs(point[axis] - centre[axis])
            seen += in_cone and not any(crosses(centre, point, screen) for screen in screens)
    return seen / VIEW_POINTS**2
