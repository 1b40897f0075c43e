"""The things that a text speaks of, before they are given to rooms."""

from dataclasses import dataclass, field
from typing import NamedTuple

from ...errors import DescriptionError
from ...presets import read_preset
from .chunks import Chunk
from .lexicon import UNKNOWN, preset, spellings

SEVERAL = 3


class Where(NamedTuple):
    """A room as the text names it."""

    noun: str
    place: int = 0  # Among the rooms of its type.
    is_all: bool = False


@dataclass(eq=False)
class Link:
    relation: str
    other: "Thing | str"  # A string is a landmark.
    sentence: str  # Empty where it is only implied.
    wanted: bool = True
    distance: float = 0.0
    count: int = 0
    to_each: bool = False  # Whether each of the others has so many.


@dataclass(eq=False)
class Thing:
    kind: str  # An item kind, or a general word that has `meanings`.
    sentence: str
    where: tuple[Where, ...] = ()  # The first of these that the house has.
    count: int = 1
    at_least: bool = True
    is_counted: bool = False
    is_assumed: bool = False  # It came as "the sofa", in a sentence that names no room.
    form: str = ""
    colour: str = ""
    size: dict[int, float] = field(default_factory=dict)
    adjectives: list[str] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)

    def is_a(self, kind: str) -> bool:
        """As "the table" may mean a coffee table, and "the chair" an armchair."""
        return kind in (self.kind, self.kind.rpartition("_")[2]) or (kind, self.kind) in (
            ("chair", "armchair"), ("table", "desk"), ("shelf", "bookshelf"), ("dining_table", "table"))

    def describe(self, chunk: Chunk) -> list[str]:
        """Take on what a phrase says of it. Returns the words that say nothing known."""
        self.size |= chunk.size
        for word in chunk.words or [chunk.head]:
            if word.role == "colour":
                self.colour = word.value
            elif word.role in ("adjective", "width"):
                self.adjectives.append(word.value or " ".join(word.text.lower().replace("-", " ").split()))
        return [word.text for word in chunk.words if word.role == UNKNOWN]

    def stated_width(self) -> float:
        return next((float(width) for width, patterns in preset()["width"].get(self.kind, {}).items()
                     for pattern in patterns if not set(self.adjectives).isdisjoint(spellings(pattern))), 0.0)


def kind_of(chunk: Chunk) -> str:
    return str(preset()["variety"][chunk.value]["kind"]) if chunk.head.role == "variety" else chunk.value


def new_thing(chunk: Chunk, sentence: str, where: tuple[Where, ...]) -> Thing:
    thing, number = Thing(kind_of(chunk), sentence, where), chunk.number
    if chunk.head.role == "variety":
        variety = preset()["variety"][chunk.value]
        thing.form, thing.size = variety.get("form", ""), {0: variety["width"]} if "width" in variety else {}
    most = read_preset("wishes")["most_of_a_kind"]
    if number is not None and (number > most or number % 1):
        raise DescriptionError(f'"{sentence[:120]}" asks for {number:g} of one kind of furniture. A count must be a '
                               f"whole number up to {most}.")
    if chunk.has("no"):
        thing.count, thing.is_counted = 0, True
    elif number is not None:
        thing.count, thing.is_counted = int(number) + chunk.has("over"), True
        thing.at_least = chunk.has("at_least", "over")
    elif chunk.head.plural and thing.kind not in ("curtain", "dumbbell_rack"):
        thing.count = SEVERAL if chunk.has("some") else 2
    return thing
