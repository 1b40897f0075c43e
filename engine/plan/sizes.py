"""A room's type as the description changes it: by a word, by its furniture, by a comparison or by a stated size."""

import math
from collections.abc import Sequence
from dataclasses import replace

from ..brief import Brief, Size, Span, WantedRoom
from ..geometry import Rect
from ..items import Range
from ..model import INNER_WALL
from ..rooms import RoomType, room_type
from .areas import usual_area

LARGER = 1.03  # The least ratio of areas at which one room is larger than another.
PLAINLY_LARGER = 1.2  # The ratio that a plan aims at.
MARGIN = 0.025  # The search stays this far inside a stated area, since walls still move to the grid.


def type_in_house(room: WantedRoom, house: Sequence[WantedRoom]) -> RoomType:
    kind = room_type(room.type)
    if kind.grows or kind.grows_without:
        kind = replace(kind, area=usual_area(kind, tuple(room_type(other.type) for other in house)))
    if room.scale != 1:
        kind = _resized(kind, room.scale)
    if room.least_area and not room.size.is_closed:
        least, usual, most = kind.area
        needed = min(room.least_area, room.size.area.high)
        kind = replace(kind, tight=(max(kind.tight[0], needed), kind.tight[1]),
                       area=Range(max(least, needed), max(usual, 1.08 * needed), max(most, 1.5 * needed)))
    return held_to(kind, room.size)


def _resized(kind: RoomType, scale: float) -> RoomType:
    """A large room is never under the usual size, nor a small one over it."""
    least, usual, most = kind.area
    wanted = max(1.1 * kind.tight[0], usual * scale)
    if scale > 1:
        return replace(kind, area=Range(max(least, 0.8 * wanted), wanted, max(most, 1.4 * wanted)))
    return replace(kind, area=Range(min(least, max(kind.tight[0], 0.8 * wanted)), wanted, max(usual, 1.25 * wanted)),
                   width=min(kind.width, max(kind.tight[1], kind.width * math.sqrt(scale))))


def held_to(kind: RoomType, size: Size) -> RoomType:
    if not size.sentence:
        return kind
    (good, worst), width = kind.ratio, kind.width
    (low, high), usual = size.area, kind.area.usual
    if size.sides:
        sides = aimed_sides(kind, size)
        short, long = sorted(sides)
        usual, good = short * long, max(good if len(size.sides) == 1 else 1.0, 1.05 * long / short)
        worst = max(worst, 1.25 * good)
        if len(size.sides) > 1:
            low, high = (max(low, math.prod(side.low for side in size.sides)),
                         min(high, math.prod(side.high for side in size.sides)))
        stated = min(side.low for side in size.sides)
        width = 1.02 * stated if stated > 0.8 * short else min(width, 0.92 * short)
    usual = Span(low, high).aim(usual)
    least = low * (1 + MARGIN) if low else min(kind.area.least, 0.75 * usual)
    most = high * (1 - MARGIN) if high < math.inf else max(kind.area.most, 1.5 * usual)
    if not size.sides and usual < kind.area.least:
        width = min(width, max(kind.tight[1], width * usual / kind.area.least), math.sqrt(usual / 1.2))
    tight = 0.95 * usual if size.is_closed else min(max(low, kind.tight[0]), usual)
    return replace(kind, area=Range(min(least, usual), usual, max(most, usual)), width=width, ratio=(good, worst),
                   tight=(tight, min(width, kind.tight[1])))


def aimed_sides(kind: RoomType, size: Size) -> tuple[float, float]:
    """In the stated order. A side that is not stated gives the room its area, as far as a good shape allows."""
    area, good = size.area.aim(kind.area.usual), kind.ratio[0]
    first = size.sides[0].aim(math.sqrt(area))
    if len(size.sides) > 1:
        return first, size.sides[1].aim(area / first)
    if size.area != Span():
        return first, area / first
    return first, max(min(first * good, area / first), first / good, kind.drive)


def misfit(rect: Rect, size: Size) -> float:
    """Zero where the room has the size; else roughly the metres by which it misses."""
    short, long = sorted((rect[2] - rect[0] - INNER_WALL, rect[3] - rect[1] - INNER_WALL))
    missing = size.area.miss(short * long) / max(1.0, long)
    if len(size.sides) > 1:
        a, b = size.sides
        return missing + min(a.miss(short) + b.miss(long), a.miss(long) + b.miss(short))
    for side in size.sides:
        # "At least 3 m wide" is said of the shorter side.
        missing += side.miss(short) if side.high == math.inf else min(side.miss(short), side.miss(long))
    return missing


def with_comparisons(brief: Brief) -> Brief:
    """Rooms that are said to be larger than others aim at that from the start."""
    pairs = [demand.relation[1:3] for demand in brief.demands if demand.relation.kind == "larger"]
    if not pairs:
        return brief
    rooms = {room.id: room for room in brief.rooms}
    usual = {room.id: type_in_house(room, brief.rooms).area.usual for room in brief.rooms}
    aimed = dict(usual)
    for _ in range(2 * len(rooms)):
        for large, small in pairs:
            if (ratio := PLAINLY_LARGER * aimed[small] / aimed[large]) > 1.001:
                share = 0.0 if rooms[large].size.is_closed else 1.0 if rooms[small].size.is_closed else 0.7
                aimed[large] *= ratio**share
                aimed[small] /= 1.0 if rooms[small].size.is_closed else ratio ** (1 - share)
    return replace(brief, rooms=tuple(replace(room, scale=room.scale * aimed[room.id] / usual[room.id])
                                      for room in brief.rooms))


def across_storeys(brief: Brief, areas: dict[str, float]) -> Brief:
    """Each storey is searched alone, so rooms compared across storeys keep to their sides of an area between them."""
    rooms = {room.id: room for room in brief.rooms}
    for demand in (demand for demand in brief.demands if demand.relation.kind == "larger"):
        large, small = (rooms[room] for room in demand.relation[1:3])
        if large.storey != small.storey:
            between = math.sqrt(areas[large.id] * areas[small.id])
            for room, span in ((large, Span(1.005 * between)), (small, Span(0.0, 0.995 * between))):
                rooms[room.id] = replace(room, size=room.size._replace(
                    area=room.size.area.within(span), sentence=room.size.sentence or demand.sentence))
    return replace(brief, rooms=tuple(rooms.values()))
