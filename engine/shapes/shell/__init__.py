"""Everything of a house but its items."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from ...furnish.outline import main_angle
from ...geometry import signed_area
from ...model import House, Polygon, Room
from ...polygons import in_quarters, rotated
from ...streams import stream
from ..kit import Kit
from ..mesh import Face, weld
from ..parts import Part, title
from ..styles import Palette
from .ceilings import beams
from .exterior import Exterior
from .infill import find_infill
from .layout import Infill, map_storey, storeys_upward
from .openings import opening_parts
from .reveals import Reveal, find_reveals, is_outdoors
from .stairs import flight, well_guard
from .surfaces import ceiling_faces, cornice_faces, floor_faces, skirting_faces, slab_faces, wall_faces

IN_LINE = 3.0  # Degrees. Rooms that differ by less lay their boards the same way.


def shell_parts(house: House, palette: Palette, low_detail: bool = False) -> list[Part]:
    reveals = find_reveals(house)
    storeys = storeys_upward(house)
    parts: list[Part] = []
    infill: dict[int | None, list[Polygon]] = {}
    for storey in storeys:
        own = [reveal for reveal in reveals if reveal.room.storey == storey]
        prefix = f"Storey {storey + 1} " if len(storeys) > 1 else ""
        infill[storey] = find_infill([room for room in house.rooms if room.storey == storey], own)
        parts += _storey_parts(house, storey, own, infill[storey], palette, prefix, low_detail)
    if palette.style.details.ceiling == "beams":
        parts += beam_parts(house, low_detail)
    exterior = Exterior(house, storeys, infill, palette.style.details, low_detail)
    parts += _slab_parts(house, storeys, infill, exterior.has_top_slab)
    parts += exterior.parts(reveals)
    parts += opening_parts(house, reveals, palette.style.details, low_detail)
    parts += _stair_parts(house, low_detail)
    return [part for part in parts if len(part.mesh.sides)]


def _storey_parts(house: House, storey: int, reveals: list[Reveal], infill: Sequence[Polygon], palette: Palette,
                  prefix: str, low_detail: bool) -> Iterator[Part]:
    details, height = palette.style.details, house.storeys[storey].height
    borders = map_storey(house, storey, reveals, infill, palette)
    yield Part("walls", str(storey), f"{prefix}Walls", weld(wall_faces(borders, low_detail)), storey)
    yield Part("skirting", str(storey), f"{prefix}Skirting", weld(skirting_faces(borders, details.skirting)), storey)
    if details.ceiling == "cornice" and not low_detail:
        cornice = weld(cornice_faces(borders, height))
        yield Part("cornice", str(storey), f"{prefix}Cornice", cornice, storey, overhead=True)
    largest = max((room for room in house.rooms if room.storey == storey), key=lambda room: signed_area(room.polygon))
    for room, faces in floor_faces(borders).items():
        yield _floor(house.room(room), faces, main_angle(largest.polygon))
    for room, faces in ceiling_faces(borders, height).items():
        yield _room_surface("ceiling", room, faces, storey)


def _floor(room: Room, faces: Iterable[Face], usual: float) -> Part:
    """In a frame that is turned as the room is, so that boards and tiles run along its walls."""
    own = main_angle(room.polygon)
    angle = usual if abs(in_quarters(own - usual)[1]) < IN_LINE else own
    turned = [(role, [(x, y, 0.0) for x, y in rotated(tuple(point[:2] for point in points), -angle)])
              for role, points in faces]
    return replace(_room_surface("floor", room.id, turned, room.storey), angle=angle)


def _room_surface(category: str, room: str, faces: Iterable[Face], storey: int) -> Part:
    return Part(category, room, title(f"{room} {category}"), weld(faces), storey, room, overhead=category == "ceiling")


def beam_parts(house: House, low_detail: bool) -> Iterator[Part]:
    for room in house.rooms:
        kit = Kit(stream(house.seed, "beams", room.id), low_detail)
        if not is_outdoors(room):
            beams(kit, house, room)
        if kit.pieces:
            yield Part("beams", room.id, title(f"{room.id} beams"), kit.mesh(), room.storey, room.id, overhead=True)


def _slab_parts(house: House, storeys: list[int], infill: Infill, topped: bool) -> Iterator[Part]:
    for number, (below, above) in enumerate(pairwise([None, *storeys, *[None] * topped])):
        storey = storeys[0] if below is None else below
        name = "Foundation" if below is None else "Roof" if above is None else f"Storey {above + 1} Slab"
        mesh = weld(slab_faces(house, below, above, infill))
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
