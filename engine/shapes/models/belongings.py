"""What people take off and leave on the floor."""

import math

from ...model import Point
from ..kit import BOTH, Kit
from .designs import sculpted

# A shoe from toe to heel: how far along, its half width and its height.
LAST = ((-0.138, 0.016, 0.028), (-0.12, 0.034, 0.043), (-0.07, 0.047, 0.054), (-0.02, 0.044, 0.074),
        (0.025, 0.04, 0.096), (0.06, 0.039, 0.087), (0.115, 0.036, 0.088), (0.136, 0.018, 0.092))
ARCH = ((1.0, 0.0), (0.98, 0.5), (0.85, 0.85), (0.52, 1.0))
DRAPE = ((1.0, 0.0), (0.94, 0.3), (0.55, 0.8), (0.0, 1.0), (-0.55, 0.8), (-0.94, 0.3), (-1.0, 0.0))


@sculpted("shoes")
def pair(kit: Kit) -> None:
    upper, sole = kit.rng.choice((("leather_brown", "plastic"), ("leather_tan", "bark"), ("wool_denim", "paper")))
    last, arch = ((LAST[1], LAST[4], LAST[6]), ARCH[::3]) if kit.low_detail else (LAST, ARCH)
    section = [*arch, *((-u, z) for u, z in reversed(arch))]
    for side in BOTH:
        with kit.at(side * 0.058, side * 0.006, turn=side * 4):
            base = 0.0 if kit.low_detail else 0.012
            kit.loft(upper, [[(u * half, v, base + z * (top - base)) for u, z in section] for v, half, top in last])
            with kit.trimmings():
                welt = [(half + 0.003, v * 1.02) for v, half, _ in LAST]
                kit.extrude(sole, [*welt, *((-u, v) for u, v in reversed(welt))], 2, (0.0, 0.016), smooth=True)
                kit.lathe("plastic", [(0.02, 0.07), (0.021, 0.0895)], (0.0, 0.085), oval=1.9, sides=10)
                for v, z in ((-0.03, 0.0705), (-0.01, 0.0795), (0.01, 0.089)):
                    kit.wire(sole, [(-0.018, v, z), (0.018, v, z)], 0.003)


@sculpted("clothes")
def dropped_heap(kit: Kit) -> None:
    under, over = kit.rng.choice((("wool_denim", "accent"), ("wool_charcoal", "second"), ("second", "wool_denim")))
    with kit.at(0.06, -0.03, turn=20):
        _crumpled(kit, under, (0.21, 0.16), 0.045)
    with kit.at(-0.07, 0.05, 0.001, turn=-35):
        _crumpled(kit, over, (0.19, 0.14), 0.08)
    with kit.trimmings():
        with kit.at(0.1, 0.09, 0.002, turn=70):
            _crumpled(kit, "linen", (0.12, 0.1), 0.068)
        with kit.filling((-0.25, -0.06), (-0.23, 0.04), (0.003, 0.028)):  # A sleeve.
            kit.tube(over, [(-0.12, 0.04, 0.0), (-0.24, -0.1, 0.0), (-0.1, -0.2, 0.0)], 0.046, taper=0.8, bend=0.024)


def _crumpled(kit: Kit, role: str, half: Point, height: float) -> None:
    """A garment in a mound, with folds that run across it."""
    phase, count = kit.rng.uniform(0.0, math.tau), 3 if kit.low_detail else 13
    sections = []
    for index in range(count):
        along = 2 * index / (count - 1) - 1
        full = math.sqrt(1 - 0.85 * along * along)
        section = []
        for across, z in DRAPE[::2 if kit.low_detail else 1]:
            fold = math.sin(index * math.pi / 2 + 2.2 * across + phase)
            section.append((half[0] * (along + 0.16 * math.sin(2.5 * across + phase)),
                            half[1] * full * across * (1 + 0.1 * fold), height * full * z * (0.84 + 0.16 * fold)))
        sections.append(section)
    kit.loft(role, sections)
