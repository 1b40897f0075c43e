"""The command line. Each command is a module with `HELP`, `add_arguments` and `run`."""

import argparse
from collections.abc import Sequence
from typing import NoReturn

from ..engine.errors import HousewrightError
from . import furnish, generate, render
from .console import warn

COMMANDS = {"generate": generate, "furnish": furnish, "render": render}

BAD_INPUT = 2
INTERRUPTED = 130


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(BAD_INPUT, f'housewright: error: {message} (see "{self.prog} --help")\n')


def main(arguments: Sequence[str] | None = None) -> int:
    """Runs one command, and returns the exit status."""
    parser = _Parser(prog="housewright", description="Furnished houses from a partial description.")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    for name, command in COMMANDS.items():
        command.add_arguments(commands.add_parser(name, help=command.HELP, description=command.HELP))
    options = parser.parse_args(arguments)
    try:
        COMMANDS[options.command].run(options)
    except HousewrightError as error:
        warn(f"error: {error}")
        return BAD_INPUT
    except KeyboardInterrupt:
        warn("interrupted")
        return INTERRUPTED
    return 0
