"""bpy has no window to draw panels in or to send events from, so their methods are called here on plain objects."""

import inspect
from types import SimpleNamespace

import bpy
import pytest

from housewright.operators import base
from housewright.operators.generate import HOUSEWRIGHT_OT_generate
from housewright.panels.house import HOUSEWRIGHT_PT_house
from housewright.panels.menus import HOUSEWRIGHT_MT_examples, draw_add_entry
from housewright.panels.rounds import HOUSEWRIGHT_PT_learned
from housewright.panels.shown import HOUSEWRIGHT_PT_shown
from housewright.panels.variants import HOUSEWRIGHT_PT_variants
from housewright.scene.status import STATUS
from housewright.scene.tags import houses

pytestmark = pytest.mark.usefixtures("addon", "quick_generator")


class Layout:
    """Lists what is drawn, and refuses what the real layout would."""

    def __init__(self, calls):
        vars(self)["calls"] = calls

    def __setattr__(self, name, value):
        assert name in bpy.types.UILayout.bl_rna.properties

    def __getattr__(self, name):
        parameters = bpy.types.UILayout.bl_rna.functions[name].parameters

        def call(*arguments, **options):
            assert set(options) <= set(parameters.keys())
            assert "icon" not in options or options["icon"] in parameters["icon"].enum_items
            assert name != "prop" or arguments[1] in arguments[0].bl_rna.properties
            self.calls.append(entry := SimpleNamespace(call=name, arguments=arguments, **options))
            return entry if name == "operator" else Layout(self.calls)

        return call


def drawn(draw, call):
    region = SimpleNamespace(width=280, view2d=SimpleNamespace(region_to_view=lambda x, y: (x, y)))
    preferences = SimpleNamespace(system=SimpleNamespace(ui_scale=1.0))
    calls = []
    draw(SimpleNamespace(layout=Layout(calls)),
         SimpleNamespace(scene=bpy.context.scene, region=region, preferences=preferences))
    return [entry for entry in calls if entry.call == call]


def words(panel):
    return " ".join(getattr(label, "text", "") for label in drawn(panel.draw, "label"))


def buttons(panel, name):
    return [button for button in drawn(panel.draw, "operator") if button.arguments == (f"housewright.{name}",)]


@pytest.fixture
def clicked(monkeypatch):
    """Generate House just after the click, with one step of work to a timer event."""
    monkeypatch.setattr(base, "SLICE", -1)
    methods = {name: method for name, method in inspect.getmembers(HOUSEWRIGHT_OT_generate, inspect.isfunction)
               if method.__module__.startswith("housewright")}
    operator = type("Clicked", (), {**methods, "next_seed": False, "report": lambda *_: None,
                                    "bl_label": HOUSEWRIGHT_OT_generate.bl_label})()
    manager = SimpleNamespace(windows=[], timers=[], modal_handler_add=lambda _: None)
    manager.event_timer_add = lambda *_, **__: manager.timers.append("timer") or "timer"
    manager.event_timer_remove = manager.timers.remove
    window = bpy.context.window_manager.windows[0]
    context = SimpleNamespace(scene=bpy.context.scene, view_layer=bpy.context.view_layer, window=window, area=None,
                              screen=window.screen, workspace=None, window_manager=manager, mode="OBJECT")
    assert operator.invoke(context, None) == {"RUNNING_MODAL"}
    yield lambda *events: [operator.modal(context, SimpleNamespace(type=event)).pop() for event in events]
    assert not manager.timers and STATUS.progress is None


def test_each_variant_has_a_picture_and_the_shown_one_is_marked():
    assert not HOUSEWRIGHT_PT_variants.poll(bpy.context)
    bpy.ops.housewright.generate()
    bpy.ops.housewright.show(index=2)
    assert HOUSEWRIGHT_PT_variants.poll(bpy.context)
    assert len(drawn(HOUSEWRIGHT_PT_variants.draw, "template_icon")) == 3
    assert {(button.index, button.depress) for button in buttons(HOUSEWRIGHT_PT_variants, "show")} == {
        (0, False), (1, False), (2, True)}


def test_a_second_click_takes_a_rating_back_and_what_was_learned_never_moves_the_cards():
    bpy.ops.housewright.generate()
    lines = len(drawn(HOUSEWRIGHT_PT_variants.draw, "label"))
    bpy.ops.housewright.rate(index=0, rating="LIKE")
    bpy.ops.housewright.rate(index=1, rating="DISLIKE")
    assert [button.rating for button in buttons(HOUSEWRIGHT_PT_variants, "rate")] == [
        "NONE", "DISLIKE", "LIKE", "NONE", "LIKE", "DISLIKE"]
    bpy.context.scene.housewright.likes = "kitchen at the back\nlarge study"
    assert "Likes: kitchen at the back" in words(HOUSEWRIGHT_PT_variants)
    assert "large study" in words(HOUSEWRIGHT_PT_learned)
    assert len(drawn(HOUSEWRIGHT_PT_variants.draw, "label")) == lines


def test_the_room_button_names_the_active_room_and_without_one_a_line_says_what_to_select():
    def text():
        return buttons(HOUSEWRIGHT_PT_shown, "refurnish_room")[0].text

    bpy.ops.housewright.generate()
    assert "Select furniture" in words(HOUSEWRIGHT_PT_shown) and not buttons(HOUSEWRIGHT_PT_shown, "refurnish_room")
    bpy.context.view_layer.objects.active = bpy.data.objects["Fridge"]
    assert text() == "Refurnish Kitchen"
    bpy.ops.housewright.lock_room()
    assert text() == "Kitchen is locked"


def test_notes_and_errors_are_shown():
    bpy.context.scene.housewright.description = "A house with a moat."
    bpy.ops.housewright.generate()
    assert "No moat." in words(HOUSEWRIGHT_PT_variants)
    bpy.context.scene.housewright.description = "nonsense"
    with pytest.raises(RuntimeError):
        bpy.ops.housewright.generate()
    assert "Nothing was understood." in words(HOUSEWRIGHT_PT_house)


def test_the_menus_offer_examples_and_the_button():
    assert "Small Flat" in [entry.example for entry in drawn(HOUSEWRIGHT_MT_examples.draw, "operator")]
    assert drawn(draw_add_entry, "operator")[0].arguments == ("housewright.generate",)
    assert draw_add_entry in bpy.types.VIEW3D_MT_add.draw._draw_funcs


def test_while_it_works_it_shows_progress_and_lets_only_navigation_through(clicked):
    assert clicked("TIMER", "MIDDLEMOUSE", "Z") == ["RUNNING_MODAL", "PASS_THROUGH", "RUNNING_MODAL"]
    assert drawn(HOUSEWRIGHT_PT_house.draw, "progress")[0].factor == pytest.approx(0.45)
    second = SimpleNamespace(report=lambda *_: None)
    assert HOUSEWRIGHT_OT_generate.invoke(second, bpy.context, None) == {"CANCELLED"}
    assert clicked("TIMER", "TIMER")[-1] == "FINISHED"
    assert len(houses(bpy.context.scene)) == 1


def test_esc_at_the_last_moment_leaves_nothing(clicked):
    assert clicked("TIMER", "TIMER", "ESC")[-1] == "CANCELLED"
    assert not bpy.data.objects and not bpy.context.scene.housewright.session


def test_an_error_ends_the_work(clicked):
    bpy.context.scene.housewright.description = "nonsense"
    assert clicked("TIMER", "TIMER")[-1] == "CANCELLED"


def test_the_view_turns_to_a_far_off_house(clicked):
    bpy.context.scene.cursor.location = (500, 0, 0)
    clicked("TIMER", "TIMER", "TIMER")
    area = next(area for area in bpy.context.window_manager.windows[0].screen.areas if area.type == "VIEW_3D")
    view = area.spaces[0].region_3d
    assert (view.view_location - bpy.context.scene.cursor.location).length < 4
    assert 8 < view.view_distance < 35


@pytest.mark.parametrize(("change", "hidden"), [
    (lambda cube: None, True),
    (lambda cube: setattr(cube, "location", (1, 0, 0)), False),
    (lambda cube: setattr(cube.data.vertices[0], "co", (2, 1, 1)), False),
    (lambda cube: setattr(bpy.context.scene.cursor, "location", (30, 0, 0)), False),
], ids=["untouched", "moved", "edited", "elsewhere"])
def test_only_an_untouched_default_cube_in_the_house_is_hidden(clicked, change, hidden):
    bpy.ops.mesh.primitive_cube_add()
    change(bpy.data.objects["Cube"])
    clicked("TIMER", "TIMER", "TIMER")
    assert bpy.data.objects["Cube"].hide_get() == hidden
