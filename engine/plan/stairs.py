"""Stairs, and the cell that they take on every storey. One side of the cell stands open to the hallway."""

from typing import NamedTuple

from ..geometry import FRONT, Rect, signed_area
from ..model import INNER_WALL, Point, Stair
from ..rects import centre

FLIGHT = 1.0  # Its width.
GOING = 0.26
LANDING = 0.9
U_DEPTH = 2.85

# For each kind of stair, its cell along the hallway and away from it, to the middles of the walls.
CELLS = {"straight": (5.8, 1.1), "l": (4.9, 1.9), "u": (2.2, 2.95)}


class Stairwell(NamedTuple):
    kind: str
    rect: Rect
    open_side: int
    flipped: bool

    @property
    def open_length(self) -> float:
        along = 1 - self.open_side % 2
        return self.rect[along + 2] - self.rect[along]

    def stair(self, lower: str, upper: str) -> Stair:
        polygon, bottom, top = _drawn(self.kind, self.open_length - INNER_WALL)
        points = tuple(map(self._in_plan, polygon))
        return Stair(
            lower,
            upper,
            points if signed_area(points) > 0 else points[::-1],
            (self._in_plan(bottom[0]), self._in_plan(bottom[1])),
            (self._in_plan(top[0]), self._in_plan(top[1])),
        )

    def _in_plan(self, point: Point) -> Point:
        """From a frame whose origin is a corner of the clear cell at its closed side, with Y toward the hallway."""
        across = self.open_side % 2
        along = point[0] - (self.open_length - INNER_WALL) / 2
        inward = 1 if self.open_side > FRONT else -1
        place = [0.0, 0.0]
        place[1 - across] = centre(self.rect)[1 - across] + (-along if self.flipped else along)
        place[across] = self.rect[self.open_side ^ 2] + inward * (point[1] + INNER_WALL / 2)
        return round(place[0], 3), round(place[1], 3)


def _drawn(kind: str, length: float) -> tuple[list[Point], list[Point], list[Point]]:
    """The polygon, and the edges at the bottom and the top."""
    if kind == "u":
        return ([(0, 0), (length, 0), (length, U_DEPTH), (0, U_DEPTH)], [(0, U_DEPTH), (FLIGHT, U_DEPTH)],
                [(length - FLIGHT, U_DEPTH), (length, U_DEPTH)])
    if kind == "l":
        foot, head = FLIGHT + 3 * GOING, FLIGHT + 11 * GOING
        return ([(0, 0), (head, 0), (head, FLIGHT), (FLIGHT, FLIGHT), (FLIGHT, foot), (0, foot)],
                [(0, foot), (FLIGHT, foot)], [(head, 0), (head, FLIGHT)])
    head = LANDING + 15 * GOING
    return ([(LANDING, 0), (head, 0), (head, FLIGHT), (LANDING, FLIGHT)], [(LANDING, 0), (LANDING, FLIGHT)],
            [(head, 0), (head, FLIGHT)])
