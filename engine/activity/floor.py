"""One storey as a grid of places where a person can be, and the best way across it (A*)."""

import heapq
import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from ..geometry import bounds, footprint
from ..model import House, Item, Point, Polygon, Segment
from ..polygons import covered

STEP = 0.06
BODY = 0.2  # A person's radius: less than the furnisher keeps free, so that every way is found.
COMFORT = 0.38
SQUEEZE = 3.0  # What a step costs with less room than that,
BRUSH = 12.0  # and through the leaf of a door.
THICKEST = 0.45  # From a doorway's line to the floor at each side.
OVERHEAD = 1.3  # What starts higher is in nobody's way.
FLAT = 0.04

Mask = NDArray[np.bool_]


def is_obstacle(item: Item) -> bool:
    return item.kind != "curtain" and item.position[2] < OVERHEAD and item.position[2] + item.size[2] > FLAT


class Floor:
    def __init__(self, house: House, storey: int, leaves: Iterable[Polygon]) -> None:
        rooms = {room.id: room for room in house.rooms if room.storey == storey}
        left, front, right, back = bounds(point for room in rooms.values() for point in room.polygon)
        self.origin = left - 2 * COMFORT, front - 2 * COMFORT
        self.shape = int((back - front + 4 * COMFORT) / STEP) + 1, int((right - left + 4 * COMFORT) / STEP) + 1
        doorways = [widened(each.segment, THICKEST) for each in house.openings
                    if each.kind != "window" and len(each.rooms) > 1 and rooms.keys() >= set(each.rooms)
                    and each.sill < 0.3]
        blocked = ~self.mask([*(room.polygon for room in rooms.values()), *doorways]) | self.mask([
            *(_solid(item) for item in house.items if item.room in rooms and is_obstacle(item)),
            *(stair.polygon for stair in house.stairs if stair.lower in rooms or stair.upper in rooms)])
        self.free = ~_spread(blocked, BODY)
        costs = np.where(_spread(self.mask(leaves), BODY), BRUSH, np.where(_spread(blocked, COMFORT), SQUEEZE, 1.0))
        self._costs: list[float] = np.where(self.free, costs, math.inf).ravel().tolist()

    def mask(self, polygons: Iterable[Polygon]) -> Mask:
        found = np.zeros(self.shape, bool)
        for polygon in polygons:
            left, front, right, back = bounds(polygon)
            (low, first), (high, last) = self._cell((left, front)), self._cell((right, back))
            rows, columns = slice(max(0, low), max(0, high + 1)), slice(max(0, first), max(0, last + 1))
            ys = self.origin[1] + STEP * np.arange(self.shape[0])[rows, None]
            xs = self.origin[0] + STEP * np.arange(self.shape[1])[columns]
            found[rows, columns] |= covered(polygon, xs, ys)
        return found

    def places_in(self, polygon: Polygon, near: Point) -> list[Point]:
        """Where a person can be, the nearest first."""
        points = np.argwhere(self.mask([polygon]) & self.free)[:, ::-1] * STEP + self.origin
        order = np.argsort(np.hypot(*(points - near).T).round(6), kind="stable")
        return [(x, y) for x, y in points[order].round(4).tolist()]

    def cost_at(self, point: Point) -> float:
        return self._costs[self._index(point)]

    def way(self, start: Point, goals: Sequence[Point]) -> list[Point] | None:
        """To the first goal, or else to the first of the others that can be reached. All must be on the grid."""
        width, costs, first, goal = self.shape[1], self._costs, self._index(start), self._index(goals[0])
        goal_row, goal_column = divmod(goal, width)
        steps = [(dy * width + dx, math.hypot(dx, dy)) for dx in (-1, 0, 1) for dy in (-1, 0, 1) if dx or dy]
        waiting, spent, came_from = [(0.0, first)], {first: 0.0}, {first: first}
        while waiting and (here := heapq.heappop(waiting)[1]) != goal:
            for step, length in steps:
                there = here + step
                if (total := spent[here] + length * costs[there]) < spent.get(there, math.inf) - 1e-9:
                    spent[there], came_from[there] = total, here
                    row, column = divmod(there, width)
                    heapq.heappush(waiting, (total + math.hypot(row - goal_row, column - goal_column), there))
        cells = [cell for cell in map(self._index, goals) if cell in came_from][:1]
        while cells and cells[-1] != first:
            cells.append(came_from[cells[-1]])
        return self._pulled([self._point(cell) for cell in reversed(cells)]) if cells else None

    def _pulled(self, points: list[Point]) -> list[Point]:
        """With each stretch straight that costs no more so."""
        walked = np.cumsum([0.0, *(math.dist(a, b) * self.cost_at(b) for a, b in pairwise(points))])
        kept = [0]
        for place in range(2, len(points)):
            if self._cost_of(points[kept[-1]], points[place]) > 1.02 * (walked[place] - walked[kept[-1]]) + STEP:
                kept.append(place - 1)
        return [points[place] for place in dict.fromkeys([*kept, len(points) - 1])]

    def _cost_of(self, start: Point, end: Point) -> float:
        count = math.ceil(math.dist(start, end) / STEP)
        return math.dist(start, end) / count * sum(
            self.cost_at((start[0] + (end[0] - start[0]) * step / count, start[1] + (end[1] - start[1]) * step / count))
            for step in range(1, count + 1))

    def _cell(self, point: Point) -> tuple[int, int]:
        return round((point[1] - self.origin[1]) / STEP), round((point[0] - self.origin[0]) / STEP)

    def _index(self, point: Point) -> int:
        row, column = self._cell(point)
        return row * self.shape[1] + column

    def _point(self, index: int) -> Point:
        row, column = divmod(index, self.shape[1])
        return round(self.origin[0] + STEP * column, 4), round(self.origin[1] + STEP * row, 4)


def _solid(item: Item) -> Polygon:
    """No thinner than the grid."""
    return footprint(replace(item, size=(max(item.size[0], 1.5 * STEP), max(item.size[1], 1.5 * STEP), item.size[2])))


def widened(segment: Segment, reach: float) -> Polygon:
    (ax, ay), (bx, by) = segment
    dx, dy = (reach * part / math.dist(*segment) for part in (ay - by, bx - ax))
    return (ax - dx, ay - dy), (bx - dx, by - dy), (bx + dx, by + dy), (ax + dx, ay + dy)


def _spread(mask: Mask, radius: float) -> Mask:
    """The grid has a margin wider than this, which is blocked, so what rolls over its edge does no harm."""
    reach, spread = int(radius / STEP), mask.copy()
    for dy in range(-reach, reach + 1):
        row = np.roll(mask, dy, axis=0)
        for dx in range(-reach, reach + 1):
            if math.hypot(dx, dy) * STEP <= radius:
                spread |= np.roll(row, dx, axis=1)
    return spread
