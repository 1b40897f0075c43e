"""Rugs, and what hangs on a wall."""

import math

from ..kit import BOTH, Kit, Span, about, divide, how_many, inset, middle
from .designs import design


@design("rug")
def flat_weave(kit: Kit, x: float, y: float, h: float) -> None:
    """Its colours lie side by side, not stacked, so that the top is level and nothing flickers."""
    ground, pattern = kit.rng.choice((("rug", "rug_pattern"), ("rug_pattern", "rug"), ("rug", "second")))
    if y < 0.45 or kit.rng.random() < 0.35:
        for index, xs in enumerate(divide((-x, x), 4 * how_many(x, 0.2) + 3)):
            kit.box(pattern if index % 4 == 1 else ground, xs, (-y, y), (0.0, h), 0)
        return
    band, edge = min(0.1, 0.14 * min(x, y)), 0.0
    with kit.at(tilt=90):
        for role, width in ((ground, band), (pattern, band), (ground, band * 0.45), (pattern, band * 0.25)):
            kit.frame(role, (edge - x, x - edge), (0.0, h), (edge - y, y - edge), width, bevel=0)
            edge += width
    kit.box(ground, (edge - x, x - edge), (edge - y, y - edge), (0.0, h), 0)


@design("painting", one_off=True)
def abstract_print(kit: Kit, x: float, y: float, h: float) -> None:
    kit.frame(kit.rng.choice(("wood", "metal")), (-x, x), (-y, y), (0.0, h), 0.02)
    face = -y + 0.012
    kit.box("paper", (-x + 0.01, x - 0.01), (face, y - 0.002), (0.01, h - 0.01), 0)
    mount = 0.02 + 0.09 * min(2 * x, h)
    colours = kit.rng.sample(("accent", "second", "fabric", "terracotta", "fronts"), 4)
    kit.rng.choice((_hills, _hills, _circles))(kit, inset((-x, x), mount), face, inset((0.0, h), mount), colours)


def _hills(kit: Kit, xs: Span, face: float, zs: Span, colours: list[str]) -> None:
    width, height = xs[1] - xs[0], zs[1] - zs[0]
    kit.box("tint", inset(xs, 0.0005), (face - 0.001, face + 0.001), inset(zs, 0.0005), 0)
    with kit.at(middle(xs) + kit.rng.uniform(-0.28, 0.28) * width, face, zs[0] + 0.74 * height, tilt=90):
        kit.lathe(colours[0], [(0.14 * min(width, height), z) for z in (0.0, 0.002)])
    for layer, role in enumerate(colours[1:]):
        phase, waves, level = kit.rng.uniform(0, math.tau), kit.rng.uniform(4, 7), 0.52 - 0.17 * layer
        ridge = [(xs[0] + width * step / 16, zs[0] + height * (level + 0.09 * math.sin(phase + waves * step / 16)))
                 for step in range(17)]
        kit.extrude(role, [*ridge, (xs[1], zs[0]), (xs[0], zs[0])], 1, about(face - 0.0025 - 0.001 * layer, 0.001))


def _circles(kit: Kit, xs: Span, face: float, zs: Span, colours: list[str]) -> None:
    cell = min(xs[1] - xs[0], zs[1] - zs[0]) / 2
    for across in divide(xs, how_many(xs[1] - xs[0], cell)):
        for up in divide(zs, how_many(zs[1] - zs[0], cell)):
            ground, figure = kit.rng.sample([*colours, "linen"], 2)
            kit.box(ground, across, (face - 0.001, face + 0.001), up, 0)
            radius = 0.42 * min(across[1] - across[0], up[1] - up[0])
            arc = [(radius * math.cos(step * math.tau / 24), radius * math.sin(step * math.tau / 24))
                   for step in range(kit.rng.choice((13, 24)))]
            with kit.at(middle(across), face, middle(up), roll=90 * kit.rng.randrange(4)):
                kit.extrude(figure, arc, 1, (-0.002, 0.0))


@design("mirror")
def framed(kit: Kit, x: float, y: float, h: float) -> None:
    kit.frame("wood", (-x, x), (-y, y), (0.0, h), 0.025)
    kit.box("mirror", (-x + 0.01, x - 0.01), (-y + 0.008, y - 0.002), (0.01, h - 0.01), 0)


@design("clock")
def round_face(kit: Kit, x: float, y: float, h: float) -> None:
    dial = 2 * y - 0.012
    with kit.filling((-x, x), (-y, y), (0.0, h)), kit.at(tilt=90):
        kit.lathe("wood", [(x, 0.0), (x, 2 * y - 0.003), (x - 0.003, 2 * y), (x * 0.9, 2 * y), (x * 0.9, dial - 0.002)],
                  sides=32)
        kit.lathe("paper", [(x * 0.92, dial - 0.004), (x * 0.92, dial)], sides=32)
        for hour in range(12):
            with kit.at(turn=30 * hour):
                kit.box("plastic", about(0.0, x * 0.035), (x * (0.74 if hour % 3 else 0.66), x * 0.83),
                        about(dial, 0.002), 0)
        for turn, length, z in ((55, 0.48, 0.003), (-60, 0.72, 0.006)):
            with kit.at(turn=turn):
                kit.box("plastic", about(0.0, x * 0.05), (-x * 0.1, x * length), about(dial + z, 0.002), 0)
        kit.disc("plastic", x * 0.06, (dial - 0.001, dial + 0.009), sides=12)


@design("curtain")
def drapes(kit: Kit, x: float, y: float, h: float) -> None:
    # The cloth keeps 0.025 from the wall, to pass the skirting and the window board.
    rod, centre, swing = h - 0.035, -0.0125, y - 0.0145
    kit.tube("metal", [(-x + 0.01, centre, rod), (x - 0.01, centre, rod)], 0.009)
    width = min(0.32, 0.42 * x)
    steps, per_fold = how_many(width, 0.085), 4 if kit.low_detail else 12
    for side in BOTH:
        kit.tube("metal", [(side * (x - 0.02), centre, rod), (side * x, centre, rod)], 0.016)
        kit.box("metal", about(side * (x - 0.028), 0.01), (centre, y), about(rod, 0.022), 0.002)
        rings = []
        for z, spread, depth in ((0.0, 1.0, 1.0), (0.5 * h, 0.95, 0.95), (h - 0.12, 0.88, 0.7), (h, 0.88, 0.7)):
            wave = [(side * (x - 0.03 - width * spread * step / (steps * per_fold)),
                     centre + swing * depth * math.sin(step * math.tau / per_fold))
                    for step in range(steps * per_fold + 1)]
            rings.append([(u, v - 0.002, z) for u, v in wave] + [(u, v + 0.002, z) for u, v in reversed(wave)])
        kit.loft("drape", rings)


@design("coat_rack")
def hooks_and_coats(kit: Kit, x: float, y: float, h: float) -> None:
    kit.box("wood", (-x, x), (y - 0.02, y), (h - 0.1, h))
    hooks = [middle(span) for span in divide((-x + 0.06, x - 0.06), max(3, how_many(2 * x, 0.17)))]
    for u in hooks:
        hook = [(u, y - 0.015, h - 0.07), (u, y - 0.07, h - 0.07), (u, y - 0.08, h - 0.025)]
        kit.tube("handle", hook, 0.006, bend=0.02)
    _coat(kit, "fabric", max(hooks[0], 0.17 - x), y, (0.0, h - 0.05))
    if x > 0.33:
        _coat(kit, "accent", min(hooks[-2], x - 0.17), y, (0.2 * h, h - 0.05))


def _coat(kit: Kit, role: str, centre: float, y: float, zs: Span) -> None:
    low, high = zs
    # The share of its length from the hem, its half width, and the share of its depth.
    cut = [(0.0, 0.135, 0.85), (0.35, 0.125, 1.0), (0.7, 0.115, 0.95), (0.84, 0.11, 0.8), (0.91, 0.06, 0.65),
           (0.96, 0.055, 0.7), (1.0, 0.015, 0.5)]
    back, depth = y - 0.022, 2 * y - 0.022
    kit.loft(role, [kit.ring(about(centre, 2 * half), (back - depth * deep, back), low + (high - low) * share, 0.05)
                    for share, half, deep in cut])
    for side in BOTH:
        sleeve = [(centre + side * out, back - depth * 0.55, low + (high - low) * share)
                  for out, share in ((0.06, 0.86), (0.118, 0.8), (0.135, 0.25))]
        kit.tube(role, sleeve, min(0.034, depth * 0.35), bend=0.06)
    for share in (0.3, 0.42, 0.54, 0.66):
        kit.box("shadow", about(centre, 0.016), (back - depth - 0.001, back - depth * 0.9),
                about(low + (high - low) * share, 0.016), 0)
