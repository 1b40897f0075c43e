"""The ground that walls stand on."""

import math
from bisect import bisect
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from ...geometry import edges, midpoint, signed_area
from ...model import INNER_WALL, OUTER_WALL, Point, Polygon, Segment
from ...polygons import direction, rotated
from .home import Wall
from .regions import at, facing

SAG = 0.01  # Between a round wall and the straight lengths that stand for it.
MOST_CHORDS = 48
JOINED = 0.002  # Ends that are closer meet,
NEARLY = 0.1  # and these were meant to.
LONGEST_MITRE = 2.0  # In thicknesses.
WIDEST_DOORWAY = 1.6


class Run(NamedTuple):
    """A straight length of wall."""

    line: Segment
    thickness: float

    @property
    def footprint(self) -> Polygon:
        (start, end), half = self.line, self.thickness / 2
        return self.beside(start, -half), self.beside(end, -half), self.beside(end, half), self.beside(start, half)

    def beside(self, point: Point, left: float, ahead: float = 0.0) -> Point:
        return rotated(((point[0] + ahead, point[1] + left),), direction(self.line), point)[0]

    def reversed(self) -> "Run":
        return Run((self.line[1], self.line[0]), self.thickness)


def runs_of(walls: Sequence[Wall]) -> list[Run]:
    return [Run(line, wall.thickness) for wall in walls if math.dist(wall.start, wall.end) > 1e-3
            for line in pairwise(_path(wall))]


def footprints(runs: Sequence[Run]) -> list[Polygon]:
    """Counter-clockwise, with the wedges that close their outer corners."""
    leaving = sorted(way for run in runs for way in (run, run.reversed()))
    shapes = [run.footprint for run in runs]
    for place, a in enumerate(leaving):
        for b in leaving[place + 1:bisect(leaving, a.line[0][0] + NEARLY, key=lambda run: run.line[0][0])]:
            if (apart := math.dist(a.line[0], b.line[0])) < NEARLY and b != a.reversed():
                shapes.append(_mitre(a, b) if apart < JOINED else _patch(a, b))
    return [shape for shape in shapes if signed_area(shape) > 1e-6]


def gaps(runs: Sequence[Run]) -> Iterator[Run]:
    """From each free end on to the wall that it stops short of: a doorway, or a slip of the mouse."""
    shapes, found = [run.footprint for run in runs], list[Point]()
    ways = [way for run in runs for way in (run, run.reversed())]
    for run in ways:
        end = run.line[1]
        is_free = sum(math.dist(end, other.line[1]) < NEARLY for other in ways) == 1
        tip = run.beside(end, -1e-3), run.beside(end, 1e-3)
        for ahead in facing(tip, shapes, WIDEST_DOORWAY if is_free else NEARLY, behind=run.thickness)[:1]:
            line = end, run.beside(end, 0.0, ahead.gap)
            if ahead.gap > 1e-4 and all(math.dist(midpoint(line), other) > run.thickness for other in found):
                found.append(midpoint(line))
                yield Run(line, run.thickness)


def between(rooms: Sequence[Polygon], are_apart: bool) -> Iterator[Run]:
    """For a home without walls: one in each gap between rooms, and also where they touch if they `are_apart`."""
    for own, room in enumerate(rooms):
        for edge in edges(room):
            for start, end, other, gap in facing(edge, rooms, 2 * OUTER_WALL):
                if other > own and end - start > NEARLY and (are_apart or gap > INNER_WALL / 2):
                    yield Run((at(edge, start, gap / 2), at(edge, end, gap / 2)), max(gap, INNER_WALL))


def _path(wall: Wall) -> list[Point]:
    if not 0.01 < abs(wall.arc) < 2 * math.pi - 0.01:
        return [wall.start, wall.end]
    (x, y), half = midpoint((wall.start, wall.end)), math.dist(wall.start, wall.end) / 2
    (centre,) = rotated(((x, y - half / math.tan(wall.arc / 2)),), direction((wall.start, wall.end)), (x, y))
    count = min(MOST_CHORDS, math.ceil(abs(wall.arc) * math.sqrt(math.dist(centre, wall.start) / (8 * SAG))))
    return [*(rotated((wall.start,), -math.degrees(wall.arc) * step / count, centre)[0] for step in range(count)),
            wall.end]


def _patch(a: Run, b: Run) -> Polygon:
    centre = midpoint((a.line[0], b.line[0]))
    ends = [run.beside(run.line[0], side * run.thickness / 2) for run in (a, b) for side in (-1, 1)]
    return tuple(sorted(ends, key=lambda end: direction((centre, end))))


def _mitre(a: Run, b: Run) -> Polygon:
    """Of two runs that leave one point."""
    turn = (direction(b.line) - direction(a.line)) % 360
    if turn > 180:
        a, b, turn = b, a, 360 - turn
    corner, sin, cos = a.line[0], math.sin(math.radians(turn)), math.cos(math.radians(turn))
    back = (b.thickness + a.thickness * cos) / (2 * sin) if sin > 1e-3 else math.inf
    is_pointed = 0 < back < LONGEST_MITRE * max(a.thickness, b.thickness)
    tip = [a.beside(corner, -a.thickness / 2, -back)] if is_pointed else []
    return corner, b.beside(corner, b.thickness / 2), *tip, a.beside(corner, -a.thickness / 2)
