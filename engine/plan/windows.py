"""Windows, sized by their room and set one over the other."""

import math
from collections.abc import Iterator
from random import Random
from typing import NamedTuple

from ..geometry import FRONT
from ..model import INNER_WALL
from ..rects import area, grown
from ..rooms import WindowType
from .doors import Joiner
from .walls import Wall

PIER = 0.45  # The wall beside a window,
SLIM_PIER = 0.2  # and the least of it, where that brings the window into line.
SLIMMEST = 0.5
# A longer wall gets a window even where there is light enough: in a day room, and in any room at the front.
BLANK_WALL, BLANK_FRONT = 3.8, 2.4
BLANK_SIDE = 4.2  # No longer side of a storey stays without an opening.
USUAL_WIDTH = 1.1


class Axis(NamedTuple):
    """An opening in a facade, for those above to follow."""

    wall: Wall
    middle: float
    width: float


def add_windows(storeys: list[Joiner], rng: Random) -> None:
    below: list[Axis] = []
    for storey, joiner in enumerate(storeys):
        pieces = joiner.pieces
        above = [wall for upper in storeys[storey + 1:] for piece in range(len(upper.pieces.rects))
                 for wall in upper.pieces.outer_walls(piece)]
        made = [Axis(door, door.middle, 0.0) for door in joiner.taken]
        # Below the top storey, a flight would cross the stairwell's window.
        stairwell = [] if above or pieces.stairwell is None else [pieces.stairwell]
        for piece in (*range(len(pieces.tiling.rects)), *stairwell):
            if window := pieces.types[piece].window:
                for bay, width in _bays(joiner, piece, window, rng):
                    axis = _over(below, bay, width, window) or _under(above, bay, width)
                    _add(joiner, piece, axis, window)
                    made.append(axis)
        for piece, bay in _blank_sides(joiner, made, stairwell):
            window = pieces.types[piece].window
            assert window
            axis = _over(below, bay, window.width[0], window) or _under(above, bay, window.width[0])
            _add(joiner, piece, axis, window)
            made.append(axis)
        below += made


def _add(joiner: Joiner, piece: int, axis: Axis, window: WindowType) -> None:
    ends = axis.middle - axis.width / 2, axis.middle + axis.width / 2
    joiner.add("window", (joiner.pieces.ids[piece],), axis.wall.segment(*ends), window.sill, window.height)


def _blank_sides(joiner: Joiner, made: list[Axis], stairwell: list[int]) -> Iterator[tuple[int, Wall]]:
    """On each long side of the house that has no opening yet, the room that can best spare a stretch of wall."""
    pieces = joiner.pieces
    sides: dict[tuple[int, float], list[tuple[int, Wall]]] = {}
    for piece in (*range(len(pieces.tiling.rects)), *stairwell):
        for wall in pieces.outer_walls(piece):
            sides.setdefault((wall.side, wall.line), []).append((piece, wall))
    for place, walls in sides.items():
        options = [(piece, wall) for piece, wall in walls
                   if (window := pieces.types[piece].window) and wall.length >= window.width[0] + 2 * SLIM_PIER]
        if options and len(pieces.rects) > 1 and math.fsum(wall.length for _, wall in walls) > BLANK_SIDE \
                and not any(axis.wall[:2] == place for axis in made):
            yield max(options, key=lambda option: option[1].length - 2 * pieces.types[option[0]].wet
                      + 3 * pieces.types[option[0]].is_passage)


def _bays(joiner: Joiner, piece: int, window: WindowType, rng: Random) -> Iterator[tuple[Wall, float]]:
    """The stretches of outer wall that each get one of the room's windows, and its width."""
    def rank(wall: Wall) -> float:
        """The front first, then long walls and the back, as in a row of houses."""
        merit = min(wall.length, 4) + wall.side % 2 + 2 * (wall.side == FRONT) + 1.5 * rng.random()
        return 9 * (wall.length < least + 2 * SLIM_PIER) - merit

    pieces, (least, most) = joiner.pieces, window.width
    wanted = max(least, window.per_floor * area(grown(pieces.rects[piece], -INNER_WALL / 2)))
    walls = sorted((_beside_doors(wall, joiner.taken) for wall in pieces.outer_walls(piece)), key=rank)[:2]
    for number, wall in enumerate(walls):
        usable = wall.length - 2 * min(PIER, 0.17 * wall.length)
        is_day_room = pieces.types[piece].purpose in ("live", "dine")
        is_blank = wall.length > (BLANK_FRONT if wall.side == FRONT else BLANK_WALL if is_day_room else math.inf)
        if (wanted < 0.55 * least and not is_blank) or usable < (least if number else SLIMMEST):
            continue
        needed = round(wanted / most + 0.2) if wall is walls[-1] else 1
        count = max(1, min(needed, int(wall.length / (least + 3 * PIER))))
        width = round(min(most, usable / count - PIER * (count - 1), max(least, wanted / count)), 1)
        step = wall.length / count
        for place in range(count):
            yield wall._replace(start=wall.start + place * step, end=wall.start + (place + 1) * step), width
        wanted -= count * width


def _beside_doors(wall: Wall, doors: list[Wall]) -> Wall:
    """The longer part of the wall that no door takes."""
    for door in doors:
        if wall.meets(door):
            wall = max(wall._replace(end=door.start), wall._replace(start=door.end), key=lambda part: part.length)
    return wall


def _holds(wall: Wall, middle: float, width: float) -> bool:
    return abs(middle - wall.middle) + width / 2 + SLIM_PIER <= wall.length / 2 + 1e-6


def _over(below: list[Axis], bay: Wall, width: float, window: WindowType) -> Axis | None:
    """Over an opening of a lower storey, and as wide as that if the room allows."""
    least, most = min(width, window.width[0]), window.width[1]
    for _, middle, lower in sorted((axis for axis in below if axis.wall.meets(bay)),
                                   key=lambda axis: abs(axis.middle - bay.middle)):
        for option in (lower if least <= lower <= most else width, width, least):
            if _holds(bay, middle, option):
                return Axis(bay, middle, option)
    return None


def _under(above: list[Wall], bay: Wall, width: float) -> Axis:
    """Near the middle of the bay, where the most rooms above can put their own windows over it."""
    def merit(middle: float) -> float:
        followers = sum(_holds(wall, middle, min(USUAL_WIDTH, wall.length / 2)) for wall in over)
        return followers - 0.2 * abs(middle - bay.middle)

    over = [wall for wall in above if wall.meets(bay)]
    slack = max(0.0, (bay.length - width) / 2 - PIER)
    options = [bay.middle + max(-slack, min(slack, wall.middle - bay.middle)) for wall in over]
    return Axis(bay, max([bay.middle, *options], key=merit), width)
