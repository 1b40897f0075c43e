"""A polygon mesh as arrays, in metres."""

import math
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import accumulate
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..lazy import lazy
from ..model import Vector

Floats = NDArray[np.float64]
Ints = NDArray[np.int32]

CREASE = 40.0  # Degrees. Smooth faces that meet at more than this keep a hard edge.
TIE_BREAK = np.array([[1.000002], [1.000001], [1.0]])  # Else rounding would pick the axis for a face at 45 degrees.


class Topology(NamedTuple):
    corners: Ints  # The vertex at each corner, face after face, counter-clockwise from outside.
    sides: Ints  # How many corners each face has.
    smooth: NDArray[np.bool_]

    @classmethod
    def of(cls, faces: Sequence[Sequence[int]], smooth: bool | Sequence[bool] = False) -> "Topology":
        return cls(np.array([vertex for face in faces for vertex in face], dtype=np.int32),
                   np.array([len(face) for face in faces], dtype=np.int32),
                   np.broadcast_to(np.array(smooth, dtype=np.bool_), len(faces)))


class Piece(NamedTuple):
    role: str
    vertices: Floats
    topology: Topology


@dataclass(frozen=True, eq=False)
class Mesh:
    """Compared by identity: parts that hold the same Mesh share one mesh in Blender."""

    vertices: Floats
    corners: Ints
    sides: Ints
    smooth: NDArray[np.bool_]
    face_roles: Ints  # For each face, an index into `roles`.
    roles: tuple[str, ...]

    @lazy
    def starts(self) -> Ints:
        """Each face's first corner."""
        return np.asarray(self.sides.cumsum(dtype=np.int32) - self.sides)

    @property
    def triangles(self) -> int:
        return len(self.corners) - 2 * len(self.sides)

    def bounds(self) -> tuple[Floats, Floats]:
        return bounds_of(self.vertices)

    def area_vectors(self) -> Floats:
        """Each face's normal times its area."""
        return self._area_columns(self.vertices.T.copy()).T

    def uvs(self, grained: Collection[str] = (), fitted: Collection[str] = ()) -> Floats:
        """For each corner, in metres. V runs up a wall, and a floor has its X and Y.

        Faces with a `grained` role have U along their length, and those with a `fitted` role run from 0 to 1.
        """
        uvs = self._projected()
        if grained or fitted:
            is_grained, is_fitted = self.having(grained), self.having(fitted)
            chosen = is_grained | is_fitted
            sides, corners = self.sides[chosen], chosen.repeat(self.sides).nonzero()[0]
            own, starts = uvs.take(corners, axis=1), sides.cumsum() - sides
            low = np.minimum.reduceat(own, starts, axis=1)
            extent = np.maximum(np.maximum.reduceat(own, starts, axis=1) - low, 1e-9)
            if fitted:
                filled = (own - low.repeat(sides, axis=1)) / extent.repeat(sides, axis=1)
                own = np.where(is_fitted[chosen].repeat(sides), filled, own)
            turned = is_grained[chosen] & (extent[1] > extent[0] * 1.001)
            uvs[0, corners], uvs[1, corners] = np.where(turned.repeat(sides), own[::-1], own)
        return uvs.T

    def having(self, roles: Collection[str]) -> NDArray[np.bool_]:
        """For each face, whether its role is one of these."""
        return np.array([role in roles for role in self.roles], dtype=np.bool_).take(self.face_roles)

    def fitted(self, size: Vector) -> "Mesh":
        """Stretched to fill a box that stands centred on the origin."""
        columns = self.vertices.T.copy()
        columns -= columns.min(axis=1, keepdims=True)
        columns /= columns.max(axis=1, keepdims=True)
        columns[:2] -= 0.5
        return replace(self, vertices=columns.T * size)

    def _area_columns(self, columns: Floats) -> Floats:
        """A quad's is half the cross product of its diagonals, and any other face is a fan of quads."""
        first, sides = self.starts, self.sides
        second, last = first + 1, first + sides - 1
        if is_fanned := sides.max(initial=0) > 4:
            counts = (sides - 1) // 2
            fans = counts.cumsum() - counts
            second = (second - 2 * fans).repeat(counts) + np.arange(0, 2 * counts.sum(), 2)
            first, last = first.repeat(counts), last.repeat(counts)
        a, b, c, d = (columns.take(self.corners.take(at), axis=1)
                      for at in (first, second, second + 1, np.minimum(second + 2, last)))
        (ux, uy, uz), (vx, vy, vz) = c - a, d - b
        areas = np.array([uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx]) / 2
        return np.add.reduceat(areas, fans, axis=1) if is_fanned else areas

    def _projected(self) -> Floats:
        """A row of U and a row of V."""
        columns = self.vertices.T.copy()
        normals = self._area_columns(columns)
        if self.smooth.any():  # A curved surface is projected along the nearest axis, so that its faces join up.
            leaning = np.abs(normals) * TIE_BREAK
            normals *= (leaning == leaning.max(axis=0)) | ~self.smooth
        nx, ny, nz = normals / np.maximum(np.sqrt((normals * normals).sum(axis=0)), 1e-30)
        is_level, slope = np.abs(nz) > 0.9999, np.maximum(np.sqrt(nx * nx + ny * ny), 1e-30)
        ux, uy = np.where(is_level, 1.0, -ny / slope), np.where(is_level, 0.0, nx / slope)
        faces = np.arange(len(self.sides)).repeat(self.sides)
        ux, uy, vx, vy, vz = (row.take(faces) for row in (ux, uy, -nz * uy, nz * ux, nx * uy - ny * ux))
        x, y, z = columns.take(self.corners, axis=1)
        return np.array([ux * x + uy * y, vx * x + vy * y + vz * z])


def bounds_of(points: Floats) -> tuple[Floats, Floats]:
    columns = points.T.copy()  # numpy is many times as quick along three long rows as along many short ones.
    return columns.min(axis=1), columns.max(axis=1)


def turning(degrees: float) -> Floats:
    """What rows of points are multiplied by, to turn them counter-clockwise about Z."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return np.array([(cos, sin, 0), (-sin, cos, 0), (0, 0, 1)])


def join(pieces: Sequence[Piece]) -> Mesh:
    names, vertices, topologies = zip(*pieces, strict=True)
    corners, sides, smooth = zip(*topologies, strict=True)
    roles = tuple(dict.fromkeys(names))
    firsts = np.array([0, *accumulate(map(len, vertices[:-1]))], dtype=np.int32)
    return Mesh(
        vertices=np.concatenate(vertices),
        corners=np.concatenate(corners) + firsts.repeat([*map(len, corners)]),
        sides=np.concatenate(sides),
        smooth=np.concatenate(smooth),
        face_roles=np.array([*map(roles.index, names)], dtype=np.int32).repeat([*map(len, sides)]),
        roles=roles,
    )


Face = tuple[str, Sequence[Vector]]  # A role, and the corners counter-clockwise from outside.


def weld(faces: Iterable[Face]) -> Mesh:
    """Flat faces as one mesh, in which corners at the same place share a vertex."""
    vertices: dict[Vector, int] = {}
    roles: dict[str, int] = {}
    indices, face_roles = [], []
    rounded = cache(lambda measure: round(measure, 5))  # Few measures differ, and rounding is slow.
    for role, points in faces:
        face = list({(rounded(x), rounded(y), rounded(z)): None for x, y, z in points})
        if _has_area(face):
            indices.append([vertices.setdefault(point, len(vertices)) for point in face])
            face_roles.append(roles.setdefault(role, len(roles)))
    topology = Topology.of(indices)
    return Mesh(np.array(list(vertices), dtype=np.float64).reshape(-1, 3), *topology,
                np.array(face_roles, dtype=np.int32), tuple(roles))


def _has_area(face: Sequence[Vector]) -> bool:
    x = y = z = 0.0
    ax, ay, az = face[-1]
    for bx, by, bz in face:
        x, y, z = x + ay * bz - az * by, y + az * bx - ax * bz, z + ax * by - ay * bx
        ax, ay, az = bx, by, bz
    return math.hypot(x, y, z) > 2e-8
