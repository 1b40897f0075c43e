"""What a person does, from object to object along the strongest edges of the relation graph (Fu, section 6)."""

import math
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from itertools import pairwise
from random import Random
from typing import Any

from ..errors import HousewrightError
from ..furnish.choosing.graphs import Graph
from ..furnish.choosing.scenes import shipped_scenes
from ..geometry import contains, corners, footprint, item_to_plan
from ..model import House, Item, Point, Room, Vector
from ..polygons import centroid, convex_overlap
from ..presets import read_preset
from ..rects import grown
from ..streams import stream
from .floor import is_obstacle, widened
from .ways import Ways

FORMAT, VERSION = "housewright-activities", 1
REACH = 0.6
HIPS = 0.13  # Half their width.
SEAT = 0.46  # Its usual height.
MOST_TRIED = 150  # Places from which to get into a seat.


@dataclass(frozen=True)
class Activity:
    does: str
    room: str
    item: str
    uses: tuple[str, ...]  # The item, and the table that it stands at.
    pose: str
    path: tuple[Vector, ...]  # To the item, with Z from the ground.
    place: Vector  # Where it is done: on the floor, or on the seat.
    facing: float  # As an item's angle.
    start: float  # Seconds: when the walk begins,
    arrival: float  # when it ends,
    end: float  # and when the figure is ready to go on.


@dataclass(frozen=True)
class Script:
    activities: tuple[Activity, ...]

    def to_dict(self) -> dict[str, Any]:
        return {"format": FORMAT, "version": VERSION, "activities": [
            {**asdict(each), "uses": list(each.uses), "place": list(each.place), "path": list(map(list, each.path))}
            for each in self.activities]}


def write_script(house: House, seed: int = 0) -> Script:
    rules, ways, rng = read_preset("activities"), Ways(house), stream(seed, "activities")
    usable = {room.id: [item for item in house.items_in(room.id) if item.kind in rules["uses"]
                        and item.form != "toppled" and not any(item.tilt)] for room in house.rooms}
    ranks = {name: rank for rank, name in enumerate(rules["first_rooms"])}
    waiting = sorted((room for room in house.rooms if usable[room.id]),
                     key=lambda room: ranks.get(room.type, len(ranks)))
    done: list[Activity] = []
    while waiting and len(done) < rules["most_stops"]:
        near = list(ways.rooms_from(done[-1].room)) if done else [room.id for room in waiting]
        if not (reachable := [room for room in waiting if room.id in near]):
            break
        # Each of the first types once, and then whatever is nearest.
        room = min(reachable, key=lambda room: (ranks.get(room.type, math.inf), near.index(room.id)))
        waiting.remove(room)
        ranks.pop(room.type, None)
        done += _visit(ways, room, usable[room.id], done[-1] if done else None, rng)
    if not done:
        raise HousewrightError("The house has no furniture that a person could reach and use.")
    return Script(tuple(done[:rules["most_stops"]]))


def _visit(ways: Ways, room: Room, items: list[Item], last: Activity | None, rng: Random) -> Iterator[Activity]:
    rules, scene = read_preset("activities"), shipped_scenes().of(room.type)
    graph, kinds = scene.graph if scene else {}, {item.id: item.kind for item in ways.house.items}
    items, used, before = rng.sample(items, len(items)), set[str](), ""
    while items and len(used) < rules["most_in_room"]:
        # What was fetched or made is enjoyed in a seat.
        wants_seat = len(used) == rules["most_in_room"] - 1
        weights = [_weight(item, before, wants_seat, graph, items) for item in items]
        item = items.pop(weights.index(max(weights)))
        if activity := _go_and_use(ways, item, last, kinds):
            yield (last := activity)
            used.add(before := item.kind)
            items = [other for other in items if other.kind != item.kind]


def _weight(item: Item, before: str, wants_seat: bool, graph: Graph, others: list[Item]) -> tuple[float, ...]:
    edges, use = graph.get(item.kind, {}), read_preset("activities")["uses"][item.kind]
    if not before:
        return use.get("leads", False), sum(edges.get(other.kind, 0.0) for other in others)
    edge = edges.get(before, 0.0)
    return wants_seat and use["pose"] == "sit", round(edge, 1), before in use.get("after", ()), edge


def _go_and_use(ways: Ways, item: Item, last: Activity | None, kinds: dict[str, str]) -> Activity | None:
    rules, room = read_preset("activities"), ways.index.rooms[item.room]
    use, floor = rules["uses"][item.kind], ways.floor(room.storey)
    uses = (item.id, *[item.parent] * (item.kind == "chair" and bool(item.parent)))
    if use["pose"] == "sit":
        seats = [(seat, turn, places)
                 for seat, turn in _seats(item) if (places := _ways_in(ways, item, seat, turn, uses))]
    else:
        x, y = item.size[0] / 2, item.size[1] / 2
        zone = tuple(item_to_plan(item, point) for point in corners((-x, -y - REACH, x, -y)))
        places = [place for place in floor.places_in(zone, item_to_plan(item, (0, -y - REACH / 2)))
                  if contains(room.polygon, place)]
        seats = [(places[0], 180.0, places)] if places else []
    for seat, turn, places in seats:
        start = last.path[-1][:2] if last else next(iter(floor.places_in(room.polygon, centroid(room.polygon))))
        if path := ways.between(start, last.room if last else room.id, places, room.id):
            is_seated, begins = use["pose"] == "sit", last.end if last else 0.0
            arrival = round(begins + sum(math.dist(*leg) for leg in pairwise(path)) / rules["pace"], 2)
            does = use.get("at", {}).get(kinds.get(item.parent)) or use.get("after", {}).get(last and kinds[last.item])
            seat_height = min(SEAT + 0.08 * (item.kind == "bed"), item.size[2])
            x, y, z = (*seat, path[-1][2] + seat_height) if is_seated else path[-1]
            return Activity(does or use["does"], room.id, item.id, uses, use["pose"], tuple(path),
                            (round(x, 4), round(y, 4), round(z, 4)), round((item.angle + turn) % 360, 2), begins,
                            arrival, round(arrival + use["seconds"] + 2 * is_seated, 2))
    return None


def _seats(item: Item) -> list[tuple[Point, float]]:
    """Where the hips may be, and the turn from the item's own front."""
    x, y = item.size[0] / 2, item.size[1] / 2
    if item.kind == "bed":
        places = [((side * (x - 0.25), -y / 4), side * 90.0) for side in (1, -1)]
    elif item.kind == "sofa":
        places = [((side * max(0.0, x - 0.5), -y + 0.33), 0.0) for side in (1, -1, 0)]
    else:
        places = [((0.0, y - 0.17 if item.kind == "chair" else min(0.0, 0.33 - y)), 0.0)]
    return [(item_to_plan(item, point), turn) for point, turn in places]


def _ways_in(ways: Ways, item: Item, seat: Point, turn: float, uses: tuple[str, ...]) -> list[Point]:
    """The places from which one can slip into the seat without meeting other furniture, those in front first."""
    room, angle = ways.index.rooms[item.room], math.radians(item.angle + turn)
    others = [footprint(other) for other in ways.house.items_in(room.id)
              if is_obstacle(other) and other.id not in uses and other.support not in uses]
    if any(convex_overlap(corners(grown((*seat, *seat), HIPS)), other) for other in others):
        return []
    ahead = math.sin(angle), -math.cos(angle)
    around = corners(grown((*seat, *seat), 0.9))
    in_front = seat[0] + ahead[0] / 4, seat[1] + ahead[1] / 4
    places = [place for place in ways.floor(room.storey).places_in(around, in_front)
              if (place[0] - seat[0]) * ahead[0] + (place[1] - seat[1]) * ahead[1] > -0.15 and place != seat]
    return [place for place in places[:MOST_TRIED] if contains(room.polygon, place)
            and not any(convex_overlap(widened((place, seat), HIPS), other) for other in others)]
