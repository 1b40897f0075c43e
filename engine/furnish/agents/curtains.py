"""Places over windows."""

from collections.abc import Iterator
from random import Random

from ...geometry import FRONT, bounds
from ...items import item_kinds
from ...rects import centre, overlap
from ..bays import Gap
from ..pieces import Piece
from ..room_state import RoomState
from .hanging import hung_thing
from .places import Place
from .semantics import Search

OVERHANGS = (0.2, 0.08)


def at_windows(state: RoomState, search: Search, _: Random) -> Iterator[list[Place]]:
    hung = [piece.rect for piece in state.pieces if piece.kind == search.body.item]
    for gap in state.bay.gaps:
        if gap.kind == "window" and not any(overlap(rect, gap.apron(0.1)[0]) for rect in hung):
            yield from ([Place([curtain])] for curtain in _curtains(state, search.body.item, gap))


def _curtains(state: RoomState, name: str, window: Gap) -> Iterator[Piece]:
    kind = item_kinds()[name]
    top = min(state.bay.height - 0.05, window.top + 0.15)
    for width in (window.width + 2 * overhang for overhang in OVERHANGS):
        curtain = hung_thing(name, (width, kind.depth.usual, top), 0.0)
        curtain = curtain.turned((window.side ^ 2) - FRONT).swung(window.slant).shifted(*centre(window.rect))
        if (wall := state.wall_behind(curtain)) is None or not kind.width.least <= width <= kind.width.most:
            continue
        left, _, right, _ = bounds(wall.own(curtain.outline))
        if wall.floor[0] <= left and right <= wall.floor[2]:
            # To the floor, or to the sill, or else it falls behind the sofa or the bed that stands there.
            behind = max((piece.top + 0.02 for piece in state.pieces if overlap(piece.rect, curtain.rect)), default=0.0)
            for bottom in (kind.raised, window.sill - 0.1, min(behind, top - kind.height.least)):
                if bottom > 0 and kind.height.least - 1e-6 <= top - bottom <= kind.height.most:
                    yield curtain._replace(bottom=bottom)
