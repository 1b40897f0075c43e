"""The furniture of a large building. A room's depends on its own seed alone (Germer, section 4.1)."""

from dataclasses import replace

from ..describe.large import LargeBrief
from ..furnish.furnisher import furnish_as_it_fits, furnish_room
from ..model import Furnishing, House, Item
from ..progress import Progress, Work, finish, within
from ..streams import derive_seed, stream
from .index import Index
from .plan import plan_building

TRIES = 2


def furniture_of(index: Index, room_id: str) -> Work[tuple[Item, ...]]:
    """It yields between tries, each of which is as much work as a tick can take."""
    house = index.excerpt(room_id)
    for attempt in range(TRIES):
        items = furnish_room(house, house.rooms[0], stream(house.seed, "furniture", room_id, attempt))
        if items is not None:
            return items
        yield Progress(0.0, "Furnishing")
    return furnish_as_it_fits(house, house.rooms[0], stream(house.seed, "furniture", room_id)).items


def furnish_all(plan: House) -> Work[House]:
    index, items = Index(plan), list[Item]()
    for number, room in enumerate(plan.rooms):
        yield Progress(number / len(plan.rooms), "Furnishing")
        items += finish(furniture_of(index, room.id))
    return replace(plan, items=tuple(items))


def buildings(brief: LargeBrief, text: str, seed: int, count: int, style: str | None, furnishing: Furnishing
              ) -> Work[list[House]]:
    """Fully furnished. The first is the one that the sidebar builds for that seed."""
    made = []
    for number in range(count):
        plan = plan_building(brief, text, derive_seed(seed, "variant", number) if number else seed, style, furnishing)
        made.append((yield from within(furnish_all(plan), number / count, (number + 1) / count)))
    return made
