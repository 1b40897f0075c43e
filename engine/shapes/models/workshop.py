"""The workbench, its tools and the bicycle."""

import math

from ..kit import BOTH, Kit, about, divide, how_many, inset, middle
from .designs import design
from .fittings import front, pull
from .legs import square_legs


@design("workbench")
def joiners_bench(kit: Kit, x: float, y: float, h: float) -> None:
    face = -y + 0.055
    frame = "metal" if kit.details.legs == "steel" else "wood"
    kit.box("wood", (-x, x), (-y + 0.035, y), (h - 0.06, h), 0.005)
    with kit.at(y=0.02):
        square_legs(kit, frame, x - 0.05, y - 0.035, h - 0.05, 0.07)
    kit.box(frame, inset((-x, x), 0.06), (face + 0.012, y - 0.025), (h - 0.2, h - 0.055))
    kit.box("wood", inset((-x, x), 0.06), (face + 0.01, y - 0.025), (0.16, 0.2))
    for xs in divide((-x + 0.42, x - 0.14), how_many(2 * x - 0.56, 0.5), 0.02):
        front(kit, "wood", xs, face, (h - 0.185, h - 0.075))
        pull(kit, middle(xs), face, h - 0.13, 0.1)
    vice = -x + 0.25
    kit.box("bright_blue", about(vice, 0.2), (-y + 0.014, face + 0.02), (h - 0.14, h - 0.004), 0.006)
    kit.tube("chrome", [(vice - 0.04, -y + 0.007, h - 0.24), (vice + 0.01, -y + 0.007, h - 0.05)], 0.007)
    kit.box("cardboard", (x - 0.58, x - 0.18), (face + 0.05, y - 0.1), (0.198, 0.42))
    for u, role in ((-x + 0.26, "steel"), (-x + 0.44, "enamel")):
        kit.disc(role, 0.075, (0.198, 0.37), (u, face + 0.14), sides=16)


@design("tool_rack")
def pegboard(kit: Kit, x: float, y: float, h: float) -> None:
    face = y - 0.018
    kit.box("cardboard", inset((-x, x), 0.006), (face, y - 0.002), (0.006, h - 0.006), 0)
    kit.frame("wood", (-x, x), (face - 0.006, y), (0.0, h), 0.02)
    kit.box("wood", inset((-x, x), 0.03), (-y, face + 0.002), (0.04, 0.056))
    for index, xs in enumerate(divide((-x + 0.06, 0.0), how_many(x, 0.16), 0.02)):
        kit.box(("bright_blue", "bright_yellow")[index % 2], xs, (-y + 0.004, face - 0.002), (0.055, 0.12))
    tools = (_saw, _hammer, _spanners, _screwdrivers, _try_square)
    for index, xs in enumerate(divide(inset((-x, x), 0.04), how_many(2 * x, 0.23))):
        with kit.at(middle(xs), face, h - 0.07):
            tools[index % len(tools)](kit)
    with kit.trimmings():
        for xs in divide(inset((-x, x), 0.03), how_many(2 * x, 0.1)):
            for zs in divide((0.1, h - 0.03), how_many(h, 0.11)):
                kit.box("bark", about(middle(xs), 0.008), about(face, 0.001), about(middle(zs), 0.008), 0)


# Each tool hangs down from the origin, before a board at Y = 0.


def _saw(kit: Kit) -> None:
    kit.extrude("steel", [(-0.05, -0.08), (0.06, -0.08), (-0.005, -0.35), (-0.05, -0.35)], 1, (-0.012, -0.009))
    kit.frame("bright_red", (-0.054, 0.058), (-0.022, 0.001), (-0.1, 0.0), 0.026, 0)


def _hammer(kit: Kit) -> None:
    kit.box("oak", about(0.0, 0.026), (-0.024, 0.001), (-0.3, -0.01))
    head = [(-0.06, -0.04), (0.02, -0.04), (0.07, -0.05), (0.03, -0.004), (-0.06, -0.004)]
    kit.extrude("black_steel", head, 1, (-0.028, -0.001))


def _spanners(kit: Kit) -> None:
    half = [(0.008, 0.0), (0.02, -0.012), (0.019, -0.032), (0.007, -0.046), (0.007, -0.17), (0.015, -0.185),
            (0.008, -0.202)]
    outline = [*half, *((-u, z) for u, z in reversed(half)), (-0.007, -0.022), (0.007, -0.022)]
    for u, scale in ((-0.055, 1.3), (0.005, 1.05), (0.055, 0.8))[:1 if kit.low_detail else 3]:
        kit.extrude("steel", [(u + across * scale, z * scale) for across, z in outline], 1, (-0.009, 0.001))


def _screwdrivers(kit: Kit) -> None:
    for u, role, length in ((-0.05, "bright_red", 0.26), (0.0, "bright_yellow", 0.22), (0.05, "bright_blue", 0.18)):
        kit.box(role, about(u, 0.026), (-0.025, 0.001), (-0.1, 0.0), 0.007)
        kit.wire("steel", [(u, -0.012, -0.09), (u, -0.012, -length)], 0.004)


def _try_square(kit: Kit) -> None:
    kit.box("steel", (-0.07, -0.035), (-0.011, -0.008), (-0.28, -0.004), 0)
    kit.box("bark", (-0.074, 0.08), (-0.02, 0.001), (-0.04, 0.0))


@design("toolbox")
def steel_case(kit: Kit, x: float, y: float, h: float) -> None:
    lid, seam = h - 0.04, 0.58 * h
    kit.box("bright_red", inset((-x, x), 0.003), inset((-y, y), 0.007), (0.0, seam), 0.006)
    section = [(0.004 - y, seam), (y - 0.004, seam), (y - 0.004, lid - 0.025), (0.6 * y, lid), (-0.6 * y, lid),
               (0.004 - y, lid - 0.025)]
    kit.extrude("bright_red", section, 0, (-x, x))
    kit.tube("plastic", [(u, 0.0, z) for u, z in ((-0.07, lid - 0.004), (-0.06, h - 0.007), (0.06, h - 0.007),
                                                  (0.07, lid - 0.004))], 0.007, bend=0.015)
    with kit.trimmings():
        for side in BOTH:
            kit.box("chrome", about(side * x * 0.55, 0.03), (-y, -y + 0.012), about(seam - 0.005, 0.05), 0.002)


@design("bicycle")
def roadster(kit: Kit, x: float, y: float, h: float) -> None:
    """It points to the right."""
    radius = min(0.345, 0.4 * x)
    rear, fore = radius - x, x - radius
    for hub in (rear, fore):
        with kit.at(hub, 0.0, radius, tilt=90):
            _wheel(kit, radius)
    crank, seat = (rear + radius + 0.09, 0.0, radius - 0.06), (rear + radius - 0.06, 0.0, h - 0.24)
    crown, head = (fore - 0.12, 0.0, 2 * radius + 0.03), (fore - 0.16, 0.0, max(h - 0.17, 2 * radius + 0.13))
    for ends in ((crank, seat), (seat, head), (crank, crown)):
        kit.tube("glaze", ends, 0.017)
    kit.tube("glaze", [(crown[0] + 0.008, 0.0, crown[2] - 0.025), (head[0] - 0.008, 0.0, head[2] + 0.025)], 0.021)
    for side in BOTH:
        for hub, top in ((rear, seat), (rear, crank), (fore, crown)):
            kit.tube("glaze", [(hub, side * 0.05, radius), (top[0], side * 0.018, top[2])], 0.01)
    stem, saddle = (head[0] - 0.02, 0.0, h - 0.03), (seat[0] - 0.035, 0.0, h - 0.11)
    kit.tube("chrome", [head, stem], 0.012)
    kit.tube("chrome", [seat, saddle], 0.012)
    grips = [(stem[0] - 0.1, side * (y - 0.008), h - 0.017) for side in BOTH]
    bends = [(stem[0] - 0.02, side * (y - 0.1), h - 0.017) for side in BOTH]
    kit.tube("chrome", [bends[0], stem, bends[1]], 0.011, bend=0.08)
    for ends in zip(bends, grips, strict=True):
        kit.tube("leather_brown", ends, 0.016)
    plan = [(-0.11, 0.05), (-0.09, 0.085), (-0.03, 0.08), (0.04, 0.032), (0.14, 0.018)]
    sections = [kit.ring((-half, half), about(saddle[2] + 0.012, 0.045), saddle[0] + at, 0.02) for at, half in plan]
    kit.loft("leather_brown", [section[:, [2, 0, 1]] for section in sections])
    kit.wire("steel", [(rear + 0.2, 0.03, radius - 0.03), (rear + 0.14, 0.7 * y, 0.004)], 0.008)
    with kit.trimmings():
        with kit.at(*crank, tilt=90):
            kit.disc("steel", 0.09, (0.04, 0.046), sides=20)
            kit.disc("steel", 0.022, (-0.062, 0.062), sides=12)
        for side in BOTH:
            pedal = crank[0] + side * 0.11, crank[2] - side * 0.11
            chain = [(rear, -0.04, radius + side * 0.035), (crank[0], -0.04, crank[2] + side * 0.09)]
            kit.wire("plastic", chain, 0.005)
            kit.wire("steel", [(crank[0], -side * 0.058, crank[2]), (pedal[0], -side * 0.068, pedal[1])], 0.011)
            kit.box("plastic", about(pedal[0], 0.07), (-side * 0.065, -side * 0.155), about(pedal[1], 0.02))


def _wheel(kit: Kit, radius: float) -> None:
    """Lying flat about the origin."""
    tyre = [(radius - 0.018 + 0.018 * math.cos(turn), 0.018 * math.sin(turn))
            for turn in (step * math.tau / 6 for step in range(6))]
    kit.lathe("plastic", tyre, sides=32, loop=True)
    kit.disc("steel", 0.022, (-0.055, 0.055), sides=12)
    with kit.trimmings():
        kit.lathe("steel", [(radius - 0.03, -0.011), (radius - 0.03, 0.011), (radius - 0.05, 0.0)], sides=32, loop=True)
    spokes = 6 if kit.low_detail else 18
    for spoke in range(spokes):
        with kit.at(turn=360 * spoke / spokes):
            kit.wire("steel", [(0.0, 0.01, 0.02 if spoke % 2 else -0.02), (radius - 0.03, 0.0, 0.0)], 0.0022)
