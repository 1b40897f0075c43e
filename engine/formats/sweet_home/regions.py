"""Outlines of the regions that polygons make, and what faces a line."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from ...geometry import bounds, contains, corners, edges, midpoint, signed_area
from ...model import Point, Polygon, Segment
from ...polygons import crosses_itself, direction, rotated
from ...rects import grown, overlap
from ...shapes.shell.outlines import loops
from ...shapes.shell.overlay import overlay

ROUGHNESS = (0.012, 0.004, 0.001)  # A lesser step or spike is a slip of the mouse. The first that does no harm counts.
STEEPEST = 0.6  # The slope, from a line, of an edge that still faces it.


class Region(NamedTuple):
    outline: Polygon
    holes: tuple[Polygon, ...] = ()  # Clockwise.

    def holds(self, point: Point) -> bool:
        return contains(self.outline, point) and not any(contains(hole, point) for hole in self.holes)


class Stretch(NamedTuple):
    """Of a line: from where to where along it which polygon is the nearest, and how far away that is."""

    start: float
    end: float
    polygon: int
    gap: float


def outlines(polygons: Sequence[Polygon], is_in: Callable[[tuple[int, ...]], bool] = bool) -> list[Polygon]:
    """Around what `is_in`, told by the polygons that cover it: counter-clockwise, and clockwise around holes."""
    borders = overlay(polygons) if polygons else []
    # Straight runs are not joined, or a corner that touches one would go unseen.
    return loops((start, end) if is_in(left) else (end, start)
                 for start, end, left, right in borders if is_in(left) != is_in(right))


def regions(rings: Sequence[Polygon]) -> list[Region]:
    """The largest first."""
    rings = [part for ring in rings for part in _unpinched(ring) if abs(signed_area(part)) > 1e-4]
    outer = sorted((ring for ring in rings if signed_area(ring) > 0), key=signed_area)
    owners = {hole: next((ring for ring in outer if contains(ring, inside(hole))), None)
              for hole in rings if signed_area(hole) < 0}
    return [Region(ring, tuple(hole for hole in owners if owners[hole] is ring)) for ring in reversed(outer)]


def minus(polygon: Polygon, others: Sequence[Polygon]) -> list[Region]:
    box = grown(bounds(polygon), 0.01)
    near = [other for other in others if overlap(box, bounds(other))]
    return regions(outlines([polygon, *near], lambda cover: cover == (0,)))


def opened(region: Region) -> Iterator[Polygon]:
    """In parts that have no holes, cut in line with the longest side of each hole."""
    if not region.holes:
        yield region.outline
        return
    side = max(edges(region.holes[0]), key=lambda edge: math.dist(*edge))
    left, front, right, back = bounds(region.outline)
    (x, y), far = side[0], 2 * math.hypot(right - left, back - front)
    half = rotated(corners((x - far, y, x + far, y + far)), direction(side), (x, y))
    for cover in ((0,), (0, 1)):
        layers = [region.outline, half, *(hole[::-1] for hole in region.holes)]
        for part in regions(outlines(layers, cover.__eq__)):
            yield from opened(part) if len(part.holes) < len(region.holes) else [part.outline]


def smoothed(polygon: Polygon) -> Polygon:
    """Empty where nothing but a sliver is left."""
    for roughness in ROUGHNESS:
        points = [(round(x, 4) + 0.0, round(y, 4) + 0.0) for x, y in polygon]
        while len(points) > 2:
            bends = zip(points[-1:] + points[:-1], points, points[1:] + points[:1], strict=True)
            slight = [(twice, place) for place, (a, b, c) in enumerate(bends)
                      if (twice := abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])))
                      <= roughness * max(math.dist(a, b), math.dist(b, c), math.dist(a, c))]
            if not slight:
                break
            del points[min(slight)[1]]
        if len(points) < 3 or not crosses_itself(tuple(points)):
            break
    return tuple(points) if len(points) > 2 else ()


def breadth(polygon: Polygon) -> float:
    """That of a rectangle with the same area and perimeter."""
    half, area = math.fsum(math.dist(*edge) for edge in edges(polygon)) / 2, abs(signed_area(polygon))
    return (half - math.sqrt(max(0.0, half * half - 4 * area))) / 2


def inside(ring: Polygon) -> Point:
    """A point just to the left of its longest edge."""
    side = max(edges(ring), key=lambda edge: math.dist(*edge))
    x, y = midpoint(side)
    return rotated(((x, y + 1e-4),), direction(side), (x, y))[0]


def surrounds(ring: Polygon, others: Sequence[Polygon]) -> bool:
    """Any of them."""
    return any(contains(ring, inside(other)) for other in others)


def at(line: Segment, along: float, right: float = 0.0) -> Point:
    x, y = line[0]
    ((x, y),) = rotated(((x + along, y - right),), direction(line), (x, y))
    return round(x, 4) + 0.0, round(y, 4) + 0.0


def facing(line: Segment, polygons: Sequence[Polygon], reach: float, behind: float = 0.03) -> list[Stretch]:
    """What one meets first on going to the right from the line. The earlier polygon wins a near tie."""
    length, (x, y), box = math.dist(*line), line[0], grown(bounds(line), reach + behind)
    faces = [(index, a[0] - x, b[0] - x, y - a[1], y - b[1]) for index, polygon in enumerate(polygons)
             if overlap(box, bounds(polygon)) for b, a in edges(rotated(polygon, -direction(line), (x, y)))
             if abs(b[1] - a[1]) < STEEPEST * (b[0] - a[0]) and a[0] - x < length and b[0] > x]
    stops = sorted({0.0, length, *(stop for face in faces for stop in face[1:3] if 0 < stop < length)})
    found: list[Stretch] = []
    for start, end in pairwise(stops):
        middle = (start + end) / 2
        met = [(index, gap) for index, a, b, near, far in faces if a < middle < b
               and -behind <= (gap := near + (far - near) * (middle - a) / (b - a)) <= reach]
        if met:
            nearest = min(gap for _, gap in met)
            index, gap = min(entry for entry in met if entry[1] < nearest + ROUGHNESS[0])
            if found and found[-1][1:3] == (start, index):
                last = found.pop()
                start, gap = last.start, last.gap if last.end - last.start > end - start else gap
            found.append(Stretch(start, end, index, gap))
    return found


def _unpinched(ring: Polygon) -> Iterator[Polygon]:
    """A ring that passes a point twice is two."""
    path: dict[Point, None] = {}
    for point in ring:
        if point in path:
            lobe = []
            while next(reversed(path)) != point:
                lobe.append(path.popitem()[0])
            yield point, *lobe[::-1]
        path[point] = None
    yield tuple(path)
