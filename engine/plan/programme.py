"""A brief completed from the knowledge base, with rooms as indices so that thousands of plans can be scored."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from ..brief import Brief, Demand, Relation, Size, WantedRoom
from ..geometry import FRONT, SIDES, Rect
from ..lazy import lazy
from ..model import INNER_WALL
from ..presets import read_preset
from ..rooms import ENTRANCE, HALLWAY, RoomType, room_type
from .areas import WALLS, circulation, scaled
from .outdoors import hosts_of, sides_of
from .sizes import across_storeys, held_to, type_in_house, with_comparisons
from .storeys import allot

PASSAGE = -1  # In place of a room's index: the hallway or, as a way in, the entrance too.
HALLWAY_WIDTH = room_type(HALLWAY).width + INNER_WALL
DOOR_CONTACT = 1.1 - 1e-6  # The least shared wall that holds a door and its frame.
ON_A_SIDE = ("at", "corner")
PLACES = (*ON_A_SIDE, "beside", "adjacent")
FAR = -5.0  # The weight of keeping rooms far from each other, beyond their sharing no wall.
MOST_RESIZE = 0.3  # How far a wish for a large or a small room moves its usual area.


class Link(NamedTuple):
    """A relation with indices for rooms, and a weight: above zero where it is wanted, below where it is not."""

    kind: str
    room: int
    other: int
    sides: tuple[int, ...]  # Of "between": the opposite room.
    weight: float


@dataclass(frozen=True)
class Programme:
    """One storey."""

    brief: Brief
    storey: int
    rooms: tuple[WantedRoom, ...]
    types: tuple[RoomType, ...]  # With the areas and widths that they have in this house.
    entry: int  # The room with the front door; upstairs, PASSAGE.
    ways_in: tuple[tuple[tuple[int, float], ...], ...]  # For each room: whence it may be entered, cheapest first.
    demands: tuple[Demand, ...]
    stated: tuple[Link, ...]  # The demands, in their order.
    wished: tuple[Link, ...]
    near: tuple[tuple[int, tuple[int, ...], float], ...]  # A room, those of which one should be close, the weight.
    wet_below: tuple[Rect, ...] = ()
    sizes: tuple[tuple[int, Size], ...] = ()  # The stated ones, by room.

    @lazy
    def weights(self) -> dict[str, float]:
        return score_weights()

    @lazy
    def shapes(self) -> list[tuple[float, ...]]:
        """For each room: its least, usual and most area, its good and worst ratio, and its least width."""
        return [(*kind.area, *kind.ratio, kind.width) for kind in self.types]

    @lazy
    def outward(self) -> list[tuple[int, RoomType]]:
        """The rooms that have a use for an outer wall."""
        return [(room, kind) for room, kind in enumerate(self.types)
                if kind.drive or kind.daylight or room == self.entry]

    @lazy
    def wet_rooms(self) -> list[int]:
        return [room for room, kind in enumerate(self.types) if kind.wet]


@dataclass(frozen=True)
class Scheme:
    """The whole house."""

    brief: Brief
    storeys: tuple[Programme, ...]
    floor: float | None  # The area of each storey, where the rooms do not decide it.
    wishes: Mapping[Relation, float]

    @property
    def room_count(self) -> int:
        return sum(len(programme.rooms) for programme in self.storeys)


def complete(brief: Brief, wishes: Mapping[Relation, float] | None = None) -> Scheme:
    """Add what the presets know to what the brief states. `wishes` are further relations, with their weights."""
    brief, count, floor = allot(with_comparisons(brief))
    if count > 1 and any(demand.relation.kind == "larger" for demand in brief.demands):
        drafts = [_programme(brief, storey, count, floor, {}) for storey in range(count)]
        brief = across_storeys(brief, {room.id: kind.area.usual for draft in drafts
                                       for room, kind in zip(draft.rooms, draft.types, strict=True)})
    return Scheme(brief, tuple(_programme(brief, storey, count, floor, wishes or {}) for storey in range(count)),
                  floor, wishes or {})


def score_weights() -> dict[str, float]:
    weights: dict[str, float] = read_preset("house")["score"]
    return weights


def _programme(brief: Brief, storey: int, count: int, floor: float | None, wishes: Mapping[Relation, float]
               ) -> Programme:
    rooms = tuple(room for room in brief.rooms if room.storey == storey and not room_type(room.type).is_outdoor)
    types = _sized_types(brief, rooms, count, floor, wishes)
    index = {room.id: number for number, room in enumerate(rooms)} | {HALLWAY: PASSAGE, "": PASSAGE}

    def is_here(relation: Relation) -> bool:
        return relation.room in index and relation.other in index and (not storey or relation[1:3] != (HALLWAY, ""))

    def link(relation: Relation, weight: float) -> Link:
        return Link(relation.kind, index[relation.room], index[relation.other], relation.sides, weight)

    hosts = hosts_of(brief)
    # "A terrace at the back" puts the room that leads onto it there too.
    implied = [replace(demand, relation=demand.relation._replace(room=host)) for room, host in hosts.items()
               for demand in sides_of(room, brief) if demand.wanted]
    demands = tuple(demand for demand in (*brief.demands, *implied)
                    if is_here(demand.relation) and demand.opposite in index)
    stated = tuple(link(_strict_part(demand, index), 1 if demand.wanted else -1) for demand in demands)
    types = [replace(kind, daylight="needed") if room.id in hosts.values() else kind
             for room, kind in zip(rooms, types, strict=True)]
    wished = [link(*wish) for wish in wishes.items() if wish[0].kind in PLACES and is_here(wish[0])]
    wished += [link(demand.relation, FAR) for demand in demands if demand.relation.kind == "near"]
    entry = PASSAGE if storey else _entry(types)
    if not storey and not types[entry].is_passage:
        wished.append(Link("at", entry, PASSAGE, (FRONT,), score_weights()["door_at_front"]))
    return Programme(
        brief, storey, rooms, tuple(types), entry,
        tuple(_ways_in(room, types, stated, brief) for room in range(len(types))), demands, stated,
        (*_usual_links(types), *wished),
        tuple((room, _partners(types, name, room, 3), weight) for room, kind in enumerate(types)
              for name, weight in kind.near.items() if _of_type(types, name, room)),
        sizes=tuple((number, room.size) for number, room in enumerate(rooms) if room.size.sentence),
    )


def _strict_part(demand: Demand, index: Mapping[str, int]) -> Relation:
    if demand.opposite:
        return demand.relation._replace(sides=(index[demand.opposite],))
    return demand.relation._replace(kind="adjacent") if demand.relation.kind == "near" else demand.relation


def _sized_types(brief: Brief, rooms: tuple[WantedRoom, ...], storeys: int, floor: float | None,
                 wishes: Mapping[Relation, float]) -> list[RoomType]:
    types = [type_in_house(room, brief.rooms) for room in rooms]
    if floor:
        is_fixed = [bool(kind.drive) or room.size.is_closed for room, kind in zip(rooms, types, strict=True)]
        fixed, loose = (WALLS * math.fsum(kind.area.usual for kind, held in zip(types, is_fixed, strict=True)
                                          if held == wanted) for wanted in (True, False))
        free = floor - circulation(0.9 * floor, len(rooms), storeys) - fixed
        scale = free / (loose or free)
        is_narrow = bool(brief.building.outline) or min(brief.building.width or 99, brief.building.depth or 99) < 8
        types = [kind if held else held_to(scaled(kind, kind.area, scale, is_narrow), room.size)
                 for room, kind, held in zip(rooms, types, is_fixed, strict=True)]
    for number, (room, kind) in enumerate(zip(rooms, types, strict=True)):
        if pull := wishes.get(Relation("large", room.id), 0.0) - wishes.get(Relation("small", room.id), 0.0):
            usual = kind.area.clamp(kind.area.usual * (1 + MOST_RESIZE * max(-1.0, min(1.0, pull / 6))))
            types[number] = replace(kind, area=kind.area._replace(usual=usual))
    return types


def _of_type(types: list[RoomType], name: str, but: int) -> tuple[int, ...]:
    return tuple(room for room, kind in enumerate(types) if kind.name == name and room != but)


def _partners(types: list[RoomType], name: str, room: int, most: int) -> tuple[int, ...]:
    """A few rooms of the named type, its own first: in a large house, each bathroom has its share of the bedrooms."""
    others, peers = _of_type(types, name, room), _of_type(types, types[room].name, PASSAGE)
    own = peers.index(room) * len(others) // len(peers)
    return tuple(sorted(others, key=lambda other: abs(others.index(other) - own))[:most])


def _entry(types: list[RoomType]) -> int:
    """The entrance or, failing that, the largest room that visitors may cross."""
    def fitness(room: int) -> tuple[bool, bool, float]:
        kind = types[room]
        return kind.name == ENTRANCE, not (kind.private or kind.drive), kind.area.usual

    return max(range(len(types)), key=fitness)


def _ways_in(room: int, types: list[RoomType], stated: tuple[Link, ...], brief: Brief) -> tuple[tuple[int, float], ...]:
    kind = types[room]
    hosts = [link.other for link in stated if link.kind == "linked" and link.room == room and link.weight > 0]
    en_suites = {link.room for link in stated if link.kind == "linked" and link.weight > 0 and link.other != PASSAGE}
    shared = [other for other in _of_type(types, kind.name, PASSAGE) if other not in en_suites]
    house = [room_type(other.type) for other in brief.rooms]
    # The only bathroom of several bedrooms keeps a door to the hallway, whatever other door it has.
    is_last = kind.name == "bathroom" and not shared and sum(other.is_bedroom for other in house) > sum(
        other.name == kind.name for other in house) == len(_of_type(types, kind.name, PASSAGE))
    # What the whole household uses cannot lie behind a garage or a private room alone.
    is_shut_off = bool(hosts) and hosts[0] != PASSAGE and kind.name in read_preset("house")["for_everybody"] and (
        types[hosts[0]].private or bool(types[hosts[0]].drive))
    if hosts and kind.is_dead_end and not is_last and not is_shut_off:
        return ((hosts[0], 0.0),)
    is_spare = shared[1:2] == [room] and not en_suites
    costs = (kind.spare_from if is_spare else None) or kind.reached_from or {"passage": 0.0}
    shut = {link.room + link.other - room for link in stated
            if link.kind == "linked" and link.weight < 0 and room in link[1:3]}
    ways = [(source, cost) for name, cost in costs.items()
            for source in ((PASSAGE,) if name == "passage" else _of_type(types, name, room)[:4])
            if source not in shut]
    return tuple(sorted(ways, key=lambda way: way[1])) or ((PASSAGE, 0.0),)


def _usual_links(types: list[RoomType]) -> list[Link]:
    links = []
    for room, kind in enumerate(types):
        links += [Link("at", room, PASSAGE, (SIDES.index(side),), weight) for side, weight in kind.at.items()]
        links += [Link("adjacent", room, _partners(types, name, room, 1)[0], (), weight)
                  for name, weight in kind.adjacent.items() if _of_type(types, name, room)]
    return links
