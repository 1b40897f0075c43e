"""What a saved arrangement may hold."""

from ..furnish.saved.arrangement import clashes, items_of
from ..geometry import bounds, contains, footprint, signed_area
from ..model import FIXED_SUPPORTS
from ..polygons import crosses_itself
from ..presets import Table
from .room_rules import angle, coordinate, form, item_kind, length, point, room_type
from .rules import Fault, all_of, by_type, fields, flag, label, list_of, number, one_of, row_of, share

MOST_PIECES = 150

_PIECE = fields({
    "item": item_kind, "at": row_of(coordinate, coordinate, number(0, 10)), "size": row_of(length, length, length),
    "angle": angle, "form": form, "colour": label, "vital": flag,
    "on": by_type(number(1, MOST_PIECES, whole=True), str=one_of("support", FIXED_SUPPORTS)),
}, ("item", "at", "size"))


def _holds_together(table: Table, field: str) -> None:
    outline, items = tuple((x, y) for x, y in table["room"]), items_of(table["pieces"])
    left, front, right, back = bounds(outline)
    if signed_area(outline) < 0.5 or min(right - left, back - front) < 0.5 or crosses_itself(outline) \
            or len(set(outline)) < len(outline):
        raise Fault(f"{field}.room", "must be the corners of a floor, counter-clockwise")
    for item, piece in zip(items, table["pieces"], strict=True):
        name = f"{field}.pieces[{item.id}]"
        if not contains(outline, item.position[:2]):
            raise Fault(f"{name}.at", "lies outside the room")
        if isinstance(host := piece.get("on"), int):
            if host >= int(item.id):
                raise Fault(f"{name}.on", "must be the number of an earlier piece")
            if not contains(footprint(items[host - 1]), item.position[:2]) \
                    or not -0.001 <= item.position[2] - items[host - 1].position[2] <= items[host - 1].size[2] + 0.02:
                raise Fault(f"{name}.at", f"is not on piece {host}")
    if not any(item.support == "floor" for item in items):
        raise Fault(f"{field}.pieces", "needs one that stands on the floor")
    for first, second in clashes(items):
        raise Fault(f"{field}.pieces[{second.id}].at", f"overlaps piece {first.id}")


ARRANGEMENT = all_of(fields({
    "name": label, "types": list_of(room_type, 1), "chance": share, "alone": flag, "room": list_of(point, 3, 200),
    "doors": list_of(point), "windows": list_of(point), "pieces": list_of(_PIECE, 1, MOST_PIECES),
}, ("name", "types", "room", "pieces")), _holds_together)
