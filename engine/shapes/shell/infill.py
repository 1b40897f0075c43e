"""Masonry beyond the usual thickness. A surveyed plan has thick walls and shafts, which show only as gaps."""

from collections.abc import Iterator, Sequence
from itertools import combinations_with_replacement, product

from ...geometry import bounds, contains, corners, signed_area
from ...model import OUTER_WALL, Polygon, Room
from ...presets import read_preset
from ...rects import grown as grown_rect
from ...rects import overlap
from ...wall_faces import WallFace, faces_of
from .layout import wall_outline
from .outlines import SMALLEST_YARD, loops, sides_of
from .overlay import grown, overlay, relabel
from .reveals import OVERCUT, Reveal, is_outdoors, standard_decks

FACING = -0.95  # The cosine between the two faces of one wall is no more.
JAMB = 0.1


def find_infill(rooms: Sequence[Room], reveals: Sequence[Reveal]) -> list[Polygon]:
    """For one storey. It may reach into the rooms, which cut it back. A gap that an opening looks into stays."""
    outlooks = [reveal.to_plan((0.0, reveal.thickness + 0.05)) for reveal in reveals if reveal.beyond is None]

    def is_blind(polygon: Polygon) -> bool:
        return not any(contains(polygon, point) for point in outlooks)

    decks = standard_decks(reveals)
    walls = list(filter(is_blind, _thick_walls([room for room in rooms if room.id not in decks])))
    for reveal in reveals:
        if reveal.thickness > OUTER_WALL + OVERCUT and not is_outdoors(reveal.room):
            x = reveal.width / 2 + JAMB
            walls.append(tuple(map(reveal.to_plan, corners((-x, 0.0, x, reveal.thickness)))))
    covered = [*walls, *(room.polygon if is_outdoors(room) else wall_outline(room) for room in rooms)]
    shafts = [loop[::-1] for loop in loops(sides_of(relabel(overlay(covered), bool), True))
              if -SMALLEST_YARD < signed_area(loop) < 0 and is_blind(loop)]
    return walls + [grown(shaft, OVERCUT) for shaft in shafts]


def _thick_walls(rooms: Sequence[Room]) -> Iterator[Polygon]:
    thickest = read_preset("shell")["thickest_wall"]
    known = [(room, grown_rect(bounds(room.polygon), thickest / 2), list(_faces(room))) for room in rooms]
    for (a, a_box, a_faces), (b, b_box, b_faces) in combinations_with_replacement(known, 2):
        usual = OUTER_WALL * sum(not is_outdoors(room) for room in (a, b))
        if usual and overlap(a_box, b_box):
            for one, other in product(a_faces, b_faces):
                yield from _between(one, other, usual, thickest)


def _faces(room: Room) -> Iterator[WallFace]:
    """At an outer corner, a face goes on as far as the next wall is thick."""
    sides = faces_of(room.polygon)
    reach = 0.0 if is_outdoors(room) else OUTER_WALL
    for before, face, after in zip(sides[-1:] + sides[:-1], sides, sides[1:] + sides[:1], strict=True):
        back, on = reach * (before.sine(face) > 0.7), reach * (face.sine(after) > 0.7)
        yield WallFace(face.at(-back), face.along, face.length + back + on)


def _between(one: WallFace, other: WallFace, usual: float, thickest: float) -> Iterator[Polygon]:
    if one.cosine(other) > FACING:
        return
    (last, last_gap), (first, first_gap) = one.own(other.start), one.own(other.at(other.length))
    low, high = max(first, 0.0), min(last, one.length)
    if high - low < OVERCUT:
        return
    gaps = [first_gap + (last_gap - first_gap) * (at - first) / (last - first) for at in (low, high)]
    if min(gaps) > 0 and usual + 1e-4 < max(gaps) <= thickest:
        yield (one.at(high, -OVERCUT), one.at(low, -OVERCUT), one.at(low, gaps[0] + OVERCUT),
               one.at(high, gaps[1] + OVERCUT))
