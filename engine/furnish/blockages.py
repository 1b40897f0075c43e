"""What the user's edits have blocked. The margins are the least that the furnisher allows itself."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations, permutations
from typing import NamedTuple

from ..edits import GUEST
from ..geometry import contains, corners, edges
from ..items import item_kinds
from ..model import House, Item, Polygon, Room
from ..polygons import Shape, convex_overlap, cross, distance_to_edge
from ..rects import grown, strip
from ..rooms import room_labels
from .bays import Bay, bay_of
from .inventory import piece_of
from .pieces import FLAT, Piece
from .room_state import obstacles_of, standing_room
from .walking import Paths, person_paths
from .zones import CLEARANCE, HEADROOM, Zone, borrows, claims, room_zones

GRAZE = 0.015  # Things may touch, and sink this far into each other.
ADRIFT = 0.06  # From its floor or wall.
ELBOW_ROOM = 0.3  # In front of what is opened or used from the front.
SEATS = ("chair", "stool")
GAPS = {"door": "a door", "open": "a doorway", "window": "a window", "stair": "the stairs"}


class Blockage(NamedTuple):
    text: str
    room: str
    items: tuple[str, ...]  # Their ids.


def blockages(house: House) -> list[Blockage]:
    labels, found = room_labels(house), []
    for room in house.rooms:
        items = house.items_in(room.id)
        if any(item.pinned for item in items) or room.most:
            names = {item.id: _name(item) for item in items}
            for pattern, *ids in dict.fromkeys(_in_room(house, room, items)):
                text = pattern.format(*(names[item_id] for item_id in ids))
                found.append(Blockage(f"{labels[room.id]}: {text}.", room.id, tuple(ids)))
    return found


def _name(item: Item) -> str:
    return f'"{item.id.removeprefix(GUEST)}"' if item.id.startswith(GUEST) else \
        "the " + ("TV" + item.kind[2:] if item.kind.startswith("tv") else item.kind).replace("_", " ")


def _in_room(house: House, room: Room, items: Sequence[Item]) -> Iterator[tuple[str, ...]]:
    """Each is a pattern of words, and the ids of the items that it names."""
    bay = bay_of(house, room)
    pieces = {item: piece_of(item, bay) for item in items}
    for item, piece in pieces.items():
        # What stands on a piece is not blamed again for that piece's place.
        if piece.support != "item":
            yield from ((fault, item.id) for fault in _misplaced(item, piece, bay))
            yield from ((f"{{}} blocks {name}", item.id) for name in _blocked_gaps(piece, bay) if item.pinned)
    solid = [item for item in items if pieces[item].top > FLAT]
    for a, b in combinations(solid, 2):
        if (a.pinned or b.pinned) and a.support != b.id and b.support != a.id and _collide(pieces[a], pieces[b]):
            yield ("{} runs into {}", *((a.id, b.id) if a.pinned else (b.id, a.id)))
    for a, b in permutations(solid, 2):
        if (a.pinned or b.pinned) and a.parent != b.id and b.parent != a.id and _crowds(pieces[a], pieces[b]):
            yield "{} leaves no room in front of {}", a.id, b.id
    if any(item.pinned for item in solid):
        usual, tight = (_cut_off(list(pieces.values()), person_paths(bay, mode), bay) for mode in (False, True))
        # The two have other grids, and a way that either finds is a way.
        yield from (tight[goal] for goal in tight if goal in usual)


def _misplaced(item: Item, piece: Piece, bay: Bay) -> Iterator[str]:
    outline = _outline(piece.shape(grown(piece.rect, -min(GRAZE, min(piece.size) / 3))))
    if not any(contains(bay.polygon, point) for point in (*outline, piece.centre)):
        yield "{} is outside the rooms"
    elif any(cross(edge, wall) for edge in edges(outline) for wall in edges(bay.polygon)):
        yield "{} is in a wall"
    elif piece.bottom < -GRAZE or piece.top > bay.height + GRAZE:
        yield "{} is in the " + ("floor" if piece.bottom < 0 else "ceiling")
    elif item.kind in item_kinds() and not _is_held(piece, bay):
        yield "{} floats"


def _is_held(piece: Piece, bay: Bay) -> bool:
    if piece.support == "wall":
        return distance_to_edge(piece.centre, bay.polygon) < piece.size[1] / 2 + ADRIFT
    return (piece.bottom if piece.support == "floor" else bay.height - piece.top) < ADRIFT


def _blocked_gaps(piece: Piece, bay: Bay) -> Iterator[str]:
    plain = replace(bay, gaps=(), stairs=(), outline=())
    parts = [(GAPS[gap.kind], replace(plain, gaps=(gap,))) for gap in bay.gaps if not borrows(gap, True)]
    for name, part in (*parts, (GAPS["stair"], replace(plain, stairs=bay.stairs))):
        if any(_breaks(piece, zone) for zone in room_zones(part, is_tight=True)):
            yield name


def _breaks(piece: Piece, zone: Zone) -> bool:
    body = _outline(piece.shape(grown(piece.rect, -min(GRAZE, min(piece.size) / 3))))
    return bool(zone.keeps_out & claims(piece)[0].nature & ~CLEARANCE) and piece.bottom < zone.top - GRAZE \
        and zone.bottom < piece.top - GRAZE and convex_overlap(body, zone.outline or corners(zone.rect))


def _collide(a: Piece, b: Piece) -> bool:
    if min(a.top, b.top) - max(a.bottom, b.bottom) < GRAZE:
        return False
    for seat, table in ((a, b), (b, a)):
        if seat.kind in SEATS and table.kind in item_kinds() and item_kinds()[table.kind].top:
            x, y = table.own(seat.centre)  # A seat may be pushed half under its table.
            width, depth = table.size
            return math.hypot(x, y) < width / 2 if table.form == "round" else abs(x) < width / 2 and abs(y) < depth / 2
    return convex_overlap(_outline(a.shape(grown(a.rect, -min(GRAZE, min(a.size) / 3)))), b.outline)


def _crowds(piece: Piece, used: Piece) -> bool:
    kind = item_kinds().get(used.kind)
    if not kind or kind.used != "front" or not used.is_furniture or not used.clear or not piece.is_furniture \
            or piece.bottom > HEADROOM or piece.kind in SEATS or _collide(piece, used):
        return False
    return convex_overlap(_outline(used.shape(grown(strip(used.rect, used.facing, ELBOW_ROOM), -2 * GRAZE))),
                          piece.outline)


def _cut_off(pieces: Sequence[Piece], empty: Paths, bay: Bay) -> dict[str, tuple[str, ...]]:
    """By the id of what cannot be reached; that of a door is empty."""
    def doors_without(left_out: Piece) -> int:
        return len(empty.despite(obstacles_of([piece for piece in pieces if piece is not left_out])).goals)

    empty = empty._replace(radius=empty.radius - GRAZE)
    paths, found = empty.despite(obstacles_of(pieces)), dict[str, tuple[str, ...]]()
    if len(paths.goals) < len(empty.goals):
        blamed = [piece.id for piece in pieces if piece.is_furniture and doors_without(piece) > len(paths.goals)]
        found[""] = ("no way leads to one of its doors", *blamed)
    reached = paths.grid.reached(paths.free, paths.goals[0]) if paths.goals else None
    for piece in pieces:
        places = standing_room(piece) if contains(bay.polygon, piece.centre) else []
        if reached and places and not any(paths.grid.points(place) & reached for place in places):
            found[piece.id] = "no way leads to {}", piece.id
    return found


def _outline(shape: Shape) -> Polygon:
    return shape[1] or corners(shape[0])
