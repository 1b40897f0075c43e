"""Puts one house in the place of another."""

import re
from collections.abc import Iterable, Sequence
from itertools import chain, count

import bpy

from .cutaway import renew_cutaway
from .outliner import holders_of, homes_of
from .parenting import anchor
from .remove import remove_house
from .tags import BIRTH_NAME, NUMBER, house_root, objects_in, own_objects

DEFAULT_NAME = re.compile(r"(House|Variant \d+)(\.\d{3,})?")


def take_place(new: bpy.types.Collection, old: bpy.types.Collection, scene: bpy.types.Scene) -> None:
    """The new house gets the old one's name, pose and parent collections, and the old one leaves the scene."""
    _take_pose(house_root(new), house_root(old))
    anchor(own_objects(new))
    homes, wanted = homes_of(new, scene), homes_of(old, scene)
    if homes != wanted:
        for home in homes:
            home.children.unlink(new)
        for home in wanted:
            home.children.link(new)
    name = old.name
    withdraw(old, scene)
    _renumber([new, *new.children_recursive], bpy.data.collections)
    drop_numbers(objects_in(new))
    if name not in bpy.data.collections:
        _rename(new, name)
    if homes != wanted:
        renew_cutaway(new)


def withdraw(house: bpy.types.Collection, scene: bpy.types.Scene) -> None:
    """Takes a house out of the scene, and out of the file unless another scene shows it too."""
    if homes_of(house, scene) == holders_of(house):
        remove_house(house)
    else:
        for home in homes_of(house, scene):
            home.children.unlink(house)


def is_shared(house: bpy.types.Collection, scene: bpy.types.Scene) -> bool:
    return any(other != scene and house in other.collection.children_recursive for other in bpy.data.scenes)


def rename_default(block: bpy.types.ID, name: str) -> None:
    """A name that the user gave stays."""
    if DEFAULT_NAME.fullmatch(block.name):
        _rename(block, name)


def drop_numbers(objects: Sequence[bpy.types.Object]) -> None:
    """Drops the `.001` that things got only because those that they replace were still there."""
    _renumber(objects, bpy.data.objects)
    _renumber({obj.data for obj in objects if isinstance(obj.data, bpy.types.Mesh)}, bpy.data.meshes)
    _renumber({obj.data for obj in objects if isinstance(obj.data, bpy.types.Light)}, bpy.data.lights)


def _take_pose(root: bpy.types.Object | None, old: bpy.types.Object | None) -> None:
    if root is None or old is None:
        return
    root.parent = old.parent
    root.matrix_parent_inverse, root.rotation_mode = old.matrix_parent_inverse, old.rotation_mode
    root.matrix_basis = old.matrix_basis


def _renumber(blocks: Iterable[bpy.types.ID], everything: Iterable[bpy.types.ID]) -> None:
    taken = {block.name for block in everything}
    for block in sorted(blocks, key=lambda block: block.name):
        taken.discard(block.name)
        stem = NUMBER.sub("", block.name)
        names = chain([stem], (f"{stem}.{number:03}" for number in count(1)))
        _rename(block, next(name for name in names if name not in taken))
        taken.add(block.name)


def _rename(block: bpy.types.ID, name: str) -> None:
    block.name = name
    if BIRTH_NAME in block:  # type: ignore[operator]
        block[BIRTH_NAME] = block.name
