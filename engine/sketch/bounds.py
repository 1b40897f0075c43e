"""What areas, volumes and ratios imply for single lengths, which is all that the logical step can use."""

import math
from collections import defaultdict
from collections.abc import Sequence

from ..solve.order import Apart
from .problem import STRICT, Proportion, arcs_of, length

ROUNDS = 6


def implied_arcs(proportions: Sequence[Proportion]) -> list[Apart]:
    least: dict[tuple[int, int], float] = defaultdict(lambda: STRICT)
    most: dict[tuple[int, int], float] = defaultdict(lambda: math.inf)
    for _ in range(ROUNDS):
        for over, under, low, high in proportions:
            inverse = 1 / high if high else 0.0, 1 / low if low else math.inf
            for own, other, smallest, largest in ((over, under, low, high), (under, over, *inverse)):
                for place, side in enumerate(own):
                    rest = own[:place] + own[place + 1:]
                    least[side] = max(least[side], smallest * math.prod(least[each] for each in other)
                                      / math.prod(most[each] for each in rest))
                    most[side] = min(most[side], largest * math.prod(most[each] for each in other)
                                     / math.prod(least[each] for each in rest))
                    most[side] = max(most[side], STRICT)
    return arcs_of(length(*side, least[side] * (1 - 1e-7), most[side] * (1 + 1e-7)) for side in least)
