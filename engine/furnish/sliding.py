"""Where along a wall a group can slide without a conflict, in the wall's own frame."""

from collections.abc import Iterable, Iterator

from ..geometry import BACK, Rect
from ..items import item_kinds
from ..polygons import reach_in_band
from ..rects import TOUCH, grown
from .bays import Wall
from .fittings import Fitting
from .pieces import Piece
from .room_state import RoomState
from .templates import Span
from .zones import Claim

SKIRTING = 0.025  # Loose furniture stands this far from the walls, clear of skirting and window boards.


def standing_floor(wall: Wall, fitting: Fitting) -> Rect:
    main = fitting.pieces[0]
    return wall.floor if main.support == "wall" or item_kinds()[main.kind].fitted else grown(wall.floor, -SKIRTING)


def free_spans(state: RoomState, wall: Wall, needs: Iterable[Claim], y: float, span: Span) -> list[Span]:
    """The shifts along the wall, within `span`, at which `needs`, shifted across by `y`, meet no zone."""
    first, last = span
    if first > last + TOUCH:
        return []
    spans = [span]
    zones = state.zones_from(wall)
    for (left, front, right, back), bottom, top, nature, _ in needs:
        front, back = front + y + TOUCH, back + y - TOUCH
        for zone in zones:
            if not zone[3] & nature:  # Most end here, and are not worth unpacking.
                continue
            (x0, y0, x1, y1), low, high, _, outline, _ = zone
            if y0 < back and front < y1 and low < top - TOUCH and bottom < high - TOUCH:
                if outline:
                    x0, x1 = reach_in_band(outline, front, back)
                start, end = x0 - right, x1 - left
                if start < last - TOUCH / 8 and end > first + TOUCH / 8:
                    spans = _without(spans, start, end)
                    if not spans:
                        return spans
    return spans


def _without(spans: list[Span], start: float, end: float) -> list[Span]:
    left = []
    for low, high in spans:
        before, after = start if start < high else high, end if end > low else low
        if low <= before + TOUCH / 4:
            left.append((low, before))
        if after <= high + TOUCH / 4:
            left.append((after, high))
    return left


def nearest_first(spans: list[Span], wanted: float) -> list[float]:
    """In each span, the shift nearest to the one wanted."""
    return sorted((min(last, max(first, wanted)) for first, last in spans), key=lambda shift: abs(shift - wanted))


def in_room(pieces: Iterable[Piece], x: float, y: float, wall: Wall) -> list[Piece]:
    """Pieces shifted in a wall's frame, in the bay's."""
    moved = [piece.shifted(x, y, wall.side - BACK) for piece in pieces]
    return [piece.swung(wall.slant) for piece in moved] if wall.slant else moved


def stretches(state: RoomState, wall: Wall, needs: Iterable[Claim], span: Span) -> Iterator[Span]:
    """The free parts of a span of wall, for claims that have no width."""
    sliver = 0.001
    thin = [claim._replace(rect=(0.0, claim.rect[1], sliver, claim.rect[3])) for claim in needs]
    for start, end in free_spans(state, wall, thin, wall.floor[3], (span[0], span[1] - sliver)):
        yield start, end + sliver
