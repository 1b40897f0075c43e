"""The ground that walls stand on."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

from ...geometry import edges, midpoint, signed_area
from ...model import Point, Polygon, Segment
from ...polygons import direction, rotated
from .home import Wall
from .regions import facing

SAG = 0.01  # Between a round wall and the straight lengths that stand for it.
MOST_CHORDS = 48
JOINED = 0.02  # Ends that are closer meet.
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
    mitres = [_mitre(a, b) for a, b in combinations(leaving, 2) if math.dist(a.line[0], b.line[0]) < JOINED]
    return [shape for shape in (*(run.footprint for run in runs), *mitres) if signed_area(shape) > 1e-6]


def gaps(runs: Sequence[Run]) -> Iterator[Run]:
    """From each free end on to the wall that it stops short of: a doorway, or a slip of the mouse."""
    shapes, found = [run.footprint for run in runs], list[Point]()
    ways = [way for run in runs for way in (run, run.reversed())]
    for run in ways:
        end = run.line[1]
        if sum(math.dist(end, other.line[1]) < JOINED for other in ways) > 1:
            continue
        tip = run.beside(end, -1e-3), run.beside(end, 1e-3)
        for ahead in facing(tip, shapes, WIDEST_DOORWAY, behind=run.thickness)[:1]:
            line = end, run.beside(end, 0.0, ahead.gap)
            if ahead.gap > 1e-4 and all(math.dist(midpoint(line), other) > run.thickness for other in found):
                found.append(midpoint(line))
                yield Run(line, run.thickness)


def along(polygons: Sequence[Polygon], thickness: float) -> list[Run]:
    return [Run(edge, thickness) for polygon in polygons for edge in edges(polygon) if math.dist(*edge) > 1e-3]


def _path(wall: Wall) -> list[Point]:
    if not 0.01 < abs(wall.arc) < 2 * math.pi - 0.01:
        return [wall.start, wall.end]
    (x, y), half = midpoint((wall.start, wall.end)), math.dist(wall.start, wall.end) / 2
    (centre,) = rotated(((x, y - half / math.tan(wall.arc / 2)),), direction((wall.start, wall.end)), (x, y))
    count = min(MOST_CHORDS, math.ceil(abs(wall.arc) * math.sqrt(math.dist(centre, wall.start) / (8 * SAG))))
    return [*(rotated((wall.start,), -math.degrees(wall.arc) * step / count, centre)[0] for step in range(count)),
            wall.end]


def _mitre(a: Run, b: Run) -> Polygon:
    """Of two runs that leave one point."""
    turn = (direction(b.line) - direction(a.line)) % 360
    if turn > 180:
        a, b, turn = b, a, 360 - turn
    corner, sin, cos = a.line[0], math.sin(math.radians(turn)), math.cos(math.radians(turn))
    back = (b.thickness + a.thickness * cos) / (2 * sin) if sin > 1e-3 else math.inf
    tip = [a.beside(corner, -a.thickness / 2, -back)] if 0 < back < LONGEST_MITRE * max(a.thickness, b.thickness) else []
    return corner, b.beside(corner, b.thickness / 2), *tip, a.beside(corner, -a.thickness / 2)
