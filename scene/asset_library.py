"""Objects and collections in other files: those of the user's asset libraries, or any."""

from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import bpy

from ..engine.errors import FileError
from .asset_sources import family

MOST_FILES = 2000
SHELVES = {"OBJECT": "objects", "COLLECTION": "collections"}
Block = bpy.types.Object | bpy.types.Collection


class Entry(NamedTuple):
    path: str  # Empty for this file.
    type: str  # A key of SHELVES.
    name: str


def library_entries(preferences: bpy.types.Preferences) -> Iterator[tuple[str, Entry]]:
    """With the name of each one's library. A file that cannot be read is left out, as in the Asset Browser."""
    for kind, shelf in SHELVES.items():
        yield from (("Current File", Entry("", kind, block.name)) for block in getattr(bpy.data, shelf)
                    if block.asset_data and not block.library)
    for library in preferences.filepaths.asset_libraries:
        files = sorted(Path(bpy.path.abspath(library.path)).rglob("*.blend")) if library.path else []
        for path in files[:MOST_FILES]:
            if path.is_file() and not _is_this_file(str(path)):
                yield from ((library.name, entry) for entry in _marked(str(path), path.stat().st_mtime_ns))


def fetch(entry: Entry, link: bool) -> list[Block]:
    """The asset, and then an object's children, which Blender would leave behind."""
    shelf = SHELVES[entry.type]
    if not entry.path or _is_this_file(entry.path):
        if (block := getattr(bpy.data, shelf).get(entry.name)) is None:
            raise FileError(f'This file has no {entry.type.lower()} "{entry.name}".')
        return [block]
    path = bpy.path.abspath(entry.path)
    try:
        names = _names_to_load(path, entry)
        with _opened(path, link=link, relative=bool(bpy.data.filepath)) as (_, wanted):
            setattr(wanted, shelf, names)
    except (OSError, RuntimeError) as error:
        raise FileError(f'"{entry.path}" cannot be read as a Blender file.') from error
    blocks: list[Block] = [block for block in getattr(wanted, shelf) if block]
    for block in blocks if not link else ():  # As Blender's own Append does, or it would be listed twice.
        block.asset_clear()
        block.use_fake_user = False
    return blocks


def _opened(path: str, **options: bool) -> Any:
    libraries: Any = bpy.data.libraries  # Blender's type stubs say that `load` returns nothing.
    return libraries.load(path, **options)


def _is_this_file(path: str) -> bool:
    return bool(bpy.data.filepath) and Path(bpy.path.abspath(path)).resolve() == Path(bpy.data.filepath).resolve()


@lru_cache(maxsize=MOST_FILES)
def _marked(path: str, _changed: int) -> list[Entry]:
    try:
        with _opened(path, assets_only=True) as (found, _):
            return [Entry(path, kind, name) for kind, shelf in SHELVES.items() for name in getattr(found, shelf)]
    except (OSError, RuntimeError):
        return []


def _names_to_load(path: str, entry: Entry) -> list[str]:
    """The file is looked at in a database of its own, which leaves nothing behind."""
    scratch: Any = bpy.data.temp_data()
    with scratch as data:
        with data.libraries.load(path, link=True) as (found, wanted):
            is_there = entry.name in getattr(found, SHELVES[entry.type])
            wanted.objects = list(found.objects) if is_there and entry.type == "OBJECT" else []
        objects = [obj for obj in wanted.objects if obj]
        children: dict[bpy.types.Object | None, list[bpy.types.Object]] = {}
        for obj in objects:
            children.setdefault(obj.parent, []).append(obj)
        names = [member.name for obj in objects if obj.name == entry.name for member in family(obj, children)]
    if not is_there:
        raise FileError(f'"{Path(path).name}" has no {entry.type.lower()} "{entry.name}".')
    return names or [entry.name]
