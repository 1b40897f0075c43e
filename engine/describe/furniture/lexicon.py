"""A sentence as words of `presets/furniture_words.toml`, each with its place in the text."""

import re
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from ...items import item_kinds
from ...presets import Table, read_preset
from ...remembered import remembered
from ..phrasebook import Phrasebook, key_of, plural_of

UNKNOWN = "unknown"
NOUNS = ("thing", "variety", "room", "building")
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


def usual_kind(name: str) -> str:
    """An item kind as it is, and for a general word such as "table" the first of its meanings."""
    return name if name in item_kinds() else str(preset()["meanings"][name][0]["kind"])


def words_of(text: str) -> list[Word]:
    found = list(_WORD.finditer(text))
    keys, known = [key_of(match[0]) for match in found], vocabulary()
    words, first = [], 0
    while first < len(found):
        word, last = known.longest_at(keys, first) or (_unlisted(keys[first]), first + 1)
        if keys[first] == "over" and known.get(" ".join(keys[first + 1:first + 2]), Word("")).role == "number":
            word = Word("over")
        start, end = found[first].start(), found[last - 1].end()
        is_plural = word.plural and "'" not in text[start:end - 1]
        words.append(Word(word.role, word.value, is_plural, text[start:end], start, end, word.room))
        first = last
    return words


@remembered()
def vocabulary() -> Phrasebook[Word]:
    known: dict[str, Word] = {}
    for role, value, phrases in _entries():
        for phrase in (spelling for pattern in phrases for spelling in spellings(pattern)):
            is_noun = role in NOUNS
            for key, plural in ((phrase, phrase.endswith("shelves")), *[(plural_of(phrase), True)] * is_noun):
                before = known.get(key)
                if not (plural and before and before.role == role):
                    room = before.value if before and before.role == "room" else ""
                    known[key] = Word(role, value, plural, room=room)
    return Phrasebook(known)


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


def _unlisted(key: str) -> Word:
    return Word("comma" if key in ",:(" else "number" if key[0].isdecimal() and key[-1].isdecimal() else UNKNOWN, key)
