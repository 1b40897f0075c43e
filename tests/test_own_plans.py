"""Drawing, checking, furnishing, editing and importing a plan, in real Blender."""

import json
import math
from functools import partial

import bpy

# isort: split
import bmesh  # It exists once bpy is imported.
import pytest
from mathutils import Matrix, Vector
from soundness import furniture_faults
from test_sidebar import drawn

from housewright import Session
from housewright.engine.geometry import bounds, signed_area
from housewright.panels.menus import HOUSEWRIGHT_MT_add_plan, draw_import_entry
from housewright.panels.plan import HOUSEWRIGHT_PT_plan
from housewright.scene import session, stored
from housewright.scene.tags import ITEM_ID, PART, PLAN, house_root, houses

ops = bpy.ops.housewright


@pytest.fixture(autouse=True)
def two_variants(addon, quick_generator, monkeypatch):
    monkeypatch.setattr(Session, "plan_steps", partial(Session.plan_steps, variants=2))


def scene():
    return bpy.context.scene


def plan():
    return scene().housewright.plan


def shown():
    return session.variants(scene())[scene().housewright.shown]


def add(what, **options):
    assert getattr(ops, f"add_{what}")(**options) == {"FINISHED"}
    return bpy.context.active_object


def selected():
    return set(bpy.context.selected_objects)


def parts(kind):
    return [obj for obj in scene().objects if obj.get(PLAN) == kind]


def corners_of(*objects):
    bpy.context.view_layer.update()
    return [obj.matrix_world @ vertex.co for obj in objects for vertex in obj.data.vertices]


def extent(*objects):
    points = corners_of(*objects)
    return [end(point[axis] for point in points) for end in (min, max) for axis in range(3)]


def built(part):
    return [obj for obj in scene().objects if obj.get(PART, "").startswith(part)]


def layout(house):
    return house.storeys, house.rooms, [(o.id, o.segment, o.swings_into, o.form) for o in house.openings], house.stairs


def two_faces():
    mesh = bpy.data.meshes.new("Floor")
    mesh.from_pydata([(0, 0, 0), (5, 0, 0), (8, 0, 0), (0, 4, 0), (5, 4, 0), (8, 4, 0)], [],
                     [(0, 1, 4, 3), (1, 4, 5, 2)])
    obj = bpy.data.objects.new("Floor", mesh)
    scene().collection.objects.link(obj)
    obj.location = 10, 20, 1
    obj.select_set(True)
    bpy.context.view_layer.objects.active = obj
    return obj


def reopen(tmp_path):
    bpy.ops.wm.save_as_mainfile(filepath=str(tmp_path / "a.blend"))
    stored.forget()
    bpy.ops.wm.open_mainfile(filepath=str(tmp_path / "a.blend"))


class TestDrawing:
    @pytest.mark.parametrize(("system", "unit"), [("METRIC", 1), ("METRIC", 0.01), ("IMPERIAL", 0.3048)])
    def test_two_bare_rooms_become_a_house_where_they_lie(self, system, unit):
        scene().unit_settings.system, scene().unit_settings.scale_length = system, unit
        scene().cursor.location = Vector((7, -3, 2)) / unit
        rooms = add("room"), add("room")
        scene().cursor.location = 0, 0, 0
        assert [end * unit for end in extent(*rooms)] == pytest.approx([5, -4.5, 2, 13, -1.5, 2], abs=1e-4)
        assert ops.furnish_plan() == {"FINISHED"}
        house = shown()
        assert {room.type for room in house.rooms} == {"living_room", "bedroom"}
        assert sorted(each.kind for each in house.openings) == ["door", "door", "window", "window"]
        assert [fault for room in house.rooms for fault in furniture_faults(house, room)] == []
        walls = [end * unit for end in extent(*built("walls/"))]
        assert walls == pytest.approx([4.75, -4.75, 2, 13.25, -1.25, 4.6], abs=0.01)
        assert not any(room.visible_get() for room in rooms)

    def test_new_parts_go_where_they_are_wanted(self):
        add("room", type="living_room"), add("room", type="kitchen")
        for what in ("door", "door", "window", "opening"):
            add(what)
        ops.check_plan()
        assert plan().verdict == "No faults in 2 rooms"
        ops.furnish_plan()
        assert [(each.kind, len(each.rooms)) for each in shown().openings] == [
            ("door", 2), ("door", 1), ("open", 2), ("window", 1)]

    def test_variants_are_rated_and_refined_in_place(self):
        add("room").rotation_euler.z = 0.5
        ops.furnish_plan()
        before = extent(*built("walls/"))
        ops.rate(index=1, rating="LIKE")
        ops.refine()
        ops.show(index=1)
        assert scene().housewright.round == 2 and extent(*built("walls/")) == pytest.approx(before, abs=1e-4)

    def test_a_room_is_read_as_it_is_being_edited(self):
        room = add("room", type="living_room", width=5, depth=4)
        bpy.ops.object.mode_set(mode="EDIT")
        mesh = bmesh.from_edit_mesh(room.data)
        mesh.faces.new([mesh.verts.new((x, y, 0)) for x, y in ((-2.5, 2), (0, 2), (0, 4), (-2.5, 4))])
        ops.furnish_plan()
        (floor,) = shown().rooms
        assert (len(floor.polygon), signed_area(floor.polygon)) == (6, 25)

    def test_copies_mirrors_arrays_and_applied_transforms_count(self):
        room = add("room", type="bedroom", width=4, depth=4)
        window = add("window")
        window.location, window.rotation_euler.z, window.scale.x = (-1, 2, 0), 0, -1
        bpy.ops.object.transform_apply()
        window.modifiers.new("Array", "ARRAY").relative_offset_displace = 1.2, 0, 0
        scene().collection.objects.link(copy := room.copy())
        copy.location.x, copy.scale.x = 3, -0.5
        ops.furnish_plan()
        assert [bounds(each.polygon) for each in shown().rooms] == [(-2, -2, 1.95, 2), (2.05, -2, 4, 2)]
        assert [each.kind for each in shown().openings].count("window") == 2

    def test_a_room_above_and_stairs_make_two_storeys(self):
        add("room", width=6, depth=5), add("room", above=True)
        ops.check_plan()
        assert len(plan().faults) == 2
        add("stairs"), add("door")
        ops.furnish_plan()
        assert [each.elevation for each in shown().storeys] == [0, 2.85] and len(shown().stairs) == 1

    def test_a_type_shows_in_the_name_and_the_colour(self):
        room = add("room")
        grey = tuple(room.color)
        ops.set_room_type(type="kitchen")
        assert room.name == "Kitchen" and tuple(room.color) != grey
        room.name = "Galley"
        ops.set_room_type(type="pantry")
        assert room.name == "Galley"

    def test_undo_and_reopening_keep_the_plan(self, tmp_path):
        bpy.ops.ed.undo_push()
        ops.add_room("EXEC_DEFAULT", True, type="study")
        ops.furnish_plan("EXEC_DEFAULT", True)
        bpy.ops.ed.undo()
        assert not houses(scene()) and parts("room")[0].visible_get()
        bpy.ops.ed.redo()
        before = layout(shown())
        reopen(tmp_path)
        ops.edit_plan()
        assert [len(parts(kind)) for kind in ("room", "door", "window")] == [1, 1, 1]
        ops.furnish_plan()
        assert layout(shown()) == before

    def test_an_empty_plan_says_what_to_do(self):
        bpy.ops.mesh.primitive_cube_add()
        with pytest.raises(RuntimeError, match=r'Add Room.*"Cube" is not flat'):
            ops.furnish_plan()


class TestChecking:
    def test_faults_are_listed_and_a_line_selects_its_own(self):
        first, second, _ = add("room"), add("room"), add("door")
        window, stray = add("window"), add("room")
        window.scale.x, stray.location = 9, (-1, 2, 0)
        ops.check_plan()
        texts = [fault.text for fault in plan().faults]
        assert selected() == {first, stray, window} and second not in selected()
        ops.select_plan_fault(index=next(i for i, text in enumerate(texts) if "wider than its wall" in text))
        assert selected() == {window}
        assert len(drawn(HOUSEWRIGHT_PT_plan.draw, "box")) == len(texts)
        with pytest.raises(RuntimeError, match="overlap"):
            ops.furnish_plan()
        assert not houses(scene())

    def test_a_door_that_has_lost_its_mesh_is_a_fault(self):
        add("room"), add("door").data.clear_geometry()
        ops.check_plan()
        assert "lost its shape" in plan().faults[0].text

    def test_the_menus_name_real_operators(self):
        buttons = drawn(HOUSEWRIGHT_MT_add_plan.draw, "operator") + drawn(draw_import_entry, "operator")
        assert {button.arguments[0].split(".")[1] for button in buttons} <= set(dir(ops)) and len(buttons) == 6


class TestFaces:
    def test_furniture_alone_stands_on_the_faces_and_the_mesh_is_untouched(self):
        floor, plan().shell = two_faces(), False
        before = corners_of(floor), list(floor.keys()), list(floor.data.attributes.keys())
        ops.furnish_plan()
        assert (corners_of(floor), list(floor.keys()), list(floor.data.attributes.keys())) == before
        assert len(shown().rooms) == 2 and not built("walls/") and floor.visible_get()
        left, front, low, right, back, _ = extent(*(obj for obj in scene().objects if ITEM_ID in obj))
        assert left > 9.99 and front > 19.99 and right < 18.01 and back < 24.01 and low == pytest.approx(1, abs=0.002)

    def test_a_face_takes_a_type_in_edit_mode_and_keeps_it_when_moved(self, tmp_path):
        floor = two_faces()
        bpy.ops.object.mode_set(mode="EDIT")
        bpy.ops.mesh.select_all(action="DESELECT")
        mesh = bmesh.from_edit_mesh(floor.data)
        list(mesh.faces)[1].select_set(True)
        ops.set_room_type(type="gym")
        assert bpy.context.mode == "EDIT_MESH"
        bpy.ops.object.mode_set(mode="OBJECT")
        floor.location.x = -30
        floor.select_set(False)
        reopen(tmp_path)
        ops.furnish_plan()
        assert [room.type for room in shown().rooms] == ["living_room", "gym"]

    def test_a_material_names_a_type(self):
        two_faces().data.materials.append(bpy.data.materials.new("Kids' Room.001"))
        ops.furnish_plan()
        assert {room.type for room in shown().rooms} == {"kids_room"}

    def test_the_ground_under_a_plan_is_no_room(self):
        add("room")
        bpy.ops.mesh.primitive_plane_add(size=30)
        ops.furnish_plan()
        assert len(shown().rooms) == 1


class TestEditing:
    @pytest.mark.parametrize("unit", [1, 0.01])
    def test_a_moved_house_comes_back_in_place_with_what_was_pinned(self, unit, tmp_path):
        scene().unit_settings.scale_length = unit
        ops.generate()
        house, collection = shown(), scene().housewright.house
        collection.name = "Mine"
        house_root(collection).matrix_basis = Matrix.Translation(Vector((30, 5, 1)) / unit) @ Matrix.Rotation(2, 4, "Z")
        (plant,) = built("item/plant")
        plant.location.x += 0.3 / unit
        bpy.context.view_layer.update()
        walls, place = extent(*built("walls/")), plant.matrix_world.translation.copy()
        ops.edit_plan()
        assert not houses(scene()) and len(parts("room")) == len(house.rooms)
        reopen(tmp_path)
        ops.furnish_plan()
        assert layout(shown()) == layout(house)
        assert extent(*built("walls/")) == pytest.approx(walls, abs=0.002 / unit)
        assert math.dist(built("item/plant")[0].matrix_world.translation, place) < 0.002 / unit

    def test_a_room_added_to_a_house_leaves_the_others_as_they_are(self):
        ops.generate()
        before = shown()
        ops.edit_plan()
        bpy.context.view_layer.objects.active = scene().objects["Bedroom"]
        add("room", type="closet")
        ops.furnish_plan()
        assert shown().rooms[:-1] == before.rooms and len(shown().openings_of("closet")) == 1

    def test_an_earlier_plan_is_set_aside_and_not_deleted(self):
        mine = add("room")
        ops.generate()
        bpy.ops.ed.undo_push()
        ops.edit_plan("EXEC_DEFAULT", True)
        ops.check_plan()
        assert plan().verdict == "No faults in 6 rooms" and mine.name in scene().objects
        bpy.ops.ed.undo()
        assert len(houses(scene())) == 1 and len(parts("room")) == 1

    def test_adding_to_a_furnished_plan_brings_it_back_where_the_house_stands(self):
        room = add("room")
        ops.furnish_plan()
        house_root(scene().housewright.house).location.x += 10
        add("room")
        assert not houses(scene()) and room.visible_get() and room.location.x == pytest.approx(10)
        assert len(parts("door")) == 1

    def test_a_variant_that_is_built_afresh_stands_on_its_plan(self):
        add("room").location = 20, 5, 1
        ops.furnish_plan()
        before = extent(*built("walls/"))
        ops.edit_plan()
        ops.show(index=1)
        assert extent(*built("walls/")) == pytest.approx(before, abs=1e-4)


class TestImport:
    def test_a_drawn_plan_does_not_show_through_an_imported_house(self, small_house, tmp_path):
        room = add("room")
        (tmp_path / "house.json").write_text(json.dumps(small_house.to_dict()))
        ops.import_plan(filepath=str(tmp_path / "house.json"))
        assert not room.visible_get()

    def test_a_furnished_document_opens_as_it_is_and_can_be_edited(self, small_house, tmp_path):
        (path := tmp_path / "house.json").write_text(json.dumps(small_house.to_dict() | {"style": "rustic"}))
        bpy.ops.ed.undo_push()
        ops.import_plan("EXEC_DEFAULT", True, filepath=str(path))
        assert {item for item in shown().items if item.room != "hallway"} == set(small_house.items)  # That is empty.
        assert shown().style == "rustic"
        assert session.variants(scene())[1].items != shown().items
        ops.edit_plan("EXEC_DEFAULT", True)
        assert len(parts("room")) == 6
        bpy.ops.ed.undo()
        bpy.ops.ed.undo()
        assert not scene().objects

    @pytest.mark.parametrize(("name", "text"), [("a.json", "{"), ("a.xml", "<html/>"), ("gone.sh3d", None)])
    def test_a_bad_file_is_named_and_changes_nothing(self, tmp_path, name, text):
        if text:
            (tmp_path / name).write_text(text)
        with pytest.raises(RuntimeError, match=name):
            ops.import_plan(filepath=str(tmp_path / name))
        assert not scene().objects and not scene().housewright.rounds
