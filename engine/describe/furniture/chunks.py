"""Words as phrases: things, rooms, landmarks, measures and the words that relate them."""

from bisect import bisect_left
from dataclasses import dataclass, field

from .lexicon import NOUNS, UNKNOWN, Word, preset, spellings

DETERMINERS = ("a", "the", "each", "another", "some", "no", "at_least", "at_most", "over", "number")
MODIFIERS = (UNKNOWN, "adjective", "colour", "width", "number", "ordinal", "filler", "activity", "extent", "metre",
             "times", "square", "some")
RELATIONS = ("relation", "relation_of_object")
MOST_DETERMINERS, MOST_MODIFIERS = 4, 12
NO_WORD = Word("")


@dataclass
class Chunk:
    """`role` is "thing", "room", "building", "landmark", "other" for an unknown noun, "measure", or a word's."""

    role: str
    value: str
    start: int
    end: int
    words: list[Word] = field(default_factory=list)  # Its determiners and modifiers.
    head: Word = NO_WORD

    def has(self, *roles: str) -> bool:
        return any(word.role in roles for word in self.words)

    @property
    def is_definite(self) -> bool:
        return self.has("the", "each") and not self.has("no")

    @property
    def number(self) -> float | None:
        """Not one that is part of a measure."""
        numbers = [float(word.value) for word, after in zip(self.words, [*self.words[1:], self.head], strict=False)
                   if word.role == "number" and after.role not in ("metre", "square")
                   and not (after.role == "times" and self.has("metre"))]
        if not numbers:
            return None
        return numbers[0] + (numbers[1] if numbers[1:] and numbers[0] >= 20 > numbers[1] else 0)

    @property
    def size(self) -> dict[int, float]:
        """By axis: width, depth, height."""
        found: dict[int, float] = {}
        for place, word in enumerate(self.words[:-1]):
            if word.role == "number" and self.words[place + 1].role == "metre":
                extent = next((axis for after in self.words[place + 2:place + 3]
                               for axis, patterns in preset()["extent"].items()
                               if any(after.text.lower() in spellings(pattern) for pattern in patterns)), None)
                found[int(extent) if extent else min(2, len(found))] = float(word.value)
        return found


def chunks_of(words: list[Word]) -> list[Chunk]:
    # A noun phrase is sought only where it can end within reach, which spares a long run of numbers the search.
    ends = [place for place, word in enumerate(words) if word.role in (*NOUNS, "landmark", UNKNOWN, "activity")]
    found, at = [], 0
    while at < len(words):
        may_be_noun = bisect_left(ends, at) < bisect_left(ends, at + MOST_DETERMINERS + MOST_MODIFIERS)
        chunk, at = (may_be_noun and _noun_phrase(words, at)) or _measure(words, at) or _single(words, at)
        if chunk.role != "filler":
            found.append(chunk)
    return found


def _single(words: list[Word], at: int) -> tuple[Chunk, int]:
    word = words[at]
    return Chunk(word.role, word.value, word.start, word.end, head=word), at + 1


def _measure(words: list[Word], start: int) -> tuple[Chunk, int] | None:
    end = start
    while _role(words, end) == "number" and _role(words, end + 1) == "metre":
        end += 2 + (_role(words, end + 2) in ("extent", "adjective"))
        joins = _role(words, end) in ("times", "and", "comma") or (end < len(words) and words[end].text.lower() == "by")
        end += joins and _role(words, end + 2) == "metre"
    return (
        (Chunk("measure", "", words[start].start, words[end - 1].end, words[start:end]), end) if end > start else None
    )


def _noun_phrase(words: list[Word], start: int) -> tuple[Chunk, int] | None:
    first, limit = start, start + MOST_DETERMINERS
    while _role(words, first) in DETERMINERS and _role(words, first + 1) != "metre" and first < limit:
        first += 1
    is_opened = first > start
    if not is_opened and _role(words, start) not in (*NOUNS, "landmark", "adjective", "colour", "width"):
        return None
    head = _head(words, first, is_opened)
    if head is None:
        end = first
        while end < min(len(words), first + MOST_MODIFIERS) and _modifies(words, end, is_opened):
            end += 1
        is_other = is_opened and any(word.role in (UNKNOWN, "activity") for word in words[first:end])
        return (Chunk("other", "", words[start].start, words[end - 1].end, words[start:end]), end) if is_other else None
    word = words[head]
    is_bare = head == start and _role(words, start - 1) not in (*RELATIONS, "with", "and", "comma")
    describes = _role(words, head + 1) in (UNKNOWN, "colour") or (
        _role(words, head + 1) in ("and", "comma") and _role(words, head + 2) in (UNKNOWN, "adjective", "filler"))
    if word.text.lower() in preset()["doubtful"]["nouns"] and (is_bare or describes) and not word.plural:
        end = head + 1 + (_role(words, head + 1) == UNKNOWN)
        return Chunk("other", "", words[start].start, words[end - 1].end, words[start:end]), end
    role = "thing" if word.role == "variety" else word.role
    return Chunk(role, word.value, words[start].start, word.end, words[start:head], word), head + 1


def _head(words: list[Word], first: int, is_opened: bool) -> int | None:
    """The last of the nouns that stand together: "wine cabinet", "kitchen table"."""
    head = None
    for place in range(first, min(len(words), first + MOST_MODIFIERS)):
        word, after = words[place], _role(words, place + 1)
        if word.role in (*NOUNS, "landmark"):
            if head is not None and words[head].role in ("room", "building") and word.role in ("room", "building"):
                break
            head = place
            if word.plural or (word.role in ("thing", "variety") and after == "landmark"):
                break
        elif head is not None:
            # A material may stand before further adjectives: "a glass gaming desk".
            is_material = words[head].text.lower() in preset()["doubtful"]["nouns"] or words[head].role == "landmark"
            if not (is_material and word.role in (UNKNOWN, "activity", "colour", "adjective") and after in NOUNS):
                break
        elif word.role == "comma" and place > first and after in (*MODIFIERS[:4], "filler"):
            continue
        elif not _modifies(words, place, is_opened):
            break
    return head


def _modifies(words: list[Word], place: int, is_opened: bool) -> bool:
    text = words[place].text.lower()
    return words[place].role in MODIFIERS or (text == "by" and _role(words, place + 1) == "number") \
        or (is_opened and text in ("adjacent", "nearby", "opposite") and _role(words, place - 1) in DETERMINERS)


def _role(words: list[Word], place: int) -> str:
    return words[place].role if 0 <= place < len(words) else ""
