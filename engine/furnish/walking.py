"""Where a person can stand and walk, as a grid of points held in the bits of one integer, which is quick in Python."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from ..geometry import Rect

PERSON = 0.26  # Half of the width of a person who squeezes by.
STRIDER = 0.33  # Half of the width of a way from door to door.
STEP = 0.05


class WalkGrid:
    def __init__(self, floor: Rect, radius: float) -> None:
        self.radius = radius
        self.left, self.front = floor[0] + radius, floor[1] + radius
        self.columns = max(0, math.floor((floor[2] - radius - self.left) / STEP) + 1)
        self.rows = max(0, math.floor((floor[3] - radius - self.front) / STEP) + 1)
        self.stride = self.columns + 1  # One bit that is never set keeps a row from running into the next.
        self.first_column = ((1 << self.stride * self.rows) - 1) // ((1 << self.stride) - 1)
        self.everywhere = self.points(floor)

    def points(self, rect: Rect, margin: float = 0.0) -> int:
        left = math.ceil((rect[0] - margin - self.left) / STEP)
        right = math.floor((rect[2] + margin - self.left) / STEP) + 1
        front = math.ceil((rect[1] - margin - self.front) / STEP)
        back = math.floor((rect[3] + margin - self.front) / STEP) + 1
        left, right = left if left > 0 else 0, right if right < self.columns else self.columns
        front, back = front if front > 0 else 0, back if back < self.rows else self.rows
        if left >= right or front >= back:
            return 0
        column = self.first_column >> self.stride * (self.rows - back + front) << self.stride * front
        return (column << right) - (column << left)

    def connects(self, free: int, goals: list[int]) -> bool:
        """Whether a person can walk, on free points, from the first goal to some point of every other."""
        if not all(goal & free for goal in goals):
            return False
        start = goals[0] & free if goals else 0
        reached, before = start & -start, 0
        while reached != before:
            before = reached
            for step, count in ((1, self.columns), (self.stride, self.rows)):
                # Each pass doubles the distance that is covered in a straight line.
                up = down = free
                for _ in range(count.bit_length()):
                    reached |= (reached << step) & up | (reached >> step) & down
                    up &= up << step
                    down &= down >> step
                    step *= 2
            goals = [goal for goal in goals if not goal & reached]
            if not goals:
                break
        return not goals


class Paths(NamedTuple):
    """The points that are still free, and the places that must stay connected by them."""

    grid: WalkGrid
    free: int
    goals: tuple[int, ...]

    @classmethod
    def between(cls, floor: Rect, radius: float, places: Iterable[Rect]) -> "Paths":
        grid = WalkGrid(floor, radius)
        return cls(grid, grid.everywhere, tuple(points for place in places if (points := grid.points(place))))

    def around(self, obstacles: Iterable[Rect], goals: Iterable[list[Rect]] = ()) -> "Paths | None":
        """None where a goal is then cut off. Of each goal's places, which do not overlap, any one will do."""
        grid, free = self.grid, self.free
        for rect in obstacles:
            free &= ~grid.points(rect, grid.radius)
        paths = Paths(grid, free, (*self.goals, *(sum(map(grid.points, places)) for places in goals)))
        return paths if paths == self or grid.connects(free, list(paths.goals)) else None
