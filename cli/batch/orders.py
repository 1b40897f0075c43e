"""What a run is to make. A house depends on its order alone, so it is the same wherever and whenever it is made."""

import os
import re
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from hashlib import blake2b
from pathlib import Path
from typing import NamedTuple

from ...engine.export.options import ExportOptions
from ...engine.library.folder import own_folder
from ...engine.model import Furnishing

MOST_HOUSES = 10_000_000
RULE = re.compile(r"^[ \t]*-{3,}[ \t]*$", re.MULTILINE)
BLANK_LINE = re.compile(r"\n\s*\n")
NEW_LINE = re.compile(r"\n(?![ \t]|[-*•–])")  # noqa: RUF001 - A bullet or an indent goes on with the line above.


@dataclass(frozen=True)
class Order:
    index: int
    text: str
    seed: int
    style: str | None
    furnishing: Furnishing
    format: str
    units: str
    export: ExportOptions
    release: str

    @property
    def file(self) -> str:
        return f"house-{self.index:07}.{self.format}"


class Outcome(NamedTuple):
    data: bytes = b""
    notes: tuple[str, ...] = ()  # What the house lacks.
    error: str = ""
    textures: tuple[tuple[str, bytes], ...] = ()  # By file name, for a format that cannot hold them.


@dataclass(frozen=True)
class Job:
    descriptions: tuple[str, ...]
    seed: int
    style: str | None
    furnishing: Furnishing
    format: str
    units: str
    export: ExportOptions = field(default_factory=ExportOptions)

    def order(self, index: int) -> Order:
        # Not a hash, which would give some of a million houses the same seed.
        return Order(index, self.descriptions[index % len(self.descriptions)], self.seed * MOST_HOUSES + index,
                     self.style, self.furnishing, self.format, self.units, self.export, release())


def split_descriptions(text: str) -> tuple[str, ...]:
    """At lines of dashes; where there are none, at blank lines; and where there are none of those, at each line."""
    between = next((pattern for pattern in (RULE, BLANK_LINE) if pattern.search(text)), NEW_LINE)
    return tuple(filter(None, map(str.strip, between.split(text)))) or ("",)


@cache
def release() -> str:
    """Tells installations apart that may make other houses from the same seed."""
    root, digest = Path(__file__).parents[2], blake2b(digest_size=6)
    for folder in (root / "engine", root / "presets", *[Path(os.path.expanduser(own_folder()))] * bool(own_folder())):
        for path in sorted(folder.rglob("*"), key=Path.as_posix):
            if path.suffix in (".py", ".toml", ".json") and not path.match("examples/*.py"):
                with suppress(OSError):
                    digest.update(path.read_bytes().replace(b"\r", b""))
    return digest.hexdigest()
