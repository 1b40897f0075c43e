"""Open shelves, and the books, boxes and jars that they hold."""

from ..kit import BOTH, Kit, Span, about, divide, how_many, inset, middle
from .designs import design
from .fittings import BOARD, square_legs

COVERS = ("accent", "second", "fabric", "paper", "paper", "shadow", "fronts", "terracotta")


@design("bookshelf")
def bookcase(kit: Kit, x: float, y: float, h: float) -> None:
    kit.box("wood", (-x + 0.01, x - 0.01), (-y + 0.02, y - 0.01), (0.0, 0.062))
    kit.frame("wood", (-x, x), (-y, y), (0.06, h), 0.024)
    kit.box("wood", (-x + 0.01, x - 0.01), (y - 0.014, y - 0.003), (0.07, h - 0.01), 0)
    bays = divide((-x + 0.024, x - 0.024), how_many(2 * x, 0.75), BOARD)
    rows = divide((0.084, h - 0.024), how_many(h, 0.36), BOARD)
    for _, edge in bays[:-1]:
        kit.box("wood", (edge, edge + BOARD), (-y + 0.004, y - 0.01), (0.07, h - 0.01), 0.002)
    for _, top in rows[:-1]:
        kit.box("wood", (-x + 0.01, x - 0.01), (-y + 0.008, y - 0.008), (top, top + BOARD), 0.002)
    for xs in bays:
        for zs in rows:
            _fill_with_books(kit, xs, (-y + 0.03, y - 0.02), zs)


def _fill_with_books(kit: Kit, xs: Span, ys: Span, zs: Span) -> None:
    """A row from one end, and a pile or a pot in the room that is left."""
    rng, width, clear = kit.rng, xs[1] - xs[0], zs[1] - zs[0]
    side = rng.choice(BOTH)
    start = xs[side < 0]
    used, length = 0.003, width * rng.uniform(0.45, 0.95)
    while used < length - 0.05:
        # Books come in sets of one size and colour.
        role, height = rng.choice(COVERS), min(clear - 0.015, rng.uniform(0.18, 0.28))
        thickness, spine = rng.uniform(0.022, 0.045), ys[0] + rng.uniform(0.0, 0.025)
        for _ in range(min(rng.randint(1, 3), int((length - used) / thickness))):
            across = start + side * used, start + side * (used + thickness - 0.002)
            kit.box(role, across, (spine, min(ys[1], spine + height * 0.72)), (zs[0], zs[0] + height), 0)
            used += thickness
    with kit.at(start + side * (width + used) / 2, ys[0] + 0.09, zs[0]):
        if width - used > 0.26 and rng.random() < 0.6:
            book_pile(kit, 0.11, 0.08, rng.uniform(0.05, 0.1))
        elif width - used > 0.16:
            _jar(kit, rng.choice(("pot", "ceramic", "second")), 0.05, min(clear - 0.03, rng.uniform(0.11, 0.19)))


@design("book")
def book_pile(kit: Kit, x: float, y: float, h: float) -> None:
    books = divide((0.0, h), how_many(h, 0.028))
    for index, (low, high) in enumerate(books):
        shrink = 1 - 0.2 * index / len(books)
        u, v, cover = x * shrink, y * shrink, 0.003
        binding = [(u, low), (u, low + cover), (cover - u, low + cover), (cover - u, high - cover), (u, high - cover),
                   (u, high), (-u, high), (-u, low)]
        with kit.at(turn=kit.rng.uniform(-4, 4) if index else 0.0):
            kit.extrude(kit.rng.choice(("accent", "second", "fabric", "terracotta")), binding, 1, (-v, v))
            kit.box("paper", (cover / 2 - u, u - 0.004), (0.004 - v, v - 0.004), inset((low, high), cover / 2), 0)


@design("shelf")
def utility_rack(kit: Kit, x: float, y: float, h: float) -> None:
    square_legs(kit, "metal", x, y, h, 0.028)
    bays = divide((-x + 0.03, x - 0.03), how_many(2 * x, 1.0), 0.03)
    for _, edge in bays[:-1]:
        for side in BOTH:
            kit.box("metal", (edge, edge + 0.028), (side * y, side * (y - 0.028)), (0.0, h), 0.003)
    rows = divide((min(0.12, h / 4), h - 0.028), how_many(h, 0.45), 0.022)
    for top in (*(low for low, _ in rows), h - 0.006):
        kit.box("wood", (-x + 0.004, x - 0.004), (-y + 0.004, y - 0.004), (top - 0.022, top), 0.002)
    for bay in bays:
        for zs in rows:
            for xs in divide(bay, how_many(bay[1] - bay[0], 0.36), 0.02):
                _stores(kit, xs, (-y + 0.025, y - 0.025), zs)


def _stores(kit: Kit, xs: Span, ys: Span, zs: Span) -> None:
    draw, height = kit.rng.random(), (zs[1] - zs[0]) * kit.rng.uniform(0.45, 0.75)
    if draw < 0.58:
        role = kit.rng.choice(("cardboard", "cardboard", "panel", "second"))
        xs = inset(xs, kit.rng.uniform(0.005, 0.04))
        kit.box(role, xs, ys, (zs[0], zs[0] + height * 0.9))
        kit.box(role, inset(xs, -0.005), inset(ys, -0.005), (zs[0] + height * 0.8, zs[0] + height))
        kit.box("paper", about(middle(xs), 0.08), about(ys[0], 0.003), about(zs[0] + height * 0.45, height * 0.22), 0)
    elif draw < 0.88:
        role = kit.rng.choice(("accent", "pot", "ceramic", "bottle_glass"))
        for spot in divide(xs, how_many(xs[1] - xs[0], 0.125)):
            with kit.at(middle(spot), ys[0] + 0.055, zs[0]):
                _jar(kit, role, 0.043, min(height, 0.17))


def _jar(kit: Kit, role: str, radius: float, height: float) -> None:
    profile = [(0.85, 0.0), (1.0, 0.08), (1.0, 0.7), (0.72, 0.86), (0.72, 1.0)]
    kit.lathe(role, [(radius * r, height * z) for r, z in profile], sides=12)


@design("shelf", form="wall")
def board_on_brackets(kit: Kit, x: float, y: float, h: float) -> None:
    boards = divide((0.0, h), how_many(h, 0.38), 0.02)
    for low, high in boards:
        top = low + min(0.1, 0.35 * (high - low))
        kit.box("wood", (-x, x), (-y, y), (top - 0.022, top))
        for side in BOTH:
            bracket = [(y, low), (y, top - 0.02), (-y * 0.6, top - 0.02), (-y * 0.6, top - 0.028), (y - 0.012, low)]
            kit.extrude("metal", bracket, 0, about(side * x * 0.7, 0.016))
        with kit.at(x * 0.75, 0.0, top):
            _jar(kit, "pot", min(0.05, x * 0.2), high - top)
        _fill_with_books(kit, (-x + 0.02, x * 0.5), (-y + 0.02, y - 0.005), (top, high))
