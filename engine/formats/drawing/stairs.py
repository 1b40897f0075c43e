"""Stairs: treads from each end as far as the turn, and an arrow that points up."""

import math

from ...geometry import contains, edges, midpoint
from ...model import Point, Polygon, Segment, Stair
from .marks import Fill, Line, Mark, arrowhead, heading, ink, outline, step

GOING = 0.26
MOST_TREADS = 40


def stair_marks(stair: Stair, pen: float) -> list[Mark]:
    marks: list[Mark] = [Fill(stair.polygon, ink("paper")), outline(stair.polygon, ink("line"), pen)]
    start, end = midpoint(stair.bottom), midpoint(stair.top)
    turns = []
    for edge in (stair.bottom, stair.top):
        inward, run = _flight(stair.polygon, edge)
        width = math.dist(*edge)
        straight = math.dist(step(midpoint(edge), inward, run), end) < width / 4
        length = run if straight else max(run - width, 0)
        count = min(max(round(length / GOING), 1), MOST_TREADS)
        marks += [Line(tuple(step(point, inward, length * tread / count) for point in edge), ink("line"), pen)
                  for tread in range(1, count + 1)]
        if straight:
            break
        turns.append(step(midpoint(edge), inward, run - width / 2))
    path = (start, *turns, end)
    return [*marks, Line(path, ink("text"), pen), arrowhead(end, heading(path[-2], end), 0.16, ink("text"))]


def _flight(polygon: Polygon, edge: Segment) -> tuple[Point, float]:
    """The way into the stairwell from one of its ends, and how far it is to the other side."""
    x, y = middle = midpoint(edge)
    dx, dy = heading(*edge)
    in_x, in_y = inward = (-dy, dx) if contains(polygon, step(middle, (-dy, dx), 0.05)) else (dy, -dx)
    distances = []
    for side in edges(polygon):
        (a, a_ahead), (b, b_ahead) = (((px - x) * dx + (py - y) * dy, (px - x) * in_x + (py - y) * in_y)
                                      for px, py in side)
        if (a > 0) != (b > 0):
            distances.append(a_ahead + (b_ahead - a_ahead) * a / (a - b))
    return inward, min((distance for distance in distances if distance > 0.05), default=0.0)
