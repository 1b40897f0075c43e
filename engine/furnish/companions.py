"""What goes on, above and under the furniture, once that stands."""

from collections.abc import Collection, Iterable, Iterator
from random import Random

from ..geometry import FRONT, bounds
from ..items import item_kinds
from ..presets import read_preset
from ..rects import common, common_area, grown
from .agents.hanging import hung_thing
from .agents.on_items import loose_thing, put_on
from .agents.places import Place, parents
from .agents.semantics import Search
from .pieces import Piece, box
from .room_state import RoomState
from .sliding import in_room, stretches
from .templates import Companion
from .zones import HUNG, Claim

RUG_FROM_WALL = 0.15
RUG_BEYOND = (0.45, 0.45, 0.45, 0.45)


def add_companions(state: RoomState, hosts: Iterable[Piece], rng: Random, banned: Collection[str] = (),
                   clutter: float | None = None) -> None:
    """All but the small things; or, given the setting for `clutter`, those alone."""
    equipment, once = read_preset("clutter")["equipment"], read_preset("clutter")["once"]
    for host in hosts:
        for companion in host.companions:
            is_due = (companion.place == "on" and companion.item not in equipment) == (clutter is not None)
            # A pair of nightstands gets a pair of lamps: only what is left to chance differs.
            is_lucky = is_due and rng.random() < companion.chance * (1 if clutter is None else 2 * clutter)
            is_granted = is_lucky and any(
                one.wish and one.parent == host.key and one.kind == companion.item for one in state.pieces
            )
            if not is_lucky or is_granted or companion.item in banned \
                    or (companion.item in once and any(piece.kind == companion.item for piece in state.pieces)):
                continue
            if piece := _PLACERS[companion.place](state, host, companion):
                state.add([piece])


def under_parents(state: RoomState, search: Search, _: Random) -> Iterator[list[Place]]:
    body = search.body
    for host in parents(state, search):
        if rug := _under(state, host, Companion(body.item, "under", (0.0, 0.0, body.height), reach=RUG_BEYOND)):
            yield [Place([rug])]


def _on(_: RoomState, host: Piece, companion: Companion) -> Piece | None:
    width, depth, height = companion.size
    if companion.as_wide:
        scale = item_kinds()[companion.item].width.clamp(min(width, host.size[0] - 0.2)) / width
        width, height = width * scale, item_kinds()[companion.item].height.clamp(height * scale)
    return put_on(host, loose_thing(companion.item, (width, depth, height), companion.form), companion.x, companion.y)


def _above(state: RoomState, host: Piece, companion: Companion) -> Piece | None:
    if (wall := state.wall_behind(host)) is None:
        return None
    kind, (width, depth, height) = item_kinds()[companion.item], companion.size
    left, _, right, _ = bounds(wall.own(host.outline))
    bottom, top = companion.raised, min(state.bay.height, companion.raised + height)
    if companion.as_wide:
        # As much of the host's width as a window or a neighbour leaves.
        span = max(wall.floor[0], left - companion.reach[0]), min(wall.floor[2], right + companion.reach[2])
        spans = stretches(state, wall, [Claim((0.0, -depth, 0.0, 0.0), bottom, top, HUNG)], span)
        left, right = max(spans, key=lambda span: span[1] - span[0], default=(left, left))
        width = min(kind.width.most, right - left)
    middle = (left + right + companion.x * (right - left - width)) / 2
    if width < kind.width.least - 1e-6 or top - bottom < kind.height.least - 1e-6 \
            or not wall.floor[0] - 1e-6 <= middle - width / 2 <= wall.floor[2] - width + 1e-6:
        return None
    thing = hung_thing(companion.item, (width, depth, top - bottom), bottom, companion.form)
    return in_room([thing], middle, wall.floor[3], wall)[0]


def _under(state: RoomState, host: Piece, companion: Companion) -> Piece | None:
    (width, depth), (left, front, right, back) = host.size, companion.reach
    wanted = -width / 2 - left, -depth / 2 - front, width / 2 + right, depth / 2 + back
    rug = host.carry(Piece(companion.item, wanted, 0.0, companion.size[2], FRONT))
    if not rug.slant:
        core = max(state.bay.cores, key=lambda core: common_area(core, rug.rect))
        rug = rug._replace(rect=common(rug.rect, grown(core, -RUG_FROM_WALL)))
    kind = item_kinds()[companion.item]
    fits = all(
        sizes.least <= size <= sizes.most for size, sizes in zip(rug.size, (kind.width, kind.depth), strict=True)
    )
    return rug if fits else None


def _overhead(state: RoomState, host: Piece, companion: Companion) -> Piece:
    (width, depth, height), top = companion.size, state.bay.height
    height = max(item_kinds()[companion.item].height.least, min(height, top - host.top - 0.8))
    return host.carry(Piece(companion.item, box(width, depth), top - height, top, FRONT, companion.form,
                            support="ceiling"))


_PLACERS = {"on": _on, "above": _above, "under": _under, "overhead": _overhead}
