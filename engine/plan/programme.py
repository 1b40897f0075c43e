"""A brief completed from the knowledge base, with rooms as indices so that thousands of plans can be scored."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from ..brief import Brief, Relation
from ..geometry import SIDES
from ..items import Range
from ..model import INNER_WALL
from ..presets import read_preset
from ..rooms import ENTRANCE, HALLWAY, RoomType, room_type

PASSAGE = -1  # In place of a room's index: the hallway or, as a way in, the entrance too.
HALLWAY_WIDTH = room_type(HALLWAY).width + INNER_WALL
DOOR_CONTACT = 1.1 - 1e-6  # The least shared wall that holds a door and its frame.
PLACES = ("at", "corner", "beside", "adjacent")
MOST_RESIZE = 0.3  # How far a wish for a large or a small room moves its usual area.
MOST_GROWTH = 3  # Bedrooms beyond two that still make the shared rooms larger.


class Link(NamedTuple):
    """A relation with indices for rooms, and a weight: above zero where it is wanted, below where it is not."""

    kind: str
    room: int
    other: int
    sides: tuple[int, ...]
    weight: float


@dataclass(frozen=True)
class Programme:
    brief: Brief
    types: tuple[RoomType, ...]
    areas: tuple[Range, ...]
    entry: int  # The room with the front door.
    ways_in: tuple[tuple[tuple[int, float], ...], ...]  # For each room: whence it may be entered, cheapest first.
    stated: tuple[Link, ...]  # The brief's demands, in their order.
    wished: tuple[Link, ...]
    near: tuple[tuple[int, tuple[int, ...], float], ...]  # A room, those of which one should be close, the weight.


def complete(brief: Brief, wishes: Mapping[Relation, float] | None = None) -> Programme:
    """Add what the presets know to what the brief states. `wishes` are further relations, with their weights."""
    wishes = wishes or {}
    types = tuple(room_type(room.type) for room in brief.rooms)
    index = {room.id: number for number, room in enumerate(brief.rooms)} | {HALLWAY: PASSAGE, "": PASSAGE}

    def link(relation: Relation, weight: float) -> Link:
        return Link(relation.kind, index[relation.room], index[relation.other], relation.sides, weight)

    stated = tuple(link(demand.relation, 1 if demand.wanted else -1) for demand in brief.demands)
    return Programme(
        brief=brief,
        types=types,
        areas=tuple(_wished_area(usual_area(kind, types), room.id, wishes)
                    for kind, room in zip(types, brief.rooms, strict=True)),
        entry=_entry(types),
        ways_in=tuple(_ways_in(room, types) for room in range(len(types))),
        stated=stated,
        wished=(*_usual_links(types), *(link(*wish) for wish in wishes.items() if wish[0].kind in PLACES)),
        near=tuple((room, others, weight) for room, kind in enumerate(types)
                   for name, weight in kind.near.items() if (others := _of_type(types, name, room))),
    )


def score_weights() -> dict[str, float]:
    weights: dict[str, float] = read_preset("house")["score"]
    return weights


def _of_type(types: tuple[RoomType, ...], name: str, but: int) -> tuple[int, ...]:
    return tuple(room for room, kind in enumerate(types) if kind.name == name and room != but)


def usual_area(kind: RoomType, types: tuple[RoomType, ...]) -> Range:
    names = {other.name for other in types}
    if len(types) == 1:
        return kind.area
    bedrooms = sum(other.is_bedroom for other in types)
    growth = kind.grows * max(-1, min(MOST_GROWTH, bedrooms - 2))
    extra = sum(area for name, area in kind.grows_without.items() if name not in names)
    least, usual, most = kind.area
    return Range(least + extra, usual + growth + extra, most + growth + extra)


def _wished_area(areas: Range, room: str, wishes: Mapping[Relation, float]) -> Range:
    pull = wishes.get(Relation("large", room), 0.0) - wishes.get(Relation("small", room), 0.0)
    return areas._replace(usual=areas.clamp(areas.usual * (1 + MOST_RESIZE * max(-1.0, min(1.0, pull / 6)))))


def _entry(types: tuple[RoomType, ...]) -> int:
    """The entrance or, failing that, the largest room that visitors may cross."""
    def fitness(room: int) -> tuple[bool, bool, float]:
        return types[room].name == ENTRANCE, not types[room].private, types[room].area.usual

    return max(range(len(types)), key=fitness)


def _ways_in(room: int, types: tuple[RoomType, ...]) -> tuple[tuple[int, float], ...]:
    kind = types[room]
    is_second = sum(other is kind for other in types[:room]) == 1
    costs = (kind.spare_from if is_second else None) or kind.reached_from or {"passage": 0.0}
    ways = [(source, cost) for name, cost in costs.items()
            for source in ((PASSAGE,) if name == "passage" else _of_type(types, name, room))]
    return tuple(sorted(ways, key=lambda way: way[1]))


def _usual_links(types: tuple[RoomType, ...]) -> list[Link]:
    links = []
    for room, kind in enumerate(types):
        links += [Link("at", room, PASSAGE, (SIDES.index(side),), weight) for side, weight in kind.at.items()]
        for name, weight in kind.adjacent.items():
            # With several rooms of a type, the first of each belong together, and so do the second.
            if others := _of_type(types, name, room):
                rank = sum(other is kind for other in types[:room])
                links.append(Link("adjacent", room, others[min(rank, len(others) - 1)], (), weight))
    return links
