"""Desks. Each has a flat top, and room for knees below its middle."""

from ..kit import BOTH, Kit, divide, how_many
from .designs import design
from .fittings import HANDLE, drawer, drawers
from .legs import legs
from .tables import sleds


@design("desk")
def sled_legs(kit: Kit, x: float, y: float, h: float) -> None:
    kit.slab("wood", (-x, x), (-y, y), (h - 0.03, h), 0.012)
    sleds(kit, x - 0.04, y - 0.025, h - 0.026)
    kit.box("metal", (-x + 0.04, x - 0.04), (y - 0.056, y - 0.032), (h - 0.12, h - 0.027))
    # Drawers only where they leave the middle free for a chair.
    if x > 0.62:
        xs, face = (max(0.33, x - 0.46), x - 0.065), -y + HANDLE + 0.01
        kit.box("panel", xs, (face + 0.02, y - 0.07), (h - 0.28, h - 0.028))
        for zs in divide((h - 0.28, h - 0.034), 2, 0.005):
            drawer(kit, "panel", xs, face, zs)


@design("desk", "dressing_table")
def writing_table(kit: Kit, x: float, y: float, h: float) -> None:
    face = -y + HANDLE
    kit.slab("wood", (-x, x), (-y, y), (h - 0.022, h), 0.015)
    kit.box("wood", (-x + 0.015, x - 0.015), (face + 0.012, y - 0.01), (h - 0.125, h - 0.02))
    for xs in divide((-x + 0.035, x - 0.035), how_many(2 * x, 0.45), 0.012):
        drawer(kit, "panel", xs, face, (h - 0.113, h - 0.03))
    legs(kit, x - 0.035, y - 0.04, h - 0.125, 0.026, 0.03)


@design("desk")
def kneehole(kit: Kit, x: float, y: float, h: float) -> None:
    face, inner = -y + HANDLE, max(0.3, x - 0.44)
    kit.box("wood", (-x, x), (-y, y), (h - 0.035, h), 0.01)
    kit.box("wood", (-inner - 0.01, inner + 0.01), (y - 0.06, y - 0.04), (0.3, h - 0.03))
    for side in BOTH:
        left, right = sorted((side * inner, side * (x - 0.02)))
        kit.box("wood", (left, right), (face + 0.012, y - 0.02), (0.06, h - 0.03))
        kit.box("wood", (left - 0.008, right + 0.008), (face - 0.004, y - 0.012), (0.0, 0.08), 0.008)
        drawers(kit, "wood", (left + 0.015, right - 0.015), face, (0.095, h - 0.05))
