"""Relaxed storeys become a house: rooms, openings, stairs, outdoor rooms and a roof."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from random import Random

from ..brief import WantedRoom
from ..errors import NoRoomError
from ..geometry import BACK, FRONT, Rect, corners
from ..model import House, Room, Storey
from ..presets import read_preset
from ..rects import grown, overlap, span, uncovered
from ..rooms import room_type
from .doors import FRONT_DOOR, Joiner
from .footprint import SKIN
from .outdoors import PORCH, RAISED, hosts_of
from .tiling import Tiling
from .walls import Pieces, Wall
from .windows import add_windows

STEP_OFF = 1.2  # The width of the way off a porch or a terrace.


def draft_house(tilings: Sequence[Tiling], rng: Random) -> House:
    house, brief = read_preset("house"), tilings[0].programme.brief
    joiners = [Joiner(Pieces(tiling), rng) for tiling in tilings]
    for joiner in joiners:
        joiner.add_doors()
    rooms = [room for joiner in joiners for room in joiner.pieces.rooms()]
    built: list[tuple[int, Rect]] = []
    hosts = hosts_of(brief)
    for wanted in sorted((room for room in brief.rooms if room.id in hosts), key=lambda room: room.type != PORCH):
        joiner = next(joiner for joiner in joiners if hosts[wanted.id] in joiner.pieces.ids)
        rooms.append(_outdoor_room(wanted, joiner.pieces.ids.index(hosts[wanted.id]), joiner, built))
    add_windows(joiners, rng)
    stairwell = tilings[0].stairwell
    landings = [joiner.pieces.ids[-1] for joiner in joiners]
    roofs = house["odds"]["roof"]
    return House(
        tuple(
            Storey(round(number * (house["storey_height"] + house["slab"]), 3), house["storey_height"])
            for number in range(len(tilings))
        ),
        tuple(rooms),
        tuple(opening for joiner in joiners for opening in joiner.made),
        tuple(stairwell.stair(lower, upper) for lower, upper in pairwise(landings)) if stairwell else (),
        roof=brief.building.roof or ("none" if len(rooms) == 1 else rng.choices(list(roofs), list(roofs.values()))[0]),
    )


def _outdoor_room(wanted: WantedRoom, host: int, joiner: Joiner, built: list[tuple[int, Rect]]) -> Room:
    pieces, kind = joiner.pieces, room_type(wanted.type)
    tiling, storey = pieces.tiling, pieces.tiling.programme.storey
    at_front_door = wanted.type == PORCH and host == tiling.programme.entry and joiner.front is not None \
        and all(len(door.rooms) == 1 for door in joiner.made if door.id == FRONT_DOOR)
    stated = {side: demand.wanted for demand in tiling.programme.brief.demands
              if demand.relation[:2] == ("at", wanted.id) for side in demand.relation.sides}
    walls = [joiner.front] if at_front_door and joiner.front else [
        wall for wall in pieces.outer_walls(host) if wall.length > kind.door + 0.3
        and not any(map(wall.meets, joiner.taken))]
    walls.sort(
        key=lambda wall: (
            -{True: 1, None: 0, False: -1}[stated.get(wall.side)],
            (wall.side == FRONT) - (wall.side == BACK) - 0.4 * min(wall.length, 4),
        )
    )
    obstacles = [grown(wing, SKIN) for wing in uncovered(tiling.outline, tiling.notches)]
    obstacles += [grown(rect, 0.3) for level, rect in built if level == storey]
    obstacles += [door.swing(door.start, door.end) for door in joiner.taken if not at_front_door or door.length > 2]
    for wall in walls:
        if rect := _free_ground(wall, kind.width, kind.area.usual, obstacles, 0.0 if not at_front_door else 0.6):
            break
    else:
        raise NoRoomError(f"The plans that meet the description leave no outer wall free for the {kind.label.lower()}.")
    built.append((storey, rect))
    along = 1 - wall.side % 2
    if at_front_door:
        joiner.made = [
            replace(door, rooms=(*door.rooms, wanted.id)) if door.id == FRONT_DOOR else door for door in joiner.made
        ]
    else:
        reach = wall._replace(start=max(wall.start, rect[along]), end=min(wall.end, rect[along + 2]))
        joiner.outer_door(host, reach, kind.door, (wanted.id,), "glazed")
    if wanted.type != RAISED and not storey:
        door = joiner.taken[-1] if not at_front_door else next(filter(wall.meets, joiner.taken))
        middle = min(
            max((door.start + door.end) / 2, rect[along] + STEP_OFF / 2 + 0.1), rect[along + 2] - STEP_OFF / 2 - 0.1
        )
        edge = wall._replace(line=rect[wall.side])
        joiner.add(
            "open",
            (wanted.id,),
            edge.segment(middle - STEP_OFF / 2, middle + STEP_OFF / 2),
            0.0,
            joiner.house["storey_height"],
        )
    return Room(wanted.id, wanted.type, storey, corners(rect))


def _free_ground(wall: Wall, depth: float, area: float, obstacles: list[Rect], overhang: float) -> Rect | None:
    """A rectangle against the wall, as long as its area asks and the wall allows, and clear of the obstacles."""
    axis, outward = wall.side % 2, 1 if wall.side >= 2 else -1
    for deep in (depth, max(1.3, 0.65 * depth)):
        near, far = round(wall.line + outward * SKIN, 3), round(wall.line + outward * (SKIN + deep), 3)
        lane = span(
            span((0, 0, 0, 0), axis, min(near, far), max(near, far)),
            1 - axis,
            wall.start - overhang,
            wall.end + overhang,
        )
        free = [rect for rect in uncovered(lane, [other for other in obstacles if overlap(other, lane)])
                if rect[axis] == lane[axis] and rect[axis + 2] == lane[axis + 2]]
        for rect in free[:1]:
            start, end = rect[1 - axis], rect[3 - axis]
            spare = max(0.0, end - start - max(area / deep, wall.length if overhang else 0.0)) / 2
            if end - start >= 1.45 and (not overhang or (start <= wall.start + 0.1 and end >= wall.end - 0.1)):
                low = min(start + spare, wall.start) if overhang else start + spare
                high = max(end - spare, wall.end) if overhang else end - spare
                return span(rect, 1 - axis, round(max(low, start), 3), round(min(high, end), 3))
    return None
