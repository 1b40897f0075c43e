"""Statements that cannot all hold, found before any search."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, combinations

from ..brief import Brief, Demand, Relation
from ..errors import DescriptionError
from ..geometry import SIDES
from ..rooms import HALLWAY, room_type
from ..solve.order import Apart, Before, find_cycle, find_overrun
from .lengths import HOUSE, Conflict, overruns, rings
from .quoting import quoted

_DENIED_WITH = {"linked": ("linked", "open"), "open": ("open",)}  # Rooms may touch with no way between them.


def refuse_conflicts(brief: Brief, sources: Mapping[str, str], said: Sequence[str]) -> None:
    """`sources` has the sentence behind each field of the building, and behind the storey of each room by its id.

    Quotes come in the order of the sentences that were `said`.
    """
    sources = defaultdict(str, sources)
    outdoors = {room.id for room in brief.rooms if room_type(room.type).is_outdoor}
    demands = tuple(demand for demand in brief.demands
                    if demand.relation.kind != "larger" and not outdoors & set(demand.relation[1:3]))
    is_tall = (brief.building.storeys or 1) > 1 or any(room.storey or room.upstairs for room in brief.rooms)
    # In a house with storeys, rooms may lie over each other unless they are stated to share one.
    levels = {room.id: 0 if not is_tall else room.id if room.storey is None else room.storey for room in brief.rooms}
    order = _order(demands)
    for sentences, why in chain(_denials(demands), _shared_corners(demands, levels), _cycles(demands, order),
                                _storeys(brief, demands, sources), rings(brief), overruns(brief, order, sources)):
        places = {sentence: place for place, sentence in enumerate(said)}
        quotes = quoted(sorted(filter(None, sentences), key=lambda sentence: places.get(sentence, 0)))
        raise DescriptionError(f"This cannot be built, because {why}: {quotes}.")


def _denials(demands: tuple[Demand, ...]) -> Iterator[Conflict]:
    stated = [demand for demand in demands if demand.wanted]
    about = defaultdict(list)
    for demand in stated:
        about[_subject(demand.relation)].append(demand)
    for demand in (demand for demand in stated if demand.opposite):
        for touch in about[Relation.between(demand.relation.other, demand.opposite)[:3]]:
            yield [demand.sentence, touch.sentence], "rooms with another between them cannot touch"
    for denial in (demand for demand in demands if not demand.wanted):
        sides = denial.relation.sides
        same = [demand for demand in about[_subject(denial.relation)]
                if (not sides or set(sides) & set(demand.relation.sides))
                and demand.relation.kind in _DENIED_WITH.get(denial.relation.kind, (demand.relation.kind,))
                ][:None if sides else 1]
        if same and set(sides) <= {side for demand in same for side in demand.relation.sides}:
            yield [*(demand.sentence for demand in same), denial.sentence], "it both states and denies the same"


def _subject(relation: Relation) -> tuple[str, str, str]:
    """Rooms that open into each other are adjacent."""
    return (Relation.between(*relation[1:3]) if relation.kind in ("linked", "open", "near") else relation)[:3]


def _shared_corners(demands: tuple[Demand, ...], levels: Mapping[str, object]) -> Iterator[Conflict]:
    at = {(demand.relation.room, side): demand.sentence for demand in demands
          if demand.wanted and demand.relation.kind == "at" for side in demand.relation.sides}
    for corner in ((1, 0), (1, 2), (3, 0), (3, 2)):
        rooms = [room for room, side in at if side == corner[0] and (room, corner[1]) in at]
        for pair in (pair for pair in combinations(rooms, 2) if levels.get(pair[0]) == levels.get(pair[1])):
            yield ([at[room, side] for room in pair for side in corner],
                   f"only one room fits in the {SIDES[corner[0]]} {SIDES[corner[1]]} corner")


def _storeys(brief: Brief, demands: tuple[Demand, ...], sources: Mapping[str, str]) -> Iterator[Conflict]:
    count, placed = brief.building.storeys, {room.id: room for room in brief.rooms if sources[room.id]}
    names = {room.id: room_type(room.type).label.lower() for room in placed.values()}
    for room in placed.values():
        if count and max(room.upstairs, room.storey or 0) >= count:
            yield ([sources["storeys"], sources[room.id]],
                   f"the {names[room.id]} lies above a house with {count} storey{'s' * (count > 1)}")
    for demand in demands:
        a, b = (placed.get(room) for room in demand.relation[1:3])
        if demand.wanted and a and b and a.upstairs != b.upstairs:
            yield ([sources[a.id], sources[b.id], demand.sentence],
                   f"the {names[a.id]} and the {names[b.id]} touch, but lie on different storeys")


def _cycles(demands: tuple[Demand, ...], order: list[Before]) -> Iterator[Conflict]:
    # The search for the smallest cycle is the dearer one, so it runs only where there is a cycle.
    if find_overrun(Apart(low, high, strict) for low, high, strict, _ in order):
        reasons = {arc.reason for arc in find_cycle(order)}
        yield [demand.sentence for demand in demands if demand.sentence in reasons], "no order of the rooms fits"


def _order(demands: tuple[Demand, ...]) -> list[Before]:
    # A hallway bends, so it has no one interval on an axis.
    stated = [demand for demand in demands if demand.wanted and HALLWAY not in demand.relation[1:3]]
    rooms = dict.fromkeys(room for demand in stated for room in demand.relation[1:3] if room)
    arcs = []
    for room in rooms:
        for low in (0, 1):
            arcs += [Before((room, low), (room, low + 2), True), Before((HOUSE, low), (room, low), False),
                     Before((room, low + 2), (HOUSE, low + 2), False)]
    return arcs + [arc for demand in stated for arc in _arcs(demand)]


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
