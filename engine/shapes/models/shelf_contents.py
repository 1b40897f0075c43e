"""The books, boxes and jars that shelves hold."""

from ..kit import BOTH, Kit, Span, about, divide, how_many, inset, middle
from .designs import design

COVERS = ("accent", "second", "fabric", "paper", "paper", "shadow", "fronts", "terracotta")
BINDINGS = ("accent", "second", "fabric", "terracotta")  # Of books that lie flat.
JARS = ("glaze", "pot", "ceramic", "bottle_glass")


def fill_with_books(kit: Kit, xs: Span, ys: Span, zs: Span) -> None:
    """A row from one end, and a pile or a pot in the room that is left."""
    rng, width, clear = kit.rng, xs[1] - xs[0], zs[1] - zs[0]
    side = rng.choice(BOTH)
    start = xs[side < 0]
    used, length = 0.003, width * rng.uniform(0.45, 0.95)
    while used < length - 0.05:
        # Books come in sets of one size and colour.
        role, height = rng.choice(COVERS), min(clear - 0.015, rng.uniform(0.18, 0.28))
        thickness, spine = rng.uniform(0.022, 0.045), ys[0] + rng.uniform(0.0, 0.025)
        if kit.low_detail:
            thickness = min(5.5 * thickness, length - used - 0.01)
        for _ in range(min(1 if kit.low_detail else rng.randint(1, 3), int((length - used) / thickness))):
            across = start + side * used, start + side * (used + thickness - 0.002)
            kit.box(role, across, (spine, min(ys[1], spine + height * 0.72)), (zs[0], zs[0] + height), 0)
            used += thickness
    if kit.low_detail:
        return
    with kit.at(start + side * (width + used) / 2, ys[0] + 0.09, zs[0]):
        if width - used > 0.26 and rng.random() < 0.6:
            book_pile(kit, 0.11, 0.08, rng.uniform(0.05, 0.1))
        elif width - used > 0.16:
            jar(kit, rng.choice(("pot", "ceramic", "glaze")), 0.05, min(clear - 0.03, rng.uniform(0.11, 0.19)))


@design("book")
def book_pile(kit: Kit, x: float, y: float, h: float) -> None:
    if kit.low_detail:
        kit.box(kit.rng.choice(BINDINGS), (-x, x), (-y, y), (0.0, h))
        kit.box("paper", (0.004 - x, x + 0.001), (-y - 0.001, y + 0.001), inset((0.0, h), min(0.004, h / 4)))
        return
    books = divide((0.0, h), how_many(h, 0.028))
    for index, (low, high) in enumerate(books):
        shrink = 1 - 0.2 * index / len(books)
        u, v, cover = x * shrink, y * shrink, 0.003
        binding = [(u, low), (u, low + cover), (cover - u, low + cover), (cover - u, high - cover), (u, high - cover),
                   (u, high), (-u, high), (-u, low)]
        with kit.at(turn=kit.rng.uniform(-4, 4) if index else 0.0):
            kit.extrude(kit.rng.choice(BINDINGS), binding, 1, (-v, v))
            kit.box("paper", (cover / 2 - u, u - 0.004), (0.004 - v, v - 0.004), inset((low, high), cover / 2), 0)


def stock(kit: Kit, bay: Span, y: float, zs: Span) -> None:
    for xs in divide(bay, how_many(bay[1] - bay[0], 0.5 if kit.low_detail else 0.36), 0.02):
        _stores(kit, xs, (-y + 0.025, y - 0.03), zs)


def _stores(kit: Kit, xs: Span, ys: Span, zs: Span) -> None:
    draw, height = kit.rng.random(), (zs[1] - zs[0]) * kit.rng.uniform(0.45, 0.75)
    if draw < 0.58:
        role = kit.rng.choice(("cardboard", "cardboard", "wicker", "second"))
        xs = inset(xs, kit.rng.uniform(0.005, 0.04))
        kit.box(role, xs, ys, (zs[0], zs[0] + height * 0.9))
        with kit.trimmings():
            kit.box(role, inset(xs, -0.005), inset(ys, -0.005), (zs[0] + height * 0.8, zs[0] + height))
            label = about(zs[0] + height * 0.45, height * 0.22)
            kit.box("paper", about(middle(xs), 0.08), about(ys[0], 0.003), label, 0)
    elif draw < 0.88:
        role = kit.rng.choice(JARS)
        for spot in divide(xs, how_many(xs[1] - xs[0], 0.25 if kit.low_detail else 0.125)):
            with kit.at(middle(spot), ys[0] + 0.055, zs[0]):
                jar(kit, role, 0.043, min(height, 0.17))


def jar(kit: Kit, role: str, radius: float, height: float) -> None:
    profile = [(0.85, 0.0), (1.0, 0.08), (1.0, 0.7), (0.72, 0.86), (0.72, 1.0)]
    if kit.low_detail:
        profile = [(1.0, 0.0), (0.85, 1.0)]
    kit.lathe(role, [(radius * r, height * z) for r, z in profile], sides=12)
