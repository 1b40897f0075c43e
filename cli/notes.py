"""What a command says of the description and of the houses, once they are made."""

from collections.abc import Collection, Sequence

from .. import explain
from ..engine.formats.drawing.plain import one_line
from ..engine.formats.drawing.units import METRIC, reworded
from ..engine.model import House
from .console import warn


def tell_reading(text: str, quiet: bool, units: str = METRIC) -> tuple[str, ...]:
    """Returns what was ignored, which every house has among its notes."""
    understood, ignored = explain(text)
    if not quiet:
        for line in understood:
            warn(f"understood: {reworded(line, units)}")
        for line in ignored:
            warn(f"note: {line}")
    return ignored


def tell_notes(houses: Sequence[House], but: Collection[str] = ()) -> None:
    """Each once, with the numbers of its variants unless it is true of all."""
    for note in dict.fromkeys(note for house in houses for note in house.notes if note not in but):
        numbers = [str(number) for number, house in enumerate(houses, 1) if note in house.notes]
        which = f"variant{'s' * (len(numbers) > 1)} {', '.join(numbers)}: " if len(numbers) < len(houses) else ""
        warn(f"note: {which}{one_line(note)}")
