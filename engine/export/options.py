"""What an export is asked for."""

from dataclasses import dataclass
from typing import NamedTuple

from ..errors import PresetError
from ..presets import read_preset, shipped_preset

SUFFIXES = (".glb", ".fbx", ".usdc")
TEXTURES = "textures"  # The folder beside a file that cannot hold its own.


class Engine(NamedTuple):
    """See `presets/export.toml`."""

    convex: str
    concave: str = ""
    hidden: bool = False
    watt: float = 0.0


@dataclass(frozen=True)
class ExportOptions:
    engine: str | None = None
    merge: bool = False
    lightmap_uv: bool = False
    low_detail: bool = False  # Only for a house that is yet to be built.


def engine_names() -> list[str]:
    return list(shipped_preset("export")["engines"])


def find_engine(name: object) -> Engine | None:
    if name is None:
        return None
    if str(name).lower() not in engine_names():
        raise PresetError(f'There is no preset for the engine "{name}". There are: {", ".join(engine_names())}.')
    return Engine(**read_preset("export")["engines"][str(name).lower()])
