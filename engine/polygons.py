"""Polygons at any angle."""

import math
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from .geometry import Rect, bounds, contains, corners, edges, nearest_on_segment
from .model import Point, Polygon, Segment
from .rects import TOUCH

# A box as its bounds and, unless it lies along the axes and so is its bounds, its corners.
Shape = tuple[Rect, Polygon]
ORIGIN = (0.0, 0.0)


def rotated(points: Polygon, degrees: float, about: Point = ORIGIN) -> Polygon:
    """Counter-clockwise."""
    if not degrees:
        return points
    cos, sin, (cx, cy) = math.cos(math.radians(degrees)), math.sin(math.radians(degrees)), about
    return tuple([(cx + (x - cx) * cos - (y - cy) * sin, cy + (x - cx) * sin + (y - cy) * cos) for x, y in points])


def slanted(rect: Rect, degrees: float, about: Point) -> Shape:
    if not degrees:
        return rect, ()
    outline = rotated(corners(rect), degrees, about)
    return bounds(outline), outline


def direction(segment: Segment) -> float:
    (ax, ay), (bx, by) = segment
    return math.degrees(math.atan2(by - ay, bx - ax))


def in_quarters(degrees: float) -> tuple[int, float]:
    """The nearest number of quarter turns, from 0 to 3, and the degrees that are left."""
    quarters = round(degrees / 90)
    rest = degrees - 90 * quarters
    return quarters % 4, rest if abs(rest) > 2e-3 else 0.0


def turn_between(a: float, b: float) -> float:
    """From 0 to 180 degrees."""
    return abs((a - b + 180) % 360 - 180)


def convex_overlap(a: Polygon, b: Polygon) -> bool:
    """Of two counter-clockwise polygons: no edge of either has the other wholly outside it."""
    for polygon, other in ((a, b), (b, a)):
        ax, ay = polygon[-1]
        for bx, by in polygon:
            dx, dy = bx - ax, by - ay
            limit = dx * ay - dy * ax + 10 * TOUCH * math.hypot(dx, dy)
            for x, y in other:
                if dx * y - dy * x > limit:
                    break
            else:
                return False
            ax, ay = bx, by
    return True


def reach_in_band(convex: Polygon, front: float, back: float) -> tuple[float, float]:
    """The least and the greatest x of the part that lies between two values of y, which it must reach."""
    xs = []
    ax, ay = convex[-1]
    for bx, by in convex:
        if front <= by <= back:
            xs.append(bx)
        for y in (front, back):
            if (ay < y) != (by < y):
                xs.append(ax + (y - ay) * (bx - ax) / (by - ay))
        ax, ay = bx, by
    return min(xs), max(xs)


def clipped(polygon: Polygon, window: Polygon) -> Polygon:
    """The part inside a convex window. Where that falls into pieces, edges of no width join them."""
    for (ax, ay), (bx, by) in edges(window):
        inside = [(bx - ax) * (y - ay) - (by - ay) * (x - ax) for x, y in polygon]
        kept = []
        for place, (x, y) in enumerate(polygon):
            (x0, y0), before, here = polygon[place - 1], inside[place - 1], inside[place]
            if (before < 0) != (here < 0):
                share = before / (before - here)
                kept.append((x0 + share * (x - x0), y0 + share * (y - y0)))
            if here >= 0:
                kept.append((x, y))
        polygon = tuple(kept)
    return polygon


def cross(a: Segment, b: Segment) -> bool:
    """Whether each segment has the other's ends on its two sides."""
    def parts(line: Segment, ends: Segment) -> bool:
        (ax, ay), (bx, by) = line
        first, second = ((bx - ax) * (y - ay) - (by - ay) * (x - ax) for x, y in ends)
        return first * second < -1e-12

    return parts(a, b) and parts(b, a)


def crosses_itself(polygon: Polygon) -> bool:
    return any(cross(a, b) for a, b in combinations(edges(polygon), 2))


def distance_to_edge(point: Point, polygon: Polygon) -> float:
    return min(math.dist(point, nearest_on_segment(point, edge)) for edge in edges(polygon))


def distance(a: Polygon, b: Polygon) -> float:
    """Between two convex polygons, of which the second may be a segment or a point."""
    if contains(a, b[0]) or contains(b, a[0]) or any(cross(p, q) for p in edges(a) for q in edges(b)):
        return 0.0
    return min(distance_to_edge(point, other) for one, other in ((a, b), (b, a)) for point in one)


def centroid(polygon: Polygon) -> Point:
    area = x = y = 0.0
    for (ax, ay), (bx, by) in edges(polygon):
        twice = ax * by - bx * ay
        area, x, y = area + twice, x + (ax + bx) * twice, y + (ay + by) * twice
    return x / (3 * area), y / (3 * area)


def covered(polygon: Polygon, xs: NDArray[np.floating], ys: NDArray[np.floating]) -> NDArray[np.bool_]:
    """As `contains`, for each point of a grid: `xs` is a row and `ys` a column."""
    inside = np.zeros(np.broadcast_shapes(xs.shape, ys.shape), bool)
    for (ax, ay), (bx, by) in edges(polygon):
        if ay != by:
            inside ^= ((ay > ys) != (by > ys)) & (xs < ax + (ys - ay) * (bx - ax) / (by - ay))
    return inside
