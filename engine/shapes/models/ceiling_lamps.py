"""Lamps on the ceiling, and those that hang from it."""

from ..kit import Kit, Span, about
from .designs import design
from .lamps import FLAME, dome
from .legs import ball, turned

DEEPEST = 0.16  # A deeper box for a flush lamp is made up with a cord.


@design("ceiling_lamp")
def flush_dome(kit: Kit, x: float, y: float, h: float) -> None:
    body = _flush_body(kit, h)
    bowl = [(0.1, 0.0), (0.45, 0.07), (0.75, 0.26), (0.92, 0.52), (0.96, 0.8)]
    kit.lathe("opal", [(r * x, z * body) for r, z in bowl], oval=y / x, sides=32)
    kit.disc("handle", x, (0.76 * body, body), oval=y / x, sides=32)


@design("ceiling_lamp")
def flush_drum(kit: Kit, x: float, y: float, h: float) -> None:
    body = _flush_body(kit, h)
    kit.disc("opal", x - 0.008, (0.0, 0.6 * body), oval=y / x, sides=32)
    kit.disc("metal", x, (0.5 * body, body), oval=y / x, sides=32)


@design("ceiling_lamp")
def bulkhead(kit: Kit, x: float, y: float, h: float) -> None:
    body = _flush_body(kit, h)
    kit.lathe("metal", [(0.8 * x, 0.7 * body), (x, 0.82 * body), (x, body)], oval=y / x)
    glass = [(0.15, 0.06), (0.45, 0.14), (0.62, 0.36), (0.68, 0.75)]
    kit.lathe("opal", [(r * x, z * body) for r, z in glass], oval=y / x)
    cage = [(-0.75, 0.75), (-0.68, 0.12), (0.0, 0.0), (0.68, 0.12), (0.75, 0.75)]
    for turn in (0,) if kit.low_detail else (0, 60, 120):
        with kit.at(turn=turn):
            kit.tube("metal", [(r * min(x, y), 0.0, 0.004 + z * body) for r, z in cage], 0.004, bend=0.05)


@design("ceiling_lamp", form="pendant")
def hanging_dome(kit: Kit, x: float, y: float, h: float) -> None:
    body = min(0.7 * h, 1.05 * x)
    dome(kit, x, y, body)
    _cord(kit, (body * 0.9, h))


@design("ceiling_lamp", form="pendant")
def hanging_globes(kit: Kit, x: float, y: float, h: float) -> None:
    radius = min(0.4 * min(x, y), 0.3 * h)
    kit.disc("metal", x, (h - 0.02, h), oval=y / x, sides=32)
    for index in range(3):
        z, centre = radius + index * min(0.11, 0.12 * h), (0.58 * min(x, y), 0.0)
        with kit.at(turn=120 * index):
            ball(kit, "opal", radius, z, centre)
            cord = [(0.25 * radius, z + 0.9 * radius), (0.003, z + 1.15 * radius), (0.003, h - 0.005)]
            kit.lathe("metal", cord, centre, sides=8)


@design("ceiling_lamp", form="pendant")
def chandelier(kit: Kit, x: float, y: float, h: float) -> None:
    body = min(0.42, 0.75 * h)
    with kit.filling((-x, x), (-y, y), (0.0, body)):
        turned(kit, "metal", 0.04, (0.4, 0.0))
        for turn in range(0, 360, 90 if kit.low_detail else 60):
            with kit.at(turn=turn):
                arm = [(0.01, 0.0, 0.15), (0.08, 0.0, 0.17), (0.13, 0.0, 0.04), (0.21, 0.0, 0.04), (0.21, 0.0, 0.17)]
                kit.tube("metal", arm, 0.006, bend=0.05)
                _candle(kit, 0.21, 0.16)
    _cord(kit, (body * 0.9, h))


@design("ceiling_lamp", form="pendant")
def candle_wheel(kit: Kit, x: float, y: float, h: float) -> None:
    body = min(0.45, 0.75 * h)
    with kit.filling((-x, x), (-y, y), (0.0, body)):
        kit.lathe("wood", [(0.19, 0.0), (0.25, 0.0), (0.25, 0.04), (0.19, 0.04)], loop=True)
        for turn in range(0, 360, 90 if kit.low_detail else 60):
            with kit.at(turn=turn):
                _candle(kit, 0.22, 0.038)
        for turn in (30, 150, 270):
            with kit.at(turn=turn):
                kit.tube("metal", [(0.21, 0.0, 0.03), (0.003, 0.0, 0.45)], 0.005)
    _cord(kit, (body * 0.95, h))


def _candle(kit: Kit, x: float, z: float) -> None:
    if not kit.low_detail:
        kit.lathe("metal", [(0.01, z), (0.028, z + 0.012)], (x, 0.0), sides=12)
    kit.box("paper", about(x, 0.02), about(0.0, 0.02), (z + 0.001, z + 0.095), 0.006)
    turned(kit, "bulb", 0.015, (z + 0.09, z + 0.145), (x, 0.0), FLAME, sides=8)


def _flush_body(kit: Kit, h: float) -> float:
    if h > DEEPEST:
        _cord(kit, (DEEPEST - 0.01, h))
    return min(h, DEEPEST)


def _cord(kit: Kit, zs: Span) -> None:
    rose = zs[1] - min(0.025, (zs[1] - zs[0]) / 2)
    kit.lathe("metal", [(0.005, zs[0]), (0.005, rose), (0.05, rose), (0.05, zs[1])], sides=16)
