"""Amounts in a sketch's words, and what they say of lengths, areas and volumes."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ..errors import SketchError
from ..presets import read_preset
from ..solve.equilibrium import Link, Penalty
from .phrases import Cursor
from .problem import HIGH, LOW, Box, Proportion, Quantity, Way, end, length

UNITS = {"m": 1, "m2": 2, "m3": 3}
LEEWAY = {"about": (0.9, 1.1), "least": (1.0, math.inf), "over": (1.02, math.inf), "most": (0.0, 1.0),
          "under": (0.0, 0.98)}


class Amount(NamedTuple):
    least: float
    most: float
    power: int = 0  # Of the metre, if a unit is given.


def quantity(boxes: Sequence[Box], box: int, own_axes: str) -> Quantity:
    return [(box, boxes[box].axis(int(axis))) for axis in own_axes]


def read_amount(words: Cursor) -> Amount | None:
    """Such as "2 m", "at least 3 m2", "between 1 and 2 m", "twice", "more than half" or "60 %"."""
    def read() -> Amount | None:
        bound = words.take("bound")
        if (first := _number(words)) is None:
            return None
        power = UNITS.get(words.word(*UNITS), 0)
        last = words.attempt(lambda: _number(words) if words.word("to", *["and"] * (bound == "range")) else None)
        if last is not None:
            return Amount(min(first, last), max(first, last), UNITS.get(words.word(*UNITS), power))
        low, high = LEEWAY.get(bound, (1.0, 1.0))
        return None if bound == "range" else Amount(first * low, first * high if high < math.inf else high, power)

    return words.attempt(read)


def read_sides(words: Cursor) -> list[Amount] | None:
    """Such as "2 by 3 m" or "1 m x 2 m x 0.5 m"."""
    def read() -> list[Amount] | None:
        sides = [read_amount(words)]
        while len(sides) < 3 and words.word("x", "by"):
            sides.append(read_amount(words))
        return [side for side in sides if side] if len(sides) > 1 and all(sides) else None

    return words.attempt(read)


def fixed(what: Quantity, amount: Amount) -> Way:
    if amount.power not in (0, len(what)):
        raise SketchError(f"A {('length', 'area', 'volume')[len(what) - 1]} is not measured in "
                          f"{list(UNITS)[amount.power - 1]}.".replace("A area", "An area"))
    least, most, _ = amount
    return Way(measures=[length(*what[0], least, most) if len(what) == 1
                         else Penalty(_ends(what), _product, least, most)],
               proportions=[Proportion(what, [], least, most)])


def compared(what: Quantity, other: Quantity, factor: Amount) -> Way:
    if len(what) != len(other):
        raise SketchError("Only two lengths, two areas or two volumes can be compared.")
    return Way(measures=_ratio(what, other, factor), proportions=[Proportion(what, other, factor.least, factor.most)])


def _ratio(what: Quantity, other: Quantity, factor: Amount) -> list[Link | Penalty]:
    if len(what) > 1:
        count = 2 * len(what)
        return [Penalty(_ends(what) + _ends(other), lambda ends: _product(ends[:count]) / _product(ends[count:]),
                        factor.least, factor.most)]

    def excess(times: float, least: float, most: float) -> Link:
        return Link(tuple(zip(_ends(what) + _ends(other), (-1.0, 1.0, times, -times), strict=True)), least, most)

    if factor.least == factor.most:
        return [excess(factor.least, 0.0, 0.0)]
    return [excess(factor.least, 0.0, math.inf), *[excess(factor.most, -math.inf, 0.0)] * (factor.most < math.inf)]


def _number(words: Cursor) -> float | None:
    if share := words.take("share"):
        return float(share)
    if words.word("twice", "double"):
        return 2.0
    number = words.number()
    if number is None:
        return None
    if number > (most := read_preset("sketch")["limits"]["length"]) ** UNITS.get(words.peek(), 1):
        raise SketchError(f"{number:,g} is too much: nothing in a sketch is longer than {most:,} m.")
    if words.word(":", "/"):
        divisor = words.number()
        return number / divisor if divisor else None
    return number / 100 if words.word("%", "percent") else number


def _ends(what: Quantity) -> tuple[int, ...]:
    return tuple(end(box, axis, side) for box, axis in what for side in (LOW, HIGH))


def _product(ends: Sequence[float]) -> float:
    return math.prod(max(1e-6, high - low) for low, high in zip(ends[::2], ends[1::2], strict=True))
