"""Beyond the last door that it needs, a hallway becomes an alcove of a room beside it, which is then an L."""

import math

from ..geometry import Rect
from ..model import INNER_WALL
from ..rects import area, span
from .footprint import STEPS_PER_METRE
from .programme import DOOR_CONTACT, HALLWAY_WIDTH, ON_A_SIDE, PASSAGE
from .tiling import Tiling, contacts_of

LEAST_ALCOVE = 1.15
MOST_ALCOVE = 0.22  # Of its room's area.
LONGEST = 2.2  # A room's length over its width, with its alcove.
TAKERS = ("sleep", "live", "work")  # The purposes of the rooms that have a use for one.


def with_alcoves(tiling: Tiling) -> tuple[list[Rect], list[int]]:
    """The tiling's rectangles with shorter hallways and then the alcoves; and the room of each alcove."""
    rects, stated = list(tiling.rects), tiling.programme.stated
    if any(link.room == PASSAGE or (link.other == PASSAGE and link.kind not in ON_A_SIDE) for link in stated):
        return rects, []
    # An alcove gives its room new neighbours and outer walls, which the description may have denied it.
    barred = {tiling.programme.entry, *(room for link in stated if link.weight < 0 for room in link[1:3])}
    # It also adds to the room's size.
    barred |= {link.other for link in stated if link.kind == "larger"} | {room for room, _ in tiling.programme.sizes}
    owners: list[int] = []
    for piece in tiling.hallways:
        for side in range(4):
            length, room = max(_offers(tiling, rects, piece, side, barred.union(owners)), default=(0.0, 0))
            if length >= LEAST_ALCOVE:
                rect = rects[piece]
                cut = round(rect[side] + (-length if side >= 2 else length), 3)
                rects[piece] = span(rect, side % 2, min(cut, rect[side ^ 2]), max(cut, rect[side ^ 2]))
                rects.append(span(rect, side % 2, min(cut, rect[side]), max(cut, rect[side])))
                owners.append(room)
    return rects, owners


def _offers(tiling: Tiling, rects: list[Rect], piece: int, side: int, barred: set[int]) -> list[tuple[float, int]]:
    """How much of the hallway's end on that side each room could take."""
    def reach(rect: Rect, end: int) -> float:
        """How far out, toward that side, one end of a rectangle lies."""
        return rect[end] if side >= 2 else -rect[end]

    hallway = rects[piece]
    if reach(hallway, side) - reach(hallway, side ^ 2) < HALLWAY_WIDTH + LEAST_ALCOVE:
        return []
    contacts = contacts_of(rects)[piece]
    served = [room for room, (source, _) in tiling.ways_in.items()
              if source in tiling.network and contacts.get(room, 0.0) >= DOOR_CONTACT]
    joints = [rects[other] for other in contacts if other in tiling.hallways or other == tiling.programme.entry]
    if tiling.stairwell and tiling.landing[0] == piece:
        joints.append(tiling.stairwell.rect)
    needed = max([reach(hallway, side ^ 2) + HALLWAY_WIDTH, *(reach(joint, side) for joint in joints)])
    offers = []
    for room in served:
        if room in barred or tiling.programme.types[room].purpose not in TAKERS \
                or reach(rects[room], side) < reach(hallway, side):
            continue
        along, across = (rects[room][axis + 2] - rects[room][axis] - INNER_WALL for axis in (side % 2, 1 - side % 2))
        if across + HALLWAY_WIDTH > LONGEST * along:
            continue
        doors = [reach(rects[other], side ^ 2) + DOOR_CONTACT + 0.05 for other in served if other != room]
        free = reach(hallway, side) - max(needed, reach(rects[room], side ^ 2), *doors)
        length = min(free, MOST_ALCOVE * area(rects[room]) / HALLWAY_WIDTH)
        offers.append((math.floor(length * STEPS_PER_METRE + 0.01) / STEPS_PER_METRE, room))
    return offers
