"""Furniture seen from above, by the symbols in `presets/drawing/symbols.toml`, which explains their parts."""

import math
from collections.abc import Iterable

from ...geometry import Rect, corners
from ...model import Item, Point
from ...presets import Table, read_preset
from ...remembered import remembered
from .marks import Colour, Fill, Line, Mark, arc, ink, mix, outline

MOST_REPEATS = 12
WHOLE = (0, 0, 1, 1)


@remembered()
def _symbols() -> dict[str, Table]:
    return {kind: symbol for symbol in read_preset("drawing/symbols")["symbol"] for kind in symbol["kinds"]}


def symbol_of(item: Item) -> Table:
    symbols = _symbols()
    unknown = "other" if item.support == "floor" else "hidden"
    return symbols.get(f"{item.kind}.{item.form}") or symbols.get(item.kind) or symbols[unknown]


def drawn_items(items: Iterable[Item]) -> list[Item]:
    """Those that have a symbol, from the bottom layer up."""
    return sorted((item for item in items if symbol_of(item)["parts"]),
                  key=lambda item: (symbol_of(item).get("layer", 0), item.position[2]))


def item_marks(item: Item, floor: Colour, pen: float) -> list[Mark]:
    marks: list[Mark] = []
    for part in symbol_of(item)["parts"]:
        fill, line = part.get("fill", "paper"), part.get("line", "line")
        for path in _paths(item, part):
            if "path" in part:
                marks.append(Line(path, ink(line), pen))
                continue
            if fill:
                marks.append(Fill(path, mix(floor, ink("paper"), 0.45) if fill == "floor" else ink(fill)))
            if line:
                marks.append(outline(path, mix(floor, ink("line"), 0.3) if line == "floor" else ink(line), pen))
    return marks


def silhouette_marks(item: Item, colour: Colour) -> list[Fill]:
    """The item without lines, for a picture too small for them."""
    parts = symbol_of(item)["parts"]
    return [Fill(path, ink(part["small"]) if "small" in part else colour)
            for part in parts if part is parts[0] or "small" in part for path in _paths(item, part, coarse=True)]


def _paths(item: Item, part: Table, coarse: bool = False) -> list[tuple[Point, ...]]:
    x, y, _ = item.position
    cos, sin = math.cos(math.radians(item.angle)), math.sin(math.radians(item.angle))
    return [tuple((x + u * cos - v * sin, y + u * sin + v * cos) for u, v in _shape(part, cell, coarse))
            for cell in _cells(item, part)]


def _cells(item: Item, part: Table) -> list[Rect]:
    """The boxes that a part fills, in the item's own frame."""
    def measure(value: float | list[float], size: float) -> float:
        share, metres = value if isinstance(value, list) else (value, 0.0)
        return max(-size / 2, min(size / 2, (share - 0.5) * size + metres))

    left, front, right, back = map(measure, part.get("box", WHOLE), item.size[:2] * 2)
    count = min(MOST_REPEATS, max(1, round((right - left) / part.get("every", math.inf))))
    width = (right - left) / count
    inset = min(part.get("inset", 0.0), width / 3, (back - front) / 3)
    return [(left + index * width + inset, front + inset, left + (index + 1) * width - inset, back - inset)
            for index in range(count)]


def _shape(part: Table, cell: Rect, coarse: bool) -> tuple[Point, ...]:
    left, front, right, back = cell
    width, depth = right - left, back - front
    centre, stride = (left + width / 2, front + depth / 2), 45 if coarse else 15
    if "path" in part:
        return tuple((left + u * width, front + v * depth) for u, v in part["path"])
    if part.get("shape") == "oval":
        return arc(centre, (width / 2, depth / 2), 0, 360, stride)[1:]
    if part.get("shape") == "star":
        tips, notches = (arc(centre, (width * share, depth * share), 0, 360, 10)[1:] for share in (0.5, 0.24))
        return tuple(notches[index] if index % 4 == 0 else tips[index] if index % 4 == 2
                     else ((tips[index][0] * 2 + notches[index][0]) / 3, (tips[index][1] * 2 + notches[index][1]) / 3)
                     for index in range(len(tips)))
    radius = min(part.get("round", 0.0), width / 2, depth / 2)
    if radius <= (0.1 if coarse else 0):
        return corners(cell)
    centres = corners((left + radius, front + radius, right - radius, back - radius))
    return tuple(point for turn, corner in enumerate(centres)
                 for point in arc(corner, (radius, radius), 180 + 90 * turn, 270 + 90 * turn, stride * 1.5))
