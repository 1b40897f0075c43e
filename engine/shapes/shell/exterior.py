"""The parts that finish a house outside: its roofs, the trim of its walls and the fittings of its outdoor rooms."""

from collections.abc import Iterator, Sequence

from ...model import House
from ...streams import stream
from ..details import Details
from ..kit import Kit
from ..parts import Part, title
from .facade import base_course, dress_opening, has_room_for_shutters, shutters
from .layout import Infill, wall_outline
from .outdoors import deck_fittings, porch_beams
from .outlines import united
from .reveals import Reveal, is_outdoors
from .roof import NECK, Roof, has_roof, porch_roof
from .roof.fittings import pipe_length
from .surfaces import FOUNDATION


class Exterior:
    def __init__(self, house: House, storeys: Sequence[int], infill: Infill, details: Details,
                 low_detail: bool) -> None:
        """`storeys` are those that have rooms, from the lowest."""
        self.house, self.storeys, self.details, self.low_detail = house, storeys, details, low_detail
        self.infill = infill
        self.footprints = {storey: united([*infill[storey], *(wall_outline(room) for room in house.rooms
                                                              if room.storey == storey and not is_outdoors(room))])
                           for storey in storeys}
        self.roof = Roof(house, storeys[-1], self.footprints[storeys[-1]])

    @property
    def has_top_slab(self) -> bool:
        return self.house.roof != "none" and self.roof.pitched is None

    def parts(self, reveals: Sequence[Reveal]) -> Iterator[Part]:
        house = self.house
        if house.roof != "none":  # A flat is part of a building that is not ours.
            self.roof.build(kit := self._kit("roof"))
            yield from _part(kit, "roof", "main", "Parapet" if self.has_top_slab else "Roof", self.storeys[-1])
            for storey in self.storeys:
                yield from self._facade(storey, [reveal for reveal in reveals if reveal.room.storey == storey])
        for room in filter(is_outdoors, house.rooms):
            deck_fittings(kit := self._kit(room.id), house, room, reveals, self.infill[room.storey])
            name = title(f"{room.id} {'posts' if has_roof(room) else 'railing'}")
            yield from _part(kit, "railing", f"room/{room.id}", name, room.storey, room.id)
            if has_roof(room):
                porch_beams(kit := self._kit(room.id), house, room)
                if room not in self.roof.porches:
                    porch_roof(kit, house, room)
                yield from _part(kit, "roof", f"room/{room.id}", title(f"{room.id} roof"), room.storey, room.id)

    def _facade(self, storey: int, reveals: Sequence[Reveal]) -> Iterator[Part]:
        kit, on_ground = self._kit("facade"), storey == self.storeys[0]
        base_course(kit, self.footprints[storey], on_ground)
        outer = [reveal for reveal in reveals if reveal.leads_outside]
        for reveal in outer:
            dress_opening(kit, reveal, on_ground, self._is_under_eaves(reveal), self.footprints[storey])
            if self.details.shutters and has_room_for_shutters(reveal, outer, self.footprints[storey]):
                shutters(kit, reveal)
        level, higher = self.house.storeys[storey], self.storeys[self.storeys.index(storey) + 1:]
        top = self.house.storeys[higher[0]].elevation - level.elevation if higher else level.height - NECK + 0.02
        for pipe in self.roof.downpipes:
            pipe_length(kit, pipe, -FOUNDATION if on_ground else 0.0, top)
        prefix = f"Storey {storey + 1} " if len(self.storeys) > 1 else ""
        return _part(kit, "facade", str(storey), f"{prefix}Facade Trim", storey)

    def _is_under_eaves(self, reveal: Reveal) -> bool:
        roof = self.roof.pitched
        return bool(roof and reveal.room.storey == self.storeys[-1]
                    and roof.on(reveal.to_plan((0.0, reveal.thickness)))[2] < reveal.head + 1.2)

    def _kit(self, name: str) -> Kit:
        return Kit(stream(self.house.seed, "exterior", name), self.low_detail)


def _part(kit: Kit, category: str, key: str, name: str, storey: int, room: str = "") -> Iterator[Part]:
    if kit.pieces:
        yield Part(category, key, name, kit.mesh(), storey, room, overhead=category == "roof")
