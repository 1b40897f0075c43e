"""The closed solids behind the kit. Their topologies are made once; only the vertices differ between uses."""

import math
from collections.abc import Sequence
from functools import cache
from itertools import pairwise, product

import numpy as np

from ..geometry import nearest_on_segment
from .mesh import Floats, Ints, Topology, cross, unit

Solid = tuple[Floats, Topology]


def box(half: Floats, bevel: float) -> Solid:
    if bevel <= 0:
        nodes, topology = _lattice((1, 1, 1), False)
        return nodes * half, topology
    signs, insets, topology = _bevelled_cube()
    return signs * half - insets * bevel, topology


def cushion(half: Floats, radius: float, puff: float, steps: int) -> Solid:
    """A box with round edges, whose two largest faces sink toward their rims by the share `puff`."""
    core, outward, topology = _rounded_cube(steps)
    vertices = core * (half - radius) + outward * radius
    thin = int(half.argmin())
    spread = np.delete(vertices / half, thin, axis=1) ** 2
    vertices[:, thin] *= 1 - puff * (1 - (1 - spread[:, 0]) * (1 - spread[:, 1]))
    return vertices, topology


def pillow(half: Floats, steps: int) -> Solid:
    """Lying flat: plump in the middle, with a thin seam and pointed corners."""
    nodes, topology = _lattice((steps, steps, 1), True)
    u, v = np.sin(nodes[:, :2].T * math.pi / 2)
    plump = 0.06 + 0.94 * np.clip((1 - u * u) * (1 - v * v), 0, 1) ** 0.45
    return np.stack([u * (0.93 + 0.07 * v * v), v * (0.93 + 0.07 * u * u), nodes[:, 2] * plump], 1) * half, topology


def tetrahedron(corners: Floats) -> Solid:
    mirrored = np.linalg.det(corners[1:] - corners[0]) < 0
    return corners[[1, 0, 2, 3]] if mirrored else corners, Topology.of([(0, 2, 1), (0, 1, 3), (1, 2, 3), (2, 0, 3)])


def loft(rings: Floats, smooth: bool, loop: bool) -> Solid:
    """A skin over rings of equally many points, capped at both ends or joined into a `loop`."""
    count, points = rings.shape[:2]
    vertices = rings.reshape(-1, 3)
    topology, triangles = _skin(count, points, smooth, loop)
    a, b, c = (vertices - vertices[0]).take(triangles.T, axis=0)
    if (cross(a, b) * c).sum() < 0:  # Its volume: the rings run the other way round.
        vertices = rings[:, ::-1].reshape(-1, 3)
    return vertices, topology


def tube_rings(path: Floats, radii: Floats, sides: int) -> Floats:
    steps = unit(np.diff(path, axis=0))
    tangents = unit(np.concatenate([steps[:1], steps[1:] + steps[:-1], steps[-1:]]))
    # The axis that the path follows least cannot make the rings twist.
    reference = np.eye(3)[np.abs(tangents).max(axis=0).argmin()]
    across = unit(reference - tangents * (tangents @ reference)[:, None])
    offsets = circle(sides) @ np.stack([across, cross(tangents, across)], axis=1)
    return np.asarray(path[:, None] + offsets * radii.reshape(-1, 1, 1))


def rounded_path(points: Sequence[Sequence[float]], radius: float, steps: int) -> Floats:
    """The path with each corner replaced by a curve that starts up to `radius` before it."""
    path = np.array(points, dtype=np.float64)
    share = np.arange(steps + 1)[:, None] / steps
    stretches = [path[:1]]
    for before, corner, after in zip(path, path[1:], path[2:], strict=False):
        back, on = ((end - corner) * min(0.48, radius / math.dist(end, corner)) for end in (before, after))
        stretches.append(corner + back * (1 - share) ** 2 + on * share ** 2)
    return np.concatenate([*stretches, path[-1:]])


def simplified(profile: Sequence[tuple[float, float]], tolerance: float, fewest: int) -> list[tuple[float, float]]:
    """Without the points that lie within `tolerance` of the line between their neighbours. The widest stays."""
    points, widest = list(profile), max(profile)

    def bulge(index: int) -> float:
        before, point, after = points[index - 1:index + 2]
        return math.inf if point == widest else math.dist(point, nearest_on_segment(point, (before, after)))

    while len(points) > fewest and bulge(index := min(range(1, len(points) - 1), key=bulge)) < tolerance:
        del points[index]
    return points


@cache
def circle(sides: int) -> Floats:
    angles = np.arange(sides) * math.tau / sides
    return np.stack([np.cos(angles), np.sin(angles)], axis=1)


@cache
def quarters(steps: int) -> tuple[Floats, Floats]:
    """For a rectangle with round corners: each point's corner as signs, and its direction from that corner's centre."""
    angles = np.concatenate([np.linspace(turn, turn + 1, steps + 1) for turn in range(4)]) * math.pi / 2
    signs = np.repeat(np.array([(1.0, 1.0), (-1.0, 1.0), (-1.0, -1.0), (1.0, -1.0)]), steps + 1, axis=0)
    return signs, np.stack([np.cos(angles), np.sin(angles)], axis=1)


@cache
def _skin(count: int, points: int, smooth: bool, loop: bool) -> tuple[Topology, Ints]:
    faces = [[(ring + up) % count * points + (point + on) % points for up, on in ((0, 0), (0, 1), (1, 1), (1, 0))]
             for ring in range(count if loop else count - 1) for point in range(points)]
    caps = [] if loop else [list(range(points))[::-1], list(range((count - 1) * points, count * points))]
    triangles = [(face[0], b, c) for face in faces + caps for b, c in pairwise(face[1:])]
    return Topology.of(faces + caps, [smooth] * len(faces) + [False] * len(caps)), np.array(triangles, np.int32)


@cache
def _lattice(cells: tuple[int, int, int], smooth: bool) -> Solid:
    """The surface of the cube from -1 to 1, as a grid."""
    nodes: dict[tuple[int, ...], int] = {}
    faces = []
    for axis, far in product(range(3), (False, True)):
        for u, v in product(range(cells[(axis + 1) % 3]), range(cells[(axis + 2) % 3])):
            square = [(cells[axis] * far, u + du, v + dv) for du, dv in ((0, 0), (1, 0), (1, 1), (0, 1))]
            face = [nodes.setdefault(node[-axis:] + node[:-axis], len(nodes)) for node in square]
            faces.append(face if far else face[::-1])
    return np.array(list(nodes), dtype=np.float64) / cells * 2 - 1, Topology.of(faces, smooth)


@cache
def _rounded_cube(steps: int) -> tuple[Floats, Floats, Topology]:
    reach = steps + 1
    nodes, topology = _lattice((2 * reach,) * 3, True)
    core = np.clip(np.round(nodes * reach), -1, 1)
    return core, unit(np.tan((nodes * reach - core) / steps * math.pi / 4)), topology


@cache
def _bevelled_cube() -> tuple[Floats, Floats, Topology]:
    """Each corner becomes three vertices, one on each of its faces."""
    nodes = list(product(product((-1.0, 1.0), repeat=3), range(3)))
    signs = np.array([corner for corner, _ in nodes])
    insets = signs * (1 - np.eye(3)[[axis for _, axis in nodes]])
    vertices = signs - insets * 0.2
    faces = []
    for direction in product((-1.0, 0.0, 1.0), repeat=3):
        if any(direction):
            heights = vertices @ direction
            face = np.flatnonzero(heights > heights.max() - 1e-9)
            spokes = vertices[face] - vertices[face].mean(axis=0)
            turns = np.arctan2(spokes @ unit(np.cross(direction, spokes[0])), spokes @ unit(spokes[0]))
            faces.append(face[np.argsort(turns)].tolist())
    return signs, insets, Topology.of(faces)
