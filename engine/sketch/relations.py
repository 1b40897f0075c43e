"""What each relation between two boxes says of their ends."""

import math
from collections.abc import Collection, Sequence

from ..solve.allen import alternatives
from ..solve.equilibrium import Link, Penalty
from .problem import AXES, HIGH, LOW, SCENE, Order, Way, X, Y, Z, end, same, span

GAP = 0.4  # Between boxes that are only said to be in some order.
MARGIN = 0.15
HINT = 0.3  # The stiffness of what is only usual.
OVERHANG = 0.35  # The share of a box that is on another, where it is "partly" so.
SIDES = {"left": (X, LOW), "right": (X, HIGH), "front": (Y, LOW), "back": (Y, HIGH), "below": (Z, LOW),
         "above": (Z, HIGH)}
FACES = {**{name: SIDES[name] for name in ("left", "right", "front", "back")}, "floor": (Z, LOW), "ceiling": (Z, HIGH)}
WALLS = ("back", "left", "right", "front")

Side = tuple[int, int]  # An axis, and which way along it.


def facing_ends(a: int, b: int, side: Side) -> tuple[int, int]:
    """The lower and the higher, where `a` lies on that side of `b`."""
    first, second = (b, a) if side[1] else (a, b)
    return end(first, side[0], HIGH), end(second, side[0], LOW)


def beyond(a: int, b: int, side: Side, is_strict: bool = False) -> Way:
    hints = [centres(a, b, axis, HINT / 10) for axis in (X, Y) if axis != side[0]]
    return Way([Order(*facing_ends(a, b, side), is_strict, GAP)], hints=hints)


def overlapping(a: int, b: int, axes: Collection[int], is_strict: bool = True) -> Way:
    return Way([Order(end(one, axis, LOW), end(other, axis, HIGH), is_strict)
                for axis in axes for one, other in ((a, b), (b, a))],
               hints=[centres(a, b, axis, HINT / 10) for axis in axes if axis != Z])


def within(a: int, b: int, axes: Collection[int]) -> Way:
    return Way([order for axis in axes for order in (Order(end(b, axis, LOW), end(a, axis, LOW)),
                                                     Order(end(a, axis, HIGH), end(b, axis, HIGH)))],
               hints=[centres(a, b, axis, HINT / 10) for axis in axes if axis != Z and b != SCENE])


def inside(a: int, b: int) -> Way:
    """It may touch the sides, but had rather not. It rests on the bottom."""
    way = within(a, b, AXES)
    return way + Way(hints=[span(order.low, order.high, MARGIN, math.inf, 10 * HINT) for order in way.orders
                            if order.low != end(b, Z, LOW)])


def centres(a: int, b: int, axis: int, stiffness: float = math.inf) -> Link:
    return Link(tuple((end(box, axis, side), weight) for box, weight in ((a, 0.5), (b, -0.5)) for side in (LOW, HIGH)),
                0.0, 0.0, stiffness)


def centred(a: int, b: int, axes: Collection[int]) -> Way:
    return Way(measures=[centres(a, b, axis) for axis in axes])


def meeting(a: int, b: int, side: Side) -> Way:
    return Way(same(*facing_ends(a, b, side)))


def touching(a: int, b: int, side: Side) -> Way:
    return meeting(a, b, side) + overlapping(a, b, others(side[0]))


def on(a: int, b: int) -> Way:
    return meeting(a, b, (Z, HIGH)) + within(a, b, (X, Y))


def partly_on(a: int, b: int) -> Way:
    lip = Link(((end(b, X, HIGH), 1.0), (end(a, X, LOW), OVERHANG - 1), (end(a, X, HIGH), -OVERHANG)), 0.0, 0.0,
               3 * HINT)
    return touching(a, b, (Z, HIGH)) + Way(hints=[lip])


def across(a: int, supports: Sequence[int]) -> Way:
    """It rests on all of them, and likes to cover them."""
    way = sum((touching(a, each, (Z, HIGH)) for each in supports), Way())
    return way + Way(hints=[span(order.low, order.high, 0.0, math.inf, 30 * HINT)
                            for each in supports for order in within(each, a, (X, Y)).orders])


def at_face(a: int, face: str) -> Way:
    return Way(same(*to_face(a, face)))


def to_face(a: int, face: str) -> tuple[int, int]:
    """The lower and the higher of a face of the scene and the box's end that is toward it."""
    axis, side = FACES[face]
    own, scenes = end(a, axis, side), end(SCENE, axis, side)
    return (own, scenes) if side else (scenes, own)


def between(a: int, b: int, c: int) -> list[Way]:
    return [beyond(a, first, (axis, HIGH)) + beyond(a, second, (axis, LOW))
            for axis in AXES for first, second in ((b, c), (c, b))]


def allen(a: int, b: int, axis: int, relations: Collection[str]) -> list[Way]:
    ways = []
    for orders in alternatives(relations):
        way = Way()
        for (own, other), allowed in orders.items():
            ends = end(a, axis, own), end(b, axis, other)
            for forbidden, (low, high) in ((1, ends), (-1, ends[::-1])):
                if forbidden not in allowed:
                    is_gap = (low % 2, high % 2) == (HIGH, LOW)
                    way.orders.append(Order(low, high, 0 not in allowed, GAP * (is_gap and allowed != {0})))
        ways.append(way)
    return ways


def at_distance(a: int, b: int, least: float, most: float) -> list[Way]:
    """Between their nearest points: straight across if that can be, and else at a slant."""
    ways = [beyond(a, b, side) + Way(measures=[span(*facing_ends(a, b, side), least, most)])
            + (overlapping(a, b, others(side[0]), is_strict=False) if most < math.inf else Way())
            for side in sides_in_turn(0)]

    def distance(ends: Sequence[float]) -> float:
        gaps = [max(ends[6 + low] - ends[low + 1], ends[low] - ends[7 + low]) for low in (0, 2, 4)]
        return math.hypot(*(gap for gap in gaps if gap > 0)) or max(gaps)

    return [*ways, Way(measures=[Penalty(_ends_of(a, b), distance, least if least > 0 else -math.inf, most)])]


def share_on(a: int, b: int, least: float, most: float) -> Way:
    """Of the underside of `a`."""
    def share(ends: Sequence[float]) -> float:
        x, y = ((min(ends[low + 1], ends[low + 7]) - max(ends[low], ends[low + 6]))
                / max(ends[low + 1] - ends[low], 1e-6) for low in (0, 2))
        return x * y if min(x, y) > 0 else min(x, y)

    return touching(a, b, (Z, HIGH)) + Way(measures=[Penalty(_ends_of(a, b), share, least, most)])


def sides_in_turn(number: int) -> list[Side]:
    """Each box that comes to the same one begins at another side."""
    level = [SIDES[name] for name in ("right", "left", "front", "back")]
    return [*level[number % 4:], *level[:number % 4], SIDES["above"], SIDES["below"]]


def others(axis: int) -> list[int]:
    return [other for other in AXES if other != axis]


def _ends_of(*boxes: int) -> tuple[int, ...]:
    return tuple(end(box, axis, side) for box in boxes for axis in AXES for side in (LOW, HIGH))
