"""A room as rectangular bays, each with the openings and the missing stretches of wall around it."""

from typing import NamedTuple

from ..geometry import Rect, bounds
from ..model import House, Opening, Room
from ..rects import overlap, rectangles, strip

THICKEST_WALL = 0.35


class Gap(NamedTuple):
    """A break in a bay's wall."""

    kind: str  # As an opening's; "open" too where the room goes on.
    side: int
    rect: Rect  # Of no depth, on the bay's edge.
    sill: float
    top: float
    swings_in: bool = False
    takes_car: bool = False

    @property
    def width(self) -> float:
        return max(self.rect[2] - self.rect[0], self.rect[3] - self.rect[1])

    def apron(self, depth: float, margin: float = 0.0) -> Rect:
        """The floor in front of it, wider by `margin` at both ends."""
        left, front, right, back = strip(self.rect, self.side, -depth)
        return (
            (left - margin, front, right + margin, back)
            if self.side % 2
            else (left, front - margin, right, back + margin)
        )


class Bay(NamedTuple):
    rect: Rect
    height: float
    gaps: tuple[Gap, ...]
    stairs: tuple[Rect, ...] = ()


def bays_of(house: House, room: Room) -> list[Bay]:
    """The largest first. The room's walls must run along the axes."""
    height = house.storeys[room.storey].height
    rects = rectangles(room.polygon)
    stairs = tuple(bounds(stair.polygon) for stair in house.stairs if room.id in (stair.lower, stair.upper))
    bays = []
    for rect in rects:
        gaps = [gap for opening in house.openings_of(room.id) if (gap := _gap(rect, opening, room))]
        for other in rects:
            gaps += [Gap("open", side, _stretch(rect, side, other), 0.0, height) for side in range(4)
                     if other is not rect and overlap(strip(rect, side, 0.01), other)]
        bays.append(Bay(rect, height, tuple(gaps), stairs))
    return bays


def _gap(rect: Rect, opening: Opening, room: Room) -> Gap | None:
    line = bounds(opening.segment)
    across = int(line[2] - line[0] > line[3] - line[1])
    along = 1 - across
    side = min((across, across + 2), key=lambda side: abs(rect[side] - line[across]))
    if abs(rect[side] - line[across]) > THICKEST_WALL or \
            min(rect[along + 2], line[along + 2]) - max(rect[along], line[along]) < 0.01:
        return None
    return Gap(opening.kind, side, _stretch(rect, side, line), opening.sill, opening.sill + opening.height,
               opening.kind == "door" and opening.swings_into == room.id, opening.form == "garage")


def _stretch(rect: Rect, side: int, along: Rect) -> Rect:
    if side % 2:
        return max(rect[0], along[0]), rect[side], min(rect[2], along[2]), rect[side]
    return rect[side], max(rect[1], along[1]), rect[side], min(rect[3], along[3])
