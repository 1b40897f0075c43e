"""The level surfaces of a model on which things can stand: tops, shelves and hard seats."""

from typing import NamedTuple

import numpy as np

from ..geometry import bounds, signed_area
from ..rects import area, centre
from .mesh import Mesh

NARROWEST = 0.1
HEADROOM = 0.12
OWN_ROLES = ("wood", "panel", "worktop", "metal", "steel", "appliance", "lacquer")  # Not its books, boxes or bedding.


class Ledge(NamedTuple):
    """A rectangle in the model's own frame. Some of it may be taken by the model's books."""

    left: float
    front: float
    right: float
    back: float
    z: float


def ledges(mesh: Mesh) -> list[Ledge]:
    """From the lowest."""
    if not any(role in OWN_ROLES for role in mesh.roles):
        return []
    # Three corners rule out most faces: the bevels, and those that are not level.
    a, b, c = (mesh.vertices.take(mesh.corners.take(mesh.starts + corner), axis=0).T for corner in range(3))
    x, y, z = np.abs(b - a) + np.abs(c - b)
    is_likely = (z < 2e-6) & ((np.minimum(x, y) >= NARROWEST) | (mesh.sides > 4))
    faces = (is_likely & mesh.having(OWN_ROLES) & ~mesh.smooth).nonzero()[0]
    level: list[tuple[Ledge, float]] = []  # Each with its area, which is below zero for an underside.
    for start, sides in zip(mesh.starts[faces].tolist(), mesh.sides[faces].tolist(), strict=True):
        xs, ys, zs = mesh.vertices.take(mesh.corners[start:start + sides], axis=0).T.tolist()
        if max(xs) - min(xs) >= NARROWEST and max(ys) - min(ys) >= NARROWEST and max(zs) - min(zs) < 1e-6:
            outline = tuple(zip(xs, ys, strict=True))
            level.append((Ledge(*bounds(outline), max(zs)), signed_area(outline)))

    def has_headroom(ledge: Ledge) -> bool:
        x, y = centre(ledge[:4])
        return not any(ledge.z + 1e-6 < z < ledge.z + HEADROOM and left < x < right and front < y < back
                       for (left, front, right, back, z), _ in level)

    return sorted((ledge for ledge, covered in level if covered > 0.7 * area(ledge[:4]) and has_headroom(ledge)),
                  key=lambda ledge: ledge.z)
