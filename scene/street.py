"""Houses along both sides of a road, which follows a curve."""

from collections.abc import Sequence

import bpy
import numpy as np

from ..engine.large.street import Lot, lay_out_street, usual_path
from ..engine.model import House
from ..engine.presets import read_preset
from ..engine.shapes.materials import linear
from .build import build_house, plinth_height
from .curves import points_along
from .materials import principled
from .parenting import anchor
from .remove import remove_house
from .tags import PLAN, house_root, own_objects
from .units import units_per_metre


def build_street(houses: Sequence[House], scene: bpy.types.Scene, curve: bpy.types.Object | None = None,
                 low_detail: bool = False) -> bpy.types.Collection:
    """The houses are the user's, as kept ones are. Without a curve, the street bends gently from the 3D cursor."""
    scale = units_per_metre(scene)
    path = points_along(curve, scene) / scale if curve else usual_path(houses) + np.array(scene.cursor.location) / scale
    lots, strips = lay_out_street(houses, path, is_trimmed=curve is None)
    built: list[bpy.types.Collection] = []
    try:
        for number, (house, lot) in enumerate(zip(houses, lots, strict=True), 1):
            built.append(_build(house, lot, scene, f"House {number}", low_detail))
    except BaseException:
        for collection in built:
            remove_house(collection)
        raise
    street = bpy.data.collections.new("Street")
    scene.collection.children.link(street)
    for collection in built:
        street.children.link(collection)
        scene.collection.children.unlink(collection)
    for name, faces in strips.items():
        street.objects.link(_ground(name, faces * scale))
    return street


def _build(house: House, lot: Lot, scene: bpy.types.Scene, name: str, low_detail: bool) -> bpy.types.Collection:
    x, y, z = (measure * units_per_metre(scene) for measure in lot.centre)
    built = build_house(house, scene, location=(x, y, z + plinth_height(scene)), cutaway=False, name=name,
                        low_detail=low_detail)
    root = house_root(built)
    assert root
    root.rotation_euler.z = lot.turn
    anchor(own_objects(built))
    return built


def _ground(name: str, quads: np.ndarray) -> bpy.types.Object:
    corners, faces = np.unique(quads.reshape(-1, 3).round(5), axis=0, return_inverse=True)
    mesh, material = bpy.data.meshes.new(name.title()), bpy.data.materials.new(name.title())
    mesh.from_pydata(corners.tolist(), [], [face for face in faces.reshape(-1, 4).tolist() if len(set(face)) == 4])
    mesh.materials.append(material)
    inputs = principled(material).inputs
    colour = (*linear(read_preset("buildings")["street"]["colours"][name]), 1.0)
    material.diffuse_color = inputs["Base Color"].default_value = colour
    inputs["Roughness"].default_value = 0.9
    obj = bpy.data.objects.new(name.title(), mesh)
    obj[PLAN] = "ground"  # In nobody's way.
    return obj
