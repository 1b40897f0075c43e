"""Looking up phrases of one or more words, for descriptions, their furniture and sketches alike."""

from collections.abc import Mapping, Sequence
from typing import TypeVar

Meaning = TypeVar("Meaning")


class Phrasebook(dict[str, Meaning]):
    """By phrases whose words have single spaces between them. Do not change it."""

    def __init__(self, meanings: Mapping[str, Meaning]) -> None:
        super().__init__(meanings)
        # By their first word, the length of the longest phrases. Most words start none, and cost one look-up.
        self._reach = {words[0]: len(words) for words in sorted((phrase.split(" ") for phrase in self), key=len)}

    def longest_at(self, words: Sequence[str], start: int) -> tuple[Meaning, int] | None:
        """The meaning of the longest phrase that starts there, and where it ends."""
        for end in range(min(len(words), start + self._reach.get(words[start], 0)), start, -1):
            if (meaning := self.get(" ".join(words[start:end]))) is not None:
                return meaning, end
        return None


def key_of(word: str) -> str:
    return word.casefold().replace("'", "")


def plural_of(noun: str) -> str:
    if noun.endswith("y") and noun[-2:-1] not in "aeiou":
        return noun[:-1] + "ies"
    return noun + ("es" if noun.endswith(("s", "x", "ch", "sh")) else "s")
