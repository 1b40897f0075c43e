"""What a style, and the files in `looks/` that styles draw on, may hold."""

from typing import Any

from ..errors import PresetError
from ..presets import Table, read_preset, shipped_preset
from ..shapes.details import CHOICES
from ..shapes.models.designs import DESIGNS
from ..shapes.styles import style_names
from ..shapes.textures import PATTERNS, draw, find_texture
from .likeness import like
from .room_rules import item_kind, room_type
from .rules import (
    Fault,
    all_of,
    by_type,
    colour,
    fields,
    flag,
    identifier,
    inside,
    label,
    list_of,
    number,
    one_of,
    share,
    table_of,
    text,
)

_MATERIAL = {
    "color": colour, "roughness": share, "metallic": share, "alpha": share, "glow": number(0, 1000),
    "texture": one_of("texture", lambda: read_preset("looks/textures")), "contrast": share, "joint": colour,
    "inks": list_of(colour, 2, 16),
}


def _has_its_texture(material: Table, field: str) -> None:
    for key in ("contrast", "joint", "inks"):
        if key in material and "texture" not in material:
            raise Fault(inside(field, key), "needs a texture")


def _pane(value: Any, field: str) -> None:
    if value != 0 or value is False:
        number(0.1, 3)(value, field)


MATERIALS = table_of(identifier, all_of(fields(_MATERIAL, ("color",)), _has_its_texture))

_choice = by_type(identifier, list=list_of(identifier, 1, 100))
_roles = table_of(identifier, _choice)
_finishes = table_of(one_of("room type", lambda: [*read_preset("rooms"), "default"]), _choice)
_STYLE = fields({
    "summary": text, "roles": _roles, "schemes": list_of(_roles, most=100), "floors": _finishes, "walls": _finishes,
    "dados": table_of(room_type, fields({"finish": identifier, "height": number(0, 3)}, ("finish", "height"))),
    "designs": table_of(item_kind, _choice), "materials": MATERIALS,
    "details": fields({**{name: one_of("choice", choices) for name, choices in CHOICES.items()}, "pane": _pane,
                       "shutters": flag, "skirting": number(0.02, 0.5)}),
})


def style(table: Any, field: str) -> None:
    _STYLE(table, field)
    whole = {key: {**read_preset("looks/defaults").get(key, {}), **table.get(key, {})}
             for key in ("roles", "floors", "walls", "dados", "designs")}
    for kind, names in whole["designs"].items():
        known = [name for (other, _), designs in DESIGNS.items() if other == kind for name in designs]
        for name in _listed(names):
            one_of("design", known)(name, inside("designs", kind))
    materials = {*read_preset("looks/materials"), *table.get("materials", {})}
    for place, scheme in enumerate(table.get("schemes") or [{}], 1):
        roles = {name: (inside(f"schemes[{place}]" if name in scheme else "roles", name), _listed(names))
                 for name, names in {**whole["roles"], **scheme}.items()}
        sound: set[str] = set()
        uses = [*((name, name) for name in roles),
                *((inside(key, room), name) for key in ("floors", "walls")
                  for room, names in whole[key].items() for name in _listed(names)),
                *((f"dados.{room}.finish", dado["finish"]) for room, dado in whole["dados"].items())]
        for user, name in uses:
            _leads_to_material(name, user, roles, materials, sound, ())


def defaults(table: Any, field: str) -> None:
    """Every style starts from these."""
    _STYLE(table, field)
    for name in style_names():
        style(read_preset(f"styles/{name}"), field)


def textures(table: Any, field: str) -> None:
    shipped = shipped_preset("looks/textures")
    table_of(identifier, like(list(shipped.values()), {"pattern": one_of("pattern", PATTERNS)}))(table, field)
    for name in table:
        if table[name] != shipped.get(name):
            try:
                draw(find_texture(name))
            except (PresetError, ArithmeticError, LookupError) as error:
                raise Fault(name, f"cannot be drawn: {error.__cause__ or error}") from error


def _has_a_finish(entry: Table, field: str) -> None:
    if not entry:
        raise Fault(field, "needs a color or a material")


COLOURS = table_of(label, all_of(
    fields({"color": colour, "material": one_of("material", lambda: read_preset("looks/materials"))}), _has_a_finish))


def _listed(names: str | list[str]) -> list[str]:
    return [names] if isinstance(names, str) else names


def _leads_to_material(name: str, field: str, roles: dict[str, tuple[str, list[str]]], materials: set[str],
                       sound: set[str], path: tuple[str, ...]) -> None:
    if name in path and name not in materials:
        raise Fault(field, f"leads in a circle: {', '.join([*path, name])}")
    if name not in roles:
        one_of("material or role", [*materials, *roles])(name, field)
    elif name not in path and name not in sound:
        for choice in roles[name][1]:
            _leads_to_material(choice, roles[name][0], roles, materials, sound, (*path, name))
        sound.add(name)
