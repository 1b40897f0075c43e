"""The hallways that a footprint suggests, one down each wing, and the stairwell beside the main one."""

from random import Random

from ..geometry import Rect
from ..rects import overlap, span, strip
from .cuts import SLIVER
from .footprint import Footprint, on_grid
from .programme import HALLWAY_WIDTH
from .stairs import CELLS, Stairwell

BAND = 2.8  # The least depth of a line of rooms along a hallway.
END_ROOM = (2.0, 4.8)  # The depth of what lies beyond a hallway's end.
GARAGE_END = (5.6, 6.3)


def draw_hallways(
    footprint: Footprint, stair: str, has_garage: bool, rng: Random
) -> tuple[list[Rect], Stairwell | None]:
    main, *wings = footprint.wings()
    along = int((main[3] - main[1]) * rng.uniform(0.87, 1.15) > main[2] - main[0])
    across, side = 1 - along, rng.choice((0, 2)) + 1 - along
    breadth = main[across + 2] - main[across]
    near = _near_band(breadth, stair, rng)
    if near is None:
        return [], None
    low = main[across] + near if side < 2 else main[across + 2] - near - HALLWAY_WIDTH
    beyond = [rng.uniform(*END_ROOM) if rng.random() < 0.7 else 0.0 for _ in range(2)]
    if has_garage and rng.random() < 0.85:
        beyond[rng.randrange(2)] = rng.uniform(*GARAGE_END)
    start, end = on_grid(main[along] + beyond[0]), on_grid(main[along + 2] - beyond[1])
    lane = span(main, across, on_grid(low), on_grid(low + HALLWAY_WIDTH))
    branches = [branch for wing in wings if (branch := _branch(wing, main, lane, across, 0.6 if stair else 0.2, rng))]
    least = CELLS[stair][0] if stair else HALLWAY_WIDTH
    if end - start < least:
        start = on_grid(min(max(main[along], (start + end - least) / 2), main[along + 2] - least))
        end = on_grid(start + least)
    start, end = min([start, *(b[along] for b in branches)]), max([end, *(b[along + 2] for b in branches)])
    if start < main[along] or end > main[along + 2]:
        return [], None
    hallway = span(lane, along, start, end)
    if not stair:
        return [hallway, *branches], None
    place = on_grid(rng.choice((start, end - least, rng.uniform(start, end - least))))
    depth = near if near - CELLS[stair][1] < SLIVER else CELLS[stair][1]
    cell = span(hallway, along, place, on_grid(place + least))
    edge = on_grid(cell[side] + (depth if side >= 2 else -depth))
    cell = span(cell, across, min(edge, cell[side]), max(edge, cell[side]))
    if any(overlap(cell, branch) for branch in branches):
        return [], None
    return [hallway, *branches], Stairwell(stair, cell, side ^ 2, rng.random() < 0.5)


def _near_band(breadth: float, stair: str, rng: Random) -> float | None:
    """The depth between the hallway and one long wall, which holds the stairs if there are any."""
    rest = breadth - HALLWAY_WIDTH
    if not stair:
        return on_grid(rest * rng.uniform(0.43, 0.57)) if rest >= 2 * BAND else 0.0 if rest >= BAND else None
    cell = CELLS[stair][1]
    if stair != "u":
        return (
            cell if BAND <= rest - cell <= 5.2 else on_grid(cell + rng.uniform(2.2, 2.9)) if rest - cell > 5.2 else None
        )
    if rest >= cell + SLIVER:
        return on_grid(max(cell, min(rest - 1.9, rest * rng.uniform(0.4, 0.55))))
    return on_grid(rest) if rest >= cell else None


def _branch(wing: Rect, main: Rect, lane: Rect, axis: int, chance: float, rng: Random) -> Rect | None:
    """A hallway from the main one into a wing. One that is only a room long gets a stub, with that chance."""
    side = next((side for side in (axis, axis + 2) if overlap(strip(main, side, 0.1), wing)), None)
    length, breadth = wing[axis + 2] - wing[axis], wing[3 - axis] - wing[1 - axis]
    is_one_room = (length < rng.uniform(3.8, 5.5) and breadth < 2 * BAND) or breadth < BAND + HALLWAY_WIDTH
    if side is None or (is_one_room and rng.random() >= chance):
        return None
    if breadth >= 2 * BAND + HALLWAY_WIDTH or (not is_one_room and length < 4):
        low = wing[1 - axis] + (breadth - HALLWAY_WIDTH) * rng.uniform(0.45, 0.55)
    else:
        inner_is_low = wing[1 - axis] - main[1 - axis] > main[3 - axis] - wing[3 - axis]
        low = wing[1 - axis] if inner_is_low else wing[3 - axis] - HALLWAY_WIDTH
    outward, beyond = 1 if side >= 2 else -1, max(BAND, length) if is_one_room else rng.uniform(BAND, 3.8)
    tip = on_grid(wing[side] - outward * beyond)
    if outward * (tip - lane[side]) < HALLWAY_WIDTH:
        return None
    rect = span(wing, 1 - axis, on_grid(low), on_grid(low + HALLWAY_WIDTH))
    return span(rect, axis, min(tip, lane[side]), max(tip, lane[side]))
