"""An outline that is stated corner by corner."""

import re
from itertools import combinations

from ..errors import DescriptionError
from ..geometry import bounds, edges, signed_area
from ..model import Polygon
from ..presets import read_preset
from ..rects import gap

MOST_CORNERS = 24
SHORTEST_WALL = 0.6

_NUMBER = r"\s*(-?\d{1,9}(?:\.\d+)?)\s*"
_CORNER = re.compile(rf"\({_NUMBER},{_NUMBER}\)")
_OUTLINE = re.compile(rf"(?:the\s)?outline(?:\sis|:)?((?:[\s,]{{0,4}}{_CORNER.pattern})+)", re.IGNORECASE)


def take_outlines(text: str) -> tuple[list[Polygon], str]:
    """The outlines in a text, and the text with "house" in their places."""
    found = [_outline(tuple((float(x), float(y)) for x, y in _CORNER.findall(match[1])))
             for match in _OUTLINE.finditer(text)]
    return found, _OUTLINE.sub("a house", text)


def _outline(points: Polygon) -> Polygon:
    points = points[:-1] if len(points) > 1 and points[0] == points[-1] else points
    for start, end in edges(points):
        if start[0] != end[0] and start[1] != end[1]:
            raise DescriptionError(
                f"The outline's edge from {start} to {end} is slanted. Its corners must be right angles."
            )
    points = tuple(point for point, following in edges(points) if point != following)
    bends = tuple(
        point
        for before, point, after in zip(points[-1:] + points[:-1], points, points[1:] + points[:1], strict=True)
        if before[0] != after[0] and before[1] != after[1]
    )
    if not 4 <= len(bends) <= MOST_CORNERS:
        raise DescriptionError(f"The outline has {len(bends)} corners, and must have from 4 to {MOST_CORNERS}.")
    left, front, right, back = bounds(bends)
    most = read_preset("house")["limits"]["length"]
    if max(right - left, back - front) > most:
        raise DescriptionError(f"The outline is {max(right - left, back - front):g} m long, and the most is {most} m.")
    walls = [bounds(edge) for edge in edges(bends)]
    for a, b in combinations(range(len(walls)), 2):
        if 1 < b - a < len(walls) - 1 and gap(walls[a], walls[b]) < SHORTEST_WALL:
            raise DescriptionError(
                f"The outline crosses itself or has walls under {SHORTEST_WALL} m apart, near {bends[a]}."
            )
    return bends if signed_area(bends) > 0 else bends[::-1]
