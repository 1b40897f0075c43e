"""A house, as every stage hands it on.

Metres and degrees, Z up. The front is -Y, the back +Y, the left -X and the right +X.
"""

from dataclasses import dataclass
from typing import Any

Point = tuple[float, float]
Segment = tuple[Point, Point]
Polygon = tuple[Point, ...]
Vector = tuple[float, float, float]

INNER_WALL = 0.1
OUTER_WALL = 0.25
AUTO = "auto"  # In place of a room's type, which is then inferred.
RELATIONS = ("on", "above", "under", "next_to", "near", "far", "distance", "facing", "opposite", "in_front", "foot",
             "behind", "around", "flanking", "left", "right", "between", "abreast")
LANDMARKS = ("corner", "middle", "window", "door", "wall", "left", "front", "right", "back")  # The last four are walls.
FIXED_SUPPORTS = ("floor", "wall", "ceiling")  # Any other support is the id of an item.
ROOFS = ("gable", "hip", "flat", "none")


@dataclass(frozen=True)
class Storey:
    elevation: float
    height: float  # Floor to ceiling.


@dataclass(frozen=True)
class Tie:
    """Where a wanted item is, or is not."""

    relation: str  # One of RELATIONS.
    other: str  # One of LANDMARKS, or the name of other wanted furniture in the room.
    distance: float = 0.0
    wanted: bool = True
    count: int = 0  # For how many of the items it must hold, if not for all.
    sentence: str = ""  # Empty where it is only implied, and may give way.


@dataclass(frozen=True)
class Wanted:
    """Furniture that a room must have, or with a count of 0 must not."""

    kind: str
    count: int = 1
    name: str = ""  # Given to what a description states, which alone has the fields below.
    at_least: bool = False
    form: str = ""
    colour: str = ""
    size: Vector = (0.0, 0.0, 0.0)  # 0 where it is not stated.
    ties: tuple[Tie, ...] = ()
    sentence: str = ""  # Empty where it is only implied.


@dataclass(frozen=True)
class Room:
    id: str
    type: str
    storey: int
    polygon: Polygon  # The clear floor, counter-clockwise. Walls are the gaps between polygons.
    wanted: tuple[Wanted, ...] = ()
    most: tuple[tuple[str, int], ...] = ()  # Of each kind from which the user has deleted some, how many are left.


@dataclass(frozen=True)
class Opening:
    id: str
    kind: str  # "door", "window" or "open".
    rooms: tuple[str, ...]  # One where it leads outside, else two.
    segment: Segment  # Anywhere within the wall's thickness. A door's hinge is at the first end.
    sill: float
    height: float
    swing: str = ""  # The room that a door's leaf turns into, if it is not the first of `rooms`.
    form: str = ""  # Of a door: "garage" rolls up and has no leaf; "glazed" leads to a balcony or a terrace.

    @property
    def swings_into(self) -> str:
        return self.swing or self.rooms[0]


@dataclass(frozen=True)
class Stair:
    lower: str
    upper: str
    polygon: Polygon  # Inside both rooms, and the hole in the upper floor.
    bottom: Segment  # The edge of the polygon where one steps on,
    top: Segment  # and where one steps off.


@dataclass(frozen=True)
class Item:
    id: str
    kind: str
    room: str
    position: Vector  # The centre of the box's underside, Z from the storey's floor.
    size: Vector  # Width, depth, height.
    angle: float  # Counter-clockwise; the front is toward -Y at 0.
    support: str  # "floor", "wall", "ceiling" or the id of the item that it stands on.
    form: str = ""  # One of the kind's `forms`: a difference in use, which a style does not change.
    colour: str = ""  # Of its main surface, where one was asked for.
    parent: str = ""  # The id of an item that it stands by and moves with, as a chair does with its table.
    pinned: bool = False  # The user put it there, so furnishing works around it.
    tilt: Point = (0.0, 0.0)  # About X and then Y, before `angle`.
    scale: Vector = (1.0, 1.0, 1.0)  # Its `size` over its model's. Below zero, it is mirrored.

    @property
    def model_size(self) -> Vector:
        width, depth, height = (round(side / abs(by), 4) for side, by in zip(self.size, self.scale, strict=True))
        return self.size if self.scale == (1.0, 1.0, 1.0) else (width, depth, height)


@dataclass(frozen=True)
class Furnishing:
    """Each from 0 to 1."""

    fullness: float = 0.5  # From the bare essentials to crowded; in the middle, as in the example rooms.
    clutter: float = 0.5  # How many small things lie about.
    untidiness: float = 0.0  # From tidy to abandoned.


@dataclass(frozen=True)
class House:
    storeys: tuple[Storey, ...]
    rooms: tuple[Room, ...]
    openings: tuple[Opening, ...]
    stairs: tuple[Stair, ...] = ()
    items: tuple[Item, ...] = ()
    style: str = ""  # Empty: the default style.
    seed: int = 0  # This house's own, from which its looks are drawn.
    description: str = ""
    notes: tuple[str, ...] = ()  # What the user should know, such as words that were not understood.
    score: tuple[tuple[str, float], ...] = ()  # The plan's penalties by name; lower is better.
    roof: str = ""  # One of ROOFS. Empty: flat.
    furnishing: Furnishing = Furnishing()
    shell: bool = True  # False: only its items are built, inside walls that the user has.

    def room(self, room_id: str) -> Room:
        return next(room for room in self.rooms if room.id == room_id)

    def items_in(self, room_id: str) -> tuple[Item, ...]:
        return tuple(item for item in self.items if item.room == room_id)

    def openings_of(self, room_id: str) -> tuple[Opening, ...]:
        return tuple(opening for opening in self.openings if room_id in opening.rooms)

    def to_dict(self) -> dict[str, Any]:
        """The house document, ready for `json.dump`."""
        from .formats.document import to_document

        return to_document(self)
