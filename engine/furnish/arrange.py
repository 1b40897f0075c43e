"""A room's furniture from its templates (FurnIt): each is tried in eight orientations, and the best result is kept."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from random import Random

from ..presets import read_preset
from ..rects import area
from .bays import Bay
from .resolve import Orientation, place_slot
from .room_state import RoomState
from .stance import stances
from .templates import RoomTemplate, Slot

Likes = Mapping[str, Mapping[str, float]]  # By item kind and stance.

CHANCE = 0.8  # How far luck may lift one layout over another, so that equal rooms differ.


@dataclass
class Layout:
    state: RoomState
    slots: list[Slot]  # Those that are still to be placed, the vital ones first.
    orientation: Orientation
    worth: float

    def place_next(self, likes: Likes) -> bool:
        """False where a vital child does not fit."""
        slot = self.slots.pop(0)
        placed = place_slot(self.state, slot, self.orientation)
        if placed:
            self.worth += slot.worth * placed.quality
            for piece in placed.pieces:
                if liked := likes.get(piece.kind):
                    found = stances(piece, self.state.bay)
                    self.worth += sum(weight for stance, weight in liked.items() if stance in found)
        return placed is not None or not slot.vital

    def place_vital(self, likes: Likes) -> bool:
        while self.slots and self.slots[0].vital:
            if not self.place_next(likes):
                return False
        return True

    def place_optional(self, likes: Likes) -> None:
        fullest = read_preset("furnishing")["fullest"]
        while self.slots and self.state.covered() < fullest:
            self.place_next(likes)


def arrange(bay: Bay, templates: list[RoomTemplate], house_types: Collection[str], likes: Likes, rng: Random,
            compared: int = 2, boldness: float = 1.0) -> RoomState | None:
    """The best of `compared` finished layouts; None where no template's vital children fit."""
    empty = RoomState(bay)
    fitting = [t for t in templates
               if t.area[0] <= area(bay.rect) <= t.area[1] and (not t.beside or t.beside in house_types)]
    finished: list[Layout] = []
    # A template that is worth less than nothing is a last resort.
    for choice in ([t for t in fitting if t.worth >= 0], [t for t in fitting if t.worth < 0]):
        for layout in _opening_moves(empty, choice, house_types, likes, rng, CHANCE * boldness):
            if layout.place_vital(likes):
                layout.place_optional(likes)
                finished.append(layout)
                if len(finished) == compared:
                    break
        if finished:
            return max(finished, key=lambda layout: layout.worth).state
    return None


def _opening_moves(empty: RoomState, templates: list[RoomTemplate], house_types: Collection[str], likes: Likes,
                   rng: Random, luck: float) -> Iterator[Layout]:
    """Every template in every orientation, with its first child placed; the most promising first.

    Mirror images mostly fare alike, so one of each pair waits until the others have failed.
    """
    drawn = [(template.worth + luck * rng.random(),
              [slot for slot in template.slots if slot.without not in house_types and rng.random() < slot.chance],
              [rng.random() < 0.5 for _ in range(4)]) for template in templates]
    for second in (False, True):
        layouts = [
            Layout(empty.fork(), list(slots), Orientation(quarters, flipped != second), worth + luck * rng.random())
            for worth, slots, flips in drawn
            for quarters, flipped in enumerate(flips)
        ]
        opened = [layout for layout in layouts if not layout.slots or layout.place_next(likes)]
        yield from sorted(opened, key=lambda layout: -layout.worth)
