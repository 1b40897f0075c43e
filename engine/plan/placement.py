"""Rooms are set one by one into the free boxes of a loose site, each where its relations hold best."""

import math
from random import Random

from ..geometry import Rect
from ..model import INNER_WALL
from ..rects import gap, without
from .programme import ON_A_SIDE, PASSAGE, Link, Programme
from .sizes import aimed_sides
from .trail import Event, Scattered

SLACK = 1.45  # The site's area over the rooms'.
STATED = 30.0  # The weight of a stated relation, against the presets' few units.
CHANCE = 2.5


def place_rooms(programme: Programme, aspect: float, rng: Random, trail: list[Event] | None = None) -> list[Rect]:
    sizes = [_draw_size(programme, room, rng) for room in range(len(programme.types))]
    area = SLACK * math.fsum(width * depth for width, depth in sizes)
    width = math.sqrt(area * aspect)
    site = (0.0, 0.0, width, area / width)
    links = _links(programme)
    free = [site]
    placed: dict[int, Rect] = {}
    while len(placed) < len(sizes):
        room = _next_room(sizes, links, placed, rng)
        felt = [link for link in links if room in (link.room, link.other)
                and (link.other == PASSAGE or link.room in placed or link.other in placed)]
        options = _positions(sizes[room], free) or [_annex(site, sizes[room], placed)]
        placed[room] = min(options, key=lambda rect: CHANCE * rng.random() + _strain(felt, rect, placed, site))
        free = without(free, placed[room], least=1.0)
    if trail is not None:
        trail.append(Scattered(programme, site, placed))
    return [placed[room] for room in range(len(sizes))]


def delete_strips(rects: list[Rect]) -> list[Rect]:
    """Close every empty strip that runs across the whole site."""
    moved = [list(rect) for rect in rects]
    for axis in (0, 1):
        reached = deleted = 0.0
        for rect in sorted(moved, key=lambda rect: rect[axis]):
            deleted += max(0.0, rect[axis] - reached)
            reached = max(reached, rect[axis + 2])
            rect[axis] -= deleted
            rect[axis + 2] -= deleted
    return [(left, front, right, back) for left, front, right, back in moved]


def _draw_size(programme: Programme, room: int, rng: Random) -> tuple[float, float]:
    kind = programme.types[room]
    area = kind.area.usual * rng.uniform(0.92, 1.15)
    short = max(kind.width, math.sqrt(area / rng.uniform(1.0, kind.ratio[0])))
    stated = programme.rooms[room].size
    width, depth = aimed_sides(kind, stated) if stated.sides else (short, area / short)
    size = width + INNER_WALL, depth + INNER_WALL
    return size if rng.random() < 0.5 else (size[1], size[0])


def _links(programme: Programme) -> list[Link]:
    links = [link._replace(weight=STATED * link.weight) for link in programme.stated if link.kind != "larger"]
    links += programme.wished
    links += [Link("adjacent", room, others[0], (), 2 * weight) for room, others, weight in programme.near]
    # Whatever opens off the hallway should not stray from the entrance, or the hallway grows long.
    links += [Link("adjacent", room, programme.entry, (), 1.0) for room, ways in enumerate(programme.ways_in)
              if room != programme.entry and ways[0][0] == PASSAGE and len(programme.rooms) < 14]
    links += [Link("adjacent", room, ways[0][0], (), 6.0) for room, ways in enumerate(programme.ways_in)]
    return [link for link in links if link.room != PASSAGE and (link.kind in ON_A_SIDE or link.other != PASSAGE)]


def _next_room(sizes: list[tuple[float, float]], links: list[Link], placed: dict[int, Rect], rng: Random) -> int:
    """The room that is tied most strongly to the house or to placed rooms, so that related rooms form a cluster."""
    ties = [width * depth / 8 + rng.random() for width, depth in sizes]
    for _, room, other, _, weight in links:
        if other == PASSAGE or other in placed:
            ties[room] += max(0.0, weight)
        elif room in placed:
            ties[other] += max(0.0, weight)
    return max((room for room in range(len(sizes)) if room not in placed), key=ties.__getitem__)


def _positions(size: tuple[float, float], free: list[Rect]) -> list[Rect]:
    """The corners of the free boxes that hold the room, turned or, failing that, squeezed if need be."""
    for width, depth in (size, size[::-1], (0.7 * size[0], 0.7 * size[1])):
        if found := [(x, y, x + width, y + depth) for left, front, right, back in free
                     if right - left >= width and back - front >= depth
                     for x in (left, right - width) for y in (front, back - depth)]:
            return found
    return []


def _annex(site: Rect, size: tuple[float, float], placed: dict[int, Rect]) -> Rect:
    left = max([site[2], *(rect[2] for rect in placed.values())])
    return left, 0.0, left + size[0], size[1]


def _strain(links: list[Link], rect: Rect, placed: dict[int, Rect], site: Rect) -> float:
    strain = 0.0
    for kind, room, other, sides, weight in links:
        a, b = placed.get(room, rect), placed.get(other, rect)
        if other == PASSAGE:
            off = math.fsum(abs(a[side] - site[side]) for side in sides)
        elif kind == "beside":
            across = 1 - sides[0] % 2
            off = abs(a[sides[0] ^ 2] - b[sides[0]]) + abs(a[across] + a[across + 2] - b[across] - b[across + 2]) / 4
        else:
            off = gap(a, b)
        strain += weight * (off if weight > 0 else min(off, 1.0))
    return strain
