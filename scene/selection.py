"""Which variant, room and item the user means.

They are read from the active object when needed. A handler that stored them would fall out of step on undo.
"""

from collections.abc import Iterator
from contextlib import contextmanager

import bpy

from .outliner import layer_of
from .settings import settings_of
from .tags import HOUSE, ITEM_ID, ITEM_KIND, PART, ROOM_ID, house_root, houses, objects_in, own_objects, tag


def selected_variant(scene: bpy.types.Scene) -> int:
    """That of the active object's house, or else the one that was last shown."""
    index = _active_variant(scene)
    return int(settings_of(scene).shown) if index is None else index


def house_in_view(scene: bpy.types.Scene) -> bpy.types.Collection | None:
    """That of the active object, also a kept one; or else the selected variant's, or the scene's only one."""
    every, obj = houses(scene), layer_of(scene).objects.active
    return (next((house for house in every if obj in objects_in(house)), None)
            or settings_of(scene).built_houses().get(selected_variant(scene))
            or settings_of(scene).walk.shown() or (every[0] if len(every) == 1 else None))


def active_room(scene: bpy.types.Scene) -> str | None:
    """The id of the active object's room, if it is in a house that the sidebar manages."""
    room_id: str | None = None if _active_variant(scene) is None else tag(layer_of(scene).objects.active, ROOM_ID)
    return room_id


def active_item(scene: bpy.types.Scene) -> str | None:
    """The id of the active object's item. A copy that the user made is no item of the house."""
    index, obj = _active_variant(scene), layer_of(scene).objects.active
    is_ours = index is not None and obj in own_objects(settings_of(scene).built_houses()[index])
    item_id: str | None = tag(obj, ITEM_ID) if is_ours else None
    return item_id


def active_kind(scene: bpy.types.Scene) -> str:
    """The kind of the active object's item, or nothing. It is quick enough for a redraw."""
    return "" if _active_variant(scene) is None else str(tag(layer_of(scene).objects.active, ITEM_KIND, ""))


def selected_items(scene: bpy.types.Scene) -> set[str]:
    """The ids of the selected variant's selected items."""
    house = settings_of(scene).built_houses()[selected_variant(scene)]
    chosen = set(layer_of(scene).objects.selected)
    return {obj[ITEM_ID] for obj in own_objects(house) if obj in chosen and tag(obj, ITEM_ID)}


def select_item(scene: bpy.types.Scene, house: bpy.types.Collection, item_id: str) -> bool:
    """Whether it can be seen. A hidden item still becomes the active object."""
    found = [obj for obj in own_objects(house) if tag(obj, ITEM_ID) == item_id]
    select_objects(scene, found)
    return any(obj.visible_get(view_layer=layer_of(scene)) for obj in found)


def select_house(scene: bpy.types.Scene, house: bpy.types.Collection) -> None:
    """Its root becomes active, and the walls are selected to outline it."""
    shell = [obj for obj in own_objects(house) if obj[PART].startswith("walls/")]
    root = house_root(house)
    select_objects(scene, [root, *shell] if root else shell)


@contextmanager
def staying_in_room(scene: bpy.types.Scene, index: int) -> Iterator[None]:
    """If the active object is removed, its room's floor takes over, so that the user can go on with that room."""
    room_id = active_room(scene)
    yield
    if room_id and active_room(scene) is None:
        house = settings_of(scene).built_houses()[index]
        select_objects(scene, [obj for obj in own_objects(house) if obj[PART] == f"floor/{room_id}"])


def _active_variant(scene: bpy.types.Scene) -> int | None:
    obj = layer_of(scene).objects.active
    if obj is None or tag(obj, HOUSE) is None:
        return None
    return next((index for index, house in settings_of(scene).built_houses().items()
                 if tag(house, HOUSE) == tag(obj, HOUSE) and obj in objects_in(house)), None)


def select_objects(scene: bpy.types.Scene, objects: list[bpy.types.Object]) -> None:
    layer = layer_of(scene)
    layer.update()
    for obj in list(layer.objects.selected):
        obj.select_set(False, view_layer=layer)
    present = [obj for obj in objects if obj.name in layer.objects]
    for obj in present:
        obj.select_set(True, view_layer=layer)
    layer.objects.active = present[0] if present else None
