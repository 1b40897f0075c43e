"""Lets the engine lay out furniture at the sizes of a scene's own assets."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from functools import lru_cache
from typing import TYPE_CHECKING

import bpy

from .asset_settings import AssetSlot, slots_of
from .units import units_per_metre

if TYPE_CHECKING:
    from ..engine.assets import Asset, Assets

Recipe = tuple[str, str, str, str, int, float, float]  # A survey, and the other arguments of `asset_of`.


@contextmanager
def asset_sizes(scene: bpy.types.Scene) -> Iterator[None]:
    """Assets that have changed are measured again first."""
    if not slots_of(scene):
        yield
        return
    from .asset_models import remove_unused_models

    refresh(scene)
    with known_sizes(scene):
        yield
    remove_unused_models()


def known_sizes(scene: bpy.types.Scene) -> AbstractContextManager[None]:
    """The same for a redraw, which may not measure."""
    from ..engine.assets import using

    return using(known_assets(scene))


def refresh(scene: bpy.types.Scene) -> None:
    from .asset_sources import children_in_file, source_of, stamp_of
    from .asset_survey import survey

    children = children_in_file()
    for slot in slots_of(scene):
        source = source_of(slot, children)
        if (stamp := stamp_of(source) if source else "") != slot.stamp:
            slot.survey, slot.stamp = survey(source) if source else "", stamp


def known_assets(scene: bpy.types.Scene) -> "Assets":
    """As they were last measured. It changes nothing, so a redraw may ask."""
    from ..engine.items import item_kinds

    recipes = tuple(_recipe(slot, str(number)) for number, slot in enumerate(slots_of(scene))
                    if slot.use and slot.survey and slot.kind_name in item_kinds())
    return _assets(recipes, scene.housewright.seed if recipes else 0)  # type: ignore[attr-defined]


def asset_in(slot: AssetSlot) -> "Asset":
    """Of a slot that has been measured."""
    return _asset(_recipe(slot, ""))


def _recipe(slot: AssetSlot, key: str) -> Recipe:
    assert isinstance(slot.id_data, bpy.types.Scene)
    units = units_per_metre(slot.id_data)
    return slot.survey, key, slot.kind_name, slot.form_name, slot.side(), slot.scale / units, slot.lift / units


@lru_cache(maxsize=4)  # The same object each time, since the engine remembers its work by it.
def _assets(recipes: tuple[Recipe, ...], seed: int) -> "Assets":
    from ..engine.assets import NO_ASSETS, Assets

    return Assets(map(_asset, recipes), seed) if recipes else NO_ASSETS


@lru_cache(maxsize=512)
def _asset(recipe: Recipe) -> "Asset":
    from ..engine.asset_survey import asset_of
    from .asset_survey import read_survey

    return asset_of(read_survey(recipe[0]).survey, *recipe[1:])
