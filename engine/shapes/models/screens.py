"""Televisions and computers."""

from ..kit import BOTH, Kit, Span, about, divide, inset
from .designs import design


@design("tv")
def flat_screen(kit: Kit, x: float, y: float, h: float) -> None:
    _display(kit, x, min(0.0, y - 0.043), (0.07, h))
    toe = min(0.03, 0.4 * y)
    for side in BOTH:
        foot = [(-y, 0.0), (-y + toe, 0.0), (0.012, 0.05), (y - toe, 0.0), (y, 0.0), (y, 0.008), (0.02, 0.08),
                (0.004, 0.08), (-y, 0.008)]
        kit.extrude("metal", foot, 0, about(side * x * 0.68, 0.018))


@design("tv", form="wall")
def on_a_bracket(kit: Kit, x: float, y: float, h: float) -> None:
    _display(kit, x, -y + 0.001, (0.0, h))
    kit.box("metal", about(0.0, x * 0.7), (-y + 0.03, y), about(h / 2, h * 0.45))


@design("monitor")
def on_a_stand(kit: Kit, x: float, y: float, h: float) -> None:
    _display(kit, x, -0.015, (max(0.08, h - x * 1.2), h))
    kit.slab("steel", about(0.0, x * 0.8), (-y, y), (0.0, 0.012), 0.03)
    kit.box("steel", about(0.0, 0.05), (0.02, 0.04), (0.008, h * 0.6))


def _display(kit: Kit, x: float, face: float, zs: Span) -> None:
    kit.box("plastic", (-x, x), (face, face + 0.022), zs)
    kit.box("plastic", about(0.0, x * 1.2), (face + 0.015, face + 0.042), inset(zs, (zs[1] - zs[0]) * 0.2), 0.012)
    kit.box("screen", inset((-x, x), 0.01), (face - 0.001, face + 0.004), (zs[0] + 0.016, zs[1] - 0.01), 0)


@design("laptop")
def open_lid(kit: Kit, x: float, y: float, h: float) -> None:
    hinge = y - 0.05
    kit.slab("steel", (-x, x), (-y, hinge), (0.0, 0.013), 0.01)
    for ys in divide((-y * 0.3, hinge - 0.02), 4, 0.004):
        for xs in divide((-x + 0.02, x - 0.02), 1 if kit.low_detail else 10, 0.004):
            kit.box("plastic", xs, ys, (0.012, 0.0145), 0)
    kit.box("chrome", about(0.0, 0.09), (-y + 0.012, -y * 0.3 - 0.01), (0.012, 0.0138), 0)
    with kit.filling((-x, x), (hinge - 0.008, y), (0.008, h)), kit.at(tilt=-14):
        kit.box("steel", (-x, x), (0.0, 0.007), (0.0, h), 0.002)
        kit.box("screen", (-x + 0.007, x - 0.007), (-0.001, 0.002), (0.012, h - 0.007), 0)
