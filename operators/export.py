# mypy: disable-error-code="valid-type"
"""Export House."""

from pathlib import Path

import bpy
from bpy.props import BoolProperty, EnumProperty, StringProperty

from ..engine.errors import FileError
from ..engine.export.options import SUFFIXES, ExportOptions, engine_names
from ..scene.selection import house_in_view
from .base import HouseOperator, Outcome, scene_of

FORMATS = [("GLB", "glTF (.glb)", "One file with its textures. The best for Godot and the web"),
           ("FBX", "FBX (.fbx)", "One file with its textures. The usual for Unity and Unreal"),
           ("USDC", "USD (.usdc)", "With a folder of textures beside it")]
ENGINES = [("NONE", "None", "No collision shapes, and the names that the objects have here"),
           *((name.upper(), name.title(), f"Collision shapes and names for {name.title()}") for name in engine_names())]


class HOUSEWRIGHT_OT_export_house(HouseOperator):
    bl_idname = "housewright.export_house"
    bl_label = "Export House"
    bl_description = "Write the active object's house, or the shown one, whole and with its textures and lights"
    bl_options = {"PRESET"}  # noqa: RUF012 - Blender's own attribute.

    filepath: StringProperty(name="File Path", subtype="FILE_PATH", description="The file to write")
    filter_glob: StringProperty(default=";".join(f"*{suffix}" for suffix in SUFFIXES), options={"HIDDEN"})
    check_existing: BoolProperty(default=True, options={"HIDDEN"})
    format: EnumProperty(name="Format", items=FORMATS, description="The kind of file. It follows the name's ending")
    engine: EnumProperty(name="Game Engine", items=ENGINES,
                         description="Add collision shapes, named so that this engine finds them")
    merge: BoolProperty(name="Merge per Room", description="Join all that does not move in a room into one mesh")
    lightmap_uv: BoolProperty(name="Lightmap UVs", description="A second UV map without overlaps, for baked light")
    at_origin: BoolProperty(name="Move to Origin", description="Write it unturned at the origin, wherever it stands")

    @classmethod
    def obstacle(cls, context: bpy.types.Context) -> str:
        return "" if house_in_view(scene_of(context)) else "There is no house to export. Generate one, or select one"

    def invoke(self, context: bpy.types.Context, event: bpy.types.Event) -> Outcome:
        house = house_in_view(scene_of(context))
        assert house and context.window_manager
        if not self.filepath:
            self.filepath = str(Path(bpy.data.filepath).with_name(bpy.path.clean_name(house.name))
                                if bpy.data.filepath else bpy.path.clean_name(house.name))
        self._format = ""
        self.check(context)
        context.window_manager.fileselect_add(self)
        return {"RUNNING_MODAL"}

    def check(self, context: bpy.types.Context) -> bool:
        """The file browser calls this. The format and the name's ending follow whichever of them was changed."""
        stem, dot, ending = self.filepath.rpartition(".")
        has_ending = (dot + ending).lower() in SUFFIXES
        if has_ending and self.format == getattr(self, "_format", self.format):
            self.format = ending.upper()
        before, self._format = self.filepath, self.format
        if not self.filepath.endswith(("/", "\\")) and ending.upper() != self.format:
            self.filepath = f"{stem if has_ending else self.filepath}.{self.format.lower()}"
        return bool(self.filepath != before)

    def draw(self, context: bpy.types.Context) -> None:
        assert self.layout is not None
        self.layout.use_property_split, self.layout.use_property_decorate = True, False
        for name in ("format", "engine", "merge", "lightmap_uv", "at_origin"):
            self.layout.prop(self, name)

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene.export import export_collection

        def export() -> None:
            scene, house = scene_of(context), house_in_view(scene_of(context))
            assert house
            path = Path(bpy.path.abspath(self.filepath))
            if not self.filepath or path.is_dir():
                raise FileError("No file is chosen.")
            path = path if path.suffix else path.with_suffix(f".{self.format.lower()}")
            options = ExportOptions(None if self.engine == "NONE" else self.engine, self.merge, self.lightmap_uv)
            export_collection(house, scene, path, options, self.at_origin)
            self.report({"INFO"}, f'Exported "{house.name}" to {path}')

        mode = context.object.mode if context.object else "OBJECT"
        try:
            return self.attempt(context, export)
        finally:
            if mode != "OBJECT":
                bpy.ops.object.mode_set(mode=mode)


CLASSES = (HOUSEWRIGHT_OT_export_house,)
