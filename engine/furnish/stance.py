"""How a piece stands in its room: the relations that presets and ratings can like, dislike or bar."""

import math
from collections.abc import Mapping

from ..geometry import Rect, bounds
from ..model import Point
from ..polygons import rotated
from ..presets import read_preset
from ..rects import TOUCH, grown, overlap, strip
from ..remembered import remembered
from .bays import Bay
from .pieces import Piece

Likes = Mapping[str, Mapping[str, float]]  # By item kind and stance.

CLOSE = {"window": 1.0, "door": 0.6}
GLARE = 6.0  # A window that is further off faces nothing.


def stances(piece: Piece, bay: Bay) -> set[str]:
    found = {"present"}
    behind, ahead = strip(piece.rect, piece.facing ^ 2, 0.25), strip(piece.rect, piece.facing, GLARE)
    for gap, (place, outline) in bay.mouths:
        name = "window" if gap.kind == "window" else "door"
        if piece.slant:
            place = bounds(rotated(outline or gap.segment, -piece.slant, piece.centre))
        if overlap(grown(piece.rect, CLOSE[name]), place):
            found.add(f"by_{name}")
        if gap.side == piece.facing and overlap(ahead, place):
            found.add(f"facing_{name}")
        if name == "window" and gap.side == piece.facing ^ 2 and overlap(behind, place):
            found.add("under_window")
    left, front, right, back = grown(piece.shape(piece.rect)[0], 0.25 + TOUCH)
    for x, y in bay.inner_corners:
        if left < x < right and front < y < back:
            found.add("in_corner")
    return found


def liking(piece: Piece, bay: Bay, likes: Likes) -> float:
    if not (liked := likes.get(piece.kind)):
        return 0.0
    found = stances(piece, bay)
    return sum(weight for stance, weight in liked.items() if stance in found)


def is_barred(piece: Piece, bay: Bay) -> bool:
    barred = _barred_stances(piece.kind)
    return bool(barred) and not stances(piece, bay).isdisjoint(barred)


@remembered()
def _barred_stances(kind: str) -> tuple[str, ...]:
    return tuple(read_preset("furnishing")["barred"].get(kind, ()))


def crosses(start: Point, end: Point, rect: Rect) -> bool:
    """Whether the straight line between two points passes through the rectangle."""
    enter, leave = 0.0, 1.0
    for axis in (0, 1):
        run = end[axis] - start[axis] or math.ulp(1.0)
        a, b = (rect[axis] - start[axis]) / run, (rect[axis + 2] - start[axis]) / run
        enter, leave = max(enter, min(a, b)), min(leave, max(a, b))
    return enter < leave
