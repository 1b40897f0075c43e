"""The boxes that words stand for. A name that is new makes a box."""

import math
import re
from typing import NamedTuple

from ..describe.furniture.lexicon import usual_kind, vocabulary
from ..errors import SketchError
from ..items import item_kinds
from ..presets import read_preset
from .phrases import Cursor
from .problem import SCENE, Box

LONGEST_NAME = 4
ENDS_A_NAME = ("is", "has", "and", "relation", "axis", "order", "more", "less", "priority", "each_pair", "other_pair")
SMALL_WORDS = frozenset({"with", "of", "as", "to", "by", "from", "the", "or", "not", "than", "times", "twice", "it",
                         "its", "they", "m", "m2", "m3", "apart", "each", "at", "for", "priority", "do", "does", "very",
                         "near", "equals"})


class Target(NamedTuple):
    boxes: list[int]
    face: str = ""  # Of the scene's box, or "wall" for any of its walls.


class Names:
    def __init__(self, boxes: list[Box]) -> None:
        self.boxes, self.numbers = boxes, {"scene": SCENE}
        self.groups: dict[str, list[int]] = {}  # By the singular.
        self.last = Target([])

    def read(self, words: Cursor, by_symbols: bool = False) -> Target | None:
        """`by_symbols`: one of Allen's relations ends a name."""
        if words.word("it", "they", "them"):
            return self.last if self.last.boxes else None
        is_new = _is_article(words, by_symbols) and words.peek() == "another" and bool(words.take("a"))
        first = words.peek()
        article = first if words.take("the") or (_is_article(words, by_symbols) and words.take("a")) else ""
        if face := words.take("part"):
            return Target([SCENE], "" if face == "scene" else face)
        if not (name := self.spelled(words, by_symbols)):
            return None
        if name == "room" and article == "the" and not self._ending_in(name):
            return Target([SCENE])
        if name == "wall" and name not in self.numbers and words.words[words.place - 3:words.place - 2] == ["against"]:
            return Target([SCENE], name)
        return Target(self.several(name, 1) if is_new else self._find(name, article))

    def spelled(self, words: Cursor, by_symbols: bool = False) -> str:
        found: list[str] = []
        while (word := words.peek()) and len(found) < LONGEST_NAME:
            is_label = word.isdecimal() and words.peek(1) not in ("m", "m2", "m3", "x", "by", "to", "times", "%")
            if word in SMALL_WORDS - {"m"} or not (word[0].isalpha() or (found and is_label)) or (found and (
                    words.sees(*ENDS_A_NAME, "bound") or (words.sees("a") and len(word) > 1)
                    or (by_symbols and words.sees("allen") and not self._goes_on(found, word)))):
                break
            if not found and len(word) > 1 and words.sees("is", "has", "and", "axis", "order"):
                break
            found.append(word)
            words.place += 1
            if word.isdecimal():
                break
        return " ".join(found)

    def several(self, name: str, count: int) -> list[int]:
        """Numbered on from those that there are."""
        group = self.groups.setdefault(name, [self.numbers[name]] if name in self.numbers else [])
        group += [self._make(f"{name} {len(group) + number}") for number in range(1, count + 1)]
        return group[-count:]

    def singular(self, name: str) -> str:
        known = [*read_preset("sketch")["things"], *self.groups]
        stems = [name[:-len(ending)] + instead for ending, instead in
                 (("ves", "f"), ("ies", "y"), ("es", ""), ("s", "")) if name.endswith(ending)]
        usual = re.sub(r"(?<=[^aeiou])ies$", "y",
                       re.sub(r"(?<=[xs])es$|(?<=[cs]h)es$|(?<![se])s$|(?<=[^i]e)s$", "", name))
        return next((stem for stem in stems if stem in known or _kind_of(stem.split()[-1])), usual)

    def forget_after(self, count: int) -> None:
        """The boxes of a sentence that was not understood."""
        del self.boxes[count:]
        self.numbers = {name: number for name, number in self.numbers.items() if number < count}
        self.groups = {name: kept for name, group in self.groups.items() if (kept := [n for n in group if n < count])}

    def _goes_on(self, found: list[str], word: str) -> bool:
        """As "box b" does, where "b" could be a relation."""
        return " ".join([*found, word]) in self.numbers or (word == "b" and found[-1] == "box")

    def _find(self, name: str, article: str) -> list[int]:
        if name in self.numbers and not (article in ("each", "every") and name in self.groups):
            return [self.numbers[name]]
        if group := self.groups.get(name) or self.groups.get(self.singular(name)):
            return list(group)
        first, _, rest = name.partition(" ")
        if (place := -1 if first == "last" else int(Cursor([first]).take("ordinal") or 0)) and rest in self.groups:
            return self.groups[rest][place - (place > 0):][:1] or [self._make(name)]
        if article == "the" and len(alike := self._ending_in(name)) == 1:
            return alike
        if name != self.singular(name) and (alike := self._ending_in(self.singular(name))):
            return alike
        if re.fullmatch(r".+ \d+", name) and (stem := name.rpartition(" ")[0]) in self.groups:
            if name == f"{stem} 1":
                return self.groups[stem][:1]
            raise SketchError(f'There is no "{name}": there are {len(self.groups[stem])} of those.')
        return [self._make(name)]

    def _ending_in(self, name: str) -> list[int]:
        return [number for known, number in self.numbers.items()
                if re.sub(r" (\d+|\w)$", "", f" {known}").endswith(f" {name}")]

    def _make(self, name: str) -> int:
        if len(self.boxes) > (most := read_preset("sketch")["limits"]["boxes"]):
            raise SketchError(f"A sketch has at most {most} boxes.")
        if name not in self.numbers:
            self.numbers[name] = len(self.boxes)
            self.boxes.append(_box(name))
        return self.numbers[name]


def _is_article(words: Cursor, by_symbols: bool) -> bool:
    """Or else it is a box that is called A."""
    ahead = Cursor(words.words[words.place + 1:words.place + 9])
    return words.sees("a") and (words.peek() != "a" or not (
        ahead.is_done or ahead.sees(*ENDS_A_NAME) or ahead.peek() in SMALL_WORDS
        or (by_symbols and ahead.sees("allen"))))


def _kind_of(noun: str) -> str:
    word = vocabulary().get(noun)
    if word is None or word.role not in ("thing", "variety"):
        return ""
    varieties = read_preset("furniture_words")["variety"]
    return usual_kind(varieties[word.value]["kind"] if word.role == "variety" else word.value)


def _box(name: str) -> Box:
    preset, words = read_preset("sketch"), re.sub(r" (\d+|\w)$", "", name).split()
    for noun in (" ".join(words[first:]) for first in range(len(words))):
        if thing := preset["things"].get(noun):
            return Box(name, tuple(thing["size"]), raised=thing.get("raised", 0.0), turns=thing.get("flat", False))
        if kind := item_kinds().get(_kind_of(noun)):
            raised = {"ceiling": math.inf, "wall": kind.raised}.get(kind.support, 0.0)
            return Box(name, (kind.width.usual, kind.depth.usual, kind.height.usual), kind.name, raised, turns=True)
    return Box(name, tuple(preset["plain"]), is_plain=True)
