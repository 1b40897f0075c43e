"""A grid of points held in the bits of one integer, which is quick in Python."""

import math

import numpy as np
from numpy.typing import NDArray

from ..geometry import Rect, edges
from ..model import Polygon
from ..polygons import Shape, covered
from ..rects import area

STEP = 0.05
MOST_POINTS = 60_000  # A hall gets a coarser grid,
COARSEST = 0.12  # but one that still has a point in every place where a person stands.


class WalkGrid:
    def __init__(self, rect: Rect) -> None:
        self.step = step = min(COARSEST, max(STEP, math.sqrt(max(0.0, area(rect)) / MOST_POINTS)))
        self.left, self.front = rect[:2]
        self.columns = max(0, math.floor((rect[2] - self.left) / step) + 1)
        self.rows = max(0, math.floor((rect[3] - self.front) / step) + 1)
        self.stride = self.columns + 1  # One bit that is never set keeps a row from running into the next.
        self.first_column = ((1 << self.stride * self.rows) - 1) // ((1 << self.stride) - 1)
        self.everywhere = (self.first_column << self.columns) - self.first_column
        self._slanted: dict[tuple[Polygon, float], int] = {}

    def points(self, shape: Shape, margin: float = 0.0) -> int:
        rect, outline = shape
        reach, step = margin * 1.42 if outline else margin, self.step
        left = math.ceil((rect[0] - reach - self.left) / step)
        right = math.floor((rect[2] + reach - self.left) / step) + 1
        front = math.ceil((rect[1] - reach - self.front) / step)
        back = math.floor((rect[3] + reach - self.front) / step) + 1
        left, right = left if left > 0 else 0, right if right < self.columns else self.columns
        front, back = front if front > 0 else 0, back if back < self.rows else self.rows
        if left >= right or front >= back:
            return 0
        if outline:
            if (outline, margin) not in self._slanted:
                self._slanted[outline, margin] = self._convex(outline, margin, (left, front, right, back))
            return self._slanted[outline, margin] << self.stride * front
        column = self.first_column >> self.stride * (self.rows - back + front) << self.stride * front
        return (column << right) - (column << left)

    def inside(self, polygon: Polygon) -> int:
        xs, ys = self._places(0, 0, self.columns, self.rows)
        found = np.zeros((self.rows, self.stride), bool)
        found[:, :-1] = covered(polygon, xs, ys)
        return _bits(found)

    def reached(self, free: int, start: int, goals: list[int] | None = None) -> int:
        """The free points that a person can walk to from one point of `start`; with goals, only until all are met."""
        start &= free
        reached, before = start & -start, 0
        across, deep = _leaps(free, 1), _leaps(free, self.stride)
        while reached != before:
            before = reached
            reached |= free & ~(free + reached)  # The carry of the sum runs right, to the end of the free points.
            for step, clear in across:
                reached |= (reached >> step) & clear
            for step, clear in deep:
                reached |= (reached & clear) << step | (reached >> step) & clear
            if goals is not None:
                goals[:] = [goal for goal in goals if not goal & reached]
                if not goals:
                    break
        return reached

    def connects(self, free: int, goals: list[int]) -> bool:
        """Whether a person can walk, on free points, from the first goal to some point of every other."""
        if not all(goal & free for goal in goals):
            return False
        left = goals[1:]
        if left:
            self.reached(free, goals[0], left)
        return not left

    def _convex(self, outline: Polygon, margin: float, window: tuple[int, int, int, int]) -> int:
        """From the window's first row on."""
        left, front, right, back = window
        xs, ys = self._places(*window)
        found = np.zeros((back - front, self.stride), bool)
        part = found[:, left:right]
        part[:] = True
        for (ax, ay), (bx, by) in edges(outline):
            part &= (bx - ax) * (ys - ay) + margin * math.hypot(bx - ax, by - ay) >= (by - ay) * (xs - ax)
        return _bits(found)

    def _places(self, left: int, front: int, right: int, back: int) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        xs, ys = np.arange(left, right, dtype=np.float64), np.arange(front, back, dtype=np.float64)
        return self.left + self.step * xs, self.front + self.step * ys[:, None]


def _leaps(free: int, step: int) -> list[tuple[int, int]]:
    """Leaps that double in length, each with the points from which all is free for that far."""
    leaps = []
    while free := free & (free >> step):
        leaps.append((step, free))
        step *= 2
    return leaps


def _bits(found: NDArray[np.bool_]) -> int:
    return int.from_bytes(np.packbits(found, bitorder="little").tobytes(), "little")
