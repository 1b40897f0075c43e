"""Small round things, and baskets. Profiles are shares of the box, turned on the lathe."""

from collections.abc import Sequence

from ...model import Point
from ..kit import Kit, divide, how_many
from ..mesh import Floats
from .designs import UTILITY, design


@design("cup")
def mug(kit: Kit, x: float, y: float, h: float) -> None:
    radius, glaze = min(y, 0.75 * x), kit.rng.choice(("ceramic", "glaze", "pot"))
    with kit.at(radius - x):
        profile = [(0.75, 0.0), (0.95, 0.1), (1.0, 0.4), (1.0, 1.0), (0.9, 1.0), (0.88, 0.75)]
        _turn(kit, glaze, profile, radius, y, h)
        with kit.trimmings():
            _turn(kit, "soil", [(0.92, 0.7), (0.92, 0.79)], radius, y, h)
    inner, outer = 2 * radius - x - 0.003, x - 0.005
    handle = [(inner, 0.0, 0.8 * h), (outer, 0.0, 0.8 * h), (outer, 0.0, 0.28 * h), (inner, 0.0, 0.28 * h)]
    kit.tube(glaze, handle, 0.005, bend=0.02)


@design("plate")
def rimmed(kit: Kit, x: float, y: float, h: float) -> None:
    _turn(kit, "ceramic", [(0.55, 0.0), (0.7, 0.3), (1.0, 0.85), (0.99, 1.0), (0.72, 0.62), (0.6, 0.3)], x, y, h, 32)


@design("bowl")
def fruit_bowl(kit: Kit, x: float, y: float, h: float) -> None:
    fruit = min(x, y) > 0.09 and h > 0.07
    profile = [(0.4, 0.0), (0.68, 0.22), (0.9, 0.6), (1.0, 1.0), (0.95, 1.0), (0.85, 0.62), (0.64, 0.3), (0.3, 0.16)]
    _turn(kit, "pot", profile, x, y, h * (0.75 if fruit else 1.0), 32)
    if fruit:
        radius = min(0.41 * h, 0.33 * min(x, y))
        ball = [(0.25, -0.97), (0.7, -0.7), (0.97, -0.25), (0.97, 0.25), (0.7, 0.75), (0.25, 1.0)]
        for index, role in enumerate(("fruit", "young_leaf", "fruit")):
            with kit.at(turn=120 * index):
                profile = [(r * radius, h * (0.59 + 0.41 * z)) for r, z in ball]
                kit.lathe(role, profile, (radius * 1.12, 0.0), sides=4 if kit.low_detail else 12)


@design("bottle")
def wine(kit: Kit, x: float, y: float, h: float) -> None:
    body = [(0.85, 0.0), (0.97, 0.02), (0.97, 0.56), (0.85, 0.64), (0.5, 0.71), (0.36, 0.78), (0.34, 0.9)]
    _turn(kit, "bottle_glass", body, x, y, h, 16)
    _turn(kit, "paper", [(1.0, 0.16), (1.0, 0.46)], x, y, h, 16)
    _turn(kit, "terracotta", [(0.38, 0.86), (0.38, 1.0)], x, y, h, 16)


@design("bottle", form=UTILITY)
def detergent(kit: Kit, x: float, y: float, h: float) -> None:
    _turn(kit, "ceramic", [(0.9, 0.0), (0.97, 0.03), (0.97, 0.72), (0.8, 0.82), (0.45, 0.87)], x, y, h, 16)
    _turn(kit, "glaze", [(1.0, 0.2), (1.0, 0.58)], x, y, h, 16)
    _turn(kit, "glaze", [(0.55, 0.86), (0.55, 1.0)], x, y, h, 16)


@design("glass")
def drinking_glass(kit: Kit, x: float, y: float, h: float) -> None:
    if h < 0.15:
        _turn(kit, "crystal", [(0.8, 0.0), (1.0, 1.0), (0.93, 1.0), (0.74, 0.14)], x, y, h, 12)
        return
    _turn(kit, "crystal", [(0.85, 0.0), (0.12, 0.04), (0.1, 0.42), (0.75, 0.52), (1.0, 0.68), (0.8, 1.0), (0.75, 1.0),
                           (0.92, 0.68), (0.3, 0.5)], x, y, h, 12)


@design("candle")
def pillar(kit: Kit, x: float, y: float, h: float) -> None:
    if kit.low_detail:
        _turn(kit, "paper", [(1.0, 0.0), (1.0, 0.8)], x, y, h)
        kit.shard("flame", [(-0.2 * x, -0.1 * y, 0.79 * h), (0.2 * x, -0.1 * y, 0.79 * h), (0.0, 0.2 * y, 0.79 * h),
                            (0.0, 0.0, h)])
        return
    _turn(kit, "metal", [(0.9, 0.0), (1.0, 0.03), (1.0, 0.07), (0.8, 0.06)], x, y, h, 16)
    _turn(kit, "paper", [(0.72, 0.04), (0.72, 0.8), (0.62, 0.82), (0.4, 0.8)], x, y, h, 16)
    _turn(kit, "flame", [(0.04, 0.79), (0.05, 0.84), (0.17, 0.89), (0.02, 1.0)], x, y, h, 12)


@design("basket")
def woven(kit: Kit, x: float, y: float, h: float) -> None:
    def ring(z: float, margin: float) -> Floats:
        taper = 0.16 * min(x, y) * (1 - z / h)
        return kit.ring((-x, x), (-y, y), z, 0.75 * min(x, y), margin + taper)

    courses = divide((0.0, h), 1 if kit.low_detail else how_many(h, 0.04))
    outside = [ring(z, margin) for low, high in courses for z, margin in
               ((low, 0.007), (low + 0.3 * (high - low), 0.0), (low + 0.7 * (high - low), 0.0))]
    kit.loft("wicker", [*outside, ring(h, 0.005), ring(h, 0.018), ring(0.02, 0.018)])
    kit.loft("linen", [ring(z * h, margin) for z, margin in ((0.5, 0.012), (0.78, 0.012), (0.86, 0.035), (0.9, 0.07))])


def _turn(kit: Kit, role: str, profile: Sequence[Point], x: float, y: float, h: float, sides: int = 24) -> None:
    kit.lathe(role, [(r * x, z * h) for r, z in profile], oval=y / x, sides=sides)
