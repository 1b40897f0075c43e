# mypy: disable-error-code="valid-type"
"""`scene.housewright`: the sidebar's inputs and the stored session. Undo and saving cover all of it."""

import sys

import bpy
from bpy.props import BoolProperty, IntProperty, PointerProperty, StringProperty

from .cutaway import set_cutaway

MOST_SEED = 2**31 - 1


def _cutaway_changed(settings: "Settings", context: bpy.types.Context) -> None:
    if house := settings.shown_house():
        set_cutaway(house, settings.cutaway)


class Settings(bpy.types.PropertyGroup):
    # The bpy 4.2 module never frees this class, and crashes at exit if anything still refers to bpy, as the globals of
    # our functions do. Python clears the globals of a module that is still alive then, so this keeps it alive.
    _module = sys.modules[__name__]

    description: StringProperty(
        name="Description",
        description="The house in your own words. Whatever you leave out is chosen for you")
    use_text: BoolProperty(
        name="Use a Text Block",
        description="Take the description from a text in the Text Editor, which can have many lines")
    text: PointerProperty(type=bpy.types.Text, name="Text", description="The text that describes the house")
    seed: IntProperty(
        name="Seed", min=0, max=MOST_SEED, options=set(),
        description="The same description and seed always give the same houses")
    cutaway: BoolProperty(
        name="Cutaway", default=True, update=_cutaway_changed, options=set(),
        description="Hide the roof and ceilings, to see into the rooms")

    session: StringProperty(options={"HIDDEN"})  # See `scene/session.py`.
    session_digest: StringProperty(options={"HIDDEN"})  # Names it in caches, so that a redraw need not read it.
    shown: IntProperty(options={"HIDDEN"})
    house: PointerProperty(type=bpy.types.Collection, options={"HIDDEN"})

    def shown_house(self) -> bpy.types.Collection | None:
        """None once the user has deleted it, and in a scene that has only copied another's settings."""
        scene = self.id_data
        assert isinstance(scene, bpy.types.Scene)
        house: bpy.types.Collection | None = self.house
        return house if house in scene.collection.children_recursive else None


def settings_of(scene: bpy.types.Scene | None) -> Settings:
    settings: Settings = scene.housewright  # type: ignore[union-attr]
    return settings


def register() -> None:
    bpy.utils.register_class(Settings)
    bpy.types.Scene.housewright = PointerProperty(type=Settings)  # type: ignore[attr-defined, func-returns-value]


def unregister() -> None:
    del bpy.types.Scene.housewright  # type: ignore[attr-defined]
    bpy.utils.unregister_class(Settings)
