"""A variant is made again with a listener. Only what comes out as it was stored counts as its record."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from ..errors import HousewrightError
from ..furnish.furnisher import furnish_as_it_fits, furnish_planned
from ..furnish.trail import Finished
from ..generate import Made, make_houses
from ..learn.refine import next_round
from ..learn.rounds import Round
from ..model import House, Item, Room
from ..plan.planner import Plan
from ..progress import Progress, Work
from ..recording import recording
from ..streams import stream


class Record:
    """Listens for the plan of one house, and for furnishings of its rooms."""

    def __init__(self, house: House) -> None:
        self.house = house
        self.plan: Plan | None = None
        self.is_complete = False
        self._floors = _floors(house)
        self._finished: list[Finished] = []

    def __call__(self, event: object) -> None:
        if isinstance(event, Made) and _floors(event.house) == self._floors:
            self.plan, self.is_complete = event.plan, event.house.openings == self.house.openings
        elif isinstance(event, Finished) and _floor(event.room) in self._floors:
            self._finished.append(event)

    def furnishing_of(self, room: Room) -> Finished | None:
        """The one that gave the room's items, or else most of its furniture, where the rest was changed later."""
        items = self.house.items_in(room.id)
        if not any(found.items == items for found in self._of(room)):
            self._furnish_again(room)
        furniture = [item for item in items if item.support == "floor" and not item.pinned]
        akin = [found for found in self._of(room)
                if found.items == items or 2 * _shared(furniture, found.items) > len(furniture)]
        return max(akin, key=lambda found: (found.items == items, _shared(items, found.items)), default=None)

    def _of(self, room: Room) -> Iterator[Finished]:
        """The latest first: an earlier try may have had other doors."""
        return (found for found in reversed(self._finished) if _floor(found.room) == _floor(room))

    def _furnish_again(self, room: Room) -> None:
        """From the room's own stream, as the furnishing sliders and a brought plan do."""
        empty, room = replace(self.house, items=()), replace(room, most=())
        for furnish in (furnish_planned, furnish_as_it_fits):
            with recording(self), suppress(HousewrightError):
                furnish(empty, room, stream(empty.seed, "furniture", room.id))


def first_round_with(rounds: Sequence[Round], house: House) -> int:
    """From 0. A variant with locked rooms goes on into later rounds with its plan."""
    return next(number for number, variants in enumerate(rounds) if any(
        _floors(variant.house) == _floors(house) and variant.house.openings == house.openings for variant in variants))


def rerun(record: Record, rounds: Sequence[Round], number: int, seed: int) -> Work[None]:
    """Makes that round again, as far as the record's house. A round is taken to come from the one before it."""
    house = record.house
    work: Work[object] = next_round(rounds[:number], rounds[number - 1], seed, house.furnishing) if number else \
        make_houses(house.description, seed, len(rounds[0]), house.style, house.furnishing)
    while not record.is_complete:
        progress: Progress | None = None
        # Another release or other presets may refuse what was once made.
        with recording(record), suppress(HousewrightError):
            progress = next(work, None)
        if progress is None:
            return
        yield progress


def _floor(room: Room) -> tuple[object, ...]:
    return room.id, room.storey, room.polygon


def _floors(house: House) -> set[tuple[object, ...]]:
    return set(map(_floor, house.rooms))


def _shared(items: Sequence[Item], others: Sequence[Item]) -> int:
    return len(set(items) & set(others))
