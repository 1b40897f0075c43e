"""Ways through a whole house: across its floors, through its doors and over its stairs."""

import math
from collections import deque
from collections.abc import Sequence

from ..geometry import contains, midpoint
from ..large.index import Index
from ..model import House, Point, Polygon, Stair, Vector
from ..polygons import centroid, rotated
from ..presets import read_preset
from ..treads import find_treads, rise_of
from .floor import Floor, widened

LANDING = 0.7
LEAF = 0.05


class Ways:
    def __init__(self, house: House) -> None:
        self.house, self.index = house, Index(house)
        self._floors: dict[int, Floor] = {}

    def floor(self, storey: int) -> Floor:
        if storey not in self._floors:
            self._floors[storey] = Floor(self.house, storey, self._open_leaves(storey))
        return self._floors[storey]

    def rooms_from(self, room_id: str) -> dict[str, str]:
        """Those that can be reached, by the number of doors, each with the room that comes before it."""
        before, waiting = {room_id: ""}, deque([room_id])
        while waiting:
            for other, _, _ in self.index.ways_out(here := waiting.popleft()):
                if other not in before:
                    before[other] = here
                    waiting.append(other)
        return before

    def between(self, start: Point, first: str, goals: Sequence[Point], last: str) -> list[Vector] | None:
        """From a place in one room to one of the goals in another, with Z from the ground."""
        before, rooms = self.rooms_from(first), [last]
        if last not in before or not goals:
            return None
        while before[rooms[-1]]:
            rooms.append(before[rooms[-1]])
        way: list[Vector] = []
        for here, there in zip(rooms[::-1], rooms[-2::-1], strict=False):
            if self.index.rooms[here].storey != self.index.rooms[there].storey:
                stair = next(each for each in self.index.stairs[here] if there in (each.lower, each.upper))
                on, off = self._landing(stair, here), self._landing(stair, there)
                if not off or not (leg := self._across(here, start, on)):
                    return None
                way += [*leg, *self._flight(stair)[::1 if stair.lower == here else -1]]
                start = off[0]
        leg = self._across(last, start, goals)
        return leg and way + leg

    def _across(self, room_id: str, start: Point, goals: Sequence[Point]) -> list[Vector] | None:
        storey = self.index.rooms[room_id].storey
        way = self.floor(storey).way(start, goals) if goals else None
        return [(x, y, self.house.storeys[storey].elevation) for x, y in way] if way else None

    def _landing(self, stair: Stair, room_id: str) -> list[Point]:
        edge = stair.bottom if room_id == stair.lower else stair.top
        return self.floor(self.index.rooms[room_id].storey).places_in(widened(edge, LANDING), midpoint(edge))

    def _flight(self, stair: Stair) -> list[Vector]:
        foot, rise = self.house.storeys[self.index.rooms[stair.lower].storey].elevation, rise_of(self.house, stair)
        treads = find_treads(stair, rise)
        way: list[Vector] = []
        for number, tread in enumerate(treads, 1):
            z, nosing = foot + rise * number / (len(treads) + 1), midpoint((tread.left[0], tread.right[0]))
            way.append((*nosing, z))
            if tread.is_landing:  # Around the newel, and not through it.
                off, (x, y) = midpoint((tread.left[-1], tread.right[-1])), centroid(tread.outline)
                for (ax, ay), side in ((nosing, 0), (off, -1)):
                    (lx, ly), (rx, ry) = tread.left[side], tread.right[side]
                    width = math.dist((lx, ly), (rx, ry))
                    share = ((x - ax) * (ly - ry) + (y - ay) * (rx - lx)) / max(1e-9, width ** 2)
                    way.append((ax + share * (ly - ry), ay + share * (rx - lx), z))
                way.append((*off, z))
        return [*way, (*midpoint(stair.top), foot + rise)]

    def _open_leaves(self, storey: int) -> list[Polygon]:
        rules, leaves = read_preset("shell"), []
        for door in self.house.openings:
            room = self.index.rooms[door.swings_into]
            if door.kind == "door" and room.storey == storey and len(door.rooms) > 1 \
                    and math.dist(*door.segment) <= rules["widest_leaf"]:
                hinge, free = door.segment
                tips = [rotated((free,), way * rules["open_angle"], hinge)[0] for way in (1, -1)]
                tip = max(tips, key=lambda tip: contains(room.polygon, midpoint((tip, midpoint(door.segment)))))
                leaves.append(widened((hinge, tip), LEAF))
        return leaves
