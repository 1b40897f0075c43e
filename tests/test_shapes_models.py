"""Every design of every kind, at its usual and its extreme sizes."""

from dataclasses import replace
from itertools import pairwise, product
from random import Random

import bpy  # noqa: F401 (it brings mathutils)
import numpy as np
import pytest
from mathutils import Vector
from mathutils.bvhtree import BVHTree

from housewright.engine.errors import PresetError
from housewright.engine.items import board_heights, item_kinds
from housewright.engine.model import Item
from housewright.engine.presets import read_preset
from housewright.engine.shapes.assembly import item_parts
from housewright.engine.shapes.kit import Kit
from housewright.engine.shapes.ledges import ledges
from housewright.engine.shapes.models import GROW, SHRINK, item_mesh
from housewright.engine.shapes.models.designs import DESIGNS, UTILITY
from housewright.engine.shapes.models.shelf_contents import JARS
from housewright.engine.shapes.styles import DEFAULT_STYLE, Palette, find_style, parse_style, style_names

PALETTE = Palette(find_style(""), 0)
STYLES = [find_style(name) for name in style_names()]


def usual(kind):
    return kind.width.usual, kind.depth.usual, kind.height.usual


def sizes(kind, shrink=1.0, grow=1.0):
    ends = [(measure.least * shrink, measure.most * grow) for measure in (kind.width, kind.depth, kind.height)]
    return sorted({usual(kind), *product(*ends)})


def drawn(design, size, low_detail=False):
    function, details = design
    kit = Kit(Random(str(size)), low_detail, details)
    function(kit, size[0] / 2, size[1] / 2, size[2])
    return kit


def versions():
    """Each design with each style's details, where those make a difference to it."""
    for (kind, _), named in DESIGNS.items():
        for name, function in named.items():
            size = usual(item_kinds()[kind])
            unlike = {drawn((function, style.details), size).mesh().vertices.tobytes(): style for style in STYLES}
            for style in unlike.values():
                yield pytest.param(item_kinds()[kind], (function, style.details), id=f"{kind}-{name}-{style.name}")


VERSIONS = list(versions())
every_design = pytest.mark.parametrize(("kind", "design"), VERSIONS)


def designs_of(*kinds):
    return pytest.mark.parametrize(("kind", "design"), [each for each in VERSIONS if each.values[0].name in kinds])


def item(kind, size=None, name="it"):
    return Item(name, kind, "room", (0, 0, 0), size or usual(item_kinds()[kind]), 0, "floor")


def faces_of(mesh):
    corners = mesh.corners.tolist()
    return [corners[start:end] for start, end in pairwise([*mesh.starts.tolist(), len(corners)])]


def tree_of(mesh):
    return BVHTree.FromPolygons(mesh.vertices.tolist(), faces_of(mesh))


def test_every_kind_and_form_has_a_design():
    forms = {(kind.name, form) for kind in item_kinds().values() for form in ("", *kind.forms)}
    # A toppled chair is an upright design, turned over. The utility form goes by the room.
    assert set(DESIGNS) == forms - {("chair", "toppled")} | {("shelf", UTILITY), ("bottle", UTILITY)}


@pytest.mark.parametrize(("room", "is_wine"), [("kitchen", True), ("storage", True), ("bathroom", False)])
def test_a_bottle_holds_no_wine_where_one_washes(small_house, room, is_wine):
    (part,) = item_parts(replace(small_house, items=(replace(item("bottle"), room=room),)), PALETTE, False)
    assert ("bottle_glass" in part.mesh.roles) == is_wine


@pytest.mark.parametrize(("room", "has_books"), [("bedroom", True), ("storage", False), ("bathroom", False)])
def test_a_wall_shelf_holds_books_only_where_they_belong(small_house, room, has_books):
    shelf = Item("it", "shelf", room, (0, 0, 1.4), (0.8, 0.25, 0.3), 0, "wall", "wall")
    (part,) = item_parts(replace(small_house, items=(shelf,)), PALETTE, False)
    assert (not set(part.mesh.roles) <= {"wood", "metal", *JARS}) == has_books


@every_design
def test_a_design_fills_its_box_without_being_stretched(kind, design):
    for width, depth, height in sizes(kind):
        low, high = drawn(design, (width, depth, height)).mesh().bounds()
        wanted = [-width / 2, -depth / 2, 0, width / 2, depth / 2, height]
        assert [*low, *high] == pytest.approx(wanted, abs=0.01), (width, depth, height)


@every_design
@pytest.mark.parametrize("low_detail", [False, True])
def test_every_piece_is_a_closed_solid_that_faces_outward(kind, design, low_detail):
    for size in sizes(kind, SHRINK, GROW):
        kit = drawn(design, size, low_detail)
        mesh, roles = kit.mesh(), np.array([piece.role for piece in kit.pieces])
        firsts = np.cumsum([0] + [len(piece.topology.sides) for piece in kit.pieces[:-1]])
        normals, points = mesh.area_vectors(), mesh.vertices[mesh.corners[mesh.starts]]
        assert not any(roles[np.minimum.reduceat(np.linalg.norm(normals, axis=1), firsts) <= 1e-8]), size
        assert not any(roles[np.abs(np.add.reduceat(normals, firsts)).max(axis=1) >= 1e-9]), size
        assert not any(roles[np.add.reduceat((normals * points).sum(axis=1), firsts) <= 0]), size
        assert np.isfinite(mesh.uvs(mesh.roles, mesh.roles[:1])).all(), size


@every_design
def test_no_two_pieces_show_a_face_in_the_same_plane(kind, design):
    """Such faces flicker in the viewport and render black."""
    mesh = drawn(design, usual(kind)).mesh()
    faces, tree = faces_of(mesh), tree_of(mesh)
    for index, (face, area) in enumerate(zip(faces, mesh.area_vectors(), strict=True)):
        points, normal = mesh.vertices[face], Vector(area).normalized()
        if len(face) != 4 or np.linalg.norm(area) < 1e-5 or (normal.z < -0.99 and points[0, 2] < 1e-6):
            continue
        point = Vector((0.31, 0.27, 0.19, 0.23) @ points)
        hit_normal = tree.ray_cast(point + normal * 1e-4, normal)[1]
        if hit_normal is None or hit_normal.dot(normal) < 0:  # It is not inside another piece.
            twins = [other for _, facing, other, _ in tree.find_nearest_range(point, 1e-5)
                     if facing.dot(normal) > 0.9999 and not set(faces[other]) & set(face)]
            assert not twins, (mesh.roles[mesh.face_roles[index]], point)


@designs_of(*(name for name, kind in item_kinds().items() if kind.top))
def test_a_top_is_flat_where_things_may_stand_and_is_reported(kind, design):
    width, depth, height = usual(kind)
    mesh = drawn(design, usual(kind)).mesh()
    if kind.name != "box":  # Cardboard is no ledge, or every carton on a shelf would be one.
        assert ledges(mesh)[-1].z == pytest.approx(height, abs=0.002)
    is_round = design[0] in DESIGNS.get((kind.name, "round"), {}).values()
    at_top = np.minimum.reduceat(mesh.vertices[mesh.corners, 2], mesh.starts) > height - 0.002
    assert mesh.area_vectors()[at_top, 2].sum() > 0.88 * width * depth * (np.pi / 4 if is_round else 1)


@designs_of("dresser", "counter", "wall_cabinet", "wardrobe")
def test_the_dark_behind_the_fronts_shows_only_in_their_gaps(kind, design):
    width, depth, height = usual(kind)
    mesh = drawn(design, usual(kind)).mesh()
    tree, dark = tree_of(mesh), mesh.having(["shadow"])
    hits = [tree.ray_cast((x * width, -depth, z * height), (0, 1, 0))[2]
            for x, z in product(np.linspace(-0.44, 0.43, 14), np.linspace(0.25, 0.9, 14))]
    assert dark[hits].mean() < 0.1


@designs_of("bookshelf")
def test_a_bookshelf_reports_its_shelves_and_holds_books_unless_it_is_open(kind, design):
    mesh = drawn(design, usual(kind)).mesh()
    levels = sorted({round(ledge.z, 3) for ledge in ledges(mesh)})
    assert len(levels) >= 4
    assert min(np.diff(levels)) > 0.2
    is_open = design[0] in DESIGNS["bookshelf", "open"].values()
    assert ({"accent", "second", "paper"} <= set(mesh.roles)) != is_open


@pytest.mark.parametrize("kind", ["bed", "sofa", "armchair", "chair", "dining_table", "coffee_table", "side_table",
                                  "desk", "wardrobe", "bookshelf", "floor_lamp", "table_lamp", "wall_lamp",
                                  "ceiling_lamp", "counter"])
def test_the_styles_give_a_main_kind_three_or_more_shapes(kind):
    assert len({item_mesh(item(kind), Palette(style, 0)).vertices.tobytes() for style in STYLES}) >= 3


def test_kitchen_units_share_a_worktop_height_and_a_plane_for_their_fronts():
    faces = set()
    for kind in ("counter", "sink", "stove", "dishwasher"):
        mesh = item_mesh(item(kind), PALETTE)
        roles = np.repeat(np.array(mesh.roles)[mesh.face_roles], mesh.sides)
        points = mesh.vertices[mesh.corners]
        assert points[roles == "worktop", 2].max() == pytest.approx(0.9, abs=2e-4)
        faces.add(round(points[np.isin(roles, ("fronts", "steel")), 1].min(), 4))
    assert len(faces) == 1


@designs_of("dining_table", "conference_table", "desk", "dressing_table")
def test_a_chair_slides_under_a_table_without_touching_it(kind, design):
    palettes = [Palette(style, 0) for style in STYLES]
    chairs = [item_mesh(replace(item("chair"), form="office"), PALETTE)]
    chairs += [item_mesh(item("chair"), palette) for palette in palettes]
    for width, depth, height in sizes(kind):
        top = tree_of(drawn(design, (width, depth, height)).mesh())
        seats = [0.0] if kind.name in ("desk", "dressing_table") else [0.0, width / 2 - 0.14 - 0.23]
        for x, chair in product(seats, chairs):
            tucked = chair.vertices * (-1, -1, 1) + (x, -depth / 2 - 0.25 + 0.1, 0)
            assert not top.overlap(tree_of(replace(chair, vertices=tucked))), (width, depth, height, x)


@pytest.mark.parametrize("kind", ["sofa", "wardrobe", "bookshelf", "counter", "dresser"])
def test_a_wider_piece_gains_parts(kind):
    width, depth, height = (getattr(item_kinds()[kind], measure) for measure in ("width", "depth", "height"))
    narrow, wide = (item_mesh(item(kind, (each, depth.usual, height.usual)), PALETTE) for each in (width[0], width[2]))
    assert wide.triangles > 1.2 * narrow.triangles


@pytest.mark.parametrize("size", [(0.01, 0.02, 0.005), (9.0, 0.1, 7.0)])
def test_any_size_of_any_kind_fills_its_box(size):
    for kind in [*item_kinds(), "spaceship"]:
        low, high = item_mesh(item(kind, size), PALETTE).bounds()
        assert [*low, *high] == pytest.approx([-size[0] / 2, -size[1] / 2, 0, size[0] / 2, size[1] / 2, size[2]]), kind


@pytest.mark.parametrize("low_detail", [False, True])
def test_open_shelving_is_empty_above_boards_at_the_stated_heights(low_detail):
    for width, depth, height in sizes(item_kinds()["bookshelf"]):
        tree = tree_of(item_mesh(replace(item("bookshelf", (width, depth, height)), form="open"), PALETTE, low_detail))
        across = np.linspace(0.035 - width / 2, width / 2 - 0.035, 9)
        for (board, above), x, y in product(pairwise([*board_heights(height), height]), across,
                                            (0.01 - depth / 2, depth / 2 - 0.035)):
            assert tree.ray_cast((x, y, above - 0.03), (0, 0, -1))[0].z == pytest.approx(board, abs=1e-5)


@pytest.mark.parametrize("style", STYLES, ids=style_names())
def test_a_toppled_chair_is_the_houses_own_on_its_back(style):
    upright = item_mesh(item("chair", (0.46, 0.5, 0.86)), Palette(style, 0))
    toppled = item_mesh(replace(item("chair", (0.46, 0.86, 0.5)), form="toppled"), Palette(style, 0))
    x, y, z = upright.vertices.T
    assert toppled.vertices == pytest.approx(np.stack([x, z - 0.43, 0.25 - y], axis=1))


@designs_of(*(name for name, kind in item_kinds().items() if kind.support == "item" and kind.height.most < 0.4))
def test_a_small_thing_is_cheap(kind, design):
    normal, low = (drawn(design, usual(kind), low_detail).mesh().triangles for low_detail in (False, True))
    assert normal < 1000
    assert low < 250


def test_the_toys_of_a_house_differ():
    assert len({item_mesh(item("toy"), PALETTE, number=number).triangles for number in range(3)}) == 3


def test_an_unknown_form_gets_the_plain_one():
    hovering, plain = (item_mesh(replace(item("bed"), form=form), PALETTE) for form in ("hovering", ""))
    assert hovering.triangles == plain.triangles


def test_uvs_are_in_metres_on_a_slanted_face():
    kit = Kit(Random(0))
    with kit.at(turn=33, tilt=20):
        kit.box("wood", (0, 2), (0, 0.5), (0, 1), bevel=0)
    mesh = kit.mesh()
    uvs, points = mesh.uvs().reshape(6, 4, 2), mesh.vertices[mesh.corners].reshape(6, 4, 3)
    in_texture, in_space = (np.linalg.norm(np.diff(each, axis=1), axis=2) for each in (uvs, points))
    assert in_texture == pytest.approx(in_space)


@pytest.mark.parametrize("style", STYLES, ids=style_names())
def test_a_style_has_a_material_for_every_role_and_finish(style):
    roles = {piece.role for (kind, _), named in DESIGNS.items() for function, low in product(named.values(), (0, 1))
             for piece in drawn((function, style.details), usual(item_kinds()[kind]), low).pieces}
    roles |= {finish for table in (style.floors, style.walls) for names in table.values() for finish in names}
    roles |= {dado.finish for dado in style.dados.values()}
    for scheme in style.schemes:
        choices = {**style.roles, **scheme}
        named = {role.partition("#")[0] for role in roles} | {name for names in choices.values() for name in names}
        assert named - set(choices) <= set(style.materials)
    assert all(any(name in DESIGNS[key] for key in DESIGNS if key[0] == kind)
               for kind, names in style.designs.items() for name in names)


def test_an_unknown_style_is_refused_with_the_known_ones():
    assert find_style("").name == find_style(" Modern ").name == DEFAULT_STYLE
    with pytest.raises(PresetError, match=r"baroque.*modern"):
        find_style("baroque")


@pytest.mark.parametrize(("change", "cause"), [
    ({"materials": {"oak": {"color": "brown"}}}, "brown"),
    ({"materials": {"oak": {"color": "#a08060", "shine": 1}}}, "shine"),
    ({"materials": {"oak": {"color": "#a08060", "texture": "fur"}}}, "fur"),
    ({"details": {"legs": "cabriole"}}, "cabriole"),
    ({"dados": {"wc": {"finish": "oak"}}}, "height"),
    ({"roles": {"wood": []}}, "wood"),
    ({"designs": {"sofa": "inflatable"}}, "inflatable"),
])
def test_a_broken_style_is_reported_by_name_and_cause(change, cause):
    with pytest.raises(PresetError, match=f"mine.*{cause}"):
        item_mesh(item("sofa"), Palette(parse_style("mine", {**read_preset("styles/modern"), **change}), 0))
