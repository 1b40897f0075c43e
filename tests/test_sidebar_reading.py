"""What the sidebar says of a description, the style that it names, and the scene's units."""

from dataclasses import replace

import bpy
import pytest
from test_sidebar import buttons, drawn, words

from housewright import explain
from housewright.engine.describe import reader
from housewright.panels.choices import HOUSEWRIGHT_PT_choices
from housewright.panels.reading import FEW, HOUSEWRIGHT_PT_reading
from housewright.panels.variants import HOUSEWRIGHT_PT_variants
from housewright.scene import display, session, stored

pytestmark = pytest.mark.usefixtures("addon", "quick_generator")


def settings():
    return bpy.context.scene.housewright


def generate(text):
    settings().description = text
    bpy.ops.housewright.generate()


@pytest.fixture
def read_as(monkeypatch):
    """Generates from a description that is read as given."""
    def read(**fields):
        brief = replace(empty, **fields)
        monkeypatch.setattr(reader, "read_brief", lambda text: brief)
        generate("A house with a moat.")

    empty = reader.read_brief("")
    return read


def test_the_reading_is_listed_without_the_reader_after_saving_and_reopening(tmp_path, monkeypatch):
    assert not HOUSEWRIGHT_PT_reading.poll(bpy.context)
    generate(text := "A house with two bedrooms and a xyzzy.")
    understood, ignored = explain(text)
    bpy.ops.wm.save_as_mainfile(filepath=str(tmp_path / "a.blend"))
    bpy.ops.wm.open_mainfile(filepath=str(tmp_path / "a.blend"))
    monkeypatch.delattr(reader, "read_brief")
    assert HOUSEWRIGHT_PT_reading.poll(bpy.context) and understood and ignored
    assert all(line in words(HOUSEWRIGHT_PT_reading) for line in (*understood, *ignored))
    assert drawn(HOUSEWRIGHT_PT_reading.draw_header_preset, "label")


def test_a_refusal_keeps_the_list_and_an_empty_description_clears_it():
    generate("A house with a xyzzy.")
    with pytest.raises(RuntimeError):
        generate("nonsense")
    assert "xyzzy" in words(HOUSEWRIGHT_PT_reading)
    generate("")
    assert not HOUSEWRIGHT_PT_reading.poll(bpy.context)


def test_a_long_list_is_cut_short_until_all_is_asked_for(read_as):
    read_as(understood=tuple(f"Wish\n{number}" for number in range(FEW + 3)))
    assert words(HOUSEWRIGHT_PT_reading).count("Wish") == FEW
    assert drawn(HOUSEWRIGHT_PT_reading.draw, "prop")[0].text == "3 More"
    settings().show_all_understood = True
    assert words(HOUSEWRIGHT_PT_reading).count("Wish") == FEW + 3


def test_an_ignored_word_is_not_repeated_above_the_cards(read_as):
    read_as(notes=("No moat.",))
    assert "No moat." in words(HOUSEWRIGHT_PT_reading) and "moat" not in words(HOUSEWRIGHT_PT_variants)


def test_the_shown_variants_notes_are_shown_and_never_move_the_cards():
    generate("")
    changed = stored.load(bpy.context.scene).to_dict()
    changed["rounds"][0]["houses"][1]["notes"] = ["The piano did not fit into the living room, whatever was tried."]
    stored.save_houses(bpy.context.scene, session.Session.from_dict(changed))
    lines = len(drawn(HOUSEWRIGHT_PT_variants.draw, "label"))
    assert "piano" not in words(HOUSEWRIGHT_PT_variants)
    bpy.ops.housewright.show(index=1)
    assert "Variant 2: The piano" in words(HOUSEWRIGHT_PT_variants)
    assert len(drawn(HOUSEWRIGHT_PT_variants.draw, "label")) == lines


def test_a_described_style_is_built_once_and_shown_until_the_user_picks_another(monkeypatch):
    built, build_house = [], display.build_house
    monkeypatch.setattr(display, "build_house",
                        lambda house, scene, **more: built.append(house.style) or build_house(house, scene, **more))

    def styles():
        return {settings().look.style, built[-1], *(house.style for house in session.variants(bpy.context.scene))}

    generate("A rustic house.")
    assert styles() == {"rustic"} and len(built) == 1 and "picked" not in words(HOUSEWRIGHT_PT_reading)
    settings().look.style = "classic"
    assert styles() == {"classic"}
    generate("A rustic house with a study.")
    assert styles() == {"classic"} and "picked" in words(HOUSEWRIGHT_PT_reading)
    generate("A modern house.")
    assert styles() == {"modern"}


def test_cards_and_the_list_follow_the_scenes_units_at_once(read_as):
    read_as(understood=("Floor area: 100 m²",))
    for system, card, line in (("METRIC", "1: 65 m²", "100 m²"), ("IMPERIAL", "1: 701 ft²", "1,076 sq ft"),
                               ("NONE", "1: 65 m²", "100 m²")):
        bpy.context.scene.unit_settings.system = system
        assert buttons(HOUSEWRIGHT_PT_variants, "show")[1].text == card
        assert line in words(HOUSEWRIGHT_PT_reading)


def test_the_area_is_one_value_in_either_unit_and_keeps_what_was_typed():
    choices = settings().choices
    choices.use_area, bpy.context.scene.unit_settings.system = True, "IMPERIAL"
    assert (choices, "square_feet") in [entry.arguments for entry in drawn(HOUSEWRIGHT_PT_choices.draw, "prop")]
    assert "sq ft" in words(HOUSEWRIGHT_PT_choices)
    choices.square_feet = 1500
    assert (choices.square_feet, choices.area) == (1500, 139)
    assert session.description_of(bpy.context.scene) == "A house of 1500 sq ft."
    assert reader.read_brief(choices.sentences()[0]).building.area == pytest.approx(139.35, abs=0.1)
    choices.area = 100
    assert choices.square_feet == 1076
