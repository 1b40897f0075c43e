"""Chairs, stools and benches."""

import math
from itertools import product

from ..kit import BOTH, Kit, Span, about, divide
from .designs import design
from .legs import legs, square_legs, turned
from .sofas import wrapped_back

SEAT = 0.46


@design("chair")
def bow_back(kit: Kit, x: float, y: float, h: float) -> None:
    kit.slab("wood", (-x, x), (-y, y - 0.06), (SEAT - 0.06, SEAT - 0.03), 0.06)
    kit.cushion("fabric", (-x + 0.015, x - 0.015), (-y + 0.015, y - 0.11), (SEAT - 0.045, SEAT + 0.01), 0.025, puff=0.3)
    post = x - 0.05
    for side in BOTH:
        kit.leg("wood", (side * post, -y + 0.06, SEAT - 0.05), (side * (x - 0.025), -y + 0.03), 0.02)
        kit.leg("wood", (side * post, y - 0.095, SEAT - 0.05), (side * (x - 0.03), y - 0.015), 0.02)
        kit.tube("wood", [(side * post, y - 0.095, SEAT - 0.05), (side * post, y - 0.04, h - 0.03)], 0.017, taper=0.7)
        with kit.trimmings():
            kit.tube("wood", [(side * (x - 0.037), -y + 0.045, 0.22), (side * (x - 0.04), y - 0.058, 0.22)], 0.009)
    for share in (-0.4, 0.4) if kit.low_detail else (-0.6, -0.2, 0.2, 0.6):
        foot, top = (share * post, y - 0.085, SEAT - 0.04), (share * post, y - 0.011 - 0.045 * share ** 2, h - 0.1)
        kit.tube("wood", [foot, top], 0.007)
    _bow(kit, "wood", x - 0.012, y, (h - 0.13, h), 0.022, 0.045)


@design("chair")
def tub_seat(kit: Kit, x: float, y: float, h: float) -> None:
    for sx, sy in product(BOTH, BOTH):
        kit.leg("metal", (sx * x * 0.5, sy * y * 0.5, SEAT - 0.06), (sx * (x - 0.035), sy * (y - 0.035)), 0.013)
    pad = ((SEAT - 0.07, 0.05), (SEAT - 0.05, 0.005), (SEAT - 0.015, 0.0), (SEAT + 0.005, 0.015), (SEAT + 0.012, 0.06))
    kit.loft("fabric", [kit.ring((-x + 0.012, x - 0.012), (-y, y - 0.02), z, x * (0.4 if kit.low_detail else 0.8), edge)
                        for z, edge in pad[::2 if kit.low_detail else 1]])
    wrapped_back(kit, "fabric", x, y, (SEAT - 0.055, h), SEAT + 0.07, 0.04)


@design("chair")
def ladder_back(kit: Kit, x: float, y: float, h: float) -> None:
    u, v = x - 0.025, y - 0.025
    kit.box("wicker", (-x, x), (-y, y - 0.03), (SEAT - 0.04, SEAT), 0.014)
    for side in BOTH:
        kit.box("wood", about(side * u, 0.04), about(-v, 0.04), (0.0, SEAT - 0.03), 0.006)
        kit.box("wood", about(side * u, 0.04), (y - 0.04, y), (0.0, h), 0.006)
        with kit.trimmings():
            kit.box("wood", about(side * u, 0.018), (-v, v), about(0.17, 0.03))
            kit.box("wood", (-u, u), about(side * v, 0.018), about(0.25, 0.03))
    for zs in divide((SEAT + 0.07, h - 0.025), 3, 0.045):
        kit.box("wood", (-u, u), (y - 0.028, y - 0.01), zs)


@design("chair")
def padded_back(kit: Kit, x: float, y: float, h: float) -> None:
    u = x - 0.03
    kit.box("wood", (-x + 0.004, x - 0.004), (-y + 0.004, y - 0.06), (SEAT - 0.095, SEAT - 0.04), 0.006)
    kit.cushion("fabric", (-x, x), (-y, y - 0.09), (SEAT - 0.05, SEAT + 0.02), 0.025, puff=0.3)
    for side in BOTH:
        turned(kit, "wood", 0.024, (0.0, SEAT - 0.09), (side * u, -y + 0.03))
        post = [(side * u, y - 0.02, 0.003), (side * u, y - 0.08, SEAT - 0.05), (side * u, y - 0.018, h - 0.06)]
        kit.tube("wood", post, 0.018, bend=0.15)
    rise = h - SEAT - 0.07
    with kit.filling((-u - 0.012, u + 0.012), (y - 0.085, y), (SEAT + 0.07, h)), kit.at(tilt=-8):
        shares = (-1.0, 0.0, 1.0) if kit.low_detail else [step / 5 - 1 for step in range(11)]
        crest = [(share * u, rise - 0.025 + 0.025 * math.cos(share * math.pi)) for share in shares]
        kit.extrude("wood", [*crest, (u, 0.0), (-u, 0.0)], 1, about(0.0, 0.025))
        kit.cushion("fabric", (0.03 - u, u - 0.03), (-0.034, 0.02), (0.03, rise - 0.06), 0.02, puff=0.25)


@design("chair")
def bistro(kit: Kit, x: float, y: float, h: float) -> None:
    u, under = x - 0.045, SEAT - (0.015 if kit.low_detail else 0.04)
    kit.slab("wood", (-x + 0.015, x - 0.015), (-y + 0.01, y - 0.07), (SEAT - 0.02, SEAT), 0.06)
    with kit.trimmings():
        kit.slab("panel", (-x + 0.02, x - 0.02), (-y + 0.015, y - 0.075), (SEAT - 0.055, SEAT - 0.015), 0.055)
    for side in BOTH:
        for top, foot in ((-y + 0.06, -y + 0.014), (y - 0.12, y - 0.02)):
            kit.leg("panel", (side * (x - 0.06), top, under), (side * (x - 0.014), foot), 0.026, 0.55)
    low, high = (y - 0.13, SEAT - 0.03), (y - 0.011, h - 0.011)
    kit.tube("panel", [(-u, *low), (-u, *high), (u, *high), (u, *low)], 0.011, bend=0.13)
    splat = [(y - 0.085, SEAT - 0.03), (y - 0.079, SEAT - 0.03), (y - 0.008, h - 0.012), (y - 0.014, h - 0.012)]
    kit.extrude("panel", splat, 0, about(0.0, 0.11))


def _bow(kit: Kit, role: str, x: float, back: float, zs: Span, thickness: float, curve: float) -> None:
    """A backrest that curves forward at its ends, where it also narrows."""
    rings = []
    shares = (-1.0, -0.95, -0.8, -0.55, -0.28, 0.0, 0.28, 0.55, 0.8, 0.95, 1.0)
    for share in shares[::5 if kit.low_detail else 1]:
        rear, trim = back - curve * share ** 2, (zs[1] - zs[0]) * 0.2 * share ** 10
        section = kit.ring((rear - thickness, rear), (zs[0] + trim, zs[1] - trim), share * x, thickness * 0.45)
        rings.append(section[:, [2, 0, 1]])
    kit.loft(role, rings)


@design("chair", form="office")
def swivel(kit: Kit, x: float, y: float, h: float) -> None:
    reach = min(x, y) - 0.03
    for spoke in range(5):
        with kit.at(turn=72 * spoke):
            kit.tube("plastic", [(0.0, 0.0, 0.115), (0.0, reach, 0.014 if kit.low_detail else 0.07)], 0.02, taper=0.7)
            with kit.at(0.0, reach - 0.005, 0.028, roll=90), kit.trimmings():
                kit.disc("plastic", 0.028, about(0.0, 0.036), sides=12)
    kit.lathe("steel", [(0.033, 0.08), (0.033, 0.24), (0.02, 0.25), (0.02, 0.39)], sides=12)
    kit.box("plastic", about(0.0, 0.2), about(0.0, 0.24), (0.375, 0.41), 0.01)
    kit.cushion("upholstery", (-x + 0.035, x - 0.035), (-y, y - 0.08), (0.4, SEAT + 0.025), 0.04, puff=0.2)
    spine = [(0.0, 0.08, 0.39), (0.0, y - 0.04, 0.39), (0.0, y - 0.016, (h + SEAT) / 2 + 0.04)]
    kit.tube("plastic", spine, 0.016, bend=0.07)
    _bow(kit, "upholstery", x - 0.04, y - 0.02, (SEAT + 0.08, h), 0.05, 0.04)
    rest = min(0.65, h - 0.05)
    for side in BOTH:
        arm = [(side * 0.08, 0.02, 0.39), (side * (x - 0.02), 0.02, 0.39), (side * (x - 0.02), 0.02, rest - 0.01)]
        kit.tube("plastic", arm, 0.012, bend=0.05)
        kit.box("plastic", (side * x, side * (x - 0.05)), (-0.1, 0.12), (rest - 0.025, rest), 0.009)


@design("stool")
def round_seat(kit: Kit, x: float, y: float, h: float) -> None:
    kit.disc("wood", x, (h - 0.06, h - 0.035), oval=y / x)
    pad = [(0.95, 0.04), (0.97, 0.025), (0.93, 0.011), (0.8, 0.004), (0.4, 0.0)]
    kit.lathe("accent", [(x * share, h - down) for share, down in pad], oval=y / x)
    role = "metal" if kit.details.legs == "steel" else "wood"
    for sx, sy in product(BOTH, BOTH):
        kit.leg(role, (sx * x * 0.5, sy * y * 0.5, h - 0.055), (sx * x * 0.76, sy * y * 0.76), 0.019, 0.7)
    rail = 0.4 * h
    radius = x * math.sqrt(2) * (0.76 - 0.26 * rail / (h - 0.055))
    hoop = [(radius + 0.008 * math.cos(turn * math.tau / 10), rail + 0.008 * math.sin(turn * math.tau / 10))
            for turn in range(10)]
    kit.lathe("metal", hoop, oval=y / x, loop=True)


@design("bench")
def padded(kit: Kit, x: float, y: float, h: float) -> None:
    kit.box("wood", (-x, x), (-y, y), (h - 0.095, h - 0.055), 0.006)
    kit.cushion("fabric", (-x + 0.008, x - 0.008), (-y + 0.008, y - 0.008), (h - 0.07, h), 0.03, puff=0.15)
    if x > 0.6:
        legs(kit, x - 0.06, y - 0.03, h - 0.095, 0.024, 0.03)
        return
    # A short one is for shoes.
    square_legs(kit, "wood", x - 0.015, y - 0.015, h - 0.09, 0.036)
    for side in BOTH:
        kit.box("wood", about(side * (x - 0.033), 0.022), (-y + 0.03, y - 0.03), (0.1, 0.135))
    for ys in divide((-y + 0.06, y - 0.06), 4, 0.018):
        kit.box("wood", (-x + 0.028, x - 0.028), ys, (0.125, 0.143), 0.002)
