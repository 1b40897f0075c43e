"""Balconies, terraces and porches, set against an outer wall of the room from which they are reached."""

from dataclasses import replace

from ..brief import Size, WantedRoom
from ..errors import NoRoomError
from ..geometry import BACK, FRONT, Rect, bounds, corners
from ..model import INNER_WALL, Room
from ..rects import grown, span, uncovered
from ..rooms import RoomType
from .doors import FRONT_DOOR, JAMB, Joiner
from .footprint import SKIN
from .outdoors import PORCH, RAISED, sides_of
from .sizes import aimed_sides, misfit, type_in_house
from .walls import Wall

STEP_OFF = 1.2  # The width of the way off a porch or a terrace.
SHORTEST = 1.45
SHALLOWEST = 1.3
SQUARE = 2.0  # Under this length, none is deeper than it is long.
PORCH_OVERHANG = 0.6  # Beyond the entrance's wall, which alone is too short for one.


def add_outdoor_room(wanted: WantedRoom, host: int, joiner: Joiner, built: list[Room]) -> Room:
    kind, programme = type_in_house(wanted, ()), joiner.pieces.tiling.programme
    obstacles = _obstacles(joiner, built)
    reach = kind.area.usual / kind.width if wanted.size.sentence else 0.0  # A stated size may outrun the room's wall.
    is_first_porch = wanted.type == PORCH and not any(room.type == PORCH for room in built)
    if is_first_porch and host == programme.entry and joiner.front:
        wall, door = joiner.front
        rect = _free_ground(wall, door, kind, wanted.size, obstacles, max(reach, PORCH_OVERHANG)) \
            if _is_as_stated(wanted, wall, joiner) else None
        joiner.made = [replace(opening, rooms=(*opening.rooms, wanted.id)) if opening.id == FRONT_DOOR else opening
                       for opening in joiner.made]
    else:
        obstacles += [door.swing(door.start, door.end) for door in joiner.taken]
        options = ((wall, _free_ground(wall, None, kind, wanted.size, obstacles, reach))
                   for wall in _walls(wanted, host, joiner))
        wall, rect = next(((wall, rect) for wall, rect in options if rect), (Wall(0, 0, 0, 0), None))
        if rect:
            along = 1 - wall.side % 2
            shared = wall._replace(start=max(wall.start, rect[along]), end=min(wall.end, rect[along + 2]))
            door = joiner.outer_door(host, shared, kind.door, (wanted.id,), "glazed")
    if rect is None:
        quote = f' The hardest statement was "{wanted.size.sentence}".' * bool(wanted.size.sentence)
        raise NoRoomError(f"The plans that meet the description leave no outer wall free for the "
                          f"{kind.label.lower()}.{quote}")
    if wanted.type != RAISED and not programme.storey:
        _add_way_off(wanted.id, rect, door, joiner)
    return Room(wanted.id, wanted.type, programme.storey, corners(rect), wanted.wanted)


def _obstacles(joiner: Joiner, built: list[Room]) -> list[Rect]:
    tiling = joiner.pieces.tiling
    house = [grown(wing, SKIN) for wing in uncovered(tiling.outline, tiling.notches)]
    others = [grown(bounds(room.polygon), 0.3) for room in built if room.storey == tiling.programme.storey]
    drives = [door.swing(door.start, door.end) for door in joiner.taken if door.length > 2]
    return house + others + drives


def _is_as_stated(wanted: WantedRoom, wall: Wall, joiner: Joiner) -> bool:
    return all((wall.side in demand.relation.sides) == demand.wanted
               for demand in sides_of(wanted.id, joiner.pieces.tiling.programme.brief))


def _walls(wanted: WantedRoom, host: int, joiner: Joiner) -> list[Wall]:
    """Long ones first, and the back before the front."""
    walls = [wall for wall in joiner.pieces.outer_walls(host)
             if not any(map(wall.meets, joiner.taken)) and _is_as_stated(wanted, wall, joiner)]
    return sorted(walls, key=lambda wall: (wall.side == FRONT) - (wall.side == BACK) - 0.4 * min(wall.length, 4))


def _free_ground(wall: Wall, door: Wall | None, kind: RoomType, size: Size, obstacles: list[Rect], overhang: float
                 ) -> Rect | None:
    """A rectangle against the wall and before its door, as long as its area asks, and clear of the obstacles."""
    axis, along, outward = wall.side % 2, 1 - wall.side % 2, 1 if wall.side >= 2 else -1
    for depth in sorted(aimed_sides(kind, size)) if size.sides else (kind.width, max(SHALLOWEST, 0.65 * kind.width)):
        near, far = sorted(round(wall.line + outward * reach, 3) for reach in (SKIN, SKIN + depth))
        lane = span(span((0, 0, 0, 0), axis, near, far), along, wall.start - overhang, wall.end + overhang)
        for rect in uncovered(lane, obstacles):
            start, end = rect[along], rect[along + 2]
            frontage = end - start if door else min(end, wall.end) - max(start, wall.start)
            if (rect[axis], rect[axis + 2]) != (near, far) or frontage < SHORTEST or (
                    door and not start <= door.start < door.end <= end):
                continue
            length = min(end - start, kind.area.usual / depth)
            middle = min(max((door or wall).middle, start + length / 2), end - length / 2)
            floor = span(rect, along, round(middle - length / 2, 3), round(middle + length / 2, 3))
            is_usable = size.sentence or (length * depth >= kind.area.least and length >= min(depth, SQUARE))
            if is_usable and not misfit(grown(floor, INNER_WALL / 2), size):
                return floor
    return None


def _add_way_off(room: str, rect: Rect, door: Wall, joiner: Joiner) -> None:
    along, half = 1 - door.side % 2, STEP_OFF / 2
    middle = min(max(door.middle, rect[along] + half + JAMB), rect[along + 2] - half - JAMB)
    edge = door._replace(line=rect[door.side])
    joiner.add("open", (room,), edge.segment(middle - half, middle + half), 0.0, joiner.house["storey_height"])
