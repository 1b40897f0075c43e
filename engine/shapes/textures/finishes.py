"""Patterns that tile. Their ramp has four stops: the joint, and the dark, usual and light tones."""

import numpy as np

from .canvas import Canvas, Drawing, Field, Layers, triangle


def mottle(canvas: Canvas, noise: Layers, figure: Layers = (), veins: Layers = ()) -> Drawing:
    """Plaster, concrete and carpet; with a `figure`, wood; with `veins`, marble."""
    tone = _tone(canvas, noise, figure)
    if veins:
        tone -= 0.9 / (1 + np.abs(canvas.layers(veins)) * 40) * np.clip(canvas.noise(5, 5) + 0.7, 0, 1)
    return Drawing(_ramp(tone))


def courses(canvas: Canvas, rows: int, per_row: int, joint: float, noise: Layers, figure: Layers = (),
            spread: float = 0.5, bond: float | None = None, uneven: float = 0.0, ragged: float = 0.0,
            chequered: bool = False, lapped: bool = False, upright: bool = False) -> Drawing:
    """Boards, tiles, bricks and slates. Each row is shifted by `bond` of a piece, or else at random."""
    length, height = canvas.size
    row, from_side, rise = _cut(canvas, canvas.v[:, 0], rows, uneven if ragged else 0.0)
    shifts = canvas.random(rows) if bond is None else np.arange(rows) * bond / per_row
    cuts = [_cut(canvas, (canvas.u[0] + shift) % 1, per_row, uneven) for shift in shifts]
    piece = np.stack([cut[0] for cut in cuts])
    from_end = np.stack([cut[1] for cut in cuts])[row] * length
    tones = np.take_along_axis(canvas.random(rows, per_row), piece, axis=1) * spread
    if chequered:
        tones += np.where((piece + np.arange(rows)[:, None]) % 2, 0.5, -1.9).astype(np.float32)
    # Each piece shows another part of the noise, so that no grain runs on across a joint.
    slips = np.take_along_axis((canvas.random(rows, per_row) * canvas.rows).astype(np.int32), piece, axis=1)
    places: Field = (slips * canvas.columns + np.arange(canvas.columns, dtype=np.int32))[row]
    places += np.arange(canvas.rows, dtype=np.int32)[:, None] * canvas.columns
    grain = _tone(canvas, noise, figure).take(places, mode="wrap")

    edge = np.minimum(from_end, from_side[:, None] * height)
    if ragged:
        corner = np.hypot(*(np.maximum(4 * ragged - each, 0) for each in (from_end, from_side[:, None] * height)))
        edge = np.minimum(edge, 4 * ragged - corner) + canvas.noise(6 * per_row, 3 * rows) * ragged
    pixel = height / canvas.rows
    face = np.clip((edge - joint / 2) / pixel + 0.75, 0, 1)
    ramp = _ramp(grain + tones[row], -1.95 if chequered else -1.0) * face
    relief = face * (1 - rise[:, None] if lapped else 0.75 + 0.25 * grain)
    return Drawing(ramp.T, relief.T) if upright else Drawing(ramp, relief)


def herringbone(canvas: Canvas, blocks: int, ratio: int, noise: Layers, spread: float = 0.5) -> Drawing:
    """Parquet on a square canvas that is `blocks` wide: a multiple of twice their `ratio` of length to width."""
    row, column = np.indices((blocks, blocks))
    step = (column - row) % (2 * ratio)
    lying = step < ratio
    first = np.where(lying, row * blocks + (column - step) % blocks,
                     (row + step - ratio) % blocks * blocks + column)
    cell = np.arange(canvas.rows) * blocks // canvas.rows
    starts = np.diff(cell, prepend=-1) > 0

    def spread_out(grid: Field) -> Field:
        return np.asarray(grid.take(cell, axis=0).take(cell, axis=1))

    grain = canvas.layers(noise)
    tone = np.where(spread_out(lying), grain, grain.T) + spread_out(canvas.random(blocks * blocks)[first] * spread)
    joints = (spread_out(first != np.roll(first, 1, axis=0)) & starts[:, None]
              | spread_out(first != np.roll(first, 1, axis=1)) & starts)
    return Drawing(_ramp(tone) * np.where(joints, np.float32(0.4), np.float32(1)))


def weave(canvas: Canvas, noise: Layers, threads: int = 0, stripes: int = 0, checked: bool = False) -> Drawing:
    """Cloth, wicker and striped paper."""
    tone = canvas.layers(noise)
    if threads:
        tone += np.sin(canvas.u * threads * np.pi) * np.sin(canvas.v * threads * np.pi) * 0.45
    for axis in (canvas.u, canvas.v)[:1 + checked] if stripes else ():
        wave = triangle(axis * stripes)
        tone += 0.3 - 0.7 * ((wave > 0.56) | (np.abs(wave - 0.4) < 0.04)).astype(np.float32)
    return Drawing(_ramp(tone))


def panelling(canvas: Canvas, stile: float, foot: float, rail: float) -> Drawing:
    """One raised panel between a skirting board and a dado rail."""
    width, height = canvas.size
    x, z = canvas.u * width, canvas.v * height
    inside = np.minimum(np.minimum(x, width - x) - stile / 2, np.minimum(z - foot, height - rail - stile - z))
    relief = np.interp(inside, (0.0, 0.012, 0.022, 0.055), (0.55, 0.0, 0.0, 0.45))
    relief += np.interp(height - z, (0.0, 0.012, rail - 0.015, rail), (0.0, 0.45, 0.45, 0.0))
    shadow = np.interp(height - z - rail, (-0.012, 0.0, 0.015), (0.0, 0.7, 0.0))
    return Drawing(_ramp(np.minimum(relief - 0.45, 0) * 1.5 - shadow), relief)


def _tone(canvas: Canvas, noise: Layers, figure: Layers) -> Field:
    tone = canvas.layers(noise)
    if figure:  # Growth rings: the contour lines of a smooth field.
        tone += 0.14 - 0.45 * triangle(canvas.layers(figure)) ** 2
    return tone


def _ramp(tone: Field, darkest: float = -1.0) -> Field:
    return np.asarray((np.clip(tone, darkest, 1) + 2) / 3)


def _cut(canvas: Canvas, places: Field, count: int, uneven: float) -> tuple[Field, Field, Field]:
    """Cuts 0 to 1 in pieces. For each place: its piece, how far the nearest cut is, and how far through it lies."""
    cuts = np.concatenate([[0.0], np.cumsum(1 + uneven * canvas.random(count))])
    cuts = (cuts / cuts[-1]).astype(np.float32)
    piece = np.clip(np.searchsorted(cuts, places, side="right") - 1, 0, count - 1)
    before, after = (places - cuts[piece]).astype(np.float32), (cuts[piece + 1] - places).astype(np.float32)
    return piece, np.minimum(before, after), before / (before + after)
