"""Doors and windows, and the sides on which rooms have no wall between them."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...geometry import contains, edges, midpoint, nearest_on_segment
from ...model import Polygon, Segment
from ...polygons import direction, turn_between
from .floors import Ground
from .home import Piece
from .levels import HEADROOM
from .regions import at, facing
from .walls import Run, footprints, runs_of
from .words import meaning

THRESHOLD = 0.3  # A door's sill is no higher,
LOWEST_DOOR = 1.4  # and its head no lower.
DOOR_HEAD = 2.1
NARROWEST = 0.15
NARROWEST_WAY = 0.4
SKEW = 25.0  # Degrees between a piece and its wall.
LEEWAY = 0.1  # Between a piece and its wall,
MARGIN = 0.3  # and between a wall and a room, or two rooms that are open to each other.
WIDEST_LEAVES = 2.1  # A wider door out of a garage is for the car.
UPSTAIRS = 2.0  # From this height, a French window with no balcony is only a window.


class Hole(NamedTuple):
    kind: str  # As an opening's.
    floors: tuple[int, ...]  # The one that a door turns into is the first.
    segment: Segment
    sill: float
    head: float
    form: str = ""  # As an opening's, or "front".
    is_hung: bool = False  # The file says which way it turns.


def find_holes(ground: Ground, height: float, notes: list[str]) -> list[Hole]:
    layer = ground.layer
    holes: list[Hole] = []
    for piece in layer.pieces:
        is_opening = piece.is_opening or meaning(piece.words, "openings") == "garage"  # People make one of a box.
        if not is_opening or piece.elevation > height - NARROWEST:
            continue
        if found := list(_pierced(ground, piece, height)):
            holes += found
        elif piece.elevation >= 0 and not _is_passed(ground, piece):
            notes.append(f'Left out "{piece.name:.60}"{layer.where}: it is in no full-height wall of a room.')
    doors = [Run(hole.segment, MARGIN).footprint for hole in holes if hole.kind == "door"]
    holes = [hole for hole in holes  # A frame is often put around a door.
             if hole.kind != "open" or not any(contains(door, midpoint(hole.segment)) for door in doors)]
    frames = [Run(hole.segment, LEEWAY).footprint for hole in holes]
    for doorway in ground.doorways:
        if math.dist(*doorway.line) >= NARROWEST_WAY and not any(contains(f, midpoint(doorway.line)) for f in frames):
            holes += [Hole("open" if len(floors) > 1 else "door", floors, line, 0.0, min(height, DOOR_HEAD))
                      for floors, line in _sides(ground, doorway)]
    return [*holes, *_open_sides(ground, frames, height)]


def _pierced(ground: Ground, piece: Piece, height: float) -> Iterator[Hole]:
    run, is_walled = _in_wall(piece, [*ground.runs, *ground.doorways])
    kind, form = _kind(piece)
    sill, head = max(0.0, piece.elevation), min(height, piece.elevation + piece.height)
    if piece.width < NARROWEST or head - sill < NARROWEST / 2 or (not is_walled and head < LOWEST_DOOR):
        return  # The last is a pane in a railing.
    sides = _sides(ground, run)
    for floors, (start, end) in sides if kind != "door" else sorted(sides, key=lambda s: -math.dist(*s[1]))[:1]:
        indoors = [floor for floor in floors if not ground.floors[floor].is_outdoor]
        if not indoors:
            continue
        if kind == "window" or (form == "glazed" and len(floors) == 1 and ground.layer.elevation > UPSTAIRS):
            yield Hole("window", tuple(dict.fromkeys((*indoors, *floors))), (start, end), sill, head)
            continue
        hinge, swing = piece.sashes[0] if piece.sashes else (-1, -1)
        is_wide = kind == "door" and not form and len(indoors) == 1 and piece.width > WIDEST_LEAVES and not piece.sashes
        is_garage = is_wide and meaning(ground.floors[indoors[0]].name, "rooms") == "garage"
        yield Hole(kind, floors[::-swing], (start, end) if hinge < 0 else (end, start), 0.0, head,
                   "garage" if is_garage else form, kind == "door" and bool(piece.sashes))


def _is_passed(ground: Ground, piece: Piece) -> bool:
    """An archway that a room runs on through."""
    return _kind(piece)[0] == "open" and any(contains(floor.polygon, piece.centre) for floor in ground.floors)


def _kind(piece: Piece) -> tuple[str, str]:
    """What one can walk through is a door, unless its name says otherwise."""
    named = meaning(piece.words, "openings")
    if not -THRESHOLD < piece.elevation <= THRESHOLD or piece.elevation + piece.height < LOWEST_DOOR:
        return "window", ""
    if named == "window":
        return ("door", "glazed") if piece.sashes and piece.height > 1.9 else ("window", "")
    if named == "open" and not piece.sashes:
        return "open", ""
    return "door", named if named in ("garage", "glazed", "front") else ""


def _in_wall(piece: Piece, runs: Sequence[Run]) -> tuple[Run, bool]:
    """The piece moved onto the middle of its wall, with its front on the right, and whether it has a wall."""
    near = [(away, run) for run in runs if turn_between(2 * direction(run.line), 2 * piece.angle) < 2 * SKEW
            and (away := math.dist(piece.centre, nearest_on_segment(piece.centre, run.line)))
            < (run.thickness + piece.depth) / 2 + LEEWAY]
    if not near:
        start, end = piece.to_plan(((-piece.width / 2, 0.0), (piece.width / 2, 0.0)))
        return Run((start, end), piece.depth), False
    _, run = min(near)
    run = run if turn_between(direction(run.line), piece.angle) < 90 else run.reversed()
    (x, y), (ahead_x, ahead_y) = run.line[0], run.beside((0.0, 0.0), 0.0, 1.0)
    middle = (piece.centre[0] - x) * ahead_x + (piece.centre[1] - y) * ahead_y
    return Run((at(run.line, middle - piece.width / 2), at(run.line, middle + piece.width / 2)), run.thickness), True


def _sides(ground: Ground, run: Run) -> list[tuple[tuple[int, ...], Segment]]:
    """Each stretch with the floors on its right and its left. A long window may light several rooms."""
    polygons, length = [floor.polygon for floor in ground.floors], math.dist(*run.line)
    reach = run.thickness / 2 + MARGIN
    right = [each[:3] for each in facing(run.line, polygons, reach, LEEWAY)]
    left = [(length - each.end, length - each.start, each.polygon)
            for each in facing(run.reversed().line, polygons, reach, LEEWAY)]
    both = [(max(a[0], b[0]), min(a[1], b[1]), (a[2], b[2])) for a in right for b in left]
    both = [each for each in both if each[1] - each[0] >= NARROWEST]
    alone = [(start, end, (floor,)) for start, end, floor in right + left
             if end - start >= NARROWEST and not any(floor in pair for _, _, pair in both)]
    return [(floors, (at(run.line, start), at(run.line, end))) for start, end, floors in (*both, *alone)
            if len(set(floors)) == len(floors)]


def _open_sides(ground: Ground, frames: Sequence[Polygon], height: float) -> Iterator[Hole]:
    """Over a low wall, two rooms indoors are open to each other too."""
    solid = [*footprints([*ground.runs, *ground.doorways]), *frames]
    low = [(run.footprint, max(wall.heights)) for wall in ground.layer.walls
           if THRESHOLD < max(wall.heights) < HEADROOM for run in runs_of([wall])]
    polygons = [*solid, *(floor.polygon for floor in ground.floors)]
    for own, floor in enumerate(ground.floors):
        for edge in edges(floor.polygon):
            for start, end, index, gap in facing(edge, polygons, MARGIN):
                other = index - len(solid)
                if other <= own or end - start < NARROWEST:
                    continue
                line = at(edge, start, gap / 2), at(edge, end, gap / 2)
                if any(contains(shape, midpoint(line)) for shape in solid):
                    continue
                sills = [top for shape, top in low if contains(shape, midpoint(line))]
                if not sills or not (floor.is_outdoor or ground.floors[other].is_outdoor):
                    yield Hole("open", (own, other), line, max(sills, default=0.0), height)
