"""A bay as it is being furnished, with the one test of whether a piece may stand somewhere."""

import math
from collections.abc import Collection, Sequence

from ..geometry import BACK, Rect, bounds, contains, corners, signed_area
from ..items import item_kinds
from ..polygons import Shape, clipped, convex_overlap
from ..recording import is_recording
from ..rects import TOUCH, area, around, common, common_area, grown, sides, strip, turn, within
from .bays import Bay, Wall, box_walls
from .outline import cores
from .pieces import FLAT, IN_GROUP, Piece
from .trail import Added, Event, Moment, Refused
from .walking import person_paths, thoroughfare
from .zones import BAND, CLEARANCE, HEADROOM, Zone, borrows, claims, room_zones, zones_of

REACH = 0.44  # From an item to the middle of the person who uses it.
SHORTEST_WALL = 0.3
NECKED_ROOM, NECK = 14.0, 1.15  # Square metres, and the metres that are left beside a piece.


class RoomState:
    def __init__(self, bay: Bay, is_tight: bool = False) -> None:
        self.bay = bay
        self.is_tight = is_tight
        self.pieces: list[Piece] = []
        self.zones = list(room_zones(bay, is_tight))
        self.paths = person_paths(bay, is_tight)
        self.thoroughfare = None if is_tight else thoroughfare(bay)
        self.reach = grown(bay.rect, BAND) if any(borrows(gap, is_tight) for gap in bay.gaps) else bay.rect
        self._empty = self.paths, self.thoroughfare
        self._last_key = 0
        self._turned: dict[tuple[int, float], list[Zone]] = {}
        self.trail: tuple[Moment, ...] | None = () if is_recording() else None
        self.confine(bay.rect)

    def fork(self) -> "RoomState":
        twin = object.__new__(RoomState)
        twin.__dict__.update(self.__dict__)
        twin.pieces, twin.zones, twin._turned = list(self.pieces), list(self.zones), dict(self._turned)
        return twin

    def note(self, event: Event) -> None:
        if self.trail is not None:
            self.trail += (Moment(event, self.fork()),)

    def confine(self, region: Rect) -> None:
        """From now on, furniture goes only into this part of the room."""
        bay, self.region = self.bay, region
        if region == bay.rect:
            walls, self.cores, self.area = bay.walls, bay.cores, bay.area
        else:
            walls = sorted((_within(wall, region) for wall in bay.walls), key=lambda wall: -wall.length)
            self.cores, self.area = cores(bay.polygon, region), signed_area(clipped(bay.polygon, corners(region)))
        self.walls = [wall for wall in walls if wall.length > SHORTEST_WALL]
        self.core_sides = box_walls(self.cores[0])

    def here(self) -> list[Piece]:
        """The pieces in the part that is being furnished."""
        if self.region == self.bay.rect:
            return self.pieces
        return [piece for piece in self.pieces if within((*piece.centre, *piece.centre), self.region)]

    def covered(self) -> float:
        """The share of that part's floor that is under furniture."""
        return math.fsum([area(piece.rect) for piece in self.here() if piece.is_furniture]) / self.area

    def wall_behind(self, piece: Piece) -> Wall | None:
        for wall in self.bay.walls:
            if wall.side == piece.facing ^ 2 and abs(wall.slant - piece.slant) < 0.1:
                ((x, y),), (left, _, right, back) = wall.own((piece.centre,)), wall.floor
                if left < x < right and abs(back - y - piece.size[1] / 2) < 0.03:
                    return wall
        return None

    def zones_from(self, wall: Wall) -> list[Zone]:
        """The zones in the wall's own frame."""
        known = self._turned.get(wall[:2], [])
        if len(known) < len(self.zones):
            known = known + [_seen_from(wall, zone) for zone in self.zones[len(known):]]
            self._turned[wall[:2]] = known
        return known

    def has_room_for(self, piece: Piece) -> bool:
        """A piece may come as close to its parent as it likes."""
        parent = piece.parent or IN_GROUP
        zones = self.zones[::-1] if piece.support == "item" else self.zones  # A small thing mostly meets the latest.
        for rect, bottom, top, nature, outline in claims(piece):
            if not within(rect, self.reach if nature == CLEARANCE else self.region) or top > self.bay.height + TOUCH:
                return False
            left, front, right, back = rect[0] + TOUCH, rect[1] + TOUCH, rect[2] - TOUCH, rect[3] - TOUCH
            for other, low, high, keeps_out, other_outline, owner in zones:
                if other[0] < right and left < other[2] and other[1] < back and front < other[3] \
                        and keeps_out & nature and bottom < high - TOUCH and low < top - TOUCH and owner != parent \
                        and (not (outline or other_outline)
                             or convex_overlap(outline or corners(rect), other_outline or corners(other))):
                    return False
        return not self.bay.outline or contains(self.bay.outline, piece.centre)

    def narrows_a_neck(self, group: Sequence[Piece]) -> bool:
        """Whether it stands in a narrow part of a large room, where a way through is all that belongs."""
        if not self.bay.outline or self.bay.area < NECKED_ROOM or not group[0].is_furniture:
            return False
        rect = around([piece.shape(piece.rect)[0] for piece in group])
        core = max(self.bay.cores, key=lambda core: (round(common_area(core, rect), 2), min(sides(core))))
        axis = int(sides(core)[1] < sides(core)[0])
        return sides(core)[axis] - sides(rect)[axis] < NECK

    def add(self, pieces: Sequence[Piece]) -> bool:
        """Add a group if all of it fits, and every door and everything that is used can still be reached."""
        if not all(map(self.has_room_for, pieces)):
            self.note(Refused(pieces, "space"))
            return False
        return self.add_fitting(pieces)

    def add_fitting(self, pieces: Sequence[Piece]) -> bool:
        """As `add`, for a group that has passed `has_room_for`."""
        if pieces[0].support != "item" and (obstacles := obstacles_of(pieces)):
            paths = self.paths.around(obstacles, filter(None, map(standing_room, pieces)))
            way_through = paths and self.thoroughfare and self.thoroughfare.around(obstacles)
            if paths is None or (self.thoroughfare and way_through is None):
                self.note(Refused(pieces, "path" if paths is None else "thoroughfare"))
                return False
            self.paths, self.thoroughfare = paths, way_through
        self._take(pieces)
        self.note(Added(pieces))
        return True

    def keep(self, pieces: Sequence[Piece]) -> None:
        """Add pieces that stay where they are, whatever they block."""
        self._take(pieces)
        self._walk_again()

    def without(self, keys: Collection[int]) -> "RoomState":
        twin = self.fork()
        twin.pieces = [piece for piece in self.pieces if piece.key not in keys]
        twin.zones, twin._turned = [zone for zone in self.zones if zone.owner not in keys], {}
        if obstacles_of([piece for piece in self.pieces if piece.key in keys]):
            twin._walk_again()
        return twin

    def family(self, head: Piece) -> list[Piece]:
        """The piece, and all that follows it."""
        found = [head]
        for piece in found:
            found += [child for child in self.pieces if child.parent == piece.key]
        return found

    def _take(self, pieces: Sequence[Piece]) -> None:
        first = len(self.pieces)
        for piece in pieces:
            self._last_key = max(self._last_key + (not piece.key), piece.key)
            self.pieces.append(piece if piece.key else Piece(*piece[:11], self._last_key, *piece[12:]))
        for place in range(first, len(self.pieces)):
            piece = self.pieces[place]
            if piece.parent == IN_GROUP:
                heads = [(math.dist(head.centre, piece.centre) - max(head.size) / 2, head.key)
                         for head in self.pieces[first:] if not head.parent]
                self.pieces[place] = piece._replace(parent=min(heads, default=(0, 0))[1])
            self.zones += zones_of(piece)

    def _walk_again(self) -> None:
        """What can be reached as the pieces now stand must stay so."""
        paths, way_through = self._empty
        obstacles = obstacles_of(self.pieces)
        self.paths = paths.despite(obstacles, filter(None, map(standing_room, self.pieces)))
        self.thoroughfare = way_through and way_through.despite(obstacles)


def obstacles_of(pieces: Sequence[Piece]) -> list[Shape]:
    return [piece.shape(piece.rect) for piece in pieces
            if piece.top > FLAT and piece.bottom < HEADROOM and piece.kind != "curtain" and piece.support != "item"]


def standing_room(piece: Piece) -> list[Shape]:
    """Where the middle of a person may be to use the piece."""
    kind = item_kinds().get(piece.kind)
    if not kind or not kind.used or piece.support == "item":
        return []
    if kind.used == "any":
        return [piece.shape(grown(piece.rect, REACH))]
    sides = [piece.facing] if kind.used == "front" else [piece.facing ^ 1, piece.facing ^ 3]
    return [piece.shape(strip(piece.rect, side, REACH)) for side in sides]


def _seen_from(wall: Wall, zone: Zone) -> Zone:
    rect, bottom, top, keeps_out, outline, owner = zone
    if not (wall.slant or outline):
        return tuple.__new__(Zone, (turn(rect, BACK - wall.side), bottom, top, keeps_out, (), owner))
    outline = wall.own(outline or corners(rect))
    return Zone(bounds(outline), bottom, top, keeps_out, outline, owner)


def _within(wall: Wall, region: Rect) -> Wall:
    """The part of a wall that bounds the region; of no length where none does."""
    own = bounds(wall.own(corners(region)))
    left, front, right, back = common(wall.floor, own)
    if not front < back > wall.floor[3] - 0.01:
        return wall._replace(floor=(0.0, 0.0, 0.0, 0.0))
    starts, ends = wall.ends_in_corner
    return Wall(wall.side, wall.slant, (left, front, right, wall.floor[3]),
                (starts and left - wall.floor[0] < 0.01, ends and wall.floor[2] - right < 0.01))
