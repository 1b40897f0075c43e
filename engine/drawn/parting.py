"""Makes room for a wall between rooms that are drawn edge to edge."""

import math
from collections.abc import Collection, Sequence
from dataclasses import replace

from ..model import INNER_WALL, OUTER_WALL, Point, Polygon, Room
from .pose import SAME, rounded
from .walls import PARALLEL, SLOPPY, Side, facing, is_outdoor, neighbours, sides_of

THINNEST_WALL = 0.045


def parted(rooms: Sequence[Room], fixed: Collection[str]) -> tuple[Room, ...]:
    """Each gives up half of the wall. Beside a room that is `fixed`, the other gives up all of it."""
    sides = {room.id: sides_of(room) for room in rooms}
    near = {room.id: [side for other in neighbours(room, rooms) for side in sides[other.id]]
            for room in rooms if room.id not in fixed}
    setbacks = {side: _setback(side, others, fixed) for room_id, others in near.items() for side in sides[room_id]}
    # A side that runs on from one that has moved follows it, or the facade would get a step.
    moved = [side for side, setback in setbacks.items() if setback]
    for side in moved:
        for other in near[side.room.id]:
            if setbacks.get(other) == 0 and _runs_on(side, other):
                setbacks[other] = setbacks[side]
                moved.append(other)
    return tuple(room if room.id in fixed else
                 replace(room, polygon=_set_back(sides[room.id], [setbacks[side] for side in sides[room.id]]))
                 for room in rooms)


def _setback(side: Side, others: Sequence[Side], fixed: Collection[str]) -> float:
    setbacks = [0.0]
    for face in facing(side, others):
        if face.beyond and face.length > SLOPPY and face.thickness < THINNEST_WALL:
            is_facade, is_fixed = is_outdoor(side.room) != is_outdoor(face.beyond), face.beyond.id in fixed
            share = 1.0 if is_fixed else float(is_outdoor(side.room)) if is_facade else 0.5
            setbacks.append(share * ((OUTER_WALL if is_facade else INNER_WALL) - face.thickness))
    return max(setbacks)


def _runs_on(side: Side, other: Side) -> bool:
    along, out = side.own(other.start)
    return (side.cosine(other) > PARALLEL and abs(out) < SAME and is_outdoor(side.room) == is_outdoor(other.room)
            and -other.length - OUTER_WALL <= along <= side.length + OUTER_WALL)


def _set_back(sides: Sequence[Side], setbacks: Sequence[float]) -> Polygon:
    points: list[Point] = []
    for place, (side, setback) in enumerate(zip(sides, setbacks, strict=True)):
        before, earlier = sides[place - 1], setbacks[place - 1]
        sine, cosine = before.sine(side), before.cosine(side)
        if abs(sine) > 0.25:
            points.append(side.at((earlier - setback * cosine) / sine, -setback))
        else:  # The two lines would meet far away.
            ends = before.at(before.length, -earlier), side.at(0.0, -setback)
            points += ends[1:] if math.dist(*ends) < SLOPPY / 2 else ends
    return rounded(tuple(points))
