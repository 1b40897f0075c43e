"""Styles, from `presets/styles/`: which material each role, floor and wall gets, and which design each kind."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ..errors import PresetError
from ..model import Room
from ..presets import Table, preset_names, read_preset
from ..remembered import remembered
from ..streams import stream
from .details import Details
from .materials import Material, parse_material, tinted

DEFAULT_STYLE = "modern"
EDITIONS = 24  # How many different pictures a style has.

Choices = Mapping[str, tuple[str, ...]]


class Dado(NamedTuple):
    """The lower part of a wall, where it has a finish of its own."""

    finish: str = ""
    height: float = 0.0


@dataclass(frozen=True)
class Style:
    name: str
    summary: str
    materials: Mapping[str, Material]
    roles: Choices
    schemes: tuple[Choices, ...]  # A house draws one, which overrides `roles`.
    floors: Choices  # By room type.
    walls: Choices
    dados: Mapping[str, Dado]
    designs: Choices  # By item kind.
    details: Details


@dataclass(frozen=True)
class Palette:
    """A style as one house wears it."""

    style: Style
    seed: int
    _roles: dict[str, tuple[str, ...]] = field(init=False, compare=False, default_factory=dict)

    def __post_init__(self) -> None:
        self._roles.update({**self.style.roles, **stream(self.seed, "scheme").choice(self.style.schemes)})

    def material(self, role: str) -> Material:
        """The material for a role, which may lead to another role. A material's own name serves as a role too.

        "art#3" is the third of its role: such roles take their choices in turn, and each is a different picture.
        "rug@red" is that role's material in one of the named colours.
        """
        plain, _, colour = role.partition("@")
        if colour:
            return tinted(self.material(plain), colour, read_preset("looks/colours")[colour]["color"])
        name, _, number = role.partition("#")
        passed = set()
        while name in self._roles and name not in passed:
            passed.add(name)
            names = self._roles[name]
            turn = int(number) if number else stream(self.seed, "role", name).randrange(len(names))
            name = names[turn % len(names)]
        if name not in self.style.materials:
            raise PresetError(f'The style "{self.style.name}" has no material for "{name}".')
        material = self.style.materials[name]
        if number and material.texture and material.texture.editions:
            edition = int(number) % EDITIONS + 1
            return replace(material, name=f"{name}_{edition}", texture=replace(material.texture, edition=edition))
        return material

    def floor(self, room: Room) -> str:
        return self._finish(self.style.floors, room)

    def wall(self, room: Room) -> str:
        return self._finish(self.style.walls, room)

    def dado(self, room: Room) -> Dado:
        return self.style.dados.get(room.type, Dado())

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


@remembered()
def _read_style(name: str) -> Style:
    return parse_style(name, read_preset(f"styles/{name}"))


def parse_style(name: str, table: Table) -> Style:
    def with_defaults(key: str) -> Table:
        return {**read_preset("looks/defaults").get(key, {}), **table.get(key, {})}

    try:
        own = {key: parse_material(name, key, fields) for key, fields in table.get("materials", {}).items()}
        return Style(
            name=name,
            summary=str(table.get("summary", "")),
            materials={**_shared_materials(), **own},
            roles=_choices(with_defaults("roles")),
            schemes=tuple(map(_choices, table.get("schemes") or [{}])),
            floors=_choices(with_defaults("floors")),
            walls=_choices(with_defaults("walls")),
            dados={room: Dado(dado["finish"], float(dado["height"])) for room, dado in with_defaults("dados").items()},
            designs=_choices(with_defaults("designs")),
            details=Details(**with_defaults("details")),
        )
    except KeyError as error:
        raise PresetError(f"The preset styles/{name}.toml lacks the field {error}.") from error
    except (AttributeError, TypeError, ValueError) as error:
        raise PresetError(f"The preset styles/{name}.toml is broken: {error}.") from error


@remembered()
def _shared_materials() -> dict[str, Material]:
    try:
        return {key: parse_material("", key, fields) for key, fields in read_preset("looks/materials").items()}
    except (KeyError, TypeError, ValueError) as error:
        raise PresetError(f"The preset looks/materials.toml is broken: {error}.") from error


def _choices(table: Mapping[str, str | Sequence[str]]) -> Choices:
    for key, names in table.items():
        if not names:
            raise ValueError(f'"{key}" is empty')
    return {key: (names,) if isinstance(names, str) else tuple(names) for key, names in table.items()}
