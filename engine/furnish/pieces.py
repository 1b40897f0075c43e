"""Items as upright boxes, while they are being placed."""

from typing import NamedTuple

from ..geometry import BACK, FRONT, LEFT, RIGHT, Rect
from ..rects import centre, mirror, shift, turn
from .templates import Companion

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
        return centre(self.rect)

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
