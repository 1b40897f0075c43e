"""Rectangles that fill a floor: which touch, which relations hold, and how each room is reached."""

from ..geometry import Rect
from ..lazy import lazy
from ..model import INNER_WALL
from ..rects import area, gap, grown, shared_wall
from .programme import DOOR_CONTACT, HALLWAY_WIDTH, ON_A_SIDE, PASSAGE, Link, Programme
from .sizes import LARGER
from .slicing import Slicing, Tiles, tile
from .stairs import Stairwell

GRAZE = 0.3  # Rooms that share less wall than this are apart.
OPEN_CONTACT = 2.0 - 1e-6  # The least shared wall that makes an open plan.
OUTLOOK = 1.4  # The least wall on a notch that counts as an outer wall.
NEAR = 3.0  # Rooms with more than this between them are far from each other.
ABREAST = 1.0  # How far two rooms must overlap, seen from the side, for one to lie beside the other.


class Tiling:
    """The programme's rooms by index, then the pieces of hallway. Edges are the middles of walls."""

    def __init__(self, programme: Programme, tiles: Tiles, outline: Rect, stairwell: Stairwell | None = None,
                 is_pinned: bool = False) -> None:
        self.programme = programme
        self.tiles = tiles
        self.rects = tiles.rooms + tiles.hallways
        self.hallways = range(len(tiles.rooms), len(self.rects))
        self.notches = tiles.notches
        self.outline = outline
        self.stairwell = stairwell
        self.is_pinned = is_pinned

    @lazy
    def contacts(self) -> list[dict[int, float]]:
        """For each room and piece of hallway, the length of wall that it shares with each neighbour."""
        return contacts_of(self.rects)

    @lazy
    def landing(self) -> tuple[int | None, float]:
        """The piece of hallway onto which the stairs open, and how much of their open side it fails to cover."""
        if self.stairwell is None:
            return None, 0.0
        _, rect, side, _ = self.stairwell
        shares = [(shared_wall(rect, side, self.rects[piece]), piece) for piece in self.hallways]
        shared, piece = max(shares, default=(0.0, None))
        return piece if shared else None, max(0.0, self.stairwell.open_length - shared - 1e-6)

    @lazy
    def network(self) -> list[int]:
        """The entrance and the pieces of hallway that one reaches from the front door or the stairs, past no room."""
        entry = self.programme.entry
        start = self.landing[0] if entry == PASSAGE else entry
        found = [] if start is None else [start]
        for piece in found:
            found += [other for other, length in self.contacts[piece].items()
                      if other in self.hallways and length >= DOOR_CONTACT and other not in found]
        return found if entry == PASSAGE or self.programme.types[entry].is_passage else found[1:]

    @lazy
    def ways_in(self) -> dict[int, tuple[int, float]]:
        """For each room that can be reached, the rectangle from which one enters it, and the cost of that."""
        programme, contacts = self.programme, self.contacts
        off_passage = {room: piece for piece in self.network
                       for room, length in contacts[piece].items() if length >= DOOR_CONTACT}
        ways = {} if programme.entry == PASSAGE else {programme.entry: (programme.entry, 0.0)}
        waiting = [room for room in range(len(programme.types)) if room != programme.entry]
        while waiting:
            later = []
            for room in waiting:
                for source, cost in programme.ways_in[room]:
                    if source == PASSAGE:
                        if room in off_passage:
                            ways[room] = off_passage[room], cost
                            break
                    elif source in ways and contacts[room].get(source, 0.0) >= DOOR_CONTACT:
                        ways[room] = source, cost
                        break
                else:
                    later.append(room)
            if len(later) == len(waiting):
                break
            waiting = later
        return ways

    def outer_length(self, piece: int, side: int) -> float:
        rect = self.rects[piece]
        if rect[side] == self.outline[side]:
            return rect[3 - side % 2] - rect[1 - side % 2]
        return max([shared_wall(rect, side, notch) for notch in self.notches], default=0.0)

    def has_outer_wall(self, piece: int) -> bool:
        left, front, right, back = self.rects[piece]
        x0, y0, x1, y1 = self.outline
        if left == x0 or front == y0 or right == x1 or back == y1:
            return True
        for x0, y0, x1, y1 in self.notches:
            if left == x1 or right == x0:
                if min(back, y1) - max(front, y0) > OUTLOOK - 1e-6:
                    return True
            elif (front == y1 or back == y0) and min(right, x1) - max(left, x0) > OUTLOOK - 1e-6:
                return True
        return False

    def shortfall(self, link: Link) -> float:
        """Zero where the link is as its weight wants it; else above zero, by roughly the metres that are missing."""
        kind, room, other, sides, weight = link
        if room == PASSAGE or (other == PASSAGE and kind not in ON_A_SIDE):
            options = [self.shortfall(link._replace(room=piece) if room == PASSAGE else link._replace(other=piece))
                       for piece in self.hallways]
            return min(options, default=1.0) if weight > 0 else max(options, default=0.0)
        if kind == "at":
            missing = 0.0
            for side in sides:
                missing += self._short_of_side(room, side, weight > 0)
        elif kind == "corner":
            off = [self._short_of_side(room, side, weight > 0) for side in range(4)]
            missing = off[sides[0]] + min(off[sides[0] ^ 1], off[sides[0] ^ 3])
        elif kind == "beside":
            missing = self._short_of_beside(self.rects[room], self.rects[other], sides[0], weight > 0)
        elif kind == "between":
            missing = _short_of_between(self.rects[room], self.rects[other], self.rects[sides[0]])
        elif kind == "larger":
            large, small = (area(grown(self.rects[piece], -INNER_WALL / 2)) for piece in (room, other))
            missing = max(0.0, LARGER * small - large) / 2
        elif kind == "near":
            missing = max(0.0, gap(self.rects[room], self.rects[other]) - NEAR)
        else:
            shared = _contact(self.rects[room], self.rects[other])
            least = OPEN_CONTACT if kind == "open" else DOOR_CONTACT
            if weight < 0:
                # Rooms that are only denied a door may touch, unless one is a passage, which every neighbour opens off.
                may_touch = kind != "adjacent" and not any(
                    self.programme.types[piece].is_passage for piece in (room, other))
                return 1.0 if shared > GRAZE and not may_touch else 0.0
            if shared >= least:
                return 0.0
            missing = least - shared + (0.0 if shared else gap(self.rects[room], self.rects[other]))
        return missing if weight > 0 else 0.0 if missing else 1.0

    def _short_of_side(self, room: int, side: int, strictly: bool) -> float:
        rect = self.rects[room]
        missing = abs(rect[side] - self.outline[side])
        if missing and self.notches and self.outer_length(room, side) >= (OUTLOOK if strictly else GRAZE):
            # On a notch, it lies on that side only if it is in that half.
            ahead = (rect[side] + rect[side ^ 2] - self.outline[side % 2 + 2]) * (1 if side >= 2 else -1)
            return missing * (ahead < (1.0 if strictly else -1.0))
        return missing

    def _short_of_beside(self, a: Rect, b: Rect, side: int, strictly: bool) -> float:
        across = 1 - side % 2
        overlap = min(a[across + 2], b[across + 2]) - max(a[across], b[across])
        between = (a[side ^ 2] - b[side]) * (1 if side >= 2 else -1)
        if not strictly:
            return 0.0 if overlap > 0 and 0 <= between < 2 * HALLWAY_WIDTH else 1.0
        if between and not any(self.rects[piece][side] == a[side ^ 2] and self.rects[piece][side ^ 2] == b[side]
                               and between < HALLWAY_WIDTH + 0.06 for piece in self.hallways):
            return abs(between) + max(0.0, ABREAST - overlap)
        return max(0.0, ABREAST - 1e-6 - overlap)


def _short_of_between(middle: Rect, a: Rect, b: Rect) -> float:
    return min(max(0.0, low[axis + 2] - middle[axis] - 1e-6) + max(0.0, middle[axis + 2] - high[axis] - 1e-6)
               for axis in (0, 1) for low, high in ((a, b), (b, a)))


def _contact(a: Rect, b: Rect) -> float:
    """One entry of `contacts_of`, at a fraction of its cost."""
    if a[2] == b[0] or b[2] == a[0]:
        shared = (a[3] if a[3] < b[3] else b[3]) - (a[1] if a[1] > b[1] else b[1])
    elif a[3] == b[1] or b[3] == a[1]:
        shared = (a[2] if a[2] < b[2] else b[2]) - (a[0] if a[0] > b[0] else b[0])
    else:
        return 0.0
    return shared if shared > 0 else 0.0


def contacts_of(rects: list[Rect]) -> list[dict[int, float]]:
    contacts: list[dict[int, float]] = [{} for _ in rects]
    lefts: dict[float, list[tuple[int, float, float]]] = {}
    fronts: dict[float, list[tuple[int, float, float]]] = {}
    for piece, (left, front, right, back) in enumerate(rects):
        lefts.setdefault(left, []).append((piece, front, back))
        fronts.setdefault(front, []).append((piece, left, right))
    for a, (left, front, right, back) in enumerate(rects):
        for b, low, high in lefts.get(right, ()):
            if low < back and front < high:
                contacts[a][b] = contacts[b][a] = (back if back < high else high) - (front if front > low else low)
        for b, low, high in fronts.get(back, ()):
            if low < right and left < high:
                contacts[a][b] = contacts[b][a] = (right if right < high else high) - (left if left > low else low)
    return contacts


def lay_out(programme: Programme, slicing: Slicing) -> Tiling | None:
    tiles = tile(slicing, len(programme.rooms))
    return tiles and Tiling(programme, tiles, slicing.outline, slicing.stairwell, slicing.fixed is not None)
