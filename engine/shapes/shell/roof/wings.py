"""Divides a right-angled footprint into wings, each with a simple roof. The whole roof is the highest of them."""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from ....geometry import Rect, contains, edges
from ....model import Polygon
from ....rects import area, centre, grown, overlap, strip

STUBBIEST = 1.4  # A gabled wing's span over its length.
SQUARE = 1e-4  # An edge that strays less from an axis lies along it.


class Wing(NamedTuple):
    walls: Rect
    gables: tuple[int, ...] = ()  # The sides at which the wall rises to the ridge. The roof slopes down to the others.


def is_right_angled(footprint: Sequence[Polygon]) -> bool:
    return all(min(abs(a[0] - b[0]), abs(a[1] - b[1])) < SQUARE for loop in footprint for a, b in edges(loop))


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
