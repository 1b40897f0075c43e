# mypy: disable-error-code="valid-type"
"""Save as Template, with its dialog."""

import sys
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import bpy
from bpy.props import BoolProperty, CollectionProperty, FloatProperty, StringProperty

from ..engine.errors import PresetError
from ..scene.tags import ITEM_KIND, tag
from .base import Operator, Outcome, leave_edit_mode, scene_of

if TYPE_CHECKING:
    from ..scene.library import Standing

DIALOG_WIDTH, COLUMNS = 480, 3
MOST_REMARKS, MOST_TICKS = 4, 36


class HOUSEWRIGHT_PG_tick(bpy.types.PropertyGroup):
    """A line of the dialog: a piece or a room type, by its `name`."""

    _module = sys.modules[__name__]  # As in `Settings`.

    label: StringProperty(options={"HIDDEN"})
    is_on: BoolProperty(name="Chosen", description="Count this piece as vital, or use the template in this room")


class HOUSEWRIGHT_OT_save_template(Operator):
    bl_idname = "housewright.save_template"
    bl_label = "Save as Template"
    bl_description = "Save the selected furniture as it is arranged. Later rooms get it wherever it fits"
    bl_property = "name"

    name: StringProperty(name="Name", description="What it is called in your list of templates", options={"SKIP_SAVE"})
    types: StringProperty(name="Room Types", options={"SKIP_SAVE"},
                          description="Such as bedroom, guest_room. By default, that of the room that it stands in")
    vital: StringProperty(name="Vital", options={"SKIP_SAVE"}, description=(
        "The kinds or names of the objects without which it is not used, parted by commas.\n"
        "By default, the largest piece and what the room cannot do without"))
    alone: BoolProperty(name="No Other Furniture", options={"SKIP_SAVE"},
                        description="Add only what the room cannot do without, and lamps, pictures and small things")
    chance: FloatProperty(name="Share of Rooms", default=1.0, min=0.0, max=1.0, subtype="FACTOR", options={"SKIP_SAVE"},
                          description="How often it is tried. The other rooms are furnished as usual")
    overwrite: BoolProperty(name="Replace", description="Replace your template of the same name", options={"SKIP_SAVE"})
    type_ticks: CollectionProperty(type=HOUSEWRIGHT_PG_tick, options={"HIDDEN", "SKIP_SAVE"})
    vital_ticks: CollectionProperty(type=HOUSEWRIGHT_PG_tick, options={"HIDDEN", "SKIP_SAVE"})

    @classmethod
    def obstacle(cls, context: bpy.types.Context) -> str:
        has_furniture = any(tag(obj, ITEM_KIND) for obj in context.selected_objects or ())
        return "" if has_furniture else "Select some furniture first. For an object of your own, click Set Kind before"

    def invoke(self, context: bpy.types.Context, event: bpy.types.Event) -> Outcome:
        if "CANCELLED" in (outcome := self.attempt(context, lambda: self._propose(context))):
            return outcome
        assert context.window_manager is not None
        return context.window_manager.invoke_props_dialog(self, width=DIALOG_WIDTH, confirm_text="Save")

    def draw(self, context: bpy.types.Context) -> None:
        from ..engine.library.saving import existing_template

        layout = self.layout
        assert layout is not None
        layout.prop(self, "name")
        if existing_template(" ".join(self.name.split()), reload=False):
            row = layout.row()
            row.label(text="You have a template of this name", icon="ERROR")
            row.prop(self, "overwrite")
        for heading, ticks in (("Use it only where these pieces fit", self.vital_ticks),
                               ("Use it in these rooms", self.type_ticks)):
            box = layout.box()
            box.label(text=heading)
            grid = box.grid_flow(columns=COLUMNS, even_columns=True, align=True)
            for tick in ticks:
                grid.prop(tick, "is_on", text=tick.label, translate=False)
        if not any(tick.is_on for tick in self.type_ticks):
            layout.label(text="Choose at least one room", icon="ERROR")
        row = layout.row()
        row.prop(self, "alone")
        row.prop(self, "chance")

    def execute(self, context: bpy.types.Context) -> Outcome:
        return self.attempt(context, lambda: self._save(context))

    def _propose(self, context: bpy.types.Context) -> None:
        from ..engine.items import item_kinds
        from ..engine.library.capture import usually_vital
        from ..engine.library.saving import free_template_name
        from ..engine.rooms import room_types
        from ..engine.shapes.parts import title

        items, place, _ = _selection(context)
        own_type = place[1].type if place else ""
        vital = usually_vital(items, [own_type])
        large = [item for item in items if item_kinds()[item.kind].support != "item" or item.kind == "tv"]
        large.sort(key=lambda item: (item.id not in vital, item.kind == "rug", -item.size[0] * item.size[1]))
        for item in large[:MOST_TICKS]:
            _add_tick(self.vital_ticks, item.id, item.id, item.id in vital)
        for kind in sorted(room_types().values(), key=lambda kind: kind.label):
            if not kind.shown_as:
                _add_tick(self.type_ticks, kind.name, kind.label, kind.name == own_type)
        if not self.name and large:
            self.name = free_template_name(f"{title(large[0].kind)} Group")

    def _save(self, context: bpy.types.Context) -> None:
        from ..engine.library.capture import template_of, usually_vital
        from ..engine.library.saving import save_template, tidy_name

        standing = _selection(context)
        types = [tick.name for tick in self.type_ticks if tick.is_on] if self.type_ticks else \
            ["_".join(word.lower().split()) for word in _listed(self.types)] \
            or ([standing.place[1].type] if standing.place else [])
        if not types:
            raise PresetError("Choose the room types that the template is for.")
        vital = {tick.name for tick in self.vital_ticks if tick.is_on} if self.vital_ticks else \
            _named(standing, _listed(self.vital)) or usually_vital(standing.items, types)
        table, remarks = template_of(standing.items, vital, standing.place)
        save_template(self.name, types, {"chance": round(self.chance, 3), "alone": self.alone, **table}, self.overwrite)
        remarks, count = [*standing.remarks, *remarks], len(table["pieces"])
        more = f" And {len(remarks) - MOST_REMARKS} more." * (len(remarks) > MOST_REMARKS)
        saved = f'Saved "{tidy_name(self.name)}" with {count} piece{"s" * (count != 1)}.'
        self.report({"WARNING" if remarks else "INFO"}, " ".join([saved, *remarks[:MOST_REMARKS]]) + more)


def _selection(context: bpy.types.Context) -> "Standing":
    from ..scene.library import selected_furniture

    leave_edit_mode(context)
    return selected_furniture(scene_of(context), context.selected_objects or ())


def _add_tick(ticks: Any, name: str, label: str, is_on: bool) -> None:
    tick = ticks.add()
    tick.name, tick.label, tick.is_on = name, label, is_on


def _listed(text: str) -> list[str]:
    return [word.strip() for word in text.split(",") if word.strip()]


def _named(standing: "Standing", words: Sequence[str]) -> set[str]:
    for word in words:
        if not any(word in (item.id, item.kind) for item in standing.items):
            raise PresetError(f'"{word}" is to be vital, but no selected piece has that name or kind.')
    return {item.id for item in standing.items if item.id in words or item.kind in words}


CLASSES = (HOUSEWRIGHT_PG_tick, HOUSEWRIGHT_OT_save_template)
