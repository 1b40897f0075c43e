"""Rooms are dealt into the zones of a frame, each near where it was placed and where it fits.

Judging a zone needs only its own rooms, so the cost of this grows with the house and no faster.
"""

import math
from random import Random
from typing import NamedTuple

from ..geometry import Rect
from ..model import INNER_WALL
from ..rects import centre, gap
from .frame import Zone
from .programme import PASSAGE, Programme

MISFIT = 10.0  # A zone that cannot hold a room, against PULL for each metre that the room must move.
PULL = 0.5
TRADES = 12  # For each room.
EASY_WAY = 2.6  # The most that a way in through another room may cost, to count here.


class Placed(NamedTuple):
    room: int
    area: float
    rect: Rect


class _Stay(NamedTuple):
    """What it means for one room to lie in one zone."""

    cost: float
    least: float  # The length that it then takes along the zone.
    usual: float
    most: float


def deal(programme: Programme, rooms: list[Placed], zones: list[Zone], rng: Random) -> list[list[Placed]]:
    """The rooms of each zone: at least one."""
    dealer = _Dealer(programme, rooms, zones)
    waiting = sorted(range(len(rooms)), key=lambda room: -rooms[room].area - 10 * (room == programme.entry))
    for count, room in enumerate(waiting):
        empty = [zone for zone, members in enumerate(dealer.members) if not members]
        dealer.join(room, empty if len(empty) >= len(waiting) - count else range(len(zones)))
    for _ in range(TRADES * len(rooms) if len(zones) > 1 else 0):
        dealer.trade(rng)
    return [[rooms[room] for room in members] for members in dealer.members]


def easy_sources(programme: Programme, room: int) -> set[int]:
    return {source for source, cost in programme.ways_in[room] if cost < EASY_WAY and room != programme.entry}


class _Dealer:
    def __init__(self, programme: Programme, rooms: list[Placed], zones: list[Zone]) -> None:
        self.zones = zones
        self.stays = [[_stay(programme, placed, zone) for zone in zones] for placed in rooms]
        self.sources = [easy_sources(programme, room) - {PASSAGE} for room in range(len(rooms))]
        self.needs_mate = [
            PASSAGE not in easy_sources(programme, room) and bool(self.sources[room]) for room in range(len(rooms))
        ]
        self.pairs = [(link.room, link.other, min(6.0, 0.4 * link.weight * scale))
                      for scale, links in ((15, programme.stated), (1, programme.wished)) for link in links
                      if link.weight * scale > 2 and min(link.room, link.other) >= 0]
        self.members: list[list[int]] = [[] for _ in zones]
        self.costs = [0.0] * len(zones)
        self.zone_of: dict[int, int] = {}

    def cost(self, zone: int, members: list[int]) -> float:
        cost = least = usual = most = 0.0
        doors = 0
        for room in members:
            stay = self.stays[room][zone]
            cost, least, usual, most = cost + stay.cost, least + stay.least, usual + stay.usual, most + stay.most
            if self.sources[room].isdisjoint(members):
                if self.needs_mate[room]:
                    cost += 0.5 * MISFIT
                else:
                    doors += 1 if self.zones[zone].doors or not self.sources[room] else 0
        length = self.zones[zone].length
        off = (usual - length) / (length + 1)
        cost += 12 * off * off * len(members) + MISFIT * max(0, doors - self.zones[zone].doors)
        for a, b, weight in self.pairs:
            if a in members and b in members:
                cost -= weight
        excess = max(least - length, length - most)
        return cost + (0.5 * MISFIT + 3 * excess if excess > 0 else 0.0)

    def join(self, room: int, options: range | list[int]) -> None:
        def added(zone: int) -> float:
            taken = math.fsum(self.stays[other][zone].usual for other in self.members[zone])
            stay = self.stays[room][zone]
            return stay.cost + 2 * MISFIT * max(0.0, taken + stay.usual - self.zones[zone].length) / (stay.usual + 1)

        zone = min(options, key=added)
        self.members[zone].append(room)
        self.zone_of[room] = zone
        if len(self.zone_of) == len(self.stays):
            self.costs = [self.cost(zone, members) for zone, members in enumerate(self.members)]

    def trade(self, rng: Random) -> None:
        """A room moves to another's zone, or changes places with it, if that is no worse."""
        room, other = int(rng.random() * len(self.stays)), int(rng.random() * len(self.stays))
        here, there = self.zone_of[room], self.zone_of[other]
        if here == there:
            return
        stays, goes = [member for member in self.members[here] if member != room], [*self.members[there], room]
        if not stays or rng.random() < 0.6:
            stays.append(other)
            goes.remove(other)
        costs = self.cost(here, stays), self.cost(there, goes)
        if costs[0] + costs[1] < self.costs[here] + self.costs[there] + 0.5:
            self.members[here], self.members[there] = stays, goes
            self.costs[here], self.costs[there] = costs
            self.zone_of |= {**dict.fromkeys(stays, here), **dict.fromkeys(goes, there)}


def _stay(programme: Programme, placed: Placed, zone: Zone) -> _Stay:
    kind, (x, y) = programme.types[placed.room], centre(placed.rect)
    depth = zone.depth
    least = max(kind.width, kind.area.least / depth, depth / kind.ratio[1], kind.drive if depth < kind.drive else 0.0)
    most = min(kind.area.most / depth, depth * kind.ratio[1])
    cost = PULL * gap((x, y, x, y), zone.rect) + MISFIT * max(0.0, min(1.0, 2 * (kind.width - depth)))
    cost += 0.5 * MISFIT * (least > most) + 2 * max(0.0, depth / max(least, placed.area / depth) - kind.ratio[0])
    if not zone.outer_sides:
        cost += MISFIT if kind.needs_outer_wall else float(kind.daylight)
    if kind.drive and not zone.holds(kind):
        cost += 3 * MISFIT
    if placed.room == programme.entry and not zone.doors:
        cost += 3 * MISFIT
    for scale, links in ((1.4 * MISFIT, programme.stated), (1.0, programme.wished)):
        for link in links:
            if (
                link.room == placed.room
                and link.kind == "at"
                and zone.outer_sides.issuperset(link.sides) != (link.weight > 0)
            ):
                cost += scale * max(0.0, link.weight)
    return _Stay(
        cost, least + INNER_WALL, max(least, placed.area / (depth + INNER_WALL)), max(least, most) + INNER_WALL
    )
