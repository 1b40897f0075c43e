"""The walls of a storey, as stretches that each have one thing behind them: a room, or the open air."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..furnish.outline import tidied
from ..geometry import bounds
from ..model import INNER_WALL, OUTER_WALL, House, Room, Segment
from ..plan.faults import DEEPEST_WALL
from ..rects import grown, overlap
from ..rooms import room_type
from ..wall_faces import WallFace, faces_of
from .pose import as_segment, rounded

PARALLEL = 0.996  # The cosine of five degrees.
SLOPPY = 0.06  # What is placed by eye may be this far off.

Span = tuple[float, float]


@dataclass(frozen=True)
class Side(WallFace):
    room: Room


class Stretch(NamedTuple):
    side: Side
    low: float
    high: float
    beyond: Room | None = None
    thickness: float = INNER_WALL

    @property
    def length(self) -> float:
        return self.high - self.low

    @property
    def rooms(self) -> tuple[str, ...]:
        return (self.side.room.id, self.beyond.id) if self.beyond else (self.side.room.id,)

    def segment(self, first: float, second: float) -> Segment:
        return as_segment(rounded(tuple(self.side.at(end, self.thickness / 2) for end in (first, second))))


def is_outdoor(room: Room) -> bool:
    return room_type(room.type).is_outdoor


def sides_of(room: Room) -> list[Side]:
    return [Side(face.start, face.along, face.length, room) for face in faces_of(tidied(room.polygon, 0.0))]


def neighbours(room: Room, rooms: Iterable[Room]) -> list[Room]:
    around = grown(bounds(room.polygon), DEEPEST_WALL)
    return [other for other in rooms
            if other.storey == room.storey and other.id != room.id and overlap(around, bounds(other.polygon))]


def facing(side: Side, others: Iterable[Side]) -> Iterator[Stretch]:
    """The other faces of the wall, also where they lie past its ends, which makes a stretch's length negative."""
    for other in others:
        if side.cosine(other) < -PARALLEL:
            (high, high_gap), (low, low_gap) = side.own(other.start), side.own(other.at(other.length))
            start, end = max(low, 0.0), min(high, side.length)
            gap = low_gap + (high_gap - low_gap) * ((start + end) / 2 - low) / (high - low)
            if -SLOPPY < gap <= DEEPEST_WALL:
                yield Stretch(side, start, end, other.room, gap)


def without(spans: Iterable[Span], cuts: Iterable[Span]) -> list[Span]:
    left = list(spans)
    for low, high in (cut for cut in cuts if cut[0] < cut[1]):
        left = [(a, b) for start, end in left for a, b in ((start, min(end, low)), (max(start, high), end)) if b > a]
    return left


def stretches_of(room: Room, rooms: Sequence[Room]) -> list[Stretch]:
    """Between them lie the junctions, where another wall meets this one."""
    others = [side for other in neighbours(room, rooms) for side in sides_of(other)]
    sides, found = sides_of(room), []
    for before, side, after in zip(sides[-1:] + sides[:-1], sides, sides[1:] + sides[:1], strict=True):
        faces = list(facing(side, others))
        for face in faces:
            nearer = [_with_flanks(other) for other in faces if other.thickness < face.thickness - OUTER_WALL]
            nearer += [(other.low, other.high) for other in faces if other.thickness < face.thickness]
            found += [face._replace(low=low, high=high) for low, high in without([(face.low, face.high)], nearer)]
        # In an inner corner of the facade, the next wall's thickness hides a part of this one.
        outer = OUTER_WALL * (before.sine(side) < -0.5), side.length - OUTER_WALL * (side.sine(after) < -0.5)
        found += [Stretch(side, low, high) for low, high in without([outer], map(_with_flanks, faces))]
    return [stretch for stretch in found if stretch.length > SLOPPY]


def walls_for(kind: str, room: Room, house: House) -> list[Stretch]:
    """Where an opening of this kind can be. To a window, a balcony is open air."""
    if kind != "window":
        return stretches_of(room, house.rooms)
    return [] if is_outdoor(room) else stretches_of(room, [other for other in house.rooms if not is_outdoor(other)])


def _with_flanks(face: Stretch) -> Span:
    """As far as the walls reach that stand around the room beyond."""
    flank = INNER_WALL if face.beyond and is_outdoor(face.beyond) else OUTER_WALL
    return face.low - flank, face.high + flank
