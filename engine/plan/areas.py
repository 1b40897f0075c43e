"""How much floor rooms take."""

from dataclasses import replace

from ..items import Range
from ..rooms import RoomType

WALLS = 1.05  # An area to the middles of its walls, over its clear floor.
MOST_GROWTH = 3  # Bedrooms beyond two that still make the shared rooms larger.
HALLWAY_SHARE = 0.1
STAIR_AREA = 8.0


def usual_area(kind: RoomType, house: tuple[RoomType, ...]) -> Range:
    if len(house) == 1 or not (kind.grows or kind.grows_without):
        return kind.area
    names = {other.name for other in house}
    growth = kind.grows * max(-1, min(MOST_GROWTH, sum(other.is_bedroom for other in house) - 2))
    extra = sum(area for name, area in kind.grows_without.items() if name not in names)
    least, usual, most = kind.area
    return Range(least + extra, usual + growth + extra, most + growth + extra)


def circulation(area: float, rooms: int, storeys: int) -> float:
    """The hallway and the stairs that rooms of that area need."""
    if storeys > 1:
        return STAIR_AREA + max(4.0, 0.06 * area + 0.7 * rooms)
    return HALLWAY_SHARE * area * min(1.0, max(0.0, (rooms - 5) / 4))


def scaled(kind: RoomType, areas: Range, scale: float, is_narrow: bool) -> RoomType:
    """The type as it is in a house that has `scale` times the usual floor for its rooms.

    In a house whose stated sides make it narrow, rooms may be narrow too.
    """
    if kind.drive:  # A car is the same size in any house.
        return kind
    tight_area, tight_width = kind.tight
    usual = max(1.05 * tight_area, areas.usual * scale)
    squeeze = min(1.0, max(0.8 if is_narrow else 0.3, (1.05 - scale) / 0.22))
    good, worst = kind.ratio
    return replace(
        kind,
        ratio=(good, max(1.1 * worst, 2.25 * is_narrow)),
        width=kind.width - squeeze * max(0.0, kind.width - tight_width),
        area=Range(
            max(min(tight_area, areas.least), min(areas.least, 0.72 * usual)), usual, max(1.3 * areas.most, 1.9 * usual)
        ),
    )
