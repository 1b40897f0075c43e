"""The user's own assets in Blender: assigning, measuring, instancing and taking back."""

import math

import bpy
import numpy as np
import pytest
from mathutils import Matrix
from own_models import BED, CHAIR, NIGHTSTAND, SHELVES, SOFA, block, model, seen_points, select
from test_sidebar import drawn

import housewright
from housewright.engine.furnish.fittings import fittings
from housewright.engine.furnish.templates import room_templates
from housewright.engine.model import House, Item, Room, Storey
from housewright.panels.assets import HOUSEWRIGHT_PT_assets
from housewright.scene import session
from housewright.scene.asset_library import library_entries
from housewright.scene.asset_sizes import asset_in, asset_sizes
from housewright.scene.framing import box_corners
from housewright.scene.remove import remove_house
from housewright.scene.tags import own_objects

pytestmark = pytest.mark.usefixtures("addon")
ops = bpy.ops.housewright
SOFA_SIZE = 2.1, 0.96, 0.88


def settings():
    return bpy.context.scene.housewright


def slots():
    return settings().assets.slots


def assign(*objects, **options):
    select(*objects)
    assert ops.assign_objects("EXEC_DEFAULT", True, **options) == {"FINISHED"}


def shown(kind, collection=None):
    return [obj for obj in own_objects(collection or settings().house) if obj.get("housewright_kind") == kind]


def house():
    return session.variants(bpy.context.scene)[settings().shown]


def built(kind="sofa", size=SOFA_SIZE, form=""):
    room = Room("room", "living_room", 0, ((0, 0), (4, 0), (4, 4), (0, 4)))
    item = Item("item", kind, "room", (2, 1, 0), size, 90, "floor", form)
    return shown(kind, housewright.build(House((Storey(0, 2.6),), (room,), (), items=(item,), shell=False)))[0]


def assert_is_sofa(item, units=1.0):
    """It fills the item's box, and its back is at the back."""
    points = seen_points(item) / units
    assert points.min(axis=0) == pytest.approx((-1.05, -0.48, 0), abs=2e-3)
    assert points.max(axis=0) == pytest.approx((1.05, 0.48, 0.88), abs=2e-3)
    assert points[points[:, 2] > 0.5, 1].min() == pytest.approx(0.25, abs=2e-3)
    assert item.scale[:] == (1, 1, 1)


def state_of(obj):
    return (obj.name, obj.matrix_basis.copy(), obj.data.name, [vertex.co[:] for vertex in obj.data.vertices],
            [each.name for each in obj.users_collection], list(obj.keys()), obj.parent, obj.hide_render)


def panel_text():
    return " ".join(getattr(entry, "text", "") for entry in drawn(HOUSEWRIGHT_PT_assets.draw, "label"))


def generate(text="A bedroom."):
    settings().description = text
    assert ops.generate("EXEC_DEFAULT", True) == {"FINISHED"}


@pytest.fixture
def library(tmp_path):
    """A sofa whose back is a child, and a bed that is a collection."""
    seat, back = model("Couch", SOFA[:1]), model("Couch Back", SOFA[1:])
    back.parent, back.location = seat, (0, 0, 0)
    beds = bpy.data.collections.new("Oak Bed")
    model("Frame", BED, home=beds)
    seat.asset_mark()
    beds.asset_mark()
    path = tmp_path / "library" / "furniture.blend"
    path.parent.mkdir()
    bpy.data.libraries.write(str(path), {seat, back, beds}, fake_user=True)
    bpy.data.batch_remove([*bpy.data.objects, *bpy.data.meshes, beds])
    return path


@pytest.mark.parametrize(("front", "turn"), [("NEG_Y", 0), ("POS_X", 90), ("POS_Y", 180), ("NEG_X", 270)])
def test_an_asset_fills_its_box_whatever_its_origin_turn_and_scale(front, turn):
    sofa = model("Sofa", SOFA, Matrix.Translation((4, -7, 2)) @ Matrix.Rotation(math.radians(turn), 4, "Z") @
                 Matrix.Scale(0.5, 4))
    sofa.scale, sofa.rotation_euler.z = (2, 2, 2), 0.6
    assign(sofa, front=front)
    assert slots()[0].kind == "sofa"
    assert_is_sofa(built())


def test_a_model_with_y_up_in_centimetres_stands_upright():
    sofa = model("thing", SOFA, Matrix.Scale(100, 4) @ Matrix.Rotation(-math.pi / 2, 4, "X"))
    sofa.scale, sofa.rotation_euler = (0.01, 0.01, 0.01), (math.pi / 2, 0, 2.0)
    assign(sofa, kind="sofa")
    assert_is_sofa(built())


def test_modifiers_and_children_count_and_hidden_helpers_do_not():
    half = model("Sofa", [((0, 1.05), *SOFA[0][1:])])
    back, cutter = model("Back", SOFA[1:]), model("Cutter", block(9, 9, 9))
    for child in (back, cutter):
        child.parent, child.location = half, (0, 0, 0)
    cutter.hide_render = True
    half.modifiers.new("Mirror", "MIRROR").mirror_object = cutter
    assign(half, back)
    assert len(slots()) == 1
    item = built()
    assert_is_sofa(item)
    half.location.x += 5
    half.hide_render = half.hide_viewport = back.hide_render = True
    assert_is_sofa(item)


def test_a_collection_that_is_excluded_from_the_view_layer_serves():
    home = bpy.data.collections.new("Sofa")
    bpy.context.scene.collection.children.link(home)
    for part in SOFA:
        model("Part", [part], home=home).rotation_euler.z = 0.3
    bpy.context.view_layer.layer_collection.children["Sofa"].exclude = True
    ops.assign_collection(collection="Sofa")
    assert_is_sofa(built())


def test_a_scene_in_centimetres_has_the_real_size():
    bpy.context.scene.unit_settings.scale_length = 0.01
    bpy.context.scene.unit_settings.system = "IMPERIAL"
    assign(model("Sofa", SOFA, Matrix.Scale(100, 4)))
    assert_is_sofa(built(), units=100)
    assert "6' 11" in panel_text().replace("-", " ").replace("\N{PRIME}", "'").replace("'11", "' 11")


def test_a_toppled_chair_lies_on_its_back():
    assign(model("Chair", CHAIR))
    points = seen_points(built("chair", (0.48, 0.93, 0.52), "toppled"))
    assert [*points.min(axis=0), *points.max(axis=0)] == pytest.approx((-0.24, -0.465, 0, 0.24, 0.465, 0.52), abs=2e-3)
    assert points[points[:, 1] > 0.4, 2].max() == pytest.approx(0.06, abs=2e-3)


def test_the_top_and_the_boards_are_found_where_they_are():
    turned = Matrix.Rotation(math.pi / 2, 4, "Z")
    assign(model("Nightstand", NIGHTSTAND, turned), model("Bookcase", SHELVES, turned), front="POS_X")
    shelves, stand = map(asset_in, slots())
    assert stand.top.z == 0.5
    assert stand.top.rect == pytest.approx((-0.23, -0.22, 0.23, 0.2), abs=0.015)
    assert not stand.boards
    assert [board.z for board in shelves.boards] == [0.1, 0.55, 1.0]
    assert shelves.boards[0].carries((-0.1, -0.1, 0.1, 0.1), 0.4)
    assert not shelves.boards[0].carries((-0.1, -0.1, 0.1, 0.1), 0.45)
    slots()[0].front = "NEG_X"
    assert not asset_in(slots()[0]).boards


def test_a_round_table_is_known_as_one():
    bpy.ops.mesh.primitive_cylinder_add(radius=0.55, depth=0.75)
    assign(bpy.context.object, kind="dining_table")
    assert asset_in(slots()[0]).form_for("") == "round"


def test_an_edit_of_the_original_is_measured_even_from_edit_mode():
    sofa = model("Sofa", block(1, 1, 1))
    assign(sofa)
    bpy.ops.object.mode_set(mode="EDIT")
    bpy.ops.mesh.select_all(action="SELECT")
    bpy.ops.transform.resize(value=(2, 1, 1))
    assign(sofa)
    assert [asset_in(slot).size for slot in slots()] == [pytest.approx((2, 1, 1), abs=2e-3)]


def test_entering_again_keeps_what_was_worked_out():
    template = room_templates()[0].slots[0].options[0]
    plain = fittings(template)
    assign(model("Bed", BED))
    with asset_sizes(bpy.context.scene):
        first = fittings(template)
    with asset_sizes(bpy.context.scene):
        assert fittings(template) is first
    assert fittings(template) is plain
    assert first[0].pieces[0].size == pytest.approx((1.62, 2.14))


@pytest.mark.parametrize(("options", "cause"), [({}, "no faces"), ({"kind": "settee"}, "no item kind")])
def test_a_refusal_assigns_nothing(options, cause):
    empty = bpy.data.objects.new("Zero", None)
    bpy.context.scene.collection.objects.link(empty)
    select(model("Sofa", SOFA), empty)
    with pytest.raises(RuntimeError, match=cause):
        ops.assign_objects(**options)
    assert not slots()
    assert len(bpy.data.objects) == 2
    assert len(bpy.data.scenes) == 1


def test_a_piece_of_a_house_is_refused_and_its_copy_is_not():
    piece = built()
    select(piece)
    with pytest.raises(RuntimeError, match="generated house"):
        ops.assign_objects()
    bpy.ops.object.duplicate()
    assign(bpy.context.object)
    assert slots()[0].kind == "sofa"


def test_an_asset_with_no_telling_name_waits_for_its_kind():
    assign(model("Cube", SOFA))
    assert built().type == "MESH"
    slots()[0].kind = "sofa"
    assert_is_sofa(built())


def test_removing_a_house_leaves_the_original_and_nothing_else():
    sofa = model("Sofa", SOFA)
    before = state_of(sofa)
    assign(sofa)
    item = built()
    collection = next(each for each in bpy.data.collections if each.get("housewright_part") == "house")
    bpy.context.view_layer.update()
    assert np.ptp(box_corners(collection), axis=0) == pytest.approx((0.96, 2.1, 0.88), abs=1e-3)
    assert item.instance_collection == built().instance_collection
    for each in list(bpy.context.scene.collection.children):
        remove_house(each)
    ops.unassign_asset()
    assert state_of(sofa) == before
    assert (list(bpy.data.objects), list(bpy.data.collections)) == ([sofa], [])


@pytest.mark.parametrize("link", [False, True])
def test_a_library_asset_comes_with_its_children_and_survives_reopening(library, tmp_path, link):
    for _ in range(2):
        ops.assign_from_file(filepath=str(library), name="Couch", link=link)
    ops.assign_from_file(filepath=str(library), name="Oak Bed", type="COLLECTION", link=link)
    assert [(slot.kind, bool(slot.source().library)) for slot in slots()] == [("sofa", link), ("bed", link)]
    assert not bpy.context.scene.objects
    name = built().name
    bpy.ops.wm.save_as_mainfile(filepath=str(tmp_path / "house.blend"))
    bpy.ops.wm.open_mainfile(filepath=str(tmp_path / "house.blend"))
    assert_is_sofa(bpy.data.objects[name])
    assert_is_sofa(built())
    library.unlink()
    bpy.ops.wm.open_mainfile(filepath=str(tmp_path / "house.blend"))
    assert built().type == ("MESH" if link else "EMPTY")


def test_a_library_in_metres_is_converted_for_a_scene_in_centimetres(library):
    bpy.context.scene.unit_settings.scale_length = 0.01
    ops.assign_from_file(filepath=str(library), name="Couch")
    assert_is_sofa(built(), units=100)


def test_libraries_are_listed_and_bad_files_are_named(library):
    (broken := library.with_name("broken.blend")).write_text("no")
    bpy.ops.preferences.asset_library_add(directory=str(library.parent))
    assert {entry.name for _, entry in library_entries(bpy.context.preferences)} == {"Couch", "Oak Bed"}
    for path, name, cause in ((broken, "Couch", "cannot be read"), (library, "Lamp", 'has no object "Lamp"')):
        with pytest.raises(RuntimeError, match=cause):
            ops.assign_from_file(filepath=str(path), name=name)
    assert not slots()


def test_a_house_is_furnished_with_assets_through_every_view_undo_and_reopening(tmp_path):
    bpy.ops.ed.undo_push()
    bed = model("Bed", BED)
    before = state_of(bed)
    assign(bed, model("Nightstand", NIGHTSTAND), model("Painting", block(0.6, 0.03, 0.5)))
    generate()
    assert [item.size for item in house().items if item.kind == "bed"] == [(1.62, 2.14, 1.1)]
    stands = {item.id: item for item in house().items if item.kind == "nightstand"}
    heights = [item.position[2] - stands[item.support].position[2] for item in house().items if item.support in stands]
    assert heights and heights == pytest.approx([0.5] * len(heights), abs=1e-4)
    settings().low_walls = True
    assert shown("painting") and all(obj.hide_render and not obj.visible_get() for obj in shown("painting"))
    settings().low_walls = False
    assert all(obj.visible_get() for obj in shown("painting"))
    settings().look.style = "rustic"
    ops.add_camera(room=house().rooms[0].id)
    assert state_of(bed) == before
    bpy.ops.ed.undo_push()
    ops.unassign_asset("EXEC_DEFAULT", True, index=0)
    assert [obj.type for obj in shown("bed")] == ["MESH"]
    bpy.ops.ed.undo()
    bpy.ops.wm.save_as_mainfile(filepath=str(tmp_path / "house.blend"))
    bpy.ops.wm.open_mainfile(filepath=str(tmp_path / "house.blend"))
    assert np.ptp(seen_points(shown("bed")[0]), axis=0) == pytest.approx((1.62, 2.14, 1.1), abs=1e-3)
    assert not any(item.pinned for item in house().items)


def test_an_earlier_variant_keeps_its_models_until_assets_are_applied():
    generate()
    assign(model("Bed", BED))
    ops.show(index=1)
    assert [obj.type for obj in shown("bed")] == ["MESH"]
    assert "until you apply: bed" in panel_text()
    root = next(obj for obj in own_objects(settings().house) if obj["housewright_part"] == "root")
    root.location.x, root.rotation_euler.z, settings().house.name = 30, 1.0, "Mine"
    ops.apply_assets()
    assert np.ptp(seen_points(shown("bed")[0]), axis=0) == pytest.approx((1.62, 2.14, 1.1), abs=1e-3)
    assert "until you apply" not in panel_text()
    applied = house()
    ops.apply_assets()
    assert house() == applied


def test_a_deleted_asset_gives_way_to_the_built_in_model_where_the_user_left_it():
    stand = model("Nightstand", NIGHTSTAND)
    assign(stand)
    generate()
    item = shown("nightstand")[0]
    item.location.x += 0.05
    item.name = "Left"
    bpy.context.view_layer.update()
    poses = {obj.name: obj.matrix_world.copy() for obj in (item, *item.children)}
    select(stand)
    bpy.ops.object.delete()
    assert "deleted" in panel_text()
    settings().look.style = "classic"
    bpy.context.view_layer.update()
    item = bpy.data.objects["Left"]
    assert item.type == "MESH" and item in shown("nightstand")
    assert {obj.name for obj in (item, *item.children)} == poses.keys()
    for name, pose in poses.items():
        assert np.array(bpy.data.objects[name].matrix_world) == pytest.approx(np.array(pose), abs=1e-5)
    assert not [each for each in bpy.data.collections if "housewright_asset_model" in each]
