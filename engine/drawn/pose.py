"""How a plan, or one of its rooms, has been moved and turned as a whole."""

import math
from dataclasses import replace
from typing import NamedTuple

from ..furnish.outline import main_angle
from ..geometry import edges, signed_area
from ..model import Point, Polygon, Segment
from ..polygons import direction, rotated, turn_between
from .drawing import Drawing

SAME = 0.002  # Blender keeps seven digits, so a point that nobody touched may be this far off.


class Pose(NamedTuple):
    """A turn about the origin, and then a shift."""

    angle: float = 0.0
    x: float = 0.0
    y: float = 0.0
    z: float = 0.0

    def apply(self, points: Polygon) -> Polygon:
        return tuple((x + self.x, y + self.y) for x, y in rotated(points, self.angle))

    def undo(self, points: Polygon) -> Polygon:
        return rotated(tuple((x - self.x, y - self.y) for x, y in points), -self.angle)


def as_segment(points: Polygon) -> Segment:
    return points[0], points[1]


def rounded(points: Polygon, digits: int = 4) -> Polygon:
    return tuple((round(x, digits) + 0.0, round(y, digits) + 0.0) for x, y in points)


def counter_clockwise(polygon: Polygon) -> Polygon:
    return polygon if signed_area(polygon) >= 0 else polygon[::-1]


def is_same(a: Polygon, b: Polygon) -> bool:
    """Corner by corner."""
    return len(a) == len(b) and all(math.dist(p, q) < SAME for p, q in zip(a, b, strict=True))


def is_same_outline(a: Polygon, b: Polygon) -> bool:
    return any(is_same(a[start:] + a[:start], b) for start in range(len(a)))


def motion(before: Polygon, after: Polygon) -> Pose | None:
    """None if its shape has changed."""
    if is_same_outline(before, after):
        return Pose()
    if len(before) != len(after):
        return None
    old, new = max(zip(edges(before), edges(after), strict=True), key=lambda pair: math.dist(*pair[0]))
    angle = direction(new) - direction(old)
    angle = angle if turn_between(angle, 0) > 0.005 else 0.0
    turned: Point = rotated(old, angle)[0]
    pose = Pose(angle, new[0][0] - turned[0], new[0][1] - turned[1])
    return pose if is_same(pose.apply(before), after) else None


def pose_of(drawing: Drawing) -> Pose:
    """That which most rooms have moved by since the origin, or else the one that squares the largest room."""
    if not drawing.rooms:
        return Pose()
    angle = _heading([room.polygon for room in drawing.rooms])
    if not (origin := drawing.origin):
        return Pose(angle, z=min(room.elevation for room in drawing.rooms))
    olds = {room.id: room for room in origin.rooms}
    pairs = [(old.polygon, room.polygon, room.elevation - origin.storeys[old.storey].elevation)
             for room in drawing.rooms if (old := olds.get(room.id))]
    for before, after, rise in sorted(pairs, key=lambda pair: -signed_area(pair[0]))[:8]:
        if (pose := motion(before, after)) is not None:
            agreeing = sum(is_same(pose.apply(a), b) and abs(z - rise) < SAME for a, b, z in pairs)
            if 2 * agreeing > len(pairs):
                return pose._replace(z=rise if abs(rise) > SAME else 0.0)
    return Pose(0.0 if _heading([room.polygon for room in origin.rooms]) else angle)


def _heading(floors: list[Polygon]) -> float:
    angle = main_angle(max(floors, key=lambda polygon: abs(signed_area(polygon))))
    return angle if abs(angle) > 0.01 else 0.0


def seen_from(drawing: Drawing, pose: Pose) -> Drawing:
    return replace(
        drawing,
        rooms=tuple(replace(room, polygon=counter_clockwise(pose.undo(room.polygon)), elevation=room.elevation - pose.z)
                    for room in drawing.rooms),
        openings=tuple(replace(each, segment=as_segment(pose.undo(each.segment)), bottom=each.bottom - pose.z,
                               top=each.top - pose.z, swing=each.swing and pose.undo((each.swing,))[0])
                       for each in drawing.openings),
        stairs=tuple(replace(stair, polygon=counter_clockwise(pose.undo(stair.polygon)),
                             bottom=as_segment(pose.undo(stair.bottom)), top=as_segment(pose.undo(stair.top)),
                             elevation=stair.elevation - pose.z) for stair in drawing.stairs))
