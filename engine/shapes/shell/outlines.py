"""The outlines of regions, and the mouldings that are led along them."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise

from ...geometry import edges, nearest_on_segment, signed_area
from ...model import Point, Polygon, Segment, Vector
from ..kit import Kit
from ..mesh import Face, Piece, Topology, weld
from .overlay import Border, Label, overlay, relabel

SMALLEST_YARD = 4.0  # Square metres. A smaller hole in a storey is a shaft.
JOG = 0.01  # Surveyed walls are out of line by as much.


def sides_of(borders: Iterable[Border[Label]], label: Label) -> list[Segment]:
    """The edges of one region, each with the region on its left."""
    return [(start, end) if left == label else (end, start)
            for start, end, left, right in borders if label in (left, right)]


def loops(sides: Iterable[Segment]) -> list[Polygon]:
    """Edges joined end to start. Regions that touch at a corner get a loop each."""
    leaving: dict[Point, list[Point]] = defaultdict(list)
    for start, end in sides:
        leaving[start].append(end)
    found = []
    for first in sorted(leaving):
        while leaving[first]:
            path = [first, leaving[first].pop()]
            while path[-1] != first and (ways := leaving.get(path[-1])):
                path.append(max(ways, key=lambda way: _turn(path[-2], path[-1], way)))
                ways.remove(path[-1])
            if len(path) > 3:
                found.append(tuple(path[:-1]))
    return found


def united(polygons: Sequence[Polygon]) -> list[Polygon]:
    """The outlines of all that the polygons cover: counter-clockwise, and clockwise around a courtyard."""
    found = loops(sides_of(relabel(overlay(polygons), bool), True)) if polygons else []
    return [loop for loop in found if not -SMALLEST_YARD < signed_area(loop) < JOG]


def straightened(loop: Polygon) -> Polygon:
    """Without the jogs at which a mitre would go astray."""
    points = list(loop)
    for point in loop:
        index = points.index(point)
        between = points[index - 1], points[(index + 1) % len(points)]
        if len(points) > 3 and math.dist(point, nearest_on_segment(point, between)) < JOG:
            del points[index]
    return tuple(points)


def free_edges(polygon: Polygon, covers: Sequence[Polygon], within: Polygon = ()) -> list[Segment]:
    """The stretches of an outline that nothing covers from outside, and that have `within` there if it is given."""
    def label(cover: tuple[int, ...]) -> str:
        beside = {len(covers) + 1} if within else set()
        return "own" if 0 in cover else "free" if set(cover) == beside else "covered"

    borders = relabel(overlay([polygon, *covers, *([within] if within else [])]), label)
    return sides_of((border for border in borders if "free" in (border.left, border.right)), "own")


def mitres(path: Sequence[Point], closed: bool) -> list[Point]:
    """For each point, the step that moves the path one metre to its right."""
    sides = list(edges(tuple(path)))[:None if closed else -1]
    normals = [((b[1] - a[1]) / math.dist(a, b), (a[0] - b[0]) / math.dist(a, b)) for a, b in sides]
    normals = [normals[-1], *normals] if closed else [normals[0], *normals, normals[-1]]
    steps = []
    for (ax, ay), (bx, by) in pairwise(normals):
        share = 1 / max(1 + ax * bx + ay * by, 0.4)
        steps.append(((ax + bx) * share, (ay + by) * share))
    return steps


def sweep(kit: Kit, role: str, path: Sequence[Vector], section: Sequence[Point], closed: bool = True) -> None:
    """A moulding along a path. Its section is how far to the right of the path, and how far above it."""
    steps = mitres([point[:2] for point in path], closed)
    kit.loft(role, [[(x + dx * out, y + dy * out, z + up) for out, up in section]
                    for (x, y, z), (dx, dy) in zip(path, steps, strict=True)], smooth=False, loop=closed)


def board(outs: Point, ups: Point) -> Polygon:
    """A plain section for `sweep`."""
    return (outs[0], ups[0]), (outs[1], ups[0]), (outs[1], ups[1]), (outs[0], ups[1])


def at_height(points: Iterable[Point], z: float) -> list[Vector]:
    return [(x, y, z) for x, y in points]


def add_faces(kit: Kit, faces: Iterable[Face]) -> None:
    by_role: dict[str, list[Face]] = defaultdict(list)
    for face in faces:
        by_role[face[0]].append(face)
    for role, own in by_role.items():
        if len((mesh := weld(own)).sides):
            kit.pieces.append(Piece(role, mesh.vertices, Topology(mesh.corners, mesh.sides, mesh.smooth)))


def _turn(a: Point, b: Point, c: Point) -> float:
    (ux, uy), (vx, vy) = (b[0] - a[0], b[1] - a[1]), (c[0] - b[0], c[1] - b[1])
    return math.atan2(ux * vy - uy * vx, ux * vx + uy * vy)
