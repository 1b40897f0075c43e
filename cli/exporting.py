"""The arguments that say how a house is exported."""

import argparse

from ..engine.errors import HousewrightError
from ..engine.export.options import SUFFIXES, ExportOptions, engine_names


def add_export_arguments(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group(f"for {', '.join(SUFFIXES)}")
    group.add_argument("--engine", type=str.lower, choices=engine_names(), help="collision shapes and names for it")
    group.add_argument("--merge", action="store_true", help="one mesh for all that does not move in each room")
    group.add_argument("--lightmap-uv", action="store_true", help="a second UV map, for baked light")
    group.add_argument("--low-detail", action="store_true", help="the models with few triangles")


def read_export(options: argparse.Namespace, suffix: str) -> ExportOptions:
    export = ExportOptions(options.engine, options.merge, options.lightmap_uv, options.low_detail)
    if suffix.lower() not in SUFFIXES and (given := [name for name, value in vars(export).items() if value]):
        raise HousewrightError(f"--{given[0].replace('_', '-')} is only for {', '.join(SUFFIXES)}.")
    return export
