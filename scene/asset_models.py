"""The collections that items instance, which are in no scene.

A model holds one empty, which stands an asset on the origin with its front to -Y. That instances the parts: copies of
the user's objects, so that moving or hiding an original moves or hides nothing in a house.
"""

import math
from functools import cached_property

import bpy
from mathutils import Matrix, Vector

from ..engine.assets import Asset
from .asset_settings import AssetSlot, slots_of
from .asset_sources import Children, children_in_file, copy_into, source_of
from .asset_survey import read_survey
from .framing import ASSET_BOX
from .names import block_name
from .tags import tag
from .units import units_per_metre

MODEL = "housewright_asset_model"  # On a model and its parts: what it was made from.
HANDLE = 0.15  # The size of an item's empty, in metres.


class ModelStore:
    """Houses share their models. What it has to make, it adds to `made`."""

    def __init__(self, scene: bpy.types.Scene, made: list[bpy.types.ID]) -> None:
        self.scene, self.made = scene, made
        self.models = {tag(each, MODEL): each for each in bpy.data.collections
                       if is_model(each) and each.objects and not each.library}

    def show(self, obj: bpy.types.Object, asset: Asset, is_toppled: bool) -> None:
        """Makes an empty an instance of the asset."""
        slot, units = slots_of(self.scene)[int(asset.key)], units_per_metre(self.scene)
        width, depth, height = (side * units for side in asset.size)
        key = f"{slot.source().name_full} {slot.stamp} {slot.front} {slot.scale} {slot.lift} {is_toppled}"
        if key not in self.models:
            lying = Matrix.Translation((0, -height / 2, depth / 2)) @ Matrix.Rotation(-math.pi / 2, 4, "X")
            self.models[key] = self._make(slot, key, lying if is_toppled else Matrix.Identity(4))
        obj.instance_type, obj.instance_collection = "COLLECTION", self.models[key]
        obj.empty_display_size = min(HANDLE * units, width / 2, depth / 2)
        obj[ASSET_BOX] = (width, height, depth) if is_toppled else (width, depth, height)

    @cached_property
    def _children(self) -> Children:
        return children_in_file()

    def _make(self, slot: AssetSlot, key: str, pose: Matrix) -> bpy.types.Collection:
        source, name = source_of(slot, self._children), block_name(slot.label())[:40]
        assert source is not None
        parts, model = (bpy.data.collections.new(f"{name} {suffix}") for suffix in ("Parts", "Model"))
        stand = bpy.data.objects.new(f"{name} Stand", None)
        self.made += [parts, model, stand]
        self.made += copy_into(source, parts)
        parts[MODEL], model[MODEL] = f"{key} parts", key
        stand.instance_type, stand.instance_collection, stand.empty_display_size = "COLLECTION", parts, 1e-4
        stand.matrix_basis = (
            pose @ Matrix.Translation((0, 0, slot.lift)) @ Matrix.Rotation(-slot.side() * math.pi / 2, 4, "Z")
            @ Matrix.Scale(slot.scale, 4) @ Matrix.Translation(-Vector(read_survey(slot.survey).foot)) @ source.to_own)
        model.objects.link(stand)
        return model


def is_model(collection: bpy.types.Collection | None) -> bool:
    return collection is not None and tag(collection, MODEL) is not None


def remove_unused_models() -> None:
    """A model first, and then its parts. Data that only they kept is left for Blender to drop."""
    while unused := [each for each in bpy.data.collections if not each.users and is_model(each) and not each.library]:
        bpy.data.batch_remove([*(obj for each in unused for obj in each.objects if len(obj.users_collection) == 1),
                               *unused])
