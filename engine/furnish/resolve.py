"""One child of a room template finds its place: by sliding, then at other corners or walls, then resized."""

import math
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from ..geometry import FRONT
from ..rects import TOUCH
from .bays import Wall
from .fittings import Fitting, filling, fittings, needs_of
from .pieces import Piece
from .room_state import RoomState
from .sight import in_sight, keep_in_sight
from .sliding import free_spans, in_room, nearest_first, standing_floor, stretches
from .stance import is_barred
from .templates import Slot, Template, without
from .trail import Dropped, Refused, Seeking
from .zones import CLEARANCE, STANDING, Claim

CORNER_SLACK, ROUGH_CORNER_SLACK = 0.02, 0.12  # In a box, and in any other room.
MOST_TRIES = (4, 10)  # Places that are tested for their paths, for an optional and for a vital child.
WALLS_TO_A_SIDE = 3


class Orientation(NamedTuple):
    """One of the eight ways to lay a template into a room."""

    quarters: int
    flipped: bool

    def wall(self, side: int) -> int:
        return ((side ^ 2 if self.flipped and side % 2 == 0 else side) + self.quarters) % 4


class Anchor(NamedTuple):
    wall: Wall
    along: float  # From the left of someone who faces the wall.
    flipped: bool
    slides: bool


class Placed(NamedTuple):
    pieces: list[Piece]
    quality: float  # 1 for the first option, whole and where the template has it.


def place_slot(state: RoomState, slot: Slot, orientation: Orientation, banned: frozenset[str] = frozenset()
               ) -> Placed | None:
    """Add the slot's pieces to the room, or change nothing."""
    state.note(Seeking(slot, orientation, banned))
    for placed, seat, objection in _options(state, slot, orientation, banned):
        if objection:
            state.note(Refused(placed.pieces, objection))
        elif state.add(placed.pieces):
            if seat:
                keep_in_sight(state, seat, state.pieces[-len(placed.pieces)])
            return placed
    state.note(Dropped(slot))
    return None


def foresee(state: RoomState, slot: Slot, orientation: Orientation, banned: frozenset[str]) -> Placed | None:
    """Where the slot's pieces will stand unless they block a path, which is dear to test."""
    return next((placed for placed, _, objection in _options(state, slot, orientation, banned) if not objection), None)


def intended(state: RoomState, slot: Slot, orientation: Orientation, banned: frozenset[str]) -> list[Piece]:
    """The slot's first choice, whatever stands there. A row that fills a wall is one piece, as long as that wall."""
    seat = _seat(state, slot)
    template = next(filter(None, (without(option, banned) for option in slot.options)), None)
    if template is None or _is_needless(state, slot, seat) or not (anchors := _anchors(state, slot, orientation, seat)):
        return []
    wall, along, flipped, _ = anchors[0]
    if template.fill:
        left, _, right, back = wall.floor
        standing, clearance = _run_needs(template)
        front, clear = standing.rect[1], (left, clearance.rect[1], right, clearance.rect[3])
        run = Piece(template.kinds[0], (left, front, right, 0.0), 0.0, standing.top, FRONT, clear=(clear,))
        return in_room([run], 0.0, back, wall)
    fitting = fittings(template, flipped)[0]
    back, _, _, wanted, spare_depth = _leeway(wall, fitting, along, seat)
    return in_room(fitting.pieces, wanted, back - slot.away * max(0.0, spare_depth), wall)


def _options(state: RoomState, slot: Slot, orientation: Orientation, banned: frozenset[str]
             ) -> Iterator[tuple[Placed, Piece | None, str]]:
    """Each with the seat that must see it, and with what rules it out, if anything does."""
    seat = _seat(state, slot)
    if _is_needless(state, slot, seat):
        return
    anchors = _anchors(state, slot, orientation, seat)
    for rank, template in enumerate(filter(None, (without(option, banned) for option in slot.options))):
        positions = _runs(state, slot, template, anchors) if template.fill else \
            _positions(state, slot, template, anchors, seat)
        for pieces, quality in islice(positions, MOST_TRIES[slot.vital]):
            yield Placed(pieces, quality - 0.12 * rank), seat, _objection(state, slot, pieces, seat)


def _seat(state: RoomState, slot: Slot) -> Piece | None:
    return next((piece for piece in state.here() if piece.kind == slot.seen_from), None) if slot.seen_from else None


def _is_needless(state: RoomState, slot: Slot, seat: Piece | None) -> bool:
    return bool(slot.seen_from and seat is None) or (
        slot.once and any(piece.kind in slot.options[0].kinds for piece in state.pieces))


def _objection(state: RoomState, slot: Slot, pieces: list[Piece], seat: Piece | None) -> str:
    if seat and not in_sight(state, seat, pieces[0]):
        return "sight"
    if not slot.vital and state.narrows_a_neck(pieces):
        return "neck"
    return "barred" if any(is_barred(piece, state.bay) for piece in pieces) else ""


def _anchors(state: RoomState, slot: Slot, orientation: Orientation, seat: Piece | None) -> list[Anchor]:
    side, flipped = seat.facing if seat else orientation.wall(slot.wall), orientation.flipped
    along = 1 - slot.along if flipped else slot.along
    sides = [side] if slot.stays or seat else [side, side ^ 2, side ^ 1, side ^ 3]
    # A group that stands free takes its bearings from the largest box in the room.
    choice = state.core_sides if slot.away else state.walls
    walls = [wall for side in sides for wall in [wall for wall in choice if wall.side == side][:WALLS_TO_A_SIDE]]
    if slot.in_corner:
        ends = [(along, flipped)] if slot.stays else [(along, flipped), (1 - along, not flipped)]
        return [Anchor(wall, end, flip, False) for wall in walls for end, flip in ends
                if wall.ends_in_corner[int(end)] or slot.options[0].fill]
    return [Anchor(wall, along, flipped, True) for wall in walls]


def _slack(state: RoomState) -> float:
    return ROUGH_CORNER_SLACK if state.bay.outline or state.is_tight else CORNER_SLACK


def _positions(state: RoomState, slot: Slot, template: Template, anchors: list[Anchor], seat: Piece | None
               ) -> Iterator[tuple[list[Piece], float]]:
    last = len(fittings(template)) - 1
    live = dict(enumerate(anchors))
    for size in range(last + 1):
        for number, anchor in list(live.items()):
            found = False
            for pieces, quality in islice(_at_anchor(state, slot, template, size, anchor, seat), 2):
                found = True
                yield pieces, quality - 0.1 * bool(number)
            # Where neither the largest nor the least fits, the sizes between are not worth trying.
            if not found and size == 0 < last - 1 and not any(_at_anchor(state, slot, template, last, anchor, seat)):
                del live[number]


def _at_anchor(state: RoomState, slot: Slot, template: Template, size: int, anchor: Anchor, seat: Piece | None
               ) -> Iterator[tuple[list[Piece], float]]:
    wall, along, flipped, slides = anchor
    fitting, needs = needs_of(template, flipped)[size]
    back, first, last, wanted, spare_depth = _leeway(wall, fitting, along, seat)
    if spare_depth < 0 or first > last + TOUCH:
        return
    span = (first, last) if slides else (max(first, wanted - _slack(state)), min(last, wanted + _slack(state)))
    for away in _distances(slot.away, spare_depth):
        for x in nearest_first(free_spans(state, wall, needs, back - away, span), wanted):
            strayed = abs(x - wanted) + abs(away - slot.away * spare_depth)
            yield in_room(fitting.pieces, x, back - away, wall), fitting.completeness - 0.06 * min(strayed, 3)


def _leeway(wall: Wall, fitting: Fitting, along: float, seat: Piece | None) -> tuple[float, float, float, float, float]:
    """The line of its back; the first, last and wanted shift along the wall; and the depth that it leaves."""
    floor, (left, front, right, _) = standing_floor(wall, fitting), fitting.extent
    first, last = floor[0] - left, floor[2] - right
    wanted = wall.own((seat.centre,))[0][0] - fitting.pieces[0].centre[0] if seat else first + along * (last - first)
    return floor[3], first, last, wanted, floor[3] - floor[1] + front


def _distances(away: float, spare: float) -> list[float]:
    """From the wall, for a group that stands free: where the template has it first, then ever further off."""
    if not away:
        return [0.0]
    wanted = away * spare
    steps = (0.0, -0.15, 0.15, -0.35, 0.35, -0.6, 0.6, -1.0, 1.0)
    return list(dict.fromkeys(min(spare, max(0.0, wanted + step)) for step in steps))


def _runs(state: RoomState, slot: Slot, template: Template, anchors: list[Anchor]
          ) -> Iterator[tuple[list[Piece], float]]:
    """A row that fills the free stretch of wall that is nearest to its end."""
    needs, (depth, clear) = _run_needs(template), _run_depths(template)
    for number, (wall, along, flipped, _) in enumerate(anchors):
        left, front, right, back = wall.floor
        if back - front < depth + clear * (state.reach == state.bay.rect):
            continue
        for start, end in sorted(stretches(state, wall, needs, (left, right)), key=lambda span: span[0] - span[1])[:2]:
            near, corner = (end, right) if along > 0.5 else (start, left)
            if slot.abuts and abs(near - corner) > _slack(state) and not _ends_at_run(state, wall, near, depth):
                continue
            for shorter in (0.0, 0.3, 0.6, 0.9):
                if fitting := filling(template, math.floor((end - start - shorter) * 100 + 1e-4) / 100, flipped):
                    x = near - fitting.extent[2 if along > 0.5 else 0]
                    yield (in_room(fitting.pieces, x, back, wall),
                           fitting.completeness - 0.3 * shorter - 0.1 * bool(number))


def _run_depths(template: Template) -> tuple[float, float]:
    """Of a row, and of the clear floor before it."""
    return min(child.depth[1] for child in template.row), template.row[-1].clear.get("front", 0.0)


def _run_needs(template: Template) -> list[Claim]:
    depth, clear = _run_depths(template)
    return [Claim((0.0, -depth, 0.0, 0.0), 0.0, 0.5, STANDING),
            Claim((0.0, -depth - clear, 0.0, -depth), 0.0, 0.5, CLEARANCE)]


def _ends_at_run(state: RoomState, wall: Wall, x: float, depth: float) -> bool:
    """A corner unit of another run stands there."""
    return any(abs(corner_x - x) < _slack(state) and corner_y > wall.floor[3] - depth / 2
               for piece in state.pieces if piece.form == "corner" for corner_x, corner_y in wall.own(piece.outline))
