"""Treads that fill a stair's polygon from its bottom edge to its top edge, winding where it bends."""

import math
from itertools import accumulate, pairwise

from ...geometry import edges, nearest_on_segment, signed_area
from ...model import Point, Polygon, Stair
from ..kit import Kit, how_many

RISER = 0.18
TREAD = 0.035  # Its thickness.


def flight(kit: Kit, stair: Stair, rise: float) -> None:
    right, left = _strings(stair)
    risers = max(2, how_many(rise, RISER))
    for step in range(risers):
        shares = step / risers, (step + 1) / risers
        outline = tuple(dict.fromkeys(_stretch(right, *shares) + _stretch(left, *shares)[::-1]))
        if len(outline) > 2 and abs(signed_area(outline)) > 1e-4:
            top = rise * (step + 1) / risers
            kit.extrude("trim", outline, 2, (max(0.0, top - 2.2 * rise / risers), top - min(TREAD, top / 2)))
            kit.extrude("threshold", outline, 2, (top - min(TREAD, top / 2), top))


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
