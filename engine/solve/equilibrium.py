"""Where points come to rest under springs, stops and penalties (Donikian and Hégron, section 3.4).

Newton's method finds the least energy. What must hold is a stiff spring whose rest is shifted until it does.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..joins import groups_of

Floats = NDArray[np.float64]
Terms = tuple[tuple[int, float], ...]

FIRM = math.inf  # The stiffness of what must hold.
STIFFENING = (1e2, 1e4, 1e6, *[1e7] * 8)  # What that is in each round. The first rounds find which stops act.
EXACT = 2e-6
TETHER = 1e-6  # A point that nothing holds stays where it is.
MOST_STEPS = 60
MOST_BY_HAND = 100


class Link(NamedTuple):
    """Pulls a weighted sum of points into a range, or to one value."""

    terms: Terms
    least: float
    most: float
    stiffness: float = FIRM

    @property
    def points(self) -> tuple[int, ...]:
        return tuple(point for point, _ in self.terms)

    def value(self, places: Sequence[float]) -> float:
        return math.fsum(weight * places[point] for point, weight in self.terms)


class Penalty(NamedTuple):
    """The same for any smooth function of some points."""

    points: tuple[int, ...]
    measure: Callable[[Sequence[float]], float]
    least: float
    most: float
    stiffness: float = FIRM

    def value(self, places: Sequence[float]) -> float:
        return self.measure([places[point] for point in self.points])

    def slopes(self, places: Sequence[float]) -> list[float]:
        own, nudge = [places[point] for point in self.points], 1e-6
        return [(self.measure([*own[:k], place + nudge, *own[k + 1:]])
                 - self.measure([*own[:k], place - nudge, *own[k + 1:]])) / (2 * nudge) for k, place in enumerate(own)]


Force = Link | Penalty


def miss(force: Force, places: Sequence[float]) -> float:
    """How far it is from holding."""
    value = force.value(places)
    return max(0.0, force.least - value, value - force.most)


def renumbered(force: Force, numbers: Sequence[int] | dict[int, int]) -> Force:
    if isinstance(force, Penalty):
        return force._replace(points=tuple(numbers[point] for point in force.points))
    return Link(tuple((numbers[point], weight) for point, weight in force.terms), *force[1:])


def equilibrium(points: Sequence[float], forces: Sequence[Force], is_near: bool = False) -> list[float]:
    """Where firm forces contradict each other, they share the miss. `is_near`: the points are almost at rest."""
    acting = [force for force in forces if force.stiffness and (force.least > -math.inf or force.most < math.inf)]
    group, settled = groups_of(len(points), [force.points for force in acting]), list(points)
    members: dict[int, dict[int, int]] = defaultdict(dict)
    own: dict[int, list[Force]] = defaultdict(list)
    for point, first in enumerate(group):
        members[first][point] = len(members[first])
    for force in acting:
        own[group[force.points[0]]].append(renumbered(force, members[group[force.points[0]]]))
    for first, its_forces in own.items():
        found = _System(np.array([points[point] for point in members[first]], float), its_forces).rest(is_near)
        for point, place in zip(members[first], found.tolist(), strict=True):
            settled[point] = place
    return settled


class _System:
    def __init__(self, start: Floats, forces: list[Force]) -> None:
        links = [force for force in forces if isinstance(force, Link)]
        self.start, self.penalties = start, [force for force in forces if isinstance(force, Penalty)]
        ordered: list[Force] = [*links, *self.penalties]
        self.least, self.most, self.given = np.array([(each.least, each.most, each.stiffness) for each in ordered]).T
        self.stiffness, self.shift = self.given.copy(), np.zeros(len(ordered))
        # One entry for each point of each force, and each pair of entries of one force.
        sizes = np.array([len(force.points) for force in ordered])
        self.force, self.point = np.repeat(np.arange(len(ordered)), sizes), np.concatenate([f.points for f in ordered])
        self.weights = np.array([weight for link in links for _, weight in link.terms], float)
        self.one = np.repeat(np.arange(len(self.force)), sizes[self.force])
        self.other = (np.cumsum(sizes) - sizes)[self.force[self.one]] + np.arange(len(self.one)) \
            - np.repeat(np.cumsum(sizes[self.force]) - sizes[self.force], sizes[self.force])

    def rest(self, is_near: bool) -> Floats:
        places, is_firm, worst = self.start, self.given == FIRM, math.inf
        for firmness in STIFFENING[1 if is_near else 0:] if is_firm.any() else STIFFENING[-1:]:
            self.shift[is_firm] *= self.stiffness[is_firm].clip(max=firmness) / firmness
            self.stiffness[is_firm] = firmness
            places = self._descend(places)
            values = self._values(places)
            before, worst = worst, np.abs(values - values.clip(self.least, self.most))[is_firm].max(initial=0.0)
            if worst < EXACT or (firmness == STIFFENING[-1] and worst > 0.9 * before):
                break
            self.shift[is_firm] = self._excess(values)[is_firm]
        return places

    def _descend(self, places: Floats) -> Floats:
        count = len(places)
        for _ in range(MOST_STEPS):
            values = self._values(places)
            slopes = np.concatenate([self.weights, *(each.slopes(places.tolist()) for each in self.penalties)])
            excess = self._excess(values)
            acting = self.stiffness * ((excess != 0) | (self.least == self.most))
            pull = _sums(self.point, (self.stiffness * excess)[self.force] * slopes, count) \
                + TETHER * (places - self.start)
            matrix = _sums(self.point[self.one] * count + self.point[self.other],
                                 acting[self.force[self.one]] * slopes[self.one] * slopes[self.other], count * count)
            matrix[::count + 1] += TETHER
            step = -_solved(matrix.reshape(count, count), pull)
            step *= self._share_of(step, places, values, _sums(self.force, slopes * step[self.point]))
            while self.penalties and np.abs(step).max() > 1e-9 and self._energy(places + step) > self._energy(places):
                step /= 2
            places = places + step
            is_same = ((self._excess(self._values(places)) != 0) == (excess != 0))[self.least < self.most].all()
            if np.abs(step).max() < 1e-7 or (is_same and not self.penalties):
                break
        return places

    def _share_of(self, step: Floats, places: Floats, values: Floats, change: Floats) -> float:
        """Of the step, up to where the energy is least: stops that begin to act on the way make that short."""
        def slope(share: float) -> float:
            return float((self.stiffness * self._excess(values + share * change) * change).sum()
                         + TETHER * ((places + share * step - self.start) * step).sum())

        low, high = 0.0, 1.0
        if slope(high) <= -1e-9 * slope(low):
            return high
        for _ in range(20):
            low, high = (low, middle) if slope(middle := (low + high) / 2) > 0 else (middle, high)
        return high

    def _values(self, places: Floats) -> Floats:
        count = len(self.weights)
        sums = _sums(self.force[:count], self.weights * places[self.point[:count]])
        return np.concatenate([sums, [each.value(places.tolist()) for each in self.penalties]])

    def _excess(self, values: Floats) -> Floats:
        return np.asarray(values + self.shift - (values + self.shift).clip(self.least, self.most))

    def _energy(self, places: Floats) -> float:
        return float((self.stiffness * self._excess(self._values(places)) ** 2).sum()
                     + TETHER * ((places - self.start) ** 2).sum())


def _sums(bins: NDArray[np.int64], values: Floats, count: int = 0) -> Floats:
    return np.asarray(np.bincount(bins, values, count), float)


def _solved(matrix: Floats, loads: Floats) -> Floats:
    """A house's walls are few, and must come out the same everywhere: plain elimination does, and BLAS does not."""
    if len(loads) > MOST_BY_HAND:
        return np.asarray(np.linalg.solve(matrix, loads), float)
    table = np.column_stack([matrix, loads])
    for pivot in range(len(loads)):
        row = table[pivot] / max(table[pivot, pivot], TETHER / 2)
        table -= table[:, pivot, None] * row
        table[pivot] = row
    return table[:, -1]
