"""Measures in feet and inches, on drawings and in messages."""

from xml.etree import ElementTree

import pytest

from housewright import HousewrightError
from housewright.engine.formats.drawing import plan_svg
from housewright.engine.formats.drawing.units import length_text, reworded
from housewright.engine.presets import read_preset


@pytest.mark.parametrize(("metres", "text"),
                         [(3.048, "10' 0\""), (3.04, "10' 0\""), (4.115, "13' 6\""), (0.2, "0' 8\"")])
def test_a_length_is_rounded_to_the_inch(metres, text):
    assert length_text(metres, "imperial") == text


def test_an_imperial_plan_has_no_metres_and_prints_a_quarter_inch_to_the_foot(small_house):
    root = ElementTree.fromstring(plan_svg(small_house, "imperial"))
    texts = [node.text for node in root.iter() if node.tag.endswith("text")]
    assert {"32' 6\"", "25' 3\"", "208 sq ft"} <= set(texts)
    assert not [text for text in texts if text.endswith((" m", "m²"))]
    assert set("".join(texts)) - {" "} <= set(read_preset("drawing/font")["glyphs"])
    plan_millimetres = 10 * float(root.get("viewBox").split()[2])
    assert plan_millimetres / float(root.get("width").removesuffix("mm")) == pytest.approx(48, abs=0.05)


def test_unknown_units_are_refused(small_house):
    with pytest.raises(HousewrightError, match="metric or imperial"):
        plan_svg(small_house, "cubits")


@pytest.mark.parametrize(("message", "imperial"), [
    ("Floor area: 139.35 m².", "Floor area: 1,500 sq ft."),
    ("Bedroom 2: 4.27 x 3.66 m", "Bedroom 2: 14' 0\" x 12' 0\""),
    ("about 4.27 by at least 3.66 m", "about 14' 0\" by at least 12' 0\""),
    ("TV 3 m from 2 mirrors", "TV 9' 10\" from 2 mirrors"),
    ("at X -1.00 m", "at X -3' 3\""),
    ('"A house of 20 m²" needs 1,000 m²', '"A house of 20 m²" needs 10,764 sq ft'),
])
def test_a_message_is_converted_except_where_it_quotes_the_user(message, imperial):
    assert (reworded(message, "metric"), reworded(message, "imperial")) == (message, imperial)
