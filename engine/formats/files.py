"""Reading text however it was saved, and writing so that a failure leaves the old file whole."""

import codecs
import os
import re
import unicodedata
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from ..errors import FileError

FilePath = str | os.PathLike[str]

MOST_BYTES = 64 * 2**20  # The document of a furnished hotel has about 7 MB for each thousand rooms.
MOST_DESCRIPTION_BYTES = 2**20
# By their first bytes. Some would pass for Windows-1252.
NOT_PLAIN = {b"{\\rtf": "rich text (RTF)", b"%PDF-": "a PDF", b"PK\x03\x04": "a word processor's file or a zip archive",
             b"\xd0\xcf\x11\xe0": "a Microsoft Office file"}
# A byte-order mark, an accented letter or a curly quote: nonsense in Windows-1252.
SURELY_UTF8 = re.compile(rb"\xef\xbb\xbf|[\xc2\xc3][\x80-\xbf]|\xe2\x80[\x80-\xbf]")
TERMINAL_COLOUR = re.compile(r"\x1b\[[0-9;]*m")  # From a program's output. Its "32m" would be read as a length.
STRAY_BYTES = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}


@contextmanager
def reading(path: FilePath) -> Iterator[BinaryIO]:
    try:
        with open(path, "rb") as file:
            yield file
    except (OSError, ValueError) as error:
        raise FileError(f"Cannot read {path}: {reason_of(error)}.") from error


def read_text(path: FilePath, most_bytes: int = MOST_BYTES) -> str:
    with reading(path) as file:
        return as_text(file.read(most_bytes + 1), path, most_bytes)


def as_text(data: bytes, path: FilePath, most_bytes: int = MOST_BYTES) -> str:
    """Its lines end in a line feed, whatever they ended in."""
    if len(data) > most_bytes:
        raise FileError(f"Cannot read {path}: it is larger than {most_bytes / 2**20:g} MB.")
    for start, name in NOT_PLAIN.items():
        if data.startswith(start):
            raise FileError(f"Cannot read {path}: it is {name}. Save it as plain text.")
    with suppress(UnicodeDecodeError):
        if "\0" not in (text := _decoded(data)):
            # A file that was converted twice has two marks, or two returns. DOS ended a file with Ctrl+Z.
            text = text.lstrip("\ufeff").removesuffix("\x1a")
            return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    raise FileError(f"Cannot read {path}: it is not text in UTF-8, UTF-16 or Windows-1252.")


def read_description_file(path: FilePath) -> str:
    """Prose, unlike JSON, may have its rarer line ends and its loose accents made regular too."""
    text = TERMINAL_COLOUR.sub("", read_text(path, MOST_DESCRIPTION_BYTES))
    return unicodedata.normalize("NFC", "\n".join(text.splitlines())).strip()


def _decoded(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return data.decode("utf-32")
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16")
    # In UTF-16, each Latin letter, digit and space has a zero byte, always on the same side.
    even, odd = data[::2].count(0), data[1::2].count(0)
    if max(even, odd) > max(4 * min(even, odd), len(data) / 16):
        return data.decode("utf-16-le" if odd > even else "utf-16-be")
    with suppress(UnicodeDecodeError):
        return data.decode()
    # Two editors may have left both in one file. Taken wholly as Windows-1252, its "m²" would be lost.
    if SURELY_UTF8.search(data):
        return data.decode(errors="surrogateescape").translate(STRAY_BYTES)
    return data.decode("cp1252")


@contextmanager
def replacing(path: FilePath) -> Iterator[Path]:
    """A scratch file beside `path`, which takes its place only if the block ends well."""
    target = Path(path)
    # Not the target's own name, which may be as long as a name can be.
    scratch = target.parent / f".{os.getpid()}.{zlib.crc32(os.fsencode(target.name)):08x}{target.suffix}"
    try:
        yield scratch
        os.replace(scratch, target)
    except OSError as error:
        raise FileError(f"Cannot write {target}: {reason_of(error)}.") from error
    finally:
        with suppress(OSError):
            scratch.unlink()


def write_bytes(path: FilePath, data: bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(data)


def reason_of(error: Exception) -> str:
    """For the end of a message."""
    return (getattr(error, "strerror", None) or str(error)).lower()
