"""The level surfaces of a model on which things can stand: tops, shelves and hard seats."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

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
    flat = mesh.having(OWN_ROLES) & ~mesh.smooth
    if not flat.any():
        return []
    mesh = replace(mesh, corners=mesh.corners[np.repeat(flat, mesh.sides)], sides=mesh.sides[flat])
    points = mesh.vertices.take(mesh.corners, axis=0)
    low, high = np.minimum.reduceat(points, mesh.starts), np.maximum.reduceat(points, mesh.starts)
    extent = high - low
    level = (extent[:, 2] < 1e-6) & (extent[:, 0] >= NARROWEST) & (extent[:, 1] >= NARROWEST)
    if not level.any():
        return []
    low, high, areas = low[level], high[level], mesh.area_vectors()[level, 2]
    found = []
    for index in np.flatnonzero(areas > 0.7 * extent[level, :2].prod(axis=1)):
        centre = (low[index] + high[index]) / 2
        over = ((low[:, :2] < centre[:2]) & (centre[:2] < high[:, :2])).all(axis=1) & (low[:, 2] > centre[2] + 1e-6)
        if not (low[over, 2] < centre[2] + HEADROOM).any():
            found.append(Ledge(*low[index, :2].tolist(), *high[index].tolist()))
    return sorted(found, key=lambda ledge: ledge.z)
