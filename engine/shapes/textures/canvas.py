"""What a pattern is drawn on: coordinates, and noise that wraps round at the edges."""

from collections.abc import Sequence
from random import Random
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...model import Point

Field = NDArray[Any]  # A value for each pixel, by row and then column.
Layers = Sequence[Sequence[float]]  # Of noise: cells along, cells up, and weight.


class Drawing(NamedTuple):
    ramp: Field  # From 0 to 1.
    height: Field | None = None  # From 0 to 1. Where there is none, lighter is higher.


class Canvas:
    def __init__(self, pixels: tuple[int, int], size: Point, rng: Random) -> None:
        self.columns, self.rows = pixels
        self.size, self.rng = size, rng
        # From 0 to 1, as a row and a column that broadcast to a field.
        self.u: Field = ((np.arange(self.columns, dtype=np.float32) + 0.5) / self.columns)[None, :]
        self.v: Field = ((np.arange(self.rows, dtype=np.float32) + 0.5) / self.rows)[:, None]

    def blank(self, value: float = 0.0) -> Field:
        return np.full((self.rows, self.columns), value, dtype=np.float32)

    def random(self, *shape: int) -> Field:
        """From -1 to 1."""
        drawn = np.frombuffer(self.rng.randbytes(int(np.prod(shape))), dtype=np.uint8)
        return np.asarray(drawn.reshape(shape).astype(np.float32) / 127.5 - 1)

    def noise(self, along: float, up: float, weight: float = 1.0) -> Field:
        """Smooth, from `-weight` to `weight`, with this many cells each way."""
        knots = self.random(int(up), int(along)) * weight
        return _stretched(np.ascontiguousarray(_stretched(knots.T, self.columns).T), self.rows)

    def layers(self, layers: Layers) -> Field:
        total = self.blank()
        for along, up, weight in layers:
            total += self.noise(along, up, weight)
        return total

    def ridge(self, cells: int) -> Field:
        """A row of rough noise: the line of a range of hills."""
        return np.asarray(sum(_stretched(self.random(cells << octave, 1), self.columns).T / 2.2 ** octave
                              for octave in range(5)))


def triangle(phase: Field) -> Field:
    """A wave that is 0 at whole numbers and 1 halfway between."""
    return np.asarray(np.abs(phase - np.rint(phase)) * 2)


def _stretched(knots: Field, length: int) -> Field:
    if len(knots) == length:
        return knots
    places = np.arange(length) * len(knots) / length
    before = places.astype(np.intp)
    share = (places - before).astype(np.float32)[:, None]
    steps = np.roll(knots, -1, axis=0) - knots
    field: Field = steps[before]
    field *= share * share * (3 - 2 * share)
    field += knots[before]
    return field
