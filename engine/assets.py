"""The user's own models, as far as layout needs to know them. An item shows one if it has its kind and its size."""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .geometry import Rect
from .items import item_kinds
from .model import FIXED_SUPPORTS, House, Item, Vector
from .streams import derive_seed

SAME = 0.001  # Metres by which an item's size may differ from its asset's.
APART = 0.0002  # Tells assets of one size apart, where things would stand differently on them.
OTHER_USE = 2.5  # A plant that is this many times as high as the one for a shelf is one for the floor.
OTHER_WIDTH = 1.35  # And a bed that is this many times as wide as a single one is a double.
ON_WALL_DEPTH = 1.5


class Surface(NamedTuple):
    """A level part of an asset, in the asset's own frame."""

    z: float
    rect: Rect
    headroom: NDArray[np.float64]  # Over each cell of a grid on `rect`, by X and then Y. 0 where the surface is not.

    def carries(self, rect: Rect, height: float) -> bool:
        cells = []
        for axis, count in enumerate(self.headroom.shape):
            start, end = self.rect[axis], self.rect[axis + 2]
            first, last = ((edge - start) / (end - start) * count for edge in (rect[axis], rect[axis + 2]))
            if first < -1e-6 or last > count + 1e-6:
                return False
            cells.append(slice(max(0, math.floor(first + 1e-6)), math.ceil(last - 1e-6)))
        under = self.headroom[tuple(cells)]
        return bool(under.size and under.min() >= height)


@dataclass(frozen=True, eq=False)
class Asset:
    key: str
    kind: str
    size: Vector
    form: str = ""  # The one form that it stands for. Empty: any.
    top: Surface | None = None
    boards: tuple[Surface, ...] = ()  # Shelves that are open to the front.
    is_round: bool = False
    is_lit: bool = False  # It brings its own light.

    def form_for(self, form: str) -> str:
        """The form of an item that it takes the place of, once it has."""
        if self.is_round and "round" in item_kinds()[self.kind].forms:
            return "round"
        return self.form or ("" if form in ("round", "bunk") else form)


class Assets:
    """Compared by identity, so that what is worked out from one set can be remembered."""

    def __init__(self, assets: Iterable[Asset] = (), seed: int = 0) -> None:
        self.seed = seed
        self.by_kind: dict[str, list[Asset]] = {}
        for asset in assets:
            others = self.by_kind.setdefault(asset.kind, [])
            while any(other.size == asset.size and _bearing(other) != _bearing(asset) for other in others):
                asset = replace(asset, size=(*asset.size[:2], round(asset.size[2] + APART, 4)))
            others.append(asset)

    def of_size(self, kind: str, size: Sequence[float]) -> list[Asset]:
        """Those of which a piece of that size may be any."""
        gaps = [(max(abs(a - b) for a, b in zip(asset.size, size, strict=True)), asset)
                for asset in self.by_kind.get(kind, ())]
        least = min([SAME, *(gap for gap, _ in gaps)])
        return [asset for gap, asset in gaps if gap == least]

    def instead_of(self, kind: str, form: str, size: Vector, turn: int = 0) -> list[Asset]:
        """Those that can do the job of such a piece, the fittest first. Each `turn` puts another of these ahead."""
        found = [asset for asset in self.by_kind.get(kind, ()) if _does_job(asset, form, size)]
        found = [asset for asset in found if form and asset.form == form] or found
        fit = [asset for asset in found if 1 / OTHER_WIDTH <= asset.size[0] / size[0] <= OTHER_WIDTH]
        if kind != "bed" or not fit:
            fit = found
        first = turn % len(fit) if fit else 0
        return [*fit[first:], *fit[:first], *(asset for asset in found if asset not in fit)]

    def shown_by(self, item: Item, seed: int) -> Asset | None:
        """Of several that are alike, a room has one, so that its chairs match. An asset cannot take a stated colour."""
        width, depth, height = item.model_size
        alike = self.of_size(item.kind, (width, height, depth) if item.form == "toppled" else item.model_size)
        alike = [asset for asset in alike if asset.form and asset.form == item.form] or \
            [asset for asset in alike if not asset.form or item.form == "toppled"]
        if not alike or item.colour:
            return None
        is_one_off = item.kind == "painting" or (item.support not in FIXED_SUPPORTS
                                                 and item.kind not in ("table_lamp", "plate", "glass"))
        return alike[derive_seed(seed, "asset", item.id if is_one_off else item.room, item.kind) % len(alike)]

    def passed_over(self, house: House) -> list[Item]:
        """The items that show a built-in model, though their kind has an asset."""
        return [item for item in house.items if item.kind in self.by_kind and not self.shown_by(item, house.seed)]


NO_ASSETS = Assets()
_in_use = ContextVar("assets", default=NO_ASSETS)


def assets_in_use() -> Assets:
    return _in_use.get()


@contextmanager
def using(assets: Assets) -> Iterator[None]:
    token = _in_use.set(assets)
    try:
        yield
    finally:
        _in_use.reset(token)


def _does_job(asset: Asset, form: str, size: Vector) -> bool:
    if asset.form:
        return asset.form == form
    if form == "corner" or (form == "wall" and asset.size[1] > ON_WALL_DEPTH * size[1]):
        return False
    heights = item_kinds()[asset.kind].height
    return 1 / OTHER_USE <= heights.clamp(asset.size[2]) / heights.clamp(size[2]) <= OTHER_USE


def _bearing(asset: Asset) -> tuple[object, ...]:
    surfaces = (asset.top, *asset.boards) if asset.top else asset.boards
    return asset.is_round, *((surface.z, surface.rect, surface.headroom.tobytes()) for surface in surfaces)
