"""What happened to one plan. Each carries its own few events, so those of the plans that lose go with them."""

from typing import NamedTuple

from ..geometry import Rect
from .frame import Frame
from .programme import Programme
from .score import Score
from .slicing import Slicing


class Framed(NamedTuple):
    frame: Frame


class Scattered(NamedTuple):
    programme: Programme
    site: Rect
    rooms: dict[int, Rect]  # In the order in which they were placed.


class Closed(NamedTuple):
    programme: Programme
    before: list[Rect]
    after: list[Rect]


class Sliced(NamedTuple):
    how: str  # "expanded", "cut", "mirrored" or "inherited".
    programme: Programme
    slicing: Slicing


class Improved(NamedTuple):
    programme: Programme
    slicing: Slicing
    tries: int
    before: Score
    after: Score


Event = Framed | Scattered | Closed | Sliced | Improved
Trail = tuple[Event, ...]
