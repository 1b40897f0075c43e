"""What was understood and what was left out, in plain lines."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from difflib import get_close_matches

from ..brief import Brief, Building, Demand, Relation, Size, Span, WantedRoom
from ..geometry import SIDES
from ..presets import read_preset
from ..rooms import HALLWAY, room_labels_of, room_type
from .quoting import shortened
from .tokens import vocabulary

MOST_QUOTED = 12
MOST_SUGGESTED = 4
LIKENESS = 0.8

_PLACES = {"left": "left of", "right": "right of", "front": "in front of", "back": "behind"}
_RELATIONS = {"adjacent": "next to", "linked": "with a door to", "open": "open to", "larger": "larger than",
              "between": "between", "near": "near"}


def left_out(ignored: Iterable[str], other_words: Iterable[str]) -> tuple[str, ...]:
    phrases = list(dict.fromkeys(filter(None, ignored)))
    if not phrases:
        return ()
    quotes = ", ".join(f'"{shortened(phrase)}"' for phrase in phrases[:MOST_QUOTED])
    rest = f" and {len(phrases) - MOST_QUOTED} more" if len(phrases) > MOST_QUOTED else ""
    return (f"Not understood, and left out: {quotes}{rest}.{suggestions(phrases, other_words)}",)


def suggestions(phrases: list[str], other_words: Iterable[str]) -> str:
    """Questions about the words that are nearly known, each after a space."""
    listed = {phrase for table, entries in read_preset("words").items() if table not in ("filler", "grammar")
              for spellings in entries.values() for phrase in spellings}
    worthwhile = sorted({*listed, *(f"{phrase}s" for phrase in listed if f"{phrase}s" in vocabulary()), *other_words})
    known = {*vocabulary(), *(word for phrase in worthwhile for word in phrase.split())}
    words = dict.fromkeys(word for phrase in phrases[:MOST_QUOTED] for word in shortened(phrase).lower().split())
    unknown = [word for word in words if len(word) > 3 and word.isalpha() and word not in known][:MOST_QUOTED]
    near = [(word, match) for word in unknown for match in get_close_matches(
        word, [other for other in worthwhile if other[0] == word[0]], 1, LIKENESS)
        if (len(word) > 4 or len(match) > 4) and word not in (f"{match}d", f"{match}ed")]
    return "".join(f' Did you mean "{match}" for "{word}"?' for word, match in near[:MOST_SUGGESTED])


def understood(brief: Brief, is_lone: bool, absent: Iterable[str]) -> tuple[str, ...]:
    """`absent` are the room types that the text denies."""
    labels = {room: _in_a_line(label) for room, label in room_labels_of(brief.rooms).items()} | {HALLWAY: HALLWAY}
    asked = Counter(_in_a_line(room_type(room.type).label) for room in brief.rooms if not room.optional)
    rooms = [name if count == 1 else f"{name} ({count})" for name, count in asked.items()]
    rooms += [f"no {_in_a_line(room_type(name).label)}" for name in absent]
    traits = {room.id: list(_traits(room)) for room in brief.rooms}
    for room, place in _places(brief.demands, labels):
        traits.setdefault(room, []).append(place)
    lines = [
        f"One room: {rooms[0]}" if is_lone else f"House: {', '.join(_features(brief.building)) or 'any shape'}",
        *([f"Rooms: {', '.join(rooms)}"] if rooms and not is_lone else []),
        *([f"Style: {brief.style}"] if brief.style else []),
        *(f"{labels[room]}: {'; '.join(said)}" for room, said in traits.items() if said),
    ]
    return tuple(line[0].upper() + line[1:] for line in lines)


def _in_a_line(label: str) -> str:
    return label if label.isupper() else label.lower()


def _features(building: Building) -> Iterator[str]:
    if building.storeys:
        yield f"{building.storeys} storey{'s' * (building.storeys > 1)}"
    if building.shape:
        yield "rectangular" if building.shape == "rectangle" else f"{building.shape.upper()}-shaped"
    if building.outline:
        yield f"an outline of {len(building.outline)} corners"
    for value, unit in ((building.width, "m wide"), (building.depth, "m deep"), (building.area, "m²")):
        if value:
            yield f"{round(value, 1):g} {unit}"
    if building.roominess != 1:
        yield "large" if building.roominess > 1 else "small"
    if building.roof:
        yield f"{building.roof.replace('none', 'no')} roof"
    if building.stair:
        yield "straight stairs" if building.stair == "straight" else f"{building.stair.upper()}-shaped stairs"


def _traits(room: WantedRoom) -> Iterator[str]:
    if room.size.sentence:
        yield _size(room.size)
    elif room.scale != 1:
        yield "large" if room.scale > 1 else "small"
    if room.storey is not None or room.upstairs:
        named = {None: "upstairs", 0: "on the ground floor", -1: "on the top floor"}
        yield named.get(room.storey) or f"on storey {(room.storey or 0) + 1}"


def _size(size: Size) -> str:
    sides = " by ".join(map(_span, size.sides)).replace("by about", "by").replace("by at least", "by")
    sides += " m" if len(size.sides) > 1 else " m on one side"
    return ", ".join([sides] * bool(size.sides) + [f"{_span(size.area)} m²"] * (size.area != Span()))


def _span(span: Span) -> str:
    low, middle, high = (f"{round(value, 1):g}" for value in (span.low, (span.low + span.high) / 2, span.high))
    if not span.is_closed:
        return f"at least {low}" if span.high == math.inf else f"at most {high}"
    return f"about {middle}" if span.high < 1.215 * span.low else f"{low} to {high}"


def _places(demands: tuple[Demand, ...], labels: dict[str, str]) -> Iterator[tuple[str, str]]:
    """Each room's relations, with the rooms of one relation in one list."""
    between = {Relation.between(demand.relation.room, end) for demand in demands if demand.opposite
               for end in (demand.relation.other, demand.opposite)}
    lists: dict[tuple[str, str], list[str]] = {}
    for demand in (demand for demand in demands if demand.relation not in between):
        kind, room, other, sides = demand.relation
        names = [SIDES[side] for side in sorted(sides, key=lambda side: -(side % 2))]
        words = "at the" if kind == "at" else _PLACES[names[0]] if sides else _RELATIONS[kind]
        lists.setdefault((room, "not " * (not demand.wanted) + words), []).append(
            " ".join(names) if kind == "at" else " and ".join(labels[end] for end in (other, demand.opposite) if end))
    yield from ((room, f"{words} {', '.join(others)}") for (room, words), others in lists.items())
