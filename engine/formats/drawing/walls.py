"""Walls, and the doors, windows and archways in them."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from ...geometry import edges, midpoint
from ...model import OUTER_WALL, House, Opening, Point, Polygon, Room
from ...presets import read_preset
from ...rooms import room_type
from ...shapes.shell import reveals as shell
from .marks import Colour, Fill, Line, Mark, arc, arrowhead, heading, ink, look, mix, outline, step

RAILING = 0.06
LEAF = 0.04
GARAGE_TRACK = 2.1
DASH = 0.14


class Reveal(NamedTuple):
    """The hole that an opening makes, as seen from one of its rooms."""

    start: Point  # The opening's ends, on that room's face of the wall.
    end: Point
    inward: Point
    depth: float  # The wall's thickness.

    def slice(self, near: float, far: float) -> Polygon:
        """The part between two depths into the wall."""
        return (step(self.start, self.inward, -near), step(self.end, self.inward, -near),
                step(self.end, self.inward, -far), step(self.start, self.inward, -far))


def is_open_air(room: Room) -> bool:
    return room_type(room.type).is_outdoor


def floor_colour(room: Room, deepen: bool = False) -> Colour:
    floors = look()["floors"]
    colour: Colour = floors.get(room.type) or floors[room_type(room.type).purpose]
    return colour if deepen else mix(colour, ink("paper"), look()["wash"])


def wall_marks(room: Room) -> list[Fill]:
    """An outer wall all round the room. The floors of its neighbours, drawn later, trim it to the gap between them."""
    thickness, colour = (RAILING, ink("line")) if is_open_air(room) else (OUTER_WALL, ink("wall"))
    sides = [(start, end, heading(start, end)) for start, end in edges(room.polygon) if start != end]
    marks = []
    for (start, end, (dx, dy)), (_, _, (next_dx, next_dy)) in zip(sides, sides[1:] + sides[:1], strict=True):
        points = [start, step(start, (dy, -dx), thickness), step(end, (dy, -dx), thickness)]
        if dx * next_dy - dy * next_dx > 0:
            # The mitre of a sharp corner would be a long spike: it is cut off.
            reach = thickness * min(1.5, math.tan(math.acos(max(-1, min(1, dx * next_dx + dy * next_dy))) / 2))
            beyond = step(end, (next_dy, -next_dx), thickness)
            points += [step(points[-1], (dx, dy), reach), step(beyond, (next_dx, next_dy), -reach), beyond]
        marks.append(Fill((*points, end), colour))
    return marks


def holes_of(reveals: Iterable[shell.Reveal]) -> dict[Opening, Reveal]:
    """As they are built. A door's is seen from the room that it swings into, and starts at its hinge."""
    holes = {}
    for each in reveals:
        start, end = (each.to_plan((side * each.width / 2, 0.0)) for side in (each.hinge, -each.hinge))
        holes[each.opening] = Reveal(start, end, heading(each.origin, each.to_plan((0.0, -1.0))), each.thickness)
    return holes


def gap_marks(house: House, opening: Opening, hole: Reveal, overlap: float, deepen: bool = False) -> list[Mark]:
    """The hole alone."""
    colour = ink("glass") if opening.kind == "window" else floor_colour(house.room(opening.swings_into), deepen)
    return [Fill(hole.slice(-overlap, hole.depth + overlap), colour)]


def entrances(house: House) -> list[Opening]:
    """The front door, or where none is named, every way in on foot."""
    return [opening for opening in house.openings if opening.id == "front_door"] or [
        opening for opening in house.openings
        if opening.kind != "window" and len(opening.rooms) == 1 and opening.form != "garage"]


def entrance_mark(house: House, opening: Opening, hole: Reveal, length: float) -> Fill:
    middle, (dx, dy) = midpoint((hole.start, hole.end)), hole.inward
    if len(opening.rooms) > 1 and opening.kind == "door" and is_open_air(house.room(opening.swings_into)):
        return arrowhead(step(middle, hole.inward, 0.08), (-dx, -dy), length, ink("entry"))
    return arrowhead(step(middle, hole.inward, -hole.depth - 0.08), hole.inward, length, ink("entry"))


def fitting_marks(opening: Opening, hole: Reveal, pen: float) -> list[Mark]:
    """The frame and glass of a window, or a door's leaf and its swing."""
    line, middle = ink("line"), hole.depth / 2
    if opening.kind == "window":
        return [outline(hole.slice(0, hole.depth), line, pen),
                outline(hole.slice(middle - 0.02, middle + 0.02), line, pen)]
    marks: list[Mark] = []
    if len(opening.rooms) == 1:
        marks.append(Line(hole.slice(0, hole.depth)[2:], line, pen))
    if opening.form == "garage":
        return marks + _garage_door(hole, pen)
    if opening.kind == "door":
        if swing := swept_floor(opening, hole):
            marks.append(Line(swing[1:], ink("faint"), pen))
        for leaf in _leaves(hole):
            marks += [Fill(leaf, ink("glass" if opening.form == "glazed" else "paper")), outline(leaf, line, pen)]
    return marks


def swept_floor(opening: Opening, hole: Reveal) -> Polygon:
    """The hinge and then the arc of a door that swings; otherwise nothing."""
    width = math.dist(hole.start, hole.end)
    if opening.kind != "door" or opening.form == "garage" or width > read_preset("shell")["widest_leaf"]:
        return ()
    (dx, dy), (in_x, in_y) = heading(hole.start, hole.end), hole.inward
    shut = math.degrees(math.atan2(dy, dx))
    return hole.start, *arc(hole.start, (width, width), shut, shut + math.copysign(90, dx * in_y - dy * in_x), 7.5)


def _garage_door(hole: Reveal, pen: float) -> list[Mark]:
    """Shut, and dashed where it lies under the ceiling when it is open."""
    leaf = hole.slice(hole.depth / 2 - LEAF, hole.depth / 2 + LEAF)
    marks: list[Mark] = [Fill(leaf, ink("paper")), outline(leaf, ink("line"), pen)]
    for start, end in list(edges(hole.slice(0, -GARAGE_TRACK)))[1:]:
        way, length = heading(start, end), math.dist(start, end)
        dashes = max(1, min(round(length / DASH / 2), 30))
        marks += [Line(tuple(step(start, way, length * (dash + share) / dashes) for share in (0.2, 0.8)),
                       ink("faint"), pen) for dash in range(dashes)]
    return marks


def _leaves(hole: Reveal) -> list[Polygon]:
    width, along, middle = math.dist(hole.start, hole.end), heading(hole.start, hole.end), hole.depth / 2
    if width > read_preset("shell")["widest_leaf"]:
        return [hole._replace(end=step(hole.start, along, 0.55 * width)).slice(middle - LEAF, middle),
                hole._replace(start=step(hole.end, along, -0.55 * width)).slice(middle, middle + LEAF)]
    return [hole._replace(end=step(hole.start, along, LEAF)).slice(0, -width)]
