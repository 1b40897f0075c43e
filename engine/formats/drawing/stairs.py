"""Stairs: their treads, and an arrow that leads away from the storey that is drawn."""

from ...geometry import midpoint
from ...model import Point, Stair
from ...treads import Tread, find_treads
from .marks import Fill, Line, Mark, Text, arrowhead, heading, ink, look, outline, step


def stair_marks(stair: Stair, rise: float, pen: float, down: bool = False, text_height: float = 0.0) -> list[Mark]:
    treads = find_treads(stair, rise)
    marks: list[Mark] = [Fill(stair.polygon, ink("paper")), outline(stair.polygon, ink("line"), pen)]
    # In a small picture, every tread would make one dark blot.
    stride = 1 + int(pen / 0.09)
    marks += [Line((tread.right[0], tread.left[0]), ink("line"), pen) for tread in treads[stride::stride]]
    marks += [Line(side, ink("faint"), pen) for tread in treads for side in (tread.right, tread.left) if text_height]
    path = [midpoint(stair.bottom), *(point for tread in treads for point in _walk(tread)), midpoint(stair.top)]
    path = list(dict.fromkeys(path[::-1] if down else path))
    if len(path) < 2:
        return marks
    marks.append(Line(tuple(path), ink("text"), pen))
    if text_height:
        start = step(path[0], heading(path[0], path[1]), 0.3)
        marks.append(Text(look()["stairs"][down], start, 0.7 * text_height, ink("text"), True, halo=ink("paper")))
    return [*marks, arrowhead(path[-1], heading(path[-2], path[-1]), max(0.2, min(0.6, 7 * pen)), ink("text"))]


def _walk(tread: Tread) -> list[Point]:
    """Where one steps: on a landing, halfway between each outer corner and the inner side."""
    inner, outer = sorted((tread.right, tread.left), key=len)
    if tread.is_landing:
        return [midpoint(pair) for pair in zip(outer[1:-1], inner, strict=False)]
    return [midpoint((midpoint((inner[0], inner[-1])), midpoint((outer[0], outer[-1]))))]
