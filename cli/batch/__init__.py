"""`housewright batch`: houses by the thousand, on every core or on a Dask cluster."""

import argparse
import os
from collections import Counter
from contextlib import closing

from ... import explain
from ...engine.errors import DescriptionError, HousewrightError
from ...engine.generate import checked_furnishing
from ...engine.model import Furnishing
from ...engine.shapes.styles import find_style
from ..console import say, warn
from ..description import add_description_arguments, read_description
from ..exporting import add_export_arguments, read_export
from ..furnishing import add_furnishing_arguments, read_furnishing
from ..notes import tell_reading
from ..output import ENDINGS, add_units_argument, check_batch_folder
from .bar import Bar
from .ledger import INDEX, open_ledger
from .orders import MOST_HOUSES, Job, split_descriptions
from .pools import outcomes

HELP = "Make many houses, on every core or on a Dask cluster. Running it again resumes."
SOME_FAILED = 1
MOST_JOBS = 1024
MOST_CAUSES = 5


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_description_arguments(parser)
    parser.add_argument("--count", type=int, required=True, metavar="N", help="how many houses")
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="another seed gives other houses (default: 0)")
    where = parser.add_mutually_exclusive_group()
    where.add_argument("--jobs", type=int, metavar="N", help="how many processes (default: one for each core)")
    where.add_argument("--scheduler", metavar="ADDRESS", help="a Dask scheduler, whose workers make the houses")
    parser.add_argument("--format", default="json", type=lambda name: name.lower().removeprefix("."),
                        choices=[ending[1:] for ending in ENDINGS], help="of each house's file (default: json)")
    add_units_argument(parser)
    add_furnishing_arguments(parser)
    add_export_arguments(parser)
    parser.add_argument("-o", "--output", required=True, metavar="FOLDER", help=f"for the houses and their {INDEX}")


def run(options: argparse.Namespace) -> int:
    jobs = _cores() if options.jobs is None else options.jobs
    for name, number, most in (("--count", options.count, MOST_HOUSES), ("--jobs", jobs, MOST_JOBS)):
        if not 1 <= number <= most:
            raise HousewrightError(f"{name} must be from 1 to {most:,}, not {number}.")
    job = Job(_descriptions(options), options.seed, options.style and find_style(options.style).name,
              checked_furnishing(read_furnishing(options, Furnishing())), options.format, options.units,
              read_export(options, f".{options.format}"))
    folder = check_batch_folder(options.output, f".{job.format}", needs_writer=options.scheduler is None)
    causes: Counter[str] = Counter()
    with open_ledger(folder, job, options.count) as ledger, Bar(options.count, ledger.made, options.quiet) as bar:
        earlier, orders = ledger.made, map(job.order, ledger.missing())
        with closing(outcomes(orders, jobs, options.scheduler)) as finished:
            for order, outcome in finished:
                ledger.enter(order, outcome)
                bar.advance(is_failure=bool(outcome.error))
                if outcome.error:
                    causes[outcome.error] += 1
    for cause, count in causes.most_common(MOST_CAUSES):
        warn(f"{count} failed: {cause}")
    say(f"Made {ledger.made - earlier} of {options.count} houses in {folder}"
        + f"; {earlier} were there already" * bool(earlier) + f"; {causes.total()} failed, see {INDEX}" * bool(causes))
    return SOME_FAILED if causes else 0


def _descriptions(options: argparse.Namespace) -> tuple[str, ...]:
    """One that cannot be read fails its own houses and no others, unless none can."""
    text = read_description(options)
    texts = split_descriptions(text) if options.file is not None else (text,)
    if len(texts) == 1:
        tell_reading(texts[0], options.quiet, options.units)
        return texts
    refusals = []
    for number, text in enumerate(texts, 1):
        try:
            notes = explain(text).ignored
        except DescriptionError as error:
            refusals.append(error)
        else:
            for note in () if options.quiet else notes:
                warn(f"note: description {number}: {note}")
    if len(refusals) == len(texts):
        raise DescriptionError(f"None of the {len(texts)} descriptions can be used. The first: {refusals[0]}")
    if not options.quiet:
        warn(f"understood: {len(texts)} descriptions, which take turns")
    return texts


def _cores() -> int:
    """Those that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
