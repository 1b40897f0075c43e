"""The drawn textures, and what Blender makes of their files."""

from dataclasses import replace

import bpy
import numpy as np
import pytest

from housewright.engine.errors import PresetError
from housewright.engine.presets import read_preset
from housewright.engine.shapes.styles import EDITIONS, find_style
from housewright.engine.shapes.textures import colour_png, draw, find_texture, normal_png

TEXTURES = [find_texture(name) for name in read_preset("looks/textures")]
MATERIALS = find_style("").materials.values()


def each(textures):
    return pytest.mark.parametrize("texture", textures, ids=lambda texture: texture.name)


def decoded(png, tmp_path):
    (tmp_path / "texture.png").write_bytes(png)
    image = bpy.data.images.load(str(tmp_path / "texture.png"))
    pixels = np.empty(len(image.pixels), dtype=np.float32)
    image.pixels.foreach_get(pixels)
    pixels = pixels.reshape(image.size[1], image.size[0], 4)[..., :3]
    bpy.data.images.remove(image)
    return pixels


@each([texture for texture in TEXTURES if not texture.fitted and texture.pattern != "panelling"])
def test_a_tiling_texture_changes_no_more_across_its_edge_than_inside(texture):
    ramp = draw(texture).ramp
    assert ramp.shape == texture.pixels[::-1]
    for axis in (0, 1):
        steps = np.abs(ramp - np.roll(ramp, 1, axis)).mean(axis=1 - axis)
        assert steps[0] <= 1.25 * steps[1:].max() + 1e-6


@each([texture for texture in TEXTURES if texture.editions])
def test_every_edition_of_a_picture_has_something_on_it(texture):
    drawings = [draw(replace(texture, edition=edition)).ramp for edition in range(1, EDITIONS + 1)]
    assert min(drawing.std() for drawing in drawings) > 0.1
    assert len({drawing.tobytes() for drawing in drawings}) == EDITIONS


def test_solid_mode_shows_about_the_mean_colour_of_each_finish(tmp_path):
    for material in MATERIALS:
        if material.texture and not material.texture.fitted and material.name != "tile_chequered":
            mean = decoded(colour_png(material.texture, material.ramp), tmp_path)[::3, ::3].mean(axis=(0, 1))
            assert mean == pytest.approx(np.array(material.color) ** (1 / 2.2), abs=0.1), material.name


def test_a_file_has_the_drawings_first_row_at_the_bottom(tmp_path):
    texture = find_texture("skyline")
    grey = decoded(colour_png(texture, [(0, 0, 0), (1, 1, 1)]), tmp_path)[..., 0]
    assert np.abs(grey - draw(texture).ramp).max() < 1 / 255


def test_a_normal_map_leans_down_its_slopes(tmp_path):
    texture = find_texture("panelling")
    normals, height = decoded(normal_png(texture), tmp_path) * 2 - 1, draw(texture).height
    assert np.abs(np.linalg.norm(normals, axis=2) - 1).max() < 0.02
    for channel, axis in ((0, 1), (1, 0)):
        assert np.corrcoef(normals[..., channel].ravel(), np.gradient(height, axis=axis).ravel())[0, 1] < -0.9


def test_a_broken_recipe_is_reported_by_name():
    with pytest.raises(PresetError, match=r"brick.*mortar"):
        draw(replace(find_texture("brick"), options={"mortar": 1}))


def test_a_texture_is_drawn_again_when_the_user_changes_its_recipe(write_preset):
    ramp = [(0, 0, 0), (1, 1, 1)]
    before = colour_png(find_texture("boards"), ramp)
    assert not write_preset("looks/textures.toml", "[boards]\nrows = 6")
    assert colour_png(find_texture("boards"), ramp) != before
