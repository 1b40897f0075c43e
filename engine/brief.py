"""What a description asks for, in the planner's terms."""

from dataclasses import dataclass
from typing import NamedTuple


class Relation(NamedTuple):
    """Something that is or is not true of a plan. Rooms are named by id, sides as in `geometry.SIDES`.

    at        `room` lies on all of `sides` of the house
    beside    `room` lies on `sides[0]` of `other`, across a wall or a hallway
    adjacent  `room` and `other` share a wall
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


@dataclass(frozen=True)
class WantedRoom:
    id: str
    type: str


@dataclass(frozen=True)
class Brief:
    rooms: tuple[WantedRoom, ...]  # All but the hallway, which the planner cuts as it needs.
    demands: tuple[Demand, ...] = ()
    hallway: bool | None = None  # None: where it is needed.
    notes: tuple[str, ...] = ()
