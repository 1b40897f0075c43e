"""Floor area, as a house is advertised."""

import math
from collections.abc import Sequence

from .geometry import signed_area
from .model import Room
from .rooms import room_type


def living_area(rooms: Sequence[Room]) -> float:
    """Without garages and outdoor rooms, unless there is nothing else."""
    lived_in = [room for room in rooms if not (room_type(room.type).drive or room_type(room.type).is_outdoor)]
    return math.fsum(signed_area(room.polygon) for room in lived_in or rooms)
