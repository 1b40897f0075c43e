"""Which kinds a room gets: the least related are dropped until it is as full as similar examples."""

import math
from collections.abc import Collection, Mapping
from random import Random
from typing import NamedTuple

from ...presets import read_preset
from ..agents.semantics import agent_of
from .graphs import Graph
from .scenes import Nearest, Scene

CLOSENESS = 0.02  # What a unit of relation is worth against a miss in occupancy.
WHIM = 0.5  # The spread of the luck by which each kind's relations are scaled.
HOME_ROOM = 36.0  # Square metres, beyond which a room gets more of each kind.
TAUGHT = 0.75  # How often a kind is taken over from the user's example that a room follows.
LEAST_EXAMPLES = 2  # What only one room has is that room's quirk.


class Choice(NamedTuple):
    counts: dict[str, int]  # The best related first.
    reserve: dict[str, int]  # For the floor that is left where some of those do not fit.
    occupancy: float
    taught: tuple[str, ...] = ()  # Unusual kinds from an example of the user's, for which the usual ones make way.


def explore(scene: Scene, nearest: Nearest, area: float, given: Collection[str], fullness: float,
            favour: Mapping[str, float], rng: Random) -> Choice:
    """`given` kinds are never dropped. `favour` is above 0 for a kind that is liked."""
    occupancy = target_occupancy(math.fsum(weight * example.occupancy for example, weight in nearest), fullness)
    taught = _taught(scene, nearest, fullness, favour, rng)
    given = {*given, *taught}
    luck = {kind: math.exp(WHIM * (rng.random() + rng.random() - 1) * 2 + favour.get(kind, 0.0))
            for kind in scene.graph}
    least = LEAST_EXAMPLES if len(scene.examples) > 2 * LEAST_EXAMPLES else 1
    kinds = [kind for kind in scene.graph if kind in given or (
        scene.rooms_with[kind] >= least and favour.get(kind, 0.0) > -0.5
        and rng.random() < (1 + 3 * fullness) * scene.frequency(kind) + favour.get(kind, 0.0))]
    amounts = {kind: _amount(kind, scene, nearest, area, fullness, rng) for kind in kinds}
    order, kept = _drop_weakest(scene.graph, {kind: floor / area for kind, (_, floor) in amounts.items()}, given,
                                occupancy, luck)
    chosen, reserve = ({kind: amounts[kind][0] for kind in part} for part in (order[:kept], order[kept:]))
    unusual = tuple(kind for kind in taught if scene.is_unusual(kind))
    return Choice({kind: chosen[kind] for kind in unusual} | chosen, reserve, occupancy, unusual)


def _taught(scene: Scene, nearest: Nearest, fullness: float, favour: Mapping[str, float], rng: Random
            ) -> tuple[str, ...]:
    """The largest first, since those need the room."""
    own = [entry for entry in nearest if entry[0] in scene.own]
    if not own:
        return ()
    (example,) = rng.choices(*zip(*own, strict=True))
    return tuple(kind for kind in sorted(example.counts, key=lambda kind: -example.floors[kind])
                 if rng.random() < TAUGHT * min(1.0, 2 * fullness) and favour.get(kind, 0.0) > -0.5)


def target_occupancy(usual: float, fullness: float) -> float:
    preset = read_preset("furnishing")
    scale = 2 * fullness if fullness < 0.5 else 1 + (2 * fullness - 1) * (preset["crowded"] - 1)
    return float(min(usual, preset["fullest"]) * scale)


def _drop_weakest(graph: Graph, shares: dict[str, float], given: Collection[str], occupancy: float,
                  luck: Mapping[str, float]) -> tuple[list[str], int]:
    """The kinds from the last that was dropped to the first, and how many were left when the cost was least."""
    totals = {kind: math.fsum(w for other, w in graph[kind].items() if other in shares) for kind in shares}
    edges = {kind: sum(other in shares for other in graph[kind]) for kind in shares}
    dropped: list[str] = []
    costs = []
    while True:
        miss = abs(math.fsum([shares[kind] for kind in totals]) - occupancy)
        costs.append((miss - CLOSENESS * math.fsum(totals.values()) / max(1, len(totals)), len(totals)))
        spare = [
            (luck[kind] * total / max(1, edges[kind]), kind) for kind, total in totals.items() if kind not in given
        ]
        if not spare:
            return [*totals, *reversed(dropped)], min(costs)[1]
        _, weakest = min(spare)
        dropped.append(weakest)
        del totals[weakest]
        for other, weight in graph[weakest].items():
            if other in totals:
                totals[other] -= weight
                edges[other] -= 1


def _amount(kind: str, scene: Scene, nearest: Nearest, area: float, fullness: float, rng: Random) -> tuple[int, float]:
    """How many, and the floor under them: as in a similar example, or in a larger room as many to the square metre."""
    having = [entry for entry in nearest if kind in entry[0].counts] \
        or [(example, 1.0) for example in scene.examples if kind in example.counts]
    examples, weights = zip(*having, strict=True)
    (example,) = rng.choices(examples, weights)
    scale = area / example.area * (0.5 + fullness)
    most = agent_of(kind).most
    count = min(max(1, round(example.counts[kind] * scale)), int(most * max(1.0, area / HOME_ROOM)))
    count += int((most > 1) * max(0.0, 2 * fullness - 1) * most + rng.random())  # A crowded room has more of these.
    return count, count * example.floors[kind] / example.counts[kind]
