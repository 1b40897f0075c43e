"""The rounds of a plan that the user brings. Its walls stay, so ratings steer only the furniture."""

from dataclasses import replace

from ..brought import furnish_steps
from ..furnish.again import kept_items
from ..furnish.inventory import with_items
from ..model import Furnishing, House
from ..progress import Progress, Work, within
from ..streams import derive_seed, stream
from .refurnishing import refurnished_in
from .rounds import Round, Variant
from .taste import Taste
from .wishes import believed, furniture_likes

RELATIVES = 0.7  # Of a round, where something was liked.
CHANGED = 0.4  # The share of its parent's rooms in which a relative differs.
REROLLS = 3


def first_round(plan: House, seed: int, count: int, style: str | None, furnishing: Furnishing | None) -> Work[Round]:
    """The first variant has the plan's own furniture in the rooms that have any. The others keep what is pinned."""
    bare = replace(plan, items=tuple(item for room in plan.rooms for item in kept_items(plan, room)))
    furnished = [room for room in plan.rooms if plan.items_in(room.id) != bare.items_in(room.id)]
    variants = []
    for number in range(count):
        work = furnish_steps(bare if number else plan, derive_seed(seed, "variant", number) if number else seed, style,
                             furnishing)
        house = yield from within(work, number / count, (number + 1) / count)
        for room in () if number else furnished:
            house = replace(with_items(house, room, plan.items_in(room.id)), seed=plan.seed)
        variants.append(Variant(house, is_brought=True))
    return tuple(variants)


def next_furniture(current: Round, taste: Taste, seed: int, furnishing: Furnishing) -> Work[Round]:
    """A relative of a liked variant keeps its colours, its edits, its locked rooms and most of the others."""
    liked = [variant for variant in current if variant.rating > 0]
    variants = []
    for number, old in enumerate(current):
        yield Progress(number / len(current), "Furnishing")
        own_seed, rng = derive_seed(seed, number), stream(seed, "rooms", number)
        is_relative = bool(liked) and number < RELATIVES * len(current)
        parent = liked[number % len(liked)] if is_relative else old
        house = replace(parent.house, furnishing=furnishing, seed=parent.house.seed if is_relative else own_seed)
        child = Variant(house, locked=parent.locked if is_relative else frozenset(), is_brought=True)
        rooms = [room for room in house.rooms if room.id not in child.locked]
        if is_relative and furnishing == parent.house.furnishing:
            rooms = rng.sample(rooms, min(len(rooms), max(2, round(CHANGED * len(rooms)))))
        likes = furniture_likes(believed(taste))
        variants.append(replace(child, house=refurnished_in(child, rooms, likes, own_seed, REROLLS)))
    return tuple(variants)
