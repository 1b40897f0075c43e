"""Items in a colour that was asked for."""

from dataclasses import replace

import pytest

from housewright.engine.items import item_kinds
from housewright.engine.model import Item
from housewright.engine.presets import read_preset
from housewright.engine.shapes.assembly import assemble
from housewright.engine.shapes.colours import coloured
from housewright.engine.shapes.materials import linear
from housewright.engine.shapes.models import item_mesh
from housewright.engine.shapes.styles import Palette, find_style, style_names

COLOURS = read_preset("looks/colours")
RED = linear(COLOURS["red"]["color"])


def changes(kind, colour, style=""):
    """The new material of each role that the colour changes."""
    sizes, palette = item_kinds()[kind], Palette(find_style(style), 0)
    item = Item("it", kind, "room", (0, 0, 0), (sizes.width.usual, sizes.depth.usual, sizes.height.usual), 0, "floor",
                colour=colour)
    plain = item_mesh(item, palette)
    return {old.partition("#")[0]: palette.material(new)
            for old, new in zip(plain.roles, coloured(plain, item).roles, strict=True) if old != new}


@pytest.mark.parametrize("style", style_names())
def test_every_kind_takes_a_colour_on_one_surface(style):
    for kind in item_kinds():
        assert [material.color for material in changes(kind, "red", style).values()] == [RED], kind


@pytest.mark.parametrize(("kind", "role"), [("sofa", "upholstery"), ("bed", "duvet"), ("rug", "rug"), ("plant", "pot"),
                                            ("floor_lamp", "shade"), ("piano", "lacquer"), ("dining_table", "wood")])
def test_the_colour_goes_on_the_main_surface(kind, role):
    assert list(changes(kind, "Light Blue", "classic")) == [role]


def test_every_colour_gives_a_material_of_its_own():
    assert len({changes("piano", colour)["lacquer"].name for colour in COLOURS}) == len(COLOURS)


def test_wood_and_metal_replace_hard_surfaces_but_never_cloth():
    iron_bed = changes("bed", "wooden", "industrial")
    assert {role: material.name for role, material in iron_bed.items()} == {"metal": "oak"}
    assert changes("piano", "gold")["lacquer"].metallic
    assert not changes("sofa", "gold")["upholstery"].metallic
    assert not changes("rug", "wooden")


def test_an_unknown_colour_changes_nothing():
    assert not changes("sofa", "octarine")


@pytest.mark.parametrize("style", style_names())
def test_a_colour_holds_in_every_style_and_spares_the_twin_of_its_item(small_house, style):
    chair = next(item for item in small_house.items if item.kind == "chair")
    items = (*small_house.items, replace(chair, id="red", colour="red"), replace(chair, id="red_too", colour="red"))
    assembly = assemble(replace(small_house, items=items, style=style))
    meshes = {part.id: part.mesh for part in assembly.parts if part.category == "item"}
    assert meshes["red"] is meshes["red_too"]
    assert {name for name, mesh in meshes.items()
            if RED in [assembly.materials[role].color for role in mesh.roles]} == {"red", "red_too"}
