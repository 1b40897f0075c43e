"""From an empty room to one that is lived in. Each room has its own random stream."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from random import Random
from typing import NamedTuple

from ..geometry import Rect
from ..model import House, Item, Room
from ..presets import read_preset
from ..recording import tell
from ..rooms import ENTRANCE, HALLWAY, room_type
from .agents.appeal import Appeal
from .agents.settling import Settler
from .arrange import Order
from .bays import Bay, bay_of
from .choosing.inference import zone_types
from .choosing.scenes import Scenes, shipped_scenes
from .choosing.zoning import side_by_side, splits
from .clutter import add_clutter
from .companions import add_companions
from .decoration import decorate
from .inventory import items_of, state_with
from .leeway import claim_kept, within_limits
from .needs import Need, meet, needs_of_room, shortfall, unmet, without_surplus
from .room_state import RoomState
from .stance import Likes
from .trail import Finished
from .untidiness import disturb, drop_litter
from .wishes.granting import Verdict
from .wishes.search import as_counts, tries
from .zone_layout import Laid, ZoneBrief, lay_out

Zones = dict[str, Rect]  # By room type.

PATIENCE = 2  # Tries after which what a description only implies may give way.
MOST_SPLITS = 4
ODD_SPLIT = 0.7  # The cost of each place that a split lies behind the most sensible one.
# A room on its own does not stand in for those that a house would have, but a lone bedroom is the main one.
_ALONE = {"dining_room", "laundry", "study", "living_room"}


class Furnished(NamedTuple):
    items: tuple[Item, ...]
    missing: list[Need]
    blocks_swing: bool = False  # The essentials fit only if the doors open outward.
    broken: tuple[str, ...] = ()  # Sentences of the description that do not hold.


def furnish_room(house: House, room: Room, rng: Random, likes: Likes | None = None, boldness: float = 1.0
                 ) -> tuple[Item, ...] | None:
    """None where the room is too small to be furnished well. `likes` are added to those of the presets.

    `boldness` scales the part of luck in the choice of a layout.
    """
    furnished = furnish_planned(house, room, rng, likes, boldness)
    return furnished.items if furnished and not furnished.missing and not furnished.broken else None


def furnish_planned(house: House, room: Room, rng: Random, likes: Likes | None = None, boldness: float = 1.0
                    ) -> Furnished | None:
    """As `furnish_room`; but a room with stated wishes is furnished even if some of them cannot be met."""
    bay = bay_of(house, room)
    # A room that was planned for its furniture has no need of its neighbour's floor.
    bay = replace(bay, gaps=tuple(gap._replace(may_borrow=False) for gap in bay.gaps))
    if any(wish.name for wish in room.wanted):
        return _with_wishes(house, room, bay, rng, likes or {}, boldness)
    briefs = _briefs(house, room, bay, (), likes or {}, boldness, shipped_scenes())
    finishing = Random(rng.getrandbits(32))
    laid = _layout(RoomState(bay), briefs, rng, by_agents=False)
    if laid is None and room.wanted:  # A template may have no answer to a ban.
        laid = _layout(RoomState(bay), briefs, rng, by_agents=True)
    furnished = laid and _finish(house, room, *laid, (), finishing)
    return furnished if furnished and not furnished.missing else None


def furnish_as_it_fits(house: House, room: Room, rng: Random, types: Sequence[str] = (), kept: Sequence[Item] = (),
                       scenes: Scenes | None = None, likes: Likes | None = None, boldness: float = 1.0) -> Furnished:
    """Any room, around the items that are kept. `types` are those of its zones, where they are known."""
    bay, room = bay_of(house, room), within_limits(room, kept)
    if any(wish.name for wish in room.wanted):
        if not kept or room.most or any(item.pinned for item in kept):
            return _with_wishes(house, room, bay, rng, likes or {}, boldness, kept)
        room = replace(room, wanted=())  # Its items are what came of them.
    briefs = _briefs(house, room, bay, types, likes or {}, boldness, scenes or shipped_scenes())
    finishing = Random(rng.getrandbits(32))
    tried = []
    unswung = replace(bay, gaps=tuple(gap._replace(swings_in=False) for gap in bay.gaps))
    ways = [(bay, False, False), (bay, True, False), (bay, False, True), (bay, True, True), (unswung, True, True)]
    for floor, is_tight, by_agents in ways[:4 + (unswung.gaps != bay.gaps)]:
        if laid := _layout(state_with(kept, floor, is_tight), briefs, rng, by_agents):
            tried.append((shortfall(_whole(briefs).needs, laid[0].pieces), *laid))
            if not tried[-1][0]:
                break
    _, state, zones = min(tried, key=lambda entry: entry[0])
    return _finish(house, room, state, zones, kept, finishing)._replace(blocks_swing=state.bay is unswung)


def _with_wishes(house: House, room: Room, bay: Bay, rng: Random, likes: Likes, boldness: float,
                 kept: Sequence[Item] = ()) -> Furnished:
    """The first try that meets every wish and leaves room for the rest, or else the best."""
    def briefs(wishing: Room) -> list[ZoneBrief]:
        return _briefs(house, wishing, bay, (room.type,), likes, boldness, shipped_scenes())

    def completed(state: RoomState, verdict: Verdict, by_agents: bool) -> Furnished | None:
        plain = replace(room, wanted=as_counts(room.wanted, state))
        laid = _layout(state, briefs(plain), rng, by_agents)
        return laid and _finish(house, plain, *laid, kept, rng)._replace(broken=tuple(verdict.broken))

    (brief,) = briefs(room)
    order = Order(brief.house_types, brief.likes, boldness=boldness)
    start, tried, waiting = state_with(kept, bay), [], []
    for number, (state, verdict) in enumerate(tries(start, room.type, claim_kept(start, room.wanted), order, rng)):
        tried.append((len(verdict.broken), verdict.slips, number, state, verdict))
        waiting += [] if verdict.broken else tried[-1:]
        if waiting and (not min(waiting)[1] or number >= PATIENCE):
            waiting.remove(best := min(waiting))
            if (furnished := completed(*best[3:], by_agents=False)) and not furnished.missing:
                return furnished
    furnished = completed(*min(tried)[3:], by_agents=False) or completed(*min(tried)[3:], by_agents=True)
    assert furnished  # Agents leave out what does not fit.
    return furnished


def _briefs(house: House, room: Room, bay: Bay, types: Sequence[str], likes: Likes, boldness: float, scenes: Scenes
            ) -> list[ZoneBrief]:
    """For each zone. A wanted kind goes to the zone in whose examples it is most common."""
    house_types = {other.type for other in house.rooms} if len(house.rooms) > 1 else _ALONE
    if room.type == HALLWAY and any(gap.kind == "door" and not gap.beyond for gap in bay.gaps):
        types = (ENTRANCE,)
    types = side_by_side(bay, types or zone_types(scenes, room.type, bay.area, house_types))

    def home(kind: str) -> str:
        return max(types, key=lambda name: scene.frequency(kind) if (scene := scenes.of(name)) else 0.0)

    compared = 5 if likes else 2  # A wish may be for any piece, and so needs a wider look.
    return [
        ZoneBrief(
            name,
            scenes.of(name),
            {w.kind: w.count * (home(w.kind) == name) for w in room.wanted},
            house_types,
            _with_usual(likes, name),
            house.furnishing.fullness,
            compared,
            boldness,
        )
        for name in types
    ]


def _whole(briefs: list[ZoneBrief]) -> ZoneBrief:
    """For the room as one zone."""
    return replace(briefs[0], wanted={kind: max(brief.wanted[kind] for brief in briefs) for kind in briefs[0].wanted})


def _layout(start: RoomState, briefs: list[ZoneBrief], rng: Random, by_agents: bool) -> tuple[RoomState, Zones] | None:
    """In the best of a few splits in which all zones fit, and else as one room."""
    areas = {brief.type: brief.scene.area for brief in briefs if brief.scene}
    found = [
        (laid, zones)
        for zones in (splits(start.bay, areas)[:MOST_SPLITS] if len(areas) > 1 and not by_agents else ())
        if (laid := _in_zones(start, briefs, zones, rng))
    ]
    if found:
        best, zones = max(found, key=lambda entry: entry[0].worth - ODD_SPLIT * found.index(entry))
        return best.state, zones
    laid = lay_out(start, _whole(briefs), rng, by_agents)
    return laid and (laid.state, {briefs[0].type: start.bay.rect})


def _in_zones(start: RoomState, briefs: list[ZoneBrief], zones: Zones, rng: Random) -> Laid | None:
    state, worth = start.fork(), 0.0
    for brief in briefs:
        # What another zone is laid out around, this one does without.
        theirs = {room_type(name).needs[0]: 0 for name in zones if name != brief.type and room_type(name).needs}
        state.confine(zones[brief.type])
        laid = lay_out(state, replace(brief, wanted={**theirs, **brief.wanted}), rng, by_agents=False)
        if laid is None:
            return None
        state, worth = laid.state, worth + laid.worth
    return Laid(state, worth)


def _finish(house: House, room: Room, state: RoomState, zones: Zones, kept: Sequence[Item], rng: Random) -> Furnished:
    """All that follows the furniture. Small things have their own stream, so their slider moves nothing else."""
    furnishing, wanted = house.furnishing, {wish.kind: wish.count for wish in room.wanted}
    small, mess = Random(rng.getrandbits(32)), Random(rng.getrandbits(32))
    needs, counted = needs_of_room(room.type, wanted), frozenset(wanted)
    state.confine(state.bay.rect)
    state = without_surplus(state, dict(room.most)) if room.most else state
    add_companions(state, list(state.pieces), rng, {kind for kind in wanted if not wanted[kind]})
    if wanted:
        state, standing = without_surplus(state, wanted), len(state.pieces)
        meet(Settler(state, room.type, Appeal(state, {}), rng, counted), needs)
        add_companions(state, state.pieces[standing:], rng, counted)
    decorate(Settler(state, next(iter(zones)), Appeal(state, {}), rng, counted), furnishing.clutter)
    add_companions(state, list(state.pieces), small, counted, furnishing.clutter)
    for name, region in zones.items():
        state.confine(region)
        add_clutter(state, name, furnishing, counted, small)
    state.confine(state.bay.rect)
    if furnishing.untidiness:
        state = disturb(state, furnishing.untidiness, mess)
        drop_litter(state, room.type, furnishing.untidiness, counted, mess)
    state = without_surplus(state, dict(room.most)) if room.most else state
    taken = frozenset(item.id for item in house.items if item.room != room.id)
    items = items_of(state, room.id, kept, taken)
    tell(Finished(room, state, items))
    return Furnished(items, unmet(needs, state.pieces))


def _with_usual(likes: Likes, type_name: str) -> Likes:
    preset = read_preset("furnishing")
    merged: dict[str, Mapping[str, float]] = preset["likes"] | preset["likes_in"].get(type_name, {})
    for kind, weights in likes.items():
        usual = merged.get(kind, {})
        merged[kind] = {stance: usual.get(stance, 0.0) + weights.get(stance, 0.0) for stance in {**usual, **weights}}
    return merged
