"""Finds the wall that each opening goes through. A document gives only a line somewhere in its thickness."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from ...geometry import corners, edges, midpoint
from ...model import INNER_WALL, OUTER_WALL, House, Opening, Point, Polygon, Room
from ...rooms import room_type

REACH = 0.6  # No face of a wall is further from the line of its opening.
OVERCUT = 0.01  # The hole starts this far before each face, so that a face slightly askew leaves no film.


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


def find_reveals(house: House) -> Iterator[Reveal]:
    for opening in house.openings:
        rooms = sorted(map(house.room, opening.rooms), key=lambda room: room.id != opening.swings_into)
        if opening.kind != "door":
            rooms.sort(key=is_outdoors)
        # Surveyed plans list a window onto a balcony once for each side.
        if opening.kind == "window" and is_outdoors(rooms[0]):
            continue
        sill = max(opening.sill, 0.0)
        head = min(opening.sill + opening.height, house.storeys[rooms[0].storey].height)
        if head - sill > 0.01 and math.dist(*opening.segment) > 0.01:
            yield _reveal(house, opening, rooms, sill, head)


def _reveal(house: House, opening: Opening, rooms: list[Room], sill: float, head: float) -> Reveal:
    (ax, ay), (bx, by) = opening.segment
    width, centre = math.dist(*opening.segment), midpoint(opening.segment)
    samples = [centre, *((ax + (bx - ax) * share, ay + (by - ay) * share) for share in (0.04, 0.25, 0.75, 0.96))]

    def faces(room: Room, direction: Point) -> list[float]:
        return [found for point in samples if (found := _exit(room.polygon, point, direction)) is not None]

    left = (ay - by) / width, (bx - ax) / width
    right = -left[0], -left[1]
    back, front = sorted((left, right), key=lambda way: min(map(abs, faces(rooms[0], way)), default=math.inf))
    near = faces(rooms[0], back) or [-INNER_WALL / 2]
    neighbours = rooms[1:] or [room for room in house.rooms if room.storey == rooms[0].storey and room is not rooms[0]
                               and is_outdoors(room)]
    far = [-found for room in neighbours for found in faces(room, front) if -found > near[0] - OVERCUT]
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
