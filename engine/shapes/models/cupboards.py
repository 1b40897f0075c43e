"""Case furniture: a carcass with doors and drawers."""

from ..kit import Kit, about, divide, how_many, inset
from .designs import design
from .fittings import BOARD, GAP, HANDLE, carcass, doors, drawer, drawers, front
from .legs import legs
from .shelf_contents import book_pile


@design("nightstand")
def on_legs(kit: Kit, x: float, y: float, h: float) -> None:
    _legs(kit, x, y, 0.17)
    drawers(kit, "panel", *carcass(kit, "wood", x, y, (0.17, h)), usual=0.16)


@design("dresser")
def chest(kit: Kit, x: float, y: float, h: float) -> None:
    _legs(kit, x, y, 0.13)
    xs, face, zs = carcass(kit, "wood", x, y, (0.13, h))
    for bay in divide(xs, how_many(2 * x, 0.68), GAP):
        drawers(kit, "wood", bay, face, zs)


@design("sideboard")
def doors_and_drawers(kit: Kit, x: float, y: float, h: float) -> None:
    _legs(kit, x, y, 0.18)
    xs, face, zs = carcass(kit, "wood", x, y, (0.18, h))
    bays = divide(xs, max(2, how_many(2 * x, 0.5)), GAP)
    doors(kit, "wood", (xs[0], bays[-2][1]), face, zs, about(zs[1] - 0.14, 0.13), bays[0][1] - bays[0][0])
    drawers(kit, "panel", bays[-1], face, zs, 0.18)


@design("cabinet")
def cupboard(kit: Kit, x: float, y: float, h: float) -> None:
    _legs(kit, x, y, 0.11)
    xs, face, (low, high) = carcass(kit, "wood", x, y, (0.11, h))
    if h < 1.35:
        split = high - 0.16
        drawer(kit, "panel", xs, face, (split + GAP, high))
    else:
        split = 0.85
        doors(kit, "panel", xs, face, (split + GAP, high), about(split + 0.16, 0.14))
    doors(kit, "panel", xs, face, (low, split), about(split - 0.13, 0.14))


@design("tv_stand")
def open_middle(kit: Kit, x: float, y: float, h: float) -> None:
    _legs(kit, x, y, 0.12)
    face, zs = -y + HANDLE, inset((0.12, h), 0.024)
    kit.frame("wood", (-x, x), (face - 0.004, y), (0.12, h), 0.022)
    kit.box("wood", (-x + 0.01, x - 0.01), (y - 0.015, y - 0.003), inset(zs, -0.01), 0)
    left, bay, right = divide((-x + 0.024, x - 0.024), 3, BOARD + 0.004)
    for xs in (left, right):
        drawers(kit, "panel", xs, face, zs, 0.25)
    for edge in inset(bay, -0.002 - BOARD / 2):
        kit.box("wood", about(edge, BOARD), (face, y - 0.01), inset(zs, -0.005), 0.002)
    shelf = (zs[0] + zs[1]) / 2
    kit.box("wood", inset(bay, -0.005), (face + 0.015, y - 0.01), about(shelf, 0.014), 0.002)
    player = (shelf + 0.007, shelf + 0.045)
    kit.box("plastic", about(0.0, 0.7 * (bay[1] - bay[0])), (face + 0.05, y - 0.05), player)
    front(kit, "screen", about(0.0, 0.1), face + 0.048, inset(player, 0.01))
    with kit.at(0.0, 0.0, zs[0] - 0.002):
        book_pile(kit, 0.11, 0.09, 0.05)


def _legs(kit: Kit, x: float, y: float, top: float) -> None:
    with kit.at(y=HANDLE / 2):
        legs(kit, x - 0.04, y - 0.045, top, 0.023, 0.018)
