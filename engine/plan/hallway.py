"""The hallway grows from the entrance: a run of rooms along a wall gives up a strip to reach those with no way in."""

from collections.abc import Iterator
from random import Random
from typing import NamedTuple

from ..geometry import Rect
from ..rects import span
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


def cut_hallways(programme: Programme, slicing: Slicing, rng: Random) -> Slicing:
    for _ in range(1 + len(programme.types) // 5):
        longer = extend_hallway(programme, slicing, rng)
        if longer is None:
            break
        slicing = longer
    return slicing


def extend_hallway(programme: Programme, slicing: Slicing, rng: Random) -> Slicing | None:
    """The floor with the one further strip that serves most for its length; None where none is worth it."""
    if programme.brief.hallway is False:
        return None
    tiling = lay_out(programme, slicing)
    if tiling is None:
        return None
    needy = [(tiling.rects[room], need) for room in range(len(programme.types)) if (need := _need(tiling, room))]
    network = [tiling.rects[piece] for piece in tiling.network or [programme.entry] if piece != PASSAGE]
    if slicing.stairwell and tiling.landing[1]:
        needy.append((slicing.stairwell.rect, 2 * UNREACHED))
        network = network or [slicing.stairwell.rect]
    best, best_worth = None, -UNREACHED if programme.brief.hallway and not tiling.hallways else 0.0
    for strip in _strips(slicing.root, (), slicing.outline, slicing.outline) if needy or best_worth else ():
        left, front, right, back = strip.rect
        worth = -0.5 * max(right - left, back - front)
        for rect, need in needy:
            if _touches(strip.rect, rect):
                worth += need
        if worth + LUCK > best_worth and any(_touches(strip.rect, piece) for piece in network):
            worth += LUCK * rng.random()
            if worth > best_worth:
                best, best_worth = strip, worth
    return _give_up(slicing, best) if best else None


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


def _strips(node: Node, path: Path, rect: Rect, outline: Rect) -> Iterator[Strip]:
    if not node.parts:
        return
    axis = node.axis
    ends = [rect[axis], *divide(node, rect[axis], rect[axis + 2])]
    inner_sides = [side for side in (1 - axis, 3 - axis) if rect[side] != outline[side]]
    for first, part in enumerate(node.parts):
        if part.room == PASSAGE:
            continue
        yield from _strips(part, (*path, first), span(rect, axis, ends[first], ends[first + 1]), outline)
        if first and node.parts[first - 1].room != PASSAGE:
            half = HALLWAY_WIDTH / 2
            yield Strip((*path, first), part, 0, 0, axis, span(rect, axis, ends[first] - half, ends[first] + half))
        for last in range(first + 1, len(node.parts) + (first > 0)):
            run = span(rect, axis, ends[first], ends[last])
            for side in inner_sides:
                start = rect[side] if side < 2 else rect[side] - HALLWAY_WIDTH
                yield Strip(path, node, first, last, side, span(run, 1 - axis, start, start + HALLWAY_WIDTH))


def _give_up(slicing: Slicing, strip: Strip) -> Slicing:
    path, node, first, last, side, (left, front, right, back) = strip
    hallway = hallway_cell(right - left if side % 2 else back - front)
    run = row(node.axis, node.parts[first:last]) if last else node
    cut = row(side % 2, [hallway, run] if side < 2 else [run, hallway])
    new = row(node.axis, [*node.parts[:first], cut, *node.parts[last:]]) if last else cut
    return slicing._replace(root=replaced(slicing.root, path, new))
