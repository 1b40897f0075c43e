"""Rugs, with their length along U. Their ramp has six inks, from undyed wool to the darkest."""

import numpy as np

from .art import INKS
from .canvas import Canvas, Drawing, Field, triangle


def medallion(canvas: Canvas) -> Drawing:
    """A field of small flowers around a lobed centre, inside borders."""
    x, y = _from_centre(canvas)
    flowers = np.cos(x * 62) + np.cos(y * 62) + 0.8 * np.cos(x * 124) * np.cos(y * 124)
    flowers += np.cos(x * 31) * np.cos(y * 31)
    reach = np.hypot(x / 1.35, y) * (1 + 0.06 * np.cos(np.arctan2(y, x) * 16))
    corner = np.hypot(x - x.max() + 0.14, y - 0.36) * (1 + 0.07 * np.cos((x - y) * 70))
    edge = np.minimum(x.max() - x, 0.5 - y)
    # Each zone lies over those before it: its ground, and its flowers.
    zones = [(corner < 0.17, 5, 2), (reach < 0.23, 0, 0), (reach < 0.22, 5, 1), (reach < 0.14, 1, 3),
             (reach < 0.07, 3, 0), (edge < 0.145, 1, 3), (edge < 0.125, 5, 1), (edge < 0.045, 1, 4),
             (edge < 0.022, 3, 3), (edge < 0.008, 5, 5)]
    figure = (np.abs(flowers - 0.9) < 0.22) | (flowers > 2.6)
    rug = np.where(figure, INKS[2], np.where(flowers < -1.55, INKS[5], INKS[3]))
    for zone, ground, ink in zones:
        rug = np.where(zone, np.where(figure, INKS[ink], INKS[ground]), rug)
    return _woven(canvas, rug)


def kilim(canvas: Canvas) -> Drawing:
    """Bands of stepped diamonds between plain stripes."""
    x, y = (np.floor(each * 110) / 110 for each in _from_centre(canvas))
    across = triangle(x * 3.4)
    diamonds = np.array([0.0, 1.0, 0.4, 0.0, 0.6, 0.6, 0.6, 0.8, 0.8])[((across + triangle(y * 4)) * 4.4).astype(int)]
    stripes = np.array([0.0, 1.0, 0.2, 0.4])[(across * 12).astype(int) % 4]
    return _woven(canvas, np.where(across > 0.66, stripes, diamonds))


def lattice(canvas: Canvas) -> Drawing:
    """Wandering dark lines on a deep pale pile."""
    x, y = _from_centre(canvas)
    wander = canvas.layers([(14, 10, 0.035), (120, 90, 0.03)])
    lines = np.minimum(triangle(x * 3.5 + y * 5 + wander), triangle(x * 3.5 - y * 5 + wander))
    return _woven(canvas, np.where(lines < 0.06, INKS[4], 0.06))


def blocks(canvas: Canvas) -> Drawing:
    """Large overlapping shapes, tone on tone."""
    rng, rug = canvas.rng, canvas.blank(0.15)
    for index in range(7):
        x, y = (canvas.u - rng.random()) * 1.4, canvas.v - rng.random()
        shape = np.hypot(x, y) if index % 2 else np.maximum(np.abs(x) * 0.7, np.abs(y))
        rug += (shape < rng.uniform(0.2, 0.36)) * np.float32(0.17)
    return _woven(canvas, rug)


def _from_centre(canvas: Canvas) -> tuple[Field, Field]:
    """Mirrored both ways, in widths of the rug."""
    return np.abs(canvas.u - 0.5) * (canvas.columns / canvas.rows), np.abs(canvas.v - 0.5)


def _woven(canvas: Canvas, rug: Field) -> Drawing:
    return Drawing(rug + canvas.layers([(canvas.columns, canvas.rows, 0.04), (90, 6, 0.025)]))
