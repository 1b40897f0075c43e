"""Reads the plan of a Sweet Home 3D home: its storeys, rooms, openings and stairs. `docs/import.md` has the rules."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from xml.etree.ElementTree import Element

from ...errors import DocumentError
from ...geometry import contains, signed_area
from ...model import AUTO, House, Opening, Room, Stair, Storey
from ..drawing.plain import one_line
from .floors import LEFT_OUT, Ground, lay_floors
from .home import Piece
from .levels import Layer, read_layers
from .openings import Hole, find_holes
from .purposes import name_of, told_by_furniture, type_of
from .stairs import Flight, climbs, find_flight, stairs_on, with_wells
from .words import meaning

LONGEST_ID = 48  # Blender cuts the names of objects short.
SLOPING = 0.5  # Between the heights of a gable's two ends.


def read_home(home: Element) -> House:
    notes: list[str] = []
    layers = read_layers(home, notes)
    grounds = _grounds(layers, notes)
    if not grounds:
        raise DocumentError("The home has no rooms, and no walls that enclose one. Draw them in Sweet Home 3D.")
    above = [ground.layer for ground in grounds[1:]]
    storeys = [Storey(ground.layer.elevation, ground.layer.height(upper))
               for ground, upper in zip(grounds, [*above, None], strict=True)]
    holes = [find_holes(ground, storey.height, notes) for ground, storey in zip(grounds, storeys, strict=True)]
    flights = list(_flights(grounds, holes, notes))
    rooms = _rooms(grounds, holes, flights)
    if all(room.type != "kitchen" for room in rooms.values()):
        notes += [f'"{room.id}" had a kitchen in it. To get one there, add "kitchen" to its name.'
                  for (storey, index), room in rooms.items()
                  if "kitchen" in told_by_furniture(grounds[storey].floors[index], grounds[storey])]
    is_pitched = any(abs(wall.heights[0] - wall.heights[1]) > SLOPING for layer in layers for wall in layer.walls
                     if layer.elevation >= storeys[-1].elevation and wall.thickness > 0.1)
    if count := sum(not piece.is_opening for layer in layers for piece in layer.pieces) - len(flights):
        notes.append(f"Left out the home's own furniture ({count} {'piece' if count == 1 else 'pieces'}).")
    return House(
        tuple(storeys), tuple(rooms.values()), tuple(_openings(holes, rooms)),
        tuple(Stair(rooms[storey, flight.lower].id, rooms[storey + 1, flight.upper].id, *flight[2:])
              for storey, flight in flights),
        roof="gable" if is_pitched else "",
        notes=tuple(one_line(note) + f" ({times} times)" * (times > 1) for note, times in Counter(notes).items()))


def _grounds(layers: Sequence[Layer], notes: list[str]) -> list[Ground]:
    """The storeys that have rooms."""
    has_walls = any(layer.tall_walls for layer in layers)
    rising = [[], *(_rising(*pair) for pair in pairwise(layers)), []]
    grounds = []
    for number, layer in enumerate(layers):
        wells = [*rising[number], *rising[number + 1]]
        ground = with_wells(lay_floors(layer, has_walls, wells, notes), wells)
        if (ground := _in_use(ground, wells, notes)).floors:
            grounds.append(ground)
        elif layer.name and (layer.walls or layer.rooms):
            notes.append(f'Left out the level "{layer.name:.60}": it has no rooms.')
    return grounds


def _rising(lower: Layer, upper: Layer) -> list[Piece]:
    return [piece for piece in stairs_on(lower) if climbs(piece, upper.elevation - lower.elevation)]


def _in_use(ground: Ground, wells: Sequence[Piece], notes: list[str]) -> Ground:
    """Without the floors that nothing marks as rooms: a shaft, the space under a roof, a slab out of doors."""
    holes = find_holes(ground, ground.layer.height(None), [])
    entered = {index for hole in holes if hole.kind != "window" for index in hole.floors}
    is_bare = not any(floor.is_drawn and not floor.is_outdoor for floor in ground.floors)
    kept = []
    for index, floor in enumerate(ground.floors):
        if floor.is_drawn:
            is_room = not floor.is_outdoor or bool(meaning(floor.name, "rooms"))
        else:
            is_room = is_bare and meaning(ground.layer.name, "rooms") != LEFT_OUT
        area = f"{signed_area(floor.polygon):.1f} m²{ground.layer.where}"
        if not (is_room or index in entered or any(contains(floor.polygon, stair.centre) for stair in wells)):
            notes.append(f"Left out a space of {area}: no door leads to it.")
            continue
        if floor.is_void:
            notes.append(f"A room of {area} has no floor, and was given one.")
        kept.append(floor)
    return replace(ground, floors=tuple(kept))


def _flights(grounds: Sequence[Ground], holes: Sequence[Sequence[Hole]], notes: list[str]
             ) -> Iterator[tuple[int, Flight]]:
    for storey, (ground, upper) in enumerate(zip(grounds, [*grounds[1:], None], strict=True)):
        for piece in stairs_on(ground.layer):
            if not upper or piece not in _rising(ground.layer, upper.layer):
                notes.append(f'Left out "{piece.name:.60}"{ground.layer.where}: it does not join two storeys.')
            elif flight := find_flight(piece, (ground, upper), (holes[storey], holes[storey + 1])):
                yield storey, flight
            else:
                notes.append(f'Left out "{piece.name:.60}"{ground.layer.where}: it does not lie in one room on each '
                             "storey, with space to step on and off.")


def _rooms(grounds: Sequence[Ground], holes: Sequence[Sequence[Hole]], flights: Sequence[tuple[int, Flight]]
           ) -> dict[tuple[int, int], Room]:
    """By storey and floor. A room's id is its name, or else its type, with a number where that is taken."""
    climbed = {end for storey, flight in flights for end in ((storey, flight.lower), (storey + 1, flight.upper))}
    rooms: dict[tuple[int, int], Room] = {}
    ids: set[str] = set()
    for storey, ground in enumerate(grounds):
        for index, floor in enumerate(ground.floors):
            kind = type_of(index, ground, holes[storey], (storey, index) in climbed)
            name = " ".join(one_line(name_of(floor, ground)).split())[:LONGEST_ID].strip()
            stem, gap = (name, " ") if name else ("room" if kind == AUTO else kind, "_")
            room_id, number = stem, 1
            while room_id.casefold() in ids:
                number += 1
                room_id = f"{stem}{gap}{number}"
            ids.add(room_id.casefold())
            rooms[storey, index] = Room(room_id, kind, storey, floor.polygon)
    return rooms


def _openings(holes: Sequence[Sequence[Hole]], rooms: dict[tuple[int, int], Room]) -> Iterator[Opening]:
    counts: Counter[str] = Counter()
    for storey, own in enumerate(holes):
        for kind, floors, segment, sill, head, form, is_hung in own:
            stem = "front_door" if form == "front" else "opening" if kind == "open" else kind
            counts[stem] += 1
            ids = tuple(rooms[storey, floor].id for floor in floors)
            yield Opening(stem if (stem, counts[stem]) == ("front_door", 1) else f"{stem}_{counts[stem]}", kind, ids,
                          segment, round(sill, 4), round(head - sill, 4), ids[0] if is_hung else "",
                          "" if form == "front" else form)
