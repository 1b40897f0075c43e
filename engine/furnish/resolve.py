"""One child of a room template finds its place: by sliding, then at other corners or walls, then resized."""

import math
from collections.abc import Iterator
from functools import cache
from itertools import islice
from typing import NamedTuple

from ..geometry import BACK, FRONT, Rect
from ..items import item_kinds
from ..rects import around, grown, strip
from .fittings import Fitting, filling, fittings
from .pieces import Piece
from .room_state import CLEARANCE, HEADROOM, STANDING, Claim, RoomState, Zone, claims
from .sliding import free_spans, nearest_first, turned_floor
from .stance import crosses
from .templates import Slot, Span, Template

SKIRTING = 0.025  # Loose furniture stands this far from the walls, clear of skirting and window boards.
CORNER_SLACK = 0.02
MOST_TRIES = (4, 10)  # Places that are tested for their paths, for an optional and for a vital child.
VIEWING_DISTANCE = (1.6, 4.1)  # From a seat's middle to what it faces.
VIEWING_SLANT = 0.25  # Sideways over ahead.
EYE_LINE = 0.7  # What is lower than this does not hide a TV.


class Orientation(NamedTuple):
    """One of the eight ways to lay a template into a room."""

    quarters: int
    flipped: bool

    def wall(self, side: int) -> int:
        return ((side ^ 2 if self.flipped and side % 2 == 0 else side) + self.quarters) % 4


class Anchor(NamedTuple):
    wall: int
    along: float  # From the left of someone who faces the wall.
    flipped: bool
    slides: bool


class Placed(NamedTuple):
    pieces: list[Piece]
    quality: float  # 1 for the first option, whole and where the template has it.


def place_slot(state: RoomState, slot: Slot, orientation: Orientation) -> Placed | None:
    """Add the slot's pieces to the room, or change nothing."""
    seat = next((piece for piece in state.pieces if piece.kind == slot.seen_from), None)
    if slot.seen_from and seat is None:
        return None
    anchors = _anchors(slot, orientation)
    for rank, template in enumerate(slot.options):
        positions = (_runs if template.fill else _positions)(state, slot, template, anchors, seat)
        for pieces, quality in islice(positions, MOST_TRIES[slot.vital]):
            if (seat is None or _in_sight(state, seat, pieces[0])) and state.add(pieces):
                if seat:
                    state.zones.append(Zone(_sight_line(seat, pieces[0]), EYE_LINE, HEADROOM, STANDING))
                return Placed(pieces, quality - 0.12 * rank)
    return None


def _anchors(slot: Slot, orientation: Orientation) -> list[Anchor]:
    wall, flipped = orientation.wall(slot.wall), orientation.flipped
    along = 1 - slot.along if flipped else slot.along
    walls = [wall] if slot.stays or slot.seen_from else [wall, wall ^ 2, wall ^ 1, wall ^ 3]
    if slot.in_corner:
        ends = [(along, flipped)] if slot.stays else [(along, flipped), (1 - along, not flipped)]
        return [Anchor(other, end, flip, False) for other in walls for end, flip in ends]
    return [Anchor(other, along, flipped, True) for other in walls]


@cache
def _needs(template: Template, flipped: bool) -> list[tuple[Fitting, list[Claim]]]:
    return [(fitting, [claim for piece in fitting.pieces for claim in claims(piece)])
            for fitting in fittings(template, flipped)]


def _positions(state: RoomState, slot: Slot, template: Template, anchors: list[Anchor], seat: Piece | None
               ) -> Iterator[tuple[list[Piece], float]]:
    margin = 0.0 if item_kinds()[fittings(template)[0].pieces[0].kind].fitted else SKIRTING
    floors = [grown(turned_floor(state, anchor.wall), -margin) for anchor in anchors]
    for size in range(len(fittings(template))):
        for number, ((wall, along, flipped, slides), floor) in enumerate(zip(anchors, floors, strict=True)):
            fitting, needs = _needs(template, flipped)[size]
            left, front, right, _ = fitting.extent
            first, last = floor[0] - left, floor[2] - right
            spare_depth = floor[3] - floor[1] + front
            if spare_depth < 0:
                continue
            wanted = first + along * (last - first)
            if seat:
                wanted = seat.turned(BACK - wall).centre[0] - fitting.pieces[0].centre[0]
            span = (first, last) if slides else (max(first, wanted - CORNER_SLACK), min(last, wanted + CORNER_SLACK))
            shifts = ((x, away) for away in _distances(slot.away, spare_depth)
                      for x in nearest_first(free_spans(state, wall, needs, floor[3] - away, span), wanted))
            for x, away in islice(shifts, 2):
                strayed = abs(x - wanted) + abs(away - slot.away * spare_depth)
                yield (_in_room(fitting, x, floor[3] - away, wall),
                       fitting.completeness - 0.06 * min(strayed, 3) - 0.1 * bool(number))


def _distances(away: float, spare: float) -> list[float]:
    """From the wall, for a group that stands free: where the template has it first, then ever further off."""
    if not away:
        return [0.0]
    wanted = away * spare
    steps = (0.0, -0.15, 0.15, -0.35, 0.35, -0.6, 0.6, -1.0, 1.0)
    return list(dict.fromkeys(min(spare, max(0.0, wanted + step)) for step in steps))


def _runs(state: RoomState, slot: Slot, template: Template, anchors: list[Anchor], seat: Piece | None
          ) -> Iterator[tuple[list[Piece], float]]:
    """A row that fills the free stretch of wall that is nearest to its end."""
    for number, (wall, along, flipped, _) in enumerate(anchors):
        floor = turned_floor(state, wall)
        depth = min(child.depth[1] for child in template.row)
        spans = _free_stretches(state, wall, floor, depth, template.row[-1].clear.get("front", 0.0))
        corner = floor[2] if along > 0.5 else floor[0]
        for start, end in sorted(spans, key=lambda span: span[0] - span[1])[:2]:
            near = end if along > 0.5 else start
            if slot.abuts and abs(near - corner) > CORNER_SLACK and not _ends_at_run(state, wall, near, depth):
                continue
            for shorter in (0.0, 0.3, 0.6, 0.9):
                if fitting := filling(template, math.floor((end - start - shorter) * 100 + 1e-4) / 100, flipped):
                    x = near - fitting.extent[2 if along > 0.5 else 0]
                    yield (
                        _in_room(fitting, x, floor[3], wall),
                        fitting.completeness - 0.3 * shorter - 0.1 * bool(number),
                    )


def _free_stretches(state: RoomState, wall: int, floor: Rect, depth: float, clear: float) -> list[Span]:
    if floor[3] - floor[1] < depth + clear:
        return []
    sliver = 0.001
    needs = [Claim((0.0, -depth, sliver, 0.0), 0.0, 0.5, STANDING),
             Claim((0.0, -depth - clear, sliver, -depth), 0.0, 0.5, CLEARANCE)]
    spans = free_spans(state, wall, needs, floor[3], (floor[0], floor[2] - sliver))
    return [(start, end + sliver) for start, end in spans]


def _ends_at_run(state: RoomState, wall: int, x: float, depth: float) -> bool:
    back = turned_floor(state, wall)[3]
    rects = [piece.turned(BACK - wall).rect for piece in state.pieces if piece.form == "corner"]
    return any(min(abs(rect[0] - x), abs(rect[2] - x)) < CORNER_SLACK and rect[3] > back - depth for rect in rects)


def _in_room(fitting: Fitting, x: float, y: float, wall: int) -> list[Piece]:
    return [piece.shifted(x, y).turned(wall - BACK) for piece in fitting.pieces]


def _in_sight(state: RoomState, seat: Piece, screen: Piece) -> bool:
    (x, y), (seat_x, seat_y) = (piece.turned(FRONT - seat.facing).centre for piece in (screen, seat))
    ahead = seat_y - y
    return (screen.facing == seat.facing ^ 2 and VIEWING_DISTANCE[0] <= ahead <= VIEWING_DISTANCE[1]
            and abs(x - seat_x) <= VIEWING_SLANT * ahead
            and not any(piece is not seat and piece.bottom < EYE_LINE < piece.top
                        and crosses(seat.centre, screen.centre, piece.rect) for piece in state.pieces))


def _sight_line(seat: Piece, screen: Piece) -> Rect:
    x, y = seat.centre
    return around([strip(screen.rect, screen.facing, 0.01), (x, y, x, y)])
