"""A room that begins with one of the user's arrangements. What that lacks comes from the other templates."""

import math
from collections.abc import Collection
from dataclasses import replace
from random import Random
from typing import NamedTuple

from ..arrange import Order, arrange
from ..needs import needs_of_room, unmet
from ..room_state import RoomState
from ..templates import RoomTemplate, Slot, templates_for, without
from .arrangement import Arrangement, arrangements_for
from .fitting import fits
from .grouping import WHOLE, groups_of

MOST_TRIES = 3
NEARLY_WHOLE = 0.8  # The worth from which a fit goes before the next arrangement is tried.


class Begun(NamedTuple):
    state: RoomState
    worth: float
    alone: bool  # It is to get no more furniture than it needs.


def arrange_saved(start: RoomState, type_name: str, order: Order, rng: Random) -> Begun | None:
    """None where none was drawn or none fits. With no arrangement for the type, `rng` is not touched."""
    drawn = [one for one in arrangements_for(type_name) if rng.random() < one.chance and not _is_there(one, start)]
    rng.shuffle(drawn)
    found = []
    for arrangement in drawn:
        found += [(fit, arrangement) for fit in fits(start, arrangement, order.banned, order.likes, rng)[:MOST_TRIES]]
        if any(fit.worth >= NEARLY_WHOLE for fit, _ in found):
            break
    for fit, arrangement in sorted(found, key=lambda entry: -entry[0].worth)[:2 * MOST_TRIES]:
        present = {piece.kind for piece in fit.state.here() if piece.is_furniture}
        needs = needs_of_room(type_name, dict.fromkeys(order.banned, 0))
        lacking = {kind for need in unmet(needs, fit.state.here()) for kind in need.kinds}
        rest = [_rest_of(template, present, lacking) for template in templates_for(type_name)]
        if not rest or (arrangement.alone and not lacking):
            return Begun(fit.state, fit.worth, arrangement.alone)
        if layout := arrange(fit.state, rest, replace(order, fullest=0.0) if arrangement.alone else order, rng):
            return Begun(layout.state, fit.worth + layout.worth, arrangement.alone)
    return None


def _is_there(arrangement: Arrangement, state: RoomState) -> bool:
    """In the room that it was saved from, its pieces may be pinned."""
    main = groups_of(arrangement, WHOLE, False)[0].pieces[0]
    return any(piece.kind == main.kind and math.dist(piece.size, main.size) < 0.01 for piece in state.pieces)


def _rest_of(template: RoomTemplate, present: Collection[str], lacking: Collection[str]) -> RoomTemplate:
    """Less the children that the room has already. Only what it cannot do without stays vital."""
    def rest(slot: Slot) -> Slot:
        is_needed = any(kind in lacking for option in slot.options for kind in option.kinds)
        options = [option for option in slot.options if not any(kind in present for kind in option.kinds)]
        if is_needed and not options:
            options = [less for option in slot.options if (less := without(option, frozenset(present)))]
        elif not is_needed and slot.options[0].kinds[0] in present:
            options = []
        return replace(slot, options=tuple(options), vital=slot.vital and is_needed)

    slots = [slot for slot in map(rest, template.slots) if slot.options]
    return replace(template, slots=tuple(sorted(slots, key=lambda slot: not slot.vital)))
