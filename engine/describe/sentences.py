"""Text as sentences, however it is laid out: in lines, in lists, under headings or under a title."""

import re
import unicodedata
from collections.abc import Collection, Iterator
from typing import NamedTuple

from ..remembered import remembered
from .measures import in_metres
from .phrasebook import key_of
from .tokens import UNKNOWN, Token, tokens_of, vocabulary

LONGEST_HEADING = 60

PLAIN_MARKS = str.maketrans({
    **dict.fromkeys("\u2018\u2019\u201a\u2032\u00b4`", "'"), **dict.fromkeys("\u201c\u201d\u201e\u2033", '"'),
    **dict.fromkeys("\u2010\u2011\u2012\u2013\u2212", "-"), **dict.fromkeys("\ufeff\u200b\u00ad", ""),
    "\u2014": " - ", "\u00bd": " 1/2", "\u00bc": " 1/4", "\u00be": " 3/4",
    **dict.fromkeys("\ufdfa\ufdfb", " "),  # Normalising would spell each out as a whole Arabic phrase.
})
_TERMINAL_COLOUR = re.compile(r"\x1b\[[\d;]*m")  # It would be read as metres.
_BULLET = re.compile(r"(?:[-*+>\u2022\u00b7\u25aa\u25e6\u2023]|\d{1,2}[.)](?= )|[a-z]\)) ?", re.IGNORECASE)
_MARKUP = re.compile(r"\*\*|__|^#+ ?|^[-=*_]{3,}$")
# A full stop ends no sentence after an abbreviation, nor after a unit where the phrase plainly goes on.
_STOP = re.compile(
    r"(?P<kept>\b(?:sq|approx|incl|ca|e\.g|i\.e)\.|\bw\.c\b|\b(?:min|max|no)\.(?= ?(?:\d|of\b))|\d\.\d| \.\d"
    r"|\ban? (?:[\d,.x -]|by|sq|ft){1,24}(?:ft|in|(?<=sq\. )m)\.(?= (?!(?:the|an?|it|there|this|i|we|each|no|put)\b))"
    r"|(?<![a-z])(?:ft|sqft|in|c?m)\.(?=,| (?:x|by|wide|long|deep|each|and|of|from|away|\d\d? in)\b))|[!?;.]",
    re.IGNORECASE)
_UNIT_STOP = re.compile(r"(?<![a-z])(ft|in|c?m|sqft)\.(?= )", re.IGNORECASE)
_OPEN_ENDS = ("a", "the", "and", "or", "of", "with", "is", "place", "relation", "number", "no", "not", "bound", "size")
_OPEN_STARTS = ("and", "of", "is", "which", "with", "or", "relation", "part")
# A short line is looked at four times: as a start, as an end, as a heading and as a sentence.
_in_metres, _tokens_of = remembered(256)(in_metres), remembered(256)(tokens_of)


class Sentence(NamedTuple):
    text: str
    tokens: tuple[Token, ...]
    plain: str = ""  # The text with each measure in digits and metres: "1.8 m x 0.9 m".
    is_remnant: bool = False  # Whether another reader took words out of it, so that some may dangle.


def plain_text(text: str) -> str:
    return unicodedata.normalize("NFKC", _TERMINAL_COLOUR.sub("", text).translate(PLAIN_MARKS))


def reworded(sentence: Sentence, plain: str) -> Sentence:
    """With other words to be read, but quoted as it was written."""
    tokens = tokens_of(plain)
    return Sentence(sentence.text, tokens, plain, sentence.is_remnant or tokens != sentence.tokens)


def sentences(text: str, other_words: Collection[str] = ()) -> list[Sentence]:
    """A first line with one of `other_words` in it is no title."""
    lines = [line for raw in plain_text(text).splitlines() if (line := _MARKUP.sub("", " ".join(raw.split())).strip())]
    if len(lines) > 1 and _is_title(lines[0], other_words):
        del lines[0]
    found = []
    for heading, paragraph in _under_headings(_unwrapped(lines)):
        for number, part in enumerate(_split(paragraph)):
            part = f"{heading} {part}" if heading and not number else part
            plain = _in_metres(_UNIT_STOP.sub(r"\1", part))
            if tokens := _tokens_of(plain):
                found.append(Sentence(part, tokens, plain))
    return found


def _is_title(line: str, other_words: Collection[str]) -> bool:
    """As "My dream house" and "Smith residence" are, which say nothing of the plan."""
    tokens = tokens_of(line)
    words = {spelling for word in re.findall(r"\w+", line.casefold()) for spelling in (word, word.removesuffix("s"))}
    if len(line) > LONGEST_HEADING or line[-1] in ".," or not words.isdisjoint(other_words):
        return False
    if [token.role for token in tokens] == ["building"] == ["building"] * len(line.split()):
        return False
    if tokens and tokens[-1].role == "number" and len(tokens) > 1:
        tokens = tokens[:-1]  # "Plan 2"
    return all(token.role in (UNKNOWN, "the", "comma", "of") or (token.value == "house" and not token.plural)
               for token in tokens)


def _unwrapped(lines: list[str]) -> Iterator[str]:
    """A line break ends a sentence, unless the line plainly runs on."""
    held: list[str] = []
    for line in lines:
        if held and not _runs_on(held[-1], line):
            yield " ".join(held)
            held = []
        held.append(line)
    yield from [" ".join(held)] if held else []


def _runs_on(line: str, following: str) -> bool:
    if _BULLET.match(following) or line[-1] in ".!?;:":
        return False
    last, first = _tokens_of(_in_metres(line[-LONGEST_HEADING:])), _tokens_of(following[:LONGEST_HEADING])
    if last and last[-1].role == "number" and len(last) > 1 and last[-2].role in ("comma", "times", "room"):
        return False  # "Bedrooms: 3"
    joint = f"{key_of(line.split()[-1])} {key_of(following.split()[0]).strip('.,')}"
    return (line[-1] == "," or joint in vocabulary() or bool(last and last[-1].role in _OPEN_ENDS)
            or bool(first and first[0].role in _OPEN_STARTS))


def _under_headings(lines: Iterator[str]) -> Iterator[tuple[str, str]]:
    """Each line, with the storey or the room that heads its list: "Upstairs:", "The kitchen has:"."""
    heading, is_first, has_bullets = "", True, False
    for line in lines:
        bullet = _BULLET.match(line)
        line = line[bullet.end():] if bullet else line
        tokens = _tokens_of(line) if len(line) <= LONGEST_HEADING else ()
        roles = [token.role for token in tokens]
        is_storey = [role for role in roles if role not in ("comma", "place", "the")] in (
            ["level"], ["ordinal", "storey"])
        is_room = line.endswith(":") and roles.count("room") == 1 and not {"building", "number"} & set(roles)
        if is_storey or is_room:
            heading, is_first = line.rstrip(":.") + ":", True
            yield from [("", line)] if is_room else []
            heading = re.sub(r"(?i)^an? ", "the ", heading)
            continue
        has_bullets = bool(bullet) if is_first else has_bullets
        if line.endswith(":") or not (is_first or bullet or not (has_bullets or "is" in roles or not tokens)):
            heading = ""
        is_first = False
        yield heading, line


def _split(paragraph: str) -> Iterator[str]:
    start = 0
    for stop in _STOP.finditer(paragraph):
        if not stop["kept"]:
            yield paragraph[start:stop.start()].strip()
            start = stop.end()
    yield paragraph[start:].strip()
