"""A large room cut across its length into zones, each in proportion to the usual area of its type."""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise, permutations

from ...geometry import Rect, corners, signed_area
from ...polygons import clipped
from ...rects import centre, grown, sides, span, within
from ...rooms import room_type
from ..bays import Bay

SNAP = 0.7  # A cut moves this far to meet a corner of the room.
HALVINGS = 10


def side_by_side(bay: Bay, types: Sequence[str]) -> Sequence[str]:
    """The first of the types, and as many more as the room is long enough for."""
    ends = accumulate(room_type(name).width for name in types)
    return types[:max(1, sum(end <= max(sides(bay.rect)) for end in ends))]


def splits(bay: Bay, areas: dict[str, float]) -> list[dict[str, Rect]]:
    """The zone of each type, for each order of the types: the most sensible order first."""
    options = []
    axis = int(bay.rect[3] - bay.rect[1] > bay.rect[2] - bay.rect[0])
    for order in permutations(areas):
        shares = [part / math.fsum(areas.values()) for part in accumulate(areas[name] for name in order[:-1])]
        cuts = [bay.rect[axis], *(_cut(bay, axis, share) for share in shares), bay.rect[axis + 2]]
        widths = [room_type(name).width for name in order]
        for place in range(1, len(order)):
            cuts[place] = min(
                max(cuts[place], cuts[place - 1] + widths[place - 1]), cuts[-1] - math.fsum(widths[place:])
            )
        zones = {name: span(bay.rect, axis, *ends) for name, ends in zip(order, pairwise(cuts), strict=True)}
        options.append((_cost(bay, zones, order), {name: zones[name] for name in areas}))
    return [zones for _, zones in sorted(options, key=lambda option: option[0])]


def _cut(bay: Bay, axis: int, share: float) -> float:
    low, high = bay.rect[axis], bay.rect[axis + 2]
    for _ in range(HALVINGS):
        middle = (low + high) / 2
        before = signed_area(clipped(bay.polygon, corners(span(bay.rect, axis, bay.rect[axis], middle))))
        low, high = (middle, high) if before < share * bay.area else (low, middle)
    corner = min((point[axis] for point in bay.polygon), key=lambda place: abs(place - low))
    return corner if abs(corner - low) < SNAP else low


def _cost(bay: Bay, zones: dict[str, Rect], order: Sequence[str]) -> float:
    """Zones like the neighbours that rooms of their types like; a private one shuns doors, a wet one also windows."""
    def affinity(a: str, b: str) -> float:
        return room_type(a).adjacent.get(b, 0.0) + room_type(b).adjacent.get(a, 0.0)

    cost = -math.fsum(affinity(a, b) for a, b in pairwise(order))
    for name, rect in zones.items():
        kind = room_type(name)
        for gap in bay.gaps:
            if within((*centre(gap.rect), *centre(gap.rect)), grown(rect, 0.05)):
                is_way_in = gap.kind != "window"
                cost += 2.0 * gap.width * kind.wet + 2.0 * (kind.private and is_way_in)
                cost -= affinity(name, gap.beyond) if gap.beyond else 0.0
    return cost
