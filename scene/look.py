# mypy: disable-error-code="valid-type"
"""`scene.housewright.look`: style, detail and daylight. The engine is imported only when they are used."""

import sys

import bpy
from bpy.props import BoolProperty, EnumProperty, StringProperty

from ..engine.errors import HousewrightError
from ..engine.remembered import remembered

_is_adopting = False


@remembered()  # Blender does not copy the strings, so they must stay alive.
def _styles() -> list[tuple[str, str, str, int]]:
    from ..engine.presets import read_preset
    from ..engine.shapes.parts import title
    from ..engine.shapes.styles import DEFAULT_STYLE, style_names
    from ..engine.streams import derive_seed

    def summary(name: str) -> str:
        try:
            return str(read_preset(f"styles/{name}").get("summary", ""))
        except HousewrightError as error:
            return str(error)

    # A file stores the number, so that must not change when a style is added. Buttons hold it as a float.
    return [(name, title(name), summary(name), 0 if name == DEFAULT_STYLE else 1 + derive_seed(0, name) % 2**23)
            for name in style_names()]


def _look_changed(look: "Look", context: bpy.types.Context) -> None:
    from . import display, session, stored
    from .status import STATUS

    if _is_adopting:
        return
    scene = look.id_data
    assert isinstance(scene, bpy.types.Scene)
    try:
        if houses := session.variants(scene):
            display.show_look(scene, houses)
            stored.save_style(scene, look.style)
    except HousewrightError as error:
        STATUS.errors[scene.session_uid] = str(error)
    else:
        STATUS.errors.pop(scene.session_uid, None)


def _daylight_changed(look: "Look", context: bpy.types.Context) -> None:
    from .daylight import set_daylight

    assert isinstance(look.id_data, bpy.types.Scene)
    set_daylight(look.id_data, look.daylight)


class Look(bpy.types.PropertyGroup):
    _module = sys.modules[__name__]  # As in `Settings`.

    style: EnumProperty(
        name="Style", items=lambda look, context: _styles(), default=0, update=_look_changed, options=set(),
        description="The designs, colours and finishes. Nothing moves when it changes")
    detail: EnumProperty(
        name="Detail", update=_look_changed, options=set(), description="How many triangles the house has",
        items=[("NORMAL", "Normal", "Bevelled edges and smooth curves: about 170,000 triangles for nine rooms"),
               ("LOW", "Low", "No bevels and coarse curves: about 25,000 triangles for nine rooms")])
    daylight: BoolProperty(
        name="Daylight", update=_daylight_changed, options=set(),
        description="Add a sun and a sky. Switching it off brings back the world that the scene had")
    described: StringProperty(options={"HIDDEN"})  # The style that the last description named, if any.

    def style_for(self, described: str) -> str:
        """A description's style counts when it is new, so that one which the user picks afterwards stays."""
        from ..engine.shapes.styles import DEFAULT_STYLE

        # The control is empty once the user's own style has been removed.
        return described if described not in ("", self.described) else str(self.style) or DEFAULT_STYLE

    def adopt(self, described: str) -> None:
        """Shows `style_for` in the control, for a house that is already built in it."""
        global _is_adopting
        _is_adopting = True
        try:
            self.style, self.described = self.style_for(described), described
        finally:
            _is_adopting = False
