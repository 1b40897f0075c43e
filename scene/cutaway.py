"""The cutaway: a house with its lid off. It hides objects and edits none, so nothing is built again."""

from collections.abc import Iterable
from contextlib import suppress

import bpy

from .low_walls import lower_walls, raise_walls
from .tags import CUTAWAY, HOUSE, LOW_WALLS, LOWERED, OVERHEAD, STOREY, objects_in, tag


def set_cutaway(collection: bpy.types.Collection, on: bool, storey: int | None = None,
                low_walls: bool | None = None) -> None:
    """Hides the roof, ceilings and ceiling lamps of one storey, by default the highest, and every storey above it.

    `low_walls` also cuts that storey's walls down. The house remembers it.
    """
    if low_walls is not None:
        collection[LOW_WALLS] = low_walls
    raised = set(raise_walls(collection))
    objects = [obj for obj in objects_in(collection)
               if tag(obj, HOUSE) == tag(collection, HOUSE) and tag(obj, STOREY) is not None]
    highest = max((obj[STOREY] for obj in objects), default=0)
    cut = highest if storey is None else max(0, min(storey, highest))
    before = tag(collection, CUTAWAY, -1)
    collection[CUTAWAY] = cut = cut if on else -1
    layers = [(layer, set(layer.objects)) for scene in bpy.data.scenes for layer in _updated_layers(scene, collection)]

    def hide(obj: bpy.types.Object, hidden: bool) -> None:
        obj.hide_render = hidden
        # The eye, not `hide_viewport`: that would stop the object from following the house when it is moved.
        for layer, present in layers:
            if obj in present:
                obj.hide_set(hidden, view_layer=layer)

    for obj in objects:
        hidden = _is_above(obj, cut)
        # What the user has hidden below the cut stays hidden.
        if hidden or _is_above(obj, before) or obj in raised:
            hide(obj, hidden)
    if on and tag(collection, LOW_WALLS):
        for obj in lower_walls(collection, cut):
            hide(obj, True)
        for layer, _ in layers:
            layer.update()


def hide_if_cut(objects: Iterable[bpy.types.Object], collection: bpy.types.Collection, scene: bpy.types.Scene) -> None:
    """For objects that have just joined the house."""
    for obj in objects:
        if is_cut_away(obj, collection):
            obj.hide_render = True
            for layer in scene.view_layers:
                with suppress(RuntimeError):  # The house is excluded from that layer.
                    obj.hide_set(True, view_layer=layer)


def renew_cutaway(collection: bpy.types.Collection) -> None:
    """After objects have been added or moved to another collection."""
    set_cutaway(collection, is_cutaway(collection), tag(collection, CUTAWAY))


def is_cutaway(collection: bpy.types.Collection) -> bool:
    return bool(tag(collection, CUTAWAY, -1) >= 0)


def is_cut_away(obj: bpy.types.Object, collection: bpy.types.Collection) -> bool:
    """Whether the cutaway hides it."""
    is_ours = tag(obj, HOUSE) == tag(collection, HOUSE) and tag(obj, STOREY) is not None
    return is_ours and bool(tag(obj, LOWERED) or _is_above(obj, tag(collection, CUTAWAY, -1)))


def _is_above(obj: bpy.types.Object, cut: int) -> bool:
    return cut >= 0 and bool(obj[STOREY] > cut or (obj[STOREY] == cut and tag(obj, OVERHEAD)))


def _updated_layers(scene: bpy.types.Scene, collection: bpy.types.Collection) -> list[bpy.types.ViewLayer]:
    """A view layer learns of newly linked objects only when it is updated."""
    layers = list(scene.view_layers) if collection in scene.collection.children_recursive else []
    for layer in layers:
        layer.update()
    return layers
