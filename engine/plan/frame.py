"""What all storeys start from: an outline, a hallway down each wing, a stairwell, and the zones between them."""

from collections.abc import Iterator
from random import Random
from typing import NamedTuple

from ..brief import SHAPES, Relation
from ..geometry import Rect
from ..model import INNER_WALL
from ..presets import read_preset
from ..rects import TOUCH, area, common, overlap, shared_wall, span, strip
from ..rooms import RoomType
from .areas import WALLS, circulation
from .footprint import Footprint, draw_footprint, on_grid, shape_of
from .programme import DOOR_CONTACT, HALLWAY_WIDTH, PASSAGE, Scheme
from .stairs import CELLS, Stairwell

BAND = 2.8  # The least depth of a line of rooms along a hallway.
SLIVER = 1.35  # No room fits in a zone narrower than this.
END_ROOM = (2.0, 4.8)  # The depth of what lies beyond a hallway's end.
GARAGE_END = (5.6, 6.3)
ROOM_FRONT = 1.9  # The hallway that each further room along it takes.
COMPARED = 5
MOST_DRAWS = 50


class Cut(NamedTuple):
    axis: int
    low: "Cut | Rect"
    high: "Cut | Rect"


class Zone(NamedTuple):
    """A rectangle that holds a line of rooms."""

    rect: Rect
    along: int  # The axis of that line.
    frontage: tuple[float, float]  # The stretch of it that lies on a hallway.
    doors: int  # How many rooms that stretch can serve.
    outer_sides: frozenset[int]

    @property
    def length(self) -> float:
        return self.rect[self.along + 2] - self.rect[self.along]

    @property
    def depth(self) -> float:
        """Clear of the walls."""
        return self.rect[3 - self.along] - self.rect[1 - self.along] - INNER_WALL

    def holds(self, kind: RoomType) -> bool:
        """A garage stands across the zone, or along it with its door at one end."""
        if min(self.depth, self.length - INNER_WALL) < kind.width or self.depth * self.length < kind.area.least:
            return False
        return not kind.drive or any(
            (self.length - INNER_WALL if side % 2 == self.along else self.depth) >= kind.drive
            for side in self.outer_sides
        )


class Frame(NamedTuple):
    footprint: Footprint
    hallways: tuple[Rect, ...]
    stairwell: Stairwell | None
    cuts: "Cut | Rect"  # Each leaf is a notch or part of one, a hallway, the stairwell or a zone for rooms.
    zones: tuple[Zone, ...]


def draw_frame(scheme: Scheme, rng: Random) -> Frame | None:
    building, rooms = scheme.brief.building, max(len(programme.rooms) for programme in scheme.storeys)
    usual = WALLS * sum(kind.area.usual for kind in scheme.storeys[0].types)
    floor = scheme.floor or usual + circulation(usual, rooms, 1)
    shape = _draw_shape(scheme, floor, rng)
    has_garage = any(kind.drive for kind in scheme.storeys[0].types)
    frames = []
    stair = building.stair or rng.choice(("u", "u", "u", "straight", "l")) if len(scheme.storeys) > 1 else ""
    if scheme.floor:
        floor *= rng.uniform(0.98, 1.05 if building.area else 1.12)
    for _ in range(MOST_DRAWS):
        footprint = draw_footprint(building, shape, floor, stair in ("straight", "l") and floor < 95, rng)
        if not building.outline and shape_of(*footprint, bold=bool(building.shape)) != shape:
            continue
        # Cutting hallways into a finished floor gives compact small houses, but a maze in large ones.
        planned = stair or (scheme.brief.hallway is not False and rng.random() < (rooms - 4) / 6)
        hallways, stairwell = _hallways(footprint, stair, has_garage, rng) if planned else ([], None)
        if stair and not stairwell:
            continue
        solid = [*hallways, *([stairwell.rect] if stairwell else [])]
        cuts = _Cutter(solid, footprint.notches, bool(building.outline), rng).cut(footprint.outline)
        if cuts:
            zones = tuple(_zone(rect, footprint, hallways) for rect in _leaves(cuts)
                          if not any(overlap(rect, fixture) for fixture in (*solid, *footprint.notches)))
            if len(zones) <= min(len(programme.rooms) for programme in scheme.storeys):
                frames.append(Frame(footprint, tuple(hallways), stairwell, cuts, zones))
                enough = len(frames) >= (COMPARED if stair or rooms > 12 else 2) or not planned
                if enough and (not has_garage or any(not _homeless(frame, scheme) for frame in frames)):
                    break
    return min(frames, key=lambda frame: _strain(frame, scheme) + 4 * rng.random(), default=None)


def _strain(frame: Frame, scheme: Scheme) -> float:
    """A guess at how hard the frame is to fill, and how much hallway it costs."""
    strain = 0.3 * sum(map(area, frame.hallways)) * len(scheme.storeys) + 25 * _homeless(frame, scheme)
    for programme in scheme.storeys:
        needy = sum(all(source == PASSAGE or cost > 2 for source, cost in ways) for ways in programme.ways_in)
        # Rooms that open off other rooms can lie where no hallway goes.
        behind = sum(kind.area.usual for kind, ways in zip(programme.types, programme.ways_in, strict=True)
                     if any(source != PASSAGE and cost <= 2 for source, cost in ways))
        largest = max(kind.area.usual for kind in programme.types)
        beyond = sum(max(0.0, area(zone.rect) - zone.doors * min(largest, 16.0)) for zone in frame.zones)
        strain += 4 * max(0, needy + 1 - sum(zone.doors for zone in frame.zones)) + 0.5 * max(0.0, beyond - behind)
    depths = [zone.depth + INNER_WALL for zone in frame.zones]
    return strain + sum(2 * max(0.0, depth - 4.8) + 2 * (depth < BAND) for depth in depths) + sum(
        0.3 * area(zone.rect) for zone in frame.zones if not zone.outer_sides)


def _homeless(frame: Frame, scheme: Scheme) -> int:
    """How many of the large rooms no zone holds."""
    return sum(not any(zone.holds(kind) for zone in frame.zones)
               for programme in scheme.storeys for kind in programme.types if kind.width > 3 or kind.drive)


def _zone(rect: Rect, footprint: Footprint, hallways: list[Rect]) -> Zone:
    outline, notches = footprint
    outer = frozenset(side for side in range(4)
                      if rect[side] == outline[side] or any(shared_wall(rect, side, notch) > 1.5 for notch in notches))
    fronts = [(shared, 1 - side % 2, hallway) for side in range(4) for hallway in hallways
              if (shared := shared_wall(rect, side, hallway)) >= DOOR_CONTACT]
    longer = int(rect[3] - rect[1] > rect[2] - rect[0])
    if not fronts:
        return Zone(rect, longer, (rect[longer], rect[longer + 2]), 0 if hallways else 99, outer)
    shared, along, hallway = max(fronts)
    frontage = max(rect[along], hallway[along]), min(rect[along + 2], hallway[along + 2])
    return Zone(rect, along, frontage, 1 + int((shared - DOOR_CONTACT) / ROOM_FRONT), outer)


def _leaves(cuts: Cut | Rect) -> Iterator[Rect]:
    if isinstance(cuts, Cut):
        yield from _leaves(cuts.low)
        yield from _leaves(cuts.high)
    else:
        yield cuts


def _draw_shape(scheme: Scheme, floor: float, rng: Random) -> str:
    building, house = scheme.brief.building, read_preset("house")
    if building.shape or building.outline or building.width or building.depth:
        return building.shape or "rectangle"
    shapes = [shape for shape in SHAPES
              if shape == "rectangle" or floor >= 1.15 * house["size"]["least_floor"][shape][len(scheme.storeys) > 1]]
    odds = [
        house["odds"]["shape"][shape] * 1.4 ** scheme.wishes.get(Relation("shaped", "", shape), 0.0) for shape in shapes
    ]
    odds[0] *= (1 + len(scheme.brief.demands) / 3) / max(1.0, floor / 130) ** 3  # A large rectangle is a barracks.
    return rng.choices(shapes, odds)[0]


def _hallways(footprint: Footprint, stair: str, has_garage: bool, rng: Random) -> tuple[list[Rect], Stairwell | None]:
    main, *wings = footprint.wings()
    along = int((main[3] - main[1]) * rng.uniform(0.87, 1.15) > main[2] - main[0])
    across, side = 1 - along, rng.choice((0, 2)) + 1 - along
    breadth = main[across + 2] - main[across]
    near = _near_band(breadth, stair, rng)
    if near is None:
        return [], None
    low = main[across] + near if side < 2 else main[across + 2] - near - HALLWAY_WIDTH
    beyond = [rng.uniform(*END_ROOM) if rng.random() < 0.7 else 0.0 for _ in range(2)]
    if has_garage and rng.random() < 0.7:
        beyond[rng.randrange(2)] = rng.uniform(*GARAGE_END)
    start, end = on_grid(main[along] + beyond[0]), on_grid(main[along + 2] - beyond[1])
    lane = span(main, across, on_grid(low), on_grid(low + HALLWAY_WIDTH))
    branches = [branch for wing in wings if (branch := _branch(wing, main, lane, across, 0.6 if stair else 0.2, rng))]
    least = CELLS[stair][0] if stair else HALLWAY_WIDTH
    if end - start < least:
        start = on_grid(min(max(main[along], (start + end - least) / 2), main[along + 2] - least))
        end = on_grid(start + least)
    start, end = min([start, *(b[along] for b in branches)]), max([end, *(b[along + 2] for b in branches)])
    if start < main[along] or end > main[along + 2]:
        return [], None
    hallway = span(lane, along, start, end)
    if not stair:
        return [hallway, *branches], None
    place = on_grid(rng.choice((start, end - least, rng.uniform(start, end - least))))
    depth = near if near - CELLS[stair][1] < SLIVER else CELLS[stair][1]
    cell = span(hallway, along, place, on_grid(place + least))
    edge = on_grid(cell[side] + (depth if side >= 2 else -depth))
    cell = span(cell, across, min(edge, cell[side]), max(edge, cell[side]))
    if any(overlap(cell, branch) for branch in branches):
        return [], None
    return [hallway, *branches], Stairwell(stair, cell, side ^ 2, rng.random() < 0.5)


def _near_band(breadth: float, stair: str, rng: Random) -> float | None:
    """The depth between the hallway and one long wall, which holds the stairs if there are any."""
    rest = breadth - HALLWAY_WIDTH
    if not stair:
        return on_grid(rest * rng.uniform(0.43, 0.57)) if rest >= 2 * BAND else 0.0 if rest >= BAND else None
    cell = CELLS[stair][1]
    if stair != "u":
        return (
            cell if BAND <= rest - cell <= 5.2 else on_grid(cell + rng.uniform(2.2, 2.9)) if rest - cell > 5.2 else None
        )
    if rest >= cell + SLIVER:
        return on_grid(max(cell, min(rest - 1.9, rest * rng.uniform(0.4, 0.55))))
    return on_grid(rest) if rest >= cell else None


def _branch(wing: Rect, main: Rect, lane: Rect, axis: int, chance: float, rng: Random) -> Rect | None:
    """A hallway from the main one into a wing. One that is only a room long gets a stub, with that chance."""
    side = next((side for side in (axis, axis + 2) if overlap(strip(main, side, 0.1), wing)), None)
    length, breadth = wing[axis + 2] - wing[axis], wing[3 - axis] - wing[1 - axis]
    is_one_room = (length < rng.uniform(3.8, 5.5) and breadth < 2 * BAND) or breadth < BAND + HALLWAY_WIDTH
    if side is None or (is_one_room and rng.random() >= chance):
        return None
    if breadth >= 2 * BAND + HALLWAY_WIDTH or (not is_one_room and length < 4):
        low = wing[1 - axis] + (breadth - HALLWAY_WIDTH) * rng.uniform(0.45, 0.55)
    else:
        inner_is_low = wing[1 - axis] - main[1 - axis] > main[3 - axis] - wing[3 - axis]
        low = wing[1 - axis] if inner_is_low else wing[3 - axis] - HALLWAY_WIDTH
    outward, beyond = 1 if side >= 2 else -1, max(BAND, length) if is_one_room else rng.uniform(BAND, 3.8)
    tip = on_grid(wing[side] - outward * beyond)
    if outward * (tip - lane[side]) < HALLWAY_WIDTH:
        return None
    rect = span(wing, 1 - axis, on_grid(low), on_grid(low + HALLWAY_WIDTH))
    return span(rect, axis, min(tip, lane[side]), max(tip, lane[side]))


class _Cutter:
    """Straight cuts that free every fixture and leave no sliver. Only the notches of a given outline may be cut."""

    def __init__(self, solid: list[Rect], notches: tuple[Rect, ...], cuts_notches: bool, rng: Random) -> None:
        self.fixtures = [*solid, *notches]
        self.whole = solid if cuts_notches else self.fixtures
        self.rng = rng
        self.known: dict[Rect, Cut | Rect | None] = {}

    def cut(self, rect: Rect) -> Cut | Rect | None:
        if rect not in self.known:
            self.known[rect] = self._cut(rect) if len(self.known) < 600 else None
        return self.known[rect]

    def _cut(self, rect: Rect) -> Cut | Rect | None:
        inside = [common(rect, fixture) for fixture in self.fixtures if overlap(rect, fixture)]
        if not inside:
            return rect if min(rect[2] - rect[0], rect[3] - rect[1]) >= SLIVER else None
        if area(inside[0]) > area(rect) - TOUCH:
            return rect
        lines = list(dict.fromkeys((side % 2, fixture[side]) for fixture in inside for side in range(4)
                                   if rect[side % 2] < fixture[side] < rect[side % 2 + 2]))
        self.rng.shuffle(lines)
        for axis, line in lines:
            if not any(overlap(rect, whole) and whole[axis] < line < whole[axis + 2] for whole in self.whole):
                low = self.cut(span(rect, axis, rect[axis], line))
                if high := low and self.cut(span(rect, axis, line, rect[axis + 2])):
                    return Cut(axis, low, high)
        return None
