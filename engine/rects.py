"""Rectangles that lie along the axes."""

import math
from collections.abc import Sequence
from itertools import pairwise

from .geometry import Rect, bounds, contains
from .model import Point, Polygon

TOUCH = 1e-6  # Rectangles that overlap by no more than this only touch.


def shift(rect: Rect, x: float, y: float) -> Rect:
    return rect[0] + x, rect[1] + y, rect[2] + x, rect[3] + y


def turn(rect: Rect, quarters: int) -> Rect:
    left, front, right, back = rect
    quarters %= 4
    if quarters == 1:
        return -back, left, -front, right
    if quarters == 2:
        return -right, -back, -left, -front
    return (front, -right, back, -left) if quarters else rect


def shift_and_turn(rect: Rect, x: float, y: float, quarters: int) -> Rect:
    shifted = rect[0] + x, rect[1] + y, rect[2] + x, rect[3] + y
    return turn(shifted, quarters) if quarters else shifted


def mirror(rect: Rect) -> Rect:
    return -rect[2], rect[1], -rect[0], rect[3]


def grown(rect: Rect, by: float) -> Rect:
    return rect[0] - by, rect[1] - by, rect[2] + by, rect[3] + by


def strip(rect: Rect, side: int, depth: float) -> Rect:
    """The floor just outside one side of a rectangle; inside it where `depth` is below zero."""
    left, front, right, back = rect
    edge = rect[side]
    far = edge + depth if side >= 2 else edge - depth
    low, high = (edge, far) if edge < far else (far, edge)
    return (left, low, right, high) if side % 2 else (low, front, high, back)


def overlap(a: Rect, b: Rect) -> bool:
    return a[0] < b[2] - TOUCH and b[0] < a[2] - TOUCH and a[1] < b[3] - TOUCH and b[1] < a[3] - TOUCH


def within(inner: Rect, outer: Rect) -> bool:
    return (inner[0] > outer[0] - TOUCH and inner[1] > outer[1] - TOUCH
            and inner[2] < outer[2] + TOUCH and inner[3] < outer[3] + TOUCH)


def common(a: Rect, b: Rect) -> Rect:
    return max(a[0], b[0]), max(a[1], b[1]), min(a[2], b[2]), min(a[3], b[3])


def around(rects: list[Rect]) -> Rect:
    lefts, fronts, rights, backs = zip(*rects, strict=True)
    return min(lefts), min(fronts), max(rights), max(backs)


def sides(rect: Rect) -> tuple[float, float]:
    return rect[2] - rect[0], rect[3] - rect[1]


def area(rect: Rect) -> float:
    return (rect[2] - rect[0]) * (rect[3] - rect[1])


def common_area(a: Rect, b: Rect) -> float:
    return area(common(a, b)) if overlap(a, b) else 0.0


def centre(rect: Rect) -> Point:
    return (rect[0] + rect[2]) / 2, (rect[1] + rect[3]) / 2


def gap(a: Rect, b: Rect) -> float:
    """The walk between two rectangles, along the axes."""
    across = a[0] - b[2] if a[0] > b[2] else b[0] - a[2] if b[0] > a[2] else 0.0
    return across + (a[1] - b[3] if a[1] > b[3] else b[1] - a[3] if b[1] > a[3] else 0.0)


def separation(a: Rect, b: Rect) -> float:
    """The straight line between two rectangles."""
    return math.hypot(max(0.0, a[0] - b[2], b[0] - a[2]), max(0.0, a[1] - b[3], b[1] - a[3]))


def span(rect: Rect, axis: int, start: float, end: float) -> Rect:
    """The rectangle with other ends on one axis."""
    return (rect[0], start, rect[2], end) if axis else (start, rect[1], end, rect[3])


def shared_wall(rect: Rect, side: int, other: Rect) -> float:
    along = 1 - side % 2
    if rect[side] != other[side ^ 2]:
        return 0.0
    return max(0.0, min(rect[along + 2], other[along + 2]) - max(rect[along], other[along]))


def rectangles(polygon: Polygon) -> list[Rect]:
    """A polygon whose edges lie along the axes, cut into rectangles: the largest first."""
    if len(polygon) == 4:
        return [bounds(polygon)]
    xs, ys = (sorted(set(values)) for values in zip(*polygon, strict=True))
    cells = [(left, front, right, back) for left, right in pairwise(xs) for front, back in pairwise(ys)]
    return uncovered(bounds(polygon), [cell for cell in cells if not contains(polygon, centre(cell))])


def uncovered(rect: Rect, covers: Sequence[Rect]) -> list[Rect]:
    """What the covers leave of a rectangle, cut into rectangles: the largest first."""
    free = [rect]
    for cover in covers:
        free = without(free, cover)
    found = []
    while free:
        found.append(max(free, key=area))
        free = without(free, found[-1])
    return found


def without(free: list[Rect], taken: Rect, least: float = TOUCH) -> list[Rect]:
    """Free space as its largest empty boxes, which may overlap each other, after `taken` is filled."""
    x0, y0, x1, y1 = taken
    kept, cut = [], []
    for box in free:
        left, front, right, back = box
        if overlap(box, taken):
            parts = (left, front, x0, back), (x1, front, right, back), (left, front, right, y0), (left, y1, right, back)
            cut += [part for part in parts if part[2] - part[0] > least and part[3] - part[1] > least]
        else:
            kept.append(box)
    cut = list(dict.fromkeys(cut))
    return kept + [a for a in cut if not any(a is not b and within(a, b) for b in kept + cut)]
