"""What a room is for: the types whose examples add up to its area and hold what is wanted."""

import math
from collections.abc import Collection, Iterator, Mapping
from itertools import combinations

from ...presets import read_preset
from ...rooms import room_type
from ..saved.arrangement import arrangements_for
from .scenes import Scene, Scenes

MOST_ZONES = 3
TYPICAL = 0.85  # A kind calls for a type if this share of its examples have it.
ZONE_COST = 0.12  # A room is split only for a clear gain,
MIXING_COST = 0.5  # seldom into a private and a public zone,
RARITY_COST = 0.8  # and a type in which the wanted kinds are rare is the less likely.


def infer_types(scenes: Scenes, area: float, wanted: Mapping[str, int]) -> tuple[str, ...]:
    """The main type first. A room of a home is assumed until the wishes are too many for one."""
    preset = read_preset("furnishing")["inference"]
    names: list[str] = []
    known = {name: scene for tier in preset["tiers"] for name in tier if (scene := scenes.of(name))}
    wanted = {kind: count for kind, count in wanted.items()
              if count and any(scene.rooms_with[kind] for scene in known.values())}
    for tier in preset["tiers"]:
        names += [name for name in tier if name in known]
        shared = [*preset["shared"], *(name for name in preset["shared_if_called_for"] if name in known
                                       and any(known[name].frequency(kind) > TYPICAL for kind in wanted))]
        options = [types for types in _combinations(names, shared)
                   if _holds([known[name] for name in types], area, wanted)]
        if options:
            break
    else:
        options = [(name,) for name in names]
    public = set(preset["tiers"][-1])
    best = min(options, key=lambda types: _cost([known[name] for name in types], area, wanted)
               + MIXING_COST * (0 < len(public.intersection(types)) < len(types)))
    return tuple(sorted(best, key=lambda name: (
        -sum(known[name].frequency(kind) > TYPICAL for kind in wanted), -known[name].area)))


def zone_types(scenes: Scenes, type_name: str, area: float, house_types: Collection[str]) -> tuple[str, ...]:
    """A room's own type, and those that share it where it is large."""
    partners, own = read_preset("furnishing")["partners"], scenes.of(type_name)
    listed = partners.get(type_name, partners.get(room_type(type_name).like, {}))
    known = {name: scene for name in listed if name not in house_types and (scene := scenes.of(name))}
    if own is None or arrangements_for(type_name):  # The user's arrangement may need the whole floor.
        return (type_name,)
    options = [types for count in range(MOST_ZONES) for types in combinations(known, count)]
    return type_name, *min(options, key=lambda types: _cost([own, *(known[name] for name in types)], area, {})
                           + math.fsum(listed[name] for name in types))


def _combinations(names: list[str], shared: Collection[str]) -> Iterator[tuple[str, ...]]:
    yield from ((name,) for name in names)
    for count in range(2, MOST_ZONES + 1):
        yield from combinations([name for name in names if name in shared], count)


def _holds(scenes: list[Scene], area: float, wanted: Mapping[str, int]) -> bool:
    is_split_fairly = len(scenes) == 1 or area > 0.6 * math.fsum(scene.area for scene in scenes)
    # Several zones do not excuse a count that none of them would have.
    return is_split_fairly and all(max(scene.most(kind) for scene in scenes) >= count for kind, count in wanted.items())


def _frequency(scenes: list[Scene], wanted: Mapping[str, int]) -> float:
    return math.fsum(max(scene.frequency(kind) for scene in scenes) for kind in wanted) / max(1, len(wanted))


def _cost(scenes: list[Scene], area: float, wanted: Mapping[str, int]) -> float:
    usual = math.fsum(scene.area for scene in scenes)
    return abs(area - usual) / max(area, usual) + ZONE_COST * len(scenes) - RARITY_COST * _frequency(scenes, wanted)
