"""How the objects of a plan are told from others, and where they are kept."""

from collections.abc import Iterable, Iterator

import bpy

from ..outliner import layer_of
from ..settings import settings_of
from ..tags import PLAN, objects_in, tag

# The values of an object's PLAN.
ROOM, LABEL, STAIRS, OPENINGS = "room", "label", "stairs", ("door", "window", "open")
# Those of a collection's.
HOME, SET_ASIDE = "plan", "earlier plan"
ID = "housewright_plan_id"  # What it is in the house that the plan last was.
INFERRED = "housewright_inferred_type"
FORM = "housewright_form"
# A mesh attribute that says what each corner is, however the user has moved it: of an opening the two jambs and the
# leaf, and of stairs the two ends and the outline.
ROLE = "housewright_role"
FIRST, SECOND, REST = 1, 2, 3


def plan_objects(scene: bpy.types.Scene, *kinds: str) -> list[bpy.types.Object]:
    """Hidden ones too, but not those of an earlier plan whose collection is switched off."""
    earlier = {obj for each in _layer_collections(layer_of(scene).layer_collection)
               if each.exclude and tag(each.collection, PLAN) == SET_ASIDE for obj in objects_in(each.collection)}
    kinds = kinds or (ROOM, LABEL, STAIRS, *OPENINGS)
    return sorted((obj for obj in scene.objects if tag(obj, PLAN) in kinds and obj not in earlier),
                  key=lambda obj: obj.name)


def plan_meshes(scene: bpy.types.Scene) -> list[bpy.types.Object]:
    return [obj for each in settings_of(scene).plan.meshes
            if (obj := each.object) and scene.objects.get(obj.name) == obj]


def keep_meshes(scene: bpy.types.Scene, objects: Iterable[bpy.types.Object]) -> None:
    meshes, wanted = settings_of(scene).plan.meshes, dict.fromkeys(objects)
    meshes.clear()
    for obj in wanted:
        meshes.add().object = obj


def storey_collection(scene: bpy.types.Scene, number: int) -> bpy.types.Collection:
    """One for each storey, so that the user can hide those above."""
    home = next(iter(_homes(scene)), None) or _new_collection(scene.collection, "Plan", HOME)
    name = f"Plan Storey {number + 1}"
    return next((each for each in home.children if tag(each, PLAN) == name), None) or _new_collection(home, name, name)


def show_plan(scene: bpy.types.Scene, is_shown: bool) -> None:
    for each in _layer_collections(layer_of(scene).layer_collection):
        if tag(each.collection, PLAN) == HOME:
            each.hide_viewport = not is_shown
            if is_shown and each.exclude:
                each.exclude = False


def set_aside(scene: bpy.types.Scene) -> bpy.types.Collection | None:
    """Moves the plan's objects to a collection that is switched off, to make way for another plan."""
    keep_meshes(scene, ())
    if not (objects := plan_objects(scene)):
        return None
    here = {scene.collection, *scene.collection.children_recursive}
    earlier = _new_collection(scene.collection, "Earlier Plan", SET_ASIDE)
    for obj in objects:
        for collection in here.intersection(obj.users_collection):
            collection.objects.unlink(obj)
        earlier.objects.link(obj)
    for layer in scene.view_layers:
        layer.update()
        layer.layer_collection.children[earlier.name].exclude = True
    return earlier


def select(scene: bpy.types.Scene, objects: Iterable[bpy.types.Object]) -> None:
    """Those of the plan are brought into view."""
    layer, wanted = layer_of(scene), list(objects)
    show_plan(scene, True)
    for each in _layer_collections(layer.layer_collection):
        if tag(each.collection, PLAN) and any(each.collection in obj.users_collection for obj in wanted):
            each.hide_viewport = each.exclude = False
    layer.update()
    for obj in list(layer.objects.selected):
        obj.select_set(False, view_layer=layer)
    for obj in reversed(wanted):
        if obj.name in layer.objects:
            if tag(obj, PLAN):
                obj.hide_set(False, view_layer=layer)
            obj.select_set(True, view_layer=layer)
            layer.objects.active = obj


def _homes(scene: bpy.types.Scene) -> list[bpy.types.Collection]:
    return [each for each in scene.collection.children_recursive if tag(each, PLAN) == HOME]


def _new_collection(parent: bpy.types.Collection, name: str, kind: str) -> bpy.types.Collection:
    collection = bpy.data.collections.new(name)
    collection[PLAN] = kind
    parent.children.link(collection)
    return collection


def _layer_collections(top: bpy.types.LayerCollection) -> Iterator[bpy.types.LayerCollection]:
    for child in top.children:
        yield child
        yield from _layer_collections(child)
