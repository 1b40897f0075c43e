"""Beds. The head is at the back."""

from ..kit import Kit, Span, divide, how_many, middle
from .designs import design
from .fittings import round_legs


@design("bed")
def padded_headboard(kit: Kit, x: float, y: float, h: float) -> None:
    mattress, head = min(0.5, h - 0.3), y - 0.09
    round_legs(kit, "wood", x - 0.08, y - 0.1, 0.13, 0.035, 0.015)
    kit.box("wood", (-x + 0.012, x - 0.012), (-y, y - 0.02), (0.13, 0.29), 0.012)
    kit.box("wood", (-x, x), (y - 0.04, y), (0.12, h), 0.01)
    for xs in divide((-x + 0.035, x - 0.035), how_many(2 * x, 0.4)):
        kit.cushion("fabric", xs, (head - 0.005, y - 0.02), (0.3, h - 0.035), 0.025)
    kit.cushion("linen", (-x + 0.045, x - 0.045), (-y + 0.05, head), (0.26, mattress), 0.06)

    duvet, throw = kit.rng.choice([("second", "linen"), ("linen", "accent"), ("fabric", "accent"), ("linen", "second")])
    fold = head - 0.62
    kit.cushion(duvet, (-x + 0.018, x - 0.018), (-y + 0.018, fold - 0.05), (0.25, mattress + 0.05), 0.085)
    kit.cushion("linen", (-x + 0.006, x - 0.006), (fold - 0.26, fold), (0.28, mattress + 0.078), 0.075)
    _throw(kit, throw, x, (-y + 0.18, -y + 0.62), mattress + 0.064)

    for xs in divide((-x + 0.08, x - 0.08), 1 if x < 0.62 else 2, 0.03):
        width = min(0.72, xs[1] - xs[0])
        with kit.at(middle(xs), head - 0.21, mattress + 0.105, tilt=26):
            kit.pillow("linen", width, 0.45, 0.19)
        with kit.at(middle(xs) * 0.8, head - 0.41, mattress + 0.135, tilt=48, turn=kit.rng.uniform(-7, 7)):
            kit.pillow("second" if throw == "second" else "accent", width * 0.62, 0.29, 0.12)


def _throw(kit: Kit, role: str, x: float, ys: Span, top: float) -> None:
    """A blanket that lies across the bed and hangs down both sides."""
    shoulder = [(x, 0.23), (x, top - 0.095), (x - 0.007, top - 0.058), (x - 0.028, top - 0.027),
                (x - 0.059, top - 0.007), (x - 0.096, top), (x - 0.12, top)]
    kit.extrude(role, shoulder + [(-u, z) for u, z in reversed(shoulder)], 1, ys, smooth=True)
