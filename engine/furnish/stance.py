"""How a piece stands in its room: the relations that presets and ratings can like or dislike."""

import math

from ..geometry import Rect
from ..rects import grown, overlap, strip
from .bays import Bay
from .pieces import Piece

CLOSE = {"window": 1.0, "door": 0.6}


def stances(piece: Piece, bay: Bay) -> set[str]:
    found = {"present"}
    behind, ahead = strip(piece.rect, piece.facing ^ 2, 0.25), strip(piece.rect, piece.facing, 100)
    for gap in bay.gaps:
        name = "window" if gap.kind == "window" else "door"
        place = gap.apron(0.05, -0.15)
        if overlap(grown(piece.rect, CLOSE[name]), place):
            found.add(f"by_{name}")
        if gap.side == piece.facing and overlap(ahead, place):
            found.add(f"facing_{name}")
        if name == "window" and gap.side == piece.facing ^ 2 and overlap(behind, place):
            found.add("under_window")
    if all(min(abs(piece.rect[side] - bay.rect[side]) for side in (axis, axis + 2)) < 0.25 for axis in (0, 1)):
        found.add("in_corner")
    return found


def crosses(start: tuple[float, float], end: tuple[float, float], rect: Rect) -> bool:
    """Whether the straight line between two points passes through the rectangle."""
    enter, leave = 0.0, 1.0
    for axis in (0, 1):
        run = end[axis] - start[axis] or math.ulp(1.0)
        a, b = (rect[axis] - start[axis]) / run, (rect[axis + 2] - start[axis]) / run
        enter, leave = max(enter, min(a, b)), min(leave, max(a, b))
    return enter < leave
