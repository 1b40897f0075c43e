"""Ends on one axis as a graph, in which a cycle is a contradiction (Donikian and Hégron)."""

from collections import defaultdict, deque
from collections.abc import Hashable, Iterable
from typing import NamedTuple


class Before(NamedTuple):
    """`low` lies before `high`, or, where not `strict`, at the same place."""

    low: Hashable
    high: Hashable
    strict: bool
    reason: str = ""  # Empty for what is true by nature, such as that a room starts before it ends.


def find_cycle(arcs: Iterable[Before]) -> list[Before]:
    """A cycle with a strict arc and as few reasons as any; empty where all ends can be put in order."""
    arcs = list(dict.fromkeys(arcs))
    leaving: defaultdict[Hashable, list[Before]] = defaultdict(list)
    for arc in arcs:
        leaving[arc.low].append(arc)
    cycles = [[arc, *way] for arc in arcs if arc.strict and (way := _way(leaving, arc.high, arc.low)) is not None]
    return min(cycles, key=lambda cycle: len({arc.reason for arc in cycle} - {""}), default=[])


def _way(leaving: dict[Hashable, list[Before]], start: Hashable, goal: Hashable) -> list[Before] | None:
    todo: deque[tuple[Hashable, list[Before]]] = deque([(start, [])])
    seen = set()
    while todo:
        end, way = todo.popleft()
        if end == goal:
            return way
        if end not in seen:
            seen.add(end)
            for arc in leaving.get(end, ()):
                (todo.append if arc.reason else todo.appendleft)((arc.high, [*way, arc]))
    return None
