"""What the grammar finds in a text."""

from dataclasses import dataclass, field

from .phrases import Mention
from .sizing import Measured


@dataclass
class Statement:
    subject: Mention
    other: Mention | None  # None: the house.
    sides: tuple[int, ...]
    wanted: bool
    sentence: str
    relation: str = "adjacent"  # Where there is no side.
    opposite: Mention | None = None  # Of "between".
    is_loose: bool = False  # It makes no house of a lone room: it may have been said of furniture, or of daylight.


@dataclass
class Reading:
    mentions: list[Mention] = field(default_factory=list)
    statements: list[Statement] = field(default_factory=list)
    ignored: list[str] = field(default_factory=list)
    measures: list[tuple[Mention | None, Measured]] = field(default_factory=list)  # None: of the whole.
    house_size: str = ""  # A key of the vocabulary's `size` table.
    names_a_room: bool = False  # "A room", of no type.
