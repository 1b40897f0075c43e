"""The piano, the fireplace, the pool table and exercise machines."""

from itertools import product

from ..kit import BOTH, Kit, about, divide, inset
from .designs import design
from .legs import square_legs


@design("piano")
def upright(kit: Kit, x: float, y: float, h: float) -> None:
    case, keys, inner = y - 0.33, 0.72, x - 0.05
    kit.box("lacquer", (-x + 0.01, x - 0.01), (case, y - 0.005), (0.0, h - 0.02), 0.008)
    kit.box("lacquer", (-x, x), (case - 0.02, y), (h - 0.028, h), 0.008)
    kit.box("lacquer", (-inner, inner), (-y + 0.005, case + 0.01), (keys - 0.09, keys - 0.015), 0.006)
    kit.box("lacquer", (-inner, inner), (-y + 0.15, case + 0.012), (keys - 0.02, keys + 0.06), 0.015)
    for side in BOTH:
        cheek = (side * (inner - 0.005), side * (x - 0.004))
        kit.box("lacquer", cheek, (-y, case + 0.02), (keys - 0.095, keys + 0.065), 0.012)
        kit.box("lacquer", about(side * (x - 0.035), 0.042), (-y + 0.025, -y + 0.075), (0.04, keys - 0.08), 0.008)
        kit.box("lacquer", cheek, (-y + 0.01, case + 0.02), (0.0, 0.06), 0.01)
    for index, xs in enumerate(divide(inset((-inner, inner), 0.01), 52, 0.002)):
        kit.box("ceramic", xs, (-y + 0.015, -y + 0.16), (keys - 0.02, keys), 0)
        if index % 7 not in (1, 4) and index < 51:
            kit.box("plastic", about(xs[1] + 0.001, 0.013), (-y + 0.065, -y + 0.155), (keys - 0.005, keys + 0.011), 0)
    for pedal in (-0.09, 0.0, 0.09):
        kit.box("brass", about(pedal, 0.032), (case - 0.1, case + 0.01), (0.04, 0.055), 0.006)
    sheet = min(0.27, h - keys - 0.1)
    for side in BOTH:
        with kit.at(side * 0.102, case - 0.045, keys + 0.058, tilt=-8):
            kit.box("paper", about(0.0, 0.2), (0.0, 0.003), (0.0, sheet), 0)


@design("fireplace")
def mantelpiece(kit: Kit, x: float, y: float, h: float) -> None:
    mouth, arch, face = x * 0.58, h * 0.66, -y + 0.06
    kit.box("shadow", (-x, x), (-y, y), (0.0, 0.05), 0.008)
    surround = [(-x + 0.05, 0.045), (-mouth, 0.045), (-mouth, arch), (mouth, arch), (mouth, 0.045), (x - 0.05, 0.045),
                (x - 0.05, h - 0.04), (-x + 0.05, h - 0.04)]
    kit.extrude("hearth", surround, 1, (face, y - 0.002))
    kit.box("hearth", (-x + 0.028, x - 0.028), (face - 0.025, y - 0.001), (h - 0.1, h - 0.045), 0.012)
    kit.box("wood", (-x, x), (-y, y), (h - 0.05, h), 0.006)
    kit.frame("shadow", (-mouth - 0.02, mouth + 0.02), (face - 0.008, y - 0.01), (0.03, arch + 0.02), 0.035)
    kit.box("shadow", (-mouth - 0.01, mouth + 0.01), (y - 0.03, y - 0.005), (0.04, arch + 0.01), 0)
    bed = (face + y - 0.03) / 2
    for dy, z, skew in ((-0.042, 0.1, 0.0), (0.042, 0.1, 0.0), (0.0, 0.165, 0.03)):
        kit.tube("bark", [(-mouth * 0.62, bed + dy - skew, z), (mouth * 0.62, bed + dy + skew, z)], 0.038)
    for share, height in ((-0.4, 0.17), (-0.17, 0.28), (0.08, 0.22), (0.24, 0.3), (0.44, 0.15)):
        flame = [(0.02, 0.0), (0.048, 0.22), (0.042, 0.42), (0.018, 0.72), (0.002, 1.0)]
        kit.lathe("flame", [(r, 0.15 + z * height) for r, z in flame], (share * mouth, bed), oval=0.5, sides=12)


@design("pool_table")
def six_pockets(kit: Kit, x: float, y: float, h: float) -> None:
    bed, rail = h - 0.052, 0.11
    square_legs(kit, "wood", x - 0.14, y - 0.12, h - 0.2, 0.14)
    kit.box("wood", (-x + 0.04, x - 0.04), (-y + 0.04, y - 0.04), (h - 0.26, bed - 0.01), 0.015)
    kit.box("baize", (-x + 0.06, x - 0.06), (-y + 0.06, y - 0.06), (bed - 0.02, bed), 0)
    with kit.at(tilt=90):  # A frame laid flat: its Y becomes the height.
        kit.frame("wood", (-x, x), (bed - 0.03, h - 0.006), (-y, y), rail - 0.03)
        kit.frame("baize", inset((-x, x), 0.07), (bed - 0.005, h - 0.01), inset((-y, y), 0.07), rail - 0.06)
    for column, side in product((-1, 0, 1), BOTH):
        pocket = column * (x - rail), side * (y - rail + (0.0 if column else 0.015))
        kit.disc("plastic", 0.058, (bed - 0.004, h - 0.003), pocket)
    rack = [(x * 0.35 + row * 0.046, (place - row / 2) * 0.053) for row in range(4) for place in range(row + 1)]
    ball = [(0.006, 0.0), (0.018, 0.007), (0.025, 0.019), (0.025, 0.033), (0.018, 0.045), (0.006, 0.052)]
    for index, centre in enumerate([(-x * 0.45, 0.05), *rack]):
        role = ("fruit", "terracotta", "lacquer", "delft")[index % 4] if index else "ceramic"
        kit.lathe(role, [(r, bed + z) for r, z in ball], centre, sides=12)


@design("treadmill")
def running_deck(kit: Kit, x: float, y: float, h: float) -> None:
    kit.box("steel", (-x + 0.03, x - 0.03), (-y, y - 0.1), (0.03, 0.15), 0.02)
    kit.box("plastic", (-x + 0.12, x - 0.12), (-y + 0.03, y - 0.3), (0.1, 0.156))
    kit.cushion("plastic", (-x + 0.02, x - 0.02), (y - 0.4, y), (0.02, 0.24), 0.05)
    square_legs(kit, "plastic", x - 0.06, y - 0.1, 0.04, 0.07)
    for side in BOTH:
        u = side * (x - 0.028)
        kit.tube("steel", [(u, y - 0.28, 0.08), (u, y - 0.16, h - 0.2)], 0.028)
        kit.tube("plastic", [(u, y - 0.16, h - 0.26), (u, y - 0.6, h - 0.3), (u, y - 0.7, h - 0.38)], 0.021, bend=0.08)
    with kit.filling((-x + 0.01, x - 0.01), (y - 0.3, y - 0.04), (h - 0.28, h)), kit.at(tilt=-42):
        kit.box("plastic", (-x, x), (0.0, 0.06), (0.0, 0.32), 0.018)
        kit.box("screen", about(0.0, x), (-0.003, 0.01), (0.1, 0.27), 0)


@design("exercise_bike")
def flywheel(kit: Kit, x: float, y: float, h: float) -> None:
    """The rider faces the back."""
    for side in BOTH:
        kit.box("plastic", (-x, x), (side * y, side * (y - 0.07)), (0.0, 0.05), 0.015)
    crank, saddle, bars = (0.0, -y * 0.2, 0.3), (0.0, -y * 0.55, h * 0.76), (0.0, y * 0.5, h - 0.14)
    kit.tube("steel", [(0.0, -y + 0.03, 0.04), (0.0, y - 0.03, 0.04)], 0.025)
    kit.tube("steel", [(0.0, -y * 0.05, 0.04), saddle], 0.027)
    kit.tube("steel", [(0.0, y - 0.06, 0.04), bars], 0.027)
    kit.tube("steel", [crank, (0.0, y * 0.6, h * 0.66)], 0.024)
    for role, centre, radius, width in (("plastic", y * 0.42, 0.22, 0.07), ("glaze", y * 0.42, 0.13, 0.08),
                                        ("plastic", crank[1], 0.12, 0.09)):
        with kit.at(0.0, centre, 0.3, roll=90):
            kit.disc(role, radius, about(0.0, width))
    for side in BOTH:
        pedal = crank[1] + side * 0.1, 0.3 + side * 0.11
        kit.tube("chrome", [(side * 0.055, crank[1], 0.3), (side * 0.07, *pedal)], 0.011)
        kit.box("plastic", (side * 0.065, side * 0.17), about(pedal[0], 0.08), about(pedal[1], 0.025))
    plan = [(-0.11, 0.06), (-0.09, 0.105), (-0.02, 0.1), (0.05, 0.04), (0.14, 0.02)]
    sections = [kit.ring((-half, half), about(saddle[2] + 0.015, 0.055), saddle[1] + at, 0.025) for at, half in plan]
    kit.loft("plastic", [section[:, [0, 2, 1]] for section in sections])
    grip, tip = x - 0.05, (y * 0.85, h - 0.012)
    kit.tube("plastic", [(-grip, *tip), (-grip, *bars[1:]), (grip, *bars[1:]), (grip, *tip)], 0.016, bend=0.07)
    with kit.at(0.0, bars[1] + 0.01, bars[2], tilt=-35):
        kit.box("screen", about(0.0, 0.15), (0.0, 0.025), (0.0, 0.13), 0.006)
