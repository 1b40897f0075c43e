# mypy: disable-error-code="valid-type"
"""Set Kind: what an object of the user's counts as."""

import bpy
from bpy.props import EnumProperty

from ..scene.asset_settings import kind_choices
from ..scene.status import redraw_sidebars
from ..scene.tags import ITEM_KIND, PART, PLAN, tag
from .base import Operator, Outcome

NO_KIND = ("NONE", "No Kind", "It counts in no template or example")


class HOUSEWRIGHT_OT_set_kind(Operator):
    bl_idname = "housewright.set_kind"
    bl_label = "Set Kind"
    bl_description = ("Say what the selected objects of your own are, so that they count in templates and examples.\n"
                      "The front of each is its own -Y")
    bl_options = {"UNDO"}  # noqa: RUF012 - Blender's own attribute.
    bl_property = "kind"

    kind: EnumProperty(name="Kind", description="What the objects are",
                       items=lambda operator, context: [*kind_choices(), NO_KIND])

    @classmethod
    def obstacle(cls, context: bpy.types.Context) -> str:
        return "" if own_selected(context) else "Select an object of your own first"

    def invoke(self, context: bpy.types.Context, event: bpy.types.Event) -> Outcome:
        assert context.window_manager is not None
        context.window_manager.invoke_search_popup(self)
        return {"INTERFACE"}  # The choice calls `execute`, which is the step to undo.

    def execute(self, context: bpy.types.Context) -> Outcome:
        selected = own_selected(context)
        for obj in selected:
            if self.kind == NO_KIND[0]:
                obj.pop(ITEM_KIND, None)
            elif obj.parent not in selected:  # A child that is selected with its parent is a part of that.
                obj[ITEM_KIND] = self.kind
        redraw_sidebars(context)
        return {"FINISHED"}


def own_selected(context: bpy.types.Context) -> list[bpy.types.Object]:
    return [obj for obj in context.selected_objects or ()
            if tag(obj, PART) is None and tag(obj, PLAN) is None and not obj.library
            and obj.type not in ("LIGHT", "CAMERA")]


CLASSES = (HOUSEWRIGHT_OT_set_kind,)
