"""From a sketch's text to its boxes."""

from dataclasses import dataclass, field
from typing import Any

from ..describe.quoting import shortened
from ..errors import SketchError
from ..model import Vector
from ..solve.equilibrium import Link
from .choosing import choose
from .problem import AXES, HIGH, LOW, Bend, Box, Problem, X, end
from .reading import read_sketch
from .reconsidering import reconsider
from .settling import Missed, is_broken, settle_boxes

FORMAT, VERSION = "housewright-sketch", 1
MOST_SAID = 6

Corners = tuple[Vector, Vector]


@dataclass(frozen=True)
class Sketch:
    boxes: dict[str, Corners]  # The lowest and the highest corner of each, before any bending.
    scene: Corners
    description: str = ""
    notes: tuple[str, ...] = ()  # What was not understood, and what has had to yield.
    bend: Bend | None = None
    length: float = 0.0  # Of the stretch of X that a ring or a curve takes.
    things: dict[str, Box] = field(default_factory=dict, repr=False)

    def to_dict(self) -> dict[str, Any]:
        return {"format": FORMAT, "version": VERSION, "description": self.description, "notes": list(self.notes),
                "scene": list(map(list, self.scene)), "length": self.length, "bend": self.bend and self.bend._asdict(),
                "boxes": {name: list(map(list, corners)) for name, corners in self.boxes.items()},
                "kinds": {name: thing.kind for name, thing in self.things.items() if thing.kind}}


def solve_sketch(text: str) -> Sketch:
    problem = read_sketch(text)
    ways = choose(problem)
    chosen = [(each, way) for each, way in zip(problem.statements, ways, strict=True) if way is not None]
    places, missed = settle_boxes(problem, chosen)
    if is_broken(missed) and (others := reconsider(problem, chosen)):
        places, missed = settle_boxes(problem, others)
    if is_broken(missed):
        lines = _lines([entry for entry in missed if is_broken([entry])])
        more = f"; and {len(lines) - MOST_SAID} more" * (len(lines) > MOST_SAID)
        raise SketchError(f"The measures cannot all hold. At best, {'; '.join(lines[:MOST_SAID])}{more}. Change one, "
                          'or let it yield with "if possible" or a priority.')
    dropped = [f'Left out, since it cannot hold with the rest: "{shortened(each.sentence)}".'
               for each, way in zip(problem.statements, ways, strict=True) if way is None]
    return _sketch(problem, text, places, [*dropped, *(f"Yielded: {line}." for line in _lines(missed))])


def _lines(missed: Missed) -> list[str]:
    """For each sentence, its worst miss."""
    worst: dict[str, str] = {}
    for statement, force, amount in sorted(missed, key=lambda entry: -entry[2]):
        unit = "m" if isinstance(force, Link) else statement.unit
        shown = f"{100 * amount:.2g}% of it" if unit == "share" else f"{amount:.3g} {unit}"
        worst.setdefault(statement.sentence, f'"{shortened(statement.sentence, 120)}" is missed by {shown}')
    return list(worst.values())


def _sketch(problem: Problem, text: str, places: list[float], notes: list[str]) -> Sketch:
    def corners(box: int) -> Corners:
        (a, b, c), (d, e, f) = ([round(places[end(box, axis, side)] - places[2 * axis], 4) + 0.0 for axis in AXES]
                                for side in (LOW, HIGH))
        return (a, b, c), (d, e, f)

    ring = [places[end(box, X, LOW)] for box in problem.ring]
    length = (ring[1] - ring[0]) * len(ring) if ring else corners(0)[HIGH][X]
    return Sketch({box.name: corners(number) for number, box in enumerate(problem.boxes) if number}, corners(0), text,
                  tuple(dict.fromkeys(problem.notes + notes)), problem.bend, round(length, 4),
                  {box.name: box for box in problem.boxes[1:]})
