"""Generated houses in every style, as meshes."""

import math
from dataclasses import replace
from functools import cache
from itertools import combinations, pairwise

import bpy  # noqa: F401 (it brings mathutils)
import numpy as np
import pytest
from mathutils import Matrix
from mathutils.bvhtree import BVHTree

import housewright
from housewright.engine.presets import read_preset
from housewright.engine.shapes.assembly import assemble
from housewright.engine.shapes.styles import style_names

TOUCH = 0.001  # Things that stand on or beside each other may meet, but reach no further in.

every_style = pytest.mark.parametrize("style", style_names())


@cache
def house_in(style):
    return housewright.generate(seed=style_names().index(style), variants=1, style=style)[0]


@cache
def parts_in(style, low_detail=False):
    return assemble(house_in(style), low_detail).parts


@cache
def fullest_house():
    return max(housewright.generate(seed=7), key=lambda house: len(house.items))


def placed(part, shrink=0.0):
    low, high = part.mesh.bounds()
    centre = (low + high) / 2
    points = (part.mesh.vertices - centre) * (1 - 2 * shrink / (high - low).clip(4 * TOUCH)) + centre
    return points @ np.array(Matrix.Rotation(math.radians(part.angle), 3, "Z")).T + part.position


def tree_of(part, shrink=0.0):
    corners = part.mesh.corners.tolist()
    faces = [corners[start:end] for start, end in pairwise([*part.mesh.starts.tolist(), len(corners)])]
    return BVHTree.FromPolygons(placed(part, shrink).tolist(), faces)


def crossings(parts):
    trees = {part.key: tree_of(part, TOUCH) for part in parts}
    return [(a.key, b.key) for a, b in combinations(parts, 2)
            if a.storey == b.storey and trees[a.key].overlap(trees[b.key])]


def gaps(house, parts):
    """For each item, how far its mesh is from that of whatever carries it."""
    by_key = {part.key: part for part in parts}
    tree = cache(lambda key: tree_of(by_key[key]))
    for item in house.items:
        points = placed(by_key[f"item/{item.id}"])
        carriers = {"floor": [f"floor/{item.room}", *(f"item/{rug.id}" for rug in house.items_in(item.room)
                                                      if rug.kind == "rug" and rug != item)],
                    "wall": [f"walls/{house.room(item.room).storey}"],
                    "ceiling": [f"ceiling/{item.room}"]}.get(item.support, [f"item/{item.support}"])
        if item.support != "wall":
            end = points[:, 2].max() if item.support == "ceiling" else points[:, 2].min()
            points = points[np.abs(points[:, 2] - end) < 0.01]
        yield item.id, min(tree(key).find_nearest(point)[3] for key in carriers for point in points.tolist())


@every_style
@pytest.mark.parametrize("low_detail", [False, True])
def test_no_item_passes_through_another_or_a_door_or_a_beam(style, low_detail):
    parts = [part for part in parts_in(style, low_detail) if part.category in ("item", "leaf", "beams")]
    assert not crossings(parts)


@every_style
def test_nothing_floats(style):
    assert not [(item, gap) for item, gap in gaps(house_in(style), parts_in(style)) if gap > 0.01]


def test_those_checks_notice_a_chair_in_a_table_and_a_vase_in_the_air(small_house):
    moves = {"chair": (0.45, 5.25, 0), "vase": (1.7, 1.8, 0.43)}
    house = replace(small_house, items=tuple(replace(item, position=moves.get(item.id, item.position))
                                             for item in small_house.items))
    parts = assemble(house).parts
    assert crossings([part for part in parts if part.category == "item"]) == [("item/dining_table", "item/chair")]
    assert [item for item, gap in gaps(house, parts) if gap > 0.01] == ["vase"]


@every_style
def test_every_door_swings_from_shut_to_open_without_meeting_furniture(style):
    parts, widest = parts_in(style), read_preset("shell")["open_angle"]
    frames = {part.key: part for part in parts if part.category == "frame"}
    for leaf in (part for part in parts if part.category == "leaf" and "Sliding" not in part.name):
        furniture = [(part.id, tree_of(part, TOUCH)) for part in parts if part.category == "item"
                     and math.dist(part.position[:2], leaf.position[:2]) < 2.5]
        opens = -np.sign(leaf.mesh.vertices[:, 0].mean())
        for angle in np.linspace(0, widest, 6):
            swung = tree_of(replace(leaf, angle=frames[leaf.parent].angle + opens * angle))
            assert not [item for item, tree in furniture if tree.overlap(swung)], (leaf.key, angle)


@every_style
@pytest.mark.parametrize(("low_detail", "most"), [(False, 250_000), (True, 30_000)])
def test_the_default_house_keeps_to_its_triangles(style, low_detail, most):
    assert sum(part.mesh.triangles for part in parts_in(style, low_detail)) < most


@every_style
def test_the_fullest_of_many_default_houses_keeps_to_its_low_triangles(style):
    house = replace(fullest_house(), style=style)
    assert sum(part.mesh.triangles for part in assemble(house, low_detail=True).parts) < 30_000


@every_style
def test_no_two_pictures_in_a_house_are_the_same(style):
    assembly = assemble(house_in(style))
    pictures = [assembly.materials[role].texture for part in assembly.parts for role in part.mesh.roles
                if role.startswith("art#")]
    assert len(set(pictures)) == len(pictures) > 3


def test_styles_differ_in_their_floors_walls_and_furniture(small_house):
    looks = []
    for style in style_names():
        assembly = assemble(replace(small_house, style=style))
        parts = {part.key: part for part in assembly.parts}
        looks.append([assembly.materials[parts["floor/living_room"].mesh.roles[0]].name,
                      assembly.materials["wood"].name,
                      frozenset(assembly.materials[role].name for role in parts["walls/0"].mesh.roles),
                      parts["item/bed"].mesh.triangles, parts["item/chair"].mesh.triangles])
    assert len(looks) >= 5
    assert all(len(set(aspect)) == len(looks) for aspect in zip(*looks, strict=True))
