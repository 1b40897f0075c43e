"""Whether a path can be written, found out before the work starts."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..engine.errors import FileError
from ..engine.formats.files import reason_of


def refusal(path: Path, reason: str) -> FileError:
    return FileError(f"Cannot write {path}: {reason}.")


@contextmanager
def refusing(path: Path) -> Iterator[None]:
    """What the system objects to becomes a refusal."""
    try:
        yield
    except (OSError, ValueError) as error:
        raise refusal(path, reason_of(error)) from error


def check_file(path: Path) -> None:
    with refusing(path):
        _try_writing(path.parent, path)
        if path.is_dir():
            raise refusal(path, "it is a folder")
        if path.exists() and not os.access(path, os.W_OK):
            raise refusal(path, "it is read-only")


def check_folder(path: Path) -> None:
    """It need not exist yet."""
    with refusing(path):
        _try_writing(next(folder for folder in (path, *path.absolute().parents) if folder.exists()), path)


def make_folder(path: Path) -> None:
    with refusing(path):
        path.mkdir(parents=True, exist_ok=True)


def check_blender(path: Path) -> None:
    try:
        import bpy  # noqa: F401
    except ImportError as error:
        raise refusal(path, f'that needs Blender as a Python module ({error}). Install it with "pip install bpy", '
                            "under Python 3.11 or 3.13") from error


def _try_writing(folder: Path, path: Path) -> None:
    if not folder.is_dir():
        raise refusal(path, f"{folder} is not a folder" if folder.exists() else f"the folder {folder} does not exist")
    # Only a trial tells: permission bits know nothing of read-only disks and access lists.
    tempfile.TemporaryFile(dir=folder).close()
