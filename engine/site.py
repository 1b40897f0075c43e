"""Reads the outline of a house off the boundary of a flat mesh."""

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from .errors import DescriptionError
from .geometry import bounds, edges, nearest_on_segment
from .model import Point, Polygon, Segment, Vector
from .polygons import rotated

STRAY = 0.02  # Metres by which a corner may be out of level or out of line.


class Site(NamedTuple):
    outline: Polygon  # Along its own axes, from (0, 0), to the centimetre.
    centre: Vector  # Of the box around it, in the world.
    angle: float  # Of its X axis, in degrees.

    @property
    def sentence(self) -> str:
        return f"The outline is {' '.join(f'({x:g}, {y:g})' for x, y in self.outline)}."


def trace_site(name: str, points: Sequence[Vector], boundary: Sequence[tuple[int, int]], heading: float) -> Site:
    """`points` are in metres. Of the four ways to turn the house onto them, it takes the nearest to `heading`."""
    heights = [z for _, _, z in points]
    if heights and (rise := max(heights) - min(heights)) > STRAY:
        raise DescriptionError(f'"{name}" is not flat and level: its height varies by {rise:.2f} m. '
                               "Use a plane that lies on the ground.")
    loop = _corners([points[index][:2] for index in _loop(name, boundary)])
    if len(loop) < 3:
        raise DescriptionError(f'"{name}" encloses no area. Use a plane that lies on the ground.')
    (ax, ay), (bx, by) = max(edges(loop), key=lambda side: _squareness(loop, side))
    angle = heading + (math.degrees(math.atan2(by - ay, bx - ax)) - heading + 45) % 90 - 45
    own = rotated(loop, -angle)
    for (start, end), (x, y) in zip(edges(own), loop, strict=True):
        if min(abs(start[0] - end[0]), abs(start[1] - end[1])) > STRAY:
            raise DescriptionError(f'"{name}" has a slanted edge, which starts at X {x:.2f} m, Y {y:.2f} m. '
                                   "The walls of a house must meet at right angles.")
    left, front, right, back = bounds(own)
    xs, ys = (_aligned([point[axis] - least for point in own]) for axis, least in enumerate((left, front)))
    (centre,) = rotated((((left + right) / 2, (front + back) / 2),), angle)
    return Site(tuple(zip(xs, ys, strict=True)), (*centre, max(heights)), angle)


def _loop(name: str, boundary: Sequence[tuple[int, int]]) -> list[int]:
    neighbours = defaultdict(list)
    for a, b in boundary:
        neighbours[a].append(b)
        neighbours[b].append(a)
    if not neighbours or any(len(others) != 2 for others in neighbours.values()):
        raise DescriptionError(f'The edge of "{name}" is not one closed line. Fill it with faces, and merge its '
                               "vertices by distance.")
    loop = list(boundary[0])
    while (following := next((other for other in neighbours[loop[-1]] if other != loop[-2]), loop[0])) != loop[0]:
        loop.append(following)
    if len(loop) < len(neighbours):
        raise DescriptionError(f'"{name}" has a hole, or is in several pieces. A house needs one outline.')
    return loop


def _corners(loop: list[Point]) -> Polygon:
    """Without the points along its edges. The furthest from the first point is a corner, so the walk starts there."""
    first = max(range(len(loop)), key=lambda index: math.dist(loop[0], loop[index]))
    kept = [loop[first]]
    for point, following in list(edges(tuple(loop[first:] + loop[:first])))[1:]:
        if math.dist(point, nearest_on_segment(point, (kept[-1], following))) > STRAY / 4:
            kept.append(point)
    return tuple(kept)


def _squareness(loop: Polygon, side: Segment) -> float:
    """The length of all edges that are parallel or square to this one, so that a slanted one takes the blame."""
    def bearing(edge: Segment) -> float:
        return math.degrees(math.atan2(edge[1][1] - edge[0][1], edge[1][0] - edge[0][0]))

    square = sum(math.dist(*edge) for edge in edges(loop) if abs((bearing(edge) - bearing(side) + 45) % 90 - 45) < 1)
    return square + math.dist(*side) / 1000


def _aligned(values: Sequence[float]) -> list[float]:
    """Values that differ only by a slip of the hand become one."""
    return [round(min(other for other in values if value - other <= STRAY), 2) for value in values]
