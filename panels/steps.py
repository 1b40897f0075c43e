"""The step view's controls."""

import bpy

from ..scene.status import STATUS
from ..scene.step_view import StepView, controls, view_in
from .base import (
    SHUT,
    SessionPanel,
    draw_hint,
    draw_lines,
    draw_message,
    draw_progress,
    in_scene_units,
    panel_width,
    wrap,
)

BEFORE_PLAY = (("FIRST", "REW"), ("EARLIER", "PREV_KEYFRAME"), ("PREVIOUS", "FRAME_PREV"))
AFTER_PLAY = (("NEXT", "FRAME_NEXT"), ("LATER", "NEXT_KEYFRAME"), ("LAST", "FF"))
CAPTION_LINES = 7  # Always as many, so that the sidebar does not jump from step to step.
MENU_ROWS = 24


class HOUSEWRIGHT_MT_steps(bpy.types.Menu):
    bl_label = "Go to Stage"
    bl_description = "Go to a stage of the plan, or to a room"

    def draw(self, context: bpy.types.Context) -> None:
        assert self.layout is not None
        if view := view_in(context.scene):
            row, chapters = self.layout.row(), view.replay.chapters()
            for first in range(0, len(chapters), MENU_ROWS):
                column = row.column()
                for number in chapters[first:first + MENU_ROWS]:
                    text = view.replay.steps[number].chapter
                    column.operator("housewright.go_to_step", text=text, translate=False).number = number + 1


class HOUSEWRIGHT_PT_steps(SessionPanel):
    bl_label = "Steps"
    bl_options = SHUT

    def draw_header_preset(self, context: bpy.types.Context) -> None:
        """The way out stays in sight when the panel is folded."""
        assert self.layout is not None
        if view_in(context.scene):
            self.layout.operator("housewright.close_steps", text="Close", icon="X")
            self.layout.separator()

    def draw(self, context: bpy.types.Context) -> None:
        layout = self.layout
        assert layout is not None
        if STATUS.progress and STATUS.task == "Show Steps":
            draw_progress(layout, STATUS.task)
            return
        if (view := view_in(context.scene)) is None:
            draw_hint(layout, context, "Watch how the shown variant was planned and furnished.")
            layout.operator("housewright.show_steps", icon="SEQUENCE")
            return
        _draw_controls(layout, view)
        lines = wrap(in_scene_units(view.step.caption, context), panel_width(context) - 1, CAPTION_LINES)
        draw_lines(layout.box(), lines + [""] * (CAPTION_LINES - len(lines)))
        for note in view.replay.notes:
            draw_message(layout, context, note)


def _draw_controls(layout: bpy.types.UILayout, view: StepView) -> None:
    buttons = layout.grid_flow(columns=7, even_columns=True, align=True)
    buttons.scale_y = 1.3
    _draw_moves(buttons, BEFORE_PLAY)
    is_playing = view.played_at is not None
    buttons.operator("housewright.play_steps", text="", icon="PAUSE" if is_playing else "PLAY", depress=is_playing)
    _draw_moves(buttons, AFTER_PLAY)
    sliders = layout.column(align=True)
    sliders.prop(controls(), "position", text=f"Step {view.number + 1} of {view.last + 1}", slider=True)
    pace = sliders.split(factor=0.7, align=True)
    pace.prop(controls(), "speed")
    pace.prop(controls(), "follow", toggle=True)
    layout.menu(HOUSEWRIGHT_MT_steps.__name__, text=view.step.title, translate=False)


def _draw_moves(layout: bpy.types.UILayout, moves: tuple[tuple[str, str], ...]) -> None:
    for move, icon in moves:
        layout.operator("housewright.go_to_step", text="", icon=icon).to = move  # type: ignore[arg-type]


CLASSES = (HOUSEWRIGHT_MT_steps, HOUSEWRIGHT_PT_steps)
