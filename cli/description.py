"""The arguments by which a command is given a description."""

import argparse
import os

from ..engine.errors import DescriptionError
from ..engine.formats.files import read_description_file
from .console import warn


def add_description_arguments(parser: argparse.ArgumentParser, is_needed: bool = False
                              ) -> "argparse._MutuallyExclusiveGroup":
    """Returns their group, for a command that has another source."""
    source = parser.add_mutually_exclusive_group()
    source.add_argument("text", nargs="?", metavar="TEXT",
                        help="the description, in quotes" + ("" if is_needed else " (default: any house)"))
    source.add_argument("--file", metavar="F", help="read the description from a text file")
    parser.add_argument("-q", "--quiet", action="store_true", help="do not list what was understood and ignored")
    return source


def read_description(options: argparse.Namespace, is_needed: bool = False) -> str:
    if options.file is not None:
        text = read_description_file(options.file)
        if not text and not is_needed:
            warn(f"note: {options.file} is empty, which stands for any house.")
        return text
    text = options.text or ""
    # "bedroom.txt" would otherwise be read as a wish for a bedroom.
    if os.path.splitext(text)[1] and os.path.isfile(text):
        raise DescriptionError(f"{text} is a file. To read the description from it, put --file before its name.")
    return text
