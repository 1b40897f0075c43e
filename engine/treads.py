"""Divides a stair's polygon into treads: straight flights and a landing where it has room for them, else winders."""

import math
from itertools import accumulate, pairwise
from typing import NamedTuple

from .geometry import contains, edges, midpoint, nearest_on_segment, signed_area
from .model import House, Point, Polygon, Segment, Stair

RISER = 0.18
MOST_RISERS = 60
WINDERS = 3
SLACK = 0.02  # Points that are closer are the same.


class Tread(NamedTuple):
    """Its sides, as seen by one who climbs, each from the nosing to the next riser."""

    right: tuple[Point, ...]
    left: tuple[Point, ...]
    is_landing: bool = False

    @property
    def outline(self) -> Polygon:
        return tuple(dict.fromkeys(self.right + self.left[::-1]))


def rise_of(house: House, stair: Stair) -> float:
    lower, upper = (house.storeys[house.room(room).storey] for room in (stair.lower, stair.upper))
    return upper.elevation - lower.elevation


def find_treads(stair: Stair, rise: float) -> list[Tread]:
    """From the lowest. There is one riser more, which leads to the upper floor."""
    if abs(signed_area(stair.polygon)) < SLACK:
        return []
    count = max(2, min(round(rise / RISER), MOST_RISERS)) - 1
    treads = _flights(stair, count)
    if sum(signed_area(tread.outline) for tread in treads) > 0.7 * abs(signed_area(stair.polygon)):
        return treads
    right, left = _strings(stair)
    return [Tread(tuple(_stretch(right, *shares)), tuple(_stretch(left, *shares)))
            for shares in pairwise(step / count for step in range(count + 1))]


def _flights(stair: Stair, count: int) -> list[Tread]:
    """None unless the stair is straight, or turns once through a right angle or back on itself."""
    if min(math.dist(*stair.bottom), math.dist(*stair.top)) < SLACK:
        return []
    (bottom, up, run), (top, down, back_run) = _way_in(stair.polygon, stair.bottom), _way_in(stair.polygon, stair.top)
    top = top[::-1]
    far, back_far = _moved(bottom, up, run), _moved(top, down, back_run)
    if max(map(math.dist, far, top)) < SLACK:
        return _flight(bottom, top, count)
    lengths = run - math.dist(*top), back_run - math.dist(*bottom)
    arrival, departure = _moved(bottom, up, lengths[0]), _moved(top, down, lengths[1])
    if count < 3 or max(lengths) < 0.1 or min(lengths) < -SLACK:
        return []
    inner = min((0, 1), key=lambda side: math.dist(arrival[side], departure[side]))
    outer = 1 - inner
    quarter = math.dist(far[outer], back_far[outer]) < SLACK
    half = math.dist(up, down) < SLACK and abs(sum((a - b) * way for a, b, way in zip(
        far[outer], back_far[outer], up, strict=True))) < SLACK
    if min(lengths) < 0.1:  # It turns at one end.
        if not quarter or count <= WINDERS:
            return []
        if lengths[0] < 0.1:
            return [*_winders(bottom, far[outer], departure, inner), *_flight(departure, top, count - WINDERS)]
        return [*_flight(bottom, arrival, count - WINDERS), *_winders(arrival, far[outer], top, inner)]
    if not (quarter or half):
        return []
    sides = {inner: (arrival[inner], departure[inner]),
             outer: (arrival[outer], far[outer], *([back_far[outer]] if half else []), departure[outer])}
    first = max(1, min(count - 2, round((count - 1) * lengths[0] / sum(lengths))))
    return [*_flight(bottom, arrival, first), Tread(sides[0], sides[1], is_landing=True),
            *_flight(departure, top, count - 1 - first)]


def _flight(start: Segment, end: Segment, count: int) -> list[Tread]:
    right, left = ([(round(a[0] + (b[0] - a[0]) * step / count, 4), round(a[1] + (b[1] - a[1]) * step / count, 4))
                    for step in range(count + 1)] for a, b in zip(start, end, strict=True))
    return list(map(Tread, pairwise(right), pairwise(left)))


def _winders(start: Segment, corner: Point, end: Segment, inner: int) -> list[Tread]:
    """Through a right angle."""
    newel, path = [start[inner], end[inner]], [start[1 - inner], corner, end[1 - inner]]
    sides = [(tuple(_stretch(newel, *shares)), tuple(_stretch(path, *shares)))
             for shares in pairwise(step / WINDERS for step in range(WINDERS + 1))]
    return [Tread(pair[inner], pair[1 - inner]) for pair in sides]


def _way_in(polygon: Polygon, edge: Segment) -> tuple[Segment, Point, float]:
    """An end of the stair with its right corner first, the way in from there, and how far it is to the other side."""
    (x, y), width = midpoint(edge), math.dist(*edge)
    dx, dy = (edge[1][0] - edge[0][0]) / width, (edge[1][1] - edge[0][1]) / width
    if not contains(polygon, (x + 0.05 * dy, y - 0.05 * dx)):
        edge, dx, dy = edge[::-1], -dx, -dy
    distances = []
    for side in edges(polygon):
        (a, a_ahead), (b, b_ahead) = (((px - x) * dx + (py - y) * dy, (px - x) * dy - (py - y) * dx) for px, py in side)
        if (a > 0) != (b > 0):
            distances.append(a_ahead + (b_ahead - a_ahead) * a / (a - b))
    return edge, (dy, -dx), min((distance for distance in distances if distance > 0.05), default=0.0)


def _moved(edge: Segment, way: Point, distance: float) -> Segment:
    first, second = ((round(x + way[0] * distance, 4), round(y + way[1] * distance, 4)) for x, y in edge)
    return first, second


def _strings(stair: Stair) -> tuple[list[Point], list[Point]]:
    """The two sides of the polygon, each from the bottom edge to the top edge."""
    ring = [*stair.polygon, stair.polygon[0]]
    stations = _stations(ring)
    length = stations[-1]
    spans = []
    for edge in (stair.bottom, stair.top):
        a, b = sorted(_station(stair.polygon, stations, point) / length for point in edge)
        spans.append((a, b) if b - a <= 0.5 else (b, a + 1))
    (bottom_from, bottom_to), (top_from, top_to) = spans
    twice = ring + ring[1:]

    def between(start: float, end: float) -> list[Point]:
        return _stretch(twice, start % 1 / 2, (start % 1 + round(end - start, 9) % 1) / 2)

    return between(bottom_to, top_from), between(top_to, bottom_from)[::-1]


def _stations(path: list[Point]) -> list[float]:
    return list(accumulate((math.dist(a, b) for a, b in pairwise(path)), initial=0.0))


def _station(polygon: Polygon, stations: list[float], point: Point) -> float:
    """How far around the polygon its nearest place to `point` is."""
    places = [(nearest_on_segment(point, edge), edge[0], at)
              for edge, at in zip(edges(polygon), stations[:-1], strict=True)]
    return min((math.dist(point, place), at + math.dist(start, place)) for place, start, at in places)[1]


def _stretch(path: list[Point], start: float, end: float) -> list[Point]:
    """The part of a path between two shares of its length."""
    stations = _stations(path)

    def at(distance: float) -> Point:
        for (a, b), (before, after) in zip(pairwise(path), pairwise(stations), strict=True):
            if before < after and distance <= after:
                share = (distance - before) / (after - before)
                return round(a[0] + (b[0] - a[0]) * share, 4), round(a[1] + (b[1] - a[1]) * share, 4)
        return path[-1]

    low, high = start * stations[-1], end * stations[-1]
    passed = [point for point, station in zip(path, stations, strict=True) if low + 1e-3 < station < high - 1e-3]
    return [at(low), *passed, at(high)]
