"""What a description asks for, in the planner's terms."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from .model import Polygon, Wanted


class Relation(NamedTuple):
    """Something that is or is not true of a plan. Rooms are named by id, sides as in `geometry.SIDES`.

    at        `room` lies on all of `sides` of the house
    beside    `room` lies on `sides[0]` of `other`, across a wall or a hallway
    adjacent  `room` and `other` share a wall
    linked    a door or an archway leads from `other` into `room`
    open      there is no wall between `room` and `other`
    between   `other` and the demand's `opposite` lie on opposite sides of `room`
    near      only ever denied: `room` and `other` share no wall, and lie as far apart as suits the house
    larger    `room` has more floor than `other`
    corner    `room` lies in either corner of `sides[0]`
    large     `room` is larger than such rooms usually are; `small` is the opposite
    """

    kind: str
    room: str
    other: str = ""
    sides: tuple[int, ...] = ()

    @classmethod
    def between(cls, room: str, other: str, sides: tuple[int, ...] = ()) -> "Relation":
        """Beside, or with no side adjacent, in the one spelling in which equal relations compare equal."""
        if not sides:
            return cls("adjacent", min(room, other), max(room, other))
        return cls("beside", room, other, sides) if room < other else cls("beside", other, room, (sides[0] ^ 2,))


@dataclass(frozen=True)
class Demand:
    """A relation that the description states, or denies."""

    relation: Relation
    wanted: bool
    sentence: str
    opposite: str = ""


class Span(NamedTuple):
    low: float = 0.0
    high: float = math.inf

    @property
    def is_closed(self) -> bool:
        return self.low > 0 and self.high < math.inf

    def aim(self, usual: float) -> float:
        """The middle or, where one end is open, what is usual if that lies well inside."""
        return (self.low + self.high) / 2 if self.is_closed else min(max(usual, 1.12 * self.low), 0.88 * self.high)

    def miss(self, value: float) -> float:
        return max(0.0, self.low - value - 1e-6, value - self.high - 1e-6)

    def within(self, other: "Span") -> "Span":
        return Span(max(self.low, other.low), min(self.high, other.high))


class Size(NamedTuple):
    """What is stated of a room's clear floor, with the tolerance in it. The sides may lie either way round."""

    sides: tuple[Span, ...] = ()  # None, one or both.
    area: Span = Span()
    sentence: str = ""  # Empty where nothing is stated.

    @property
    def is_closed(self) -> bool:
        return self.area.is_closed or sum(side.is_closed for side in self.sides) > 1


@dataclass(frozen=True)
class WantedRoom:
    id: str
    type: str
    storey: int | None = None  # Below zero, from the top.
    upstairs: bool = False  # On any storey but the ground.
    optional: bool = False  # Nobody asked for it, so it gives way in a tight house.
    wanted: tuple[Wanted, ...] = ()
    least_area: float = 0.0  # What its wanted furniture needs. A stated size overrules it.
    size: Size = Size()  # noqa: RUF009 - a tuple, so it is safe to share.
    scale: float = 1.0  # Its area over the usual one: "a large kitchen".


@dataclass(frozen=True)
class Building:
    """What is stated of the house as a whole."""

    storeys: int | None = None
    shape: str = ""  # One of SHAPES.
    width: float | None = None  # Outside the walls, like the depth and the outline.
    depth: float | None = None
    area: float | None = None  # The clear floor of all storeys, without a garage.
    outline: Polygon = ()
    roof: str = ""
    stair: str = ""  # One of STAIRS.
    roominess: float = 1.0  # Its rooms' areas over their usual ones, where no size is stated.


SHAPES = ("rectangle", "l", "t", "u")
STAIRS = ("straight", "l", "u")


@dataclass(frozen=True)
class Brief:
    rooms: tuple[WantedRoom, ...]  # All but the hallway, which the planner cuts as it needs.
    demands: tuple[Demand, ...] = ()
    hallway: bool | None = None  # None: where it is needed.
    notes: tuple[str, ...] = ()
    building: Building = Building()
    counted: frozenset[str] = frozenset()  # The room types of which no more may be added.
    bans: tuple[Wanted, ...] = ()  # For the whole house, and so for the rooms that the planner adds.
    style: str = ""
    understood: tuple[str, ...] = ()  # Short plain lines, to show to the user.
