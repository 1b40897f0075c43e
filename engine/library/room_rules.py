"""What `rooms.toml`, `items.toml` and the example rooms may hold."""

from typing import Any

from ..geometry import SIDES
from ..model import AUTO, FIXED_SUPPORTS
from ..presets import Table, read_preset, shipped_preset
from .rules import (
    Fault,
    all_of,
    anything,
    by_type,
    fields,
    flag,
    identifier,
    inside,
    label,
    list_of,
    number,
    one_of,
    require,
    rising,
    row_of,
    table_of,
    text,
)

PURPOSES = ("live", "dine", "sleep", "wash", "work", "store", "pass", "outdoor")
PASSAGE = "passage"
LONGEST_LINEAGE = 20

item_kind = one_of("item kind", lambda: read_preset("items"))
room_type = one_of("room type", lambda: read_preset("rooms"))
form = one_of("form", lambda: {"", *(name for kind in read_preset("items").values() for name in kind.get("forms", ()))})
side = one_of("side", SIDES)
sides = one_of("side", (*SIDES, "sides"))
length = number(0.003, 10)
coordinate = number(-200, 200)
point = row_of(coordinate, coordinate)
angle = number(-360, 360)
clearances = table_of(sides, number(0, 3))

_neighbour = one_of("room type", lambda: [*read_preset("rooms"), PASSAGE])
_cost = number(-50, 50)


def _need(value: Any, field: str) -> None:
    text(value, field)
    for kind in value.split("|"):
        item_kind(kind, field)


def _lineages(types: Table, field: str) -> None:
    for name in types:
        if name in (AUTO, PASSAGE, "any", "default"):
            raise Fault(name, "is a word with another meaning, and cannot name a room type")
        for keys in (("like",), ("examples", "like")):
            _lineage(types, name, keys)
    for name, table in types.items():
        whole = {key: value for parent in reversed(_lineage(types, name, ("like",)))
                 for key, value in types[parent].items()}
        require(whole, name, ("label", "area"))
        # The planner knows the hallway and the entrance by name, and would leave another passage without doors.
        if (whole.get("purpose") == "pass") != (shipped_preset("rooms").get(name, {}).get("purpose") == "pass"):
            raise Fault(inside(name, "purpose" if "purpose" in table else "like"),
                        'must give the purpose "pass" to the hallway and the entrance, and to no other type')
        if whole.get("purpose") != "pass" and not whole.get("reached_from"):
            raise Fault(inside(name, "reached_from"), "is missing or empty, so no door could lead there")
        if whole.get("width", 2.0) ** 2 > whole["area"][2]:
            raise Fault(inside(name, "width"), "is too wide for the largest area")


def _lineage(types: Table, name: str, keys: tuple[str, ...]) -> list[str]:
    names = [name]
    while key := next((key for key in keys if key in types[names[-1]]), ""):
        parent = types[names[-1]][key]
        if parent == names[-1] and key == "examples":
            break
        if parent in names or len(names) > LONGEST_LINEAGE:
            raise Fault(inside(names[-1], key), f"leads in a circle: {', '.join([*names, parent])}")
        names.append(parent)
    return names


ROOMS = all_of(table_of(identifier, fields({
    "label": label, "purpose": one_of("purpose", PURPOSES), "like": room_type, "examples": room_type,
    "needs": list_of(_need, most=12), "shown_as": room_type, "storey": one_of("storey", ("ground", "upper", "any")),
    "wet": flag, "private": flag, "door_out": flag, "area": rising(number(1, 500), 3),
    "tight": row_of(number(1, 500), number(0.9, 20)), "drive": number(0, 12), "grows": number(0, 20),
    "grows_without": table_of(room_type, number(0, 50)), "width": number(0.9, 20), "ratio": rising(number(1, 8), 2),
    "daylight": by_type(number(0, 50), str=one_of("daylight", ("needed",))),
    "reached_from": table_of(_neighbour, number(0, 50)), "spare_from": table_of(_neighbour, number(0, 50)),
    "joins": table_of(room_type, number(0.6, 6)), "adjacent": table_of(room_type, _cost),
    "near": table_of(room_type, _cost), "at": table_of(side, _cost), "door": number(0.6, 1.6),
    "window": fields({"sill": number(0, 2), "height": number(0.2, 2.4), "width": rising(number(0.3, 5), 2),
                      "per_floor": number(0.01, 1)}, ("sill", "height", "width", "per_floor")),
})), _lineages)

ITEMS = table_of(identifier, fields({
    "width": rising(length, 3), "depth": rising(length, 3), "height": rising(number(0.003, 3), 3),
    "support": one_of("support", (*FIXED_SUPPORTS, "item")), "raised": number(0, 2.5), "top": flag,
    "clear": clearances, "used": one_of("side", ("front", "sides", "any", "")), "tall": flag, "fitted": flag,
    "forms": list_of(identifier),
}, ("width", "depth", "height")))

EXAMPLES = fields({"credit": anything, "room": list_of(fields({
    "name": text, "type": room_type, "size": row_of(number(0.5, 200), number(0.5, 200)), "area": number(0.25, 40000),
    "doors": list_of(point), "windows": list_of(point),
    "items": list_of(row_of(item_kind, coordinate, coordinate, length, length, angle), least=1, most=500),
}, ("type", "size", "items")), least=1, most=200)}, ("room",))
