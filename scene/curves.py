"""A curve object as a line of points."""

from typing import Any

import bpy
import numpy as np

from ..engine.errors import HousewrightError
from ..engine.shapes.mesh import Floats
from .outliner import update_layers

LEAST_RESOLUTION = 32


def points_along(curve: bpy.types.Object, scene: bpy.types.Scene) -> Floats:
    """Of its first spline, in the world. A closed one ends where it starts."""
    if not isinstance(curve, bpy.types.Object) or curve.type != "CURVE":
        raise HousewrightError(f'"{getattr(curve, "name", curve)}" is not a curve object.')
    update_layers(scene)
    line: Any = curve.data.copy()  # type: ignore[union-attr]
    bare = bpy.data.objects.new("Line", line)
    try:
        line.dimensions, line.bevel_depth, line.extrude, line.offset, line.bevel_object = "3D", 0, 0, 0, None
        for spline in line.splines[1:]:
            line.splines.remove(spline)
        for spline in line.splines:
            spline.resolution_u = max(spline.resolution_u, LEAST_RESOLUTION)
        mesh: Any = bare.to_mesh()
        points = [curve.matrix_world @ vertex.co for vertex in (mesh.vertices if mesh else ())]
        points += points[:1] * any(spline.use_cyclic_u for spline in line.splines)
    finally:
        bpy.data.batch_remove([bare, line])
    found = np.array(points, dtype=float).reshape(-1, 3)
    if len(found) < 2 or not np.ptp(found[:, :2], axis=0).max() > 1e-6:
        raise HousewrightError(f'The curve "{curve.name}" has no length, seen from above.')
    return found
