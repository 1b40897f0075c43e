"""Sorts rooms into storeys by the heights at which they lie."""

from collections import Counter
from collections.abc import Mapping, Sequence

from ..model import House, Room, Storey
from ..presets import read_preset
from .drawing import Drawing
from .pose import SAME

LEAST_RISE = 1.8  # Rooms that differ by less are on one storey.
THINNEST_SLAB, THICKEST_SLAB = 0.05, 1.0
SUNK = 0.5  # What stands on a storey may reach this far below its floor.


def usual_height(house: House) -> float:
    """That of the storey with the most rooms."""
    return house.storeys[Counter(room.storey for room in house.rooms).most_common(1)[0][0]].height


def find_storeys(drawing: Drawing, olds: Mapping[str, Room]) -> tuple[tuple[Storey, ...], dict[str, int]]:
    """With the index of each room's, by its key. `olds` are the rooms of the origin."""
    origin = drawing.origin
    storeys = list(origin.storeys) if origin else []
    places = {room.key: old.storey for room in drawing.rooms
              if (old := olds.get(room.key)) and abs(room.elevation - storeys[old.storey].elevation) < SAME}
    is_as_high = origin is not None and abs(usual_height(origin) - drawing.height) < SAME
    if origin and is_as_high and len(places) == len(drawing.rooms) \
            and set(places.values()) == {room.storey for room in origin.rooms}:
        return origin.storeys, places
    if not is_as_high:
        storeys = [Storey(storey.elevation, drawing.height) for storey in storeys]
    common = Counter(round(room.elevation, 3) for room in drawing.rooms)
    for room in sorted(drawing.rooms, key=lambda room: (-common[round(room.elevation, 3)], room.elevation)):
        if room.key not in places:
            rise, nearest = min(((abs(storeys[index].elevation - room.elevation), index)
                                 for index in set(places.values())), default=(LEAST_RISE, 0))
            places[room.key] = nearest if rise < LEAST_RISE else len(storeys)
            if rise >= LEAST_RISE:
                storeys.append(Storey(round(room.elevation, 3) + 0.0, drawing.height))
    used = sorted(set(places.values()), key=lambda index: (storeys[index].elevation, index))
    ordered = [storeys[index] for index in used]
    return (tuple(_under(storey, ordered) for storey in ordered),
            {key: used.index(index) for key, index in places.items()})


def storeys_at(house: House, z: float) -> set[int]:
    """Those on which something may stand whose foot is at this height, from the floor to near the ceiling."""
    used = {room.storey: house.storeys[room.storey] for room in house.rooms}
    around = {index: storey for index, storey in used.items() if -SUNK <= z - storey.elevation < storey.height}
    highest = max((storey.elevation for storey in around.values()), default=0.0)
    return {index for index, storey in around.items() if highest - storey.elevation < LEAST_RISE}


def _under(storey: Storey, storeys: Sequence[Storey]) -> Storey:
    """Its walls reach the floor above, and stop there."""
    rise = min((rise for other in storeys if (rise := other.elevation - storey.elevation) >= LEAST_RISE), default=None)
    if rise is None or THINNEST_SLAB <= rise - storey.height <= THICKEST_SLAB:
        return storey
    return Storey(storey.elevation, round(rise - read_preset("house")["slab"], 3))
