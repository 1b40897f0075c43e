"""The menus that add to the description, the outline of a mesh, and the cut at a storey."""

import math
from dataclasses import replace

import bpy
import pytest
import shapely
from houses import hall, stair_hall, villa
from mathutils import Matrix, Vector

import housewright
from housewright import Session
from housewright.engine.describe.reader import read_brief
from housewright.engine.errors import DescriptionError
from housewright.engine.progress import Progress
from housewright.engine.rooms import room_type
from housewright.panels.shown import storey_buttons
from housewright.scene import session
from housewright.scene.choices import MENUS
from housewright.scene.site import read_site
from housewright.scene.tags import PART, STOREY

L = [(0, 0), (6, 0), (12, 0), (12, 8), (6, 8), (6, 5), (0, 5)]
L_FACES = [(0, 1, 5, 6), (1, 2, 3, 4, 5)]
SQUARE = [(0, 0), (9, 0), (9, 9), (0, 9)]

pytestmark = pytest.mark.usefixtures("addon")


def plot(points=L, faces=L_FACES, edges=()):
    mesh = bpy.data.meshes.new("Plot")
    mesh.from_pydata([(*point, 0)[:3] for point in points], edges, faces)
    obj = bpy.data.objects.new("Plot", mesh)
    bpy.context.scene.collection.objects.link(obj)
    bpy.context.view_layer.objects.active = obj
    obj.select_set(True)
    return obj


def serve(monkeypatch, *houses):
    def steps(text, seed, furnishing):
        yield Progress(0.5, "Planning rooms")
        rounds = [{"houses": [replace(house, description=text).to_dict() for house in houses]}]
        return Session.from_dict({"format": "housewright-session", "version": 1, "seed": seed, "round": 1,
                                  "round_limit": 20, "rounds": rounds})

    monkeypatch.setattr(Session, "start_steps", steps)


def test_choices_follow_the_typed_text_as_sentences():
    scene = bpy.context.scene
    choices, scene.housewright.description = scene.housewright.choices, "A cottage with a study"
    assert session.description_of(scene) == "A cottage with a study"
    choices.bedrooms, choices.bathrooms, choices.roof, choices.shape, choices.use_area = "3", "1", "HIP", "L", True
    assert session.description_of(scene) == ("A cottage with a study. 3 bedrooms. 1 bathroom. An L-shaped house. "
                                             "A hip roof. A house of 120 m2.")
    choices.outline, scene.housewright.description = plot(SQUARE, [(0, 1, 2, 3)]), ""
    assert session.description_of(scene, session.site_of(scene)).startswith(
        "3 bedrooms. 1 bathroom. A hip roof. The outline is (")


@pytest.mark.parametrize("applied", [False, True], ids=["turned object", "turned vertices"])
def test_an_outline_is_read_in_metres_along_its_own_axes(applied):
    scene, obj = bpy.context.scene, plot()
    scene.unit_settings.scale_length = 0.01
    pose = Matrix.Translation((500, 0, 200)) @ Matrix.Rotation(math.radians(30), 4, "Z") @ Matrix.Scale(100, 4)
    if applied:
        obj.data.transform(pose)
    else:
        obj.matrix_world = pose
    site = read_site(scene, obj)
    assert sorted(site.outline) == sorted(set(L) - {(6, 0)})
    assert site.angle == pytest.approx(30, abs=1e-3)
    assert site.centre == pytest.approx((pose @ Vector((6, 4, 0)) / 100)[:], abs=1e-4)


def test_an_outline_may_be_a_bare_line_and_has_its_modifiers():
    line = plot(SQUARE, [], [(0, 1), (1, 2), (2, 3), (3, 0)])
    assert sorted(read_site(bpy.context.scene, line).outline) == sorted(SQUARE)
    half = plot(SQUARE, [(0, 1, 2, 3)])
    half.modifiers.new("Mirror", "MIRROR")
    assert max(read_site(bpy.context.scene, half).outline) == (18, 9)


@pytest.mark.parametrize(("points", "faces", "message"), [
    ([(0, 0), (9, 0), (9, 3), (0, 14)], [(0, 1, 2, 3)], r"slanted edge, which starts at X (9.00 m, Y 3|0.00 m, Y 14)"),
    ([(0, 0), (9, 0), (9, 9, 1), (0, 9, 1)], [(0, 1, 2, 3)], "not flat and level: its height varies by 1.00 m"),
    ([*SQUARE, (3, 3), (6, 3), (6, 6), (3, 6)], [(0, 1, 5, 4), (1, 2, 6, 5), (2, 3, 7, 6), (3, 0, 4, 7)], "has a hole"),
    (SQUARE, [], "not one closed line"),
    ([(0, 0), (4, 0), (9, 0)], [(0, 1, 2)], "encloses no area"),
])
def test_a_mesh_that_cannot_be_an_outline_is_refused_with_the_cause(points, faces, message):
    plot(points, faces)
    with pytest.raises(RuntimeError, match=message):
        bpy.ops.housewright.use_outline()
    assert bpy.context.scene.housewright.choices.outline is None


def test_an_outline_that_was_deleted_is_reported():
    scene = bpy.context.scene
    scene.housewright.choices.outline = obj = plot()
    scene.collection.objects.unlink(obj)
    with pytest.raises(DescriptionError, match="no longer in this scene"):
        session.site_of(scene)


def test_every_variant_stands_on_the_outline(monkeypatch):
    plain = hall([(0, 0, 12, 5), (6, 0, 12, 8)], "hip")
    serve(monkeypatch, plain, replace(plain, rooms=(*plain.rooms, villa().room("porch"))))
    obj = plot()
    obj.location, obj.rotation_euler.z = (40, -7, 2), 2.5
    bpy.ops.housewright.use_outline()
    bpy.ops.housewright.generate()
    for index in (0, 1):
        bpy.ops.housewright.show(index=index)
        bpy.context.view_layer.update()
        walls = next(each for each in bpy.context.scene.housewright.house.all_objects if each[PART] == "walls/0")
        built = [walls.matrix_world @ vertex.co for vertex in walls.data.vertices]
        for corner in set(L) - {(6, 0)}:
            assert min((obj.matrix_world @ Vector((*corner, 0.3)) - point).length for point in built) < 1e-3


def test_the_view_stays_cut_at_the_chosen_storey_from_variant_to_variant(monkeypatch):
    serve(monkeypatch, stair_hall("U", 3), stair_hall("L", 3))
    settings = bpy.context.scene.housewright

    def seen():
        return {obj[STOREY] for obj in settings.house.all_objects if obj.type == "MESH" and obj.visible_get()}

    bpy.ops.housewright.generate()
    assert seen() == {0, 1, 2}
    settings.cutaway, settings.cut_storey = False, "1"
    assert seen() == {0, 1}
    bpy.ops.housewright.show(index=1)
    assert seen() == {0, 1}


def test_the_reader_understands_every_choice():
    for options in MENUS.values():
        for _, sentence in options.values():
            assert not read_brief(sentence).notes, sentence


def test_a_house_is_planned_to_the_choices_and_the_outline():
    scene = bpy.context.scene
    choices = scene.housewright.choices
    choices.bedrooms, choices.storeys, choices.roof, choices.outline = "3", "2", "HIP", plot()
    (house,) = housewright.generate(session.description_of(scene, session.site_of(scene)), variants=1)
    assert (len(house.storeys), house.roof, house.notes) == (2, "hip", ())
    assert sum(room_type(room.type).is_bedroom for room in house.rooms) == 3
    walls = shapely.union_all([shapely.Polygon(room.polygon).buffer(0.25, join_style="mitre")
                               for room in house.rooms if not room_type(room.type).is_outdoor])
    walls = shapely.affinity.translate(walls, -walls.bounds[0], -walls.bounds[1])
    assert walls.hausdorff_distance(shapely.Polygon(L)) < 0.03


@pytest.mark.parametrize(("chosen", "lit"), [("0", "Ground"), ("1", "Top"), ("2", "Top"), ("TOP", "Top")])
def test_one_storey_button_is_lit_whatever_was_chosen_in_a_taller_house(chosen, lit):
    buttons = storey_buttons(2, chosen)
    assert [name for _, name in buttons] == ["Ground", "Top"]
    assert [name for cut, name in buttons if cut == chosen] == [lit]


def test_the_cutaway_camera_comes_down_to_the_storey_that_is_shown(monkeypatch):
    serve(monkeypatch, stair_hall("U", 3))
    bpy.ops.housewright.generate()
    bpy.ops.housewright.add_camera()
    scene = bpy.context.scene
    high = scene.camera.location.z
    scene.housewright.cut_storey, scene.housewright.cutaway = "0", False
    bpy.ops.housewright.add_camera()
    assert scene.camera.location.z < high - 4
