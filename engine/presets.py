"""Reads the knowledge base in `presets/`."""

import tomllib
from functools import cache
from pathlib import Path
from typing import Any

from .errors import PresetError

FOLDER = Path(__file__).resolve().parent.parent / "presets"

Table = dict[str, Any]


@cache
def read_preset(name: str) -> Table:
    """The content of `presets/<name>.toml`. It is shared between callers: do not change it."""
    try:
        return tomllib.loads((FOLDER / f"{name}.toml").read_text("utf-8-sig"))
    except (OSError, ValueError) as error:
        raise PresetError(f"The preset {name}.toml cannot be read: {error}") from error


def preset_names(folder: str) -> list[str]:
    return sorted(path.stem for path in (FOLDER / folder).glob("*.toml"))
