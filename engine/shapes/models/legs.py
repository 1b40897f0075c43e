"""Legs, and other turned work."""

import math
from collections.abc import Sequence
from itertools import product

from ...model import Point
from ..kit import BOTH, Kit, Span

# A turner's profile, as shares of its radius and of its height.
BALUSTER = ((0.45, 0.0), (0.62, 0.04), (0.45, 0.09), (0.6, 0.3), (0.9, 0.62), (1.0, 0.74), (0.8, 0.83), (0.55, 0.87),
            (1.0, 0.92), (0.65, 0.96), (0.9, 1.0))
BUN = ((0.6, 0.0), (0.85, 0.2), (1.2, 0.55), (1.15, 0.72), (0.75, 0.84), (1.1, 1.0))


def legs(kit: Kit, x: float, y: float, top: float, radius: float, splay: float = 0.0) -> None:
    """Four of the house's own sort, about (±x, ±y). They reach a little above `top`, into what they carry."""
    sort, u, v = kit.details.legs, x - splay, y - splay
    if sort == "tapered":
        round_legs(kit, "wood", x, y, top, radius, splay)
    elif sort == "turned":
        for sx, sy in product(BOTH, BOTH):
            turned(kit, "wood", radius * 1.15, (0.0, top + 0.004), (sx * u, sy * v), BALUSTER if top > 0.2 else BUN)
    else:
        role, half = ("metal", radius * 0.5) if sort == "steel" else ("wood", radius * 1.1)
        square_legs(kit, role, u + half, v + half, top + 0.004, 2 * half)


def turned(kit: Kit, role: str, radius: float, zs: Span, centre: Point = (0.0, 0.0),
           profile: Sequence[Point] = BALUSTER, sides: int = 12) -> None:
    if kit.low_detail and radius < 0.05:
        profile = [profile[0], max(profile), profile[-1]] if zs[1] - zs[0] > 0.3 else [profile[0], (1.0, 1.0)]
        sides = 4
    kit.lathe(role, [(r * radius, zs[0] + z * (zs[1] - zs[0])) for r, z in profile], centre, sides=sides)


def ball(kit: Kit, role: str, radius: float, z: float, centre: Point = (0.0, 0.0)) -> None:
    steps = 5 if radius < 0.045 else 10
    angles = [0.12 + (math.pi - 0.24) * step / steps for step in range(steps + 1)]
    profile = [(math.sin(angle) * radius, z - math.cos(angle) * radius) for angle in angles]
    kit.lathe(role, profile, centre, sides=12 if radius < 0.045 else 24)


def round_legs(kit: Kit, role: str, x: float, y: float, top: float, radius: float, splay: float = 0.0) -> None:
    """With their feet at (±x, ±y). They reach a little above `top`, into what they carry."""
    for sx, sy in product(BOTH, BOTH):
        kit.leg(role, (sx * (x - splay), sy * (y - splay), top + 0.004), (sx * x, sy * y), radius)


def square_legs(kit: Kit, role: str, x: float, y: float, top: float, side: float) -> None:
    """With their outer corners at (±x, ±y)."""
    for sx, sy in product(BOTH, BOTH):
        kit.box(role, (sx * x, sx * (x - side)), (sy * y, sy * (y - side)), (0.0, top), 0.003)
