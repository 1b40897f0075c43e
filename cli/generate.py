"""`housewright generate`: from a description to files."""

import argparse

from ..engine.generate import generate_steps
from ..engine.model import Furnishing
from .console import say, warn, with_progress
from .description import add_description_arguments, read_description
from .furnishing import add_furnishing_arguments, read_furnishing
from .output import add_output_argument, check_output

HELP = "Generate furnished houses from a description."


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_description_arguments(parser)
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="another seed gives other houses (default: 0)")
    parser.add_argument("--variants", type=int, default=10, metavar="N", help="how many houses (default: 10)")
    add_furnishing_arguments(parser)
    add_output_argument(parser)


def run(options: argparse.Namespace) -> None:
    text = read_description(options)
    output = check_output(options.output)
    houses = with_progress(generate_steps(text, options.seed, options.variants, options.style,
                                          read_furnishing(options, Furnishing())))
    written = output.write(houses)
    for note in dict.fromkeys(note for house in houses for note in house.notes):
        warn(f"note: {note}")
    say(f"Wrote {written}")
