"""Everything of a house but its items."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import pairwise

from ...model import House
from ...streams import stream
from ..kit import Kit
from ..mesh import Face, weld
from ..parts import Part, title
from ..styles import Palette
from .ceilings import beams
from .exterior import Exterior
from .layout import map_storey
from .openings import opening_parts
from .reveals import Reveal, find_reveals, is_outdoors
from .stairs import flight, well_guard
from .surfaces import ceiling_faces, cornice_faces, floor_faces, skirting_faces, slab_faces, wall_faces


def shell_parts(house: House, palette: Palette, low_detail: bool = False) -> list[Part]:
    reveals = list(find_reveals(house))
    storeys = sorted({room.storey for room in house.rooms}, key=lambda index: (house.storeys[index].elevation, index))
    parts: list[Part] = []
    for storey in storeys:
        own = [reveal for reveal in reveals if reveal.room.storey == storey]
        prefix = f"Storey {storey + 1} " if len(storeys) > 1 else ""
        parts += _storey_parts(house, storey, own, palette, prefix, low_detail)
    if palette.style.details.ceiling == "beams":
        parts += _beam_parts(house, low_detail)
    exterior = Exterior(house, storeys, palette.style.details, low_detail)
    parts += _slab_parts(house, storeys, exterior.has_top_slab)
    parts += exterior.parts(reveals)
    parts += opening_parts(house, reveals, palette.style.details, low_detail)
    parts += _stair_parts(house, low_detail)
    return [part for part in parts if len(part.mesh.sides)]


def _storey_parts(house: House, storey: int, reveals: list[Reveal], palette: Palette, prefix: str,
                  low_detail: bool) -> Iterator[Part]:
    details, height = palette.style.details, house.storeys[storey].height
    borders = map_storey(house, storey, reveals, palette)
    yield Part("walls", str(storey), f"{prefix}Walls", weld(wall_faces(borders, low_detail)), storey)
    yield Part("skirting", str(storey), f"{prefix}Skirting", weld(skirting_faces(borders, details.skirting)), storey)
    if details.ceiling == "cornice" and not low_detail:
        cornice = weld(cornice_faces(borders, height))
        yield Part("cornice", str(storey), f"{prefix}Cornice", cornice, storey, overhead=True)
    for room, faces in floor_faces(borders).items():
        yield _room_surface("floor", room, faces, storey)
    for room, faces in ceiling_faces(borders, height).items():
        yield _room_surface("ceiling", room, faces, storey)


def _room_surface(category: str, room: str, faces: Iterable[Face], storey: int) -> Part:
    return Part(category, room, title(f"{room} {category}"), weld(faces), storey, room, overhead=category == "ceiling")


def _beam_parts(house: House, low_detail: bool) -> Iterator[Part]:
    for room in house.rooms:
        kit = Kit(stream(house.seed, "beams", room.id), low_detail)
        if not is_outdoors(room):
            beams(kit, house, room)
        if kit.pieces:
            yield Part("beams", room.id, title(f"{room.id} beams"), kit.mesh(), room.storey, room.id, overhead=True)


def _slab_parts(house: House, storeys: list[int], topped: bool) -> Iterator[Part]:
    for number, (below, above) in enumerate(pairwise([None, *storeys, *[None] * topped])):
        storey = storeys[0] if below is None else below
        name = "Foundation" if below is None else "Roof" if above is None else f"Storey {above + 1} Slab"
        mesh = weld(slab_faces(house, below, above))
        mesh = replace(mesh, vertices=mesh.vertices - (0.0, 0.0, house.storeys[storey].elevation))
        yield Part("slab", str(number), name, mesh, storey, overhead=below is not None)


def _stair_parts(house: House, low_detail: bool) -> Iterator[Part]:
    for number, stair in enumerate(house.stairs):
        for name, model, room in (("Stair", flight, stair.lower), ("Stairwell Railing", well_guard, stair.upper)):
            kit = Kit(stream(house.seed, "stair", number), low_detail)
            model(kit, house, stair)
            if kit.pieces:
                yield Part("stair" if model is flight else "railing", str(number), name, kit.mesh(),
                           house.room(room).storey, room)
