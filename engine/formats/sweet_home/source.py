"""Gets a home's XML out of its file, without trusting the file."""

import re
import zipfile
import zlib
from contextlib import suppress
from pathlib import PurePosixPath
from typing import IO, NoReturn
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from ...errors import DocumentError, FileError
from ..files import FilePath, as_text

MOST_BYTES = 32 * 2**20  # Of XML. A furnished house has about 0.1 MB.
MOST_ELEMENTS = 500_000
DEEPEST = 100
ZIP, JAVA_OBJECTS = b"PK", b"\xac\xed\x00\x05"
SAVE_AGAIN = "Open it in Sweet Home 3D 5.3 or later, save it again, and import that file."


def is_packed(start: bytes) -> bool:
    return start.startswith((ZIP, JAVA_OBJECTS))


def unpacked(file: IO[bytes], path: FilePath) -> bytes:
    """Only Home.xml is unpacked, into memory: the models and textures beside it are not touched."""
    file.seek(0)
    if file.read(len(JAVA_OBJECTS)) == JAVA_OBJECTS:
        raise DocumentError(f"{path} is in Sweet Home 3D's old format, not its Home.xml. {SAVE_AGAIN}")
    try:
        with zipfile.ZipFile(file) as archive:
            entry = _home_entry(archive, path)
            if entry.file_size > MOST_BYTES:
                raise FileError(f"Cannot read {path}: its Home.xml is larger than {MOST_BYTES / 2**20:g} MB unpacked.")
            if entry.flag_bits & 1:
                raise FileError(f"Cannot read {path}: it is locked with a password.")
            # Other methods unpack a whole block at once, however little is asked for.
            if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise FileError(f"Cannot read {path}: it is not zipped as Sweet Home 3D zips. {SAVE_AGAIN}")
            with archive.open(entry) as member:
                return member.read(MOST_BYTES + 1)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OverflowError, OSError) as error:
        raise FileError(f"Cannot read {path}: the zip archive is damaged or cut short. "
                        "Sweet Home 3D may be able to repair it.") from error


def parsed(data: bytes, path: FilePath) -> Element:
    """The `home` element. Sweet Home 3D declares no entities, so a file that does is refused before they expand."""
    builder, parser = TreeBuilder(), expat.ParserCreate("utf-8")
    depth = count = 0

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth, count
        depth, count = depth + 1, count + 1
        if depth > DEEPEST or count > MOST_ELEMENTS:
            raise DocumentError(f"{path} is too large to import: the most is {MOST_ELEMENTS:,} XML elements, "
                                f"nested {DEEPEST} deep.")
        builder.start(tag, attributes)

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(tag)

    def refuse(*_: object) -> NoReturn:
        raise DocumentError(f"{path} declares XML entities or defaults, which are not expanded. {SAVE_AGAIN}")

    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, builder.data
    parser.EntityDeclHandler = parser.AttlistDeclHandler = refuse  # A default is copied to every element.
    try:
        parser.Parse(_text(data, path).lstrip().encode(errors="replace"), True)
    except expat.ExpatError as error:
        raise DocumentError(f"{path} is not valid XML: {error}.") from error
    home = builder.close()
    if home.tag != "home":
        raise DocumentError(f"{path} is not a Sweet Home 3D home: its XML starts with <{home.tag:.40}>, not <home>.")
    return home


def _home_entry(archive: zipfile.ZipFile, path: FilePath) -> zipfile.ZipInfo:
    """One that was unpacked and zipped again by hand may be in a folder."""
    entries = sorted(archive.infolist(), key=lambda entry: -len(entry.filename))
    names = {PurePosixPath(entry.filename.replace("\\", "/")).name.lower(): entry for entry in entries}
    if "home.xml" in names:
        return names["home.xml"]
    if "home" in names:
        raise DocumentError(f"{path} has no Home.xml: an old Sweet Home 3D saved it. {SAVE_AGAIN}")
    raise DocumentError(f"{path} is a zip archive with no Home.xml. If it is a Sweet Home 3D home: {SAVE_AGAIN}")


def _text(data: bytes, path: FilePath) -> str:
    """An editor that saves in another encoding leaves the declaration as it was, so UTF-8 is tried before it."""
    declared = re.match(rb"""<\?xml[^>]{1,60}encoding=["']([\w-]{1,30})["']""", data)
    if declared and len(data) <= MOST_BYTES and not declared[1].lower().startswith(b"utf"):
        for encoding in ("utf-8", declared[1].decode()):
            with suppress(LookupError, ValueError):
                return data.decode(encoding)
    return as_text(data, path, MOST_BYTES)
