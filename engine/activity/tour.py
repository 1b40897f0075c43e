"""A camera's way through every room that can be reached."""

import math
from itertools import pairwise

from ..errors import HousewrightError
from ..geometry import midpoint, signed_area
from ..model import House, Point, Vector
from ..polygons import centroid
from ..presets import read_preset
from ..rooms import room_type
from ..track import Track
from .motion import Key, bearing, nearest_turn
from .ways import Ways

SAMPLE = 0.2
AHEAD = 1.3  # How far along its way the camera looks.
GLANCE = 1.2  # Seconds in a small room.


def tour_of(house: House) -> list[Key]:
    """Depth first from the front door, so that it seldom passes a room twice. `hips` is the eye."""
    ways = Ways(house)
    door = min((each for each in house.openings if each.kind == "door" and len(each.rooms) == 1),
               key=lambda each: each.id != "front_door", default=None)
    first = house.room(door.rooms[0]) if door else house.rooms[0]
    places = ways.floor(first.storey).places_in(first.polygon, midpoint(door.segment) if door
                                                else centroid(first.polygon))
    if not places:
        raise HousewrightError(f'There is no free floor in "{first.id}", where the tour would begin.')
    here, here_room, keys = places[0], first.id, list[Key]()
    for room_id in _depth_first(ways, first.id):
        room = ways.index.rooms[room_id]
        if path := ways.between(here, here_room, _viewpoints(ways, room_id), room_id):
            _travel(keys, path)
            is_worth_it = signed_area(room.polygon) >= read_preset("activities")["tour"]["least_area"]
            if not room_type(room.type).is_passage:
                _look_around(keys, is_worth_it)
            here, here_room = path[-1][:2], room_id
    return keys


def _depth_first(ways: Ways, first: str) -> list[str]:
    before = ways.rooms_from(first)
    beyond: dict[str, list[str]] = {room_id: [] for room_id in ("", *before)}
    sizes = dict.fromkeys(beyond, 1)
    for room_id, parent in reversed(before.items()):
        beyond[parent].append(room_id)
        sizes[parent] += sizes[room_id]
    order, waiting = [], [first]
    while waiting:
        order.append(here := waiting.pop())
        waiting += sorted(beyond[here], reverse=True, key=lambda each: (sizes[each], ways.index.rooms[each].polygon))
    return order


def _viewpoints(ways: Ways, room_id: str) -> list[Point]:
    room = ways.index.rooms[room_id]
    floor = ways.floor(room.storey)
    return sorted(floor.places_in(room.polygon, centroid(room.polygon)), key=floor.cost_at)


def _travel(keys: list[Key], path: list[Vector]) -> None:
    rules = read_preset("activities")["tour"]
    eyes = [(x, y, z + rules["eye"]) for x, y, z in path]
    if not keys:
        keys.append(Key(0.0, eyes[0], bearing(eyes[0], eyes[-1])))
    if len(set(eyes)) < 2:
        return
    track, walked = Track(eyes), 0.0
    for start, end in pairwise(eyes):
        count = math.ceil(math.dist(start, end) / SAMPLE)
        for _ in range(count):
            walked += (stride := math.dist(start, end) / count)
            ((x, y, z), (tx, ty, tz)), last = track.at([walked, walked + AHEAD]).tolist(), keys[-1]
            turn = (nearest_turn(bearing((x, y, z), (tx, ty, tz)), last.facing) - last.facing) * min(1.0, 2.5 * stride)
            # It slows down where it must turn sharply.
            seconds = max(stride / rules["pace"], abs(turn) / (1.5 * rules["turning"]))
            keys.append(Key(last.seconds + seconds, (x, y, z), last.facing + turn))


def _look_around(keys: list[Key], all_round: bool) -> None:
    """It ends facing the way that it came."""
    last, speed = keys[-1], read_preset("activities")["tour"]["turning"]
    for turn in (-70.0, 180.0) if all_round else (0.0,):
        seconds = abs(last.facing + turn - keys[-1].facing) / speed or GLANCE
        keys.append(last._replace(seconds=keys[-1].seconds + seconds, facing=last.facing + turn))
