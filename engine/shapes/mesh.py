"""A polygon mesh as arrays, in metres."""

import math
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..model import Vector

Floats = NDArray[np.float64]
Ints = NDArray[np.int32]

CREASE = 40.0  # Degrees. Smooth faces that meet at more than this keep a hard edge.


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

    @cached_property
    def starts(self) -> Ints:
        """Each face's first corner."""
        return (np.cumsum(self.sides) - self.sides).astype(np.int32)

    @property
    def triangles(self) -> int:
        return len(self.corners) - 2 * len(self.sides)

    def bounds(self) -> tuple[Floats, Floats]:
        return self.vertices.min(axis=0), self.vertices.max(axis=0)

    def area_vectors(self) -> Floats:
        """Each face's normal times its area."""
        points, starts = self.vertices.take(self.corners, axis=0), self.starts
        following = np.arange(1, len(points) + 1)
        following[starts + self.sides - 1] = starts
        return np.asarray(np.add.reduceat(cross(points, points.take(following, axis=0)), starts) / 2, dtype=np.float64)

    def uvs(self, grained: Collection[str] = (), fitted: Collection[str] = ()) -> Floats:
        """For each corner, in metres. V runs up a wall, and a floor has its X and Y.

        Faces with a `grained` role have U along their length, and those with a `fitted` role run from 0 to 1.
        """
        uvs = self._projected()
        if grained or fitted:
            low, high = (reduce.reduceat(uvs, self.starts) for reduce in (np.minimum, np.maximum))
            extent = np.maximum(high - low, 1e-9)
            if fitted:
                filled = (uvs - np.repeat(low, self.sides, axis=0)) / np.repeat(extent, self.sides, axis=0)
                uvs = np.where(np.repeat(self.having(fitted), self.sides)[:, None], filled, uvs)
            turned = np.repeat(self.having(grained) & (extent[:, 1] > extent[:, 0] * 1.001), self.sides)
            uvs = np.where(turned[:, None], uvs[:, ::-1], uvs)
        return uvs

    def having(self, roles: Collection[str]) -> NDArray[np.bool_]:
        """For each face, whether its role is one of these."""
        return np.array([role in roles for role in self.roles], dtype=np.bool_).take(self.face_roles)

    def _projected(self) -> Floats:
        normals = self.area_vectors()
        # A curved surface is projected along the nearest axis, so that neighbouring faces join up.
        snapped = normals * np.eye(3).take(np.abs(normals).argmax(axis=1), axis=0)
        normals = unit(np.where(self.smooth[:, None], snapped, normals))
        across = np.stack([-normals[:, 1], normals[:, 0], np.zeros(len(normals))], axis=1)
        across[np.abs(normals[:, 2]) > 0.9999] = 1.0, 0.0, 0.0
        across = unit(across)
        points = self.vertices.take(self.corners, axis=0)
        return np.stack([np.einsum("cj,cj->c", np.repeat(axis, self.sides, axis=0), points)
                         for axis in (across, cross(normals, across))], axis=1)

    def fitted(self, size: Vector) -> "Mesh":
        """Stretched to fill a box that stands centred on the origin."""
        low, high = self.bounds()
        return replace(self, vertices=((self.vertices - low) / (high - low) - (0.5, 0.5, 0.0)) * size)


def cross(a: Floats, b: Floats) -> Floats:
    """Row by row. `np.cross` takes several times as long on arrays as short as ours."""
    (ax, ay, az), (bx, by, bz) = a.T, b.T
    return np.array([ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx]).T


def turning(degrees: float) -> Floats:
    """What rows of points are multiplied by, to turn them counter-clockwise about Z."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return np.array([(cos, sin, 0), (-sin, cos, 0), (0, 0, 1)])


def unit(vectors: Floats) -> Floats:
    return np.asarray(vectors / np.maximum(np.sqrt((vectors * vectors).sum(axis=-1, keepdims=True)), 1e-30))


def join(pieces: Sequence[Piece]) -> Mesh:
    roles = tuple(dict.fromkeys(piece.role for piece in pieces))
    corners, sides, smooth = zip(*(piece.topology for piece in pieces), strict=True)
    firsts = np.cumsum([0] + [len(piece.vertices) for piece in pieces[:-1]])
    return Mesh(
        vertices=np.concatenate([piece.vertices for piece in pieces]),
        corners=(np.concatenate(corners) + np.repeat(firsts, [len(each) for each in corners])).astype(np.int32),
        sides=np.concatenate(sides),
        smooth=np.concatenate(smooth),
        face_roles=np.repeat([roles.index(piece.role) for piece in pieces], [len(s) for s in sides]).astype(np.int32),
        roles=roles,
    )


Face = tuple[str, Sequence[Vector]]  # A role, and the corners counter-clockwise from outside.


def weld(faces: Iterable[Face]) -> Mesh:
    """Flat faces as one mesh, in which corners at the same place share a vertex."""
    vertices: dict[Vector, int] = {}
    roles: dict[str, int] = {}
    indices, face_roles = [], []
    rounded = cache(_rounded)  # Most corners come up four times, and rounding is slow.
    for role, points in faces:
        face = list(dict.fromkeys(map(rounded, map(tuple, points))))
        if _has_area(face):
            indices.append([vertices.setdefault(point, len(vertices)) for point in face])
            face_roles.append(roles.setdefault(role, len(roles)))
    topology = Topology.of(indices)
    return Mesh(np.array(list(vertices), dtype=np.float64).reshape(-1, 3), *topology,
                np.array(face_roles, dtype=np.int32), tuple(roles))


def _rounded(point: Vector) -> Vector:
    return round(point[0], 5), round(point[1], 5), round(point[2], 5)


def _has_area(face: Sequence[Vector]) -> bool:
    x = y = z = 0.0
    ax, ay, az = face[-1]
    for bx, by, bz in face:
        x, y, z = x + ay * bz - az * by, y + az * bx - ax * bz, z + ax * by - ay * bx
        ax, ay, az = bx, by, bz
    return math.hypot(x, y, z) > 2e-8
