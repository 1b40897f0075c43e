"""Styles, from `presets/styles/`: which material each role, floor and wall gets, and which design each kind."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from ..errors import PresetError
from ..model import Room, Vector
from ..presets import Table, preset_names, read_preset
from ..streams import stream

DEFAULT_STYLE = "modern"

Choices = Mapping[str, tuple[str, ...]]


@dataclass(frozen=True)
class Material:
    style: str
    name: str
    color: Vector  # Linear RGB.
    roughness: float = 0.6
    metallic: float = 0.0
    alpha: float = 1.0
    glow: float = 0.0


@dataclass(frozen=True)
class Style:
    name: str
    materials: Mapping[str, Material]
    roles: Choices
    schemes: tuple[Choices, ...]  # A house draws one, which overrides `roles`.
    floors: Choices  # By room type.
    walls: Choices
    designs: Choices  # By item kind.


@dataclass(frozen=True)
class Palette:
    """A style as one house wears it."""

    style: Style
    seed: int

    def material(self, role: str) -> Material:
        """The material for a role. A material's own name serves as a role too."""
        scheme = stream(self.seed, "scheme").choice(self.style.schemes)
        names = scheme.get(role) or self.style.roles.get(role) or (role,)
        name = stream(self.seed, "role", role).choice(names)
        if name not in self.style.materials:
            raise PresetError(f'The style "{self.style.name}" has no material for "{name}".')
        return self.style.materials[name]

    def floor(self, room: Room) -> str:
        return self._finish(self.style.floors, room)

    def wall(self, room: Room) -> str:
        return self._finish(self.style.walls, room)

    def _finish(self, table: Choices, room: Room) -> str:
        return self.material(stream(self.seed, "finish", room.id).choice(table.get(room.type, table["default"]))).name


def style_names() -> list[str]:
    return preset_names("styles")


def find_style(name: str) -> Style:
    """The style of that name; an empty name gives the default."""
    key = name.strip().lower() or DEFAULT_STYLE
    if key not in style_names():
        raise PresetError(f'There is no style "{name}". The styles are: {", ".join(style_names())}.')
    return _read_style(key)


@cache
def _read_style(name: str) -> Style:
    return parse_style(name, read_preset(f"styles/{name}"))


def parse_style(name: str, table: Table) -> Style:
    try:
        style = Style(
            name=name,
            materials={key: Material(name, key, **{**fields, "color": _linear(fields["color"])})
                       for key, fields in table["materials"].items()},
            roles=_choices(table["roles"]),
            schemes=tuple(map(_choices, table.get("schemes") or [{}])),
            floors=_choices({"default": table["floors"]["default"], **table["floors"]}),
            walls=_choices({"default": table["walls"]["default"], **table["walls"]}),
            designs=_choices(table.get("designs", {})),
        )
    except KeyError as error:
        raise PresetError(f"The preset styles/{name}.toml lacks the field {error}.") from error
    except (AttributeError, TypeError, ValueError) as error:
        raise PresetError(f"The preset styles/{name}.toml is broken: {error}.") from error
    return style


def _choices(table: Mapping[str, str | Sequence[str]]) -> Choices:
    for key, names in table.items():
        if not names:
            raise ValueError(f'"{key}" is empty')
    return {key: (names,) if isinstance(names, str) else tuple(names) for key, names in table.items()}


def _linear(color: str) -> Vector:
    if not re.fullmatch("#[0-9a-fA-F]{6}", color):
        raise ValueError(f'the colour "{color}" is not of the form "#rrggbb"')
    red, green, blue = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4
                        for c in (byte / 255 for byte in bytes.fromhex(color[1:])))
    return red, green, blue
