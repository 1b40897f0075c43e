"""Other ways for the disjunctions, where those that the order allows do not suit the areas, ratios and centres."""

import math
from collections.abc import Sequence

from ..solve.equilibrium import miss
from ..solve.order import Ruler
from .choosing import implied_lengths, natural
from .problem import Problem, Statement, Way
from .settling import HOLDS, Chosen, is_broken, settle_boxes

TRIALS = 1500  # Times boxes, at most.


def reconsider(problem: Problem, chosen: Chosen) -> Chosen | None:
    """Settles without the disjunctions, and then tries the ways of one that does not happen to hold, depth first."""
    choices = [each for each, _ in chosen if len(each.ways) > 1 and each.priority == math.inf]
    ruler, trials = Ruler(), iter(range(TRIALS // len(problem.boxes)))

    def extended(taken: Chosen, waiting: list[Statement]) -> Chosen | None:
        if next(trials, None) is None:
            return None
        places, missed = settle_boxes(problem, taken, is_trial=True)
        if is_broken(missed):
            return None
        nearest = [(each, min(each.ways, key=lambda way: _miss(way, places))) for each in waiting]
        worst, way = max(nearest, key=lambda pair: _miss(pair[1], places), default=(None, Way()))
        if worst is None or _miss(way, places) < HOLDS:
            return taken + nearest
        for way in sorted(worst.ways, key=lambda way: (not way.orders, _miss(way, places))):
            mark = ruler.mark()
            if ruler.add(way.arcs(True)) and (found := extended([*taken, (worst, way)],
                                                                [each for each in waiting if each is not worst])):
                return found
            ruler.back_to(mark)
        return None

    fixed = [(each, way) for each, way in chosen if not any(each is choice for choice in choices)]
    arcs = [*(order.arc for order in natural(problem)),
            *(arc for each, way in fixed for arc in way.arcs(each.priority == math.inf)),
            *implied_lengths(each for each, _ in fixed if each.priority == math.inf)]
    return extended(fixed, choices) if choices and ruler.add(arcs) else None


def _miss(way: Way, places: Sequence[float]) -> float:
    return math.fsum([*(max(0.0, order.arc.length - places[order.high] + places[order.low]) for order in way.orders),
                      *(miss(measure, places) for measure in way.measures)])
