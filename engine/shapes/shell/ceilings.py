"""Beams across a room's ceiling."""

from ...geometry import bounds, contains, footprint
from ...model import House, Room
from ..kit import Kit, about, divide, how_many, middle

SPACING = 0.95
WIDTH, DEPTH = 0.11, 0.12
NARROWEST = 2.0  # A corridor or cupboard has none.


def beams(kit: Kit, house: House, room: Room) -> None:
    """Across the shorter way of a room that is square to the plan. None runs through a lamp or a cupboard."""
    rect, height = bounds(room.polygon), house.storeys[room.storey].height
    spans = (rect[0], rect[2]), (rect[1], rect[3])
    along = int(spans[1][1] - spans[1][0] > spans[0][1] - spans[0][0])
    start, end = spans[1 - along]
    if end - start < NARROWEST or any(room.id in (stair.lower, stair.upper) for stair in house.stairs):
        return
    taken = [bounds(footprint(item)) for item in house.items_in(room.id)
             if item.position[2] + item.size[2] > height - DEPTH]
    top = height + (-0.001 if house.roof == "none" else 0.01)  # Without a roof, the ceiling is seen from above.
    for bay in divide(spans[along], how_many(spans[along][1] - spans[along][0], SPACING)):
        at = middle(bay)
        points = [(across, at) if along else (at, across) for across in (start + 0.01, (start + end) / 2, end - 0.01)]
        if (all(contains(room.polygon, point) for point in points)
                and not any(box[along] - WIDTH < at < box[along + 2] + WIDTH for box in taken)):
            length, width = (start - 0.01, end + 0.01), about(at, WIDTH)
            xs, ys = (length, width) if along else (width, length)
            kit.box("beam", xs, ys, (height - DEPTH, top), 0.008)
