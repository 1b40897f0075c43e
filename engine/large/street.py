"""Lots along both sides of a path. Each house faces the road, and keeps clear of it and of the others."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..errors import HousewrightError
from ..geometry import Rect, bounds, contains, corners
from ..model import House, Polygon, Vector
from ..polygons import convex_overlap, rotated
from ..presets import read_preset
from ..rects import grown, shift
from ..shapes.assembly import plan_centre
from ..track import Floats, Track

STEP = 0.5
EAVES = 0.8
KERB = 0.1
LAWN = -0.012  # Its height, under that of the patches.
DOORWAY = 0.7  # Half the width of the path to a door.


class Lot(NamedTuple):
    centre: Vector  # Of the plan, on the ground.
    turn: float  # In radians.


def usual_path(houses: Sequence[House]) -> Floats:
    rules = read_preset("buildings")["street"]
    widths = [box[2] - box[0] + rules["gap"] for box in map(_box, houses)]
    length = 1.3 * max(sum(widths[::2]), sum(widths[1::2])) + max(widths) / 2
    bend = min(rules["bend"], length / 60)
    turns = np.linspace(-bend / 2, bend / 2, 48)
    return np.asarray(np.column_stack([np.sin(turns), np.cos(turns) - 1, 0 * turns]) * length / bend)


def lay_out_street(houses: Sequence[House], path: Floats, is_trimmed: bool = False
                   ) -> tuple[list[Lot], dict[str, Floats]]:
    """The lots, and by name the quads of the ground. Trimmed, that ends a little beyond the first and the last lot."""
    rules, track = read_preset("buildings")["street"], Track(path)
    kerb = rules["road"] / 2
    edge, road = kerb + rules["pavement"], track.at(np.arange(0, track.length + STEP, STEP))
    reached, taken, lots, paths = {1: 0.0, -1: 0.0}, list[Polygon](), list[Lot](), []
    for house in houses:
        left, front, right, back = box = _box(house)
        while True:
            side = min(reached, key=lambda side: reached[side])
            along = reached[side] + (right - left) / 2
            if along + (right - left) / 2 > track.length:
                raise HousewrightError(f"The curve is {track.length:.0f} m long, and has room for {len(lots)} of the "
                                       f"{len(houses)} houses. Lengthen it, or ask for fewer.")
            x, y, z = track.at(along, side * (edge + rules["garden"] - front)).tolist()
            turn = float(track.heading(along)) + math.pi * (side < 0)
            margin = rules["gap"] / 4
            plot = _placed((left - margin, front, right + margin, back + margin), x, y, turn)
            if not any(convex_overlap(plot, other) for other in taken) and _away(road, box, x, y, turn) > edge + 1:
                break
            reached[side] += STEP
        reached[side] = along + (right - left) / 2 + rules["gap"]
        taken.append(plot)
        lots.append(Lot((x, y, z), turn))
        paths += [[(*point, z + KERB / 2) for point in _placed(way, x, y, turn)]
                  for way in _ways_in(house, front - rules["garden"] - rules["pavement"] / 2)]
    start, end = (-rules["gap"], max(reached.values())) if is_trimmed else (0.0, track.length)
    marks = np.linspace(start, end, 2 + int((end - start) / 2))
    pavements = [_strip(track, marks, *lines) for lines in (
        ((kerb, KERB), (edge, KERB)), ((-edge, KERB), (-kerb, KERB)),
        ((kerb, 0), (kerb, KERB)), ((-kerb, KERB), (-kerb, 0)))]
    return lots, {"road": _strip(track, marks, (-kerb, 0.02), (kerb, 0.02)),
                  "pavement": np.vstack([*pavements, np.array(paths).reshape(-1, 4, 3)]),
                  "grass": _grass(track, marks, lots, list(map(_box, houses)))}


def _grass(track: Track, marks: Floats, lots: Sequence[Lot], boxes: Sequence[Rect]) -> Floats:
    """None lies under the road, where it would flicker through. A house that the verge does not hold has a patch."""
    rules = read_preset("buildings")["street"]
    near = (rules["road"] + rules["pavement"]) / 2
    far = near + rules["pavement"] / 2 + rules["garden"] + max(box[3] - box[1] for box in boxes) + rules["gap"]
    quads = [*_strip(track, marks, (near, LAWN), (far, LAWN)), *_strip(track, marks, (-far, LAWN), (-near, LAWN))]
    verges = [tuple(map(tuple, quad[:, :2].tolist())) for quad in quads]
    for number, (((x, y, z), turn), box) in enumerate(zip(lots, boxes, strict=True)):
        if not all(any(contains(verge, corner) for verge in verges) for corner in _placed(box, x, y, turn)):
            left, _, right, back = grown(box, rules["gap"])
            patch = _placed((left, box[1] - rules["garden"] - 1, right, back), x, y, turn)
            quads.append(np.array([(*point, z - 0.002 * (1 + number % 4)) for point in patch]))
    return np.array(quads)


def _box(house: House) -> Rect:
    """From the centre of its plan."""
    x, y = plan_centre(house)
    return grown(shift(bounds(point for room in house.rooms for point in room.polygon), -x, -y), EAVES)


def _ways_in(house: House, start: float) -> list[Rect]:
    """From the pavement to each outer door that faces it."""
    x, y = plan_centre(house)
    doors = [bounds(door.segment) for door in house.openings if door.kind == "door" and len(door.rooms) == 1]
    return [(min(left, (left + right) / 2 - DOORWAY) - x, start, max(right, (left + right) / 2 + DOORWAY) - x,
             front - y)
            for left, front, right, back in doors if back - front < 0.01 and front < y]


def _placed(rect: Rect, x: float, y: float, turn: float) -> Polygon:
    return tuple((x + dx, y + dy) for dx, dy in rotated(corners(rect), math.degrees(turn)))


def _away(road: Floats, box: Rect, x: float, y: float, turn: float) -> float:
    own = (road[:, :2] - (x, y)) @ np.array([(math.cos(turn), -math.sin(turn)), (math.sin(turn), math.cos(turn))])
    return float(np.hypot(*np.maximum(0.0, np.maximum(np.array(box[:2]) - own, own - box[2:])).T).min())


def _strip(track: Track, marks: Floats, right: tuple[float, float], left: tuple[float, float]) -> Floats:
    """Between two lines, each at a distance to the left and a height."""
    lines = [track.at(marks, aside) + np.array((0, 0, up)) for aside, up in (right, left)]
    return np.array([(lines[0][a], lines[0][b], lines[1][b], lines[1][a]) for a, b in pairwise(range(len(marks)))])
