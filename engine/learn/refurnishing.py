"""Other furniture in the rooms of a variant."""

from collections.abc import Sequence
from dataclasses import replace

from ..furnish.again import furnish_again
from ..furnish.inventory import with_items
from ..furnish.stance import Likes
from ..model import Furnishing, House, Item, Room, Vector
from ..streams import stream
from .rounds import Variant
from .taste import Taste
from .wishes import believed, furniture_likes

REROLLS = 10  # To find furniture that differs from what a room has.


def refurnished(variant: Variant, room_id: str | None, taste: Taste, seed: int) -> House:
    """With other furniture in that room, or else in every room that is not locked."""
    likes = furniture_likes(believed(taste))
    return refurnished_in(variant, [room for room in variant.house.rooms if room_id in (None, room.id)], likes, seed)


def refurnished_in(variant: Variant, rooms: Sequence[Room], likes: dict[str, dict[str, dict[str, float]]], seed: int,
                   rerolls: int = REROLLS) -> House:
    house = variant.house
    for room in rooms:
        if room.id not in variant.locked:
            new = _other_items(house, room, likes.get(room.id), seed, rerolls, variant.is_brought)
            house = with_items(house, room, new)
    return house


def furnished_with(variant: Variant, furnishing: Furnishing) -> House:
    """Every room that is not locked, from the stream that it had first, so that only the settings make a change."""
    house = replace(variant.house, furnishing=furnishing)
    for room in house.rooms:
        rng = stream(house.seed, "furniture", room.id)
        if room.id not in variant.locked and (new := furnish_again(house, room, rng, is_brought=variant.is_brought)):
            house = with_items(house, room, new)
    return house


def _other_items(house: House, room: Room, likes: Likes | None, seed: int, rerolls: int, is_brought: bool
                 ) -> tuple[Item, ...]:
    old = new = house.items_in(room.id)
    for attempt in range(rerolls):
        # Drawn from what stands there now, so that each click gives another result and the same clicks the same.
        rng = stream(seed, "refurnish", room.id, attempt, *(item.position for item in old))
        new = furnish_again(house, room, rng, likes, 1 + attempt, is_brought) or new
        # The main piece comes first: if it stays, the room looks the same. Late on, any change will do.
        is_late = attempt >= rerolls // 2 or any(item.pinned for item in old)
        if _standing(new) != _standing(old) if is_late else new[:1] != old[:1]:
            break
    return new


def _standing(items: Sequence[Item]) -> set[tuple[str, Vector]]:
    return {(item.kind, item.position) for item in items if item.support == "floor" and item.kind != "rug"}
