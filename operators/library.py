# mypy: disable-error-code="valid-type"
"""The user's preset folder: Add Room to Examples, an object's kind, and removing, reloading and opening."""

from contextlib import suppress

import bpy
from bpy.props import EnumProperty, StringProperty

from ..engine.library.folder import own_folder, set_usual_folder
from ..engine.remembered import remembered
from ..scene.settings import settings_of
from ..scene.status import redraw_sidebars
from ..scene.tags import ITEM_KIND, PART, PLAN, tag
from . import templates
from .base import Outcome, leave_edit_mode, scene_of
from .templates import PresetOperator

NO_KIND = "NONE"


@remembered()  # Blender does not copy the strings, so they must stay alive.
def _kinds() -> list[tuple[str, str, str]]:
    from ..engine.items import item_kinds
    from ..engine.shapes.parts import title

    return [*((kind, title(kind), "") for kind in sorted(item_kinds())), (NO_KIND, "No Kind", "")]


class HOUSEWRIGHT_OT_add_example(PresetOperator):
    bl_idname = "housewright.add_example"
    bl_label = "Add Room to Examples"
    bl_description = ("Learn from the active object's room as it is now.\n"
                      "Later rooms of its type tend to get the same kinds of furniture, and as many")

    room: StringProperty(name="Room", description="The room's id. By default, that of the active object",
                         options={"SKIP_SAVE"})
    name: StringProperty(name="Name", description="By default, that of the room's type", options={"SKIP_SAVE"})

    @classmethod
    def obstacle(cls, context: bpy.types.Context) -> str:
        return "" if settings_of(context.scene).built_houses() else "No variant is shown. Generate a house first"

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..engine.library.capture import example_of
        from ..engine.library.saving import save_example
        from ..engine.rooms import room_type
        from ..scene.library import furnished_room

        def add() -> None:
            leave_edit_mode(context)
            items, place, _ = furnished_room(scene_of(context), context.active_object, self.room)
            assert place is not None
            label, table = room_type(place[1].type).label, example_of(items, *place)
            save_example(self.name or label, table)
            self.report({"INFO"}, f"{label} with {len(table['items'])} pieces added to your examples")

        return self.attempt(context, add)


class HOUSEWRIGHT_OT_set_kind(bpy.types.Operator):
    bl_idname = "housewright.set_kind"
    bl_label = "Set Kind"
    bl_description = ("Say what the selected objects of your own are, so that they count in templates and examples.\n"
                      "The front of each is its own -Y")
    bl_options = {"UNDO"}  # noqa: RUF012 - Blender's own attribute.
    bl_property = "kind"

    kind: EnumProperty(name="Kind", items=lambda operator, context: _kinds())

    @classmethod
    def poll(cls, context: bpy.types.Context | None) -> bool:
        assert context is not None
        if not (found := own_selected(context)):
            cls.poll_message_set("Select an object of your own first")
        return bool(found)

    def invoke(self, context: bpy.types.Context, event: bpy.types.Event) -> Outcome:
        assert context.window_manager is not None
        context.window_manager.invoke_search_popup(self)
        return {"INTERFACE"}  # The choice calls `execute`, which is the step to undo.

    def execute(self, context: bpy.types.Context) -> Outcome:
        selected = own_selected(context)
        for obj in selected:
            if self.kind == NO_KIND:
                obj.pop(ITEM_KIND, None)
            elif obj.parent not in selected:  # A child that is selected with its parent is a part of that.
                obj[ITEM_KIND] = self.kind
        redraw_sidebars(context)
        return {"FINISHED"}


class HOUSEWRIGHT_OT_remove_preset(PresetOperator):
    bl_idname = "housewright.remove_preset"
    bl_label = "Remove Preset"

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


class HOUSEWRIGHT_OT_reload_presets(PresetOperator):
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


class HOUSEWRIGHT_OT_open_preset_folder(PresetOperator):
    bl_idname = "housewright.open_preset_folder"
    bl_label = "Open Folder"

    @classmethod
    def description(cls, context: bpy.types.Context | None, properties: bpy.types.OperatorProperties | None) -> str:
        return f"Show your preset folder in the file manager.\n{own_folder()}".strip()

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..engine.library.saving import folder_to_write

        def show() -> None:
            folder = folder_to_write()
            bpy.ops.wm.path_open(filepath=str(folder))
            self.report({"INFO"}, f"Your presets are in {folder}")

        return self.attempt(context, show)


def own_selected(context: bpy.types.Context) -> list[bpy.types.Object]:
    return [obj for obj in context.selected_objects or ()
            if tag(obj, PART) is None and tag(obj, PLAN) is None and not obj.library
            and obj.type not in ("LIGHT", "CAMERA")]


CLASSES = (*templates.CLASSES, HOUSEWRIGHT_OT_add_example, HOUSEWRIGHT_OT_set_kind, HOUSEWRIGHT_OT_remove_preset,
           HOUSEWRIGHT_OT_reload_presets, HOUSEWRIGHT_OT_open_preset_folder)
