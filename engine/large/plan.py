"""A large building's empty plan."""

from bisect import bisect
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from ..describe.large import LargeBrief
from ..geometry import corners, midpoint
from ..model import INNER_WALL, Furnishing, House, Opening, Room, Stair, Storey, Wanted
from ..presets import read_preset
from ..rooms import HALLWAY
from ..shapes.styles import find_style
from ..streams import derive_seed, stream
from .floors import BACK, CORE, FRONT, LOBBY, LOUNGE, Place, stack_of
from .units import CORRIDOR, Plot, across, clear, place_unit

FRONT_DOOR = 1.1  # Its width.
HEAD = 2.2  # Of the front door and of archways.
PIER = 0.35  # At each side of an archway.
LANDING_WINDOW = (0.9, 1.3, 1.2)  # Its sill, height and width.


def plan_building(brief: LargeBrief, text: str, seed: int, style: str | None, furnishing: Furnishing) -> House:
    preset, house, rng = read_preset("buildings"), read_preset("house"), stream(seed, "building")
    stack, height = stack_of(brief, rng), house["storey_height"]
    floors = [_Floor(storey, stack.edges, preset["kinds"][brief.kind]["depth"], places)
              for storey, places in enumerate(stack.floors)]
    return House(
        storeys=tuple(Storey(round(floor.storey * (height + house["slab"]), 3), height) for floor in floors),
        rooms=tuple(room for floor in floors for room in floor.rooms),
        openings=tuple(opening for floor in floors for opening in floor.openings),
        stairs=tuple(_stair(lower, upper) for below, above in pairwise(floors)
                     for lower, upper in zip(below.cores, above.cores, strict=True)),
        style=find_style(style or brief.style).name, seed=derive_seed(seed, "building"), description=text,
        notes=brief.notes, furnishing=furnishing,
        roof=brief.roof or rng.choices(list(preset["roofs"]), list(preset["roofs"].values()))[0])


class _Floor:
    def __init__(self, storey: int, edges: Sequence[float], depth: float, places: Sequence[Place]) -> None:
        self.storey, self.edges = storey, edges
        self.sides = depth, depth + read_preset("buildings")["corridor"]  # Of the corridor.
        self.facades = 0.0, self.sides[BACK] + depth
        self.rooms: list[Room] = []
        self.openings: list[Opening] = []
        self.cores: list[Room] = []
        digits, counted, others = max(2, len(str(len(places)))), 0, dict[str, int]()
        named = {}
        for place in places:
            counted += place.is_counted
            others[place.unit] = others.get(place.unit, 0) + 1
            name = f"{storey}{counted:0{digits}}" if place.is_counted else \
                f"{place.unit}_{storey}_{others[place.unit]}" if storey or others[place.unit] > 1 else place.unit
            named[place.unit] = self._add(place, name)
        if LOUNGE in named:
            self._join(named[LOBBY], named[LOUNGE])
        self._cut_corridor()

    def _add(self, place: Place, name: str) -> Room:
        # Neighbours mirror each other, which puts their plumbing in one wall.
        plot = Plot(self.edges[place.first:place.last + 2], self.sides[place.row], self.facades[place.row],
                    bool(place.first % 2), self.storey, name.replace(CORE, "stairs"))
        preset = read_preset("buildings")
        unit = preset["units"].get(place.unit) or {"type": HALLWAY, "open": True, "wanted": preset["in_corridors"]}
        rooms, openings = place_unit(unit, plot)
        room = rooms[0]
        if place.unit == CORE:
            self.cores.append(room)
            openings = []  # A window would be cut by the half landing.
        if place.unit == LOBBY:
            openings = [Opening("front_door", "door", (room.id,), across(plot.at(0.5, 1), FRONT_DOOR, 0), 0.0, HEAD)]
        if unit.get("open"):
            left, right = plot.columns[:2]
            width = right - left - INNER_WALL - 2 * PIER
            openings.append(Opening(f"{room.id}_archway", "open", (room.id, CORRIDOR),
                                    across(((left + right) / 2, plot.near), min(width, 2.0), 0), 0.0, HEAD))
        self.rooms += rooms
        self.openings += openings
        return room

    def _join(self, lobby: Room, lounge: Room) -> None:
        shared = [(a + b) / 2 for a in {x for x, _ in lobby.polygon} for b in {x for x, _ in lounge.polygon}
                  if abs(a - b) < 1.5 * INNER_WALL]
        self.openings += [Opening("lounge_to_lobby", "open", (lounge.id, lobby.id),
                                  across((x, self.sides[FRONT] / 2), self.sides[FRONT] / 2, 1), 0.0, HEAD)
                          for x in shared]

    def _cut_corridor(self) -> None:
        preset, height = read_preset("buildings"), read_preset("house")["storey_height"]
        doors = [sorted(x for x, _ in each.segment) for each in self.openings if CORRIDOR in each.rooms]
        cuts = [self.edges[0]]
        for edge in self.edges[1:-1]:
            if min(edge - cuts[-1], 2 * (self.edges[-1] - edge)) >= preset["corridor_piece"] \
                    and not any(low - 0.15 < edge < high + 0.15 for low, high in doors):
                cuts.append(edge)
        cuts.append(self.edges[-1])
        names = [f"corridor_{self.storey}_{number}" for number in range(1, len(cuts))]
        self.rooms += [Room(name, HALLWAY, self.storey, clear(corners((left, self.sides[0], right, self.sides[1]))),
                            tuple(Wanted(*wish) for wish in preset["in_corridors"].items()))
                       for name, (left, right) in zip(names, pairwise(cuts), strict=True)]
        self.openings = [replace(each, rooms=(each.rooms[0], names[bisect(cuts, midpoint(each.segment)[0]) - 1]))
                         if CORRIDOR in each.rooms else each for each in self.openings]
        middle, (sill, high, wide) = sum(self.sides) / 2, LANDING_WINDOW
        self.openings += [Opening(f"{a}_archway", "open", (a, b),
                                  across((x, middle), preset["corridor"] - INNER_WALL, 1),
                                  0.0, height) for (a, b), x in zip(pairwise(names), cuts[1:], strict=False)]
        self.openings += [Opening(f"{names[end]}_window_{1 - end}", "window", (names[end],),
                                  across((cuts[end], middle), wide, 1), sill, high) for end in (0, -1)]


def _stair(lower: Room, upper: Room) -> Stair:
    core = read_preset("buildings")["core"]
    (left, _), (right, back) = min(lower.polygon), max(lower.polygon)
    front, flight = round(back - core["depth"], 3), core["flight"]
    return Stair(lower.id, upper.id, corners((left, front, right, back)),
                 ((left, front), (round(left + flight, 3), front)), ((round(right - flight, 3), front), (right, front)))
