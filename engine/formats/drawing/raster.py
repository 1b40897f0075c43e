"""Marks to pixels, smoothed, in a fixed number of array operations however many marks there are.

Every mark becomes polygons, and every polygon spans along closely spaced scan lines. The spans' ends cut the lines
into runs, each of which takes the colour of the last polygon over it. A pixel is the mean of the runs that cross it,
so shapes that abut show no seam.
"""

from collections.abc import Iterable, Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...model import Point
from ...track import Floats
from .font import lettering
from .marks import Colour, Drawing, Fill, Line, Text, channels

Pixels = NDArray[np.uint8]  # Rows from the top, columns, RGBA.
Integers = NDArray[np.int64]

STEPS = 8  # Positions across a pixel at which a span may end.
CAP = np.radians([90, 30, -30, -90])  # The corners of a line's rounded end.


class _Edges(NamedTuple):
    starts: Floats
    ends: Floats
    polygons: Integers  # Which polygon each edge belongs to.
    layers: Integers  # For each polygon, the index of its mark.


def rasterise(drawing: Drawing, width: int, height: int, paper: Colour, scale: float = 0, scans: int = 4) -> Pixels:
    """The drawing, centred, at `scale` pixels a metre or else as large as fits, with `scans` lines to a pixel."""
    scale = scale or min(width / drawing.size[0], height / drawing.size[1])
    marks = [part for mark in drawing.marks for part in (lettering(mark) if isinstance(mark, Text) else (mark,))]
    edges = _edges(marks)
    left, front, right, back = drawing.frame
    centre = np.array([left + right, front + back]) / 2
    starts, ends = (((points - centre) * (scale, -scale) + (width / 2, height / 2)) * (STEPS, scans)
                    for points in (edges.starts, edges.ends))
    spans, layers = _spans(edges._replace(starts=starts, ends=ends), width * STEPS, height * scans)
    cuts, winners = _runs(spans, layers)
    palette = np.frombuffer(b"".join(channels(colour) for colour in (*(m.colour for m in marks), paper)), np.uint8)
    return _average(cuts, palette.reshape(-1, 3)[np.append(-1, winners)], width, height, scans)


def _points(paths: Iterable[Sequence[Point]]) -> Floats:
    return np.fromiter(chain.from_iterable(chain.from_iterable(paths)), np.float64).reshape(-1, 2)


def _count_up(firsts: Integers, counts: Integers) -> Integers:
    """The ranges from each first, `count` long, end to end."""
    return np.arange(counts.sum()) + np.repeat(firsts - np.cumsum(counts) + counts, counts)


def _edges(marks: Sequence[Fill | Line]) -> _Edges:
    fills = {layer: mark for layer, mark in enumerate(marks) if isinstance(mark, Fill)}
    lines = {layer: mark for layer, mark in enumerate(marks) if isinstance(mark, Line)}
    pieces = np.array([len(line.points) - 1 for line in lines.values()], np.int64)
    capsules = _capsules(_points(line.points[:-1] for line in lines.values()),
                         _points(line.points[1:] for line in lines.values()),
                         np.repeat([line.width / 2 for line in lines.values()], pieces))
    starts = np.concatenate([_points(fill.points for fill in fills.values()), capsules.reshape(-1, 2)])
    counts = np.array([len(fill.points) for fill in fills.values()] + [2 * len(CAP)] * len(capsules), np.int64)
    following = np.arange(1, len(starts) + 1)
    following[np.cumsum(counts) - 1] -= counts
    layers = np.concatenate([np.array(list(fills), np.int64), np.repeat(np.array(list(lines), np.int64), pieces)])
    return _Edges(starts, starts[following], np.repeat(np.arange(len(counts)), counts), layers)


def _capsules(starts: Floats, ends: Floats, radii: Floats) -> Floats:
    angles = np.arctan2(ends[:, 1] - starts[:, 1], ends[:, 0] - starts[:, 0])[:, None] + CAP
    cap = np.stack([np.cos(angles), np.sin(angles)], axis=2) * radii[:, None, None]
    return np.concatenate([ends[:, None] + cap, starts[:, None] - cap], axis=1)


def _spans(edges: _Edges, length: int, lines: int) -> tuple[Integers, Integers]:
    """The two ends of each span, as `line * (length + 1) + step`, and its layer."""
    (x0, y0), (x1, y1) = edges.starts.T, edges.ends.T
    firsts, lasts = (np.ceil(y - 0.5).clip(0, lines).astype(np.int64) for y in (np.minimum(y0, y1), np.maximum(y0, y1)))
    counts = lasts - firsts
    slopes = (x1 - x0) / np.where(y1 == y0, 1, y1 - y0)
    line = _count_up(firsts, counts)
    x = np.repeat(x0, counts) + (line + 0.5 - np.repeat(y0, counts)) * np.repeat(slopes, counts)
    page = lines * (length + 1)
    # Sorted by polygon, line and step, the crossings pair up into the spans inside each polygon.
    keys = np.repeat(edges.polygons * page, counts) + line * (length + 1) + (x + 0.5).clip(0, length).astype(np.int64)
    pairs = np.sort(keys, kind="stable").reshape(-1, 2)
    polygons = pairs[:, 0] // page
    return pairs - (polygons * page)[:, None], edges.layers[polygons]


def _runs(spans: Integers, layers: Integers) -> tuple[Integers, Integers]:
    """Where the runs start, and the top layer over each: -1 for none."""
    order = np.argsort(spans.ravel(), kind="stable")
    ranks = np.empty_like(order)
    ranks[order] = np.arange(len(order))
    counts = ranks[1::2] - ranks[::2]
    winners = np.full(len(order), -1)
    np.maximum.at(winners, _count_up(ranks[::2], counts), np.repeat(layers, counts))
    return spans.ravel()[order], winners


def _average(cuts: Integers, colours: Pixels, width: int, height: int, scans: int) -> Pixels:
    """`colours` holds the paper's and then each run's. Their changes are summed from the left of each row."""
    # One integer holds the three channels, 16 bits each, so that one sum serves them all.
    packed = colours.astype(np.int64) @ np.array([1, 1 << 16, 1 << 32])
    changes = np.diff(packed)
    line, position = np.divmod(cuts, width * STEPS + 1)
    column, late = np.divmod(position, STEPS)
    cells = line // scans * (width + 2) + column
    sums = np.zeros(height * (width + 2), np.int64)
    np.add.at(sums, cells, changes * (STEPS - late))
    np.add.at(sums, cells + 1, changes * late)
    samples = STEPS * scans
    sums[0] += (packed[0] + (255 << 48)) * samples
    totals = np.cumsum(sums).astype("<i8", copy=False).view("<u2").reshape(height, width + 2, 4)
    pixels: Pixels = (totals[:, :width] // samples).astype(np.uint8)
    return pixels
