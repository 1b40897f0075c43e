"""Measures an asset as it renders, with rays. The result is kept as a text, since a redraw may not evaluate it."""

import base64
import json
import math
import zlib
from collections.abc import Iterator
from functools import lru_cache
from itertools import product
from typing import Any, NamedTuple

import bpy
import numpy as np
from mathutils import Euler, Vector
from mathutils.bvhtree import BVHTree
from numpy.typing import NDArray

from ..engine.asset_survey import GRID, OPEN_SKY, Hit, Survey
from .asset_sources import Source, copy_into
from .meshes import SOLID

PICTURE = 72  # Pixels each way.
MOST_LAYERS = 24
LEVEL = 0.97  # The least Z of a level face's normal.
SIDES = ((0, -1, 0), (1, 0, 0), (0, 1, 0), (-1, 0, 0))
DOWN = Vector((0, 0, -1))


class Surveyed(NamedTuple):
    survey: Survey
    foot: tuple[float, float, float]  # The centre of its box's underside, in the source's own frame.
    pictures: NDArray[np.uint8]  # Its brightness from each side, by rows from the bottom. 0 where it is not.


def survey(source: Source) -> str:
    """Empty where it has no faces."""
    points, triangles = _triangles(source)
    if not len(triangles):
        return ""
    used = points[np.unique(triangles)]
    low, high = used.min(axis=0), used.max(axis=0)
    size, foot = high - low, np.array([*(low + high)[:2] / 2, low[2]])
    if not np.isfinite(size).all() or not (unit := float(size.max())):
        return ""
    # At a size of 1, so that the small steps of the rays suit a model in any unit.
    tree: Any = BVHTree.FromPolygons(((points - foot) / unit).tolist(), triangles.tolist(), all_triangles=True)
    extent = Vector((size / unit).tolist())
    hits = [hit._replace(z=round(hit.z * unit, 6), headroom=round(hit.headroom * unit, 6))
            for hit in _hits(tree, extent)]
    found = {"size": size.tolist(), "foot": foot.tolist(), "hits": hits,
             "is_lit": any(obj.type == "LIGHT" for obj in source.shown()),
             "pictures": [_picture(tree, extent, side) for side in range(len(SIDES))]}
    return base64.b64encode(zlib.compress(json.dumps(found, separators=(",", ":")).encode())).decode()


@lru_cache(maxsize=512)
def read_survey(text: str) -> Surveyed:
    found = json.loads(zlib.decompress(base64.b64decode(text)))
    return Surveyed(Survey(tuple(found["size"]), [Hit(*hit) for hit in found["hits"]], found["is_lit"]),
                    tuple(found["foot"]), np.array(found["pictures"], dtype=np.uint8))


def _triangles(source: Source) -> tuple[NDArray[np.float64], NDArray[np.int64]]:
    """In a scene of their own, since the originals may be hidden or in none."""
    scene = bpy.data.scenes.new("Survey")
    points, triangles, count = [np.empty((0, 3))], [np.empty((0, 3), dtype=np.int64)], 0
    try:
        copy_into(source, scene.collection)
        layer: Any = scene.view_layers[0]
        layer.update()
        for instance in layer.depsgraph.object_instances:
            if instance.show_self and instance.object.type in SOLID and (mesh := instance.object.to_mesh()):
                own, corners = np.empty(3 * len(mesh.vertices), np.float32), np.empty(3 * len(mesh.loop_triangles), "i")
                mesh.vertices.foreach_get("co", own)
                mesh.loop_triangles.foreach_get("vertices", corners)
                matrix = np.array(source.to_own) @ np.array(instance.matrix_world)
                points.append(own.reshape(-1, 3) @ matrix[:3, :3].T + matrix[:3, 3])
                triangles.append(corners.reshape(-1, 3).astype(np.int64) + count)
                count += len(mesh.vertices)
                instance.object.to_mesh_clear()
    finally:
        bpy.data.batch_remove([*scene.collection.objects])
        bpy.data.scenes.remove(scene)
    return np.concatenate(points), np.concatenate(triangles)


def _hits(tree: Any, extent: Vector) -> Iterator[Hit]:
    for column, row in product(range(GRID), repeat=2):
        start = Vector((((column + 0.5) / GRID - 0.5) * extent.x, ((row + 0.5) / GRID - 0.5) * extent.y, extent.z + 1))
        above = OPEN_SKY
        for _ in range(MOST_LAYERS):
            point, normal, _, _ = tree.ray_cast(start, DOWN)
            if point is None:
                break
            if abs(normal.z) > LEVEL:
                eye = point + Vector((0, 0, min(1.0, above - point.z) / 2))
                sides = sum(1 << number for number, side in enumerate(SIDES) if tree.ray_cast(eye, side)[0] is None)
                if sides or above == OPEN_SKY:
                    yield Hit(column, row, point.z, above - point.z, sides)
            start, above = point + 1e-4 * DOWN, point.z


def _picture(tree: Any, extent: Vector, side: int) -> list[int]:
    """From a little above, lit from the upper left. What lies deeper is darker, so that seats and shelves show."""
    turn = Euler((math.radians(72), 0, math.radians(90 * side + 14))).to_matrix()
    right, up, back = (turn.col[axis].copy() for axis in range(3))
    light, middle = (back + 0.9 * up - 0.5 * right).normalized(), Vector((0, 0, extent.z / 2))
    reach = 1.06 * max(sum(abs(axis[n]) * extent[n] for n in range(3)) for axis in (right, up))
    steps = [((pixel + 0.5) / PICTURE - 0.5) * reach for pixel in range(PICTURE)]
    ahead, across, shades = -back, [right * x for x in steps], []
    for y in steps:
        line = middle + up * y + 2 * back
        for shift in across:
            point, normal, _, distance = tree.ray_cast(line + shift, ahead)
            if point is None:
                shades.append(0)
            else:
                lit = max(0.0, normal.dot(light) * math.copysign(1, normal.dot(back)))
                lit *= 1.0 if tree.ray_cast(point + 2e-3 * light, light)[0] is None else 0.55
                shades.append(max(1, min(255, round(95 + 150 * lit + 40 * (2 - distance)))))
    return shades
