"""A sentence as words of `presets/furniture_words.toml`, each with its place in the text."""

import re
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from ...items import item_kinds
from ...presets import Table, read_preset
from ...remembered import remembered

UNKNOWN = "unknown"
NOUNS = ("thing", "variety", "room", "building")
LONGEST_PHRASE = 6
_WORD = re.compile(r"m2\b|\d+(?:st|nd|rd|th)\b|\d+(?:\.\d+)?|[^\W\d_]+(?:'[^\W\d_]*)?|[,:&+(\N{MULTIPLICATION SIGN}]")


class Word(NamedTuple):
    role: str  # A table of the preset, a key of its grammar table, "comma" or UNKNOWN.
    value: str = ""
    plural: bool = False
    text: str = ""
    start: int = 0
    end: int = 0
    room: str = ""  # The type of room that a thing's word also names: "bath".


def preset() -> Table:
    return read_preset("furniture_words")


def words_of(text: str) -> list[Word]:
    found = list(_WORD.finditer(text))
    keys, known = [match[0].casefold().replace("'", "") for match in found], vocabulary()
    words, first = [], 0
    while first < len(found):
        for last in range(min(len(found), first + LONGEST_PHRASE), first, -1):
            if word := known.get(" ".join(keys[first:last])):
                break
        else:
            key = keys[first]
            word = Word(
                "comma" if key in ",:(" else "number" if key[0].isdecimal() and key[-1].isdecimal() else UNKNOWN, key
            )
        if keys[first] == "over" and known.get(" ".join(keys[first + 1:first + 2]), Word("")).role == "number":
            word = Word("over")
        start, end = found[first].start(), found[last - 1].end()
        words.append(word._replace(text=text[start:end], start=start, end=end,
                                   plural=word.plural and "'" not in text[start:end - 1]))
        first = last
    return words


@remembered()
def vocabulary() -> dict[str, Word]:
    known: dict[str, Word] = {}
    for role, value, phrases in _entries():
        for phrase in (spelling for pattern in phrases for spelling in spellings(pattern)):
            is_noun = role in NOUNS
            for key, plural in ((phrase, phrase.endswith("shelves")), *[(_plural(phrase), True)] * is_noun):
                before = known.get(key)
                if not (plural and before and before.role == role):
                    known[key] = Word(
                        role, value, plural, room=before.value if before and before.role == "room" else ""
                    )
    return known


def spellings(pattern: str) -> Iterator[str]:
    parts = [part.split(",") if place % 2 else [part] for place, part in enumerate(re.split(r"[{}]", pattern))]
    return (" ".join("".join(choice).split()) for choice in product(*parts))


def _entries() -> Iterator[tuple[str, str, list[str]]]:
    """A later entry takes a phrase from an earlier one."""
    rooms, own = read_preset("words"), preset()
    yield from (("activity", name, entry["words"]) for name, entry in own["activity"].items())
    for table in ("building", "room", "number", "ordinal"):
        yield from ((table, value, phrases) for value, phrases in rooms[table].items())
    yield "number", "2", ["dual", "pair of"]
    yield from (("colour", name, [name]) for name in read_preset("looks/colours"))
    yield from (("thing", name, [name.replace("_", " ")]) for name in (*item_kinds(), *own["meanings"]))
    yield from (("width", "", phrases) for widths in own["width"].values() for phrases in widths.values())
    for table in ("filler", "extent", "adjective", "colour", "landmark", "thing", "relation", "relation_of_object"):
        yield from ((table, value, phrases) for value, phrases in own[table].items())
    yield from (("variety", name, entry["words"]) for name, entry in own["variety"].items())
    yield from ((role, role, phrases) for role, phrases in own["grammar"].items())


def _plural(noun: str) -> str:
    if noun.endswith("y") and noun[-2] not in "aeiou":
        return noun[:-1] + "ies"
    return noun + ("es" if noun.endswith(("s", "x", "ch", "sh")) else "s")
