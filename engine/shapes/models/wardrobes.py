"""Wardrobes."""

from ..kit import Kit, Span, about, divide, how_many, inset, middle
from .designs import design
from .fittings import GAP, HANDLE, carcass, doors, drawer, front, pull
from .legs import legs


@design("wardrobe")
def hinged_doors(kit: Kit, x: float, y: float, h: float) -> None:
    kit.box("wood", (-x + 0.015, x - 0.015), (-y + 0.06, y - 0.015), (0.0, 0.072))
    xs, face, (low, high) = carcass(kit, "wood", x, y, (0.07, h))
    count = max(2, how_many(2 * x, 0.5))
    split = low + 0.24
    doors(kit, "panel", xs, face, (split + GAP, high), (0.95, 1.25), (xs[1] - xs[0]) / count)
    for bay in divide(xs, count // 2 if count % 2 == 0 else count, GAP):
        drawer(kit, "panel", bay, face, (low, split))


@design("wardrobe")
def sliding_doors(kit: Kit, x: float, y: float, h: float) -> None:
    kit.frame("wood", (-x, x), (-y, y), (0.0, h), 0.03)
    kit.box("shadow", inset((-x, x), 0.01), (-y + 0.06, y - 0.003), inset((0.0, h), 0.01), 0)
    for index, xs in enumerate(divide(inset((-x, x), 0.03), max(2, how_many(2 * x, 0.8)))):
        face, zs = -y + 0.006 + 0.024 * (index % 2), (0.032, h - 0.032)
        kit.frame("metal", xs, (face, face + 0.022), zs, 0.014)
        for row, band in enumerate(divide(inset(zs, 0.008), 3, 0.004)):
            front(kit, "wood" if row == 1 else "panel", inset(xs, 0.008), face + 0.003, band)


@design("wardrobe")
def armoire(kit: Kit, x: float, y: float, h: float) -> None:
    legs(kit, x - 0.1, y - 0.11, 0.09, 0.04)
    with kit.at(y=0.01):
        xs, face, (low, high) = carcass(kit, "wood", x - 0.03, y - 0.012, (0.09, h - 0.07))
        count = max(2, how_many(2 * x, 0.5))
        doors(kit, "wood", xs, face, (low + 0.28 + GAP, high), about(1.1, 0.2), (xs[1] - xs[0]) / count)
        for bay in divide(xs, how_many(2 * x, 0.9), GAP):
            drawer(kit, "wood", bay, face, (low, low + 0.28))
    crown(kit, x, y, (h - 0.08, h))


@design("wardrobe")
def lockers(kit: Kit, x: float, y: float, h: float) -> None:
    legs(kit, x - 0.04, y - 0.06, 0.12, 0.03)
    xs, face, (low, high) = carcass(kit, "metal", x, y, (0.12, h))
    for bay in divide(xs, max(2, how_many(2 * x, 0.42)), 0.012):
        front(kit, "panel", bay, face, (low, high))
        pull(kit, bay[1] - 0.045, face, 1.08, 0.12, upright=True, role="steel")
        kit.box("paper", about(middle(bay), 0.08), about(face, 0.004), about(high - 0.42, 0.04), 0)
        vents = [*divide((high - 0.28, high - 0.12), 4, 0.03), *divide((low + 0.12, low + 0.28), 4, 0.03)]
        for zs in () if kit.low_detail else vents:
            kit.box("metal", inset(bay, 0.09), (face - HANDLE / 5, face + 0.002), zs, 0)


def crown(kit: Kit, x: float, y: float, zs: Span) -> None:
    """A cornice that flares to the front and sides of the box."""
    low, high = zs
    steps = ((0.0, 0.034), (0.35, 0.028), (0.7, 0.008), (0.72, 0.0), (1.0, 0.0))
    kit.loft("wood", [[(u, v, low + share * (high - low)) for u, v in
                       ((margin - x, margin - y), (x - margin, margin - y), (x - margin, y), (margin - x, y))]
                      for share, margin in steps], smooth=False)
