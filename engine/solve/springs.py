"""Points on a line, joined by springs with stops (Donikian and Hégron)."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from .equilibrium import Link, equilibrium

STOP_STIFFNESS = 1e4


class Spring(NamedTuple):
    """Pulls `end - start` toward `rest`, and does not let it leave the range from `least` to `most`."""

    start: int
    end: int
    rest: float
    stiffness: float
    least: float = -math.inf
    most: float = math.inf


def settle(points: Sequence[float], springs: Sequence[Spring]) -> list[float]:
    """The points at rest, with the first where it was. A stop is a very stiff spring that acts while it is passed."""
    links = [Link(((0, 1.0),), points[0], points[0], STOP_STIFFNESS)]
    for start, end, rest, stiffness, least, most in springs:
        terms = (end, 1.0), (start, -1.0)
        links += Link(terms, rest, rest, stiffness), Link(terms, least, most, STOP_STIFFNESS)
    return equilibrium(points, links)


def snap(points: Sequence[float], springs: Sequence[Spring], step: float) -> list[int] | None:
    """The points in whole steps, pushed on until every stop holds exactly; None where the stops contradict."""
    steps = [round(point / step) for point in points]
    pushes = [(s.start, s.end, math.ceil(s.least / step - 1e-4)) for s in springs if s.least > -math.inf]
    pushes += [(s.end, s.start, -math.floor(s.most / step + 1e-4)) for s in springs if s.most < math.inf]
    for _ in range(len(steps) + 1):
        at_rest = True
        for start, end, least in pushes:
            if steps[end] - steps[start] < least:
                steps[end], at_rest = steps[start] + least, False
        if at_rest:
            return [value - steps[0] for value in steps]
    return None
