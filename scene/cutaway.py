"""The cutaway: a house with its lid off. It hides objects and edits none, so nothing is built again."""

from collections.abc import Iterable
from contextlib import suppress

import bpy

from .low_walls import lower_walls, raise_walls
from .tags import CUTAWAY, HOUSE, LOW_WALLS, LOWERED, OVERHEAD, STOREY, objects_in, tag


def set_cutaway(collection: bpy.types.Collection, on: bool, storey: int | None = None,
                low_walls: bool | None = None, evaluate: bool = True) -> None:
    """Hides the roof, ceilings and ceiling lamps of one storey, by default the highest, and every storey above it.

    `low_walls` also cuts that storey's walls down. The house remembers it. Evaluating the scene takes a fifth of the
    time of building a house, so a caller with more to change leaves that for later.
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
    layers = [layer for scene in bpy.data.scenes if collection in scene.collection.children_recursive
              for layer in scene.view_layers]
    for obj in objects:
        hidden = _is_above(obj, cut)
        # What the user has hidden below the cut stays hidden.
        if hidden or _is_above(obj, before) or obj in raised:
            _hide(obj, hidden, layers)
    if on and tag(collection, LOW_WALLS):
        for obj in lower_walls(collection, cut):
            _hide(obj, True, layers)
    for layer in layers if evaluate else ():
        layer.update()


def hide_if_cut(objects: Iterable[bpy.types.Object], collection: bpy.types.Collection, scene: bpy.types.Scene) -> None:
    """For objects that have just joined the house."""
    for obj in objects:
        if is_cut_away(obj, collection):
            _hide(obj, True, scene.view_layers)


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


def _hide(obj: bpy.types.Object, hidden: bool, layers: Iterable[bpy.types.ViewLayer]) -> None:
    obj.hide_render = hidden
    for layer in layers:
        with suppress(RuntimeError):  # The house is excluded from that layer.
            # The eye, not `hide_viewport`: that would stop the object from following the house when it is moved.
            obj.hide_set(hidden, view_layer=layer)
