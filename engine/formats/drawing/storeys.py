"""One storey, drawn in full or in the few strong shapes that a thumbnail can hold."""

from ...geometry import bounds, footprint, signed_area
from ...model import House, Room
from ...rooms import room_labels
from .furniture import drawn_items, item_marks, silhouette_marks, symbol_of
from .labels import label_marks
from .marks import Fill, Mark, ink, mix
from .stairs import stair_marks
from .walls import fitting_marks, floor_colour, gap_marks, is_open_air, reveal, swept_floor, wall_marks


def floor_area(rooms: list[Room]) -> str:
    return f"{sum(signed_area(room.polygon) for room in rooms):.1f} m²"


def full_storey(house: House, rooms: list[Room], pen: float, text_height: float) -> list[Mark]:
    ids = {room.id for room in rooms}
    holes = {opening: reveal(house, opening) for opening in house.openings if opening.swings_into in ids}
    stairs = [stair for stair in house.stairs if ids & {stair.lower, stair.upper}]
    marks = _shell(rooms) + [mark for opening, hole in holes.items() for mark in gap_marks(house, opening, hole)]
    marks += [mark for stair in stairs for mark in stair_marks(stair, pen)]
    fixed = [swept_floor(opening, hole) for opening, hole in holes.items()] + [stair.polygon for stair in stairs]
    names = room_labels(house)
    labels: list[Mark] = []
    for room in rooms:
        items, floor = drawn_items(house.items_in(room.id)), floor_colour(room)
        marks += [mark for item in items for mark in item_marks(item, floor, pen)]
        standing = [footprint(item) for item in items if not symbol_of(item).get("flat")]
        obstacles = [bounds(polygon) for polygon in fixed + standing if polygon]
        labels += label_marks(names[room.id], floor_area([room]), room.polygon, obstacles, text_height, floor)
    marks += [mark for opening, hole in holes.items() for mark in fitting_marks(opening, hole, pen)]
    return marks + labels


def small_storey(house: House, rooms: list[Room], pen: float) -> list[Mark]:
    ids = {room.id for room in rooms}
    marks = _shell(rooms, deepen=True)
    for opening in house.openings:
        if opening.swings_into in ids:
            marks += gap_marks(house, opening, reveal(house, opening), deepen=True)
    marks += [mark for stair in house.stairs if ids & {stair.lower, stair.upper} for mark in stair_marks(stair, pen)]
    for room in rooms:
        colour = mix(floor_colour(room, deepen=True), ink("wall"), 0.42)
        for item in drawn_items(item for item in house.items_in(room.id) if item.support == "floor"):
            if not symbol_of(item).get("flat"):
                marks += silhouette_marks(item, colour)
    return marks


def _shell(rooms: list[Room], deepen: bool = False) -> list[Mark]:
    marks: list[Mark] = []
    for open_air in (True, False):  # The house's walls stand over a terrace's edge.
        marks += [mark for room in rooms if is_open_air(room) == open_air for mark in wall_marks(room)]
    return marks + [Fill(room.polygon, floor_colour(room, deepen)) for room in rooms]
