"""Points on a line, joined by springs with stops (Donikian and Hégron)."""

import math
from collections.abc import Sequence
from typing import NamedTuple

STOP_STIFFNESS = 1e4
MOST_ROUNDS = 12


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
    stopped: dict[int, float] = {}
    settled = list(points)
    for _ in range(MOST_ROUNDS):
        pulls = [(spring.start, spring.end, spring.rest, spring.stiffness) for spring in springs]
        pulls += [(springs[index].start, springs[index].end, stop, STOP_STIFFNESS) for index, stop in stopped.items()]
        settled = _balance(points, pulls)
        passed = {}
        for index, (start, end, _, _, least, most) in enumerate(springs):
            length = settled[end] - settled[start]
            if not least <= length <= most:
                passed[index] = least if length < least else most
        if passed == stopped:
            break
        stopped = passed
    return settled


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


def _balance(points: Sequence[float], pulls: list[tuple[int, int, float, float]]) -> list[float]:
    """Solve the equilibrium by sparse elimination. Plain floats give the same digits everywhere; BLAS does not."""
    tethers = [STOP_STIFFNESS] + [1e-6] * (len(points) - 1)  # A point that no spring holds stays where it is.
    rows = [{index: tether} for index, tether in enumerate(tethers)]
    loads = [tether * point for tether, point in zip(tethers, points, strict=True)]
    for start, end, rest, stiffness in pulls:
        for near, far, sign in ((start, end, -1), (end, start, 1)):
            rows[near][near] += stiffness
            rows[near][far] = rows[near].get(far, 0.0) - stiffness
            loads[near] += sign * stiffness * rest
    for pivot in reversed(range(len(points))):
        earlier = [(index, value) for index, value in rows[pivot].items() if index < pivot]
        for index, value in earlier:
            factor, target = value / rows[pivot][pivot], rows[index]
            loads[index] -= factor * loads[pivot]
            for other, coupling in earlier:
                target[other] = target.get(other, 0.0) - factor * coupling
    solved: list[float] = []
    for pivot, equation in enumerate(rows):
        known = math.fsum(value * solved[index] for index, value in equation.items() if index < pivot)
        solved.append((loads[pivot] - known) / equation[pivot])
    return solved
