"""A house as a drawing: the way back from `survey`."""

from ..model import House, Opening, Stair
from ..polygons import direction, rotated
from ..rooms import room_labels
from .drawing import NOUNS, Drawing, DrawnOpening, DrawnRoom, DrawnStair
from .openings import swings_left
from .storeys import usual_height


def traced(house: House) -> Drawing:
    labels = room_labels(house)
    rooms = tuple(DrawnRoom(labels[room.id], room.polygon, house.storeys[room.storey].elevation, room.type, room.id)
                  for room in house.rooms)
    return Drawing(rooms, tuple(traced_opening(each, house) for each in house.openings),
                   tuple(traced_stair(stair, house) for stair in house.stairs), usual_height(house), house)


def traced_opening(opening: Opening, house: House) -> DrawnOpening:
    bottom = house.storeys[house.room(opening.rooms[0]).storey].elevation + opening.sill
    swing = None
    if opening.kind == "door":
        (x, y), turn = opening.segment[0], direction(opening.segment) + (90 if swings_left(opening, house) else -90)
        (swing,) = rotated(((x + 1, y),), turn, (x, y))
    return DrawnOpening(NOUNS[opening.kind].title(), opening.kind, opening.segment, bottom, bottom + opening.height,
                        swing, opening.form, opening.id)


def traced_stair(stair: Stair, house: House) -> DrawnStair:
    floor = house.storeys[house.room(stair.lower).storey].elevation
    return DrawnStair("Stairs", stair.polygon, stair.bottom, stair.top, floor)
