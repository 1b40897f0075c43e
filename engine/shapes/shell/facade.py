"""What is fixed to the outer walls: the plinth, the bands between storeys, surrounds, shutters, steps and hoods."""

import math
from collections.abc import Sequence

from ...geometry import edges, nearest_on_segment
from ...model import Polygon
from ..kit import BOTH, Kit, about, divide, how_many, inset
from .joinery import SUNK
from .outlines import at_height, board, straightened, sweep
from .reveals import Reveal, is_outdoors
from .surfaces import FOUNDATION

# Out from the wall, and up from the floor. Both stay below it, so that they pass under doors.
PLINTH = ((-0.05, -FOUNDATION - 0.002), (0.04, -FOUNDATION - 0.002), (0.04, -0.04), (-0.05, -0.005))
BAND = board((-0.05, 0.03), (-0.17, -0.02))
BRACKET = ((-0.01, -0.42), (0.05, -0.42), (0.14, -0.13), (0.55, -0.05), (0.55, 0.01), (-0.01, 0.01))
SURROUND = 0.085
WIDEST_SHUTTERED = 2.0
GOING = 0.32
LANDING = 1.0  # How far it reaches out from a door.
RAMP = 2.0


def base_course(kit: Kit, footprint: Sequence[Polygon], on_ground: bool) -> None:
    for loop in footprint:
        sweep(kit, "plinth" if on_ground else "band", at_height(straightened(loop), 0.0), PLINTH if on_ground else BAND)


def dress_opening(kit: Kit, reveal: Reveal, on_ground: bool, sheltered: bool,
                  footprint: Sequence[Polygon] = ()) -> None:
    if is_outdoors(reveal.room) and reveal.beyond is not None:
        return
    with kit.at(*reveal.to_plan((0.0, 0.0 if is_outdoors(reveal.room) else reveal.thickness)), turn=reveal.angle):
        if reveal.opening.kind == "window":
            _surround(kit, reveal)
        elif reveal.beyond is None and on_ground and reveal.sill < 0.05:
            _way_down(kit, reveal, _widest(reveal, footprint))
        if reveal.is_front_door and reveal.beyond is None and not sheltered:
            _hood(kit, reveal, _widest(reveal, footprint))


def has_room_for_shutters(reveal: Reveal, others: Sequence[Reveal], footprint: Sequence[Polygon]) -> bool:
    """They need bare wall on both sides, and enough of it for a neighbour's too."""
    if reveal.opening.kind != "window" or reveal.width > WIDEST_SHUTTERED or reveal.head - reveal.sill < 0.9:
        return False
    reach = reveal.width / 2 + SURROUND + _shutter_width(reveal)
    tips = [reveal.to_plan((side * (reach + 0.2), reveal.thickness)) for side in BOTH]
    walls = [wall for loop in footprint for wall in edges(loop)]
    in_line = [other for other in others
               if other is not reveal and math.cos(math.radians(other.angle - reveal.angle)) > 0.9]
    return (all(any(math.dist(tip, nearest_on_segment(tip, wall)) < 0.02 for wall in walls) for tip in tips)
            and all(math.dist(reveal.origin, other.origin) > reach + other.width / 2 + SURROUND + _shutter_width(other)
                    for other in in_line))


def shutters(kit: Kit, reveal: Reveal) -> None:
    width, zs = _shutter_width(reveal), (reveal.sill + 0.01, reveal.head - 0.01)
    with kit.at(*reveal.to_plan((0.0, reveal.thickness)), turn=reveal.angle):
        for side in BOTH:
            xs = about(side * (reveal.width / 2 + SURROUND + width / 2), width)
            kit.frame("shutter", xs, (-SUNK, 0.04), zs, 0.055, 0)
            for slat in divide(inset(zs, 0.05), 2 if kit.low_detail else how_many(zs[1] - zs[0], 0.1)):
                section = [(-0.002, slat[0] + 0.001), (0.034, slat[0] + 0.001), (0.01, slat[1]), (-0.002, slat[1])]
                kit.extrude("shutter", section, 0, inset(xs, 0.05))


def _shutter_width(reveal: Reveal) -> float:
    return max(0.2, min(reveal.width / 2, 0.5))


def _surround(kit: Kit, reveal: Reveal) -> None:
    x = reveal.width / 2 - SUNK
    lintel = about(0, 2 * (x + SURROUND + 0.025))
    kit.box("surround", lintel, (-SUNK, 0.035), (reveal.head - SUNK, reveal.head + 0.13), 0)
    for side in BOTH:
        kit.box("surround", (side * x, side * (x + SURROUND)), (-SUNK, 0.02), (reveal.sill - 0.02, reveal.head), 0)


def _widest(reveal: Reveal, footprint: Sequence[Polygon]) -> float:
    """How wide a thing centred on a door can be, and not pass a corner of the house."""
    centre = reveal.to_plan((0.0, reveal.thickness))
    ends = [end for loop in footprint for wall in edges(straightened(loop))
            if math.dist(centre, nearest_on_segment(centre, wall)) < 0.02 for end in wall]
    return max(reveal.width, 2 * min((math.dist(centre, end) for end in ends), default=math.inf))


def _way_down(kit: Kit, reveal: Reveal, widest: float) -> None:
    if reveal.opening.form == "garage":
        ramp = [(-0.02, -FOUNDATION), (RAMP, -FOUNDATION), (RAMP, 0.01 - FOUNDATION), (0.1, -0.003), (-0.02, -0.003)]
        kit.extrude("driveway", ramp, 0, about(0, min(reveal.width + 0.4, widest)))
        return
    # A deck is its own landing.
    reach, width = (0.1, reveal.width) if is_outdoors(reveal.room) else (LANDING, min(reveal.width + 0.7, widest))
    if not is_outdoors(reveal.room):
        kit.box("step", about(0, width), (-0.02, reach), (-FOUNDATION, -0.015), 0.01)
    kit.box("step", about(0, width - 0.002), (reach - 0.03, reach + GOING), (0.001 - FOUNDATION, -FOUNDATION / 2), 0.01)


def _hood(kit: Kit, reveal: Reveal, widest: float) -> None:
    z, x = reveal.head + 0.2, min(reveal.width / 2 + 0.3, widest / 2 - 0.03)
    kit.extrude("fascia", [(-SUNK, z), (0.75, z), (0.75, z + 0.06), (-SUNK, z + 0.13)], 0, (-x, x))
    kit.extrude("roof_edge", [(-0.01, z + 0.12), (0.78, z + 0.05), (0.78, z + 0.08), (-0.01, z + 0.15)], 0,
                (-x - 0.03, x + 0.03))
    for side in BOTH:
        kit.extrude("fascia", [(out, z + up) for out, up in BRACKET], 0, about(side * (x - 0.1), 0.06))
