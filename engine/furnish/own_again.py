"""Brings the user's own assets into a house that was furnished without them."""

import math
from collections.abc import Collection, Sequence
from dataclasses import replace

from ..assets import assets_in_use
from ..model import House, Item, Room
from ..streams import stream
from .again import furnish_again
from .inventory import with_items

TRIES = 4
BETTER = 0.8  # A room is changed only if no more than this share of its built-in stand-ins is left.


def with_assets(house: House, locked: Collection[str]) -> House:
    """Only the rooms that gain by it are furnished again, around what is pinned."""
    for room in house.rooms:
        if room.id not in locked and _passed_over(house, house.items_in(room.id)):
            house = with_items(house, room, _best_items(house, room))
    return house


def _best_items(house: House, room: Room) -> Sequence[Item]:
    best: Sequence[Item] = house.items_in(room.id)
    for attempt in range(TRIES):
        # First from the stream that it had, which gives much the same room.
        rng = stream(house.seed, "furniture", room.id, *[attempt] * bool(attempt))
        found = furnish_again(house, room, rng) or furnish_again(house, room, rng, is_brought=True)
        if found and _passed_over(house, found) < BETTER * _passed_over(house, best) \
                and _shows_more(house, found, best):
            best = found
        if not _passed_over(house, best):
            break
    return best


def _passed_over(house: House, items: Sequence[Item]) -> float:
    """A bed counts for more than a cup."""
    return math.fsum(max(item.size) for item in assets_in_use().passed_over(replace(house, items=tuple(items)))
                     if not item.pinned)


def _shows_more(house: House, new: Sequence[Item], old: Sequence[Item]) -> bool:
    """A room gains nothing by merely losing the piece."""
    after, before = (math.fsum(max(item.size) for item in items if assets_in_use().shown_by(item, house.seed))
                     for items in (new, old))
    return after > before + 1e-6
