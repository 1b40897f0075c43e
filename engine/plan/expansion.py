"""Placed rooms expand until they fill the zones of a frame.

A zone is sliced between its rooms, and each room takes its whole slice. Unlike growing each room until it meets
another, this can leave no hole.
"""

import math
from random import Random

from ..geometry import FRONT, Rect
from ..model import INNER_WALL
from ..rects import area, around
from .cuts import Cut
from .frame import Frame, Zone
from .programme import HALLWAY_WIDTH, PASSAGE, Programme
from .slicing import NOTCH, STAIRS, Node, Slicing, cell, hallway_cell, pinned_cell, row
from .zones import Placed, deal, easy_sources


def expand_rooms(programme: Programme, rects: list[Rect], frame: Frame, pinned: bool, rng: Random) -> Slicing:
    """A `pinned` floor keeps the frame's outline and stairwell exactly; another only starts from them."""
    outline = frame.footprint.outline
    rooms = _stretched(programme, rects, outline, math.fsum(area(zone.rect) for zone in frame.zones))
    dealt = deal(programme, rooms, list(frame.zones), rng)
    filled = {
        zone.rect: _fill(programme, zone, members, bool(frame.hallways))
        for zone, members in zip(frame.zones, dealt, strict=True)
    }

    def node(cuts: Cut | Rect) -> Node:
        if isinstance(cuts, Cut):
            return row(cuts.axis, [node(cuts.low), node(cuts.high)])
        if cuts in filled:
            return filled[cuts]
        if cuts in frame.hallways:
            return hallway_cell(area(cuts) / HALLWAY_WIDTH)
        kind = STAIRS if frame.stairwell and cuts == frame.stairwell.rect else NOTCH
        return pinned_cell(kind, cuts) if pinned else cell(kind, area(cuts), 1.2)

    return Slicing(node(frame.cuts), outline[2] / outline[3], outline if pinned else None, frame.stairwell)


def _stretched(programme: Programme, rects: list[Rect], outline: Rect, floor: float) -> list[Placed]:
    """The placed rooms, spread over the outline, with areas that add up to the floor."""
    left, front, right, back = around(rects)
    x, y = outline[2] / (right - left), outline[3] / (back - front)
    areas = [max(kind.area.usual, area(rect)) for kind, rect in zip(programme.types, rects, strict=True)]
    scale = floor / math.fsum(areas)
    return [
        Placed(
            room,
            scale * areas[room],
            ((rect[0] - left) * x, (rect[1] - front) * y, (rect[2] - left) * x, (rect[3] - front) * y),
        )
        for room, rect in enumerate(rects)
    ]


def _fill(programme: Programme, zone: Zone, rooms: list[Placed], has_hallway: bool) -> Node:
    # Together the rooms take the zone's area, so that the frame's cuts stay where they are.
    scale = area(zone.rect) / math.fsum(placed.area for placed in rooms)
    rooms = [placed._replace(area=placed.area * (0.3 + 0.7 * scale)) for placed in rooms]
    least = math.fsum(programme.types[placed.room].width + INNER_WALL for placed in rooms)
    if not has_hallway or least > 1.15 * zone.length:
        return _slice(programme, rooms, (zone.rect[2] - zone.rect[0]) / (zone.rect[3] - zone.rect[1]))
    return row(
        zone.along,
        [_cell(programme, placed) for placed in _toward_hallway(programme, zone, _in_order(rooms, zone.along))],
    )


def _toward_hallway(programme: Programme, zone: Zone, rooms: list[Placed]) -> list[Placed]:
    """Where the line runs on beyond the hallway, the room that can best do without one goes to that end."""
    members = {placed.room for placed in rooms}

    def independence(placed: Placed) -> float:
        has_mate = not members.isdisjoint(easy_sources(programme, placed.room) - {PASSAGE})
        return placed.area + 30 * has_mate - 99 * (placed.room == programme.entry)

    ends: list[list[Placed]] = [[], []]
    overhangs = zone.frontage[0] - zone.rect[zone.along], zone.rect[zone.along + 2] - zone.frontage[1]
    for garage in [placed for placed in rooms if programme.types[placed.room].drive][:1]:
        outer_ends = [end for end in (0, 1) if zone.along + 2 * end in zone.outer_sides]
        if outer_ends and (zone.depth < programme.types[garage.room].drive or zone.along + 2 * outer_ends[0] == FRONT):
            ends[outer_ends[0]], rooms = [garage], [placed for placed in rooms if placed is not garage]
    for end in sorted((0, 1), key=lambda end: -overhangs[end]):
        if overhangs[end] > 0.5 and not ends[end] and len(rooms) > 1:
            nearest = rooms[-3:][::-1] if end else rooms[:3]
            ends[end] = [max(nearest, key=lambda placed: independence(placed) - 4 * nearest.index(placed))]
            rooms = [placed for placed in rooms if placed not in ends[end]]
    return [*ends[0], *rooms, *ends[1]]


def _cell(programme: Programme, placed: Placed) -> Node:
    return cell(placed.room, placed.area, programme.types[placed.room].width + INNER_WALL)


def _in_order(rooms: list[Placed], axis: int) -> list[Placed]:
    return sorted(rooms, key=lambda placed: placed.rect[axis] + placed.rect[axis + 2])


def _slice(programme: Programme, rooms: list[Placed], aspect: float) -> Node:
    if len(rooms) == 1:
        return _cell(programme, rooms[0])
    total = math.fsum(placed.area for placed in rooms)
    cuts = []
    for axis in (0, 1):
        ordered = _in_order(rooms, axis)
        taken = end = 0.0
        for count, (_, size, rect) in enumerate(ordered[:-1], 1):
            taken, end = taken + size, max(end, rect[axis + 2])
            crossing = max(0.0, end - min(later.rect[axis] for later in ordered[count:]))
            shares = taken / total, 1 - taken / total
            low, high = (aspect / share if axis else aspect * share for share in shares)
            strain = crossing + _slenderness(low, count) + _slenderness(high, len(rooms) - count)
            cuts.append((strain, axis, count, low, high, ordered))
    _, axis, count, low, high, ordered = min(cuts, key=lambda cut: cut[0])
    return row(axis, [_slice(programme, ordered[:count], low), _slice(programme, ordered[count:], high)])


def _slenderness(aspect: float, rooms: int) -> float:
    """How much too long a slice is for that many rooms to be well shaped in a line."""
    return 2 * max(0.0, max(aspect, 1 / aspect) / rooms - 1.3)
