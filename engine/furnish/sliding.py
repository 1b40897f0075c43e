"""Where along a wall a group can slide without a conflict. The room is turned so that the wall is at the back."""

from collections.abc import Iterable

from ..geometry import BACK, Rect
from ..rects import TOUCH, turn
from .room_state import Claim, RoomState
from .templates import Span


def turned_floor(state: RoomState, wall: int) -> Rect:
    return turn(state.bay.rect, BACK - wall)


def free_spans(state: RoomState, wall: int, needs: Iterable[Claim], y: float, span: Span) -> list[Span]:
    """The shifts along the wall, within `span`, at which `needs`, shifted across by `y`, meet no zone."""
    first, last = span
    if first > last + TOUCH:
        return []
    spans = [span]
    zones = state.zones_from(wall)
    for (left, front, right, back), bottom, top, nature in needs:
        front, back = front + y + TOUCH, back + y - TOUCH
        for (x0, y0, x1, y1), low, high, keeps_out in zones:
            if keeps_out & nature and y0 < back and front < y1 and low < top - TOUCH and bottom < high - TOUCH:
                start, end = x0 - right, x1 - left
                if start < last and end > first:
                    spans = [part for a, b in spans for part in ((a, min(b, start)), (max(a, end), b))
                             if part[0] <= part[1] + TOUCH / 4]
                    if not spans:
                        return spans
    return spans


def nearest_first(spans: list[Span], wanted: float) -> list[float]:
    """In each span, the shift nearest to the one wanted."""
    return sorted((min(last, max(first, wanted)) for first, last in spans), key=lambda shift: abs(shift - wanted))
