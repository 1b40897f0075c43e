"""A whole house on one sheet: its storeys side by side, each with its outer dimensions and a caption."""

import math
from collections.abc import Sequence

from ...geometry import Rect, bounds
from ...model import OUTER_WALL, House, Point, Room
from ...rects import grown
from .marks import Drawing, Fill, Line, Mark, Text, heading, ink, look, shifted, step
from .storeys import floor_area, full_storey, small_storey
from .units import METRIC, length_text
from .walls import is_open_air

PEN = 0.012  # Metres, or as much more as it takes to show.
TEXT_HEIGHT = 0.16
LEAST_TEXT_PIXELS = 9.5
SUNK = -1.0  # A lower floor is a basement's.
ENTRY_ROOM = 0.6  # Outside the walls, for the arrow at the front door.


def pixel_size(house: House, pixels: int) -> float:
    """Roughly how many metres a pixel covers when the house's full sheet is `pixels` wide."""
    left, front, right, back = _extent(house.rooms)
    return (max(right - left, 0.7 * (back - front)) + 2.5) * _columns(house) / pixels


def full_sheet(house: House, pixel: float, caption: str = "", units: str = METRIC) -> Drawing:
    """With lines and letters that can be read at `pixel` metres to a pixel."""
    storeys = _storeys(house)
    left, front, right, back = _extent(house.rooms)
    pen, height = max(PEN, 0.9 * pixel), max(TEXT_HEIGHT, LEAST_TEXT_PIXELS * pixel)
    panels = []
    for number, rooms in storeys.items():
        words = [caption, _storey_name(number) if len(storeys) > 1 else "", floor_area(rooms, units)]
        extent = _extent([room for room in rooms if not is_open_air(room)] or rooms)
        title = Text("  ·  ".join(filter(None, words)), ((extent[0] + extent[2]) / 2, front - ENTRY_ROOM - height),
                     1.25 * height, ink("text"), bold=True)
        dimensions = _dimensions(extent, _extent(rooms), pen, height, units)
        panels.append([*full_storey(house, rooms, pen, height, units), *dimensions, title])
    margin = ENTRY_ROOM + 3 * height
    return _side_by_side(panels, (left - margin, front - margin, right + margin, back + margin), _columns(house))


def small_sheet(house: House, pixels: int) -> Drawing:
    storeys = _storeys(house)
    left, front, right, back = _extent(house.rooms)
    columns = _columns(house, 1.0)
    pen = max((right - left) * columns, (back - front) * math.ceil(len(storeys) / columns)) / pixels
    panels = [small_storey(house, rooms, pen) for rooms in storeys.values()]
    left, front, right, back = bounds(point for panel in panels for mark in panel if isinstance(mark, Fill)
                                      for point in mark.points)
    margin = 0.03 * pen * pixels / columns
    if len(storeys) > 1:
        names, height = look()["short_storeys"], 0.055 * pen * pixels
        for number, panel in zip(storeys, panels, strict=True):
            name = names[number] if 0 <= number < len(names) else str(number)
            panel.append(Text(name, (left - 0.8 * height, back - height / 2), height, ink("text"), bold=True))
        left -= 1.2 * height
    return _side_by_side(panels, (left - margin, front - margin, right + margin, back + margin), columns)


def storey_names(house: House) -> dict[int, str]:
    """By index, of those that have rooms."""
    return {rooms[0].storey: _storey_name(number) for number, rooms in _storeys(house).items()}


def _storeys(house: House) -> dict[int, list[Room]]:
    """By their numbers from the ground, which are below zero for basements."""
    numbers = sorted({room.storey for room in house.rooms})
    sunk = sum(house.storeys[number].elevation < SUNK for number in numbers)
    sunk *= sunk < len(numbers)
    return {number - sunk: [room for room in house.rooms if room.storey == number] for number in numbers}


def _storey_name(number: int) -> str:
    if number < 0:
        return str(look()["basement"]) + f" {-number}" * (number < -1)
    names = look()["storeys"]
    return str(names[number]) if number < len(names) else f"Floor {number}"


def _extent(rooms: Sequence[Room]) -> Rect:
    return grown(bounds(point for room in rooms for point in room.polygon), OUTER_WALL)


def _columns(house: House, shape: float = 1.35) -> int:
    """Of storeys: as many as best fill a picture that is `shape` times as wide as high."""
    count, (left, front, right, back) = len(_storeys(house)), _extent(house.rooms)
    return min(range(1, count + 1),
               key=lambda columns: max((right - left) * columns, shape * (back - front) * math.ceil(count / columns)))


def _side_by_side(panels: Sequence[Sequence[Mark]], frame: Rect, columns: int) -> Drawing:
    left, front, right, back = frame
    width, height = right - left, back - front
    marks = list(panels[0])
    for index, panel in enumerate(panels[1:], 1):
        marks += [shifted(mark, (index % columns * width, -(index // columns) * height)) for mark in panel]
    return Drawing((left, back - math.ceil(len(panels) / columns) * height, left + columns * width, back), tuple(marks))


def _dimensions(walls: Rect, extent: Rect, pen: float, height: float, units: str) -> list[Mark]:
    """Of the walls, but drawn clear of terraces and the like."""
    left, front, right, back = walls
    return [*_dimension((left, extent[3]), (right, extent[3]), pen, height, units),
            *_dimension((extent[0], front), (extent[0], back), pen, height, units)]


def _dimension(start: Point, end: Point, pen: float, height: float, units: str) -> list[Mark]:
    """A measured line, to the left of the way from `start` to `end`."""
    dx, dy = heading(start, end)
    outward, slant, length = (-dy, dx), (dx - dy, dy + dx), math.dist(start, end)
    start, end = step(start, outward, ENTRY_ROOM), step(end, outward, ENTRY_ROOM)
    marks: list[Mark] = [Line((start, end), ink("faint"), pen)]
    for point in (start, end):
        marks.append(Line((step(point, outward, -0.4), step(point, outward, 0.12)), ink("faint"), pen))
        marks.append(Line((step(point, slant, -0.07), step(point, slant, 0.07)), ink("line"), 1.6 * pen))
    centre = step(step(start, (dx, dy), length / 2), outward, height)
    return [*marks, Text(length_text(length, units), centre, 0.85 * height, ink("line"), upright=abs(dy) > abs(dx))]
