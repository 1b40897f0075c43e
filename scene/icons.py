"""Pictures for the sidebar. They are drawn on demand and never saved."""

from collections.abc import Callable
from typing import Any

import bpy.utils.previews
import numpy as np


class Icons:
    def __init__(self, most: int) -> None:
        self._most = most
        self._previews: Any = None

    def get(self, key: str, size: int, draw: Callable[[], np.ndarray]) -> bpy.types.ImagePreview:
        """`draw` gives RGBA from 0 to 1, with the bottom row first."""
        if self._previews is None:
            self._previews = bpy.utils.previews.new()
        if key in self._previews:
            # Moved to the end, so that the pictures on the screen are the last to be dropped.
            self._previews[key] = self._previews.pop(key)
        else:
            if len(self._previews) >= self._most:
                del self._previews[next(iter(self._previews))]
            pixels, made = draw().astype(np.float32).ravel(), self._previews.new(key)
            made.image_size = size, size
            made.image_pixels_float.foreach_set(pixels)
        found: bpy.types.ImagePreview = self._previews[key]
        return found

    def forget(self) -> None:
        if self._previews is not None:
            bpy.utils.previews.remove(self._previews)
            self._previews = None
