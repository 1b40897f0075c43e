"""Finds the wall that each opening goes through. A document gives only a line somewhere in its thickness."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from ...geometry import contains, corners, edges, midpoint
from ...model import INNER_WALL, OUTER_WALL, House, Opening, Point, Polygon, Room
from ...rooms import room_type

REACH = 0.8  # No face of a wall is further from the line of its opening.
OVERCUT = 0.01  # The hole starts this far before each face, so that a face slightly askew leaves no film.
DIVIDER = 0.025  # A survey parts the areas of one open space by a gap of less than this.
LONGEST_STUB = 0.3  # Of a divider, beside an opening. Furniture may stand against a longer one.


@dataclass(frozen=True)
class Reveal:
    """An opening in its own frame: the wall runs along X, from the face at Y = 0 back to Y = `thickness`."""

    opening: Opening
    room: Room  # In front, toward -Y.
    beyond: Room | None
    origin: Point
    angle: float
    width: float
    thickness: float
    depths: tuple[float, float]  # The least and most Y of the hole, which are further apart where a face has steps.
    sill: float
    head: float
    hinge: int  # The sign of X at the segment's first end.

    def from_plan(self, point: Point) -> Point:
        cos, sin = math.cos(math.radians(self.angle)), math.sin(math.radians(self.angle))
        x, y = point[0] - self.origin[0], point[1] - self.origin[1]
        return x * cos + y * sin, y * cos - x * sin

    def between(self, left: float, right: float) -> "Reveal":
        """With its ends at these values of X."""
        return replace(self, origin=self.to_plan(((left + right) / 2, 0.0)), width=right - left)

    def to_plan(self, point: Point) -> Point:
        cos, sin = math.cos(math.radians(self.angle)), math.sin(math.radians(self.angle))
        return self.origin[0] + point[0] * cos - point[1] * sin, self.origin[1] + point[0] * sin + point[1] * cos

    @property
    def hole(self) -> Polygon:
        rect = (-self.width / 2, self.depths[0] - OVERCUT, self.width / 2, self.depths[1] + OVERCUT)
        return tuple(map(self.to_plan, corners(rect)))

    @property
    def leads_outside(self) -> bool:
        return self.beyond is None or is_outdoors(self.beyond) or is_outdoors(self.room)

    @property
    def is_front_door(self) -> bool:
        passages = [room for room in (self.room, self.beyond) if room and room_type(room.type).is_passage]
        return (self.opening.kind == "door" and not self.opening.form and self.leads_outside
                and (self.opening.id == "front_door" or bool(passages)))


def is_outdoors(room: Room) -> bool:
    return room_type(room.type).is_outdoor


def find_reveals(house: House) -> list[Reveal]:
    """In the order of the openings. Where two are drawn over each other, a door counts before a window."""
    kept: dict[int, Reveal] = {}
    decks = standard_decks(_drawn_reveals(house, [each for each in house.openings if each.kind == "door"], set()))
    drawn = enumerate(_drawn_reveals(house, house.openings, decks))
    for number, reveal in sorted(drawn, key=lambda entry: ("door", "window", "open").index(entry[1].opening.kind)):
        if rest := _clear_of(reveal, [other for other in kept.values() if other.opening.kind != "open"]):
            kept[number] = _without_stubs(house, rest) if rest.opening.kind == "open" else rest
    return [kept[number] for number in sorted(kept)]


def standard_decks(reveals: Iterable[Reveal]) -> set[str]:
    """The outdoor rooms that were drawn to walls of the usual thickness, as their doors show. A wider gap is air."""
    return {room.id for reveal in reveals if reveal.beyond and abs(reveal.thickness - OUTER_WALL) < 1e-4
            for room in (reveal.room, reveal.beyond) if is_outdoors(room)}


def _clear_of(reveal: Reveal, others: list[Reveal]) -> Reveal | None:
    """Its wider part beside each frame that stands in it. None if it is mostly the same opening again."""
    for other in others:
        if (other.room.storey != reveal.room.storey or min(other.head, reveal.head) <= max(other.sill, reveal.sill)
                or math.dist(other.origin, reveal.origin) > (other.width + reveal.width) / 2 + REACH):
            continue
        ends = [reveal.from_plan(other.to_plan((side * other.width / 2, other.thickness / 2))) for side in (-1, 1)]
        (left, _), (right, _), half = *sorted(ends), reveal.width / 2
        shared = min(right, half) - max(left, -half)
        if shared > OVERCUT and all(-DIVIDER < y < reveal.thickness + DIVIDER for _, y in ends):
            if shared > half:
                return None
            reveal = reveal.between(-half, left) if left + right > 0 else reveal.between(right, half)
    return reveal


def _without_stubs(house: House, reveal: Reveal) -> Reveal:
    """What an open side leaves of a divider would stand in the room as a pole or a fin."""
    if reveal.thickness > DIVIDER:
        return reveal
    floors = [room.polygon for room in house.rooms if room.storey == reveal.room.storey]

    def is_thin(x: float) -> bool:
        return all(any(contains(floor, reveal.to_plan((x, reveal.thickness / 2 + y))) for floor in floors)
                   for y in (-DIVIDER, DIVIDER))

    def stub(side: int) -> float:
        # The search starts past any divider that meets this one.
        steps = range(round(DIVIDER / OVERCUT) + 1, round(LONGEST_STUB / OVERCUT))
        step = next((step for step in steps if not is_thin(side * (reveal.width / 2 + step * OVERCUT))), None)
        return DIVIDER if step is None else 0.0 if step == steps[0] else (step - 1) * OVERCUT

    return reveal.between(-reveal.width / 2 - stub(-1), reveal.width / 2 + stub(1))


def _drawn_reveals(house: House, openings: Iterable[Opening], decks: set[str]) -> Iterator[Reveal]:
    """`decks` say nothing about how thick a wall is."""
    for opening in openings:
        rooms = sorted(map(house.room, opening.rooms), key=lambda room: room.id != opening.swings_into)
        if opening.kind != "door":
            rooms.sort(key=is_outdoors)
        # Surveyed plans list a window onto a balcony once for each side.
        if opening.kind == "window" and is_outdoors(rooms[0]):
            continue
        sill = max(opening.sill, 0.0)
        head = min(opening.sill + opening.height, house.storeys[rooms[0].storey].height)
        if head - sill > 0.01 and math.dist(*opening.segment) > 0.01:
            yield _reveal(house, opening, rooms, sill, head, decks)


def _reveal(house: House, opening: Opening, rooms: list[Room], sill: float, head: float, decks: set[str]) -> Reveal:
    (ax, ay), (bx, by) = opening.segment
    width, centre = math.dist(*opening.segment), midpoint(opening.segment)
    samples = [centre, *((ax + (bx - ax) * share, ay + (by - ay) * share) for share in (0.04, 0.25, 0.75, 0.96))]

    def faces(room: Room, direction: Point) -> list[float]:
        return [found for point in samples if (found := _exit(room.polygon, point, direction)) is not None]

    left = (ay - by) / width, (bx - ax) / width
    right = -left[0], -left[1]
    back, front = sorted((left, right), key=lambda way: min(map(abs, faces(rooms[0], way)), default=math.inf))
    near = faces(rooms[0], back) or [-INNER_WALL / 2]

    def behind(neighbours: Iterable[Room]) -> list[float]:
        return [-found for room in neighbours for found in faces(room, front) if -found > near[0] - OVERCUT]

    far = behind(rooms[1:]) or behind(room for room in house.rooms if room.storey == rooms[0].storey
                                      and room is not rooms[0] and room.id not in decks
                                      and (is_outdoors(room) or len(rooms) > 1))
    far = far or [near[0] + OUTER_WALL, max(near) + OUTER_WALL]
    return Reveal(
        opening, rooms[0], rooms[1] if len(rooms) > 1 else None,
        origin=(centre[0] + back[0] * near[0], centre[1] + back[1] * near[0]),
        angle=math.degrees(math.atan2(-back[0], back[1])),
        width=width,
        thickness=max(far[0] - near[0], 0.0),
        depths=(min(near) - near[0], max(*far, near[0]) - near[0]),
        sill=sill,
        head=head,
        hinge=-1 if back == left else 1,
    )


def _exit(polygon: Polygon, point: Point, direction: Point) -> float | None:
    """How far along `direction`, forward or back, the line through `point` leaves the polygon nearby."""
    found = []
    for edge in edges(polygon):
        (a_along, a_aside), (b_along, b_aside) = (
            ((x - point[0]) * direction[0] + (y - point[1]) * direction[1],
             (y - point[1]) * direction[0] - (x - point[0]) * direction[1]) for x, y in edge)
        if a_aside <= 0 < b_aside:
            found.append(a_along + (b_along - a_along) * a_aside / (a_aside - b_aside))
    return min((distance for distance in found if abs(distance) <= REACH), key=abs, default=None)
