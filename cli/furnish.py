"""`housewright furnish`: from a plan to files."""

import argparse

from .. import load
from ..engine.brought import furnish_steps
from .console import say, with_progress
from .furnishing import add_furnishing_arguments, read_furnishing
from .notes import tell_notes
from .output import add_output_argument, read_output

HELP = "Furnish a plan of your own."


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("plan", metavar="PLAN", help="a house document, or a Sweet Home 3D file (.sh3d or .xml)")
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="another seed, other furniture (default: 0)")
    add_furnishing_arguments(parser)
    add_output_argument(parser)


def run(options: argparse.Namespace) -> None:
    plan, output = load(options.plan), read_output(options)
    house = with_progress(furnish_steps(plan, options.seed, options.style, read_furnishing(options, plan.furnishing)))
    written = output.write([house])
    tell_notes([house])
    say(f"Wrote {written}")
