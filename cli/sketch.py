"""`housewright sketch`: from sentences about boxes to a file."""

import argparse
import json
from pathlib import Path

from ..engine.export.options import SUFFIXES, ExportOptions
from ..engine.formats.drawing.sketch import sketch_png, sketch_svg
from ..engine.formats.files import replacing, write_bytes
from ..engine.sketch.solving import Sketch, solve_sketch
from .console import say, warn
from .description import add_description_arguments, read_description
from .exporting import add_export_arguments, read_export
from .output import ENDINGS, FolderOutput, check_output
from .paths import make_folder

HELP = "Block out any scene from relations between boxes."
FILES = {".json": lambda sketch: json.dumps(sketch.to_dict(), indent=1).encode() + b"\n",
         ".svg": lambda sketch: sketch_svg(sketch).encode(), ".png": sketch_png}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_description_arguments(parser, is_needed=True)
    parser.add_argument("--models", action="store_true",
                        help="build boxes that are named after furniture as its models")
    parser.add_argument("-o", "--output", required=True, metavar="OUT",
                        help=f"a file ({', '.join(ENDINGS)}), or a folder for sketch.json and sketch.png")
    add_export_arguments(parser)


def run(options: argparse.Namespace) -> None:
    text, output = read_description(options, is_needed=True), check_output(options.output)
    is_folder = isinstance(output, FolderOutput)
    export, sketch = read_export(options, "" if is_folder else output.path.suffix), solve_sketch(text)
    if is_folder:
        make_folder(output.path)
    for path in (output.path / "sketch.json", output.path / "sketch.png") if is_folder else (output.path,):
        if draw := FILES.get(path.suffix.lower()):
            write_bytes(path, draw(sketch))
        else:
            _through_blender(sketch, path, export, options.models)
    for note in () if options.quiet else sketch.notes:
        warn(f"note: {note}")
    say(f"Wrote {len(sketch.boxes)} {'box' if len(sketch.boxes) == 1 else 'boxes'} to {output.path}")


def _through_blender(sketch: Sketch, path: Path, export: ExportOptions, models: bool) -> None:
    from ..scene.blend_file import save_staged
    from ..scene.export import export_collection
    from ..scene.rendering import empty_scene, light_and_frame
    from ..scene.sketch import build_sketch

    scene = empty_scene()
    built = build_sketch(sketch, scene, models=models)
    if path.suffix.lower() in SUFFIXES:
        export_collection(built, scene, path, export)
    else:
        light_and_frame(scene, built)
        with replacing(path) as scratch:
            save_staged(built, scratch)
