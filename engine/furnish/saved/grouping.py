"""An arrangement as rigid groups, each with its place at a wall. In a room of another size, only the groups move."""

import math
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

from ...geometry import BACK, FRONT, Rect, bounds
from ...items import item_kinds
from ...polygons import convex_overlap, distance, turn_between
from ...presets import read_preset
from ...rects import area
from ...remembered import remembered
from ..bays import Bay, Wall
from ..fittings import clear_floor
from ..inventory import piece_of
from ..pieces import FLAT, Piece
from ..sight import SEATS, VIEWING_DISTANCE, VIEWING_SLANT
from ..zones import SHINS
from .arrangement import GRAZE, Arrangement

AT_WALL = 0.25  # What is no further from a wall keeps its distance from it.
JOINED = 0.3  # Pieces at two walls that are this close turn the corner together.
WHOLE, SPLIT = math.inf, 0.7  # The widest gap within a group.
CLEAR_SHARES = (1.0, 0.75, 0.5, 0.25)


class Group(NamedTuple):
    pieces: tuple[Piece, ...]  # In its wall's frame, with the wall at y = 0. The vital and the large come first.
    side: int
    margins: tuple[float, float]  # The lengths of wall to its left and its right.
    away: float  # Its share of the spare depth, or 0 where it keeps its distance from the wall.
    corner: int | None  # The end, 0 for the left, at which some of it has its back to the next wall.

    @property
    def extent(self) -> Rect:
        return extent_of(self.pieces)


def extent_of(pieces: Sequence[Piece]) -> Rect:
    """A rug may be left out, so it does not count."""
    solid = [piece for piece in pieces if piece.kind != "rug"] or pieces
    return bounds(point for piece in solid for point in piece.outline)


@remembered(512)
def groups_of(arrangement: Arrangement, widest_gap: float, flipped: bool) -> tuple[Group, ...]:
    """The one with the most vital furniture comes first."""
    if flipped:
        return tuple(group._replace(pieces=tuple(piece.mirrored() for piece in group.pieces),
                                    margins=group.margins[::-1],
                                    corner=None if group.corner is None else 1 - group.corner,
                                    side=group.side if group.side % 2 else group.side ^ 2)
                     for group in groups_of(arrangement, widest_gap, False))
    vital, bay, pieces = vital_keys(arrangement), arrangement.bay, _pieces(arrangement)
    rank = {piece.key: (piece.support == "item", piece.key not in vital, not piece.is_furniture,
                        piece.key if piece.support == "item" else -area(piece.rect)) for piece in pieces}
    clusters = [sorted(cluster, key=lambda piece: rank[piece.key]) for cluster in _clusters(pieces, bay, widest_gap)]
    return tuple(_group(cluster, bay) for cluster in sorted(clusters, key=lambda cluster: rank[cluster[0].key]))


def vital_keys(arrangement: Arrangement) -> set[int]:
    """What a vital piece stands on is vital too."""
    vital = set(arrangement.vital)
    for item in reversed(arrangement.items):
        vital |= {item.support} if item.id in vital and item.support.isdecimal() else set()
    return set(map(int, vital))


def wall_behind(piece: Piece, bay: Bay) -> Wall | None:
    if piece.top <= FLAT:
        return None
    return next((wall for wall in bay.walls if turn_between(piece.angle, wall.angle) < 5
                 and -AT_WALL < _gap_to(wall, [piece]) < AT_WALL), None)


def _pieces(arrangement: Arrangement) -> list[Piece]:
    """Each inside the room, and with as much clear floor as the user has left it."""
    bay, pieces = arrangement.bay, {}
    steps: dict[str, tuple[float, float, float]] = {}
    for item in arrangement.items:
        piece = piece_of(item, bay)._replace(key=int(item.id), id="", clear=())
        if item.support in steps:
            x, y, z = steps[item.support]
            moved = piece.shifted(x, y)._replace(parent=int(item.support))
        else:
            moved, z = _inside(piece, bay), -piece.bottom * (item.support == "floor")
        steps[item.id] = moved.centre[0] - piece.centre[0], moved.centre[1] - piece.centre[1], z
        pieces[item.id] = moved._replace(bottom=piece.bottom + z, top=piece.top + z)
    return [_with_clearance(piece, list(pieces.values()), bay) for piece in pieces.values()]


def _inside(piece: Piece, bay: Bay) -> Piece:
    behind = wall_behind(piece, bay) if piece.support == "wall" else None
    if behind:
        piece = piece.swung((behind.angle - piece.angle + 180) % 360 - 180, piece.centre)
    for wall in bay.walls:
        gap = _gap_to(wall, [piece])
        if (gap < 0 and wall.own((piece.centre,))[0][1] < wall.floor[3]) or wall is behind:
            piece = piece.shifted(-gap * math.sin(math.radians(wall.angle)), gap * math.cos(math.radians(wall.angle)))
    return piece


def _with_clearance(piece: Piece, pieces: list[Piece], bay: Bay) -> Piece:
    if not piece.is_furniture or piece.form in ("corner", "toppled"):
        return piece
    others = [other.outline for other in pieces if other.key != piece.key and other.top > FLAT
              and other.support != "item" and other.bottom < SHINS]

    def is_free(rect: Rect) -> bool:
        strip = piece.carry(Piece("", rect, 0.0, 0.0, FRONT))
        outline = strip.outline
        return not any(convex_overlap(outline, other) for other in others) and not any(
            _gap_to(wall, [strip]) < -1e-6 and wall.own((piece.centre,))[0][1] < wall.floor[3] for wall in bay.walls)

    (width, depth), clear = piece.size, []
    box = -width / 2 + GRAZE, -depth / 2 + GRAZE, width / 2 - GRAZE, depth / 2 - GRAZE
    for name, reach in item_kinds()[piece.kind].clear.items():
        for side in ("left", "right") if name == "sides" else (name,):
            strips = (rect for share in CLEAR_SHARES for rect in clear_floor(box, {side: reach * share}))
            clear += [rect for rect in [next(filter(is_free, strips), None)] if rect]
    return piece._replace(clear=piece.carry(Piece("", box, 0.0, 0.0, FRONT, clear=tuple(clear))).clear)


def _clusters(pieces: list[Piece], bay: Bay, widest_gap: float) -> list[list[Piece]]:
    """The nearest are joined first, as long as a room of another size could still hold them as they are."""
    standing = [piece for piece in pieces if piece.support != "item"]
    cluster_of = {piece.key: [piece] for piece in standing}
    walls = {piece.key: wall_behind(piece, bay) for piece in standing}

    def join(a: Piece, b: Piece, gap: float) -> bool:
        first, second = cluster_of[a.key], cluster_of[b.key]
        own, other = ({wall for piece in cluster if (wall := walls[piece.key])} for cluster in (first, second))
        both = own | other
        turns_corner = len(both) == 2 and len({wall.side % 2 for wall in both}) == 2 and gap <= JOINED
        if first is second or gap > widest_gap or not (own <= other or other <= own or turns_corner):
            return False
        first += second
        cluster_of.update(dict.fromkeys([piece.key for piece in second], first))
        return True

    furniture = [piece for piece in standing if piece.is_furniture]
    gaps = [(min(distance(a.outline, b.outline), SPLIT if _watches(a, b) or _watches(b, a) else math.inf), a, b)
            for a, b in combinations(furniture, 2)]
    for gap, a, b in sorted(gaps, key=lambda entry: entry[0]):
        join(a, b, gap)
    for piece in standing:
        if not piece.is_furniture and (piece.support != "ceiling" or piece.form):  # A flush lamp lights the whole room.
            hosts = [host for host in furniture
                     if walls[piece.key] in (None, *(walls[p.key] for p in cluster_of[host.key]))]
            if host := min(hosts, key=lambda host: (round(distance(host.outline, piece.outline), 2),
                                                    math.dist(host.centre, piece.centre)), default=None):
                join(host, piece, distance(host.outline, piece.outline))
    for piece in pieces:
        if piece.support == "item":
            cluster_of[piece.key] = cluster_of[piece.parent]
            cluster_of[piece.key].append(piece)
    return list({id(cluster): cluster for cluster in cluster_of.values()}.values())


def _watches(seat: Piece, screen: Piece) -> bool:
    aside, behind = seat.own(screen.centre)
    return seat.kind in SEATS and screen.kind in read_preset("wishes")["screens"] \
        and abs(aside) <= VIEWING_SLANT * -behind <= VIEWING_SLANT * VIEWING_DISTANCE[1]


def _group(pieces: list[Piece], bay: Bay) -> Group:
    solid = [piece for piece in pieces if piece.kind != "rug" and piece.support != "item"] or pieces
    behind = list(dict.fromkeys(wall for piece in solid if (wall := wall_behind(piece, bay))))
    wall = behind[0] if behind else min(bay.walls, key=lambda wall: abs(_gap_to(wall, solid)))
    own = [piece.swung(-wall.slant).turned(BACK - wall.side).shifted(0.0, -wall.floor[3]) for piece in pieces]
    left, front, right, back = extent_of(own)
    spare = wall.floor[3] - wall.floor[1] - (back - front)
    away = min(1.0, -back / spare) if -back > AT_WALL and spare > 0 else 0.0
    corner = int((behind[1].side - wall.side) % 4 == 3) if len(behind) > 1 else None
    return Group(tuple(own), wall.side, (left - wall.floor[0], wall.floor[2] - right), away, corner)


def _gap_to(wall: Wall, pieces: Sequence[Piece]) -> float:
    """Endless where they are not in front of it."""
    left, _, right, back = bounds(wall.own(tuple(point for piece in pieces for point in piece.outline)))
    return wall.floor[3] - back if left < wall.floor[2] - 0.01 and right > wall.floor[0] + 0.01 else math.inf
