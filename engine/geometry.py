"""Plane geometry on the model's points and polygons."""

import math
from collections.abc import Iterable, Iterator

from .model import Item, Point, Polygon, Segment

Rect = tuple[float, float, float, float]  # Left, front, right, back.

SIDES = ("left", "front", "right", "back")  # In a Rect's order: `side % 2` is its axis and `side ^ 2` its opposite.
LEFT, FRONT, RIGHT, BACK = range(4)


def edges(polygon: Polygon) -> Iterator[Segment]:
    return zip(polygon, polygon[1:] + polygon[:1], strict=True)


def signed_area(polygon: Polygon) -> float:
    """Positive where the polygon runs counter-clockwise."""
    return math.fsum(ax * by - bx * ay for (ax, ay), (bx, by) in edges(polygon)) / 2


def bounds(points: Iterable[Point]) -> Rect:
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def corners(rect: Rect) -> Polygon:
    left, front, right, back = rect
    return (left, front), (right, front), (right, back), (left, back)


def contains(polygon: Polygon, point: Point) -> bool:
    x, y = point
    crossings = sum((ay > y) != (by > y) and x < ax + (y - ay) * (bx - ax) / (by - ay)
                    for (ax, ay), (bx, by) in edges(polygon))
    return crossings % 2 == 1


def nearest_on_segment(point: Point, segment: Segment) -> Point:
    (ax, ay), (bx, by) = segment
    dx, dy = bx - ax, by - ay
    share = ((point[0] - ax) * dx + (point[1] - ay) * dy) / (dx * dx + dy * dy or 1.0)
    share = min(1.0, max(0.0, share))
    return ax + share * dx, ay + share * dy


def midpoint(segment: Segment) -> Point:
    (ax, ay), (bx, by) = segment
    return (ax + bx) / 2, (ay + by) / 2


def item_to_plan(item: Item, point: Point) -> Point:
    """Where a point in the item's own frame lies in the plan."""
    cos, sin = math.cos(math.radians(item.angle)), math.sin(math.radians(item.angle))
    x, y = point
    return item.position[0] + x * cos - y * sin, item.position[1] + x * sin + y * cos


def footprint(item: Item) -> Polygon:
    x, y = item.size[0] / 2, item.size[1] / 2
    return tuple(item_to_plan(item, corner) for corner in corners((-x, -y, x, y)))
