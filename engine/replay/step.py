"""A replay is a list of captioned drawings."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from ..formats.drawing.marks import Mark, look
from ..geometry import Rect

PEN = 0.018  # Metres, like the two below.
BOLD_PEN = 0.05
TEXT_HEIGHT = 0.22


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


def storey_name(number: int) -> str:
    names = look()["storeys"]
    return str(names[number]) if number < len(names) else f"Floor {number}"


def counted(count: int, noun: str) -> str:
    return f"{count or 'no'} {noun}{'s' * (count != 1)}"


def listed(names: Iterable[str], most: int = 6) -> str:
    found = list(dict.fromkeys(names))
    if len(found) > most:
        found[most - 1:] = [f"{len(found) - most + 1} more"]
    return " and ".join(filter(None, (", ".join(found[:-1]), *found[-1:])))
