"""A room's furniture from its templates (FurnIt): each is tried in eight orientations, and the best result is kept."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from itertools import product
from random import Random

from .bays import Bay
from .resolve import Orientation, Placed, foresee, place_slot
from .room_state import RoomState
from .stance import Likes, liking
from .templates import RoomTemplate, Slot
from .trail import Compared, Laying

CHANCE = 0.8  # How far luck may lift one layout over another, so that equal rooms differ.
FAVOURITES = 2
MAIN_WORTH = 2.0  # A child that is worth this much is a main one.


@dataclass(frozen=True)
class Order:
    """What is asked of a room's layout."""

    house_types: Collection[str] = ()
    likes: Likes = field(default_factory=dict)
    chosen: Collection[str] | None = None  # The kinds that optional children may have,
    known: Collection[str] | None = None  # and those that main children may have. None: any.
    banned: frozenset[str] = frozenset()
    fullest: float = 1.0
    compared: int = 2
    boldness: float = 1.0

    def worth(self, slot: Slot, placed: Placed, bay: Bay) -> float:
        return slot.worth * placed.quality + sum(liking(piece, bay, self.likes) for piece in placed.pieces)

    def takes(self, slot: Slot, rng: Random) -> bool:
        kinds = self.known if slot.worth >= MAIN_WORTH else self.chosen
        is_chosen = (
            kinds is None or slot.vital or any(kind in kinds for option in slot.options for kind in option.kinds)
        )
        return rng.random() < slot.chance and is_chosen and not any(name in self.house_types for name in slot.without)


@dataclass
class Layout:
    state: RoomState
    slots: list[Slot]  # Those that are still to be placed, the vital ones first.
    orientation: Orientation
    worth: float

    def place_next(self, order: Order) -> bool:
        """False where a vital child does not fit."""
        slot = self.slots.pop(0)
        placed = place_slot(self.state, slot, self.orientation, order.banned)
        if placed:
            self.worth += order.worth(slot, placed, self.state.bay)
        return placed is not None or not slot.vital

    def place_vital(self, order: Order) -> bool:
        while self.slots and self.slots[0].vital:
            if not self.place_next(order):
                return False
        return True

    def place_optional(self, order: Order) -> None:
        while self.slots:
            # A main child, such as the wardrobe, is left out only of a room that is meant to be bare or is crammed.
            if self.state.covered() < order.fullest * (1.3 if self.slots[0].worth >= MAIN_WORTH else 1.0):
                self.place_next(order)
            else:
                del self.slots[0]


def arrange(start: RoomState, templates: list[RoomTemplate], order: Order, rng: Random) -> Layout | None:
    """The best of a few finished layouts; None where no template's vital children fit."""
    fitting = [t for t in templates
               if t.area[0] <= start.area <= t.area[1] and (not t.beside or t.beside in order.house_types)]
    finished: list[Layout] = []
    failed = 0
    # A template that is worth less than nothing is a last resort.
    for choice in ([t for t in fitting if t.worth >= 0], [t for t in fitting if t.worth < 0]):
        for layout in _opening_moves(start, choice, order, rng):
            if layout.place_vital(order):
                layout.place_optional(order)
                finished.append(layout)
                if len(finished) == order.compared:
                    break
            else:
                failed += 1
        if finished:
            best = max(finished, key=lambda layout: layout.worth)
            best.state.note(Compared(len(finished), failed))
            return best
    return None


def _opening_moves(start: RoomState, templates: list[RoomTemplate], order: Order, rng: Random) -> Iterator[Layout]:
    """Every template in every orientation, the one whose first child promises most first.

    Mirror images mostly fare alike, so one of each pair waits until the others have failed.
    """
    luck = CHANCE * order.boldness
    drawn = [(template.worth + luck * rng.random(), [slot for slot in template.slots if order.takes(slot, rng)],
              [rng.random() < 0.5 for _ in range(4)], template.name) for template in templates]
    # The templates with the best head start go first; a liking may be for any of them.
    drawn.sort(key=lambda entry: -entry[0])
    first = len(drawn) if order.compared > FAVOURITES else FAVOURITES
    for second, wave in product((False, True), (drawn[:first], drawn[first:])):
        foreseen: list[tuple[float, int, list[Slot], Orientation, float, str]] = []
        for worth, slots, flips, name in wave:
            for quarters, flipped in enumerate(flips):
                orientation, lucky = Orientation(quarters, flipped != second), worth + luck * rng.random()
                placed = foresee(start, slots[0], orientation, order.banned) if slots else None
                if placed or not (slots and slots[0].vital):
                    promise = lucky + (order.worth(slots[0], placed, start.bay) if placed else 0.0)
                    foreseen.append((-promise, len(foreseen), slots, orientation, lucky, name))
        for _, _, slots, orientation, lucky, name in sorted(foreseen):
            state = start.fork()
            state.note(Laying(name, orientation))
            yield Layout(state, list(slots), orientation, lucky)
