"""A room's polygon made ready for furnishing: turned to its main walls, and rid of a drawing's roughness."""

import math
from itertools import pairwise

from ..geometry import Rect, bounds, contains, edges, nearest_on_segment
from ..model import Polygon
from ..polygons import direction, in_quarters, rotated
from ..rects import area, centre, without

ROUGHNESS = 0.006  # How far a corner may move to bring a wall onto an axis or into line.
LEAST_CORE = 0.7
SLANT_STEPS = 3  # A slanted wall bounds the cores as a flight of so many steps.


def main_angle(polygon: Polygon) -> float:
    """The turn, of at most 45 degrees, that most of the walls' length has."""
    slants = [(in_quarters(direction(edge))[1], math.dist(*edge)) for edge in edges(polygon)]
    if not any(slant for slant, _ in slants):
        return 0.0

    def support(entry: tuple[float, float]) -> tuple[float, float]:
        return math.fsum(length for slant, length in slants if abs(in_quarters(slant - entry[0])[1]) < 0.3), entry[1]

    return max(slants, key=support)[0]


def tidied(polygon: Polygon, angle: float) -> Polygon:
    """Turned back by `angle`. No two of the result's edges that meet lie in one line."""
    points = [list(point) for point in rotated(polygon, -angle)]
    for axis in (0, 1):
        ordered = sorted(points, key=lambda point: point[axis])
        while ordered:
            group = [point for point in ordered if point[axis] <= ordered[0][axis] + 2 * ROUGHNESS]
            middle = round((group[0][axis] + group[-1][axis]) / 2, 5)
            for point in group:
                point[axis] = middle
            ordered = ordered[len(group):]
    kept = [(x, y) for x, y in points]
    for _ in range(2):
        for place in reversed(range(len(kept))):
            chord = kept[place - 1], kept[(place + 1) % len(kept)]
            if len(kept) > 3 and math.dist(kept[place], nearest_on_segment(kept[place], chord)) < ROUGHNESS / 3:
                del kept[place]
    return tuple(kept)


def cores(polygon: Polygon, region: Rect) -> list[Rect]:
    """The largest boxes that fit in the polygon and the region, the largest first. They may overlap."""
    free = [region]
    for (ax, ay), (bx, by) in edges(polygon):
        steps = 1 if min(abs(bx - ax), abs(by - ay)) < 0.3 else SLANT_STEPS
        points = [(ax + (bx - ax) * step / steps, ay + (by - ay) * step / steps) for step in range(steps + 1)]
        for part in pairwise(points):
            free = without(free, bounds(part), LEAST_CORE)
    return sorted((box for box in free if contains(polygon, centre(box))), key=lambda box: -area(box)) or [region]
