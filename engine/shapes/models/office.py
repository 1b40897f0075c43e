"""What an office has besides its desks and screens."""

from itertools import product

from ..kit import BOTH, Kit, about, divide, how_many, inset, middle
from .designs import design, sculpted
from .fittings import front


@design("water_cooler")
def bottle_fed(kit: Kit, x: float, y: float, h: float) -> None:
    top, radius = h - 0.4, min(x, y) - 0.025
    niche = top - 0.34, top - 0.1
    kit.box("appliance", (-x, x), (-y, y), (0.0, niche[0]), 0.015)
    kit.box("appliance", (-x, x), (-y, y), (niche[1], top), 0.015)
    kit.box("appliance", inset((-x, x), 0.004), (-y + 0.11, y - 0.004), inset(niche, -0.02), 0.012)
    kit.box("shadow", inset((-x, x), 0.03), (-y + 0.105, 0.0), inset(niche, -0.01), 0)
    kit.box("shadow", inset((-x, x), 0.04), (-y + 0.015, -y + 0.11), about(niche[0], 0.016))
    for side, role in ((-1, "bright_red"), (1, "bright_blue")):
        kit.box(role, about(side * 0.05, 0.032), (-y + 0.03, -y + 0.07), (niche[1] - 0.055, niche[1] + 0.01), 0.006)
    bottle = [(0.3, -0.01), (0.3, 0.025), (0.85, 0.06), (1.0, 0.1), (1.0, 0.17), (0.94, 0.185), (1.0, 0.2), (1.0, 0.27),
              (0.94, 0.285), (1.0, 0.3), (1.0, 0.37), (0.85, 0.4)]
    kit.lathe("water", [(r * radius, top + z) for r, z in bottle], sides=20)


@design("printer")
def copier(kit: Kit, x: float, y: float, h: float) -> None:
    face, waist, scanner = -y + 0.07, h - 0.4, h - 0.24
    kit.box("plastic", inset((-x, x), 0.02), (face + 0.03, y - 0.02), (0.0, 0.06), 0)
    kit.box("grey_plastic", (-x, x), (face + 0.012, y), (0.05, waist), 0.01)
    for zs in divide((0.07, waist - 0.02), 4, 0.008):
        front(kit, "appliance", inset((-x, x), 0.015), face, zs)
        kit.box("shadow", about(0.0, 0.16), about(face, 0.004), about(zs[1] - 0.035, 0.022), 0)
    # The copies come out in a bay under the scanner.
    kit.box("shadow", (x - 0.16, x - 0.008), (face + 0.02, y - 0.01), (waist - 0.01, scanner + 0.01))
    kit.box("shadow", (-x + 0.01, x - 0.1), (y - 0.14, y - 0.014), (waist - 0.008, scanner + 0.008))
    kit.box("ceramic", (x - 0.5, x - 0.2), (face + 0.05, face + 0.26), (waist - 0.002, waist + 0.012), 0)
    kit.box("grey_plastic", (-x, x), (face + 0.012, y), (scanner, h - 0.13), 0.01)
    kit.box("appliance", inset((-x, x), 0.008), (face + 0.05, y - 0.008), (h - 0.128, h - 0.09), 0.01)
    kit.box("appliance", (-x + 0.02, -x + 0.2), (face + 0.07, y - 0.03), (h - 0.1, h), 0.025)
    tray = [(-x + 0.18, h - 0.06), (x - 0.14, h - 0.02), (x - 0.14, h - 0.01), (-x + 0.18, h - 0.045)]
    kit.extrude("shadow", tray, 1, (face + 0.13, y - 0.09))
    with kit.at(x - 0.2, -y + 0.012, h - 0.2, tilt=32):
        kit.box("plastic", about(0.0, 0.3), (0.0, 0.14), (0.0, 0.025), 0.006)
        kit.box("delft", (-0.13, 0.05), (0.02, 0.115), (0.02, 0.027), 0)


@design("whiteboard")
def on_castors(kit: Kit, x: float, y: float, h: float) -> None:
    u, low = x - 0.02, h - 1.0
    for side in BOTH:
        kit.box("steel", about(side * u, 0.034), about(0.0, 0.034), (0.07, h - 0.3))
        kit.box("steel", about(side * u, 0.04), (-y, y), (0.05, 0.085), 0.008)
        for end in BOTH:
            with kit.at(side * u, end * (y - 0.04), 0.028, roll=90):
                kit.disc("plastic", 0.028, about(0.0, 0.026), sides=12)
    kit.box("steel", (-u, u), about(0.0, 0.02), about(0.3, 0.035))
    kit.frame("steel", inset((-x, x), 0.034), about(0.0, 0.024), (low, h), 0.02)
    kit.box("ceramic", inset((-x, x), 0.045), about(0.0, 0.012), (low + 0.01, h - 0.01), 0)
    kit.box("steel", about(0.0, x), (-0.07, 0.0), (low - 0.008, low + 0.004))
    with kit.trimmings():
        for start, role in ((-0.15, "bright_red"), (0.02, "bright_blue")):
            kit.wire(role, [(start, -0.045, low + 0.011), (start + 0.12, -0.04, low + 0.011)], 0.009)
        for row in range(6):
            words = (-0.78 * x, -0.78 * x + x * kit.rng.uniform(0.3, 0.62))
            for xs in divide(words, kit.rng.randint(2, 3), 0.025):
                kit.box("plastic" if row else "bright_blue", xs, (-0.007, 0.0), about(h - 0.18 - 0.1 * row, 0.012), 0)
        kit.wire("plastic", [(0.08 * x, -0.006, h - 0.2), (0.08 * x, -0.006, h - 0.69), (0.09 * x, -0.006, h - 0.7),
                             (0.8 * x, -0.006, h - 0.7)], 0.005)
        kit.wire("bright_red", [(x * (0.14 + 0.15 * step), -0.006, h - down)
                                for step, down in enumerate((0.62, 0.5, 0.55, 0.38, 0.27))], 0.006)


@design("noticeboard")
def cork_board(kit: Kit, x: float, y: float, h: float) -> None:
    kit.frame("wood", (-x, x), (-y, y), (0.0, h), 0.022)
    kit.box("cork", inset((-x, x), 0.01), (0.0, y - 0.002), (0.01, h - 0.01), 0)
    pitch = 0.35 if kit.low_detail else 0.22
    columns, rows = divide(inset((-x, x), 0.04), how_many(2 * x, pitch)), divide((0.04, h - 0.04), how_many(h, 0.3))
    for xs, zs in product(columns, rows):
        role = kit.rng.choice(("paper", "ceramic", "ceramic", "bright_yellow", "photo"))
        width, height = {"bright_yellow": (0.08, 0.08), "photo": (0.13, 0.1)}.get(role, (0.13, 0.72 * (zs[1] - zs[0])))
        with kit.at(middle(xs) + kit.rng.uniform(-0.02, 0.02), 0.0, middle(zs) + kit.rng.uniform(-0.02, 0.02),
                    roll=kit.rng.uniform(-6, 6)):
            kit.box(role, about(0.0, width), (-0.002, 0.001), about(0.0, height), 0)
            with kit.trimmings():
                kit.box("bright_red", about(0.0, 0.01), (-0.009, 0.0), about(height / 2 - 0.014, 0.01), 0)


@design("papers")
def loose_sheets(kit: Kit, x: float, y: float, h: float) -> None:
    with kit.filling((-x, x), (-y, y), (0.0, h)):
        layers = divide((0.0, h), 1 if kit.low_detail else 3)
        for zs, role, turn in zip(layers, ("paper", "cardboard", "ceramic"), (0, -9, 7), strict=False):
            with kit.at(turn=turn):
                kit.box(role, about(0.0, 0.21), about(0.0, 0.297), zs, 0)
        with kit.trimmings(), kit.at(turn=7):
            for ys in divide((-0.1, 0.11), 8, 0.022):
                kit.box("grey_plastic", (-0.08, kit.rng.uniform(0.02, 0.08)), ys, about(h, 0.0008), 0)


@sculpted("phone")
def desk_phone(kit: Kit) -> None:
    kit.extrude("plastic", [(-0.085, 0.0), (0.075, 0.0), (0.075, 0.055), (-0.085, 0.012)], 0, (-0.085, 0.095))
    with kit.at(z=0.035, tilt=15):
        kit.box("plastic", (-0.082, -0.036), (-0.088, 0.088), (0.018, 0.036), 0.008)
        with kit.trimmings():
            for side in BOTH:
                kit.box("plastic", (-0.085, -0.033), about(side * 0.064, 0.054), (-0.002, 0.03), 0.01)
            kit.box("celadon", (-0.015, 0.08), (0.03, 0.066), (-0.004, 0.002), 0)
            for xs, ys in product(divide((-0.01, 0.075), 3, 0.008), divide((-0.075, 0.018), 4, 0.008)):
                kit.box("grey_plastic", xs, ys, (-0.004, 0.003), 0)
    with kit.trimmings():
        kit.wire("plastic", [(-0.06, -0.088, 0.03), (-0.085, -0.105, 0.005), (-0.108, -0.07, 0.004),
                             (-0.1, -0.01, 0.004), (-0.08, 0.01, 0.008)], 0.004)
