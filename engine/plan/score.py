"""How good a tiling is: penalties by name, of which some are faults that no kept plan may have."""

import math
from collections.abc import Callable
from typing import NamedTuple

from ..model import INNER_WALL
from ..rects import gap
from .programme import DOOR_CONTACT, HALLWAY_WIDTH, score_weights
from .tiling import Tiling, centre_distance

FAULT = 9.0  # Finite, so that a search can pass through a faulty plan on its way to a sound one.
STATED_FAULT = 14.0
CLOSE = 3.0  # Rooms whose centres are no further apart than this are as near as rooms get.

Penalty = tuple[float, int]  # The cost, and how many faults are part of it.


class Score(NamedTuple):
    total: float
    faults: int


def shapes(tiling: Tiling) -> Penalty:
    """Rooms of their usual size, wide enough, and not much longer than wide."""
    weights, programme = score_weights(), tiling.programme
    size_weight, proportion_weight = weights["size"], weights["proportion"]
    cost, faults = 0.0, 0
    for (left, front, right, back), kind, (least, usual, most) in zip(
            tiling.rects, programme.types, programme.areas, strict=False):
        short, long = right - left - INNER_WALL, back - front - INNER_WALL
        if short > long:
            short, long = long, short
        area, ratio = short * long, long / (short if short > 0.1 else 0.1)
        good, worst = kind.ratio
        # A square metre more matters less to a cupboard than its share of the cupboard suggests.
        off = (area - usual) / (usual + 2)
        cost += size_weight * off * off
        if ratio > good:
            off = ratio / good - 1
            cost += proportion_weight * off * off * 2
        if short < kind.width - 1e-6 or ratio > worst or not least <= area <= most:
            faults += 1
            cost += FAULT / 2 + 4 * max(0.0, kind.width - short)
    return cost, faults


def daylight(tiling: Tiling) -> Penalty:
    x0, y0, x1, y1 = tiling.outline
    programme = tiling.programme
    cost, faults = 0.0, 0
    for room, kind in enumerate(programme.types):
        left, front, right, back = tiling.rects[room]
        if left != x0 and front != y0 and right != x1 and back != y1:
            if isinstance(kind.daylight, str) or room == programme.entry:
                cost, faults = cost + FAULT, faults + 1
            else:
                cost += kind.daylight
    return cost, faults


def hallways(tiling: Tiling) -> Penalty:
    """As little hallway as will do, in few pieces."""
    weights, wanted = score_weights(), tiling.programme.brief.hallway
    cost, faults = 0.0, int(wanted is not None and wanted != bool(tiling.hallways))
    if tiling.programme.types[tiling.programme.entry].is_passage:
        left, front, right, back = tiling.rects[tiling.programme.entry]
        cost += weights["entrance_area"] * (right - left) * (back - front)
    for piece in tiling.hallways:
        left, front, right, back = tiling.rects[piece]
        cost += weights["hallway_piece"] + weights["hallway_metre"] * (right - left) * (back - front) / HALLWAY_WIDTH
        faults += min(right - left, back - front) < HALLWAY_WIDTH - 1e-6
    return cost + FAULT * faults, faults


def outline(tiling: Tiling) -> Penalty:
    weights = score_weights()
    _, _, width, depth = tiling.outline
    excess = max(0.0, max(width, depth) / min(width, depth) - weights["good_outline"])
    return weights["outline"] * excess * excess, 0


def description(tiling: Tiling) -> Penalty:
    cost, faults = 0.0, 0
    for link in tiling.programme.stated:
        if missing := tiling.shortfall(link):
            cost, faults = cost + STATED_FAULT + missing, faults + 1
    return cost, faults


def access(tiling: Tiling) -> Penalty:
    """One hallway network from the front door, and every room entered from a fitting place."""
    programme, ways, network = tiling.programme, tiling.ways_in, tiling.network
    privacy = score_weights()["privacy"]
    cost, faults = 0.0, 0
    for room, kind in enumerate(programme.types):
        if room in ways:
            source, way_cost = ways[room]
            cost += way_cost + (privacy if kind.private and source == programme.entry else 0.0)
        else:
            reach = min([gap(tiling.rects[room], tiling.rects[piece]) for piece in network], default=0.0)
            cost, faults = cost + FAULT + reach, faults + 1
    joints = 0
    for piece in tiling.hallways:
        faults += piece not in network
        cost += 0.0 if piece in network else FAULT
        for other, length in tiling.contacts[piece].items():
            if other > piece:
                joints += 1
                if not DOOR_CONTACT <= length <= HALLWAY_WIDTH + 1e-6:  # A pinch, or two pieces side by side.
                    cost, faults = cost + FAULT, faults + 1
    if joints and joints >= len(tiling.hallways):  # A ring.
        cost, faults = cost + FAULT, faults + 1
    return cost, faults


def neighbours(tiling: Tiling) -> Penalty:
    """Rooms that belong together are together, and on the side of the house that suits them."""
    rects = tiling.rects
    cost = 0.0
    for link in tiling.programme.wished:
        if tiling.shortfall(link):
            cost += abs(link.weight)
    for room, others, weight in tiling.programme.near:
        distance = min([centre_distance(rects[room], rects[other]) for other in others])
        if distance > CLOSE:
            cost += weight * (distance - CLOSE)
    return cost, 0


# The cheap terms come first: most of the plans that a search tries are turned down before the dear ones are needed.
TERMS: tuple[Callable[[Tiling], Penalty], ...] = (shapes, daylight, hallways, outline, description, access, neighbours)


def score(tiling: Tiling, bound: float = math.inf) -> Score | None:
    """None where the total would pass `bound`."""
    total, faults = 0.0, 0
    for term in TERMS:
        cost, found = term(tiling)
        total, faults = total + cost, faults + found
        if total > bound:
            return None
    return Score(total, faults)


def explain(tiling: Tiling) -> tuple[tuple[str, float], ...]:
    return tuple((term.__name__, round(term(tiling)[0], 2)) for term in TERMS)
