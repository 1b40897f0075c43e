"""Divides a right-angled footprint into wings, each with a simple roof. The whole roof is the highest of them."""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from ....geometry import Rect, bounds, contains, corners, edges, signed_area
from ....model import Polygon
from ....rects import area, centre, grown, overlap, strip
from ..outlines import united

STUBBIEST = 1.4  # A gabled wing's span over its length.
SQUARE = 1e-4  # An edge that strays less from an axis lies along it.
JOG = 0.04  # Walls that are out of line by less have one roof,
CHAMFER = 2.0  # and it runs on over a corner that is cut off by less.
MOST_CHAMFERS = 6  # More are a round wall.


class Wing(NamedTuple):
    walls: Rect
    gables: tuple[int, ...] = ()  # The sides at which the wall rises to the ridge. The roof slopes down to the others.


def squared(footprint: Sequence[Polygon]) -> Sequence[Polygon]:
    """With right angles only. Empty where a long wall is slanted."""
    xs, ys = (_in_line([(a[axis], b[axis]) for loop in footprint for a, b in edges(loop)]) for axis in (0, 1))
    loops = [tuple((xs[x], ys[y]) for x, y in loop) for loop in footprint]
    slanted = [box for loop in loops for box in map(bounds, edges(loop))
               if min(_length(box, 0), _length(box, 1)) >= SQUARE]
    if any(max(_length(box, 0), _length(box, 1)) > CHAMFER for box in slanted) or len(slanted) > MOST_CHAMFERS:
        return ()
    if not slanted and loops == list(footprint):
        return footprint
    return [joined for loop in loops for joined in _squared_loop(loop, slanted)]


def _squared_loop(loop: Polygon, slanted: Sequence[Rect]) -> list[Polygon]:
    if signed_area(loop) < 0:  # A courtyard, which the roof may overhang.
        return [] if any(bounds(edge) in slanted for edge in edges(loop)) else [loop]
    return united([loop, *(corners(box) for box in map(bounds, edges(loop)) if box in slanted)])


def _in_line(spans: Sequence[tuple[float, float]]) -> dict[float, float]:
    """Where each end of the edges goes along one axis. Only those near a jog move."""
    jogs = [a for a, b in spans if SQUARE <= abs(a - b) < JOG]
    moved = {start: start for start, _ in spans}
    left = sorted(value for value in moved if any(abs(value - jog) < JOG for jog in jogs))
    while left:
        near = [value for value in left if value < left[0] + JOG]
        moved |= dict.fromkeys(near, (near[0] + near[-1]) / 2)
        left = left[len(near):]
    return moved


def find_wings(footprint: Sequence[Polygon], gabled: bool, overhang: float) -> list[Wing]:
    """Every rectangle that cannot grow within the footprint, the widest first, so that the others run into it."""
    rects = sorted(_largest_rectangles(footprint),
                   key=lambda rect: (-round(min(_length(rect, 0), _length(rect, 1)), 3), -area(rect), rect))
    return [Wing(rect, _gables(rect, rects[:index], rects, overhang) if gabled else ())
            for index, rect in enumerate(rects)]


def _gables(rect: Rect, earlier: Sequence[Rect], rects: Sequence[Rect], overhang: float) -> tuple[int, ...]:
    """Only an end that stands clear of all other roofs has one, so the roof has no step in it that could leak."""
    def is_clear(side: int) -> bool:
        verge = strip(grown(rect, 2 * overhang), side, -2 * overhang)
        return not (any(overlap(verge, other) for other in rects)
                    or any(overlap(strip(rect, side, -0.01), other) for other in earlier))

    ridges = sorted((0, 1), key=lambda axis: -_length(rect, axis))
    options = [tuple(filter(is_clear, (axis, axis + 2))) for axis in ridges
               if earlier or _length(rect, 1 - axis) <= STUBBIEST * _length(rect, axis)]
    return max(options, key=len)


def _largest_rectangles(footprint: Sequence[Polygon]) -> Iterator[Rect]:
    xs, ys = (sorted({round(point[axis], 3) for loop in footprint for point in loop}) for axis in (0, 1))
    columns = [{row for row, (front, back) in enumerate(pairwise(ys))
                if sum(contains(loop, centre((left, front, right, back))) for loop in footprint) % 2}
               for left, right in pairwise(xs)]
    for first, rows in enumerate(columns):
        for last in range(first, len(columns)):
            rows = rows & columns[last]
            beside = [columns[index] for index in (first - 1, last + 1) if 0 <= index < len(columns)]
            for _, numbered in groupby(enumerate(sorted(rows)), key=lambda pair: pair[1] - pair[0]):
                run = {row for _, row in numbered}
                if not any(run <= column for column in beside):
                    yield xs[first], ys[min(run)], xs[last + 1], ys[max(run) + 1]


def _length(rect: Rect, axis: int) -> float:
    return rect[axis + 2] - rect[axis]
