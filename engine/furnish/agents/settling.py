"""An agent's life: it searches for a parent, tries the best places at that parent's side, and rests in the first."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from random import Random

from ...assets import assets_in_use
from ...rects import area
from ...rooms import room_type
from ..companions import under_parents
from ..fittings import fittings
from ..own_sizes import castings, draw_turn
from ..room_state import RoomState
from ..sight import keep_in_sight
from ..stance import is_barred
from ..templates import without
from . import at_walls, by_items, curtains, hanging, on_floor, on_items
from .appeal import Appeal
from .places import Finder, Place
from .semantics import Search, agent_of, out_of_the_way, squeezed

FINDERS: dict[str, Finder] = {
    "wall": at_walls.along_walls, "corner": at_walls.along_walls, "across_corner": at_walls.across_corners,
    "view": at_walls.in_view, "floor": on_floor.in_the_open, "spread": on_floor.spread_out,
    "sides": by_items.beside, "ends": by_items.beside, "front": by_items.in_front, "around": by_items.around,
    "top": on_items.on_tops, "inside": on_items.on_tops, "under": under_parents,
    "hung": hanging.on_walls, "above": hanging.on_walls, "ceiling": hanging.on_ceiling, "window": curtains.at_windows,
}
SIZED_BY_PLACE = ("under", "ceiling", "window")  # Their finders choose among the assets.
MOST_TRIES = (
    3,
    12,
)  # Places of one batch whose paths are tested, for a kind that comes unasked and one that is needed.


@dataclass
class Settler:
    """Lets agents loose in one room or zone."""

    state: RoomState
    type: str
    appeal: Appeal
    rng: Random
    banned: frozenset[str] = frozenset()
    luck: float = 0.5
    heeds_bars: bool = True  # Not where the user has said where it goes.

    def settle(self, kind: str, count: int = 1, is_needed: bool = False, fullest: float = 1.0) -> int:
        """How many of `count` found a place before the floor was that full."""
        searches = list(self._searches(kind, is_needed))
        grids = [search for search in searches if search.side == "grid"]
        settled = self._in_grid(grids, count, is_exact=True) if is_needed and count > 1 else 0
        while settled < count and (not settled or self.state.covered() < fullest) \
                and any(self._rest(search, is_needed) for search in searches if search.side != "grid"):
            settled += 1
        return settled

    def fill_grid(self, kind: str, occupancy: float) -> None:
        """Where the kind stands in a grid in this room: with as many as cover about that share of the floor."""
        for search in self._searches(kind, is_needed=False):
            if search.side == "grid" and self.rng.random() < search.chance:
                each = math.fsum(area(piece.rect) for piece in fittings(search.body)[0].pieces)
                count = max(2, round((occupancy - self.state.covered()) * self.state.area / each))
                if self._in_grid([search], count, is_exact=False):
                    return

    def _in_grid(self, searches: list[Search], count: int, is_exact: bool) -> int:
        """Unless the count is exact, a grid is completed: a gap at its end would look like a mistake."""
        settled = 0
        cells = [on_floor.grid_cells(self.state, search, count) for search in searches]
        for pieces in max(cells, key=lambda found: min(count, len(found)), default=[]):
            if settled < count or not is_exact:
                settled += self.state.add(pieces)
        return settled

    def choose(self, places: list[Place], is_needed: bool = False) -> bool:
        state, tries = self.state, MOST_TRIES[is_needed]
        is_passage = room_type(self.type).is_passage
        if places and not is_needed and (apart := agent_of(kind := places[0].pieces[0].kind).apart):
            twins = [piece.centre for piece in state.pieces if piece.kind == kind]
            places = [
                place for place in places if all(math.dist(place.pieces[0].centre, twin) > apart for twin in twins)
            ]
        if len(places) > 1:
            standing = [piece for piece in state.here() if piece.is_furniture and not piece.parent]
            places = sorted(places, key=lambda place: -place.appeal - self.appeal.of(place.pieces[0], standing)
                            - self.luck * self.rng.random())
        for pieces, _, seat in places:
            if all(map(state.has_room_for, pieces)) and not (self.heeds_bars and is_barred(pieces[0], state.bay)) \
                    and (is_needed or is_passage or not state.narrows_a_neck(pieces)):
                if state.add_fitting(pieces):
                    if seat:
                        keep_in_sight(state, seat, state.pieces[-len(pieces)])
                    return True
                if not (tries := tries - 1):
                    break
        return False

    def places_for(self, kind: str) -> Iterator[list[Place]]:
        for search in self._searches(kind, is_needed=True):
            yield from FINDERS[search.side](self.state, search, self.rng)

    def _rest(self, search: Search, is_needed: bool) -> bool:
        return any(self.choose(places, is_needed) for places in FINDERS[search.side](self.state, search, self.rng))

    def _searches(self, kind: str, is_needed: bool) -> Iterator[Search]:
        """All of them with the user's own assets first. A built-in model takes their place only where it is needed."""
        assets, turn, fallbacks = assets_in_use(), draw_turn(kind, self.rng), []
        for search in self._plain_searches(kind, is_needed):
            cast = castings(search.body, assets, turn) if assets.by_kind and search.side not in SIZED_BY_PLACE else ()
            if not cast:
                yield search
            for body, passed_over, loss in cast:
                if not loss:
                    yield replace(search, body=body)
                elif is_needed or not passed_over:
                    fallbacks.append((loss, replace(search, body=body)))
        yield from (search for _, search in sorted(fallbacks, key=lambda entry: entry[0]))

    def _plain_searches(self, kind: str, is_needed: bool) -> Iterator[Search]:
        is_passage = room_type(self.type).is_passage
        for search in agent_of(kind).searches:
            applies = (not search.types or self.type in search.types) and self.state.area >= search.least_area
            if applies and (is_needed or not search.asked) and (body := without(search.body, self.banned - {kind})):
                if self.state.is_tight and is_needed:
                    body = squeezed(body)
                elif is_passage and search.side in ("wall", "corner") and not is_needed:
                    body = out_of_the_way(body)
                yield search if body is search.body else replace(search, body=body)
