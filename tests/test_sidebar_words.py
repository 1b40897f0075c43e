"""Whatever the user can point at explains itself, and nothing is cut short in a sidebar of the default width."""

from types import SimpleNamespace

import bpy
import pytest
from test_sidebar import Layout

from housewright import operators, panels
from housewright.operators import base
from housewright.operators.plan_parts import room_type_items
from housewright.panels.base import wrap
from housewright.panels.house import HOUSEWRIGHT_PT_house
from housewright.panels.reading import HOUSEWRIGHT_PT_reading
from housewright.scene import settings
from housewright.scene.asset_settings import form_choices, kind_choices

pytestmark = pytest.mark.usefixtures("addon", "quick_generator")
OPERATORS = [cls for cls in operators.CLASSES if issubclass(cls, bpy.types.Operator)]
STORED = (settings.StoredRound, settings.GridSlot, settings.plan_settings.PlanFault, settings.plan_settings.PlanMesh)
MOST_LETTERS = 37  # In a label or a button that has a whole row.


def rna_of(cls):
    return getattr(bpy.ops.housewright, cls.bl_idname.split(".")[1]).get_rna_type()


def drawn_calls(panel):
    region, calls = SimpleNamespace(width=280, view2d=SimpleNamespace(region_to_view=lambda x, y: (x, y))), []
    panel.draw(SimpleNamespace(layout=Layout(calls)), SimpleNamespace(
        region=region, preferences=SimpleNamespace(system=SimpleNamespace(ui_scale=1.0)), scene=bpy.context.scene,
        active_object=bpy.context.active_object, selected_objects=bpy.context.selected_objects))
    return calls


def test_every_operator_and_menu_has_a_tooltip():
    menus = [cls for cls in panels.CLASSES if issubclass(cls, bpy.types.Menu)]
    assert not [cls.__name__ for cls in OPERATORS + menus if not vars(cls).get("bl_description")]


def test_every_property_and_choice_has_a_tooltip():
    groups = [cls.bl_rna for cls in settings.CLASSES if cls not in STORED]
    shown = [(rna.identifier, prop) for rna in groups + list(map(rna_of, OPERATORS)) for prop in rna.properties
             if prop.is_runtime and not prop.is_hidden and prop.type != "COLLECTION"
             and not (prop.type == "POINTER" and prop.fixed_type in groups)]
    assert len(shown) > 80
    assert not [(owner, prop.identifier) for owner, prop in shown if not prop.description]
    assert not [(owner, item.identifier) for owner, prop in shown if prop.type == "ENUM"
                for item in prop.enum_items if not item.description]
    made_when_opened = *kind_choices(), *form_choices(SimpleNamespace(kind_name="bed")), *room_type_items()
    assert not [name for name, _, text in made_when_opened if not text]


def test_every_greyed_out_button_says_why():
    assert not [cls.__name__ for cls in OPERATORS if hasattr(cls, "poll") and not issubclass(cls, base.Operator)]
    assert not [cls.__name__ for cls in OPERATORS if "poll" in vars(cls)]
    with pytest.raises(RuntimeError, match="No variant is shown"):
        bpy.ops.housewright.keep()


@pytest.mark.parametrize("state", ["empty", "generated", "selected"])
def test_every_panel_draws_real_buttons_with_words_that_fit(state):
    if state != "empty":
        bpy.ops.housewright.generate()
    if state == "selected":
        bpy.context.view_layer.objects.active = bpy.data.objects["Coffee Table"]
    calls = [call for cls in panels.CLASSES if issubclass(cls, panels.base.SidebarPanel)
             and (not hasattr(cls, "poll") or cls.poll(bpy.context)) for call in drawn_calls(cls)]
    assert {call.arguments[0] for call in calls if call.call == "operator"} <= {cls.bl_idname for cls in OPERATORS}
    assert not [call.text for call in calls if len(getattr(call, "text", "")) > MOST_LETTERS]


def test_a_number_stays_on_the_line_of_its_unit():
    assert wrap("It needs 163 m² of floor", 4, 3) == ["It needs", "163 m² of", "floor"]


def test_under_generate_house_stands_only_its_own_error_and_no_earlier_reading():
    def has_error():
        return any(getattr(call, "icon", "") == "ERROR" for call in drawn_calls(HOUSEWRIGHT_PT_house))

    bpy.context.scene.housewright.understood = "Rooms: kitchen"
    with pytest.raises(RuntimeError, match="no rooms"):
        bpy.ops.housewright.furnish_plan()
    assert not has_error() and HOUSEWRIGHT_PT_reading.poll(bpy.context)
    bpy.context.scene.housewright.description = "nonsense"
    with pytest.raises(RuntimeError):
        bpy.ops.housewright.generate()
    assert has_error() and not HOUSEWRIGHT_PT_reading.poll(bpy.context)
