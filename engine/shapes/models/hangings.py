"""Rugs, and what hangs on a wall."""

import math

from ..kit import BOTH, Kit, Span, about, divide, how_many, inset, middle
from .designs import design


@design("rug")
def woven_rug(kit: Kit, x: float, y: float, h: float) -> None:
    kit.box("mat" if min(x, y) < 0.36 else f"rug#{kit.number}", (-x, x), (-y, y), (0.0, h), 0)


@design("painting", one_off=True)
def thin_frame(kit: Kit, x: float, y: float, h: float) -> None:
    kit.frame("picture_frame", (-x, x), (-y, y), (0.0, h), 0.014)
    _picture(kit, f"art#{kit.number}", x, (-y + 0.008, y - 0.002), h, 0.01)


@design("painting", one_off=True)
def mounted(kit: Kit, x: float, y: float, h: float) -> None:
    kit.frame("picture_frame", (-x, x), (-y, y), (0.0, h), 0.02)
    _picture(kit, "paper", x, (-y + 0.012, y - 0.002), h, 0.01)
    _picture(kit, f"art#{kit.number}", x, (-y + 0.01, 0.0), h, 0.02 + 0.1 * min(2 * x, h))


@design("painting", one_off=True)
def moulded_frame(kit: Kit, x: float, y: float, h: float) -> None:
    _picture(kit, f"art#{kit.number}", x, (0.0, y - 0.002), h, _moulding(kit, x, y, h))


@design("mirror")
def moulded(kit: Kit, x: float, y: float, h: float) -> None:
    _picture(kit, "mirror", x, (0.0, y - 0.002), h, _moulding(kit, x, y, h))


@design("mirror")
def framed(kit: Kit, x: float, y: float, h: float) -> None:
    kit.frame("picture_frame", (-x, x), (-y, y), (0.0, h), 0.035)
    _picture(kit, "mirror", x, (-y + 0.008, y - 0.002), h, 0.01)


@design("mirror")
def rounded(kit: Kit, x: float, y: float, h: float) -> None:
    radius = 0.03 if kit.low_detail else 0.12
    with kit.at(z=h / 2, tilt=90):
        kit.slab("picture_frame", (-x, x), about(0.0, h), (-y, y - 0.001), radius)
        kit.loft("mirror", [kit.ring((-x, x), about(0.0, h), z, radius, 0.014) for z in (0.0, y)], smooth=False)


def _picture(kit: Kit, role: str, x: float, ys: Span, h: float, margin: float) -> None:
    kit.box(role, inset((-x, x), margin), ys, inset((0.0, h), margin), 0)


def _moulding(kit: Kit, x: float, y: float, h: float) -> float:
    """A deep frame that steps down to the picture. Returns how much of the picture it covers."""
    bar = 0.035 + 0.04 * min(2 * x, h)
    steps = [(0.0, -1.0), (1.0, -0.1)] if kit.low_detail else [
        (0.0, -0.6), (0.1, -1.0), (0.26, -1.0), (0.36, -0.55), (0.7, -0.2), (0.8, -0.5), (0.92, -0.5), (1.0, -0.1)]
    kit.moulding("picture_frame", (-x, x), (0.0, h), [(0.0, y), *((u * bar, v * y) for u, v in steps), (bar, y)])
    return bar - 0.004


@design("clock")
def round_face(kit: Kit, x: float, y: float, h: float) -> None:
    dial = 2 * y - 0.012
    with kit.filling((-x, x), (-y, y), (0.0, h)), kit.at(tilt=90):
        kit.lathe("wood", [(x, 0.0), (x, 2 * y - 0.003), (x - 0.003, 2 * y), (x * 0.9, 2 * y), (x * 0.9, dial - 0.002)],
                  sides=32)
        kit.lathe("paper", [(x * 0.92, dial - 0.004), (x * 0.92, dial)], sides=32)
        for hour in range(0 if kit.low_detail else 12):
            with kit.at(turn=30 * hour):
                kit.box("plastic", about(0.0, x * 0.035), (x * (0.74 if hour % 3 else 0.66), x * 0.83),
                        about(dial, 0.002), 0)
        for turn, length, z in ((55, 0.48, 0.003), (-60, 0.72, 0.006)):
            with kit.at(turn=turn):
                kit.box("plastic", about(0.0, x * 0.05), (-x * 0.1, x * length), about(dial + z, 0.002), 0)
        with kit.trimmings():
            kit.disc("plastic", x * 0.06, (dial - 0.001, dial + 0.009), sides=12)


@design("curtain")
def drapes(kit: Kit, x: float, y: float, h: float) -> None:
    # The cloth keeps 0.025 from the wall, to pass the skirting and the window board.
    rod, centre, swing = h - 0.035, -0.0125, y - 0.0145
    kit.tube("metal", [(-x + 0.01, centre, rod), (x - 0.01, centre, rod)], 0.009)
    width = min(0.32, 0.42 * x)
    steps, per_fold = (2, 4) if kit.low_detail else (how_many(width, 0.085), 12)
    levels = [(0.0, 1.0, 1.0), (0.5 * h, 0.95, 0.95), (h - 0.12, 0.88, 0.7), (h, 0.88, 0.7)]
    for side in BOTH:
        with kit.trimmings():
            kit.tube("metal", [(side * (x - 0.02), centre, rod), (side * x, centre, rod)], 0.016)
        kit.box("metal", about(side * (x - 0.028), 0.01), (centre, y), about(rod, 0.022), 0.002)
        rings = []
        for z, spread, depth in levels[::3 if kit.low_detail else 1]:
            wave = [(side * (x - 0.03 - width * spread * step / (steps * per_fold)),
                     centre + swing * depth * math.sin(step * math.tau / per_fold))
                    for step in range(steps * per_fold + 1)]
            rings.append([(u, v - 0.002, z) for u, v in wave] + [(u, v + 0.002, z) for u, v in reversed(wave)])
        kit.loft("drape", rings)


@design("coat_rack")
def hooks_and_coats(kit: Kit, x: float, y: float, h: float) -> None:
    kit.box("wood", (-x, x), (y - 0.02, y), (h - 0.1, h))
    hooks = [middle(span) for span in divide((-x + 0.06, x - 0.06), max(3, how_many(2 * x, 0.17)))]
    for u in hooks:
        hook = [(u, y - 0.015, h - 0.07), (u, y - 0.07, h - 0.07), (u, y - 0.08, h - 0.025)]
        kit.tube("handle", hook, 0.006, bend=0.02)
    coat(kit, "fabric", max(hooks[0], 0.17 - x), y, (0.0, h - 0.05))
    if x > 0.33:
        coat(kit, "accent", min(hooks[-2], x - 0.17), y, (0.2 * h, h - 0.05))


def coat(kit: Kit, role: str, centre: float, y: float, zs: Span) -> None:
    low, high = zs
    # The share of its length from the hem, its half width, and the share of its depth.
    cut = [(0.0, 0.135, 0.85), (0.35, 0.125, 1.0), (0.7, 0.115, 0.95), (0.84, 0.11, 0.8), (0.91, 0.06, 0.65),
           (0.96, 0.055, 0.7), (1.0, 0.015, 0.5)]
    back, depth = y - 0.022, 2 * y - 0.022
    kit.loft(role, [kit.ring(about(centre, 2 * half), (back - depth * deep, back), low + (high - low) * share, 0.05)
                    for share, half, deep in cut[::3 if kit.low_detail else 1]])
    for side in BOTH:
        sleeve = [(centre + side * out, back - depth * 0.55, low + (high - low) * share)
                  for out, share in ((0.06, 0.86), (0.118, 0.8), (0.135, 0.25))]
        kit.tube(role, sleeve, min(0.034, depth * 0.35), bend=0.06)
    for share in () if kit.low_detail else (0.3, 0.42, 0.54, 0.66):
        kit.box("shadow", about(centre, 0.016), (back - depth - 0.001, back - depth * 0.9),
                about(low + (high - low) * share, 0.016), 0)
