"""A sketch's text as sentences, and a cursor over the words of one."""

import re
from collections.abc import Callable, Iterator
from typing import TypeVar

from ..describe.furniture.lexicon import spellings
from ..describe.measures import in_metres, number_of
from ..describe.phrasebook import Phrasebook
from ..describe.sentences import plain_text
from ..presets import read_preset
from ..remembered import remembered

Found = TypeVar("Found")

LITRE = 0.001
_STOP = re.compile(r"[\n;!?]|\.(?!\d)")
_BULLET = re.compile(r"^\s*(?:[-*#\u2022]+|\d+\))\s")
_WORD = re.compile(r"\d+(?:st|nd|rd|th)\b|\d+(?:\.\d+)?|[^\W\d_][\w']*|[,<>=%:/]")
_CUBIC = re.compile(r"(\d[\d.,]*) ?(?:cubic (\w+)|cu\.? ?(\w+)|(c?m|ft)\^?3\b|(lit(?:re|er)s?)\b)", re.IGNORECASE)


def sentences(text: str) -> Iterator[tuple[str, list[str]]]:
    """Each as it was written, and as words with its measures in metres."""
    for part in _STOP.split("\n".join(plain_text(text).splitlines())):
        written = " ".join(_BULLET.sub("", part).split())
        plain = in_metres(_CUBIC.sub(_in_cubic_metres, written)).replace("cubed_", "")
        if words := [word.replace("'", "") for word in _WORD.findall(plain.casefold())]:
            yield written, words


class Cursor:
    def __init__(self, words: list[str]) -> None:
        self.words, self.place = words, 0

    @property
    def is_done(self) -> bool:
        return self.place >= len(self.words)

    def peek(self, ahead: int = 0) -> str:
        return self.words[self.place + ahead] if self.place + ahead < len(self.words) else ""

    def word(self, *wanted: str) -> str:
        """Takes the next word if it is one of these."""
        found = self.peek() if self.peek() in wanted else ""
        self.place += bool(found)
        return found

    def past(self, *optional: str) -> "Cursor":
        self.word(*optional)
        return self

    def take(self, table: str) -> str:
        """The key of the longest phrase of that table of words, or of that entry of its grammar, that comes next."""
        found = None if self.is_done else _phrases()[table].longest_at(self.words, self.place)
        key, self.place = found or ("", self.place)
        return key

    def sees(self, *tables: str) -> bool:
        place = self.place
        found = any(self.take(table) for table in tables)
        self.place = place
        return found

    def attempt(self, read: Callable[[], Found | None]) -> Found | None:
        """Takes nothing unless it succeeds."""
        place, found = self.place, read()
        self.place = place if found is None else self.place
        return found

    def number(self) -> float | None:
        words = self.words[self.place:self.place + 2]
        spelled = [word for word in words if word in _number_words()]
        if words and re.fullmatch(r"\d{1,12}(\.\d+)?", words[0]):
            self.place += 1
            return float(words[0])
        if words and words[0] in spelled:
            count = 1 + (len(spelled) == 2 and (number_of(words[0]) >= 20 or words[1] == "hundred"))
            self.place += count
            return number_of(" ".join(words[:count]))
        return None


def _in_cubic_metres(found: re.Match[str]) -> str:
    side = in_metres(f"1 {found[2] or found[3] or found[4]}").removesuffix(" m")
    unit = LITRE if found[5] else float(side) ** 3 if re.fullmatch(r"[\d.]+", side) else 0.0
    is_number = re.fullmatch(r"\d+([.,]\d+)?", found[1])
    return f"{number_of(found[1]) * unit:.6f} cubed_m3" if unit and is_number else found[0]


@remembered()
def _phrases() -> dict[str, Phrasebook[str]]:
    tables = dict(read_preset("sketch")["words"])
    tables |= {name: {name: phrases} for name, phrases in tables.pop("grammar").items()}
    tables["allen"] = {key: [key, *phrases, *(phrase[:-2 if phrase.endswith("shes") else -1] for phrase in phrases
                                              if phrase.endswith("s"))] for key, phrases in tables["allen"].items()}
    tables["ordinal"] = read_preset("words")["ordinal"]
    return {name: Phrasebook({phrase: key for key, patterns in table.items() for pattern in patterns
                              for phrase in spellings(pattern)}) for name, table in tables.items()}


@remembered()
def _number_words() -> frozenset[str]:
    return frozenset(word for words in read_preset("words")["number"].values() for word in words) - {"single"}
