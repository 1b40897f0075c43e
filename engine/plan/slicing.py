"""A floor as a slicing tree: rows of cells within rows. However it is changed, the cells tile the floor."""

import math
from collections.abc import Sequence
from operator import attrgetter
from typing import NamedTuple

from ..geometry import Rect
from ..rects import span
from .footprint import on_grid
from .programme import HALLWAY_WIDTH, PASSAGE
from .stairs import Stairwell

ACROSS, DEEP = 0, 1  # A row's axis: its parts run from left to right, or from front to back.
NOTCH, STAIRS = -2, -3  # Like PASSAGE, in place of a room's index.

Path = tuple[int, ...]
Pins = tuple[float | None, ...]  # For each side, where it must lie.


class Node:
    """A room, a straight piece of hallway, a notch, the stairs, or a row of nodes. Trees share them unchanged."""

    __slots__ = ("area", "axis", "divided", "least", "parts", "pins", "room", "slack_across", "slack_deep")

    def __init__(self, room: int | None, axis: int, parts: tuple["Node", ...], area: float,
                 least: tuple[float, float], pins: Pins = ()) -> None:
        self.room = room
        self.axis = axis
        self.parts = parts
        self.area = area  # Like `least`, to the middle of the walls.
        self.least = least
        self.pins = pins  # Empty where it holds no pinned cell.
        self.divided: tuple[float, float, list[float]] | None = None  # The last answer of `divide`, if pinned.
        self.slack_across = 0.0 if room == PASSAGE else area / least[ACROSS]
        self.slack_deep = 0.0 if room == PASSAGE else area / least[DEEP]


_SLACK = attrgetter("slack_across"), attrgetter("slack_deep")
_FREE: Pins = (None,) * 4


class Slicing(NamedTuple):
    root: Node
    aspect: float  # Width over depth, unless the outline is `fixed`.
    fixed: Rect | None = None
    stairwell: Stairwell | None = None

    @property
    def outline(self) -> Rect:
        if self.fixed:
            return self.fixed
        width = math.sqrt(self.root.area * self.aspect)
        return 0.0, 0.0, width, self.root.area / width


def cell(room: int, area: float, width: float) -> Node:
    return Node(room, ACROSS, (), area, (width, width))


def hallway_cell(length: float) -> Node:
    return cell(PASSAGE, length * HALLWAY_WIDTH, HALLWAY_WIDTH)


def pinned_cell(room: int, rect: Rect) -> Node:
    width, depth = rect[2] - rect[0], rect[3] - rect[1]
    return Node(room, ACROSS, (), width * depth, (width, depth), rect)


def row(axis: int, parts: Sequence[Node]) -> Node:
    if len(parts) == 1:
        return parts[0]
    flat: list[Node] = []
    area = along = across = 0.0
    is_pinned, near, far, other = False, None, None, 1 - axis
    for part in parts:
        if part.parts and part.axis == axis:
            flat += part.parts
        else:
            flat.append(part)
        area += part.area
        least = part.least
        along += least[axis]
        if least[other] > across:
            across = least[other]
        if held := part.pins:
            is_pinned = True
            if held[other] is not None:
                near = held[other]
            if held[other + 2] is not None:
                far = held[other + 2]
    pins: Pins = ()
    if is_pinned:
        start, end = (flat[0].pins or _FREE)[axis], (flat[-1].pins or _FREE)[axis + 2]
        pins = (near, start, far, end) if axis else (start, near, end, far)
    return Node(None, axis, tuple(flat), area, (across, along) if axis else (along, across), pins)


def walk(root: Node) -> list[tuple[Path, Node]]:
    found: list[tuple[Path, Node]] = [((), root)]
    for path, node in found:
        if node.parts:
            found += [((*path, place), part) for place, part in enumerate(node.parts)]
    return found


def path_to(root: Node, wanted: Node) -> Path | None:
    if root is wanted:
        return ()
    for place, part in enumerate(root.parts):
        if (part is wanted or part.parts) and (path := path_to(part, wanted)) is not None:
            return place, *path
    return None


def swapped(node: Node, path_a: Path, a: Node, path_b: Path, b: Node) -> Node:
    """The tree in which two cells have changed places. The rows that hold both are made only once."""
    parts, first, second = list(node.parts), path_a[0], path_b[0]
    if first == second:
        parts[first] = swapped(parts[first], path_a[1:], a, path_b[1:], b)
    else:
        parts[first], parts[second] = replaced(parts[first], path_a[1:], b), replaced(parts[second], path_b[1:], a)
    return row(node.axis, parts)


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


def mirror_image(slicing: Slicing, axis: int) -> Slicing:
    """The whole floor turned over, with its pinned cells."""
    length = slicing.outline[axis + 2]

    def flip(rect: Sequence[float | None]) -> Rect:
        left, front, right, back = (float(side or 0.0) for side in rect)
        low, high = (front, back) if axis else (left, right)
        return span((left, front, right, back), axis, on_grid(length - high), on_grid(length - low))

    def over(node: Node) -> Node:
        if node.parts:
            return row(node.axis, [over(part) for part in node.parts][::-1 if node.axis == axis else 1])
        return pinned_cell(node.room, flip(node.pins)) if node.pins and node.room is not None else node

    stairs = slicing.stairwell
    return slicing._replace(root=over(slicing.root), stairwell=stairs and stairs._replace(
        rect=flip(stairs.rect), open_side=stairs.open_side ^ 2 * (stairs.open_side % 2 == axis)))


def transposed(node: Node) -> Node:
    return row(1 - node.axis, [transposed(part) for part in node.parts]) if node.parts else node


def divide(node: Node, start: float, end: float) -> list[float]:
    """Where the parts of a row end: at their pins, and between pins by area."""
    if not node.pins:
        return _share(node.parts, node.axis, node.area, start, end)
    known = node.divided
    if known is None or known[0] != start or known[1] != end:
        known = node.divided = start, end, _between_pins(node, start, end)
    return known[2]


def _between_pins(node: Node, start: float, end: float) -> list[float]:
    axis, parts = node.axis, node.parts
    ends: list[float] = []
    first, area = 0, 0.0
    for place, part in enumerate(parts, 1):
        area += part.area
        pin = end if place == len(parts) else part.pins[axis + 2] if part.pins else None
        if pin is None and parts[place].pins:
            pin = parts[place].pins[axis]
        if pin is not None:
            ends += [pin] if place - first == 1 else _share(parts[first:place], axis, area, start, pin)
            first, area, start = place, 0.0, pin
    return ends


def _share(parts: Sequence[Node], axis: int, area: float, start: float, end: float) -> list[float]:
    """By area, but no part gets less than its least, and a hallway no more."""
    free = end - start
    # The part that is tightest by area is the first to be held at its least, which leaves the others tighter.
    for part in sorted(parts, key=_SLACK[axis]):
        if part.room != PASSAGE and part.area * free >= part.least[axis] * area:
            break
        free -= part.least[axis]
        area -= part.area
    else:
        # No part has room to spare. A hallway still keeps its width, if there is anything else to give way.
        rooms = math.fsum(part.least[axis] for part in parts if part.room != PASSAGE)
        stretch = 1 + free / rooms if rooms else 1.0
        return [
            start := start + part.least[axis] * (1.0 if part.room == PASSAGE else stretch) for part in parts[:-1]
        ] + [end]
    scale, ends = free / area, []
    for part in parts:
        length, least = part.area * scale, part.least[axis]
        start += least if length < least or part.room == PASSAGE else length
        ends.append(start)
    ends[-1] = end
    return ends


class Tiles(NamedTuple):
    rooms: list[Rect]  # By index.
    hallways: list[Rect]
    notches: list[Rect]


def tile(slicing: Slicing, rooms: int) -> Tiles | None:
    """None where the tree cannot keep its pinned cells in their places."""
    rects, hallways, notches = [slicing.outline] * rooms, [], []
    todo = [(slicing.root, rects[0])] if slicing.root.parts else []
    for node, (left, front, right, back) in todo:
        deep = node.axis
        start = front if deep else left
        ends = iter(divide(node, start, back if deep else right))
        for part in node.parts:
            end = next(ends)
            if end - start < 0.05:
                return None
            rect = (left, start, right, end) if deep else (start, front, end, back)
            start = end
            if (room := part.room) is None:
                todo.append((part, rect))
            elif room >= 0:
                rects[room] = rect
            elif room == PASSAGE:
                hallways.append(rect)
            elif part.pins and part.pins != rect:
                return None
            elif room == NOTCH:
                notches.append(rect)
    return Tiles(rects, hallways, notches)
