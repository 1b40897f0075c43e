"""Reads a drawing as a house, and finds its faults. Each part's id in that house is its key."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from ..geometry import contains, signed_area
from ..model import House, Opening, Room, Stair
from ..plan.faults import MOST_ROOMS, overlapping, room_faults
from ..polygons import centroid
from .access import access_faults
from .drawing import NOUNS, Drawing, Fault
from .openings import as_it_was, attach, clashes
from .parting import parted
from .pose import Pose, is_same_outline, pose_of, rounded, seen_from
from .stairs import is_as_it_was, join
from .storeys import find_storeys
from .walls import sides_of

SMALLEST_ROOM = 0.2  # Square metres.
OFF_LEVEL = 0.1


@dataclass(frozen=True)
class Survey:
    house: House  # Without the parts that are at fault, other than rooms that overlap.
    pose: Pose  # From the house to the drawing.
    faults: tuple[Fault, ...]
    drawing: Drawing  # As the house sees it.
    olds: dict[str, Room]  # What each room was in the origin.


def survey(drawing: Drawing) -> Survey:
    if len(drawing.rooms) > MOST_ROOMS:
        fault = Fault(f"The plan has {len(drawing.rooms)} rooms, and the most is {MOST_ROOMS}.", ())
        return Survey(House((), (), ()), Pose(), (fault,), drawing, {})
    pose = pose_of(drawing)
    drawing = seen_from(drawing, pose)
    olds = _olds(drawing)
    house, faults = _rooms(drawing, olds)
    unchanged = {room.id for room in house.rooms if room.id in olds and room.polygon == olds[room.id].polygon}
    before = drawing.origin and renamed(drawing.origin, {old.id: key for key, old in olds.items()}, strangers="\n")
    house = _with_stairs(_with_openings(house, drawing, before, unchanged, faults), drawing, before, unchanged, faults)
    faults += access_faults(house)
    return Survey(house, pose, tuple(sorted(faults, key=lambda fault: not fault.stops)), drawing, olds)


def renamed(house: House, ids: dict[str, str], strangers: str = "") -> House:
    """With other ids for its rooms, and no items. An id that is not listed gets `strangers` in front of it."""
    def new(room_id: str) -> str:
        return ids.get(room_id, strangers + room_id) if room_id else ""

    return replace(
        house, items=(), rooms=tuple(replace(room, id=new(room.id)) for room in house.rooms),
        openings=tuple(replace(each, rooms=tuple(map(new, each.rooms)), swing=new(each.swing))
                       for each in house.openings),
        stairs=tuple(replace(stair, lower=new(stair.lower), upper=new(stair.upper)) for stair in house.stairs))


def _olds(drawing: Drawing) -> dict[str, Room]:
    """A copy has the id of its original, which is the one that has not moved. A face has none, and goes by place."""
    origin, olds = drawing.origin, {}
    for old in origin.rooms if origin else ():
        assert origin
        middle, floor = centroid(old.polygon), origin.storeys[old.storey].elevation
        claims = [(room.id != old.id, not is_there, place) for place, room in enumerate(drawing.rooms)
                  if room.id in (old.id, "") and room.key not in olds
                  for is_there in (abs(room.elevation - floor) < 1 and (
                      contains(room.polygon, middle) or is_same_outline(room.polygon, old.polygon)),)
                  if room.id or is_there]
        if claims:
            olds[drawing.rooms[min(claims)[2]].key] = old
    return olds


def _rooms(drawing: Drawing, olds: dict[str, Room]) -> tuple[House, list[Fault]]:
    storeys, places = find_storeys(drawing, olds)
    house, faults, rooms, fixed = House(storeys, (), ()), [], [], set()
    for drawn in drawing.rooms:
        room, old = Room(drawn.key, drawn.type, places[drawn.key], rounded(drawn.polygon, 3)), olds.get(drawn.key)
        if old and is_same_outline(drawn.polygon, old.polygon):
            room = replace(room, polygon=old.polygon)
            fixed.add(room.id)
        found = list(_room_faults(house, room, room.id in fixed))
        faults += found
        rooms += [] if found else [room]
        if abs(rise := drawn.elevation - storeys[room.storey].elevation) > OFF_LEVEL:
            faults.append(Fault(f'The room "{room.id}" lies {abs(rise):.2f} m {"above" if rise > 0 else "below"} its '
                                "storey, and is built level with it.", (room.id,), stops=False))
    rooms, sound = list(parted(rooms, fixed)), []
    for room in rooms:
        old, found = olds.get(room.id), list(_room_faults(house, room, room.id in fixed))
        faults += found
        if not found:
            sound.append(replace(room, polygon=old.polygon) if old and is_same_outline(room.polygon, old.polygon)
                         else room)
    faults += [Fault(f'The rooms "{a.id}" and "{b.id}" overlap.', (a.id, b.id)) for a, b in overlapping(sound)]
    return replace(house, rooms=tuple(sound)), faults


def _room_faults(house: House, room: Room, may_be_small: bool) -> Iterator[Fault]:
    texts = list(room_faults(house, room))
    if not texts and not may_be_small and (signed_area(room.polygon) < SMALLEST_ROOM or len(sides_of(room)) < 3):
        texts = ["is too small to stand in."]
    return (Fault(f'The room "{room.id}" {text}', (room.id,)) for text in texts[:1])


def _with_openings(house: House, drawing: Drawing, before: House | None, unchanged: set[str], faults: list[Fault]
                   ) -> House:
    openings: list[Opening] = []
    new = set()
    for drawn in drawing.openings:
        old = before and as_it_was(drawn, house, before, unchanged)
        found = replace(old, id=drawn.key) if old else attach(drawn, house)
        if isinstance(found, Fault):
            faults.append(found)
            continue
        openings.append(found)
        new |= set() if old else {found.id}
        if not old and found.kind == "window" and len(found.rooms) > 1:
            faults.append(Fault(f'The window "{found.id}" looks into another room.', (found.id,), stops=False))
    ids = {drawn.key: drawn.id for drawn in drawing.openings}
    faults += [Fault(f'The {NOUNS[a.kind]} "{a.id}" and the {NOUNS[b.kind]} "{b.id}" overlap.', (a.id, b.id))
               for a, b in clashes(openings) if new & {a.id, b.id} or ids[a.id] == ids[b.id]]
    return replace(house, openings=tuple(openings))


def _with_stairs(house: House, drawing: Drawing, before: House | None, unchanged: set[str], faults: list[Fault]
                 ) -> House:
    olds = [old for old in before.stairs if {old.lower, old.upper} <= unchanged] if before else []
    found = [next((old for old in olds if is_as_it_was(drawn, old, house)), None) or join(drawn, house)
             for drawn in drawing.stairs]
    faults += [each for each in found if isinstance(each, Fault)]
    return replace(house, stairs=tuple(dict.fromkeys(each for each in found if isinstance(each, Stair))))
