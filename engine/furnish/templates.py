"""Furniture templates, from `presets/templates/`. `docs/presets.md` explains each field."""

from dataclasses import dataclass, field, replace
from typing import Any

from ..errors import PresetError
from ..geometry import SIDES
from ..items import item_kinds
from ..presets import Table, added_presets, read_preset, shipped_names
from ..remembered import remembered
from ..rooms import room_type

Span = tuple[float, float]  # Least and most.
COMPANION_PLACES = ("on", "above", "under", "overhead")


@dataclass(frozen=True, eq=False)
class Companion:
    """Something that goes with an item if there is room: the lamp on it, the mirror above it, the rug under it."""

    item: str
    place: str
    size: tuple[float, float, float]
    form: str = ""
    x: float = 0.0  # From -1, flush with the host's left edge, to 1.
    y: float = 0.0  # From -1, flush with its front edge, to 1.
    raised: float = 0.0
    chance: float = 1.0
    as_wide: bool = False
    reach: tuple[float, float, float, float] = (0.0, 0.0, 0.0, 0.0)  # Beyond the host: left, front, right, back.

    def mirrored(self) -> "Companion":
        left, front, right, back = self.reach
        return replace(self, x=-self.x, reach=(right, front, left, back))


@dataclass(frozen=True, eq=False)
class Template:
    """One item, or a row or a column of templates."""

    item: str = ""
    form: str = ""
    width: Span = (0.0, 0.0)
    depth: Span = (0.0, 0.0)
    height: float = 0.0
    clear: dict[str, float] = field(default_factory=dict)
    companions: tuple[Companion, ...] = ()
    row: tuple["Template", ...] = ()
    column: tuple["Template", ...] = ()
    seat: "Template | None" = None
    seat_sides: tuple[str, ...] = ("front",)
    most_seats: int = 99
    tuck: float = 0.0
    centred: bool = False
    fill: bool = False
    # As a child of a row or a column:
    optional: bool = False
    stretch: bool = False
    gap: float = 0.0
    faces: str = "front"
    follows: bool = False

    @property
    def kinds(self) -> list[str]:
        """Of the items that it cannot do without, seats aside."""
        children = [child for child in self.row + self.column if not child.optional]
        return [self.item] if self.item else [kind for child in children for kind in child.kinds]


@dataclass(frozen=True, eq=False)
class Slot:
    """A child of a room template: the first of `options` that fits, at its place in the unturned room."""

    options: tuple[Template, ...]
    wall: int
    along: float = 0.5
    away: float = 0.0
    vital: bool = False
    stays: bool = False
    abuts: bool = False
    once: bool = False
    seen_from: str = ""
    chance: float = 1.0
    worth: float = 1.0
    without: tuple[str, ...] = ()

    @property
    def in_corner(self) -> bool:
        return self.along in (0.0, 1.0) and not self.away


@dataclass(frozen=True, eq=False)
class RoomTemplate:
    name: str
    types: tuple[str, ...]
    slots: tuple[Slot, ...]
    area: Span = (0.0, 1e9)
    worth: float = 0.0
    beside: str = ""


@remembered(1024)
def without(template: Template, banned: frozenset[str]) -> Template | None:
    """The template less the children and seats of those kinds; None where nothing of its purpose is left."""
    if not banned:
        return template
    if template.item:
        return (
            None
            if template.item in banned
            else replace(template, seat=template.seat and without(template.seat, banned))
        )
    children = template.row + template.column
    kept = tuple(filter(None, (without(child, banned) for child in children)))
    if all(child.optional for child in kept):
        return None
    return replace(template, row=kept) if template.row else replace(template, column=kept)


def templates_for(type_name: str) -> list[RoomTemplate]:
    """The user's own stand beside those that the type has or borrows, and never take them away."""
    shipped, own = ([template for template in templates if type_name in template.types]
                    for templates in (room_templates(), own_templates()))
    like = room_type(type_name).like
    return (shipped or (templates_for(like) if like else [])) + own


@remembered()
def own_templates() -> tuple[RoomTemplate, ...]:
    return tuple(read_room_template(name, table, {**all_groups(), **file.get("group", {})})
                 for file in added_presets("templates").values() for name, table in file.get("room", {}).items())


@remembered()
def room_templates() -> tuple[RoomTemplate, ...]:
    files = {name: read_preset(f"templates/{name}") for name in shipped_names("templates")}
    templates = []
    for file_name, file in files.items():
        for name, table in file.get("room", {}).items():
            try:
                templates.append(read_room_template(name, table, all_groups()))
            except (KeyError, TypeError, ValueError, RecursionError) as error:
                cause = f"it needs {error}, which is missing or unknown" if isinstance(error, KeyError) else error
                raise PresetError(f"templates/{file_name}.toml: [room.{name}] is broken: {cause}.") from error
    return tuple(templates)


@remembered()
def all_groups() -> Table:
    """A group of the user's that takes the name of a shipped one, or of a kind, holds in its own file alone."""
    own = {name: table for file in added_presets("templates").values() for name, table in file.get("group", {}).items()
           if name not in read_preset("items")}
    files = [read_preset(f"templates/{name}") for name in shipped_names("templates")]
    return own | {name: table for file in files for name, table in file.get("group", {}).items()}


def read_room_template(name: str, table: Table, groups: Table) -> RoomTemplate:
    fields = dict(table)
    slots = [_slot(dict(child), groups) for child in fields.pop("children")]
    return RoomTemplate(
        name, tuple(fields.pop("types")), tuple(sorted(slots, key=lambda slot: not slot.vital)), **fields
    )


def _slot(fields: Table, groups: Table) -> Slot:
    names = fields.pop("use")
    options = tuple(read_template({"use": name}, groups) for name in ([names] if isinstance(names, str) else names))
    lacked = fields.pop("without", ())
    fields["without"] = (lacked,) if isinstance(lacked, str) else tuple(lacked)
    return Slot(options, SIDES.index(fields.pop("wall")), **fields)


def read_template(table: Table, groups: Table) -> Template:
    fields = dict(table)
    while "use" in fields:
        name = fields.pop("use")
        fields = {**groups[name], **fields} if name in groups else {"item": name, **fields}
    for key in ("row", "column"):
        fields[key] = tuple(read_template(child, groups) for child in fields.get(key, ()))
    if "seat" in fields:
        fields["seat"] = read_template(fields["seat"], groups)
    if "item" in fields:
        kind = item_kinds()[fields["item"]]
        for key, sizes in (("width", kind.width), ("depth", kind.depth)):
            fields[key] = _span(fields.get(key, sizes.usual))
        fields.setdefault("height", kind.height.usual)
        fields["clear"] = {**kind.clear, **fields.get("clear", {})}
        fields["companions"] = tuple(_companion(dict(companion)) for companion in fields.pop("with", ()))
    elif not any(not child.optional for child in fields["row"] + fields["column"]):
        raise ValueError("a group needs an item, or a row or a column with a child that is not optional")
    return Template(**fields)


def _companion(fields: Table) -> Companion:
    place = next((place for place in COMPANION_PLACES if place in fields), "on")
    kind = item_kinds()[fields.pop(place)]
    fields.setdefault("size", (kind.width.usual, kind.depth.usual, kind.height.usual))
    fields.setdefault("raised", kind.raised)
    return Companion(kind.name, place, **fields)


def _span(value: Any) -> Span:
    least, most = value if isinstance(value, list) else (value, value)
    return float(least), float(most)
