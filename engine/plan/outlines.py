"""Polygons with right angles only."""

from collections.abc import Sequence

from ..geometry import Rect, corners, edges
from ..model import Point, Polygon


def union(rects: Sequence[Rect]) -> Polygon:
    """The outline of rectangles that touch and enclose no hole."""
    xs = sorted({x for rect in rects for x in (rect[0], rect[2])})
    ys = sorted({y for rect in rects for y in (rect[1], rect[3])})
    sides = {edge for left, front, right, back in rects
             for i in range(xs.index(left), xs.index(right)) for j in range(ys.index(front), ys.index(back))
             for edge in edges(corners((xs[i], ys[j], xs[i + 1], ys[j + 1])))}
    onward = {start: end for start, end in sorted(sides) if (end, start) not in sides}
    ring = [min(onward)]
    while len(ring) < len(onward) and onward[ring[-1]] != ring[0]:
        ring.append(onward[ring[-1]])
    return tuple(point for before, point, after in _bends(tuple(ring))
                 if before[0] != after[0] and before[1] != after[1])


def inset(polygon: Polygon, distance: float) -> Polygon:
    """For a counter-clockwise polygon with right angles only."""
    def sign(value: float) -> int:
        return (value > 0) - (value < 0)

    return tuple(
        (round(x - distance * sign(after[1] - before[1]), 3), round(y + distance * sign(after[0] - before[0]), 3))
        for before, (x, y), after in _bends(polygon)
    )


def _bends(polygon: Polygon) -> list[tuple[Point, Point, Point]]:
    return list(zip(polygon[-1:] + polygon[:-1], polygon, polygon[1:] + polygon[:1], strict=True))
