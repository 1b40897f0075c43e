"""A line through space, measured along its length."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]


class Track:
    """Beyond its ends it runs straight on, unless it is closed."""

    def __init__(self, points: ArrayLike) -> None:
        every = np.asarray(points, dtype=float)
        self.points = every[np.append(True, np.linalg.norm(np.diff(every, axis=0), axis=1) > 1e-9)]
        steps = np.diff(self.points, axis=0)
        lengths = np.linalg.norm(steps, axis=1)
        self.marks = np.append(0.0, np.cumsum(lengths))
        self.length = float(self.marks[-1])
        self.is_closed = bool(np.linalg.norm(self.points[0] - self.points[-1]) < 1e-6 * self.length)
        ways = steps / lengths[:, None]
        ends = (ways[-1:], ways[:1]) if self.is_closed else (ways[:1], ways[-1:])
        self._ways = np.vstack([ends[0], ways]) + np.vstack([ways, ends[1]])
        self._ends = ways[0], ways[-1]

    def at(self, along: ArrayLike, aside: ArrayLike = 0.0) -> Floats:
        """`aside` is level, and to the left."""
        along = self._wrapped(along)
        before, beyond = np.minimum(along, 0.0)[..., None], np.maximum(along - self.length, 0.0)[..., None]
        heading = self.heading(along)
        left = np.stack([-np.sin(heading), np.cos(heading), np.zeros_like(heading)], axis=-1)
        return np.asarray(self._between(self.points, along) + before * self._ends[0] + beyond * self._ends[1]
                          + np.asarray(aside)[..., None] * left)

    def heading(self, along: ArrayLike) -> Floats:
        """In radians from +X, seen from above."""
        way = self._between(self._ways, self._wrapped(along))
        return np.asarray(np.arctan2(way[..., 1], way[..., 0]))

    def _wrapped(self, along: ArrayLike) -> Floats:
        return np.asarray(along, dtype=float) % self.length if self.is_closed else np.asarray(along, dtype=float)

    def _between(self, values: Floats, along: Floats) -> Floats:
        return np.stack([np.interp(along, self.marks, values[:, axis]) for axis in range(3)], axis=-1)
