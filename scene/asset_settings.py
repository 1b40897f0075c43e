# mypy: disable-error-code="valid-type"
"""`scene.housewright.assets`: which of the user's objects and collections stand for which kinds of item."""

import sys
from functools import cache
from typing import TYPE_CHECKING, Any

import bpy
from bpy.props import (
    BoolProperty,
    CollectionProperty,
    EnumProperty,
    FloatProperty,
    IntProperty,
    PointerProperty,
    StringProperty,
)

from ..engine.errors import HousewrightError

if TYPE_CHECKING:
    from ..engine.items import ItemKind

Choice = tuple[str, str, str]

FRONTS = [(name, label, f"Its front faces its own {label}")
          for name, label in (("NEG_Y", "-Y"), ("POS_X", "+X"), ("POS_Y", "+Y"), ("NEG_X", "-X"))]
NO_KIND = ("NONE", "Choose…", "It is not used until it has a kind")
ANY_FORM = ("ANY", "Any", "It stands for every form of its kind that its size suits")
SUPPORTS = {"floor": "It stands on the floor", "wall": "It hangs on a wall", "ceiling": "It hangs from the ceiling",
            "item": "It stands on other furniture"}
FOUND_FORMS = ("round", "toppled")  # These are seen in the model, or made from it.


def kind_choices() -> list[Choice]:
    """Every kind of item, for any menu that lists them."""
    return _kind_choices(tuple((name, kind.support) for name, kind in sorted(_kinds().items())))


def form_choices(slot: "AssetSlot") -> list[Choice]:
    kind = _kinds().get(slot.kind_name)
    return _form_choices(kind.forms if kind else ())


def _kinds() -> "dict[str, ItemKind]":
    from ..engine.items import item_kinds

    try:
        return item_kinds()
    except HousewrightError:  # The next click says why.
        return {}


@cache  # Blender does not copy the strings, so they must stay alive.
def _kind_choices(supports: tuple[tuple[str, str], ...]) -> list[Choice]:
    from ..engine.shapes.parts import title

    return [(name, title(name), SUPPORTS.get(support, "")) for name, support in supports]


@cache
def _form_choices(forms: tuple[str, ...]) -> list[Choice]:
    from ..engine.shapes.parts import title

    return [ANY_FORM, *((name, title(name), f"It stands only for the {title(name).lower()} form of its kind")
                        for name in forms if name not in FOUND_FORMS)]


def _slot_kinds() -> list[Choice]:
    return [NO_KIND, *kind_choices()]


def _number(choices: list[Choice], name: str) -> int:
    return next((number for number, choice in enumerate(choices) if choice[0] == name), 0)


def _set_kind(slot: "AssetSlot", number: int) -> None:
    slot.kind_name, slot.form_name = _slot_kinds()[number][0] if number else "", ""


def _set_form(slot: "AssetSlot", number: int) -> None:
    slot.form_name = form_choices(slot)[number][0] if number else ""


class AssetSlot(bpy.types.PropertyGroup):
    _module = sys.modules[__name__]  # See `Settings`.

    object: PointerProperty(type=bpy.types.Object, options={"HIDDEN"})
    collection: PointerProperty(type=bpy.types.Collection, options={"HIDDEN"})
    # Holds an object from a library and its children, which are in no scene.
    keeper: PointerProperty(type=bpy.types.Collection, options={"HIDDEN"})
    # The names are stored, since the numbers of the choices change with the presets.
    kind_name: StringProperty(options={"HIDDEN"})
    form_name: StringProperty(options={"HIDDEN"})
    address: StringProperty(options={"HIDDEN"})  # Where it came from, so that it is appended only once.
    kind: EnumProperty(
        name="Kind", description="What it is used as", items=lambda slot, context: _slot_kinds(), options=set(),
        get=lambda slot: _number(_slot_kinds(), slot.kind_name), set=_set_kind)
    form: EnumProperty(
        name="Form", description="The one form of its kind that it stands for", options=set(),
        items=lambda slot, context: form_choices(slot), get=lambda slot: _number(form_choices(slot), slot.form_name),
        set=_set_form)
    front: EnumProperty(name="Front", items=FRONTS, options=set(), description="The side that faces into the room")
    scale: FloatProperty(
        name="Scale", default=1.0, min=1e-4, max=1e4, soft_min=0.01, soft_max=100, precision=3, options=set(),
        description="For a model that was made in other units. The original stays as it is")
    lift: FloatProperty(
        name="Lift", min=0.0, subtype="DISTANCE", options=set(),
        description="The air under it, as for a basin that hangs on the wall")
    use: BoolProperty(name="Use", default=True, options=set(), description="Furnish with this asset")
    stamp: StringProperty(options={"HIDDEN"})  # Names the state of the model that was surveyed.
    survey: StringProperty(options={"HIDDEN"})  # See `scene/asset_survey.py`.

    def source(self) -> bpy.types.Object | bpy.types.Collection | None:
        found: bpy.types.Object | bpy.types.Collection | None = self.object or self.collection
        return found

    def label(self) -> str:
        source = self.source()
        return str(source.name if source else self.name)

    def side(self) -> int:
        return _number(FRONTS, self.front)


class AssetSettings(bpy.types.PropertyGroup):
    _module = sys.modules[__name__]

    slots: CollectionProperty(type=AssetSlot)
    active: IntProperty(name="Asset", min=0, options=set(), description="The asset whose settings are shown below")
    link: BoolProperty(
        name="Link from Libraries", options=set(),
        description="Link an asset from its library's file, so that it follows changes there. Or else it is appended")


CLASSES = (AssetSlot, AssetSettings)


def slots_of(scene: bpy.types.Scene) -> Any:
    """None are there where a house is built from a script, without the add-on."""
    settings = getattr(scene, "housewright", None)
    return settings.assets.slots if settings else ()
