"""A relaxed storey as pieces of rooms, and the walls between and around them."""

from typing import NamedTuple

from ..geometry import Rect
from ..model import INNER_WALL, Room, Segment
from ..rects import shared_wall
from ..rooms import HALLWAY, RoomType, room_type
from .alcoves import with_alcoves
from .outlines import inset, union
from .programme import PASSAGE
from .tiling import Tiling, contacts_of

INNER_CORNER = 0.3  # Of an outer wall, hidden by the wall of the other wing and its reveal.


class Wall(NamedTuple):
    """A clear stretch of one side of a rectangle."""

    side: int
    line: float
    start: float
    end: float

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2

    def meets(self, other: "Wall") -> bool:
        return self[:2] == other[:2] and other.start < self.end and self.start < other.end

    def segment(self, start: float, end: float) -> Segment:
        start, end = round(start, 3), round(end, 3)
        return ((start, self.line), (end, self.line)) if self.side % 2 else ((self.line, start), (self.line, end))

    def swing(self, start: float, end: float) -> Rect:
        """The floor on both sides that a leaf between those places could sweep."""
        low, high, reach = min(start, end), max(start, end), abs(end - start)
        near, far = self.line - reach, self.line + reach
        return (low, near, high, far) if self.side % 2 else (near, low, far, high)


class Pieces:
    """The tiling's rectangles under their own indices, then alcoves, then the stairwell."""

    def __init__(self, tiling: Tiling) -> None:
        self.tiling = tiling
        programme = tiling.programme
        self.rects, alcoves = with_alcoves(tiling)
        self.owners = [*range(len(programme.rooms)), *(PASSAGE for _ in tiling.hallways), *alcoves]
        self.stairwell = len(self.rects) if tiling.stairwell else None
        if tiling.stairwell:
            self.rects.append(tiling.stairwell.rect)
            self.owners.append(PASSAGE)
        self.contacts = contacts_of(self.rects)
        self.types: list[RoomType] = [
            room_type(HALLWAY) if owner == PASSAGE else programme.types[owner] for owner in self.owners
        ]
        self.ids = [programme.rooms[owner].id if owner != PASSAGE else "" for owner in self.owners]
        self._name_hallways()

    def rooms(self) -> list[Room]:
        rooms = []
        wanted = {room.id: room.wanted for room in self.tiling.programme.rooms}
        for room_id, kind in dict(zip(self.ids, self.types, strict=True)).items():
            polygon = inset(union([self.rects[piece] for piece in self.of(room_id)]), INNER_WALL / 2)
            rooms.append(Room(room_id, kind.shown_as or kind.name, self.tiling.programme.storey, polygon,
                              wanted.get(room_id, ())))
        return rooms

    def of(self, room_id: str) -> list[int]:
        return [piece for piece, owner in enumerate(self.ids) if owner == room_id]

    def wall(self, piece: int, side: int) -> Wall:
        rect, along = self.rects[piece], 1 - side % 2
        return Wall(side, rect[side], rect[along] + INNER_WALL / 2, rect[along + 2] - INNER_WALL / 2)

    def wall_between(self, piece: int, other: int) -> Wall:
        side = next(side for side in range(4) if shared_wall(self.rects[piece], side, self.rects[other]))
        mine, theirs = self.wall(piece, side), self.wall(other, side ^ 2)
        return mine._replace(start=max(mine.start, theirs.start), end=min(mine.end, theirs.end))

    def outer_walls(self, piece: int) -> list[Wall]:
        outline, rect, walls = self.tiling.outline, self.rects[piece], []
        for side in range(4):
            wall, along = self.wall(piece, side), 1 - side % 2
            if rect[side] == outline[side]:
                walls.append(wall)
            for notch in self.tiling.notches:
                if shared_wall(rect, side, notch):
                    low, high = (0.0 if notch[end] == outline[end] else INNER_CORNER for end in (along, along + 2))
                    start, end = max(wall.start, notch[along] + low), min(wall.end, notch[along + 2] - high)
                    walls.append(wall._replace(start=start, end=end))
        return [wall for wall in walls if wall.length > 0.5]

    def _name_hallways(self) -> None:
        """Pieces of hallway that touch are one room, and the stairwell belongs to the one onto which it opens."""
        tiling, count = self.tiling, 0
        name = HALLWAY if not tiling.programme.storey else f"landing_{tiling.programme.storey}"
        for first in tiling.hallways:
            if not self.ids[first]:
                count += 1
                joined = [first]
                for piece in joined:
                    self.ids[piece] = name if count == 1 else f"{name}_{count}"
                    joined += [
                        other for other in self.contacts[piece] if other in tiling.hallways and other not in joined
                    ]
        if self.stairwell is not None and (landing := tiling.landing[0]) is not None:
            self.ids[self.stairwell] = self.ids[landing]
