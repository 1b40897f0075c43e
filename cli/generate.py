"""`housewright generate`: from a description to files."""

import argparse

from ..engine.describe.large import read_large
from ..engine.generate import generate_steps
from ..engine.model import Furnishing
from .console import say, with_progress
from .description import add_description_arguments, read_description
from .furnishing import add_furnishing_arguments, read_furnishing
from .notes import tell_notes, tell_reading
from .output import FileOutput, add_output_argument, read_output

HELP = "Generate furnished houses from a description."


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_description_arguments(parser)
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="another seed gives other houses (default: 0)")
    parser.add_argument("--variants", type=int, default=10, metavar="N", help="how many houses (default: 10)")
    add_furnishing_arguments(parser)
    add_output_argument(parser)


def run(options: argparse.Namespace) -> None:
    text = read_description(options)
    output = read_output(options)
    # Large buildings are not ranked, so the first is the best.
    variants = min(1, options.variants) if isinstance(output, FileOutput) and read_large(text) else options.variants
    houses = with_progress(generate_steps(text, options.seed, variants, options.style,
                                          read_furnishing(options, Furnishing())))
    written = output.write(houses)
    tell_notes(output.kept(houses), but=tell_reading(text, options.quiet, options.units))
    say(f"Wrote {written}")
