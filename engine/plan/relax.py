"""The walls take their final places: each room is a spring between its walls, with stops that keep it usable."""

import math

from ..model import INNER_WALL
from ..solve.springs import Spring, settle, snap
from .programme import DOOR_CONTACT, HALLWAY_WIDTH
from .score import score
from .tiling import Tiling

STEPS_PER_METRE = 20  # Walls end on a 5 cm grid.
JOG = 0.3  # Walls that miss each other by less than this are drawn into line.


def relax(tiling: Tiling) -> Tiling | None:
    """The tiling with its walls settled on the grid; None where that cannot be done without a fault."""
    for pull in (1.0, 0.0):
        moved = _relax_axis(tiling, 0, pull)
        moved = moved and _relax_axis(moved, 1, pull)
        if moved and (found := score(moved)) and not found.faults:
            return moved
    return None


def _relax_axis(tiling: Tiling, axis: int, pull: float) -> Tiling | None:
    """`pull` is how far the rooms strive for their usual areas; at 0 the walls only move to the grid."""
    walls = sorted({rect[side] for rect in tiling.rects for side in (axis, axis + 2)})
    wall_at = {position: wall for wall, position in enumerate(walls)}
    spans = [(wall_at[rect[axis]], wall_at[rect[axis + 2]]) for rect in tiling.rects]
    springs = [_room_spring(tiling, piece, axis, span, pull) for piece, span in enumerate(spans)]
    springs += _contact_springs(tiling, axis, spans, walls, pull)
    steps = snap(settle(walls, springs), springs, 1 / STEPS_PER_METRE)
    if steps is None:
        return None
    rects = []
    for (left, front, right, back), (low, high) in zip(tiling.rects, spans, strict=True):
        start, end = steps[low] / STEPS_PER_METRE, steps[high] / STEPS_PER_METRE
        rects.append((left, start, right, end) if axis else (start, front, end, back))
    return Tiling(tiling.programme, rects, (0.0, 0.0, max(r[2] for r in rects), max(r[3] for r in rects)))


def _room_spring(tiling: Tiling, piece: int, axis: int, span: tuple[int, int], pull: float) -> Spring:
    rect = tiling.rects[piece]
    length, other = rect[axis + 2] - rect[axis], rect[3 - axis] - rect[1 - axis] - INNER_WALL
    if piece in tiling.hallways:
        most = HALLWAY_WIDTH if length < HALLWAY_WIDTH + 1e-6 else math.inf
        return Spring(*span, length, 0.05, HALLWAY_WIDTH, most)
    kind, areas = tiling.programme.types[piece], tiling.programme.areas[piece]
    good, worst = kind.ratio
    # Half of the way to the usual area: the other axis goes the rest.
    wanted = min(other * good, max(other / good, math.sqrt((length - INNER_WALL) * areas.usual / other)))
    least = max(kind.width, areas.least / other, other / worst) + INNER_WALL
    most = max(least + 1 / STEPS_PER_METRE, min(areas.most / other, other * worst) + INNER_WALL)
    return Spring(*span, length + pull * (wanted + INNER_WALL - length), other / length, least, most)


def _contact_springs(tiling: Tiling, axis: int, spans: list[tuple[int, int]], walls: list[float],
                     pull: float) -> list[Spring]:
    """Neighbours keep sharing a wall, long enough for a door if it was."""
    springs = []
    for a, contacts in enumerate(tiling.contacts):
        for b, shared in contacts.items():
            if tiling.rects[a][3 - axis] != tiling.rects[b][1 - axis]:
                continue
            least = DOOR_CONTACT if shared >= DOOR_CONTACT else 0.0
            for start, end in ((spans[a][0], spans[b][1]), (spans[b][0], spans[a][1])):
                length = walls[end] - walls[start]
                springs.append(Spring(start, end, 0.0, 8 * pull if length < JOG else 0.0, least))
            for start, end in zip(spans[a], spans[b], strict=True):
                if start != end and abs(walls[end] - walls[start]) < JOG:
                    springs.append(Spring(start, end, 0.0, 30 * pull))
                elif start != end and a in tiling.hallways and b in tiling.hallways:
                    springs.append(Spring(min(start, end), max(start, end), 0.0, 0.0, least=0.0))
    return springs
