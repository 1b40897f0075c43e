"""Places on the walls and the ceiling."""

import math
from collections.abc import Iterator
from random import Random

from ...assets import assets_in_use
from ...geometry import FRONT, edges
from ...items import item_kinds
from ...model import Vector
from ...polygons import cross
from ...rects import grown
from ..own_sizes import Cast
from ..pieces import Piece, box
from ..room_state import RoomState
from ..sliding import free_spans, in_room, nearest_first
from ..stance import crosses
from ..zones import HEADROOM, HUNG, Claim
from .at_walls import MOST_WALLS
from .on_floor import lattice
from .places import Place, parents
from .semantics import Search

WALL_MARGIN = 0.2  # Bare wall on each side of a picture.
VIEW_POINTS = 4  # Along each side of the floor.
LAMP_SPACING = 3.6
LAMPS_APART = 1.5
OVERHEAD = 2.0  # People walk under a lamp that ends this high.


def on_walls(state: RoomState, search: Search, _: Random) -> Iterator[list[Place]]:
    body = search.body
    size = body.width[1], body.depth[1], body.height
    if search.of:
        yield from ([Place([piece])] for host in parents(state, search)
                    for piece in _by_host(state, host, hung_thing(body.item, size, search.raised, body.form)))
        return
    yield bare_walls(state, hung_thing(body.item, size, search.raised, body.form))
    kind = item_kinds()[body.item]
    if isinstance(body, Cast) and body.is_own:
        yield bare_walls(state, hung_thing(body.item, size, search.raised, body.form), margin=0.03)
    elif not body.form:
        least = kind.width.least, size[1], kind.height.least
        yield bare_walls(state, hung_thing(body.item, least, search.raised), margin=0.03)


def hung_thing(kind: str, size: Vector, bottom: float, form: str = "") -> Piece:
    """With the middle of its back at the origin."""
    return Piece(kind, box(size[0], size[1], 0.0, -size[1] / 2), bottom, bottom + size[2], FRONT, form, support="wall")


def bare_walls(state: RoomState, thing: Piece, margin: float = WALL_MARGIN) -> list[Place]:
    """In the middle of a bare wall, or over the furniture that stands there; the best is seen from most of the room."""
    half = thing.size[0] / 2 + (margin if thing.bottom >= HEADROOM else 0.05)
    need = Claim((-half, -0.3, half, 0.0), thing.bottom - 0.1, thing.top, HUNG)
    found = []
    for wall in state.walls[:MOST_WALLS]:
        left, _, right, back = wall.floor
        if spans := free_spans(state, wall, [need], back, (left + half, right - half)):
            facing = [piece for piece in state.pieces if piece.facing == wall.side ^ 2]
            below = [x for piece in facing if piece.is_furniture and piece.size[0] > thing.size[0]
                     for x, y in wall.own((piece.centre,)) if back - y < piece.size[1] / 2 + 0.05]
            crowding = 1 + sum(piece.kind == thing.kind for piece in facing)
            for first, last in spans:
                x = next((middle for middle in below if first <= middle <= last), (first + last) / 2)
                (piece,) = in_room([thing], x, back, wall)
                found.append(Place([piece], 3 * (seen_share(state, piece) + 0.1) / crowding))
    return found


def seen_share(state: RoomState, picture: Piece) -> float:
    """The share of the floor that lies in the picture's widening cone, and behind nothing tall."""
    screens = [piece.rect for piece in state.pieces if piece.bottom < HEADROOM < piece.top and piece.support == "floor"]
    centre, axis, seen = picture.centre, picture.facing % 2, 0
    for point in lattice(state.cores[0], VIEW_POINTS, VIEW_POINTS):
        in_cone = abs(point[1 - axis] - centre[1 - axis]) <= 1.2 * abs(point[axis] - centre[axis])
        seen += in_cone and not (screens and any(crosses(centre, point, screen) for screen in screens))
    return seen / VIEW_POINTS**2


def on_ceiling(state: RoomState, search: Search, _: Random) -> Iterator[list[Place]]:
    """One more, as far from the others as can be."""
    lamps = [piece.centre for piece in state.pieces if piece.support == "ceiling"]
    points = lattice(grown(state.cores[0], -0.2), 5, 5)
    middle = state.bay.middle
    yield [Place([_lamp(state, search.body.item, x, y)], 3 * min((math.dist((x, y), lamp) for lamp in lamps), default=0)
                 - 2 * math.dist((x, y), middle)) for x, y in points]


def light_in_grid(state: RoomState, kind: str) -> None:
    """A regular grid over each box of the room, but for where a lamp is near and in sight."""
    for number, core in enumerate(state.cores):
        columns, rows = (max(1, round((core[axis + 2] - core[axis]) / LAMP_SPACING)) for axis in (0, 1))
        apart = LAMP_SPACING * 0.75 if number else LAMPS_APART
        for point in lattice(core, columns, rows):
            near = [piece.centre for piece in state.pieces
                    if piece.support == "ceiling" and math.dist(point, piece.centre) < apart]
            if all(math.dist(point, lamp) > LAMPS_APART
                   and any(cross((point, lamp), edge) for edge in edges(state.bay.outline)) for lamp in near):
                state.add([_lamp(state, kind, *point)])


def _lamp(state: RoomState, name: str, x: float, y: float) -> Piece:
    kind, (left, front, right, back), top = item_kinds()[name], state.cores[0], state.bay.height
    own = [asset for asset in assets_in_use().by_kind.get(name, ()) if top - asset.size[2] >= OVERHEAD
           and not asset.form and asset.size[0] < right - left and asset.size[1] < back - front]
    if own:  # All in a room are the same.
        width, depth, height = own[round(100 * state.bay.area) % len(own)].size
        return Piece(name, box(width, depth, x, y), top - height, top, FRONT, support="ceiling")
    width = kind.width.usual if min(right - left, back - front) > 2 else kind.width.least
    return Piece(name, box(width, width, x, y), top - kind.height.usual, top, FRONT, support="ceiling")


def _by_host(state: RoomState, host: Piece, thing: Piece) -> Iterator[Piece]:
    """On the wall behind it, as near to its middle as there is room."""
    if wall := state.wall_behind(host):
        ((middle, _),), (left, _, right, back) = wall.own((host.centre,)), wall.floor
        half, reach = thing.size[0] / 2 + 0.02, host.size[0] / 2 + 0.3
        need = Claim((-half, -thing.size[1], half, 0.0), thing.bottom, thing.top, HUNG)
        span = max(left + half, middle - reach), min(right - half, middle + reach)
        for x in nearest_first(free_spans(state, wall, [need], back, span), middle):
            yield from in_room([thing], x, back, wall)
