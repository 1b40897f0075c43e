"""Collections and view layers: where Blender keeps objects, and shows them."""

import bpy


def layer_of(scene: bpy.types.Scene) -> bpy.types.ViewLayer:
    """The one in use, or else its first."""
    layer = bpy.context.view_layer
    return layer if layer and layer.id_data == scene else scene.view_layers[0]


def update_layers(scene: bpy.types.Scene) -> None:
    """Until then, each `matrix_world` and `bound_box` may be stale."""
    for layer in scene.view_layers:
        layer.update()


def holders_of(collection: bpy.types.Collection) -> list[bpy.types.Collection]:
    """The collections that it is linked to, in any scene."""
    return [holder for holder in (*(scene.collection for scene in bpy.data.scenes), *bpy.data.collections)
            if collection in holder.children.values()]


def homes_of(collection: bpy.types.Collection, scene: bpy.types.Scene) -> list[bpy.types.Collection]:
    """Those of them that are in this scene."""
    here = {scene.collection, *scene.collection.children_recursive}
    return [holder for holder in holders_of(collection) if holder in here]
