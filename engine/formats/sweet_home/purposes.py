"""What a room is for: by its name, else by what stood in it, else by its shape and its doors."""

from collections.abc import Sequence

from ...geometry import contains, signed_area
from ...model import AUTO
from ...presets import read_preset
from ...rooms import ENTRANCE, HALLWAY, room_type, room_types
from .floors import Floor, Ground
from .openings import UPSTAIRS, Hole
from .regions import breadth
from .words import meaning

CUPBOARD = 2.5  # Square metres.
WIDEST_PASSAGE = 1.6
LARGEST_LOBBY = 12.0


def name_of(floor: Floor, ground: Ground) -> str:
    """A text on the plan that says what a room is serves as its name."""
    return floor.name or next((label.text for label in ground.layer.labels if contains(floor.polygon, label.place)
                               and meaning(label.text, "rooms")), "")


def type_of(index: int, ground: Ground, holes: Sequence[Hole], has_stairs: bool) -> str:
    """AUTO where nothing tells."""
    floor, own = ground.floors[index], [hole for hole in holes if index in hole.floors]
    named = "" if floor.is_offcut and not floor.is_outdoor else meaning(name_of(floor, ground), "rooms")
    ways = [hole for hole in own if hole.kind != "window"]
    leads_out = any(hole.kind == "door" and hole.form != "glazed"
                    and (len(hole.floors) == 1 or any(ground.floors[each].is_outdoor for each in hole.floors))
                    for hole in ways)
    passage = ENTRANCE if leads_out else HALLWAY
    if named in room_types() and (room_type(named).is_outdoor or not floor.is_outdoor):
        return named
    if floor.is_outdoor:
        return "balcony" if ground.layer.elevation > UPSTAIRS else "terrace"
    if named == "hall":
        return passage
    if any(hole.form == "garage" for hole in ways):
        return "garage"
    area, is_narrow = signed_area(floor.polygon), breadth(floor.polygon) < WIDEST_PASSAGE
    exits = len({frozenset(hole.floors) for hole in ways}) + has_stairs
    if exits >= 4 and breadth(floor.polygon) < 1.3 * WIDEST_PASSAGE:
        return passage  # Whatever stands on it.
    if told := told_by_furniture(floor, ground):
        return told[0]
    if named != "spare" and ((exits >= 2 and is_narrow) or (exits >= 3 and area < LARGEST_LOBBY) or floor.is_void):
        return passage
    has_daylight = any(hole.form == "glazed" or (hole.kind == "window" and hole.head - hole.sill > 0.5) for hole in own)
    is_cellar = ground.layer.elevation < -1.0 and not has_daylight
    return "storage" if named == "spare" or is_cellar or area < CUPBOARD else AUTO


def told_by_furniture(floor: Floor, ground: Ground) -> list[str]:
    """The types that its pieces speak for, the surest first."""
    names = {piece.words for piece in ground.layer.pieces
             if not piece.is_opening and contains(floor.polygon, piece.centre)}
    told = {meaning(name, "furniture") for name in names}
    return [name for name in read_preset("sweet_home")["furniture"] if name in told and name in room_types()]
