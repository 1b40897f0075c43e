"""The small things of a bathroom."""

from ..kit import BOTH, Kit, about, divide, how_many
from .designs import design, sculpted


@design("towel")
def folded_pile(kit: Kit, x: float, y: float, h: float) -> None:
    towels = divide((0.0, h), 2 if kit.low_detail else max(2, how_many(h, 0.05)))
    for index, (low, high) in enumerate(towels):
        role, u, v = ("second", "linen")[index % 2], x - 0.006 * index, y - 0.004 * index
        if kit.low_detail:
            kit.box(role, (-u, u), (-v, v), (low, high))
            continue
        # The fold is at the front, and the two layers part at the back.
        half = (high - low) / 2
        side = [(half - v, 1.0), (0.45 * half - v, 0.85), (0.1 * half - v, 0.42)]
        back = [(v - 0.4 * half, -1.0), (v, -0.55), (v - 0.3 * half, -0.08), (half - v, 0.0)]
        section = [*side, (-v, 0.0), *((at, -z) for at, z in reversed(side)), *back,
                   *((at, -z) for at, z in reversed(back[:-1]))]
        kit.extrude(role, [(at, low + half * (1 + z)) for at, z in section], 0, (-u, u), smooth=True)


@sculpted("soap")
def dispenser_and_mug(kit: Kit) -> None:
    kit.lathe("glaze", [(0.033, 0.0), (0.033, 0.1), (0.026, 0.118), (0.012, 0.126)], (-0.048, 0.0), sides=12)
    kit.wire("chrome", [(-0.048, v, z) for v, z in ((0.0, 0.09), (0.0, 0.158), (-0.006, 0.164), (-0.036, 0.16))], 0.006)
    kit.lathe("pot", [(0.029, 0.0), (0.036, 0.095), (0.032, 0.095), (0.027, 0.02)][:2 if kit.low_detail else 4],
              (0.045, 0.0), sides=12)
    with kit.trimmings():
        for side, role in ((-1, "bright_blue"), (1, "bright_red")):
            with kit.at(0.045, side * 0.008, 0.02, roll=side * 12):
                kit.box(role, about(0.0, 0.008), about(0.0, 0.005), (0.0, 0.16), 0)
                kit.box("ceramic", about(0.0, 0.009), (-0.014, 0.0), (0.133, 0.158), 0)


@design("toilet_roll")
def on_a_holder(kit: Kit, x: float, y: float, h: float) -> None:
    radius, u = y - 0.006, x - 0.022
    v, axle = radius - y, h - radius
    with kit.at(0.0, v, axle, roll=90):
        kit.lathe("ceramic", [(radius, -u), (radius, u)], sides=16)
        with kit.trimmings():
            kit.lathe("cardboard", [(0.02, -u - 0.001), (0.02, u + 0.001)], sides=10)
    kit.box("ceramic", (0.001 - u, u - 0.001), (-y + 0.0005, -y + 0.0025), (0.0, axle), 0)
    arm = [(side * (x - 0.006), at, axle) for side, at in ((-1, y), (-1, v), (1, v), (1, y))]
    kit.tube("tap", arm, 0.005, bend=0.012)
    with kit.trimmings():
        for side in BOTH:
            kit.box("tap", (side * x, side * (x - 0.02)), (y - 0.006, y + 0.0005), about(axle, 0.04), 0)
