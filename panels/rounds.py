"""Above the cards: the round, Refine, and what was learned."""

import bpy

from ..operators.status import STATUS
from ..scene.settings import Settings, settings_of
from .base import draw_lines, draw_progress, wrap

LEARNED_HEIGHT = 2.2  # In units, and always the same: the cards must not move under the mouse when a rating changes it.
POPOVER_WIDTH = 15


class HOUSEWRIGHT_PT_learned(bpy.types.Panel):
    bl_label = "Learned"
    bl_description = "All that your ratings show so far, the surest first"
    bl_space_type = "VIEW_3D"
    bl_region_type = "HEADER"
    bl_ui_units_x = POPOVER_WIDTH

    def draw(self, context: bpy.types.Context) -> None:
        assert self.layout is not None
        for heading, icon, phrases in _opinions(settings_of(context.scene)):
            self.layout.label(text=heading, icon=icon)  # type: ignore[arg-type]
            draw_lines(self.layout, [line for phrase in phrases or ["nothing clear yet"]
                                     for line in wrap(f"• {phrase}", POPOVER_WIDTH, 3)])


def draw_round(layout: bpy.types.UILayout, settings: Settings) -> None:
    split = layout.split(factor=0.64)
    row = split.row(align=True)
    earlier, name, later = row.row(align=True), row.row(), row.row(align=True)
    earlier.enabled, later.enabled = settings.round > 1, settings.round < len(settings.rounds)
    earlier.operator("housewright.go_to_round", text="", icon="TRIA_LEFT").round = settings.round - 1
    name.label(text=f"  Round {settings.round} of {len(settings.rounds)}")
    later.operator("housewright.go_to_round", text="", icon="TRIA_RIGHT").round = settings.round + 1
    split.prop(settings, "round_limit")


def draw_refine(layout: bpy.types.UILayout, settings: Settings) -> None:
    button = layout.column()
    button.scale_y = 1.4
    is_spent = len(settings.rounds) >= settings.round_limit
    button.operator("housewright.refine", text="Raise the Limit to Refine" if is_spent else "Refine", icon="SHADERFX")


def draw_learned(layout: bpy.types.UILayout, settings: Settings) -> None:
    """The surest like and dislike. While Refine works, its progress stands here."""
    box = layout.box()
    box.ui_units_y = LEARNED_HEIGHT
    row = box.row(align=True)
    lines = row.column(align=True)
    lines.scale_y = 0.8
    if STATUS.progress and STATUS.task == "Refine":
        lines.scale_y = 1.6
        draw_progress(lines, "Refine")
    elif settings.likes or settings.dislikes:
        for heading, _, phrases in _opinions(settings):
            lines.label(text=f"{heading}: {phrases[0] if phrases else 'nothing clear yet'}", translate=False)
        more = row.column()
        more.scale_y = 1.6
        more.popover(HOUSEWRIGHT_PT_learned.__name__, text="")
    else:
        lines.label(text="Like some plans,", icon="HEART")
        lines.label(text="dislike others, then Refine.", icon="X")


def _opinions(settings: Settings) -> tuple[tuple[str, str, list[str]], ...]:
    return ("Likes", "HEART", settings.likes.splitlines()), ("Dislikes", "X", settings.dislikes.splitlines())


CLASSES = (HOUSEWRIGHT_PT_learned,)
