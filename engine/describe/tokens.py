"""Words as tokens. The longest run of words that the vocabulary knows becomes one token."""

import re
from typing import NamedTuple

from ..brief import Span
from ..presets import read_preset
from ..remembered import remembered
from .phrasebook import Phrasebook, key_of, plural_of

UNKNOWN = "unknown"
NOUNS = ("room", "counted_room", "building", "rooms_in_all", "reception")

_PLAIN_UNITS = {"length_unit": {"metre": ["m"]}, "area_unit": {"metre": ["m2"]}}  # All that `in_metres` leaves.
_WORD = re.compile(r"\bm2\b|\d+(?:st|nd|rd|th)\b|\d{1,3}(?:,\d{3})+(?!\d)|\d+(?:\.\d+)?"
                   r"|[^\W\d_]+(?:'[^\W\d_]+)?|[,:&+/]", re.IGNORECASE)
# What punctuation says, in words.
_SPELLED_OUT = [(re.compile(marks, re.IGNORECASE), words) for marks, words in (
    (r"\bw/o\b", " without "), (r"\bw/", " with "), (r"\bw[./]c\b", "wc"), (r"\bb/r\b", "br"),
    (r"(?<=\d) 1/2", ".5"), (r"\b1/2(?= ?ba)", "half "), (r"(?<=\b\d),5(?= ?ba)", ".5"),
    (r"\b([1-9])(?:/|b ?/? ?)([1-9](?:\.5)?)b?\b", r"\1 bedroom \2 bathroom"),
    (r"(?<=\d) ?- ?(?=\d{1,2}[ -]?(?:bed|bath|br|ba|room|stor))", " to "), (r" -+ |[|\u2022\u00b7]", " , "),
    (r"=", ":"), (r"\bit's\b", "it is"), (r"\b(room|kitchen|house)'s(?= (?:at|in|on|next|behind|to)\b)", r"\1 is"),
)]
_ANY_MARKS = re.compile("|".join(marks.pattern for marks, _ in _SPELLED_OUT), re.IGNORECASE)


class Token(NamedTuple):
    role: str  # A table of `presets/words.toml`, a key of its grammar table, "comma", "measure" or UNKNOWN.
    value: str  # The key in that table.
    text: str
    plural: bool = False
    spans: tuple[Span, ...] = ()  # The sides or the area of a measure; the bounds of a number that is not exact.


NOTHING = Token("", "", "")


def tokens_of(text: str, known: Phrasebook[Token] | None = None) -> tuple[Token, ...]:
    if _ANY_MARKS.search(text):
        for marks, spelled in _SPELLED_OUT:
            text = marks.sub(spelled, text)
    known = known or vocabulary()
    words = [part for word in _WORD.findall(text) for part in _parts(word)]
    keys = [key_of(word) for word in words]
    tokens: list[Token] = []
    start = 0
    while start < len(words):
        (role, value, _, plural, _), end = known.longest_at(keys, start) or (_unlisted(words[start]), start + 1)
        if role == "shorthand":
            tokens += tokens_of(value)
        elif role != "filler":
            tokens.append(Token(role, value, " ".join(words[start:end]), plural))
        start = end
    return tuple(tokens)


def _unlisted(word: str) -> Token:
    if word in ",:/":
        return Token("comma", word, "")
    is_number = word[0].isdecimal() and word[-1].isdecimal()
    # However many digits it has, it stays a number that a float can hold, and is refused as too large.
    return Token("number", word.replace(",", "")[:30], "") if is_number else Token(UNKNOWN, word, "")


@remembered(4096)
def _parts(word: str) -> tuple[str, ...]:
    """A word, or the words in it: "leftFront", "northeast", "leftOf"."""
    key, known = key_of(word), vocabulary()
    if key not in known and len(key) < 20:
        for cut in range(2, len(key)):
            first, second = known.get(key[:cut], NOTHING), known.get(key[cut:], NOTHING)
            if (first.role, second.role) in (("side", "side"), ("side", "of"), ("side", "part"), ("place", "side")):
                return word[:cut], word[cut:]
    return (word,)


@remembered()
def vocabulary() -> Phrasebook[Token]:
    known: dict[str, Token] = {}
    for table, entries in (read_preset("words") | _PLAIN_UNITS).items():
        for value, phrases in entries.items():
            token = Token(value if table == "grammar" else table, value, "")
            for phrase in phrases:
                known[phrase] = token
                if table in (*NOUNS, "relation", "open_plan"):
                    known.setdefault(phrase.replace(" ", ""), token)
                for spelling in (phrase, phrase.replace(" ", "")) if table in NOUNS else ():
                    known.setdefault(plural_of(spelling), token._replace(plural=True))
    return Phrasebook(known)
