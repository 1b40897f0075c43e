"""From what rays found on a model to the asset that layout works with."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from .assets import Asset, Surface
from .items import item_kinds
from .model import Vector

GRID = 32  # Rays along each side of the model, seen from above.
OPEN_SKY = math.inf
LEVEL = 0.004  # Metres by which the points of one surface may differ in height.
LEAST_SHARE = 0.12  # Of the footprint. Less is a rail or a knob.
LEAST_HEADROOM = 0.08
THINNEST = 0.002  # A picture or a rug may be one face.


class Hit(NamedTuple):
    """A level face under a cell of the grid."""

    column: int
    row: int
    z: float
    headroom: float
    open_sides: int  # A bit for each side from which it can be reached: -Y, +X, +Y and -X.


class Survey(NamedTuple):
    """In the model's own units, from the centre of its box's underside."""

    size: Vector
    hits: Sequence[Hit]
    is_lit: bool = False


def asset_of(survey: Survey, key: str, kind: str, form: str = "", front: int = 0, scale: float = 1.0,
             lift: float = 0.0) -> Asset:
    """`front` counts the sides as `Hit` does, `scale` is metres to the model's unit, and `lift` the air under it."""
    width, depth, height = (max(THINNEST, side * scale) for side in survey.size)
    width, depth = (depth, width) if front % 2 else (width, depth)
    if kind == "rug":  # Furniture sinks into a deep pile, or it would rise into what hangs over it.
        height = min(height, item_kinds()[kind].height.most)
    size = round(width, 4), round(depth, 4), round(height + lift, 4)
    hits = [hit._replace(z=hit.z * scale + lift, headroom=hit.headroom * scale) for hit in survey.hits]
    levels = [(level, _surface(level, front, size)) for level in _levels(hits)]
    bare, top = max(((sum(hit.headroom == OPEN_SKY for hit in level), surface) for level, surface in reversed(levels)),
                    key=lambda entry: entry[0], default=(0, None))
    top = top if bare >= LEAST_SHARE * GRID**2 else None
    boards = [surface for level, surface in levels
              if 2 * sum(hit.headroom < OPEN_SKY and hit.open_sides >> front & 1 for hit in level) > len(level)]
    return Asset(key, kind, size, form, top, tuple(boards), top is not None and _is_disc(top, size), survey.is_lit)


def _levels(hits: Sequence[Hit]) -> Iterator[list[Hit]]:
    """From the lowest."""
    levels: list[list[Hit]] = []
    for hit in sorted((hit for hit in hits if hit.headroom >= LEAST_HEADROOM), key=lambda hit: hit.z):
        if not levels or hit.z - levels[-1][0].z > LEVEL:
            levels.append([])
        levels[-1].append(hit)
    return (level for level in levels if len(level) >= LEAST_SHARE * GRID**2)


def _surface(level: Sequence[Hit], front: int, size: Vector) -> Surface:
    grid = np.zeros((GRID, GRID))
    for hit in level:
        grid[hit.column, hit.row] = hit.headroom
    for lines in (grid, grid.T):  # Things bridge the gaps between slats.
        lines[1:-1] = np.where(lines[1:-1] > 0, lines[1:-1], np.minimum(lines[:-2], lines[2:]))
    grid = np.rot90(grid, -front)
    (left, *_, right), (near, *_, far) = ([*found, found[-1]] for found in
                                          (np.flatnonzero(grid.any(axis=axis)).tolist() for axis in (1, 0)))
    x0, y0, x1, y1 = (round((cell / GRID - 0.5) * size[axis % 2], 4)
                      for axis, cell in enumerate((left, near, right + 1, far + 1)))
    return Surface(round(level[len(level) // 2].z, 4), (x0, y0, x1, y1), grid[left:right + 1, near:far + 1])


def _is_disc(top: Surface, size: Vector) -> bool:
    share = np.count_nonzero(top.headroom) / top.headroom.size
    return bool(abs(size[0] / size[1] - 1) < 0.05 and abs(share - math.pi / 4) < 0.05 and not top.headroom[0, 0])
