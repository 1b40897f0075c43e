"""Doors, archways and windows for a relaxed tiling."""

from collections import Counter
from random import Random
from typing import NamedTuple

from ..geometry import BACK, FRONT, Rect
from ..model import INNER_WALL, Opening, Segment
from ..presets import read_preset
from ..rects import common_area, gap
from ..rooms import HALLWAY, RoomType, room_type
from .outlines import piece_ids
from .programme import DOOR_CONTACT
from .tiling import Tiling

JAMB = 0.1  # Wall between an opening and a corner.
BEHIND_DOOR = 0.75  # A corner this deep holds a wardrobe or a kitchen run.
PIER = 0.45  # The least wall beside a window.


class Wall(NamedTuple):
    """The clear stretch of one side of a rectangle."""

    side: int
    line: float
    start: float
    end: float

    @property
    def length(self) -> float:
        return self.end - self.start

    def segment(self, start: float, end: float) -> Segment:
        start, end = round(start, 3), round(end, 3)
        return ((start, self.line), (end, self.line)) if self.side % 2 else ((self.line, start), (self.line, end))

    def swing(self, start: float, end: float) -> Rect:
        """The floor on both sides that a leaf between those places could sweep."""
        low, high, reach = min(start, end), max(start, end), abs(end - start)
        near, far = self.line - reach, self.line + reach
        return (low, near, high, far) if self.side % 2 else (near, low, far, high)


def add_openings(tiling: Tiling, rng: Random) -> tuple[Opening, ...]:
    return _Joiner(tiling, rng).openings()


class _Joiner:
    def __init__(self, tiling: Tiling, rng: Random) -> None:
        self.tiling = tiling
        self.rng = rng
        self.ids = piece_ids(tiling)
        self.types: list[RoomType] = [*tiling.programme.types, *[room_type(HALLWAY)] * len(tiling.hallways)]
        self.house = read_preset("house")
        self.made: list[Opening] = []
        self.swings: list[Rect] = []
        self.names: Counter[str] = Counter()

    def openings(self) -> tuple[Opening, ...]:
        tiling, entry = self.tiling, self.tiling.programme.entry
        door_side = self._front_door(entry)
        for piece in tiling.hallways:
            if tiling.contacts[entry].get(piece, 0.0) >= DOOR_CONTACT:
                self._open_to_hallway(entry, piece)
        joined = self._archways()
        for room, (source, _) in tiling.ways_in.items():
            if room != entry and (room, source) not in joined:
                self._door(room, self._best_source(room, source))
        for piece in range(len(tiling.rects)):
            self._windows(piece, [side for side in tiling.outer_sides(piece) if (piece, side) != (entry, door_side)])
        return tuple(self.made)

    def _front_door(self, room: int) -> int:
        sides = self.tiling.outer_sides(room)
        if len(self.types) == 1:
            sides = [self.rng.choice(sides)]
        wall = self._wall(room, min(sides, key=lambda side: (side != FRONT, side == BACK)))
        width = self.types[room].door
        if self.types[room].is_passage and wall.length > width + 2 * BEHIND_DOOR:
            start = wall.start + (wall.length - width) / 2
            ends = start, start + width
        else:
            ends = self._door_ends(room, wall, width)
        self.swings.append(wall.swing(*ends))
        self._add("door", (room,), wall.segment(*ends), 0.0, self.house["door_height"])
        return wall.side

    def _open_to_hallway(self, room: int, piece: int) -> None:
        if not self.types[room].is_passage:
            self._door(room, piece)
            return
        wall = self._wall_between(room, piece)
        self._add("open", (room, piece), wall.segment(wall.start, wall.end), 0.0, self.house["storey_height"])

    def _archways(self) -> set[tuple[int, int]]:
        joined: set[tuple[int, int]] = set()
        for room, kind in enumerate(self.tiling.programme.types):
            for other, shared in self.tiling.contacts[room].items():
                if (widest := kind.joins.get(self.types[other].name)) and shared >= DOOR_CONTACT:
                    wall = self._wall_between(room, other)
                    width = min(widest, max(0.9, 0.45 * wall.length), wall.length - 2 * JAMB)
                    # A wide archway looks framed only with some wall on both sides.
                    pier = min(0.3, (wall.length - width) / 2 - JAMB) if width > 1.1 else 0.0
                    ends = self._door_ends(room, wall._replace(start=wall.start + pier, end=wall.end - pier), width)
                    self._add("open", (room, other), wall.segment(*ends), 0.0, self.house["door_height"] + 0.1)
                    joined |= {(room, other), (other, room)}
        return joined

    def _best_source(self, room: int, source: int) -> int:
        """Where a room lies on both, a private one opens off the hallway and any other off the entrance."""
        tiling = self.tiling
        if source not in tiling.network:
            return source
        options = [piece for piece in tiling.network if tiling.contacts[room].get(piece, 0.0) >= DOOR_CONTACT]
        return options[-1] if self.types[room].private or self.types[room].door_out else options[0]

    def _door(self, room: int, source: int) -> None:
        kind, wall = self.types[room], self._wall_between(room, source)
        ends = self._door_ends(room, wall, min(kind.door, wall.length - 2 * JAMB), source)
        self.swings.append(wall.swing(*ends))
        self._add("door", (room, source), wall.segment(*ends), 0.0, self.house["door_height"],
                  self.ids[source] if kind.door_out else "")

    def _door_ends(self, room: int, wall: Wall, width: float, source: int | None = None) -> tuple[float, float]:
        """Hinge first. Near a corner, so that the walls stay free for furniture and the leaf folds against one."""
        whole = self._wall(room, wall.side)
        entry = self.tiling.rects[self.tiling.programme.entry]
        options = []
        for hinge, step, corner in ((wall.start, 1, whole.start), (wall.end, -1, whole.end)):
            for offset in (JAMB, BEHIND_DOOR):
                if offset > JAMB and wall.length < offset + width + 1.2:
                    continue
                start = hinge + step * offset
                ends = start, start + step * width
                from_corner = min(min(ends) - whole.start, whole.end - max(ends))
                cost = min(abs(from_corner - JAMB), abs(from_corner - BEHIND_DOOR) + 0.15) + 0.5 * self.rng.random()
                cost += 2 * sum(common_area(wall.swing(*ends), swing) for swing in self.swings)
                if source is not None:
                    cost += 0.08 * gap(wall.swing(*ends), entry)
                nearer_hinge = abs(start - corner) <= from_corner + 1e-6
                options.append((cost, ends if nearer_hinge else (ends[1], ends[0])))
        return min(options)[1]

    def _windows(self, piece: int, sides: list[int]) -> None:
        kind = self.types[piece]
        window = kind.window
        if window is None or not sides:
            return
        left, front, right, back = self.tiling.rects[piece]
        least, most = window.width
        wanted = max(least, window.per_floor * (right - left - INNER_WALL) * (back - front - INNER_WALL))
        # Front and back walls first, as in a row of houses; a second wall only for what the first cannot hold.
        walls = sorted((self._wall(piece, side) for side in sides),
                       key=lambda wall: -wall.length - wall.side % 2 - 1.5 * self.rng.random())
        for number, wall in enumerate(walls[:2]):
            room_for = wall.length - 2 * min(PIER, 0.2 * wall.length)
            if wanted < 0.55 * least or room_for < least:
                continue
            alone = number == len(walls) - 1
            count = 2 if alone and wanted > 1.25 * most and wall.length > 2 * least + 5 * PIER else 1
            width = round(min(most, room_for / count - PIER * (count - 1), max(least, wanted / count)), 1)
            for place in range(count):
                middle = wall.start + wall.length * (place + 0.5) / count
                self._add("window", (piece,), wall.segment(middle - width / 2, middle + width / 2), window.sill,
                          window.height)
            wanted -= count * width

    def _wall(self, piece: int, side: int) -> Wall:
        rect, along = self.tiling.rects[piece], 1 - side % 2
        return Wall(side, rect[side], rect[along] + INNER_WALL / 2, rect[along + 2] - INNER_WALL / 2)

    def _wall_between(self, piece: int, other: int) -> Wall:
        rects = self.tiling.rects
        side = next(side for side in range(4) if rects[piece][side] == rects[other][side ^ 2])
        mine, theirs = self._wall(piece, side), self._wall(other, side ^ 2)
        return mine._replace(start=max(mine.start, theirs.start), end=min(mine.end, theirs.end))

    def _add(self, kind: str, pieces: tuple[int, ...], segment: Segment, sill: float, height: float,
             swing: str = "") -> None:
        rooms = tuple(self.ids[piece] for piece in pieces)
        name = "front_door" if not self.made else f"{rooms[0]}.{'archway' if kind == 'open' else kind}"
        self.names[name] += 1
        suffix = f"_{self.names[name]}" if self.names[name] > 1 else ""
        self.made.append(Opening(name + suffix, kind, rooms, segment, sill, round(height, 3), swing))
