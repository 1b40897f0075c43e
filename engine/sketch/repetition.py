"""Boxes that repeat: rows, stacks and grids, and what lies on them."""

from collections.abc import Sequence
from itertools import pairwise

from ..solve.equilibrium import Link
from .problem import AXES, HIGH, LOW, Order, Way, X, Y, Z, end, same
from .relations import centres, meeting, others

AISLE = 1.5


def row(boxes: Sequence[int], axis: int, gap: float) -> Way:
    """They are alike and in line, at even distances."""
    way = Way()
    for first, second in pairwise(boxes):
        way += meeting(second, first, (Z, HIGH)) if axis == Z else Way([
            Order(end(first, axis, HIGH), end(second, axis, LOW), usual=gap)])
        way += in_line(first, second, others(axis)) + Way(measures=[alike(first, second, axis)])
    for first, second, third in zip(boxes, boxes[1:], boxes[2:], strict=False):
        way.measures.append(Link(((end(first, axis, LOW), 1.0), (end(second, axis, LOW), -2.0),
                                  (end(third, axis, LOW), 1.0)), 0.0, 0.0))
    return way


def grid(rows: Sequence[Sequence[int]], gap: float) -> Way:
    """From the front, each from the left."""
    way = row(rows[0], X, gap) + row([each[0] for each in rows], Y, max(gap, AISLE))
    for each in rows[1:]:
        for box, in_front in zip(each, rows[0], strict=True):
            way += in_line(box, in_front, (X, Z)) + in_line(box, each[0], (Y,))
    return way


def in_line(first: int, second: int, axes: Sequence[int]) -> Way:
    return Way([order for axis in axes for side in (LOW, HIGH)
                for order in same(end(first, axis, side), end(second, axis, side))])


def alike(first: int, second: int, axis: int) -> Link:
    return Link(((end(first, axis, HIGH), 1.0), (end(first, axis, LOW), -1.0), (end(second, axis, HIGH), -1.0),
                 (end(second, axis, LOW), 1.0)), 0.0, 0.0)


def beams(spans: Sequence[int], posts: Sequence[int], axis: int, is_ring: bool) -> Way:
    """Each from the middle of one post to that of the next. In a row the outer ones cover their posts."""
    way = Way()
    for number, beam in enumerate(spans):
        way += meeting(beam, posts[number], (Z, HIGH)) + in_line(beam, posts[number], (1 - axis,))
        way += in_line(beam, spans[0], (Z,))
        for side, post in zip((LOW, HIGH), posts[number:number + 2], strict=False):
            if not is_ring and post == posts[-side]:
                way.orders += same(end(beam, axis, side), end(post, axis, side))
            else:
                way.measures.append(Link(((end(beam, axis, side), 1.0), (end(post, axis, LOW), -0.5),
                                          (end(post, axis, HIGH), -0.5)), 0.0, 0.0))
        if number:
            way += meeting(beam, spans[number - 1], (axis, HIGH))
    if is_ring:  # The last lies on the first post again, once the row is closed.
        way.measures.append(alike(spans[-1], spans[0], axis))
    return way


def on_each(things: Sequence[int], hosts: Sequence[int]) -> Way:
    way = Way()
    for thing, host in zip(things, hosts, strict=True):
        way += meeting(thing, host, (Z, HIGH)) + Way(measures=[
            *(centres(thing, host, axis) for axis in (X, Y)),
            *(alike(thing, things[0], axis) for axis in AXES if thing != things[0])])
    return way
