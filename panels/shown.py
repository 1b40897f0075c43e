"""What can be done with the house that stands in the scene."""

import bpy

from ..engine.errors import HousewrightError
from ..scene.selection import active_kind, active_room, selected_variant
from ..scene.settings import CUTS, settings_of
from .base import SessionPanel
from .items import HOUSEWRIGHT_MT_add_to_room, HOUSEWRIGHT_MT_replace


class HOUSEWRIGHT_PT_shown(SessionPanel):
    bl_label = "In the Scene"

    def draw_header_preset(self, context: bpy.types.Context) -> None:
        assert self.layout is not None
        self.layout.prop(settings_of(context.scene), "cutaway")
        self.layout.separator()

    def draw(self, context: bpy.types.Context) -> None:
        layout, scene = self.layout, context.scene
        assert layout is not None and scene is not None
        _draw_storeys(layout, scene)
        row = layout.row()
        walls = row.row()
        walls.active = settings_of(scene).cutaway
        walls.prop(settings_of(scene), "low_walls")
        row.operator("housewright.export_house")
        in_grid = bool(settings_of(scene).grid)
        houses = layout.split(factor=0.7)
        houses.operator("housewright.lay_out", depress=in_grid).side_by_side = not in_grid
        houses.operator("housewright.keep")
        rooms = layout.split(factor=0.85, align=True)
        name, locked = _room_state(scene)
        _draw_room(rooms.row(align=True), name, locked)
        rooms.operator("housewright.refurnish_all", text="All")
        _draw_items(layout.row(align=True), name, active_kind(scene))


def _draw_storeys(layout: bpy.types.UILayout, scene: bpy.types.Scene) -> None:
    from ..scene import session

    try:
        count = max(len(house.storeys) for house in session.variants(scene))
    except HousewrightError:  # The Variants panel says why.
        return
    if count > 1:
        settings, row = settings_of(scene), layout.row(align=True)
        row.active = settings.cutaway
        for cut, name in storey_buttons(count, settings.cut_storey):
            row.prop_enum(settings, "cut_storey", cut, text=name)


def storey_buttons(count: int, chosen: str) -> list[tuple[str, str]]:
    """Values and names. A storey that was chosen in a taller house cuts this one at its top, and lights that button."""
    lower = [(cut, name) for cut, name, _ in CUTS[1:count]]
    top, name, _ = CUTS[0]
    return [*lower, (top if chosen in dict(lower) else chosen, name)]


def _room_state(scene: bpy.types.Scene) -> tuple[str, bool]:
    """The active room's name, if there is one, and whether it is locked."""
    from ..engine.rooms import room_labels
    from ..scene import stored

    room_id, index = active_room(scene), selected_variant(scene)
    try:
        current = stored.read_round(scene)
    except HousewrightError:  # The Variants panel says why.
        return "", False
    return room_labels(current.variants[index]).get(room_id or "", ""), room_id in current.locked(index)


def _draw_room(row: bpy.types.UILayout, name: str, locked: bool) -> None:
    row.enabled = bool(name)
    lock = row.operator("housewright.lock_room", text="", icon="LOCKED" if locked else "UNLOCKED", depress=locked)
    lock.locked = not locked
    button = row.row(align=True)
    button.enabled = not locked
    text = f"{name} is locked" if locked else f"Refurnish {name}" if name else "Refurnish Room (select one)"
    button.operator("housewright.refurnish_room", text=text)


def _draw_items(row: bpy.types.UILayout, room: str, kind: str) -> None:
    """A menu that cannot be used is only dimmed, so that it opens and says what to select."""
    from ..engine.shapes.parts import title

    add, replace = row.row(align=True), row.row(align=True)
    add.active, replace.active = bool(room), bool(kind)
    add.menu(HOUSEWRIGHT_MT_add_to_room.__name__)
    replace.menu(HOUSEWRIGHT_MT_replace.__name__, text=f"Replace {title(kind)}".strip())


CLASSES = (HOUSEWRIGHT_PT_shown,)
