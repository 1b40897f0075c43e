# mypy: disable-error-code="valid-type"
"""Furnishing, editing and importing a plan of the user's."""

import bpy
from bpy.props import StringProperty

from ..engine.progress import Work
from .base import BuiltHouseOperator, LongOperator, Outcome, scene_of

SUFFIXES = ".json;.sh3d;.xml"


class HOUSEWRIGHT_OT_furnish_plan(LongOperator):
    bl_idname = "housewright.furnish_plan"
    bl_label = "Furnish Plan"
    bl_description = ("Make ten furnished variants of the drawn rooms, or of the faces of the selected flat mesh, and "
                      "build the first where the plan lies")

    def work(self, scene: bpy.types.Scene) -> Work[None]:
        from ..scene.plan.building import furnish_steps

        self.warn((yield from furnish_steps(scene)).notes)


class HOUSEWRIGHT_OT_edit_plan(BuiltHouseOperator):
    bl_idname = "housewright.edit_plan"
    bl_label = "Edit Plan"
    bl_description = ("Turn the shown house into rooms, doors and windows that you can move. Furnish Plan builds it "
                      "again, with the furniture that you have moved")

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene.plan.building import edit_shown

        def edit() -> None:
            if earlier := edit_shown(scene_of(context)):
                self.report({"INFO"}, f'The plan that you had is now in "{earlier.name}", which is switched off')

        return self.attempt(context, edit)


class HOUSEWRIGHT_OT_import_plan(LongOperator):
    bl_idname = "housewright.import_plan"
    bl_label = "Import Plan"
    bl_description = "Open a house document or a Sweet Home 3D file, and make ten furnished variants of it"

    filepath: StringProperty(name="File Path", subtype="FILE_PATH", options={"SKIP_SAVE"},
                             description="A house document (.json) or a Sweet Home 3D file (.sh3d, .xml)")
    filter_glob: StringProperty(default=SUFFIXES.replace(".", "*."), options={"HIDDEN"})

    def invoke(self, context: bpy.types.Context, event: bpy.types.Event) -> Outcome:
        if self.filepath:  # It was dropped on the window.
            return self.begin(context)
        assert context.window_manager is not None
        self._is_browsing = True
        context.window_manager.fileselect_add(self)
        return {"RUNNING_MODAL"}

    def execute(self, context: bpy.types.Context) -> Outcome:
        if getattr(self, "_is_browsing", False):
            self._is_browsing = False
            return self.begin(context)
        return super().execute(context)

    def begin(self, context: bpy.types.Context) -> Outcome:
        return super().invoke(context, None)  # type: ignore[arg-type]

    def cancel(self, context: bpy.types.Context) -> None:
        if not getattr(self, "_is_browsing", False):
            super().cancel(context)

    def work(self, scene: bpy.types.Scene) -> Work[None]:
        from ..engine.errors import FileError
        from ..engine.formats.plans import load_plan
        from ..scene.plan.building import import_steps

        if not self.filepath:
            raise FileError("No file is chosen.")
        self.warn((yield from import_steps(scene, load_plan(bpy.path.abspath(self.filepath)))).notes)


class HOUSEWRIGHT_FH_plan(bpy.types.FileHandler):
    bl_label = "House Plan"
    bl_import_operator = HOUSEWRIGHT_OT_import_plan.bl_idname
    bl_file_extensions = SUFFIXES

    @classmethod
    def poll_drop(cls, context: bpy.types.Context | None) -> bool:
        return bool(context and context.area and context.area.type == "VIEW_3D")


CLASSES = (HOUSEWRIGHT_OT_furnish_plan, HOUSEWRIGHT_OT_edit_plan, HOUSEWRIGHT_OT_import_plan)
