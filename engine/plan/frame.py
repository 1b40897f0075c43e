"""What all storeys start from: an outline, a hallway down each wing, a stairwell, and the zones between them."""

import math
from dataclasses import replace
from random import Random
from typing import NamedTuple

from ..brief import SHAPES, Relation
from ..geometry import Rect
from ..model import INNER_WALL
from ..presets import read_preset
from ..rects import area, common, grown, overlap, shared_wall, without
from ..rooms import RoomType
from .areas import WALLS, circulation
from .cuts import Cut, Cutter, leaves
from .footprint import Footprint, draw_footprint, shape_of
from .programme import DOOR_CONTACT, PASSAGE, Link, Programme, Scheme
from .spine import BAND, draw_hallways
from .stairs import Stairwell

ROOM_FRONT = 1.9  # The hallway that each further room along it takes.
DEEP_ZONE = 4.7  # Any deeper, and its small rooms become long and thin.
FIRM = 3.0  # A wish for a side that weighs more than this has a say in the frame.
COMPARED = 5
MOST_DRAWS = 36
MOST_KINDS = 3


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
    """The most promising of a few that share a shape and a kind of stair. Others are tried if no such one will do."""
    frames: list[Frame] = []
    for _ in range(MOST_KINDS):
        frames += _frames_of_a_kind(scheme, rng)
        if not all(_homeless(frame, scheme) for frame in frames):
            break
    return min(frames, key=lambda frame: _strain(frame, scheme) + 4 * rng.random(), default=None)


def _frames_of_a_kind(scheme: Scheme, rng: Random) -> list[Frame]:
    building, ground = scheme.brief.building, scheme.storeys[0]
    rooms = max(len(programme.rooms) for programme in scheme.storeys)
    if scheme.floor:
        floor = scheme.floor * rng.uniform(0.98, 1.05 if building.area else 1.12)
    else:
        usual = WALLS * math.fsum(kind.area.usual for kind in ground.types)
        floor = usual + circulation(usual, rooms, 1)
    shape = _draw_shape(scheme, floor, rng)
    stair = (building.stair or rng.choice(("u", "u", "u", "straight", "l"))) if len(scheme.storeys) > 1 else ""
    has_garage = any(kind.drive for kind in ground.types)
    frames, housed = [], False
    for _ in range(MOST_DRAWS):
        footprint = draw_footprint(building, shape, floor, stair in ("straight", "l") and floor < 95, rng)
        if not building.outline and shape_of(*footprint, bold=bool(building.shape)) != shape:
            continue
        # Cutting hallways into a finished floor gives compact small houses, but a maze in large ones.
        is_planned = stair or (scheme.brief.hallway is not False and rng.random() < (rooms - 4) / 6)
        hallways, stairwell = draw_hallways(footprint, stair, has_garage, rng) if is_planned else ([], None)
        if (stairwell or not stair) and (frame := _divided(scheme, footprint, hallways, stairwell, rng)):
            frames.append(frame)
            housed = housed or not _homeless(frame, scheme)
            if housed and (not is_planned or len(frames) >= (COMPARED if stair or rooms > 12 else 2)):
                break
    return frames


def _divided(scheme: Scheme, footprint: Footprint, hallways: list[Rect], stairwell: Stairwell | None, rng: Random
             ) -> Frame | None:
    """None where it leaves a sliver, or more zones than a storey has rooms."""
    solid = [*hallways, *([stairwell.rect] if stairwell else [])]
    bays = _garage_bays(scheme.storeys[0], footprint, hallways, solid)
    uncut = rng.sample(bays, min(1, len(bays)))
    # Only a pinned notch keeps its shape in pieces.
    cuts_notches = bool(scheme.brief.building.outline or (uncut and scheme.floor))
    cuts = Cutter(solid, footprint.notches, cuts_notches, rng, uncut).cut(footprint.outline)
    if cuts is None:
        return None
    zones = tuple(_zone(rect, footprint, hallways) for rect in leaves(cuts)
                  if not any(overlap(rect, fixture) for fixture in (*solid, *footprint.notches)))
    is_fillable = all(len(zones) <= len(programme.rooms) for programme in scheme.storeys)
    return Frame(footprint, tuple(hallways), stairwell, cuts, zones) if is_fillable else None


def _garage_bays(ground: Programme, footprint: Footprint, hallways: list[Rect], solid: list[Rect]) -> list[Rect]:
    """The corners of the free floor that would hold the garage if no cut went through them."""
    garage = max(ground.types, key=lambda kind: kind.drive * kind.width)
    if not garage.drive:
        return []
    car = replace(garage, area=garage.area._replace(least=0))
    free = [footprint.outline]
    for fixture in (*solid, *footprint.notches):
        free = without(free, fixture)
    side = max(garage.width, garage.drive) + INNER_WALL
    corners = [common(box, grown((x, y, x, y), side)) for box in free for x in box[::2] for y in box[1::2]]
    return [bay for bay in corners if _zone(bay, footprint, hallways).holds(car)]


def _strain(frame: Frame, scheme: Scheme) -> float:
    """A guess at how hard the frame is to fill, and how much hallway it costs."""
    strain = 0.3 * math.fsum(map(area, frame.hallways)) * len(scheme.storeys) + 25 * _homeless(frame, scheme)
    for programme in scheme.storeys:
        needy = sum(all(source == PASSAGE or cost > 2 for source, cost in ways) for ways in programme.ways_in)
        # Rooms that open off other rooms can lie where no hallway goes.
        behind = math.fsum(kind.area.usual for kind, ways in zip(programme.types, programme.ways_in, strict=True)
                     if any(source != PASSAGE and cost <= 2 for source, cost in ways))
        largest = max(kind.area.usual for kind in programme.types)
        beyond = math.fsum(max(0.0, area(zone.rect) - zone.doors * min(largest, 16.0)) for zone in frame.zones)
        strain += 4 * max(0, needy + 1 - sum(zone.doors for zone in frame.zones)) + 0.5 * max(0.0, beyond - behind)
    ground = scheme.storeys[0]
    for link in ground.wished:
        if link.kind == "at" and link.weight > FIRM and not _has_place(frame, ground, link):
            strain += link.weight
    for zone in frame.zones:
        strain += 2 * max(0.0, zone.depth - DEEP_ZONE) + 2 * (zone.depth + INNER_WALL < BAND)
        strain += 0.0 if zone.outer_sides else 0.3 * area(zone.rect)
    return strain


def _homeless(frame: Frame, scheme: Scheme) -> int:
    """How many of the large rooms no zone holds, and how many rooms none holds where they are said to be."""
    large = sum(not any(zone.holds(kind) for zone in frame.zones)
                for programme in scheme.storeys for kind in programme.types if kind.width > 3 or kind.drive)
    return large + sum(not _has_place(frame, programme, link) for programme in scheme.storeys
                       for link in programme.stated if link.kind == "at" and link.weight > 0 and link.room >= 0)


def _has_place(frame: Frame, programme: Programme, link: Link) -> bool:
    kind, outline = programme.types[link.room], frame.footprint.outline

    def reaches(zone: Zone, side: int) -> bool:
        """A wall on a notch counts only in that half of the house."""
        set_back = abs(zone.rect[side] - outline[side])
        return side in zone.outer_sides and set_back + kind.width < outline[side % 2 + 2] / 2

    return any(zone.holds(kind) and all(reaches(zone, side) for side in link.sides)
               and (zone.doors or link.room != programme.entry) for zone in frame.zones)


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
