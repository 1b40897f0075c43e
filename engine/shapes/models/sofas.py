"""Upholstered seats."""

import math

import numpy as np

from ..kit import BOTH, Kit, Span, about, divide, how_many
from ..solids import circle
from .designs import design
from .legs import legs

FEET = 0.13
SEAT = 0.45
ONE_SEAT = 0.6  # Half the width, up to which a seat is an armchair.


@design("sofa")
def track_arm(kit: Kit, x: float, y: float, h: float) -> None:
    _upholstery(kit, "upholstery", x, y, h, 0.16, how_many(2 * x - 0.32, 0.72))
    _scatter(kit, x - 0.16, y - 0.43, h)


@design("armchair")
def club(kit: Kit, x: float, y: float, h: float) -> None:
    _upholstery(kit, "easy_chair", x, y, h, 0.11, 1)
    _scatter(kit, x - 0.11, y - 0.37, h)


@design("sofa")
def low_block(kit: Kit, x: float, y: float, h: float) -> None:
    inner = x - 0.22
    kit.box("shadow", (-x + 0.06, x - 0.06), (-y + 0.07, y - 0.06), (0.0, 0.06), 0)
    for side in BOTH:
        kit.cushion("upholstery", (side * inner, side * x), (-y + 0.01, y), (0.04, 0.54), 0.07)
    for xs in divide((-inner, inner), how_many(2 * inner, 0.85)):
        kit.cushion("upholstery", xs, (-y + 0.008, y - 0.1), (0.042, 0.25), 0.04)
        kit.cushion("upholstery", xs, (-y, y - 0.18), (0.23, SEAT - 0.01), 0.07, puff=0.15)
        kit.cushion("upholstery", xs, (y - 0.18, y - 0.002), (0.044, h - 0.14), 0.06)
        _back_cushion(kit, "upholstery", xs, y - 0.03, h)
    _scatter(kit, inner, y - 0.46, h)


@design("sofa")
def rolled_arm(kit: Kit, x: float, y: float, h: float) -> None:
    inner = _rolled_frame(kit, "upholstery", x, y, min(0.64, h - 0.1))
    shares = (-1.0, -0.5, 0.0, 0.5, 1.0) if kit.low_detail else [step / 8 - 1 for step in range(17)]
    crests = [(share * (x - 0.06), h - 0.06 + 0.06 * math.cos(share * math.pi)) for share in shares]
    kit.loft("upholstery", [kit.ring((y - 0.17, y), (FEET + 0.004, top), u, 0.07)[:, [2, 0, 1]] for u, top in crests])
    for xs in divide((-inner, inner), how_many(2 * inner, 0.68)):
        _seat_cushion(kit, "upholstery", xs, y)
        _back_cushion(kit, "upholstery", xs, y, h - 0.08)
    _scatter(kit, inner, y - 0.43, h)


@design("sofa", "armchair")
def chesterfield(kit: Kit, x: float, y: float, h: float) -> None:
    role = _cover(x)
    inner = _rolled_frame(kit, role, x, y, h - 0.04)
    kit.cushion(role, (-x + 0.05, x - 0.05), (y - 0.17, y - 0.03), (FEET + 0.004, h - 0.08), 0.04)
    kit.cushion(role, (-x + 0.03, x - 0.03), (y - 0.2, y), (h - 0.17, h), 0.08)
    for xs in divide((-inner - 0.02, inner + 0.02), how_many(2 * inner, 0.6 if kit.low_detail else 0.17)):
        kit.cushion(role, xs, (y - 0.26, y - 0.1), (SEAT - 0.05, h - 0.04), 0.06)
    for xs in divide((-inner, inner), how_many(2 * inner, 0.68)):
        _seat_cushion(kit, role, xs, y)
    _scatter(kit, inner, y - 0.35, h)


@design("armchair")
def wing_back(kit: Kit, x: float, y: float, h: float) -> None:
    inner = _rolled_frame(kit, "easy_chair", x, y, min(0.6, h - 0.12))
    kit.cushion("easy_chair", (-x + 0.07, x - 0.07), (y - 0.16, y), (FEET + 0.004, h), 0.07)
    for side in BOTH:
        with kit.at(side * (x - 0.11), y - 0.07, turn=side * 9):
            kit.cushion("easy_chair", about(0.0, 0.085), (-0.27, 0.0), (0.5, h - 0.015), 0.04)
    _seat_cushion(kit, "easy_chair", (-inner, inner), y)
    _back_cushion(kit, "easy_chair", (-inner, inner), y + 0.04, h - 0.05)


@design("armchair")
def tub(kit: Kit, x: float, y: float, h: float) -> None:
    legs(kit, x * 0.6, y * 0.6, 0.2, 0.024, 0.02)
    kit.loft("easy_chair", [kit.ring((-x, x), (-y, y), z, 0.8 * x, margin)
                            for z, margin in ((0.2, 0.06), (0.22, 0.025), (0.33, 0.02))])
    pad = ((0.32, 0.03), (0.35, 0.0), (SEAT - 0.03, 0.0), (SEAT - 0.005, 0.02), (SEAT + 0.005, 0.08))
    kit.loft("easy_chair", [kit.ring((-x + 0.08, x - 0.08), (-y, y - 0.08), z, 0.18, margin) for z, margin in pad])
    wrapped_back(kit, "easy_chair", x, y, (0.215, h), 0.6, 0.1)
    _scatter(kit, x - 0.1, y - 0.21, h)


def wrapped_back(kit: Kit, role: str, x: float, y: float, zs: Span, arm: float, thickness: float) -> None:
    """A shell around the back and sides, which falls from the top of `zs` to the height `arm` at its ends."""
    rings, step = [], 45 if kit.low_detail else 15
    for angle in map(math.radians, (-28, *range(0, 181, step), 208)):
        top = arm + (zs[1] - arm) * (1 - (1 - max(0.0, math.sin(angle)) ** 1.5) ** 2)
        inward, z = kit.ring((0.0, thickness), (zs[0], top), 0.0, thickness * 0.48)[:, :2].T
        rings.append(np.column_stack([(x - inward) * math.cos(angle), (y - inward) * math.sin(angle), z]))
    kit.loft(role, rings)


@design("sofa", "armchair")
def timber_frame(kit: Kit, x: float, y: float, h: float) -> None:
    role, post = _cover(x), 0.065 if kit.details.legs == "block" else 0.04
    inner, arm = x - post - 0.012, min(0.6, h - 0.12)
    for side in BOTH:
        u = side * (x - 0.008 - post / 2)
        kit.box("wood", about(u, post), (-y + 0.02, -y + 0.02 + post), (0.0, arm - 0.02), 0.008)
        kit.box("wood", about(u, post), (y - post, y), (0.0, h - 0.08), 0.008)
        kit.box("wood", about(u, post + 0.016), (-y + 0.005, y - 0.02), (arm - 0.03, arm), 0.01)
        for ys in divide((-y + 0.16, y - 0.14), 3, 0.09):
            kit.box("wood", about(u, 0.016), ys, (0.28, arm - 0.02))
    kit.box("wood", (-x + 0.016, x - 0.016), (-y + 0.028, y - 0.008), (0.22, 0.3), 0.008)
    for z in (SEAT, h - 0.15):
        kit.box("wood", (-x + 0.02, x - 0.02), (y - 0.034, y - 0.008), about(z, 0.08))
    for xs in divide((-inner, inner), how_many(2 * inner, 0.72)):
        _seat_cushion(kit, role, xs, y)
        _back_cushion(kit, role, xs, y + 0.05, h)
    _scatter(kit, inner, y - 0.36, h)


def _cover(x: float) -> str:
    return "easy_chair" if x < ONE_SEAT else "upholstery"


def _rolled_frame(kit: Kit, role: str, x: float, y: float, arm: float) -> float:
    """Feet, a base and scrolled arms. Returns half the width between the arms."""
    roll = 0.075 if x < ONE_SEAT else 0.1
    legs(kit, x - 0.09, y - 0.08, FEET, 0.034)
    kit.cushion(role, (-x + 0.06, x - 0.06), (-y + 0.025, y - 0.04), (FEET + 0.002, 0.31), 0.025)
    profile = [(roll - 0.02, 0.0), (roll, 0.02), (roll, 2 * y - 0.06), (roll - 0.02, 2 * y - 0.04)]
    for side in BOTH:
        kit.cushion(role, (side * (x - 1.9 * roll), side * (x - 0.45 * roll)), (-y + 0.02, y - 0.035),
                    (FEET, arm - roll * 0.6), 0.025)
        with kit.at(side * (x - roll), y - 0.03, arm - roll, tilt=90):
            kit.lathe(role, profile[1:3] if kit.low_detail else profile, sides=16)
    return x - 1.9 * roll


def _seat_cushion(kit: Kit, role: str, xs: Span, y: float) -> None:
    kit.cushion(role, xs, (-y, y - 0.15), (0.29, SEAT + 0.01), 0.05, puff=0.18)


def _back_cushion(kit: Kit, role: str, xs: Span, y: float, top: float) -> None:
    with kit.filling(xs, (y - 0.35, y - 0.08), (SEAT - 0.04, top)), kit.at(tilt=-13):
        kit.cushion(role, about(0.0, xs[1] - xs[0]), (0.0, 0.19), (0.0, top - SEAT + 0.04), 0.065, puff=0.25)


def _scatter(kit: Kit, inner: float, y: float, h: float) -> None:
    """A cushion in each corner of a sofa, or one in an armchair."""
    if inner < 0.48:
        size = min(0.28, h - SEAT)
        with kit.at(0.0, y, SEAT + size * 0.42, tilt=68):
            kit.pillow("linen", min(0.4, 2 * inner - 0.04), size, 0.12)
        return
    size = min(0.42, h - SEAT + 0.04)
    for side, role in zip(BOTH, ("accent", "second"), strict=True):
        with kit.at(side * (inner - 0.2), y, SEAT + size * 0.41, tilt=64, turn=-side * 24):
            kit.pillow(role, size + 0.03, size, 0.15)


def _upholstery(kit: Kit, role: str, x: float, y: float, h: float, arm: float, seats: int) -> None:
    legs(kit, x - 0.06, y - 0.07, FEET, 0.028, 0.02)
    inner = x - arm
    kit.cushion(role, (-inner - 0.03, inner + 0.03), (-y + 0.025, y - 0.02), (FEET + 0.002, 0.31), 0.025)
    kit.cushion(role, (-x + 0.02, x - 0.02), (y - 0.15, y), (FEET + 0.004, h - 0.09), 0.045)
    for side in BOTH:
        kit.cushion(role, (side * inner, side * x), (-y + 0.015, y - 0.01), (FEET, min(0.61, h - 0.12)), 0.045)
    for xs in divide((-inner, inner), seats):
        _seat_cushion(kit, role, xs, y)
        _back_cushion(kit, role, xs, y, h)


@design("ottoman")
def footstool(kit: Kit, x: float, y: float, h: float) -> None:
    legs(kit, x - 0.05, y - 0.05, 0.11, 0.025, 0.015)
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
