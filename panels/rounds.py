"""Around the cards: the round, Refine, and what was learned."""

import bpy

from ..scene.settings import Settings, settings_of
from ..scene.status import STATUS
from .base import LINE_HEIGHT, draw_lines, draw_progress, tall, wrap

LINES_EACH = 2  # Always as many, so that the cards do not move under the mouse when a rating changes the words.
HINT = ("Click a plan to see it in 3D. Like (heart) or dislike (cross) a few. Refine then makes ten more that follow "
        "your taste.")
UNSURE = "nothing clear yet"
POPOVER_WIDTH = 18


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
            draw_lines(self.layout, [line for phrase in phrases or [UNSURE]
                                     for line in wrap(f"• {phrase}", POPOVER_WIDTH, 3)])


def draw_round(layout: bpy.types.UILayout, settings: Settings) -> None:
    """Refine shares the row, which leaves room for the cards."""
    split = tall(layout, 1.3).split(factor=0.65)
    row = split.row(align=True)
    earlier, name, later = row.row(align=True), row.row(), row.row(align=True)
    earlier.enabled, later.enabled = settings.round > 1, settings.round < len(settings.rounds)
    earlier.operator("housewright.go_to_round", text="", icon="TRIA_LEFT").round = settings.round - 1
    name.label(text=f" Round {settings.round} of {len(settings.rounds)}")
    later.operator("housewright.go_to_round", text="", icon="TRIA_RIGHT").round = settings.round + 1
    split.operator("housewright.refine", text="At Limit" if _is_spent(settings) else "Refine", icon="SHADERFX")


def draw_refine(layout: bpy.types.UILayout, settings: Settings) -> None:
    text = "Raise the Limit to Refine" if _is_spent(settings) else "Refine"
    tall(layout).operator("housewright.refine", text=text, icon="SHADERFX")
    draw_progress(layout, "Refine")
    layout.prop(settings, "round_limit")


def draw_learned(layout: bpy.types.UILayout, settings: Settings, width: float) -> None:
    """The surest like and dislike. While Refine works, its progress stands here."""
    row = layout.box().row(align=True)
    if STATUS.progress and STATUS.task == "Refine":
        row.scale_y = 2 * LINES_EACH * LINE_HEIGHT - 0.15  # Less the bar's own padding.
        draw_progress(row, "Refine")
    elif settings.likes or settings.dislikes:
        said = [f"{heading}: {phrases[0] if phrases else UNSURE}" for heading, _, phrases in _opinions(settings)]
        draw_lines(row, _padded([line for text in said for line in wrap(text, width - 1.5, LINES_EACH)]))
        more = row.column()
        more.ui_units_x = 1.2
        more.popover(HOUSEWRIGHT_PT_learned.__name__, text="")
    else:
        draw_lines(row, _padded(wrap(HINT, width - 1, 2 * LINES_EACH)))


def _is_spent(settings: Settings) -> bool:
    return bool(len(settings.rounds) >= settings.round_limit)


def _padded(lines: list[str]) -> list[str]:
    return lines + [""] * (2 * LINES_EACH - len(lines))


def _opinions(settings: Settings) -> tuple[tuple[str, str, list[str]], ...]:
    return ("Likes", "HEART", settings.likes.splitlines()), ("Dislikes", "X", settings.dislikes.splitlines())


CLASSES = (HOUSEWRIGHT_PT_learned,)
