"""The hallway grows from the entrance: a run of rooms along a wall gives up a strip to reach those with no way in."""

from collections.abc import Iterator
from itertools import repeat
from random import Random
from typing import NamedTuple

from ..geometry import Rect
from ..rects import grown, span
from .programme import DOOR_CONTACT, HALLWAY_WIDTH, PASSAGE, Programme
from .slicing import Node, Path, Slicing, divide, hallway_cell, replaced, row
from .tiling import Tiling, lay_out

LUCK = 2.0
UNREACHED = 6.0  # The worth, in metres of hallway, of a way into a room that has none.


class Strip(NamedTuple):
    path: Path
    node: Node
    first: int  # With `last`, the run of the node's parts that gives it up. Both are 0 where the whole node does.
    last: int
    side: int
    rect: Rect


class Offers(NamedTuple):
    """The strips that could be cut next in a floor."""

    slicing: Slicing
    strips: list[tuple[float, Strip]]  # Each with its worth: what it serves, less its length.
    least: float = 0.0  # The worth that a strip must pass.

    def take(self, rng: Random) -> Slicing | None:
        """The floor with the best of them; None where none is worth it."""
        best, best_worth = None, self.least
        for worth, strip in self.strips:
            if worth + LUCK > best_worth and (lucky := worth + LUCK * rng.random()) > best_worth:
                best, best_worth = strip, lucky
        return _give_up(self.slicing, best) if best else None


def cut_hallways(programme: Programme, slicing: Slicing, rng: Random) -> Slicing:
    for _ in range(1 + len(programme.types) // 5):
        longer = hallway_offers(programme, slicing).take(rng)
        if longer is None:
            break
        slicing = longer
    return slicing


def hallway_offers(programme: Programme, slicing: Slicing) -> Offers:
    tiling = None if programme.brief.hallway is False else lay_out(programme, slicing)
    if tiling is None:
        return Offers(slicing, [])
    needy = [(tiling.rects[room], need) for room in range(len(programme.types)) if (need := _need(tiling, room))]
    network = [tiling.rects[piece] for piece in tiling.network or [programme.entry] if piece != PASSAGE]
    if slicing.stairwell and tiling.landing[1]:
        needy.append((slicing.stairwell.rect, 2 * UNREACHED))
        network = network or [slicing.stairwell.rect]
    offers = Offers(slicing, [], -UNREACHED if programme.brief.hallway and not tiling.hallways else 0.0)
    for strip in _strips(slicing.root, (), tiling.outline, tiling.outline, network) if needy or offers.least else ():
        left, front, right, back = rect = strip.rect
        worth = -0.5 * max(right - left, back - front)
        for room, need in needy:
            if room[0] <= right and left <= room[2] and room[1] <= back and front <= room[3] and _touches(rect, room):
                worth += need
        offers.strips.append((worth, strip))
    return offers


def _need(tiling: Tiling, room: int) -> float:
    if room not in tiling.ways_in:
        return UNREACHED
    cost = tiling.ways_in[room][1]
    return min(UNREACHED, cost) if cost > 2 else 0.0


def _touches(a: Rect, b: Rect) -> bool:
    across = (a[2] if a[2] < b[2] else b[2]) - (a[0] if a[0] > b[0] else b[0])
    if across < 0:
        return False
    deep = (a[3] if a[3] < b[3] else b[3]) - (a[1] if a[1] > b[1] else b[1])
    return deep >= 0 and (across >= DOOR_CONTACT or deep >= DOOR_CONTACT)


def _meeting(rect: Rect, others: list[Rect]) -> list[Rect]:
    left, front, right, back = rect
    return [other for other in others
            if other[0] <= right and left <= other[2] and other[1] <= back and front <= other[3]]


def _joins(rect: Rect, network: list[Rect]) -> bool:
    return any(map(_touches, repeat(rect), network))


def _strips(node: Node, path: Path, rect: Rect, outline: Rect, network: list[Rect]) -> Iterator[Strip]:
    """Those that join the network."""
    network = _meeting(grown(rect, HALLWAY_WIDTH), network)
    if not node.parts or not network:
        return
    axis = node.axis
    ends = [rect[axis], *divide(node, rect[axis], rect[axis + 2])]
    lanes = []
    for side in (1 - axis, 3 - axis):
        start = rect[side] if side < 2 else rect[side] - HALLWAY_WIDTH
        lane = span(rect, 1 - axis, start, start + HALLWAY_WIDTH)
        if rect[side] != outline[side] and (near := _meeting(lane, network)):
            lanes.append((side, lane, near))
    for first, part in enumerate(node.parts):
        if part.room == PASSAGE:
            continue
        if part.parts:
            yield from _strips(part, (*path, first), span(rect, axis, ends[first], ends[first + 1]), outline, network)
        if first and node.parts[first - 1].room != PASSAGE:
            half = HALLWAY_WIDTH / 2
            if _joins(across := span(rect, axis, ends[first] - half, ends[first] + half), network):
                yield Strip((*path, first), part, 0, 0, axis, across)
        for last in range(first + 1, len(node.parts) + (first > 0)) if lanes else ():
            for side, lane, near in lanes:
                if _joins(run := span(lane, axis, ends[first], ends[last]), near):
                    yield Strip(path, node, first, last, side, run)


def _give_up(slicing: Slicing, strip: Strip) -> Slicing:
    path, node, first, last, side, (left, front, right, back) = strip
    hallway = hallway_cell(right - left if side % 2 else back - front)
    run = row(node.axis, node.parts[first:last]) if last else node
    cut = row(side % 2, [hallway, run] if side < 2 else [run, hallway])
    new = row(node.axis, [*node.parts[:first], cut, *node.parts[last:]]) if last else cut
    return slicing._replace(root=replaced(slicing.root, path, new))
