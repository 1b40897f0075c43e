"""One unit of `presets/buildings.toml` in its place: its rooms, its doors and its windows."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from ..geometry import corners, edges, signed_area
from ..model import INNER_WALL, Opening, Point, Polygon, Room, Segment, Wanted
from ..presets import Table, read_preset
from ..rooms import HALLWAY, room_type

CORRIDOR = ""  # In an opening's rooms, until the corridor has been cut into pieces.
JAMB = 0.65  # From the corner of a plain unit to the middle of a usual door.


@dataclass(frozen=True)
class Plot:
    """Where a unit stands. Its own Y runs from the corridor to the facade."""

    columns: Sequence[float]  # The edges of those that it spans.
    near: float
    far: float
    is_mirrored: bool
    storey: int
    name: str

    def at(self, along: float, out: float) -> Point:
        """Each is a share."""
        left, right = self.columns[0], self.columns[-1]
        along = 1 - along if self.is_mirrored else along
        return round(left + along * (right - left), 3), round(self.near + out * (self.far - self.near), 3)


def place_unit(unit: Table, plot: Plot) -> tuple[list[Room], list[Opening]]:
    width = plot.columns[-1] - plot.columns[0]
    if "type" in unit:
        door = unit.get("door", 0.9)
        unit = {"rooms": {"": {**unit, "box": [0, 0, width, 1]}},
                "doors": [{"into": "", "at": [JAMB + (door - 0.9) / 2, 0], "width": door}] * (not unit.get("open"))}
    drawn = {name: tuple(map(tuple, room["outline"])) if "outline" in room else corners(tuple(room["box"]))
             for name, room in unit["rooms"].items()}
    size = [max(point[axis] for outline in drawn.values() for point in outline) for axis in (0, 1)]

    def at(point: Sequence[float]) -> Point:
        return plot.at(point[0] / size[0], point[1] / size[1])

    banned = dict.fromkeys(read_preset("buildings")["banned"], 0)
    rooms = {name: Room("_".join(filter(None, (plot.name, name))), _shown(room["type"]), plot.storey,
                        clear(tuple(map(at, drawn[name]))),
                        tuple(Wanted(*wish) for wish in (banned | room.get("wanted", {})).items()))
             for name, room in unit["rooms"].items()}
    openings = [_door(door, rooms, at(door["at"]), drawn[door["into"]], number)
                for number, door in enumerate(unit["doors"], 1)]
    return list(rooms.values()), [*openings, *(window for room in rooms.values() for window in windows(room, plot))]


def clear(outline: Polygon) -> Polygon:
    """Counter-clockwise, and less half a wall all round. Its corners are square."""
    outline = outline if signed_area(outline) > 0 else outline[::-1]
    ways = [((b[0] - a[0]) / math.dist(a, b), (b[1] - a[1]) / math.dist(a, b)) for a, b in edges(outline)]
    return tuple((round(x - (before[1] + after[1]) * INNER_WALL / 2, 3),
                  round(y + (before[0] + after[0]) * INNER_WALL / 2, 3))
                 for (x, y), before, after in zip(outline, ways[-1:] + ways[:-1], ways, strict=True))


def across(middle: Point, width: float, axis: int) -> Segment:
    (ax, ay), (bx, by) = ((round(middle[0] + side * (1 - axis), 3), round(middle[1] + side * axis, 3))
                          for side in (-width / 2, width / 2))
    return (ax, ay), (bx, by)


def windows(room: Room, plot: Plot) -> Iterator[Opening]:
    """One in each column, or in each part of a wide one."""
    rule, kind = read_preset("buildings")["window"], room_type(room.type)
    on_facade = [x for x, y in room.polygon if abs(y - plot.far) < INNER_WALL]
    window = kind.window or room_type(HALLWAY).window  # Or a store would leave a blank strip up the facade.
    if not on_facade or window is None:
        return
    low, high = min(on_facade), max(on_facade)
    spans = pairwise([low, *(edge for edge in plot.columns if low < edge < high), high])
    bays = [(start + (end - start) * (part + 0.5) / count, (end - start) / count) for start, end in spans
            for count in [max(1, int((end - start) / (rule["most"] + rule["pier"])))] for part in range(count)]
    for number, (middle, room_for) in enumerate(bays, 1):
        width = min(rule["most"] if kind.purpose in ("live", "dine", "work", "sleep") else window.width[1],
                    room_for - 2 * rule["pier"] if room_for > 2.8 else window.width[0])
        yield Opening(f"{room.id}_window_{number}", "window", (room.id,),
                      across((middle, plot.far), round(width, 1), 0),
                      window.sill, window.height)


def _shown(name: str) -> str:
    return room_type(name).shown_as or name


def _door(door: Table, rooms: dict[str, Room], middle: Point, drawn: Polygon, number: int) -> Opening:
    into, other = rooms[door["into"]], rooms[door["from"]].id if "from" in door else CORRIDOR
    x, y = door["at"]
    axis = int(any(a[0] == b[0] == x and min(a[1], b[1]) < y < max(a[1], b[1]) for a, b in edges(drawn)))
    kind = room_type(into.type)
    ends = across(middle, door.get("width", 0.8 if kind.is_passage else kind.door), axis)
    hinge, free = sorted(ends, key=lambda end: min(math.dist(end, corner) for corner in into.polygon))
    return Opening(f"{into.id}_door_{number}", door.get("kind", "door"), (into.id, other), (hinge, free), 0.0,
                   read_preset("house")["door_height"])
