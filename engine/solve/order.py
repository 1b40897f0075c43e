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


class Apart(NamedTuple):
    """`high` lies at least `length` beyond `low`. A negative length lets it lie that far before."""

    low: Hashable
    high: Hashable
    length: float
    reason: str = ""


def find_overrun(arcs: Iterable[Apart]) -> list[Apart]:
    """A cycle whose lengths add up to more than nothing, and that needs each of its reasons; else empty."""
    arcs = list(dict.fromkeys(arcs))
    cycle = _positive_cycle(arcs)
    for reason in dict.fromkeys(arc.reason for arc in cycle if arc.reason):
        kept = {"", *(arc.reason for arc in cycle)} - {reason}
        cycle = _positive_cycle([arc for arc in arcs if arc.reason in kept]) or cycle
    return cycle


def _positive_cycle(arcs: list[Apart]) -> list[Apart]:
    """Longest paths (Bellman and Ford), until they settle or the arcs that last moved each end form a ring."""
    place: defaultdict[Hashable, float] = defaultdict(float)
    moved_by: dict[Hashable, Apart] = {}
    while True:
        last = None
        for arc in arcs:
            if place[arc.low] + arc.length > place[arc.high] + 1e-9:
                place[arc.high], moved_by[arc.high], last = place[arc.low] + arc.length, arc, arc
        if last is None:
            return []
        trail: dict[Hashable, Apart] = {}
        end = last.high
        while end in moved_by and end not in trail:
            trail[end] = moved_by[end]
            end = moved_by[end].low
        if end in trail:
            return list(trail.values())[list(trail).index(end):]


class Ruler:
    """Ends at the least places that their arcs allow. Arcs can be tried one after another, and taken back."""

    def __init__(self) -> None:
        self.place: defaultdict[Hashable, float] = defaultdict(float)
        self._leaving: defaultdict[Hashable, list[Apart]] = defaultdict(list)
        self._trail: list[Apart | tuple[Hashable, float]] = []

    def mark(self) -> int:
        return len(self._trail)

    def back_to(self, mark: int) -> None:
        while len(self._trail) > mark:
            last = self._trail.pop()
            if isinstance(last, Apart):
                self._leaving[last.low].pop()
            else:
                self.place[last[0]] = last[1]

    def add(self, arcs: Iterable[Apart]) -> bool:
        """All of them, or none if they overrun."""
        mark = self.mark()
        if all(map(self._push, arcs)):
            return True
        self.back_to(mark)
        return False

    def _push(self, new: Apart) -> bool:
        self._leaving[new.low].append(new)
        self._trail.append(new)
        place, waiting = self.place, deque([new])
        while waiting:
            low, high, length, _ = waiting.popleft()
            if place[low] + length > place[high] + 1e-9:
                if high == new.low:
                    return False
                self._trail.append((high, place[high]))
                place[high] = place[low] + length
                waiting += self._leaving[high]
        return True
