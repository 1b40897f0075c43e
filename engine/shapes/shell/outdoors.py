"""What stands on balconies, terraces and porches. Their decks are floors and slabs like any other."""

import math
from collections.abc import Sequence

from ...geometry import bounds, contains
from ...model import House, Point, Polygon, Room, Segment
from ...presets import read_preset
from ..kit import Kit, about
from .layout import wall_outline
from .outlines import at_height, board, free_edges, mitres, sweep
from .overlay import grown
from .railings import railing
from .reveals import Reveal, is_outdoors
from .roof import has_roof
from .surfaces import FOUNDATION

POST = 0.14
BEAM = 0.2  # Its depth.


def deck_fittings(kit: Kit, house: House, room: Room, reveals: Sequence[Reveal], infill: Sequence[Polygon]) -> None:
    preset = read_preset("exterior")
    elevation = house.storeys[room.storey].elevation
    above_ground = elevation - min(house.storeys[other.storey].elevation for other in house.rooms)
    exits = [reveal for reveal in reveals if reveal.room is room and reveal.beyond is None]
    if above_ground > 0.5 or room.type in preset["deck"]["railed"]:
        gaps = [] if above_ground > 0.5 else [grown(reveal.hole, 0.01) for reveal in exits]
        rim = grown(room.polygon, preset["railings"]["deck"]["post"] / 2)  # Furniture may use all of the floor.
        sides = free_edges(rim, [*_neighbours(house, room), *infill, *gaps])
        railing(kit, "deck", [((*start, 0.0), (*end, 0.0)) for start, end in sides if math.dist(start, end) > 0.05])
    if has_roof(room):
        top = house.storeys[room.storey].height - BEAM + 0.01
        for x, y in _posts(house, room, preset["porch"]["bay"]):
            if not any(math.dist((x, y), reveal.origin) < reveal.width / 2 - POST for reveal in exits):
                kit.box("post", about(x, POST), about(y, POST), (-0.01, top))
                for zs in ((-0.005, 0.16), (top - 0.08, top - 0.005)):
                    kit.box("post", about(x, POST + 0.05), about(y, POST + 0.05), zs, 0.01)
    left, front, right, back = bounds(room.polygon)
    if above_ground > 0.5 and min(right - left, back - front) > preset["deck"]["cantilever"]:
        for x, y in _posts(house, room, preset["deck"]["bay"]):
            below = [(house.storeys[other.storey].elevation - elevation, other) for other in house.rooms
                     if house.storeys[other.storey].elevation < elevation and contains(wall_outline(other), (x, y))]
            foot, under = max(below, key=lambda pair: pair[0], default=(-above_ground - FOUNDATION, None))
            if under is None or (is_outdoors(under) and not has_roof(under)):
                kit.box("post", about(x, POST), about(y, POST), (foot, -0.02))


def porch_beams(kit: Kit, house: House, room: Room) -> None:
    height = house.storeys[room.storey].height
    for number, side in enumerate(_open_sides(house, room)):
        # Each differs by a hair from those that it crosses at the corners.
        section = board((-POST - 0.03, -0.01), (-BEAM + 0.001 * number, 0.01 + 0.001 * number))
        (ax, ay), (bx, by), trim = *side, 0.012 / math.dist(*side)
        ends = [(ax + (bx - ax) * share, ay + (by - ay) * share) for share in (trim, 1 - trim)]
        sweep(kit, "post", at_height(ends, height), section, closed=False)


def _neighbours(house: House, room: Room) -> list[Polygon]:
    return [grown(wall_outline(other), 0.005) for other in house.rooms
            if other.storey == room.storey and other is not room]


def _open_sides(house: House, room: Room) -> list[Segment]:
    return [side for side in free_edges(room.polygon, _neighbours(house, room)) if math.dist(*side) > 3 * POST]


def _posts(house: House, room: Room, bay: float) -> list[Point]:
    """Along the open sides, just inside them, but not where the house's wall carries the load."""
    sides, margin = _open_sides(house, room), POST / 2 + 0.02
    posts: list[Point] = []
    for start, end in sides:
        length, ((dx, dy), _) = math.dist(start, end), mitres((start, end), closed=False)
        bays = math.ceil(length / bay)
        free = [any(point in side for side in sides if side != (start, end)) for point in (start, end)]
        for index in range(not free[0], bays + free[1]):
            along = margin + (length - 2 * margin) * index / bays
            post = start[0] - dy * along - dx * margin, start[1] + dx * along - dy * margin
            if all(math.dist(post, other) > 2 * POST for other in posts):
                posts.append(post)
    return posts
