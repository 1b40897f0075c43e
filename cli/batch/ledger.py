"""A run's folder and its index. A line is added when its file is whole, so a run can be killed at any moment."""

import json
import re
import sys
from array import array
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict
from pathlib import Path
from typing import Any, BinaryIO

from ...engine.errors import FileError
from ...engine.export.options import TEXTURES
from ...engine.formats.files import reason_of, replacing, write_bytes
from ..console import warn
from .orders import MOST_HOUSES, Job, Order, Outcome, release

INDEX = "index.jsonl"
FORMAT, VERSION = "housewright-batch", 1
SCRATCH = re.compile(r"\.\d+\.[0-9a-f]{8}\.\w+")  # What `replacing` leaves if its process is killed.


class Ledger:
    """It holds nine bytes for each house, and nothing else that grows."""

    def __init__(self, folder: Path, job: Job, count: int, file: BinaryIO) -> None:
        self._folder, self._job, self._count, self._file = folder, job, count, file
        self._lines = array("q", bytes(8 * count))  # Where the latest line of each house starts, or 0.
        self._is_made = bytearray(count)
        self._begin()

    @property
    def made(self) -> int:
        return self._is_made.count(1, 0, self._count)

    def missing(self) -> Iterator[int]:
        return (index for index in range(self._count) if not self._is_made[index])

    def enter(self, order: Order, outcome: Outcome) -> None:
        entry: dict[str, Any] = {"index": order.index, "seed": order.seed,
                                 "description": order.index % len(self._job.descriptions)}
        if outcome.error:
            entry["error"] = outcome.error
        else:
            for name, image in outcome.textures:  # Named by their content, so one that is there is the same.
                if not (path := self._folder / TEXTURES / name).exists():
                    path.parent.mkdir(exist_ok=True)
                    write_bytes(path, image)
            write_bytes(self._folder / order.file, outcome.data)
            entry |= {"file": order.file, "bytes": len(outcome.data), "notes": outcome.notes}
        self._lines[order.index], self._is_made[order.index] = self._append(entry), not outcome.error

    def write_in_order(self, path: Path) -> None:
        """With one line for each house."""
        with open(path, "wb") as ordered:
            for lines in ((0,), filter(None, self._lines)):
                for start in lines:
                    self._file.seek(start)
                    ordered.write(self._file.readline())

    def _begin(self) -> None:
        settings = json.loads(json.dumps(asdict(self._job)))
        self._file.seek(0)
        first = self._file.readline()
        if not first.endswith(b"\n") and (not first or first.startswith(b'{"format": "' + FORMAT.encode())):
            self._file.truncate(0)
            self._append({"format": FORMAT, "version": VERSION, "release": release(), "settings": settings})
            return
        self._check(_parsed(first), settings)
        start = len(first)
        for line in self._file:
            if not line.endswith(b"\n"):  # The run was killed in the middle of it.
                self._file.truncate(start)
                break
            self._read(_parsed(line), start)
            start += len(line)

    def _check(self, head: dict[str, Any], settings: dict[str, Any]) -> None:
        path = self._folder / INDEX
        if head.get("format") != FORMAT or not isinstance(old := head.get("settings"), dict):
            raise FileError(f"{path} is not the index of a batch. Choose another folder.")
        if head.get("version") != VERSION:
            raise FileError(f"{path} comes from a newer Housewright. Update it, or choose another folder.")
        if others := [name for name, value in settings.items() if old.get(name) != value]:
            raise FileError(f"{self._folder} holds a run that differs in its {' and '.join(others)}. Give the same to "
                            "resume it, or choose another folder.")
        if head.get("release") != release():
            warn("note: this run began with another release or other presets, which may have made other houses.")

    def _read(self, entry: dict[str, Any], start: int) -> None:
        index = entry.get("index")
        if type(index) is not int or not 0 <= index < MOST_HOUSES:
            return
        if (more := index + 1 - len(self._lines)) > 0:  # An earlier run had a higher count.
            self._lines.frombytes(bytes(8 * more))
            self._is_made.extend(bytes(more))
        self._lines[index], self._is_made[index] = start, False
        with suppress(OSError):
            self._is_made[index] = (self._folder / self._job.order(index).file).stat().st_size == entry.get("bytes")

    def _append(self, entry: dict[str, Any]) -> int:
        start = self._file.seek(0, 2)
        self._file.write(json.dumps(entry).encode() + b"\n")
        self._file.flush()
        return start


@contextmanager
def open_ledger(folder: Path, job: Job, count: int) -> Iterator[Ledger]:
    path = folder / INDEX
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with open(path, "a+b") as file:
            _lock(file, folder)
            ledger = Ledger(folder, job, count, file)
            for scratch in (*folder.glob(".*"), *folder.glob(f"{TEXTURES}/.*")):
                if SCRATCH.fullmatch(scratch.name):
                    scratch.unlink()
            yield ledger
            with replacing(path) as scratch:
                ledger.write_in_order(scratch)
                file.close()  # Windows replaces no file that is open.
    except OSError as error:
        raise FileError(f"Cannot write {path}: {reason_of(error)}.") from error


def _lock(file: BinaryIO, folder: Path) -> None:
    """The system lets go of it when the run ends, in whatever way."""
    if sys.platform != "win32":
        import fcntl

        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError as error:
            raise FileError(f"Another run is writing to {folder}.") from error
        except OSError:  # Some network drives have no locks.
            pass


def _parsed(line: bytes) -> dict[str, Any]:
    """Empty if it is damaged: that house is then made again."""
    with suppress(ValueError, RecursionError):
        if isinstance(entry := json.loads(line), dict):
            return entry
    return {}
