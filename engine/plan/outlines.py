"""The clear floors of a tiling's rooms, as polygons."""

from collections.abc import Sequence

from ..geometry import Rect, corners, edges
from ..model import INNER_WALL, Point, Polygon, Room
from ..rooms import HALLWAY
from .tiling import Tiling


def piece_ids(tiling: Tiling) -> list[str]:
    """The id of the room to which each rectangle belongs. Pieces of hallway that touch are one room."""
    ids = [room.id for room in tiling.programme.brief.rooms] + [""] * len(tiling.hallways)
    count = 0
    for first in tiling.hallways:
        if not ids[first]:
            count += 1
            pieces = [first]
            for piece in pieces:
                ids[piece] = HALLWAY if count == 1 else f"{HALLWAY}_{count}"
                pieces += [other for other in tiling.contacts[piece] if not ids[other] and other not in pieces]
    return ids


def rooms_of(tiling: Tiling, storey: int = 0) -> tuple[Room, ...]:
    ids = piece_ids(tiling)
    types = {room.id: room.type for room in tiling.programme.brief.rooms}
    rooms = []
    for room_id in dict.fromkeys(ids):
        rects = [rect for rect, owner in zip(tiling.rects, ids, strict=True) if owner == room_id]
        rooms.append(Room(room_id, types.get(room_id, HALLWAY), storey, inset(union(rects), INNER_WALL / 2)))
    return tuple(rooms)


def union(rects: Sequence[Rect]) -> Polygon:
    """The outline of rectangles that touch and enclose no hole."""
    xs = sorted({x for rect in rects for x in (rect[0], rect[2])})
    ys = sorted({y for rect in rects for y in (rect[1], rect[3])})
    sides = {edge for left, front, right, back in rects
             for i in range(xs.index(left), xs.index(right)) for j in range(ys.index(front), ys.index(back))
             for edge in edges(corners((xs[i], ys[j], xs[i + 1], ys[j + 1])))}
    onward = {start: end for start, end in sorted(sides) if (end, start) not in sides}
    ring = [min(onward)]
    while len(ring) < len(onward) and onward[ring[-1]] != ring[0]:
        ring.append(onward[ring[-1]])
    return tuple(point for before, point, after in _bends(tuple(ring))
                 if before[0] != after[0] and before[1] != after[1])


def inset(polygon: Polygon, distance: float) -> Polygon:
    """For a counter-clockwise polygon with right angles only."""
    def sign(value: float) -> int:
        return (value > 0) - (value < 0)

    return tuple(
        (round(x - distance * sign(after[1] - before[1]), 3), round(y + distance * sign(after[0] - before[0]), 3))
        for before, (x, y), after in _bends(polygon)
    )


def _bends(polygon: Polygon) -> list[tuple[Point, Point, Point]]:
    return list(zip(polygon[-1:] + polygon[:-1], polygon, polygon[1:] + polygon[:1], strict=True))
