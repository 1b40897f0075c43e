"""Stairs: treads between strings over a closed soffit, with railings wherever one could fall."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from ...geometry import contains, midpoint, nearest_on_segment
from ...model import House, Point, Polygon, Room, Segment, Stair, Vector
from ...treads import Tread, find_treads, rise_of
from ..kit import Kit
from ..mesh import Face
from .outlines import add_faces, at_height, board, free_edges, mitres, sweep, united
from .overlay import grown
from .railings import Run, railing

TREAD = 0.035  # Its thickness.
NOSING = 0.025
WAIST = 0.3  # From the line of the nosings down to the soffit.
STRING = 0.045  # Its thickness. The railing stands on it.
CLEAR = 0.002  # Between the stair and the walls, so that no face lies in one of theirs.


def flight(kit: Kit, house: House, stair: Stair) -> None:
    rise = rise_of(house, stair)
    treads = find_treads(stair, rise) if rise > 0.01 else []
    if not treads:
        return
    riser = rise / (len(treads) + 1)
    add_faces(kit, _body(_narrowed(treads, STRING / 2), riser))
    _boards(kit, _narrowed(treads, STRING / 3), riser)
    room = house.room(stair.lower)
    right, left = (list(_side(_narrowed(treads, STRING / 2 + CLEAR), side, riser)) for side in (0, 1))
    for side in (right, left):
        for run in _joined(side):
            _string(kit, run)
    open_sides = [[run for run in side if _is_open(house, room, run, way)] for side, way in ((right, 1), (left, -1))]
    railing(kit, "stair", [run for side in open_sides for run in _joined(side)], foot=WAIST + 0.04)
    if sum(map(len, open_sides)) < len(treads) / 2:
        walled = [run for run in right if run not in open_sides[0] and run[0][2] != run[1][2]]
        for run in _joined(walled):
            _wall_rail(kit, run)


def well_guard(kit: Kit, house: House, stair: Stair) -> None:
    """On the upper floor, all round the hole but for the ways on and off the stairs."""
    ways = [stair.top, *(other.bottom for other in house.stairs if other.lower == stair.upper)]
    gaps = [_doorway(way) for way in ways if math.dist(*way) > 0.01]
    for outline in united([grown(stair.polygon, 0.04)]):
        sides = free_edges(outline, gaps, house.room(stair.upper).polygon)
        railing(kit, "stair", [((*start, 0.0), (*end, 0.0)) for start, end in sides if math.dist(start, end) > 0.25])


def _doorway(way: Segment) -> Polygon:
    (dx, dy), _ = mitres(way, closed=False)
    return tuple((x + dx * out, y + dy * out)
                 for (x, y), out in zip((*way, *way[::-1]), (0.1, 0.1, -0.1, -0.1), strict=True))


def _narrowed(treads: Sequence[Tread], by: float) -> list[Tread]:
    moved: list[dict[Point, Point]] = []
    for side, way in ((0, -by), (1, by)):
        path = list(dict.fromkeys(point for tread in treads for point in (tread.right, tread.left)[side]))
        steps = mitres(path, closed=False) if len(path) > 1 else [(0.0, 0.0)]
        moved.append({(x, y): (x + dx * way, y + dy * way) for (x, y), (dx, dy) in zip(path, steps, strict=True)})
    return [Tread(tuple(moved[0][point] for point in tread.right), tuple(moved[1][point] for point in tread.left),
                  tread.is_landing) for tread in treads]


def _nosing_line(tread: Tread, side: int, number: int, riser: float) -> list[Vector]:
    """One side of a tread, climbing to the next nosing. A landing stays level."""
    points = (tread.right, tread.left)[side]
    climb = 0.0 if tread.is_landing else riser / (len(points) - 1)
    return [(x, y, number * riser + index * climb) for index, (x, y) in enumerate(points)]


def _body(treads: Sequence[Tread], riser: float) -> Iterator[Face]:
    """The risers and the soffit. The strings close its sides."""
    behind: list[Vector] = []
    for number, tread in enumerate(treads, 1):
        front = tread.left[0], tread.right[0]
        yield "riser", [*at_height(front, (number - 1) * riser), *at_height(front[::-1], number * riser - TREAD / 2)]
        right, left = ([(x, y, max(z - WAIST, CLEAR)) for x, y, z in _nosing_line(tread, side, number, riser)]
                       for side in (0, 1))
        yield "ceiling", [*left, *right[::-1]]
        if behind:
            yield "ceiling", [*behind, left[0], right[0]]
        behind = [right[-1], left[-1]]


def _boards(kit: Kit, treads: Sequence[Tread], riser: float) -> None:
    for number, tread in enumerate(treads, 1):
        front = tread.left[0], tread.right[0]
        if len(tread.outline) < 3 or math.dist(*front) < 0.01:
            continue
        (dx, dy), _ = mitres(front, closed=False)
        outline = [(x + dx * NOSING, y + dy * NOSING) if (x, y) in front else (x, y) for x, y in tread.outline]
        kit.extrude("tread", outline, 2, (number * riser - min(TREAD, riser / 2), number * riser))
    # The last riser lines the edge of the hole.
    last, top = (treads[-1].left[-1], treads[-1].right[-1]), (len(treads) + 1) * riser
    if math.dist(*last) > 0.01:
        path = at_height(last, top)
        sweep(kit, "riser", path, board((-0.005, 0.008), (-WAIST - 0.01, -0.01)), False)
        sweep(kit, "tread", path, board((-0.04, NOSING), (-TREAD, 0.003)), False)


def _side(treads: Sequence[Tread], side: int, riser: float) -> Iterator[Run]:
    for number, tread in enumerate(treads, 1):
        yield from (run for run in pairwise(_nosing_line(tread, side, number, riser))
                    if math.dist(run[0][:2], run[1][:2]) > 0.01)


def _joined(runs: Sequence[Run]) -> list[Run]:
    """With each straight length as one."""
    joined: list[Run] = []
    for start, end in runs:
        if joined and math.dist(joined[-1][1], start) < 1e-6:
            first = joined[-1][0]
            if math.dist(first, start) + math.dist(start, end) - math.dist(first, end) < 1e-5:
                joined[-1] = first, end
                continue
        joined.append((start, end))
    return joined


def _is_open(house: House, room: Room, run: Run, way: int) -> bool:
    side = run[0][:2], run[1][:2]
    (x, y), ((dx, dy), _) = midpoint(side), mitres(side, closed=False)
    beside = x + way * dx * 0.09, y + way * dy * 0.09
    return contains(room.polygon, beside) or any(
        opening.kind == "open" and math.dist(beside, nearest_on_segment(beside, opening.segment)) < 0.1
        for opening in house.openings_of(room.id))


def _string(kit: Kit, run: Run) -> None:
    (ax, ay, low), (bx, by, high) = run
    length, depth = math.dist((ax, ay), (bx, by)), WAIST + 0.02
    outline = [(length, high + 0.045), (0.0, low + 0.045), (0.0, max(low - depth, 0.0))]
    if low < depth < high:  # It is cut off by the floor.
        outline.append((length * (depth - low) / (high - low), 0.0))
    # Where two overlap at a corner, the level one is the thinner.
    half = STRING / 2 - (0.001 if low == high else 0.0)
    with kit.at(ax, ay, turn=math.degrees(math.atan2(by - ay, bx - ax))):
        kit.extrude("string", [*outline, (length, max(high - depth, 0.0))], 1, (-half, half))


def _wall_rail(kit: Kit, run: Run) -> None:
    (dx, dy), _ = mitres((run[0][:2], run[1][:2]), closed=False)
    (ax, ay, az), (bx, by, bz) = run
    kit.tube("handrail", [(x - dx * 0.04, y - dy * 0.04, z + 0.88) for x, y, z in run], 0.021)
    for share in (0.1, 0.5, 0.9):
        x, y, z = ax + (bx - ax) * share, ay + (by - ay) * share, az + (bz - az) * share + 0.87
        kit.tube("handle", [(x - dx * 0.04, y - dy * 0.04, z), (x + dx * 0.04, y + dy * 0.04, z - 0.06)], 0.008)
