"""Tries at a room's stated wishes: on top of a template, which looks best, and from an empty floor."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from random import Random

from ...items import item_kinds
from ...model import Wanted
from ...rooms import room_type
from ..arrange import Order, arrange
from ..room_state import RoomState
from ..sight import keep_screens_in_sight
from ..templates import templates_for
from .granting import Granter, Verdict

TRIES = 8
MOST_REPEATS = 4  # Of one and the same failure.
TEMPLATE_TRIES = 4  # Within one try, since most end at once.
ON_TEMPLATE = (0, 1, 3, 6)


def tries(start: RoomState, type_name: str, wanted: Sequence[Wanted], order: Order, rng: Random
          ) -> Iterator[tuple[RoomState, Verdict]]:
    wishes = [wish for wish in wanted if wish.name and wish.count]
    essentials = [kind for need in room_type(type_name).needs for kind in need.split("|") if kind != "chair"]
    order = replace(order, fullest=0.0, compared=1, banned=frozenset(wish.kind for wish in wanted if not wish.count))
    is_begun = any(piece.kind in essentials for piece in start.pieces)
    first: list[str] = []
    failures: Counter[tuple[str, ...]] = Counter()
    for attempt in range(TRIES):
        granter, luck = None, 0.5 + 0.4 * attempt
        for _ in range(TEMPLATE_TRIES if attempt in ON_TEMPLATE and not is_begun else 0):
            if layout := arrange(
                start, templates_for(type_name), replace(order, boldness=order.boldness + attempt + _), rng
            ):
                granter = Granter(layout.state, type_name, wishes, order.likes, rng, luck)
                if granter.grant_all(first, essentials):
                    break
                granter = None
        if granter is None:
            granter = Granter(start.fork(), type_name, wishes, order.likes, rng, luck)
            granter.grant_all(first, ())
        first = [wish.name for wish, _ in granter.failing()]
        keep_screens_in_sight(granter.state)
        yield granter.state, granter.verdict()
        failures[tuple(first)] += 1
        if failures[tuple(first)] == MOST_REPEATS:
            return


def as_counts(wanted: Sequence[Wanted], state: RoomState) -> tuple[Wanted, ...]:
    """What the rest of the furnishing must heed: no more of a kind that was stated, unless it is a small thing."""
    counts = {wish.kind: wish.count for wish in wanted if not (wish.name and wish.count)}
    for wish in wanted:
        granted = sum(piece.kind == wish.kind and bool(piece.wish) for piece in state.pieces)
        is_small = item_kinds()[wish.kind].support == "item" and wish.kind != "tv"
        is_open = wish.at_least and (is_small or wish.kind in ("chair", "counter", "wall_cabinet", "nightstand"))
        if wish.name and granted and wish.sentence and not is_open:
            counts[wish.kind] = granted
    return tuple(Wanted(kind, count) for kind, count in counts.items())
