"""Other furniture for a furnished room, around what the user has put there (Germer, section 4.1)."""

from collections import Counter
from dataclasses import replace
from random import Random

from ..geometry import footprint
from ..model import House, Item, Room
from ..polygons import convex_overlap
from ..presets import read_preset
from .bays import bay_of
from .furnisher import furnish_as_it_fits, furnish_room
from .inventory import piece_of
from .leeway import within_limits
from .needs import needs_of_room, shortfall
from .stance import Likes


def kept_items(house: House, room: Room) -> tuple[Item, ...]:
    """The pinned items, what they stand on or by, all that stands on or by those, and their rugs and hangings.

    An edited kitchen run stays whole, since no other would meet the pieces that are left of it.
    """
    items, run = house.items_in(room.id), read_preset("furnishing")["run"]
    kept = {item.id for item in items if item.pinned}
    if any(kind in run for kind in (*dict(room.most), *(item.kind for item in items if item.pinned))):
        kept |= {item.id for item in items if item.kind in run}
    links = [{item.id, other.id} for item in items for other in items
             if other.id in (item.support, item.parent)] if kept else []
    while more := {item_id for link in links if link & kept for item_id in link} - kept:
        kept |= more
    floors = [footprint(item) for item in items if item.id in kept and item.support == "floor" and item.kind != "rug"]

    def is_over_or_under(item: Item) -> bool:
        return (item.support in ("wall", "ceiling") or item.kind == "rug") and item.kind != "curtain" \
            and any(convex_overlap(footprint(item), floor) for floor in floors)

    kept |= {item.id for item in items if is_over_or_under(item)}
    return tuple(item for item in items if item.id in kept)


def furnish_again(house: House, room: Room, rng: Random, likes: Likes | None = None, boldness: float = 1.0,
                  is_brought: bool = False) -> tuple[Item, ...] | None:
    """None where this try is worse than what the room has. A brought room was not planned for its furniture."""
    old, kept = house.items_in(room.id), kept_items(house, room)
    if not (kept or room.most or is_brought):
        return furnish_room(house, room, rng, likes, boldness)
    # A coffee table that was moved is still the room's coffee table, and no second one comes.
    counts = Counter(item.kind for item in old)
    most = {item.kind: counts[item.kind] for item in kept if item.support == "floor" or item.kind == "tv"}
    room = replace(room, most=tuple((most | dict(room.most)).items()))
    found = furnish_as_it_fits(house, room, rng, kept=kept, likes=likes, boldness=boldness)
    needs = needs_of_room(room.type, {wish.kind: wish.count for wish in within_limits(room, kept).wanted
                                      if not wish.name})
    bay = bay_of(house, room)
    before, after = (shortfall(needs, [piece_of(item, bay) for item in items]) for items in (old, found.items))
    return None if found.broken or after > before or (found.blocks_swing and not is_brought) else found.items
