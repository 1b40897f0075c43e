"""An arrangement: pieces where they stood in one room. `docs/presets.md` explains each field."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

from ...geometry import bounds, corners, footprint, signed_area
from ...model import Item, Point, Polygon
from ...polygons import clipped, convex_overlap
from ...presets import Table, added_presets
from ...remembered import remembered
from ...rooms import room_type
from ..bays import Bay
from ..pieces import FLAT

SEATS = ("chair", "stool", "bench")
TABLES = ("table", "desk", "island", "piano")  # The last word of their kinds.
MOST_TUCKED = 0.58  # The share of a seat that may be under its table.
GRAZE = 0.002  # Two pieces that share no more than twice this only touch.


@dataclass(frozen=True, eq=False)
class Arrangement:
    name: str
    types: tuple[str, ...]
    bay: Bay  # The room that it was made in.
    items: tuple[Item, ...]  # Their ids count from 1, and each comes after what it stands on.
    vital: frozenset[str]
    doors: tuple[Point, ...] = ()
    windows: tuple[Point, ...] = ()
    chance: float = 1.0
    alone: bool = False


def arrangements_for(type_name: str) -> list[Arrangement]:
    return [one for one in saved_arrangements() if type_name in one.types or room_type(type_name).shown_as in one.types]


@remembered()
def saved_arrangements() -> tuple[Arrangement, ...]:
    files = added_presets("templates").values()
    return tuple(read_arrangement(file["arrangement"]) for file in files if "arrangement" in file)


def read_arrangement(table: Table) -> Arrangement:
    outline, doors, windows = (tuple((float(x), float(y)) for x, y in table.get(key, ()))
                               for key in ("room", "doors", "windows"))
    rect = bounds(outline)
    bay = Bay(rect, 0.0, (), outline=() if set(outline) == set(corners(rect)) else outline)
    vital = frozenset(str(number) for number, piece in enumerate(table["pieces"], 1) if piece.get("vital"))
    return Arrangement(table["name"], tuple(table["types"]), bay, items_of(table["pieces"]), vital, doors, windows,
                       table.get("chance", 1.0), table.get("alone", False))


def items_of(pieces: Sequence[Table]) -> tuple[Item, ...]:
    return tuple(Item(str(number), piece["item"], "", tuple(piece["at"]), tuple(piece["size"]), piece.get("angle", 0.0),
                      str(piece.get("on", "floor")), piece.get("form", ""), piece.get("colour", ""))
                 for number, piece in enumerate(pieces, 1))


def clashes(items: Sequence[Item]) -> Iterator[tuple[Item, Item]]:
    """The pairs that take the same space, each in the order of `items`."""
    outlines = {item.id: _inner_outline(item) for item in items}
    hosts: dict[str, set[str]] = {}
    for item in items:
        hosts[item.id] = {item.support, *hosts.get(item.support, ())}
    for a, b in combinations(items, 2):
        (low_a, high_a), (low_b, high_b) = _heights(a), _heights(b)
        shares_height = high_a <= FLAT and high_b <= FLAT if min(high_a, high_b) <= FLAT \
            else min(high_a, high_b) - max(low_a, low_b) > 2 * GRAZE
        if shares_height and a.id not in hosts[b.id] and convex_overlap(outlines[a.id], outlines[b.id]) \
                and not _is_tucked(a, b) and not _is_tucked(b, a):
            yield a, b


def _heights(item: Item) -> tuple[float, float]:
    bottom = 0.0 if item.support == "floor" else item.position[2]
    return bottom, bottom + item.size[2]


def _inner_outline(item: Item) -> Polygon:
    width, depth, height = item.size
    return footprint(replace(item, size=(max(GRAZE, width - 2 * GRAZE), max(GRAZE, depth - 2 * GRAZE), height)))


def _is_tucked(seat: Item, table: Item) -> bool:
    return seat.kind in SEATS and table.kind.rpartition("_")[2] in TABLES \
        and signed_area(clipped(footprint(seat), footprint(table))) <= MOST_TUCKED * seat.size[0] * seat.size[1]
