"""What makes a house sound, measured on its finished geometry with shapely and none of the engine's own tests."""

from itertools import combinations

from shapely import LineString, Point, Polygon, box, union_all
from shapely.affinity import rotate, translate

from housewright.engine.items import board_heights, item_kinds
from housewright.engine.rooms import room_type

DIRECTIONS = {"left": (-1, 0), "right": (1, 0), "front": (0, -1), "back": (0, 1)}


def floor(house, room_id):
    return Polygon(house.room(room_id).polygon)


def in_plan(item, shape):
    return translate(rotate(shape, item.angle, origin=(0, 0)), *item.position[:2])


def base(item):
    return in_plan(item, box(-item.size[0] / 2, -item.size[1] / 2, item.size[0] / 2, item.size[1] / 2))


def widened(shape, by):
    return shape.buffer(by, cap_style="flat", join_style="mitre")


def indoors(house):
    return [room for room in house.rooms if not room_type(room.type).is_outdoor]


def outline(house, storey=0):
    return widened(union_all([widened(Polygon(r.polygon), 0.06) for r in indoors(house) if r.storey == storey]), -0.06)


def is_at(house, room_id, side):
    """It has a metre of outer wall on that side, and lies in that half."""
    (x, y), room, storey = DIRECTIONS[side], floor(house, room_id), outline(house, house.room(room_id).storey)
    middle = storey.envelope.centroid
    ahead = (room.centroid.x - middle.x) * x + (room.centroid.y - middle.y) * y
    return ahead > -0.05 and translate(room, x * 0.3, y * 0.3).difference(storey).area > 0.28


def is_adjacent(house, a, b):
    same_storey = house.room(a).storey == house.room(b).storey
    return same_storey and widened(floor(house, a), 0.2).intersection(floor(house, b)).area > 0.07


def is_beside(house, a, side, b):
    x, y = DIRECTIONS[side]
    near, far = floor(house, a), floor(house, b)
    ahead = (near.centroid.x - far.centroid.x) * x + (near.centroid.y - far.centroid.y) * y
    return ahead > 0 and any(translate(far, x * step, y * step).intersection(near).area > 0.3 for step in (0.6, 1.8))


def faults(house):
    return [*plan_faults(house), *(fault for room in house.rooms for fault in furniture_faults(house, room))]


def plan_faults(house):
    for a, b in combinations(house.rooms, 2):
        if a.storey == b.storey and Polygon(a.polygon).distance(Polygon(b.polygon)) < 0.099:
            yield f"no wall between {a.id} and {b.id}"
    for storey in range(len(house.storeys)):
        if outline(house, storey).geom_type != "Polygon" or outline(house, storey).interiors:
            yield f"storey {storey} has a hole or is in pieces"
    for room in house.rooms:
        shape, kind = Polygon(room.polygon), room_type(room.type)
        if (
            not shape.is_valid
            or not shape.exterior.is_ccw
            or widened(shape, 0.01 - min(kind.width, kind.tight[1]) / 2).is_empty
        ):
            yield f"{room.id} is misshapen or too narrow"
        if kind.is_bedroom and not any(o.kind == "window" for o in house.openings_of(room.id)):
            yield f"{room.id} has no window"
    for opening in house.openings:
        line = LineString(opening.segment)
        if any(
            widened(line, 0.3).intersection(floor(house, room)).area < 0.099 * line.length for room in opening.rooms
        ):
            yield f"{opening.id} is not in a wall of its rooms"
    for a, b in combinations(house.openings, 2):
        if set(a.rooms) & set(b.rooms) and LineString(a.segment).intersection(LineString(b.segment)).length > 0:
            yield f"{a.id} overlaps {b.id}"
    yield from _unreached(house)
    yield from _stair_faults(house)


def _stair_faults(house):
    if {house.room(stair.upper).storey for stair in house.stairs} != set(range(1, len(house.storeys))):
        yield "a storey has no stairs"
    for storey in range(1, len(house.storeys)):
        if outline(house, storey).symmetric_difference(outline(house)).area > 0.01:
            yield f"storey {storey} has another outline than the ground floor"
    for stair in house.stairs:
        flight = Polygon(stair.polygon)
        for room, edge in ((stair.lower, stair.bottom), (stair.upper, stair.top)):
            needed = flight.union(widened(LineString(edge), 0.85))
            if not widened(floor(house, room), 0.002).contains(needed):
                yield f"the stairs or their landing leave {room}"
            yield from (f"{item.id} is on the stairs" for item in house.items_in(room) if base(item).intersects(flight))


def _unreached(house):
    links = [o.rooms for o in house.openings if o.kind != "window"] + [(s.lower, s.upper) for s in house.stairs]
    reached = [link[0] for link in links if len(link) == 1]
    for room in reached:
        private = room_type(house.room(room).type).private
        reached += [other for link in links if room in link for other in link if other not in reached
                    and (not private or room_type(house.room(other).type).purpose in ("wash", "store", "outdoor"))]
    yield from (f"{room.id} cannot be reached" for room in house.rooms if room.id not in reached)


def furniture_faults(house, room):
    items, shape = house.items_in(room.id), Polygon(room.polygon)
    bases = {item.id: base(item) for item in items}
    solid = [item for item in items if item.position[2] + item.size[2] > 0.035]
    for item in items:
        if not widened(shape, 0.002).contains(bases[item.id]):
            yield f"{item.id} is in a wall"
        if not _is_held(house, item, bases):
            yield f"{item.id} floats"
        kind = item_kinds()[item.kind]
        ranges = (
            (kind.width, kind.height, kind.depth) if item.form == "toppled" else (kind.width, kind.depth, kind.height)
        )
        if not all(
            sizes.least - 0.002 <= size <= sizes.most + 0.002 for size, sizes in zip(item.size, ranges, strict=True)
        ):
            yield f"{item.id} is {item.size}, which its kind does not allow"
    for a, b in combinations(solid, 2):
        if a.id == b.support or b.id == a.support:
            continue
        shared_height = min(a.position[2] + a.size[2], b.position[2] + b.size[2]) - max(a.position[2], b.position[2])
        tucked = "chair" in (a.kind, b.kind) and "table" in a.kind + b.kind
        first, second = (
            Point(item.position[:2]).buffer(item.size[0] / 2) if item.form == "round" and tucked else bases[item.id]
            for item in (a, b)
        )
        if shared_height > 0.01 and first.intersection(second).area > (0.06 if tucked else 0.001):
            yield f"{a.id} collides with {b.id}"
    low = [item for item in solid if item.position[2] < 1.3 and item.kind != "curtain"]
    obstacles = union_all([bases[item.id] for item in low])
    ways = []
    for opening in house.openings_of(room.id):
        line = LineString(opening.segment)
        if opening.kind == "window":
            tall = [item for item in low if item.position[2] + item.size[2] > 1.4]
            yield from (f"{item.id} blocks {opening.id}" for item in tall
                        if bases[item.id].intersection(widened(line, 0.35)).area > 0.01)
            continue
        swings = opening.kind == "door" and opening.swings_into == room.id and line.length <= 1.25  # Or it slides.
        depth = line.length if swings else 0.4 if line.length > 1.8 else 0.6
        if obstacles.intersection(widened(line, depth)).area > 0.001:
            yield f"{opening.id} is blocked"
        ways.append((opening.id, widened(line, 0.6)))
    ways += [(item.id, _use_zone(item)) for item in low if item_kinds()[item.kind].used]
    walk = shape.difference(obstacles).buffer(-0.25)
    regions = getattr(walk, "geoms", [walk])
    yield from min(
        ([f"no path to {name}" for name, zone in ways if not region.intersects(zone)] for region in regions), key=len
    )


def _use_zone(item):
    x, y = item.size[0] / 2, item.size[1] / 2
    zones = {"front": box(-x, -y - 0.45, x, -y), "sides": box(-x - 0.45, -y, x + 0.45, y),
             "any": box(-x - 0.45, -y - 0.45, x + 0.45, y + 0.45)}
    return in_plan(item, zones[item_kinds()[item.kind].used])


def _is_held(house, item, bases):
    room, bottom = house.room(item.room), item.position[2]
    if item.support == "floor":
        return bottom <= 0.01
    if item.support == "ceiling":
        return abs(bottom + item.size[2] - house.storeys[room.storey].height) < 0.002
    if item.support == "wall":
        return Polygon(room.polygon).exterior.distance(in_plan(item, Point(0, item.size[1] / 2))) < 0.002
    host = next(other for other in house.items if other.id == item.support)
    levels = [host.size[2], *(board_heights(host.size[2]) if host.form == "open" else ())]
    return any(abs(host.position[2] + level - bottom) < 0.002 for level in levels) \
        and widened(bases[host.id], 0.002).contains(bases[item.id])
