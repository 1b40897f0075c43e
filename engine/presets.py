"""Reads the knowledge base in `presets/`."""

import re
import tomllib
from pathlib import Path
from typing import Any

from .errors import FileError, PresetError
from .formats.files import read_text
from .remembered import remembered

FOLDER = Path(__file__).resolve().parent.parent / "presets"

MOST_BYTES = 2**20
# What a word processor puts in, and is hard to see in the line that TOML refuses.
LOOKALIKES = {"[\u2018\u2019\u201c\u201d\u201e]": "curly quotes, where TOML needs straight ones",
              "[\xa0\u202f]": "a no-break space, where TOML needs a plain one"}

Table = dict[str, Any]


@remembered()
def read_preset(name: str) -> Table:
    """The content of `presets/<name>.toml`. It is shared between callers: do not change it."""
    try:
        text = read_text(FOLDER / f"{name}.toml", MOST_BYTES)
    except FileError as error:
        raise PresetError(str(error)) from error
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise PresetError(f"The preset {name}.toml cannot be read: {error}.{_lookalike(text, str(error))}") from error


def preset_names(folder: str) -> list[str]:
    # macOS leaves a "._" file beside each that it copies to another kind of disk.
    return sorted(path.stem for path in (FOLDER / folder).glob("[!.]*.toml"))


def _lookalike(text: str, error: str) -> str:
    place = re.search(r"at line (\d+)", error)
    line = text.split("\n")[int(place[1]) - 1] if place else ""
    return next((f" That line has {cause}." for letters, cause in LOOKALIKES.items() if re.search(letters, line)), "")
