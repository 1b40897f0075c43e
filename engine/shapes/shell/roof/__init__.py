"""Roofs. A top storey that is right-angled, or nearly, can have a gable or a hip roof; any other has a flat one."""

import math
from collections.abc import Sequence

import numpy as np

from ....geometry import Rect, bounds, contains, corners, signed_area
from ....model import House, Polygon, Room
from ....presets import Table, read_preset
from ....rects import area, overlap, strip
from ....rects import grown as grown_rect
from ...kit import Kit
from ..layout import wall_outline
from ..outlines import add_faces, at_height, board, straightened, sweep, united
from ..overlay import areas, grown, overlay
from ..reveals import is_outdoors
from ..surfaces import ROOF
from .fittings import Downpipe, chimney, find_downpipes, gable_vents, swan_neck
from .pitched import Pitched, pitched_roof
from .slopes import Surface
from .wings import Wing, find_wings, squared

PITCHED = ("gable", "hip")
NECK = 0.45  # How far below the ceiling a downpipe meets the wall.
SUNK = 0.05  # How far a porch's own roof reaches into the wall.


class Roof:
    """Over one storey, with Z from its floor."""

    def __init__(self, house: House, storey: int, footprint: Sequence[Polygon]) -> None:
        self.house, self.height = house, house.storeys[storey].height
        self.footprint = footprint
        self.porches: list[Room] = []  # Those that it covers too.
        self.pitched: Pitched | None = None
        self.downpipes: list[Downpipe] = []
        self.overhangs: list[Polygon] = []  # What it covers beyond the walls, to be right-angled.
        if house.roof in PITCHED and (square := squared(footprint)):
            if square is not footprint:
                self.overhangs = [shape for _, shape in areas(overlay([*square, *footprint]), lambda cover: (
                    True if cover and cover[-1] < len(square) else None))]
            self.footprint = footprint = square
            self.wings = self._find_wings()
            self.porches = [room for room in house.rooms if room.storey == storey and has_roof(room)
                            and _is_rectangle(room.polygon) and not _is_at_gable(room, self.wings)]
            if self.porches:
                self.footprint = united([*footprint, *(room.polygon for room in self.porches)])
                self.wings = self._find_wings()
            self.pitched = self._pitch()
            self.downpipes = [pipe for pipe in find_downpipes(self.pitched, footprint, _preset()["overhang"])
                              if self._reaches_ground(pipe)]

    def build(self, kit: Kit) -> None:
        """A flat roof is the top slab, so only its parapet is built here."""
        if self.pitched is None:
            top = _preset()["parapet"]
            for loop in self.footprint:
                path = at_height(straightened(loop), self.height + ROOF)
                sweep(kit, "parapet", path, board((-0.2, 0.03), (-0.12, top)))
                sweep(kit, "coping", path, board((-0.24, 0.07), (top - 0.01, top + 0.05)))
            return
        pitched_roof(kit, self.pitched, self.footprint, self.height, "facade")
        add_faces(kit, (("soffit", at_height(shape[::-1], self.height))
                        for shape in (*self.overhangs, *(room.polygon for room in self.porches))))
        gable_vents(kit, self.pitched, self.wings, self.height)
        for pipe in self.downpipes:
            swan_neck(kit, pipe, self.pitched, _preset()["overhang"], self.height - NECK)
        hearth = next((item.position[:2] for item in self.house.items if item.kind == "fireplace"), None)
        if hearth or kit.rng.random() < _preset()["chimneys"]:
            chimney(kit, self.pitched, hearth)

    def _reaches_ground(self, pipe: Downpipe) -> bool:
        """With a wall behind it on every storey, and nothing in its way."""
        walls = [(room.storey, wall_outline(room)) for room in self.house.rooms]
        backed = {storey for storey, wall in walls if contains(wall, pipe.at(-0.05, 0)[:2])}
        return (backed == {storey for storey, _ in walls}
                and not any(contains(wall, pipe.at(0.15, 0)[:2]) for _, wall in walls))

    def _find_wings(self) -> list[Wing]:
        return find_wings(self.footprint, self.house.roof == "gable", _preset()["overhang"])

    def _pitch(self) -> Pitched:
        preset = _preset()
        surface = Surface(self.wings, preset["overhang"])
        span = 2 * (surface.longest_run - preset["overhang"])
        rise = math.tan(math.radians(np.interp(span, preset["spans"], preset["pitch"][self.house.roof])))
        eaves = self.height + preset["knee"] + preset["thickness"] - rise * preset["overhang"]
        return Pitched(surface, rise, eaves, preset["thickness"])


def has_roof(room: Room) -> bool:
    """Of an outdoor room."""
    return room.type in read_preset("exterior")["porch"]["types"]


def porch_roof(kit: Kit, house: House, porch: Room) -> None:
    """One of its own, which leans on the house and stays below the windows of the storey above."""
    preset, rect, storey = read_preset("exterior")["porch"], bounds(porch.polygon), house.storeys[porch.storey]
    walls = [bounds(wall_outline(room)) for room in house.rooms
             if room.storey == porch.storey and not is_outdoors(room)]
    leaning = tuple(side for side in range(4) if any(overlap(strip(grown_rect(rect, -0.3), side, 0.35), wall)
                                                     for wall in walls))
    covered = any(house.storeys[room.storey].elevation > storey.elevation and is_outdoors(room)
                  and overlap(grown_rect(rect, preset["overhang"]), bounds(room.polygon)) for room in house.rooms)
    if house.roof not in PITCHED or covered or len(leaning) == 4 or not _is_rectangle(porch.polygon):
        for loop in united([grown(porch.polygon, 0.15)]):
            kit.extrude("fascia", loop, 2, (storey.height - 0.03, storey.height + 0.14))
        for loop in united([grown(porch.polygon, 0.18)]):
            kit.extrude("flat_roof", loop, 2, (storey.height + 0.13, storey.height + 0.17))
        return

    def reaching(by: float) -> Rect:
        left, front, right, back = (value + (by if side > 1 else -by) * (side in leaning)
                                    for side, value in enumerate(rect))
        return left, front, right, back

    surface = Surface([Wing(reaching(2 * SUNK - preset["overhang"]), leaning)], preset["overhang"])
    rise = min(math.tan(math.radians(preset["pitch"])), preset["highest"] / surface.longest_run)
    roof = Pitched(surface, rise, storey.height + 0.16 - rise * preset["overhang"], 0.12)
    pitched_roof(kit, roof, [corners(reaching(SUNK))], storey.height, "fascia")
    add_faces(kit, [("soffit", at_height(corners(reaching(SUNK))[::-1], storey.height))])


def _preset() -> Table:
    table: Table = read_preset("exterior")["roof"]
    return table


def _is_rectangle(polygon: Polygon) -> bool:
    return area(bounds(polygon)) - signed_area(polygon) < 1e-6


def _is_at_gable(porch: Room, wings: Sequence[Wing]) -> bool:
    """Joined to the roof there, it would turn the gable into a hip."""
    reach = 2 * _preset()["overhang"]
    return any(overlap(strip(wing.walls, side, reach), bounds(porch.polygon)) for wing in wings for side in wing.gables)
