"""A storey from above, as regions that are alike all the way from floor to ceiling.

Walls, floors, ceilings and skirting are all read off this one map, so they meet exactly and nothing is built twice.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...model import INNER_WALL, OUTER_WALL, House, Polygon, Room
from ..kit import Span
from ..styles import Dado, Palette
from .overlay import Border, grown, overlay, relabel
from .reveals import Reveal, is_outdoors

Infill = Mapping[int | None, Sequence[Polygon]]  # By storey: wall that is beyond any room's `wall_outline`.


class Column(NamedTuple):
    solid: tuple[Span, ...] = ()  # The heights at which there is wall, from the lowest.
    finish: str = "facade"  # Of the walls that face this column.
    room: str = ""  # Whose floor and ceiling these are.
    floor: str = ""  # Its finish; empty where there is none.
    ceiling: bool = False
    skirted: bool = False
    dado: Dado = Dado()


def storeys_upward(house: House) -> list[int]:
    """Those that have rooms. A document may list them in any order."""
    return sorted({room.storey for room in house.rooms}, key=lambda storey: (house.storeys[storey].elevation, storey))


def wall_outline(room: Room) -> Polygon:
    """The room with the thickest wall that can stand around it. Neighbouring rooms cut it down to the gap."""
    return grown(room.polygon, INNER_WALL if is_outdoors(room) else OUTER_WALL)


def map_storey(house: House, storey: int, reveals: Sequence[Reveal], infill: Sequence[Polygon],
               palette: Palette) -> list[Border[Column]]:
    height = house.storeys[storey].height
    rooms = [room for room in house.rooms if room.storey == storey]
    stairs = [stair for stair in house.stairs
              if storey in (house.room(stair.lower).storey, house.room(stair.upper).storey)]
    finishes = {room.id: (palette.wall(room), palette.floor(room)) for room in rooms}
    polygons = [*(room.polygon for room in rooms), *map(wall_outline, rooms), *(reveal.hole for reveal in reveals),
                *(stair.polygon for stair in stairs), *infill]
    first_well, first_infill = 2 * len(rooms) + len(reveals), len(polygons) - len(infill)

    def column(cover: tuple[int, ...]) -> Column:
        inside = [rooms[i] for i in cover if i < len(rooms)]
        around = [rooms[i - len(rooms)] for i in cover if len(rooms) <= i < 2 * len(rooms)]
        holes = [reveals[i - 2 * len(rooms)] for i in cover if 0 <= i - 2 * len(rooms) < len(reveals)]
        wells = [stairs[i - first_well] for i in cover if first_well <= i < first_infill]
        filled = any(i >= first_infill for i in cover)
        if inside:
            room, indoors = inside[0], not is_outdoors(inside[0])
            wall, floor = finishes[room.id]
            if any(house.room(stair.upper).storey == storey for stair in wells):
                floor = ""
            ceiling = indoors and not any(house.room(stair.lower).storey == storey for stair in wells)
            return Column((), wall if indoors else "facade", room.id, floor, ceiling, indoors and bool(floor),
                          palette.dado(room))
        if not around and not filled:
            return Column()
        top = 0.0 if all(map(is_outdoors, around)) and not filled else height
        solid = without(((0.0, top),), [(hole.sill, hole.head) for hole in holes])
        if not holes:
            return Column(solid) if solid else Column(room=around[0].id, floor=finishes[around[0].id][1])
        first = min(holes, key=lambda hole: hole.sill)
        archway = first.opening.kind == "open"
        wall, floor = finishes[first.room.id]
        floor = "" if solid and solid[0][0] == 0 else floor if archway else "threshold"
        ceiling = top == height and not (solid and solid[-1][1] == height)
        return Column(solid, wall if archway else "trim", first.room.id, floor, ceiling, archway and bool(floor))

    return relabel(overlay(polygons), column)


def without(spans: Sequence[Span], gaps: Sequence[Span]) -> tuple[Span, ...]:
    for low, high in gaps:
        spans = [part for a, b in spans for part in ((a, min(b, low)), (max(a, high), b))]
    return tuple((a, b) for a, b in spans if b - a > 1e-3)
