"""Statements about mentions become demands on rooms."""

from collections.abc import Iterable, Iterator
from itertools import cycle, pairwise, product

from ..brief import Demand, Relation
from ..errors import DescriptionError
from ..presets import read_preset
from ..rooms import HALLWAY, room_type
from .phrases import ANY_ROOM
from .referents import Referents
from .statements import Statement


def demands_of(statements: Iterable[Statement], referents: Referents) -> tuple[Demand, ...]:
    """Each once, with the first sentence that makes it."""
    most = read_preset("house")["limits"]["statements"]
    demands = {(demand.relation, demand.wanted, demand.opposite): demand for demand in referents.annexes}
    for statement in statements:
        for demand in _demands(statement, referents):
            demands.setdefault((demand.relation, demand.wanted, demand.opposite), demand)
            if len(demands) > most:
                raise DescriptionError(f"The description states more than {most} relations, which is the most.")
    return tuple(demands.values())


def _demands(statement: Statement, referents: Referents) -> Iterator[Demand]:
    subject, other, sides, wanted = statement.subject, statement.other, statement.sides, statement.wanted
    rooms = referents.of(subject)
    if other is None:
        relations = [Relation("at", room, sides=tuple(sorted(sides))) for room in rooms]
    elif statement.relation in ("larger", "smaller"):
        yield from _comparisons(statement, rooms, referents)
        return
    elif statement.opposite:
        yield from _between(statement, rooms, referents)
        return
    else:
        others = referents.of(other) if wanted or other.ordinal else referents.all_of(other.noun)
        if wanted and len(rooms) == 1 and rooms == others:
            others = _namesakes(statement, rooms, referents.all_of(other.noun))[:1]
        # "Not off the hallway" is met by keeping away from it.
        kind = "adjacent" if sides or (not wanted and HALLWAY in rooms + others) else statement.relation
        relations = [referents.joined(kind, a, b) if kind in ("linked", "open") else Relation.between(a, b, sides)
                     for a, b in _pairs(rooms, others, wanted) if a != b]
        if statement.relation == "far" and not wanted:
            relations = [relation._replace(kind="near") for relation in relations]
    yield from (Demand(relation, wanted, statement.sentence) for relation in relations)


def _comparisons(statement: Statement, rooms: list[str], referents: Referents) -> Iterator[Demand]:
    other, is_larger = statement.other, (statement.relation == "larger") == statement.wanted
    assert other
    kinds = {room.id: room_type(room.type) for room in referents.rooms if not room_type(room.type).is_outdoor}
    if other.noun == ANY_ROOM:
        # Nobody counts the garage for the largest room, nor a cupboard for the smallest.
        others = [room for room, kind in kinds.items() if not kind.drive and (is_larger or not (
            kind.is_passage or kind.purpose == "store" or (kind.is_dead_end and rooms[:1] != [room])))]
    else:
        others = referents.all_of(other.noun) if other.extreme else referents.of(other)
    if rooms == others and len(rooms) == 1 and not other.extreme:
        others = _namesakes(statement, rooms, referents.all_of(other.noun))
    for a, b in product(rooms, others):
        if b not in rooms and a in kinds and b in kinds:
            yield Demand(Relation("larger", *((a, b) if is_larger else (b, a))), True, statement.sentence)


def _namesakes(statement: Statement, rooms: list[str], alike: list[str]) -> list[str]:
    """In "the bedroom is next to the bedroom", another one is meant."""
    if not (others := [room for room in alike if room not in rooms]):
        raise DescriptionError(f'"{statement.sentence}" relates a room to itself.')
    return others


def _between(statement: Statement, rooms: list[str], referents: Referents) -> Iterator[Demand]:
    assert statement.other and statement.opposite
    ends = list(dict.fromkeys([*referents.of(statement.other)[:1], *referents.of(statement.opposite),
                               *referents.all_of(statement.opposite.noun)]))
    indoors = {room.id for room in referents.rooms if not room_type(room.type).is_outdoor}
    for room in rooms[:1]:
        pair = [end for end in ends if end != room][:2]
        yield from (Demand(Relation.between(room, end), True, statement.sentence) for end in pair)
        if len(pair) == 2 and indoors.issuperset(pair) and (room in indoors or room == HALLWAY):
            yield Demand(Relation("between", room, pair[0]), True, statement.sentence, pair[1])


def _pairs(rooms: list[str], others: list[str], wanted: bool) -> list[tuple[str, str]]:
    if not wanted:
        return list(product(rooms, others))
    if rooms == others:
        return list(pairwise(rooms))
    if len(rooms) == 1:
        return list(product(rooms, others[:2]))  # A bathroom cannot touch five bedrooms, nor is that meant.
    return list(zip(rooms, cycle(others)))
