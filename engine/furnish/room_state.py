"""A bay as it is being furnished, with the one test of whether a piece may stand somewhere."""

import copy
import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..geometry import BACK, Rect
from ..items import item_kinds
from ..rects import TOUCH, area, grown, overlap, strip, turn, within
from .bays import Bay, Gap
from .pieces import Piece
from .walking import PERSON, STEP, STRIDER, Paths

FLAT = 0.035  # No higher than this, a thing is walked on.
HEADROOM = 1.3  # What hangs above this is in nobody's way.
SHINS = 0.3  # A clearance is this high, so that it may pass over a nightstand and spare its lamp.
REACH = 0.44  # From an item to the middle of the person who uses it.
DOOR_APRON = 0.65
OPEN_PLAN = 1.8  # Beside a wider opening, furniture may stand closer, as long as it leaves a way through.
DOORWAY = 2.25  # Even where no wall stands over it, a lamp may hang above this.
CAR = 4.7
FRAME = 0.08  # Around a door or a window.

# What takes space, and what a zone keeps out: a sum of these.
STANDING, TALL, HUNG, CLEARANCE, CURTAIN, RUG = 1, 2, 4, 8, 16, 32


class Zone(NamedTuple):
    rect: Rect
    bottom: float
    top: float
    keeps_out: int


class Claim(NamedTuple):
    rect: Rect
    bottom: float
    top: float
    nature: int


def claims(piece: Piece) -> list[Claim]:
    """The space that a piece needs."""
    if piece.top <= FLAT:
        nature = RUG
    elif piece.support == "wall":
        nature = CURTAIN if piece.kind == "curtain" else HUNG
    else:
        nature = STANDING | (TALL if piece.top > HEADROOM or item_kinds()[piece.kind].tall else 0)
    return [Claim(piece.rect, piece.bottom, piece.top, nature),
            *(Claim(rect, 0.0, SHINS, CLEARANCE) for rect in piece.clear)]


class RoomState:
    def __init__(self, bay: Bay) -> None:
        self.bay = bay
        self.pieces: list[Piece] = []
        self.zones = [zone for gap in bay.gaps for zone in _zones_at(gap)]
        self.zones += [Zone(grown(rect, 0.15), 0.0, bay.height, STANDING | HUNG | CURTAIN | RUG) for rect in bay.stairs]
        ways = [gap for gap in bay.gaps if gap.kind != "window"]
        self.paths = _paths(bay, ways, PERSON)
        self.thoroughfare = _paths(bay, ways, STRIDER) if len(ways) > 1 else None
        self._turned: dict[int, list[Zone]] = {}

    def fork(self) -> "RoomState":
        twin = copy.copy(self)
        twin.pieces, twin.zones, twin._turned = list(self.pieces), list(self.zones), dict(self._turned)
        return twin

    def zones_from(self, wall: int) -> list[Zone]:
        """The zones in the room turned so that `wall` is at the back."""
        known = self._turned.get(wall, [])
        if len(known) < len(self.zones):
            known = known + [Zone(turn(rect, BACK - wall), bottom, top, keeps_out)
                             for rect, bottom, top, keeps_out in self.zones[len(known):]]
            self._turned[wall] = known
        return known

    def has_room_for(self, piece: Piece) -> bool:
        for rect, bottom, top, nature in claims(piece):
            if not within(rect, self.bay.rect) or top > self.bay.height + TOUCH:
                return False
            for zone in self.zones:
                if zone.keeps_out & nature and bottom < zone.top - TOUCH and zone.bottom < top - TOUCH \
                        and overlap(rect, zone.rect):
                    return False
        return True

    def add(self, pieces: Sequence[Piece]) -> bool:
        """Add a group if all of it fits, and every door and everything that is used can still be reached."""
        if not all(map(self.has_room_for, pieces)):
            return False
        obstacles = [piece.rect for piece in pieces if piece.top > FLAT and piece.bottom < HEADROOM
                     and piece.kind != "curtain" and isinstance(piece.support, str)]
        if obstacles:
            paths = self.paths.around(obstacles, filter(None, map(_standing_room, pieces)))
            thoroughfare = paths and self.thoroughfare and self.thoroughfare.around(obstacles)
            if paths is None or (self.thoroughfare and thoroughfare is None):
                return False
            self.paths, self.thoroughfare = paths, thoroughfare
        self.pieces += pieces
        self.zones += [zone for piece in pieces for zone in _zones_of(piece)]
        return True

    def covered(self) -> float:
        """The share of the floor under furniture."""
        return math.fsum(area(p.rect) for p in self.pieces if p.support == "floor" and p.top > FLAT) / area(
            self.bay.rect
        )


def _paths(bay: Bay, ways: list[Gap], radius: float) -> Paths:
    thresholds = [gap.apron(radius + 2 * STEP, max(0.08 - gap.width / 2, -radius)) for gap in ways]
    return Paths.between(bay.rect, radius, thresholds)


def _zones_at(gap: Gap) -> Iterator[Zone]:
    if gap.kind == "window":
        yield Zone(gap.apron(0.6, FRAME / 2), 0.0, gap.top, TALL)
        yield Zone(gap.apron(0.3), min(HEADROOM, gap.sill + 0.35), gap.top, STANDING)
        yield Zone(gap.apron(0.5, FRAME), gap.sill - FRAME, gap.top + FRAME, HUNG)
    else:
        depth = max(DOOR_APRON, gap.width + 0.03) if gap.swings_in else DOOR_APRON
        if gap.takes_car or (gap.kind == "open" and gap.width > OPEN_PLAN):
            depth = CAR if gap.takes_car else 0.4
        yield Zone(gap.apron(depth, FRAME), 0.0, min(gap.top + FRAME, DOORWAY), STANDING | HUNG | CURTAIN)


def _zones_of(piece: Piece) -> Iterator[Zone]:
    if piece.top <= FLAT:
        yield Zone(grown(piece.rect, 0.1), 0.0, FLAT, RUG)
        return
    yield Zone(piece.rect, piece.bottom, piece.top, STANDING | HUNG | CURTAIN | CLEARANCE * (piece.kind != "curtain"))
    for rect in piece.clear:
        yield Zone(rect, 0.0, SHINS, STANDING)
    if piece.support == "wall" and piece.kind != "curtain":
        yield Zone(strip(piece.rect, piece.facing, 0.3), piece.bottom, piece.top, TALL)


def _standing_room(piece: Piece) -> list[Rect]:
    """Where the middle of a person may be to use the piece."""
    used = item_kinds()[piece.kind].used
    if used == "any":
        return [grown(piece.rect, REACH)]
    sides = {"front": [piece.facing], "sides": [piece.facing ^ 1, piece.facing ^ 3]}.get(used, [])
    return [strip(piece.rect, side, REACH) for side in sides]
