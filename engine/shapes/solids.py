"""The closed solids behind the kit. Their topologies are made once; only the vertices differ between uses."""

import math
from collections.abc import Sequence
from functools import cache
from itertools import pairwise, product

import numpy as np
from numpy.typing import NDArray

from ..geometry import nearest_on_segment
from ..model import Point, Vector
from .mesh import Floats, Topology

Solid = tuple[Floats, Topology]
Picks = NDArray[np.intp]  # For each vertex and axis, which of the measures in `box` it takes.
# The sign of each product of three entries of a matrix, one from each row.
DETERMINANT = np.array([(j - i) * (k - i) * (k - j) / 2 for i, j, k in product(range(3), repeat=3)])


def box(centre: Vector, half: Vector, bevel: float) -> Solid:
    (x, y, z), (u, v, w) = centre, half
    if bevel <= 0:
        picks, topology = _cube()
        return np.array([x - u, y - v, z - w, x + u, y + v, z + w]).take(picks), topology
    picks, topology = _bevelled_cube()
    a, b, c = u - bevel, v - bevel, w - bevel
    return np.array([x - u, y - v, z - w, x + u, y + v, z + w,
                     x - a, y - b, z - c, x + a, y + b, z + c]).take(picks), topology


def cushion(half: Floats, radius: float, puff: float, steps: int) -> Solid:
    """A box with round edges, whose two largest faces sink toward their rims by the share `puff`."""
    core, outward, topology = _rounded_cube(steps)
    vertices = core * (half - radius) + outward * radius
    thin = int(half.argmin())
    if puff:
        u, v = (vertices[:, axis] / half[axis] for axis in range(3) if axis != thin)
        vertices[:, thin] *= 1 - puff * (1 - (1 - u * u) * (1 - v * v))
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
    vertices = rings.reshape(-1, 3)
    topology, triangles = _skin(*rings.shape[:2], smooth, loop)
    xs, ys, zs = (vertices - vertices[0]).T.take(triangles, axis=1)
    if ((xs[:, None] * ys).reshape(9, -1) @ zs.T).ravel() @ DETERMINANT < 0:  # Its volume: the rings run the other way.
        vertices = rings[:, ::-1].reshape(-1, 3)
    return vertices, topology


def lathe(profile: Sequence[Point], centre: Point, oval: float, sides: int, loop: bool) -> Solid:
    steps = pairwise([*profile, profile[0]] if loop else profile)
    volume = sum((high - low) * (a * a + a * b + b * b) for (a, low), (b, high) in steps)
    spokes = _spokes(sides)[::-1] if volume * oval < 0 else _spokes(sides)
    frames = np.array([(radius, 0.0, 0.0, 0.0, radius * oval, 0.0, *centre, z) for radius, z in profile])
    return (spokes @ frames.reshape(-1, 3, 3)).reshape(-1, 3), _skin(len(profile), sides, True, loop)[0]


def tube(path: Sequence[Vector], radius: float, taper: float, sides: int) -> Solid:
    """In plain Python, which beats numpy on so few points."""
    steps = [_unit(bx - ax, by - ay, bz - az) for (ax, ay, az), (bx, by, bz) in pairwise(path)]
    tangents = [steps[0], *(_unit(ax + bx, ay + by, az + bz) for (ax, ay, az), (bx, by, bz) in pairwise(steps)),
                steps[-1]]
    # The axis that the path follows least cannot make the rings twist.
    followed = [max(map(abs, shares)) for shares in zip(*tangents, strict=True)]
    axis = followed.index(min(followed))
    frames: list[float] = []
    for index, (point, tangent) in enumerate(zip(path, tangents, strict=True)):
        (x, y, z), along, r = tangent, tangent[axis], radius * (1 + (taper - 1) * index / len(steps))
        u, v, w = _unit((axis == 0) - x * along, (axis == 1) - y * along, (axis == 2) - z * along)
        frames += r * u, r * v, r * w, r * (y * w - z * v), r * (z * u - x * w), r * (x * v - y * u), *point
    return (_spokes(sides) @ np.array(frames).reshape(-1, 3, 3)).reshape(-1, 3), _skin(len(path), sides, True, False)[0]


def rounded_path(path: Sequence[Vector], radius: float, steps: int) -> list[Vector]:
    """The path with each corner replaced by a curve that starts up to `radius` before it."""
    points = [path[0]]
    for before, corner, after in zip(path, path[1:], path[2:], strict=False):
        back, on = (min(0.48, radius / math.dist(end, corner)) for end in (before, after))
        (ax, ay, az), (x, y, z), (bx, by, bz) = before, corner, after
        for step in range(steps + 1):
            a, b = back * (1 - step / steps) ** 2, on * (step / steps) ** 2
            points.append((x + (ax - x) * a + (bx - x) * b, y + (ay - y) * a + (by - y) * b,
                           z + (az - z) * a + (bz - z) * b))
    return [*points, path[-1]]


def simplified(profile: Sequence[Point], tolerance: float, fewest: int) -> list[Point]:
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
def quarters(steps: int) -> Floats:
    """For each point of a rectangle with round corners: its corner as two signs, its direction from that, and 1."""
    angles = np.concatenate([np.linspace(turn, turn + 1, steps + 1) for turn in range(4)]) * math.pi / 2
    signs = np.array([(1.0, 1.0), (-1.0, 1.0), (-1.0, -1.0), (1.0, -1.0)]).repeat(steps + 1, axis=0)
    return np.column_stack([signs, np.cos(angles), np.sin(angles), np.ones(len(angles))])


def _unit(x: float, y: float, z: float) -> Vector:
    length = math.hypot(x, y, z) or 1.0
    return x / length, y / length, z / length


@cache
def _spokes(sides: int) -> Floats:
    """Times the rows of two axes and a centre, they give a ring."""
    return np.column_stack([circle(sides), np.ones(sides)])


@cache
def _skin(count: int, points: int, smooth: bool, loop: bool) -> tuple[Topology, NDArray[np.intp]]:
    """With its triangles, as a row for each of their three corners."""
    faces = [[(ring + up) % count * points + (point + on) % points for up, on in ((0, 0), (0, 1), (1, 1), (1, 0))]
             for ring in range(count if loop else count - 1) for point in range(points)]
    caps = [] if loop else [list(range(points))[::-1], list(range((count - 1) * points, count * points))]
    triangles = [(face[0], b, c) for face in faces + caps for b, c in pairwise(face[1:])]
    return Topology.of(faces + caps, [smooth] * len(faces) + [False] * len(caps)), np.array(triangles).T.copy()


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
    outward = np.tan((nodes * reach - core) / steps * math.pi / 4)
    return core, outward / np.maximum(np.linalg.norm(outward, axis=1, keepdims=True), 1e-30), topology


@cache
def _cube() -> tuple[Picks, Topology]:
    nodes, topology = _lattice((1, 1, 1), False)
    return np.arange(3) + 3 * (nodes > 0), topology


@cache
def _bevelled_cube() -> tuple[Picks, Topology]:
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
            turns = np.arctan2(spokes @ _unit(*np.cross(direction, spokes[0])), spokes @ _unit(*spokes[0]))
            faces.append(face[np.argsort(turns)].tolist())
    return np.arange(3) + 3 * (signs > 0) + 6 * (insets != 0), Topology.of(faces)
