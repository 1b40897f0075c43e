"""Statements that cannot all hold, found before any search."""

from collections.abc import Iterator, Mapping
from itertools import combinations

from ..brief import Brief, Demand, Relation
from ..errors import DescriptionError
from ..geometry import SIDES
from ..rooms import HALLWAY, room_type
from ..solve.order import Before, find_cycle

HOUSE = ""


def refuse_conflicts(brief: Brief) -> None:
    outdoors = {room.id for room in brief.rooms if room_type(room.type).is_outdoor}
    demands = tuple(demand for demand in brief.demands if not outdoors & set(demand.relation[1:3]))
    is_tall = (brief.building.storeys or 1) > 1 or any(room.storey or room.upstairs for room in brief.rooms)
    # In a house with storeys, rooms may lie over each other unless they are stated to share one.
    levels = {room.id: 0 if not is_tall else room.id if room.storey is None else room.storey for room in brief.rooms}
    for sentences, why in (*_denials(demands), *_shared_corners(demands, levels), *_cycles(demands)):
        quotes = "; ".join(f'"{sentence}"' for sentence in dict.fromkeys(sentences))
        raise DescriptionError(f"This cannot be built, because {why}: {quotes}.")


def _denials(demands: tuple[Demand, ...]) -> Iterator[tuple[list[str], str]]:
    stated = [demand for demand in demands if demand.wanted]
    for denial in (demand for demand in demands if not demand.wanted):
        kind, room, other, sides = denial.relation
        same = [demand for demand in stated if _subject(demand.relation) == (kind, room, other)
                and (not sides or set(sides) & set(demand.relation.sides))]
        if same and set(sides) <= {side for demand in same for side in demand.relation.sides}:
            yield [*(demand.sentence for demand in same), denial.sentence], "it both states and denies the same"


def _subject(relation: Relation) -> tuple[str, str, str]:
    """Rooms that open into each other are adjacent."""
    return (Relation.between(*relation[1:3]) if relation.kind in ("linked", "open") else relation)[:3]


def _shared_corners(demands: tuple[Demand, ...], levels: Mapping[str, object]) -> Iterator[tuple[list[str], str]]:
    at = {(demand.relation.room, side): demand.sentence for demand in demands
          if demand.wanted and demand.relation.kind == "at" for side in demand.relation.sides}
    for corner in ((1, 0), (1, 2), (3, 0), (3, 2)):
        rooms = [room for room, side in at if side == corner[0] and (room, corner[1]) in at]
        for pair in (pair for pair in combinations(rooms, 2) if levels.get(pair[0]) == levels.get(pair[1])):
            yield ([at[room, side] for room in pair for side in corner],
                   f"only one room fits in the {SIDES[corner[0]]} {SIDES[corner[1]]} corner")


def _cycles(demands: tuple[Demand, ...]) -> Iterator[tuple[list[str], str]]:
    # A hallway bends, so it has no one interval on an axis.
    stated = [demand for demand in demands if demand.wanted and HALLWAY not in demand.relation[1:3]]
    rooms = dict.fromkeys(room for demand in stated for room in demand.relation[1:3] if room)
    arcs = []
    for room in rooms:
        for low in (0, 1):
            arcs += [Before((room, low), (room, low + 2), True), Before((HOUSE, low), (room, low), False),
                     Before((room, low + 2), (HOUSE, low + 2), False)]
    arcs += [arc for demand in stated for arc in _arcs(demand)]
    if cycle := find_cycle(arcs):
        reasons = {arc.reason for arc in cycle}
        yield [demand.sentence for demand in stated if demand.sentence in reasons], "no order of the rooms fits"


def _arcs(demand: Demand) -> Iterator[Before]:
    """An end is a room and one of its sides."""
    kind, room, other, sides = demand.relation

    def outward(side: int, inner: tuple[str, int], outer: tuple[str, int], strict: bool = False) -> Before:
        low, high = (inner, outer) if side >= 2 else (outer, inner)
        return Before(low, high, strict, demand.sentence)

    if kind == "at":
        yield from (outward(side, (HOUSE, side), (room, side)) for side in sides)
    elif kind == "beside":
        yield outward(sides[0], (other, sides[0]), (room, sides[0] ^ 2))
        for side in (sides[0] ^ 1, sides[0] ^ 3):
            yield outward(side, (room, side ^ 2), (other, side), strict=True)
    else:
        yield from (outward(side, (room, side ^ 2), (other, side)) for side in range(4))
