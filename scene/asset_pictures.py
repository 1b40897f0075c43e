"""An asset from each side, as icons for the sidebar."""

import bpy
import numpy as np

from .asset_settings import AssetSlot
from .asset_survey import PICTURE, read_survey
from .icons import Icons

ICONS = Icons(most=200)
forget = ICONS.forget


def picture(slot: AssetSlot, side: int) -> bpy.types.ImagePreview:
    """Of a slot that has been measured."""
    def draw() -> np.ndarray:
        shades = read_survey(slot.survey).pictures[side] / 255
        return np.column_stack([shades, shades, shades, shades > 0])

    return ICONS.get(f"{slot.stamp}/{side}", PICTURE, draw)
