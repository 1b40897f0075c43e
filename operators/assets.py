# mypy: disable-error-code="valid-type"
"""The user's own assets."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import bpy
from bpy.props import BoolProperty, EnumProperty, IntProperty, StringProperty

from ..engine.errors import HousewrightError
from ..scene.asset_settings import FRONTS, AssetSlot
from ..scene.settings import settings_of
from .base import BuiltHouseOperator, HouseOperator, Outcome, scene_of

if TYPE_CHECKING:
    from ..scene.asset_library import Entry

NOTHING_BROWSED = "Select objects or collections in an Asset Browser first"

_listed: list[tuple[str, str, str]] = []  # Blender does not copy the strings, so they must stay alive.
_entries: "list[Entry]" = []


class AssignOperator(HouseOperator):
    kind: StringProperty(name="Kind", description="Such as dining_table. By default, what its name tells",
                         options={"SKIP_SAVE"})
    front: EnumProperty(name="Front", items=FRONTS, options={"SKIP_SAVE"},
                        description="The side that faces into the room")

    def assign(self, context: bpy.types.Context, action: Callable[[str, str], list[AssetSlot]]) -> Outcome:
        """The action takes the kind and the front, which is empty unless it was given."""
        from ..engine.shapes.parts import title

        def assign() -> None:
            slots = action(self.kind, self.front if self.properties.is_property_set("front") else "")
            if unknown := [slot.label() for slot in slots if not slot.kind_name]:
                self.report({"INFO"}, f"Choose a kind for {', '.join(unknown)}")
            else:
                self.report({"INFO"}, "; ".join(f"{slot.label()}: {title(slot.kind_name)}" for slot in slots))

        return self.attempt(context, assign)

    def assign_entries(self, context: bpy.types.Context, entries: "list[Entry]", link: bool | None = None) -> Outcome:
        from ..scene.asset_slots import assign_entries

        scene = scene_of(context)
        is_linked = settings_of(scene).assets.link if link is None else link
        return self.assign(context, lambda kind, front: assign_entries(scene, entries, kind, front, is_linked))


class HOUSEWRIGHT_OT_assign_objects(AssignOperator):
    bl_idname = "housewright.assign_objects"
    bl_label = "Selected Objects"
    bl_description = "Furnish with each selected object, together with its children"

    @classmethod
    def obstacle(cls, context: bpy.types.Context) -> str:
        return super().obstacle(context) or ("" if context.selected_objects else "Select your furniture first")

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene.asset_slots import assign

        selected = set(context.selected_objects or ())
        heads = sorted((obj for obj in selected if selected.isdisjoint(_ancestors(obj))), key=lambda obj: obj.name)
        return self.assign(context, lambda kind, front: assign(scene_of(context), heads, kind, front))


class HOUSEWRIGHT_OT_assign_collection(AssignOperator):
    bl_idname = "housewright.assign_collection"
    bl_label = "Active Collection"
    bl_description = "Furnish with the collection that is active in the Outliner, as one piece"

    collection: StringProperty(name="Collection", description="Its name. By default, the active one",
                               options={"SKIP_SAVE"})

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene.asset_slots import assign

        def action(kind: str, front: str) -> list[AssetSlot]:
            chosen = bpy.data.collections.get(self.collection) if self.collection else context.collection
            if chosen is None or chosen == scene_of(context).collection:
                raise HousewrightError(f'There is no collection "{self.collection}".' if self.collection else
                                       "Click the collection that holds your furniture in the Outliner first.")
            return assign(scene_of(context), [chosen], kind, front)

        return self.assign(context, action)


class HOUSEWRIGHT_OT_assign_browsed(AssignOperator):
    bl_idname = "housewright.assign_browsed"
    bl_label = "Selected in Asset Browser"
    bl_description = "Furnish with each object or collection that is selected in an Asset Browser"

    @classmethod
    def obstacle(cls, context: bpy.types.Context) -> str:
        return super().obstacle(context) or ("" if _browsers(context) else "Open an Asset Browser first")

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene.asset_library import SHELVES, Entry

        entries: list[Entry] = []
        for window, area in _browsers(context):
            browser: Any = context.temp_override(window=window, area=area)
            with browser:
                entries += [Entry("" if asset.local_id else asset.full_library_path, asset.id_type, asset.name)
                            for asset in bpy.context.selected_assets or () if asset.id_type in SHELVES]
        if not entries:
            self.report({"ERROR"}, NOTHING_BROWSED)
            return {"CANCELLED"}
        return self.assign_entries(context, entries)


class HOUSEWRIGHT_OT_search_assets(AssignOperator):
    bl_idname = "housewright.search_assets"
    bl_label = "Search Asset Libraries…"
    bl_description = "Find an object or a collection in your asset libraries by its name, and furnish with it"
    bl_options = {"UNDO", "INTERNAL"}  # noqa: RUF012 - Blender's own attribute.
    bl_property = "asset"

    asset: EnumProperty(name="Asset", description="The object or collection to furnish with",
                        items=lambda operator, context: _listed)

    def invoke(self, context: bpy.types.Context, event: bpy.types.Event) -> Outcome:
        from ..scene.asset_library import library_entries

        assert context.window_manager is not None and context.preferences is not None
        found = list(library_entries(context.preferences))
        if not found:
            self.report({"ERROR"}, "Your asset libraries hold no objects or collections. "
                                   "Add a library under Preferences > File Paths")
            return {"CANCELLED"}
        _entries[:] = [entry for _, entry in found]
        _listed[:] = [(str(number), f"{entry.name} ({library})", f"From the library {library}")
                      for number, (library, entry) in enumerate(found)]
        context.window_manager.invoke_search_popup(self)
        return {"INTERFACE"}  # The choice calls `execute`, which is the step to undo.

    def execute(self, context: bpy.types.Context) -> Outcome:
        return self.assign_entries(context, [_entries[int(self.asset)]]) if self.asset else {"CANCELLED"}


class HOUSEWRIGHT_OT_assign_from_file(AssignOperator):
    bl_idname = "housewright.assign_from_file"
    bl_label = "Assign from File"
    bl_description = "Furnish with an object or a collection of another Blender file"
    bl_options = {"UNDO", "INTERNAL"}  # noqa: RUF012 - Blender's own attribute.

    filepath: StringProperty(name="File", subtype="FILE_PATH", description="The Blender file that holds it")
    name: StringProperty(name="Name", description="Its name in that file")
    type: EnumProperty(name="Type", description="What the name belongs to", items=[
        ("OBJECT", "Object", "An object with its children"), ("COLLECTION", "Collection", "All of it, as one piece")])
    link: BoolProperty(name="Link", description="Link it, so that it follows its file. Off: append it")

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene.asset_library import Entry

        return self.assign_entries(context, [Entry(self.filepath, self.type, self.name)], self.link)


class HOUSEWRIGHT_OT_unassign_asset(HouseOperator):
    bl_idname = "housewright.unassign_asset"
    bl_label = "Remove Asset"
    bl_description = "Stop furnishing with this asset. Built-in models take its places, and the original stays"

    index: IntProperty(name="Index", default=-1, description="By default, the active one", options={"SKIP_SAVE"})

    @classmethod
    def obstacle(cls, context: bpy.types.Context) -> str:
        return super().obstacle(context) or ("" if settings_of(context.scene).assets.slots else "There are no assets")

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene.asset_models import remove_unused_models
        from ..scene.asset_slots import unassign

        def action() -> None:
            unassign(scene_of(context), self.index if self.index >= 0 else settings_of(context.scene).assets.active)
            remove_unused_models()

        return self.attempt(context, action)


class HOUSEWRIGHT_OT_apply_assets(BuiltHouseOperator):
    bl_idname = "housewright.apply_assets"
    bl_label = "Apply to Shown Variant"
    bl_description = ("Furnish again those rooms of the shown variant in which your assets can take the place of "
                      "built-in models.\nLocked rooms and pinned pieces stay as they are")

    def execute(self, context: bpy.types.Context) -> Outcome:
        from ..scene.asset_slots import apply

        def action() -> None:
            count = apply(scene_of(context))
            self.report({"INFO"}, f"{count} room{' was' if count == 1 else 's were'} furnished again" if count else
                        "Nothing changed: no room has another place for your assets")

        return self.attempt(context, action)


def _ancestors(obj: bpy.types.Object) -> list[bpy.types.Object]:
    return [obj.parent, *_ancestors(obj.parent)] if obj.parent else []


def _browsers(context: bpy.types.Context) -> list[tuple[bpy.types.Window, bpy.types.Area]]:
    windows = context.window_manager.windows if context.window_manager else ()
    return [(window, area) for window in windows for area in window.screen.areas if area.ui_type == "ASSETS"]


CLASSES = (HOUSEWRIGHT_OT_assign_objects, HOUSEWRIGHT_OT_assign_collection, HOUSEWRIGHT_OT_assign_browsed,
           HOUSEWRIGHT_OT_search_assets, HOUSEWRIGHT_OT_assign_from_file, HOUSEWRIGHT_OT_unassign_asset,
           HOUSEWRIGHT_OT_apply_assets)
