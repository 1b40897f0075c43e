"""Places in the open floor: alone, or in a regular grid."""

import math
from collections.abc import Iterator
from itertools import product
from random import Random

from ...geometry import FRONT, Rect
from ...items import item_kinds
from ...model import Point
from ...rects import area, around, centre, gap, grown, overlap, turn, without
from ..fittings import fittings
from ..own_sizes import Cast
from ..pieces import Piece, box
from ..room_state import RoomState
from ..templates import Template
from ..zones import HEADROOM
from .places import Place
from .semantics import Search

STEP = 0.35
MOST_STEPS = 7
MOST_CORES = 3
SPARE_CELLS = 1.15  # Doors and other furniture take some.
GRID_FROM_WALLS, GRID_FROM_FURNITURE = 0.15, 0.55  # Besides half an aisle.
RUG_FROM_WALL = 0.25


def in_the_open(state: RoomState, search: Search, _: Random) -> Iterator[list[Place]]:
    """As far from the walls and the other furniture as can be."""
    others = [piece.shape(piece.rect)[0] for piece in state.pieces if piece.is_furniture]
    for fitting in fittings(search.body):
        for core in state.cores[:MOST_CORES]:
            found = []
            for quarters in (0, 1):
                group, extent = [piece.turned(quarters) for piece in fitting.pieces], turn(fitting.extent, quarters)
                is_lengthwise = (extent[2] - extent[0] >= extent[3] - extent[1]) == (
                    core[2] - core[0] >= core[3] - core[1]
                )
                for x, y in product(*(_steps(core[axis] - extent[axis], core[axis + 2] - extent[axis + 2])
                                      for axis in (0, 1))):
                    if state.has_room_for(head := group[0].shifted(x, y)):
                        rect = head.rect
                        room = min(rect[0] - core[0], rect[1] - core[1], core[2] - rect[2], core[3] - rect[3],
                                   *(gap(rect, other) for other in others))
                        found.append(Place([piece.shifted(x, y) for piece in group], 3 * room + 0.5 * is_lengthwise))
            yield found


def spread_out(state: RoomState, search: Search, _: Random) -> Iterator[list[Place]]:
    """A rug in the middle of the floor, as large as its search allows, or as its asset is."""
    body = search.body
    for core in state.cores[:MOST_CORES] if state.region == state.bay.rect else ():  # A zone has no middle to be seen.
        free = grown(core, -RUG_FROM_WALL)
        short, long = sorted((free[2] - free[0], free[3] - free[1]))
        for width, depth in _rug_sizes(body, long, short):
            rug = Piece(body.item, box(width, depth), 0.0, body.height, FRONT)
            is_upright = isinstance(body, Cast) and body.is_own and depth > width
            rug = rug.turned(int((free[3] - free[1] > free[2] - free[0]) != is_upright)).shifted(*centre(core))
            if not any(piece.is_furniture and piece.top > HEADROOM and overlap(piece.rect, rug.rect)
                       for piece in state.pieces):
                yield [Place([rug])]


def _rug_sizes(body: Template, long: float, short: float) -> Iterator[tuple[float, float]]:
    if isinstance(body, Cast) and body.is_own:
        if max(size := (body.width[1], body.depth[1])) <= long and min(size) <= short:
            yield size
        return
    kind = item_kinds()[body.item]
    for scale in (0.8, 0.55):
        width, depth = min(body.width[1], long * scale), min(body.depth[1], short * max(scale, 0.7 / max(0.7, short)))
        if width >= max(kind.width.least, body.width[0]) and depth >= max(kind.depth.least, body.depth[0]):
            yield round(width, 1), round(depth, 2)


def grid_cells(state: RoomState, search: Search, count: int) -> list[list[Piece]]:
    """Copies of the body in even rows and columns: as few as give `count` a place, or as many as fit."""
    fitting, floor = fittings(search.body)[0], _open_floor(state)
    options = []
    for quarters in (0, 1):
        extent = turn(around([piece.shape(piece.rect)[0] for piece in fitting.pieces]), quarters)
        lengths = floor[2] - floor[0], floor[3] - floor[1]
        cells = [int(lengths[axis] / (extent[axis + 2] - extent[axis] + search.gap)) for axis in (0, 1)]
        middle = centre(extent)
        group = [piece.turned(quarters).shifted(-middle[0], -middle[1]) for piece in fitting.pieces]
        wanted = count * SPARE_CELLS * area(floor) / min(state.area, area(floor))
        while min(cells) > 0:
            fewer = min((0, 1), key=lambda axis: lengths[axis] / cells[axis] - extent[axis + 2] + extent[axis])
            if (cells[fewer] - 1) * cells[1 - fewer] < wanted:
                break
            cells[fewer] -= 1
        placed = ([piece.shifted(x, y) for piece in group] for x, y in lattice(floor, *cells))
        options.append([pieces for pieces in placed if all(map(state.has_room_for, pieces))])
    return max(options, key=lambda cells: min(len(cells), count))


def _open_floor(state: RoomState) -> Rect:
    """The largest box that the furniture along the walls leaves."""
    free = [grown(around(state.cores), -GRID_FROM_WALLS)]
    for piece in state.pieces:
        if piece.is_furniture:
            free = without(free, grown(piece.shape(piece.rect)[0], GRID_FROM_FURNITURE))
    return max(free, key=area, default=state.cores[0])


def lattice(rect: Rect, columns: int, rows: int) -> Iterator[Point]:
    left, front, right, back = rect
    for column, row in product(range(columns), range(rows)):
        yield left + (right - left) * (column + 0.5) / columns, front + (back - front) * (row + 0.5) / rows


def _steps(first: float, last: float) -> list[float]:
    """An odd number, so that one is in the middle."""
    count = min(MOST_STEPS // 2, math.ceil((last - first) / 2 / STEP))
    return [] if last < first else [(first + last) / 2 + (last - first) / 2 * step / max(1, count)
                                    for step in range(-count, count + 1)]
