"""The furniture of one room, or of one zone in it: chosen from the examples, placed by templates and then by agents."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from random import Random
from typing import NamedTuple

from ..items import item_kinds
from ..presets import read_preset
from ..rects import centre, grown, within
from .agents.appeal import Appeal
from .agents.semantics import agent_of
from .agents.settling import Settler
from .arrange import Order, arrange
from .choosing.examples import door_window_angle
from .choosing.exploration import Choice, explore, target_occupancy
from .choosing.masks import Mask
from .choosing.scenes import Scene
from .decoration import recipe_for
from .needs import ESSENTIAL, Need, meet, needs_of_room, shortfall, unmet, without_surplus
from .room_state import RoomState
from .saved.layout import arrange_saved
from .stance import Likes
from .templates import templates_for

GRID_SHARE = 0.85  # Of the furniture of a hall, what stands in its grid.
RESTARTS = 8  # Of the agents, where no template has room for all that is needed; thrice as many for an essential.


@dataclass(frozen=True)
class ZoneBrief:
    type: str
    scene: Scene | None
    wanted: Mapping[str, int]
    house_types: Collection[str]
    likes: Likes
    fullness: float
    compared: int
    boldness: float

    @property
    def needs(self) -> list[Need]:
        """On the floor: the rest has to wait for its parents."""
        return [need for need in needs_of_room(self.type, self.wanted)
                if item_kinds()[need.kinds[0]].support == "floor" and need.kinds != ("rug",)]

    @property
    def banned(self) -> frozenset[str]:
        return frozenset(kind for kind, count in self.wanted.items() if not count)


class Laid(NamedTuple):
    state: RoomState
    worth: float = 0.0
    alone: bool = False  # It is to get no more furniture than it needs.


def lay_out(start: RoomState, brief: ZoneBrief, rng: Random, by_agents: bool) -> Laid | None:
    """None where the templates cannot meet the needs, unless `by_agents`: they leave out what does not fit."""
    choice, mask = _choose(start, brief, rng)
    laid = Laid(_by_agents(start, brief, mask, rng)) if by_agents else _by_templates(start, brief, choice, mask, rng)
    if laid and not laid.alone:
        _fill(_settler(laid.state, brief, mask, rng), choice, brief.wanted)
        _crowd(_settler(laid.state, brief, mask, rng), choice.occupancy, brief)
    return laid


def _choose(state: RoomState, brief: ZoneBrief, rng: Random) -> tuple[Choice, Mask | None]:
    if brief.scene is None:
        return Choice({}, {}, target_occupancy(1.0, brief.fullness)), None
    gaps = [gap for gap in state.bay.gaps if within(gap.rect, grown(state.region, 0.3))]
    doors, windows = (
        [centre(gap.rect) for gap in gaps if (gap.kind == "window") == wanted] for wanted in (False, True)
    )
    nearest = brief.scene.nearest(state.region, state.area, door_window_angle(state.region, doors, windows))
    given = {need.kinds[0] for need in brief.needs} | {piece.kind for piece in state.here()}
    favour = {kind: liked.get("present", 0.0) for kind, liked in brief.likes.items()}
    favour |= dict.fromkeys(brief.banned, -1.0)
    return explore(brief.scene, nearest, state.area, given, brief.fullness, favour, rng), brief.scene.mask(nearest)


def _by_templates(start: RoomState, brief: ZoneBrief, choice: Choice, mask: Mask | None, rng: Random
                  ) -> Laid | None:
    templates, needs = templates_for(brief.type), brief.needs
    is_begun = any(need.lacking(start.here()) < need.count for need in needs)
    chosen = {*choice.counts, *brief.wanted} if brief.scene else None
    known = {*brief.scene.rooms_with, *brief.wanted} if brief.scene else None
    order = Order(
        brief.house_types, brief.likes, chosen, known, brief.banned, choice.occupancy, brief.compared, brief.boldness
    )
    if not is_begun and (own := arrange_saved(start, brief.type, order, rng)):
        state = without_surplus(own.state, brief.wanted)
        meet(_settler(state, brief, mask, rng), needs)
        if not unmet(needs, state.here()):
            return Laid(without_surplus(state, brief.wanted), own.worth, own.alone)
    # Where the wishes find no room beside the optional children, they go before them.
    for attempt in (order, replace(order, fullest=0.0), replace(order, fullest=0.0, boldness=4.0)):
        layout = arrange(start, templates, attempt, rng) if templates and not is_begun else Laid(start.fork())
        if layout is None:
            return None
        state = without_surplus(layout.state, brief.wanted)
        settler = _settler(state, brief, mask, rng)
        meet(settler, [need for need in needs if brief.wanted.get(need.kinds[0])])
        for need in needs if attempt.fullest else ():
            if need.kinds[0] not in brief.wanted:
                settler.fill_grid(need.kinds[0], GRID_SHARE * choice.occupancy)
        meet(settler, needs)
        if not unmet(needs, state.here()):
            return Laid(without_surplus(state, brief.wanted), layout.worth)
    return None


def _by_agents(start: RoomState, brief: ZoneBrief, mask: Mask | None, rng: Random) -> RoomState:
    needs, tried = brief.needs, []
    for attempt in range(3 * RESTARTS):
        state = start.fork()
        settler = replace(_settler(state, brief, mask, rng), luck=0.5 + attempt / 2)
        meet(settler, needs)
        meet(settler, needs)  # Again, for what came before its parent.
        missing = unmet(needs, state.here())
        tried.append((shortfall(needs, state.here()), attempt, state))
        first = max(missing, key=lambda need: need.is_essential, default=None)
        if first is None or (attempt >= RESTARTS and min(tried)[0] < ESSENTIAL):
            break
        # What was left out goes first next time.
        needs = sorted(
            rng.sample(needs, len(needs)) if attempt % 2 else needs, key=lambda need: need.kinds != first.kinds
        )
    return without_surplus(min(tried)[2], brief.wanted)


def _settler(state: RoomState, brief: ZoneBrief, mask: Mask | None, rng: Random) -> Settler:
    return Settler(state, brief.type, Appeal(state, brief.likes, mask), rng, brief.banned)


def _fill(settler: Settler, choice: Choice, wanted: Mapping[str, int]) -> None:
    """With related kinds, until the floor is as full as in similar examples."""
    state, slight = settler.state, read_preset("furnishing")["slight"]
    settler.banned |= set(wanted)
    for kind, count in (*choice.counts.items(), *choice.reserve.items()):
        is_coming = any(companion.item == kind for piece in state.here() for companion in piece.companions)
        sizes, lacking = item_kinds()[kind], 0 if is_coming else count - sum(one.kind == kind for one in state.here())
        share = sizes.width.usual * sizes.depth.usual / state.area * (kind != "rug")
        # A lamp or a bin still finds a corner in a room that is full.
        fullest = choice.occupancy * (1.25 if share * state.area < slight else 1.0) - share / 2
        if (
            lacking > 0
            and kind not in wanted
            and agent_of(kind).comes_unasked(settler.type)
            and state.covered() < fullest
        ):
            settler.settle(kind, lacking, fullest=fullest)


def _crowd(settler: Settler, occupancy: float, brief: ZoneBrief) -> None:
    """Above the usual fullness, the examples have no more to offer."""
    for kind in recipe_for(brief.type, read_preset("furnishing")["decoration"])["crowding"]:
        if settler.rng.random() < 2 * brief.fullness - 1 and kind not in brief.wanted \
                and settler.state.covered() < occupancy:
            settler.settle(kind, is_needed=True)
