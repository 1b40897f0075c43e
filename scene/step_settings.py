# mypy: disable-error-code="valid-type"
"""`window_manager.housewright_steps`: the step view's controls. In a scene, each use of them would be an undo step."""

import sys

import bpy
from bpy.props import BoolProperty, FloatProperty, PointerProperty


def _get_position(_: "StepSettings") -> float:
    from .step_view import view_in

    view = view_in(bpy.context.scene)
    return round(100 * view.number / view.last) if view else 0.0


def _set_position(_: "StepSettings", percent: float) -> None:
    from .step_view import go_to, view_in

    if view := view_in(bpy.context.scene):
        go_to(view, round(percent / 100 * view.last))


def _follow_changed(_: "StepSettings", context: bpy.types.Context) -> None:
    from .step_view import aim, view_in

    if view := view_in(context.scene):
        aim(view)


class StepSettings(bpy.types.PropertyGroup):
    _module = sys.modules[__name__]  # See `Settings`.

    position: FloatProperty(
        name="Position", description="Drag to move through the steps", subtype="PERCENTAGE", min=0, max=100,
        precision=0, get=_get_position, set=_set_position, options=set())
    speed: FloatProperty(
        name="Steps a Second", description="How fast the steps play", default=1.0, min=0.1, max=20, soft_max=10,
        precision=1, step=50, options=set())
    follow: BoolProperty(
        name="Follow", default=True, update=_follow_changed, options=set(),
        description="Zoom to the plan or the room that a step is about. Your own view comes back afterwards")

    @classmethod
    def register(cls) -> None:
        bpy.types.WindowManager.housewright_steps = PointerProperty(  # type: ignore[attr-defined, func-returns-value]
            type=cls)

    @classmethod
    def unregister(cls) -> None:
        from .step_view import close_view

        close_view()
        del bpy.types.WindowManager.housewright_steps  # type: ignore[attr-defined]


CLASSES = (StepSettings,)
