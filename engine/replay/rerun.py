"""A variant is made again with a listener. Only what comes out as it was stored counts as its record."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import product

from ..errors import HousewrightError
from ..furnish.again import furnish_again
from ..furnish.trail import Finished
from ..generate import Made, make_houses
from ..learn.refine import next_round
from ..learn.rounds import Round, Variant
from ..model import House, Item, Room
from ..plan.planner import Plan
from ..progress import Progress, Work, within
from ..recording import recording
from ..streams import derive_seed, stream

PLAN_SHARE = 0.85  # Of the progress.


class Record:
    """Listens for the plan of one house, and for furnishings of its rooms."""

    def __init__(self, variant: Variant, seed: int) -> None:
        self.house = house = variant.house
        self.is_brought = variant.is_brought
        # The first variant of a brought plan may keep the plan's own seed, for its colours.
        self._seeds = [house.seed, *([derive_seed(seed, "plan")] if variant.is_brought else [])]
        self.plan: Plan | None = None
        self.has_openings = False
        self._floors = _floors(house)
        self._finished: list[Finished] = []

    def __call__(self, event: object) -> None:
        if isinstance(event, Made) and _floors(event.house) == self._floors:
            self.plan, self.has_openings = event.plan, event.house.openings == self.house.openings
        elif isinstance(event, Finished) and _floor(event.room) in self._floors:
            self._finished.append(event)

    def furnishing_of(self, room: Room) -> Finished | None:
        """The one that gave the room's items, or else most of its furniture, where the rest was changed later."""
        items = self.house.items_in(room.id)
        furniture = [item for item in items if item.support == "floor" and not item.pinned]
        akin = [found for found in self._of(room)
                if found.items == items or 2 * _shared(furniture, found.items) > len(furniture)]
        return max(akin, key=lambda found: (found.items == items, _shared(items, found.items)), default=None)

    def has_all_items(self) -> bool:
        return all(map(self._has_items, self.house.rooms))

    def furnish_again(self, room: Room) -> None:
        """From the room's own stream, as the furnishing sliders and a brought plan do: without edits, and with."""
        bare = replace(self.house, items=(), rooms=tuple(replace(other, most=()) for other in self.house.rooms))
        for house, seed in product((bare, self.house), self._seeds):
            if not self._has_items(room):
                with recording(self), suppress(HousewrightError):
                    furnish_again(house, house.room(room.id), stream(seed, "furniture", room.id),
                                  is_brought=self.is_brought)

    def _has_items(self, room: Room) -> bool:
        items = self.house.items_in(room.id)
        return any(found.items == items for found in self._of(room))

    def _of(self, room: Room) -> Iterator[Finished]:
        """The latest first: an earlier try may have had other doors."""
        return (found for found in reversed(self._finished) if _floor(found.room) == _floor(room))


def record_of(rounds: Sequence[Round], index: int, seed: int) -> Work[Record]:
    """Of a variant of the last of those rounds."""
    variant, last = rounds[-1][index], len(rounds) - 1
    record, first = Record(variant, seed), first_round_with(rounds, variant.house)
    if variant.floor is not None:
        yield from within(_rerun(record, rounds, first, seed, lambda: record.has_openings), 0.0, PLAN_SHARE)
    for room in variant.house.rooms:
        yield Progress(PLAN_SHARE, "Furnishing")
        record.furnish_again(room)
    if last > first:
        yield from within(_rerun(record, rounds, last, seed, record.has_all_items), PLAN_SHARE, 1.0)
    return record


def first_round_with(rounds: Sequence[Round], house: House) -> int:
    """From 0. A variant with locked rooms goes on into later rounds with its plan."""
    return next(number for number, variants in enumerate(rounds) if any(
        _floors(variant.house) == _floors(house) and variant.house.openings == house.openings for variant in variants))


def _rerun(record: Record, rounds: Sequence[Round], number: int, seed: int, is_done: Callable[[], bool]) -> Work[None]:
    """Makes that round again, as far as need be. A round is taken to come from the one before it."""
    house = record.house
    work: Work[object] = next_round(rounds[:number], rounds[number - 1], seed, house.furnishing) if number else \
        make_houses(house.description, seed, len(rounds[0]), house.style, house.furnishing)
    while not is_done():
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
