"""The command line. Each command is a module with `HELP`, `add_arguments` and `run`."""

import argparse
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from typing import NoReturn

from ..engine.errors import HousewrightError
from . import batch, furnish, generate, render, sketch
from .batch.worker import WORKER_COMMAND, serve
from .console import warn

COMMANDS = {"generate": generate, "furnish": furnish, "batch": batch, "sketch": sketch, "render": render}

BAD_INPUT = 2
INTERRUPTED = 130


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(BAD_INPUT, f'housewright: error: {message} (see "{self.prog} --help")\n')


def main(arguments: Sequence[str] | None = None) -> int:
    """Runs one command, and returns the exit status."""
    arguments = sys.argv[1:] if arguments is None else arguments
    if list(arguments) == [WORKER_COMMAND]:
        serve()
        return 0
    parser = _Parser(prog="housewright", description="Furnished houses from a partial description.")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    for name, command in COMMANDS.items():
        command.add_arguments(commands.add_parser(name, help=command.HELP, description=command.HELP))
    options = parser.parse_args(arguments)
    try:
        return int(COMMANDS[options.command].run(options) or 0)
    except HousewrightError as error:
        warn(f"error: {error}")
        return BAD_INPUT
    except KeyboardInterrupt:
        warn("interrupted")
        return INTERRUPTED


def run() -> NoReturn:
    """As a program of its own."""
    status = main()
    if sys.modules.get("bpy"):  # Before release 5 it may crash or hang as Python ends, after a glTF export.
        sys.stdout.flush()
        sys.stderr.flush()
        with suppress(OSError):
            if os.path.basename(folder := os.path.normpath(sys.modules["bpy"].app.tempdir)).startswith("blender_"):
                os.rmdir(folder)
        os._exit(status)
    sys.exit(status)
