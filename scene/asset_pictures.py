"""An asset from each side, as icons for the sidebar."""

import bpy.utils.previews
import numpy as np

from .asset_settings import AssetSlot
from .asset_survey import PICTURE, read_survey

MOST_CACHED = 200

_previews: bpy.utils.previews.ImagePreviewCollection | None = None


def picture(slot: AssetSlot, side: int) -> bpy.types.ImagePreview:
    """Of a slot that has been measured."""
    global _previews
    if _previews is None:
        _previews = bpy.utils.previews.new()
    if (key := f"{slot.stamp}/{side}") not in _previews:
        if len(_previews) >= MOST_CACHED:
            del _previews[next(iter(_previews))]
        shades = read_survey(slot.survey).pictures[side].astype(np.float32) / 255
        made = _previews.new(key)
        made.image_size = PICTURE, PICTURE
        pixels = np.column_stack([shades, shades, shades, shades > 0]).astype(np.float32)
        made.image_pixels_float.foreach_set(pixels.ravel())  # type: ignore[attr-defined]
    found: bpy.types.ImagePreview = _previews[key]
    return found


def forget() -> None:
    global _previews
    if _previews is not None:
        bpy.utils.previews.remove(_previews)
        _previews = None
