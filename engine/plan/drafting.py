"""Relaxed storeys become a house: rooms, openings, stairs, outdoor rooms and a roof."""

from collections.abc import Sequence
from itertools import pairwise
from random import Random

from ..brief import Brief
from ..model import House, Room, Storey
from ..presets import read_preset
from .doors import Joiner
from .outdoors import PORCH, hosts_of
from .terraces import add_outdoor_room
from .tiling import Tiling
from .walls import Pieces
from .windows import add_windows


def draft_house(tilings: Sequence[Tiling], rng: Random) -> House:
    house, brief, stairwell = read_preset("house"), tilings[0].programme.brief, tilings[0].stairwell
    joiners = [Joiner(Pieces(tiling), rng) for tiling in tilings]
    for joiner in joiners:
        joiner.add_doors()
    outdoors = _outdoor_rooms(brief, joiners)
    add_windows(joiners, rng)
    height, rise = house["storey_height"], house["storey_height"] + house["slab"]
    landings = [joiner.pieces.ids[-1] for joiner in joiners]
    roofs = {"none": 1} if len(brief.rooms) == 1 else house["odds"]["roof"]
    return House(
        storeys=tuple(Storey(round(number * rise, 3), height) for number in range(len(tilings))),
        rooms=(*(room for joiner in joiners for room in joiner.pieces.rooms()), *outdoors),
        openings=tuple(opening for joiner in joiners for opening in joiner.made),
        stairs=tuple(stairwell.stair(lower, upper) for lower, upper in pairwise(landings)) if stairwell else (),
        roof=brief.building.roof or rng.choices(list(roofs), list(roofs.values()))[0],
    )


def _outdoor_rooms(brief: Brief, joiners: list[Joiner]) -> list[Room]:
    """A porch comes first, since it has only one place."""
    hosts = hosts_of(brief)
    built: list[Room] = []
    for wanted in sorted((room for room in brief.rooms if room.id in hosts), key=lambda room: room.type != PORCH):
        joiner = next(joiner for joiner in joiners if hosts[wanted.id] in joiner.pieces.ids)
        built.append(add_outdoor_room(wanted, joiner.pieces.ids.index(hosts[wanted.id]), joiner, built))
    return built
