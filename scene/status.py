"""What operators have to tell the sidebar. None of it is in the scene, which a failure or a cancel must not change."""

from dataclasses import dataclass, field

import bpy

from ..engine.progress import Progress

TAB = "Housewright"


@dataclass
class Status:
    progress: Progress | None = None  # Of the work in hand.
    task: str = ""  # The label of the button that started it.
    errors: dict[int, str] = field(default_factory=dict)  # By the scene's `session_uid`, until the next success.

    def reset(self) -> None:
        self.progress = None
        self.errors.clear()


STATUS = Status()


def is_sidebar_open(context: bpy.types.Context) -> bool:
    regions = context.area.regions if context.area else ()
    return any(region.type == "UI" and region.width > 1 and region.active_panel_category == TAB for region in regions)


def redraw_sidebars(context: bpy.types.Context) -> None:
    assert context.window_manager is not None
    for window in context.window_manager.windows:
        for area in window.screen.areas:
            for region in area.regions:
                if area.type == "VIEW_3D" and region.type == "UI":
                    region.tag_redraw()
