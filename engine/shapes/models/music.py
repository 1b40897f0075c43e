"""The guitar and loudspeakers."""

from ..kit import BOTH, Kit, about, inset
from .designs import design, sculpted

# Half the outline of a guitar's body, from its tail.
BOUTS = ((0.05, 0.0), (0.115, 0.014), (0.163, 0.052), (0.188, 0.11), (0.186, 0.17), (0.16, 0.225), (0.128, 0.27),
         (0.119, 0.305), (0.13, 0.345), (0.142, 0.39), (0.134, 0.437), (0.1, 0.472), (0.04, 0.488))


@sculpted("guitar")
def acoustic(kit: Kit) -> None:
    half = [BOUTS[index] for index in (0, 2, 4, 7, 10, 12)] if kit.low_detail else BOUTS
    outline = [*half, *((-u, z) for u, z in reversed(half))]
    with kit.at(0.0, -0.1, 0.11, tilt=-12):
        kit.extrude("cherry", outline, 1, (0.0, 0.095), smooth=True)
        kit.extrude("crust", [(u * 0.975, 0.005 + z * 0.98) for u, z in outline], 1, (-0.003, 0.002))
        with kit.at(0.0, 0.0, 0.325, tilt=90):
            kit.disc("lacquer", 0.045, (0.0, 0.0045), sides=20)
        kit.box("bark", about(0.0, 0.05), (-0.01, 0.018), (0.375, 0.84))
        kit.box("cherry", about(0.0, 0.072), (-0.004, 0.015), (0.83, 0.98), 0.006)
        kit.box("bark", about(0.0, 0.15), (-0.011, 0.0), about(0.15, 0.028))
        with kit.trimmings():
            for u in (-0.018, -0.006, 0.006, 0.018):
                kit.wire("steel", [(u * 1.3, -0.012, 0.15), (u, -0.012, 0.84)], 0.001)
            for z in (0.865, 0.905, 0.945):
                kit.box("chrome", about(0.0, 0.11), (0.002, 0.008), about(z, 0.014), 0)
    hub = (0.0, 0.085, 0.24)
    kit.tube("plastic", [(0.0, 0.2, 0.006), hub, (0.0, 0.1, 0.52)], 0.009)
    for side in BOTH:
        kit.tube("plastic", [hub, (side * 0.19, -0.07, 0.006)], 0.009)
        cradle = [(side * 0.03, 0.06, 0.2), (side * 0.09, 0.02, 0.09), (side * 0.09, -0.125, 0.11),
                  (side * 0.09, -0.125, 0.15)]
        kit.tube("plastic", cradle, 0.008, bend=0.02)


@design("speaker")
def tower(kit: Kit, x: float, y: float, h: float) -> None:
    face, radius = -y + 0.012, min(x - 0.032, 0.085)
    kit.box("plastic", (-x, x), (-y, y), (0.0, 0.025))
    kit.box("wood", inset((-x, x), 0.008), (face + 0.006, y - 0.008), (0.022, h), 0.008)
    kit.box("shadow", inset((-x, x), 0.02), (face, face + 0.012), (0.06, h - 0.014), 0.002)
    for size, z in ((0.034, h - 0.08), (radius, h - 0.135 - radius), (radius, h - 0.16 - 3 * radius)):
        with kit.at(0.0, face, z, tilt=90):
            kit.lathe("steel", [(size, -0.002), (size * 0.96, 0.005)], sides=20)
            kit.lathe("plastic", [(size * 0.88, 0.0), (size * 0.8, 0.012), (size * 0.34, 0.006), (size * 0.15, 0.012)],
                      sides=20)
