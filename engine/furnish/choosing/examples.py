"""The example rooms in `presets/examples/`, and the user's own."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...errors import PresetError
from ...geometry import Rect
from ...items import item_kinds
from ...lazy import lazy
from ...model import Point
from ...presets import Table, added_presets, read_preset, shipped_names
from ...rects import area, centre
from ...remembered import remembered
from ..pieces import FLAT


class Sample(NamedTuple):
    """One item of an example."""

    kind: str
    x: float
    y: float
    width: float
    depth: float
    angle: float

    @property
    def floor(self) -> float:
        """The area that it takes."""
        kind = item_kinds()[self.kind]
        return self.width * self.depth if kind.support == "floor" and kind.height.usual > FLAT else 0.0

    @property
    def rect(self) -> Rect:
        cos, sin = abs(math.cos(math.radians(self.angle))), abs(math.sin(math.radians(self.angle)))
        x, y = (self.width * cos + self.depth * sin) / 2, (self.width * sin + self.depth * cos) / 2
        return self.x - x, self.y - y, self.x + x, self.y + y


@dataclass(frozen=True, eq=False)
class Example:
    type: str
    rect: Rect
    area: float
    doors: tuple[Point, ...]
    windows: tuple[Point, ...]
    items: tuple[Sample, ...]

    @lazy
    def counts(self) -> Counter[str]:
        return Counter(item.kind for item in self.items)

    @lazy
    def floors(self) -> dict[str, float]:
        """The area under all items of each kind."""
        return {kind: math.fsum(item.floor for item in self.items if item.kind == kind) for kind in self.counts}

    @lazy
    def occupancy(self) -> float:
        return math.fsum(self.floors.values()) / self.area


def door_window_angle(rect: Rect, doors: Sequence[Point], windows: Sequence[Point]) -> float:
    """Seen from the middle of the room, from 0 (together) to 1 (opposite)."""
    if not doors or not windows:
        return 0.5
    x, y = centre(rect)
    a, b = (math.atan2(math.fsum(point[1] - y for point in points), math.fsum(point[0] - x for point in points))
            for points in (doors, windows))
    return abs((a - b + math.pi) % math.tau - math.pi) / math.pi


@remembered()
def shipped_examples() -> tuple[Example, ...]:
    return tuple(example for name in shipped_names("examples")
                 for example in read_examples(read_preset(f"examples/{name}").get("room", ()), f"examples/{name}.toml"))


@remembered()
def own_examples() -> tuple[Example, ...]:
    return tuple(example for name, file in added_presets("examples").items()
                 for example in read_examples(file["room"], name))


def read_examples(tables: Iterable[Table], source: str) -> list[Example]:
    found = []
    for number, table in enumerate(tables, 1):
        try:
            found.append(_example(table))
        except (KeyError, TypeError, ValueError) as error:
            cause = f"{error} is missing or unknown" if isinstance(error, KeyError) else error
            raise PresetError(f"{source}: room {number} is broken: {cause}.") from error
    return found


def _example(table: Table) -> Example:
    width, depth = map(float, table["size"])
    rect = 0.0, 0.0, width, depth
    floor = float(table.get("area", area(rect)))
    if not min(width, depth, floor) > 0:
        raise ValueError("its size must be above 0")
    doors, windows = (tuple((float(x), float(y)) for x, y in table.get(key, ())) for key in ("doors", "windows"))
    items = tuple(Sample(item_kinds()[kind].name, *map(float, numbers)) for kind, *numbers in table["items"])
    return Example(table["type"], rect, floor, doors, windows, items)
