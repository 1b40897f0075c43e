"""Open shelves."""

from collections.abc import Iterator
from itertools import product

from ...items import board_heights
from ..kit import BOTH, Kit, Span, about, divide, how_many, inset, middle
from .designs import UTILITY, design
from .fittings import BOARD, HANDLE, carcass, doors
from .legs import square_legs
from .shelf_contents import JARS, fill_with_books, jar, stock
from .wardrobes import crown


@design("bookshelf")
def bookcase(kit: Kit, x: float, y: float, h: float) -> None:
    kit.box("wood", (-x + 0.01, x - 0.01), (-y + 0.02, y - 0.01), (0.0, 0.062))
    _case(kit, x, y, (0.06, h))


@design("bookshelf")
def library_case(kit: Kit, x: float, y: float, h: float) -> None:
    waist = min(0.75, 0.38 * h)
    xs, face, zs = carcass(kit, "wood", x, y, (0.0, waist))
    doors(kit, "wood", xs, face, zs, about(zs[1] - 0.1, 0.1))
    with kit.at(y=HANDLE / 2 + 0.004):
        _case(kit, x - 0.034, y - HANDLE / 2 - 0.006, (waist - 0.004, h - 0.06))
    crown(kit, x, y, (h - 0.07, h))


@design("bookshelf")
def staggered(kit: Kit, x: float, y: float, h: float) -> None:
    rows = divide((0.03, h - 0.03), how_many(h, 0.38), 0.03)
    kit.box("wood", (-x, x), (-y, y), (0.0, 0.03))
    for index, zs in enumerate(rows):
        kit.box("wood", (-x, x), (-y, y), (zs[1], zs[1] + 0.03))
        ends = (-x + 0.02, x - 0.14) if index % 2 else (-x + 0.14, x - 0.02)
        bays = divide(ends, how_many(2 * x, 0.7), 0.02)
        for edge in (ends[0] - 0.01, *(end + 0.01 for _, end in bays)):
            kit.box("panel", about(edge, 0.018), (-y + 0.01, y - 0.01), inset(zs, -0.002), 0.002)
        for xs in bays:
            fill_with_books(kit, xs, (-y + 0.03, y - 0.02), zs)


@design("bookshelf")
def steel_rack(kit: Kit, x: float, y: float, h: float) -> None:
    for xs, zs in _rack(kit, "metal", x, y, h, 0.028, 0.38):
        fill_with_books(kit, xs, (-y + 0.03, y - 0.02), zs)
    for side in BOTH:
        u = side * (x - 0.015)
        kit.tube("metal", [(u, y - 0.008 - side * 0.002, 0.12), (-u, y - 0.01, h - 0.03)], 0.005)


@design("bookshelf")
def ladder_frame(kit: Kit, x: float, y: float, h: float) -> None:
    bays = divide((-x + 0.03, x - 0.03), how_many(2 * x, 0.8), 0.03)
    for u in (-x + 0.015, *(end + 0.015 for _, end in bays)):
        v = y - 0.015
        kit.tube("wood", [(u, -v, 0.0), (u, -v, h - 0.015), (u, v, h - 0.015), (u, v, 0.0)], 0.015, bend=0.08)
    for zs in divide((0.16, h - 0.02), how_many(h, 0.4), 0.02):
        kit.box("panel", (-x + 0.008, x - 0.008), (-y + 0.01, y - 0.01), (zs[0] - 0.02, zs[0]))
        for xs in bays:
            fill_with_books(kit, xs, (-y + 0.03, y - 0.02), zs)


@design("bookshelf", form="open")
def empty_case(kit: Kit, x: float, y: float, h: float) -> None:
    """Without uprights between its sides, since things may be put anywhere along a board."""
    boards = board_heights(h)
    for side in BOTH:
        kit.box("wood", (side * x, side * (x - 0.028)), (-y, y), (0.0, h), 0.003)
    kit.box("panel", (-x + 0.01, x - 0.01), (y - 0.014, y - 0.004), (0.06, h - 0.01), 0)
    kit.box("wood", (-x + 0.012, x - 0.012), (-y + 0.02, -y + 0.038), (0.0, boards[0] - 0.01), 0)
    for top in (*boards, h - 0.002):
        kit.box("wood", (-x + 0.008, x - 0.008), (-y + 0.002, y - 0.002), (top - 0.026, top), 0.002)


def _case(kit: Kit, x: float, y: float, zs: Span) -> None:
    low, high = zs
    kit.frame("wood", (-x, x), (-y, y), zs, 0.024)
    kit.box("wood", (-x + 0.01, x - 0.01), (y - 0.014, y - 0.003), inset(zs, 0.01), 0)
    bays = divide((-x + 0.024, x - 0.024), how_many(2 * x, 0.75), BOARD)
    rows = divide(inset(zs, 0.024), how_many(high - low, 0.35), BOARD)
    for _, edge in bays[:-1]:
        kit.box("wood", (edge, edge + BOARD), (-y + 0.004, y - 0.01), inset(zs, 0.01), 0.002)
    for _, top in rows[:-1]:
        kit.box("wood", (-x + 0.01, x - 0.01), (-y + 0.008, y - 0.008), (top, top + BOARD), 0.002)
    for xs, row in product(bays, rows):
        fill_with_books(kit, xs, (-y + 0.03, y - 0.02), row)


@design("shelf")
def utility_rack(kit: Kit, x: float, y: float, h: float) -> None:
    for xs, zs in _rack(kit, "metal", x, y, h, 0.028, 0.45):
        stock(kit, xs, y, zs)


@design("shelf")
def timber_rack(kit: Kit, x: float, y: float, h: float) -> None:
    for xs, zs in _rack(kit, "wood", x, y, h, 0.045, 0.4):
        stock(kit, xs, y, zs)
        kit.box("wood", inset(xs, -0.01), (y - 0.02, y - 0.008), (zs[0] - 0.005, zs[0] + 0.05))


def _rack(kit: Kit, role: str, x: float, y: float, h: float, post: float, pitch: float) -> list[tuple[Span, Span]]:
    """Boards between posts. Returns the width and height of each space."""
    square_legs(kit, role, x, y, h, post)
    bays = divide((-x + post, x - post), how_many(2 * x, 1.0), post)
    for (_, edge), side in product(bays[:-1], BOTH):
        kit.box(role, (edge, edge + post), (side * y, side * (y - post)), (0.0, h), 0.003)
    rows = divide((min(0.12, h / 4), h - 0.028), how_many(h, pitch), 0.022)
    for top in (*(low for low, _ in rows), h - 0.006):
        kit.box("wood", (-x + 0.004, x - 0.004), (-y + 0.004, y - 0.004), (top - 0.022, top), 0.002)
    return list(product(bays, rows))


@design("shelf", form="wall")
def board_on_brackets(kit: Kit, x: float, y: float, h: float) -> None:
    for top, high in _bracketed_boards(kit, x, y, h):
        with kit.at(x * 0.75, 0.0, top):
            jar(kit, "pot", min(0.05, x * 0.2), high - top)
        fill_with_books(kit, (-x + 0.02, x * 0.5), (-y + 0.02, y - 0.005), (top, high))


@design("shelf", form=UTILITY)
def board_of_jars(kit: Kit, x: float, y: float, h: float) -> None:
    for top, high in _bracketed_boards(kit, x, y, h):
        spots = divide((-x + 0.02, x - 0.02), how_many(2 * x, 0.25 if kit.low_detail else 0.13))
        for number, spot in enumerate(spots):
            height = (high - top) * (kit.rng.uniform(0.55, 0.9) if number else 1.0)
            with kit.at(middle(spot), 0.0, top):
                jar(kit, kit.rng.choice(JARS), 0.045, height)


def _bracketed_boards(kit: Kit, x: float, y: float, h: float) -> Iterator[Span]:
    """Yields the heights of the space on each."""
    for low, high in divide((0.0, h), how_many(h, 0.38), 0.02):
        top = low + min(0.1, 0.35 * (high - low))
        kit.box("wood", (-x, x), (-y, y), (top - 0.022, top))
        for side in BOTH:
            bracket = [(y, low), (y, top - 0.02), (-y * 0.6, top - 0.02), (-y * 0.6, top - 0.028), (y - 0.012, low)]
            kit.extrude("metal", bracket, 0, about(side * x * 0.7, 0.016))
        yield top, high
