"""What the names of rooms and pieces mean, by `presets/sweet_home.toml`."""

import re
import unicodedata
from difflib import get_close_matches

from ...presets import read_preset
from ...remembered import remembered

LONGEST_NAME = 120
LONG_WORD = 6  # Letters. A shorter word is too like others to be found in a compound, or when misspelt.
LIKENESS = 0.9
UNSPACED = "\u3000"  # The scripts from here on have no spaces between words.


@remembered(4096)
def meaning(name: str, table: str) -> str:
    """The first key of the table that has a phrase in the name, or ""."""
    text, phrases = _plain(name[:LONGEST_NAME]), _phrases(table)
    found = _found(text, table)
    if not found:
        mended = (get_close_matches(word, phrases, 1, LIKENESS) for word in text.split() if len(word) >= LONG_WORD)
        found = _found(" ".join(word for near in mended for word in near), table)
    return next((key for key, (start, end) in found
                 if not any(a <= start and end <= b and b - a > end - start for _, (a, b) in found)), "")


def _found(text: str, table: str) -> list[tuple[str, tuple[int, int]]]:
    return [(key, match.span()) for phrase, key in _phrases(table).items()
            if phrase in text and (match := re.search(_pattern(phrase), text))]


def _pattern(phrase: str) -> str:
    return phrase if phrase >= UNSPACED else (r"\b" if len(phrase) < LONG_WORD else "") + phrase + r"s?\b"


@remembered()
def _phrases(table: str) -> dict[str, str]:
    phrases: dict[str, str] = {}
    for key, listed in read_preset("sweet_home")[table].items():
        for phrase in filter(None, map(_plain, listed.split(","))):
            phrases.setdefault(phrase, key)
    return phrases


def _plain(name: str) -> str:
    """Its words in lower case and without accents. A catalogue id runs them together: "doubleFrenchWindow"."""
    letters = unicodedata.normalize("NFKD", re.sub("(?<=[a-z])(?=[A-Z])", " ", name).casefold())
    return " ".join(re.findall(r"[^\W\d_]+", "".join(each for each in letters if not unicodedata.combining(each))))
