"""Pictures. Their ramp has six inks, from the paper or sky to the darkest."""

import math

import numpy as np

from .canvas import Canvas, Drawing, Field

INKS = (0.0, 0.2, 0.4, 0.6, 0.8, 1.0)


def landscape(canvas: Canvas) -> Drawing:
    """Hills that darken as they come nearer, under clouds, and often over a lake."""
    rng, v = canvas.rng, canvas.v
    horizon = rng.uniform(0.42, 0.62)
    picture = np.clip((v - horizon) * 0.4 + canvas.layers([(3, 7, 0.07), (9, 20, 0.035)]), 0, 0.2)
    for layer in range(4):
        crest = horizon - 0.1 * layer + canvas.ridge(rng.randint(2, 3)) * (0.13 - 0.02 * layer)
        picture = np.where(v < crest, 0.38 + 0.19 * layer - np.minimum(crest - v, 0.2) * 0.6, picture)
    if rng.random() < 0.55:
        shore = int(canvas.rows * (horizon - 0.22))
        picture[:shore] = picture[shore:2 * shore][::-1] * 0.6 + canvas.noise(6, 90)[:shore] * 0.04
    else:
        for _ in range(rng.randint(3, 7)):
            x, top = rng.random(), rng.uniform(0.25, 0.48)
            picture = np.where(np.abs(canvas.u - x) < (top - v) * (0.12 - 0.05 * (v * 30 % 1)), 0.97, picture)
    return Drawing(picture + canvas.noise(40, 70) * 0.02)


def colour_fields(canvas: Canvas) -> Drawing:
    """Broad strokes of a dry brush."""
    rng, bristles = canvas.rng, canvas.layers([(5, 5, 0.02), (12, 110, 0.012)])
    picture = canvas.blank(rng.choice(INKS[:2]))
    for ink in rng.sample(INKS, 5):
        across = np.abs(canvas.u - rng.uniform(0.25, 0.75)) - rng.uniform(0.12, 0.36)
        up = np.abs(canvas.v - rng.uniform(0.15, 0.85)) - rng.uniform(0.05, 0.2)
        picture = np.where(np.maximum(across + bristles * 2, up + bristles * 0.5) < 0, ink, picture)
    return Drawing(picture + bristles)


def cut_outs(canvas: Canvas) -> Drawing:
    """A grid of discs, halves and quarters."""
    rng, picture = canvas.rng, canvas.blank()
    count = rng.choice((2, 2, 3))
    for column, row in np.ndindex(count, count):
        x, y = canvas.u * count - column, canvas.v * count - row
        centre, radius = rng.choice((((0.5, 0.5), 0.4), ((0.5, 0.0), 0.5), ((0.0, 0.0), 1.0), ((1.0, 0.0), 1.0),
                                     ((1.0, 1.0), 1.0)))
        ground, figure = rng.sample((0.0, *INKS), 2)
        tile = np.where(_within(x - centre[0], y - centre[1], radius), figure, ground)
        picture = np.where((x >= 0) & (y >= 0), tile, picture)
    return Drawing(picture)


def botanical(canvas: Canvas) -> Drawing:
    """A sprig before a pale disc."""
    rng, u, v = canvas.rng, canvas.u, canvas.v
    picture = _within(u - rng.uniform(0.35, 0.65), v - rng.uniform(0.45, 0.65), 0.27) * rng.choice(INKS[1:3])
    ink, lean, count = rng.choice(INKS[3:]), rng.uniform(-0.25, 0.25), rng.randint(7, 12)
    picture = np.where((np.abs(u - 0.5 - lean * (v * v - 0.3)) < 0.005) & (np.abs(v - 0.42) < 0.34), ink, picture)
    for index in range(count + 1):
        z = 0.22 + 0.53 * index / count
        angle = 0.0 if index == count else rng.uniform(0.7, 1.1) * (-1) ** index
        x, y = u - 0.5 - lean * (z * z - 0.3), v - z
        along = (x * math.sin(angle) + y * math.cos(angle)) / (0.32 - 0.2 * z)
        picture[np.abs(x * math.cos(angle) - y * math.sin(angle)) < along * (1 - along) * 1.4 / count] = ink
    return Drawing(picture)


def skyline(canvas: Canvas) -> Drawing:
    """Towers in haze."""
    rng, u, v = canvas.rng, canvas.u, canvas.v
    picture = canvas.blank() + (1 - v) * 0.15
    picture[_within(u - rng.uniform(0.2, 0.8), v - 0.72, 0.13)] = INKS[2]
    for layer in range(3):
        count = rng.randint(8, 16)
        tops = (0.52 - 0.15 * layer + canvas.random(count) * 0.17)[(u * count).astype(np.intp)]
        lit = (u * count * 3 % 1 < 0.4) & (v * 40 % 1 < 0.45) & (canvas.noise(48, 40) > 0.3) & (v < tops - 0.02)
        picture = np.where(v < tops, np.where(lit, INKS[1], INKS[3 + layer]), picture)
    return Drawing(picture)


def _within(x: Field, y: Field, radius: float) -> Field:
    return np.asarray(x * x + y * y < radius * radius)
