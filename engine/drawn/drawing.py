"""What the user has drawn, in metres. A `key` names a part to the user, and an `id` is what it was in `origin`."""

from dataclasses import dataclass
from typing import NamedTuple

from ..model import AUTO, House, Point, Polygon, Segment

NOUNS = {"door": "door", "window": "window", "open": "opening"}


@dataclass(frozen=True)
class DrawnRoom:
    key: str
    polygon: Polygon  # Either way round. It may touch its neighbours.
    elevation: float = 0.0
    type: str = AUTO
    id: str = ""


@dataclass(frozen=True)
class DrawnOpening:
    key: str
    kind: str
    segment: Segment  # Near a wall. A door's hinge is at the first end.
    bottom: float
    top: float
    swing: Point | None = None  # On the side that a door's leaf turns to.
    form: str = ""
    id: str = ""


@dataclass(frozen=True)
class DrawnStair:
    key: str
    polygon: Polygon
    bottom: Segment
    top: Segment
    elevation: float = 0.0


@dataclass(frozen=True)
class Drawing:
    rooms: tuple[DrawnRoom, ...]
    openings: tuple[DrawnOpening, ...] = ()
    stairs: tuple[DrawnStair, ...] = ()
    height: float = 2.6  # Floor to ceiling.
    origin: House | None = None  # The house that it was made from. What is still as it was there is taken as it is.


class Fault(NamedTuple):
    text: str
    keys: tuple[str, ...]
    stops: bool = True  # The plan cannot be furnished.
