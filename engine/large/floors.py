"""The units of each floor. All floors share one set of columns, so that walls and windows stack."""

import math
from itertools import accumulate, cycle, groupby, islice
from random import Random
from typing import NamedTuple

from ..describe.large import LargeBrief, amenity_label
from ..errors import DescriptionError
from ..presets import Table, read_preset

CORE, LOBBY, LOUNGE = "core", "lobby", "lounge"
FRONT, BACK = 0, 1
USUAL_LONGEST = 40  # Units on a floor, where only their total is stated.
BESIDE_EVERY = 20


class Column(NamedTuple):
    width: float
    units: tuple[str, str]  # In the front row and in the back one.
    is_counted: bool = False


class Place(NamedTuple):
    unit: str
    row: int
    first: int  # The columns that it spans.
    last: int
    is_counted: bool = False


class Stack(NamedTuple):
    edges: tuple[float, ...]  # Of the columns.
    floors: tuple[tuple[Place, ...], ...]


class Counts(NamedTuple):
    each: list[int]  # On each floor that has counted units.
    has_public_floor: bool


def counts_of(brief: LargeBrief) -> Counts:
    preset = read_preset("buildings")
    kind, limits = preset["kinds"][brief.kind], preset["limits"]
    is_public = bool(brief.amenities or kind.get("lobby")) and brief.floors != 1
    all_hold_units = brief.per_floor and (brief.floors_hold_units or brief.total)  # Else one is the public floor.
    floors = brief.floors and brief.floors - (is_public and not all_hold_units)
    if not floors and brief.total:
        usual = min(USUAL_LONGEST, max(kind["per_floor"], 2 * round(math.sqrt(brief.total * kind["per_floor"] / 16))))
        floors = math.ceil(brief.total / (brief.per_floor or max(usual, brief.total / (limits["floors"] - 1))))
    floors = floors or kind["floors"]
    total = brief.total or floors * (brief.per_floor or kind["per_floor"])
    most = brief.per_floor or math.ceil(total / floors)
    for number, limit, what in ((total, "units", kind["noun"]), (most, "per_floor", f"{kind['noun']} on a floor"),
                                (floors, "floors", "floors")):
        if number > limits[limit]:
            raise DescriptionError(f"That makes {number:,} {what}, and the most is {limits[limit]:,}.")
    if total < floors:
        raise DescriptionError(f"{total} {kind['noun']} cannot fill {floors} floors.")
    if brief.per_floor:
        return Counts([min(most, total - most * floor) for floor in range(floors) if total > most * floor], is_public)
    return Counts([total // floors + (floor < total % floors) for floor in range(floors)], is_public)


def understood(brief: LargeBrief) -> tuple[str, ...]:
    kind, counts = read_preset("buildings")["kinds"][brief.kind], counts_of(brief)
    floors = len(counts.each)
    public = ["lobby", *(f"{count} x {amenity_label(name)}" if (count := brief.amenities.count(name)) > 1
                         else amenity_label(name) for name in dict.fromkeys(brief.amenities))]
    return (f"{kind['label']}: {sum(counts.each):,} {kind['noun']} on {floors} floor{'s' * (floors > 1)}",
            f"On {'a floor of their own below those' if counts.has_public_floor else 'the ground floor'}: "
            + ", ".join(public),
            *([f"Bedrooms in a flat: {', '.join(map(str, sorted(set(brief.bedrooms))))}"] if brief.bedrooms else []),
            *(f"{name.title()}: {value}" for name in ("roof", "style") if (value := getattr(brief, name))))


def stack_of(brief: LargeBrief, rng: Random) -> Stack:
    preset = read_preset("buildings")
    kind, counts = preset["kinds"][brief.kind], counts_of(brief)
    names = [kind["by_bedrooms"][count] for count in brief.bedrooms] or rng.sample(kind["units"], len(kind["units"]))
    columns = [Column(_width(name), (name, name), True)
               for name in islice(cycle(names), math.ceil(max(counts.each) / 2))]
    for front, back in kind.get("beside", []) * math.ceil(max(counts.each) / BESIDE_EVERY):
        columns.insert(rng.randint(0, len(columns)), Column(max(_width(front), _width(back)), (front, back)))
    asked = [unit for name in brief.amenities for unit in preset["amenities"][name]]
    if not counts.has_public_floor:  # There is one floor only, or nothing to put on another.
        pairs = zip(asked[::2], [*asked[1::2], kind["spare"]], strict=False)
        columns[:0] = [Column(max(map(_width, pair)), pair) for pair in pairs]
    while True:
        whole = _with_cores(columns, kind)
        public = _public_floor(whole, asked, brief, kind) if counts.has_public_floor else ()
        if public is not None:
            break
        columns.append(Column(_width(kind["units"][0]), (kind["spare"],) * 2))
    floors = [public] * bool(public) + [_floor(whole, count, kind) for count in counts.each]
    if not public:
        way_in = _main_core(whole)
        floors[0] = tuple(place._replace(unit=LOBBY) if (place.row, place.first) == (FRONT, way_in) else place
                          for place in floors[0])
    return Stack(tuple(round(edge, 3) for edge in accumulate((0.0, *(each.width for each in whole)))), tuple(floors))


def _width(unit: str) -> float:
    return float(read_preset("buildings")["units"][unit]["width"])


def _with_cores(columns: list[Column], kind: Table) -> list[Column]:
    preset, length = read_preset("buildings"), sum(column.width for column in columns)
    count = max(1 + (length > 2 / 3 * preset["between_cores"]), math.ceil(length / preset["between_cores"]))
    whole = list(columns)
    for number in reversed(range(count)):
        whole.insert(round((number + 0.5) * len(columns) / count),
                     Column(preset["core"]["width"], (kind["opposite"], CORE)))
    return whole


def _main_core(columns: list[Column]) -> int:
    return min((number for number, column in enumerate(columns) if CORE in column.units),
               key=lambda number: abs(number - len(columns) / 2))


def _floor(columns: list[Column], count: int, kind: Table) -> tuple[Place, ...]:
    places = []
    for number, column in enumerate(columns):
        for row, unit in enumerate(column.units):
            is_counted = column.is_counted and count > 0
            count -= is_counted
            places.append(Place(kind["spare"] if column.is_counted and not is_counted else unit, row, number, number,
                                is_counted))
    return tuple(places)


def _public_floor(columns: list[Column], asked: list[str], brief: LargeBrief, kind: Table) -> tuple[Place, ...] | None:
    """None if what is asked for does not fit. Each unit takes the free columns that are nearest to the way in."""
    preset, way_in = read_preset("buildings"), _main_core(columns)
    places = [Place(LOBBY, FRONT, way_in, way_in),
              *(Place(CORE, BACK, number, number) for number, column in enumerate(columns) if CORE in column.units)]
    free = {(row, number) for row in (FRONT, BACK) for number in range(len(columns))} \
        - {(place.row, place.first) for place in places}

    def settle(unit: str, rows: tuple[int, ...] = (FRONT, BACK), generous: bool = False) -> bool:
        share = preset["units"][unit].get("share", 0.0) * generous
        wished = max(_width(unit), min(share * sum(column.width for column in columns), 2.2 * kind["depth"]))
        options = []
        for row in rows:
            for is_free, group in groupby(((row, number) for number in range(len(columns))), free.__contains__):
                run = sorted((number for _, number in group), key=lambda number: abs(number - way_in))
                run = sorted(run, reverse=run[0] > run[-1])
                widths = list(accumulate(columns[number].width for number in run))
                if is_free and widths[-1] >= _width(unit):
                    taken = run[:1 + sum(width < wished for width in widths[:-1])]
                    options.append((min(abs(number - way_in) for number in taken), row, min(taken), max(taken)))
        if options:
            _, row, first, last = min(options)
            places.append(Place(unit, row, first, last))
            free.difference_update((row, number) for number in range(first, last + 1))
        return bool(options)

    has_lounge = settle(LOUNGE, (FRONT,))
    if not all(settle(unit, (BACK,) if unit == "kitchen" else (BACK, FRONT), True) or settle(unit) for unit in asked) \
            or (kind.get("lobby") and not has_lounge):
        return None
    unwanted = {unit for name in (*brief.denied, *brief.amenities) for unit in preset["amenities"][name]}
    fillers = cycle([unit for unit in kind["public"] if unit not in unwanted] + ["store"])
    while free:
        settle(next(fillers))
    return tuple(sorted(places, key=lambda place: (place.first, place.row)))
