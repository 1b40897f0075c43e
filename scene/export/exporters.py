"""Blender's exporters, and the move from the stage's folder to the user's."""

import io
import logging
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from pathlib import Path
from typing import Any

import bpy

from ...engine.errors import FileError
from ...engine.export.options import TEXTURES, Engine
from ...engine.formats.files import replacing
from ...engine.presets import read_preset
from ..console import quiet
from ..tags import tag
from .colliders import COLLISION
from .copying import CATEGORY
from .stage import Stage


def write(stage: Stage, path: Path, engine: Engine | None) -> None:
    suffix = path.suffix.lower()
    made = stage.folder / f"house{suffix}"
    if engine:
        _tune_lights(stage, engine)
    if suffix == ".usdc":
        _unshare(stage)
    try:
        with stage.true_names(), stage.context(), _silence():
            {".glb": _gltf, ".fbx": _fbx, ".usdc": _usd}[suffix](stage, str(made), engine)
    except RuntimeError as error:
        raise FileError(f"Cannot write {path}: {str(error).strip().splitlines()[-1]}") from error
    with replacing(path) as scratch:
        shutil.copyfile(made, scratch)
        for texture in sorted(stage.folder.glob(f"{TEXTURES}/*")) if suffix == ".usdc" else ():
            (path.parent / TEXTURES).mkdir(exist_ok=True)
            with replacing(path.parent / TEXTURES / texture.name) as beside:
                shutil.copyfile(texture, beside)


def _tune_lights(stage: Stage, engine: Engine) -> None:
    lights: Any = {obj.data for obj in stage.objects if obj.type == "LIGHT"}
    for light in lights:
        light.use_custom_distance, light.cutoff_distance = True, read_preset("export")["lights"]["range"]
        light.energy *= engine.watt or 1.0


def _unshare(stage: Stage) -> None:
    """In USD an object's data is a prim of its own, and importers may name the object after that."""
    parents = {obj.parent for obj in stage.objects}
    for obj in stage.objects:
        if obj.data:
            stage.names.pop(obj.data, None)
            obj.data = stage.named(obj.data.copy(), stage.names[obj] + "_Data" * (obj in parents))


def _gltf(stage: Stage, path: str, engine: Engine | None) -> None:
    _run("export_scene.gltf", "io_scene_gltf2", filepath=path, export_format="GLB", use_active_scene=True,
         export_extras=True, export_lights=True, export_animations=False, will_save_settings=False,
         export_import_convert_lighting_mode="RAW" if engine and engine.watt else "SPEC")


def _fbx(stage: Stage, path: str, engine: Engine | None) -> None:
    for obj in stage.objects if engine and engine.hidden else ():
        obj.hide_viewport = tag(obj, CATEGORY) == COLLISION
    _run("export_scene.fbx", "io_scene_fbx", filepath=path, apply_scale_options="FBX_SCALE_ALL", use_custom_props=True,
         path_mode="COPY", embed_textures=True, mesh_smooth_type="FACE", use_mesh_modifiers=False, bake_anim=False)


def _usd(stage: Stage, path: str, engine: Engine | None) -> None:
    """The textures are in their place already."""
    _run("wm.usd_export", "", filepath=path, root_prim_path="", export_custom_properties=True, relative_paths=True,
         convert_world_material=False, export_textures=False, export_textures_mode="KEEP", merge_parent_xform=False)


def _run(name: str, addon: str, **options: object) -> None:
    """With those of the options that this release has."""
    module, function = name.split(".")
    operator = getattr(getattr(bpy.ops, module), function)
    try:
        known = operator.get_rna_type().properties.keys()
    except KeyError as error:
        raise RuntimeError(f'Blender has no exporter for it. Enable the add-on "{addon}" in the preferences.' if addon
                           else "This build of Blender has no exporter for it.") from error
    if "FINISHED" not in operator(**{option: value for option, value in options.items() if option in known}):
        raise RuntimeError("Blender's exporter gave up.")


@contextmanager
def _silence() -> Iterator[None]:
    """The exporters print a line for each mesh."""
    level = logging.root.manager.disable
    logging.disable(logging.INFO)
    try:
        with quiet(), redirect_stdout(io.StringIO()):
            yield
    finally:
        logging.disable(level)
