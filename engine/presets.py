"""Reads the knowledge base: the files in `presets/`, with the user's own laid over them."""

import os
import re
import tomllib
import warnings
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from .errors import FileError, HousewrightWarning, PresetError
from .formats.files import read_text
from .library.folder import own_folder
from .remembered import forget_all

FOLDER = Path(__file__).resolve().parent.parent / "presets"

MOST_BYTES = 2**20
# What a word processor puts in, and is hard to see in the line that TOML refuses.
LOOKALIKES = {"[\u2018\u2019\u201c\u201d\u201e]": "curly quotes, where TOML needs straight ones",
              "[\xa0\u202f]": "a no-break space, where TOML needs a plain one"}

Table = dict[str, Any]


class Broken(NamedTuple):
    path: Path
    reason: str

    def __str__(self) -> str:
        return f"The preset {self.path} is skipped: {self.reason}"


@dataclass(eq=False)
class Library:
    """What the user's folder holds, by names such as "rooms" and "styles/coastal"."""

    folder: str = ""
    changed: dict[str, Table] = field(default_factory=dict)  # Each laid over the shipped file of its name, if any.
    added: dict[str, Table] = field(default_factory=dict)  # Templates and examples.
    paths: dict[str, Path] = field(default_factory=dict)
    broken: list[Broken] = field(default_factory=list)

    @property
    def root(self) -> Path:
        return Path(os.path.abspath(os.path.expanduser(self.folder)))


_library = Library()


def library() -> Library:
    """The folder is read when it is first needed, with a warning for each file that is skipped."""
    if _library.folder != own_folder():
        for broken in reload_presets():
            warnings.warn(str(broken), HousewrightWarning, stacklevel=2)
    return _library


def reload_presets() -> list[Broken]:
    """Reads the user's folder again, and returns what it had to skip."""
    global _library
    _library = Library(own_folder())
    forget_all()
    if _library.folder and os.path.exists(_library.root):
        from .library.loading import load

        load(_library)
        forget_all()
    return _library.broken


def read_preset(name: str) -> Table:
    """The content of `<name>.toml`. It is shared between callers: do not change it."""
    changed = library().changed
    return changed[name] if name in changed else shipped_preset(name)


def preset_names(folder: str) -> list[str]:
    own = (name.rpartition("/") for name in library().changed)
    return sorted({*shipped_names(folder), *(stem for parent, _, stem in own if parent == folder)})


def added_presets(folder: str) -> dict[str, Table]:
    """The user's files of templates or of examples."""
    return {name: table for name, table in sorted(library().added.items()) if name.startswith(f"{folder}/")}


@cache
def shipped_preset(name: str) -> Table:
    try:
        return read_toml(FOLDER / f"{name}.toml")
    except PresetError as error:
        raise PresetError(f"The preset {name}.toml is broken. {error}") from error


def shipped_names(folder: str) -> list[str]:
    # macOS leaves a "._" file beside each that it copies to another kind of disk.
    return sorted(path.stem for path in (FOLDER / folder).glob("[!.]*.toml"))


def read_toml(path: Path) -> Table:
    try:
        text = read_text(path, MOST_BYTES)
    except FileError as error:
        raise PresetError(str(error).replace(str(path), "it", 1)) from error
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise PresetError(f"{error}.{_faulty_line(text, str(error))}") from error


def _faulty_line(text: str, error: str) -> str:
    place = re.search(r"at line (\d+)", error)
    line = text.split("\n")[int(place[1]) - 1] if place else ""
    key = re.match(r"\s*([\w.-]{1,60})\s*=", line)
    return (f" That line sets {key[1]}." if key else "") + next(
        (f" It has {cause}." for letters, cause in LOOKALIKES.items() if re.search(letters, line)), "")
