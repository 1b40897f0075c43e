"""Beds. The head is at the back."""

import math

from ..kit import BOTH, Kit, Span, about, divide, how_many, inset, middle
from .designs import design
from .fittings import styled_front
from .legs import ball, legs, round_legs, square_legs


@design("bed")
def padded_headboard(kit: Kit, x: float, y: float, h: float) -> None:
    legs(kit, x - 0.08, y - 0.1, 0.13, 0.035, 0.015)
    kit.cushion("fabric", (-x + 0.012, x - 0.012), (-y, y - 0.02), (0.13, 0.32), 0.025)
    for xs in divide((-x, x), how_many(2 * x, 0.26)):
        kit.cushion("fabric", xs, (y - 0.095, y), (0.12, h), 0.03)
    _bedding(kit, x, (-y, y - 0.09), min(0.5, h - 0.3))


@design("bed")
def platform(kit: Kit, x: float, y: float, h: float) -> None:
    kit.box("shadow", (-x + 0.12, x - 0.12), (-y + 0.15, y - 0.03), (0.0, 0.11), 0)
    kit.box("wood", (-x + 0.002, x - 0.002), (-y, y - 0.02), (0.1, 0.22), 0.008)
    kit.box("wood", (-x, x), (y - 0.045, y), (0.0, h), 0.008)
    for xs in divide((-x + 0.06, x - 0.06), 1 if x < 0.62 else 2, 0.012):
        kit.cushion("fabric", xs, (y - 0.11, y - 0.03), (0.4, h - 0.08), 0.03, puff=0.15)
    _bedding(kit, x - 0.03, (-y + 0.03, y - 0.09), 0.42, 0.2)


@design("bed")
def spindle(kit: Kit, x: float, y: float, h: float) -> None:
    round_legs(kit, "wood", x - 0.06, y - 0.06, 0.2, 0.035, 0.02)
    kit.box("wood", (-x + 0.012, x - 0.012), (-y, y - 0.002), (0.2, 0.3), 0.015)
    u, v = x - 0.022, y - 0.022
    kit.tube("wood", [(-u, v, 0.25), (-u, v, h - 0.022), (u, v, h - 0.022), (u, v, 0.25)], 0.022, bend=0.12)
    _bars(kit, "wood", u - 0.06, v, (0.28, h - 0.025), 0.01)
    _bedding(kit, x, (-y, y - 0.05), min(0.5, h - 0.3))


@design("bed")
def iron(kit: Kit, x: float, y: float, h: float) -> None:
    u = x - 0.017
    kit.box("metal", (-x + 0.012, x - 0.012), (-y + 0.012, y - 0.012), (0.24, 0.29))
    for v, top in ((y - 0.017, h - 0.017), (0.017 - y, min(0.72, h - 0.12))):
        kit.tube("metal", [(-u, v, 0.0), (-u, v, top), (u, v, top), (u, v, 0.0)], 0.017, bend=0.14)
        kit.tube("metal", [(-u, v, top - 0.16), (u, v, top - 0.16)], 0.01)
        _bars(kit, "metal", u - 0.06, v, (0.28, top), 0.007)
    _bedding(kit, x, (-y + 0.02, y - 0.04), min(0.5, h - 0.3))


@design("bed")
def arched(kit: Kit, x: float, y: float, h: float) -> None:
    u = x - 0.035
    kit.box("wood", (-x + 0.015, x - 0.015), (-y + 0.03, y - 0.03), (0.18, 0.32), 0.008)
    for v, top in ((y - 0.035, h), (0.035 - y, min(0.7, h - 0.15))):
        for side in BOTH:
            kit.box("wood", about(side * u, 0.07), about(v, 0.07), (0.0, top - 0.13), 0.008)
            kit.lathe("wood", [(0.033, top - 0.135), (0.014, top - 0.11), (0.016, top - 0.08)], (side * u, v), sides=12)
            ball(kit, "wood", 0.033, top - 0.06, (side * u, v))
        shares = [step / 3 - 1 for step in range(7)] if kit.low_detail else [step / 10 - 1 for step in range(21)]
        crest = [(share * u, top - 0.09 + 0.09 * math.cos(share * math.pi)) for share in shares]
        kit.extrude("wood", [*crest, (u, 0.2), (-u, 0.2)], 1, about(v, 0.036))
        if v > 0:
            pad = [(across * 0.9, z - 0.06) for across, z in crest]
            kit.extrude("fabric", [*pad, (0.9 * u, 0.4), (-0.9 * u, 0.4)], 1, (v - 0.04, v))
            continue
        for xs in divide((0.07 - u, u - 0.07), how_many(2 * u, 0.5), 0.04):
            styled_front(kit, "wood", xs, v - 0.032, (0.24, top - 0.2))
    _bedding(kit, x, (-y + 0.05, y - 0.08), min(0.52, h - 0.3))


@design("bed")
def plank(kit: Kit, x: float, y: float, h: float) -> None:
    u = x - 0.045
    kit.box("wood", (-x + 0.015, x - 0.015), (-y + 0.04, y - 0.04), (0.15, 0.32), 0.008)
    for v, top in ((y - 0.045, h), (0.045 - y, 0.6)):
        for side in BOTH:
            kit.box("wood", about(side * u, 0.09), about(v, 0.09), (0.0, top), 0.012)
        for zs in divide((0.17, top - 0.04), how_many(top - 0.21, 0.17), 0.008):
            kit.box("wood", (-u, u), about(v, 0.04), zs, 0.007)
    _bedding(kit, x, (-y + 0.06, y - 0.07), min(0.52, h - 0.3))


@design("bed", form="bunk")
def two_berths(kit: Kit, x: float, y: float, h: float) -> None:
    """The ladder is at the foot, since either side may be against a wall."""
    square_legs(kit, "wood", x, y, h, 0.055)
    upper = max(0.45, h - 0.5)
    for deck in (0.18, upper):
        kit.box("wood", inset((-x, x), 0.012), inset((-y, y), 0.012), (deck, deck + 0.1), 0.006)
        with kit.at(z=deck + 0.08):
            _berth(kit, x - 0.04, y - 0.045)
    ladder = x - 0.42
    for zs in (about(h - 0.055, 0.06), about(h - 0.19, 0.06)):
        for side in BOTH:
            kit.box("wood", about(side * (x - 0.027), 0.022), inset((-y, y), 0.03), zs)
        kit.box("wood", inset((-x, x), 0.03), about(y - 0.027, 0.022), zs)
        kit.box("wood", (-x + 0.03, ladder), about(0.027 - y, 0.022), zs)
    kit.box("wood", inset((-x, x), 0.03), about(y - 0.027, 0.02), (0.42, 0.56))
    kit.box("wood", about(ladder, 0.045), (-y + 0.002, -y + 0.045), (0.0, h - 0.004))
    for _, top in divide((0.26, upper + 0.08), how_many(upper - 0.18, 0.25))[:-1]:
        kit.box("wood", (ladder, x - 0.03), (-y + 0.006, -y + 0.04), about(top, 0.035))


def _berth(kit: Kit, x: float, y: float) -> None:
    """A thin mattress with its bedding tucked in, on a deck at height 0."""
    kit.cushion("linen", inset((-x, x), 0.012), inset((-y, y), 0.012), (0.0, 0.14), 0.04)
    kit.cushion(f"duvet#{kit.rng.choice((0, 2))}", (-x, x), (-y, y - 0.55), (0.01, 0.175), 0.055)
    kit.cushion("linen", inset((-x, x), -0.004), (y - 0.7, y - 0.5), (0.03, 0.19), 0.055)
    with kit.at(0.0, y - 0.25, 0.19, tilt=10):
        kit.pillow("linen", min(0.62, 1.7 * x), 0.4, 0.14)


def _bars(kit: Kit, role: str, x: float, y: float, zs: Span, radius: float) -> None:
    for xs in divide((-x, x), how_many(2 * x, 0.2 if kit.low_detail else 0.11)):
        kit.tube(role, [(middle(xs), y, zs[0]), (middle(xs), y, zs[1])], radius)


def _bedding(kit: Kit, x: float, ys: Span, mattress: float, base: float = 0.26) -> None:
    """A mattress whose top is at `mattress`, with a folded duvet, a blanket and pillows."""
    foot, head = ys
    kit.cushion("linen", (-x + 0.045, x - 0.045), (foot + 0.05, head), (base, mattress), 0.06)
    # The blanket has a duvet's role too, so that it takes a colour that is asked for the bed.
    duvet, throw = (f"duvet#{choice}" for choice in kit.rng.choice([(0, 1), (1, 3), (2, 3), (1, 0)]))
    fold = head - 0.62
    kit.cushion(duvet, (-x + 0.018, x - 0.018), (foot + 0.018, fold - 0.05), (base - 0.01, mattress + 0.05), 0.085)
    kit.cushion("linen", (-x + 0.006, x - 0.006), (fold - 0.26, fold), (base + 0.02, mattress + 0.078), 0.075)
    _throw(kit, throw, x - 0.001, (foot + 0.18, foot + 0.62), (base - 0.03, mattress + 0.064))

    for xs in divide((-x + 0.08, x - 0.08), 1 if x < 0.6 else 2, 0.03):
        width = min(0.72, xs[1] - xs[0])
        with kit.at(middle(xs), head - 0.21, mattress + 0.105, tilt=26):
            kit.pillow("linen", width, 0.45, 0.19)
        with kit.at(middle(xs) * 0.8, head - 0.41, mattress + 0.135, tilt=48, turn=kit.rng.uniform(-7, 7)):
            kit.pillow("second" if throw == "duvet#0" else "accent", width * 0.62, 0.29, 0.12)


def _throw(kit: Kit, role: str, x: float, ys: Span, zs: Span) -> None:
    """A blanket that lies across the bed and hangs down both sides."""
    hem, top = zs
    shoulder = [(x, hem), (x, top - 0.045), (x - 0.06, top)] if kit.low_detail else [
        (x, hem), (x, top - 0.095), (x - 0.007, top - 0.058), (x - 0.028, top - 0.027), (x - 0.059, top - 0.007),
        (x - 0.096, top), (x - 0.12, top)]
    kit.extrude(role, shoulder + [(-u, z) for u, z in reversed(shoulder)], 1, ys, smooth=True)
