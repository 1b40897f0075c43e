"""What a group of pieces runs into, and how the place that it got differs from the one that it wanted."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..furnish.pieces import Piece
from ..furnish.room_state import RoomState
from ..furnish.zones import CLEARANCE, RUG, TALL, Zone, claims, room_zones
from ..geometry import corners, signed_area
from ..model import Polygon
from ..polygons import clipped, turn_between
from ..rects import TOUCH, uncovered
from .step import listed

LEAST_OVERLAP = 1e-4  # Square metres.
SAME = 0.005  # Metres.
NEXT_CORNER = 1.2  # Within one corner, a change of size moves a piece less far.
GAPS = {"door": "a door", "window": "a window", "open": "an archway", "stair": "the stairs"}


class Conflict(NamedTuple):
    other: str  # In words.
    shape: Polygon


def name_of(kind: str) -> str:
    return kind.replace("_", " ").replace("tv", "TV")


def group_name(pieces: Sequence[Piece]) -> str:
    others = [piece.kind for piece in pieces[1:] if piece.kind != pieces[0].kind]
    return name_of(pieces[0].kind) + (f" (with {kinds_in_words(others)})" if others else "")


def kinds_in_words(kinds: Sequence[str]) -> str:
    return listed(name_of(kind) + (f" \N{MULTIPLICATION SIGN}{count}" if count > 1 else "")
                  for kind, count in Counter(kinds).items())


def conflicts(state: RoomState, pieces: Sequence[Piece]) -> Iterator[Conflict]:
    """Everything for which `RoomState.has_room_for` turns them down."""
    edge = "the wall" if state.region == state.bay.rect else "the edge of its zone"
    for rect, bottom, top, nature, outline in (claim for piece in pieces for claim in claims(piece)):
        shape = outline or corners(rect)
        beyond = uncovered(rect, [state.reach if nature == CLEARANCE else state.region])
        found = [(edge, corners(part)) for part in beyond]
        found += [(_zone_name(state, zone), zone.outline or corners(zone.rect)) for zone in state.zones
                  if zone.keeps_out & nature and bottom < zone.top - TOUCH and zone.bottom < top - TOUCH]
        for name, other in found:
            if (shared := clipped(shape, other)) and signed_area(shared) > LEAST_OVERLAP:
                yield Conflict(name, shared)


def changes(wanted: Sequence[Piece], got: Sequence[Piece], in_corner: bool) -> list[str]:
    """As phrases; none where the group stands as it wanted to."""
    lost = Counter(piece.kind for piece in wanted) - Counter(piece.kind for piece in got)
    before, after = wanted[0], got[0]
    if before.kind != after.kind:
        return [f"its next choice, the {group_name(got)}, is taken instead"]
    found, distance = [], math.dist(before.centre, after.centre)
    shrinks = any(new < old - SAME for old, new in zip(before.size, after.size, strict=True))
    if turn_between(before.angle, after.angle) > 1 or (in_corner and distance > NEXT_CORNER):
        found.append("it moves to another corner" if in_corner else "it moves to another wall")
    elif distance > SAME + math.dist(before.size, after.size) / 2:
        found.append(f"it moves {distance:.2f} m" if in_corner or lost or shrinks else f"it slides {distance:.2f} m")
    if math.dist(before.size, after.size) > SAME:
        found.append(f"it {'shrinks' if shrinks else 'changes'} from {_size(before)} to {_size(after)}")
    if lost:
        found.append(f"it does without {kinds_in_words(list(lost.elements()))}")
    if not found and _spread(wanted, got) > SAME:
        found.append("its parts are resized or rearranged")
    return found


def run_changes(wanted: Piece, got: Sequence[Piece]) -> list[str]:
    """Of a row that fills a wall."""
    length = math.fsum(piece.size[0] for piece in got)
    wall = "another wall" if turn_between(wanted.angle, got[0].angle) > 1 else "that wall"
    return [f"the row takes a free stretch of {length:.2f} m along {wall}"]


def _spread(wanted: Sequence[Piece], got: Sequence[Piece]) -> float:
    return max(min(math.dist(old.rect, new.rect) for old in wanted) for new in got)


def _size(piece: Piece) -> str:
    return " by ".join(f"{side:.2f} m" for side in piece.size)


def _zone_name(state: RoomState, zone: Zone) -> str:
    if owner := next((piece for piece in state.pieces if zone.owner and piece.key == zone.owner), None):
        part = "" if zone.keeps_out & CLEARANCE else "view of the " if zone.bottom > 0 and owner.kind == "tv" \
            else "clear space of the "
        return f"the {part}{name_of(owner.kind)}"
    if zone.keeps_out & RUG:
        return "the wall" if zone.keeps_out & TALL else "the stairs"
    return next((f"the clear space of {GAPS.get(gap.kind, 'an opening')}" for gap in state.bay.gaps
                 if zone in room_zones(replace(state.bay, gaps=(gap,)), state.is_tight)), "an obstacle")
