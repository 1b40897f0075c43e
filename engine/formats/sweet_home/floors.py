"""The clear floors of a storey.

A room in Sweet Home 3D is only a painted patch: it may run under walls, overlap others, be a lawn or a ceiling, or not
be drawn at all. Here each place belongs to one room at most, and walls are the gaps.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ...errors import DocumentError
from ...geometry import contains, edges, signed_area
from ...model import Polygon
from ...polygons import crosses_itself, distance_to_edge
from ...rooms import room_type
from .home import DrawnRoom, Piece
from .levels import Layer
from .regions import Region, breadth, facing, inside, minus, opened, outlines, regions, smoothed, surrounds
from .walls import Run, between, footprints, gaps, runs_of
from .words import meaning

LEFT_OUT = "left_out"
LEAST_AREA, LEAST_BREADTH = 0.3, 0.3  # Of a room that was drawn,
SHAFT_AREA, SHAFT_BREADTH = 1.0, 0.7  # and of one that was not.
LARGEST_DECK = 60.0  # Square metres. More, out of doors and with no name, is the grounds.
WALLED = 0.5  # The share of its outline along which a room indoors has walls.
BESIDE = 0.3
TRACING = 0.06
MOST_CORNERS = 4000  # Of the walls and rooms of a storey. The work grows with their square.


@dataclass(frozen=True)
class Floor:
    polygon: Polygon
    name: str = ""
    is_outdoor: bool = False
    is_drawn: bool = True
    is_offcut: bool = False  # A wall parts it from the larger part of its room.
    is_void: bool = False  # It was drawn with no floor.


@dataclass(frozen=True)
class Ground:
    """A storey's floors, and what stands between them."""

    layer: Layer
    floors: tuple[Floor, ...]
    runs: tuple[Run, ...]  # Of the tall walls.
    doorways: tuple[Run, ...]  # Gaps in those, by which rooms that were not drawn were told apart.


def lay_floors(layer: Layer, has_walls: bool, wells: Sequence[Piece], notes: list[str]) -> Ground:
    """`has_walls` is about the whole home. `wells` are the stairs that start or end here."""
    _check_size(layer)
    rooms, runs = list(_rooms(layer, notes)), runs_of(layer.tall_walls)
    if not has_walls:
        runs = list(between([room.polygon for room in rooms], any(piece.is_opening for piece in layer.pieces)))
    is_bare = not any(room.has_floor and not _is_deck(room) for room in rooms)
    doorways = list(gaps(runs)) if is_bare else []
    walls = footprints([*runs, *doorways])
    rings = outlines(walls)
    enclosed = [ring[::-1] for ring in rings if signed_area(ring) < 0]
    posts = [ring for ring in rings if 0 < signed_area(ring) < LEAST_AREA]
    rooms = [_snapped(room, enclosed) for room in rooms]
    drawn = sorted(((_is_deck(room) or (has_walls and _is_outside(room, walls, enclosed)), room) for room in rooms),
                   key=lambda entry: (entry[0], not entry[1].has_floor, not entry[1].name,
                                      signed_area(entry[1].polygon)))
    taken: list[Polygon] = []
    laid: dict[DrawnRoom, list[Floor]] = {}
    for is_outdoor, room in drawn:
        if _is_patch(room, is_outdoor, rooms, walls):
            notes.append(f"Left out {_called(room)}{layer.where}: it is a patch of floor, ceiling or ground.")
            continue
        house = enclosed if is_outdoor and any(_is_within(ring, room.polygon, 0.0) for ring in enclosed) else []
        standing = ([wall for wall in walls if not any(surrounds(post, [wall]) for post in posts)] if is_outdoor
                    else _without_archways(walls, room, layer))
        parts = minus(room.polygon, [*standing, *taken, *house])
        others = [*(other.polygon for other in rooms if other is not room and other.has_floor), *enclosed]
        own = [(shape, Floor(polygon, room.name, is_outdoor, is_offcut=number > 0, is_void=not room.has_floor))
               for number, part in enumerate(parts) for shape in _without_holes(part, others)
               if (polygon := _if_roomy(shape, is_main=number == 0 and room.has_floor))]
        taken += [shape for shape, _ in own]
        if own:
            laid[room] = [floor for _, floor in own]
        else:
            cause = "walls and other rooms leave too little of it" if room.has_floor else "it is only a ceiling"
            notes.append(f"Left out {_called(room)}{layer.where}: {cause}.")
    floors = [floor for room in dict.fromkeys(rooms) for floor in laid.get(room, ())]
    yards = [] if is_bare else [room.polygon for room in layer.rooms if meaning(room.name, "rooms") == LEFT_OUT]
    floors += _undrawn(walls, taken, enclosed, wells, yards)
    return Ground(layer, tuple(floors), tuple(runs), tuple(doorways))


def _check_size(layer: Layer) -> None:
    counts = [len(room.polygon) for room in layer.rooms]
    if max(counts, default=0) > MOST_CORNERS // 8:
        raise DocumentError(f"A room{layer.where} has {max(counts)} corners, and the most is {MOST_CORNERS // 8}.")
    if sum(counts) + 4 * len(runs_of(layer.walls[:MOST_CORNERS])) > MOST_CORNERS:
        raise DocumentError(f"The walls and rooms{layer.where} have over {MOST_CORNERS} corners, which is the most.")


def _snapped(room: DrawnRoom, enclosed: Sequence[Polygon]) -> DrawnRoom:
    """One that was traced by hand fills its walls."""
    def is_traced(ring: Polygon) -> bool:
        return (all(distance_to_edge(point, room.polygon) < TRACING for point in ring)
                and _is_within(room.polygon, ring, BESIDE))

    return room._replace(polygon=next(filter(is_traced, enclosed), room.polygon))


def _rooms(layer: Layer, notes: list[str]) -> Iterator[DrawnRoom]:
    """Counter-clockwise, and each loop of a figure of eight by itself."""
    for room in layer.rooms:
        if meaning(room.name, "rooms") == LEFT_OUT:
            notes.append(f"Left out {_called(room)}{layer.where}: by its name, it is not a room.")
        elif len(set(room.polygon)) > 2 and crosses_itself(room.polygon):
            yield from (room._replace(polygon=part.outline)
                        for part in regions(outlines([room.polygon, room.polygon[::-1]]))
                        if signed_area(part.outline) >= LEAST_AREA)
        elif len(room.polygon) > 2 and abs(area := signed_area(room.polygon)) >= LEAST_AREA:
            yield room if area > 0 else room._replace(polygon=room.polygon[::-1])
        else:
            notes.append(f"Left out {_called(room)}{layer.where}: it is too small.")


def _called(room: DrawnRoom) -> str:
    area = abs(signed_area(room.polygon)) if room.polygon else 0.0
    return f'"{room.name:.60}"' if room.name else f"an unnamed room of {area:.1f} m²"


def _is_deck(room: DrawnRoom) -> bool:
    return room_type(meaning(room.name, "rooms")).is_outdoor


def _is_outside(room: DrawnRoom, walls: Sequence[Polygon], enclosed: Sequence[Polygon]) -> bool:
    if meaning(room.name, "rooms"):
        return False
    if not room.has_ceiling and signed_area(room.polygon) > LARGEST_DECK and any(
            ring != room.polygon and _is_within(ring, room.polygon, 0.0) for ring in enclosed):
        return True  # The grounds, even if they have a wall around them.
    if any(_is_within(room.polygon, ring, BESIDE) for ring in enclosed):
        return False
    return _walled_share(room.polygon, walls) < (WALLED if room.has_ceiling and room.has_floor else 0.8)


def _is_patch(room: DrawnRoom, is_outdoor: bool, rooms: Sequence[DrawnRoom], walls: Sequence[Polygon]) -> bool:
    if meaning(room.name, "rooms"):
        return False
    if is_outdoor:
        return not room.has_floor or signed_area(room.polygon) > LARGEST_DECK
    return not room.name and _walled_share(room.polygon, walls) < WALLED and any(
        other.has_floor and not _is_deck(other) and signed_area(other.polygon) > signed_area(room.polygon)
        and _is_within(room.polygon, other.polygon, 0.01) for other in rooms)


def _is_within(polygon: Polygon, other: Polygon, margin: float) -> bool:
    return all(contains(other, point) or distance_to_edge(point, other) < margin for point in polygon)


def _walled_share(polygon: Polygon, walls: Sequence[Polygon]) -> float:
    walled = math.fsum(each.end - each.start for edge in edges(polygon) for each in facing(edge, walls, BESIDE, BESIDE))
    return walled / math.fsum(math.dist(*edge) for edge in edges(polygon))


def _without_archways(walls: Sequence[Polygon], room: DrawnRoom, layer: Layer) -> Sequence[Polygon]:
    """A room that was drawn on through an archway stays one room."""
    cuts = [replace(piece, depth=piece.depth + 2 * BESIDE) for piece in layer.pieces if piece.is_opening
            and piece.elevation < BESIDE and meaning(piece.words, "openings") == "open"]
    shapes = [cut.footprint for cut in cuts
              if all(contains(room.polygon, end) for end in cut.to_plan(((0.0, -cut.depth / 2), (0.0, cut.depth / 2))))]
    return [part.outline for wall in walls for part in minus(wall, shapes)] if shapes else walls


def _without_holes(region: Region, rooms: Sequence[Polygon]) -> list[Polygon]:
    """A floor is cut open around another room, and closed over a column or a stairwell. The largest part is first."""
    holes = tuple(hole for hole in region.holes if surrounds(hole, rooms))
    return sorted(opened(Region(region.outline, holes)), key=signed_area, reverse=True)


def _if_roomy(shape: Polygon, is_main: bool) -> Polygon:
    """Smoothed, or else empty."""
    area, least_breadth = (LEAST_AREA, LEAST_BREADTH) if is_main else (SHAFT_AREA, SHAFT_BREADTH)
    polygon = smoothed(shape)
    return polygon if polygon and signed_area(polygon) >= area and breadth(polygon) >= least_breadth else ()


def _undrawn(walls: Sequence[Polygon], taken: Sequence[Polygon], enclosed: Sequence[Polygon],
             wells: Sequence[Piece], yards: Sequence[Polygon]) -> Iterator[Floor]:
    """The spaces that walls enclose, and the stairwells. A walled garden is neither."""
    for space in regions([ring[::-1] for ring in outlines([*walls, *taken])]):
        is_well, point = any(space.holds(stair.centre) for stair in wells), inside(space.outline)
        shapes = _without_holes(space, [*taken, *enclosed])
        is_garden = any(_is_within(space.outline, yard, BESIDE) for yard in yards) or (
            len(shapes) > 1 and signed_area(space.outline) > 2 * LARGEST_DECK)
        if is_well or (not is_garden and any(contains(ring, point) for ring in enclosed)):
            yield from (Floor(polygon, is_drawn=False) for shape in shapes if (polygon := _if_roomy(shape, is_well)))
