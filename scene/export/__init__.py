"""A house as a file for other programs. Blender's exporters see only copies, in a scene of their own."""

from pathlib import Path

import bpy

from ...engine.errors import FileError, HousewrightError
from ...engine.export.options import SUFFIXES, ExportOptions, find_engine
from ...engine.formats.files import FilePath
from ...engine.model import House
from ..build import build_house
from ..remove import remove_house
from ..tags import PART, WHOLE, houses, tag
from .colliders import add_colliders, find_shapes
from .copying import copy_house
from .exporters import write
from .lightmaps import add_lightmap_uvs
from .merging import merge_rooms
from .naming import settle_names
from .painting import make_portable
from .stage import staging


def export_any(house: object, path: FilePath, options: ExportOptions) -> None:
    if isinstance(house, House):
        export_house(house, Path(path), options)
    elif isinstance(house, bpy.types.Collection) and tag(house, PART) == WHOLE:
        scenes = [scene for scene in (bpy.context.scene, *bpy.data.scenes) if scene]
        export_collection(house, next((scene for scene in scenes if house in houses(scene)), scenes[0]), Path(path),
                          options)
    else:
        raise HousewrightError(f"export() takes one House or the collection of one, not {type(house).__name__}.")


def export_collection(house: bpy.types.Collection, scene: bpy.types.Scene, path: Path, options: ExportOptions,
                      at_origin: bool = False) -> None:
    """The whole house, whatever its cutaway hides. An older file stays until the new one is complete."""
    if path.suffix.lower() not in SUFFIXES:
        raise FileError(f"Cannot write {path}: its name must end in one of {', '.join(SUFFIXES)}.")
    if not path.parent.is_dir():
        raise FileError(f"Cannot write {path}: the folder {path.parent} does not exist.")
    engine = find_engine(options.engine)
    with staging() as stage:
        copy_house(house, scene, stage, at_origin)
        make_portable(stage)
        shapes = find_shapes(stage) if engine else {}
        if options.merge:
            merge_rooms(stage, shapes)
        if options.lightmap_uv:
            add_lightmap_uvs(stage)
        settle_names(stage, plain=bool(engine))
        if engine:
            add_colliders(stage, shapes, engine)
        write(stage, path, engine)


def export_house(house: House, path: Path, options: ExportOptions) -> None:
    """It is built for the purpose, and the open file is left as it was."""
    scene = bpy.data.scenes.new("Housewright")
    try:
        built = build_house(house, scene, location=(0, 0, 0), cutaway=False, low_detail=options.low_detail)
        try:
            export_collection(built, scene, path, options)
        finally:
            remove_house(built)
    finally:
        bpy.data.scenes.remove(scene)
