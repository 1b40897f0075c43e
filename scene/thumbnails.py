"""Floor plans as icons for the sidebar."""

import bpy

from ..engine.formats.drawing import thumbnail
from ..engine.model import House
from .icons import Icons

SIZE = 256

ICONS = Icons(most=60)
forget = ICONS.forget


def preview(key: str, house: House) -> bpy.types.ImagePreview:
    """`key` must name this house and no other."""
    return ICONS.get(key, SIZE, lambda: thumbnail(house, SIZE)[::-1] / 255)
