"""Allen's thirteen relations between two intervals, as orders of their ends."""

from collections.abc import Collection

# Where each puts the ends of the first interval, when the second runs from 2 to 5.
RELATIONS = {"<": (0, 1), "m": (0, 2), "o": (1, 3), "s": (2, 3), "d": (3, 4), "f": (3, 5), "=": (2, 5), "fi": (1, 5),
             "di": (1, 6), "si": (2, 6), "oi": (4, 6), "mi": (5, 6), ">": (6, 7)}
PAIRS = (0, 0), (0, 1), (1, 0), (1, 1)  # An end of the first, and one of the second: 0 is where it begins.

Orders = dict[tuple[int, int], frozenset[int]]  # Whether the first's end may be before (-1), at or after the other.


def orders_of(relations: Collection[str]) -> Orders | None:
    """None for a disjunction that no graph of ends can express."""
    orders = {pair: frozenset(_order(name, *pair) for name in relations) for pair in PAIRS}
    allowed = {name for name in RELATIONS if all(_order(name, *pair) in orders[pair] for pair in PAIRS)}
    return orders if allowed == set(relations) and frozenset((-1, 1)) not in orders.values() else None


def alternatives(relations: Collection[str]) -> list[Orders]:
    """Graphs of which one must hold: few, though not always the fewest."""
    if whole := orders_of(relations):
        return [whole]
    parts: list[list[str]] = []
    for name in (name for name in RELATIONS if name in relations):
        if part := next((part for part in parts if orders_of([*part, name])), None):
            part.append(name)
        else:
            parts.append([name])
    return [orders for part in parts if (orders := orders_of(part))]


def _order(name: str, own: int, other: int) -> int:
    difference = RELATIONS[name][own] - (2, 5)[other]
    return (difference > 0) - (difference < 0)
