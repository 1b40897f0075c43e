"""Where `-o` sends houses. They are written so that a failure leaves old files whole."""

import argparse
import os
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from pathlib import Path

from ..engine.errors import FileError
from ..engine.export.options import SUFFIXES, ExportOptions
from ..engine.formats.document import to_json
from ..engine.formats.drawing import contact_sheet_png, plan_png, plan_svg
from ..engine.formats.drawing.units import METRIC, UNIT_SYSTEMS
from ..engine.formats.files import replacing
from ..engine.model import House
from .exporting import add_export_arguments, read_export
from .paths import check_blender, check_file, check_folder, make_folder, refusal, refusing

CONTACT_SHEET = "contact-sheet.png"


def _write_blend(house: House, path: Path, units: str) -> None:
    from ..scene.blend_file import save_blend

    save_blend(house, path, units)


def _export(house: House, path: Path, options: ExportOptions) -> None:
    from ..scene.export import export_house
    from ..scene.rendering import empty_scene

    empty_scene()  # Otherwise the names in a file would depend on what this process had made before.
    export_house(house, path, options)


WRITERS: dict[str, Callable[[House, Path, str], object]] = {
    ".json": lambda house, path, units: path.write_bytes(to_json(house).encode()),
    ".svg": lambda house, path, units: path.write_bytes(plan_svg(house, units).encode()),
    ".png": lambda house, path, units: path.write_bytes(plan_png(house, units=units)),
    ".blend": _write_blend,
}
ENDINGS = (*WRITERS, *SUFFIXES)
NEED_BLENDER = (".blend", *SUFFIXES)


@dataclass(frozen=True)
class FileOutput:
    path: Path
    units: str = METRIC
    export: ExportOptions = field(default_factory=ExportOptions)

    def kept(self, houses: Sequence[House]) -> Sequence[House]:
        return houses[:1]

    def write(self, houses: Sequence[House]) -> str:
        if (suffix := self.path.suffix.lower()) in SUFFIXES:
            _export(houses[0], self.path, self.export)
        else:
            with replacing(self.path) as scratch:
                WRITERS[suffix](houses[0], scratch, self.units)
        return str(self.path)


@dataclass(frozen=True)
class FolderOutput:
    path: Path
    units: str = METRIC

    def kept(self, houses: Sequence[House]) -> Sequence[House]:
        return houses

    def write(self, houses: Sequence[House]) -> str:
        digits = max(2, len(str(len(houses))))
        files = {f"variant-{number:0{digits}}.json": to_json(house).encode() for number, house in enumerate(houses, 1)}
        files[CONTACT_SHEET] = contact_sheet_png(houses, self.units)
        make_folder(self.path)
        # No file takes its place until all have been written.
        with ExitStack() as stack:
            for name, data in files.items():
                check_file(self.path / name)
                stack.enter_context(replacing(self.path / name)).write_bytes(data)
        return f"{len(houses)} {'variant' if len(houses) == 1 else 'variants'} and {CONTACT_SHEET} to {self.path}"


def add_output_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-o", "--output", required=True, metavar="OUT",
                        help=f"a file for the best variant ({', '.join(ENDINGS)}), or a folder for all of them")
    add_units_argument(parser)
    add_export_arguments(parser)


def add_units_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--units", type=str.lower, choices=UNIT_SYSTEMS, default=METRIC,
                        help=f"of the measures on a floor plan, and of a .blend's scene (default: {METRIC})")


def read_output(options: argparse.Namespace) -> FileOutput | FolderOutput:
    output = check_output(options.output, options.units)
    if isinstance(output, FolderOutput):
        read_export(options, "")
        return output
    return replace(output, export=read_export(options, output.path.suffix))


def check_output(name: str, units: str = METRIC) -> FileOutput | FolderOutput:
    """Creates nothing."""
    if not name:
        raise FileError("The output's name is empty.")
    path = Path(os.path.expanduser(name))
    suffix = path.suffix.lower()
    with refusing(path):
        is_folder = not suffix or name.endswith(("/", os.sep)) or (path.is_dir() and suffix not in ENDINGS)
    if is_folder:
        check_folder(path)
        return FolderOutput(path, units)
    if suffix not in ENDINGS:
        raise refusal(path, f"{suffix} is not one of {', '.join(ENDINGS)}. For a folder, end its name with /")
    check_file(path)
    if suffix in NEED_BLENDER:
        check_blender(path)
    return FileOutput(path, units)


def check_batch_folder(name: str, suffix: str, needs_writer: bool) -> Path:
    """`needs_writer`: files with that ending are made on this machine."""
    path = check_output(name and name + "/").path
    if needs_writer and suffix in NEED_BLENDER:
        check_blender(path)
    return path
