"""Items as upright boxes, while they are being placed."""

from typing import NamedTuple

from ..geometry import BACK, FRONT, LEFT, RIGHT, Rect
from .templates import Companion

TOUCH = 1e-6  # Boxes that overlap by no more than this only touch.
ANGLES = {FRONT: 0.0, RIGHT: 90.0, BACK: 180.0, LEFT: 270.0}


class Piece(NamedTuple):
    kind: str
    rect: Rect
    bottom: float
    top: float
    facing: int
    form: str = ""
    clear: tuple[Rect, ...] = ()  # Floor that must stay free, and inside the room.
    companions: tuple[Companion, ...] = ()
    support: "str | Piece" = "floor"

    @property
    def centre(self) -> tuple[float, float]:
        left, front, right, back = self.rect
        return (left + right) / 2, (front + back) / 2

    @property
    def size(self) -> tuple[float, float]:
        """Width and depth, as the item itself sees them."""
        left, front, right, back = self.rect
        return (right - left, back - front) if self.facing % 2 else (back - front, right - left)

    def shifted(self, x: float, y: float) -> "Piece":
        return self._moved(shift(self.rect, x, y), self.facing, [shift(rect, x, y) for rect in self.clear])

    def turned(self, quarters: int) -> "Piece":
        """Counter-clockwise about the origin."""
        return self._moved(turn(self.rect, quarters), (self.facing + quarters) % 4,
                           [turn(rect, quarters) for rect in self.clear])

    def mirrored(self) -> "Piece":
        """Left for right, about the origin."""
        return self._replace(
            rect=mirror(self.rect), facing=self.facing if self.facing % 2 else self.facing ^ 2,
            clear=tuple(map(mirror, self.clear)), companions=tuple(c.mirrored() for c in self.companions))

    def _moved(self, rect: Rect, facing: int, clear: list[Rect]) -> "Piece":
        return Piece(
            self.kind, rect, self.bottom, self.top, facing, self.form, tuple(clear), self.companions, self.support
        )

    def place(self, rect: Rect) -> Rect:
        """A rectangle in the item's own frame (origin at its centre, front toward -Y), in the frame around it."""
        return shift(turn(rect, self.facing - FRONT), *self.centre)


def shift(rect: Rect, x: float, y: float) -> Rect:
    return rect[0] + x, rect[1] + y, rect[2] + x, rect[3] + y


def turn(rect: Rect, quarters: int) -> Rect:
    left, front, right, back = rect
    quarters %= 4
    if quarters == 1:
        return -back, left, -front, right
    if quarters == 2:
        return -right, -back, -left, -front
    return (front, -right, back, -left) if quarters else rect


def mirror(rect: Rect) -> Rect:
    return -rect[2], rect[1], -rect[0], rect[3]


def grown(rect: Rect, by: float) -> Rect:
    return rect[0] - by, rect[1] - by, rect[2] + by, rect[3] + by


def strip(rect: Rect, side: int, depth: float) -> Rect:
    """The floor just outside one side of a rectangle; inside it where `depth` is below zero."""
    left, front, right, back = rect
    edge = rect[side]
    far = edge + depth if side >= 2 else edge - depth
    low, high = (edge, far) if edge < far else (far, edge)
    return (left, low, right, high) if side % 2 else (low, front, high, back)


def overlap(a: Rect, b: Rect) -> bool:
    return a[0] < b[2] - TOUCH and b[0] < a[2] - TOUCH and a[1] < b[3] - TOUCH and b[1] < a[3] - TOUCH


def within(inner: Rect, outer: Rect) -> bool:
    return (inner[0] > outer[0] - TOUCH and inner[1] > outer[1] - TOUCH
            and inner[2] < outer[2] + TOUCH and inner[3] < outer[3] + TOUCH)


def common(a: Rect, b: Rect) -> Rect:
    return max(a[0], b[0]), max(a[1], b[1]), min(a[2], b[2]), min(a[3], b[3])


def around(rects: list[Rect]) -> Rect:
    lefts, fronts, rights, backs = zip(*rects, strict=True)
    return min(lefts), min(fronts), max(rights), max(backs)


def area(rect: Rect) -> float:
    return (rect[2] - rect[0]) * (rect[3] - rect[1])
