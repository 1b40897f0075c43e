"""From which room each balcony, terrace and porch is reached."""

from collections import Counter
from dataclasses import replace

from ..brief import Brief, Demand, Relation, WantedRoom
from ..errors import DescriptionError
from ..rooms import room_type

RAISED = "balcony"  # The others lie on the ground.
PORCH = "porch"


def hosts_of(brief: Brief) -> dict[str, str]:
    """By id, once the indoor rooms have their storeys."""
    indoors = [room for room in brief.rooms if not room_type(room.type).is_outdoor]
    top = max(room.storey or 0 for room in indoors)
    hosts: dict[str, str] = {}
    for room in (room for room in brief.rooms if room not in indoors):
        ties = {other for demand in brief.demands if demand.wanted and room.id in demand.relation[1:3]
                for other in demand.relation[1:3]}
        options = [other for other in indoors if other.id in ties] or [
            other for other in indoors if _suits(room, other, top)
        ]
        if not options:
            raise DescriptionError(f"No room can lead onto the {room_type(room.type).label.lower()} on its storey.")
        used, costs = Counter(hosts.values()), room_type(room.type).reached_from
        hosts[room.id] = min(options, key=lambda other: costs.get(other.type, 8) + 3 * used[other.id]).id
    return hosts


def sides_of(room: str, brief: Brief) -> list[Demand]:
    """On which sides of the house an outdoor room must or must not lie. One behind the kitchen is at the back."""
    found = []
    for demand in brief.demands:
        kind, subject, other, sides = demand.relation
        if sides and room in (subject, other) and (kind == "at" or demand.wanted):
            sides = sides if subject == room else (sides[0] ^ 2,)
            found.append(replace(demand, relation=Relation("at", room, sides=sides)))
    return found


def _suits(room: WantedRoom, host: WantedRoom, top: int) -> bool:
    if room.storey is not None:
        return host.storey == room.storey % (top + 1)
    return (
        bool(host.storey) == (bool(top) and (room.upstairs or room.type == RAISED)) and not room_type(host.type).drive
    )
