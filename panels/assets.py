"""The user's own assets."""

from typing import Any

import bpy

from ..engine.errors import HousewrightError
from ..operators.base import scene_of
from ..scene.asset_settings import FRONTS, AssetSlot, form_choices
from ..scene.selection import selected_variant
from ..scene.settings import settings_of
from .base import SHUT, SidebarPanel, draw_header_note, draw_hint, draw_message, panel_width

INTRODUCTION = "Select models of your own and add them. They take the place of the built-in furniture, at their size."
GONE = "It was deleted, has no faces or its library is missing. The built-in model is used."
ODD_SIZE = "That is an odd size for its kind. Set Scale if it was made in other units."


class HOUSEWRIGHT_MT_assign(bpy.types.Menu):
    bl_label = "Add Asset"
    bl_description = "Furnish with your own objects or collections"

    def draw(self, context: bpy.types.Context) -> None:
        layout = self.layout
        assert layout is not None
        layout.operator_context = "INVOKE_DEFAULT"
        layout.operator("housewright.assign_objects", icon="OBJECT_DATA")
        layout.operator("housewright.assign_collection", icon="OUTLINER_COLLECTION")
        layout.separator()
        layout.operator("housewright.assign_browsed", icon="ASSET_MANAGER")
        layout.operator("housewright.search_assets", icon="VIEWZOOM")
        layout.prop(settings_of(context.scene).assets, "link")


class HOUSEWRIGHT_UL_assets(bpy.types.UIList):
    def draw_item(self, context: Any, layout: Any, data: Any, item: Any, icon: Any, active_data: Any,
                  active_property: Any, index: Any = 0, flt_flag: Any = 0) -> None:
        split, is_there = layout.split(factor=0.55, align=True), _is_there(item)
        name = split.row(align=True)
        name.prop(item, "use", text="")
        name.alert = not is_there
        name.label(text=item.label(), icon="NONE" if is_there else "ERROR", translate=False)
        kind = split.row()
        kind.alert = not item.kind_name
        kind.prop(item, "kind", text="")


class HOUSEWRIGHT_PT_assets(SidebarPanel):
    bl_label = "Your Own Assets"
    bl_options = SHUT

    @classmethod
    def unregister(cls) -> None:
        from ..scene import asset_pictures

        asset_pictures.forget()

    def draw_header_preset(self, context: bpy.types.Context) -> None:
        if count := sum(slot.use and bool(slot.kind_name) for slot in settings_of(context.scene).assets.slots):
            draw_header_note(self.layout, f"{count} in use")

    def draw(self, context: bpy.types.Context) -> None:
        layout, settings = self.layout, settings_of(context.scene)
        assert layout is not None
        assets, row = settings.assets, layout.row(align=True)
        row.menu("HOUSEWRIGHT_MT_assign", icon="ADD")
        if not assets.slots:
            draw_hint(layout, context, INTRODUCTION)
            return
        row.operator("housewright.unassign_asset", text="", icon="REMOVE")
        layout.template_list("HOUSEWRIGHT_UL_assets", "", assets, "slots", assets, "active", rows=3)
        try:
            if assets.active < len(assets.slots):
                _draw_slot(layout, context, assets.slots[assets.active])
            if settings.rounds:
                layout.operator("housewright.apply_assets")
                _draw_outcome(layout, context)
        except HousewrightError as error:
            draw_message(layout, context, str(error), error=True)


def _is_there(slot: AssetSlot) -> bool:
    from ..scene.asset_sources import is_there

    return bool(slot.survey) and is_there(slot)


def _draw_slot(layout: bpy.types.UILayout, context: bpy.types.Context, slot: AssetSlot) -> None:
    from ..engine.asset_advice import is_likely
    from ..engine.formats.drawing.units import length_text
    from ..scene.asset_pictures import picture
    from ..scene.asset_sizes import asset_in
    from ..scene.units import units_of

    if not _is_there(slot):
        draw_message(layout, context, GONE, error=True)
        return
    layout.label(text="Which side is its front?")
    sides = layout.grid_flow(columns=len(FRONTS), even_columns=True, align=True)
    for number, (name, _, _) in enumerate(FRONTS):
        column = sides.column(align=True)
        column.template_icon(icon_value=picture(slot, number).icon_id, scale=panel_width(context) / len(FRONTS))
        column.prop_enum(slot, "front", name)
    size = asset_in(slot).size
    text = " \N{MULTIPLICATION SIGN} ".join(length_text(side, units_of(scene_of(context))) for side in size)
    layout.label(text=text.replace(" m ", " "), translate=False)
    if slot.kind != "NONE" and not is_likely(slot.kind_name, size):
        draw_message(layout, context, ODD_SIZE, error=True)
    row = layout.row(align=True)
    row.prop(slot, "scale")
    row.prop(slot, "lift")
    if len(form_choices(slot)) > 1:
        layout.prop(slot, "form")


def _draw_outcome(layout: bpy.types.UILayout, context: bpy.types.Context) -> None:
    from ..engine.asset_advice import outcome_notes
    from ..scene import session
    from ..scene.asset_sizes import known_assets

    scene = scene_of(context)
    slots = settings_of(scene).assets.slots
    notes = outcome_notes(known_assets(scene), session.variants(scene)[selected_variant(scene)],
                          lambda asset: slots[int(asset.key)].label())
    if text := " ".join(notes):
        draw_message(layout, context, text)


CLASSES = (HOUSEWRIGHT_MT_assign, HOUSEWRIGHT_UL_assets, HOUSEWRIGHT_PT_assets)
