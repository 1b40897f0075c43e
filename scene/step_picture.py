"""A step's drawing as what a graphics card takes: runs of triangles and of lines, in the order in which they cover."""

import math
from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from mathutils.geometry import tessellate_polygon

from ..engine.formats.drawing.marks import Colour, Fill, Line, Mark, Text, channels

Rgba = tuple[float, float, float, float]


class Run(NamedTuple):
    pen: float  # In metres. 0: triangles.
    points: list[tuple[float, float, float]]
    colours: list[Rgba]


def rgba(colour: Colour, alpha: float = 1.0) -> Rgba:
    red, green, blue = (channel / 255 for channel in channels(colour))
    return red, green, blue, alpha


def labels_of(marks: Sequence[Mark]) -> list[list[Text]]:
    """The texts, with the rows of one label together."""
    labels: list[list[Text]] = []
    for text in (mark for mark in marks if isinstance(mark, Text)):
        above = labels[-1][-1] if labels else None
        if above and above.centre[text.upright] == text.centre[text.upright] \
                and math.dist(above.centre, text.centre) < 2 * above.height:
            labels[-1].append(text)
        else:
            labels.append([text])
    return labels


def runs_of(marks: Sequence[Mark]) -> list[Run]:
    runs = []
    shapes = (mark for mark in marks if not isinstance(mark, Text))
    for pen, alike in groupby(shapes, lambda mark: mark.width if isinstance(mark, Line) else 0.0):
        run = Run(pen, [], [])
        for mark in alike:
            points = [(x, y, 0.0) for x, y in mark.points]
            order = tessellate_polygon([points]) if isinstance(mark, Fill) else pairwise(range(len(points)))
            found = [points[index] for indices in order for index in indices]
            run.points.extend(found)
            run.colours.extend([rgba(mark.colour)] * len(found))
        runs += [run] if run.points else []
    return runs
