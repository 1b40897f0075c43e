"""Writes and removes the user's templates and examples. A file appears whole or not at all."""

import json
import os
import re
import tomllib
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import count
from pathlib import Path
from typing import Any

from ..errors import FileError, PresetError
from ..formats.files import reason_of, write_bytes
from ..presets import Table, added_presets, library, reload_presets
from .folder import VARIABLE
from .loading import fault_in

LONGEST_NAME, LONGEST_STEM = 80, 50
DEVICES = re.compile(r"con|prn|aux|nul|(com|lpt)\d")  # Windows has no files of these names.
REMOVED = ".removed"
TEMPLATE_HEAD = "# A Housewright template. Metres and degrees; `at` is the middle of an underside.\n\n[arrangement]"
EXAMPLE_HEAD = "# A Housewright example room. An item is: kind, x, y, width, depth, angle.\n\n[[room]]"


def save_template(name: str, types: Sequence[str], table: Table, overwrite: bool = False) -> Path:
    name = tidy_name(name)
    path = existing_template(name)
    if path and not overwrite:
        raise PresetError(f'There is a template "{name}" already. Choose another name, or tick Replace.')
    return _write(path or _free_path("templates", name), TEMPLATE_HEAD, {"name": name, "types": list(types), **table})


def save_example(name: str, table: Table) -> Path:
    reload_presets()
    files = added_presets("examples")
    for other, file in files.items():
        if any({**room, "name": ""} == {**table, "name": ""} for room in file["room"]):
            raise PresetError(f"This room is among your examples already, as {library().paths[other].name}.")
    name = tidy_name(name)
    names = {room.get("name") for file in files.values() for room in file["room"]}
    name = next(free for free in _numbered(name, " ") if free not in names)
    return _write(_free_path("examples", name), EXAMPLE_HEAD, {"name": name, **table})


def free_template_name(name: str) -> str:
    return next(free for free in _numbered(name, " ") if not existing_template(free, reload=False))


def existing_template(name: str, reload: bool = True) -> Path | None:
    """Another Blender may have saved one since the folder was read."""
    if reload:
        reload_presets()
    return next((library().paths[key] for key, file in library().added.items()
                 if file.get("arrangement", {}).get("name", "").casefold() == name.casefold()), None)


def remove(file: str) -> Path:
    """`file` is relative to the folder. It is only renamed, so that a slip can be mended."""
    root = folder_to_write()
    listed = [*library().paths.values(), *(broken.path for broken in library().broken)]
    if (path := root / file) not in listed or path.is_dir():
        raise PresetError(f'Your preset folder has no preset "{file}".')
    try:
        removed = _set_aside(path)
    except OSError as error:
        raise FileError(f"Cannot remove {path}: {reason_of(error)}.") from error
    finally:
        reload_presets()
    return removed


def folder_to_write(inner: str = "") -> Path:
    if not library().folder:
        raise PresetError(f"There is no preset folder. Install Housewright as an extension, or set {VARIABLE}.")
    folder = library().root / inner
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise FileError(f"Cannot make the folder {folder}: {reason_of(error)}.") from error
    return folder


def tidy_name(name: str) -> str:
    name = unicodedata.normalize("NFC", name)
    name = " ".join("".join(letter if letter.isprintable() else " " for letter in name).split())
    if not 0 < len(name) <= LONGEST_NAME:
        raise PresetError(f"Give it a name of 1 to {LONGEST_NAME} letters.")
    return name


def _numbered(name: str, joint: str) -> Iterator[str]:
    yield name
    yield from (f"{name}{joint}{number}" for number in count(2))


def _free_path(inner: str, name: str) -> Path:
    folder = folder_to_write(inner)
    stem = "_".join(re.findall(r"[^\W_]+", name.lower()))[:LONGEST_STEM] or "unnamed"
    stem += "_" * bool(DEVICES.fullmatch(stem))
    taken = {unicodedata.normalize("NFC", path.name).lower() for path in folder.glob("*")}
    return next(folder / file for free in _numbered(stem, "_") if (file := f"{free}.toml") not in taken)


def _set_aside(path: Path) -> Path:
    places = map(path.with_name, _numbered(path.name + REMOVED, ""))
    return path.rename(next(place for place in places if not os.path.lexists(place)))


def _write(path: Path, head: str, table: Table) -> Path:
    lines = [f"{key} = {_toml(value, key in ('pieces', 'items'))}" for key, value in table.items()]
    text = "\n".join([head, *lines, ""])
    if reason := fault_in(f"{path.parent.name.lower()}/new", tomllib.loads(text)):
        raise PresetError(f"It cannot be saved: {reason}")
    write_bytes(path, text.encode())
    reload_presets()
    return path


def _toml(value: Any, is_long: bool = False) -> str:
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{key} = {_toml(entry)}" for key, entry in value.items()) + " }"
    if isinstance(value, list):
        entries = list(map(_toml, value))
        return "[\n" + "".join(f"    {entry},\n" for entry in entries) + "]" if is_long else f"[{', '.join(entries)}]"
    return repr(value) if isinstance(value, float) else json.dumps(value, ensure_ascii=False)
