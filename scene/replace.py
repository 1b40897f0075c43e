"""Puts one house in the place of another."""

import re
from collections.abc import Iterable
from itertools import chain, count

import bpy

from ..engine.model import House
from .build import build_house
from .cutaway import set_cutaway
from .remove import remove_house
from .tags import BIRTH_NAME, house_root


def replace_house(old: bpy.types.Collection | None, house: House, scene: bpy.types.Scene,
                  cutaway: bool) -> bpy.types.Collection:
    """The new house is built before the old one goes, so that a failure loses nothing."""
    new = build_house(house, scene, cutaway=cutaway)
    if old is None:
        return new
    _take_pose(house_root(new), house_root(old))
    here = [scene.collection, *scene.collection.children_recursive]
    holders = [holder for holder in (*(each.collection for each in bpy.data.scenes), *bpy.data.collections)
               if old in holder.children.values()]
    homes = [holder for holder in holders if holder in here]
    scene.collection.children.unlink(new)
    for home in homes:
        home.children.link(new)
    name = old.name
    if homes == holders:
        remove_house(old)
    else:  # Another scene shows it too.
        for home in homes:
            home.children.unlink(old)
    _take_names(new, name)
    set_cutaway(new, cutaway)
    return new


def _take_pose(root: bpy.types.Object | None, old: bpy.types.Object | None) -> None:
    if root is None or old is None:
        return
    root.parent = old.parent
    root.matrix_parent_inverse, root.rotation_mode = old.matrix_parent_inverse, old.rotation_mode
    root.matrix_basis = old.matrix_basis


def _take_names(house: bpy.types.Collection, name: str) -> None:
    """Drops the `.001` that things got only because the old house was still there."""
    objects = list(house.all_objects)
    _renumber([house, *house.children_recursive], bpy.data.collections)
    _renumber(objects, bpy.data.objects)
    _renumber({obj.data for obj in objects if obj.data}, bpy.data.meshes)
    if name not in bpy.data.collections:
        _rename(house, name)


def _renumber(blocks: Iterable[bpy.types.ID], everything: Iterable[bpy.types.ID]) -> None:
    taken = {block.name for block in everything}
    for block in sorted(blocks, key=lambda block: block.name):
        taken.discard(block.name)
        stem = re.sub(r"\.\d{3,}$", "", block.name)
        names = chain([stem], (f"{stem}.{number:03}" for number in count(1)))
        _rename(block, next(name for name in names if name not in taken))
        taken.add(block.name)


def _rename(block: bpy.types.ID, name: str) -> None:
    block.name = name
    if BIRTH_NAME in block:  # type: ignore[operator]
        block[BIRTH_NAME] = block.name
