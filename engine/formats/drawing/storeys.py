"""One storey, drawn in full or in the few strong shapes that a thumbnail can hold."""

from ...areas import living_area
from ...geometry import bounds, edges, footprint
from ...model import House, Item, Opening, Polygon, Room
from ...rooms import room_labels
from ...shapes.shell.infill import find_infill
from ...shapes.shell.reveals import find_reveals
from ...treads import rise_of
from .font import can_write
from .furniture import drawn_items, item_marks, silhouette_marks, symbol_of
from .labels import label_marks
from .marks import Fill, Line, Mark, ink, mix, outline
from .stairs import stair_marks
from .units import METRIC, area_text
from .walls import (
    Reveal,
    entrance_mark,
    entrances,
    fitting_marks,
    floor_colour,
    gap_marks,
    holes_of,
    is_open_air,
    swept_floor,
    wall_marks,
)


def floor_area(rooms: list[Room], units: str) -> str:
    return area_text(living_area(rooms), units)


def full_storey(house: House, rooms: list[Room], pen: float, text_height: float, units: str = METRIC) -> list[Mark]:
    ids = {room.id for room in rooms}
    stairs = [stair for stair in house.stairs if ids & {stair.lower, stair.upper}]
    marks, holes = _shell(house, rooms)
    marks += [mark for opening, hole in holes.items() for mark in gap_marks(house, opening, hole, pen)]
    marks += _stairs(house, ids, pen, text_height)
    arrows = _arrows(house, holes, max(0.3, 1.6 * text_height))
    fixed = [swept_floor(opening, hole) for opening, hole in holes.items()] + [stair.polygon for stair in stairs]
    fixed += [arrow.points for arrow in arrows]
    names = room_labels(house) | {room.id: room.id for room in rooms if _is_name(room.id)}
    labels: list[Mark] = []
    for room in rooms:
        items, floor = drawn_items(house.items_in(room.id)), floor_colour(room)
        marks += [mark for item in items for mark in item_marks(item, floor, pen)]
        obstacles = [bounds(polygon) for polygon in fixed + [p for item in items for p in _cover(item)] if polygon]
        labels += label_marks(names[room.id], floor_area([room], units), room.polygon, obstacles, text_height, floor)
    marks += [mark for opening, hole in holes.items() for mark in fitting_marks(opening, hole, pen)]
    return [*marks, *arrows, *labels]


def _is_name(room_id: str) -> bool:
    """Ids that a program gives are in lower case, or mere codes. A person writes "Attic" or "Bedroom #2"."""
    return room_id[:1].isupper() and room_id[1:2].isalpha() and "_" not in room_id and can_write(room_id)


def small_storey(house: House, rooms: list[Room], pen: float) -> list[Mark]:
    ids = {room.id for room in rooms}
    # At their true thickness, inner walls would vanish when the picture is shrunk.
    marks, holes = _shell(house, rooms, deepen=True)
    marks += [outline(room.polygon, ink("wall"), min(2 * pen, max(pen, 0.2)))
              for room in rooms if not is_open_air(room)]
    for opening, hole in holes.items():
        marks += gap_marks(house, opening, hole, overlap=1.2 * pen, deepen=True)
        if opening.form == "garage":
            marks.append(Line(opening.segment, ink("line"), 1.5 * pen))
    marks += _stairs(house, ids, pen)
    for room in rooms:
        colour = mix(floor_colour(room, deepen=True), ink("wall"), 0.42)
        for item in drawn_items(item for item in house.items_in(room.id) if item.support == "floor"):
            if not symbol_of(item).get("flat"):
                marks += silhouette_marks(item, colour)
    return [*marks, *_arrows(house, holes, max(0.5, 9 * pen))]


def _stairs(house: House, rooms: set[str], pen: float, text_height: float = 0.0) -> list[Mark]:
    """Where one flight stands over another, only the one that leads up is seen."""
    rising = [stair for stair in house.stairs if stair.lower in rooms]
    falling = [stair for stair in house.stairs
               if stair.upper in rooms and all(set(stair.polygon) != set(other.polygon) for other in rising)]
    return [mark for stair in falling + rising
            for mark in stair_marks(stair, rise_of(house, stair), pen, stair in falling, text_height)]


def _arrows(house: House, holes: dict[Opening, Reveal], length: float) -> list[Fill]:
    return [entrance_mark(house, opening, holes[opening], length) for opening in entrances(house) if opening in holes]


def _cover(item: Item) -> list[Polygon]:
    """What a label should keep off: all of an item, but only the border of a rug."""
    return list(edges(footprint(item))) if symbol_of(item).get("flat") else [footprint(item)]


def _shell(house: House, rooms: list[Room], deepen: bool = False) -> tuple[list[Mark], dict[Opening, Reveal]]:
    """The walls and floors, and the holes that are still to be drawn in them."""
    marks: list[Mark] = []
    for open_air in (True, False):  # The house's walls stand over a terrace's edge.
        marks += [mark for room in rooms if is_open_air(room) == open_air for mark in wall_marks(room)]
    reveals = [each for each in find_reveals(house) if each.room in rooms]
    marks += [Fill(wall, ink("wall")) for wall in find_infill(rooms, reveals)]
    return marks + [Fill(room.polygon, floor_colour(room, deepen)) for room in rooms], holes_of(reveals)
