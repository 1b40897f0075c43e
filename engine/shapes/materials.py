"""Materials as a preset states them."""

import re
from dataclasses import dataclass, replace

from ..model import Vector
from ..presets import Table
from .textures import Texture, find_texture

CONTRAST = 0.15
TINT_CONTRAST = 0.1
INKS = ((0.92, 0.35), (0.92, 0.16), (0.92, 0.05), (0.0, 0.05), (0.0, 0.22), (0.0, 0.42))  # A grey, and how much of it.


@dataclass(frozen=True)
class Material:
    style: str  # Empty for one that all styles share.
    name: str
    color: Vector  # Linear RGB.
    roughness: float = 0.6
    metallic: float = 0.0
    alpha: float = 1.0
    glow: float = 0.0
    texture: Texture | None = None
    ramp: tuple[Vector, ...] = ()  # The texture's colours, in sRGB.


def parse_material(style: str, name: str, table: Table) -> Material:
    """Raises KeyError, TypeError or ValueError."""
    fields = dict(table)
    colour = fields.pop("color")
    if "texture" in fields:
        fields["texture"] = find_texture(fields["texture"])
        tones = _tones(_srgb(colour), fields.pop("contrast", CONTRAST), fields.pop("joint", ""))
        fields["ramp"] = tuple(map(_srgb, fields.pop("inks", ()))) or tones
    return Material(style, name, linear(colour), **fields)


def tinted(material: Material, name: str, colour: str) -> Material:
    """The material dyed or painted, with the texture that it had. Raises ValueError."""
    base = _srgb(colour)
    ramp = _tones(base, TINT_CONTRAST, "") if material.texture else ()
    if material.texture and material.texture.fitted:  # A rug's inks, from light to dark.
        ramp = tuple(_mixed(base, toward, share) for toward, share in INKS)
    return replace(material, name=f"{material.name}_{name.replace(' ', '_')}", color=linear(colour), metallic=0.0,
                   ramp=ramp)


def _mixed(colour: Vector, grey: float, share: float) -> Vector:
    red, green, blue = (c + (grey - c) * share for c in colour)
    return red, green, blue


def linear(colour: str) -> Vector:
    red, green, blue = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in _srgb(colour))
    return red, green, blue


def _tones(colour: Vector, contrast: float, joint: str) -> tuple[Vector, ...]:
    def toned(factor: float) -> Vector:
        # The weaker channels move further, so that dark grain is richer and not just greyer.
        red, green, blue = (min(1.0, c * factor ** (1.6 - 0.6 * c / max(*colour, 0.01))) for c in colour)
        return red, green, blue

    if not 0 <= contrast <= 1:
        raise ValueError(f"the contrast {contrast} is not from 0 to 1")
    return _srgb(joint) if joint else toned(0.5), toned(1 - contrast), colour, toned(1 + 0.7 * contrast)


def _srgb(colour: str) -> Vector:
    if not re.fullmatch("#[0-9a-fA-F]{6}", colour):
        raise ValueError(f'the colour "{colour}" is not of the form "#rrggbb"')
    red, green, blue = (byte / 255 for byte in bytes.fromhex(colour[1:]))
    return red, green, blue
