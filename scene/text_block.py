"""The description in a Text block."""

import re
from pathlib import Path

import bpy

from ..engine.formats.files import read_description_file


def read_block(text: bpy.types.Text) -> str:
    """Blender opens every file as UTF-8 and drops what does not fit, so one that was not edited is read again."""
    shown = str(text.as_string())
    path = Path(bpy.path.abspath(text.filepath, library=text.library))
    if text.filepath and not text.is_dirty and not text.is_modified and path.is_file():
        saved = read_description_file(path)
        # The .blend may have moved to where another file has that name.
        if _letters(saved) == _letters(shown):
            return saved
    return shown


def _letters(text: str) -> str:
    return re.sub("[^A-Za-z0-9]", "", text)
