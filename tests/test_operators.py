import json
import subprocess
import sys

import bpy
import pytest

import housewright
from housewright.operators.examples import examples
from housewright.scene import session, stored, thumbnails
from housewright.scene.cutaway import is_cutaway
from housewright.scene.status import STATUS
from housewright.scene.tags import house_root, houses

pytestmark = pytest.mark.usefixtures("addon")
ops = bpy.ops.housewright


def settings():
    return bpy.context.scene.housewright


def item_ids(scene=None):
    return {obj["housewright_id"] for obj in (scene or bpy.context.scene).objects if "housewright_id" in obj}


def contents():
    kinds = ("objects", "meshes", "materials", "collections", "images", "lights", "node_groups")
    return {kind: sorted(block.name for block in getattr(bpy.data, kind)) for kind in kinds}


def test_the_button_builds_the_house_that_the_api_ranks_first():
    settings().description, settings().seed = "A one-bedroom flat.", 4
    assert ops.generate() == {"FINISHED"}
    expected = housewright.generate("A one-bedroom flat.", seed=4)
    assert [house.to_dict() for house in session.variants(bpy.context.scene)] == [h.to_dict() for h in expected]
    assert item_ids() == {item.id for item in expected[0].items}


@pytest.mark.parametrize("name", examples())
def test_every_example_is_understood_in_full(name):
    settings().use_text = True
    ops.use_example(example=name)
    text = session.description_of(bpy.context.scene)
    assert text == examples()[name] and not housewright.explain(text).ignored
    assert name in ("Hotel", "Street") or not housewright.generate(text, variants=1)[0].notes


def test_enabling_the_addon_loads_neither_the_generator_nor_the_meshes_and_python_exits_well():
    script = ("import sys, housewright; housewright.register(); import bpy; bpy.context.scene.housewright.seed;"
              "print(*sys.modules); housewright.unregister()")
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    stages = "describe", "plan", "furnish", "shapes", "formats.drawing"
    heavy = tuple(f"housewright.engine.{stage}" for stage in stages)
    assert "housewright.operators" in loaded
    assert not [name for name in loaded if name.startswith(heavy)]


@pytest.mark.usefixtures("quick_generator")
class TestWithQuickGenerator:
    def test_a_text_block_can_be_the_description(self):
        settings().description, settings().use_text = "Not this.", True
        with pytest.raises(RuntimeError, match="No text block is chosen"):
            ops.generate()
        settings().text = bpy.data.texts.new("Wishes")
        settings().text.from_string("One bedroom.\nTwo bathrooms.")
        ops.generate()
        assert session.variants(bpy.context.scene)[0].description == "One bedroom.\nTwo bathrooms."

    def test_the_next_seed_is_kept_only_on_success(self):
        settings().seed = 7
        ops.generate(next_seed=True)
        assert settings().seed == session.variants(bpy.context.scene)[0].seed == 8
        settings().description = "nonsense"
        with pytest.raises(RuntimeError):
            ops.generate(next_seed=True)
        assert settings().seed == 8

    def test_without_a_window_a_click_finishes_at_once(self):
        assert ops.generate("INVOKE_DEFAULT") == {"FINISHED"}
        assert item_ids()

    def test_switching_and_generating_again_leave_no_orphans_and_the_same_names(self):
        ops.generate()
        before = contents()
        ops.show(index=2)
        assert "shelf" not in item_ids()
        ops.generate()
        assert contents() == before
        assert settings().shown == 0

    def test_a_new_variant_stands_where_the_user_left_the_old_one(self):
        scene = bpy.context.scene
        scene.cursor.location = (3, 4, 0)
        ops.generate()
        old, street = settings().house, bpy.data.collections.new("Street")
        assert house_root(old).location[:] == pytest.approx((3, 4, 0.3))  # Its plinth stands on the cursor.
        scene.collection.children.link(street)
        street.children.link(old)
        scene.collection.children.unlink(old)
        old.name = "Inn"
        house_root(old).location, house_root(old).rotation_euler = (20, 5, 1), (0, 0, 1)
        ops.show(index=1)
        root = house_root(settings().house)
        assert (*root.location, root.rotation_euler.z) == pytest.approx((20, 5, 1, 1))
        assert [child.name for child in street.children] == ["Inn"]
        assert list(scene.collection.children) == [street]

    def test_other_houses_and_the_users_objects_are_left_alone(self, small_house):
        from housewright.scene.build import build_house

        other = build_house(small_house)
        names = sorted(obj.name for obj in other.all_objects)
        ops.generate()
        settings().house.objects.link(bpy.data.objects.new("Mine", None))
        ops.generate()
        assert len(houses(bpy.context.scene)) == 2
        assert sorted(obj.name for obj in other.all_objects) == names
        assert "Mine" in bpy.context.scene.objects

    def test_a_deleted_house_comes_back_from_its_thumbnail(self):
        ops.generate()
        bpy.data.batch_remove([*settings().house.all_objects, settings().house])
        settings().cutaway = False
        ops.show(index=0)
        assert "shelf" in item_ids()

    def test_the_cutaway_switch_acts_at_once_and_holds_for_the_next_variant(self):
        ops.generate()
        ops.show(index=1)
        assert not all(obj.visible_get() for obj in settings().house.all_objects)
        settings().cutaway = False
        assert all(obj.visible_get() for obj in settings().house.all_objects)
        ops.show(index=2)
        assert not is_cutaway(settings().house)

    def test_bad_input_changes_nothing_and_is_shown_until_the_next_success(self):
        ops.generate()
        before = contents(), session.variants(bpy.context.scene)
        settings().description = "nonsense"
        with pytest.raises(RuntimeError, match="Nothing was understood"):
            ops.generate()
        for index in (-1, 3):
            with pytest.raises(RuntimeError, match="from 0 to 2"):
                ops.show(index=index)
        assert (contents(), session.variants(bpy.context.scene)) == before
        assert STATUS.errors
        ops.show(index=1)
        assert not STATUS.errors

    def test_a_failed_build_keeps_the_old_house_and_its_variants(self, monkeypatch):
        ops.generate()
        before = contents(), session.variants(bpy.context.scene)
        monkeypatch.setattr("housewright.scene.build.fill_mesh", lambda *_: 1 / 0)
        with pytest.raises(RuntimeError):
            ops.generate(next_seed=True)
        assert (contents(), session.variants(bpy.context.scene)) == before

    def test_it_leaves_edit_mode_and_keeps_what_was_edited(self):
        bpy.ops.mesh.primitive_cube_add(enter_editmode=True)
        cube = bpy.context.object
        bpy.ops.mesh.subdivide()
        assert ops.generate() == {"FINISHED"}
        assert bpy.context.mode == "OBJECT" and len(cube.data.vertices) == 26

    def test_one_undo_takes_back_one_step(self):
        bpy.ops.ed.undo_push()
        empty = contents()
        ops.generate("EXEC_DEFAULT", True)
        ops.generate("EXEC_DEFAULT", True, next_seed=True)
        bpy.ops.ed.undo()
        assert session.variants(bpy.context.scene)[0].seed == 0
        bpy.ops.ed.undo()
        assert (contents(), session.variants(bpy.context.scene)) == (empty, [])
        bpy.ops.ed.redo()
        ops.show(index=1)
        assert len(houses(bpy.context.scene)) == 1

    def test_variants_survive_saving_and_opening(self, tmp_path):
        ops.generate()
        ops.show(index=1)
        before, path = session.variants(bpy.context.scene), str(tmp_path / "a.blend")
        bpy.ops.wm.save_as_mainfile(filepath=path)
        stored.forget()
        bpy.ops.wm.open_mainfile(filepath=path)
        assert (session.variants(bpy.context.scene), settings().shown) == (before, 1)
        ops.show(index=0)
        assert len(houses(bpy.context.scene)) == 1

    @pytest.mark.parametrize("kind", ["NEW", "EMPTY", "LINK_COPY", "FULL_COPY"])
    def test_two_scenes_do_not_mix(self, kind):
        first = bpy.context.scene
        ops.generate()
        bpy.ops.scene.new(type=kind)
        second = bpy.context.scene
        ops.generate(next_seed=True)
        ops.show(index=1)
        assert [session.variants(scene)[0].seed for scene in (first, second)] == [0, 1]
        assert item_ids(first) - item_ids(second) == {"shelf"}
        assert len(houses(first)) == len(houses(second)) == 1

    @pytest.mark.parametrize(("field", "text", "message"), [
        ("session", json.dumps({"format": "housewright-session", "version": 2}), "newer Housewright"),
        ("session", "[]", "damaged"),
        ("houses", "{", "damaged"),
        ("marks", '{"ratings": [1], "locked": [[]]}', "damaged"),
    ])
    def test_variants_that_cannot_be_read_are_explained_and_can_be_replaced(self, field, text, message):
        ops.generate()
        setattr(settings() if field == "session" else settings().rounds[0], field, text)
        stored.forget()
        with pytest.raises(RuntimeError, match=message):
            ops.show(index=0)
        assert ops.generate() == {"FINISHED"}


def test_a_thumbnail_is_the_right_way_up_and_old_ones_are_dropped(small_house, monkeypatch):
    from housewright.engine.formats.drawing import thumbnail

    monkeypatch.setattr(thumbnails.ICONS, "_most", 2)
    for key in "abac":
        preview = thumbnails.preview(key, small_house)
    assert list(thumbnails.ICONS._previews) == ["a", "c"]
    row = preview.image_pixels_float[:][60 * 1024:61 * 1024]
    assert [round(value * 255) for value in row] == thumbnail(small_house)[-61].ravel().tolist()
