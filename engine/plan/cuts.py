"""Straight cuts that part a footprint into its fixtures and the zones between them."""

from collections.abc import Iterator, Sequence
from random import Random
from typing import NamedTuple

from ..geometry import Rect
from ..rects import TOUCH, area, common, overlap, span

SLIVER = 1.35  # No room fits in a zone narrower than this.
MOST_RECTS = 600  # Bounds the search.


class Cut(NamedTuple):
    axis: int
    low: "Cut | Rect"
    high: "Cut | Rect"


def leaves(cuts: Cut | Rect) -> Iterator[Rect]:
    if isinstance(cuts, Cut):
        yield from leaves(cuts.low)
        yield from leaves(cuts.high)
    else:
        yield cuts


class Cutter:
    """Straight cuts that free every fixture and leave no sliver. None goes through what is `uncut`."""

    def __init__(self, solid: list[Rect], notches: tuple[Rect, ...], cuts_notches: bool, rng: Random,
                 uncut: Sequence[Rect] = ()) -> None:
        self.fixtures = [*solid, *notches]
        self.whole = [*(solid if cuts_notches else self.fixtures), *uncut]
        self.rng = rng
        self.known: dict[Rect, Cut | Rect | None] = {}

    def cut(self, rect: Rect) -> Cut | Rect | None:
        if rect not in self.known:
            self.known[rect] = self._cut(rect) if len(self.known) < MOST_RECTS else None
        return self.known[rect]

    def _cut(self, rect: Rect) -> Cut | Rect | None:
        inside = [common(rect, fixture) for fixture in self.fixtures if overlap(rect, fixture)]
        if not inside:
            return rect if min(rect[2] - rect[0], rect[3] - rect[1]) >= SLIVER else None
        if area(inside[0]) > area(rect) - TOUCH:
            return rect
        lines = list(dict.fromkeys((side % 2, fixture[side]) for fixture in inside for side in range(4)
                                   if rect[side % 2] < fixture[side] < rect[side % 2 + 2]))
        self.rng.shuffle(lines)
        for axis, line in lines:
            if not any(overlap(rect, whole) and whole[axis] < line < whole[axis + 2] for whole in self.whole):
                low = self.cut(span(rect, axis, rect[axis], line))
                if high := low and self.cut(span(rect, axis, line, rect[axis + 2])):
                    return Cut(axis, low, high)
        return None
