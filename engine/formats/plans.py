"""Opens a plan in any of the formats that are read. A file's content tells which, whatever its name."""

import io
from collections.abc import Mapping
from os import PathLike
from typing import Any

from ..errors import DocumentError
from ..model import House
from . import document
from .drawing.plain import check_ids
from .files import MOST_BYTES, FilePath, as_text, reading
from .sweet_home import read_home
from .sweet_home.source import is_packed, parsed, unpacked


def load_plan(source: Mapping[str, Any] | FilePath) -> House:
    """A house document, or a Sweet Home 3D home: zipped, or its XML alone. What is left out stands in the `notes`."""
    house = _from_file(source) if isinstance(source, str | PathLike) else document.load(source)
    check_ids(house)
    return house


def _from_file(path: FilePath) -> House:
    with reading(path) as file:
        data = file.read(MOST_BYTES + 1)
        if not data:
            raise DocumentError(f"{path} is empty.")
        if packed := is_packed(data):
            data = unpacked(file if file.seekable() else io.BytesIO(data), path)
    if packed or data[:4096].lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"<"):
        home = parsed(data, path)
        try:
            return read_home(home)
        except DocumentError as error:
            raise DocumentError(f"{path}: {error}") from error
    return document.from_json(as_text(data, path), path)
