"""Textures, drawn with numpy from the recipes in `presets/looks/textures.toml`.

A texture has no colours, only a place on a ramp for each pixel. A material brings the ramp, as the palette of an
indexed PNG, so oak and walnut boards cost one drawing and one compression between them.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...errors import PresetError
from ...model import Point, Vector
from ...presets import Table, read_preset
from ...remembered import remembered
from ...streams import stream
from . import art, finishes, rugs
from .canvas import Canvas, Drawing
from .indexed_png import Pixels, compress, indexed_png

PATTERNS: dict[str, Callable[..., Drawing]] = {pattern.__name__: pattern for pattern in (
    finishes.mottle, finishes.courses, finishes.herringbone, finishes.weave, finishes.panelling,
    art.landscape, art.colour_fields, art.cut_outs, art.botanical, art.skyline,
    rugs.medallion, rugs.kilim, rugs.lattice, rugs.blocks)}
SLOPES = 15  # Steps along each axis of a normal map: their square must fit a palette.


@dataclass(frozen=True)
class Texture:
    name: str
    pattern: str
    pixels: tuple[int, int]
    size: Point = (1.0, 1.0)  # Of one tile, in metres.
    fitted: bool = False  # It covers each face once, as a picture does.
    grained: bool = False  # It runs along each face, as wood does.
    turn: float = 0.0
    relief: float = 0.0  # Metres from its lowest to its highest. Without any there is no normal map.
    editions: bool = False  # Each item gets another drawing of it.
    edition: int = 0
    options: Table = field(default_factory=dict, compare=False)  # The pattern's own.


def find_texture(name: str) -> Texture:
    recipes = read_preset("looks/textures")
    if name not in recipes:
        raise ValueError(f'there is no texture "{name}"')
    recipe = recipes[name]
    shared: dict[str, Any] = {key: tuple(value) if isinstance(value, list) else value
                              for key, value in recipe.items() if key in Texture.__annotations__}
    return Texture(name, **shared, options={key: value for key, value in recipe.items() if key not in shared})


def draw(texture: Texture) -> Drawing:
    canvas = Canvas(texture.pixels, texture.size, stream(texture.edition, "texture", texture.name))
    try:
        return PATTERNS[texture.pattern](canvas, **texture.options)
    except (KeyError, TypeError, ValueError) as error:
        raise PresetError(f'The texture "{texture.name}" in looks/textures.toml is broken: {error}.') from error


def colour_png(texture: Texture, ramp: Sequence[Vector]) -> bytes:
    """`ramp` is evenly spaced sRGB colours."""
    stops = np.linspace(0, 255, len(ramp))
    palette = np.stack([np.interp(np.arange(256), stops, channel) for channel in zip(*ramp, strict=True)], axis=1)
    return indexed_png(_compressed(texture)[0], palette)


def normal_png(texture: Texture) -> bytes:
    """In tangent space, with green up, as Blender and glTF have it."""
    along, up = (grid.ravel() for grid in np.meshgrid(*[np.linspace(-1, 1, SLOPES)] * 2))
    normals = np.stack([-along, -up, np.ones_like(up)], axis=1)
    return indexed_png(_compressed(texture)[-1], normals / np.linalg.norm(normals, axis=1, keepdims=True) / 2 + 0.5)


@remembered(128)
def _compressed(texture: Texture) -> tuple[Pixels, ...]:
    drawing = draw(texture)
    colours = compress(np.clip(drawing.ramp * 255 + 0.5, 0, 255))
    if not texture.relief:
        return (colours,)
    height, half = drawing.ramp if drawing.height is None else drawing.height, SLOPES // 2
    along, up = (np.rint(np.clip((np.roll(height, -1, axis) - np.roll(height, 1, axis))
                                 * (half * texture.relief * pixels / (2 * metres)), -half, half)) + half
                 for axis, pixels, metres in zip((1, 0), texture.pixels, texture.size, strict=True))
    return colours, compress(up * SLOPES + along)


def mapping(texture: Texture) -> tuple[Vector, Vector]:
    """The scale and rotation that take UVs in metres to the texture's own."""
    return (1 / texture.size[0], 1 / texture.size[1], 1.0), (0.0, 0.0, math.radians(texture.turn))
