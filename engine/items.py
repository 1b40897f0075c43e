"""The kinds of item, from `presets/items.toml`, which explains each field."""

from dataclasses import dataclass, field
from typing import NamedTuple

from .presets import read_preset
from .remembered import remembered


class Range(NamedTuple):
    least: float
    usual: float
    most: float

    def clamp(self, value: float) -> float:
        return min(self.most, max(self.least, value))


@dataclass(frozen=True)
class ItemKind:
    name: str
    width: Range
    depth: Range
    height: Range
    support: str = "floor"
    raised: float = 0.0
    top: bool = False
    clear: dict[str, float] = field(default_factory=dict)
    used: str = ""
    tall: bool = False
    fitted: bool = False
    forms: tuple[str, ...] = ()


def board_heights(height: float) -> list[float]:
    """The top faces of the boards in open shelving, on which things can stand."""
    count = max(2, round((height - 0.1) / 0.38))
    return [round(0.08 + board * (height - 0.1) / count, 4) for board in range(count)]


@remembered()
def item_kinds() -> dict[str, ItemKind]:
    kinds = {}
    for name, table in read_preset("items").items():
        sizes = {measure: Range(*table[measure]) for measure in ("width", "depth", "height")}
        kinds[name] = ItemKind(name=name, **{**table, **sizes, "forms": tuple(table.get("forms", ()))})
    return kinds
