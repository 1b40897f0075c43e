"""What a sketch's text says, as constraints between the ends of boxes. Box 0 is the scene's."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from ..model import Vector
from ..solve.equilibrium import Force, Link
from ..solve.order import Apart

SCENE = 0
LOW, HIGH = 0, 1
X, Y, Z = AXES = 0, 1, 2
STRICT = 0.001  # The least by which one end is before another.


def end(box: int, axis: int, side: int) -> int:
    return 6 * box + 2 * axis + side


def span(low: int, high: int, least: float, most: float, stiffness: float = math.inf) -> Link:
    return Link(((high, 1.0), (low, -1.0)), least, most, stiffness)


def length(box: int, axis: int, least: float, most: float, stiffness: float = math.inf) -> Link:
    return span(end(box, axis, LOW), end(box, axis, HIGH), least, most, stiffness)


class Order(NamedTuple):
    """One end is not after another."""

    low: int
    high: int
    is_strict: bool = False
    usual: float = 0.0  # How far apart they are drawn where nothing else decides.

    @property
    def arc(self) -> Apart:
        return Apart(self.low, self.high, STRICT * self.is_strict)


def same(first: int, second: int) -> list[Order]:
    return [Order(first, second), Order(second, first)]


Quantity = list[tuple[int, int]]  # The boxes and the axes of the lengths that are multiplied.


class Proportion(NamedTuple):
    """The range of one quantity over another, which may be empty."""

    over: Quantity
    under: Quantity
    least: float
    most: float


@dataclass
class Way:
    """One way in which a statement can hold."""

    orders: list[Order] = field(default_factory=list)
    measures: list[Force] = field(default_factory=list)
    hints: list[Link] = field(default_factory=list)  # Weak springs, for what people expect and do not say.
    proportions: list[Proportion] = field(default_factory=list)  # What its measures say of sizes.

    def __add__(self, other: "Way") -> "Way":
        return Way(self.orders + other.orders, self.measures + other.measures, self.hints + other.hints,
                   self.proportions + other.proportions)

    def arcs(self, with_lengths: bool) -> list[Apart]:
        return [*(order.arc for order in self.orders), *(arcs_of(self.measures) if with_lengths else ())]


def arcs_of(forces: Iterable[Force]) -> list[Apart]:
    """Those that only bound the distance between two ends."""
    arcs = []
    for force in forces:
        if isinstance(force, Link) and [weight for _, weight in force.terms] == [1.0, -1.0]:
            high, low = force.points
            arcs += [Apart(low, high, force.least)] * (force.least > -math.inf)
            arcs += [Apart(high, low, -force.most)] * (force.most < math.inf)
    return arcs


@dataclass
class Statement:
    sentence: str
    ways: list[Way]  # One of them must hold.
    priority: float = math.inf
    unit: str = "m"  # Of its measures that are not linear.


@dataclass
class Box:
    name: str
    size: Vector  # Its usual one, before it is turned.
    kind: str = ""  # Of item, if it is named after one.
    raised: float = 0.0  # Infinite for what hangs from the ceiling.
    turns: bool = False  # Whether it has a front, and so turns with a wall.
    is_plain: bool = False  # Its name says nothing of its size.
    quarters: int = 0  # Counter-clockwise from facing -Y.
    free: tuple[int, ...] = ()  # The axes along which what it rests on gives its size.

    def axis(self, own: int) -> int:
        """The scene's axis along which its own width, depth or height lies."""
        return 1 - own if self.quarters % 2 and own != Z else own


class Bend(NamedTuple):
    degrees: float = 360.0
    radius: float = 0.0  # 0: that at which nothing is stretched.
    is_rigid: bool = False


@dataclass
class Problem:
    boxes: list[Box]
    statements: list[Statement] = field(default_factory=list)
    mingling: set[frozenset[int]] = field(default_factory=set)  # Pairs that may share space.
    bend: Bend | None = None
    ring: list[int] = field(default_factory=list)  # The row that is to close on itself.
    notes: list[str] = field(default_factory=list)
