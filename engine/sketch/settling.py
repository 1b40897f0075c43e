"""The numerical step: the ends come to rest under what is stated, which is firm, and what is only usual."""

import math
from collections.abc import Sequence

from ..joins import groups_of
from ..solve.equilibrium import FIRM, Force, equilibrium, miss, renumbered
from ..solve.order import Ruler
from ..solve.springs import Spring, snap
from .choosing import natural
from .estimates import first_places, springs, usual_sizes
from .parting import parting
from .problem import STRICT, Order, Problem, Statement, Way, arcs_of, span

STEP = 1e-4  # To which ends are rounded.
HOLDS = 5e-4
YIELDING = 1e4  # The stiffness of a measure that has to yield, for each point of its priority.
PARTINGS = 300  # Rounds times boxes, at most.

Chosen = list[tuple[Statement, Way]]
Missed = list[tuple[Statement, Force, float]]


def is_broken(missed: Missed) -> bool:
    return any(statement.priority == math.inf for statement, _, _ in missed)


def settle_boxes(problem: Problem, chosen: Chosen, is_trial: bool = False) -> tuple[list[float], Missed]:
    """Measures yield from the lowest priority up, until the rest hold."""
    orders = [*natural(problem), *(order for _, way in chosen for order in way.orders)]
    places = first_places(problem, orders, [way for _, way in chosen])
    usual: list[Force] = [*springs(problem, orders, places), *(hint for _, way in chosen for hint in way.hints)]
    system = _Merged(len(places), orders)
    for level in (-math.inf, *sorted({each.priority for each, _ in chosen} - {math.inf})):
        stated = [measure._replace(stiffness=FIRM if each.priority > level else YIELDING * each.priority)
                  for each, way in chosen for measure in way.measures]
        settled = system.settle(places, usual + stated)
        if all(miss(force, settled) < HOLDS for force in [*stated, *system.stops] if force.stiffness == FIRM):
            settled = settled if is_trial else _parted(problem, system, settled, usual, stated)
            break
    else:  # The order must hold, so that the miss shows in the measures.
        stated = [force._replace(stiffness=min(force.stiffness, 100 * YIELDING)) for force in stated]
        settled = settled if is_trial else system.settle(places, usual + stated)
    missed = [(each, measure, amount) for each, way in chosen for measure in way.measures
              if (amount := miss(measure, settled)) >= HOLDS]
    steps = snap(settled, [Spring(low, high, 0, 0, STRICT * is_strict) for low, high, is_strict, _ in orders], STEP)
    return [round(step * STEP, 4) for step in steps or ()] or settled, missed


def _parted(problem: Problem, system: "_Merged", places: list[float], usual: list[Force], stated: list[Force]
            ) -> list[float]:
    ruler = Ruler()
    ruler.add(arcs_of(system.stops))
    for force in (*stated, *usual_sizes(problem)):
        ruler.add(arcs_of([force]))
    for _ in range(min(8, PARTINGS // len(problem.boxes))):
        if not (links := parting(problem, places, ruler)):
            break
        usual = usual + list[Force](links)
        parted = system.settle(places, usual + stated, is_near=True)
        if any(miss(force, parted) >= HOLDS for force in stated if force.stiffness == FIRM):
            break
        places = parted
    return places


class _Merged:
    """The ends, of which those that must be equal are one point."""

    def __init__(self, count: int, orders: Sequence[Order]) -> None:
        pairs = {(order.low, order.high) for order in orders}
        self.point = groups_of(count, [pair for pair in pairs if pair[::-1] in pairs])
        self.stops = [span(low, high, STRICT * is_strict, math.inf) for low, high, is_strict in
                      dict.fromkeys(order[:3] for order in orders)]
        self._stops = list(dict.fromkeys(renumbered(stop, self.point) for stop in self.stops
                                         if len({self.point[each] for each in stop.points}) > 1))

    def settle(self, places: Sequence[float], forces: Sequence[Force], is_near: bool = False) -> list[float]:
        found = equilibrium(places, [*self._stops, *(renumbered(force, self.point) for force in forces)], is_near)
        return [found[point] for point in self.point]
