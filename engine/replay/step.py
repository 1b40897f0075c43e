"""A replay is a list of captioned drawings."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from ..formats.drawing.marks import Mark
from ..geometry import Rect

PEN = 0.018  # Metres, like the two below.
BOLD_PEN = 0.05
TEXT_HEIGHT = 0.22
MOST_LISTED = 6


class Step(NamedTuple):
    stage: str
    storey: int
    caption: str  # Its measures are in metres.
    draw: Callable[[], list[Mark]] | None  # None: the house itself is to be seen.
    room: str = ""  # The id of the room that it is about.
    place: str = ""  # Its room, and its storey where the house has several.

    @property
    def title(self) -> str:
        return f"{self.place}: {self.stage}" if self.place else self.stage

    @property
    def chapter(self) -> str:
        return self.place if self.room else self.title


class Replay(NamedTuple):
    steps: tuple[Step, ...]
    notes: tuple[str, ...]  # What could not be replayed, and why.
    sheet: Rect  # It holds every step's drawing.

    def chapters(self) -> list[int]:
        """The first step of each stage of the plan, and of each room."""
        return [number for number, step in enumerate(self.steps)
                if not number or step.chapter != self.steps[number - 1].chapter]


def counted(count: int, noun: str) -> str:
    return f"{count or 'no'} {noun}{'s' * (count != 1)}"


def listed(names: Iterable[str]) -> str:
    found = list(dict.fromkeys(names))
    if len(found) > MOST_LISTED:
        found[MOST_LISTED - 1:] = [f"{len(found) - MOST_LISTED + 1} more"]
    return " and ".join(filter(None, (", ".join(found[:-1]), *found[-1:])))
