"""What a command prints: results on standard output, and everything else on standard error."""

import sys

from ..engine.formats.drawing.plain import one_line
from ..engine.progress import Result, Work


def say(message: str) -> None:
    # A file's name may hold letters that the terminal lacks, which is no reason to fail after the work is done.
    encoding = sys.stdout.encoding or "utf-8"
    print(one_line(message).encode(encoding, "backslashreplace").decode(encoding))


def warn(message: str) -> None:
    # A message quotes the user's files, whose control characters would steer the terminal.
    print("housewright:", "\n".join(map(one_line, message.split("\n"))), file=sys.stderr)


def with_progress(work: Work[Result]) -> Result:
    """Does the work, on a terminal with a line that shows how far it is."""
    width = 0
    try:
        while True:
            share, stage = next(work)
            if sys.stderr.isatty():
                line = f"{share:4.0%} {stage}".ljust(width)
                width = len(line)
                print(line, end="\r", file=sys.stderr, flush=True)
    except StopIteration as done:
        result: Result = done.value
        return result
    finally:
        if width:
            print(" " * width, end="\r", file=sys.stderr, flush=True)
