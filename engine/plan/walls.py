"""A relaxed storey as pieces of rooms, and the walls between and around them."""

from typing import NamedTuple

from ..geometry import Rect
from ..model import INNER_WALL, Room, Segment
from ..rects import area, shared_wall, span
from ..rooms import HALLWAY, RoomType, room_type
from .outlines import inset, union
from .programme import DOOR_CONTACT, PASSAGE
from .tiling import Tiling, contacts_of

LEAST_ALCOVE = 1.15
MOST_ALCOVE = 0.22  # Of its room's area.


class Wall(NamedTuple):
    """A clear stretch of one side of a rectangle."""

    side: int
    line: float
    start: float
    end: float

    @property
    def length(self) -> float:
        return self.end - self.start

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
        self.rects = list(tiling.rects)
        self.owners = [*range(len(programme.rooms)), *(PASSAGE for _ in tiling.hallways)]
        for piece in tiling.hallways:
            for side in range(4):
                self._give_up_dead_end(piece, side)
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
        for room_id, kind in dict(zip(self.ids, self.types, strict=True)).items():
            polygon = inset(union([self.rects[piece] for piece in self.of(room_id)]), INNER_WALL / 2)
            rooms.append(Room(room_id, kind.shown_as or kind.name, self.tiling.programme.storey, polygon))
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
                    # In an inner corner, the other wing's wall stands proud.
                    low, high = (0.0 if notch[end] == outline[end] else 0.3 for end in (along, along + 2))
                    walls.append(
                        wall._replace(
                            start=max(wall.start, notch[along] + low), end=min(wall.end, notch[along + 2] - high)
                        )
                    )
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

    def _give_up_dead_end(self, piece: int, side: int) -> None:
        """Beyond the last door that it needs, a hallway becomes an alcove of a room beside it, which is then an L."""
        tiling, rect, axis = self.tiling, self.rects[piece], side % 2
        programme, outward = tiling.programme, 1 if side >= 2 else -1
        if rect[axis + 2] - rect[axis] < 2 * LEAST_ALCOVE + 0.1 or any(
            PASSAGE in link[1:3] and link.kind != "at" for link in programme.stated
        ):
            return
        contacts = contacts_of(self.rects)[piece]
        served = [room for room, (source, _) in tiling.ways_in.items()
                  if source in tiling.network and contacts.get(room, 0.0) >= DOOR_CONTACT]
        whole = [self.rects[other] for other in contacts if other in tiling.hallways or other == programme.entry]
        whole += [tiling.stairwell.rect] if tiling.stairwell and tiling.landing[0] == piece else []
        denied = {room for link in programme.stated if link.weight < 0 for room in link[1:3]}
        options = []
        for room in served:
            kind, own = programme.types[room], self.rects[room]
            if (
                kind.purpose not in ("sleep", "live", "work")
                or room in denied
                or room == programme.entry
                or room in self.owners[len(tiling.rects) :]
                or outward * own[side] < outward * rect[side]
                or own[side ^ 2] == rect[side]
            ):
                continue
            keeps = [
                outward * rect[side ^ 2] + LEAST_ALCOVE + 0.05,
                outward * own[side ^ 2],
                *(outward * other[side] for other in whole),
            ]
            keeps += [outward * self.rects[other][side ^ 2] + DOOR_CONTACT + 0.05 for other in served if other != room]
            breadth = rect[3 - axis] - rect[1 - axis]
            length = min(outward * rect[side] - max(keeps), MOST_ALCOVE * area(own) / breadth)
            options.append((round(length * 20 - 0.49) / 20, room))
        length, room = max(options, default=(0.0, 0))
        if length >= LEAST_ALCOVE:
            cut = round(rect[side] - outward * length, 3)
            self.rects[piece] = span(rect, axis, min(cut, rect[side ^ 2]), max(cut, rect[side ^ 2]))
            self.rects.append(span(rect, axis, min(cut, rect[side]), max(cut, rect[side])))
            self.owners.append(room)
