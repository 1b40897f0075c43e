"""Relation graphs: two kinds are related as often as they share a room, if an activity joins them."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import combinations

from ...polygons import rotated
from ...rects import gap
from ..agents.semantics import agent_of
from .examples import Example, Sample

Graph = dict[str, dict[str, float]]  # Each edge is held at both of its ends.

ARM = 0.7
VIEW = 0.4  # Half of the width of a seated person's view, over its depth.


def relation_graph(examples: Sequence[Example]) -> Graph:
    together = Counter(pair for example in examples for pair in combinations(sorted(example.counts), 2))
    used_together = {pair for example in set(examples) for pair in _used_together(example)}
    graph: Graph = {}
    for (a, b), times in together.items():
        if (a, b) in used_together or _follow_each_other(a, b):
            graph.setdefault(a, {})[b] = graph.setdefault(b, {})[a] = times / len(examples)
    return graph


def _follow_each_other(a: str, b: str) -> bool:
    """One goes from one place to stay to another, or fetches something and then stays."""
    activities = {agent_of(a).activity, agent_of(b).activity}
    return "stay" in activities and "" not in activities


def _used_together(example: Example) -> Iterator[tuple[str, str]]:
    """A person is put wherever one stays or works, and relates that to all within reach or in view."""
    rects = [item.rect for item in example.items]
    for place, rect in zip(example.items, rects, strict=True):
        if activity := agent_of(place.kind).activity:
            for other, other_rect in zip(example.items, rects, strict=True):
                if other.kind != place.kind and (gap(rect, other_rect) <= ARM
                                                 or (activity == "stay" and _sees(place, other))):
                    yield min(place.kind, other.kind), max(place.kind, other.kind)


def _sees(seat: Sample, other: Sample) -> bool:
    ((aside, behind),) = rotated(((other.x - seat.x, other.y - seat.y),), -seat.angle)
    return math.fabs(aside) < VIEW * -behind
