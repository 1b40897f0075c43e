"""Contradictions of size: rooms in a row that outrun the house, areas that outgrow it, comparisons in a ring."""

import math
from collections.abc import Iterable, Iterator, Mapping

from ..brief import Brief, Demand, WantedRoom
from ..geometry import SIDES, bounds
from ..model import INNER_WALL
from ..rooms import room_type
from ..solve.order import Apart, Before, find_overrun
from .sizing import TOLERANCE, floor_span

HOUSE = ""
HAIR = 1e-3  # What a strict order asks for.

Conflict = tuple[list[str], str]  # The sentences, and why they cannot all hold.


def overruns(brief: Brief, order: Iterable[Before], sources: Mapping[str, str]) -> Iterator[Conflict]:
    """`order` is the graph of ends, to which the lengths are added."""
    rooms = [room for room in brief.rooms if not room_type(room.type).is_outdoor]
    sides = _house_sides(brief, sources)
    arcs = [Apart(low, high, HAIR * strict, reason) for low, high, strict, reason in order]
    for axis, (length, sentence) in sides.items():
        arcs.append(Apart((HOUSE, axis + 2), (HOUSE, axis), -length, sentence))
        for room in rooms:
            start, end = (room.id, axis), (room.id, axis + 2)
            arcs += [Apart((HOUSE, axis), start, 0.0), Apart(end, (HOUSE, axis + 2), 0.0),
                     Apart(start, end, *_least_width(room))]
    if sides and (cycle := find_overrun(arcs)):
        yield [arc.reason for arc in cycle], "the rooms need more length than the house has"
    for room in rooms if len(sides) > 1 else ():
        if any(side.low > max(length for length, _ in sides.values()) for side in room.size.sides):
            yield [*(sentence for _, sentence in sides.values()), room.size.sentence], "a room is longer than the house"
    if brief.building.storeys in (None, 1) and brief.building.shape in ("", "rectangle") and not (
            brief.building.outline or any(room.storey or room.upstairs for room in rooms)):
        yield from _crowded_sides(brief.demands, rooms, sides)
    yield from _too_much_floor(brief, rooms, sides, sources)


def rings(brief: Brief) -> Iterator[Conflict]:
    """Areas lie on one axis, as their logarithms."""
    arcs = [Apart(demand.relation.other, demand.relation.room, HAIR, demand.sentence)
            for demand in brief.demands if demand.relation.kind == "larger"]
    for room in brief.rooms if arcs else ():
        low, high = floor_span(room.size)
        arcs += [Apart(HOUSE, room.id, math.log(low), room.size.sentence)] if low else []
        arcs += [Apart(room.id, HOUSE, -math.log(high), room.size.sentence)] if high < math.inf else []
    if cycle := find_overrun(arcs):
        yield [arc.reason for arc in reversed(cycle)], "no order of the rooms' sizes fits"


def _house_sides(brief: Brief, sources: Mapping[str, str]) -> dict[int, tuple[float, str]]:
    building = brief.building
    if building.outline:
        left, front, right, back = bounds(building.outline)
        return {0: (right - left, sources["outline"]), 1: (back - front, sources["outline"])}
    return {axis: (length, sources[name]) for axis, (name, length) in
            enumerate((("width", building.width), ("depth", building.depth))) if length}


def _least_width(room: WantedRoom) -> tuple[float, str]:
    """With a wall, whichever way round the room lies; and the sentence that says so, if one does."""
    if len(room.size.sides) > 1:
        return min(side.low for side in room.size.sides) + INNER_WALL, room.size.sentence
    return min([room_type(room.type).tight[1], *(side.low for side in room.size.sides)]) + INNER_WALL, ""


def _crowded_sides(demands: tuple[Demand, ...], rooms: list[WantedRoom], sides: Mapping[int, tuple[float, str]]
                   ) -> Iterator[Conflict]:
    for side in (side for side in range(4) if 1 - side % 2 in sides):
        said = {demand.relation.room: demand.sentence for demand in demands
                if demand.wanted and demand.relation.kind == "at" and side in demand.relation.sides}
        length, sentence = sides[1 - side % 2]
        needs = [(width, [said[room.id], why]) for room in rooms if room.id in said
                 for width, why in [_least_width(room)]]
        if fewest := _fewest_beyond(needs, length):
            yield [sentence, *fewest], f"these rooms do not fit along the {SIDES[side]} of the house"


def _too_much_floor(brief: Brief, rooms: list[WantedRoom], sides: Mapping[int, tuple[float, str]],
                    sources: Mapping[str, str]) -> Iterator[Conflict]:
    building = brief.building
    needs = [(floor_span(room.size).low, [room.size.sentence]) for room in rooms if not room_type(room.type).drive]
    floors = [((1 + TOLERANCE) * building.area, [sources["area"]])] if building.area else []
    if len(sides) > 1:
        storeys = building.storeys or max(1 + (room.upstairs or bool(room.storey)) for room in rooms)
        floors.append((storeys * sides[0][0] * sides[1][0], [sides[0][1], sides[1][1]]))
    for floor, sentences in floors:
        if fewest := _fewest_beyond(needs, floor):
            yield [*sentences, *fewest], "the rooms need more floor than the house has"


def _fewest_beyond(needs: list[tuple[float, list[str]]], limit: float) -> list[str]:
    """The sentences of the fewest needs that together pass the limit; none where all of them fit."""
    total, sentences = 0.0, []
    for need, said in sorted(needs, key=lambda entry: -entry[0]):
        total += need
        sentences += said
        if total > limit:
            return sentences
    return []
