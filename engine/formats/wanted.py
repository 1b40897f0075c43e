"""A room's `wanted` field: kinds with counts or, for what a description stated, a list of wishes with their ties."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict
from typing import Any, TypeVar

from ..errors import DocumentError
from ..model import LANDMARKS, RELATIONS, Tie, Wanted

MOST_WANTED = 500

Entry = TypeVar("Entry", Tie, Wanted)


def wanted_to_document(wanted: Sequence[Wanted]) -> object:
    if not any(wish.name for wish in wanted):
        return {wish.kind: wish.count for wish in wanted}
    rows = [_unless_usual(wish, Wanted("")) for wish in wanted]
    for row, wish in zip(rows, wanted, strict=True):
        row |= {"size": list(wish.size)} if "size" in row else {}
        row |= {"ties": [_unless_usual(tie, Tie("", "")) for tie in wish.ties]} if wish.ties else {}
    return rows


def wanted_from_document(value: Any, room: str) -> tuple[Wanted, ...]:
    try:
        rows = (
            [{"kind": kind, "count": count} for kind, count in value.items()] if isinstance(value, Mapping) else value
        )
        wanted = tuple(_wish(row) for row in rows)
        names = {wish.name for wish in wanted}
        if not all(tie.relation in RELATIONS and (tie.other in LANDMARKS or tie.other in names - {""})
                   for wish in wanted for tie in wish.ties):
            raise ValueError
    except (TypeError, ValueError, KeyError, AttributeError) as error:
        raise DocumentError(f'The field "wanted" of {room} must be item kinds with counts from 0 to {MOST_WANTED}, or '
                            f"a list of wishes, not {value!r:.60}.") from error
    return wanted


def _wish(row: Mapping[str, Any]) -> Wanted:
    width, depth, height = map(float, row.get("size", (0, 0, 0)))
    ties = tuple(
        _typed(Tie(**{**tie, "distance": float(tie.get("distance", 0))}), Tie("", "")) for tie in row.get("ties", ())
    )
    wish = _typed(Wanted(**{**row, "size": (width, depth, height), "ties": ties}), Wanted(""))
    if not (
        0 <= wish.count <= MOST_WANTED and all(0 <= side < 100 for side in (*wish.size, *(t.distance for t in ties)))
    ):
        raise ValueError
    return wish


def _typed(entry: Entry, usual: Entry) -> Entry:
    if any(type(value) is not type(getattr(usual, name)) for name, value in vars(entry).items()):
        raise TypeError
    return entry


def _unless_usual(entry: Entry, usual: Entry) -> dict[str, Any]:
    return {name: value for name, value in asdict(entry).items() if value != asdict(usual)[name]}
