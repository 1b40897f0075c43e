"""What a file of templates, and `agents.toml`, may hold."""

from collections.abc import Iterator
from typing import Any

from ..furnish.agents.semantics import SIDES_OF_ITEMS, SIDES_OF_ROOM
from ..furnish.templates import COMPANION_PLACES, all_groups
from ..presets import Table, read_preset
from .arrangement_rules import ARRANGEMENT
from .room_rules import clearances, form, item_kind, length, room_type, side, sides
from .rules import (
    Fault,
    Rule,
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
    rising,
    row_of,
    share,
    table_of,
)

MOST_PARTS = 120  # Of one group, with all that it nests.
DEEPEST = 12
OF_AN_ITEM = ("with", "seat", "width", "depth", "height", "clear", "form")

group_or_kind = one_of("group or item kind", lambda: [*all_groups(), *read_preset("items")])
_span = by_type(length, list=rising(length, 2))


def _has_one_place(companion: Table, field: str) -> None:
    if sum(place in companion for place in COMPANION_PLACES) != 1:
        raise Fault(field, f"needs one of: {', '.join(COMPANION_PLACES)}")


_COMPANION = all_of(fields({
    **dict.fromkeys(COMPANION_PLACES, item_kind), "size": row_of(length, length, length), "form": form,
    "raised": number(0, 3), "chance": share, "x": number(-1, 1), "y": number(-1, 1), "as_wide": flag,
    "reach": list_of(number(-3, 3), 4, 4),
}), _has_one_place)

# What a group nests is checked as it is unfolded.
_GROUP = fields({
    "use": label, "item": item_kind, "form": form, "width": _span, "depth": _span, "height": number(0.003, 3),
    "clear": clearances, "with": list_of(_COMPANION, most=30), "row": list_of(anything, 1, 30),
    "column": list_of(anything, 1, 30), "seat": anything, "seat_sides": list_of(sides, 1, 4),
    "most_seats": number(1, 99, whole=True), "tuck": number(-0.5, 0.25), "centred": flag, "fill": flag,
    "optional": flag, "stretch": flag, "gap": number(0, 5), "faces": side, "follows": flag,
})


def _unfolded(table: Any, field: str, groups: Table, path: tuple[str, ...] = ()) -> Iterator[Table]:
    """The group with what it uses filled in, and then all that it nests."""
    _GROUP(table, field)
    whole = dict(table)
    while "use" in whole:
        name = whole.pop("use")
        if name in path:
            raise Fault(inside(field, "use"), f"leads in a circle: {', '.join([*path, name])}")
        one_of("group or item kind", [*groups, *read_preset("items")])(name, inside(field, "use"))
        path += (name,) * (name in groups)
        _GROUP(groups.get(name, {}), inside("group", name))
        whole = {**groups.get(name, {"item": name}), **whole}
    if field.count("[") + field.count(".seat") > DEEPEST:
        raise Fault(field, "is nested too deeply")
    if sum(key in whole for key in ("item", "row", "column")) != 1:
        raise Fault(field, "needs one of: use, item, row, column")
    if "item" not in whole and (stray := next((key for key in OF_AN_ITEM if key in whole), "")):
        raise Fault(inside(field, stray), "belongs to one item, and not to a row or a column")
    if whole.get("fill") and "row" not in whole:
        raise Fault(inside(field, "fill"), "belongs to a row")
    yield whole
    nested = [(f"{inside(field, key)}[{place}]", child)
              for key in ("row", "column") for place, child in enumerate(whole.get(key, ()), 1)]
    is_optional = bool(nested)
    seats = [(inside(field, "seat"), whole["seat"])] if "seat" in whole else []
    for name, child in nested or seats:
        parts = _unfolded(child, name, groups, path)
        first = next(parts)
        if "item" not in first and (whole.get("fill") or not nested):
            raise Fault(name, "must be one item")
        is_optional &= first.get("optional", False)
        yield first
        yield from parts
    if is_optional:
        raise Fault(field, "needs a child that is not optional")


def _group(table: Any, field: str, groups: Table, path: tuple[str, ...] = ()) -> None:
    for count, _ in enumerate(_unfolded(table, field, groups, path)):
        if count > MOST_PARTS:
            raise Fault(field, f"has more than {MOST_PARTS} parts")


def _one_or_more(rule: Rule) -> Rule:
    return by_type(rule, list=list_of(rule, 1, 30))


def templates(file: Any, field: str) -> None:
    fields({"group": table_of(label, anything), "room": anything, "arrangement": ARRANGEMENT})(file, field)
    groups = {**all_groups(), **file.get("group", {})}
    for name, table in file.get("group", {}).items():
        _group(table, inside("group", name), groups, (name,))
    child = fields({
        "use": _one_or_more(one_of("group or item kind", [*groups, *read_preset("items")])), "wall": side,
        "along": share, "away": share, "vital": flag, "stays": flag, "abuts": flag, "once": flag,
        "seen_from": item_kind, "chance": share, "worth": number(-100, 100), "without": _one_or_more(room_type),
    }, ("use", "wall"))
    table_of(label, fields({
        "types": list_of(room_type, 1), "children": list_of(child, most=40), "area": rising(number(0, 1e9), 2),
        "worth": number(-100, 100), "beside": room_type,
    }, ("types", "children")))(file.get("room", {}), "room")


def agents(file: Any, field: str) -> None:
    body = by_type(group_or_kind, dict=_GROUP)
    search = fields({
        "side": one_of("side", SIDES_OF_ROOM + SIDES_OF_ITEMS), "use": body, "of": list_of(item_kind),
        "gap": number(0, 5), "raised": number(0, 2.5), "types": list_of(room_type), "least_area": number(0, 1000),
        "chance": share, "asked": flag,
    }, ("side",))
    table_of(all_of(identifier, item_kind), fields({
        "seeks": list_of(search, most=12), "use": body, "activity": one_of("activity", ("stay", "fetch", "")),
        "most": number(1, 30, whole=True), "unasked": by_type(flag, list=list_of(room_type)),
        "calls": list_of(item_kind, most=12), "outdoors": flag, "apart": number(0, 20), "loose": share,
    }))(file, field)
    for kind, agent in file.items():
        for place, table in enumerate(agent.get("seeks", [{"side": "wall"}]), 1):
            name = f"{kind}.seeks[{place}].use" if "use" in table else f"{kind}.use"
            use = table.get("use", agent.get("use", kind))
            group = {"use": use} if isinstance(use, str) else {"use": kind, **use}
            _group(group, name, all_groups())
            if table["side"] not in ("wall", "corner", "floor", "grid") \
                    and "item" not in next(_unfolded(group, name, all_groups())):
                raise Fault(name, f'must be one item, for the side "{table["side"]}"')
