# mypy: disable-error-code="valid-type"
"""`scene.housewright.choices`: what can be picked in place of typed. Each choice adds a sentence to the description."""

import sys

import bpy
from bpy.props import BoolProperty, EnumProperty, IntProperty, PointerProperty

from .tags import HOUSE, tag

ANY = "ANY"
# By identifier: the name in the menu, and the sentence.
SHAPES = {"RECTANGLE": ("Rectangle", "A rectangular house."), "L": ("L-Shaped", "An L-shaped house."),
          "T": ("T-Shaped", "A T-shaped house."), "U": ("U-Shaped", "A U-shaped house.")}
ROOFS = {"GABLE": ("Gable", "A gable roof."), "HIP": ("Hip", "A hip roof."), "FLAT": ("Flat", "A flat roof.")}


def _counts(noun: str, most: int) -> dict[str, tuple[str, str]]:
    return {str(count): (str(count), f"{count} {noun}{'s' * (count > 1)}.") for count in range(1, most + 1)}


MENUS = {"bedrooms": _counts("bedroom", 12), "bathrooms": _counts("bathroom", 8), "storeys": _counts("storey", 4),
         "shape": SHAPES, "roof": ROOFS}


def _items(menu: str) -> list[tuple[str, str, str]]:
    return [(ANY, "Any", "As the description says, or else chosen for you"),
            *((key, name, f'Adds "{sentence}" to the description') for key, (name, sentence) in MENUS[menu].items())]


def _can_be_outline(choices: "Choices", obj: bpy.types.Object) -> bool:
    return obj.type == "MESH" and tag(obj, HOUSE) is None


def _square_feet(choices: "Choices") -> int:
    """What was typed, while it still agrees with `area`: 1,500 must not turn into 1,496."""
    from ..engine.formats.drawing.units import SQUARE_FOOT

    typed = int(choices.typed_square_feet)
    return typed if round(typed * SQUARE_FOOT) == choices.area else round(int(choices.area) / SQUARE_FOOT)


def _set_square_feet(choices: "Choices", value: int) -> None:
    from ..engine.formats.drawing.units import SQUARE_FOOT

    choices.typed_square_feet, choices.area = value, round(value * SQUARE_FOOT)


class Choices(bpy.types.PropertyGroup):
    _module = sys.modules[__name__]  # See `Settings`.

    bedrooms: EnumProperty(name="Bedrooms", items=_items("bedrooms"), options=set(),
                           description="How many bedrooms the house has")
    bathrooms: EnumProperty(name="Bathrooms", items=_items("bathrooms"), options=set(),
                            description="How many bathrooms the house has")
    storeys: EnumProperty(name="Storeys", items=_items("storeys"), options=set(),
                          description="How many storeys the house has")
    shape: EnumProperty(name="Shape", items=_items("shape"), options=set(),
                        description="The outline of the house, seen from above")
    roof: EnumProperty(name="Roof", items=_items("roof"), options=set(),
                       description="The kind of roof")
    use_area: BoolProperty(name="Area", description="Ask for a floor area", options=set())
    area: IntProperty(
        name="Area", default=120, min=10, max=5000, soft_min=30, soft_max=600, options=set(),
        description="Square metres of floor on all storeys, without garages and outdoor rooms")
    square_feet: IntProperty(
        name="Area", default=1292, min=108, max=53820, soft_min=300, soft_max=6500, options=set(),
        get=_square_feet, set=_set_square_feet,
        description="Square feet of floor on all storeys, without garages and outdoor rooms")
    typed_square_feet: IntProperty(options={"HIDDEN"})
    outline: PointerProperty(
        type=bpy.types.Object, name="Outline", poll=_can_be_outline,
        description="A flat mesh with right angles. The outer walls follow its edge, with the front toward its -Y")

    def sentences(self) -> list[str]:
        """All but the outline's, which settles the shape and the area by itself."""
        chosen = [options[key][1] for menu, options in MENUS.items()
                  if (key := getattr(self, menu)) != ANY and not (menu == "shape" and self.outline)]
        area = f"{self.square_feet} sq ft" if self.is_in_feet() else f"{self.area} m2"
        return chosen + [f"A house of {area}."] * (self.use_area and not self.outline)

    def is_in_feet(self) -> bool:
        assert isinstance(self.id_data, bpy.types.Scene)
        return self.id_data.unit_settings.system == "IMPERIAL"
