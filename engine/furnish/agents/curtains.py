"""Places over windows."""

from collections.abc import Iterator
from random import Random

from ...assets import assets_in_use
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
MOST_OVERHANG = 0.6  # Of an asset.


def at_windows(state: RoomState, search: Search, _: Random) -> Iterator[list[Place]]:
    hung = [piece.rect for piece in state.pieces if piece.kind == search.body.item]
    for gap in state.bay.gaps:
        if gap.kind == "window" and not any(overlap(rect, gap.apron(0.1)[0]) for rect in hung):
            yield from ([Place([curtain])] for curtain in _curtains(state, search.body.item, gap))


def _curtains(state: RoomState, name: str, window: Gap) -> Iterator[Piece]:
    kind = item_kinds()[name]
    top = min(state.bay.height - 0.05, window.top + 0.15)
    for asset in sorted(assets_in_use().by_kind.get(name, ()), key=lambda asset: asset.size[0]):
        width, _, height = asset.size
        bottom = max(kind.raised / 3, top - height)
        if window.width <= width <= window.width + 2 * MOST_OVERHANG and bottom <= window.sill + 0.1 \
                and (curtain := _over(state, window, hung_thing(name, asset.size, bottom))):
            yield curtain
    for width in (window.width + 2 * overhang for overhang in OVERHANGS):
        curtain = _over(state, window, hung_thing(name, (width, kind.depth.usual, top), 0.0))
        if curtain and kind.width.least <= width <= kind.width.most:
            # To the floor, or to the sill, or else it falls behind the sofa or the bed that stands there.
            behind = max((piece.top + 0.02 for piece in state.pieces if overlap(piece.rect, curtain.rect)), default=0.0)
            for bottom in (kind.raised, window.sill - 0.1, min(behind, top - kind.height.least)):
                if bottom > 0 and kind.height.least - 1e-6 <= top - bottom <= kind.height.most:
                    yield curtain._replace(bottom=bottom)


def _over(state: RoomState, window: Gap, curtain: Piece) -> Piece | None:
    """None where the wall ends before it does."""
    curtain = curtain.turned((window.side ^ 2) - FRONT).swung(window.slant).shifted(*centre(window.rect))
    if (wall := state.wall_behind(curtain)) is None:
        return None
    left, _, right, _ = bounds(wall.own(curtain.outline))
    return curtain if wall.floor[0] <= left and right <= wall.floor[2] else None
