"""The walls take their final places: each room is a spring between its walls, with stops that keep it usable."""

import math

from ..geometry import Rect
from ..model import INNER_WALL
from ..rects import around, span
from ..solve.springs import STOP_STIFFNESS, Spring, settle, snap
from .footprint import STEPS_PER_METRE
from .programme import DOOR_CONTACT, HALLWAY_WIDTH
from .score import is_sound
from .slicing import Tiles
from .tiling import OPEN_CONTACT, OUTLOOK, Tiling, contacts_of

STEP = 1 / STEPS_PER_METRE
SIZE_STIFFNESS = 12.0  # Of a stated side, against about 1 for any other.
JOG = 0.3  # Walls that miss each other by less than this are drawn into line.


def relax(tiling: Tiling) -> Tiling | None:
    """The tiling with its walls settled on the grid; None where that cannot be done without a fault."""
    for pull in (1.0, 0.0):
        moved = _relax_axis(tiling, 0, pull)
        moved = moved and _relax_axis(moved, 1, pull)
        if moved and is_sound(moved):
            return moved
    return None


def _relax_axis(tiling: Tiling, axis: int, pull: float) -> Tiling | None:
    """`pull` is how far the rooms strive for their usual areas; at 0 the walls only move to the grid."""
    stairs = [tiling.stairwell.rect] if tiling.stairwell else []
    rects = [*tiling.rects, *tiling.notches, *stairs]
    walls = sorted({rect[side] for rect in rects for side in (axis, axis + 2)})
    wall_at = {position: wall for wall, position in enumerate(walls)}
    spans = [(wall_at[rect[axis]], wall_at[rect[axis + 2]]) for rect in rects]
    springs = [_room_spring(tiling, piece, axis, spans[piece], pull) for piece in range(len(tiling.rects))]
    springs += _contact_springs(tiling, rects, axis, spans, walls, pull)
    for start, end in spans[len(tiling.rects):]:
        length = walls[end] - walls[start]
        springs.append(Spring(start, end, length, 2.0, length - 0.1))
    if tiling.is_pinned:
        held = {len(walls) - 1, *(wall for pair in spans[len(tiling.rects):] for wall in pair)} - {0}
        springs += [Spring(0, wall, walls[wall], STOP_STIFFNESS, walls[wall], walls[wall]) for wall in sorted(held)]
    steps = snap(settle(walls, springs), springs, STEP)
    if steps is None:
        return None
    moved = [span(rect, axis, steps[low] / STEPS_PER_METRE, steps[high] / STEPS_PER_METRE)
             for rect, (low, high) in zip(rects, spans, strict=True)]
    rooms, hallways = tiling.hallways.start, tiling.hallways.stop
    tiles = Tiles(moved[:rooms], moved[rooms:hallways], moved[hallways:hallways + len(tiling.notches)])
    return Tiling(tiling.programme, tiles, around(moved), tiling.stairwell, tiling.is_pinned)


def _room_spring(tiling: Tiling, piece: int, axis: int, walls: tuple[int, int], pull: float) -> Spring:
    rect = tiling.rects[piece]
    length, other = rect[axis + 2] - rect[axis], rect[3 - axis] - rect[1 - axis] - INNER_WALL
    if piece in tiling.hallways:
        most = HALLWAY_WIDTH if length < HALLWAY_WIDTH + 1e-6 else math.inf
        return Spring(*walls, length, 0.05, HALLWAY_WIDTH, most)
    kind = tiling.programme.types[piece]
    areas, (good, worst) = kind.area, kind.ratio
    # Half of the way to the usual area: the other axis goes the rest.
    wanted = min(other * good, max(other / good, math.sqrt((length - INNER_WALL) * areas.usual / other)))
    stiffness = other / length
    drive = kind.drive if length >= kind.drive + INNER_WALL - 1e-6 else 0.0
    least = max(kind.width, drive, max(areas.least / other, other / worst) - STEP) + INNER_WALL
    most = max(least, min(areas.most / other, other * worst) + INNER_WALL) + STEP
    if sides := tiling.programme.rooms[piece].size.sides:
        clear = length - INNER_WALL
        side = min(sides, key=lambda side: abs(side.aim(clear) - clear))
        if not side.miss(clear):
            wanted, stiffness = side.aim(clear), SIZE_STIFFNESS
            least, most = max(drive, side.low) + INNER_WALL, min(side.high, 2 * length) + INNER_WALL
    return Spring(*walls, length + pull * (wanted + INNER_WALL - length), stiffness, least, most)


def _contact_springs(tiling: Tiling, rects: list[Rect], axis: int, spans: list[tuple[int, int]], walls: list[float],
                     pull: float) -> list[Spring]:
    """Neighbours keep sharing a wall, long enough for a door or a window if it was."""
    springs = []
    opened = {pair for link in tiling.programme.stated if link.kind == "open" and link.weight > 0
              for pair in (link[1:3], link[2:0:-1])}
    for a, contacts in enumerate(contacts_of(rects)):
        for b, shared in contacts.items():
            if rects[a][3 - axis] != rects[b][1 - axis]:
                continue
            needs = OPEN_CONTACT if (a, b) in opened else OUTLOOK if max(a, b) >= len(tiling.rects) else DOOR_CONTACT
            least = needs if shared >= needs else DOOR_CONTACT if shared >= DOOR_CONTACT else 0.0
            for start, end in ((spans[a][0], spans[b][1]), (spans[b][0], spans[a][1])):
                springs.append(Spring(start, end, 0.0, 8 * pull if walls[end] - walls[start] < JOG else 0.0, least))
            keeps_order = min(a, b) in tiling.hallways or any(
                piece < tiling.hallways.start and tiling.programme.types[piece].drive for piece in (a, b))
            for start, end in zip(spans[a], spans[b], strict=True):
                if start != end and abs(walls[end] - walls[start]) < JOG:
                    springs.append(Spring(start, end, 0.0, 30 * pull))
                if start != end and keeps_order:
                    springs.append(Spring(min(start, end), max(start, end), 0.0, 0.0, least=0.0))
    return springs
