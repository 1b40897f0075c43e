"""Convex prisms behind the flat surfaces of a mesh, which leave its doorways and stairwells open."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..geometry import signed_area
from ..model import Polygon
from ..shapes.mesh import Floats
from ..shapes.shell.overlay import areas, overlay

LEAST_WIDTH = 0.03  # Narrower is a bevel.
NEAR = 0.012  # More than a bevel takes off.
SAMPLE = 0.07  # Less than the thinnest wall.
MOST_SAMPLES = 400


class Patch(NamedTuple):
    """A convex part of a flat surface."""

    axes: Floats  # Rows: two along the surface, and its normal.
    level: float
    outline: Floats

    def points(self, behind: float = 0.0) -> Floats:
        own = np.column_stack([self.outline, np.full(len(self.outline), self.level - behind)])
        return np.asarray(own @ self.axes)

    def prism(self, depth: float) -> Floats:
        return np.vstack([self.points(), self.points(depth)])

    def holds(self, points: Floats, depth: float, leeway: float) -> NDArray[np.bool_]:
        own = points @ self.axes.T
        sides = np.roll(self.outline, -1, axis=0) - self.outline
        inward = sides[:, ::-1] * (-1, 1) / np.maximum(np.hypot(*sides.T), 1e-9)[:, None]
        is_over = (own[:, :2] @ inward.T - (self.outline * inward).sum(axis=1) >= -leeway).all(axis=1)
        return np.asarray(is_over & (own[:, 2] <= self.level + NEAR) & (own[:, 2] >= self.level - depth - NEAR))

    def samples(self) -> Floats:
        spans = zip(self.outline.min(axis=0) + NEAR, self.outline.max(axis=0) - NEAR, strict=True)
        grid = np.meshgrid(*(np.linspace(low, high, min(MOST_SAMPLES, 2 + int(abs(high - low) / SAMPLE)))
                             for low, high in spans), [self.level])
        points = np.column_stack([axis.ravel() for axis in grid]) @ self.axes
        return np.asarray(points[self.holds(points, 0.0, 0.0)])


def normal_of(face: Floats) -> Floats:
    """As long as the face's area."""
    spokes = face - face[0]
    return np.asarray(np.cross(spokes[:-1], spokes[1:]).sum(axis=0) / 2)


def patches(faces: Sequence[Floats]) -> list[Patch]:
    """The largest first."""
    planes: dict[tuple[float, ...], list[tuple[Floats, Floats]]] = defaultdict(list)
    for face in faces:
        if (area := np.linalg.norm(normal := normal_of(face))) > 1e-6:
            normal = normal / area
            planes[(*normal.round(3), round(float(face[0] @ normal), 3))].append((face, normal))
    found = [patch for plane in planes.values() for patch in _patches_in([face for face, _ in plane], plane[0][1])]
    return sorted(found, key=lambda patch: -round(signed_area(_polygon(patch.outline)), 3))


def skin(faces: Sequence[Floats], depth: float) -> list[Floats]:
    """Under what can be stood on."""
    return [patch.prism(depth) for patch in patches([face for face in faces if normal_of(face)[2] > 0.005])]


def solid(faces: Sequence[Floats], least: float, most: float, narrowest: float = LEAST_WIDTH) -> list[Floats]:
    """Each surface reaches back to the nearest that faces away from it. One within earlier prisms needs none."""
    surfaces = [patch for patch in patches(faces) if np.ptp(patch.outline, axis=0).min() >= narrowest]
    normals = np.array([patch.axes[2] for patch in surfaces])
    made: list[tuple[Patch, float]] = []
    for patch in surfaces:
        bare = patch.samples()
        for other, depth in made:
            if len(bare) and _may_meet(patch, other, depth):
                bare = bare[~other.holds(bare, depth, NEAR)]
        if len(bare):
            gaps = [gap for index in np.flatnonzero(normals @ patch.axes[2] < -0.9999)
                    if (gap := patch.level + surfaces[index].level) > 0.005
                    and _backs_onto(patch, surfaces[index])]
            depth = min(gaps, default=least)
            made.append((patch, depth if depth <= most else least))
    return [patch.prism(depth) for patch, depth in made]


def _may_meet(patch: Patch, other: Patch, depth: float) -> bool:
    heights = patch.points() @ other.axes[2] - other.level
    return bool(heights.min() <= NEAR and heights.max() >= -depth - NEAR)


def _backs_onto(patch: Patch, other: Patch) -> bool:
    seen = (other.points() @ patch.axes.T)[:, :2]
    shared = np.minimum(seen.max(axis=0), patch.outline.max(axis=0)) \
        - np.maximum(seen.min(axis=0), patch.outline.min(axis=0))
    return bool((shared > NEAR).all())


def _patches_in(faces: Sequence[Floats], normal: Floats) -> Iterator[Patch]:
    along = np.cross((0, 0, 1), normal)
    if np.linalg.norm(along) < 0.01:  # Level: a turned room is cut along its own longest side.
        sides = np.vstack([np.roll(face, -1, axis=0) - face for face in faces])
        along = sides[np.linalg.norm(sides, axis=1).round(3).argmax()]
    along = along / np.linalg.norm(along)
    axes = np.array([along, np.cross(normal, along), normal])
    outlines = [_polygon((face @ axes.T)[:, :2].round(4)) for face in faces]
    if not (outlines := [outline for outline in outlines if len(set(outline)) > 2]):
        return
    for _, trapezoid in areas(overlay(outlines), lambda covers: bool(covers) or None):
        outline = np.array(list(dict.fromkeys(trapezoid)))
        if np.ptp(outline, axis=0).min() >= LEAST_WIDTH:
            yield Patch(axes, float(faces[0][0] @ normal), outline)


def _polygon(points: Floats) -> Polygon:
    return tuple((x, y) for x, y in points.tolist())
