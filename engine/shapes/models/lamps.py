"""Lamps that stand, and wall lamps. Each has a "bulb" or an "opal" globe, where its light is put."""

import math

from ..kit import Kit, Span, about, divide
from .designs import design
from .legs import ball, square_legs, turned

FLAME = ((0.4, 0.0), (0.9, 0.3), (1.0, 0.55), (0.7, 0.85), (0.15, 1.0))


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


@design("floor_lamp")
def tripod(kit: Kit, x: float, y: float, h: float) -> None:
    shade = min(0.3, 1.4 * x)
    for angle in map(math.radians, (90, 210, 330)):
        cos, sin = math.cos(angle), math.sin(angle)
        kit.leg("wood", (0.018 * cos, 0.018 * sin, h - shade * 0.9), (0.92 * x * cos, 0.92 * y * sin), 0.014, 0.75)
    _drum(kit, x, y, (h - shade, h), 0.97)


@design("floor_lamp")
def turned_standard(kit: Kit, x: float, y: float, h: float) -> None:
    shade = min(0.32, 1.5 * x)
    kit.lathe("wood", [(x * 0.7, 0.0), (x * 0.7, 0.025), (x * 0.45, 0.04), (0.03, 0.08)], oval=y / x)
    for zs in divide((0.07, h - shade * 0.8), 2):
        turned(kit, "wood", 0.03, zs)
    _drum(kit, x, y, (h - shade, h), 0.55)


@design("floor_lamp")
def globe_on_stem(kit: Kit, x: float, y: float, h: float) -> None:
    radius = 0.75 * min(x, y)
    kit.lathe("metal", [(x, 0.0), (x, 0.016), (0.012, 0.02), (0.012, h - 2 * radius - 0.02),
                        (0.045, h - 1.85 * radius)], oval=y / x)
    ball(kit, "opal", radius, h - radius)


@design("floor_lamp")
def work_light(kit: Kit, x: float, y: float, h: float) -> None:
    kit.disc("metal", x, (0.0, 0.025), oval=y / x)
    radius, back = 0.72 * min(x, y), y * 0.8
    front = radius - y
    kit.tube("metal", [(0.0, back, 0.01), (0.0, back, h - 0.011), (0.0, front, h - 0.011), (0.0, front, h - 0.14)],
             0.011, bend=0.08)
    with kit.at(0.0, front, h - 0.12 - radius):
        dome(kit, radius, radius, radius)


@design("table_lamp")
def globe(kit: Kit, x: float, y: float, h: float) -> None:
    radius = min(x, y, 0.33 * h)
    kit.disc("handle", x, (0.0, 0.014), oval=y / x)
    kit.lathe("handle", [(0.01, 0.01), (0.01, h - 2 * radius - 0.015), (0.035, h - 1.85 * radius)], sides=12)
    ball(kit, "opal", radius * 0.9, h - radius * 0.9)


@design("table_lamp")
def mushroom(kit: Kit, x: float, y: float, h: float) -> None:
    cap = min(0.4 * h, x)
    stem = [(0.6 * x, 0.0), (0.6 * x, 0.012), (0.16 * x, 0.04), (0.07 * x, 0.3 * h), (0.07 * x, h - cap * 0.8)]
    kit.lathe("metal", stem, oval=y / x)
    with kit.at(z=h - cap):
        dome(kit, x, y, cap)


@design("table_lamp")
def candlestick(kit: Kit, x: float, y: float, h: float) -> None:
    kit.lathe("metal", [(0.55 * x, 0.0), (0.55 * x, 0.012), (0.3 * x, 0.025), (0.012, 0.05)], oval=y / x)
    turned(kit, "metal", 0.024, (0.04, 0.64 * h))
    _drum(kit, x, y, (0.56 * h, h), 0.52)


@design("table_lamp")
def storm_lantern(kit: Kit, x: float, y: float, h: float) -> None:
    _lantern(kit, x, y, h)


@design("wall_lamp")
def wall_lantern(kit: Kit, x: float, y: float, h: float) -> None:
    kit.box("metal", about(0.0, 0.06), (y - 0.012, y), (0.3 * h, h))
    kit.box("metal", about(0.0, 0.012), (-0.02, y - 0.005), (h - 0.02, h - 0.008), 0)
    with kit.at(y=-0.01):
        _lantern(kit, x, y - 0.01, h - 0.012)


@design("wall_lamp")
def wall_globe(kit: Kit, x: float, y: float, h: float) -> None:
    radius = min(x, y - 0.008, h / 2)
    with kit.at(0.0, y, h / 2, tilt=90):
        kit.disc("handle", x, (0.0, 0.012), oval=h / 2 / x)
        kit.disc("handle", 0.02, (0.005, 2 * y - radius))
    ball(kit, "opal", radius * 0.85, h / 2, (0.0, radius * 0.85 - y))


def dome(kit: Kit, x: float, y: float, height: float) -> None:
    """A metal shade with a bright lining and a bulb, open at Z = 0."""
    curve = [(1.0, 0.0), (0.96, 0.25), (0.84, 0.52), (0.63, 0.76), (0.36, 0.92), (0.1, 1.0)]
    outer = [(r * x, z * height) for r, z in curve]
    if kit.low_detail:
        kit.lathe("metal", outer, oval=y / x)
        kit.disc("bulb", 0.8 * x, (-0.002, 0.004), oval=y / x)
        return
    kit.lathe("metal", [*outer, *((r * 0.98, z * 0.97) for r, z in outer[::-1])], oval=y / x, loop=True)
    lining = [(r * 0.97, 0.002 + z * 0.94) for r, z in outer]
    kit.lathe("shade", lining + [(r * 0.98, z - 0.001) for r, z in lining[::-1]], oval=y / x, loop=True)
    kit.disc("metal", x * 0.13, (height * 0.55, height + 0.001), sides=12)
    ball(kit, "bulb", min(0.04, height * 0.28), height * 0.36)


def _lantern(kit: Kit, x: float, y: float, h: float) -> None:
    eaves = 0.72 * h
    kit.box("metal", (-x * 0.85, x * 0.85), (-y * 0.85, y * 0.85), (0.0, 0.018))
    square_legs(kit, "metal", x * 0.8, y * 0.8, eaves + 0.004, 0.01)
    roof = ((eaves, 1.0), (eaves + 0.01, 1.0), (0.9 * h, 0.25), (h, 0.18))
    kit.loft("metal", [[(sx * x * share, sy * y * share, z) for sx, sy in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
                       for z, share in roof], smooth=False)
    kit.disc("handle", 0.016, (0.01, 0.25 * h), sides=12)
    turned(kit, "bulb", min(0.032, 0.45 * min(x, y)), (0.24 * h, 0.58 * h), profile=FLAME)


def _drum(kit: Kit, x: float, y: float, zs: Span, taper: float = 0.8) -> None:
    """A fabric shade, with the bulb and the spokes that hold it."""
    low, high = zs
    inside = [] if kit.low_detail else [(x * taper - 0.003, high), (x - 0.003, low)]
    kit.lathe("shade", [(x, low), (x * taper, high), *inside], oval=y / x, sides=32, loop=bool(inside))
    z = low + 0.15 * (high - low)
    if kit.low_detail:  # The shade is solid, and the bulb only marks where the light is.
        top = low + 0.45 * (high - low)
        kit.shard("bulb", [(-0.01, 0.0, top), (0.01, 0.0, top), (0.0, -0.01, top + 0.01), (0.0, 0.01, top + 0.01)])
        return
    kit.box("metal", about(0.0, 2 * x * (0.85 + 0.15 * taper) - 0.003), about(0.0, 0.005), about(z, 0.004), 0)
    ball(kit, "bulb", min(0.03, 0.45 * min(x, y), 0.3 * (high - low)), low + 0.45 * (high - low))
