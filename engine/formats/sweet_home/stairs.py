"""Stairs. In Sweet Home 3D they are furniture, so their way up is told from their box and from the floor around it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from ...geometry import contains, corners, edges, midpoint, nearest_on_segment, signed_area
from ...model import Point, Polygon, Segment
from ...polygons import clipped, rotated
from ...shapes.shell.overlay import grown
from .floors import Floor, Ground
from .home import Piece
from .levels import Layer
from .openings import Hole
from .regions import at, facing, minus, outlines, regions, smoothed, surrounds
from .walls import footprints
from .words import meaning

SHORT_BY = 0.4  # Stairs may end this far below the floor that they lead to.
NARROWEST = 0.5
WIDEST_FLIGHT = 1.45  # Wider stairs that are about as long turn back on themselves.
WELL = 0.1  # Between their two flights.
TRIM, MOST_TRIMS = 0.005, 60  # How they are cut down until they lie in both rooms.
LANDING = 0.45
HAIR = 0.02


class Flight(NamedTuple):
    lower: int  # Floors.
    upper: int
    polygon: Polygon
    bottom: Segment
    top: Segment


def stairs_on(layer: Layer) -> list[Piece]:
    return [piece for piece in layer.pieces if not piece.is_opening and min(piece.width, piece.depth) >= NARROWEST
            and (piece.cuts_ceiling or meaning(piece.words, "stairs"))]


def climbs(piece: Piece, rise: float) -> bool:
    return piece.elevation < rise / 2 and piece.elevation + piece.height > rise - SHORT_BY


def with_wells(ground: Ground, wells: Sequence[Piece]) -> Ground:
    """People leave a stairwell out of the room that it is in. Here it is part of that room."""
    floors, walls = list(ground.floors), footprints(ground.runs)
    for stair in wells:
        well = _floor_at(floors, stair.centre)
        if well is None or (floors[well].is_drawn and (floors[well].name or not floors[well].is_void)):
            continue
        shared = [0.0] * len(floors)
        for edge in edges(floors[well].polygon):
            for start, end, index, _ in facing(edge, [*walls, *(floor.polygon for floor in floors)], HAIR):
                if index >= len(walls) and not floors[index - len(walls)].is_outdoor:
                    shared[index - len(walls)] += end - start
        if max(shared) >= NARROWEST:
            host = shared.index(max(shared))
            others = [floor.polygon for index, floor in enumerate(floors) if index not in (host, well)]
            parts = minus(grown(floors[well].polygon, HAIR), [*walls, *others])  # Grown, to close any crack.
            joined, *rest = regions(outlines([floors[host].polygon, *(part.outline for part in parts)]))
            if not surrounds(joined.outline, others) and all(signed_area(part.outline) < HAIR for part in rest):
                floors[host] = replace(floors[host], polygon=smoothed(joined.outline))
                del floors[well]
    return replace(ground, floors=tuple(floors))


def find_flight(piece: Piece, grounds: tuple[Ground, Ground], holes: tuple[Sequence[Hole], Sequence[Hole]]
                ) -> Flight | None:
    """None unless it fits in one room on each storey, with a way on and a way off."""
    lower, upper = (_floor_at(ground.floors, piece.centre) for ground in grounds)
    if lower is None or upper is None:
        return None
    rooms = grounds[0].floors[lower].polygon, grounds[1].floors[upper].polygon
    if not (fitted := _fitted(piece, rooms)):
        return None

    def is_free(edge: Segment, storey: int) -> bool:
        middle, length = midpoint(edge), math.dist(*edge)
        return all(contains(rooms[storey], at(edge, length / 2, LANDING * step / 9)) for step in range(1, 10)) or any(
            hole.kind != "window" and (lower, upper)[storey] in hole.floors
            and math.dist(at(edge, length / 2, 0.2), nearest_on_segment(middle, hole.segment)) < 0.35
            for hole in holes[storey])

    for shape, bottom, top in _ways(fitted):
        polygon, (a, b), (c, d) = (tuple((round(x, 4), round(y, 4)) for x, y in fitted.to_plan(points))
                                   for points in (shape, bottom, top))
        if is_free((a, b), 0) and is_free((c, d), 1):
            return Flight(lower, upper, polygon, (a, b), (c, d))
    return None


def _floor_at(floors: Sequence[Floor], point: Point) -> int | None:
    return next((index for index, floor in enumerate(floors) if contains(floor.polygon, point)), None)


def _fitted(piece: Piece, rooms: Sequence[Polygon]) -> Piece | None:
    x, y = piece.centre
    own = [tuple((a - x, b - y) for a, b in rotated(room, -piece.angle, piece.centre)) for room in rooms]
    box = [-piece.width / 2, -piece.depth / 2, piece.width / 2, piece.depth / 2]

    def outside(sides: Sequence[float]) -> float:
        window = corners((sides[0], sides[1], sides[2], sides[3]))
        return math.fsum(signed_area(window) - signed_area(clipped(room, window)) for room in own)

    for _ in range(4 * MOST_TRIMS):
        if outside(box) < 1e-5:
            left, front, right, back = box
            (centre,) = piece.to_plan((((left + right) / 2, (front + back) / 2),))
            is_whole = min(right - left, back - front) >= NARROWEST
            return replace(piece, centre=centre, width=right - left, depth=back - front) if is_whole else None
        trimmed = [[end + TRIM * (1 if side < 2 else -1) * (side == cut) for side, end in enumerate(box)]
                   for cut in range(4)]
        box = min(trimmed, key=outside)
    return None


def _ways(piece: Piece) -> Iterator[tuple[Polygon, Segment, Segment]]:
    """Its outline and the edges where one steps on and off, all counter-clockwise. The likeliest is the first.

    A model climbs from its front to its back. The catalogue's curved one starts from the right, unless it is mirrored.
    """
    hands = (-1, 1) if piece.is_mirrored else (1, -1)
    short, long = sorted((piece.width, piece.depth))
    turns = (0, 180, 90, 270) if piece.depth >= piece.width else (90, 270, 0, 180)
    for turn in turns if short > WIDEST_FLIGHT and long < 2.2 * short else ():
        x, y = (piece.depth / 2, piece.width / 2) if turn % 180 else (piece.width / 2, piece.depth / 2)
        eye = max(-y + WELL, y - x + WELL / 2)
        shape = rotated(((-x, -y), (-WELL / 2, -y), (-WELL / 2, eye), (WELL / 2, eye), (WELL / 2, -y), (x, -y), (x, y),
                         (-x, y)), turn)
        left, right = (shape[0], shape[1]), (shape[4], shape[5])
        yield from ((shape, right, left) if hand > 0 else (shape, left, right) for hand in hands)
    x, y = short / 2, long / 2
    side = min(short, y)
    ends = {0: ((-x, -y), (x, -y)), 1: ((x, -y), (x, side - y)), -1: ((-x, side - y), (-x, -y))}
    starts = (hands[0], 0, hands[1]) if meaning(piece.words, "stairs") == "curved" else (0, *hands)
    for turn, off, on in product(turns[:2], (0, *hands), starts):
        (a, b), (c, d) = rotated(ends[on], turn), rotated(ends[off], turn + 180)
        yield rotated(corners((-x, -y, x, y)), turn), (a, b), (c, d)
