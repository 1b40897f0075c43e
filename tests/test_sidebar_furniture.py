"""Add to Room, Replace and the furnishing sliders."""

import json
from dataclasses import replace
from pathlib import Path

import bpy
import pytest
from test_sidebar import drawn, words

import housewright
from housewright.engine.furnish import adding, replacing
from housewright.engine.model import Furnishing
from housewright.panels.furnishing import HOUSEWRIGHT_PT_furnishing
from housewright.panels.items import HOUSEWRIGHT_MT_add_to_room, HOUSEWRIGHT_MT_replace
from housewright.panels.shown import HOUSEWRIGHT_PT_shown
from housewright.panels.variants import HOUSEWRIGHT_PT_variants
from housewright.scene import display, session, stored, thumbnails
from housewright.scene.selection import active_room
from housewright.scene.status import STATUS
from housewright.scene.tags import house_root, own_objects

pytestmark = pytest.mark.usefixtures("addon")
ops = bpy.ops.housewright


@pytest.fixture
def shown(quick_generator):
    bpy.ops.ed.undo_push()
    ops.generate("EXEC_DEFAULT", True)


def settings():
    return bpy.context.scene.housewright


def house(index=0):
    return session.variants(bpy.context.scene)[index]


def items(collection=None):
    objects = own_objects(collection or settings().house)
    return {obj["housewright_id"]: obj for obj in objects if "housewright_id" in obj}


def activate(item_id, collection=None):
    bpy.context.view_layer.objects.active = items(collection)[item_id]


def pose(obj):
    bpy.context.view_layer.update()
    return [value for row in obj.matrix_world for value in row]


def assert_as_if_built_afresh():
    def state():
        return {obj["housewright_part"]: (
            pose(obj), obj.parent and obj.parent["housewright_part"], obj.visible_get(),
            len(obj.data.vertices) if obj.type == "MESH" else obj.data and obj.data.energy)
            for obj in bpy.data.objects}

    edited, count = state(), len(bpy.data.objects)
    assert all(block.users for block in (*bpy.data.meshes, *bpy.data.lights))
    stored.forget()
    ops.show(index=0)
    assert count == len(bpy.data.objects)
    assert edited == {part: (pytest.approx(matrix, abs=1e-4), *rest) for part, (matrix, *rest) in state().items()}


def offered(menu, name):
    return [getattr(entry, name) for entry in drawn(menu.draw, "operator") if hasattr(entry, name)]


@pytest.mark.parametrize("low_walls", [False, True])
@pytest.mark.parametrize("kind", ["floor_lamp", "painting", "book", "ceiling_lamp"])
def test_an_added_item_is_built_stored_drawn_and_active(shown, kind, low_walls):
    settings().low_walls = low_walls
    house_root(settings().house).location, house_root(settings().house).rotation_euler.z = (8, 2, 0), 1
    before = set(items())
    activate("sofa")
    ops.add_to_room(kind=kind)
    new = bpy.context.active_object
    assert (new["housewright_kind"], new["housewright_room"]) == (kind, "living_room")
    assert new["housewright_id"] not in before
    assert bpy.context.selected_objects == [new] * new.visible_get()
    assert set(items()) == {item.id for item in house().items}
    assert_as_if_built_afresh()


def test_the_card_shows_the_new_item(shown):
    drawn(HOUSEWRIGHT_PT_variants.draw, "template_icon")
    before = {key: list(picture.image_pixels) for key, picture in thumbnails.ICONS._previews.items()}
    ops.add_to_room(room="living_room", kind="armchair")
    drawn(HOUSEWRIGHT_PT_variants.draw, "template_icon")
    (new,) = thumbnails.ICONS._previews.keys() - before.keys()
    assert list(thumbnails.ICONS._previews[new].image_pixels) not in before.values()


def test_adding_leaves_what_the_user_did_to_the_rooms_other_pieces(shown):
    items()["sofa"].location.y += 0.3
    bpy.data.objects.remove(items()["painting"])
    mine = bpy.data.objects.new("Mine", None)
    mine.parent = items()["sofa"]
    settings().house.objects.link(mine)
    before = pose(mine)
    ops.add_to_room(room="living_room", kind="floor_lamp")
    assert (mine.parent, pose(mine)) == (items()["sofa"], before)
    assert "painting" not in items()


def test_a_new_thing_stands_on_its_furniture_wherever_that_was_moved(shown):
    ops.add_to_room("EXEC_DEFAULT", True, room="living_room", kind="candle")
    host, before = bpy.context.active_object.parent["housewright_id"], pose(bpy.context.active_object)
    bpy.ops.ed.undo()
    items()[host].location.x += 2
    ops.add_to_room(room="living_room", kind="candle")
    before[3] += 2
    assert pose(bpy.context.active_object) == pytest.approx(before, abs=1e-4)


def test_a_light_goes_with_a_lamp_that_was_deleted(shown):
    bpy.data.objects.remove(items()["table_lamp"])
    ops.add_to_room(room="bedroom", kind="painting")
    assert all(obj["housewright_part"] != "light/table_lamp" for obj in bpy.data.objects)
    assert_as_if_built_afresh()


def test_the_chimney_follows_a_new_fireplace(shown):
    def roof():
        return [vertex.co[:] for obj in bpy.data.objects if obj["housewright_part"].startswith("roof/")
                for vertex in obj.data.vertices]

    stored_session = stored.load(bpy.context.scene).to_dict()
    bare = replace(house(), roof="gable", items=house().items_in("bedroom"))
    stored_session["rounds"][0]["houses"][0] = bare.to_dict()
    session.add_round(bpy.context.scene, housewright.Session.from_dict(stored_session))
    before = roof()
    ops.add_to_room(room="living_room", kind="fireplace")
    after = roof()
    ops.show(index=0)
    assert before != after == roof()


def test_replacing_swaps_the_active_piece_and_keeps_the_users_object_on_it(shown):
    mine = bpy.data.objects.new("Mine", None)
    mine.parent = items()["coffee_table"]
    settings().house.objects.link(mine)
    before, sofa = pose(mine), items()["sofa"].session_uid
    activate("coffee_table")
    assert "Ottoman" in offered(HOUSEWRIGHT_MT_replace, "alternative")
    ops.replace_item(alternative="Ottoman")
    assert [obj["housewright_kind"] for obj in bpy.context.selected_objects] == ["ottoman"]
    assert "coffee_table" not in items() and items()["sofa"].session_uid == sofa
    assert pose(mine) == pytest.approx(before, abs=1e-4)
    bpy.data.objects.remove(mine)
    assert_as_if_built_afresh()


def test_side_by_side_only_the_active_house_changes(shown):
    ops.lay_out()
    first = house(0)
    activate("sofa", settings().grid[2].house)
    ops.add_to_room(kind="floor_lamp")
    assert bpy.context.active_object in items(settings().grid[2].house).values()
    assert house(0) == first and "floor_lamp" in {item.kind for item in house(2).items}


def test_undo_and_redo_go_through_every_edit(shown):
    def state():
        assert len(settings().house.all_objects) == len(bpy.data.objects)
        return house(), set(items())

    states = [state()]
    for step, options in ((ops.add_to_room, {"room": "bedroom", "kind": "painting"}),
                          (ops.replace_item, {"alternative": "Clock"}), (ops.search_items, {"kind": "book"}),
                          (ops.apply_furnishing, {})):
        step("EXEC_DEFAULT", True, **options)
        assert state() not in states
        states.append(state())
    for expected in states[-2::-1]:
        bpy.ops.ed.undo()
        assert state() == expected
    for expected in states[1:]:
        bpy.ops.ed.redo()
        assert state() == expected


def test_the_house_can_be_read_after_the_user_undoes_a_copy(shown):
    before = set(items())
    bpy.ops.ed.undo_push()
    items()["sofa"].users_collection[0].objects.link(items()["sofa"].copy())
    assert len(settings().house.all_objects) == len(bpy.data.objects)
    bpy.ops.ed.undo_push()
    bpy.ops.ed.undo()
    assert set(items()) == before


def test_bad_requests_name_their_cause_and_change_nothing(shown):
    for room in house().rooms:
        ops.lock_room(room=room.id)
    before = house(), set(bpy.data.objects)
    for step, options, message in (
            (ops.add_to_room, {"kind": "plant"}, "Select the floor"), (ops.add_to_room, {}, "Say what to add"),
            (ops.add_to_room, {"room": "moat", "kind": "plant"}, 'no room "moat"'),
            (ops.add_to_room, {"room": "kitchen", "kind": "dragon"}, 'no item kind "dragon"'),
            (ops.add_to_room, {"room": "storage", "kind": "bed"}, "no room for"),
            (ops.replace_item, {"alternative": "Ottoman"}, "Select a piece"),
            (ops.replace_item, {"item": "throne", "alternative": "Ottoman"}, 'no item "throne"'),
            (ops.replace_item, {"item": "coffee_table", "alternative": "Piano"}, "Ottoman"),
            (ops.apply_furnishing, {}, "Every room is locked")):
        with pytest.raises(RuntimeError, match=message):
            step(**options)
    assert (house(), set(bpy.data.objects)) == before
    assert not STATUS.errors


def test_an_edit_that_cannot_be_built_is_not_stored(shown, monkeypatch):
    before = house()
    monkeypatch.setattr(display, "build_house", None)
    with pytest.raises(RuntimeError):
        ops.add_to_room(room="bedroom", kind="painting")
    assert stored.load(bpy.context.scene).variants[0] == house() == before


def test_the_menus_offer_what_the_engine_ranks_or_say_why_not(shown, monkeypatch):
    assert "Select the floor" in words(HOUSEWRIGHT_MT_add_to_room)
    assert "Select a piece" in words(HOUSEWRIGHT_MT_replace)
    activate("fridge")
    assert offered(HOUSEWRIGHT_MT_add_to_room, "kind") == stored.load(bpy.context.scene).suggestions(0, "kitchen")
    assert drawn(HOUSEWRIGHT_MT_add_to_room.draw, "operator")[-1].arguments == ("housewright.search_items",)
    assert "No other kind" in words(HOUSEWRIGHT_MT_replace)
    activate("sofa")
    monkeypatch.setattr(replacing, "alternatives", lambda *_: [])
    assert "Nothing else fits" in words(HOUSEWRIGHT_MT_replace)
    copy = items()["coffee_table"].copy()
    settings().house.objects.link(copy)
    bpy.context.view_layer.objects.active = copy
    assert "copy" in words(HOUSEWRIGHT_MT_replace)


def test_a_redraw_offers_the_menus_without_asking_the_engine(shown, monkeypatch):
    monkeypatch.setattr(adding, "suggestions", None)
    monkeypatch.setattr(replacing, "alternatives", None)
    activate("sofa")
    assert len(drawn(HOUSEWRIGHT_PT_shown.draw, "menu")) == 2


def test_applying_the_sliders_changes_all_but_locked_rooms(shown):
    ops.lock_room(room="bedroom")
    bedroom, bed, counts = house().items_in("bedroom"), items()["bed"].session_uid, []
    activate("sofa")
    for value in (0, 1):
        settings().furnishing.fullness = settings().furnishing.clutter = value
        ops.apply_furnishing()
        counts.append(len(items()))
    assert counts[0] < counts[1]
    assert (house().items_in("bedroom"), items()["bed"].session_uid) == (bedroom, bed)
    assert active_room(bpy.context.scene) == "living_room"
    assert_as_if_built_afresh()


def test_generate_and_refine_use_the_sliders_also_after_reopening(tmp_path):
    assert not words_in_header()
    settings().description, settings().furnishing.fullness = "A bedroom.", 0.3
    ops.generate()
    assert house().furnishing == Furnishing(fullness=0.3)
    settings().furnishing.untidiness = 0.9
    bpy.ops.wm.save_as_mainfile(filepath=str(tmp_path / "a.blend"))
    stored.forget()
    bpy.ops.wm.open_mainfile(filepath=str(tmp_path / "a.blend"))
    ops.refine()
    assert house().furnishing == Furnishing(fullness=0.3, untidiness=0.9)
    assert words_in_header()


def words_in_header():
    return drawn(HOUSEWRIGHT_PT_furnishing.draw_header_preset, "label")


def test_a_session_stored_without_furnishing_can_be_edited(shown):
    settings().session = json.dumps({key: value for key, value in json.loads(settings().session).items()
                                     if key != "furnishing"})
    stored.forget()
    ops.add_to_room(room="bedroom", kind="painting")
    assert stored.load(bpy.context.scene).furnishing == Furnishing()


def test_the_manuals_example_runs():
    page = (Path(__file__).parents[1] / "docs" / "sidebar.md").read_text(encoding="utf-8")
    exec(page.split("```python\n")[1].split("```")[0], {})
    assert (bpy.context.active_object["housewright_kind"], house(2).furnishing.clutter) == ("clock", 0.8)
