"""Long work is a generator that yields its progress and returns its result."""

from collections.abc import Generator
from typing import NamedTuple, TypeVar

Result = TypeVar("Result")


class Progress(NamedTuple):
    share: float  # From 0 to 1.
    stage: str  # For the user, such as "Planning rooms".


Work = Generator[Progress, None, Result]


def finish(work: Work[Result]) -> Result:
    """Do all of the work at once."""
    while True:
        try:
            next(work)
        except StopIteration as done:
            result: Result = done.value
            return result


def within(work: Work[Result], start: float, end: float) -> Work[Result]:
    """The same work, reported as the part from `start` to `end` of a larger one."""
    while True:
        try:
            share, stage = next(work)
        except StopIteration as done:
            result: Result = done.value
            return result
        yield Progress(start + share * (end - start), stage)
