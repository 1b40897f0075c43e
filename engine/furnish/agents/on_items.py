"""Places on and in furniture."""

import math
from collections.abc import Iterator
from random import Random

from ...assets import Surface
from ...geometry import FRONT, bounds, corners
from ...items import board_heights, item_kinds
from ...model import Vector
from ...rects import centre, sides
from ..own_sizes import asset_at
from ..pieces import Piece, box
from ..room_state import RoomState
from .places import Place, parents
from .semantics import Search

EDGE = 0.04  # Between a thing and the edge of what it stands on.
BOARD = 0.04
SPOTS = 5
PASSES = 4


def on_tops(state: RoomState, search: Search, rng: Random) -> Iterator[list[Place]]:
    """On the parents that it names, and then on any top."""
    body, kinds = search.body, item_kinds()
    hosts = parents(state, search) if search.of else \
        [piece for piece in state.here() if piece.kind in kinds and kinds[piece.kind].top]
    thing = loose_thing(body.item, (body.width[1], body.depth[1], body.height), body.form)
    for host in hosts * PASSES:
        spots = spots_in(host, thing, rng) if search.side == "inside" else spots_on(host, thing, rng)
        yield from ([Place([piece])] for piece in spots)


def loose_thing(kind: str, size: Vector, form: str = "") -> Piece:
    """At the origin."""
    return Piece(kind, box(*size[:2]), 0.0, size[2], FRONT, form, support="item")


def put_on(host: Piece, thing: Piece, x: float, y: float, level: float | None = None) -> Piece | None:
    """From -1, flush with the host's left or front edge, to 1. None where it would overhang."""
    surface = _surface(host, level)
    width, depth = sides(surface.rect) if surface else host.size
    middle_x, middle_y = centre(surface.rect) if surface else (0.0, 0.0)
    left, front, right, back = thing.shape(thing.rect)[0]
    spare_x, spare_y = (width - right + left) / 2, (depth - back + front) / 2
    if min(spare_x, spare_y) < EDGE / 4:
        return None
    x, y = x * max(0.0, spare_x - EDGE), y * max(0.0, spare_y - EDGE)
    # A part of an asset's top may be taken by a rail or a hutch.
    tries = ((x, y), (x, y / 2), (x, 0.0), (x / 2, -abs(y))) if surface else ((x, y),)
    placed = (set_down(host, thing.shifted(middle_x + a, middle_y + b), level) for a, b in tries)
    return next(filter(None, placed), None)


def set_down(host: Piece, thing: Piece, level: float | None = None) -> Piece | None:
    """`thing` is in the host's own frame."""
    x, y = (side / 2 for side in host.size)
    outline = thing.outline if thing.slant else corners(thing.rect)
    if any(math.hypot(a / x, b / y) > 1 if host.form == "round" else abs(a) > x or abs(b) > y for a, b in outline):
        return None
    if asset_at(host):
        surface = _surface(host, level)
        if surface is None or not surface.carries(bounds(outline), thing.top - thing.bottom):
            return None
        level = surface.z
    bottom = host.top if level is None else host.bottom + level
    return host.carry(thing)._replace(bottom=bottom, top=bottom + thing.top - thing.bottom, parent=host.key)


def _surface(host: Piece, level: float | None) -> Surface | None:
    """Of an asset: its top, or the board at that level."""
    if (asset := asset_at(host)) is None:
        return None
    return asset.top if level is None else next((board for board in asset.boards if board.z == level), None)


def spots_on(host: Piece, thing: Piece, rng: Random) -> Iterator[Piece]:
    """What is tall stands at the back, and what is low lies to the front."""
    is_tall = thing.top - thing.bottom > 0.13
    for _ in range(SPOTS):
        x, y = rng.uniform(-1.2, 1.2), rng.uniform(0.5, 1.0) if is_tall else rng.uniform(-0.9, 0.5)
        if piece := put_on(host, thing, max(-1.0, min(1.0, x)), y):
            yield piece


def spots_in(host: Piece, thing: Piece, rng: Random) -> Iterator[Piece]:
    """On the boards of open shelving."""
    if asset := asset_at(host):
        boards = [board.z for board in asset.boards]
    else:
        boards = board_heights(host.top - host.bottom)
        boards *= thing.top - thing.bottom < boards[1] - boards[0] - BOARD
    if host.form == "open" and boards:
        for _ in range(SPOTS):
            if piece := put_on(host, thing, rng.uniform(-0.95, 0.95), 0.0, rng.choice(boards)):
                yield piece
