"""Drawings of a finished storey, with as much of its furniture as stands there at one step."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace

from ..formats.drawing.furniture import drawn_items, item_marks
from ..formats.drawing.marks import Fill, Line, Mark, Text, arrowhead, heading, ink, outline, step
from ..formats.drawing.storeys import full_storey
from ..formats.drawing.walls import floor_colour
from ..furnish.bays import Bay
from ..furnish.pieces import Piece
from ..furnish.zones import CLEARANCE, STANDING, TALL, Zone
from ..geometry import corners, footprint
from ..model import House, Item, Polygon, Room
from ..polygons import clipped, rotated
from .floor_marks import tint
from .step import BOLD_PEN, PEN, TEXT_HEIGHT

ARROWHEAD = 0.2


class Backdrop:
    def __init__(self, house: House, units: str) -> None:
        self.house, self.units = house, units
        self._drawn: dict[tuple[int, bool], list[Mark]] = {}

    def bare(self, storey: int, kinds: Sequence[str]) -> list[Mark]:
        """With only those kinds of opening."""
        openings = tuple(opening for opening in self.house.openings if opening.kind in kinds)
        return self._storey(replace(self.house, items=(), openings=openings), storey)

    def around(self, room: Room, marks: list[Mark]) -> list[Mark]:
        """The rooms before this one are furnished. Names stand where they will be clear, so that they never jump."""
        done = self.house.rooms[:self.house.rooms.index(room)]
        furniture = [mark for other in done if other.storey == room.storey
                     for mark in items_marks(self.house.items_in(other.id), other)]
        return [*(mark for mark in self._whole(room.storey, False) if not isinstance(mark, Text)), *furniture,
                outline(room.polygon, ink("clear"), BOLD_PEN), *marks,
                *(mark for mark in self._whole(room.storey, True) if isinstance(mark, Text))]

    def _whole(self, storey: int, is_furnished: bool) -> list[Mark]:
        if (storey, is_furnished) not in self._drawn:
            house = self.house if is_furnished else replace(self.house, items=())
            self._drawn[storey, is_furnished] = self._storey(house, storey)
        return self._drawn[storey, is_furnished]

    def _storey(self, house: House, storey: int) -> list[Mark]:
        return full_storey(house, [room for room in house.rooms if room.storey == storey], PEN, TEXT_HEIGHT, self.units)


def items_marks(items: Iterable[Item], room: Room) -> list[Mark]:
    return [mark for item in drawn_items(items) for mark in item_marks(item, floor_colour(room), PEN)]


def item_borders(items: Iterable[Item], name: str, pen: float = BOLD_PEN) -> list[Mark]:
    return [outline(footprint(item), ink(name), pen) for item in items]


def arrow_marks(before: Item, after: Item) -> list[Mark]:
    start, end = before.position[:2], after.position[:2]
    way = heading(start, end)
    shaft = Line((start, step(end, way, -ARROWHEAD)), ink("fresh"), BOLD_PEN)
    return [shaft, arrowhead(end, way, ARROWHEAD, ink("fresh"))] if math.dist(start, end) > ARROWHEAD else []


def as_items(pieces: Iterable[Piece], bay: Bay) -> list[Item]:
    return [Item("", piece.kind, "", (*in_plan((piece.centre,), bay)[0], piece.bottom),
                 (*piece.size, piece.top - piece.bottom), piece.angle + bay.angle, piece.support, piece.form)
            for piece in pieces]


def clear_marks(zones: Iterable[Zone], bay: Bay) -> list[Mark]:
    """Pale where only what is tall must keep off."""
    marks: list[Mark] = []
    for keeps_out, strength in ((TALL, 0.27), (STANDING, 0.55)):
        for zone in zones:
            if zone.keeps_out & keeps_out and not zone.keeps_out & CLEARANCE and not zone.bottom:
                shape = clipped(zone.outline or corners(zone.rect), corners(bay.rect))
                marks += [Fill(in_plan(shape, bay), tint("clear", strength))] if shape else []
    return marks


def in_plan(points: Polygon, bay: Bay) -> Polygon:
    return rotated(points, bay.angle)
