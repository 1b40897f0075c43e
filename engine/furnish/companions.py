"""What goes on, above and under the furniture, once that stands."""

from collections.abc import Collection, Iterable, Iterator
from random import Random

from ..geometry import FRONT
from ..items import item_kinds
from ..presets import read_preset
from .agents.hanging import hung_thing
from .agents.on_items import loose_thing, put_on
from .agents.places import Place, parents
from .agents.semantics import Search
from .own_companions import free_above, is_left_bare, own_companions, rug_place
from .pieces import Piece, box
from .room_state import RoomState
from .sliding import in_room
from .templates import Companion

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
            if any(map(state.add, own_companions(state, host, companion, rng))) or is_left_bare(companion):
                continue
            if piece := _PLACERS[companion.place](state, host, companion):
                state.add([piece])


def under_parents(state: RoomState, search: Search, rng: Random) -> Iterator[list[Place]]:
    body = search.body
    for host in parents(state, search):
        companion = Companion(body.item, "under", (1.0, 1.0, body.height), reach=RUG_BEYOND)
        yield from ([Place(pieces)] for pieces in own_companions(state, host, companion, rng))
        if not is_left_bare(companion) and (rug := _under(state, host, companion)):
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
    bottom, top = companion.raised, min(state.bay.height, companion.raised + height)
    left, right = free_above(state, host, wall, companion, depth, (bottom, top))
    if companion.as_wide:
        width = min(kind.width.most, right - left)
    middle = (left + right + companion.x * (right - left - width)) / 2
    if width < kind.width.least - 1e-6 or top - bottom < kind.height.least - 1e-6 \
            or not wall.floor[0] - 1e-6 <= middle - width / 2 <= wall.floor[2] - width + 1e-6:
        return None
    thing = hung_thing(companion.item, (width, depth, top - bottom), bottom, companion.form)
    return in_room([thing], middle, wall.floor[3], wall)[0]


def _under(state: RoomState, host: Piece, companion: Companion) -> Piece | None:
    rug, kind = rug_place(state, host, companion), item_kinds()[companion.item]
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
