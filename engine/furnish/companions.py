"""What goes on, above and under the furniture, once that stands."""

from random import Random

from ..geometry import BACK, Rect
from ..items import item_kinds
from ..rects import common, grown, turn
from .pieces import Piece
from .room_state import HUNG, Claim, RoomState
from .sliding import free_spans
from .templates import Companion

EDGE = 0.04  # Between a thing and the edge of what it stands on.
RUG_FROM_WALL = 0.15


def add_companions(state: RoomState, rng: Random) -> None:
    for host in list(state.pieces):
        for companion in host.companions:
            # A pair of nightstands gets a pair of lamps: only what is left to chance differs.
            if companion.chance < 1 and rng.random() >= companion.chance:
                continue
            if piece := _PLACERS[companion.place](state, host, companion):
                state.add([piece])


def _on(_: RoomState, host: Piece, companion: Companion) -> Piece | None:
    (host_width, host_depth), (width, depth, height) = host.size, companion.size
    if companion.as_wide:
        scale = item_kinds()[companion.item].width.clamp(min(width, host_width - 0.2)) / width
        width, height = width * scale, item_kinds()[companion.item].height.clamp(height * scale)
    if width > host_width - EDGE or depth > host_depth - EDGE:
        return None
    x = companion.x * max(0.0, (host_width - width) / 2 - EDGE)
    y = companion.y * max(0.0, (host_depth - depth) / 2 - EDGE)
    rect = host.place((x - width / 2, y - depth / 2, x + width / 2, y + depth / 2))
    return Piece(companion.item, rect, host.top, host.top + height, host.facing, companion.form, support=host)


def _above(state: RoomState, host: Piece, companion: Companion) -> Piece | None:
    wall, kind = host.facing ^ 2, item_kinds()[companion.item]
    if abs(host.rect[wall] - state.bay.rect[wall]) > 0.03:
        return None
    width, depth, height = companion.size
    left, _, right, _ = turn(host.rect, BACK - wall)
    back = turn(state.bay.rect, BACK - wall)[3]
    bottom, top = companion.raised, min(state.bay.height, companion.raised + height)
    if companion.as_wide:
        # As much of the host's width as a window or a neighbour leaves.
        need = Claim((0.0, -depth, 0.001, 0.0), bottom, top, HUNG)
        spans = free_spans(state, wall, [need], back, (left - companion.reach[0], right + companion.reach[2] - 0.001))
        left, right = max(spans, key=lambda span: span[1] - span[0], default=(left, left))
        width = min(kind.width.most, right - left + 0.001)
        right += 0.001
        if width < kind.width.least - 1e-6:
            return None
    middle = (left + right + companion.x * (right - left - width)) / 2
    rect = turn((middle - width / 2, back - depth, middle + width / 2, back), wall - BACK)
    return Piece(companion.item, rect, bottom, top, host.facing, companion.form, support="wall")


def _under(state: RoomState, host: Piece, companion: Companion) -> Piece | None:
    (width, depth), (left, front, right, back) = host.size, companion.reach
    wanted: Rect = (-width / 2 - left, -depth / 2 - front, width / 2 + right, depth / 2 + back)
    rug = Piece(companion.item, common(host.place(wanted), grown(state.bay.rect, -RUG_FROM_WALL)), 0.0,
                companion.size[2], host.facing)
    kind = item_kinds()[companion.item]
    fits = all(
        sizes.least <= size <= sizes.most for size, sizes in zip(rug.size, (kind.width, kind.depth), strict=True)
    )
    return rug if fits else None


def _overhead(state: RoomState, host: Piece, companion: Companion) -> Piece:
    width, depth, height = companion.size
    rect = host.place((-width / 2, -depth / 2, width / 2, depth / 2))
    return Piece(companion.item, rect, state.bay.height - height, state.bay.height, host.facing, companion.form,
                 support="ceiling")


_PLACERS = {"on": _on, "above": _above, "under": _under, "overhead": _overhead}
