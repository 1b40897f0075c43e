"""What each word for a place means, between two pieces or between a piece and its room."""

import math
from collections.abc import Callable, Sequence
from itertools import combinations

from ...geometry import SIDES, edges, midpoint, nearest_on_segment
from ...model import Point, Polygon, Tie
from ...polygons import distance, distance_to_edge
from ...presets import read_preset
from ...rects import area, common_area, separation
from ...remembered import remembered
from ..bays import Bay
from ..pieces import Piece

# Metres between two things.
NEXT_TO, NEAR, FAR, IN_FRONT, AROUND = 0.5, 1.2, 2.0, 1.5, 0.6
BY_OPENING, IN_CORNER, IN_MIDDLE, AT_WALL = 1.0, 0.45, 0.3, 0.1
ROW = 0.15
FACING = 25.0  # Degrees.
VIEWING, ACROSS = 1.3, 4.5  # Between a screen and a seat, unless a distance is stated.


def holds(tie: Tie, piece: Piece, other: Piece) -> bool:
    return _BETWEEN[tie.relation](piece, other, tie) == tie.wanted


def holds_in_room(tie: Tie, piece: Piece, bay: Bay) -> bool:
    if tie.other in ("window", "door"):
        lines = [gap.segment for gap in bay.gaps if (gap.kind == "window") == (tie.other == "window")]
        found = [_holds_at_opening(tie, piece, line) for line in lines]
        is_met = all(found) if tie.relation == "far" else any(found)
    elif tie.other == "corner":
        is_met = any(_away(piece, (corner,)) <= IN_CORNER for corner in bay.inner_corners)
    elif tie.other == "middle":
        is_met = _away(piece, (bay.middle,)) <= IN_MIDDLE
    else:
        walls = [edge for edge in edges(bay.polygon) if tie.other == "wall" or _side_of(edge) == tie.other]
        near = [edge for edge in walls if _away(piece, edge) <= AT_WALL]
        is_met = any(not has_front(piece) or distance_to_edge(_back(piece), edge) <= AT_WALL for edge in near)
    return is_met == tie.wanted


def slack(tie: Tie, a: Piece, b: Piece) -> float:
    """How loosely a tie is met, whichever of the two it belongs to: close and in line is best."""
    if not tie.wanted or tie.relation in ("far", "on", "under"):
        return 0.0
    if tie.relation in ("facing", "opposite", "in_front", "distance", "foot"):
        askew = min(bearing(a, b.centre), bearing(b, a.centre), FACING)
        best = 3.2 if _has_screen(a, b) else 1.8 if tie.relation == "opposite" else 0.5
        return askew / 6 + (0.0 if tie.distance else 2.0 * max(0.0, apart(a, b) - best))
    if tie.relation == "abreast":
        return 6.0 * abs(apart(a, b) - float(read_preset("wishes")["rows"].get(a.kind, ROW)))
    return 0.0 if tie.relation == "between" else 2.0 * apart(a, b)


def slack_in_room(tie: Tie, piece: Piece, bay: Bay) -> float:
    """The first of a row starts near a corner, to leave the wall to the others."""
    if tie.wanted and (tie.other == "corner" or tie.relation == "abreast"):
        return 5.0 * min((_away(piece, (corner,)) for corner in bay.inner_corners), default=0.0)
    return 2.0 * math.dist(piece.centre, bay.middle) if tie.wanted and tie.other == "middle" else 0.0


def lies_between(piece: Piece, others: Sequence[Piece]) -> bool:
    for a, b in combinations([other for other in others if apart(piece, other) <= IN_FRONT], 2):
        foot = nearest_on_segment(piece.centre, (a.centre, b.centre))
        share = math.dist(foot, a.centre) / max(1e-6, math.dist(a.centre, b.centre))
        if 0.2 < share < 0.8 and math.dist(foot, piece.centre) <= max(*a.size, *b.size) / 2:
            return True
    return False


@remembered()
def _kinds(group: str) -> frozenset[str]:
    return frozenset(read_preset("wishes")[group])


def _has_screen(a: Piece, b: Piece) -> bool:
    screens = _kinds("screens")
    return (a.kind in screens) != (b.kind in screens) and has_front(a) and has_front(b)


def has_front(piece: Piece) -> bool:
    return piece.kind not in _kinds("frontless")


def apart(a: Piece, b: Piece) -> float:
    if a.slant or b.slant:
        return distance(a.outline, b.outline)
    return separation(a.rect, b.rect)


def _away(piece: Piece, place: Polygon) -> float:
    """From a point or a segment."""
    (ax, ay), (bx, by) = place[0], place[-1]
    if piece.slant or (ax != bx and ay != by):
        return distance(piece.outline, place)
    return separation(piece.rect, (ax, ay, bx, by) if ax <= bx and ay <= by else (bx, by, ax, ay))


def bearing(piece: Piece, point: Point) -> float:
    """Degrees between its front and the way to the point."""
    x, y = piece.own(point)
    return abs(math.degrees(math.atan2(x, y if piece.kind in _kinds("used_from_behind") else -y)))


def _faces(a: Piece, b: Piece) -> bool:
    return bearing(a, b.centre) <= FACING


def _is_in_front(a: Piece, b: Piece) -> bool:
    least, reach = (VIEWING, ACROSS) if _has_screen(a, b) else (0.0, IN_FRONT)
    return (
        least <= apart(a, b) <= reach
        and all(_faces(one, two) or not has_front(one) for one, two in ((a, b), (b, a)))
        and (has_front(a) or has_front(b) or _faces(b, a))
    )


def _side(a: Piece, b: Piece) -> int:
    """-1 where `a` is at the left of `b` for someone who looks at the front of `b`; 1 at its right; else 0."""
    (x, y), (width, depth) = b.own(a.centre), b.size
    return 0 if abs(x) <= width / 2 or abs(y) > depth / 2 + 0.3 else 1 if x > 0 else -1


def _is_at_distance(a: Piece, b: Piece, tie: Tie) -> bool:
    # A TV stands a little way back on its stand.
    setback = 0.1 * ("tv_stand" in (a.kind, b.kind))
    return abs(apart(a, b) + setback - tie.distance) <= max(0.08, 0.04 * tie.distance)


def _holds_at_opening(tie: Tie, piece: Piece, line: Polygon) -> bool:
    away, middle = _away(piece, line), midpoint((line[0], line[1]))
    if tie.relation == "facing":
        return bearing(piece, middle) <= 2 * FACING
    if tie.relation == "opposite":
        return away >= NEAR and bearing(piece, middle) <= 1.4 * FACING
    if tie.relation == "under":
        return _away(piece, (middle,)) <= 0.25
    if tie.relation == "distance":
        return abs(away - tie.distance) <= max(0.08, 0.04 * tie.distance)
    return away >= FAR if tie.relation == "far" else away <= BY_OPENING


def _back(piece: Piece) -> Point:
    x, y = piece.centre
    angle, half = math.radians(piece.angle), piece.size[1] / 2
    return x - half * math.sin(angle), y + half * math.cos(angle)


def _side_of(edge: Polygon) -> str:
    (ax, ay), (bx, by) = edge
    return SIDES[(1 + round(math.degrees(math.atan2(by - ay, bx - ax)) / 90)) % 4]


_BETWEEN: dict[str, Callable[[Piece, Piece, Tie], bool]] = {
    "on": lambda a, b, _: a.support == "item" and a.parent == b.key,
    "above": lambda a, b, _: a.bottom >= b.top and apart(a, b) <= 0.1 and (
        abs(b.own(a.centre)[0]) <= max(0.15, b.size[0] / 3)),
    "under": lambda a, b, _: common_area(a.rect, b.shape(b.rect)[0]) >= 0.6 * area(b.rect),
    "next_to": lambda a, b, _: apart(a, b) <= NEXT_TO,
    "near": lambda a, b, _: apart(a, b) <= NEAR,
    "far": lambda a, b, _: apart(a, b) >= FAR,
    "distance": _is_at_distance,
    "facing": lambda a, b, _: _faces(a, b),
    "opposite": lambda a, b, _: apart(a, b) >= (VIEWING if _has_screen(a, b) else NEXT_TO) and _faces(a, b) and (
        bearing(b, a.centre) <= 1.3 * FACING or not has_front(b)),
    "in_front": lambda a, b, _: _is_in_front(a, b),
    "foot": lambda a, b, _: apart(a, b) <= NEXT_TO and _faces(b, a),
    "behind": lambda a, b, _: apart(a, b) <= NEAR and bearing(b, a.centre) >= 180 - FACING,
    "around": lambda a, b, _: apart(a, b) <= AROUND and (bearing(a, b.centre) <= 70 or not has_front(a)),
    "flanking": lambda a, b, _: apart(a, b) <= NEXT_TO and _side(a, b) != 0,
    "between": lambda a, b, _: apart(a, b) <= IN_FRONT,  # And see `lies_between`.
    "abreast": lambda a, b, _: a.angle == b.angle and abs(b.own(a.centre)[1]) < 0.1 and apart(a, b) <= 0.9,
    "left": lambda a, b, _: apart(a, b) <= NEAR and _side(a, b) < 0,
    "right": lambda a, b, _: apart(a, b) <= NEAR and _side(a, b) > 0,
}
