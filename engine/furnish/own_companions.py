"""Where the user's own assets go as companions. They cannot take the size of their place, as built-in models do."""

from collections.abc import Iterator, Sequence
from random import Random

from ..assets import Asset, assets_in_use
from ..geometry import FRONT, bounds
from ..rects import centre, common, common_area, grown, sides
from .agents.hanging import hung_thing
from .agents.on_items import loose_thing, put_on
from .bays import Wall
from .own_sizes import by_scarcity, drawn_assets
from .pieces import Piece, box
from .room_state import RoomState
from .sliding import in_room, stretches
from .templates import Companion, Span
from .zones import HUNG, Claim

RUG_FROM_WALL = 0.15
OTHER_RUG = 1.8  # A rug that is this many times as long or as wide as its place is one for another place.
OVER_HOST = 0.05
OVER_TABLE = 0.55  # The least air under a pendant.
IN_PAIRS = ("table_lamp", "ceiling_lamp", "wall_cabinet", "candle")  # These match the others in their room.


def own_companions(state: RoomState, host: Piece, companion: Companion, rng: Random) -> Iterator[list[Piece]]:
    """Groups of pieces, the best first."""
    assets = by_scarcity(drawn_assets(companion.item, companion.form, companion.size, rng), state.pieces)
    if assets:
        yield from _PLACERS[companion.place](state, host, companion,
                                             assets[::-1] if companion.item in IN_PAIRS else assets)


def is_left_bare(companion: Companion) -> bool:
    """Whether nothing is better than a built-in model among the user's own."""
    return companion.item in ("wall_cabinet", "painting", "rug") and bool(
        assets_in_use().instead_of(companion.item, companion.form, companion.size))


def free_above(state: RoomState, host: Piece, wall: Wall, companion: Companion, depth: float, heights: Span) -> Span:
    """The host's stretch of the wall; for what is `as_wide`, as much of it as a window or a neighbour leaves."""
    left, _, right, _ = bounds(wall.own(host.outline))
    if not companion.as_wide:
        return left, right
    span = max(wall.floor[0], left - companion.reach[0]), min(wall.floor[2], right + companion.reach[2])
    spans = stretches(state, wall, [Claim((0.0, -depth, 0.0, 0.0), *heights, HUNG)], span)
    return max(spans, key=lambda span: span[1] - span[0], default=(left, left))


def rug_place(state: RoomState, host: Piece, companion: Companion) -> Piece:
    (width, depth), (left, front, right, back) = host.size, companion.reach
    wanted = -width / 2 - left, -depth / 2 - front, width / 2 + right, depth / 2 + back
    rug = host.carry(Piece(companion.item, wanted, 0.0, companion.size[2], FRONT))
    if rug.slant:
        return rug
    core = max(state.bay.cores, key=lambda core: common_area(core, rug.rect))
    return rug._replace(rect=common(rug.rect, grown(core, -RUG_FROM_WALL)))


def _on(_: RoomState, host: Piece, companion: Companion, assets: Sequence[Asset]) -> Iterator[list[Piece]]:
    for asset in assets:
        thing = loose_thing(asset.kind, asset.size, asset.form_for(companion.form))
        if piece := put_on(host, thing, companion.x, companion.y):
            yield [piece]


def _above(state: RoomState, host: Piece, companion: Companion, assets: Sequence[Asset]) -> Iterator[list[Piece]]:
    if (wall := state.wall_behind(host)) is None:
        return
    for asset in assets:
        width, _, height = asset.size
        bottom = max(min(companion.raised, state.bay.height - height), host.top + OVER_HOST)
        thing = hung_thing(asset.kind, asset.size, bottom, asset.form_for(companion.form))
        if asset.kind == "wall_cabinet":
            middles = _in_line(state, host, wall, companion, thing)
        else:
            left, _, right, _ = bounds(wall.own(host.outline))
            middle = (left + right + companion.x * (right - left - width)) / 2
            middles = [middle] if wall.floor[0] <= middle - width / 2 <= wall.floor[2] - width else []
        if middles:
            yield [piece for x in middles for piece in in_room([thing], x, wall.floor[3], wall)]


def _in_line(state: RoomState, host: Piece, wall: Wall, companion: Companion, thing: Piece) -> list[float]:
    """Cupboards go on from their neighbour, whatever the widths of the units under them."""
    (width, depth), (left, _, right, _) = thing.size, bounds(wall.own(host.outline))
    # Not over the hob, whose hood may be yet to come, nor beyond the run.
    under = sorted(bounds(wall.own(piece.outline))[::2] for piece in state.pieces if state.wall_behind(piece) == wall
                   and any(one.item == companion.item for one in piece.companions))
    first, last = left - companion.reach[0], right + companion.reach[2]
    for start, end in (*under, *reversed(under)):
        if start < last + 0.01 and end > first - 0.01:
            first, last = min(first, start), max(last, end)
    need = Claim((0.0, -depth, 0.0, 0.0), thing.bottom, thing.top, HUNG)
    middles = []
    for start, end in stretches(state, wall, [need], (max(first, wall.floor[0]), min(last, wall.floor[2]))):
        count = int((end - start + 1e-6) / width)
        start = end - count * width if wall.floor[2] - end < start - wall.floor[0] else start
        middles += [start + (place + 0.5) * width for place in range(count)]
    return middles


def _under(state: RoomState, host: Piece, companion: Companion, assets: Sequence[Asset]) -> Iterator[list[Piece]]:
    place = rug_place(state, host, companion)
    if min(place.size) <= 0:
        return
    floor = grown(max(state.bay.cores, key=lambda core: common_area(core, place.rect)), -RUG_FROM_WALL / 3)
    for asset in assets:
        is_across = (asset.size[0] >= asset.size[1]) != (place.size[0] >= place.size[1])
        rug = Piece(asset.kind, box(*asset.size[:2]), 0.0, asset.size[2], FRONT)
        rug = rug.turned(place.facing - FRONT + is_across)
        if all(1 / OTHER_RUG <= own / wanted <= OTHER_RUG
               for own, wanted in zip(sides(rug.rect), sides(place.rect), strict=True)):
            x, y = (max(floor[axis] + side / 2, min(floor[axis + 2] - side / 2, middle))
                    for axis, (middle, side) in enumerate(zip(centre(place.rect), sides(rug.rect), strict=True)))
            yield [rug.shifted(x, y)._replace(slant=place.slant)]


def _overhead(state: RoomState, host: Piece, companion: Companion, assets: Sequence[Asset]) -> Iterator[list[Piece]]:
    top = state.bay.height
    for asset in assets:
        if top - asset.size[2] >= host.top + OVER_TABLE:
            yield [host.carry(Piece(asset.kind, box(*asset.size[:2]), top - asset.size[2], top, FRONT,
                                    asset.form_for(companion.form), support="ceiling"))]


_PLACERS = {"on": _on, "above": _above, "under": _under, "overhead": _overhead}
