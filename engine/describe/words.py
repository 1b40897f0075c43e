"""Text as sentences of tokens. The longest run of words that the vocabulary knows becomes one token."""

import re
import unicodedata
from functools import cache
from typing import NamedTuple

from ..presets import read_preset
from .measures import in_metres

UNKNOWN = "unknown"
NOUNS = ("room", "counted_room", "building", "rooms_in_all")
LONGEST_PHRASE = 4
_PLAIN_UNITS = {"length_unit": {"metre": ["m"]}, "area_unit": {"metre": ["m 2"]}}  # All that `in_metres` leaves.

# A line break ends a sentence too, unless the line plainly runs on.
_SENTENCE_END = re.compile(r"[!?;]|(?<!\bsq)(?<!\bapprox)\.(?!\d)|(?<!\d)\.(?=\d)|(?<![,:\s])[^\S\n]*\n")
_WORD = re.compile(r"\d+(?:st|nd|rd|th)\b|\d{1,3}(?:,\d{3})+(?!\d)|\d+(?:\.\d+)?"
                   r"|[^\W\d_]+(?:'[^\W\d_]+)?|[,:&+/\N{MULTIPLICATION SIGN}]")
_CAMEL_HUMP = re.compile(r"(?<=[a-z])(?=[A-Z][a-z])")
_PLAIN_MARKS = str.maketrans({
    **dict.fromkeys("\u2018\u2019\u201a\u2032\u00b4`", "'"), **dict.fromkeys("\u201c\u201d\u201e\u2033", '"'),
    **dict.fromkeys("\u2010\u2011\u2012\u2013\u2212", "-"), **dict.fromkeys("\ufeff\u200b\u00ad", ""),
    "\u2014": " - ", "\u00bd": " 1/2", "\u00bc": " 1/4", "\u00be": " 3/4",
})
_BULLET = re.compile(r"^[^\S\n]*\d{1,2}[.)][^\S\n]", re.MULTILINE)


class Token(NamedTuple):
    role: str  # A table of `presets/words.toml`, a key of its grammar table, "comma" or UNKNOWN.
    value: str  # The key in that table.
    text: str
    plural: bool = False


class Sentence(NamedTuple):
    text: str
    tokens: tuple[Token, ...]
    plain: str = ""  # The text with each measure in digits and metres: "1.8 m x 0.9 m".


def reworded(sentence: Sentence, plain: str) -> Sentence:
    """With other words to be read, but quoted as it was written."""
    return Sentence(sentence.text, _tokens(plain), plain)


def sentences(text: str) -> list[Sentence]:
    text = unicodedata.normalize("NFKC", text.translate(_PLAIN_MARKS))
    text = _BULLET.sub("", "\n".join(line.strip() for line in text.splitlines()))
    found: list[Sentence] = []
    runs_on = False
    start = 0
    for end in (*_SENTENCE_END.finditer(text), None):
        part = " ".join(text[start:end.start() if end else None].split())
        start = end.end() if end else start
        plain = in_metres(part)
        tokens = _tokens(plain)
        if tokens and runs_on:
            before = found.pop()
            part, plain, tokens = f"{before.text} {part}", f"{before.plain} {plain}", before.tokens + tokens
        if tokens:
            found.append(Sentence(part, tokens, plain))
            runs_on = bool(end and "\n" in end.group() and _is_unfinished(tokens))
    return found


def _is_unfinished(tokens: tuple[Token, ...]) -> bool:
    return tokens[-1].role in ("a", "the", "and", "of", "with", "is", "place", "relation", "number", "no", "not")


def _tokens(text: str) -> tuple[Token, ...]:
    vocabulary = _vocabulary()
    words = [part for word in _WORD.findall(text) for part in _parts(word)]
    keys = [_key(word) for word in words]
    tokens, start = [], 0
    while start < len(words):
        for end in range(min(len(words), start + LONGEST_PHRASE), start, -1):
            if meaning := vocabulary.get(" ".join(keys[start:end])):
                break
        else:
            word = words[start]
            role = "comma" if word in ",:/" else "number" if word[0].isdecimal() and word[-1].isdecimal() else UNKNOWN
            meaning = Token(role, word.replace(",", ""), "")
        if meaning.role != "filler":
            tokens.append(meaning._replace(text=" ".join(words[start:end])))
        start = end
    return tuple(tokens)


def _parts(word: str) -> list[str]:
    """A word, or the words in it: "leftFront", "northeast"."""
    key, vocabulary = _key(word), _vocabulary()
    if key in vocabulary:
        return [word]
    for cut in range(3, min(len(key), 12)):
        halves = vocabulary.get(key[:cut]), vocabulary.get(key[cut:])
        if all(half and half.role == "side" for half in halves):
            return [word[:cut], word[cut:]]
    return _CAMEL_HUMP.split(word)


def _key(word: str) -> str:
    return word.casefold().replace("'", "")


@cache
def _vocabulary() -> dict[str, Token]:
    vocabulary: dict[str, Token] = {}
    for table, entries in (read_preset("words") | _PLAIN_UNITS).items():
        for value, phrases in entries.items():
            token = Token(value if table == "grammar" else table, value, "")
            for phrase in phrases:
                for spelling in (phrase, phrase.replace(" ", "")) if table in NOUNS else (phrase,):
                    vocabulary[spelling] = token
                    if table in NOUNS:
                        vocabulary.setdefault(_plural(spelling), token._replace(plural=True))
    return vocabulary


def _plural(noun: str) -> str:
    if noun.endswith("y") and noun[-2] not in "aeiou":
        return noun[:-1] + "ies"
    return noun + ("es" if noun.endswith(("s", "x", "ch", "sh")) else "s")
