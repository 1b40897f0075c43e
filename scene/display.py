"""The houses that the sidebar manages in a scene: the shown variant, or a whole round side by side.

Side by side, `settings.grid` has a slot for each variant, and `settings.house` is the one that the others stand around.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import bpy

from ..engine.model import House
from . import edits
from .build import build_house, plinth_height
from .cameras import follow_house
from .datum import settle, stamp
from .placing import arrange, step_aside
from .plan.origin import stand_on_plan
from .refurnish import change_between, swap_furniture
from .remove import remove_house
from .replace import is_shared, rename_default, take_place, withdraw
from .restyle import take_look
from .selection import select_house, selected_variant, staying_in_room
from .settings import settings_of
from .tags import house_root, own_objects

Built = dict[int, bpy.types.Collection]  # By the index of the variant.


def show_round(scene: bpy.types.Scene, houses: Sequence[House], style: str = "") -> None:
    """Shows the first variant of another round. This ends side by side: building ten would hold up every round."""
    _show_alone(scene, _build(scene, houses[0], style), 0, houses[0])


def show_variant(scene: bpy.types.Scene, houses: Sequence[House], index: int) -> None:
    """Side by side, this selects the variant's house, and builds it only if it is gone."""
    settings = settings_of(scene)
    if not settings.grid:
        _show_alone(scene, _build(scene, houses[index]), index, houses[index])
        return
    if index not in settings.built_houses():
        _put_in_slot(scene, index, _build(scene, houses[index]))
    select_house(scene, settings.grid[index].house)
    settings.shown = index


def show_furniture(scene: bpy.types.Scene, before: House, after: House, index: int, whole_rooms: bool) -> None:
    """Brings the furniture of a built variant up to date: all of each room that differs, or only the items that do."""
    settings, change = settings_of(scene), change_between(before, after, whole_rooms)
    built, settings.shown = settings.built_houses()[index], index
    if not change.rooms:
        return
    with staying_in_room(scene, index):
        if is_shared(built, scene) or house_root(built) is None:
            _put_in_slot(scene, index, _build(scene, after))
        else:
            swap_furniture(built, _build(scene, change.donor), change)


def show_look(scene: bpy.types.Scene, houses: Sequence[House]) -> None:
    """Gives the built variants the chosen style and detail."""
    built = settings_of(scene).built_houses()
    houses = [edits.read(built[index], house)[0] if index in built else house for index, house in enumerate(houses)]
    for index, donor in _build_all(scene, {index: houses[index] for index in built}).items():
        if is_shared(built[index], scene) or house_root(built[index]) is None:
            _put_in_slot(scene, index, donor)
        else:
            settle(own_objects(built[index]))
            take_look(built[index], donor)


def lay_out(scene: bpy.types.Scene, houses: Sequence[House]) -> None:
    """Builds the rest of the round around the shown house, which stays as it is."""
    settings = settings_of(scene)
    built = settings.built_houses()
    built |= _build_all(scene, {index: house for index, house in enumerate(houses) if index not in built})
    members = [built[index] for index in range(len(houses))]
    if settings.shown_house() is None:
        settings.house = members[0]
        step_aside(scene, members[0], ignoring=members)
    settings.grid.clear()
    for index, member in enumerate(members):
        settings.grid.add()
        _enter(scene, index, member)
    arrange(scene, members, settings.house)


def gather(scene: bpy.types.Scene, houses: Sequence[House]) -> None:
    """Ends side by side, and leaves the selected house."""
    index = selected_variant(scene)
    chosen = settings_of(scene).built_houses().get(index)
    chosen = chosen if chosen and not is_shared(chosen, scene) else _build(scene, houses[index])
    _show_alone(scene, chosen, index, houses[index])


def keep(scene: bpy.types.Scene) -> bpy.types.Collection:
    """Lets go of the selected house, so that nothing replaces it."""
    settings, index = settings_of(scene), selected_variant(scene)
    kept = settings.built_houses()[index]
    if settings.house == kept:
        settings.house = None
    if settings.grid:
        settings.grid[index].house = None
    settings.shown = index
    _label(kept, "Kept House")
    return kept


def withdraw_all(scene: bpy.types.Scene) -> None:
    """The variants stay, with the user's edits, and a click on one builds it again."""
    settings = settings_of(scene)
    with edits.lasting(scene):
        for house in settings.built_houses().values():
            withdraw(house, scene)
        settings.grid.clear()
        settings.house = None


def _build(scene: bpy.types.Scene, house: House, style: str = "") -> bpy.types.Collection:
    """Every house that the sidebar shows is built here, by default in the chosen style."""
    settings = settings_of(scene)
    x, y, ground = scene.cursor.location.to_tuple()
    house = replace(house, style=style or settings.look.style)
    built = build_house(house, scene, location=(x, y, ground + plinth_height(scene)),
                        cutaway=settings.cutaway, cut_storey=settings.cut_index(),
                        low_detail=settings.look.detail == "LOW", low_walls=settings.low_walls, evaluate=False)
    stamp(own_objects(built))
    return built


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


def _show_alone(scene: bpy.types.Scene, chosen: bpy.types.Collection, index: int, house: House) -> None:
    """In the place of the shown house, or of the one that the others stood around."""
    settings = settings_of(scene)
    centre = settings.shown_house()
    for other in settings.built_houses().values():
        if other not in (chosen, centre):
            withdraw(other, scene)
    if centre is None:
        stand_on_plan(scene, chosen, house)
        step_aside(scene, chosen)
    elif centre != chosen:
        take_place(chosen, centre, scene)
    if settings.grid:
        _label(chosen, "House")
        settings.grid.clear()
    settings.house, settings.shown = chosen, index
    follow_house(scene, settings.house)


def _put_in_slot(scene: bpy.types.Scene, index: int, new: bpy.types.Collection) -> None:
    settings = settings_of(scene)
    old = settings.built_houses().get(index)
    if old and old == settings.house:
        settings.house = new
    if old:
        take_place(new, old, scene)
    else:
        step_aside(scene, new)
    if settings.grid:
        _enter(scene, index, new)


def _enter(scene: bpy.types.Scene, index: int, house: bpy.types.Collection) -> None:
    settings_of(scene).grid[index].house = house
    if not is_shared(house, scene):
        _label(house, f"Variant {index + 1}")


def _label(house: bpy.types.Collection, name: str) -> None:
    rename_default(house, name)
    if root := house_root(house):
        rename_default(root, name)
