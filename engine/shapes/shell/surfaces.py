"""The faces of a storey's walls, floors, ceilings and mouldings, and of the slabs between storeys."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from ...model import House, Point, Segment, Vector
from ..kit import Span
from ..mesh import Face
from .layout import Column, Infill, wall_outline, without
from .outlines import at_height
from .overlay import Border, areas, overlay, relabel
from .reveals import is_outdoors

SKIRTING = 0.012  # How far it stands out.
# Out from the wall, and down from the ceiling.
CORNICE = ((0.0, 0.11), (0.012, 0.11), (0.016, 0.085), (0.04, 0.042), (0.075, 0.02), (0.09, 0.016), (0.09, 0.0))
FOUNDATION = 0.3  # From the lowest floor down to the ground.
ROOF = 0.2

StoreyMap = Sequence[Border[Column]]


def wall_faces(borders: StoreyMap, low_detail: bool = False) -> Iterator[Face]:
    # Every face is cut at every sill and head, so that neighbours share their vertices and the walls are a clean grid.
    levels = sorted({z for border in borders for span in border.left.solid + border.right.solid for z in span})
    levels = sorted({*levels, *(side.dado.height for border in borders for side in (border.left, border.right)
                                if 0 < side.dado.height < levels[-1])}) if levels else []
    for start, end, left, right in relabel(borders, lambda each: Column(each.solid, each.finish, dado=each.dado)):
        for edge, wall, facing in (((start, end), left, right), ((end, start), right, left)):
            for low, high in without(wall.solid, facing.solid):
                cuts = sorted({low, high, facing.dado.height}) if low_detail else levels
                for span in pairwise(z for z in cuts if low <= z <= high):
                    yield facing.dado.finish if span[1] <= facing.dado.height else facing.finish, _upright(edge, span)
    for column, shape in areas(borders, lambda column: Column(column.solid, column.finish) if column.solid else None):
        for low, high in column.solid:
            yield "wall_top" if high == levels[-1] else column.finish, at_height(shape, high)
            if low > 0:
                yield column.finish, at_height(shape[::-1], low)


def floor_faces(borders: StoreyMap) -> dict[str, list[Face]]:
    """By room, with the thresholds of its doors."""
    floors: dict[str, list[Face]] = defaultdict(list)
    for (room, finish), shape in areas(borders, lambda column: (column.room, column.floor) if column.floor else None):
        floors[room].append((finish, at_height(shape, 0.0)))
    return floors


def ceiling_faces(borders: StoreyMap, height: float) -> dict[str, list[Face]]:
    ceilings: dict[str, list[Face]] = defaultdict(list)
    for room, shape in areas(borders, lambda column: column.room if column.ceiling else None):
        ceilings[room].append(("ceiling", at_height(shape[::-1], height)))
    return ceilings


def skirting_faces(borders: StoreyMap, height: float) -> Iterator[Face]:
    def label(column: Column) -> str:
        return "room" if column.skirted else "wall" if column.solid and column.solid[0][0] == 0 else ""

    profile = (SKIRTING, 0.0), (SKIRTING, height - 0.006), (SKIRTING / 2, height), (0.0, height)
    return _moulding(borders, label, profile, 0.0)


def cornice_faces(borders: StoreyMap, ceiling: float) -> Iterator[Face]:
    def label(column: Column) -> str:
        return "room" if column.ceiling else "wall" if column.solid and column.solid[-1][1] == ceiling else ""

    return _moulding(borders, label, [(out, ceiling - down) for out, down in CORNICE], ceiling)


def _moulding(borders: StoreyMap, label: Callable[[Column], str], profile: Sequence[Point],
              heel: float) -> Iterator[Face]:
    """Along the walls of the rooms. `profile` runs upward, and `heel` is the height of the corner that it fills."""
    runs = [(start, end) if left == "room" else (end, start)
            for start, end, left, right in relabel(borders, label) if {left, right} == {"room", "wall"}]
    runs = [run for run in runs if math.dist(*run) > 0.002]
    leaving, arriving = {run[0]: run for run in runs}, {run[1]: run for run in runs}
    for run in runs:
        first = _mitre(run[0], run, arriving.get(run[0]), profile)
        last = _mitre(run[1], run, leaving.get(run[1]), profile)
        for index in range(len(profile) - 1):
            yield "trim", (last[index], first[index], first[index + 1], last[index + 1])
        if run[0] not in arriving:
            yield "trim", [(*run[0], heel), *first[::-1]]
        if run[1] not in leaving:
            yield "trim", [(*run[1], heel), *last]


def slab_faces(house: House, below: int | None, above: int | None, infill: Infill) -> Iterator[Face]:
    """What lies between two storeys, under the lowest or over the highest. Z is the house's.

    The rooms' own floors and ceilings close it, so it has a top or an underside only where no storey meets it.
    """
    lower = [room for room in house.rooms if room.storey == below and not is_outdoors(room)]
    decks = [room for room in house.rooms if room.storey == below and is_outdoors(room)]
    upper = [room for room in house.rooms if room.storey == above]
    wells = [stair.polygon for stair in house.stairs if house.room(stair.upper).storey == above]
    if not lower and not upper:
        return
    layers = [("lower", wall_outline(room)) for room in lower] + [("deck", room.polygon) for room in decks]
    layers += [("upper", wall_outline(room)) for room in upper] + [("well", well) for well in wells]
    layers += [(name, wall) for name, storey in (("lower", below), ("upper", above)) for wall in infill.get(storey, ())]

    def label(cover: tuple[int, ...]) -> str:
        found = {layers[index][0] for index in cover}
        covers_lower = "lower" in found and "deck" not in found
        if "upper" in found:
            return "well" if "well" in found else "between" if covers_lower else "soffit"
        return "roof" if covers_lower else ""

    ceiling = None if below is None else house.storeys[below].elevation + house.storeys[below].height
    floor = None if above is None else house.storeys[above].elevation
    low = ceiling if ceiling is not None else (floor or 0.0) - FOUNDATION
    high = max(low, floor) if floor is not None else low + ROOF
    outside = "plinth" if below is None else "facade"
    borders = relabel(overlay([polygon for _, polygon in layers]), label)
    for start, end, left, right in relabel(borders, lambda name: name if name in ("", "well") else "slab"):
        if "slab" in (left, right) and high - low > 1e-3:
            edge = (start, end) if left == "slab" else (end, start)
            yield "ceiling" if "well" in (left, right) else outside, _upright(edge, (low, high))
    for name, shape in areas(borders, lambda name: name if name in ("roof", "soffit") else None):
        yield ("flat_roof", at_height(shape, high)) if name == "roof" else (outside, at_height(shape[::-1], low))


def _upright(edge: Segment, heights: Span) -> list[Vector]:
    """A face that looks to the right of the edge."""
    return [(*edge[0], heights[0]), (*edge[1], heights[0]), (*edge[1], heights[1]), (*edge[0], heights[1])]


def _mitre(corner: Point, run: Segment, neighbour: Segment | None, profile: Sequence[Point]) -> list[Vector]:
    (ax, ay), (bx, by) = (((a[1] - b[1]) / math.dist(a, b), (b[0] - a[0]) / math.dist(a, b))
                          for a, b in (run, neighbour or run))
    mitre = 1 / max(1 + ax * bx + ay * by, 0.2)
    return [(corner[0] + (ax + bx) * mitre * out, corner[1] + (ay + by) * mitre * out, z) for out, z in profile]
