"""Where a person can stand and walk, as a grid of points held in the bits of one integer, which is quick in Python."""

import math

from ..geometry import Rect

PERSON = 0.26  # Half of a person's width.
STEP = 0.05


class WalkGrid:
    def __init__(self, floor: Rect) -> None:
        self.left, self.front = floor[0] + PERSON, floor[1] + PERSON
        self.columns = max(0, math.floor((floor[2] - PERSON - self.left) / STEP) + 1)
        self.rows = max(0, math.floor((floor[3] - PERSON - self.front) / STEP) + 1)
        self.stride = self.columns + 1  # One bit that is never set keeps a row from running into the next.
        self.first_column = ((1 << self.stride * self.rows) - 1) // ((1 << self.stride) - 1)
        self.everywhere = self.points(floor)

    def points(self, rect: Rect, margin: float = 0.0) -> int:
        left = max(0, math.ceil((rect[0] - margin - self.left) / STEP))
        right = min(self.columns, math.floor((rect[2] + margin - self.left) / STEP) + 1)
        front = max(0, math.ceil((rect[1] - margin - self.front) / STEP))
        back = min(self.rows, math.floor((rect[3] + margin - self.front) / STEP) + 1)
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
