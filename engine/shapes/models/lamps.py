"""Lamps."""

from ..kit import Kit, Span, about
from .designs import design


@design("floor_lamp")
def standard(kit: Kit, x: float, y: float, h: float) -> None:
    shade = min(0.32, 1.5 * x)
    stem = [(x * 0.72, 0.0), (x * 0.72, 0.018), (0.02, 0.028), (0.011, 0.05), (0.011, h - shade * 0.7)]
    kit.lathe("metal", stem, oval=y / x)
    _drum(kit, x, y, (h - shade, h))


@design("table_lamp")
def ceramic_base(kit: Kit, x: float, y: float, h: float) -> None:
    body = [(0.34, 0.0), (0.52, 0.07), (0.6, 0.17), (0.55, 0.28), (0.36, 0.39), (0.17, 0.46), (0.14, 0.5)]
    kit.lathe("pot", [(r * x, z * h) for r, z in body], oval=y / x)
    kit.lathe("handle", [(0.009, 0.48 * h), (0.009, 0.7 * h)], sides=12)
    _drum(kit, x, y, (0.56 * h, h))


@design("wall_lamp")
def sconce(kit: Kit, x: float, y: float, h: float) -> None:
    reach, low = y - 0.012, min(0.04, 0.2 * h)
    with kit.at(0.0, y, low, tilt=90):
        kit.disc("handle", low, (0.0, 0.014), sides=16)
    kit.tube("handle", [(0.0, y - 0.005, low), (0.0, -0.012, low), (0.0, -0.012, 0.6 * h)], 0.007, bend=0.03)
    with kit.at(y=-0.012):
        _drum(kit, x, reach, (0.42 * h, h))


@design("ceiling_lamp")
def flush_dome(kit: Kit, x: float, y: float, h: float) -> None:
    body = min(h, 0.16)
    dome = [(0.1, 0.0), (0.45, 0.07), (0.75, 0.26), (0.92, 0.52), (0.96, 0.8)]
    kit.lathe("shade", [(r * x, z * body) for r, z in dome], oval=y / x, sides=32)
    kit.disc("handle", x, (0.76 * body, body), oval=y / x, sides=32)
    if h > body:
        _cord(kit, (body - 0.01, h))


@design("ceiling_lamp", form="pendant")
def hanging_dome(kit: Kit, x: float, y: float, h: float) -> None:
    body = min(0.7 * h, 1.05 * x)
    curve = [(1.0, 0.0), (0.96, 0.25), (0.84, 0.52), (0.63, 0.76), (0.36, 0.92), (0.1, 1.0)]
    outer = [(r * x, z * body) for r, z in curve]
    kit.lathe("metal", [(x * 0.985, 0.0), *outer, *((r * 0.98, z * 0.97) for r, z in outer[:0:-1])], oval=y / x,
              sides=32, loop=True)
    lining = [(r * 0.975, 0.002 + z * 0.95) for r, z in outer]
    kit.lathe("shade", lining + [(r * 0.98, z - 0.001) for r, z in lining[::-1]], oval=y / x, sides=32, loop=True)
    kit.disc("metal", x * 0.13, (body * 0.9, body * 1.15), sides=16)
    _bulb(kit, min(0.04, body * 0.3), body * 0.45)
    _cord(kit, (body * 0.6, h))


def _drum(kit: Kit, x: float, y: float, zs: Span) -> None:
    """A fabric shade, with the bulb and the spokes that hold it."""
    low, high = zs
    kit.lathe("shade", [(x, low), (x * 0.8, high), (x * 0.8 - 0.003, high), (x - 0.003, low)], oval=y / x, sides=32,
              loop=True)
    z = low + 0.15 * (high - low)
    kit.box("metal", about(0.0, 1.92 * x - 0.002), about(0.0, 0.005), about(z, 0.004), 0)
    _bulb(kit, min(0.03, 0.45 * min(x, y), 0.3 * (high - low)), low + 0.45 * (high - low))


def _bulb(kit: Kit, radius: float, z: float) -> None:
    profile = [(0.3, -1.0), (0.8, -0.6), (1.0, 0.0), (0.8, 0.6), (0.3, 1.0)]
    kit.lathe("bulb", [(r * radius, z + up * radius) for r, up in profile], sides=12)


def _cord(kit: Kit, zs: Span) -> None:
    rose = zs[1] - min(0.025, (zs[1] - zs[0]) / 2)
    kit.lathe("metal", [(0.005, zs[0]), (0.005, rose), (0.05, rose), (0.05, zs[1])], sides=16)
