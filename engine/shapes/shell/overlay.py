"""Lays polygons over each other, and finds the borders and areas of the regions that they make."""

import math
from bisect import bisect
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from itertools import pairwise
from typing import Generic, NamedTuple, TypeVar

import numpy as np

from ...geometry import bounds, edges, signed_area
from ...model import Point, Polygon
from ..mesh import Floats

TOLERANCE = 2e-5  # A corner that is closer to a line lies on it.
PROBE = 1e-9  # How far beside an edge its sides are sampled.

Label = TypeVar("Label", bound=Hashable)
Other = TypeVar("Other", bound=Hashable)


class Border(NamedTuple, Generic[Label]):
    start: Point  # The lesser end, so that `left` is the side toward +Y.
    end: Point
    left: Label
    right: Label


def overlay(polygons: Sequence[Polygon]) -> list[Border[tuple[int, ...]]]:
    """Every edge, cut where others meet it, with the indices of the polygons that cover each side."""
    outlines = [[edge for edge in edges(polygon) if edge[0] != edge[1]] for polygon in polygons]
    chains = iter(_cut(np.array([edge for outline in outlines for edge in outline], dtype=float)))
    # Sides are probed against the outlines as cut, or lines that nearly coincide would see past each other.
    polygons = [tuple(point for _ in outline for point in next(chains)) for outline in outlines]
    pieces = sorted({(min(edge), max(edge)) for polygon in polygons for edge in edges(polygon) if edge[0] != edge[1]})
    ends = np.array([(*start, *end) for start, end in pieces]).reshape(-1, 2, 2)
    along = ends[:, 1] - ends[:, 0]
    aside = along[:, ::-1] * (-1, 1) / np.hypot(*along.T)[:, None] * PROBE
    probes = np.concatenate([ends.mean(axis=1) + aside, ends.mean(axis=1) - aside])
    covers: list[tuple[int, ...]] = [()] * len(probes)
    xs, ys = probes.T.copy()
    for index, polygon in enumerate(polygons):
        for probe in _inside(polygon, xs, ys):
            covers[probe] += (index,)
    return [Border(*piece, covers[index], covers[index + len(pieces)]) for index, piece in enumerate(pieces)]


def relabel(borders: Sequence[Border[Label]], label: Callable[[Label], Other]) -> list[Border[Other]]:
    """The borders that still part two regions under new labels, with each straight run as one."""
    labels = {old: label(old) for old in {side for border in borders for side in (border.left, border.right)}}
    runs: list[Border[Other]] = []
    ending: dict[tuple[Point, Other, Other], list[int]] = defaultdict(list)
    for start, end, old_left, old_right in sorted(borders, key=lambda border: border.start):
        left, right = labels[old_left], labels[old_right]
        if left == right:
            continue
        index = next((i for i in ending[start, left, right] if _in_line(runs[i].start, start, end)), len(runs))
        if index == len(runs):
            runs.append(Border(start, end, left, right))
        else:
            ending[start, left, right].remove(index)
            runs[index] = Border(runs[index].start, end, left, right)
        ending[end, left, right].append(index)
    return runs


def areas(borders: Sequence[Border[Label]], label: Callable[[Label], Other | None]) -> Iterator[tuple[Other, Polygon]]:
    """The regions that have a label, as counter-clockwise trapezoids."""
    runs = [run for run in relabel(borders, label) if run.start[0] < run.end[0]]
    begun: dict[tuple[int, int], float] = {}
    stops = sorted({point[0] for run in runs for point in (run.start, run.end)})
    for x, following in pairwise([*stops, math.inf]):
        crossed = sorted((_height(run, (x + following) / 2), index) for index, run in enumerate(runs)
                         if run.start[0] <= x < run.end[0])
        going = {(low, high): begun.get((low, high), x) for (_, low), (_, high) in pairwise(crossed)}
        for (low, high), since in begun.items():
            if (low, high) not in going and (found := runs[low].left) is not None:
                ends = (since, low), (x, low), (x, high), (since, high)
                shape = tuple((at, _height(runs[index], at)) for at, index in ends)
                if signed_area(shape) > TOLERANCE * math.dist(shape[0], shape[2]):
                    yield found, shape
        begun = going


def grown(polygon: Polygon, distance: float) -> Polygon:
    """The outline moved outward, with mitred corners. It may cross itself, which `overlay` resolves."""
    sides = [(a, b) for a, b in edges(polygon) if math.dist(a, b) > TOLERANCE]
    normals = [((b[1] - a[1]) / math.dist(a, b), (a[0] - b[0]) / math.dist(a, b)) for a, b in sides]
    outline: list[Point] = []
    for ((x, y), _), (ax, ay), (bx, by) in zip(sides, normals[-1:] + normals[:-1], normals, strict=True):
        cos = ax * bx + ay * by
        if ax * by - ay * bx < -1e-9:  # An inside corner: going by the corner itself keeps the winding positive.
            steps = [(ax, ay), (0.0, 0.0), (bx, by)]
        elif cos > -0.6:
            steps = [((ax + bx) / (1 + cos), (ay + by) / (1 + cos))]
        else:  # A mitre would be a spike.
            steps = [(ax - ay, ay + ax), (bx + by, by - bx)]
        outline += [(x + dx * distance, y + dy * distance) for dx, dy in steps]
    return tuple(outline)


def _cut(segments: Floats) -> list[list[Point]]:
    """For each segment: its start, and then the points where others cross or touch it."""
    starts, ends = segments[:, 0], segments[:, 1]
    low, high = segments.min(axis=1) - TOLERANCE, segments.max(axis=1)
    reaches = (low[:, None, 0] <= high[:, 0]) & (low[:, None, 1] <= high[:, 1])
    own, other = np.nonzero(reaches & reaches.T)
    lengths = np.hypot(*(ends - starts).T)
    directions = (ends - starts) / lengths[:, None]

    def aside(line: Floats, points: Floats, origins: Floats) -> Floats:
        return np.asarray(line[:, 0] * (points - origins)[:, 1] - line[:, 1] * (points - origins)[:, 0])

    a, b = (aside(directions[own], points[other], starts[own]) for points in (starts, ends))
    c, d = (aside(directions[other], points[own], starts[other]) for points in (starts, ends))
    crosses = (a * b < 0) & (c * d < 0) & (np.abs([a, b, c, d]).min(axis=0) > TOLERANCE)
    # Every corner starts some edge, so the starts are all the points that can touch a line.
    share = np.where(crosses, a / np.where(crosses, a - b, 1.0), 0.0)
    points = starts[other] + (ends - starts)[other] * share[:, None]
    along = ((points - starts[own]) * directions[own]).sum(axis=1)
    cuts = (crosses | (np.abs(a) <= TOLERANCE)) & (along > PROBE) & (along < lengths[own] - PROBE)

    stops = [[(0.0, tuple(start))] for start in starts.round(6).tolist()]
    for index, distance, point in zip(own[cuts].tolist(), along[cuts].tolist(), points[cuts].round(6).tolist(),
                                      strict=True):
        stops[index].append((distance, tuple(point)))
    same = _merged({point for line in stops for _, point in line})
    return [[same.get(point, point) for _, point in sorted(line)] for line in stops]


def _merged(points: set[Point]) -> dict[Point, Point]:
    """For those that only rounding parts from another, that one. Else edges that coincide would be cut differently."""
    ordered, same = sorted(points), dict[Point, Point]()
    for index, (x, y) in enumerate(ordered):
        for other in ordered[index + 1:bisect(ordered, (x + TOLERANCE / 4, math.inf))]:
            if abs(other[1] - y) < TOLERANCE / 4:
                same[other] = same.get((x, y), (x, y))
    return same


def _inside(polygon: Polygon, xs: Floats, ys: Floats) -> list[int]:
    """The indices of the points that the outline winds around counter-clockwise."""
    left, front, right, back = bounds(polygon)
    near = ((xs >= left) & (xs <= right) & (ys >= front) & (ys <= back)).nonzero()[0]
    # A level edge crosses no level ray.
    ends = np.array([(*a, *b) for a, b in edges(polygon) if a[1] != b[1]]).reshape(-1, 4).T[:, :, None]
    (ax, bx), (ay, by) = ends[::2] - xs[near], ends[1::2] - ys[near]
    turn, starts_above, ends_above = ax * by - ay * bx, ay > 0, by > 0
    rising, falling = (starts_above < ends_above) & (turn > 0), (starts_above > ends_above) & (turn < 0)
    return list(near[rising.sum(axis=0) > falling.sum(axis=0)].tolist())


def _in_line(a: Point, b: Point, c: Point) -> bool:
    return abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) < TOLERANCE / 4 * math.dist(a, c)


def _height(run: Border[Label], x: float) -> float:
    (ax, ay), (bx, by) = run.start, run.end
    return ay + (by - ay) * (x - ax) / (bx - ax)
