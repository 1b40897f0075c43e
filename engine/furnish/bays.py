"""A room as the furnisher sees it: turned so that its main walls lie along the axes, with its walls and their gaps."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ..geometry import BACK, FRONT, Rect, bounds, contains, corners, edges, midpoint, signed_area
from ..lazy import lazy
from ..model import House, Opening, Point, Polygon, Room, Segment
from ..polygons import Shape, centroid, direction, distance_to_edge, in_quarters, rotated, slanted, turn_between
from ..presets import read_preset
from ..rects import centre, strip, turn
from ..rooms import room_type
from .outline import cores, main_angle, tidied

DEEPEST_REVEAL = 0.8  # From an opening to the room that it serves.


class Wall(NamedTuple):
    """In a wall's own frame it is at the back of the room."""

    side: int
    slant: float  # Degrees beyond that side.
    floor: Rect  # In its own frame: its two ends, the far side of the room, and its line.
    ends_in_corner: tuple[bool, bool] = (True, True)

    @property
    def length(self) -> float:
        return self.floor[2] - self.floor[0]

    @property
    def angle(self) -> float:
        """From its own frame to the bay's."""
        return 90 * (self.side - BACK) + self.slant

    def own(self, points: Polygon) -> Polygon:
        """Points of the bay in its own frame."""
        return rotated(points, -self.angle)


class Gap(NamedTuple):
    """A break in a wall, or the edge of a flight of stairs."""

    kind: str  # As an opening's, or "stair".
    side: int
    rect: Rect  # Of no depth, on the wall's line.
    sill: float
    top: float
    swings_in: bool = False
    takes_car: bool = False
    slant: float = 0.0  # About its middle.
    beyond: str = ""  # The type of the room on its other side,
    may_borrow: bool = False  # and whether that is the larger one, which keeps a band of floor along an open side free.

    @property
    def width(self) -> float:
        return max(self.rect[2] - self.rect[0], self.rect[3] - self.rect[1])

    @property
    def segment(self) -> Polygon:
        return rotated((self.rect[:2], self.rect[2:]), self.slant, centre(self.rect))

    def apron(self, depth: float, margin: float = 0.0, behind: float = 0.0) -> Shape:
        """The floor in front of it, wider by `margin` at both ends."""
        rect = list(strip(self.rect, self.side, -depth))
        rect[self.side] += behind if self.side >= 2 else -behind
        along = 1 - self.side % 2
        rect[along] -= margin
        rect[along + 2] += margin
        return slanted((rect[0], rect[1], rect[2], rect[3]), self.slant, centre(self.rect))


@dataclass(frozen=True, eq=False)
class Bay:
    rect: Rect  # Its bounds.
    height: float
    gaps: tuple[Gap, ...]
    stairs: tuple[Polygon, ...] = ()
    outline: Polygon = ()  # Empty where it fills its bounds.
    angle: float = 0.0  # From this frame to the house's.

    @lazy
    def polygon(self) -> Polygon:
        return self.outline or corners(self.rect)

    @lazy
    def area(self) -> float:
        return signed_area(self.polygon)

    @lazy
    def middle(self) -> Point:
        return centroid(self.polygon)

    @lazy
    def cores(self) -> list[Rect]:
        return cores(self.outline, self.rect) if self.outline else [self.rect]

    @lazy
    def walls(self) -> list[Wall]:
        """The longest first."""
        return sorted(_walls(self.outline) if self.outline else box_walls(self.rect), key=lambda wall: -wall.length)

    @lazy
    def mouths(self) -> list[tuple[Gap, Shape]]:
        """Each gap, with the floor just before its middle part."""
        return [(gap, gap.apron(0.05, -min(0.15, gap.width / 3))) for gap in self.gaps]

    @lazy
    def inner_corners(self) -> list[Point]:
        return [point for place, point in enumerate(self.polygon) if _is_corner(self.polygon, place)]


def box_walls(rect: Rect) -> list[Wall]:
    return [Wall(side, 0.0, turn(rect, BACK - side)) for side in range(4)]


def bay_of(house: House, room: Room) -> Bay:
    angle = main_angle(room.polygon)
    polygon = tidied(room.polygon, angle)
    rect, height = bounds(polygon), house.storeys[room.storey].height
    outline = () if set(polygon) == set(corners(rect)) else polygon
    walls = list(_walls(outline)) if outline else box_walls(rect)
    gaps = [_gap(house, room, opening, _line(opening.segment, angle, polygon, walls))
            for opening in house.openings_of(room.id)]
    flights = []
    for stair in house.stairs:
        if room.id in (stair.lower, stair.upper):
            flights.append(rotated(stair.polygon, -angle))
            start, end = rotated(stair.bottom if room.id == stair.lower else stair.top, -angle)
            side, slant, line = _edge((end, start) if _has_on_left((start, end), flights[-1]) else (start, end))
            gaps.append(Gap("stair", side, line, 0.0, height, slant=slant))
    return Bay(rect, height, tuple(gaps), tuple(flights), outline, angle)


def _is_corner(polygon: Polygon, place: int) -> bool:
    before, here, after = (polygon[(place + step) % len(polygon)] for step in (-1, 0, 1))
    return 40 < (direction((here, after)) - direction((before, here))) % 360 < 140


def _walls(polygon: Polygon) -> Iterator[Wall]:
    for place, edge in enumerate(edges(polygon)):
        side, slant, _ = _edge(edge)
        own = Wall(side, slant, (0, 0, 0, 0)).own(polygon)
        (right, back), (left, _) = own[place], own[(place + 1) % len(own)]
        floor = round(left, 9), min(y for _, y in own), round(right, 9), round(back, 9)
        yield Wall(side, slant, floor, (_is_corner(polygon, place + 1), _is_corner(polygon, place)))


def _edge(segment: Segment) -> tuple[int, float, Rect]:
    """The side, the slant and the unslanted line of an edge that has the floor on its left."""
    quarters, slant = in_quarters(direction(segment))
    side, (x, y), half = (FRONT + quarters) % 4, midpoint(segment), math.dist(*segment) / 2
    return side, slant, (x - half, y, x + half, y) if side % 2 else (x, y - half, x, y + half)


def _has_on_left(segment: Segment, polygon: Polygon, reach: float = 0.05) -> bool:
    x, y = midpoint(segment)
    return contains(polygon, rotated(((x, y + reach),), direction(segment), (x, y))[0])


def _line(segment: Segment, angle: float, polygon: Polygon, walls: list[Wall]) -> Segment:
    """An opening moved onto the wall that it pierces, with the floor on its left."""
    start, end = rotated(segment, -angle)
    options = []
    for wall in walls:
        if turn_between(2 * wall.angle, 2 * direction((start, end))) < 10:
            (left, y0), (right, y1) = sorted(wall.own((start, end)))
            shared, beyond = min(right, wall.floor[2]) - max(left, wall.floor[0]), (y0 + y1) / 2 - wall.floor[3]
            if shared > 0.02 and -0.1 < beyond < DEEPEST_REVEAL:
                line = rotated(((right, wall.floor[3]), (left, wall.floor[3])), wall.angle)
                options.append((abs(beyond) - shared, (line[0], line[1])))
    if options:
        return min(options)[1]
    away = distance_to_edge(midpoint((start, end)), polygon)
    if not _has_on_left((start, end), polygon, away + 0.1):
        start, end = end, start
    ((x, y),) = rotated(((0.0, away),), direction((start, end)))
    return (start[0] + x, start[1] + y), (end[0] + x, end[1] + y)


def _gap(house: House, room: Room, opening: Opening, line: Segment) -> Gap:
    side, slant, rect = _edge(line)
    other = next((house.room(other) for other in opening.rooms if other != room.id), None)
    slides = math.dist(*line) > read_preset("shell")["widest_leaf"]
    swings = opening.kind == "door" and opening.swings_into == room.id and not slides
    may_borrow = bool(opening.kind == "open" and other and not room_type(room.type).is_passage
                      and (signed_area(other.polygon), other.id) > (signed_area(room.polygon), room.id))
    return Gap(opening.kind, side, rect, opening.sill, opening.sill + opening.height, swings, opening.form == "garage",
               slant, other.type if other else "", may_borrow)
