"""Beams across a room's ceiling."""

from ...furnish.outline import main_angle
from ...geometry import bounds, edges, footprint
from ...model import House, Polygon, Room
from ...polygons import rotated
from ..kit import Kit, Span, about, divide, how_many, middle

SPACING = 0.95
WIDTH, DEPTH = 0.11, 0.12
NARROWEST = 2.0  # A corridor or cupboard has none.


def beams(kit: Kit, house: House, room: Room) -> None:
    """From wall to wall, across the shorter way of a room. None runs through a lamp or a cupboard."""
    angle, height = main_angle(room.polygon), house.storeys[room.storey].height
    left, front, right, back = bounds(rotated(room.polygon, -angle))
    if any(room.id in (stair.lower, stair.upper) for stair in house.stairs):
        return
    angle += 90 * (back - front > right - left)
    polygon = rotated(room.polygon, -angle)
    left, _, right, _ = bounds(polygon)
    taken = [bounds(rotated(footprint(item), -angle)) for item in house.items_in(room.id)
             if item.position[2] + item.size[2] > height - DEPTH]
    top = height + (-0.001 if house.roof == "none" else 0.01)  # Without a roof, the ceiling is seen from above.
    for at in map(middle, divide((left, right), how_many(right - left, SPACING))):
        for start, end in _crossings(polygon, at):
            if end - start >= NARROWEST and not any(box[0] - WIDTH < at < box[2] + WIDTH and box[1] < end
                                                    and start < box[3] for box in taken):
                with kit.at(turn=angle):
                    kit.box("beam", about(at, WIDTH), (start - 0.01, end + 0.01), (height - DEPTH, top), 0.008)


def _crossings(polygon: Polygon, x: float) -> list[Span]:
    ys = sorted(ay + (x - ax) * (by - ay) / (bx - ax) for (ax, ay), (bx, by) in edges(polygon) if (ax > x) != (bx > x))
    return list(zip(ys[::2], ys[1::2], strict=True))
