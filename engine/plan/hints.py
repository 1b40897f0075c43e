"""A plan's slicing trees as JSON, from which a later round grows relatives of it."""

from collections.abc import Sequence
from typing import Any

from ..geometry import Rect
from ..model import INNER_WALL
from .programme import HALLWAY_WIDTH, PASSAGE, Programme, Scheme
from .slicing import ACROSS, DEEP, Node, Slicing, cell, pinned_cell, row, tile, walk
from .stairs import CELLS, Stairwell


def to_hint(slicings: Sequence[Slicing]) -> dict[str, Any]:
    def spell(node: Node) -> dict[str, Any]:
        if node.parts:
            return {"axis": node.axis, "parts": [spell(part) for part in node.parts]}
        return {"cell": node.room, **({"at": list(node.pins)} if node.pins else {"area": round(node.area, 2)})}

    _, aspect, fixed, stairwell = slicings[0]
    return {"aspect": round(aspect, 4), "outline": fixed and list(fixed),
            "stairs": stairwell and [stairwell.kind, list(stairwell.rect), *stairwell[2:]],
            "storeys": [spell(slicing.root) for slicing in slicings]}


def from_hint(hint: Any, scheme: Scheme) -> tuple[Slicing, ...] | None:
    """None where the hint is not a plan of this scheme: a later release may well read the description otherwise."""
    try:
        fixed = _rect(hint["outline"]) if scheme.floor else None
        stairwell = None
        if len(scheme.storeys) > 1:
            kind, rect, side, flipped = hint["stairs"]
            stairwell = Stairwell({name: name for name in CELLS}[kind], _rect(rect), range(4)[side], bool(flipped))
        aspect = min(10.0, max(0.1, hint["aspect"]))
        slicings = tuple(Slicing(_node(tree, programme), aspect, fixed, stairwell)
                         for tree, programme in zip(hint["storeys"], scheme.storeys, strict=True))
        return slicings if all(map(_is_whole, slicings, scheme.storeys)) else None
    except (TypeError, ValueError, LookupError, ArithmeticError, RecursionError):
        return None


def _rect(values: Any) -> Rect:
    left, front, right, back = map(float, values)
    return left, front, right, back


def _node(spelled: Any, programme: Programme) -> Node:
    if "parts" in spelled:
        return row((ACROSS, DEEP)[spelled["axis"]], [_node(part, programme) for part in spelled["parts"]])
    room = int(spelled["cell"])
    if "at" in spelled:
        return pinned_cell(room, _rect(spelled["at"]))
    width = programme.types[room].width + INNER_WALL if room > PASSAGE else HALLWAY_WIDTH
    return cell(room, min(1e4, max(1.0, spelled["area"])), width)


def _is_whole(slicing: Slicing, programme: Programme) -> bool:
    rooms = sorted(node.room for _, node in walk(slicing.root) if node.room is not None and node.room > PASSAGE)
    return rooms == list(range(len(programme.rooms))) and tile(slicing, len(rooms)) is not None
