"""A floor as a slicing tree: rows of cells within rows. However it is changed, the cells tile the floor."""

import math
from collections.abc import Iterator, Sequence
from operator import attrgetter
from typing import Any, NamedTuple

from ..geometry import Rect
from ..model import INNER_WALL
from .programme import HALLWAY_WIDTH, PASSAGE, Programme

ACROSS, DEEP = 0, 1  # A row's axis: its parts run from left to right, or from front to back.

Path = tuple[int, ...]


class Node:
    """A room, a straight piece of hallway, or a row of nodes. Nodes are never changed, so trees share them."""

    __slots__ = ("area", "axis", "least", "parts", "room", "slack_across", "slack_deep")

    def __init__(self, room: int | None, axis: int, parts: tuple["Node", ...], area: float,
                 least: tuple[float, float]) -> None:
        self.room = room
        self.axis = axis
        self.parts = parts
        self.area = area  # Like `least`, to the middle of the walls.
        self.least = least
        self.slack_across = 0.0 if room == PASSAGE else area / least[ACROSS]
        self.slack_deep = 0.0 if room == PASSAGE else area / least[DEEP]


_SLACK = attrgetter("slack_across"), attrgetter("slack_deep")


class Slicing(NamedTuple):
    root: Node
    aspect: float  # Width over depth.

    @property
    def outline(self) -> Rect:
        width = math.sqrt(self.root.area * self.aspect)
        return 0.0, 0.0, width, self.root.area / width


def cell(room: int, area: float, width: float) -> Node:
    return Node(room, ACROSS, (), area, (width, width))


def hallway_cell(length: float) -> Node:
    return cell(PASSAGE, length * HALLWAY_WIDTH, HALLWAY_WIDTH)


def row(axis: int, parts: Sequence[Node]) -> Node:
    if len(parts) == 1:
        return parts[0]
    flat: list[Node] = []
    area = along = across = 0.0
    for part in parts:
        if part.parts and part.axis == axis:
            flat += part.parts
        else:
            flat.append(part)
        area += part.area
        along += part.least[axis]
        if part.least[1 - axis] > across:
            across = part.least[1 - axis]
    return Node(None, axis, tuple(flat), area, (across, along) if axis else (along, across))


def walk(node: Node, path: Path = ()) -> Iterator[tuple[Path, Node]]:
    yield path, node
    for place, part in enumerate(node.parts):
        if part.parts:
            yield from walk(part, (*path, place))
        else:
            yield (*path, place), part


def replaced(node: Node, path: Path, new: Node | None) -> Node:
    """The tree with the node at `path` replaced, or taken out."""
    if not path:
        return new or node
    parts = list(node.parts)
    if new is None and len(path) == 1:
        del parts[path[0]]
    else:
        parts[path[0]] = replaced(parts[path[0]], path[1:], new)
    return row(node.axis, parts)


def mirrored(node: Node, axis: int) -> Node:
    if not node.parts:
        return node
    parts = [mirrored(part, axis) for part in node.parts]
    return row(node.axis, parts[::-1] if node.axis == axis else parts)


def transposed(node: Node) -> Node:
    return row(1 - node.axis, [transposed(part) for part in node.parts]) if node.parts else node


def divide(node: Node, start: float, end: float) -> list[float]:
    """Where the parts of a row end. They share its length by area, but none gets less than its least."""
    axis, parts = node.axis, node.parts
    free, area = end - start, node.area
    # The part that is tightest by area is the first to be held at its least, which leaves the others tighter.
    for part in sorted(parts, key=_SLACK[axis]):
        if part.room != PASSAGE and part.area * free >= part.least[axis] * area:
            break
        free -= part.least[axis]
        area -= part.area
    else:
        stretch = (end - start) / node.least[axis]
        return [start := start + part.least[axis] * stretch for part in parts[:-1]] + [end]
    scale, ends = free / area, []
    for part in parts:
        length, least = part.area * scale, part.least[axis]
        start += least if length < least or part.room == PASSAGE else length
        ends.append(start)
    ends[-1] = end
    return ends


def tile(slicing: Slicing, rooms: int) -> list[Rect]:
    """A rectangle for each room, by index, and after them one for each piece of hallway."""
    rects = [slicing.outline] * rooms
    todo = [(slicing.root, rects[0])] if slicing.root.parts else []
    for node, (left, front, right, back) in todo:
        deep = node.axis
        start = front if deep else left
        for part, end in zip(node.parts, divide(node, start, back if deep else right), strict=True):
            rect = (left, start, right, end) if deep else (start, front, end, back)
            start = end
            if part.room is None:
                todo.append((part, rect))
            elif part.room == PASSAGE:
                rects.append(rect)
            else:
                rects[part.room] = rect
    return rects


def to_data(slicing: Slicing) -> list[Any]:
    """As JSON, for a later round to start from."""
    def spell(node: Node) -> list[Any]:
        return [node.axis, [spell(part) for part in node.parts]] if node.parts else [node.room, round(node.area, 2)]

    return [round(slicing.aspect, 4), spell(slicing.root)]


def from_data(data: Any, programme: Programme) -> Slicing | None:
    """None where the data is not a floor of this programme: it is only a hint, and a later release may differ."""
    def read(first: Any, second: Any) -> Node:
        if isinstance(second, list):
            return row((ACROSS, DEEP)[first], [read(*part) for part in second])
        width = HALLWAY_WIDTH if first == PASSAGE else programme.types[first].width + INNER_WALL
        return cell(first, min(1e4, max(1.0, second)), width)

    try:
        slicing = Slicing(read(*data[1]), min(10.0, max(0.1, data[0])))
    except (TypeError, LookupError, ArithmeticError, RecursionError):
        return None
    rooms = sorted(node.room for _, node in walk(slicing.root) if node.room is not None and node.room != PASSAGE)
    return slicing if rooms == list(range(len(programme.types))) else None
