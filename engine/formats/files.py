"""Reading text however it was saved, and writing so that a failure leaves the old file whole."""

import codecs
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ..errors import FileError

FilePath = str | os.PathLike[str]

MOST_BYTES = 256 * 2**20


def read_text(path: FilePath) -> str:
    try:
        with open(path, "rb") as file:
            data = file.read(MOST_BYTES + 1)
    except (OSError, ValueError) as error:
        raise FileError(f"Cannot read {path}: {_reason(error)}.") from error
    if len(data) > MOST_BYTES:
        raise FileError(f"Cannot read {path}: it is larger than {MOST_BYTES // 2**20} MB.")
    for encoding in _likely_encodings(data):
        with suppress(UnicodeDecodeError):
            text = data.decode(encoding)
            if "\0" not in text:
                return text.replace("\r\n", "\n").replace("\r", "\n")
    raise FileError(f"Cannot read {path}: it is not text in UTF-8, UTF-16 or Windows-1252.")


def _likely_encodings(data: bytes) -> list[str]:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return ["utf-32"]
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return ["utf-16"]
    # Latin text in UTF-16 has a zero in every other byte.
    for encoding, high_bytes in (("utf-16-le", data[1::2]), ("utf-16-be", data[::2])):
        if high_bytes.count(0) > 0.8 * len(high_bytes):
            return [encoding]
    return ["utf-8-sig", "cp1252"]


@contextmanager
def replacing(path: FilePath) -> Iterator[Path]:
    """A scratch file beside `path`, which takes its place only if the block ends well."""
    target = Path(path)
    scratch = target.parent / f".{os.getpid()}.{target.name}"
    try:
        yield scratch
        os.replace(scratch, target)
    except OSError as error:
        raise FileError(f"Cannot write {target}: {_reason(error)}.") from error
    finally:
        with suppress(OSError):
            scratch.unlink()


def write_bytes(path: FilePath, data: bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(data)


def _reason(error: Exception) -> str:
    return (getattr(error, "strerror", None) or str(error)).lower()
