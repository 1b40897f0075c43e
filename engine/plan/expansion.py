"""Placed rooms expand until they fill the floor.

The floor is sliced between the rooms, again and again, and each room takes its whole slice. Unlike growing each room
until it meets another, this can leave no hole.
"""

import math
from random import Random
from typing import NamedTuple

from ..geometry import Rect, bounds
from ..model import INNER_WALL
from .programme import HALLWAY_WIDTH, PASSAGE, Programme
from .slicing import Node, Slicing, cell, hallway_cell, row

BAND_DEPTH = (3.1, 4.2)  # Of a line of rooms between a hallway and an outer wall.


class Placed(NamedTuple):
    node: Node
    rect: Rect


def expand_rooms(programme: Programme, rects: list[Rect]) -> Slicing:
    aspect = _aspect(rects)
    return Slicing(_slice(_cells(programme, rects), aspect), aspect)


def expand_along_hallway(programme: Programme, rects: list[Rect], rng: Random) -> Slicing | None:
    """The first slice is a straight hallway, with a band of rooms on each side and a block at either end."""
    axis = int(_aspect(rects) < 1)
    rooms = _in_order(_cells(programme, rects), axis)
    first = _end_block(programme, rooms, rng)
    last = _end_block(programme, rooms[len(first):][::-1], rng)
    middle = _in_order(rooms[len(first):len(rooms) - len(last)], 1 - axis)
    if len(middle) < 2:
        return None
    depth = 2 * rng.uniform(*BAND_DEPTH) + HALLWAY_WIDTH
    share = rng.uniform(0.4, 0.6) * _area(middle)
    count = min(range(1, len(middle)), key=lambda count: abs(_area(middle[:count]) - share))
    low, high = (row(axis, [room.node for room in _in_order(band, axis)]) for band in (middle[:count], middle[count:]))
    spine = row(1 - axis, [low, hallway_cell(_area(middle) / (depth - HALLWAY_WIDTH)), high])

    def aspect(area: float) -> float:
        return depth * depth / area if axis else area / (depth * depth)

    before, after = ([_slice(block, aspect(_area(block)))] if block else [] for block in (first, last))
    root = row(axis, [*before, spine, *after])
    return Slicing(root, aspect(root.area))


def _end_block(programme: Programme, rooms: list[Placed], rng: Random) -> list[Placed]:
    """The leading rooms, as far as a hallway that ends at one of them gives a way into all."""
    options: list[list[Placed]] = [[]]
    for count in range(1, min(6, len(rooms) - 1)):
        members = {room.node.room or 0 for room in rooms[:count]}
        heads = [room for room in members
                 if not any(source != PASSAGE and source in members and cost < 2.6
                            for source, cost in programme.ways_in[room])]
        if len(heads) <= 1 and _area(rooms[:count]) > 19:
            options += [rooms[:count]] * 3 * count
    return rng.choice(options)


def _cells(programme: Programme, rects: list[Rect]) -> list[Placed]:
    cells = []
    for room, (left, front, right, back) in enumerate(rects):
        area = max(programme.areas[room].usual, (right - left) * (back - front))
        cells.append(Placed(cell(room, area, programme.types[room].width + INNER_WALL), rects[room]))
    return cells


def _aspect(rects: list[Rect]) -> float:
    left, front, right, back = bounds(point for rect in rects for point in (rect[:2], rect[2:]))
    return (right - left) / (back - front)


def _area(rooms: list[Placed]) -> float:
    return math.fsum(room.node.area for room in rooms)


def _in_order(rooms: list[Placed], axis: int) -> list[Placed]:
    return sorted(rooms, key=lambda room: room.rect[axis] + room.rect[axis + 2])


def _slice(rooms: list[Placed], aspect: float) -> Node:
    if len(rooms) == 1:
        return rooms[0].node
    total = _area(rooms)
    cuts = []
    for axis in (0, 1):
        ordered = _in_order(rooms, axis)
        area = end = 0.0
        for count, (node, rect) in enumerate(ordered[:-1], 1):
            area, end = area + node.area, max(end, rect[axis + 2])
            crossing = max(0.0, end - min(later[axis] for _, later in ordered[count:]))
            shares = area / total, 1 - area / total
            low, high = (aspect / share if axis else aspect * share for share in shares)
            strain = crossing + _slenderness(low, count) + _slenderness(high, len(rooms) - count)
            cuts.append((strain, axis, count, low, high, ordered))
    _, axis, count, low, high, ordered = min(cuts, key=lambda cut: cut[0])
    return row(axis, [_slice(ordered[:count], low), _slice(ordered[count:], high)])


def _slenderness(aspect: float, rooms: int) -> float:
    """How much too long a slice is for that many rooms to be well shaped in a line."""
    return 2 * max(0.0, max(aspect, 1 / aspect) / rooms - 1.3)
