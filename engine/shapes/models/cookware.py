"""What stands about on a kitchen worktop."""

from ..kit import BOTH, Kit, about, divide, inset
from .designs import design, sculpted


@sculpted("kettle")
def jug_kettle(kit: Kit) -> None:
    kit.lathe("enamel", [(0.078, 0.0 if kit.low_detail else 0.016), (0.077, 0.06), (0.06, 0.185), (0.048, 0.203),
                         (0.015, 0.212)], sides=16)
    kit.extrude("enamel", [(-0.05, 0.135), (-0.098, 0.19), (-0.05, 0.185)], 1, about(0.0, 0.03))
    handle = [(0.05, 0.0, 0.18), (0.12, 0.0, 0.185), (0.12, 0.0, 0.07), (0.07, 0.0, 0.05)]
    kit.tube("plastic", handle, 0.01, bend=0.024)
    with kit.trimmings():
        kit.lathe("plastic", [(0.08, 0.0), (0.08, 0.018)], sides=16)
        kit.lathe("plastic", [(0.008, 0.21), (0.014, 0.228)], sides=10)


@design("toaster")
def two_slots(kit: Kit, x: float, y: float, h: float) -> None:
    xs = -x, x - 0.02
    kit.cushion("enamel", xs, (-y, y), (0.0 if kit.low_detail else 0.008, h - 0.002), 0.028)
    for side in BOTH:
        kit.box("plastic", inset(xs, 0.04), about(side * 0.32 * y, 0.024), (h - 0.02, h), 0)
    with kit.trimmings():
        kit.box("plastic", inset(xs, 0.01), inset((-y, y), 0.01), (0.0, 0.025))
        kit.box("chrome", inset(xs, 0.028), about(0.0, 1.2 * y), (h - 0.018, h - 0.001), 0)
        kit.box("plastic", (x - 0.03, x), about(0.0, 0.04), about(0.68 * h, 0.014))
        kit.box("plastic", (x - 0.03, x - 0.019), about(0.0, 0.008), (0.25 * h, 0.75 * h), 0)


@design("pot")
def saucepan(kit: Kit, x: float, y: float, h: float) -> None:
    radius, rim = min(y, 0.7 * x), h - 0.035
    centre, oval = (radius - x, 0.0), y / radius
    role = "copper" if kit.details.legs in ("turned", "block") else "steel"
    kit.lathe(role, [(0.86 * radius, 0.0), (0.96 * radius, 0.012), (0.96 * radius, rim - 0.006), (radius, rim),
                     (0.7 * radius, rim + 0.012), (0.15 * radius, rim + 0.018)], centre, oval=oval, sides=16)
    kit.lathe("plastic", [(0.008, rim + 0.005), (0.018, h)], centre, sides=10)
    kit.tube("plastic", [(1.9 * radius - x, 0.0, rim - 0.022), (x - 0.002, 0.0, rim - 0.004)], 0.01)


@design("jar")
def storage_jars(kit: Kit, x: float, y: float, h: float) -> None:
    role = kit.rng.choice(("pot", "glaze", "ceramic"))
    count = 2 if kit.low_detail or x < 2.3 * y else 3
    for index, (left, right) in enumerate(divide((-x, x), count, 0.006)):
        radius, top = (right - left) / 2, h * (1 - 0.2 * index)
        centre, oval = (left + radius, 0.0), y / radius
        if kit.low_detail:
            kit.lathe(role, [(radius, 0.0), (radius, top)], centre, oval=oval, sides=6)
            continue
        kit.lathe(role, [(0.9 * radius, 0.0), (radius, 0.01), (radius, top - 0.03), (0.86 * radius, top - 0.016)],
                  centre, oval=oval, sides=12)
        kit.lathe("wood", [(0.93 * radius, top - 0.018), (0.93 * radius, top)], centre, oval=oval, sides=12)


@design("cutting_board")
def board_and_loaf(kit: Kit, x: float, y: float, h: float) -> None:
    kit.box("oak", (-x, x), (-y, y), (0.0, 0.018), 0.005)
    arch = [(1.0, 0.0), (1.0, 0.4), (0.8, 0.76), (0.42, 0.96), (0.0, 1.0)][::2 if kit.low_detail else 1]
    section = [*arch, *((-v, z) for v, z in reversed(arch[:-1]))]

    def cut(u: float, size: float) -> list[tuple[float, float, float]]:
        return [(u * x, (0.25 + 0.46 * v * size) * y, 0.017 + z * size * (h - 0.017)) for v, z in section]

    loaf = ((-0.84, 0.35), (-0.76, 0.7), (-0.58, 0.93), (-0.3, 1.0), (0.2, 0.98))
    kit.loft("crust", [cut(u, size) for u, size in loaf[::2 if kit.low_detail else 1]])
    with kit.trimmings():
        kit.loft("paper", [cut(0.19, 0.9), cut(0.205, 0.9)])
        slice_ = [(0.36 * x + 0.5 * x * z, (0.25 + 0.42 * v) * y) for v, z in section]
        kit.extrude("paper", slice_, 2, (0.017, 0.029))
        with kit.at(0.0, -0.6 * y, 0.017, turn=5):
            kit.extrude("steel", [(-0.13, 0.012), (-0.09, -0.012), (0.03, -0.012), (0.03, 0.012)], 2, (0.0, 0.004))
            kit.box("plastic", (0.025, 0.125), (-0.008, 0.013), (-0.001, 0.014))
