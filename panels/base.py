"""What the sidebar's panels have in common."""

import re
import textwrap
from typing import Any

import bpy

from ..scene.settings import settings_of
from ..scene.status import STATUS, TAB

UNIT = 20  # Pixels in the height of a button, before the interface's scale.
PANEL_MARGINS = 2.5  # In units: the tabs and the padding at both sides.
LETTERS_PER_UNIT = 3.3
LINE_HEIGHT = 0.8
MOST_LISTED = 12
SHUT: Any = {"DEFAULT_CLOSED"}
MEASURE = re.compile(r"(?<=\d) (?=(m²|m|cm|sq ft|ft)(?!\w))")


class SidebarPanel(bpy.types.Panel):
    bl_space_type = "VIEW_3D"
    bl_region_type = "UI"
    bl_category = TAB


class SessionPanel(SidebarPanel):
    """It appears with the first variants."""

    @classmethod
    def poll(cls, context: bpy.types.Context | None) -> bool:
        return bool(context and settings_of(context.scene).rounds)


def panel_width(context: bpy.types.Context) -> float:
    """In units, whatever the interface's scale and the sidebar's zoom."""
    region, preferences = context.region, context.preferences
    assert region is not None and preferences is not None
    left, right = (region.view2d.region_to_view(x, 0)[0] for x in (0, region.width))
    return float(right - left) / (UNIT * preferences.system.ui_scale) - PANEL_MARGINS


def wrap(text: str, width: float, most_lines: int) -> list[str]:
    letters = max(12, int(width * LETTERS_PER_UNIT))
    joined = MEASURE.sub("\N{NO-BREAK SPACE}", text[:2 * letters * most_lines])  # A number stays with its unit.
    lines = textwrap.wrap(joined, letters, max_lines=most_lines, placeholder=" …")
    return [line.replace("\N{NO-BREAK SPACE}", " ") for line in lines]


def in_scene_units(text: str, context: bpy.types.Context) -> str:
    from ..engine.formats.drawing.units import reworded
    from ..scene.units import units_of

    assert context.scene is not None
    return reworded(text, units_of(context.scene))


def draw_lines(layout: bpy.types.UILayout, lines: list[str]) -> None:
    column = layout.column(align=True)
    column.scale_y = LINE_HEIGHT
    for line in lines:
        column.label(text=line, translate=False)


def draw_hint(layout: bpy.types.UILayout, context: bpy.types.Context, text: str) -> None:
    draw_lines(layout, wrap(text, panel_width(context), 4))


def draw_message(layout: bpy.types.UILayout, context: bpy.types.Context, text: str, error: bool = False) -> None:
    """A label would cut a sentence short, so it is wrapped in a box."""
    draw_box(layout, message_lines(context, text), error)


def message_lines(context: bpy.types.Context, text: str) -> list[str]:
    return wrap(in_scene_units(text, context), panel_width(context) - 2, 12)


def draw_box(layout: bpy.types.UILayout, lines: list[str], error: bool = False) -> None:
    row = layout.box().row(align=True)
    sign = row.column()
    sign.alert, sign.scale_y = error, LINE_HEIGHT
    sign.label(icon="ERROR" if error else "INFO")
    draw_lines(row, lines)


def draw_rest(layout: bpy.types.UILayout, count: int, most: int = MOST_LISTED) -> None:
    """The end of a list that was cut short."""
    if count > most:
        layout.label(text=f"And {count - most} more")


def draw_header_note(layout: bpy.types.UILayout | None, text: str, icon: Any = "NONE") -> None:
    """What must not be missed while a panel is shut."""
    assert layout is not None
    layout.label(text=f"{text}  ", icon=icon)  # A subpanel's header has no margin.


def tall(layout: bpy.types.UILayout, height: float = 1.5) -> bpy.types.UILayout:
    """For a panel's main button."""
    column = layout.column()
    column.scale_y = height
    return column


def labelled(layout: bpy.types.UILayout, text: str) -> bpy.types.UILayout:
    split = layout.split(factor=0.36)
    split.label(text=text)
    return split.row(align=True)


def draw_progress(layout: bpy.types.UILayout, task: str) -> None:
    if STATUS.progress and STATUS.task == task:
        layout.progress(factor=STATUS.progress.share, text=f"{STATUS.progress.stage} (Esc cancels)")
