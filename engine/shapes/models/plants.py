"""Pot plants and vases."""

import math

from ..kit import Kit
from .designs import design

GOLDEN_ANGLE = 137.5  # Leaves this far apart never line up.


@design("plant")
def potted(kit: Kit, x: float, y: float, h: float) -> None:
    tall = h > 0.6
    pot = min(0.36, (0.27 if tall else 0.4) * h)
    radius = min(0.6 * min(x, y), 0.6 * pot)
    profile = [(0.7, 0.0), (0.76, 0.04), (0.94, 0.6), (1.0, 1.0), (0.9, 1.0), (0.89, 0.85)]
    soil = [(0.92, 0.84), (0.92, 0.89), (0.3, 0.92)]
    if kit.low_detail:  # A solid pot, with its soil heaped on top.
        profile, soil = [(0.7, 0.0), (1.0, 1.0)], [(0.88, 0.99), (0.5, 1.04)]
    for role, turned in (("pot", profile), ("soil", soil)):
        kit.lathe(role, [(r * radius, z * pot) for r, z in turned])
    with kit.filling((-x, x), (-y, y), (0.88 * pot, h)):
        kit.rng.choice((_fig, _fig, _cane) if tall else (_rosette,))(kit, (x + y) / 2, h - pot)


def _fig(kit: Kit, reach: float, height: float) -> None:
    rng, trunk = kit.rng, max(height - 0.6 * reach, height / 2)
    kit.tube("bark", [(0.0, 0.0, 0.0), (0.012, 0.008, trunk * 0.45), (0.0, 0.0, trunk)], 0.013, taper=0.5)
    count = 18 if kit.low_detail else max(18, min(52, round(12 * height / reach)))
    for index in range(count):
        share = index / (count - 1)
        length = reach * rng.uniform(0.85, 1.1) * (1.1 - 0.3 * share ** 3)
        with kit.at(z=trunk * (0.22 + 0.78 * share), turn=index * GOLDEN_ANGLE):
            _leaf(kit, "young_leaf" if rng.random() < share * 0.8 else "leaf", length, length * 0.27,
                  rng.uniform(30, 50) + 35 * share ** 3, rng.uniform(45, 75))


def _cane(kit: Kit, reach: float, height: float) -> None:
    """Three stems, each with a head of long leaves."""
    for stem, share in enumerate((0.74, 0.5, 0.3)):
        out, count = reach * 0.13 * stem, 6 if kit.low_detail else 17
        with kit.at(turn=170 * stem):
            kit.tube("bark", [(0.02, 0.0, 0.0), (out, 0.0, height * share)], 0.012, taper=0.7)
            for index in range(count):
                rise = index / count
                with kit.at(out, 0.0, height * share - 0.1 * (1 - rise), turn=index * GOLDEN_ANGLE):
                    _leaf(kit, "leaf" if index % 3 else "young_leaf", reach * kit.rng.uniform(1.1, 1.35), reach * 0.085,
                          40 + 48 * rise, 85 - 45 * rise)


def _rosette(kit: Kit, reach: float, height: float) -> None:
    count = 8 if kit.low_detail else 21
    for index in range(count):
        share = index / (count - 1)
        length = (reach * 1.25 * (1 - share) + height * share) * kit.rng.uniform(0.9, 1.1)
        with kit.at(turn=index * GOLDEN_ANGLE):
            _leaf(kit, "leaf" if index % 3 else "young_leaf", length, min(reach, length) * 0.19, 60 + 28 * share,
                  65 - 40 * share)


def _leaf(kit: Kit, role: str, length: float, half_width: float, pitch: float, droop: float) -> None:
    """From the origin toward +X. It starts `pitch` degrees above level and bends down by `droop`."""
    if kit.low_detail:
        rise, fall = math.radians(pitch), math.radians(pitch - droop)
        u, z = length / 2 * math.cos(rise), length / 2 * math.sin(rise)
        tip = u + length / 2 * math.cos(fall), 0.0, z + length / 2 * math.sin(fall)
        kit.shard(role, [(0.0, 0.0, 0.0), (u, -1.2 * half_width, z), (u, 1.2 * half_width, z), tip])
        return
    widths = (0.06, 0.08, 0.68, 1.0, 0.96, 0.62, 0.04)
    rings, u, z = [], 0.0, 0.0
    for index, share in enumerate(widths):
        slope = math.radians(pitch - droop * index / (len(widths) - 1))
        cos, sin, half = math.cos(slope), math.sin(slope), half_width * share
        section = ((-half, half * 0.3), (0.0, -0.0012), (half, half * 0.3), (0.0, 0.0012))
        rings.append([(u - sin * lift, across, z + cos * lift) for across, lift in section])
        u, z = u + cos * length / (len(widths) - 1), z + sin * length / (len(widths) - 1)
    kit.loft(role, rings)


@design("vase")
def with_stems(kit: Kit, x: float, y: float, h: float) -> None:
    stems = h > 0.26
    height, radius = (0.52 * h, min(0.8 * x, 0.22 * h)) if stems else (h, x)
    profile = [(0.55, 0.0), (0.85, 0.12), (1.0, 0.32), (0.92, 0.52), (0.62, 0.72), (0.42, 0.86), (0.47, 1.0),
               (0.39, 1.0), (0.33, 0.8)]
    kit.lathe(kit.rng.choice(("glaze", "ceramic", "pot")), [(r * radius, z * height) for r, z in profile], oval=y / x)
    if not stems:
        return
    petals = kit.rng.choice(("fruit", "paper"))
    with kit.filling((-x, x), (-y, y), (0.7 * height, h)):
        for index in range(0, 6, 2 if kit.low_detail else 1):
            out, top = x * (0.8 if index % 2 else 0.55), (h - 0.7 * height) * (0.7 if index % 2 else 0.88)
            with kit.at(turn=60 * index):
                stem = [(0.003, 0.0, 0.0), (out * 0.25, 0.0, top * 0.55), (out, 0.0, top)]
                kit.tube("leaf", stem[::1 + kit.low_detail], 0.0022)
                with kit.at(out, 0.0, top, roll=20):
                    kit.lathe(petals, [(0.004, -0.004), (0.014, 0.004), (0.017, 0.018), (0.01, 0.036)], sides=12)
                with kit.at(out * 0.2, 0.0, top * 0.45, turn=25):
                    _leaf(kit, "young_leaf", x * 0.9, x * 0.16, 60, 50)
