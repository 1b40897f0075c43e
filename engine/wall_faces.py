"""The edges of a room, each with a frame of its own."""

import math
from dataclasses import dataclass

from .geometry import edges
from .model import Point, Polygon
from .polygons import ORIGIN, direction


@dataclass(frozen=True)
class WallFace:
    """An edge of a room, which lies on its left."""

    start: Point
    along: Point
    length: float

    def at(self, along: float, out: float = 0.0) -> Point:
        (x, y), (dx, dy) = self.start, self.along
        return x + dx * along + dy * out, y + dy * along - dx * out

    def own(self, point: Point) -> Point:
        """The inverse of `at`."""
        x, y, (dx, dy) = point[0] - self.start[0], point[1] - self.start[1], self.along
        return x * dx + y * dy, x * dy - y * dx

    @property
    def heading(self) -> float:
        """In degrees."""
        return direction((ORIGIN, self.along))

    def cosine(self, other: "WallFace") -> float:
        return self.along[0] * other.along[0] + self.along[1] * other.along[1]

    def sine(self, other: "WallFace") -> float:
        return self.along[0] * other.along[1] - self.along[1] * other.along[0]


def faces_of(polygon: Polygon) -> list[WallFace]:
    return [WallFace(a, ((b[0] - a[0]) / length, (b[1] - a[1]) / length), length)
            for a, b in edges(polygon) if (length := math.dist(a, b)) > 0]
