"""A pitched roof as solids: its slopes, the walls that rise to meet them, and the trim along their edges."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from ....geometry import edges
from ....model import Point, Polygon, Vector
from ...kit import Kit
from ...mesh import Face
from ..outlines import add_faces, at_height, board, loops, sides_of, sweep
from .slopes import NO_ROOF, Surface

# Out from the edge of the slopes, and up from it.
GUTTER = ((0.02, -0.06), (0.02, -0.125), (0.05, -0.155), (0.11, -0.155), (0.14, -0.125), (0.145, -0.06),
          (0.13, -0.06), (0.105, -0.135), (0.055, -0.135), (0.035, -0.06))
RIDGE = 0.085  # The radius of its tiles.


@dataclass(frozen=True)
class Pitched:
    surface: Surface
    rise: float  # For each metre of run.
    eaves: float  # The height of the upper face at its lowest edge.
    thickness: float  # Measured upright.

    def on(self, point: Point, above: float = 0.0) -> Vector:
        return *point, self.eaves + self.rise * self.surface.run(point) + above


def pitched_roof(kit: Kit, roof: Pitched, footprint: Sequence[Polygon], wall_top: float, wall: str) -> None:
    add_faces(kit, [*_slope_faces(roof), *((wall, face) for face in _wall_faces(roof, footprint, wall_top))])
    for loop in loops(side[::-1] for side in sides_of(roof.surface.borders, NO_ROOF)):
        path = [roof.on(point) for point in loop]
        sweep(kit, "fascia", path, board((-0.012, 0.025), (-roof.thickness - 0.035, -0.03)))
        sweep(kit, "roof_edge", path, board((-0.05, 0.055), (-0.04, 0.014)))
        if not kit.low_detail:
            _gutters(kit, roof, loop)
    for (start, end), sheds in roof.surface.creases():
        if (length := math.dist(start, end)) > 0.05:
            # A hair short, so that two in line do not share a face.
            ends = [(a[0] + (b[0] - a[0]) * 0.001 / length, a[1] + (b[1] - a[1]) * 0.001 / length)
                    for a, b in ((start, end), (end, start))]
            kit.tube("roof_edge" if sheds else "gutter", [roof.on(point, -0.025 if sheds else 0.0) for point in ends],
                     RIDGE if sheds else 0.04)


def _slope_faces(roof: Pitched) -> Iterator[Face]:
    borders = roof.surface.borders
    for slope in sorted({side for border in borders for side in (border.left, border.right)} - {NO_ROOF}):
        for loop in loops(sides_of(borders, slope)):
            yield "roof", [roof.on(point) for point in loop]
            yield "soffit", [roof.on(point, -roof.thickness) for point in reversed(loop)]


def _wall_faces(roof: Pitched, footprint: Sequence[Polygon], wall_top: float) -> Iterator[list[Vector]]:
    """They end within the roof's thickness, where no chink can open."""
    for loop in footprint:
        for start, end in edges(loop):
            yield [*at_height((start, end), wall_top),
                   *(roof.on(point, -roof.thickness / 2) for point in roof.surface.along(end, start))]


def _gutters(kit: Kit, roof: Pitched, loop: Polygon) -> None:
    sides = [(side, all(roof.surface.run(point) < 1e-3 for point in side)) for side in edges(loop)]
    verge = next((index for index, (_, is_eave) in enumerate(sides) if not is_eave), None)
    if verge is None:
        sweep(kit, "gutter", at_height(loop, roof.eaves), GUTTER)
        return
    for is_eave, group in groupby(sides[verge:] + sides[:verge], key=lambda pair: pair[1]):
        run = [side for side, _ in group]
        if is_eave:
            sweep(kit, "gutter", at_height([run[0][0], *(end for _, end in run)], roof.eaves), GUTTER, closed=False)
