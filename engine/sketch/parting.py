"""Boxes that nothing says to mingle are eased out of each other."""

import math
from collections.abc import Sequence

import numpy as np

from ..solve.equilibrium import Link
from ..solve.order import Apart, Ruler
from .problem import Problem, span
from .relations import SIDES, facing_ends

STIFFNESS = 2.0  # Less than any size has.
CLEAR = 0.1
TOUCHING = 0.002
MOST_PAIRS = 3  # For each box, in one round.


def parting(problem: Problem, places: Sequence[float], ruler: Ruler) -> list[Link]:
    """For pairs that overlap, the shortest way out that the ruler allows. That keeps them."""
    ends = np.array(places).reshape(-1, 3, 2)
    shared = np.minimum(ends[:, None, :, 1], ends[:, :, 1]) - np.maximum(ends[:, None, :, 0], ends[:, :, 0])
    links, counts = [], [0] * len(ends)
    for a, b in np.argwhere(np.tril((shared > TOUCHING).all(axis=2), -1)).tolist():
        if b and frozenset((a, b)) not in problem.mingling and counts[a] < MOST_PAIRS:
            ways = sorted((facing_ends(a, b, SIDES[name]) for name in ("right", "back", "left", "front")),
                          key=lambda way: round(places[way[0]] - places[way[1]], 2))
            if way := next((way for way in ways if ruler.add([Apart(*way, 0.0)])), None):
                links.append(span(*way, CLEAR, math.inf, STIFFNESS))
                counts[a] += 1
    return links
