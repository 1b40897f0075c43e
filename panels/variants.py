"""The second panel: a card for each variant."""

import bpy

from ..engine.errors import HousewrightError
from ..engine.geometry import signed_area
from ..engine.model import House
from ..scene.settings import settings_of
from .base import SidebarPanel, draw_message, panel_width

CARD_WIDTH = 5.0  # The least, in units, at which a plan can be read.
CARD_GAP = 0.3


class HOUSEWRIGHT_PT_variants(SidebarPanel):
    bl_label = "Variants"

    @classmethod
    def poll(cls, context: bpy.types.Context | None) -> bool:
        return bool(context and settings_of(context.scene).session_digest)

    def draw_header_preset(self, context: bpy.types.Context) -> None:
        assert self.layout is not None
        self.layout.prop(settings_of(context.scene), "cutaway")
        self.layout.separator()

    def draw(self, context: bpy.types.Context) -> None:
        from ..scene import session, thumbnails

        layout, scene = self.layout, context.scene
        assert layout is not None and scene is not None
        settings = settings_of(scene)
        try:
            houses = session.variants(scene)
        except HousewrightError as error:
            draw_message(layout, context, str(error), error=True)
            return
        for house in houses[settings.shown:settings.shown + 1]:
            for note in house.notes:
                draw_message(layout, context, note)

        width = panel_width(context)
        columns = max(2, min(5, int(width / CARD_WIDTH)))
        size = max(2.0, width / columns - CARD_GAP)
        shown = settings.shown if settings.shown_house() else None
        grid = layout.grid_flow(row_major=True, columns=columns, even_columns=True)
        for index, house in enumerate(houses):
            icon = thumbnails.preview(f"{settings.session_digest}/{index}", house).icon_id
            card = grid.column(align=True)
            _draw_picture(card, index, icon, size, index == shown)
            _draw_caption(card.row(align=True), index, house, index == shown)
            card.separator()


def _draw_picture(card: bpy.types.UILayout, index: int, icon: int, size: float, shown: bool) -> None:
    # Blender has no button with a large picture. This one is laid out as if it had no height, so the picture covers it.
    under = card.column()
    under.ui_units_y = 1e-4
    button = under.column()
    button.scale_y = size
    button.operator("housewright.show", text=" ", depress=shown).index = index
    card.template_icon(icon_value=icon, scale=size)


def _draw_caption(row: bpy.types.UILayout, index: int, house: House, shown: bool) -> None:
    area = sum(signed_area(room.polygon) for room in house.rooms)
    row.operator("housewright.show", text=f"{index + 1}  ·  {area:.0f} m²", depress=shown).index = index


CLASSES = (HOUSEWRIGHT_PT_variants,)
