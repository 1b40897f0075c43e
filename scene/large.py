"""What Generate House does with a description of more than one house."""

import bpy

from .. import explain
from ..engine.describe.large import read_large, read_street
from ..engine.formats.drawing.plain import one_line
from ..engine.generate import generate_steps
from ..engine.large.plan import plan_building
from ..engine.presets import read_preset
from ..engine.progress import Progress, Work, within
from ..engine.shapes.styles import DEFAULT_STYLE
from . import display
from .remove import remove_house
from .settings import settings_of
from .street import build_street
from .walk import mode
from .walk.building import build_building, take_over
from .walk.viewer import way_in
from .walk.walker import Walker


def make_large(scene: bpy.types.Scene, text: str, seed: int) -> Work[tuple[bpy.types.Collection, tuple[str, ...]]]:
    """Returns what it has built, and its notes. The shown variant makes way, and its card brings it back."""
    settings, (understood, ignored) = settings_of(scene), explain(text)
    furnishing, brief = settings.furnishing.chosen(), None if read_street(text) else read_large(text)
    if brief:
        plan = plan_building(brief, text, seed, settings.look.style_for(brief.style), furnishing)
        yield Progress(0.3, "Building")
        name = read_preset("buildings")["kinds"][brief.kind]["label"].title()
        built = build_building(plan, scene, name)
        try:
            Walker(built, scene).settle(way_in(built))
        except BaseException:
            remove_house(built)
            raise
        display.withdraw_all(scene)
        take_over(built, scene, name)
        settings.look.adopt(brief.style)
        mode.turn_on(scene, at_once=False)
    else:
        style = None if settings.look.style == DEFAULT_STYLE else settings.look.style
        houses = yield from within(generate_steps(text, seed, 1, style, furnishing), 0.0, 0.7)
        yield Progress(0.7, "Building")
        curve = next((obj for obj in scene.view_layers[0].objects.selected if obj.type == "CURVE"), None)
        built = build_street(houses, scene, curve, settings.look.detail == "LOW")
        display.withdraw_all(scene)
    settings.understood, settings.ignored = ("\n".join(map(one_line, lines)) for lines in (understood, ignored))
    return built, ignored
