"""A room's name and area, written where the floor is clearest."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...geometry import Rect, bounds
from ...model import Point, Polygon
from ...polygons import covered
from ...track import Floats
from .font import text_width
from .marks import Colour, Text, ink

CELLS = 48  # Along the room's longer side, in the grid that is searched.
WIDEST_CELL = 0.1  # Metres. A long hallway needs more cells, or its walls would be lost between them.
MOST_LETTERS = 40  # A document may give a room any type, of any length.
LEADING = 1.55
AREA_SIZE = 0.85
WALL_COST = 40.0  # Of writing wholly outside the room; wholly over furniture costs FURNITURE_COST.
FURNITURE_COST = 6.0
TOUCH_COST = 0.5  # Of covering anything at all.
OFF_CENTRE_COST = 0.6


class _Layout(NamedTuple):
    names: tuple[str, ...]
    height: float
    upright: bool
    cost: float


def label_marks(name: str, area: str, polygon: Polygon, obstacles: Sequence[Rect], height: float,
                floor: Colour) -> list[Text]:
    name = name if len(name) <= MOST_LETTERS else name[:MOST_LETTERS - 3] + "..."
    grid = _Grid(polygon, obstacles)
    best = (math.inf, (0.0, 0.0), _Layout((name,), height, False, 0))
    for layout in sorted(_layouts(name, height), key=lambda layout: layout.cost):
        if layout.cost >= best[0]:
            break
        width = max(text_width(area, layout.height * AREA_SIZE), *(text_width(n, layout.height) for n in layout.names))
        size = width + layout.height, (len(layout.names) + bool(area)) * LEADING * layout.height
        cost, centre = grid.clearest(size[::-1] if layout.upright else size)
        best = min(best, (cost + layout.cost, centre, layout))
    _, (x, y), layout = best
    rows = [Text(words, (x, y), layout.height, ink("text"), True, layout.upright, floor) for words in layout.names]
    if area:
        rows.append(Text(area, (x, y), layout.height * AREA_SIZE, ink("line"), False, layout.upright, floor))
    drops = [(index - (len(rows) - 1) / 2) * LEADING * layout.height for index in range(len(rows))]
    return [row._replace(centre=(x + drop, y) if layout.upright else (x, y - drop))
            for row, drop in zip(rows, drops, strict=True)]


def _layouts(name: str, height: float) -> Iterator[_Layout]:
    words = name.split()
    breaks: list[tuple[str, ...]] = [(" ".join(words[:cut]), " ".join(words[cut:])) for cut in range(1, len(words))]
    wrapped = sorted(breaks, key=lambda lines: max(map(len, lines)))[:1]
    for names in ((name,), *wrapped):
        # A number alone on a line reads as the start of the area below it.
        wrapping = 0.0 if len(names) == 1 else 1.5 if names[-1].isdigit() else 0.2
        for shrink, cost in ((1.0, 0.0), (0.85, 0.45), (0.7, 1.4)):
            for upright in (False, True):
                yield _Layout(names, height * shrink, upright, cost + 0.8 * upright + wrapping)


class _Grid:
    """What it costs to write on each cell of a room, summed from one corner, so that a box costs four look-ups."""

    def __init__(self, polygon: Polygon, obstacles: Sequence[Rect]) -> None:
        self.left, self.front, right, back = bounds(polygon)
        self.length = max(right - self.left, back - self.front)
        self.cell = min(self.length / CELLS, max(WIDEST_CELL, self.length / (8 * CELLS)))
        xs = np.arange(self.left + self.cell / 2, right + self.cell / 2, self.cell)
        ys = np.arange(self.front + self.cell / 2, back + self.cell / 2, self.cell)[:, None]
        inside = covered(polygon, xs, ys)
        costs = np.zeros(inside.shape)
        for rect in obstacles:
            x0, y0, x1, y1 = (round((value - origin) / self.cell)
                              for value, origin in zip(rect, (self.left, self.front) * 2, strict=True))
            if x1 > 0 and y1 > 0:
                costs[max(y0, 0):max(y1, y0 + 1), max(x0, 0):max(x1, x0 + 1)] = FURNITURE_COST
        costs[~inside] = WALL_COST
        self.sums: Floats = np.zeros((len(ys) + 1, len(xs) + 1))
        self.sums[1:, 1:] = costs.cumsum(0).cumsum(1)

    def clearest(self, size: tuple[float, ...]) -> tuple[float, Point]:
        """The least cost of a box of this size, and its centre."""
        wanted = [max(1, math.ceil(length / self.cell)) for length in size]
        columns, rows = min(wanted[0], self.sums.shape[1] - 1), min(wanted[1], self.sums.shape[0] - 1)
        strips = self.sums[rows:] - self.sums[:-rows]
        overhang = wanted[0] * wanted[1] - columns * rows
        costs = (strips[:, columns:] - strips[:, :-columns] + overhang * WALL_COST) / (wanted[0] * wanted[1])
        costs += TOUCH_COST * (costs > 0)
        ups, acrosses = (np.arange(count) - (count - 1) / 2 for count in costs.shape)
        costs += np.hypot(ups[:, None], acrosses) * (2 * OFF_CENTRE_COST * self.cell / self.length)
        row, column = divmod(int(costs.argmin()), costs.shape[1])
        centre = self.left + (column + columns / 2) * self.cell, self.front + (row + rows / 2) * self.cell
        return float(costs[row, column]), centre
