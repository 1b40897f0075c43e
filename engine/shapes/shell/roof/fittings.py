"""What goes with a pitched roof: a chimney, a vent in each gable, and the pipes that drain its gutters."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ....geometry import corners, edges, midpoint
from ....model import Point, Polygon, Vector
from ...kit import Kit, about
from ..outlines import mitres
from .pitched import Pitched
from .wings import Wing

POT = ((0.11, 0.87), (0.085, 1.17), (0.1, 1.2), (0.07, 1.2), (0.06, 0.95))  # Radius, and height over the ridge.
LOWEST_GABLE = 1.7  # That has room for a vent.
PIPE = 0.038  # Its radius.
FROM_CORNER = 0.14
DRAINED = 11.0  # A longer wall has a pipe at each end.


class Downpipe(NamedTuple):
    foot: Point  # On the wall.
    outward: Point

    def at(self, out: float, z: float) -> Vector:
        return self.foot[0] + self.outward[0] * out, self.foot[1] + self.outward[1] * out, z


def chimney(kit: Kit, roof: Pitched, near: Point | None) -> None:
    """Astride the highest ridge, toward the end that is nearer to the hearth."""
    ridges = [line for line, sheds in roof.surface.creases()
              if sheds and abs(roof.on(line[0])[2] - roof.on(line[1])[2]) < 1e-3 and math.dist(*line) > 1.5]
    if not ridges:
        return
    ridge = max(ridges, key=lambda line: (round(roof.on(line[0])[2], 2), math.dist(*line)))
    end = min(ridge, key=lambda point: math.dist(point, near)) if near else kit.rng.choice(ridge)
    with kit.at(*roof.on(midpoint((end, midpoint(ridge)))), turn=90 * (abs(ridge[0][0] - ridge[1][0]) < 1e-3)):
        kit.box("chimney", about(0, 0.85), about(0, 0.55), (-0.3 * roof.rise - 0.05, 0.8), 0)
        kit.box("coping", about(0, 0.97), about(0, 0.67), (0.79, 0.88), 0.012)
        for x in (-0.2, 0.2):
            kit.lathe("chimney_pot", POT, (x, 0), sides=10)


def gable_vents(kit: Kit, roof: Pitched, wings: Sequence[Wing], wall_top: float) -> None:
    for wing in wings:
        ends = list(edges(corners(wing.walls)))  # From the front, where a Rect's sides start at the left.
        for side in wing.gables:
            x, y, peak = roof.on(midpoint(ends[side - 1]), -roof.thickness)
            if peak - wall_top > LOWEST_GABLE:
                with kit.at(x, y, wall_top + 0.52 * (peak - wall_top), turn=90 * (side - 1)):
                    _vent(kit, min(0.36, 0.125 * (peak - wall_top)))


def find_downpipes(roof: Pitched, footprint: Sequence[Polygon], overhang: float) -> Iterator[Downpipe]:
    """Near the corners of the walls that have a gutter over them."""
    for start, end in (side for loop in footprint for side in edges(loop) if math.dist(*side) > 2.5):
        (dx, dy), _ = mitres((start, end), closed=False)
        pipes = [Downpipe((x - dy * along, y + dx * along), (dx, dy))
                 for (x, y), along in ((start, FROM_CORNER), (end, -FROM_CORNER))]
        pipes = [pipe for pipe in pipes if abs(roof.surface.run(pipe.at(overhang - 0.1, 0)[:2]) - 0.1) < 1e-3]
        yield from pipes[:1 + (math.dist(start, end) > DRAINED)]


def swan_neck(kit: Kit, pipe: Downpipe, roof: Pitched, overhang: float, foot: float) -> None:
    """From the gutter back to the wall."""
    gutter = overhang + 0.08
    path = [(gutter, roof.eaves - 0.14), (gutter, roof.eaves - 0.27), (0.085, foot + 0.15), (0.085, foot)]
    kit.tube("gutter", [pipe.at(*point) for point in path], PIPE, bend=0.06)


def pipe_length(kit: Kit, pipe: Downpipe, low: float, high: float) -> None:
    kit.tube("gutter", [pipe.at(0.085, low), pipe.at(0.085, high)], PIPE - 0.003)
    for z in (low + 0.5, high - 0.4):
        kit.tube("gutter", [pipe.at(-0.01, z), pipe.at(0.128, z)], 0.02)


def _vent(kit: Kit, radius: float) -> None:
    """Round and louvred, facing -Y."""
    with kit.at(tilt=90):
        rim = [(radius, -0.01), (radius + 0.08, -0.01), (radius + 0.08, 0.045), (radius, 0.045)]
        kit.lathe("surround", rim, loop=True)
        kit.disc("shadow", radius + 0.01, (-0.005, 0.008))
    for share in (-0.7, -0.35, 0.0, 0.35, 0.7):
        with kit.at(0, -0.02, share * radius, tilt=-25):
            kit.box("surround", about(0, 2 * radius * math.sqrt(1 - share ** 2) + 0.04), about(0, 0.012),
                    about(0, 0.2 * radius), 0)
