"""Floor plans as icons for the sidebar. They are drawn on demand and never saved."""

import bpy.utils.previews
import numpy as np

from ..engine.formats.drawing import thumbnail
from ..engine.model import House

SIZE = 256
MOST_CACHED = 60

_previews: bpy.utils.previews.ImagePreviewCollection | None = None


def preview(key: str, house: House) -> bpy.types.ImagePreview:
    """`key` must name this house and no other."""
    global _previews
    if _previews is None:
        _previews = bpy.utils.previews.new()
    if key in _previews:
        # Moved to the end, so that the pictures on the screen are the last to be dropped.
        _previews[key] = _previews.pop(key)
    else:
        if len(_previews) >= MOST_CACHED:
            del _previews[next(iter(_previews))]
        pixels = thumbnail(house, SIZE)[::-1].astype(np.float32).ravel() / 255
        made = _previews.new(key)
        made.image_size = SIZE, SIZE
        made.image_pixels_float.foreach_set(pixels)  # type: ignore[attr-defined]
    found: bpy.types.ImagePreview = _previews[key]
    return found


def forget() -> None:
    global _previews
    if _previews is not None:
        bpy.utils.previews.remove(_previews)
        _previews = None
