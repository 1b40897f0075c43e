# mypy: disable-error-code="valid-type"
"""The user's preset folder: removing a file, reloading, and opening it."""

from contextlib import suppress

import bpy
from bpy.props import StringProperty

from ..engine.library.folder import own_folder, set_usual_folder
from .base import Operator, Outcome


class HOUSEWRIGHT_OT_remove_preset(Operator):
    bl_idname = "housewright.remove_preset"
    bl_label = "Remove Preset"
    bl_description = "Stop using a file of your preset folder"

    file: StringProperty(name="File", description="Such as templates/nook.toml", options={"SKIP_SAVE"})

    @classmethod
    def description(cls, context: bpy.types.Context | None, properties: bpy.types.OperatorProperties | None) -> str:
        return f"Stop using {getattr(properties, 'file', '') or 'a preset'}. Houses that are made stay as they are"

    def invoke(self, context: bpy.types.Context, event: bpy.types.Event) -> Outcome:
        assert context.window_manager is not None
        return context.window_manager.invoke_confirm(
            self, event, title=f"Remove {self.file}?", confirm_text="Remove",
            message='The file stays in the folder, with ".removed" after its name.')

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..engine.library.saving import remove

        return self.attempt(context, lambda: self.report({"INFO"}, f"Renamed to {remove(self.file).name}"))


class HOUSEWRIGHT_OT_reload_presets(Operator):
    bl_idname = "housewright.reload_presets"
    bl_label = "Reload"
    bl_description = "Read your preset folder again, after you have changed a file in it"

    @classmethod
    def register(cls) -> None:
        """An upgrade replaces the add-on's own folder, and leaves this one."""
        with suppress(ValueError):  # It is not installed as an extension.
            set_usual_folder(bpy.utils.extension_path_user(__name__.rsplit(".", 2)[0], path="presets"))

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..engine.presets import library, reload_presets

        def reload() -> None:
            broken = reload_presets()
            for one in broken:
                self.report({"WARNING"}, str(one))
            if not broken:
                count = len(library().paths)
                self.report({"INFO"}, f"{count} preset{'s' * (count != 1)} of your own in use")

        return self.attempt(context, reload)


class HOUSEWRIGHT_OT_open_preset_folder(Operator):
    bl_idname = "housewright.open_preset_folder"
    bl_label = "Open Folder"
    bl_description = "Show your preset folder in the file manager"

    @classmethod
    def description(cls, context: bpy.types.Context | None, properties: bpy.types.OperatorProperties | None) -> str:
        return f"{cls.bl_description}.\n{own_folder()}".strip()

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..engine.library.saving import folder_to_write

        def show() -> None:
            folder = folder_to_write()
            bpy.ops.wm.path_open(filepath=str(folder))
            self.report({"INFO"}, f"Your presets are in {folder}")

        return self.attempt(context, show)


CLASSES = (HOUSEWRIGHT_OT_remove_preset, HOUSEWRIGHT_OT_reload_presets, HOUSEWRIGHT_OT_open_preset_folder)
