"""What can be done with the house that stands in the scene."""

import bpy

from ..engine.errors import HousewrightError
from ..scene.selection import active_kind, active_room, selected_variant
from ..scene.settings import CUTS, settings_of
from .base import SessionPanel
from .items import HOUSEWRIGHT_MT_add_to_room, HOUSEWRIGHT_MT_replace


class HOUSEWRIGHT_PT_shown(SessionPanel):
    bl_label = "In the Scene"

    @classmethod
    def poll(cls, context: bpy.types.Context | None) -> bool:
        """A large building that has taken the variant's place has a panel of its own."""
        if not context or not super().poll(context):
            return False
        return bool(settings_of(context.scene).built_houses() or not settings_of(context.scene).walk.shown())

    def draw_header_preset(self, context: bpy.types.Context) -> None:
        assert self.layout is not None
        self.layout.prop(settings_of(context.scene), "cutaway")
        self.layout.separator()

    def draw(self, context: bpy.types.Context) -> None:
        layout, scene = self.layout, context.scene
        assert layout is not None and scene is not None
        _draw_storeys(layout, scene)
        settings, grid = settings_of(scene), layout.grid_flow(row_major=True, columns=2, even_columns=True)
        walls = grid.row()
        walls.active = settings.cutaway
        walls.prop(settings, "low_walls")
        in_grid = bool(settings.grid)
        grid.operator("housewright.lay_out", text="Side by Side", depress=in_grid).side_by_side = not in_grid
        grid.operator("housewright.keep")
        grid.operator("housewright.export_house", text="Export House…")
        # Two rows in either case, so that the cards do not move under the mouse when the selection changes.
        name, locked = _room_state(scene)
        if name:
            _draw_room(layout, name, locked)
            _draw_items(layout.row(align=True), bool(active_kind(scene)))
        else:
            layout.operator("housewright.refurnish_all", text="Refurnish All Rooms")
            layout.label(text="Select furniture or a floor to edit" if settings.built_houses() else
                         "Click a card to show its variant", icon="INFO")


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
    from ..engine.shapes.parts import title
    from ..scene import stored

    room_id, index = active_room(scene), selected_variant(scene)
    try:
        current = stored.read_round(scene)
    except HousewrightError:  # The Variants panel says why.
        return "", False
    return title(room_labels(current.variants[index]).get(room_id or "", "")), room_id in current.locked(index)


def _draw_room(layout: bpy.types.UILayout, name: str, locked: bool) -> None:
    split = layout.split(factor=0.88, align=True)
    row = split.row(align=True)
    lock = row.operator("housewright.lock_room", text="", icon="LOCKED" if locked else "UNLOCKED", depress=locked)
    lock.locked = not locked
    button = row.row(align=True)
    button.enabled = not locked
    button.operator("housewright.refurnish_room", text=f"{name} is locked" if locked else f"Refurnish {name}")
    split.operator("housewright.refurnish_all", text="All")


def _draw_items(row: bpy.types.UILayout, is_item: bool) -> None:
    row.menu(HOUSEWRIGHT_MT_add_to_room.__name__)
    replace = row.row(align=True)
    replace.active = is_item  # Only dimmed, so that it opens and says what to select.
    replace.menu(HOUSEWRIGHT_MT_replace.__name__)


CLASSES = (HOUSEWRIGHT_PT_shown,)
