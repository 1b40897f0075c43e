"""How good a tiling is: penalties by name, of which some are faults that no kept plan may have."""

import math
from collections.abc import Callable
from typing import NamedTuple

from ..model import INNER_WALL
from ..rects import gap
from .footprint import shape_of
from .programme import DOOR_CONTACT, HALLWAY_WIDTH, PASSAGE
from .sizes import misfit
from .tiling import Tiling

FAULT = 13.0  # Finite, so that a search can pass through a faulty plan on its way to a sound one.
STATED_FAULT = 18.0
SIZE_FAULT, SIZE_SLOPE = 10.0, 12.0  # A size is reached by degrees, so each step toward it must pay.
CLOSE = 3.0  # Rooms whose centres are no further apart than this are as near as rooms get.
FURTHEST_STRAY = 4.0  # Of a wet room from those below: more costs no more.
ROUNDING = 1e-9  # More than the order of a sum can change it.

Penalty = tuple[float, int]  # The cost, and how many faults are part of it.


class Score(NamedTuple):
    total: float
    faults: int


def shapes(tiling: Tiling, leeway: float = 0.0) -> Penalty:
    """Rooms of their usual size, wide enough, and not much longer than wide."""
    programme, rects = tiling.programme, tiling.rects
    size_weight, proportion_weight = programme.weights["size"], programme.weights["proportion"]
    cost, faults, under, over = 0.0, 0, 1 - leeway, 1 + leeway
    for room, (least, usual, most, good, worst, width) in enumerate(programme.shapes):
        left, front, right, back = rects[room]
        short, long = right - left - INNER_WALL, back - front - INNER_WALL
        if short > long:
            short, long = long, short
        area, ratio = short * long, long / (short if short > 0.1 else 0.1)
        # A square metre more matters less to a cupboard than its share of the cupboard suggests.
        off = (area - usual) / (usual + 2)
        cost += size_weight * off * off
        if ratio > good:
            off = ratio / good - 1
            cost += proportion_weight * off * off * 2
        if short < width - 1e-6 or ratio > worst * over or not least * under <= area <= most * over:
            faults += 1
            cost += 0.7 * FAULT + 4 * max(0.0, width - short)
    return cost, faults


def daylight(tiling: Tiling) -> Penalty:
    programme = tiling.programme
    cost, faults = 0.0, 0
    for room, kind in programme.outward:
        if kind.drive and not drive_sides(tiling, room):
            rect = tiling.rects[room]
            short = [
                abs(rect[side] - tiling.outline[side]) + 2 * max(0.0, kind.drive + rect[side % 2] - rect[side % 2 + 2])
                for side in range(4)
            ]
            cost, faults = cost + FAULT + min(short), faults + 1
        elif (kind.daylight or room == programme.entry) and not tiling.has_outer_wall(room):
            if isinstance(kind.daylight, str) or room == programme.entry:
                cost, faults = cost + FAULT, faults + 1
            else:
                cost += kind.daylight
    return cost, faults


def drive_sides(tiling: Tiling, room: int) -> list[int]:
    """The sides of a garage that are wholly outer wall, and have a car's length behind them."""
    rect, drive = tiling.rects[room], tiling.programme.types[room].drive
    return [side for side in range(4) if rect[side % 2 + 2] - rect[side % 2] >= drive + INNER_WALL - 1e-6
            and tiling.outer_length(room, side) >= rect[3 - side % 2] - rect[1 - side % 2] - 1e-6]


def hallways(tiling: Tiling) -> Penalty:
    """As little hallway as will do, in few pieces."""
    programme = tiling.programme
    weights, wanted, entry = programme.weights, programme.brief.hallway, programme.entry
    cost, faults = 0.0, int(wanted is not None and wanted != bool(tiling.hallways))
    if entry != PASSAGE and programme.types[entry].is_passage:
        left, front, right, back = tiling.rects[entry]
        cost += weights["entrance_area"] * (right - left) * (back - front)
    for piece in tiling.hallways:
        left, front, right, back = tiling.rects[piece]
        cost += weights["hallway_piece"] + weights["hallway_metre"] * (right - left) * (back - front) / HALLWAY_WIDTH
        faults += not HALLWAY_WIDTH - 1e-6 < min(right - left, back - front) < 2 * HALLWAY_WIDTH
    return cost + FAULT * faults, faults


def outline(tiling: Tiling) -> Penalty:
    weights, building = tiling.programme.weights, tiling.programme.brief.building
    _, _, width, depth = tiling.outline
    cost = 0.0 if tiling.notches else weights["notch"]
    if (excess := (width / depth if width > depth else depth / width) - weights["good_outline"]) > 0:
        cost += min(weights["most_outline"], weights["outline"] * excess * excess)
    if tiling.notches and not tiling.is_pinned:
        shape = shape_of(tiling.outline, tiling.notches, bold=bool(building.shape))
        if not shape or building.shape not in ("", shape):
            return cost + 2 * FAULT, 1
    return cost, 0


def description(tiling: Tiling) -> Penalty:
    cost, faults = 0.0, 0
    for link in tiling.programme.stated:
        if missing := tiling.shortfall(link):
            cost, faults = cost + STATED_FAULT + missing, faults + 1
    for room, size in tiling.programme.sizes:
        if missing := misfit(tiling.rects[room], size):
            cost, faults = cost + SIZE_FAULT + SIZE_SLOPE * missing, faults + 1
    return cost, faults


def access(tiling: Tiling) -> Penalty:
    """One hallway network from the front door, and every room entered from a fitting place."""
    programme, ways, network = tiling.programme, tiling.ways_in, tiling.network
    privacy = programme.weights["privacy"]
    cost, faults = 0.0, 0
    for room, kind in enumerate(programme.types):
        if room in ways:
            source, way_cost = ways[room]
            cost += way_cost + (privacy if kind.private and source == programme.entry else 0.0)
        else:
            reach = min([gap(tiling.rects[room], tiling.rects[piece]) for piece in network], default=0.0)
            cost, faults = cost + FAULT + reach, faults + 1
    if uncovered := tiling.landing[1]:
        cost, faults = cost + 2 * FAULT + uncovered, faults + 1
    joints = 0
    for piece in tiling.hallways:
        faults += piece not in network
        cost += 0.0 if piece in network else FAULT
        for other, length in tiling.contacts[piece].items():
            if other > piece:
                joints += 1
                if not DOOR_CONTACT <= length < 2 * HALLWAY_WIDTH - 0.5 or _side_by_side(tiling, piece, other, length):
                    cost, faults = cost + FAULT, faults + 1
    if joints and joints >= len(tiling.hallways):  # A ring.
        cost, faults = cost + FAULT, faults + 1
    return cost, faults


def _side_by_side(tiling: Tiling, a: int, b: int, shared: float) -> bool:
    widths = [min(rect[2] - rect[0], rect[3] - rect[1]) for rect in (tiling.rects[a], tiling.rects[b])]
    return shared > max(widths) + 1e-6


def plumbing(tiling: Tiling) -> Penalty:
    """Wet rooms lie over wet rooms."""
    programme, strays = tiling.programme, []
    if not programme.wet_below:
        return 0.0, 0
    for room in programme.wet_rooms:
        left, front, right, back = tiling.rects[room]
        nearest = (2 * FURTHEST_STRAY) ** 2  # Twice the distance between two centres, squared.
        for x0, y0, x1, y1 in programme.wet_below:
            x, y = left + right - x0 - x1, front + back - y0 - y1
            if (apart := x * x + y * y) < nearest:
                nearest = apart
        strays.append(math.sqrt(nearest) / 2)
    return programme.weights["plumbing"] * math.fsum(strays), 0


def neighbours(tiling: Tiling) -> Penalty:
    """Rooms that belong together are together, and on the side of the house that suits them."""
    cost = 0.0
    for link in tiling.programme.wished:
        if tiling.shortfall(link):
            cost += abs(link.weight)
    doubled = [(left + right, front + back) for left, front, right, back in tiling.rects]  # Twice each centre.
    for room, others, weight in tiling.programme.near:
        distance = math.inf
        for other in others:
            if (apart := math.dist(doubled[room], doubled[other]) / 2) < distance:
                distance = apart
        if distance > CLOSE:
            cost += weight * (distance - CLOSE)
    return cost, 0


Term = Callable[[Tiling], Penalty]
TERMS: tuple[Term, ...] = (
    shapes,
    outline,
    daylight,
    hallways,
    description,
    access,
    neighbours,
    plumbing,
)
_CHEAPEST_FIRST: tuple[Term, ...] = hallways, shapes, description, neighbours, daylight, plumbing, access, outline


def score(tiling: Tiling, bound: float = math.inf) -> Score | None:
    """The sum of TERMS, in their order; None where it would pass `bound`.

    Most plans that a search tries are turned down, so the terms that do that most cheaply are worked out first.
    """
    spare, found = bound + ROUNDING, {}
    for term in _CHEAPEST_FIRST:
        found[term] = penalty = term(tiling)
        spare -= penalty[0]
        if spare < 0:
            return None
    total, faults = 0.0, 0
    for term in TERMS:
        total, faults = total + found[term][0], faults + found[term][1]
    return None if total > bound else Score(total, faults)


def is_sound(tiling: Tiling) -> bool:
    """Of a finished floor, whose walls may have moved a little to reach the grid."""
    return not shapes(tiling, leeway=0.06)[1] and not any(term(tiling)[1] for term in TERMS if term is not shapes)


def misfits(tiling: Tiling) -> list[int]:
    """The rooms that are at fault, for a search to move first."""
    programme = tiling.programme
    found = [room for link in programme.stated if tiling.shortfall(link) for room in link[1:3] if room >= 0]
    found += [room for room, size in programme.sizes if misfit(tiling.rects[room], size)]
    for room, (kind, (left, front, right, back)) in enumerate(zip(programme.types, tiling.rects, strict=False)):
        short, long = right - left - INNER_WALL, back - front - INNER_WALL
        if short > long:
            short, long = long, short
        if (
            room not in tiling.ways_in
            or short < kind.width - 1e-6
            or long > short * kind.ratio[1]
            or not kind.area.least <= short * long <= kind.area.most
            or (kind.needs_outer_wall and not tiling.has_outer_wall(room))
            or (kind.drive and not drive_sides(tiling, room))
        ):
            found.append(room)
    return found


def explain(tiling: Tiling) -> tuple[tuple[str, float], ...]:
    return tuple((term.__name__, round(term(tiling)[0], 2)) for term in TERMS)
