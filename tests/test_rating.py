"""Rating and refining through the operators, and the session that a scene stores."""

import re
import sys
from pathlib import Path
from types import SimpleNamespace

import bpy
import pytest

import housewright
from housewright.engine.progress import finish
from housewright.operators.rounds import HOUSEWRIGHT_OT_refine
from housewright.scene import stored
from housewright.scene.tags import houses

pytestmark = pytest.mark.usefixtures("addon")
ops = bpy.ops.housewright


def state(scene=None):
    return stored.load(scene or bpy.context.scene).to_dict()


@pytest.fixture
def bedrooms():
    """A real first round, of the kind that is quickest to make."""
    bpy.context.scene.housewright.description = "A bedroom."
    bpy.ops.ed.undo_push()
    ops.generate("EXEC_DEFAULT", True)


def test_the_operators_do_what_a_session_does_also_after_reopening(bedrooms, tmp_path):
    expected = housewright.Session("A bedroom.")
    for _ in range(2):
        has_desk = [any(item.kind == "desk" for item in house.items) for house in expected.variants]
        liked, disliked = has_desk.index(True), has_desk.index(False)
        ops.rate(index=liked, rating="LIKE")
        ops.rate(index=disliked, rating="DISLIKE")
        bpy.ops.wm.save_as_mainfile(filepath=str(tmp_path / "a.blend"))
        stored.forget()
        bpy.ops.wm.open_mainfile(filepath=str(tmp_path / "a.blend"))
        ops.refine()
        expected.rate(liked, 1)
        expected.rate(disliked, -1)
        expected.refine()
    stored.forget()
    settings = bpy.context.scene.housewright
    assert state() == expected.to_dict()
    assert (settings.likes.splitlines(), settings.dislikes.splitlines()) == expected.learned() != ([], [])
    shown = {obj["housewright_id"] for obj in bpy.data.objects if "housewright_id" in obj}
    assert shown == {item.id for item in expected.variants[0].items}


def test_undo_and_redo_go_through_every_step(bedrooms):
    states = [state()]
    for step, options in ((ops.rate, {"index": 2}), (ops.refurnish_all, {}), (ops.lock_room, {"room": "bedroom"}),
                          (ops.refine, {}), (ops.go_to_round, {"round": 1})):
        step("EXEC_DEFAULT", True, **options)
        assert state() not in states
        states.append(state())
    for expected in states[-2::-1]:
        bpy.ops.ed.undo()
        assert state() == expected
    for expected in states[1:]:
        bpy.ops.ed.redo()
        assert state() == expected


def test_a_rating_leaves_the_stored_houses_alone_and_decodes_none(bedrooms, monkeypatch):
    ops.refine()
    rounds = bpy.context.scene.housewright.rounds
    before = [each.houses for each in rounds]
    monkeypatch.setattr(housewright.Session, "from_dict", None)
    monkeypatch.setattr(housewright.Session, "to_dict", None)
    ops.rate(index=0, rating="LIKE")
    ops.rate(index=1, rating="DISLIKE")
    ops.rate(index=0, rating="NONE")
    assert stored.load(bpy.context.scene).ratings[:2] == [0, -1]
    assert [each.houses for each in rounds] == before


def test_refining_from_an_earlier_round_adds_one_up_to_the_limit_and_generating_starts_again(bedrooms):
    settings = bpy.context.scene.housewright
    settings.round_limit = 2
    ops.refine()
    second = state()["rounds"][1]
    ops.go_to_round(round=1)
    with pytest.raises(RuntimeError, match="Raise the limit"):
        ops.refine()
    settings.round_limit = 3
    ops.rate(index=4)
    ops.refine()
    stored.forget()
    assert (settings.round, state()["rounds"][1], state()["rounds"][0]["ratings"][4]) == (3, second, 1)
    ops.generate()
    assert (len(settings.rounds), settings.likes, any(state()["rounds"][0]["ratings"])) == (1, "", False)


def test_a_refine_that_is_abandoned_or_cannot_be_built_changes_nothing(bedrooms, monkeypatch):
    before = state()
    ops.rate(index=0, rating="NONE")
    work = HOUSEWRIGHT_OT_refine.work(None, bpy.context.scene)
    next(progress for progress in work if progress.stage == "Building")
    work.close()
    assert state() == before
    monkeypatch.setattr("housewright.scene.display.build_house", lambda *_, **__: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        finish(HOUSEWRIGHT_OT_refine.work(None, bpy.context.scene))
    assert state() == before


@pytest.mark.parametrize("kind", ["LINK_COPY", "FULL_COPY"])
def test_a_copied_scene_goes_its_own_way(bedrooms, kind):
    first, before = bpy.context.scene, state()
    objects = {obj.name: obj.location[:] for obj in first.objects}
    bpy.ops.scene.new(type=kind)
    ops.rate(index=0)
    ops.refurnish_all()
    ops.refine()
    assert state(first) == before != state()
    assert {obj.name: obj.location[:] for obj in first.objects} == objects
    assert len(houses(bpy.context.scene)) == 1


@pytest.mark.usefixtures("quick_generator")
def test_bad_requests_name_their_cause_and_change_nothing():
    for step in (ops.rate, ops.refine, ops.go_to_round, ops.lay_out):
        with pytest.raises(RuntimeError, match="no variants yet"):
            step()
    ops.generate()
    ops.lock_room(room="kitchen")
    before = state()
    for step, options, message in (
            (ops.rate, {"index": 3}, "from 0 to 2"), (ops.go_to_round, {"round": 0}, "from 1 to 1"),
            (ops.refurnish_room, {}, "Select the floor"), (ops.lock_room, {"room": "moat"}, 'no room "moat"'),
            (ops.refurnish_room, {"room": "kitchen"}, "is locked")):
        with pytest.raises(RuntimeError, match=message):
            step(**options)
    assert state() == before


def test_the_manuals_examples_run(monkeypatch):
    monkeypatch.setitem(sys.modules, "bl_ext.user_default", SimpleNamespace(housewright=housewright))
    page = (Path(__file__).parents[1] / "docs" / "rating.md").read_text(encoding="utf-8")
    names = {}
    for example in re.findall(r"```python\n(.*?)```", page, re.DOTALL):
        exec(example, names)
    assert len(state()["rounds"]) == names["session"].round == 2
    assert len(houses(bpy.context.scene)) == 3
