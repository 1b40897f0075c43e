"""The kinds of item, from `presets/items.toml`, which explains each field."""

from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from .presets import read_preset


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


@cache
def item_kinds() -> dict[str, ItemKind]:
    kinds = {}
    for name, table in read_preset("items").items():
        sizes = {measure: Range(*table[measure]) for measure in ("width", "depth", "height")}
        kinds[name] = ItemKind(name=name, **{**table, **sizes, "forms": tuple(table.get("forms", ()))})
    return kinds
