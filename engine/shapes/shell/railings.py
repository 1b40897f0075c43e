"""Railings, level or raking, for stairs, stairwells and balconies."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...model import Point, Vector
from ...presets import read_preset
from ..kit import Kit, about, how_many
from .outlines import board, sweep

Run = tuple[Vector, Vector]  # Along the foot of a straight length.


class Railing(NamedTuple):
    """See `presets/exterior.toml`."""

    height: float
    post: float
    bay: float
    baluster: float
    spacing: float
    rail_role: str
    role: str


def railing(kit: Kit, name: str, runs: Sequence[Run], foot: float = 0.0) -> None:
    """Its posts start `foot` below the runs. Runs that meet share a post."""
    style = Railing(**read_preset("exterior")["railings"][name])
    posts: dict[Point, list[float]] = {}
    for start, end in runs:
        length = math.dist(start[:2], end[:2])
        bays = math.ceil(length / style.bay)
        for x, y, z in (_between(start, end, bay / bays) for bay in range(bays + 1)):
            place = next((place for place in posts if math.dist(place, (x, y)) < 1.5 * style.post), (x, y))
            posts.setdefault(place, []).append(z)
        if length < 2 * style.post:
            continue
        # The rails stop within the posts, short of those that come from the other side.
        path = [_between(start, end, 0.4 * style.post / length), _between(end, start, 0.4 * style.post / length)]
        handrail = board(about(0, 0.7 * style.post), (style.height - 0.045, style.height))
        sweep(kit, style.rail_role, path, handrail, closed=False)
        sweep(kit, style.role, path, board(about(0, style.baluster + 0.01), (0.04, 0.08)), closed=False)
        each = how_many(length / bays, style.spacing * (2 if kit.low_detail else 1))
        for index in range(bays * each):
            if index % each:
                x, y, z = _between(start, end, index / (bays * each))
                kit.box(style.role, about(x, style.baluster), about(y, style.baluster),
                        (z + 0.06, z + style.height - 0.025), 0)
    for (x, y), levels in posts.items():
        kit.box(style.role, about(x, style.post), about(y, style.post),
                (max(min(levels) - foot, -0.01), max(levels) + style.height + 0.05))


def _between(start: Vector, end: Vector, share: float) -> Vector:
    x, y, z = (a + (b - a) * share for a, b in zip(start, end, strict=True))
    return x, y, z
