"""The step view on real bpy. Its painting needs a window, so here it is followed as far as the triangles."""

import math

import bpy
import pytest
from mathutils import Vector
from mathutils.geometry import area_tri
from test_sidebar import buttons, drawn, words

from housewright import Session
from housewright import addon as housewright_addon
from housewright.engine.formats.drawing.marks import Fill, Line, Text
from housewright.panels.steps import HOUSEWRIGHT_MT_steps, HOUSEWRIGHT_PT_steps
from housewright.scene import step_view
from housewright.scene.settings import settings_of
from housewright.scene.step_picture import labels_of, runs_of
from housewright.scene.tags import ITEM_ID, house_root, tag

pytestmark = pytest.mark.usefixtures("addon", "one_room")
ops = bpy.ops.housewright


@pytest.fixture(scope="module")
def stored():
    return Session("A bedroom.", variants=2).to_dict()


@pytest.fixture
def one_room(monkeypatch, stored):
    def steps(*arguments, **options):
        yield from ()
        return Session.from_dict(stored)

    monkeypatch.setattr(Session, "start_steps", steps)


def opened():
    ops.generate()
    assert ops.show_steps() == {"FINISHED"}
    return step_view.view_in(bpy.context.scene)


def everything():
    bpy.context.view_layer.update()
    blocks = [sorted(getattr(bpy.data, name).keys()) for name in ("meshes", "materials", "collections", "curves")]
    views = [(space.region_3d.view_location[:], space.region_3d.view_distance, space.clip_end)
             for screen in bpy.data.screens for area in screen.areas for space in area.spaces
             if space.type == "VIEW_3D"]
    return blocks, views, bpy.context.mode, [(obj.name, obj.hide_get(), obj.select_get(), obj.matrix_world.copy())
                                             for obj in bpy.data.objects]


def is_gone():
    return step_view._view is step_view._handler is None and not bpy.app.timers.is_registered(step_view.tick)


def test_it_needs_a_house_and_its_buttons_need_the_view():
    assert not ops.show_steps.poll()
    ops.generate()
    assert ops.show_steps.poll() and not ops.go_to_step.poll() and not ops.close_steps.poll()


def test_closing_leaves_the_scene_and_the_views_as_they_were_even_in_edit_mode():
    ops.generate()
    bpy.ops.mesh.primitive_cube_add(enter_editmode=True)
    before = everything()
    ops.show_steps()
    ops.go_to_step(to="LATER")
    assert bpy.app.timers.is_registered(step_view.tick) and everything()[1] != before[1]
    ops.close_steps()
    assert everything() == before and is_gone()


def test_the_buttons_and_the_slider_move_through_the_steps():
    view, visited = opened(), []
    room = next(number for number, step in enumerate(view.replay.steps) if step.room)
    for move in ("PREVIOUS", "NEXT", "LAST", "NEXT", "EARLIER", "LATER", "FIRST"):
        ops.go_to_step(to=move)
        visited.append(view.number)
    assert visited == [0, 1, view.last, view.last, room, view.last, 0]
    bpy.context.window_manager.housewright_steps.position = 50
    assert view.number == round(view.last / 2)
    ops.go_to_step(number=10**6)
    assert bpy.context.window_manager.housewright_steps.position == 100


def test_playing_takes_a_step_when_its_time_is_up_and_stops_at_the_end():
    view = opened()
    ops.play_steps()
    for number in range(1, view.last + 1):
        view.played_at -= 60
        step_view.tick()
        assert view.number == number
    assert view.played_at is None
    ops.play_steps()
    assert view.number == 0 and view.played_at is not None
    ops.play_steps()
    assert view.played_at is None


@pytest.mark.parametrize(("system", "scale"), [("METRIC", 1.0), ("METRIC", 0.01), ("IMPERIAL", 0.3048)])
def test_it_lies_on_the_house_wherever_that_is_moved(system, scale):
    scene = bpy.context.scene
    scene.unit_settings.system, scene.unit_settings.scale_length = system, scale
    view, house = opened(), settings_of(scene).house
    root = house_root(house)
    root.location, root.rotation_euler.z, root.name, house.name = (30, -7, 2), math.radians(50), "Mine", "Mine"
    bpy.context.view_layer.update()
    bed = next(item for item in view.house.items if item.kind == "bed")
    obj = next(obj for obj in scene.objects if tag(obj, ITEM_ID) == bed.id)
    assert (step_view.frame_of(scene, view) @ Vector(bed.position) - obj.matrix_world.translation).length < 1e-3 / scale
    ops.go_to_step(number=next(n for n, step in enumerate(view.replay.steps, 1) if step.stage == "Doors"))
    assert any(isinstance(mark, Text) and "ft" in mark.text for mark in view.step.draw()) == (system == "IMPERIAL")


def test_it_stays_on_the_original_of_a_duplicated_house():
    view, scene = opened(), bpy.context.scene
    before = step_view.frame_of(scene, view)
    bpy.ops.object.select_all(action="SELECT")
    bpy.ops.object.duplicate()
    for copy in (obj for obj in bpy.context.selected_objects if obj.parent is None):
        copy.location.x += 20
    bpy.context.view_layer.update()
    assert step_view.frame_of(scene, view) == before


def test_it_outlasts_the_undo_of_a_move_but_not_of_its_house():
    bpy.ops.ed.undo_push()
    ops.generate("EXEC_DEFAULT", True)
    ops.show_steps("EXEC_DEFAULT", True)
    house_root(settings_of(bpy.context.scene).house).location.x += 5
    bpy.ops.ed.undo_push()
    bpy.ops.ed.undo()
    assert step_view.tick() and step_view.view_in(bpy.context.scene)
    bpy.ops.ed.undo()
    assert step_view.view_in(bpy.context.scene) is None and not bpy.data.objects
    assert step_view.tick() is None and is_gone()


@pytest.mark.parametrize("change", [
    lambda: ops.show(index=1), lambda: ops.generate(), lambda: ops.keep(), lambda: ops.refurnish_all(),
    lambda: bpy.data.objects.remove(house_root(settings_of(bpy.context.scene).house))])
def test_it_closes_when_its_house_is_no_longer_the_one_that_it_replays(change):
    opened()
    change()
    assert step_view.tick() is None and is_gone()


def test_a_file_saved_with_it_open_holds_nothing_of_it_and_can_be_replayed(tmp_path):
    captions, path = [step.caption for step in opened().replay.steps], str(tmp_path / "a.blend")
    names = sorted(bpy.data.objects.keys())
    bpy.ops.wm.save_as_mainfile(filepath=path)
    bpy.ops.wm.open_mainfile(filepath=path)
    assert step_view.tick() is None and is_gone() and sorted(bpy.data.objects.keys()) == names
    ops.show_steps()
    assert [step.caption for step in step_view.view_in(bpy.context.scene).replay.steps] == captions


def test_disabling_the_add_on_closes_it():
    opened()
    ops.play_steps()
    housewright_addon.unregister()
    left = not is_gone() or hasattr(bpy.context.window_manager, "housewright_steps")
    housewright_addon.register()
    assert not left


def test_the_panel_has_the_controls_the_caption_and_what_cannot_be_replayed():
    ops.generate()
    assert buttons(HOUSEWRIGHT_PT_steps, "show_steps")
    ops.refurnish_all()
    ops.show_steps()
    view = step_view.view_in(bpy.context.scene)
    assert len(buttons(HOUSEWRIGHT_PT_steps, "go_to_step")) == 6
    assert view.step.caption in words(HOUSEWRIGHT_PT_steps) and "cannot be replayed" in words(HOUSEWRIGHT_PT_steps)
    assert [entry.text for entry in drawn(HOUSEWRIGHT_MT_steps.draw, "operator")] == [
        "Placed rooms", "Doors", "Windows", "Bedroom", "Finished"]


def test_the_rows_of_a_label_stay_together_so_that_they_can_be_turned_over():
    rows = [Text(word, centre, 0.2, "#000000") for word, centre in
            (("Master", (1, 1)), ("bedroom", (1, 0.7)), ("Study", (1, -3)), ("WC", (1.2, -3.2)))]
    assert labels_of(rows) == [rows[:2], rows[2:3], rows[3:]]


def test_marks_become_triangles_and_lines_in_their_order():
    ell = ((0, 0), (2, 0), (2, 1), (1, 1), (1, 2), (0, 2))
    fill, line = runs_of([Fill(ell, "#ff0000"), Text("a", (0, 0), 1, "#000000"), Line(ell[:3], "#0000ff", 0.1)])
    assert sum(area_tri(*fill.points[first:first + 3]) for first in range(0, len(fill.points), 3)) == pytest.approx(3)
    assert set(fill.colours) == {(1, 0, 0, 1)}
    assert (line.pen, line.points) == (0.1, [(0, 0, 0), (2, 0, 0), (2, 0, 0), (2, 1, 0)])
