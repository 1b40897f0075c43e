"""Styles, from `presets/styles/`."""

from dataclasses import dataclass

from ..errors import PresetError
from ..presets import preset_names

DEFAULT_STYLE = "modern"


@dataclass(frozen=True)
class Style:
    name: str


def style_names() -> list[str]:
    return preset_names("styles")


def find_style(name: str) -> Style:
    """The style of that name; an empty name gives the default."""
    key = name.strip().lower() or DEFAULT_STYLE
    if key not in style_names():
        raise PresetError(f'There is no style "{name}". The styles are: {", ".join(style_names())}.')
    return Style(key)
