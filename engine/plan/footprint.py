"""The outline of a house, as a box with notches cut out of it."""

import math
from random import Random
from typing import NamedTuple

from ..brief import Building
from ..geometry import Rect, bounds
from ..model import INNER_WALL, OUTER_WALL, Polygon
from ..rects import area, mirror, rectangles, shift, turn, uncovered
from .outlines import inset

SKIN = OUTER_WALL - INNER_WALL / 2  # From the line on which a plan has its outer wall to that wall's outer face.
NOTCHED = 0.8  # The share of its box that an L, a T or a U of a stated size fills.
WING = 3.3  # The narrowest.
WIDE_WING = (7.6, 9.2)  # Rooms on both sides of a hallway.
NOTCH = 2.4  # The shallowest that makes a stated shape.
STEPS_PER_METRE = 20  # Walls end on a 5 cm grid.


class Footprint(NamedTuple):
    outline: Rect  # From the origin.
    notches: tuple[Rect, ...]

    def wings(self) -> list[Rect]:
        """The largest first."""
        return uncovered(self.outline, self.notches)


def on_grid(length: float) -> float:
    return round(length * STEPS_PER_METRE) / STEPS_PER_METRE


def inner_outline(outline: Polygon) -> Polygon:
    left, front, _, _ = bounds(outline)
    return tuple((on_grid(x - left - SKIN), on_grid(y - front - SKIN)) for x, y in inset(outline, SKIN))


def inner_size(building: Building) -> tuple[float | None, float | None]:
    """A small house is stated by its rooms as much as by its walls, so it gives up less to them."""
    width, depth = (size and on_grid(size - min(2 * SKIN, max(0.0, 0.1 * size - 0.2)))
                    for size in (building.width, building.depth))
    return width, depth


def draw_footprint(building: Building, shape: str, floor: float, narrow: bool, rng: Random) -> Footprint:
    """`narrow` asks for a main wing with rooms on only one side of its hallway."""
    if building.outline:
        polygon = inner_outline(building.outline)
        return Footprint(bounds(polygon), tuple(uncovered(bounds(polygon), rectangles(polygon))))
    width, depth = inner_size(building)
    quarters, flipped = rng.choice((0, 0, 1, 2, 2, 3)), rng.random() < 0.5
    if width or depth:
        box = floor / (1.0 if shape == "rectangle" else NOTCHED)
        sizes = width or box / (depth or 1), depth or box / (width or 1)
        length, breadth = sizes[::-1] if quarters % 2 else sizes
        notches = _notches_in_box(shape, length, breadth, rng)
    else:
        length, breadth, notches = _grown(shape, floor, narrow, bool(building.shape), rng)
    rects = [turn(mirror(rect) if flipped else rect, quarters) for rect in ((0.0, 0.0, length, breadth), *notches)]
    outline, *moved = (_snapped(shift(rect, -rects[0][0], -rects[0][1])) for rect in rects)
    return Footprint(outline, tuple(moved))


def shape_of(outline: Rect, notches: tuple[Rect, ...] | list[Rect], bold: bool) -> str:
    """Empty where the notches make no known shape with sound wings. A `bold` one is plain to see."""
    if not notches:
        return "rectangle"
    least_area = 0.075 * (area(outline) - math.fsum(map(area, notches))) if bold else 2.0
    open_sides = []
    for notch in notches:
        spans = notch[2] - notch[0], notch[3] - notch[1]
        sides = [side for side in range(4) if notch[side] == outline[side]]
        if (
            min(spans) < (NOTCH - 0.3 if bold else 1.2)
            or area(notch) < least_area
            or (len(sides) == 1 and spans[1 - sides[0] % 2] < 2.6)
            or any(abs(notch[side] - outline[side]) < WING - 0.1 for side in range(4) if side not in sides)
        ):
            return ""
        open_sides.append(set(sides))
    corners = [sides for sides in open_sides if len(sides) == 2 and sum(sides) % 2]
    if len(notches) == 1:
        return "l" if corners else "u" if len(open_sides[0]) == 1 else ""
    if len(corners) == len(notches) == 2 and len(shared := corners[0] & corners[1]) == 1:
        along = 1 - min(shared) % 2
        low, high = sorted(notches, key=lambda notch: notch[along])
        return "t" if high[along] - low[along + 2] >= WING - 0.1 else ""
    return ""


def _snapped(rect: Rect) -> Rect:
    return on_grid(rect[0]), on_grid(rect[1]), on_grid(rect[2]), on_grid(rect[3])


def _grown(shape: str, floor: float, narrow: bool, bold: bool, rng: Random) -> tuple[float, float, list[Rect]]:
    """A main wing along the back, with none, one or two that stand forward of it."""
    breadth = rng.uniform(5.6, 7.0) if narrow else rng.uniform(*WIDE_WING)
    if shape == "rectangle":
        breadth = min(breadth + (0 if narrow else 0.6 * rng.random()), math.sqrt(floor / rng.uniform(1.0, 1.6)))
        return floor / breadth, breadth, []
    count = 2 if shape == "u" else 1
    wing = (
        rng.uniform(*WIDE_WING)
        if floor > 60 + 100 * count
        else rng.uniform(WING + 0.1, min(6.0, 2.6 + floor / 32 / count))
    )
    share = rng.uniform(0.3, 0.5) if wing > 7 else rng.uniform(0.14, 0.26) * (1.4 if count > 1 else 1)
    reach = max(NOTCH if bold else 1.5, share * floor / wing / count)
    main = floor - count * wing * reach
    beside = max(3.0, 0.09 * floor / reach) * (2 if shape == "t" else 1)
    length = max(main / breadth, count * wing + beside, math.sqrt(1.2 * main))
    return length, main / length + reach, _notches(shape, length, wing, reach, rng)


def _notches_in_box(shape: str, length: float, breadth: float, rng: Random) -> list[Rect]:
    if shape == "rectangle":
        return []
    cut = rng.uniform(0.38, 0.62) * length if shape != "u" else rng.uniform(0.3, 0.42) * length
    count = 2 if shape == "u" else 1
    wing = max(WING, (length - cut) / count)
    return _notches(
        shape,
        length,
        wing,
        min(breadth - WING, (1 - NOTCHED) * length * breadth / max(1.0, length - count * wing)),
        rng,
    )


def _notches(shape: str, length: float, wing: float, reach: float, rng: Random) -> list[Rect]:
    if shape == "t":
        left = (length - wing) * rng.uniform(0.45, 0.55)
        return [(0.0, 0.0, left, reach), (left + wing, 0.0, length, reach)]
    return [(wing, 0.0, length - (wing if shape == "u" else 0.0), reach)]
