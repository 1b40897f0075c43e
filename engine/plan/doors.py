"""The doors and archways of one storey."""

from collections import Counter
from random import Random

from ..errors import NoRoomError
from ..geometry import BACK, FRONT, Rect
from ..model import Opening, Segment
from ..presets import read_preset
from ..rects import common_area, gap
from .programme import DOOR_CONTACT, PASSAGE
from .score import drive_sides
from .walls import Pieces, Wall

JAMB = 0.1  # Wall between an opening and a corner.
BEHIND_DOOR = 0.75  # A corner this deep holds a wardrobe or a kitchen run.
GARAGE_DOORS = (4.8, 2.5)
FRONT_DOOR = "front_door"


class Joiner:
    """Makes openings, and knows which outer walls they have taken."""

    def __init__(self, pieces: Pieces, rng: Random) -> None:
        self.pieces = pieces
        self.rng = rng
        self.house = read_preset("house")
        self.made: list[Opening] = []
        self.taken: list[Wall] = []
        self.front: tuple[Wall, Wall] | None = None  # The wall with the front door, and the door's stretch of it.
        self._swings: list[Rect] = []
        self._names: Counter[str] = Counter()

    def add_doors(self) -> None:
        pieces, tiling = self.pieces, self.pieces.tiling
        programme = tiling.programme
        for room, kind in enumerate(programme.types):
            if kind.drive:
                self._garage_door(room)
        if programme.entry != PASSAGE:
            self._front_door(programme.entry)
        for link in programme.stated:
            if link.kind == "open" and link.weight > 0 and PASSAGE not in link[1:3]:
                self._no_wall(link.room, link.other)
        shut = [set(link[1:3]) for link in programme.stated if link.kind in ("linked", "open") and link.weight < 0]
        for room, kind in enumerate(programme.types):
            for other, shared in pieces.contacts[room].items():
                widest = kind.joins.get(pieces.types[other].name)
                if widest and shared >= DOOR_CONTACT and {room, other} not in shut:
                    self._archway(room, other, widest)
        for room, (source, _) in tiling.ways_in.items():
            if room != programme.entry:
                self._door(*self._best_way(room, source))
        for link in programme.stated:
            if link.kind == "linked" and link.weight > 0 and link.room != PASSAGE:
                self._door(
                    *self._best_way(
                        link.room, link.other if link.other != PASSAGE else tiling.hallways[0], hallway_only=True
                    )
                )

    def add(self, kind: str, rooms: tuple[str, ...], segment: Segment, sill: float, height: float, swing: str = "",
            form: str = "", name: str = "") -> None:
        name = name or f"{rooms[0]}.{'archway' if kind == 'open' else kind}"
        self._names[name] += 1
        suffix = f"_{self._names[name]}" if self._names[name] > 1 else ""
        self.made.append(Opening(name + suffix, kind, rooms, segment, sill, round(height, 3), swing, form))

    def outer_door(self, piece: int, wall: Wall, width: float, beyond: tuple[str, ...] = (), form: str = "",
                   name: str = "") -> Wall:
        """Returns the stretch of the wall that the door takes."""
        width = min(width, wall.length - 2 * JAMB)
        if self.pieces.types[piece].is_passage and wall.length > width + 2 * BEHIND_DOOR:
            start = wall.start + (wall.length - width) / 2
            ends = start, start + width
        else:
            ends = self._door_ends(piece, wall, width)
        self._swings.append(wall.swing(*ends))
        self.taken.append(wall._replace(start=min(ends), end=max(ends)))
        self.add(
            "door",
            (self.pieces.ids[piece], *beyond),
            wall.segment(*ends),
            0.0,
            self.house["door_height"],
            "",
            form,
            name,
        )
        return self.taken[-1]

    def _front_door(self, room: int) -> None:
        pieces = self.pieces
        walls = [
            wall for wall in pieces.outer_walls(room) if wall.length > 0.9 and not any(map(wall.meets, self.taken))
        ]
        if not walls:
            raise NoRoomError("The plans that meet the description leave no outer wall free for the front door.")
        lone = len(pieces.rects) == 1
        wall = min(
            walls,
            key=lambda wall: (
                self.rng.random() if lone else (wall.side != FRONT) + (wall.side == BACK) + (wall.length < 1.15)
            ),
        )
        self.front = wall, self.outer_door(room, wall, pieces.types[room].door, name=FRONT_DOOR)
        for piece in pieces.tiling.hallways:
            if pieces.contacts[room].get(piece, 0.0) >= DOOR_CONTACT:
                (self._no_wall if pieces.types[room].is_passage else self._door)(room, piece)

    def _garage_door(self, room: int) -> None:
        side = min(drive_sides(self.pieces.tiling, room), key=lambda side: (side != FRONT, side == BACK))
        wall = self.pieces.wall(room, side)
        width = next((width for width in GARAGE_DOORS if width + 0.4 <= wall.length), wall.length - 0.4)
        start = wall.start + (wall.length - width) / 2
        self.taken.append(wall)
        self.add("door", (self.pieces.ids[room],), wall.segment(start, start + width), 0.0, 2.15, form="garage")

    def _are_joined(self, a: int, b: int) -> bool:
        rooms = {self.pieces.ids[a], self.pieces.ids[b]}
        return any(rooms == set(opening.rooms) for opening in self.made)

    def _no_wall(self, room: int, other: int) -> None:
        wall = self.pieces.wall_between(room, other)
        self.add(
            "open",
            (self.pieces.ids[room], self.pieces.ids[other]),
            wall.segment(wall.start, wall.end),
            0.0,
            self.house["storey_height"],
        )

    def _archway(self, room: int, other: int, widest: float) -> None:
        if self._are_joined(room, other):
            return
        wall = self.pieces.wall_between(room, other)
        width = min(widest, max(0.9, 0.45 * wall.length), wall.length - 2 * JAMB)
        # A wide archway looks framed only with some wall on both sides.
        pier = min(0.3, (wall.length - width) / 2 - JAMB) if width > 1.1 else 0.0
        ends = self._door_ends(room, wall._replace(start=wall.start + pier, end=wall.end - pier), width)
        self.add(
            "open",
            (self.pieces.ids[room], self.pieces.ids[other]),
            wall.segment(*ends),
            0.0,
            self.house["door_height"] + 0.1,
        )

    def _best_way(self, room: int, source: int, hallway_only: bool = False) -> tuple[int, int]:
        """Where a room lies on both, a private one opens off the hallway and any other off the entrance."""
        pieces, network = self.pieces, self.pieces.tiling.network
        if source not in network or (hallway_only and source not in pieces.tiling.hallways):
            return room, source
        options = [(part, piece) for piece in network for part in pieces.of(pieces.ids[room])
                   if pieces.contacts[part].get(piece, 0.0) >= DOOR_CONTACT]
        kind = pieces.types[room]
        return options[-1] if kind.private or kind.door_out or hallway_only or options[-1][0] != room else options[0]

    def _door(self, room: int, source: int) -> None:
        if self._are_joined(room, source):
            return
        kind, wall, ids = self.pieces.types[room], self.pieces.wall_between(room, source), self.pieces.ids
        ends = self._door_ends(room, wall, min(kind.door, wall.length - 2 * JAMB))
        self._swings.append(wall.swing(*ends))
        self.add(
            "door",
            (ids[room], ids[source]),
            wall.segment(*ends),
            0.0,
            self.house["door_height"],
            ids[source] if kind.door_out else "",
        )

    def _door_ends(self, room: int, wall: Wall, width: float) -> tuple[float, float]:
        """Hinge first. Near a corner, so that the walls stay free for furniture and the leaf folds against one."""
        pieces, entry = self.pieces, self.pieces.tiling.programme.entry
        whole = pieces.wall(room, wall.side)
        arrival = pieces.rects[entry if entry != PASSAGE else -1]
        options = []
        is_outer = any(map(wall.meets, pieces.outer_walls(room)))
        for hinge, step, corner in ((wall.start, 1, whole.start), (wall.end, -1, whole.end)):
            for offset in (JAMB, BEHIND_DOOR):
                if offset > JAMB and wall.length < offset + width + 1.2:
                    continue
                start = hinge + step * offset
                ends = start, start + step * width
                from_corner = min(min(ends) - whole.start, whole.end - max(ends))
                cost = min(abs(from_corner - JAMB), abs(from_corner - BEHIND_DOOR) + 0.15) + 0.5 * self.rng.random()
                cost += 2 * sum(common_area(wall.swing(*ends), swing) for swing in self._swings)
                cost += 0.08 * gap(wall.swing(*ends), arrival)
                cost += is_outer and offset == JAMB and self._is_corner_of_house(room, wall, step)
                nearer_hinge = abs(start - corner) <= from_corner + 1e-6
                options.append((cost, ends if nearer_hinge else (ends[1], ends[0])))
        return min(options)[1]

    def _is_corner_of_house(self, room: int, wall: Wall, step: int) -> bool:
        """At the wall's start, or where `step` is below zero at its end."""
        side = 1 - wall.side % 2 + 2 * (step < 0)
        return any(other.side == side for other in self.pieces.outer_walls(room))
