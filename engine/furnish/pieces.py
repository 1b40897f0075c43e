"""Items as upright boxes, while they are being placed."""

from typing import NamedTuple

from ..geometry import FRONT, Rect, corners
from ..model import Point, Polygon
from ..polygons import ORIGIN, Shape, in_quarters, rotated, slanted
from ..rects import mirror, shift_and_turn
from .templates import Companion

FLAT = 0.035  # No higher than this, a thing is walked on.


class Piece(NamedTuple):
    kind: str
    rect: Rect  # Before its slant, like `clear`.
    bottom: float
    top: float
    facing: int
    form: str = ""
    clear: tuple[Rect, ...] = ()  # Floor that must stay free, and inside the room.
    companions: tuple[Companion, ...] = ()
    support: str = "floor"  # Or "wall", "ceiling", or "item": it stands on or in its parent.
    slant: float = 0.0  # Degrees beyond `facing`, counter-clockwise about its centre.
    parent: int = 0  # The key of the piece that it follows, or IN_GROUP.
    key: int = 0  # Its number in its room, once it stands there.
    colour: str = ""
    id: str = ""  # Of the item that it was made from.
    wish: str = ""  # The name of the stated wish that it meets. Such a piece stays where it is.

    @property
    def centre(self) -> Point:
        left, front, right, back = self.rect
        return (left + right) / 2, (front + back) / 2

    @property
    def size(self) -> tuple[float, float]:
        """Width and depth, as the item itself sees them."""
        left, front, right, back = self.rect
        return (right - left, back - front) if self.facing % 2 else (back - front, right - left)

    @property
    def angle(self) -> float:
        return 90.0 * (self.facing - FRONT) + self.slant

    @property
    def is_furniture(self) -> bool:
        return self.support == "floor" and self.top > FLAT

    @property
    def outline(self) -> Polygon:
        return rotated(corners(self.rect), self.slant, self.centre)

    def shape(self, rect: Rect) -> Shape:
        """A rectangle that takes this piece's slant with it."""
        return slanted(rect, self.slant, self.centre) if self.slant else (rect, ())

    def shifted(self, x: float, y: float, quarters: int = 0) -> "Piece":
        """And then turned, in one step."""
        kind, rect, bottom, top, facing, form, clear = self[:7]
        rect = shift_and_turn(rect, x, y, quarters)
        clear = clear and tuple([shift_and_turn(one, x, y, quarters) for one in clear])
        return tuple.__new__(Piece, (kind, rect, bottom, top, (facing + quarters) % 4, form, clear, *self[7:]))

    def turned(self, quarters: int) -> "Piece":
        """Counter-clockwise about the origin."""
        return self.shifted(0.0, 0.0, quarters) if quarters else self

    def swung(self, degrees: float, about: Point = ORIGIN) -> "Piece":
        """Counter-clockwise by any angle."""
        if not degrees:
            return self
        quarters, slant = in_quarters(self.slant + degrees)
        piece = self.turned(quarters)
        ((x, y),), (now_x, now_y) = rotated((self.centre,), degrees, about), piece.centre
        return piece.shifted(x - now_x, y - now_y)._replace(slant=slant)

    def mirrored(self) -> "Piece":
        """Left for right, about the origin."""
        return self._replace(
            rect=mirror(self.rect), facing=self.facing if self.facing % 2 else self.facing ^ 2, slant=-self.slant,
            clear=tuple(map(mirror, self.clear)), companions=tuple(c.mirrored() for c in self.companions))

    def carry(self, piece: "Piece") -> "Piece":
        """A piece in this one's own frame (origin at its centre, front toward -Y), in the frame around it."""
        x, y = self.centre
        return piece.turned(self.facing - FRONT).shifted(x, y).swung(self.slant, (x, y))

    def own(self, point: Point) -> Point:
        """A point in this piece's own frame."""
        x, y = self.centre
        return rotated(((point[0] - x, point[1] - y),), -self.angle)[0]


IN_GROUP = -1  # It follows the nearest piece of its group that follows none.


def box(width: float, depth: float, x: float = 0.0, y: float = 0.0) -> Rect:
    return x - width / 2, y - depth / 2, x + width / 2, y + depth / 2
