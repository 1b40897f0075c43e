"""First places for the ends, from the longest paths to both sides of the scene, and the springs that hold them."""

import math
from collections.abc import Sequence

from ..joins import groups_of
from ..solve.equilibrium import Link
from ..solve.order import Apart, Ruler
from .problem import AXES, HIGH, LOW, SCENE, Order, Problem, Way, X, Y, Z, arcs_of, end, length, span

KNOWN, UNKNOWN = 1e3, 3.0  # The stiffness of a usual size, where a name gives one and where not.
SPACING, VISIBLE, FALLING, STAYING = 0.2, 5.0, 0.5, 1e-3
LEAST_SEEN = 0.12  # Between ends that must differ.
MARGIN = 0.5  # Around the boxes, in a scene of no stated size.


def first_places(problem: Problem, orders: Sequence[Order], ways: Sequence[Way]) -> list[float]:
    """Halfway between the earliest and the latest that the usual lengths allow; in height, the earliest."""
    ruler, count = Ruler(), 6 * len(problem.boxes)
    wishes = [*([order.arc] for order in orders), *([arc] for way in ways for arc in arcs_of(way.measures)),
              *(arcs_of([link]) for link in usual_sizes(problem)),
              *([Apart(order.low, order.high, order.usual)] for order in orders if order.usual),
              *([Apart(end(SCENE, axis, LOW), end(SCENE, axis, HIGH), side)]
                for axis, side in enumerate(problem.boxes[SCENE].size))]
    arcs = [arc for wish in wishes if ruler.add(wish) for arc in wish]
    backward = Ruler()
    backward.add(Apart(arc.high, arc.low, arc.length) for arc in arcs)
    places = []
    for number in range(count):
        axis = number % 6 // 2
        earliest = ruler.place[number] - ruler.place[end(SCENE, axis, LOW)]
        latest = ruler.place[end(SCENE, axis, HIGH)] - ruler.place[end(SCENE, axis, LOW)] \
            - backward.place[number] + backward.place[end(SCENE, axis, HIGH)]
        places.append(earliest if axis == Z else (earliest + latest) / 2)
    return _spread(problem, orders, places)


def usual_sizes(problem: Problem) -> list[Link]:
    return [length(number, box.axis(own), box.size[own], box.size[own], UNKNOWN if box.is_plain else KNOWN)
            for number, box in enumerate(problem.boxes) for own in AXES if number != SCENE and own not in box.free]


def springs(problem: Problem, orders: Sequence[Order], places: Sequence[float]) -> list[Link]:
    """All that is only usual."""
    links = usual_sizes(problem)
    links += [span(order.low, order.high, order.usual, order.usual, SPACING) for order in orders if order.usual]
    for low, high, is_strict, _ in orders:
        thinnest = min(box.size[box.axis(low % 6 // 2)] for box in (problem.boxes[low // 6], problem.boxes[high // 6]))
        if is_strict:
            links.append(span(low, high, min(LEAST_SEEN, thinnest / 3), math.inf, VISIBLE))
    for axis, side in enumerate(problem.boxes[SCENE].size):
        links += [Link(((end(SCENE, axis, LOW), 1.0),), 0.0, 0.0), length(SCENE, axis, side, math.inf, VISIBLE),
                  length(SCENE, axis, side, side, STAYING)]
    for number, box in enumerate(problem.boxes[1:], 1):
        links += [Link(((end(number, axis, LOW), 0.5), (end(number, axis, HIGH), 0.5)), middle, middle, STAYING)
                  for axis in (X, Y)
                  for middle in [(places[end(number, axis, LOW)] + places[end(number, axis, HIGH)]) / 2]]
        links += [length(number, axis, box.size[axis], box.size[axis], 10 * STAYING) for axis in box.free]
        if box.raised == math.inf:
            links.append(span(end(number, Z, HIGH), end(SCENE, Z, HIGH), -1.0, -1.0, FALLING))
        else:  # It is pulled a little through the floor, so that it rests on that.
            rest, pull = (box.raised, FALLING) if box.raised else (-1.0, 2 * STAYING)
            links.append(span(end(SCENE, Z, LOW), end(number, Z, LOW), rest, rest, pull))
    return links


def _spread(problem: Problem, orders: Sequence[Order], places: list[float]) -> list[float]:
    """Clusters that nothing relates would all stand in the middle, and are laid out in rows instead."""
    pairs = [(order.low // 6, order.high // 6) for order in orders]
    group = groups_of(len(problem.boxes), [pair for pair in pairs if SCENE not in pair])
    at_walls = {group[order.low // 6] for order in orders if order.high < 4 and order.high % 2 == LOW} \
        | {group[order.high // 6] for order in orders if order.low < 4 and order.low % 2 == HIGH and order.high >= 6}
    clusters = [[box for box, first in enumerate(group) if first == leader]
                for leader in sorted(set(group) - {SCENE} - at_walls)]
    if len(clusters) < 2:
        return places
    boxes = [[[extreme(places[end(box, axis, side)] for box in cluster) for side, extreme in ((LOW, min), (HIGH, max))]
              for axis in (X, Y)] for cluster in clusters]
    widest = math.sqrt(sum((x[1] - x[0] + MARGIN) * (y[1] - y[0] + MARGIN) for x, y in boxes)) * 1.4
    x = y = MARGIN
    depth = 0.0
    for cluster, (xs, ys) in zip(clusters, boxes, strict=True):
        if x > widest:
            x, y, depth = MARGIN, y + depth + MARGIN, 0.0
        for box in cluster:
            for side in (LOW, HIGH):
                places[end(box, X, side)] += x - xs[0]
                places[end(box, Y, side)] += y - ys[0]
        x, depth = x + xs[1] - xs[0] + MARGIN, max(depth, ys[1] - ys[0])
    for axis in (X, Y):
        places[end(SCENE, axis, HIGH)] = max(places[2 * axis + HIGH::6])
    return places
