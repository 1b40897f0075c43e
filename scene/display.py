"""The houses that the sidebar manages in a scene: the shown variant, or a whole round side by side.

Side by side, `settings.grid` has a slot for each variant, and `settings.house` is the one that the others stand around.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

import bpy

from ..engine.model import House
from .build import build_house
from .placing import arrange, step_aside
from .refurnish import swap_furniture
from .remove import remove_house
from .replace import is_shared, rename_default, take_place, withdraw
from .selection import select_house, selected_variant, staying_in_room
from .settings import settings_of
from .tags import house_root

Built = dict[int, bpy.types.Collection]  # By the index of the variant.


def show_round(scene: bpy.types.Scene, houses: Sequence[House]) -> None:
    """Puts another round in the place of the one that is shown."""
    settings = settings_of(scene)
    if not settings.grid:
        show_variant(scene, houses, 0)
        return
    old, new = settings.built_houses(), _build_all(scene, dict(enumerate(houses)))
    for index, collection in old.items():
        if index in new:
            _put_in_slot(scene, index, new[index])
        else:
            withdraw(collection, scene)
    _fill_grid(scene, new)
    settings.shown = 0


def show_variant(scene: bpy.types.Scene, houses: Sequence[House], index: int) -> None:
    """Side by side, this selects the variant's house, and builds it only if it is gone."""
    settings = settings_of(scene)
    if not settings.grid:
        _put_in_slot(scene, settings.shown, _build(scene, houses[index]))
    else:
        if index not in settings.built_houses():
            _put_in_slot(scene, index, _build(scene, houses[index]))
        select_house(scene, settings.grid[index].house)
    settings.shown = index


def show_furniture(scene: bpy.types.Scene, house: House, index: int, rooms: Collection[str]) -> None:
    """Brings the furniture of some rooms of a built variant up to date."""
    settings = settings_of(scene)
    built, settings.shown = settings.built_houses()[index], index
    with staying_in_room(scene, index):
        if is_shared(built, scene) or house_root(built) is None:
            _put_in_slot(scene, index, _build(scene, house))
        else:
            furniture = tuple(item for item in house.items if item.room in rooms)
            swap_furniture(built, _build(scene, replace(house, items=furniture)), rooms)


def lay_out(scene: bpy.types.Scene, houses: Sequence[House]) -> None:
    """Builds the rest of the round around the shown house, which stays as it is."""
    old = settings_of(scene).built_houses()
    new = _build_all(scene, {index: house for index, house in enumerate(houses) if index not in old})
    _fill_grid(scene, dict(sorted({**old, **new}.items())))


def gather(scene: bpy.types.Scene, houses: Sequence[House]) -> None:
    """Ends side by side. The selected house takes the place of the one that the others stood around."""
    settings, index = settings_of(scene), selected_variant(scene)
    built, centre = settings.built_houses(), settings.shown_house()
    is_ours = index in built and not is_shared(built[index], scene)
    chosen = built.pop(index) if is_ours else _build(scene, houses[index])
    for other in built.values():
        if other != centre:
            withdraw(other, scene)
    if centre is None:
        step_aside(scene, chosen)
    elif centre != chosen:
        take_place(chosen, centre, scene)
    _label(chosen, "House", in_view=False)
    settings.grid.clear()
    settings.house, settings.shown = chosen, index


def keep(scene: bpy.types.Scene) -> bpy.types.Collection:
    """Lets go of the selected house, so that nothing replaces it."""
    settings, index = settings_of(scene), selected_variant(scene)
    kept = settings.built_houses()[index]
    if settings.house == kept:
        settings.house = None
    if settings.grid:
        settings.grid[index].house = None
    settings.shown = index
    _label(kept, "Kept House", in_view=False)
    return kept


def _build(scene: bpy.types.Scene, house: House) -> bpy.types.Collection:
    """Every house that the sidebar shows is built here."""
    return build_house(house, scene, cutaway=settings_of(scene).cutaway)


def _build_all(scene: bpy.types.Scene, houses: Mapping[int, House]) -> Built:
    """All of them or none."""
    built: Built = {}
    try:
        for index, house in houses.items():
            built[index] = _build(scene, house)
    except BaseException:
        for collection in built.values():
            remove_house(collection)
        raise
    return built


def _put_in_slot(scene: bpy.types.Scene, index: int, new: bpy.types.Collection) -> None:
    settings = settings_of(scene)
    old = settings.built_houses().get(index)
    if not settings.grid or (old and old == settings.house):
        settings.house = new
    if old:
        take_place(new, old, scene)
    else:
        step_aside(scene, new)
    if settings.grid:
        _enter(scene, index, new)


def _fill_grid(scene: bpy.types.Scene, built: Built) -> None:
    settings = settings_of(scene)
    if settings.shown_house() is None:
        settings.house = built[0]
        step_aside(scene, built[0], ignoring=built.values())
    settings.grid.clear()
    for index, collection in built.items():
        settings.grid.add()
        _enter(scene, index, collection)
    arrange(scene, list(built.values()), settings.house)


def _enter(scene: bpy.types.Scene, index: int, house: bpy.types.Collection) -> None:
    settings_of(scene).grid[index].house = house
    if not is_shared(house, scene):
        _label(house, f"Variant {index + 1}", in_view=True)


def _label(house: bpy.types.Collection, name: str, in_view: bool) -> None:
    rename_default(house, name)
    if root := house_root(house):
        rename_default(root, name)
        root.show_name = in_view
