"""The round, and a card for each of its variants."""

import bpy

from ..engine.errors import HousewrightError
from ..engine.model import House
from ..scene.selection import selected_variant
from ..scene.settings import settings_of
from .base import SessionPanel, draw_box, draw_message, message_lines, panel_width
from .rounds import draw_learned, draw_refine, draw_round

CARD_WIDTH = 5.0  # The least, in units, at which a plan can be read.
CARD_GAP = 0.3


class HOUSEWRIGHT_PT_variants(SessionPanel):
    bl_label = "Variants"

    def draw(self, context: bpy.types.Context) -> None:
        from ..scene import stored
        from ..scene.units import units_of

        layout, scene = self.layout, context.scene
        assert layout is not None and scene is not None
        settings = settings_of(scene)
        try:
            current = stored.read_round(scene)
        except HousewrightError as error:
            draw_message(layout, context, str(error), error=True)
            return
        draw_round(layout, settings)
        draw_learned(layout, settings, panel_width(context))
        selected = selected_variant(scene)
        shown = selected if selected in settings.built_houses() else None
        if shown is None and settings.walk.shown():
            draw_message(layout, context, "These are earlier houses, and not the large building.")
        else:
            _draw_notes(layout, context, current.variants, selected)
        _draw_cards(layout, panel_width(context), current.variants, current.ratings, shown, units_of(scene))
        # Again, since the user has scrolled down to here by the time the last card is rated.
        draw_refine(layout, settings)


def _draw_notes(layout: bpy.types.UILayout, context: bpy.types.Context, houses: list[House], selected: int) -> None:
    """As tall as the round's longest, so that a click on a card does not move the cards under the mouse."""
    from ..scene.session import own_notes

    assert context.scene is not None
    notes = [" ".join(own_notes(context.scene, house)) for house in houses]
    if any(notes):
        wrapped = [message_lines(context, f"Variant {number}: {note or 'no notes.'}")
                   for number, note in enumerate(notes, 1)]
        draw_box(layout, wrapped[selected] + [""] * (max(map(len, wrapped)) - len(wrapped[selected])))


def _draw_cards(layout: bpy.types.UILayout, width: float, houses: list[House], ratings: list[int],
                shown: int | None, units: str) -> None:
    from ..engine.areas import living_area
    from ..engine.formats.drawing.units import short_area_text
    from ..scene import thumbnails

    columns = max(2, min(5, int(width / CARD_WIDTH)))
    size = max(2.0, width / columns - CARD_GAP)
    grid = layout.grid_flow(row_major=True, columns=columns, even_columns=True)
    for index, (house, rating) in enumerate(zip(houses, ratings, strict=True)):
        card = grid.column(align=True)
        _draw_picture(card, index, thumbnails.preview(str(hash(house)), house).icon_id, size, index == shown)
        caption = card.row(align=True)
        _draw_rating(caption, index, "LIKE", rating > 0)
        area = short_area_text(living_area(house.rooms), units)
        caption.operator("housewright.show", text=f"{index + 1}: {area}", depress=index == shown).index = index
        _draw_rating(caption, index, "DISLIKE", rating < 0)
        card.separator()


def _draw_picture(card: bpy.types.UILayout, index: int, icon: int, size: float, shown: bool) -> None:
    # Blender has no button with a large picture. This one is laid out as if it had no height, so the picture covers it.
    under = card.column()
    under.ui_units_y = 1e-4
    button = under.column()
    button.scale_y = size
    button.operator("housewright.show", text=" ", depress=shown).index = index
    card.template_icon(icon_value=icon, scale=size)


def _draw_rating(row: bpy.types.UILayout, index: int, rating: str, given: bool) -> None:
    cell = row.row(align=True)
    if rating == "LIKE":
        button = cell.operator("housewright.rate", text="", icon="FUND" if given else "HEART", depress=given)
    else:
        cell.alert = given
        button = cell.operator("housewright.rate", text="", icon="X")
    button.index, button.rating = index, "NONE" if given else rating


CLASSES = (HOUSEWRIGHT_PT_variants,)
