"""Assigning assets, taking them back, and bringing them into the shown variant."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

import bpy

from ..engine.asset_advice import is_likely, kind_named
from ..engine.edits import without_guests
from ..engine.errors import HousewrightError
from ..engine.furnish.own_again import with_assets
from ..engine.items import item_kinds
from . import display, edits, stored
from .asset_library import Block, Entry, fetch
from .asset_settings import AssetSlot
from .asset_sizes import asset_in, refresh
from .asset_sources import children_in_file, family
from .selection import selected_variant
from .settings import settings_of
from .tags import houses, objects_in, own_objects
from .units import units_per_metre


def assign(scene: bpy.types.Scene, blocks: Sequence[Block], kind: str, front: str) -> list[AssetSlot]:
    """All of them or none. Without a kind, each gets the one that its name tells."""
    with _all_or_none(scene, kind):
        numbers = [_enter(scene, block, kind, front) for block in blocks]
    return [settings_of(scene).assets.slots[number] for number in numbers]


def assign_entries(scene: bpy.types.Scene, entries: Sequence[Entry], kind: str, front: str, link: bool
                   ) -> list[AssetSlot]:
    slots, numbers = settings_of(scene).assets.slots, []
    with _all_or_none(scene, kind):
        for entry in entries:
            address = f"{entry.path} {entry.type} {entry.name} {link}"
            known = next((slot.source() for slot in slots if slot.address == address and slot.survey), None)
            blocks = [known] if known else fetch(entry, link)
            is_new = bool(entry.path) and not known
            numbers.append(_enter(scene, blocks[0], kind, front, blocks if is_new else ()))
            if is_new:
                slots[numbers[-1]].address = address
    return [slots[number] for number in numbers]


def unassign(scene: bpy.types.Scene, index: int) -> None:
    """Its items show built-in models of the same size. What came from a library is left for Blender to drop."""
    assets = settings_of(scene).assets
    if not 0 <= index < len(assets.slots):
        raise HousewrightError(f"There is no asset with the index {index}.")
    assets.slots.remove(index)
    assets.active = max(0, min(assets.active, len(assets.slots) - 1))
    show_again(scene)


def apply(scene: bpy.types.Scene) -> int:
    """How many rooms were furnished again."""
    edits.store(scene)
    before, index = edits.shown_as_edited(scene, copies_only=False)[0], selected_variant(scene)
    session = stored.load(scene)
    before, after = without_guests(before), without_guests(with_assets(before, session.locked(index)))
    display.show_furniture(scene, before, after, index, whole_rooms=True)
    session.edit(index, after)
    stored.save_houses(scene, session)
    show_again(scene)
    return len({item.room for item in set(before.items) ^ set(after.items)})


def show_again(scene: bpy.types.Scene) -> None:
    """Each built item gets the model that it has now. Nothing moves."""
    if settings_of(scene).rounds and settings_of(scene).built_houses():
        display.show_look(scene, stored.read_round(scene).variants)


@contextmanager
def _all_or_none(scene: bpy.types.Scene, kind: str) -> Iterator[None]:
    if kind and kind not in item_kinds():
        raise HousewrightError(f'There is no item kind "{kind}". Kinds are written like "dining_table".')
    assets = settings_of(scene).assets
    count, active = len(assets.slots), assets.active
    try:
        yield
    except BaseException:
        while len(assets.slots) > count:
            assets.slots.remove(count)
        assets.active = active
        raise


def _enter(scene: bpy.types.Scene, block: Block, kind: str, front: str, fetched: Sequence[Block] = ()) -> int:
    """The number of its slot. One model may serve several kinds, but each only once."""
    members = objects_in(block) if isinstance(block, bpy.types.Collection) else family(block, children_in_file())
    if any(not set(own_objects(house)).isdisjoint(members) for house in houses(scene)):
        raise HousewrightError(f'"{block.name}" is or holds part of a generated house, which will be replaced. '
                               "Duplicate the piece, and assign the copy.")
    assets = settings_of(scene).assets
    twins = [number for number, slot in enumerate(assets.slots) if slot.source() == block]
    number = next((number for number in twins if not kind or assets.slots[number].kind_name in (kind, "")),
                  len(assets.slots))
    slot = assets.slots.add() if number == len(assets.slots) else assets.slots[number]
    setattr(slot, "collection" if isinstance(block, bpy.types.Collection) else "object", block)
    slot.name, slot.front = block.name, front or slot.front
    if twins and number not in twins:
        slot.keeper, slot.scale = assets.slots[twins[0]].keeper, assets.slots[twins[0]].scale
    elif fetched and isinstance(block, bpy.types.Object) and not block.users_scene:
        slot.keeper = bpy.data.collections.new(f"{block.name[:40]} Asset")
        for obj in fetched:
            slot.keeper.objects.link(obj)
    refresh(scene)
    if not slot.survey:
        raise HousewrightError(f'"{block.name}" has no faces to show, so it cannot be furniture.')
    if fetched:
        _convert_metres(slot, scene, kind or kind_named(block.name, asset_in(slot).size)[0] or "cabinet")
    if kind or not slot.kind_name:
        slot.kind_name, slot.form_name = (kind, slot.form_name) if kind else kind_named(block.name, asset_in(slot).size)
    assets.active = number
    return number


def _convert_metres(slot: AssetSlot, scene: bpy.types.Scene, kind: str) -> None:
    """A library's file does not say in which units it is. Most are in metres."""
    units = units_per_metre(scene)
    width, depth, height = asset_in(slot).size
    if not is_likely(kind, (width, depth, height)) and is_likely(kind, (width * units, depth * units, height * units)):
        slot.scale = units
