"""Rectangles that fill a floor: which touch, which relations hold, and how each room is reached."""

import math
from functools import cached_property

from ..geometry import Rect
from ..rects import gap
from .programme import DOOR_CONTACT, HALLWAY_WIDTH, PASSAGE, Link, Programme

GRAZE = 0.3  # Rooms that share less wall than this are apart.
ABREAST = 1.0  # How far two rooms must overlap, seen from the side, for one to lie beside the other.


class Tiling:
    """The programme's rooms by index, then the pieces of hallway. Edges are the middles of walls."""

    def __init__(self, programme: Programme, rects: list[Rect], outline: Rect) -> None:
        self.programme = programme
        self.rects = rects
        self.outline = outline
        self.hallways = range(len(programme.types), len(rects))

    @cached_property
    def contacts(self) -> list[dict[int, float]]:
        """For each rectangle, the length of wall that it shares with each neighbour."""
        rects = self.rects
        contacts: list[dict[int, float]] = [{} for _ in rects]
        for a, (left, front, right, back) in enumerate(rects):
            for b, (x0, y0, x1, y1) in enumerate(rects):
                if x0 == right:
                    length = (back if back < y1 else y1) - (front if front > y0 else y0)
                elif y0 == back:
                    length = (right if right < x1 else x1) - (left if left > x0 else x0)
                else:
                    continue
                if length > 0:
                    contacts[a][b] = contacts[b][a] = length
        return contacts

    @cached_property
    def network(self) -> list[int]:
        """The entrance and the pieces of hallway that one reaches from the front door without crossing a room."""
        entry = self.programme.entry
        found = [entry]
        for piece in found:
            found += [other for other, length in self.contacts[piece].items()
                      if other in self.hallways and length >= DOOR_CONTACT and other not in found]
        return found if self.programme.types[entry].is_passage else found[1:]

    @cached_property
    def ways_in(self) -> dict[int, tuple[int, float]]:
        """For each room that can be reached, the rectangle from which one enters it, and the cost of that."""
        programme, contacts = self.programme, self.contacts
        off_passage = {room: piece for piece in self.network
                       for room, length in contacts[piece].items() if length >= DOOR_CONTACT}
        ways = {programme.entry: (programme.entry, 0.0)}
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

    def outer_sides(self, piece: int) -> list[int]:
        return [side for side in range(4) if self.rects[piece][side] == self.outline[side]]

    def shortfall(self, link: Link) -> float:
        """Zero where the link is as its weight wants it; else above zero, by roughly the metres that are missing."""
        kind, room, other, sides, weight = link
        if room == PASSAGE or (other == PASSAGE and kind in ("adjacent", "beside")):
            options = [self.shortfall(link._replace(room=piece) if room == PASSAGE else link._replace(other=piece))
                       for piece in self.hallways]
            return min(options, default=1.0) if weight > 0 else max(options, default=0.0)
        if kind == "at":
            missing = 0.0
            for side in sides:
                missing += abs(self.rects[room][side] - self.outline[side])
        elif kind == "corner":
            off = [abs(self.rects[room][side] - self.outline[side]) for side in range(4)]
            missing = off[sides[0]] + min(off[sides[0] ^ 1], off[sides[0] ^ 3])
        elif kind == "adjacent":
            shared = self.contacts[room].get(other, 0.0)
            if weight < 0:
                return 1.0 if shared > GRAZE else 0.0
            if shared >= DOOR_CONTACT:
                return 0.0
            missing = DOOR_CONTACT - shared + (0.0 if shared else gap(self.rects[room], self.rects[other]))
        else:
            missing = self._short_of_beside(self.rects[room], self.rects[other], sides[0], weight > 0)
        return missing if weight > 0 else 0.0 if missing else 1.0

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


def centre_distance(a: Rect, b: Rect) -> float:
    x, y = a[0] + a[2] - b[0] - b[2], a[1] + a[3] - b[1] - b[3]
    return math.sqrt(x * x + y * y) / 2
