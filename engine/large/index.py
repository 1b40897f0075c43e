"""A plan, in which a room and its neighbours are found in a time that does not grow with the building."""

import heapq
import math
from bisect import bisect
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..geometry import bounds, contains, midpoint
from ..model import House, Item, Opening, Point, Room, Stair, Vector
from ..presets import read_preset
from ..rooms import HALLWAY

SUNK = 0.5  # An eye this far below a floor is on that storey already.


class Index:
    def __init__(self, plan: House) -> None:
        self.plan = plan
        self.rooms = {room.id: room for room in plan.rooms}
        self.openings: dict[str, list[Opening]] = defaultdict(list)
        self.stairs: dict[str, list[Stair]] = defaultdict(list)
        self.storeys: dict[int, list[Room]] = defaultdict(list)
        for opening in plan.openings:
            for room_id in opening.rooms:
                self.openings[room_id].append(opening)
        for stair in plan.stairs:
            self.stairs[stair.lower].append(stair)
            self.stairs[stair.upper].append(stair)
        for room in plan.rooms:
            self.storeys[room.storey].append(room)
        self._levels = sorted((plan.storeys[storey].elevation, storey) for storey in self.storeys)
        self._boxes = {storey: np.array([bounds(room.polygon) for room in rooms])
                       for storey, rooms in self.storeys.items()}

    def excerpt(self, room_id: str, items: tuple[Item, ...] = ()) -> House:
        """The room, first, with its openings and stairs and the rooms that they lead to."""
        openings, stairs = self.openings[room_id], self.stairs[room_id]
        ids = dict.fromkeys([room_id, *(other for opening in openings for other in opening.rooms),
                             *(other for stair in stairs for other in (stair.lower, stair.upper))])
        return replace(self.plan, rooms=tuple(self.rooms[each] for each in ids), openings=tuple(openings),
                       stairs=tuple(stairs), items=items)

    def storey_at(self, z: float) -> int:
        return self._levels[max(0, bisect(self._levels, (z + SUNK, math.inf)) - 1)][1]

    def room_near(self, point: Vector) -> Room:
        storey = self.storey_at(point[2])
        boxes, rooms = self._boxes[storey], self.storeys[storey]
        away = np.hypot(*np.maximum(0.0, np.maximum(boxes[:, :2] - point[:2], point[:2] - boxes[:, 2:])).T)
        return next((rooms[number]
                     for number in np.flatnonzero(away == 0) if contains(rooms[number].polygon, point[:2])),
                    rooms[int(away.argmin())])

    def by_doors(self, point: Vector, farthest: float) -> Iterator[tuple[float, str]]:
        """Rooms, the nearest first, each with the metres to its door, of which those to a corridor count less."""
        rules, first = read_preset("buildings")["walk"], self.room_near(point)
        left, front, right, back = bounds(first.polygon)
        # The cost by which it is ranked, the metres to it, the room and where it is entered.
        waiting = [(0.0, 0.0, first.id, (min(max(point[0], left), right), min(max(point[1], front), back)))]
        seen = set()
        while waiting:
            rank, metres, room_id, entry = heapq.heappop(waiting)
            if rank > farthest:
                return
            if room_id in seen:
                continue
            seen.add(room_id)
            yield rank, room_id
            for other, there, climb in self.ways_out(room_id):
                total = metres + math.dist(entry, there) + climb * rules["storey"]
                is_in_sight = self.rooms[other].type == HALLWAY and self.rooms[other].storey == first.storey
                heapq.heappush(waiting, (total * (rules["corridor"] if is_in_sight else 1.0), total, other, there))

    def ways_out(self, room_id: str) -> Iterator[tuple[str, Point, bool]]:
        """The room beyond, where it is entered, and whether by stairs."""
        for opening in self.openings[room_id]:
            if opening.kind != "window":
                yield from ((other, midpoint(opening.segment), False) for other in opening.rooms if other != room_id)
        for stair in self.stairs[room_id]:
            is_up = stair.lower == room_id
            yield stair.upper if is_up else stair.lower, midpoint(stair.top if is_up else stair.bottom), True
