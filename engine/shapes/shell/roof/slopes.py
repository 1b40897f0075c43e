"""The surface of a pitched roof: which slope is uppermost where, and the ridges, hips and valleys between them."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ....geometry import Rect, corners, edges, signed_area
from ....model import Point, Polygon, Segment
from ....rects import grown, overlap, within
from ..overlay import Border, overlay, relabel
from .wings import Wing

SLIVER = 1e-7


class Slope(NamedTuple):
    """A plane, by how far it has run from its eave. All of a roof's slopes have one pitch, so that orders them."""

    x: float
    y: float
    offset: float

    def run(self, point: Point) -> float:
        return self.x * point[0] + self.y * point[1] + self.offset

    def over(self, other: "Slope") -> "Slope":
        """Above zero where this one is higher."""
        return Slope(self.x - other.x, self.y - other.y, self.offset - other.offset)


NO_ROOF = Slope(0.0, 0.0, 0.0)


class Surface:
    def __init__(self, wings: Sequence[Wing], overhang: float) -> None:
        self._rects = [_with_eaves(wing.walls, overhang) for wing in wings]
        self._slopes = [[slope for side, slope in enumerate(_inward(rect)) if side not in wing.gables]
                        for wing, rect in zip(wings, self._rects, strict=True)]
        slopes, pieces = zip(*self._uppermost(), strict=True)
        self.borders: list[Border[Slope]] = relabel(overlay(pieces),
                                                    lambda cover: slopes[cover[0]] if cover else NO_ROOF)
        self.longest_run = max(slope.run(point) for slope, piece in zip(slopes, pieces, strict=True) for point in piece)

    def run(self, point: Point) -> float:
        return max((min(slope.run(point) for slope in slopes)
                    for rect, slopes in zip(self._rects, self._slopes, strict=True)
                    if within((*point, *point), rect)), default=0.0)

    def creases(self) -> Iterator[tuple[Segment, bool]]:
        """Each with whether it sheds water, as a ridge or a hip does, or gathers it."""
        for start, end, left, right in self.borders:
            if NO_ROOF not in (left, right):
                fall = left.over(right)
                yield (start, end), fall.x * (start[1] - end[1]) + fall.y * (end[0] - start[0]) < 0

    def along(self, start: Point, end: Point) -> list[Point]:
        """The ends of a line, and between them the points at which the roof over it bends."""
        line = Slope(start[1] - end[1], end[0] - start[0], start[0] * end[1] - start[1] * end[0])
        shares = {0.0, 1.0}
        for border in self.borders:
            if NO_ROOF not in (border.left, border.right) and line.run(border.start) * line.run(border.end) < SLIVER:
                before, after = (border.left.over(border.right).run(point) for point in (start, end))
                if before * after < -SLIVER:
                    shares.add(round(before / (before - after), 7))
        return [(start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share)
                for share in sorted(shares)]

    def _uppermost(self) -> Iterator[tuple[Slope, Polygon]]:
        wings = list(zip(self._rects, map(_inward, self._rects), self._slopes, strict=True))
        for rect, _, slopes in wings:
            for slope in slopes:
                pieces = [_clipped(corners(rect), [other.over(slope) for other in slopes if other != slope])]
                for other_rect, sides, others in wings:
                    # A wing that shares the slope is nowhere above it.
                    if pieces and slope not in others and overlap(rect, other_rect):
                        higher = [*sides, *(other.over(slope) for other in others)]
                        pieces = [rest for piece in pieces for rest in _outside(piece, higher)]
                yield from ((slope, piece) for piece in pieces if piece)


def _with_eaves(walls: Rect, overhang: float) -> Rect:
    left, front, right, back = (round(value, 4) for value in grown(walls, overhang))
    return left, front, right, back


def _inward(rect: Rect) -> list[Slope]:
    return [Slope(1, 0, -rect[0]), Slope(0, 1, -rect[1]), Slope(-1, 0, rect[2]), Slope(0, -1, rect[3])]


def _clipped(polygon: Polygon, limits: Sequence[Slope]) -> Polygon:
    """The part of a convex polygon where no limit is below zero."""
    for limit in limits:
        kept = []
        for start, end in edges(polygon):
            before, after = limit.run(start), limit.run(end)
            if before > -SLIVER:
                kept.append(start)
            if min(before, after) < -SLIVER and max(before, after) > SLIVER:
                share = before / (before - after)
                kept.append((round(start[0] + (end[0] - start[0]) * share, 6),
                             round(start[1] + (end[1] - start[1]) * share, 6)))
        polygon = tuple(kept)
    return polygon if signed_area(polygon) > SLIVER else ()


def _outside(polygon: Polygon, limits: Sequence[Slope]) -> list[Polygon]:
    """What `_clipped` leaves out, in convex pieces."""
    beyond = any(all(a * x + b * y + offset < SLIVER for x, y in polygon) for a, b, offset in limits)
    if beyond or not _clipped(polygon, limits):
        return [polygon]
    pieces = (_clipped(polygon, [*limits[:index], NO_ROOF.over(limit)]) for index, limit in enumerate(limits))
    return [piece for piece in pieces if piece]
