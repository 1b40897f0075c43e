"""What a home's XML holds, in our units and axes. Theirs are centimetres, Y down the page and clockwise radians."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple
from xml.etree.ElementTree import Element

from ...errors import DocumentError
from ...geometry import corners
from ...model import Point, Polygon
from ...polygons import rotated

CENTIMETRE = 0.01
FARTHEST = 1e7  # Centimetres.
WALL_HEIGHT, WALL_THICKNESS, FLOOR_THICKNESS = 250.0, 7.5, 12.0  # Sweet Home 3D's own, in centimetres.
GROUP = "furnitureGroup"
PIECES = ("pieceOfFurniture", "doorOrWindow", "light", "shelfUnit", GROUP)


class Level(NamedTuple):
    id: str
    name: str
    elevation: float
    height: float
    floor_thickness: float
    is_viewable: bool = True


class Wall(NamedTuple):
    level: str
    start: Point
    end: Point
    thickness: float
    heights: tuple[float, float]  # At its two ends.
    arc: float  # Radians. Above zero, it bulges to the left.


class DrawnRoom(NamedTuple):
    level: str
    name: str
    polygon: Polygon
    has_floor: bool = True
    has_ceiling: bool = True


class Label(NamedTuple):
    level: str
    text: str
    place: Point


class Sash(NamedTuple):
    hinge: int  # The sign of X in its piece's frame,
    swing: int  # and of Y on the side that it turns to.


@dataclass(frozen=True)
class Piece:
    """Furniture, or the part of a door or a window that is in the wall. Its front is toward -Y at an angle of 0."""

    level: str
    name: str
    catalogue_id: str
    centre: Point
    width: float
    depth: float
    height: float
    elevation: float
    angle: float
    is_mirrored: bool = False
    is_opening: bool = False
    cuts_ceiling: bool = False
    sashes: tuple[Sash, ...] = ()

    @property
    def words(self) -> str:
        return f"{self.catalogue_id.rpartition('#')[2]} {self.name}"

    @property
    def footprint(self) -> Polygon:
        return self.to_plan(corners((-self.width / 2, -self.depth / 2, self.width / 2, self.depth / 2)))

    def to_plan(self, points: Polygon) -> Polygon:
        return tuple((self.centre[0] + x, self.centre[1] + y) for x, y in rotated(points, self.angle))


def read_levels(home: Element) -> list[Level]:
    """The last, whose id is "", is the ground: for a home without levels, and for what names none."""
    height = _length(home, "wallHeight", WALL_HEIGHT)
    levels = [Level(level.get("id", ""), level.get("name", ""), _length(level, "elevation", 0),
                    _length(level, "height", height / CENTIMETRE), _length(level, "floorThickness", FLOOR_THICKNESS),
                    level.get("viewable") != "false") for level in home.findall("level")]
    return [*levels, Level("", "", 0.0, height, FLOOR_THICKNESS * CENTIMETRE)]


def read_walls(home: Element) -> Iterator[Wall]:
    for wall in home.findall("wall"):
        height = _number(wall, "height", _number(home, "wallHeight", WALL_HEIGHT))
        yield Wall(wall.get("level", ""), _place(wall, "Start"), _place(wall, "End"),
                   abs(_length(wall, "thickness", WALL_THICKNESS)),
                   (height * CENTIMETRE, _length(wall, "heightAtEnd", height)), _number(wall, "arcExtent", 0))


def read_rooms(home: Element) -> Iterator[DrawnRoom]:
    for room in home.findall("room"):
        yield DrawnRoom(room.get("level", ""), room.get("name", "").strip(), tuple(map(_place, room.findall("point"))),
                        room.get("floorVisible") != "false", room.get("ceilingVisible") != "false")


def read_labels(home: Element) -> Iterator[Label]:
    for label in home.findall("label"):
        yield Label(label.get("level", ""), label.findtext("text", "").strip(), _place(label))


def read_pieces(parent: Element, is_whole: Callable[[str], object], level: str = "") -> Iterator[Piece]:
    """Those that are visible. A group is one piece if its name `is_whole`, and else gives its members."""
    for element in parent:
        if element.tag not in PIECES or element.get("visible") == "false":
            continue
        own = element.get("level", level)
        if element.tag == GROUP and not ("width" in element.attrib and is_whole(element.get("name", ""))):
            yield from read_pieces(element, is_whole, own)
        elif element.tag == "doorOrWindow" or element.get("doorOrWindow") == "true":
            yield _in_wall(_piece(element, own), element)
        else:
            yield _piece(element, own)


def _piece(element: Element, level: str) -> Piece:
    width, depth, height = (abs(_length(element, key)) for key in ("width", "depth", "height"))
    return Piece(level, element.get("name", ""), element.get("catalogId", ""), _place(element), width, depth, height,
                 _length(element, "elevation", 0), -math.degrees(_number(element, "angle", 0)),
                 element.get("modelMirrored") == "true", cuts_ceiling="staircaseCutOutShape" in element.attrib)


def _in_wall(piece: Piece, element: Element) -> Piece:
    """Its box holds an open leaf too. Shares of it, from the left, the back and the top, say what is cut."""
    left, back, top = (_number(element, key, 0) for key in ("wallLeft", "wallDistance", "wallTop"))
    width, depth, height = (abs(_number(element, key, 1)) for key in ("wallWidth", "wallThickness", "wallHeight"))
    mirror = -1 if piece.is_mirrored else 1
    middle = mirror * (left + width / 2 - 0.5) * piece.width, (0.5 - back - depth / 2) * piece.depth
    sashes = tuple(Sash(mirror * (1 if _number(sash, "xAxis", 0) > 0.5 else -1),
                        1 if math.sin((_number(sash, "startAngle", 0) + _number(sash, "endAngle", 0)) / 2) > 0 else -1)
                   for sash in element.findall("sash"))
    return replace(piece, centre=piece.to_plan((middle,))[0], width=width * piece.width, depth=depth * piece.depth,
                   height=height * piece.height, elevation=piece.elevation + (1 - top - height) * piece.height,
                   is_opening=True, sashes=sashes)


def _place(element: Element, end: str = "") -> Point:
    return _length(element, f"x{end}"), -_length(element, f"y{end}")


def _length(element: Element, key: str, default: float | None = None) -> float:
    return _number(element, key, default) * CENTIMETRE


def _number(element: Element, key: str, default: float | None = None) -> float:
    value = element.get(key, default)
    try:
        if value is not None and abs(number := float(value)) <= FARTHEST:
            return number
    except ValueError:
        pass
    name = element.get("name") or element.get("id")
    which = f'the <{element.tag}> "{name:.60}"' if name else f"a <{element.tag}>"
    raise DocumentError(f'The attribute "{key}" is missing from {which}.' if value is None else
                        f'The attribute "{key}" of {which} must be a number within {FARTHEST:,.0f}, not {value!r:.40}.')
