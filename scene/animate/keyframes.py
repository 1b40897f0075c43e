"""Many keyframes at once."""

from collections.abc import Sequence
from typing import Any

import bpy
import numpy as np

LINEAR = 1  # In a keyframe's enum.


def set_keys(obj: bpy.types.Object, path: str, index: int, frames: Sequence[float], values: Sequence[float]) -> None:
    """In the place of that channel's keys. They are linear, since a curve would overshoot into walls."""
    obj.keyframe_insert(path, index=index, frame=frames[0])
    curve = _curves(obj).find(path, index=index)
    points = curve.keyframe_points
    points.clear()
    points.add(len(frames))
    points.foreach_set("co", np.column_stack([frames, values]).astype(np.float32).ravel())
    points.foreach_set("interpolation", [LINEAR] * len(frames))
    curve.update()


def _curves(obj: Any) -> Any:
    data = obj.animation_data
    if bpy.app.version < (4, 4):
        return data.action.fcurves
    return data.action.layers[0].strips[0].channelbag(data.action_slot).fcurves
