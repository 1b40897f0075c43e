"""Upholstered seats."""

import math

import numpy as np

from ..kit import BOTH, Kit, divide, how_many
from ..solids import circle
from .designs import design
from .fittings import round_legs

FEET = 0.13
SEAT = 0.45


@design("sofa")
def track_arm(kit: Kit, x: float, y: float, h: float) -> None:
    arm = 0.16
    _upholstery(kit, "fabric", x, y, h, arm, how_many(2 * (x - arm), 0.72))
    size = min(0.42, h - SEAT + 0.05)
    for side, role in zip(BOTH, ("accent", "second"), strict=True):
        with kit.at(side * (x - arm - 0.2), y - 0.43, SEAT + size * 0.41, tilt=64, turn=-side * 24):
            kit.pillow(role, size + 0.03, size, 0.15)


@design("armchair")
def club(kit: Kit, x: float, y: float, h: float) -> None:
    _upholstery(kit, "second", x, y, h, 0.11, 1)
    size = min(0.28, h - SEAT)
    with kit.at(0.0, y - 0.37, SEAT + size * 0.42, tilt=68):
        kit.pillow("linen", min(0.4, 2 * x - 0.26), size, 0.12)


def _upholstery(kit: Kit, role: str, x: float, y: float, h: float, arm: float, seats: int) -> None:
    round_legs(kit, "wood", x - 0.06, y - 0.07, FEET, 0.028, 0.02)
    inner = x - arm
    kit.cushion(role, (-inner - 0.03, inner + 0.03), (-y + 0.025, y - 0.02), (FEET + 0.002, 0.31), 0.025)
    kit.cushion(role, (-x + 0.02, x - 0.02), (y - 0.15, y), (FEET + 0.004, h - 0.09), 0.045)
    for side in BOTH:
        kit.cushion(role, (side * inner, side * x), (-y + 0.015, y - 0.01), (FEET, min(0.61, h - 0.12)), 0.045)
    for xs in divide((-inner, inner), seats):
        kit.cushion(role, xs, (-y, y - 0.2), (0.29, SEAT + 0.01), 0.05, puff=0.18)
        with kit.filling(xs, (y - 0.35, y - 0.08), (SEAT - 0.04, h)), kit.at(tilt=-13):
            kit.cushion(role, xs, (0.0, 0.19), (0.0, h - SEAT + 0.04), 0.065, puff=0.25)


@design("ottoman")
def footstool(kit: Kit, x: float, y: float, h: float) -> None:
    round_legs(kit, "wood", x - 0.05, y - 0.05, 0.11, 0.025, 0.015)
    kit.cushion("accent", (-x + 0.008, x - 0.008), (-y + 0.008, y - 0.008), (0.11, h - 0.1), 0.03)
    kit.cushion("accent", (-x, x), (-y, y), (h - 0.125, h), 0.05, puff=0.2)


@design("bean_bag")
def slouch(kit: Kit, x: float, y: float, h: float) -> None:
    # Radius, height, and how much the back rises: a ball that has been sat in.
    profile = [(0.6, 0.0, 0.0), (0.82, 0.04, 0.0), (0.96, 0.15, 0.02), (1.0, 0.3, 0.08), (0.97, 0.44, 0.18),
               (0.89, 0.55, 0.28), (0.78, 0.61, 0.33), (0.66, 0.61, 0.3), (0.52, 0.55, 0.2), (0.36, 0.48, 0.1),
               (0.18, 0.44, 0.04), (0.03, 0.43, 0.0)]
    around = circle(12 if kit.low_detail else 32)
    folds = 1 + 0.018 * np.cos(np.arange(len(around)) * math.tau / 4)[:, None]
    back = ((around[:, 1] + 1) / 2) ** 2 * 1.5 - 0.3
    with kit.filling((-x, x), (-y, y), (0.0, h)):
        kit.loft("accent", [np.column_stack([around * folds * radius, z + rise * back]) for radius, z, rise in profile])
