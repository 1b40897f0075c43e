"""The logical step: the ends on each axis must have an order, and each disjunction a way that allows one."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence

from ..describe.quoting import shortened
from ..errors import SketchError
from ..presets import read_preset
from ..solve.order import Apart, Before, Ruler, find_cycle
from .bounds import implied_arcs
from .problem import AXES, HIGH, LOW, SCENE, Order, Problem, Statement, Way, arcs_of, end, length
from .relations import within

RESTART = 300  # Steps after which the search begins again, with what failed most often.


def natural(problem: Problem) -> list[Order]:
    """Each box begins before it ends, and lies in the scene."""
    boxes = range(len(problem.boxes))
    return [*(Order(end(box, axis, LOW), end(box, axis, HIGH), True) for box in boxes for axis in AXES),
            *(order for box in boxes if box != SCENE for order in within(box, SCENE, AXES).orders)]


def choose(problem: Problem) -> list[Way | None]:
    """A way for each statement; None for one with a priority that has to yield.

    It keeps the usual sizes if it can, or else the stated ones. If not even those, the numerical step says why.
    """
    firm = [each for each in problem.statements if each.priority == math.inf]
    has_choice = any(len(each.ways) > 1 for each in firm)
    for level in (2, 1, 0) if has_choice else (1, 0):
        ruler = Ruler()
        ruler.add(order.arc for order in natural(problem))
        if not all(ruler.add(each.ways[0].arcs(level > 0)) for each in firm if len(each.ways) == 1):
            continue
        if level and has_choice:
            ruler.add(implied_lengths(firm))
        for arcs in _usual_sizes(problem) if level == 2 else ():
            ruler.add(arcs)
        chosen = _search(ruler, [each for each in firm if len(each.ways) > 1], level > 0, is_last=level == 0)
        if chosen is not None:
            ways = {id(each): each.ways[0] for each in firm} | chosen
            for each in sorted(problem.statements, key=lambda each: -each.priority)[len(firm):]:
                if way := next((way for way in each.ways if ruler.add(way.arcs(False))), None):
                    ways[id(each)] = way
            return [ways.get(id(each)) for each in problem.statements]
    raise SketchError(_conflict(problem, firm))


def implied_lengths(firm: Iterable[Statement]) -> list[Apart]:
    return implied_arcs([proportion for each in firm if len(each.ways) == 1 for proportion in each.ways[0].proportions])


def _usual_sizes(problem: Problem) -> Iterable[list[Apart]]:
    for number, box in enumerate(problem.boxes):
        for own in AXES if number != SCENE else ():
            yield arcs_of([length(number, box.axis(own), box.size[own], box.size[own])])


def _search(ruler: Ruler, choices: Sequence[Statement], with_lengths: bool, is_last: bool) -> dict[int, Way] | None:
    """Depth first, by the ids of the statements. Only the last search must tell "none" from "not found"."""
    most = read_preset("sketch")["limits"]["steps"] // (1 if is_last else 8)
    options = {id(each): [(way, way.arcs(with_lengths)) for way in each.ways] for each in choices}
    failures: Counter[int] = Counter()
    start, steps, allowed = ruler.mark(), 0, RESTART + 6 * len(choices)
    while steps < most:
        ruler.back_to(start)
        order = sorted(options, key=lambda key: -failures[key])
        taken: list[tuple[int, int]] = []  # The number of each way, and the ruler's mark before it.
        trying, until = 0, steps + allowed
        while len(taken) < len(order) and steps < until:
            key, mark, steps = order[len(taken)], ruler.mark(), steps + 1
            if trying < len(options[key]):
                is_taken = ruler.add(options[key][trying][1])
                taken += [(trying, mark)] * is_taken
                trying = 0 if is_taken else trying + 1
            elif taken:
                failures[key] += 1
                trying, mark = taken.pop()
                ruler.back_to(mark)
                trying += 1
            else:
                return None
        if len(taken) == len(order):
            return {key: options[key][number][0] for key, (number, _) in zip(order, taken, strict=True)}
        allowed += allowed // 8
    if not is_last:
        return None
    hardest = next(each for each in choices if id(each) == failures.most_common(1)[0][0])
    raise SketchError(f'There are too many alternatives to search. The hardest was "{shortened(hardest.sentence)}". '
                      "Say on which side, or which one relation is meant.")


def _conflict(problem: Problem, firm: list[Statement]) -> str:
    arcs = [Before(low, high, is_strict) for low, high, is_strict, _ in natural(problem)]
    arcs += [Before(low, high, is_strict, each.sentence) for each in firm if len(each.ways) == 1
             for low, high, is_strict, _ in each.ways[0].orders]
    cycle = find_cycle(arcs)
    quoted = {arc.reason for arc in cycle} or _needed(problem, firm)
    quotes = [f'"{shortened(sentence, 120)}"' for sentence in dict.fromkeys(each.sentence for each in firm)
              if sentence in quoted]
    where = f" along {'xyz'[int(str(cycle[0].low)) % 6 // 2]}" if cycle else ""
    return f"{'These cannot all' if len(quotes) > 1 else 'This cannot'} hold{where}: {'; '.join(quotes)}."


def _needed(problem: Problem, firm: list[Statement]) -> set[str]:
    """Sentences that conflict whichever way is chosen, and of which none can be left out."""
    def conflicts(sentences: set[str]) -> bool:
        ruler, kept = Ruler(), [each for each in firm if each.sentence in sentences]
        ruler.add(order.arc for order in natural(problem))
        return not all(ruler.add(each.ways[0].arcs(False)) for each in kept if len(each.ways) == 1) \
            or _search(ruler, [each for each in kept if len(each.ways) > 1], False, is_last=True) is None

    needed = list(dict.fromkeys(each.sentence for each in firm))
    size = len(needed)
    while size := size // 2 + (size == 3):
        for first in reversed(range(0, len(needed), size)):
            if conflicts(set(rest := needed[:first] + needed[first + size:])):
                needed = rest
    return set(needed)
