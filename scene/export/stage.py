"""A scene and a folder that last for one export. All that is made for it goes with it."""

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from typing import Any, TypeVar

import bpy
from mathutils import Matrix

from ..parenting import world_matrix

Block = TypeVar("Block", bound=bpy.types.ID)

SHELVES = ("objects", "meshes", "lights", "materials", "images", "collections", "scenes")
SKEW = 1e-4


class Stage:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.scene = bpy.data.scenes.new("Housewright Export")
        self.objects: list[bpy.types.Object] = []
        self.names: dict[bpy.types.ID, str] = {}  # What each is to be called in the file.

    def add(self, name: str, data: Any, parent: bpy.types.Object | None, world: Matrix) -> bpy.types.Object:
        obj = self.named(bpy.data.objects.new("Export", data), name)
        self.scene.collection.objects.link(obj)
        self.objects.append(obj)
        place(obj, parent, world)
        return obj

    def named(self, block: Block, name: str) -> Block:
        self.names[block] = name
        return block

    def forget(self, objects: Sequence[bpy.types.Object]) -> None:
        """Before they are removed."""
        for obj in objects:
            self.objects.remove(obj)
            del self.names[obj]

    def meshes(self) -> dict[bpy.types.Mesh, bpy.types.Object]:
        """Each with an object that shows it."""
        return {obj.data: obj for obj in self.objects if isinstance(obj.data, bpy.types.Mesh)}

    def context(self, selected: Sequence[bpy.types.Object] = ()) -> AbstractContextManager[object]:
        """For Blender's operators."""
        layer, active, context = self.scene.view_layers[0], next(iter(selected), None), bpy.context
        layer.update()
        for obj in list(layer.objects.selected):
            obj.select_set(False, view_layer=layer)
        for obj in selected:
            obj.select_set(True, view_layer=layer)
        layer.objects.active = active
        override: AbstractContextManager[object] = context.temp_override(
            scene=self.scene, view_layer=layer, active_object=active, object=active,
            selected_objects=list(selected), selected_editable_objects=list(selected))
        return override

    @contextmanager
    def true_names(self) -> Iterator[None]:
        """Names are unique in a file, so the originals lend theirs while the exporter runs."""
        lent: list[tuple[bpy.types.ID, str]] = []
        try:
            for shelf in SHELVES:
                blocks = [block for block in getattr(bpy.data, shelf) if not block.library]
                wanted = {self.names[block] for block in blocks if block in self.names}
                for block in blocks:
                    if block in self.names or block.name in wanted:
                        lent.append((block, block.name))
                        block.name = f"~{block.session_uid}"
            for block, name in self.names.items():
                block.name = name
            yield
        finally:
            for block in self.names:
                block.name = f"~{block.session_uid}"
            for block, name in lent:
                block.name = name


def place(obj: bpy.types.Object, parent: bpy.types.Object | None, world: Matrix) -> None:
    """No format has skew, so what a stretched parent would skew goes under that one's parent."""
    while parent and parent.parent and _is_skewed(world_matrix(parent).inverted_safe() @ world):
        parent = parent.parent
    obj.parent = parent
    obj.matrix_basis = world_matrix(parent).inverted_safe() @ world if parent else world


def _is_skewed(matrix: Matrix) -> bool:
    x, y, z = (matrix.col[axis].xyz.normalized() for axis in range(3))
    return bool(max(abs(x.dot(y)), abs(y.dot(z)), abs(z.dot(x))) > SKEW)


@contextmanager
def staging() -> Iterator[Stage]:
    before = {block for shelf in SHELVES for block in getattr(bpy.data, shelf)}
    window = bpy.context.window
    shown = window and (window.scene, window.view_layer)
    with tempfile.TemporaryDirectory(prefix="housewright-") as folder:
        try:
            stage = Stage(Path(folder))
            if window:  # Edit Mode and the glTF exporter go by the window's scene, whatever the context says.
                window.scene = stage.scene
            yield stage
        finally:
            if window and shown:
                window.scene, window.view_layer = shown
            bpy.data.batch_remove([block for shelf in SHELVES for block in getattr(bpy.data, shelf)
                                   if block not in before])
