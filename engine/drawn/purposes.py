"""Gives rooms without a type the types that make the best home, all at once."""

import math
from collections import Counter
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..furnish.outline import cores, main_angle, tidied
from ..geometry import bounds, signed_area
from ..model import AUTO, House, Room
from ..presets import read_preset
from ..rects import sides
from ..rooms import BEDROOM, RoomType, room_type
from .access import ground_rooms, links

WIDEST_PASSAGE = 1.8
OPEN_SIDE = 1.3
STAIRWELL = 11.0  # Square metres, with the landing and the way past.


class _Traits(NamedTuple):
    area: float
    width: float  # Of the widest box in it, so that a bent hallway is narrow too.
    ways: int  # Into other rooms.
    is_exposed: bool
    is_dark: bool
    has_garage_door: bool
    has_stairs: bool
    storey: str  # "ground" or "upper", in a house that has both.


def with_types(house: House) -> House:
    untyped = [room for room in house.rooms if room.type == AUTO]
    if not untyped:
        return house
    preset, ground = read_preset("drawn")["types"], set(ground_rooms(house))
    present = Counter(BEDROOM if room_type(room.type).is_bedroom else room.type for room in house.rooms)
    traits = [_traits(house, room, ground) for room in untyped]
    costs = {name: np.array([_misfit(each, room_type(name)) for each in traits])
             for name in (*preset["worth"], *preset["more"])}
    plain = [min((costs[name][place] + cost, name) for name, cost in preset["more"].items())
             for place in range(len(untyped))]
    types = [name for _, name in plain]
    # Each room that the home lacks picks the one that it gains most by, or none.
    wanted = [(name, worth) for name, worths in preset["worth"].items() for worth in worths[present[name]:]]
    losses = np.zeros((len(wanted), len(untyped) + len(wanted)))
    for row, (name, worth) in enumerate(wanted):
        losses[row, :len(untyped)] = costs[name] - worth - [cost for cost, _ in plain]
    for place, row in enumerate(_assignment(losses)[:len(untyped)]):
        types[place] = wanted[row][0] if row >= 0 else types[place]
    chosen = {room.id: name for room, name in zip(untyped, types, strict=True)}
    return replace(house, rooms=tuple(replace(room, type=chosen.get(room.id, room.type)) for room in house.rooms))


def _traits(house: House, room: Room, ground: set[str]) -> _Traits:
    area, outline = signed_area(room.polygon), tidied(room.polygon, main_angle(room.polygon))
    width = min(math.sqrt(area), max(min(sides(core)) for core in cores(outline, bounds(outline))))
    own, ways = house.openings_of(room.id), [rooms for rooms in links(house) if room.id in rooms]
    indoors = {other for rooms in ways for other in rooms if not room_type(house.room(other).type).is_outdoor}
    has_stairs = any(room.id in (stair.lower, stair.upper) for stair in house.stairs)
    is_exposed = (any(len(rooms) == 1 for rooms in ways) or has_stairs
                  or any(each.kind == "open" and math.dist(*each.segment) > OPEN_SIDE for each in own))
    is_dark = any(each.kind == "window" for each in house.openings) \
        and not any(each.kind == "window" or each.form == "glazed" for each in own)
    storey = "" if len(ground) == len(house.rooms) else "ground" if room.id in ground else "upper"
    return _Traits(area, max(width, 0.01), len(indoors - {room.id}), is_exposed, is_dark,
                   any(each.form == "garage" for each in own), has_stairs, storey)


def _misfit(room: _Traits, kind: RoomType) -> float:
    is_private, is_hallway = kind.private or kind.is_dead_end, kind.is_passage and not kind.needs_outer_wall
    is_store = kind.purpose == "store" and not kind.drive
    least_area, least_width = (1.0, 0.7) if is_hallway else (0.01, 0.01) if is_store else kind.tight
    amounts = {
        "area": math.log(room.area / kind.area[1]) ** 2 * (0.2 if is_hallway else 1),
        "cramped": max(0.0, 1 - room.area / least_area, 1 - room.width / least_width),
        "long": 0 if is_hallway or is_store else max(0.0, room.area / room.width ** 2 - kind.ratio[1]),
        "wide_passage": kind.is_passage * max(0.0, room.width - WIDEST_PASSAGE),
        "dead_passage": kind.is_passage and room.ways + room.is_exposed < 2 and (room.ways > 0 or room.area < 3.5),
        "dark": room.is_dark and kind.needs_outer_wall and not kind.is_passage,
        "through": max(0, room.ways - 1 - kind.is_bedroom / 2) * (is_private + kind.wet / 4),
        "shut_in": kind.purpose in ("live", "dine") and room.ways == 1 and not room.is_exposed,
        "stairs": room.has_stairs * (is_private + (not kind.is_passage and room.area < kind.tight[0] + STAIRWELL)),
        "exposed": is_private and room.is_exposed,
        "storey": bool(room.storey and kind.storey not in ("any", room.storey)) * (2 - is_private),
        "garage": bool(kind.drive) != room.has_garage_door,
    }
    weights = read_preset("drawn")["types"]["costs"]
    return math.fsum(weights[name] * amount for name, amount in amounts.items())


def _assignment(losses: NDArray[np.float64]) -> list[int]:
    """The Hungarian method: for each column its row, or -1, so that every row has one and the sum is least."""
    rows, columns = losses.shape
    row_price, price, owner = np.zeros(rows), np.zeros(columns + 1), np.full(columns + 1, -1)
    for row in range(rows):
        column, owner[columns] = columns, row
        least, came_from = np.full(columns, np.inf), np.zeros(columns, dtype=int)
        seen = np.zeros(columns + 1, dtype=bool)
        while owner[column] >= 0:
            seen[column] = True
            reduced = losses[owner[column]] - row_price[owner[column]] - price[:-1]
            better = ~seen[:-1] & (reduced < least)
            least[better], came_from[better] = reduced[better], column
            column = int(np.argmin(np.where(seen[:-1], np.inf, least)))
            step = least[column]
            row_price[owner[seen]] += step
            price[seen] -= step
            least[~seen[:-1]] -= step
        while column != columns:
            owner[column], column = owner[came_from[column]], int(came_from[column])
    return [int(row) for row in owner[:-1]]
