"""Which of several free places is best."""

import math

from ...lazy import lazy
from ..choosing.masks import CELLS, Mask, flips, lengthwise, mask_of
from ..pieces import Piece
from ..room_state import RoomState
from ..stance import Likes, liking

AS_IN_EXAMPLES = 0.8
BALANCE = 1.5
APART = 0.8  # Two of a kind keep apart, unless a parent brings them together.


class Appeal:
    """For the part of a room that is being furnished."""

    def __init__(self, state: RoomState, likes: Likes, mask: Mask | None = None) -> None:
        self.state, self.likes, self.mask = state, likes, mask
        self.bay, self.region = state.bay, state.region

    @lazy
    def cells(self) -> list[list[float]]:
        """A mask has no left or right: it is laid so that it best explains what stands already."""
        if self.mask is None:
            return []
        standing = mask_of(self.region, (piece.rect for piece in self.state.here() if piece.is_furniture))
        laid = max(flips(lengthwise(self.mask, self.region)), key=lambda one: round(float((one * standing).sum()), 6))
        return list(laid.round(4).tolist())

    def of(self, piece: Piece, standing: list[Piece]) -> float:
        """`standing` is the furniture that is there."""
        appeal = liking(piece, self.bay, self.likes)
        if piece.is_furniture:
            left, front, right, back = self.region
            x, y = point = piece.centre
            if self.cells:
                column, row = (min(CELLS - 1, max(0, int(CELLS * share)))
                               for share in ((x - left) / (right - left), (y - front) / (back - front)))
                appeal += AS_IN_EXAMPLES * self.cells[column][row]
            # The emptiest part of the room draws furniture, so that it does not all stand in one half.
            reach = math.hypot(right - left, back - front) / 2
            nearest = min([math.dist(point, other.centre) for other in standing], default=0.0)
            twin = min(
                [math.dist(point, other.centre) for other in standing if other.kind == piece.kind], default=reach
            )
            appeal += BALANCE * nearest / reach + APART * min(1.0, twin / reach)
        return appeal
