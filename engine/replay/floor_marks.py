"""Drawings of a storey while its rooms are still rectangles."""

from collections.abc import Collection, Iterable, Mapping

from ..formats.drawing.labels import label_marks
from ..formats.drawing.marks import Colour, Fill, Mark, ink, mix, outline
from ..formats.drawing.walls import floor_colour
from ..geometry import Rect, corners
from ..model import INNER_WALL, House, Room
from ..plan.frame import Frame
from ..plan.programme import Programme
from ..plan.tiling import Tiling
from ..rects import grown, sides
from ..rooms import HALLWAY, room_labels, room_type
from .step import BOLD_PEN, PEN, TEXT_HEIGHT


def tint(name: str, strength: float = 0.3) -> Colour:
    return mix(ink("paper"), ink(name), strength)


def fills(rects: Iterable[Rect], colour: Colour) -> list[Mark]:
    return [Fill(corners(rect), colour) for rect in rects]


def borders(rects: Iterable[Rect], name: str, pen: float = BOLD_PEN) -> list[Mark]:
    return [outline(corners(rect), ink(name), pen) for rect in rects]


def room_marks(house: House, programme: Programme, rects: Mapping[int, Rect]) -> list[Mark]:
    labels, ids = room_labels(house), [room.id for room in programme.rooms]
    return _cells([(rect, labels[ids[room]], floor_colour(house.room(ids[room]))) for room, rect in rects.items()])


def tiling_marks(house: House, tiling: Tiling, at_fault: Collection[int] = (), is_new: bool = False) -> list[Mark]:
    """`is_new` is said of the hallway."""
    hallways = [tiling.rects[piece] for piece in tiling.hallways]
    return [*_ways(hallways, tiling.stairwell.rect if tiling.stairwell else None, is_new),
            *room_marks(house, tiling.programme, dict(enumerate(tiling.tiles.rooms))),
            *borders((grown(tiling.rects[room], -INNER_WALL) for room in at_fault), "conflict")]


def footprint_marks(frame: Frame) -> list[Mark]:
    wings = frame.footprint.wings()
    return [*fills((grown(wing, INNER_WALL / 2) for wing in wings), ink("wall")), *fills(wings, ink("stone"))]


def frame_marks(frame: Frame) -> list[Mark]:
    return [*_cells([(zone.rect, "Zone", ink("stone")) for zone in frame.zones]),
            *_ways(list(frame.hallways), frame.stairwell.rect if frame.stairwell else None, is_new=True)]


def site_marks(site: Rect) -> list[Mark]:
    return [*fills([site], ink("stone")), *borders([site], "faint", PEN)]


def _ways(hallways: list[Rect], stairwell: Rect | None, is_new: bool) -> list[Mark]:
    colour = tint("fresh") if is_new else floor_colour(Room(HALLWAY, HALLWAY, 0, ()))
    stairs = [(stairwell, "Stairs", ink("cloth"))] if stairwell else []
    return _cells([*((rect, room_type(HALLWAY).label, colour) for rect in hallways), *stairs])


def _cells(cells: list[tuple[Rect, str, Colour]]) -> list[Mark]:
    marks = fills((grown(rect, INNER_WALL / 2) for rect, _, _ in cells), ink("wall"))
    for rect, name, colour in cells:
        if min(sides(rect)) > 2 * INNER_WALL:  # A faulty plan may squeeze a room to nothing.
            floor = corners(grown(rect, -INNER_WALL / 2))
            marks += [Fill(floor, colour), *label_marks(name, "", floor, (), 1.4 * TEXT_HEIGHT, colour)]
    return marks
