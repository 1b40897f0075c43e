# mypy: disable-error-code="valid-type"
"""`scene.housewright`: the sidebar's inputs and the stored session. Undo and saving cover all of it."""

import sys

import bpy
from bpy.props import BoolProperty, CollectionProperty, EnumProperty, IntProperty, PointerProperty, StringProperty

from . import asset_settings, plan_settings, step_settings
from .choices import Choices
from .cutaway import set_cutaway
from .furnishing import FurnishingSliders
from .look import Look
from .sketch_settings import SketchSettings
from .walk_settings import WalkSettings

MOST_SEED = 2**31 - 1
CUTS = [("TOP", "Top", "Look into the highest storey"), ("0", "Ground", "Look into the ground floor"),
        ("1", "First", "Look into the first floor above the ground"), ("2", "Second", "Look into the second floor")]


def _cutaway_changed(settings: "Settings", context: bpy.types.Context) -> None:
    for house in settings.built_houses().values():
        set_cutaway(house, settings.cutaway, settings.cut_index(), settings.low_walls)


def _cut_changed(settings: "Settings", context: bpy.types.Context) -> None:
    settings.cutaway = True


class StoredRound(bpy.types.PropertyGroup):
    """See `scene/stored.py`."""

    houses: StringProperty()
    digest: StringProperty()  # Names the houses in caches, so that a redraw need not read them.
    marks: StringProperty()


class GridSlot(bpy.types.PropertyGroup):
    house: PointerProperty(type=bpy.types.Collection)


class Settings(bpy.types.PropertyGroup):
    # The bpy 4.2 module never frees this class, and crashes at exit if anything still refers to bpy, as the globals of
    # our functions do. Python clears the globals of a module that is still alive then, so this keeps it alive.
    _module = sys.modules[__name__]

    description: StringProperty(
        name="Description",
        description=('The house in your own words, such as "Three bedrooms, with the kitchen at the back".\n'
                     "Whatever you leave out is chosen for you"))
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
    cut_storey: EnumProperty(name="Storey", items=CUTS, update=_cut_changed, options=set(),
                             description="The storey that the cutaway looks into")
    low_walls: BoolProperty(
        name="Low Walls", update=_cut_changed, options=set(),
        description="In the cutaway, cut the walls down so that they hide no furniture")
    round_limit: IntProperty(
        name="Round Limit", default=20, min=1, max=1000, soft_max=100, options=set(),
        description="The most rounds that Refine makes. Raise it to go on")

    show_all_understood: BoolProperty(
        name="Show All", options=set(), description="List all that was understood and ignored, or only the first lines")

    choices: PointerProperty(type=Choices)
    furnishing: PointerProperty(type=FurnishingSliders)
    look: PointerProperty(type=Look)
    plan: PointerProperty(type=plan_settings.PlanSettings)
    sketch: PointerProperty(type=SketchSettings)
    walk: PointerProperty(type=WalkSettings)
    assets: PointerProperty(type=asset_settings.AssetSettings)

    session: StringProperty(options={"HIDDEN"})  # What all rounds have in common, with the format's version.
    rounds: CollectionProperty(type=StoredRound, options={"HIDDEN"})
    round: IntProperty(options={"HIDDEN"})  # The current one, from 1.
    understood: StringProperty(options={"HIDDEN"})  # Of the description that the rounds were made from, one to a line.
    ignored: StringProperty(options={"HIDDEN"})
    likes: StringProperty(options={"HIDDEN"})  # What was learned, one to a line.
    dislikes: StringProperty(options={"HIDDEN"})
    grid: CollectionProperty(type=GridSlot, options={"HIDDEN"})  # Empty unless the round stands side by side.
    shown: IntProperty(options={"HIDDEN"})
    house: PointerProperty(type=bpy.types.Collection, options={"HIDDEN"})

    def cut_index(self) -> int | None:
        return None if self.cut_storey == "TOP" else int(self.cut_storey)

    def shown_house(self) -> bpy.types.Collection | None:
        """None once the user has deleted it, and in a scene that has only copied another's settings."""
        house: bpy.types.Collection | None = self.house
        return house if house in self._collections() else None

    def built_houses(self) -> dict[int, bpy.types.Collection]:
        """The houses that the sidebar manages, by the index of their variant."""
        slots = {index: slot.house for index, slot in enumerate(self.grid)} or {self.shown: self.house}
        present = self._collections()
        return {index: house for index, house in slots.items() if house in present}

    def _collections(self) -> set[bpy.types.Collection]:
        scene = self.id_data
        assert isinstance(scene, bpy.types.Scene)
        return set(scene.collection.children_recursive)


CLASSES = (StoredRound, GridSlot, Choices, FurnishingSliders, Look, *plan_settings.CLASSES, *asset_settings.CLASSES,
           *step_settings.CLASSES, SketchSettings, WalkSettings, Settings)


def settings_of(scene: bpy.types.Scene | None) -> Settings:
    settings: Settings = scene.housewright  # type: ignore[union-attr]
    return settings


def register() -> None:
    for cls in CLASSES:
        bpy.utils.register_class(cls)
    bpy.types.Scene.housewright = PointerProperty(type=Settings)  # type: ignore[attr-defined, func-returns-value]


def unregister() -> None:
    del bpy.types.Scene.housewright  # type: ignore[attr-defined]
    for cls in reversed(CLASSES):
        bpy.utils.unregister_class(cls)
