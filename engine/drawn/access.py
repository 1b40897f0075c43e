"""Which rooms can be walked into."""

from collections.abc import Iterable, Iterator

from ..model import House
from .drawing import Fault
from .storeys import LEAST_RISE
from .walls import is_outdoor

HIGHEST_STEP = 0.4  # An opening with a higher sill is a hatch.


def links(house: House) -> list[tuple[str, ...]]:
    """The rooms of each door, archway and stair."""
    return [*(each.rooms for each in house.openings if each.kind != "window" and each.sill <= HIGHEST_STEP),
            *((stair.lower, stair.upper) for stair in house.stairs)]


def ground_rooms(house: House) -> list[str]:
    """Those on the storey that is nearest to the height of the ground."""
    floors = {room.id: house.storeys[room.storey].elevation for room in house.rooms}
    ground = min(floors.values(), key=abs, default=0.0)
    return [room_id for room_id, floor in floors.items() if abs(floor - ground) < LEAST_RISE]


def entrances(house: House) -> set[str]:
    """The rooms that one enters from the open air. An upper floor may be reached by a stair that is not drawn."""
    return {rooms[0] for rooms in links(house) if len(rooms) == 1} \
        | {room_id for room_id in ground_rooms(house) if is_outdoor(house.room(room_id))}


def reached_from(starts: Iterable[str], house: House) -> set[str]:
    reached, ways = set(starts), [set(rooms) for rooms in links(house)]
    while more := {room for rooms in ways if rooms & reached for room in rooms} - reached:
        reached |= more
    return reached


def access_faults(house: House) -> Iterator[Fault]:
    reached = reached_from(entrances(house), house)
    if not reached and links(house):
        yield Fault("No door leads in from outside.", (), stops=False)
        reached = max((reached_from(rooms, house) for rooms in links(house)), key=len)
    served = {room.storey for room in house.rooms if room.id in reached or room.id in ground_rooms(house)}
    for room in house.rooms:
        if room.id not in reached:
            cause = "no door leads there" if room.storey in served else "no stairs lead to its storey"
            yield Fault(f'The room "{room.id}" is unreachable: {cause}.', (room.id,), stops=False)
