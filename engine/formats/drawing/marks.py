"""What a drawing is made of. Lengths are the plan's metres, with Y up; a later mark covers an earlier one."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from ...geometry import Rect
from ...model import Point, Polygon
from ...presets import Table, read_preset
from ...rects import sides

Colour = str  # "#rrggbb"


class Fill(NamedTuple):
    points: Polygon
    colour: Colour


class Line(NamedTuple):
    points: tuple[Point, ...]
    colour: Colour
    width: float


class Text(NamedTuple):
    text: str
    centre: Point
    height: float  # Of a capital.
    colour: Colour
    bold: bool = False
    upright: bool = False  # Turned a quarter, to be read from the right.
    halo: Colour = ""  # Cleared around the letters, so that they can be read over other marks.


Mark = Fill | Line | Text


@dataclass(frozen=True)
class Drawing:
    frame: Rect
    marks: tuple[Mark, ...]

    @property
    def size(self) -> tuple[float, float]:
        return sides(self.frame)


def look() -> Table:
    return read_preset("drawing/look")


def ink(name: str) -> Colour:
    return str(look()["inks"][name])


def channels(colour: Colour) -> bytes:
    return bytes.fromhex(colour[1:])


def mix(first: Colour, second: Colour, share: float) -> Colour:
    pairs = zip(channels(first), channels(second), strict=True)
    return "#" + bytes(round(a + (b - a) * share) for a, b in pairs).hex()


def outline(polygon: Polygon, colour: Colour, width: float) -> Line:
    return Line((*polygon, polygon[0]), colour, width)


def arc(centre: Point, radii: Point, start: float, end: float, stride: float = 15) -> tuple[Point, ...]:
    """Part of an ellipse, between two angles in degrees."""
    count = max(1, math.ceil(abs(end - start) / stride))
    angles = (math.radians(start + (end - start) * index / count) for index in range(count + 1))
    return tuple((centre[0] + radii[0] * math.cos(angle), centre[1] + radii[1] * math.sin(angle)) for angle in angles)


def step(point: Point, direction: Point, length: float) -> Point:
    return point[0] + direction[0] * length, point[1] + direction[1] * length


def heading(start: Point, end: Point) -> Point:
    length = math.dist(start, end) or 1.0
    return (end[0] - start[0]) / length, (end[1] - start[1]) / length


def arrowhead(tip: Point, direction: Point, length: float, colour: Colour) -> Fill:
    base, across = step(tip, direction, -length), (-direction[1], direction[0])
    return Fill((tip, step(base, across, 0.6 * length), step(base, across, -0.6 * length)), colour)


def shifted(mark: Mark, offset: Point) -> Mark:
    if isinstance(mark, Text):
        return mark._replace(centre=step(mark.centre, offset, 1))
    return mark._replace(points=tuple((x + offset[0], y + offset[1]) for x, y in mark.points))
